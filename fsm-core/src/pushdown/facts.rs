//! The facts that saturation finds, and how each came about.
//!
//! A *fact* says that a control point is reached with every stack of a node.

use rustc_hash::FxHashSet;

use super::stacks::{LinkId, NodeId};
use crate::ids::RuleId;

/// Where a computation is, apart from its stack: in a state, or partway through the pops of a rule. It is a state's
/// index, or the number of states plus a branch's.
pub(super) type Control = u32;

/// A place in [`Origins::facts`]. It means nothing unless origins are kept.
pub(super) type FactId = u32;

#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub control: Control,
    pub node: NodeId,
    pub id: FactId,
}

/// How a fact or a link came about: the steps taken since its node, or the node below the link, was pushed.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// No steps.
    Fresh,
    /// The steps of a fact, then a rule.
    Rule { after: FactId, rule: RuleId },
    /// The steps of a link, then those of the fact that pops the link's node.
    Pop { link: LinkId, by: FactId },
}

/// The origin of every fact and link, by id.
#[derive(Default)]
pub(super) struct Origins {
    pub facts: Vec<Origin>,
    pub links: Vec<Origin>,
}

/// The control points that fit a node's bit mask. Most machines have no more.
const MASKED_CONTROLS: Control = u64::BITS;
/// The masks grow this far past the node that needs one, so that the next nodes find theirs ready.
const SPARE_MASKS: usize = 64;
/// A cleared hash set keeps room for this many times the facts that it had, and for [`SPARE_ROOM`] more.
const ROOM_FACTOR: usize = 8;
const SPARE_ROOM: usize = 32;

/// The facts of one position of the word.
#[derive(Default)]
pub(super) struct FactSet {
    /// In the order they were found.
    facts: Vec<Fact>,
    /// For each node, which of the first control points have a fact with it.
    masks: Vec<u64>,
    /// The facts of the other control points.
    unmasked: FxHashSet<(Control, NodeId)>,
}

impl FactSet {
    /// The facts in the order they were found.
    #[inline]
    pub fn as_slice(&self) -> &[Fact] {
        &self.facts
    }

    /// Add a fact, unless one with its control point and node is there. Returns whether it was new.
    #[inline(always)]
    pub fn insert(&mut self, fact: Fact) -> bool {
        let is_new = self.mark(fact.control, fact.node);
        if is_new {
            self.facts.push(fact);
        }
        is_new
    }

    /// Whether a pair is new, which it then no longer is.
    #[inline(always)]
    fn mark(&mut self, control: Control, node: NodeId) -> bool {
        if control >= MASKED_CONTROLS {
            return self.unmasked.insert((control, node));
        }
        if node.index() >= self.masks.len() {
            self.masks.resize(node.index() + SPARE_MASKS, 0);
        }
        let mask = &mut self.masks[node.index()];
        let is_new = (*mask >> control) & 1 == 0;
        if is_new {
            *mask |= 1 << control;
        }
        is_new
    }

    /// Takes time in the facts that it had, not in how large it once was.
    pub fn clear(&mut self) {
        for fact in self.facts.drain(..) {
            if fact.control < MASKED_CONTROLS {
                self.masks[fact.node.index()] = 0;
            }
        }
        let room = ROOM_FACTOR * self.unmasked.len() + SPARE_ROOM;
        self.unmasked.clear();
        self.unmasked.shrink_to(room);
    }
}
