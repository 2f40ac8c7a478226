//! Limits and settings for running a machine.

use std::fmt;
use std::sync::Arc;

const MEBIBYTE: usize = 1 << 20;

/// How a finite automaton's sets of active states are computed. Every engine gives the same results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Choose, and change over, by estimated cost.
    #[default]
    Auto,
    /// Follow the rules of each active state.
    Sparse,
    /// Remember the sets met so far, and the steps between them.
    Cached,
    /// Shift and mask a bit set. Falls back to `Sparse` if its tables would pass 64 MiB.
    Bits,
    /// Go over all rules for each symbol. Falls back like `Bits`.
    Sweep,
}

/// A callback for long work. It is given the amount done and the total, in no fixed unit.
#[derive(Clone)]
pub struct Progress(Arc<dyn Fn(u64, u64) + Send + Sync>);

impl Progress {
    /// Wrap a callback.
    pub fn new(callback: impl Fn(u64, u64) + Send + Sync + 'static) -> Self {
        Progress(Arc::new(callback))
    }
}

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Progress")
    }
}

/// Settings for a [`Runner`](crate::Runner). Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The cell that a Turing machine's first head starts on. Default 0.
    pub head: Option<usize>,
    /// Cut each computation of a Turing machine off after this many steps. Default none.
    pub cutoff: Option<u64>,
    /// The steps that all computations of a Turing machine may take together. Default 200 million.
    pub max_steps: u64,
    /// The steps that saturating a pushdown automaton may take before it is an error. Default no limit.
    pub max_saturation: u64,
    /// Roughly the memory for a pushdown automaton's stacks or a Turing machine's configurations. Default 512 MiB.
    pub memory_bytes: usize,
    /// The longest computation that `trace` gives, in steps. Default 10 million.
    pub max_trace: usize,
    /// Up to this many configurations, the accepting computation is the first that breadth-first search finds.
    /// Default 10 million.
    pub shortest_up_to: usize,
    /// The engine for finite automata.
    pub engine: Engine,
    /// The memory for a finite automaton's cached sets, and again for its checkpoints. Default 32 MiB.
    pub cache_bytes: usize,
    /// Told how far a long run has got.
    pub progress: Option<Progress>,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            head: None,
            cutoff: None,
            max_steps: 200_000_000,
            max_saturation: u64::MAX,
            memory_bytes: 512 * MEBIBYTE,
            max_trace: 10_000_000,
            shortest_up_to: 10_000_000,
            engine: Engine::Auto,
            cache_bytes: 32 * MEBIBYTE,
            progress: None,
        }
    }
}

impl Options {
    /// Tell the [`Progress`] callback, if there is one.
    pub(crate) fn report(&self, done: u64, total: u64) {
        if let Some(Progress(callback)) = &self.progress {
            callback(done, total);
        }
    }
}
