//! Choosing an engine, stretch by stretch.
//!
//! The cache is tried first, on credit. It earns what it saves over the cheapest direct engine, and gets a small
//! share of the time spent in that engine. So a cache that never pays wastes little, and one that would pay is found.
//! Costs are estimates from the machine's shape, never measurements, so every run makes the same choices.

use super::Table;
use super::bits::{self, Bits};
use super::cached::{Cache, Supplies};
use super::engine::{Code, Direct, Letters, Stop};
use super::sets::{NodeSet, Seen};
use super::sparse::Sparse;
use super::sweep::{self, Sweep};
use super::walker::Walker;
use crate::{Engine, Machine, Options};

/// The part of a direct engine's time that the cache may spend on trying again.
const RETRY_SHARE: f64 = 1.0 / 24.0;
/// The nanoseconds to stay with a direct engine before choosing again.
const DIRECT_SPELL: f64 = 200_000.0;
const LONGEST_SPELL: usize = 1 << 14;

/// The direct engines that need tables, built when first chosen.
#[derive(Default)]
struct Dense<'m> {
    bits: Option<Bits<'m>>,
    narrow_sweep: Option<Sweep<'m, u16>>,
    sweep: Option<Sweep<'m, u32>>,
}

/// Evaluate `$body` with `$engine` as the chosen direct engine.
macro_rules! with_direct {
    ($scanner:ident, $choice:expr, $engine:ident => $body:expr) => {
        match $choice {
            Engine::Bits => {
                let $engine = $scanner.dense.bits.get_or_insert_with(|| Bits::new($scanner.table));
                $body
            }
            Engine::Sweep if $scanner.table.nodes() <= 1 << 16 => {
                let $engine = $scanner
                    .dense
                    .narrow_sweep
                    .get_or_insert_with(|| Sweep::new($scanner.table));
                $body
            }
            Engine::Sweep => {
                let $engine = $scanner.dense.sweep.get_or_insert_with(|| Sweep::new($scanner.table));
                $body
            }
            _ => {
                let $engine = &mut $scanner.sparse;
                $body
            }
        }
    };
}

/// The set of active nodes, and the engines that move it along a word.
pub(crate) struct Scanner<'m> {
    table: &'m Table,
    forced: Engine,
    start: NodeSet,
    set: NodeSet,
    seen: Seen,
    sparse: Sparse<'m>,
    dense: Dense<'m>,
    cache: Cache<'m>,
    credit: f64,
    /// The estimated nanoseconds spent.
    spent: f64,
    /// The active nodes, sampled and summed over the symbols read, and the number of those symbols.
    crowd: (u64, u64),
    /// The direct engine that was chosen last, and for how many symbols.
    spell: (Engine, usize),
}

impl<'m> Scanner<'m> {
    /// With `record`, it notes which nodes stand in front of which symbols.
    pub(crate) fn new(machine: &'m Machine, options: &Options, record: bool) -> Self {
        let table = machine.table();
        let sparse = Sparse::new(table);
        let start = sparse.save();
        // A small machine's few sets, or as much as building a direct engine would cost.
        let credit = 50_000.0 + 30.0 * (table.edges.len() + table.silent_edges.len() + table.nodes()) as f64;
        Scanner {
            table,
            forced: options.engine,
            set: start.clone(),
            start,
            seen: if record { Seen::new(table) } else { Seen::Off },
            sparse,
            dense: Dense::default(),
            cache: Cache::new(table, options.cache_bytes),
            credit: if options.engine == Engine::Cached {
                f64::INFINITY
            } else {
                credit
            },
            spent: 0.0,
            crowd: (0, 0),
            spell: (Engine::Auto, 0),
        }
    }

    /// Go back to the start of a word, keeping what has been learnt.
    pub(crate) fn restart(&mut self) {
        self.set.clone_from(&self.start);
    }

    pub(crate) fn accepts(&self) -> bool {
        self.set.nodes().any(|node| self.table.is_final[node])
    }

    /// The work since the last call, in steps of about ten nanoseconds.
    pub(crate) fn take_work(&mut self) -> u64 {
        (std::mem::take(&mut self.spent) / 10.0) as u64
    }

    pub(super) fn set(&self) -> &NodeSet {
        &self.set
    }

    /// Continue from another set. What is seen from here on is not recorded.
    pub(super) fn resume(&mut self, set: &NodeSet) {
        self.set.clone_from(set);
        self.seen = Seen::Off;
    }

    pub(super) fn each_seen(&self, visit: impl FnMut(usize, usize)) {
        self.seen.for_each(visit);
    }

    /// The cheapest direct engine for this many active nodes, and its cost a step.
    fn direct(&self, active: usize) -> (Engine, f64) {
        let sparse = (Engine::Sparse, Sparse::cost(self.table, active));
        let others = [
            (Engine::Bits, bits::cost(self.table, active)),
            (Engine::Sweep, sweep::cost(self.table)),
        ];
        let mut possible = others.into_iter().filter_map(|(engine, cost)| Some((engine, cost?)));
        match self.forced {
            Engine::Auto => possible.fold(sparse, |best, other| if other.1 < best.1 { other } else { best }),
            forced => possible.find(|other| other.0 == forced).unwrap_or(sparse),
        }
    }

    fn wants_cache(&self, direct_cost: f64) -> bool {
        match self.forced {
            Engine::Auto => self.credit > 0.0 && self.cache.cost() < direct_cost,
            forced => forced == Engine::Cached,
        }
    }

    /// Read as far as possible, and return how far that was. With `watch`, stop where a computation gets stuck.
    pub(super) fn advance<C: Code>(&mut self, letters: Letters<'_, C>, watch: bool) -> (usize, Stop) {
        let mut at = 0;
        // Ends because a round reads a symbol, unless the cache runs out of credit or was full and is emptied.
        while at < letters.len() {
            let ((choice, cost), rest) = (self.direct(self.set.len()), letters.slice(at..letters.len()));
            let (read, stop) = if self.wants_cache(cost) {
                let credit = self.credit.min(f64::MAX);
                let mut supplies = Supplies {
                    sparse: &mut self.sparse,
                    seen: &mut self.seen,
                    credit: &mut self.credit,
                };
                let (read, stop) = self.cache.run(rest, &mut self.set, watch, &mut supplies);
                self.spent += (credit - self.credit).max(0.0) + read as f64 * self.cache.cost();
                self.credit += read as f64 * (cost - self.cache.cost()).max(0.0) / 2.0;
                (read, stop.unwrap_or(Stop::End))
            } else {
                // An engine that is chosen again gets longer, which the sweep needs for its lanes.
                let again = if self.spell.0 == choice {
                    (4 * self.spell.1).min(LONGEST_SPELL)
                } else {
                    0
                };
                self.spell = (choice, ((DIRECT_SPELL / cost) as usize).max(128).max(again));
                let spell = rest.slice(0..rest.len().min(self.spell.1));
                let (read, stop) = with_direct!(self, choice, engine => {
                    engine.load(&self.set);
                    let result = engine.run(spell, watch, &mut self.seen);
                    self.set = engine.save();
                    result
                });
                self.spent += read as f64 * cost;
                self.credit += read as f64 * cost * RETRY_SHARE;
                (read, stop)
            };
            at += read;
            self.crowd = (
                self.crowd.0.saturating_add(read as u64 * self.set.len() as u64),
                self.crowd.1 + read as u64,
            );
            if stop != Stop::End {
                return (at, stop);
            }
        }
        (at, Stop::End)
    }

    /// Walk back over `letters`, which lead from the current set to the walker's state. If their sets do not fit in
    /// `memory`, leave the walker untouched and return how many did.
    pub(super) fn unwind<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        walker: &mut Walker<'_>,
        memory: usize,
    ) -> Result<(), usize> {
        // The choice holds for the whole stretch, whose first set may be far smaller than the rest.
        let (choice, cost) = self.direct(self.set.len().max((self.crowd.0 / self.crowd.1.max(1)) as usize));
        if self.wants_cache(cost) {
            let mut supplies = Supplies {
                sparse: &mut self.sparse,
                seen: &mut self.seen,
                credit: &mut self.credit,
            };
            if self.cache.unwind(letters, &self.set, walker, &mut supplies) {
                return Ok(());
            }
        }
        with_direct!(self, choice, engine => {
            engine.load(&self.set);
            engine.replay(letters, walker, memory)
        })
    }
}
