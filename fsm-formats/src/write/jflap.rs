//! Writing JFLAP 7's XML.

use std::f64::consts::{PI, TAU};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::reshape::{Fresh, Renaming, renamed};
use crate::description::{AcceptBy, Action, Description, Rule, Step, Type};
use crate::jflap::BLANK;

/// JFLAP draws straight arrows. On a circle none of them passes through a state, but a large circle is hard to read.
const MOST_ON_A_CIRCLE: usize = 14;
const SPACING: f64 = 150.0;
const MARGIN: f64 = 100.0;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn is_one_character(name: &str) -> bool {
    // JFLAP counts in UTF-16.
    name.encode_utf16().count() == 1
}

pub(super) fn write(mut machine: Description, notes: &mut Vec<String>) -> Result<String, String> {
    super::refuse_fragile_names(&machine)?;
    if let Some(symbol) = machine
        .alphabet
        .iter()
        .find(|&symbol| !is_one_character(symbol) && machine.blank.as_ref() != Some(symbol))
    {
        return Err(format!("JFLAP's symbols are single characters, but {symbol} is longer"));
    }
    let mut fresh = Fresh::besides(&machine.states);
    match machine.kind {
        Type::Pda => fit_pushdown(&mut machine, &mut fresh, notes),
        Type::Tm => fit_turing(&mut machine, &mut fresh, notes)?,
        Type::Dfa | Type::Ndfa => {}
    }
    let (ids, tapes): (FxHashMap<&String, usize>, _) =
        (machine.states.iter().zip(0..).collect(), machine.tapes.unwrap_or(1));
    let finals: FxHashSet<&String> = machine.accepting.as_ref().unwrap_or(&machine.finals).iter().collect();
    let mut lines = vec![
        r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#.to_owned(),
        "<structure>".to_owned(),
    ];
    lines.push(format!(
        "\t<type>{}</type>",
        ["fa", "fa", "pda", "turing"][machine.kind as usize]
    ));
    lines.extend((tapes > 1).then(|| format!("\t<tapes>{tapes}</tapes>")));
    lines.push("\t<automaton>".to_owned());
    for (state, (x, y)) in machine.states.iter().zip(positions(&machine, &ids)) {
        let marks = [
            (*state == machine.start, "<initial/>"),
            (finals.contains(state), "<final/>"),
        ]
        .map(|(is, mark)| if is { mark } else { "" });
        let (id, name, marks) = (ids[state], escaped(state), marks.concat());
        lines.push(format!(
            "\t\t<state id=\"{id}\" name=\"{name}\"><x>{x:.1}</x><y>{y:.1}</y>{marks}</state>"
        ));
    }
    for rule in &machine.rules {
        let (from, to) = (ids[&rule.from], ids[&rule.to]);
        lines.push(format!(
            "\t\t<transition><from>{from}</from><to>{to}</to>{}</transition>",
            labels(rule, machine.kind)
        ));
    }
    Ok(lines.join("\n") + "\n\t</automaton>\n</structure>\n")
}

fn labels(rule: &Rule, kind: Type) -> String {
    let element = |name: &str, attribute: &str, text: &str| match text {
        "" => format!("<{name}{attribute}/>"),
        _ => format!("<{name}{attribute}>{}</{name}>", escaped(text)),
    };
    let read = rule.read.as_deref().unwrap_or_default();
    let on_tape = |(action, number): (&Action, usize)| {
        let attribute = if rule.tapes.len() > 1 {
            format!(" tape=\"{number}\"")
        } else {
            String::new()
        };
        let [read, write] = [&action.read, &action.write].map(|symbol| symbol.as_deref().unwrap_or("~"));
        let read = if action.negated {
            format!("!{read}")
        } else {
            read.replace(BLANK, "")
        };
        let parts = [
            ("read", read.as_str()),
            ("write", &write.replace(BLANK, "")),
            ("move", action.step.direction().letter()),
        ];
        parts.map(|(name, text)| element(name, &attribute, text)).concat()
    };
    match kind {
        // A bracket would open a range, so it is written as the range of itself.
        Type::Dfa | Type::Ndfa => element("read", "", if read == "[" { "[[-[]" } else { read }),
        Type::Pda => [
            element("read", "", read),
            element("pop", "", &rule.pop.concat()),
            element("push", "", &rule.push.concat()),
        ]
        .concat(),
        Type::Tm => rule.tapes.iter().zip(1..).map(on_tape).collect(),
    }
}

/// Each state's place: on a circle or in columns, in breadth-first order from the start, which is on the left.
fn positions(machine: &Description, ids: &FxHashMap<&String, usize>) -> Vec<(f64, f64)> {
    let count = machine.states.len();
    let mut targets = vec![Vec::new(); count];
    machine
        .rules
        .iter()
        .for_each(|rule| targets[ids[&rule.from]].push(ids[&rule.to]));
    let (mut depths, mut explored) = (IndexMap::new(), 0);
    for root in [ids[&machine.start]].into_iter().chain(0..count) {
        depths.entry(root).or_insert(0usize);
        while let Some((&state, &depth)) = depths.get_index(explored) {
            targets[state]
                .iter()
                .for_each(|&target| _ = depths.entry(target).or_insert(depth + 1));
            explored += 1;
        }
    }
    let radius = if count > 1 {
        SPACING / 2.0 / (PI / count as f64).sin()
    } else {
        0.0
    };
    let (mut places, mut heights) = (vec![(0.0, 0.0); count], vec![0.0; count]);
    for (rank, (&state, &depth)) in depths.iter().enumerate() {
        let (sine, cosine) = (TAU * rank as f64 / count as f64).sin_cos();
        // Staggered columns keep an arrow that skips a column off the states between.
        let in_column = (
            depth as f64 * SPACING,
            (heights[depth] + [0.0, 0.45, 0.15][depth % 3]) * SPACING,
        );
        let (x, y) = if count <= MOST_ON_A_CIRCLE {
            (radius * (1.0 - cosine), radius * (1.0 - sine))
        } else {
            in_column
        };
        places[state] = (MARGIN + x, MARGIN + y);
        heights[depth] += 1.0;
    }
    places
}

fn fit_pushdown(machine: &mut Description, fresh: &mut Fresh, notes: &mut Vec<String>) {
    let mut letters = Fresh::besides(&machine.stack_alphabet);
    let long = machine.stack_alphabet.iter().filter(|symbol| !is_one_character(symbol));
    let renaming: Renaming = long.map(|symbol| (symbol.clone(), letters.letter())).collect();
    notes.extend(renamed(
        "stack symbols",
        "JFLAP's are single characters",
        &machine.stack_alphabet,
        &renaming,
    ));
    machine.rename_stack_symbols(&renaming);
    let (z, needs_bottom) = (["Z".to_owned()], machine.accept_by != Some(AcceptBy::FinalState));
    let uses_z = machine.stack_alphabet.contains(&z[0]);
    if !needs_bottom && (machine.initial_stack == z || (machine.initial_stack.is_empty() && !uses_z)) {
        return;
    }
    notes.push(
        "it is changed to start with Z on the stack and to accept by final state, as JFLAP does by default".to_owned(),
    );
    let bottom = if uses_z { [letters.letter()] } else { z.clone() };
    if needs_bottom {
        machine.accept_in_new_state(&bottom, fresh);
    }
    if uses_z || !machine.initial_stack.is_empty() {
        machine.start_with_stack(&z, &bottom, fresh);
    }
}

fn fit_turing(machine: &mut Description, fresh: &mut Fresh, notes: &mut Vec<String>) -> Result<(), String> {
    machine.halt_in_finals()?;
    machine.rename_blank(BLANK)?;
    if machine.alphabet.iter().any(|symbol| symbol == "~") {
        return Err("~ is one of its symbols, but a wildcard there".to_owned());
    }
    if machine.accepting.is_none() {
        notes.push("JFLAP reports \"accept\" where this machine halts in a final state".to_owned());
    }
    if let Some(marker) = &machine.left_marker {
        notes.push(format!("in JFLAP, type the marker {marker} at the start of each word"));
    }
    let moves_left = |rule: &Rule| rule.tapes.iter().any(|action| action.step == Step::L);
    if !machine.left_end || !machine.rules.iter().any(moves_left) {
        return Ok(());
    }

    // JFLAP's tape is endless both ways. A wall that no rule reads goes left of the word, and a move to the left
    // enters a final state only after looking for that wall.
    let wall = if machine.alphabet.iter().any(|symbol| symbol == "⊢") {
        Fresh::besides(&machine.alphabet).letter()
    } else {
        "⊢".to_owned()
    };
    notes.push(format!(
        "the tape's left end is marked with {wall} first, since JFLAP's tape has none"
    ));
    machine.spell_out_wildcards(notes)?;
    let tapes = machine.tapes.unwrap_or(1);
    let rule = |from: &str, action: Action, to: &str| Rule {
        from: from.to_owned(),
        to: to.to_owned(),
        tapes: vec![action; tapes],
        ..Rule::default()
    };
    let finals: IndexSet<String> = machine.finals.iter().cloned().collect();
    let mut lookouts: IndexMap<String, String> = IndexMap::new();
    for entering in machine
        .rules
        .iter_mut()
        .filter(|rule| moves_left(rule) && finals.contains(&rule.to))
    {
        entering.to = lookouts
            .entry(entering.to.clone())
            .or_insert_with(|| fresh.state())
            .clone();
    }
    let stay = Action {
        read: None,
        negated: false,
        write: None,
        step: Step::S,
    };
    for (last, lookout) in lookouts {
        machine.rules.push(rule(
            &lookout,
            Action {
                read: Some(wall.clone()),
                negated: true,
                ..stay.clone()
            },
            &last,
        ));
        machine.states.push(lookout);
    }
    let [first, second] = [machine.add_state(fresh), machine.add_state(fresh)];
    machine.rules.push(rule(
        &first,
        Action {
            step: Step::L,
            ..stay.clone()
        },
        &second,
    ));
    machine.rules.push(rule(
        &second,
        Action {
            write: Some(wall),
            step: Step::R,
            ..stay
        },
        &machine.start,
    ));
    machine.start = first;
    Ok(())
}
