//! The engines that compute every step anew, behind one interface. Those with tables are built when first chosen.

use super::bits::{self, Bits};
use super::engine::{Direct, OnStuck, Scanned, TooLong};
use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::seen::Seen;
use super::sparse::{self, Sparse};
use super::sweep::{self, MOST_NARROW_NODES, Sweep};
use super::table::Table;
use super::traceback::Traceback;
use crate::options::Engine;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DirectKind {
    Sparse,
    Bits,
    Sweep,
}

/// An engine, with its estimated nanoseconds for a step.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub kind: DirectKind,
    pub cost: f64,
}

pub(super) struct DirectEngines<'m> {
    table: &'m Table,
    pub sparse: Sparse<'m>,
    bits: Option<Bits<'m>>,
    narrow_sweep: Option<Sweep<'m, u16>>,
    wide_sweep: Option<Sweep<'m, u32>>,
}

/// Evaluate `$body` with `$engine` as the engine of a kind. A closure could not take engines of different types.
macro_rules! with_engine {
    ($engines:ident, $kind:expr, $engine:ident => $body:expr) => {{
        let table = $engines.table;
        match $kind {
            DirectKind::Sparse => {
                let $engine = &mut $engines.sparse;
                $body
            }
            DirectKind::Bits => {
                let $engine = $engines.bits.get_or_insert_with(|| Bits::new(table));
                $body
            }
            DirectKind::Sweep if table.nodes() <= MOST_NARROW_NODES => {
                let $engine = $engines.narrow_sweep.get_or_insert_with(|| Sweep::new(table));
                $body
            }
            DirectKind::Sweep => {
                let $engine = $engines.wide_sweep.get_or_insert_with(|| Sweep::new(table));
                $body
            }
        }
    }};
}

impl<'m> DirectEngines<'m> {
    pub fn new(table: &'m Table) -> Self {
        DirectEngines {
            table,
            sparse: Sparse::new(table),
            bits: None,
            narrow_sweep: None,
            wide_sweep: None,
        }
    }

    /// The engine that is asked for, or the cheapest for this many active nodes. The sparse one stands in for any
    /// that cannot be had.
    pub fn choose(&self, wanted: Engine, active: usize) -> Choice {
        let sparse = Choice {
            kind: DirectKind::Sparse,
            cost: sparse::cost(self.table, active),
        };
        let bits = bits::cost(self.table, active).map(|cost| Choice {
            kind: DirectKind::Bits,
            cost,
        });
        let sweep = sweep::cost(self.table).map(|cost| Choice {
            kind: DirectKind::Sweep,
            cost,
        });
        match wanted {
            Engine::Auto => sparse.or_cheaper(bits).or_cheaper(sweep),
            Engine::Bits => bits.unwrap_or(sparse),
            Engine::Sweep => sweep.unwrap_or(sparse),
            Engine::Sparse | Engine::Cached => sparse,
        }
    }

    /// [`Direct::run`] from `set`, which is updated.
    pub fn run<C: Code>(
        &mut self,
        kind: DirectKind,
        letters: Letters<'_, C>,
        set: &mut NodeSet,
        on_stuck: OnStuck,
        seen: &mut Seen,
    ) -> Scanned {
        with_engine!(self, kind, engine => {
            engine.load(set);
            let scanned = engine.run(letters, on_stuck, seen);
            *set = engine.save();
            scanned
        })
    }

    /// [`Direct::replay`] from `start`.
    pub fn replay<C: Code>(
        &mut self,
        kind: DirectKind,
        letters: Letters<'_, C>,
        start: &NodeSet,
        traceback: &mut Traceback<'_>,
        memory: usize,
    ) -> Result<(), TooLong> {
        with_engine!(self, kind, engine => {
            engine.load(start);
            engine.replay(letters, traceback, memory)
        })
    }
}

impl Choice {
    fn or_cheaper(self, other: Option<Choice>) -> Choice {
        match other {
            Some(other) if other.cost < self.cost => other,
            _ => self,
        }
    }
}
