//! When the tape that a Turing machine leaves is its result, and whether two machines leave the same.
//!
//! The head's position and the blanks around a tape never count. Unless the limits say whether tapes count, they do from
//! the start if the reference has no accept state. Machines from JFLAP always have one, so tapes also turn out to count
//! once a machine has accepted every word and written results: nobody builds a machine just to accept all words. One
//! that writes results and also rejects words may be either kind, so another tape is then in doubt.

use super::acceptor::{Answer, Cells};
use super::alphabet::Alphabet;
use super::outcome::{Caveat, WrongTape};
use super::question::Question;
use super::signs::Signs;
use crate::{Machine, Word};

/// What could be judged only after all words.
pub(super) enum LateFinding {
    WrongTape(Box<WrongTape>),
    DoubtfulTape(Box<WrongTape>),
    /// A doubt about the words that were not compared, with the first of them.
    Skipped(Word<'static>, Caveat),
}

pub(super) struct TapeJudge<'a> {
    machines: [&'a Machine; 2],
    alphabet: &'a Alphabet,
    /// Whether the second machine is a reference.
    is_for_a_grade: bool,
    /// Whether tapes are known to be the results.
    pub count: bool,
    /// Whether the signs are to tell if they are.
    goes_by_signs: bool,
    /// Whether the words that the reference rejects are skipped, since the submission has no way to reject them.
    pub skips_rejected: bool,
    has_rejected: bool,
    signs: [Signs; 2],
    /// The first difference that was not known to count.
    first_difference: Option<WrongTape>,
    first_skipped: Option<Word<'static>>,
    /// Whether the second machine has a choice, and so perhaps several results.
    has_choice: bool,
    has_compared: bool,
}

impl<'a> TapeJudge<'a> {
    pub fn new(question: &Question<'a>) -> Self {
        let [first, second] = question.machines;
        let is_for_a_grade = question.is_for_a_grade();
        let asked = question.limits.compare_tapes;
        let only_halt = !second.is_recognizer() && (is_for_a_grade || !first.is_recognizer());
        let count = second.runs_on_tapes() && asked.unwrap_or(only_halt);
        let goes_by_signs =
            asked.is_none() && !count && second.runs_on_tapes() && (is_for_a_grade || first.runs_on_tapes());
        let cannot_reject = is_for_a_grade && second.is_recognizer() && !first.is_recognizer();
        TapeJudge {
            machines: question.machines,
            alphabet: question.alphabet,
            is_for_a_grade,
            count,
            goes_by_signs,
            skips_rejected: cannot_reject && (count || goes_by_signs),
            has_rejected: false,
            signs: Default::default(),
            first_difference: None,
            first_skipped: None,
            has_choice: second.runs_on_tapes() && second.nondeterministic_rule().is_some(),
            has_compared: false,
        }
    }

    /// Take note of the second machine's answer, and say whether the word is no input and so not to be compared.
    pub fn skips(&mut self, word: &Word<'static>, second: &Answer) -> bool {
        let is_rejected = second.accepts == Some(false);
        // A machine that computes may well refuse the empty word.
        self.has_rejected |= is_rejected && !word.is_empty();
        let skips = (is_rejected && self.skips_rejected) || (second.accepts.is_some() && self.is_stuck(second));
        if skips {
            self.first_skipped.get_or_insert_with(|| word.clone());
        }
        skips
    }

    /// Whether a reference that only computes has stopped short of its halting states.
    fn is_stuck(&self, answer: &Answer) -> bool {
        let reference = self.machines[1];
        let mut states = answer.halts.iter().map(|halt| halt.configuration.state());
        let can_finish = self.is_for_a_grade && !reference.is_recognizer() && reference.finals().next().is_some();
        can_finish && !answer.halts.is_empty() && !states.any(|state| reference.is_final(state))
    }

    /// The verdicts as they are to be compared. `None` if one is missing.
    pub fn verdicts(&mut self, [first, second]: [&Answer; 2]) -> Option<[bool; 2]> {
        let expected = second.accepts?;
        let only_halts = self.is_for_a_grade && !self.machines[1].is_recognizer();
        let found = first.accepts? || (expected && only_halts && !first.halts.is_empty());
        self.has_compared = true;
        Some([found, expected])
    }

    /// The sides whose signs tell what the machines are for: the reference, or either if there is none.
    fn telling_sides(&self) -> std::ops::Range<usize> {
        usize::from(self.is_for_a_grade)..2
    }

    /// Many recognizers erase as they read, and accept before the end. What they have not read is no result.
    fn shows_results(&self, side: usize) -> bool {
        let signs = &self.signs[side];
        signs.show_results() && (signs.changes_the_rest || !self.has_rejected)
    }

    /// Whether tapes count, or may yet turn out to.
    pub fn may_count(&self) -> bool {
        let only_recognize = self.has_rejected && self.telling_sides().all(|side| self.signs[side].leaves_marks);
        self.count || (self.goes_by_signs && !only_recognize)
    }

    /// Take note of what the machines left on a word that the second accepts.
    pub fn note_tapes(&mut self, word: &Word<'_>, tapes: &[Vec<Cells>; 2]) {
        for side in self.telling_sides().filter(|_| self.goes_by_signs) {
            for tape in &tapes[side] {
                self.signs[side].note(word, tape, self.alphabet);
            }
        }
    }

    /// Compare the tapes on a word that both accept. Returns a difference if it is known to count.
    pub fn compare(&mut self, word: &Word<'static>, [found, expected]: &[Vec<Cells>; 2]) -> Option<WrongTape> {
        if self.first_difference.is_some() {
            return None;
        }
        let found = found.iter().find(|tape| !expected.contains(tape))?;
        let wrong = WrongTape {
            word: word.clone(),
            expected: spelled(expected.first()?, self.machines[1]),
            found: spelled(found, self.machines[0]),
        };
        if self.count && !self.has_choice {
            return Some(wrong);
        }
        self.first_difference = Some(wrong);
        None
    }

    /// Whether rejected words were skipped for a reference that has turned out to be a plain recognizer.
    pub fn has_skipped_wrongly(&self) -> bool {
        let signs = &self.signs[1];
        let may_compute = signs.are_missing() || self.shows_results(1) || (signs.show_work() && !self.has_rejected);
        self.has_skipped_on_trust() && !may_compute
    }

    fn has_skipped_on_trust(&self) -> bool {
        self.skips_rejected && !self.count && self.first_skipped.is_some()
    }

    /// What the words so far have shown, besides the differences that [`compare`](Self::compare) returned.
    pub fn late_finding(&self) -> Option<LateFinding> {
        self.late_difference().or_else(|| self.doubt_about_skipped())
    }

    fn late_difference(&self) -> Option<LateFinding> {
        let wrong = Box::new(self.first_difference.clone()?);
        let has_results = |side: usize| !self.machines[side].is_recognizer() || self.shows_results(side);
        let has_results = self.count || self.telling_sides().any(has_results);
        let accept_all = !self.has_rejected && self.machines[0].runs_on_tapes();
        if has_results && accept_all && !self.has_choice {
            Some(LateFinding::WrongTape(wrong))
        } else {
            (has_results || accept_all).then_some(LateFinding::DoubtfulTape(wrong))
        }
    }

    fn doubt_about_skipped(&self) -> Option<LateFinding> {
        let word = self.first_skipped.clone()?;
        if !self.has_compared {
            return Some(LateFinding::Skipped(word, Caveat::NothingCompared));
        }
        // Erasing at both ends may be subtracting, or matching.
        let signs = &self.signs[1];
        let computes = signs.show_results() && (signs.writes || !self.has_rejected);
        (self.has_skipped_on_trust() && !computes).then_some(LateFinding::Skipped(word, Caveat::CannotReject))
    }
}

fn spelled(tape: &Cells, machine: &Machine) -> Word<'static> {
    let blank = machine.blank().map(|blank| machine.symbol_name(blank));
    Word::from_symbols(tape.iter().filter_map(|cell| cell.as_deref().or(blank)))
}
