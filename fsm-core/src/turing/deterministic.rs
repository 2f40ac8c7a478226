//! One computation without choices, in place.
//!
//! A step is one table look-up and one write a tape. Loops are found as Brent finds cycles: the configuration is
//! saved at doubling intervals and compared with the current one, by a hash of the tapes that each write updates and
//! then cell by cell. Memory is twice the tapes.

use super::flat_tape::{Action, Cell, FlatConfiguration, cell_of, symbol_of};
use super::outcome::{Outcome, Want, note_halt, note_looping, verdict_without_acceptance};
use super::rules::{applicable, halt_cause};
use crate::ids::RuleId;
use crate::machine::Machine;
use crate::options::Options;
use crate::stepper::Stepper;
use crate::survey::{Budget, HaltCause, Survey};
use crate::verdict::Verdict;

/// As `TAPES`: the number of tapes is known only at run time.
pub(super) const ANY_TAPE_COUNT: usize = 0;

/// An entry of the table of rules: a rule's id, or one of the three values below.
type Entry = u32;
const NOT_LOOKED_UP: Entry = u32::MAX;
const NO_RULE: Entry = NOT_LOOKED_UP - 1;
const SEVERAL_RULES: Entry = NOT_LOOKED_UP - 2;
/// The most entries in the table. Beyond it, rules are searched at each step.
const MOST_ENTRIES: usize = 1 << 22;

/// The most steps between two looks at the budget.
const STEPS_BETWEEN_CHECKS: u64 = 1 << 20;
/// The steps before the start configuration gives way to the next saved one.
const FIRST_SAVE: u64 = 16;
/// What a cell counts for against the memory budget: its two bytes, the saved copy, and room to double.
const BYTES_PER_CELL: usize = 8;
/// The memory budget is at least this for each symbol of the word, so that a long word does not use it up by itself.
const LEAST_BYTES_PER_SYMBOL: usize = 2 * BYTES_PER_CELL;
/// Setting up is charged one step for this many entries and actions.
const ENTRIES_PER_STEP_OF_SETUP: u64 = 8;

/// Why the computation is followed no further.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    Halt(HaltCause),
    Loop,
    Choice,
    CutOff(Budget),
}

/// `None` if the computation comes to a choice. `TAPES` is the number of tapes, so that short loops unroll, or
/// [`ANY_TAPE_COUNT`].
pub(super) fn run<const TAPES: usize>(stepper: &Stepper<'_>, options: &Options, want: Want) -> Option<Outcome> {
    // One step past the limit shows the caller that the trace is too long.
    let trace_room = match want {
        Want::Trace => options.max_trace.saturating_add(1),
        Want::Verdict | Want::Survey => 0,
    };
    let mut run = Run::<TAPES>::new(stepper, trace_room)?;
    let stop = run.follow(options);
    Some(Outcome {
        survey: run.survey(stop, want)?,
        computation: (want == Want::Trace).then_some(run.trace),
    })
}

struct Run<'a, const TAPES: usize> {
    stepper: &'a Stepper<'a>,
    blank: Cell,
    /// By state and then by the symbol under each head, filled in on demand. Empty if there are too many.
    table: Vec<Entry>,
    /// By rule and then by tape.
    actions: Vec<Action>,
    current: FlatConfiguration,
    steps: u64,
    /// The configuration after `saved_at` steps.
    saved: FlatConfiguration,
    saved_at: u64,
    /// For each rule, the number of steps taken when it was last used, or 0.
    last_use: Vec<u64>,
    /// The first `trace_room` rules that were used.
    trace: Vec<RuleId>,
    trace_room: usize,
}

impl<'a, const TAPES: usize> Run<'a, TAPES> {
    fn new(stepper: &'a Stepper<'a>, trace_room: usize) -> Option<Self> {
        let machine = stepper.machine;
        let blank = cell_of(machine.blank()?);
        let start = FlatConfiguration::start(stepper, blank);
        Some(Run {
            stepper,
            blank,
            table: vec![NOT_LOOKED_UP; table_size(stepper).unwrap_or(0)],
            actions: actions_of(machine),
            current: start.clone(),
            steps: 0,
            saved: start,
            saved_at: 0,
            last_use: vec![0; machine.rules().len()],
            trace: Vec::new(),
            trace_room,
        })
    }

    /// Take steps in stretches. Between two, look at the budget, and save the configuration if that is due.
    fn follow(&mut self, options: &Options) -> Stop {
        let step_limit = options.cutoff.unwrap_or(u64::MAX).min(options.max_steps);
        loop {
            if let Some(budget) = self.spent_budget(options, step_limit) {
                // A computation that halts just as the budget runs out is not cut off.
                return self.next_rule().err().unwrap_or(Stop::CutOff(budget));
            }
            if self.steps >= self.next_save() {
                self.saved.clone_from(&self.current);
                self.saved_at = self.steps;
            }
            options.report(self.steps, step_limit);

            let until = step_limit.min(self.steps + STEPS_BETWEEN_CHECKS).min(self.next_save());
            if let Err(stop) = self.advance(until) {
                return stop;
            }
        }
    }

    fn next_save(&self) -> u64 {
        2 * self.saved_at + FIRST_SAVE
    }

    fn spent_budget(&self, options: &Options, step_limit: u64) -> Option<Budget> {
        let most_bytes = options
            .memory_bytes
            .max(LEAST_BYTES_PER_SYMBOL * self.stepper.word.len());
        if self.current.cell_count() * BYTES_PER_CELL > most_bytes {
            Some(Budget::Memory)
        } else if self.steps < step_limit {
            None
        } else if options.cutoff == Some(step_limit) {
            Some(Budget::Cutoff)
        } else {
            Some(Budget::Steps)
        }
    }

    /// The hot loop: go on until `until` steps have been taken in all.
    fn advance(&mut self, until: u64) -> Result<(), Stop> {
        let tape_count = self.tape_count();
        while self.steps < until {
            let rule = self.next_rule()?;
            let actions = &self.actions[rule.index() * tape_count..][..tape_count];
            self.current.perform(actions, self.blank);
            self.current.state = self.stepper.machine.rule(rule).to();

            self.steps += 1;
            self.last_use[rule.index()] = self.steps;
            if self.trace.len() < self.trace_room {
                self.trace.push(rule);
            }
            if self.current.repeats(&self.saved, self.blank) {
                return Err(Stop::Loop);
            }
        }
        Ok(())
    }

    #[inline]
    fn tape_count(&self) -> usize {
        if TAPES == ANY_TAPE_COUNT {
            self.current.tapes.len()
        } else {
            TAPES
        }
    }

    /// The one rule that the next step uses.
    #[inline(always)]
    fn next_rule(&mut self) -> Result<RuleId, Stop> {
        let machine = self.stepper.machine;
        match self.look_up_rule() {
            NO_RULE => Err(Stop::Halt(halt_cause(machine, self.current.state))),
            SEVERAL_RULES => Err(Stop::Choice),
            id if machine.has_left_end() && self.falls_off(RuleId(id)) => {
                Err(Stop::Halt(HaltCause::LeftEnd(RuleId(id))))
            }
            id => Ok(RuleId(id)),
        }
    }

    #[inline(always)]
    fn look_up_rule(&mut self) -> Entry {
        // This can wrap only where there is no table, and then any slot is outside it.
        let symbol_count = self.stepper.symbol_count();
        let mut slot = self.current.state.index();
        for tape in &self.current.tapes[..self.tape_count()] {
            slot = slot.wrapping_mul(symbol_count).wrapping_add(tape.read().into());
        }

        let mut entry = self.table.get(slot).copied().unwrap_or(NOT_LOOKED_UP);
        if entry == NOT_LOOKED_UP {
            entry = self.search_rules();
            if let Some(known) = self.table.get_mut(slot) {
                *known = entry;
            }
        }
        entry
    }

    #[cold]
    fn search_rules(&self) -> Entry {
        let seen = self.current.tapes.iter().map(|tape| symbol_of(tape.read()));
        let mut rules = applicable(self.stepper.machine, self.current.state, seen);
        match rules.next() {
            None => NO_RULE,
            Some(_) if rules.next().is_some() => SEVERAL_RULES,
            Some(rule) => rule.0,
        }
    }

    /// Whether a rule would move some head off the left end.
    #[inline(always)]
    fn falls_off(&self, rule: RuleId) -> bool {
        let tape_count = self.tape_count();
        let tapes = self.current.tapes[..tape_count].iter();
        let actions = &self.actions[rule.index() * tape_count..];
        tapes.zip(actions).any(|(tape, &action)| tape.falls_off(action))
    }

    /// `None` at a choice, since one computation then says too little.
    fn survey(&self, stop: Stop, want: Want) -> Option<Survey> {
        let machine = self.stepper.machine;
        let state = self.current.state;
        let mut survey = Survey::new(Verdict::Reject);
        match stop {
            Stop::Choice => return None,
            Stop::Halt(cause) => {
                let configuration = || self.current.to_configuration(self.blank);
                note_halt(&mut survey, want, state, cause, configuration);
            }
            Stop::Loop => {
                let in_loop = self.rules_used_after(self.saved_at);
                note_looping(&mut survey, in_loop.map(|rule| machine.rule(rule).from()));
            }
            Stop::CutOff(budget) => {
                survey.cut_off = vec![state];
                survey.exhausted = Some(budget);
            }
        }

        survey.verdict = if stop == Stop::Halt(HaltCause::Final) && machine.is_accepting(state) {
            Verdict::Accept
        } else {
            verdict_without_acceptance(machine, &survey)
        };
        survey.rules = self.rules_used_after(0).collect();
        survey.steps = Some(self.steps);
        survey.work = self.steps + (self.table.len() + self.actions.len()) as u64 / ENTRIES_PER_STEP_OF_SETUP;
        Some(survey)
    }

    /// The rules used after the first `steps` steps, in rising order.
    fn rules_used_after(&self, steps: u64) -> impl Iterator<Item = RuleId> {
        let rules = self.stepper.machine.rules().map(|rule| rule.id());
        rules.filter(move |rule| self.last_use[rule.index()] > steps)
    }
}

/// The states times the combinations of symbols under the heads, unless that is too many for a table.
fn table_size(stepper: &Stepper<'_>) -> Option<usize> {
    let mut size = stepper.machine.states().len();
    for _ in 0..stepper.machine.tape_count() {
        size = size.checked_mul(stepper.symbol_count())?;
    }
    (size <= MOST_ENTRIES).then_some(size)
}

fn actions_of(machine: &Machine) -> Vec<Action> {
    let actions = machine.rules().flat_map(|rule| rule.tapes());
    actions
        .map(|action| Action {
            write: action.write.map_or(Action::KEEP, cell_of),
            offset: action.step.offset() as i16,
        })
        .collect()
}
