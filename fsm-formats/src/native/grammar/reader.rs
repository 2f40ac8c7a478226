//! The steps from a section's lines to its grammar.

use fsm_core::diagnostic::{Diagnostic, Error, Source};
use fsm_core::grammar::{Grammar, GrammarBuilder, GrammarError, MAX_GRAMMAR_SIZE};
use rustc_hash::{FxHashMap, FxHashSet};

use super::declared::Declared;
use super::ebnf::{Expander, Marks};
use super::endings::Layout;
use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::sets::Sets;
use super::variables::Names;
use super::{choices, comments, cutting, doubts, ebnf, endings, indices, rules, slips, stray_marks, useless, words};
use crate::native::section::Section;

/// The grammar of a section, and the warnings about it.
pub(in crate::native) fn read(source: &Source, section: &Section<'_>) -> Result<(Grammar, Vec<Diagnostic>), Error> {
    let too_large = || {
        let message = format!("the grammar has more than {MAX_GRAMMAR_SIZE} symbols in all");
        source.about(section.heading, message)
    };
    let mut findings = Findings::new(source);
    let sets = Sets::of(&section.body);
    let mut declared = Declared::of(section, &sets, &mut findings)?;
    let alphabet = declared.terminals.clone();

    let mut lines = rules::token_lines(&sets.rules).ok_or_else(too_large)?;
    comments::about_double_slashes(&sets.rules, &lines, &mut findings);
    comments::remove(&mut lines, alphabet.as_deref(), &mut findings);
    let mut rules = rules::of(lines, &mut findings);
    let layout = if sets.are_rules_listed {
        Layout::Set
    } else {
        Layout::Lines
    };
    endings::remove(&mut rules, layout, alphabet.as_deref(), &mut findings);
    declared.take_start_from_tuple(&sets, &rules);

    let names = Names::of(
        &rules,
        &declared.variable_names(),
        &alphabet.unwrap_or_default(),
        &mut findings,
    );
    let mut rules = cutting::cut(rules, &names).ok_or_else(too_large)?;
    words::settle(&mut rules, &names, &mut findings);
    choices::settle(&mut rules, &names, &mut findings);
    let marks = ebnf::marks(&rules, &names);
    check_left_sides(&rules, &mut findings);
    check_declared(&rules, &declared, marks, &mut findings);
    findings.check()?;

    if marks == Marks::Terminals {
        stray_marks::warn(&rules, &names, &mut findings);
    }
    indices::warn(&rules, &names, &mut findings);
    doubts::about_names(&rules, &names, &mut findings);
    doubts::about_names_of_settings(&rules, &names, &mut findings);
    slips::warn(&rules, &names, &mut findings);
    let grammar = build(&rules, &declared, marks).map_err(|error| match (error, rules.first()) {
        (GrammarError::NoStart, None) => source
            .about(section.heading, "the grammar has no rules")
            .hint("a rule is written like S -> a S b | ε"),
        (GrammarError::NoStart, Some(first)) => source
            .about(
                first.left[0].place,
                "the first rule has several symbols on its left, so it does not tell the start",
            )
            .hint("add a line like start: S"),
        (error, _) => source.about(section.heading, error.to_string()),
    })?;
    if !grammar.class().is_context_free() {
        doubts::about_hidden_rules(&grammar, section, &mut findings);
    }
    useless::warn(&grammar, &first_places(&rules, &declared), &mut findings);
    Ok((grammar, findings.into_warnings()))
}

fn check_left_sides(rules: &[Sides<'_>], findings: &mut Findings<'_>) {
    for rule in rules {
        if !rule
            .left
            .iter()
            .any(|item| matches!(item.sort, Sort::Variable | Sort::Quoted))
        {
            let hint = "write a name of several words like <noun phrase>, and terminals that are meant in quotes";
            findings.error(rule.left[0].place, "this left side has no variable", hint);
        }
    }
}

/// Once the terminals or the variables are declared, any other is an error.
fn check_declared(rules: &[Sides<'_>], declared: &Declared<'_>, marks: Marks, findings: &mut Findings<'_>) {
    let terminals: FxHashSet<&str> = declared.terminals.iter().flatten().map(String::as_str).collect();
    let variables: FxHashSet<&str> = declared.variables.iter().map(|(name, _)| name.as_str()).collect();
    let is_operator = |item: &Item<'_>| marks == Marks::Operators && item.mark().is_some();
    let mut reported = FxHashSet::default();
    for item in rules.iter().flat_map(Sides::items).filter(|item| !is_operator(item)) {
        let lacks = |name: &str| declared.terminals.is_some() && !terminals.contains(name);
        let message = match &item.sort {
            Sort::Variable if !variables.is_empty() && !variables.contains(&*item.name) => "one of the variables",
            Sort::Bare | Sort::Quoted if lacks(&item.name) => "in the alphabet",
            Sort::Range(members) if members.iter().any(|member| lacks(&member.to_string())) => "in the alphabet",
            _ => continue,
        };
        if reported.insert(&item.name) {
            let hint = "correct it, or add it to those that are declared";
            findings.error(item.place, format!("{} is not {message}", item.name), hint);
        }
    }
}

fn build(rules: &[Sides<'_>], declared: &Declared<'_>, marks: Marks) -> Result<Grammar, GrammarError> {
    let mut builder = GrammarBuilder::new();
    declared
        .variables
        .iter()
        .for_each(|(name, _)| _ = builder.variable(name));
    declared
        .terminals
        .iter()
        .flatten()
        .for_each(|name| _ = builder.terminal(name));
    match (&declared.start, rules.first().map(|rule| &rule.left[..])) {
        (Some((start, _)), _) => _ = builder.start(start),
        (None, Some([only])) if only.sort == Sort::Variable => _ = builder.start(&only.name),
        _ => {}
    }
    let items = rules
        .iter()
        .flat_map(|rule| &rule.left)
        .chain(rules.iter().flat_map(|rule| &rule.right));
    items
        .filter(|item| item.sort == Sort::Variable)
        .for_each(|item| _ = builder.variable(&item.name));

    let mut expander = Expander::new(&mut builder, marks);
    rules.iter().for_each(|rule| expander.add(rule));
    expander.finish();
    builder.build()
}

/// Where each variable is first on a left side, or else on a right side, or else declared.
fn first_places<'r>(rules: &'r [Sides<'_>], declared: &'r Declared<'_>) -> FxHashMap<&'r str, &'r str> {
    let items = rules
        .iter()
        .flat_map(|rule| &rule.left)
        .chain(rules.iter().flat_map(|rule| &rule.right));
    let used = items
        .filter(|item| item.sort == Sort::Variable)
        .map(|item| (&*item.name, item.place));
    let named = declared
        .start
        .iter()
        .chain(&declared.variables)
        .map(|(name, place)| (&**name, *place));
    let mut places = FxHashMap::default();
    for (name, place) in used.chain(named) {
        places.entry(name).or_insert(place);
    }
    places
}
