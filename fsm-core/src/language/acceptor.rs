//! A machine of any kind as a test on input words.

use rustc_hash::FxHashSet;

use super::input::tape_for;
use super::limits::Limits;
use crate::{Halt, Machine, Options, RunError, Runner, Stepper, Verdict, Word};

/// A run that fails does not say how much work it did. It is charged so that this many use up the budget.
const FAILED_RUNS_A_BUDGET: u64 = 4;

/// A tape without its marker and the blanks around it. A blank within is `None`, since machines from different tools
/// name it differently.
pub(crate) type Cells = Vec<Option<String>>;

/// What a machine made of a word.
#[derive(Default)]
pub(crate) struct Answer {
    /// `None` if the run gave no verdict. Halting counts as accepting.
    pub accepts: Option<bool>,
    /// How a Turing machine's computations ended: the one that accepted, or else the first few.
    pub halts: Vec<Halt>,
    /// Whether a Turing machine used a rule that it had used on no word before.
    pub is_novel: bool,
}

impl Answer {
    pub fn of(verdict: Verdict) -> Self {
        Answer {
            accepts: (verdict != Verdict::Undecided).then_some(verdict != Verdict::Reject),
            ..Answer::default()
        }
    }
}

/// A machine with its runner, and the work that it has taken.
pub(crate) struct Acceptor<'m> {
    pub machine: &'m Machine,
    options: Options,
    runner: Runner<'m>,
    cost_of_a_failure: u64,
    /// The work that the runner does not count.
    other_work: u64,
    /// For each rule of a Turing machine.
    is_used: Vec<bool>,
    /// Words that have been derived in a grammar, which a search for them might not do again within its budget.
    derived: FxHashSet<Vec<String>>,
}

impl<'m> Acceptor<'m> {
    pub fn new(machine: &'m Machine, limits: &Limits) -> Self {
        let options = Options {
            max_saturation: limits.options.max_saturation.min(limits.work),
            ..limits.options.clone()
        };
        // The head starts on the same cell for every word.
        let (_, options) = tape_for(machine, &Word::empty(), &options);
        Acceptor {
            machine,
            runner: Runner::new(machine, options.clone()),
            options,
            cost_of_a_failure: limits.work / FAILED_RUNS_A_BUDGET,
            other_work: 0,
            is_used: vec![false; machine.rules().len()],
            derived: FxHashSet::default(),
        }
    }

    /// Take it that the machine's grammar derives this word.
    pub fn note_derived(&mut self, word: &[&str]) {
        self.derived.insert(word.iter().map(|&name| name.to_owned()).collect());
    }

    pub fn has_derived(&self, word: &Word<'_>) -> bool {
        !self.derived.is_empty()
            && self
                .derived
                .contains(&Vec::from_iter(word.symbols().map(str::to_owned)))
    }

    pub fn answer(&mut self, input: &Word<'_>) -> Answer {
        if self.has_derived(input) {
            return Answer::of(Verdict::Accept);
        }
        self.run(input).unwrap_or_else(|_| {
            self.other_work = self.other_work.saturating_add(self.cost_of_a_failure);
            Answer::default()
        })
    }

    pub fn work(&self) -> u64 {
        self.runner.work().saturating_add(self.other_work)
    }

    fn run(&mut self, input: &Word<'_>) -> Result<Answer, RunError> {
        if !self.machine.runs_on_tapes() {
            return self.runner.apply(input).map(Answer::of);
        }
        let (word, _) = tape_for(self.machine, input, &self.options);
        let survey = self.runner.survey(&word)?;
        self.other_work = self.other_work.saturating_add(survey.work + word.len() as u64);

        let mut answer = Answer::of(survey.verdict);
        for rule in &survey.rules {
            answer.is_novel |= !std::mem::replace(&mut self.is_used[rule.index()], true);
        }
        answer.halts = survey.halts;
        Ok(answer)
    }

    /// What each computation of an answer left on the first tape. A machine without a tape leaves its input.
    pub fn tapes(&self, input: &Word<'_>, answer: &Answer) -> Vec<Cells> {
        if !self.machine.runs_on_tapes() {
            return vec![input.symbols().map(|name| Some(name.to_owned())).collect()];
        }
        let (word, _) = tape_for(self.machine, input, &self.options);
        let Ok(stepper) = Stepper::new(self.machine, &word, &self.options) else {
            return Vec::new();
        };
        let tape = |halt| computed_tape(halt, self.machine, &stepper);
        answer.halts.iter().map(tape).collect()
    }
}

fn computed_tape(halt: &Halt, machine: &Machine, stepper: &Stepper<'_>) -> Cells {
    let is_blank = |symbol| Some(symbol) == machine.blank();
    halt.configuration.tapes()[0]
        .content()
        .skip_while(|&symbol| Some(symbol) == machine.left_marker() || is_blank(symbol))
        .map(|symbol| (!is_blank(symbol)).then(|| stepper.name(symbol).to_owned()))
        .collect()
}
