//! Students' files: their marks, and the symbols that they read.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use fsm_core::Machine;
use fsm_core::language::{Alphabet, Grade, Rubric};
use fsm_core::positions::Positions;
use fsm_render::Row;

use super::second_look;
use crate::error::Error;
use crate::input::Input;
use crate::notice::Notice;
use crate::operand::{leaves_acceptance_open, overridden_acceptance};
use crate::options::Options;
use crate::subject::{Subject, expression_over};
use crate::symbols::untried;

/// What students type into JFLAP for the empty word, and so make a symbol of. It must not change the reference.
const TYPED_FOR_EMPTY: [&str; 4] = ["ε", "ϵ", "λ", "Λ"];

/// What is kept of a student's file.
#[derive(Clone)]
pub(crate) struct Submission {
    pub machine: Arc<Machine>,
    pub positions: Positions,
    pub alphabet: Alphabet,
    /// Whether it is a pushdown automaton whose file does not say how it accepts.
    leaves_acceptance_open: bool,
    /// For an expression with `Σ` whose file has no alphabet: the warning that says so.
    open_alphabet: Option<String>,
    pub warnings: Vec<String>,
}

impl Submission {
    /// The machine with this name in a file, or else its main one. The error is the reason that it is unreadable.
    pub fn read(input: Result<Input, Error>, name: Option<&str>, options: &Options) -> Result<Submission, String> {
        let input = input.map_err(|error| error.reason())?;
        let subject = Subject::only_or_named(&input, name, options).map_err(|error| error.reason())?;
        Ok(Submission::of(subject))
    }

    pub fn of(mut subject: Subject<'_>) -> Submission {
        let open_alphabet = subject.definition.take_open_alphabet_warning();
        let input = subject.input;
        let machine = subject.machine().clone();

        let mut warnings: Vec<String> = subject.warnings().iter().map(ToString::to_string).collect();
        warnings.extend(input.doubts().iter().flat_map(Notice::warnings));
        if let Some(stated) = overridden_acceptance(&subject.definition) {
            warnings.push(format!(
                "its own way to accept is {}, but it was marked by {}",
                stated.keyword(),
                machine.acceptance().keyword()
            ));
        }
        Submission {
            alphabet: input.document().alphabet(&subject.definition),
            leaves_acceptance_open: leaves_acceptance_open(&subject.definition),
            machine,
            positions: subject.definition.positions,
            open_alphabet: open_alphabet.map(|warning| warning.to_string()),
            warnings,
        }
    }

    /// The same where `Σ` stands for the exercise's symbols, as the student means it to.
    pub fn over(&self, rubric: &Rubric<'_>) -> Cow<'_, Submission> {
        let (Some(warning), Some(alphabet)) = (&self.open_alphabet, &rubric.limits.alphabet) else {
            return Cow::Borrowed(self);
        };
        let mut widened = self.clone();
        match expression_over(&self.machine, alphabet) {
            Some(machine) => widened.machine = Arc::new(machine),
            None => widened.warnings.push(warning.clone()),
        }
        Cow::Owned(widened)
    }

    /// Its mark and warnings, in a row without a name.
    pub fn marked(&self, rubric: &Rubric<'_>, options: &Options) -> Row {
        let mark = rubric.mark(&self.machine);
        let is_wrong = mark.grade == Grade::Wrong;
        let mut row = Row::new("", Ok(mark));
        row.warnings.clone_from(&self.warnings);

        // Any other kind of machine is tried on all that it reads, unless the alphabet is given.
        if let Some(alphabet) = &rubric.limits.alphabet
            && (self.machine.runs_on_tapes() || options.alphabet.is_some())
        {
            row.warnings
                .extend(untried(&self.alphabet, alphabet).map(|message| format!("it {message}")));
        }
        if is_wrong && self.leaves_acceptance_open {
            row.warnings
                .extend(second_look::with_another_acceptance(&self.machine, rubric));
        }
        row
    }
}

/// What each submission is held to, with the effort that the options give.
pub(crate) fn rubric<'m>(reference: &'m Machine, alphabet: &Alphabet, options: &Options) -> Rubric<'m> {
    let mut rubric = Rubric::new(reference);
    rubric.deterministic = options.deterministic;
    rubric.limits = options.for_searching(rubric.limits);
    rubric.limits.alphabet = Some(alphabet.clone());
    rubric
}

/// The symbols that at least half of these submissions' alphabets have.
pub(crate) fn read_by_half(class: &[&Alphabet]) -> Alphabet {
    let mut readers: BTreeMap<&str, usize> = BTreeMap::new();
    for symbol in class.iter().flat_map(|alphabet| alphabet.symbols()) {
        *readers.entry(symbol).or_default() += 1;
    }
    readers.retain(|symbol, count| 2 * *count >= class.len() && !TYPED_FOR_EMPTY.contains(symbol));
    Alphabet::assumed(readers.keys())
}

pub(super) fn read_by_any(class: &[&Alphabet]) -> Alphabet {
    Alphabet::assumed(
        class
            .iter()
            .flat_map(|alphabet| alphabet.symbols().chain(alphabet.doubtful())),
    )
}
