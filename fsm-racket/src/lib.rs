//! Racket FSM files: a reader, and an evaluator for the pure list subset of Racket that such courses use.
//!
//! A definition is evaluated when it is first needed, so a form that is not supported spoils only what depends on it.
//! No function reaches a file, the network or a process, and every evaluation is bounded in steps, depth and memory.

mod builtins;
mod checks;
mod closures;
mod definitions;
pub mod editor;
mod eval;
mod forms;
mod heap;
mod interpreter;
mod invariants;
mod loops;
mod machines;
mod number;
mod observers;
mod patterns;
mod reader;
mod survey;

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use checks::Checked;
use fsm_core::{Acceptance, Options};
use heap::{Heap, Value};
use interpreter::{Eval, Interpreter, TOP};
use invariants::Attachment;
pub use reader::may_be_bare;
use survey::{Form, Survey};

use fsm_core::diagnostic::Error;
use fsm_core::diagnostic::Source;
use fsm_core::testing::Example;
use fsm_core::testing::{Outcome, TestResult};

/// A machine that a program defines.
#[derive(Clone, Debug)]
pub struct Definition {
    /// Its name in the program.
    pub name: String,
    /// The machine.
    pub machine: Arc<fsm_core::Machine>,
    /// The words that its constructor was told to accept and reject.
    pub examples: Vec<Example>,
}

pub struct Program {
    /// Shared with the invariants that are handed out.
    interpreter: Arc<Mutex<Interpreter>>,
    survey: Survey,
    attachments: OnceLock<Vec<Attachment>>,
}

fn lock(interpreter: &Mutex<Interpreter>) -> MutexGuard<'_, Interpreter> {
    interpreter.lock().unwrap_or_else(PoisonError::into_inner)
}

fn definition(this: &mut Interpreter, name: u32) -> Eval<Option<Definition>> {
    let made = this.lookup(name, TOP).map(|value| this.made(value).ok())?;
    Ok(made.map(|made| Definition {
        examples: made.examples.to_vec(),
        name: this.heap.name(name).to_owned(),
        machine: made.machine,
    }))
}

fn run_tests(this: &mut Interpreter, forms: impl Iterator<Item = Form>) -> Vec<Checked> {
    // Tests inside a definition run when their own form does, not when the definition happens to be needed.
    this.checks.done.clear();
    for form in forms {
        (this.at, this.checks.last_run) = (form.at, None);
        if let Err(fault) = this.briefly(|this| this.eval(form.expression, TOP).map(drop)) {
            this.skip(form.at, &fault);
        }
    }
    std::mem::take(&mut this.checks.done)
}

impl Program {
    pub fn read(source: Source, acceptance: Option<Acceptance>) -> Result<Program, Error> {
        let mut heap = Heap::new();
        let forms =
            reader::read(&mut heap, &source.text, true).map_err(|(offset, message)| source.at(offset, message))?;
        let mut interpreter = Interpreter::new(source, heap, acceptance);
        let survey = Survey::new(&mut interpreter, forms);
        Ok(Program {
            interpreter: Arc::new(Mutex::new(interpreter)),
            survey,
            attachments: OnceLock::new(),
        })
    }

    fn begin(&self, options: &Options) -> MutexGuard<'_, Interpreter> {
        let mut this = lock(&self.interpreter);
        this.begin(options);
        this
    }

    /// The definitions that are machines, or that should be and cannot be evaluated.
    pub fn names(&self) -> Vec<String> {
        let mut this = self.begin(&Options::default());
        let mut names: Vec<u32> = self.survey.candidates.iter().map(|candidate| candidate.0).collect();
        names.retain(|&name| matches!(this.lookup(name, TOP), Ok(Value::Machine(_)) | Err(_)));
        names.into_iter().map(|name| this.heap.name(name).to_owned()).collect()
    }

    pub fn machine(&self, name: &str) -> Option<Result<Definition, Error>> {
        let this = &mut *self.begin(&Options::default());
        let name = this.heap.find(name).filter(|name| this.globals.contains_key(name))?;
        definition(this, name)
            .map_err(|fault| Error::clone(&fault.error))
            .transpose()
    }

    /// The tests that name a machine.
    fn tests_of(&self, this: &Interpreter, definition: &Definition) -> Vec<Form> {
        let name = this.heap.find(&definition.name);
        let names_it =
            |form: &&Form| name.is_some_and(|name| survey::mentions(&this.heap, form.expression).contains(&name));
        self.survey.tests.iter().filter(names_it).copied().collect()
    }

    /// The words and verdicts that the file's checks state for a machine.
    pub fn checked_examples(&self, definition: &Definition) -> Vec<Example> {
        let this = &mut *self.begin(&Options::default());
        // Only the words are wanted, so a machine that runs long is not waited for.
        this.options.max_steps = 100_000;
        let forms = self.tests_of(this, definition);
        let is_about_it = |checked: &Checked| {
            checked
                .machine
                .as_ref()
                .is_some_and(|ran| Arc::ptr_eq(ran, &definition.machine))
        };
        run_tests(this, forms.into_iter())
            .into_iter()
            .filter(is_about_it)
            .filter_map(|checked| checked.example)
            .collect()
    }

    /// The results of the file's checks, and the machines whose own examples and invariants are still to be tested.
    pub fn test(&self, chosen: Option<Definition>, options: &Options) -> (Vec<TestResult>, Vec<Definition>) {
        let this = &mut *self.begin(options);
        let (mut results, mut definitions) = (Vec::new(), Vec::from_iter(chosen.clone()));
        for &(name, form) in self.survey.candidates.iter().filter(|_| chosen.is_none()) {
            let fault = match definition(this, name) {
                Ok(found) => {
                    definitions.extend(found);
                    continue;
                }
                Err(fault) => fault,
            };
            let (outcome, what) = if fault.is_invalid_machine {
                (Outcome::Failed, "is not a valid machine")
            } else {
                (Outcome::Skipped, "cannot be evaluated")
            };
            let message = format!("{} {what}: {}", this.heap.name(name), fault.error.diagnostics()[0]);
            results.push(TestResult::new(
                outcome,
                message,
                Some(this.source.locate(form.at as usize)),
            ));
        }
        let mut done = run_tests(this, self.survey.tests.iter().copied());
        if let Some(chosen) = &chosen {
            let lines: Vec<usize> = self
                .tests_of(this, chosen)
                .iter()
                .map(|form| this.source.locate(form.at as usize).line)
                .collect();
            done.retain(|checked| match &checked.machine {
                Some(ran) => Arc::ptr_eq(ran, &chosen.machine),
                None => checked
                    .result
                    .location
                    .as_ref()
                    .is_some_and(|location| lines.binary_search(&location.line).is_ok()),
            });
        }
        for attachment in self
            .attachments(this)
            .iter()
            .filter(|attachment| chosen.as_ref().is_none_or(|only| attachment.is_for(only)))
        {
            attachment
                .faults
                .iter()
                .for_each(|fault| this.skip(attachment.at, fault));
        }
        results.extend(
            done.into_iter()
                .chain(this.checks.done.drain(..))
                .map(|checked| checked.result),
        );
        (results, definitions)
    }
}
