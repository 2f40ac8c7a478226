//! Sets of stacks that share their parts (a graph-structured stack).
//!
//! A *node* has a symbol and *links* to nodes below it. It stands for every stack with that symbol on top of a stack
//! of one of those nodes. Links may form cycles, and then a node stands for infinitely many stacks.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::buckets::Buckets;
use crate::components::on_cycles;
use crate::ids::SymbolId;

/// What is on top of the empty stack. No rule pops it.
pub(super) const NO_SYMBOL: SymbolId = SymbolId(u32::MAX);

/// Ids rise in the order that nodes are made.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct NodeId(u32);

impl NodeId {
    /// The node whose only stack is the empty one.
    pub const EMPTY: NodeId = NodeId(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Ids rise from 0 in the order that links are made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct LinkId(u32);

impl LinkId {
    /// Ends a node's list of links.
    const NONE: LinkId = LinkId(u32::MAX);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub symbol: SymbolId,
    /// The others follow from it.
    pub newest_link: LinkId,
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    pub below: NodeId,
    /// The same node's previous link.
    pub previous: LinkId,
}

/// A node's oldest link leads to an older node, so no node is without a stack.
pub(super) struct Stacks {
    nodes: Vec<Node>,
    links: Vec<Link>,
}

impl Stacks {
    /// Only the empty stack.
    pub fn new() -> Self {
        let empty = Node {
            symbol: NO_SYMBOL,
            newest_link: LinkId::NONE,
        };
        Stacks {
            nodes: vec![empty],
            links: Vec::new(),
        }
    }

    #[inline]
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn link_count(&self) -> usize {
        self.links.len()
    }

    #[inline]
    pub fn node(&self, id: NodeId) -> Node {
        self.nodes[id.index()]
    }

    /// `None` at the end of a node's list.
    #[inline]
    pub fn link(&self, id: LinkId) -> Option<Link> {
        self.links.get(id.index()).copied()
    }

    /// The id that the next node will get.
    pub fn next_node(&self) -> NodeId {
        NodeId(self.nodes.len() as u32)
    }

    /// A new node on top of another, with one new link.
    pub fn push(&mut self, symbol: SymbolId, below: NodeId) -> NodeId {
        let node = self.next_node();
        self.nodes.push(Node {
            symbol,
            newest_link: LinkId::NONE,
        });
        self.add_link(node, below);
        node
    }

    pub fn add_link(&mut self, node: NodeId, below: NodeId) -> LinkId {
        let link = LinkId(self.links.len() as u32);
        let previous = std::mem::replace(&mut self.nodes[node.index()].newest_link, link);
        self.links.push(Link { below, previous });
        link
    }

    /// A node's links, newest first.
    fn links_of(&self, node: NodeId) -> impl Iterator<Item = LinkId> + Clone {
        let unless_none = |link: LinkId| (link != LinkId::NONE).then_some(link);
        let newest = unless_none(self.node(node).newest_link);
        std::iter::successors(newest, move |link| unless_none(self.links[link.index()].previous))
    }

    fn nodes_below(&self, node: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        self.links_of(node).map(|link| self.links[link.index()].below)
    }

    /// The links of one of a node's stacks, top first: the oldest of each node on the way down.
    pub fn oldest_path(&self, top: NodeId) -> impl Iterator<Item = LinkId> {
        let oldest_link = |node: NodeId| self.links_of(node).last();
        std::iter::successors(oldest_link(top), move |link| {
            oldest_link(self.links[link.index()].below)
        })
    }

    /// Whether some node has infinitely many stacks.
    pub fn is_unbounded(&self) -> bool {
        let nodes = (0..self.nodes.len() as u32).map(NodeId);
        let edges = nodes.flat_map(|node| self.nodes_below(node).map(move |below| (node.index(), below.0)));
        !on_cycles(&Buckets::new(self.nodes.len(), edges)).is_empty()
    }

    /// A shortest stack of any of these nodes, top first. It is found breadth-first, down to the empty stack.
    pub fn shortest(&self, tops: &[NodeId]) -> Vec<SymbolId> {
        let mut reached_from: FxHashMap<NodeId, Option<NodeId>> = tops.iter().map(|&top| (top, None)).collect();
        let mut queue: VecDeque<NodeId> = tops.iter().copied().collect();
        while let Some(node) = queue.pop_front()
            && node != NodeId::EMPTY
        {
            for below in self.nodes_below(node) {
                if let Entry::Vacant(entry) = reached_from.entry(below) {
                    entry.insert(Some(node));
                    queue.push_back(below);
                }
            }
        }

        let mut stack = Vec::new();
        let mut node = NodeId::EMPTY;
        while let Some(&Some(above)) = reached_from.get(&node) {
            stack.push(self.node(above).symbol);
            node = above;
        }
        stack.reverse();
        stack
    }
}
