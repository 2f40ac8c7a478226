//! Running two machines side by side, a word at a time, within a budget.

use super::acceptor::{Acceptor, Answer};
use super::alphabet::Alphabet;
use super::outcome::{Side, WrongTape};
use super::question::{Question, Wanted};
use super::tapes::TapeJudge;
use crate::{Machine, Verdict, Word};

/// What a word costs besides its runs.
const WORD_COST: u64 = 100;

/// How two machines did on a word.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Outcome {
    Same,
    AcceptedOnlyBy(Side),
    /// They compute, and left different tapes.
    OtherTape(Box<WrongTape>),
    NoVerdict,
}

pub(super) struct Trial<'a> {
    pub acceptors: [Acceptor<'a>; 2],
    pub tapes: TapeJudge<'a>,
    alphabet: &'a Alphabet,
    wanted: Wanted,
    cost_of_words: u64,
    /// The total work at which the present stage must stop.
    work_limit: u64,
    /// Whether each machine accepted the latest word.
    pub latest: [Option<bool>; 2],
    /// The words so far that a machine accepted.
    pub accepted: Vec<Word<'static>>,
    /// Those, and the words that took a Turing machine somewhere new.
    pub promising: Vec<Word<'static>>,
}

impl<'a> Trial<'a> {
    pub fn new(question: &Question<'a>) -> Self {
        Trial {
            acceptors: question.machines.map(|machine| Acceptor::new(machine, question.limits)),
            tapes: TapeJudge::new(question),
            alphabet: question.alphabet,
            wanted: question.wanted,
            cost_of_words: 0,
            work_limit: question.limits.work,
            latest: [None, None],
            accepted: Vec::new(),
            promising: Vec::new(),
        }
    }

    /// Start a stage with a budget of its own.
    pub fn allow(&mut self, work: u64) {
        self.work_limit = self.work().saturating_add(work);
    }

    pub fn is_spent(&self) -> bool {
        self.work() > self.work_limit
    }

    fn work(&self) -> u64 {
        let of_runs = self.acceptors[0].work().saturating_add(self.acceptors[1].work());
        of_runs.saturating_add(self.cost_of_words)
    }

    pub fn run(&mut self, word: &Word<'static>) -> Outcome {
        self.cost_of_words += WORD_COST;
        let [first, second] = self.acceptors.each_mut().map(|acceptor| {
            if has_a_mark_of(acceptor.machine, word, self.alphabet) {
                Answer::of(Verdict::Reject)
            } else {
                acceptor.answer(word)
            }
        });

        self.latest = [first.accepts, second.accepts];
        let is_accepted = self.latest.contains(&Some(true));
        if is_accepted {
            self.accepted.push(word.clone());
        }
        if is_accepted || first.is_novel || second.is_novel {
            self.promising.push(word.clone());
        }
        self.judge(word, &first, &second)
    }

    fn judge(&mut self, word: &Word<'static>, first: &Answer, second: &Answer) -> Outcome {
        if let Wanted::AcceptedOnlyBy(side) = self.wanted {
            return judge_one_way(side, first, second);
        }
        let Some([first_accepts, second_accepts]) = self.tapes.verdicts(word, [first, second]) else {
            return Outcome::NoVerdict;
        };
        if let Some(side) = Side::alone_accepting(first_accepts, second_accepts) {
            return Outcome::AcceptedOnlyBy(side);
        }
        if !first_accepts || !self.tapes.may_count() {
            return Outcome::Same;
        }
        let tapes = [
            self.acceptors[0].tapes(word, first),
            self.acceptors[1].tapes(word, second),
        ];
        match self.tapes.compare(word, &tapes, second) {
            Some(wrong) => Outcome::OtherTape(Box::new(wrong)),
            None => Outcome::Same,
        }
    }
}

/// One verdict may be enough to show that a word is not accepted by `side` alone.
fn judge_one_way(side: Side, first: &Answer, second: &Answer) -> Outcome {
    let verdicts = match side {
        Side::First => (first.accepts, second.accepts),
        Side::Second => (second.accepts, first.accepts),
    };
    match verdicts {
        (Some(false), _) | (_, Some(true)) => Outcome::Same,
        (Some(true), Some(false)) => Outcome::AcceptedOnlyBy(side),
        _ => Outcome::NoVerdict,
    }
}

/// Whether a word has a symbol outside the alphabet that a Turing machine would take for one of its own marks.
fn has_a_mark_of(machine: &Machine, word: &Word<'_>, alphabet: &Alphabet) -> bool {
    let is_mark = |name| !alphabet.contains(name) && !alphabet.is_doubtful(name) && machine.symbol(name).is_some();
    machine.runs_on_tapes() && word.first_positions().any(|(name, _)| is_mark(name))
}
