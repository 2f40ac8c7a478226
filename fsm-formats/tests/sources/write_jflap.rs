//! What is written for JFLAP.

use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::{converted, lines, notes};

#[test]
fn a_finite_automaton_is_laid_out_on_a_circle() {
    assert_snapshot!(converted("ndfa\nstart: S\nfinal: <T>\nS [ -> <T>\nS ε -> U\naccept: [", Format::Jflap), @r#"
    <?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!--Created with fsm, for JFLAP 7.1.-->
    <structure>
      <type>fa</type>
      <automaton>
        <state id="0" name="S"><x>100.0</x><y>186.6</y><initial/></state>
        <state id="1" name="&lt;T&gt;"><x>229.9</x><y>111.6</y><final/></state>
        <state id="2" name="U"><x>229.9</x><y>261.6</y></state>
        <transition><from>0</from><to>1</to><read>[[-[]</read></transition>
        <transition><from>0</from><to>2</to><read/></transition>
      </automaton>
    </structure>
    note: the tests are left out: the format has no place for them
    "#);
}

#[test]
fn many_states_are_laid_out_in_columns() {
    let chain = lines((0..15).map(|state| format!("{state} a -> {}", state + 1)));
    let text = converted(&format!("ndfa\nstart: 0\n{chain}"), Format::Jflap);
    let states = text.lines().filter(|line| line.contains("<state"));
    assert_snapshot!(lines(states.take(4).map(|line| line.trim().to_owned())), @r#"
    <state id="0" name="0"><x>100.0</x><y>100.0</y><initial/></state>
    <state id="1" name="1"><x>250.0</x><y>167.5</y></state>
    <state id="2" name="2"><x>400.0</x><y>122.5</y></state>
    <state id="3" name="3"><x>550.0</x><y>100.0</y></state>
    "#);
}

#[test]
fn a_pushdown_automaton_gets_jflaps_conventions() {
    assert_snapshot!(converted("pda\nstart: S\nfinal: S\nS a, Z -> S, \"top\"", Format::Jflap), @r#"
    <?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!--Created with fsm, for JFLAP 7.1.-->
    <structure>
      <type>pda</type>
      <automaton>
        <state id="0" name="S"><x>229.9</x><y>111.6</y></state>
        <state id="1" name="Q-0"><x>229.9</x><y>261.6</y><final/></state>
        <state id="2" name="Q-1"><x>100.0</x><y>186.6</y><initial/></state>
        <transition><from>2</from><to>0</to><read/><pop>Z</pop><push>B</push></transition>
        <transition><from>0</from><to>0</to><read>a</read><pop>Z</pop><push>A</push></transition>
        <transition><from>0</from><to>1</to><read/><pop>B</pop><push/></transition>
      </automaton>
    </structure>
    note: stack symbols are renamed, since JFLAP's are single characters: top to A
    note: it is changed to start with Z on the stack and to accept by final state, as JFLAP does by default
    "#);
}

#[test]
fn a_pushdown_automaton_that_has_them_is_not_changed() {
    assert_eq!(
        notes("pda\nstart: S\nstack: Z\naccept by: final state", Format::Jflap),
        ""
    );
}

#[test]
fn a_left_end_is_marked_on_the_tape() {
    assert_snapshot!(converted("tm\nstart: S\nfinal: Y\ntape: one way\nS !a -> Y, a, L", Format::Jflap), @r#"
    <?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!--Created with fsm, for JFLAP 7.1.-->
    <structure>
      <type>turing</type>
      <automaton>
        <state id="0" name="S"><x>330.8</x><y>152.6</y></state>
        <state id="1" name="Y"><x>188.2</x><y>349.0</y><final/></state>
        <state id="2" name="Q-0"><x>330.8</x><y>302.6</y></state>
        <state id="3" name="Q-1"><x>100.0</x><y>227.6</y><initial/></state>
        <state id="4" name="Q-2"><x>188.2</x><y>106.2</y></state>
        <transition><from>0</from><to>2</to><read/><write>a</write><move>L</move></transition>
        <transition><from>2</from><to>1</to><read>!⊢</read><write>~</write><move>S</move></transition>
        <transition><from>3</from><to>4</to><read>~</read><write>~</write><move>L</move></transition>
        <transition><from>4</from><to>0</to><read>~</read><write>⊢</write><move>R</move></transition>
      </automaton>
    </structure>
    note: the tape's left end is marked with ⊢ first, since JFLAP's tape has none
    note: wildcards are spelled out, so they no longer match symbols outside the alphabet
    "#);
}

#[test]
fn the_mark_is_none_of_the_machines_symbols() {
    assert_snapshot!(notes("tm\nstart: S\nhalt: H\ntape: one way\nmarker: ⊢\nS a -> H, a, L", Format::Jflap), @r#"
    JFLAP reports "accept" where this machine halts in a final state
    in JFLAP, type the marker ⊢ at the start of each word, and □ for a blank in it
    the tape's left end is marked with A first, since JFLAP's tape has none
    "#);
}

#[test]
fn several_tapes_are_numbered() {
    assert_snapshot!(converted("tm\nstart: S\nfinal: Y\nS a _ -> Y, ~ a, R S", Format::Jflap), @r#"
    <?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!--Created with fsm, for JFLAP 7.1.-->
    <structure>
      <type>turing</type>
      <tapes>2</tapes>
      <automaton>
        <state id="0" name="S"><x>100.0</x><y>186.6</y><initial/></state>
        <state id="1" name="Y"><x>229.9</x><y>111.6</y><final/></state>
        <state id="2" name="Q-0"><x>229.9</x><y>261.6</y></state>
        <transition><from>0</from><to>1</to><read tape="1">a</read><write tape="1">a</write><move tape="1">R</move><read tape="2"/><write tape="2">a</write><move tape="2">S</move></transition>
        <transition><from>2</from><to>2</to><read tape="1"/><write tape="1"/><move tape="1">L</move><read tape="2"/><write tape="2"/><move tape="2">L</move></transition>
        <transition><from>2</from><to>2</to><read tape="1"/><write tape="1"/><move tape="1">R</move><read tape="2"/><write tape="2"/><move tape="2">R</move></transition>
      </automaton>
    </structure>
    note: the state Q-0 is added and never reached: without a choice, JFLAP 7.1 goes wrong on several tapes
    "#);
}

#[test]
fn what_jflap_cannot_hold_is_refused() {
    assert_snapshot!(converted("ndfa\nstart: S\nS if -> S", Format::Jflap), @"this machine cannot be written as .jff: JFLAP's symbols are single characters, but if is longer (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("tm\nstart: S\nalphabet: \"~\"", Format::Jflap), @"this machine cannot be written as .jff: ~ is one of its symbols, but a wildcard there (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("tm\nstart: S\nalphabet: \"□\"", Format::Jflap), @"this machine cannot be written as .jff: □ is the blank there, but an ordinary symbol here (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("tm\nstart: S\nfinal: S\naccept by: halting\nS a -> S, a, R", Format::Jflap), @"this machine cannot be written as .jff: it goes on from a final state and accepts only by halting, but there a final state halts (.fsm and .json can hold every machine)");
}

/// The labels of a converted machine's transitions, without their markup, and then the notes.
fn labels(file: &str) -> String {
    let text = converted(file, Format::Jflap);
    let shown = text.lines().filter_map(|line| match line.split_once("</to>") {
        Some((_, labels)) => Some(without_markup(labels)),
        None => line.starts_with("note: ").then(|| line.to_owned()),
    });
    lines(shown)
}

fn without_markup(labels: &str) -> String {
    let tags = labels.split('<').filter_map(|tag| tag.split_once('>'));
    let openings = tags.filter(|(tag, _)| !tag.starts_with('/'));
    let texts: Vec<&str> = openings
        .map(|(_, text)| if text.is_empty() { "_" } else { text })
        .collect();
    texts.join(" ")
}

#[test]
fn one_tape_without_a_choice_keeps_its_wildcards() {
    assert_snapshot!(labels("tm\nstart: S\nfinal: Y\nS !a -> S, ~, R\nS a -> Y, a, S"), @r"
    !a ~ R
    a a S
    ");
}

#[test]
fn with_a_choice_wildcards_are_spelled_out_also_for_the_symbols_of_tests() {
    assert_snapshot!(labels("tm\nstart: S\nfinal: Y\nS !_ -> S, ~, R\nS a -> Y, a, S\naccept: ba"), @r"
    a a R
    b b R
    a a S
    note: the tests are left out: the format has no place for them
    note: wildcards are spelled out, so they no longer match symbols outside the alphabet
    note: it has a choice, so run it in JFLAP 7.1: JFLAP 7.0 takes only the first rule that fits
    ");
}

#[test]
fn the_left_end_adds_no_wildcard_to_a_machine_with_a_choice() {
    assert_snapshot!(labels("tm\nstart: S\nfinal: Y\ntape: one-way\nS a -> S, a, R\nS a -> Y, a, L"), @r"
    a a R
    a a L
    a a S
    _ _ S
    a a L
    _ _ L
    ⊢ ⊢ L
    _ ⊢ R
    note: the tape's left end is marked with ⊢ first, since JFLAP's tape has none
    note: it has a choice, so run it in JFLAP 7.1: JFLAP 7.0 takes only the first rule that fits
    ");
}

#[test]
fn on_several_tapes_a_negation_is_spelled_out() {
    assert_snapshot!(labels("tm\nstart: S\nfinal: Y\nalphabet: a, b\nS !_ _ -> Y, ~ a, R S"), @r"
    a a R _ a S
    b b R _ a S
    _ _ L _ _ L
    _ _ R _ _ R
    note: wildcards are spelled out, so they no longer match symbols outside the alphabet
    note: the state Q-0 is added and never reached: without a choice, JFLAP 7.1 goes wrong on several tapes
    ");
}

#[test]
fn what_jflap_would_misread_on_a_tape_is_refused() {
    let refusal = |rule: &str| converted(&format!("tm\nstart: S\nfinal: Y\n{rule}"), Format::Jflap);
    assert_snapshot!(refusal("S \"!\" -> Y, a, R"), @"this machine cannot be written as .jff: it reads the symbol !, which there means any symbol but the blank (.fsm and .json can hold every machine)");
    assert_snapshot!(refusal("S \"}\" -> Y, a, R"), @"this machine cannot be written as .jff: it reads the symbol }, which there marks a variable (.fsm and .json can hold every machine)");
    assert_snapshot!(refusal("S a _ _ _ _ _ -> Y, a a a a a a, R R R R R R"), @"this machine cannot be written as .jff: it has 6 tapes, and JFLAP opens at most 5 (.fsm and .json can hold every machine)");
}

#[test]
fn no_epsilon_rule_follows_a_range() {
    assert_snapshot!(labels("ndfa\nstart: S\nfinal: U\nS \"[\" -> T\nT ε -> U"), @r"
    [[-[]
    note: ε-rules are replaced by rules that read, since JFLAP skips them after reading [
    ");
}
