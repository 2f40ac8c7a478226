//! Racket FSM files, which `fsm-racket` evaluates.

use fsm_core::diagnostic::{Error, Source};
use fsm_core::testing::{Claim, Example, TestResult};
use fsm_core::{Acceptance, Options, StateId};
use fsm_racket::NamedMachine;
pub(crate) use fsm_racket::{editor_program, may_be_bare};

use crate::definition::{Declared, Definition};

/// A [`fsm_racket::Program`] that speaks of this crate's definitions. Its methods are documented there.
pub(crate) struct Program {
    inner: fsm_racket::Program,
}

impl Program {
    pub fn read(source: Source, acceptance: Option<Acceptance>) -> Result<Program, Error> {
        let inner = fsm_racket::Program::read(source, acceptance)?;
        Ok(Program { inner })
    }

    pub fn names(&self) -> Vec<String> {
        self.inner.machine_names()
    }

    pub fn machine(&self, name: &str) -> Option<Result<Definition, Error>> {
        Some(self.inner.machine(name)?.map(to_definition))
    }

    pub fn checked_examples(&self, definition: &Definition) -> Vec<Example> {
        self.inner.checked_examples(&to_named_machine(definition))
    }

    pub fn claims(&self, definition: &Definition) -> Vec<Claim> {
        self.inner.claims(&to_named_machine(definition))
    }

    pub fn claim(&self, definition: &Definition, state: StateId, name: &str) -> Result<Claim, Error> {
        self.inner.claim(&to_named_machine(definition), state, name)
    }

    /// The results of the file's checks, and the machines whose own examples and invariants are still to be tested.
    pub fn test(&self, chosen: Option<Definition>, options: &Options) -> (Vec<TestResult>, Vec<Definition>) {
        let chosen = chosen.as_ref().map(to_named_machine);
        let run = self.inner.test(chosen.as_ref(), options);
        (run.results, run.machines.into_iter().map(to_definition).collect())
    }
}

fn to_definition(named: NamedMachine) -> Definition {
    Definition {
        examples: named.examples,
        stated_acceptance: Some(Acceptance::Both),
        declared: Declared::AllSymbols,
        ..Definition::new(Some(&named.name), named.machine)
    }
}

fn to_named_machine(definition: &Definition) -> NamedMachine {
    let machine = definition.machine.clone();
    NamedMachine::new(definition.name.clone(), machine, definition.examples.clone())
}
