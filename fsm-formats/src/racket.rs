//! Racket FSM files, which `fsm-racket` evaluates.

use fsm_core::diagnostic::{Error, Source};
use fsm_core::testing::{Claim, Example, TestResult};
use fsm_core::{Acceptance, Options, StateId};
pub(crate) use fsm_racket::editor::program as editor_program;
pub(crate) use fsm_racket::may_be_bare;

use crate::definition::Definition;

/// A Racket program, in terms of this crate's definitions.
pub(crate) struct Program(fsm_racket::Program);

fn imported(defined: fsm_racket::Definition) -> Definition {
    Definition {
        examples: defined.examples,
        ..Definition::new(Some(&defined.name), defined.machine)
    }
}

fn exported(definition: &Definition) -> fsm_racket::Definition {
    fsm_racket::Definition {
        name: definition.name.clone(),
        machine: definition.machine.clone(),
        examples: definition.examples.clone(),
    }
}

impl Program {
    pub fn read(source: Source, acceptance: Option<Acceptance>) -> Result<Program, Error> {
        fsm_racket::Program::read(source, acceptance).map(Program)
    }

    pub fn names(&self) -> Vec<String> {
        self.0.names()
    }

    pub fn machine(&self, name: &str) -> Option<Result<Definition, Error>> {
        self.0.machine(name).map(|found| found.map(imported))
    }

    pub fn checked_examples(&self, definition: &Definition) -> Vec<Example> {
        self.0.checked_examples(&exported(definition))
    }

    pub fn claims(&self, definition: &Definition) -> Vec<Claim> {
        self.0.claims(&exported(definition))
    }

    pub fn claim(&self, definition: &Definition, state: StateId, name: &str) -> Result<Claim, Error> {
        self.0.claim(&exported(definition), state, name)
    }

    pub fn test(&self, chosen: Option<Definition>, options: &Options) -> (Vec<TestResult>, Vec<Definition>) {
        let (results, definitions) = self.0.test(chosen.as_ref().map(exported), options);
        (results, definitions.into_iter().map(imported).collect())
    }
}
