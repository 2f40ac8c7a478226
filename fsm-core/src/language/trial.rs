//! Running two machines side by side, a word at a time, within a budget.

use super::acceptor::{Acceptor, Answer, Cells};
use super::alphabet::Alphabet;
use super::context_free;
use super::derived_words::derived_words;
use super::outcome::{Side, WrongTape};
use super::question::{Question, Wanted};
use super::tapes::TapeJudge;
use crate::{Kind, Machine, Verdict, Word};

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
    /// The word is no input for the reference.
    Skipped,
}

pub(super) struct Trial<'a> {
    acceptors: [Acceptor<'a>; 2],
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

    pub fn machines(&self) -> [&'a Machine; 2] {
        self.acceptors.each_ref().map(|acceptor| acceptor.machine)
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

    /// Words from a side's grammar, if it has one and its words are wanted.
    pub fn draw_words(&mut self, question: &Question<'_>, side: Side) -> Vec<Vec<u32>> {
        let acceptor = &mut self.acceptors[side.index()];
        let machine = acceptor.machine;
        if !self.wanted.includes(side) || machine.runs_on_tapes() {
            return Vec::new();
        }
        let Some(grammar) = machine.grammar().filter(|_| is_searched(machine)) else {
            return context_free::drawn_words(question, side);
        };
        let words = derived_words(grammar, question.limits.work);
        words.iter().for_each(|word| acceptor.note_derived(word));
        let places = |word| question.places(&Word::from_symbols(word));
        words.iter().filter_map(places).collect()
    }

    /// A grammar that is not context-free takes long to reject a word. So it is asked about a near miss only if the
    /// other side accepts that.
    pub fn is_worth_running(&mut self, word: &Word<'_>) -> bool {
        let [first, second] = &mut self.acceptors;
        let (searched, other) = if is_searched(first.machine) {
            (first, second)
        } else {
            (second, first)
        };
        if !is_searched(searched.machine) || is_searched(other.machine) || searched.has_derived(word) {
            return true;
        }
        self.cost_of_words += WORD_COST;
        other.answer(word).accepts == Some(true)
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
        let outcome = self.judge(word, &first, &second);
        let is_accepted = self.latest.contains(&Some(true)) && outcome != Outcome::Skipped;
        if is_accepted {
            self.accepted.push(word.clone());
        }
        if is_accepted || first.is_novel || second.is_novel {
            self.promising.push(word.clone());
        }
        outcome
    }

    fn judge(&mut self, word: &Word<'static>, first: &Answer, second: &Answer) -> Outcome {
        if let Wanted::AcceptedOnlyBy(side) = self.wanted {
            return judge_one_way(side, first, second);
        }
        if self.tapes.skips(word, second) {
            return Outcome::Skipped;
        }
        let tapes = self.tapes_left(word, first, second);
        let Some([first_accepts, second_accepts]) = self.tapes.verdicts([first, second]) else {
            return Outcome::NoVerdict;
        };
        if let Some(side) = Side::alone_accepting(first_accepts, second_accepts) {
            return Outcome::AcceptedOnlyBy(side);
        }
        match tapes.and_then(|tapes| self.tapes.compare(word, &tapes)) {
            Some(wrong) => Outcome::OtherTape(Box::new(wrong)),
            None => Outcome::Same,
        }
    }

    /// What both left, if the second accepts and tapes may count. Its signs are noted whatever the first did.
    fn tapes_left(&mut self, word: &Word<'_>, first: &Answer, second: &Answer) -> Option<[Vec<Cells>; 2]> {
        if second.accepts != Some(true) || !self.tapes.may_count() {
            return None;
        }
        let tapes = [
            self.acceptors[0].tapes(word, first),
            self.acceptors[1].tapes(word, second),
        ];
        self.tapes.note_tapes(word, &tapes);
        Some(tapes)
    }
}

/// Whether a machine is that of a grammar that is not context-free.
fn is_searched(machine: &Machine) -> bool {
    machine.kind() == Kind::Turing && !machine.runs_on_tapes()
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
