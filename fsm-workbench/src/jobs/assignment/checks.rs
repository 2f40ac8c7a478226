//! Whether an exercise can be answered at all: its reference must pass its words and its requirements.

use fsm_core::construct::{Construction, WorkBudget, make};
use fsm_core::diagnostic::{Diagnostic, Source};
use fsm_core::language::tape_for;
use fsm_core::{Machine, Runner, Verdict, Word};

use super::exercise::Exercise;
use super::requirement::{Required, counted_states, what_it_is};
use super::values::Written;
use crate::options::Options;

/// The symbols of a word that a fault quotes.
const QUOTED: usize = 40;

pub(super) fn faults(exercise: &Exercise, source: &Source, options: &Options) -> Vec<Diagnostic> {
    let checker = Checker {
        exercise,
        machine: &exercise.reference.machine,
        source,
    };
    let words = exercise.settings.words(checker.machine);
    let mut faults: Vec<Diagnostic> = words
        .iter()
        .filter_map(|(word, must_accept)| checker.word(word, *must_accept, options))
        .collect();
    faults.extend(checker.kind().or_else(|| checker.states()));
    faults.extend(checker.tapes());
    faults
}

struct Checker<'c> {
    exercise: &'c Exercise,
    machine: &'c Machine,
    source: &'c Source,
}

impl Checker<'_> {
    fn word(&self, word: &Written<Word<'_>>, must_accept: bool, options: &Options) -> Option<Diagnostic> {
        let shown = word.value.shortened(QUOTED);
        let fault = |message: String| Some(self.source.at(word.at, message));
        let alphabet = &self.exercise.reference.alphabet;
        if let Some(symbol) = word.value.symbols().find(|symbol| !alphabet.contains(symbol)) {
            return fault(format!(
                "{shown} has {symbol}, which is not in the alphabet: {alphabet}"
            ));
        }

        let (tape, run) = tape_for(self.machine, &word.value, &options.for_running());
        match Runner::new(self.machine, run).apply(&tape) {
            Ok(Verdict::Accept | Verdict::Halt) if must_accept => None,
            Ok(Verdict::Accept | Verdict::Halt) => {
                fault(format!("the reference accepts {shown}, which is listed under reject"))
            }
            Ok(Verdict::Reject) if must_accept => {
                fault(format!("the reference rejects {shown}, which is listed under accept"))
            }
            Ok(Verdict::Reject) => None,
            _ => fault(format!("the reference gives no verdict on {shown} within its budget")),
        }
    }

    /// A reference may be of another kind than the answers, as an expression is for a DFA. If it is of theirs, it must
    /// pass as one of them.
    fn kind(&self) -> Option<Diagnostic> {
        let Written { value: required, at } = self.exercise.settings.require.clone()?;
        if !required.can_match(self.machine) {
            let message = format!(
                "the reference is {}, and its language may not be that of {}",
                what_it_is(self.machine),
                required.in_words()
            );
            return Some(self.source.at(at, message));
        }
        let unmet = required
            .unmet_by(self.machine)
            .filter(|_| required.admits(self.machine))?;
        let fault = self
            .source
            .at(at, format!("the reference fails this requirement: {unmet}"));
        Some(match required {
            Required::Dfa => fault.hint("fsm make dfa gives a DFA for it"),
            _ => fault,
        })
    }

    fn states(&self) -> Option<Diagnostic> {
        let Written { value: most, at } = self.exercise.settings.max_states.clone()?;
        let required = self.exercise.settings.require.as_ref().map(|required| required.value);
        let fault = |message: String| Some(self.source.at(at, message));
        if let Some(required) = required.filter(|required| !required.has_states()) {
            return fault(format!("{} has no states to count", required.in_words()));
        }

        let is_like_an_answer = match required {
            Some(required) => required.admits(self.machine),
            None => Required::of(self.machine).has_states(),
        };
        let states = counted_states(self.machine);
        if is_like_an_answer && states > most {
            return fault(format!("the reference itself has {states} states, more than {most}"));
        }
        let fewest = required
            .filter(|&required| required == Required::Dfa)
            .and_then(|_| self.fewest_states())?;
        (fewest > most).then(|| {
            self.source.at(
                at,
                format!("a DFA for this language needs {fewest} states, more than {most}"),
            )
        })
    }

    /// A DFA may leave out its dead state, unless that is its only one.
    fn fewest_states(&self) -> Option<usize> {
        let minimal = make(Construction::Minimal, &[self.machine], &mut WorkBudget::default()).ok()?;
        let dead = minimal.useless_states().len();
        Some((minimal.states().len() - dead).max(1))
    }

    fn tapes(&self) -> Option<Diagnostic> {
        let asked = self
            .exercise
            .settings
            .compare_tapes
            .as_ref()
            .filter(|asked| asked.value)?;
        let message = format!("the reference is {}, which leaves no tape", what_it_is(self.machine));
        (Required::of(self.machine) != Required::Turing).then(|| self.source.at(asked.at, message))
    }
}
