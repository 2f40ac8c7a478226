//! Sets of nodes, as engines hand them to each other.

use super::bitset::{count_ones, has_bit, ones, set_bit};

/// How many nodes of a list take the room of one word of a bit set.
const NODES_A_WORD: usize = size_of::<u64>() / size_of::<u32>();
/// The bytes that a set takes besides its contents, with the allocator's share.
const OVERHEAD_BYTES: usize = 48;

/// A set in the smaller of two forms. Equal sets of one machine have equal forms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum NodeSet {
    /// In rising order.
    List(Box<[u32]>),
    Bits(Box<[u64]>),
}

impl NodeSet {
    /// From distinct nodes in any order. `words` is the length of the machine's bit sets.
    pub fn from_list(list: &[u32], words: usize) -> Self {
        if list.len() < NODES_A_WORD * words {
            let mut sorted: Box<[u32]> = list.into();
            sorted.sort_unstable();
            return NodeSet::List(sorted);
        }

        let mut bits = vec![0; words];
        for &node in list {
            set_bit(&mut bits, node as usize);
        }
        NodeSet::Bits(bits.into())
    }

    pub fn from_bits(bits: &[u64]) -> Self {
        if count_ones(bits) < NODES_A_WORD * bits.len() {
            NodeSet::List(ones(bits).map(|node| node as u32).collect())
        } else {
            NodeSet::Bits(bits.into())
        }
    }

    pub fn len(&self) -> usize {
        match self {
            NodeSet::List(list) => list.len(),
            NodeSet::Bits(bits) => count_ones(bits),
        }
    }

    pub fn contains(&self, node: usize) -> bool {
        match self {
            NodeSet::List(list) => list.binary_search(&(node as u32)).is_ok(),
            NodeSet::Bits(bits) => has_bit(bits, node),
        }
    }

    /// The nodes in rising order.
    pub fn nodes(&self) -> impl Iterator<Item = usize> {
        // One of the two is empty, which gives both forms one type of iterator.
        let mut list: &[u32] = &[];
        let mut bits: &[u64] = &[];
        match self {
            NodeSet::List(nodes) => list = nodes,
            NodeSet::Bits(words) => bits = words,
        }
        list.iter().map(|&node| node as usize).chain(ones(bits))
    }

    /// The memory it takes.
    pub fn bytes(&self) -> usize {
        let contents = match self {
            NodeSet::List(list) => size_of_val::<[u32]>(list),
            NodeSet::Bits(bits) => size_of_val::<[u64]>(bits),
        };
        OVERHEAD_BYTES + contents
    }
}

#[cfg(test)]
mod tests {
    use super::NodeSet;

    #[test]
    fn equal_sets_have_equal_forms() {
        let small = NodeSet::from_list(&[65, 0, 2], 2);
        assert_eq!(small, NodeSet::List([0, 2, 65].into()));
        assert_eq!(small, NodeSet::from_bits(&[0b101, 0b10]));

        let large = NodeSet::from_list(&[65, 0, 2, 64], 2);
        assert_eq!(large, NodeSet::Bits([0b101, 0b11].into()));
        assert_eq!(large, NodeSet::from_bits(&[0b101, 0b11]));
        assert!(large.nodes().eq([0, 2, 64, 65]));
    }
}
