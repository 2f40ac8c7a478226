//! Active sets kept at regular positions of a word, so that those in between can be computed again.

use super::node_set::NodeSet;

/// The symbols between two checkpoints, until memory forces them apart.
pub(super) const FIRST_SPACING: usize = 1 << 14;
/// So few are never thinned out. That leaves three at least, and so every stretch is shorter than the whole.
const ALWAYS_KEPT: usize = 4;

/// The active sets at every multiple of a spacing, which doubles whenever they outgrow their memory.
pub(super) struct Checkpoints {
    sets: Vec<NodeSet>,
    spacing: usize,
    bytes: usize,
    most_bytes: usize,
}

pub(super) struct Checkpoint {
    pub position: usize,
    pub set: NodeSet,
}

impl Checkpoints {
    pub fn new(start: NodeSet, spacing: usize, most_bytes: usize) -> Self {
        Checkpoints {
            bytes: start.bytes(),
            sets: vec![start],
            spacing,
            most_bytes,
        }
    }

    /// The set at position 0.
    pub fn start(&self) -> &NodeSet {
        &self.sets[0]
    }

    pub fn spacing(&self) -> usize {
        self.spacing
    }

    pub fn next_position(&self) -> usize {
        self.sets.len() * self.spacing
    }

    /// Keep the set at [`next_position`](Self::next_position).
    pub fn push(&mut self, set: NodeSet) {
        self.bytes += set.bytes();
        self.sets.push(set);
        if self.bytes > self.most_bytes && self.sets.len() > ALWAYS_KEPT {
            self.sets = std::mem::take(&mut self.sets).into_iter().step_by(2).collect();
            self.spacing *= 2;
            self.bytes = self.sets.iter().map(NodeSet::bytes).sum();
        }
    }

    /// Take the last one.
    pub fn pop(&mut self) -> Option<Checkpoint> {
        let set = self.sets.pop()?;
        self.bytes -= set.bytes();
        let position = self.next_position();
        Some(Checkpoint { position, set })
    }
}

#[cfg(test)]
mod tests {
    use super::{Checkpoints, NodeSet};

    #[test]
    fn without_memory_every_other_one_goes() {
        let set = |node| NodeSet::from_list(&[node], 1);
        let mut checkpoints = Checkpoints::new(set(0), 10, 0);
        for node in 1..=4 {
            checkpoints.push(set(node));
        }
        assert_eq!(checkpoints.next_position(), 60);

        let left = std::iter::from_fn(|| checkpoints.pop()).map(|checkpoint| (checkpoint.position, checkpoint.set));
        assert_eq!(left.collect::<Vec<_>>(), [(40, set(4)), (20, set(2)), (0, set(0))]);
    }
}
