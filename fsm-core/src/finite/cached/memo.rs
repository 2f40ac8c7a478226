//! Where a traceback came out when it last went back over a block.
//!
//! The same block from the same set to the same state uses the same rules. Once they are marked, it can be skipped.

use super::strides::ROW;
use crate::ids::StateId;

const ENTRIES: usize = 1 << 15;
/// Keeps the entries of different states apart while there are few sets.
const STATE_SPREAD: usize = 17 * ROW + 1;
const NO_SLOT: usize = usize::MAX;

/// A hash table in which a newer entry replaces an older one in the same place.
#[derive(Default)]
pub(super) struct Memo {
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
struct Entry {
    slot: usize,
    after: StateId,
    before: StateId,
}

impl Memo {
    /// Call this before the other methods. Most caches never need a memo, so it starts without memory.
    pub fn allocate(&mut self) {
        let empty = Entry {
            slot: NO_SLOT,
            after: StateId(0),
            before: StateId(0),
        };
        self.entries.resize(ENTRIES, empty);
    }

    /// The state in front of a slot's block, given the state after it.
    #[inline]
    pub fn state_before(&self, slot: usize, after: StateId) -> Option<StateId> {
        let entry = self.entries[place(slot, after)];
        (entry.slot == slot && entry.after == after).then_some(entry.before)
    }

    #[inline]
    pub fn insert(&mut self, slot: usize, after: StateId, before: StateId) {
        self.entries[place(slot, after)] = Entry { slot, after, before };
    }
}

#[inline]
fn place(slot: usize, after: StateId) -> usize {
    (slot + after.index() * STATE_SPREAD) % ENTRIES
}
