//! Counting the words of each length on which a submission is wrong.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::context_free::{self, Slices};
use super::question::{Question, symbols_to_try};
use super::random::Random;
use super::short_words::{default_length, words_up_to};
use super::tapes::LateFinding;
use super::trial::{Outcome, Trial};
use super::word_sets::{Set, WordSets};
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;

const LONGEST_COUNTED: usize = 20;
/// The sets of words get one part in this many of the budget.
const BUDGET_SHARE: u64 = 40;

/// How many words a submission gets wrong, length by length.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Census {
    /// One for each length from 0 to 20. With a Turing machine they go as far as all words are run, and a run without a
    /// verdict or with another tape counts as a wrong verdict. There are fewer if the budget ends.
    pub lengths: Vec<LengthCount>,
    /// A hash of the submission's words of those lengths. It does not depend on the kind of machine.
    pub fingerprint: u64,
}

/// The words of one length. Counts above 2⁵³ are rounded.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct LengthCount {
    /// All words over the rubric's alphabet.
    pub all: f64,
    /// Those that the reference accepts.
    pub in_reference: f64,
    /// The words that only the submission accepts, also those with symbols outside the alphabet.
    pub wrongly_accepted: f64,
    /// The words that only the reference accepts.
    pub wrongly_rejected: f64,
}

/// The words of one length.
struct Row {
    accepted: Set,
    expected: Set,
    wrongly_accepted: Set,
    wrongly_rejected: Set,
}

struct Table {
    sets: WordSets,
    rows: Vec<Row>,
    /// A hash of the runs that gave no verdict or another tape, which tells such mistakes from each other.
    other_faults: u64,
}

pub(super) fn take(question: &Question<'_>) -> Census {
    let short = default_length(question.symbols.len());
    // A table that runs out of budget keeps the rows that it has.
    let mut table = Table::new(context_free::allowance(question, BUDGET_SHARE));
    if question.is_context_free() {
        let _ = table.fill_from_grammars(question);
    }
    if table.rows.len() <= short {
        let mut trial = Trial::new(question);
        table = Table::of_runs(question, &mut trial, short);
        if trial.tapes.has_skipped_wrongly() {
            trial = Trial::new(question);
            trial.tapes.skips_rejected = false;
            table = Table::of_runs(question, &mut trial, short);
        } else if matches!(trial.tapes.late_finding(), Some(LateFinding::WrongTape(_))) {
            trial = Trial::new(question);
            trial.tapes.count = true;
            table = Table::of_runs(question, &mut trial, short);
        }
    }
    table.census(question)
}

impl Table {
    fn new(budget: WorkBudget) -> Table {
        Table {
            sets: WordSets::new(budget),
            rows: Vec::new(),
            other_faults: 0,
        }
    }

    fn add_row(&mut self, accepted: Set, expected: Set) -> Result<()> {
        let row = Row {
            accepted,
            expected,
            wrongly_accepted: self.sets.difference(accepted, expected)?,
            wrongly_rejected: self.sets.difference(expected, accepted)?,
        };
        self.rows.push(row);
        Ok(())
    }

    fn fill_from_grammars(&mut self, question: &Question<'_>) -> Result<()> {
        let grammars = context_free::binary_grammars(question)?;
        let [mut submission, mut reference] = grammars.each_ref().map(Slices::new);
        for _ in 0..=LONGEST_COUNTED {
            let accepted = submission.next(&mut self.sets)?;
            let expected = reference.next(&mut self.sets)?;
            self.add_row(accepted, expected)?;
        }
        Ok(())
    }

    fn of_runs(question: &Question<'_>, trial: &mut Trial<'_>, longest: usize) -> Table {
        // The trial's budget bounds the words.
        let mut table = Table::new(WorkBudget::new(u64::MAX));
        let _ = (0..=longest).find(|&length| table.add_runs(question, trial, length).is_none());
        table
    }

    /// `None` if the budget ends, or the reference gives no verdict.
    fn add_runs(&mut self, question: &Question<'_>, trial: &mut Trial<'_>, length: usize) -> Option<()> {
        let mut accepted = Vec::new();
        let mut expected = Vec::new();
        let mut faults = self.other_faults;
        for word in words_up_to(&question.symbols, length).filter(|word| word.len() == length) {
            let outcome = (!trial.is_spent()).then(|| trial.run(&word))?;
            let should_accept = trial.latest[1]?;
            let mut places = question.places(&word)?.into_iter().rev();
            let alone = places.try_fold(Set::EMPTY_WORD, |rest, symbol| self.sets.prefixed(symbol, rest));
            let alone = alone.ok()?;

            expected.extend(should_accept.then_some(alone));
            let is_right = matches!(outcome, Outcome::Same | Outcome::Skipped);
            accepted.extend((should_accept == is_right).then_some(alone));
            match outcome {
                Outcome::NoVerdict => faults = mixed(faults, 1),
                Outcome::OtherTape(wrong) => faults = mixed(faults, FxBuildHasher.hash_one(wrong.found.to_string())),
                Outcome::Same | Outcome::Skipped | Outcome::AcceptedOnlyBy(_) => {}
            }
        }
        self.other_faults = faults;
        let accepted = self.sets.union(accepted).ok()?;
        let expected = self.sets.union(expected).ok()?;
        self.add_row(accepted, expected).ok()
    }

    fn census(&self, question: &Question<'_>) -> Census {
        // A symbol's number depends on the other symbols, so its name is hashed.
        let names = question.symbols.iter();
        let symbol_hashes: Vec<u64> = names.map(|name| name.bytes().map(u64::from).fold(1, mixed)).collect();
        let mut counts = Vec::new();
        let mut hashes = Vec::new();
        for set in self.sets.all() {
            let mut hash = u64::from(set == Set::EMPTY_WORD);
            let mut count = hash as f64;
            for edge in self.sets.edges(set) {
                count += counts[edge.rest.index()];
                hash = mixed(
                    mixed(hash, symbol_hashes[edge.symbol as usize]),
                    hashes[edge.rest.index()],
                );
            }
            counts.push(count);
            hashes.push(hash);
        }

        let symbols = symbols_to_try(&question.machines[1..], question.alphabet).len() as f64;
        let count = |(row, length): (&Row, i32)| LengthCount {
            all: symbols.powi(length),
            in_reference: counts[row.expected.index()],
            wrongly_accepted: counts[row.wrongly_accepted.index()],
            wrongly_rejected: counts[row.wrongly_rejected.index()],
        };
        let row_hashes = self.rows.iter().map(|row| hashes[row.accepted.index()]);
        Census {
            lengths: self.rows.iter().zip(0..).map(count).collect(),
            fingerprint: row_hashes.fold(self.other_faults, mixed),
        }
    }
}

fn mixed(hash: u64, value: u64) -> u64 {
    Random::seeded(Random::seeded(hash).bits() ^ value).bits()
}
