//! The tests and invariants of a `.fsm` file. They are read once the machine is built, since they use its alphabet.

use fsm_core::diagnostic::{Diagnostic, Error, MOST_DIAGNOSTICS, Source};
use fsm_core::testing::Example;
use fsm_core::{Machine, Word};

use super::settings::{Key, Setting, Settings};
use super::tokens::{self, Token};
use crate::definition::Definition;
use crate::rule_budget::RuleBudget;

/// Add the tests and invariants among a machine's settings to its definition.
pub(super) fn attach(
    source: &Source,
    settings: &Settings<'_>,
    definition: &mut Definition,
    budget: &mut RuleBudget,
) -> Result<(), Error> {
    let mut errors = Vec::new();
    for setting in &settings.all {
        let attached = match setting.key {
            Key::Accept | Key::Reject => attach_tests(source, setting, definition),
            Key::Invariant => attach_invariant(source, setting, definition, budget),
            _ => continue,
        };
        if let Err(error) = attached {
            errors.push(error);
        }
        if errors.len() == MOST_DIAGNOSTICS {
            break;
        }
    }
    Error::check(errors)
}

fn attach_tests(source: &Source, setting: &Setting<'_>, definition: &mut Definition) -> Result<(), Diagnostic> {
    let tokens = tokens::split(source, setting.value)?;
    for spelling in tokens.split(Token::is_comma) {
        let Some(first) = spelling.first() else {
            continue;
        };
        definition.examples.push(Example {
            word: word(&definition.machine, spelling),
            head: None,
            accept: setting.key == Key::Accept,
            location: Some(source.locate(first.offset)),
        });
    }
    Ok(())
}

/// The word that some tokens spell. A name such as `eps` is the empty word unless the alphabet can spell it.
fn word(machine: &Machine, spelling: &[Token<'_>]) -> Word<'static> {
    let text = tokens::join(spelling);
    let word = machine.word(&text);
    let names_empty = matches!(spelling, [only] if only.means_empty()) && machine.symbol(&text).is_none();
    if names_empty && machine.foreign_symbols(&word).next().is_some() {
        return machine.word("").into_owned();
    }
    word.into_owned()
}

fn attach_invariant(
    source: &Source,
    setting: &Setting<'_>,
    definition: &mut Definition,
    budget: &mut RuleBudget,
) -> Result<(), Diagnostic> {
    let subject = tokens::split(source, setting.subject)?;
    let [state] = &subject[..] else {
        let error = source.about(setting.line, "an invariant is about one state");
        return Err(error.hint("write it like invariant S: (ab)*"));
    };
    let location = source.locate(source.offset(setting.line));
    definition.add_invariant(&state.text, setting.plain(), location, budget)
}
