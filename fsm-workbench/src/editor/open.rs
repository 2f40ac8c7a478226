//! A file of any format as the editor's text.

use std::path::Path;

use fsm_core::{Kind, Machine};
use fsm_formats::sketch::{Parts, Sketch};
use fsm_formats::{Document, Extras, Format};
use serde::{Deserialize, Serialize};

use super::carry::{self, Previous};
use super::document;
use super::file::File;
use super::refusal::Refusal;

/// Of a program with more machines, the later ones are left out.
const MOST_MACHINES: usize = 100;

#[derive(Deserialize)]
pub(super) struct Request {
    file: File,
    /// What the page has, if this is a newer version of its file.
    previous: Option<Previous>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Opened {
    text: String,
    /// The text that stands for the file as it is.
    saved: String,
    /// The names of its machines.
    names: Vec<String>,
    /// The one to show first, if the file has a main one.
    main: Option<String>,
    /// Its usual extension.
    format: &'static str,
    has_crlf: bool,
    /// Why the file must not be overwritten.
    refusal: Option<String>,
    /// What is doubtful about the file, or was left out.
    notices: Vec<String>,
    /// Whether the page has edits that this text lacks.
    has_conflict: bool,
}

pub(super) fn respond(request: &Request) -> Result<Opened, Refusal> {
    let bytes = request.file.bytes()?;
    let mut notices = Vec::new();
    let Translated {
        format,
        text: saved,
        main,
    } = to_text(&request.file, &bytes, &mut notices)?;
    document::check_text(&saved)?;

    let followed = match &request.previous {
        Some(previous) => carry::follow(previous, saved, format),
        None => carry::Followed::plain(saved),
    };
    Ok(Opened {
        names: Sketch::read(&followed.text, 0)
            .map(|sketch| sketch.names)
            .unwrap_or_default(),
        main,
        text: followed.text,
        saved: followed.saved,
        format: format.extension(),
        has_crlf: bytes.windows(2).any(|pair| pair == b"\r\n"),
        refusal: fsm_formats::lost_by_rewriting(&bytes),
        notices,
        has_conflict: followed.has_conflict,
    })
}

struct Translated {
    format: Format,
    text: String,
    main: Option<String>,
}

fn to_text(file: &File, bytes: &[u8], notices: &mut Vec<String>) -> Result<Translated, Refusal> {
    let as_it_is = |format, text| Translated {
        format,
        text,
        main: None,
    };
    let extension = Path::new(&file.name)
        .extension()
        .and_then(|extension| extension.to_str());
    let named = extension.and_then(Format::from_extension);
    if bytes.trim_ascii().is_empty() {
        return Ok(as_it_is(named.unwrap_or(Format::Fsm), String::new()));
    }

    let read = file.read();
    let is_native = match &read {
        Ok(input) => input.document().format() == Format::Fsm,
        // A half-finished machine is normal.
        Err(_) => named.is_none_or(|format| format == Format::Fsm),
    };
    if is_native && let Ok(decoded) = fsm_formats::decode(bytes, file.encoding.as_deref()) {
        let is_sorted = Sketch::read(&decoded.text, 0).is_ok();
        let is_faulty_fsm =
            read.is_err() && named == Some(Format::Fsm) && fsm_formats::lost_by_rewriting(bytes).is_none();
        if is_sorted || is_faulty_fsm {
            notices.extend(decoded.warning.iter().map(ToString::to_string));
            return Ok(as_it_is(Format::Fsm, decoded.text.into_owned()));
        }
    }
    if read.is_err()
        && let Some(startable) = fsm_formats::with_stand_in_start(bytes)
    {
        return Ok(as_it_is(Format::Jflap, without_start(&startable, notices)?));
    }
    let input = read?;
    Ok(Translated {
        format: input.document().format(),
        text: translate(input.document(), notices)?,
        main: input.document().main_name(),
    })
}

/// A JFLAP drawing as its author left it, before a start was made up to read it.
fn without_start(startable: &str, notices: &mut Vec<String>) -> Result<String, Refusal> {
    let text = translate(&fsm_formats::read(startable.as_bytes())?, notices)?;
    let sketch = Sketch::read(&text, 0)?;
    let mut parts = sketch.parts.clone();
    parts.start = None;
    Ok(sketch.rewrite(&parts, &[])?)
}

/// Every machine of a file that can be drawn.
fn translate(document: &Document, notices: &mut Vec<String>) -> Result<String, Refusal> {
    let names = document.names();
    let mut machines = Vec::new();
    let mut refusals = Vec::new();
    let mut tests_with_words = 0;
    notices.extend(document.warnings().iter().map(ToString::to_string));
    for name in names.iter().take(MOST_MACHINES) {
        match section_of(document, name, notices) {
            Ok(section) => {
                machines.push(section.text);
                tests_with_words += section.tests;
            }
            Err(refusal) if names.len() == 1 => return Err(refusal),
            Err(refusal) => refusals.push(format!("{name} is left out: {}", refusal.error)),
        }
    }
    if machines.is_empty() {
        let no_machine = || document.machine(None).err().map(|faults| Refusal::from(faults).error);
        return Err(Refusal::new(
            refusals.into_iter().next().or_else(no_machine).unwrap_or_default(),
        ));
    }

    notices.extend(refusals);
    let other_tests = document.count_program_tests().saturating_sub(tests_with_words);
    if other_tests > 0 {
        notices.push(format!(
            "the file's other tests are left out, {other_tests} in all; fsm test runs them"
        ));
    }
    if names.len() > MOST_MACHINES {
        notices.push(format!("only the first {MOST_MACHINES} machines are opened"));
    }
    Ok(machines.join("\n"))
}

/// One machine, grammar or expression.
struct Section {
    text: String,
    /// Those that give it a word and a verdict, also if the text cannot hold them.
    tests: usize,
}

fn section_of(document: &Document, name: &str, notices: &mut Vec<String>) -> Result<Section, Refusal> {
    let definition = document.machine(Some(name))?;
    // The others come again from the text.
    let at_a_place = definition.warnings.iter().filter(|warning| warning.location.is_some());
    notices.extend(at_a_place.map(|warning| warning.clone().located(None).to_string()));

    let extras = document.extras(&definition);
    let tests = document.test_words(&definition).len();
    let left_out = tests.saturating_sub(extras.examples.len());
    if left_out > 0 {
        notices.push(format!(
            "the tests of {name} that place the head are left out, {left_out} in all; fsm test runs them"
        ));
    }
    let text = section_text(&definition.machine, extras, document.format())?;
    Ok(Section { text, tests })
}

fn section_text(machine: &Machine, mut extras: Extras, format: Format) -> Result<String, Refusal> {
    let is_jflap = format == Format::Jflap;
    if is_jflap {
        extras.name = None;
    }
    if machine.grammar().is_some() || machine.pattern().is_some() {
        return Ok(fsm_formats::write(machine, Format::Fsm, &extras)?.text);
    }

    let drawn = machine.states().filter(|&state| machine.waypoint(state).is_none());
    document::check_size(drawn.count(), machine.rules().len())?;
    let mut parts = Parts::of(machine, &extras);
    document::check_parts(&parts)?;
    // JFLAP has one kind of finite automaton, in which any rule may be drawn.
    if is_jflap && parts.kind == Kind::Dfa {
        parts.kind = Kind::Ndfa;
    }
    Ok(parts.text())
}
