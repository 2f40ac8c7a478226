//! What is compared or graded against: a file's machine, or a regular expression.

use std::sync::Arc;

use fsm_core::language::Alphabet;
use fsm_core::{Acceptance, Kind, Machine, Word};
use fsm_formats::Definition;

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::Input;
use crate::notice::Notice;
use crate::options::Options;
use crate::subject::Subject;
use crate::symbols::{refuse_if_unrelated, untried};
use crate::typed_expression::TypedExpression;

/// A side of [`compare`](crate::compare), or the reference of [`grade`](crate::grade).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Operand<'a> {
    /// A file's only machine or, if it has several, the one that [`Options::machine`] names.
    File(&'a Input),
    /// The machine with this name in a file.
    Named(&'a Input, &'a str),
    /// A regular expression, in any usual notation.
    Expression(&'a str),
    /// Text that names no file. It is read as an expression, unless it looks more like a mistyped name.
    NoSuchFile(&'a str),
}

/// An operand whose machine has been chosen.
pub(crate) enum Language {
    File(Box<FileLanguage>),
    /// It becomes a machine only once the other side's alphabet is known.
    Expression(TypedExpression),
}

#[derive(Debug)]
pub(crate) struct FileLanguage {
    pub label: String,
    pub definition: Definition,
    pub alphabet: Alphabet,
    pub test_words: Vec<Word<'static>>,
}

impl FileLanguage {
    /// Hold a reference to the alphabet that was given for it.
    pub fn check_against(&self, given: &Alphabet, notices: &mut Notices) -> Result<(), Error> {
        refuse_if_unrelated(given, &self.alphabet)?;
        if let Some(message) = untried(&self.alphabet, given) {
            notices.warn(format!("{} {message}", self.label));
        }
        Ok(())
    }
}

impl Language {
    pub fn of(operand: Operand<'_>, options: &Options, notices: &mut Notices) -> Result<Language, Error> {
        let subject = match operand {
            Operand::Expression(text) => return Ok(Language::Expression(TypedExpression::certain(text))),
            Operand::NoSuchFile(text) => return Ok(Language::Expression(TypedExpression::presumed(text)?)),
            Operand::File(input) => Subject::only_or_named(input, options.machine.as_deref(), options)?,
            Operand::Named(input, name) => Subject::named(input, Some(name), options)?,
        };
        subject.warn(notices);

        let document = subject.input.document();
        let file = subject.input.name();
        let label = if document.names().len() > 1 {
            format!("{} in {file}", subject.definition.name)
        } else {
            file.to_owned()
        };
        Ok(Language::File(Box::new(FileLanguage {
            label: Word::visible(&label).into_owned(),
            alphabet: document.alphabet(&subject.definition),
            test_words: document.test_words(&subject.definition),
            definition: subject.definition,
        })))
    }

    pub fn file(&self) -> Option<&FileLanguage> {
        match self {
            Language::File(file) => Some(file),
            Language::Expression(_) => None,
        }
    }

    /// What reports call it.
    pub fn label(&self) -> &str {
        match self {
            Language::File(file) => &file.label,
            Language::Expression(expression) => expression.label(),
        }
    }

    /// Whether it is a pushdown automaton whose file leaves open how it accepts.
    pub fn leaves_acceptance_open(&self) -> bool {
        self.file().is_some_and(|file| leaves_acceptance_open(&file.definition))
    }

    /// Undo [`Options::accept_by`], if the file says how its machine accepts.
    pub fn keep_stated_acceptance(&mut self, notices: &mut Notices) {
        let Language::File(file) = self else { return };
        if let Some(stated) = overridden_acceptance(&file.definition) {
            file.definition.machine = Arc::new(Machine::clone(&file.definition.machine).accepting_by(stated));
            let message = format!("{} keeps its own way to accept, {}", file.label, stated.keyword());
            notices.add(Notice::Note(message));
        }
    }
}

/// Whether a machine is a pushdown automaton whose file does not say how it accepts.
pub(crate) fn leaves_acceptance_open(definition: &Definition) -> bool {
    let machine = &definition.machine;
    machine.kind() == Kind::Pushdown && machine.grammar().is_none() && definition.stated_acceptance.is_none()
}

/// The way to accept that a file states, if its machine was read with another.
pub(crate) fn overridden_acceptance(definition: &Definition) -> Option<Acceptance> {
    let machine = &definition.machine;
    definition
        .stated_acceptance
        .filter(|&stated| machine.kind() == Kind::Pushdown && stated != machine.acceptance())
}
