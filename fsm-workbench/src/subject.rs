//! Choosing the machine that a job is about.

use std::path::Path;
use std::sync::Arc;

use fsm_core::language::{Alphabet, Expression};
use fsm_core::{Kind, Machine};
use fsm_formats::{Definition, Diagnostic};

use crate::error::Error;
use crate::front_end::Notices;
use crate::grammar;
use crate::input::Input;
use crate::options::Options;

/// What `fsm-formats` calls a machine that its file does not name.
const UNNAMED: &str = "M";

/// One machine, with the file that it is from.
pub(crate) struct Subject<'a> {
    pub input: &'a Input,
    pub definition: Definition,
}

impl<'a> Subject<'a> {
    /// The machine that the options name, or else the only one. Its warnings become notices.
    pub fn of(input: &'a Input, options: &Options, notices: &mut Notices) -> Result<Self, Error> {
        let subject = Subject::named(input, options.machine.as_deref(), options)?;
        subject.warn(notices);
        if subject.machine().grammar().is_some() {
            grammar::settings::warn_of_unused(options, notices);
        }
        Ok(subject)
    }

    /// The machine with this name or, without a name, the only one.
    pub fn named(input: &'a Input, name: Option<&str>, options: &Options) -> Result<Self, Error> {
        let document = input.document();
        match document.machine(name.map(fsm_formats::normalize).as_deref()) {
            Ok(definition) => Ok(Subject {
                input,
                definition: over_given_alphabet(accepting_as_told(definition, options), options),
            }),
            Err(faults) if name.is_none() && document.names().len() > 1 => Err(Error::SeveralMachines {
                name: input.name().to_owned(),
                faults,
            }),
            Err(faults) => Err(input.fault(faults)),
        }
    }

    /// The machine with this name, or else the main one, whatever it is called. One name can so serve many files.
    pub fn only_or_named(input: &'a Input, name: Option<&str>, options: &Options) -> Result<Self, Error> {
        let document = input.document();
        let is_listed = |name: &str| document.names().iter().any(|own| *own == fsm_formats::normalize(name));
        Subject::named(
            input,
            name.filter(|name| is_listed(name) || document.main_name().is_none()),
            options,
        )
    }

    pub fn machine(&self) -> &Arc<Machine> {
        &self.definition.machine
    }

    /// What is doubtful about the file and about the machine.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        [self.input.document().warnings(), &self.definition.warnings].concat()
    }

    pub fn warn(&self, notices: &mut Notices) {
        notices.warn_about(self.input.name(), &self.warnings());
        self.input.warn_of_doubts(notices);
    }

    /// The machine's name, or its file's if it has none. It never holds a folder, since pages are passed on.
    pub fn title(&self) -> String {
        if self.input.is_expression() {
            return self.input.name().to_owned();
        }
        if self.definition.name != UNNAMED {
            return self.definition.name.clone();
        }
        match Path::new(self.input.name()).file_name() {
            Some(file) => file.to_string_lossy().into_owned(),
            None => self.input.name().to_owned(),
        }
    }
}

/// The file may have been read before the option was set.
fn accepting_as_told(mut definition: Definition, options: &Options) -> Definition {
    if let Some(way) = options.accept_by
        && definition.machine.kind() == Kind::Pushdown
        && definition.machine.acceptance() != way
    {
        definition.machine = Arc::new(Machine::clone(&definition.machine).accepting_by(way));
    }
    definition
}

/// The alphabet in the options is what `Σ` stands for in a file that has no more symbols than its expression.
fn over_given_alphabet(mut definition: Definition, options: &Options) -> Definition {
    let given = options.given_alphabet();
    if let Some(machine) = given.and_then(|given| expression_over(&definition.machine, &given)) {
        definition.machine = Arc::new(machine);
        definition.take_open_alphabet_warning();
    }
    definition
}

/// The machine of an expression that has no more symbols than its own, with `Σ` standing for these too.
pub(crate) fn expression_over(machine: &Machine, given: &Alphabet) -> Option<Machine> {
    let pattern = machine.pattern()?;
    let own: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();
    let expression = Expression::read(pattern.text(), &own).ok()?;
    // The text may be in a notation, such as JFLAP's, that reads otherwise.
    let is_same = expression.standard(&own).ok()? == pattern.standard_text();
    let is_open = expression.ranges_over_alphabet() && expression.symbols().count() == own.len();
    let symbols: Vec<&str> = given.symbols().collect();
    (is_same && is_open).then(|| expression.machine(&symbols).ok())?
}
