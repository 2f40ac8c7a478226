//! Reading JSON. The text is parsed twice: for its version and the places of its parts, and then for their values.

use fsm_core::description::Description;
use fsm_core::diagnostic::{Diagnostic, Error, Source};
use fsm_core::testing::Example;
use fsm_core::{Place, Word};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use super::model::{File, VERSION};
use crate::definition::{Declared, Definition};
use crate::rule_budget::RuleBudget;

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

impl Outline<'_> {
    fn check_version(&self) -> Result<(), Diagnostic> {
        match (self.version, self.kind) {
            (Some(1..=VERSION), Some(_)) => Ok(()),
            (Some(version), Some(_)) => {
                let message = format!("the file has version {version}, and this release reads version {VERSION}");
                Err(Diagnostic::new(message).hint("update fsm"))
            }
            _ => Err(Diagnostic::new(
                "this JSON is no machine: it needs the fields \"version\" and \"kind\"",
            )),
        }
    }

    fn offset_of(&self, place: Place, source: &Source) -> usize {
        let part = match place {
            Place::Rule(number) => self.rules.get(number).copied(),
            Place::Start => self.start,
            Place::Finals => self.finals,
            _ => None,
        };
        part.map_or(0, |part| source.offset(part.get()))
    }
}

pub(crate) fn read(source: &Source) -> Result<Definition, Error> {
    let outline: Outline<'_> = parse(source)?;
    outline.check_version()?;

    let mut file: File = parse(source)?;
    let name = file.name.take();
    let tests = std::mem::take(&mut file.tests);
    let invariants = std::mem::take(&mut file.invariants);
    let description = Description::from(file);
    let machine = description
        .build()
        .map_err(|invalid| source.problems(&invalid, |place| outline.offset_of(place, source)))?;

    let mut definition = Definition::new(name.as_deref(), machine);
    definition.stated_acceptance = description.acceptance;
    definition.declared = Declared::AllSymbols;
    let locate = |part: &RawValue| source.locate(source.offset(part.get()));
    for (test, part) in tests.iter().zip(outline.tests) {
        definition.examples.push(Example {
            word: Word::from_symbols(&test.word),
            head: None,
            accept: test.accept,
            location: Some(locate(part)),
        });
    }
    let mut budget = RuleBudget::default();
    for (invariant, part) in invariants.iter().zip(outline.invariants) {
        definition.add_invariant(&invariant.state, &invariant.regex, locate(part), &mut budget)?;
    }
    Ok(definition)
}

fn parse<'s, T: Deserialize<'s>>(source: &'s Source) -> Result<T, Diagnostic> {
    serde_json::from_str(&source.text).map_err(|error| diagnose(source, &error))
}

fn diagnose(source: &Source, error: &serde_json::Error) -> Diagnostic {
    let offset = source.line_start(error.line()) + error.column().saturating_sub(1);
    let with_place = error.to_string();
    let message = match with_place.rsplit_once(" at line ") {
        Some((message, _)) => message,
        None => &with_place,
    };
    let diagnostic = source.at(offset, format!("in this JSON: {message}"));

    let rest = source.text.get(offset..).unwrap_or_default();
    if rest.starts_with(['“', '”']) {
        diagnostic.hint("JSON needs straight quotes")
    } else {
        diagnostic
    }
}
