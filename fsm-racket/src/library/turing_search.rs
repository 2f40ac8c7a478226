//! Running a Turing machine as FSM does, which differs from the engines at the edges: its tapes keep every cell that a
//! head has been on, a head may step off the left end into a final state, and anywhere else that is an error.
//!
//! The search is breadth first, in the order of the rules. The cells on each side of a head are interned, so a step
//! takes constant time however long the tape is.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::{SmallVec, smallvec};

use super::host::FsmInterpreter;
use super::names::{BLANK, LEFT, RIGHT};
use super::observers;
use super::stored::{Input, MachineType, Parts};
use crate::language::{Eval, Value};

/// The steps that are charged for each tape of a configuration.
const TAPE_COST: usize = 20;

type PerTape<T> = SmallVec<[T; 2]>;

/// The cells on one side of a head, nearest first: a place among the search's piles, or `None` if there are none.
type Pile = Option<u32>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Tape {
    before_head: Pile,
    from_head: Pile,
    /// It may be outside the cells.
    head: i32,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Configuration {
    state: Value,
    tapes: PerTape<Tape>,
}

struct Effect {
    to: Value,
    actions: PerTape<Value>,
}

/// The effects of the rules, by the state and the symbols that they read.
type Rules = FxHashMap<(Value, PerTape<Value>), Vec<Effect>>;

/// How a search ended.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    /// In the accept state or, if there is none, in any final state. This is the number of the configuration.
    Halted(usize),
    /// No computation gets there.
    Exhausted,
    TooLong,
}

pub(super) struct Search {
    parts: Parts,
    blank: Value,
    left: Value,
    right: Value,
    piles: IndexSet<(Value, Pile), FxBuildHasher>,
    /// In the order in which they were found, which is also the queue.
    configurations: IndexSet<Configuration, FxBuildHasher>,
    /// For each configuration, the one that it was first reached from.
    parents: Vec<Option<usize>>,
}

impl Search {
    pub fn new(interp: &mut FsmInterpreter, parts: Parts, input: &Input, head: usize) -> Eval<Search> {
        let mut search = Search {
            parts,
            blank: interp.heap.symbol(BLANK),
            left: interp.heap.symbol(LEFT),
            right: interp.heap.symbol(RIGHT),
            piles: IndexSet::default(),
            configurations: IndexSet::default(),
            parents: vec![None],
        };
        let one_blank = [search.blank];
        let is_padded = input.symbols.is_empty() && parts.machine_type == MachineType::Mttm;
        let mut tapes: PerTape<Tape> =
            smallvec![search.tape(if is_padded { &one_blank } else { &input.symbols }, head)];
        tapes.resize(interp.natural(parts.tapes)?, search.tape(&one_blank, 0));

        let state = parts.start;
        search.configurations.insert(Configuration { state, tapes });
        Ok(search)
    }

    /// It ends because each configuration is taken once, and no more than `most_work` tapes in all.
    pub fn run(&mut self, interp: &mut FsmInterpreter, most_work: usize) -> Eval<Ending> {
        let rules = index_rules(interp, self.parts)?;
        let finals: FxHashSet<Value> = interp.items(self.parts.finals)?.into_iter().collect();

        let mut number = 0;
        while let Some(at) = self.configurations.get_index(number).cloned() {
            let is_final = finals.contains(&at.state);
            if self.parts.accept.map_or(is_final, |accept| accept == at.state) {
                return Ok(Ending::Halted(number));
            }
            if self.configurations.len() * at.tapes.len() > most_work {
                return Ok(Ending::TooLong);
            }
            if !is_final {
                self.expand(interp, &rules, number, &at)?;
            }
            number += 1;
        }
        Ok(Ending::Exhausted)
    }

    fn expand(&mut self, interp: &mut FsmInterpreter, rules: &Rules, number: usize, at: &Configuration) -> Eval<()> {
        let reads: Option<PerTape<Value>> = at.tapes.iter().map(|&tape| self.under_head(tape)).collect();
        let reads = reads.ok_or_else(|| interp.fault("a head is outside its tape, which is an error in FSM"))?;
        for effect in rules.get(&(at.state, reads)).into_iter().flatten() {
            interp.charge(TAPE_COST * at.tapes.len())?;
            let tapes = at.tapes.iter().zip(&effect.actions);
            let tapes = tapes.map(|(&tape, &action)| self.perform(tape, action)).collect();
            if self.configurations.insert(Configuration {
                state: effect.to,
                tapes,
            }) {
                self.parents.push(Some(number));
            }
        }
        Ok(())
    }

    fn push(&mut self, symbol: Value, pile: Pile) -> Pile {
        Some(self.piles.insert_full((symbol, pile)).0 as u32)
    }

    fn pop(&self, pile: Pile) -> Option<(Value, Pile)> {
        Some(self.piles[pile? as usize])
    }

    fn tape(&mut self, cells: &[Value], head: usize) -> Tape {
        let (before, after) = cells.split_at(head.min(cells.len()));
        Tape {
            before_head: before.iter().fold(None, |pile, &cell| self.push(cell, pile)),
            from_head: after.iter().rev().fold(None, |pile, &cell| self.push(cell, pile)),
            head: i32::try_from(head).unwrap_or(i32::MAX),
        }
    }

    fn under_head(&self, tape: Tape) -> Option<Value> {
        let (symbol, _) = self.pop(tape.from_head).filter(|_| tape.head >= 0)?;
        Some(symbol)
    }

    fn perform(&mut self, mut tape: Tape, action: Value) -> Tape {
        let Some((read, after_head)) = self.pop(tape.from_head) else {
            return tape;
        };
        if action == self.right {
            tape.head += 1;
            tape.before_head = self.push(read, tape.before_head);
            tape.from_head = after_head.or_else(|| self.push(self.blank, None));
        } else if action == self.left {
            tape.head -= 1;
            if let Some((cell, further)) = self.pop(tape.before_head) {
                tape.before_head = further;
                tape.from_head = self.push(cell, tape.from_head);
            }
        } else {
            tape.from_head = self.push(action, after_head);
        }
        tape
    }

    fn cells(&self, tape: Tape) -> Vec<Value> {
        let walk = |pile| std::iter::successors(self.pop(pile), |&(_, rest)| self.pop(rest)).map(|(cell, _)| cell);
        let mut cells: Vec<Value> = walk(tape.before_head).collect();
        cells.reverse();
        cells.extend(walk(tape.from_head));
        cells
    }

    pub fn state(&self, number: usize) -> Value {
        self.configurations[number].state
    }

    /// `(state head tape)` for a machine of `make-tm`, and else `(state (head tape) …)`.
    pub fn configuration(&self, interp: &mut FsmInterpreter, number: usize) -> Eval {
        let mut items = vec![self.state(number)];
        for &tape in &self.configurations[number].tapes {
            let head_and_cells = [Value::Int(tape.head), interp.list(&self.cells(tape))?];
            match self.parts.machine_type {
                MachineType::Tm => items.extend(head_and_cells),
                _ => items.push(interp.list(&head_and_cells)?),
            }
        }
        interp.list(&items)
    }

    /// The configurations from the start to the one with this number.
    pub fn computation(&self, interp: &mut FsmInterpreter, last: usize) -> Eval<Vec<Value>> {
        let numbers: Vec<usize> = std::iter::successors(Some(last), |&number| self.parents[number]).collect();
        numbers
            .into_iter()
            .rev()
            .map(|number| self.configuration(interp, number))
            .collect()
    }
}

fn index_rules(interp: &mut FsmInterpreter, parts: Parts) -> Eval<Rules> {
    let per_tape = |interp: &mut FsmInterpreter, symbols: Value| match parts.machine_type {
        MachineType::Tm => Ok(smallvec![symbols]),
        _ => interp.items(symbols).map(PerTape::from),
    };
    let list = observers::rules(interp, parts)?;
    let mut rules = Rules::default();
    for rule in interp.items(list)? {
        let [before, after] = interp.parts(rule)?;
        let [from, reads] = interp.parts(before)?;
        let [to, actions] = interp.parts(after)?;
        let actions = per_tape(interp, actions)?;
        rules
            .entry((from, per_tape(interp, reads)?))
            .or_default()
            .push(Effect { to, actions });
    }
    Ok(rules)
}
