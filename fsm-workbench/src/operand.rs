//! What is compared or graded against: a file's machine, or a regular expression.

use std::sync::Arc;

use fsm_core::language::regex;
use fsm_core::{Machine, Word};
use fsm_formats::Definition;

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::Input;
use crate::options::Options;
use crate::subject::Subject;

/// A side of [`compare`](crate::compare), or the reference of [`grade`](crate::grade).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Operand<'a> {
    /// A file's only machine or, if it has several, the one that [`Options::machine`] names.
    File(&'a Input),
    /// The machine with this name in a file.
    Named(&'a Input, &'a str),
    /// A regular expression.
    Expression(&'a str),
}

/// An operand whose machine has been chosen.
pub(crate) enum Language {
    Machine {
        label: String,
        definition: Box<Definition>,
    },
    /// It becomes a machine only once the other side's alphabet is known.
    Expression(String),
}

impl Language {
    pub fn of(operand: Operand<'_>, options: &Options, notices: &mut Notices) -> Result<Language, Error> {
        let subject = match operand {
            Operand::Expression(text) => return Ok(Language::Expression(fsm_formats::normalize(text).into_owned())),
            Operand::File(input) => Subject::only_or_named(input, options.machine.as_deref())?,
            Operand::Named(input, name) => Subject::named(input, Some(name))?,
        };
        subject.warn(notices);

        let file = subject.input.name();
        let label = if subject.input.document().names().len() > 1 {
            format!("{} in {file}", subject.definition.name)
        } else {
            file.to_owned()
        };
        Ok(Language::Machine {
            label: Word::visible(&label).into_owned(),
            definition: Box::new(subject.definition),
        })
    }

    /// What reports call it.
    pub fn label(&self) -> &str {
        match self {
            Language::Machine { label, .. } => label,
            Language::Expression(text) => text,
        }
    }

    /// The machine's name in its file.
    pub fn machine_name(&self) -> Option<&str> {
        match self {
            Language::Machine { definition, .. } => Some(&definition.name),
            Language::Expression(_) => None,
        }
    }

    /// The machine, where an expression's `Σ` stands for these symbols too.
    pub fn machine(&self, alphabet: &[&str]) -> Result<Arc<Machine>, Error> {
        match self {
            Language::Machine { definition, .. } => Ok(definition.machine.clone()),
            Language::Expression(text) => regex(text, alphabet).map(Arc::new).map_err(|fault| Error::Expression {
                text: text.clone(),
                character: text[..fault.offset].chars().count() + 1,
                fault,
            }),
        }
    }
}
