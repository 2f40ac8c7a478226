//! The editor's text as a file or a picture.

use fsm_core::{Acceptance, Kind, Machine};
use fsm_formats::sketch::{Notation, Parts, Sketch};
use fsm_formats::{Definition, Document, Extras, Format};
use serde::{Deserialize, Serialize};

use super::effort::Effort;
use super::places::{self, Places};
use super::refusal::Refusal;
use super::{document, words};
use crate::input::Input;
use crate::jobs::convert::convert;
use crate::jobs::info::draw;
use crate::jobs::why::why;
use crate::notice::Notice;
use crate::options::{Options, View};
use crate::report::Report;

const JFLAP_BOTTOM: &str = "Z";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Request {
    text: String,
    machine: usize,
    places: Places,
    /// `svg`, `tikz`, or the extension of a format for machines other than `.fsm`, which the page has already.
    format: String,
    /// The word whose computation graph a picture shows.
    word: Option<String>,
    #[serde(default)]
    effort: Effort,
    /// Whether this takes the place of the file that the machine came from.
    #[serde(default)]
    is_save: bool,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Written {
    text: String,
    /// What was changed or left out to fit the format.
    notes: Vec<String>,
    /// Whether the file lacks machines of the text.
    lacks_machines: bool,
    /// Whether its states or arrows are not those that are drawn. Then the first note says so.
    is_reshaped: bool,
}

pub(super) fn respond(request: &Request) -> Result<Written, Refusal> {
    let sketch = document::read(&request.text, request.machine)?;
    let mut written = match Format::from_extension(&request.format) {
        Some(format) => file(&sketch, format, request)?,
        None => Written {
            text: picture(&sketch, request)?,
            ..Written::default()
        },
    };
    written.lacks_machines = sketch.names.len() > 1;
    Ok(written)
}

fn file(sketch: &Sketch, format: Format, request: &Request) -> Result<Written, Refusal> {
    let mut definition = document::finished(sketch)?.clone();
    let mut notes = Vec::new();
    if format == Format::Jflap {
        places::fill_in(&mut definition.positions, &sketch.parts.states, &request.places);
        if request.is_save {
            notes.extend(leave_acceptance_to_jflap(&mut definition));
        }
    }

    let report = convert(&as_input(definition), format, &Options::default())?;
    notes.extend(report.notices().iter().filter_map(|notice| match notice {
        Notice::Note(note) => Some(note.clone()),
        _ => None,
    }));
    let text = report.text();
    let reshaping = request.is_save.then(|| reshaping(sketch, &text)).flatten();
    let is_reshaped = reshaping.is_some();
    notes.splice(..0, reshaping);
    Ok(Written {
        text,
        notes,
        is_reshaped,
        ..Written::default()
    })
}

/// JFLAP asks at each run whether to accept by empty stack, so its file needs no rules for that. Gives a note.
fn leave_acceptance_to_jflap(definition: &mut Definition) -> Option<String> {
    let machine = &definition.machine;
    let starts_as_in_jflap =
        matches!(machine.initial_stack(), [only] if machine.stack_symbol_name(*only) == JFLAP_BOTTOM);
    if machine.acceptance() != Acceptance::EmptyStack || !starts_as_in_jflap {
        return None;
    }
    definition.machine = Machine::clone(machine).accepting_by(Acceptance::FinalState).into();
    Some(
        "the file cannot say that it accepts by empty stack: choose that in JFLAP, or give fsm --accept-by empty-stack"
            .to_owned(),
    )
}

/// How a written automaton differs from the drawing, if it does in more than its symbols.
fn reshaping(sketch: &Sketch, written: &str) -> Option<String> {
    if sketch.notation != Notation::Automaton {
        return None;
    }
    let read_back = fsm_formats::read(written.as_bytes()).ok()?.machine(None).ok()?.machine;
    let (here, there) = (&sketch.parts, &Parts::of(&read_back, &Extras::default()));
    let counts = [
        ("states", here.states.len(), there.states.len()),
        ("rules", here.rules.len(), there.rules.len()),
    ];
    let changed = counts.iter().filter(|(_, drawn, written)| drawn != written);
    let changes = Vec::from_iter(changed.map(|(what, drawn, written)| format!("its {what} from {drawn} to {written}")));
    (!changes.is_empty()).then(|| {
        format!(
            "the words that it accepts stay the same, but the format changes the number of {}",
            changes.join(" and of ")
        )
    })
}

fn as_input(definition: Definition) -> Input {
    Input::of(&definition.name.clone(), Document::of(definition))
}

/// What the canvas shows at the verdict.
fn picture(sketch: &Sketch, request: &Request) -> Result<String, Refusal> {
    let format = match request.format.as_str() {
        "svg" => fsm_render::Format::Svg,
        "tikz" => fsm_render::Format::Tikz,
        other => return Err(Refusal::new(format!("{other} is no format"))),
    };
    let options = Options {
        view: View::GraphInContext,
        hints: false,
        run: request.effort.for_running(),
        ..Options::default()
    };
    let mut definition = document::finished(sketch)
        .cloned()
        .or_else(|refusal| as_drawn(sketch).ok_or(refusal))?;
    places::fill_in(&mut definition.positions, &sketch.parts.states, &request.places);
    let machine = definition.machine.clone();
    let input = as_input(definition);
    let bytes = match request.word.as_deref().filter(|_| sketch.definition.is_ok()) {
        Some(word) => why(&input, words::as_meant(Some(&machine), word), &options)?.picture(format)?,
        None => draw(&input, &options)?.picture(format)?,
    };
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A faulty drawing as a machine that claims nothing about its kind or its symbols, so that it has a picture.
fn as_drawn(sketch: &Sketch) -> Option<Definition> {
    let mut parts = sketch.parts.clone();
    if parts.kind == Kind::Dfa {
        parts.kind = Kind::Ndfa;
    }
    parts.settings.alphabet = None;
    parts.settings.stack_alphabet = None;
    parts.invariants.clear();
    Sketch::read(&parts.text(), 0).ok()?.definition.ok()
}
