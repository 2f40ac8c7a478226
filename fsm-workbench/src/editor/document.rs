//! The editor's text, and the sizes that it takes.

use std::collections::HashSet;

use fsm_formats::sketch::{Parts, Sketch};
use fsm_formats::{Definition, Diagnostic, Document, Error};
use fsm_render::{MAX_EDGES, MAX_NODES};

use super::refusal::Refusal;
use crate::input::Input;

/// The whole text goes with every request.
const MAX_TEXT_BYTES: usize = 1 << 20;
const MAX_RULES: usize = 20_000;
const OTHER_WAY: &str = "the commands of fsm take larger machines";

/// One machine of a text, as far as it goes, unless it is too large for the editor.
pub(super) fn read(text: &str, machine: usize) -> Result<Sketch, Error> {
    check_text(text)?;
    let sketch = Sketch::read(text, machine)?;
    check_parts(&sketch.parts)?;
    Ok(sketch)
}

/// The machine of a sketch, for a job that needs a finished one.
pub(super) fn finished(sketch: &Sketch) -> Result<&Definition, Refusal> {
    let unfinished = |faults: &Error| Refusal::new(format!("the machine is not finished: {}", faults.diagnostics()[0]));
    sketch.definition.as_ref().map_err(unfinished)
}

/// The machine as a job takes it, under the name that messages call it by.
pub(super) fn as_input(definition: &Definition) -> Input {
    Input::of("your machine", Document::of(definition.clone()))
}

/// The word that opens the sketch's section.
pub(super) fn keyword(sketch: &Sketch) -> &'static str {
    sketch.notation.keyword(sketch.parts.kind)
}

pub(super) fn check_text(text: &str) -> Result<(), Diagnostic> {
    if text.len() > MAX_TEXT_BYTES {
        let message = format!("the editor takes a text of up to {} MiB", MAX_TEXT_BYTES >> 20);
        return Err(Diagnostic::new(message).hint(OTHER_WAY));
    }
    Ok(())
}

pub(super) fn check_parts(parts: &Parts) -> Result<(), Diagnostic> {
    check_size(parts.states.len(), parts.rules.len())?;
    let edges: HashSet<_> = parts.rules.iter().map(|rule| (&rule.from, &rule.to)).collect();
    check_count("edges", edges.len(), MAX_EDGES)
}

pub(super) fn check_size(states: usize, rules: usize) -> Result<(), Diagnostic> {
    check_count("states", states, MAX_NODES)?;
    check_count("rules", rules, MAX_RULES)
}

fn check_count(what: &str, count: usize, limit: usize) -> Result<(), Diagnostic> {
    if count > limit {
        let message = format!("the machine has {count} {what}, and the editor draws up to {limit}");
        return Err(Diagnostic::new(message).hint(OTHER_WAY));
    }
    Ok(())
}
