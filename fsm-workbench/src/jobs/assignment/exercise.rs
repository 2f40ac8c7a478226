//! One exercise with its reference read.

use std::sync::Arc;

use fsm_core::diagnostic::{Diagnostic, Source};
use fsm_core::language::{Alphabet, Rubric};
use fsm_core::{Machine, Word};
use fsm_formats::{Outcome, TestOptions};

use super::file::Settings;
use super::references::References;
use super::values::Written;
use crate::error::Error;
use crate::front_end::Notices;
use crate::input::Input;
use crate::jobs::grade::submission::rubric;
use crate::operand::{FileLanguage, Language, Operand, overridden_acceptance};
use crate::options::Options;
use crate::subject::Subject;
use crate::symbols::refuse_if_unrelated;
use crate::typed_expression::TypedExpression;
use crate::words;

#[derive(Debug)]
pub(super) struct Exercise {
    pub settings: Settings,
    pub reference: Reference,
    /// Where the reference stands in the assignment.
    pub at: usize,
}

/// The right language, and the words by which answers are held to it.
#[derive(Clone, Debug)]
pub(super) struct Reference {
    pub machine: Arc<Machine>,
    /// Its name in its file.
    pub name: Option<String>,
    pub alphabet: Alphabet,
    /// The words of its own tests.
    tests: Vec<Word<'static>>,
    /// The text of an expression with `Σ`, where nothing says what that stands for.
    pub open_expression: Option<String>,
}

impl Settings {
    /// The options of the whole job, but for what the exercise sets.
    pub fn options(&self, of_the_job: &Options) -> Options {
        let mut options = of_the_job.clone();
        options.machine = self.machine.clone().or(options.machine);
        options.accept_by = self.accept_by.or(options.accept_by);
        options.compare_tapes = self
            .compare_tapes
            .as_ref()
            .map(|asked| asked.value)
            .or(options.compare_tapes);
        options.alphabet = self.alphabet.clone().map(|given| given.value).or(options.alphabet);
        options
    }

    /// The words of `accept` and `reject`, each with whether it must be accepted.
    pub fn words(&self, machine: &Machine) -> Vec<(Written<Word<'static>>, bool)> {
        let read = |text: &Written<String>| Written {
            value: words::parse(machine, &text.value).into_owned(),
            at: text.at,
        };
        let accepted = self.accept.iter().map(|text| (read(text), true));
        accepted
            .chain(self.reject.iter().map(|text| (read(text), false)))
            .collect()
    }

    fn symbols_of_words(&self, machine: &Machine) -> Alphabet {
        let words = self.words(machine);
        let is_input = |name: &&str| {
            let symbol = machine.symbol(name);
            symbol.is_none() || (symbol != machine.blank() && symbol != machine.left_marker())
        };
        Alphabet::assumed(words.iter().flat_map(|(word, _)| word.value.symbols()).filter(is_input))
    }
}

impl Exercise {
    pub fn read(
        settings: Settings,
        source: &Source,
        references: &References,
        options: &Options,
        notices: &mut Notices,
    ) -> Result<Exercise, Diagnostic> {
        let options = settings.options(options);
        let Written { value: text, at } = settings.reference.clone().expect("the file has no fault");
        let reference = match text.strip_prefix("re:") {
            Some(expression) => {
                Reference::of_expression(expression, &settings, &Alphabet::default(), &options, notices)
                    .map_err(|error| Diagnostic::new(error.to_string()))
            }
            None => Reference::of_file(&text, references, &settings, &options, notices),
        };
        let reference = reference.map_err(|fault| fault.located(Some(source.locate(at))))?;
        Ok(Exercise {
            settings,
            reference,
            at,
        })
    }

    pub fn points(&self) -> f64 {
        self.settings.points.unwrap_or(1.0)
    }
}

impl Reference {
    /// `of_the_class` has further symbols for `Σ` to stand for.
    pub fn of_expression(
        text: &str,
        settings: &Settings,
        of_the_class: &Alphabet,
        options: &Options,
        notices: &mut Notices,
    ) -> Result<Reference, Error> {
        let expression = TypedExpression::certain(text);
        let given = options.given_alphabet();
        let reading = expression.read(given.as_ref().unwrap_or(of_the_class))?;
        reading.warn_of_doubts(notices);
        if let Some(given) = &given {
            refuse_if_unrelated(given, &reading.alphabet())?;
            reading.warn_of_symbols_outside(given, "the alphabet given", notices);
        }

        let own = reading.alphabet().union(of_the_class);
        let alphabet = match &given {
            Some(given) => given.clone(),
            None => own.union(&settings.symbols_of_words(&reading.machine_over(&own)?)),
        };
        Ok(Reference {
            machine: Arc::new(reading.machine_over(&alphabet)?),
            name: None,
            alphabet,
            tests: Vec::new(),
            open_expression: (given.is_none() && reading.ranges_over_alphabet()).then(|| text.to_owned()),
        })
    }

    fn of_file(
        path: &str,
        references: &References,
        settings: &Settings,
        options: &Options,
        notices: &mut Notices,
    ) -> Result<Reference, Diagnostic> {
        let bytes = references.fetch(path).map_err(|reason| {
            Diagnostic::new(format!("cannot read the reference {path}: {reason}"))
                .hint("a path starts at the assignment's folder, and an expression needs re: before it")
        })?;
        let fault = |error: Error| match &error {
            Error::SeveralMachines { faults, .. } => {
                let several = &faults.diagnostics()[0].message;
                Diagnostic::new(format!("in the reference {path}: {several}")).hint("pick one with machine = \"NAME\"")
            }
            _ => Diagnostic::new(format!("in the reference {path}: {}", error.reason())),
        };
        let read = |options: &Options| Input::read_with(path, &bytes, options, Some(references.beside(path)));

        // `accept-by` is for the answers, if the reference states its own way.
        let mut options = options.clone();
        let mut input = read(&options).map_err(fault)?;
        if options.accept_by.is_some() {
            let subject = Subject::only_or_named(&input, options.machine.as_deref(), &options).map_err(fault)?;
            if overridden_acceptance(&subject.definition).is_some() {
                options.accept_by = None;
                input = read(&options).map_err(fault)?;
            }
        }
        let Language::File(file) = Language::of(Operand::File(&input), &options, notices).map_err(fault)? else {
            unreachable!("a file is no expression");
        };
        pass_own_tests(&input, &file, &options, notices)?;

        let machine = file.definition.machine.clone();
        let given = options.given_alphabet();
        if let Some(given) = &given {
            file.check_against(given, notices).map_err(fault)?;
        }
        Ok(Reference {
            alphabet: given.unwrap_or_else(|| file.alphabet.union(&settings.symbols_of_words(&machine))),
            machine,
            name: Some(file.definition.name),
            tests: file.test_words,
            open_expression: None,
        })
    }

    /// What each answer is held to.
    pub fn rubric(&self, settings: &Settings, options: &Options) -> Rubric<'_> {
        let mut rubric = rubric(&self.machine, &self.alphabet, options);
        let listed = settings.words(&self.machine).into_iter().map(|(word, _)| word.value);
        rubric.limits.examples = listed.chain(self.tests.iter().cloned()).collect();
        // So that no mend makes it nondeterministic.
        rubric.deterministic |= settings
            .require
            .as_ref()
            .is_some_and(|required| required.value.is_deterministic());
        rubric
    }
}

fn pass_own_tests(
    input: &Input,
    file: &FileLanguage,
    options: &Options,
    notices: &mut Notices,
) -> Result<(), Diagnostic> {
    let mut testing = TestOptions::default();
    testing.machine = Some(file.definition.name.clone());
    testing.run = options.for_running();
    let results = input.document().test(&testing);
    let results = results.map_err(|faults| Diagnostic::new(input.fault(faults).to_string()))?;

    let first_with = |outcome: Outcome| {
        let result = results.iter().find(|result| result.outcome == outcome)?;
        Some(Diagnostic::new(&result.message).located(result.location.clone()))
    };
    let label = &file.label;
    if let Some(failure) = first_with(Outcome::Failed) {
        let fault = Diagnostic::new(format!("the reference {label} fails its own test: {failure}"));
        return Err(fault.hint("fsm test shows why"));
    }
    if let Some(skipped) = first_with(Outcome::Skipped) {
        notices.warn(format!("a test of the reference {label} was skipped: {skipped}"));
    }
    Ok(())
}
