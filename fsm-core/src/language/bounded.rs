//! Comparing two machines that are not both finite automata.
//!
//! Two context-free languages are compared as grammars, and then on the examples. Any others, and those whose grammars
//! grow too large, are run on words. The stages are then: all short words; the examples; accepted words at growing
//! lengths, with their near misses; bred words; and short words with doubtful symbols. A stage runs only if those before
//! it found no difference.

use super::by_grammars;
use super::differences::Differences;
use super::input::input_on;
use super::longer_words::Candidates;
use super::near_misses::Ladder;
use super::outcome::{Caveat, Comparison, Side, WrongTape};
use super::question::{Question, Reach};
use super::short_words::{default_length, words_up_to};
use super::shortening::shorten;
use super::tapes::LateFinding;
use super::trial::{Outcome, Trial};
use crate::Word;

/// Each stage after the first gets one part in this many of the budget, on top of it.
const LATER_STAGE_SHARE: u64 = 2;

pub(super) fn differences(question: &Question<'_>) -> Differences {
    let mut search = Search::new(question);
    search.run();
    if search.trial.tapes.has_skipped_wrongly() {
        search = Search::new(question);
        search.trial.tapes.skips_rejected = false;
        search.run();
    }
    search.found
}

struct Search<'a> {
    question: &'a Question<'a>,
    trial: Trial<'a>,
    found: Differences,
    /// The length up to which all words are tried.
    short: usize,
}

impl<'a> Search<'a> {
    fn new(question: &'a Question<'a>) -> Self {
        let length = question.limits.max_length;
        let short = length.unwrap_or_else(|| default_length(question.symbols.len()));
        let mut found = Differences::none(Comparison::AgreeUpTo(short));
        for side in Side::BOTH.into_iter().filter(|&side| !question.wanted.includes(side)) {
            found.rule_out(side);
        }
        Search {
            question,
            trial: Trial::new(question),
            found,
            short,
        }
    }

    fn run(&mut self) {
        let question = self.question;
        let is_done = question.is_context_free() && by_grammars::compare(question, &mut self.trial, &mut self.found);
        if is_done {
            self.short = self.found.agreeing_below().saturating_sub(1);
        } else {
            self.try_short_words();
        }
        if question.reach != Reach::ShortWordsOnly && self.found.otherwise != Comparison::Equivalent {
            self.try_examples();
            if !is_done {
                self.try_near_misses();
                self.try_bred_words();
            }
        }
        self.note_late_finding();
        if self.found.otherwise != Comparison::Equivalent {
            self.try_doubtful_symbols();
        }
        // An exact answer is promised, so agreement on the words that were tried is not enough.
        if question.is_decidable_inclusion() && self.found.has_open_side() {
            self.note_doubt(undecided(self.found.agreeing_below(), None));
        }
    }

    fn start_stage(&mut self) {
        self.trial.allow(self.question.limits.work / LATER_STAGE_SHARE);
    }

    fn should_go_on(&self) -> bool {
        !self.found.has_any() && !self.trial.is_spent()
    }

    fn try_short_words(&mut self) {
        self.trial.allow(self.question.limits.work);
        for word in words_up_to(&self.question.symbols, self.short) {
            self.note_agreement_below(word.len());
            if self.trial.is_spent() {
                return self.note_doubt(undecided(word.len(), None));
            }
            match self.trial.run(&word) {
                Outcome::Same | Outcome::Skipped => {}
                Outcome::NoVerdict => self.note_doubt(undecided(word.len(), Some(word))),
                Outcome::OtherTape(wrong) => return self.found.wrong_tape = Some(*wrong),
                Outcome::AcceptedOnlyBy(side) => {
                    self.found.note(side, word);
                    if !self.question.is_for_a_grade() || self.found.has_both() {
                        return;
                    }
                }
            }
        }
        self.note_agreement_below(self.short.saturating_add(1));
    }

    fn note_agreement_below(&mut self, length: usize) {
        for side in Side::BOTH {
            if self.found.is_open(side) && !self.has_doubt() {
                self.found.rule_out_below(side, length);
            }
        }
    }

    /// Somebody chose these words, so one that gets no verdict leaves the question open.
    fn try_examples(&mut self) {
        self.start_stage();
        let [first, second] = self.question.machines;
        let length = self.short.saturating_add(1);
        for example in &self.question.limits.examples {
            let word = match self.question.places(example) {
                Some(_) => example.clone(),
                None => input_on(first, &input_on(second, example)),
            };
            if self.found.has_any() {
                return;
            }
            if self.trial.is_spent() {
                return self.note_doubt(undecided(length, None));
            }
            if let Some(places) = self.question.places(&word)
                && self.try_longer_word(places) == Outcome::NoVerdict
            {
                self.note_doubt(undecided(length, Some(word)));
            }
        }
    }

    /// A right machine may well be too slow for a longer word, so from here on one without a verdict is passed over.
    fn try_near_misses(&mut self) {
        if self.found.has_any() {
            return;
        }
        let drawn = Side::BOTH
            .map(|side| self.trial.draw_words(self.question, side))
            .concat();
        let mut ladder = Ladder::new(self.question.symbols.len(), drawn);
        self.start_stage();
        let mut noted = 0;
        while self.should_go_on() {
            for accepted in &self.trial.accepted[noted..] {
                ladder.note_accepted(&self.question.places(accepted).unwrap_or_default());
            }
            noted = self.trial.accepted.len();
            let Some(word) = ladder.next() else { return };
            if self.trial.is_worth_running(&self.question.word(&word)) {
                self.try_longer_word(word);
            }
        }
    }

    fn try_bred_words(&mut self) {
        if self.found.has_any() {
            return;
        }
        self.start_stage();
        let mut candidates = Candidates::new(&self.trial, &self.question.symbols);
        while self.should_go_on() {
            let Some(word) = candidates.next(&self.trial.promising) else {
                return;
            };
            self.try_longer_word(self.question.places(&word).unwrap_or_default());
        }
    }

    /// A word that has been tried before counts as `Same`.
    fn try_longer_word(&mut self, places: Vec<u32>) -> Outcome {
        if places.len() <= self.short || !self.found.seen.insert(places.clone()) {
            return Outcome::Same;
        }
        let outcome = self.trial.run(&self.question.word(&places));
        match outcome {
            Outcome::NoVerdict | Outcome::Skipped => {}
            Outcome::Same => self.found.longer_words.add(places.len()),
            _ => self.note_shortened(places, outcome.clone()),
        }
        outcome
    }

    fn note_shortened(&mut self, places: Vec<u32>, mut difference: Outcome) {
        self.start_stage();
        let places = shorten(places, &mut |shorter| {
            let outcome = (!self.trial.is_spent()).then(|| self.trial.run(&self.question.word(shorter)))?;
            let are_tapes = matches!((&outcome, &difference), (Outcome::OtherTape(_), Outcome::OtherTape(_)));
            let still_differs = are_tapes || outcome == difference;
            if still_differs {
                difference = outcome;
            }
            Some(still_differs)
        });
        match difference {
            Outcome::AcceptedOnlyBy(side) => self.found.note(side, self.question.word(&places)),
            Outcome::OtherTape(wrong) => self.found.wrong_tape = Some(*wrong),
            Outcome::Same | Outcome::Skipped | Outcome::NoVerdict => {}
        }
    }

    fn note_late_finding(&mut self) {
        match self.trial.tapes.late_finding().filter(|_| !self.found.has_any()) {
            Some(LateFinding::WrongTape(wrong)) => self.found.wrong_tape = Some(*wrong),
            Some(LateFinding::DoubtfulTape(tapes)) => self.note_doubtful_tapes(*tapes),
            Some(LateFinding::Skipped(word, caveat)) => self.note_caveat(word, caveat),
            None => {}
        }
    }

    fn try_doubtful_symbols(&mut self) {
        let doubtful = self.question.alphabet.doubtful();
        if self.found.has_any() || doubtful.len() == 0 {
            return;
        }
        self.start_stage();
        let symbols: Vec<&str> = self.question.symbols.iter().copied().chain(doubtful).collect();
        for word in words_up_to(&symbols, default_length(symbols.len())) {
            if self.trial.is_spent() {
                break;
            }
            if self.question.places(&word).is_none()
                && matches!(
                    self.trial.run(&word),
                    Outcome::AcceptedOnlyBy(_) | Outcome::OtherTape(_)
                )
            {
                return self.note_caveat(word, Caveat::DoubtfulSymbol);
            }
        }
        // The results may show only on these words.
        if let Some(LateFinding::WrongTape(tapes) | LateFinding::DoubtfulTape(tapes)) = self.trial.tapes.late_finding()
        {
            self.note_doubtful_tapes(*tapes);
        }
    }

    fn note_doubtful_tapes(&mut self, tapes: WrongTape) {
        if !self.has_doubt() {
            self.note_caveat(tapes.word.clone(), Caveat::OtherTape);
            self.found.doubtful_tape = Some(tapes);
        }
    }

    fn note_caveat(&mut self, word: Word<'static>, caveat: Caveat) {
        self.note_doubt(Comparison::MayDiffer { word, caveat });
    }

    fn has_doubt(&self) -> bool {
        !matches!(self.found.otherwise, Comparison::AgreeUpTo(_))
    }

    /// Only the first is kept, since agreement is known up to there.
    fn note_doubt(&mut self, doubt: Comparison) {
        if !self.has_doubt() {
            self.found.otherwise = doubt;
        }
    }
}

fn undecided(length: usize, word: Option<Word<'static>>) -> Comparison {
    Comparison::Undecided { length, word }
}
