//! Running two machines side by side, a word at a time, within a budget.

use super::acceptor::{Acceptor, Answer};
use super::alphabet::Alphabet;
use super::limits::Limits;
use super::outcome::Side;
use crate::{Kind, Machine, Verdict, Word};

/// What a word costs besides its runs.
const WORD_COST: u64 = 100;

/// How two machines did on a word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    Same,
    AcceptedOnlyBy(Side),
    /// Both only compute, and halted with different tapes.
    OtherTape,
    NoVerdict,
}

pub(super) struct Trial<'a> {
    first: Acceptor<'a>,
    second: Acceptor<'a>,
    alphabet: &'a Alphabet,
    cost_of_words: u64,
    /// The total work at which the present stage must stop.
    work_limit: u64,
    /// The words so far that a machine accepted, or that took a Turing machine somewhere new.
    pub promising: Vec<Word<'static>>,
}

impl<'a> Trial<'a> {
    pub fn new(first: &'a Machine, second: &'a Machine, alphabet: &'a Alphabet, limits: &Limits) -> Self {
        Trial {
            first: Acceptor::new(first, limits),
            second: Acceptor::new(second, limits),
            alphabet,
            cost_of_words: 0,
            work_limit: limits.work,
            promising: Vec::new(),
        }
    }

    pub fn machines(&self) -> [&'a Machine; 2] {
        [self.first.machine, self.second.machine]
    }

    /// Start a stage with a budget of its own.
    pub fn allow(&mut self, work: u64) {
        self.work_limit = self.work().saturating_add(work);
    }

    pub fn is_spent(&self) -> bool {
        self.work() > self.work_limit
    }

    fn work(&self) -> u64 {
        let of_runs = self.first.work().saturating_add(self.second.work());
        of_runs.saturating_add(self.cost_of_words)
    }

    pub fn run(&mut self, word: &Word<'static>) -> Outcome {
        self.cost_of_words += WORD_COST;
        let is_input = word
            .first_positions()
            .all(|(symbol, _)| self.alphabet.contains(symbol) || self.alphabet.is_doubtful(symbol));
        let [first, second] = [&mut self.first, &mut self.second].map(|acceptor| {
            // A Turing machine might take a symbol outside the alphabet for one of its marks.
            if is_input || acceptor.machine.kind() != Kind::Turing {
                acceptor.answer(word)
            } else {
                Answer::of(Verdict::Reject)
            }
        });

        if [&first, &second]
            .iter()
            .any(|answer| answer.accepts == Some(true) || answer.is_novel)
        {
            self.promising.push(word.clone());
        }
        let (Some(first_accepts), Some(second_accepts)) = (first.accepts, second.accepts) else {
            return Outcome::NoVerdict;
        };
        match (
            Side::alone_accepting(first_accepts, second_accepts),
            first.tape,
            second.tape,
        ) {
            (Some(side), ..) => Outcome::AcceptedOnlyBy(side),
            (None, Some(first), Some(second)) if first != second => Outcome::OtherTape,
            _ => Outcome::Same,
        }
    }
}
