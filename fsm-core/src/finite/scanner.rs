//! Choosing an engine, stretch by stretch.
//!
//! The cache is tried first, with a budget for its misses. The budget grows by a share of what the cache saves over
//! the cheapest direct engine, and by a small share of the time spent in that engine. So a cache that never pays wastes
//! little, and one that would pay is found. Costs are estimates in nanoseconds from the machine's shape, never
//! measurements, so every run makes the same choices.

use super::cached::{Cache, MissHandler};
use super::direct_engines::{Choice, DirectEngines, DirectKind};
use super::engine::{Direct, OnStuck, Scanned, Stop, TooLong};
use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::seen::Seen;
use super::table::Table;
use super::traceback::Traceback;
use crate::machine::Machine;
use crate::options::{Engine, Options};

/// The first budget for misses has enough for a small machine's few sets.
const SMALL_MACHINE_BUDGET: f64 = 50_000.0;
/// It also has what building a direct engine would cost: this much for each node and edge.
const BUILDING_COST: f64 = 30.0;
/// The part of the time saved by the cache that it may spend on more misses.
const SAVINGS_SHARE: f64 = 1.0 / 2.0;
/// The part of a direct engine's time that the cache may spend on trying again.
const RETRY_SHARE: f64 = 1.0 / 24.0;

/// The nanoseconds to stay with a direct engine before choosing again.
const TURN_TIME: f64 = 200_000.0;
/// The fewest symbols to stay with it.
const SHORTEST_TURN: usize = 128;
/// An engine that is chosen again gets this many times as long, which the sweep needs for its lanes.
const TURN_GROWTH: usize = 4;
/// The symbols at which that growth ends.
const LONGEST_GROWN_TURN: usize = 1 << 14;

/// The nanoseconds in a unit of [`Scanner::take_work`].
const WORK_UNIT: f64 = 10.0;

/// The set of active nodes, and the engines that move it along a word.
pub(crate) struct Scanner<'m> {
    table: &'m Table,
    wanted: Engine,
    start: NodeSet,
    set: NodeSet,
    seen: Seen,
    direct: DirectEngines<'m>,
    cache: Cache<'m>,
    /// The nanoseconds that the cache may spend on misses.
    miss_budget: f64,
    /// The estimated nanoseconds spent.
    spent: f64,
    set_size: MeanSetSize,
    last_turn: Option<Turn>,
}

/// A number of symbols that a direct engine gets to read.
#[derive(Clone, Copy)]
struct Turn {
    kind: DirectKind,
    length: usize,
}

/// The mean number of active nodes, sampled where an engine stops and weighted by the symbols that it read.
#[derive(Default)]
struct MeanSetSize {
    weighted_sum: u64,
    symbols: u64,
}

impl MeanSetSize {
    fn add(&mut self, size: usize, symbols: usize) {
        self.weighted_sum = self.weighted_sum.saturating_add(symbols as u64 * size as u64);
        self.symbols += symbols as u64;
    }

    fn get(&self) -> usize {
        (self.weighted_sum / self.symbols.max(1)) as usize
    }
}

impl<'m> Scanner<'m> {
    /// A scanner at the start of a word.
    pub(crate) fn new(machine: &'m Machine, options: &Options) -> Self {
        let table = machine.table();
        let direct = DirectEngines::new(table);
        let start = direct.sparse.save();
        Scanner {
            table,
            wanted: options.engine,
            set: start.clone(),
            start,
            seen: Seen::Off,
            direct,
            cache: Cache::new(table, options.cache_bytes),
            miss_budget: first_miss_budget(table, options.engine),
            spent: 0.0,
            set_size: MeanSetSize::default(),
            last_turn: None,
        }
    }

    /// One that also notes which nodes stand in front of which symbols.
    pub(super) fn recording(machine: &'m Machine, options: &Options) -> Self {
        Scanner {
            seen: Seen::new(machine.table()),
            ..Scanner::new(machine, options)
        }
    }

    /// Go back to the start of a word, keeping what has been learnt.
    pub(crate) fn restart(&mut self) {
        self.set.clone_from(&self.start);
    }

    /// Whether a final state is active.
    pub(crate) fn accepts(&self) -> bool {
        self.set.nodes().any(|node| self.table.is_final[node])
    }

    /// The work since the last call, in steps of about ten nanoseconds.
    pub(crate) fn take_work(&mut self) -> u64 {
        // A turn is priced by its first set, which may be far smaller than the rest.
        let time = std::mem::take(&mut self.spent).max(self.direct.sparse.take_time());
        (time / WORK_UNIT) as u64
    }

    pub(super) fn set(&self) -> &NodeSet {
        &self.set
    }

    pub(super) fn seen(&self) -> &Seen {
        &self.seen
    }

    /// Continue from another set. What is seen from here on is not recorded.
    pub(super) fn resume(&mut self, set: &NodeSet) {
        self.set.clone_from(set);
        self.seen = Seen::Off;
    }

    /// Read as far as possible.
    pub(super) fn advance<C: Code>(&mut self, letters: Letters<'_, C>, on_stuck: OnStuck) -> Scanned {
        let mut at = 0;
        // Ends because a round reads a symbol, unless the cache runs out of budget or was full and is emptied.
        while at < letters.len() {
            let direct = self.direct.choose(self.wanted, self.set.len());
            let scanned = if self.prefers_cache_to(direct) {
                self.run_cached(letters.skip(at), on_stuck, direct)
            } else {
                self.run_direct(letters.skip(at), on_stuck, direct)
            };

            at += scanned.read;
            self.set_size.add(self.set.len(), scanned.read);
            if scanned.stop != Stop::End {
                return scanned.stop.after(at);
            }
        }
        Stop::End.after(at)
    }

    /// Trace back over `letters`, which lead from the current set to the traceback's state. If their sets do not fit
    /// in `memory`, the traceback is untouched. The current set stays as it is.
    pub(super) fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        traceback: &mut Traceback<'_>,
        memory: usize,
    ) -> Result<(), TooLong> {
        // The choice holds for the whole stretch, whose first set may be far smaller than the rest.
        let active = self.set.len().max(self.set_size.get());
        let direct = self.direct.choose(self.wanted, active);
        if self.prefers_cache_to(direct) {
            let mut misses = MissHandler {
                sparse: &mut self.direct.sparse,
                seen: &mut self.seen,
                budget: &mut self.miss_budget,
            };
            if self.cache.replay(letters, &self.set, traceback, &mut misses) {
                return Ok(());
            }
        }
        self.direct.replay(direct.kind, letters, &self.set, traceback, memory)
    }

    fn prefers_cache_to(&self, direct: Choice) -> bool {
        match self.wanted {
            Engine::Auto => self.miss_budget > 0.0 && self.cache.hit_cost() < direct.cost,
            wanted => wanted == Engine::Cached,
        }
    }

    /// Read with the cache while its budget and memory last. `direct` is what would have been used otherwise.
    fn run_cached<C: Code>(&mut self, letters: Letters<'_, C>, on_stuck: OnStuck, direct: Choice) -> Scanned {
        // The difference of two infinite budgets would not be a number.
        let budget_before = self.miss_budget.min(f64::MAX);
        let mut misses = MissHandler {
            sparse: &mut self.direct.sparse,
            seen: &mut self.seen,
            budget: &mut self.miss_budget,
        };
        let scanned = self.cache.run(letters, &mut self.set, on_stuck, &mut misses);

        let read = scanned.read as f64;
        let spent_on_misses = (budget_before - self.miss_budget).max(0.0);
        let saved = read * (direct.cost - self.cache.hit_cost()).max(0.0);
        self.spent += spent_on_misses + read * self.cache.hit_cost();
        self.miss_budget += saved * SAVINGS_SHARE;
        scanned
    }

    /// Read with a direct engine for one turn.
    fn run_direct<C: Code>(&mut self, letters: Letters<'_, C>, on_stuck: OnStuck, direct: Choice) -> Scanned {
        let turn = self.next_turn(direct);
        self.last_turn = Some(turn);
        let stretch = letters.window(0, turn.length);
        let scanned = self
            .direct
            .run(turn.kind, stretch, &mut self.set, on_stuck, &mut self.seen);

        let time = scanned.read as f64 * direct.cost;
        self.spent += time;
        self.miss_budget += time * RETRY_SHARE;
        scanned
    }

    fn next_turn(&self, Choice { kind, cost }: Choice) -> Turn {
        let mut length = ((TURN_TIME / cost) as usize).max(SHORTEST_TURN);
        if let Some(last) = self.last_turn
            && last.kind == kind
        {
            let grown = (TURN_GROWTH * last.length).min(LONGEST_GROWN_TURN);
            length = length.max(grown);
        }
        Turn { kind, length }
    }
}

fn first_miss_budget(table: &Table, wanted: Engine) -> f64 {
    if wanted == Engine::Cached {
        return f64::INFINITY;
    }
    let size = table.edges.len() + table.epsilon_edges.len() + table.nodes();
    SMALL_MACHINE_BUDGET + BUILDING_COST * size as f64
}
