//! Breadth-first search over configurations, each once.
//!
//! A tape is the head's cell and two linked lists of the cells to either side. Lists are interned, so a step makes
//! at most one new cell a tape, and equal tapes are equal in a few numbers. It ends because the budget does.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{Want, applicable, cause_in, note_halt, verdict_without_acceptance};
use crate::buckets::Buckets;
use crate::components::on_cycles;
use crate::survey::{distinct_rules, flagged};
use crate::{
    Budget, Configuration, HaltCause, Move, Options, RuleId, StateId, Stepper, Survey, SymbolId, Tape, Verdict,
};

/// The list of nothing but blanks.
const BLANKS: u32 = 0;
/// A step here takes as long as this many of a machine without choices, and is charged so.
const STEP_COST: u64 = 32;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Zipper {
    left: u32,
    here: SymbolId,
    right: u32,
    position: i32,
}

type Key = (StateId, SmallVec<[Zipper; 1]>);

struct Search<'a> {
    stepper: &'a Stepper<'a>,
    blank: SymbolId,
    /// A list is the index of its first cell and the rest. `BLANKS` is a blank followed by itself.
    lists: IndexSet<(SymbolId, u32), FxBuildHasher>,
    /// Each configuration with its parent and the rule from there. In order of discovery, so it is also the queue.
    reached: IndexMap<Key, (u32, RuleId), FxBuildHasher>,
}

pub(super) fn run(stepper: &Stepper<'_>, options: &Options, want: Want) -> (Survey, Option<Vec<RuleId>>) {
    let machine = stepper.machine;
    let mut search = Search::new(stepper);
    let mut survey = Survey::new(Verdict::Reject);
    let (mut used, mut cut_off) = (vec![false; machine.arrows.len()], vec![false; machine.states().len()]);
    let mut edges: Vec<(u32, u32)> = Vec::new();
    let (mut depth, mut level_end, mut had_choice, mut first_halt) = (0, 1, false, None);
    let mut current = 0;
    while let Some((key, _)) = search.reached.get_index(current) {
        if current == level_end {
            (depth, level_end) = (depth + 1, search.reached.len());
        }
        let (state, tapes) = key.clone();
        let rules: SmallVec<[RuleId; 4]> = applicable(machine, state, tapes.iter().map(|tape| tape.here)).collect();
        had_choice |= rules.len() > 1;
        survey.work += machine.rules_from(state).len() as u64;
        let mut halt = |survey: &mut Survey, search: &Search<'_>, cause| {
            first_halt.get_or_insert(current);
            note_halt(
                survey,
                state,
                cause,
                (want == Want::Survey).then_some(|| search.configuration(current)),
            );
        };
        if rules.is_empty() && machine.is_accepting(state) {
            let mut accepted = Survey::new(Verdict::Accept);
            halt(&mut accepted, &search, HaltCause::Final);
            let computation = search.path(current);
            (accepted.rules, accepted.steps, accepted.work) =
                (distinct_rules(&computation, used.len()), Some(depth), survey.work);
            return (accepted, Some(computation));
        }
        if rules.is_empty() {
            halt(&mut survey, &search, cause_in(machine, state));
        }
        let spent = search.spent_budget(options, depth, survey.work, edges.len());
        for rule in rules {
            let actions = machine.rule(rule).tapes();
            if machine.has_left_end()
                && actions
                    .iter()
                    .zip(&tapes)
                    .any(|(action, tape)| action.step == Move::Left && tape.position == 0)
            {
                halt(&mut survey, &search, HaltCause::LeftEnd(rule));
            } else if spent.is_some() {
                (cut_off[state.index()], survey.exhausted) = (true, spent);
            } else {
                used[rule.index()] = true;
                survey.work += STEP_COST;
                edges.push((current as u32, search.step(current, &tapes, rule)));
            }
        }
        current += 1;
        if current.is_multiple_of(1 << 16) {
            options.report(survey.work, options.max_steps);
        }
    }
    (survey.rules, survey.cut_off, survey.steps) = (flagged(&used, RuleId), flagged(&cut_off, StateId), Some(depth));
    survey.verdict = verdict_without_acceptance(machine, &survey);
    // Without a second way into some configuration, they form a tree.
    if want == Want::Survey && edges.len() >= search.reached.len() {
        let graph = Buckets::new(
            search.reached.len(),
            edges.iter().map(|&(from, to)| (from as usize, to)),
        );
        survey.looping = on_cycles(&graph).into_iter().map(|index| search.key(index).0).collect();
        survey.looping.sort_unstable();
        survey.looping.dedup();
    }
    let last = if survey.verdict == Verdict::Halt {
        first_halt
    } else {
        (!had_choice).then_some(current - 1)
    };
    (
        survey,
        last.filter(|_| want == Want::Trace).map(|last| search.path(last)),
    )
}

impl<'a> Search<'a> {
    fn new(stepper: &'a Stepper<'a>) -> Self {
        let (machine, head) = (stepper.machine, stepper.head);
        let blank = machine.blank().expect("a Turing machine has a blank");
        let mut search = Search {
            stepper,
            blank,
            lists: IndexSet::from_iter([(blank, BLANKS)]),
            reached: IndexMap::default(),
        };
        let cell = |at: usize| stepper.symbol(at).unwrap_or(blank);
        let left = (0..head).fold(BLANKS, |rest, at| search.cons(cell(at), rest));
        let right = (head + 1..stepper.word.len())
            .rev()
            .fold(BLANKS, |rest, at| search.cons(cell(at), rest));
        let mut tapes =
            smallvec::smallvec![Zipper { left: BLANKS, here: blank, right: BLANKS, position: 0 }; machine.tape_count()];
        let first: &mut [Zipper] = &mut tapes;
        first[0] = Zipper {
            left,
            here: cell(head),
            right,
            position: head as i32,
        };
        search.reached.insert((machine.start(), tapes), (0, RuleId(0)));
        search
    }

    fn key(&self, index: usize) -> &Key {
        self.reached
            .get_index(index)
            .expect("the index of a configuration that was reached")
            .0
    }

    fn cons(&mut self, symbol: SymbolId, rest: u32) -> u32 {
        self.lists.insert_full((symbol, rest)).0 as u32
    }

    fn spent_budget(&self, options: &Options, depth: u64, work: u64, edges: usize) -> Option<Budget> {
        let per_configuration = 96 + size_of::<Zipper>() * self.stepper.machine.tape_count();
        let bytes = self.reached.len() * per_configuration + self.lists.len() * 32 + edges * 16;
        if options.cutoff.is_some_and(|cutoff| depth >= cutoff) {
            Some(Budget::Cutoff)
        } else if work >= options.max_steps {
            Some(Budget::Steps)
        } else {
            // The second bound keeps every index and position within 32 bits.
            (bytes > options.memory_bytes.min(u32::MAX as usize)).then_some(Budget::Memory)
        }
    }

    /// Apply a rule, and return the index of the configuration it leads to.
    fn step(&mut self, parent: usize, tapes: &[Zipper], rule: RuleId) -> u32 {
        let rule = self.stepper.machine.rule(rule);
        let moved = tapes.iter().zip(rule.tapes()).map(|(&tape, action)| {
            let (written, position) = (
                action.write.unwrap_or(tape.here),
                tape.position + action.step.offset() as i32,
            );
            match action.step {
                Move::Stay => Zipper { here: written, ..tape },
                Move::Left => {
                    let (here, left) = self.lists[tape.left as usize];
                    Zipper {
                        left,
                        here,
                        right: self.cons(written, tape.right),
                        position,
                    }
                }
                Move::Right => {
                    let (here, right) = self.lists[tape.right as usize];
                    Zipper {
                        left: self.cons(written, tape.left),
                        here,
                        right,
                        position,
                    }
                }
            }
        });
        let key = (rule.to(), moved.collect());
        let entry = self.reached.entry(key);
        let index = entry.index() as u32;
        entry.or_insert((parent as u32, rule.id()));
        index
    }

    fn path(&self, last: usize) -> Vec<RuleId> {
        let upwards = std::iter::successors(Some(last), |&index| Some(self.reached[index].0 as usize));
        let mut rules: Vec<RuleId> = upwards
            .take_while(|&index| index != 0)
            .map(|index| self.reached[index].1)
            .collect();
        rules.reverse();
        rules
    }

    fn configuration(&self, index: usize) -> Configuration {
        let cells = |list: u32| {
            let lists = std::iter::successors(Some(list), |&list| Some(self.lists[list as usize].1));
            lists
                .take_while(|&list| list != BLANKS)
                .map(|list| self.lists[list as usize].0)
        };
        let tape = |tape: &Zipper| {
            let (left, head): (Vec<SymbolId>, _) = (cells(tape.left).collect(), tape.position as isize);
            let all = left.iter().rev().copied().chain([tape.here]).chain(cells(tape.right));
            Tape::new(all, head - left.len() as isize, head, self.blank)
        };
        let (state, tapes) = self.key(index);
        Configuration {
            state: *state,
            consumed: 0,
            stack: Vec::new(),
            tapes: tapes.iter().map(tape).collect(),
        }
    }
}
