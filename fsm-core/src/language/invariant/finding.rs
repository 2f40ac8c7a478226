//! What checking an invariant costs, and what it shows.

use crate::Word;
use crate::language::snapshot::Snapshot;

/// The configurations tried on one word; a stack or tape can grow without end.
pub(super) const CONFIGURATIONS_A_WORD: usize = 2_000;
/// What a configuration costs, with the predicate's call.
pub(super) const CONFIGURATION_COST: u64 = 500;
/// What each of its stack symbols and tape cells adds to that.
pub(super) const CELL_COST: u64 = 10;

pub(super) type Predicate = dyn Fn(&Snapshot<'_>) -> Result<bool, String> + Send + Sync;

/// What checking an invariant showed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// It holds on every word.
    Proved,
    /// It held wherever it was tried. This is no proof.
    #[non_exhaustive]
    Held {
        /// All words up to this length were tried.
        length: usize,
        /// Whether on some word there were too many configurations to try them all.
        partly: bool,
    },
    /// It fails.
    #[non_exhaustive]
    Refuted {
        /// A word on which it does: a shortest, unless the budget ran out while looking for one.
        word: Word<'static>,
    },
    /// There is no answer, for this reason.
    Unknown(String),
}

/// How trying short words has gone so far.
#[derive(Default)]
pub(super) struct Effort {
    pub work: u64,
    /// Whether some word had too many configurations to try them all.
    pub partly: bool,
}
