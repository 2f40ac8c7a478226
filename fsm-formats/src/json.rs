//! Reading this project's JSON. `docs/formats.md` specifies it.

use fsm_core::{Place, Word};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use crate::definition::Room;
use crate::description::Description;
use crate::{Definition, Diagnostic, Error};
use fsm_core::diagnostic::Source;
use fsm_core::testing::Example;

/// The version that is written, and the newest that is read.
pub(crate) const VERSION: u32 = 1;

/// The parts that say what a file is, and where things stand in it.
#[derive(Deserialize)]
struct Outline<'s> {
    version: Option<u32>,
    kind: Option<IgnoredAny>,
    #[serde(borrow)]
    start: Option<&'s RawValue>,
    finals: Option<&'s RawValue>,
    #[serde(default)]
    rules: Vec<&'s RawValue>,
    #[serde(default)]
    tests: Vec<&'s RawValue>,
    #[serde(default)]
    invariants: Vec<&'s RawValue>,
}

fn parse<'s, T: Deserialize<'s>>(source: &'s Source) -> Result<T, Diagnostic> {
    serde_json::from_str(&source.text).map_err(|error| {
        let (offset, text) = (
            source.line_start(error.line()) + error.column().saturating_sub(1),
            error.to_string(),
        );
        let fault = source.at(
            offset,
            format!(
                "in this JSON: {}",
                text.rsplit_once(" at line ").map_or(&*text, |parts| parts.0)
            ),
        );
        let is_curly = source
            .text
            .get(offset..)
            .is_some_and(|rest| rest.starts_with(['“', '”']));
        if is_curly {
            fault.hint("JSON needs straight quotes")
        } else {
            fault
        }
    })
}

pub(crate) fn read(source: &Source) -> Result<Definition, Error> {
    let outline: Outline<'_> = parse(source)?;
    match (outline.version, outline.kind) {
        (Some(1..=VERSION), Some(_)) => {}
        (Some(version), Some(_)) => {
            let message = format!("the file has version {version}, and this release reads version {VERSION}");
            return Err(Diagnostic::new(message).hint("update fsm").into());
        }
        _ => {
            return Err(
                Diagnostic::new("this JSON is no machine: it needs the fields \"version\" and \"kind\"").into(),
            );
        }
    }
    let description: Description = parse(source)?;
    let offset = |part: Option<&RawValue>| part.map_or(0, |part| source.offset(part.get()));
    let offset_of = |place| match place {
        Place::Rule(number) => offset(outline.rules.get(number).copied()),
        Place::Start => offset(outline.start),
        Place::Finals => offset(outline.finals),
        _ => 0,
    };
    let machine = description
        .build()
        .map_err(|invalid| source.problems(&invalid, offset_of))?;
    let mut definition = Definition::new(description.name.as_deref(), machine);
    for (test, text) in description.tests.iter().zip(outline.tests) {
        let location = Some(source.locate(offset(Some(text))));
        definition.examples.push(Example {
            word: Word::from_symbols(&test.word),
            head: None,
            accept: test.accept,
            location,
        });
    }
    let mut room = Room::new();
    for (regular, text) in description.invariants.iter().zip(outline.invariants) {
        definition.claim(
            &regular.state,
            &regular.regex,
            source.locate(offset(Some(text))),
            &mut room,
        )?;
    }
    Ok(definition)
}
