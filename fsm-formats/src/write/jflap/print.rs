//! The XML of a machine that fits JFLAP's conventions.

use fsm_core::description::{Description, NamedRule};
use fsm_core::{Kind, Read, TapeAction};
use rustc_hash::{FxHashMap, FxHashSet};

use super::layout::{self, Point};
use crate::jflap::{BLANK, NEGATION, RANGE, WILDCARD};
use crate::text::is_changed_by_reading;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#;
/// It tells the file from those of the first release, in which wildcards have another meaning.
const SIGNATURE: &str = "<!--Created with fsm, for JFLAP 7.1.-->";

/// Each state's id, which is its place in the list of states.
type Ids<'m> = FxHashMap<&'m String, usize>;

/// The whole file.
pub(super) fn structure(machine: &Description) -> String {
    let kind = match machine.kind {
        Kind::Pushdown => "pda",
        Kind::Turing => "turing",
        _ => "fa",
    };
    let mut text = format!("{DECLARATION}\n{SIGNATURE}\n<structure>\n\t<type>{kind}</type>\n");
    if let Some(tapes @ 2..) = machine.tapes {
        text += &format!("\t<tapes>{tapes}</tapes>\n");
    }

    let ids: Ids<'_> = machine.states.iter().zip(0..).collect();
    text += "\t<automaton>\n";
    text += &states(machine, &ids);
    for rule in &machine.rules {
        let from = ids[&rule.from];
        let to = ids[&rule.to];
        let labels = labels(rule, machine.kind);
        text += &format!("\t\t<transition><from>{from}</from><to>{to}</to>{labels}</transition>\n");
    }
    text + "\t</automaton>\n</structure>\n"
}

fn states(machine: &Description, ids: &Ids<'_>) -> String {
    let mut targets = vec![Vec::new(); machine.states.len()];
    for rule in &machine.rules {
        targets[ids[&rule.from]].push(ids[&rule.to]);
    }
    let places = layout::places(ids[&machine.start], &targets);
    let finals: FxHashSet<&String> = machine.accepting.as_ref().unwrap_or(&machine.finals).iter().collect();

    let mut text = String::new();
    for (id, state) in machine.states.iter().enumerate() {
        let name = escaped(state);
        let Point { x, y } = places[id];
        text += &format!("\t\t<state id=\"{id}\" name=\"{name}\"><x>{x:.1}</x><y>{y:.1}</y>");
        if *state == machine.start {
            text += "<initial/>";
        }
        if finals.contains(state) {
            text += "<final/>";
        }
        text += "</state>\n";
    }
    text
}

fn labels(rule: &NamedRule, kind: Kind) -> String {
    let read = rule.read.as_deref().unwrap_or_default();
    match kind {
        Kind::Pushdown => {
            let pop = element("pop", "", &rule.pop.concat());
            let push = element("push", "", &rule.push.concat());
            element("read", "", read) + &pop + &push
        }
        Kind::Turing => turing_labels(&rule.tapes),
        // A bracket would open a range, so it is written as the range of itself.
        _ if read == RANGE => element("read", "", "[[-[]"),
        _ => element("read", "", read),
    }
}

fn turing_labels(actions: &[TapeAction<String>]) -> String {
    let mut text = String::new();
    for (tape, action) in actions.iter().enumerate() {
        let attribute = if actions.len() > 1 {
            format!(" tape=\"{}\"", tape + 1)
        } else {
            String::new()
        };
        let read = match &action.read {
            Read::Symbol(symbol) => cell(symbol),
            Read::Not(symbol) => &format!("{NEGATION}{symbol}"),
            Read::Any => WILDCARD,
        };
        text += &element("read", &attribute, read);
        text += &element("write", &attribute, action.write.as_deref().map_or(WILDCARD, cell));
        text += &element("move", &attribute, action.step.letter());
    }
    text
}

/// The blank is written as an empty label.
fn cell(symbol: &str) -> &str {
    if symbol == BLANK { "" } else { symbol }
}

fn element(name: &str, attribute: &str, text: &str) -> String {
    if text.is_empty() {
        format!("<{name}{attribute}/>")
    } else {
        format!("<{name}{attribute}>{}</{name}>", escaped(text))
    }
}

fn escaped(text: &str) -> String {
    // Stack symbols stand side by side in a label, where two of them may compose into one character.
    let must_be_ascii = !text.is_ascii() && is_changed_by_reading(text);
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            _ if must_be_ascii && !c.is_ascii() => escaped += &format!("&#x{:x};", u32::from(c)),
            _ => escaped.push(c),
        }
    }
    escaped
}
