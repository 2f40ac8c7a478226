//! When the tape that a Turing machine leaves is its result, and whether two machines leave the same.
//!
//! The head's position and the blanks around a tape never count. Tapes count from the start if that is asked for, or if
//! the reference has no accept state. Machines from JFLAP always have one, so tapes also turn out to count once a
//! machine has accepted every word and written results: nobody builds a machine just to accept all words.

use super::acceptor::{Answer, Cells};
use super::alphabet::Alphabet;
use super::outcome::WrongTape;
use super::question::Question;
use crate::{Machine, Word};

/// What the tapes that a machine has left say about it.
#[derive(Default)]
struct Signs {
    first_tape: Option<Cells>,
    tapes_vary: bool,
    changes_input: bool,
    leaves_marks: bool,
}

impl Signs {
    fn note(&mut self, word: &Word<'_>, tape: &Cells, alphabet: &Alphabet) {
        let is_mark = |name: &String| !alphabet.contains(name) && !alphabet.has_one_named_like(name);
        self.tapes_vary |= self.first_tape.get_or_insert_with(|| tape.clone()) != tape;
        self.changes_input |= !tape.iter().map(Option::as_deref).eq(word.symbols().map(Some));
        self.leaves_marks |= tape.iter().flatten().any(is_mark);
    }

    /// A machine that only passes over its input, erases it or crosses it out may be meant to accept all words.
    fn show_results(&self) -> bool {
        self.tapes_vary && self.changes_input && !self.leaves_marks
    }
}

/// A difference of tapes that could be judged only after all words.
pub(super) enum LateDifference {
    Sure(Box<WrongTape>),
    Doubtful(Word<'static>),
}

pub(super) struct TapeJudge<'a> {
    machines: [&'a Machine; 2],
    alphabet: &'a Alphabet,
    /// Whether the second machine is a reference.
    is_for_a_grade: bool,
    /// Whether tapes are known to be the results.
    pub count: bool,
    has_rejected: bool,
    signs: [Signs; 2],
    /// The first difference while tapes were not known to count.
    first_difference: Option<WrongTape>,
    /// The first word on which the expected tape was in doubt, and was not the one found.
    first_doubt: Option<Word<'static>>,
    /// Whether the second machine has a choice, and so perhaps several results.
    has_choice: bool,
    has_finished: bool,
}

impl<'a> TapeJudge<'a> {
    pub fn new(question: &Question<'a>) -> Self {
        let [first, second] = question.machines;
        let only_halt = !second.is_recognizer() && (question.is_for_a_grade() || !first.is_recognizer());
        TapeJudge {
            machines: question.machines,
            alphabet: question.alphabet,
            is_for_a_grade: question.is_for_a_grade(),
            count: only_halt || (question.limits.compare_tapes && second.runs_on_tapes()),
            has_rejected: false,
            signs: Default::default(),
            first_difference: None,
            first_doubt: None,
            has_choice: second.runs_on_tapes() && second.nondeterministic_rule().is_some(),
            has_finished: false,
        }
    }

    /// The verdicts as far as they are to be compared. `None` if one is missing.
    pub fn verdicts(&mut self, word: &Word<'_>, [first, second]: [&Answer; 2]) -> Option<[bool; 2]> {
        let expected = second.accepts?;
        // A machine that computes may well refuse the empty word.
        self.has_rejected |= !expected && !word.is_empty();

        let [submission, reference] = self.machines;
        if !self.count || !self.is_for_a_grade {
            return Some([first.accepts?, expected]);
        }
        let cannot_refuse = !expected && reference.is_recognizer() && !submission.is_recognizer();
        if cannot_refuse || self.is_stuck(second) {
            return Some([expected; 2]);
        }
        let halting_is_enough = expected && !reference.is_recognizer() && !first.halts.is_empty();
        Some([first.accepts? || halting_is_enough, expected])
    }

    /// Whether a reference that only computes has stopped short of its halting states. The word is then no input for it.
    fn is_stuck(&self, answer: &Answer) -> bool {
        let reference = self.machines[1];
        let mut states = answer.halts.iter().map(|halt| halt.configuration.state());
        let can_finish = self.is_for_a_grade && !reference.is_recognizer() && reference.finals().next().is_some();
        can_finish && !answer.halts.is_empty() && !states.any(|state| reference.is_final(state))
    }

    /// Whether tapes count, or may yet turn out to.
    pub fn may_count(&self) -> bool {
        self.count || (!self.has_rejected && self.machines.iter().all(|machine| machine.runs_on_tapes()))
    }

    /// Compare the tapes on a word that both accept. Returns a difference if it is known to count.
    pub fn compare(&mut self, word: &Word<'static>, tapes: &[Vec<Cells>; 2], second: &Answer) -> Option<WrongTape> {
        for (signs, tapes) in self.signs.iter_mut().zip(tapes) {
            tapes.iter().for_each(|tape| signs.note(word, tape, self.alphabet));
        }
        let is_stuck = self.is_stuck(second);
        self.has_finished |= !is_stuck;

        let [found, expected] = tapes;
        let found = found.iter().find(|tape| !expected.contains(tape))?;
        let wrong = WrongTape {
            word: word.clone(),
            expected: spelled(expected.first()?, self.machines[1]),
            found: spelled(found, self.machines[0]),
        };
        if is_stuck || self.has_choice {
            self.first_doubt.get_or_insert(wrong.word);
        } else if self.count {
            return Some(wrong);
        } else {
            self.first_difference.get_or_insert(wrong);
        }
        None
    }

    /// What the words so far have shown, besides the differences that [`compare`](Self::compare) returned.
    pub fn late_difference(&self) -> Option<LateDifference> {
        if !self.may_count() {
            return None;
        }
        let Some(wrong) = self.first_difference.clone() else {
            let doubt = self
                .first_doubt
                .clone()
                .filter(|_| self.has_choice || !self.has_finished);
            return doubt.map(LateDifference::Doubtful);
        };
        let computes = |side: usize| !self.machines[side].is_recognizer() || self.signs[side].show_results();
        Some(match computes(1) || (!self.is_for_a_grade && computes(0)) {
            true => LateDifference::Sure(Box::new(wrong)),
            false => LateDifference::Doubtful(wrong.word),
        })
    }
}

fn spelled(tape: &Cells, machine: &Machine) -> Word<'static> {
    let blank = machine.blank().map(|blank| machine.symbol_name(blank));
    Word::from_symbols(tape.iter().filter_map(|cell| cell.as_deref().or(blank)))
}
