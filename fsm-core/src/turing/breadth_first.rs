//! Breadth-first search over a Turing machine's configurations, each once.
//!
//! It finds the shortest accepting computation, and sees a loop the moment it closes. A step takes constant time and
//! memory for each tape. The search ends because the budget does.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use smallvec::{SmallVec, smallvec};

use super::outcome::{Outcome, Want, note_halt, note_looping, verdict_without_acceptance};
use super::rules::{applicable, halt_cause};
use super::shared_tape::{SharedTape, TapeStore};
use crate::buckets::Buckets;
use crate::components::on_cycles;
use crate::configuration::Configuration;
use crate::ids::{RuleId, StateId};
use crate::machine::Move;
use crate::options::Options;
use crate::stepper::Stepper;
use crate::survey::{Budget, HaltCause, Survey, distinct_rules, flagged};
use crate::verdict::Verdict;

/// A step here takes as long as this many of a machine without choices, and is charged so.
const STEP_COST: u64 = 32;
// What each thing counts for against `Options::memory_bytes`. A configuration's tapes are counted on top.
const CONFIGURATION_BYTES: usize = 96;
const CELL_BYTES: usize = 32;
const EDGE_BYTES: usize = 16;
/// Whatever the options allow, this limit keeps every index and position within 32 bits.
const MOST_BYTES: usize = u32::MAX as usize;
/// Progress is reported once in this many configurations.
const REPORT_INTERVAL: usize = 1 << 16;

#[derive(Clone, PartialEq, Eq, Hash)]
struct SharedConfiguration {
    state: StateId,
    tapes: SmallVec<[SharedTape; 1]>,
}

impl SharedConfiguration {
    fn write_out(&self, store: &TapeStore) -> Configuration {
        Configuration {
            state: self.state,
            consumed: 0,
            stack: Vec::new(),
            tapes: self.tapes.iter().map(|&tape| store.write_out(tape)).collect(),
        }
    }
}

/// How a configuration was first reached.
#[derive(Clone, Copy)]
struct Arrival {
    parent: u32,
    rule: RuleId,
}

/// A step, between two places in [`Search::reached`].
#[derive(Clone, Copy)]
struct Edge {
    from: u32,
    to: u32,
}

struct Search<'a> {
    stepper: &'a Stepper<'a>,
    options: &'a Options,
    want: Want,
    store: TapeStore,
    /// In order of discovery, so it is also the queue. The start is first, and its arrival means nothing.
    reached: IndexMap<SharedConfiguration, Arrival, FxBuildHasher>,
    edges: Vec<Edge>,
    /// The place of the configuration being explored. Those before it are done.
    current: usize,
    /// The steps that lead to it.
    depth: u64,
    /// The halts, the work and the exhausted budget so far.
    survey: Survey,
    /// By rule.
    used: Vec<bool>,
    /// By state.
    cut_off: Vec<bool>,
    had_choice: bool,
    first_halt: Option<usize>,
}

pub(super) fn run(stepper: &Stepper<'_>, options: &Options, want: Want) -> Outcome {
    let machine = stepper.machine;
    let mut search = Search::new(stepper, options, want);
    let mut first_of_next_depth = 1;
    while let Some((configuration, _)) = search.reached.get_index(search.current) {
        let configuration = configuration.clone();
        if search.current == first_of_next_depth {
            search.depth += 1;
            first_of_next_depth = search.reached.len();
        }

        let rules = search.rules_for(&configuration);
        if !rules.is_empty() {
            search.follow_rules(&configuration, &rules);
        } else if machine.is_accepting(configuration.state) {
            return search.accept(&configuration);
        } else {
            search.halt(&configuration, halt_cause(machine, configuration.state));
        }

        search.current += 1;
        if search.current.is_multiple_of(REPORT_INTERVAL) {
            options.report(search.survey.work, options.max_steps);
        }
    }
    search.finish_without_acceptance()
}

impl<'a> Search<'a> {
    fn new(stepper: &'a Stepper<'a>, options: &'a Options, want: Want) -> Self {
        let machine = stepper.machine;
        let mut store = TapeStore::new(machine.blank().expect("a Turing machine has a blank"));
        let mut start = SharedConfiguration {
            state: machine.start(),
            tapes: smallvec![store.blank_tape(); machine.tape_count()],
        };
        start.tapes[0] = store.tape_with_word(stepper);

        let unused = Arrival {
            parent: 0,
            rule: RuleId(0),
        };
        Search {
            stepper,
            options,
            want,
            store,
            reached: IndexMap::from_iter([(start, unused)]),
            edges: Vec::new(),
            current: 0,
            depth: 0,
            survey: Survey::new(Verdict::Reject),
            used: vec![false; machine.rules().len()],
            cut_off: vec![false; machine.states().len()],
            had_choice: false,
            first_halt: None,
        }
    }

    /// The rules that apply. Looking through all of the state's rules is charged as work.
    fn rules_for(&mut self, at: &SharedConfiguration) -> SmallVec<[RuleId; 4]> {
        let machine = self.stepper.machine;
        self.survey.work += machine.rules_from(at.state).len() as u64;
        applicable(machine, at.state, at.tapes.iter().map(|tape| tape.under_head)).collect()
    }

    /// Take each step from the current configuration that the left end and the budget allow.
    fn follow_rules(&mut self, from: &SharedConfiguration, rules: &[RuleId]) {
        self.had_choice |= rules.len() > 1;
        let spent = self.spent_budget();
        for &rule in rules {
            if self.falls_off(from, rule) {
                self.halt(from, HaltCause::LeftEnd(rule));
            } else if spent.is_some() {
                self.cut_off[from.state.index()] = true;
                self.survey.exhausted = spent;
            } else {
                self.step(from, rule);
            }
        }
    }

    fn spent_budget(&self) -> Option<Budget> {
        let tape_bytes = size_of::<SharedTape>() * self.stepper.machine.tape_count();
        let bytes = self.reached.len() * (CONFIGURATION_BYTES + tape_bytes)
            + self.store.cell_count() * CELL_BYTES
            + self.edges.len() * EDGE_BYTES;
        if self.options.cutoff.is_some_and(|cutoff| self.depth >= cutoff) {
            Some(Budget::Cutoff)
        } else if self.survey.work >= self.options.max_steps {
            Some(Budget::Steps)
        } else if bytes > self.options.memory_bytes.min(MOST_BYTES) {
            Some(Budget::Memory)
        } else {
            None
        }
    }

    /// Whether a rule would move some head off the left end.
    fn falls_off(&self, at: &SharedConfiguration, rule: RuleId) -> bool {
        let machine = self.stepper.machine;
        let mut moves = machine.rule(rule).tapes().iter().zip(&at.tapes);
        machine.has_left_end() && moves.any(|(action, tape)| action.step == Move::Left && tape.position == 0)
    }

    /// Apply a rule to the current configuration, and queue the result if it is new.
    fn step(&mut self, from: &SharedConfiguration, id: RuleId) {
        let rule = self.stepper.machine.rule(id);
        self.used[id.index()] = true;
        self.survey.work += STEP_COST;

        let moves = from.tapes.iter().zip(rule.tapes());
        let successor = SharedConfiguration {
            state: rule.to(),
            tapes: moves.map(|(&tape, action)| self.store.perform(tape, action)).collect(),
        };
        let parent = self.current as u32;
        let entry = self.reached.entry(successor);
        self.edges.push(Edge {
            from: parent,
            to: entry.index() as u32,
        });
        entry.or_insert(Arrival { parent, rule: id });
    }

    /// Note that a computation halts in the current configuration.
    fn halt(&mut self, at: &SharedConfiguration, cause: HaltCause) {
        self.first_halt.get_or_insert(self.current);
        let configuration = || at.write_out(&self.store);
        note_halt(&mut self.survey, self.want, at.state, cause, configuration);
    }

    /// The outcome of the computation that leads to the current configuration. Of the others only the work counts.
    fn accept(&self, at: &SharedConfiguration) -> Outcome {
        let computation = self.path_to(self.current);
        let mut survey = Survey::new(Verdict::Accept);
        let configuration = || at.write_out(&self.store);
        note_halt(&mut survey, self.want, at.state, HaltCause::Final, configuration);
        survey.rules = distinct_rules(&computation, self.used.len());
        survey.steps = Some(self.depth);
        survey.work = self.survey.work;
        Outcome {
            survey,
            computation: Some(computation),
        }
    }

    fn finish_without_acceptance(mut self) -> Outcome {
        self.survey.rules = flagged(&self.used, RuleId);
        self.survey.cut_off = flagged(&self.cut_off, StateId);
        self.survey.steps = Some(self.depth);
        self.survey.verdict = verdict_without_acceptance(self.stepper.machine, &self.survey);
        if self.want == Want::Survey {
            self.find_loops();
        }

        let last = self.end_of_trace().filter(|_| self.want == Want::Trace);
        Outcome {
            computation: last.map(|last| self.path_to(last)),
            survey: self.survey,
        }
    }

    fn find_loops(&mut self) {
        // Without a second way into some configuration, they form a tree.
        if self.edges.len() < self.reached.len() {
            return;
        }
        let edges = self.edges.iter().map(|edge| (edge.from as usize, edge.to));
        let successors = Buckets::new(self.reached.len(), edges);
        let configurations = self.reached.keys();
        let states = on_cycles(&successors)
            .into_iter()
            .map(|index| configurations[index].state);
        note_looping(&mut self.survey, states);
    }

    /// Where the computation ends that shows a verdict other than acceptance: the first to halt, or the only one.
    fn end_of_trace(&self) -> Option<usize> {
        if self.survey.verdict == Verdict::Halt {
            self.first_halt
        } else if self.had_choice {
            None
        } else {
            Some(self.reached.len() - 1)
        }
    }

    fn path_to(&self, mut index: usize) -> Vec<RuleId> {
        let mut rules = Vec::new();
        while index != 0 {
            let arrival = self.reached[index];
            rules.push(arrival.rule);
            index = arrival.parent as usize;
        }
        rules.reverse();
        rules
    }
}
