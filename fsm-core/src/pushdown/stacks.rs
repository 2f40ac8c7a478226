//! Sets of stacks that share their parts (a graph-structured stack).

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::SymbolId;
use crate::buckets::Buckets;
use crate::components::on_cycles;

/// The node whose only stack is the empty one.
pub(super) const EMPTY: u32 = 0;
pub(super) const NONE: u32 = u32::MAX;

/// A node stands for every stack with its symbol on top of a stack of a node below it.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub symbol: SymbolId,
    /// The newest link, from which the others follow.
    pub link: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    pub below: u32,
    /// The same node's previous link. The oldest leads to an older node, so no node is without a stack.
    pub previous: u32,
}

pub(super) struct Stacks {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
}

impl Stacks {
    pub fn new() -> Self {
        Stacks {
            nodes: vec![Node {
                symbol: SymbolId(NONE),
                link: NONE,
            }],
            links: Vec::new(),
        }
    }

    /// A new node on top of another.
    pub fn push(&mut self, symbol: SymbolId, below: u32) -> u32 {
        self.nodes.push(Node { symbol, link: NONE });
        self.link(self.nodes.len() as u32 - 1, below);
        self.nodes.len() as u32 - 1
    }

    pub fn link(&mut self, node: u32, below: u32) -> u32 {
        let previous = std::mem::replace(&mut self.nodes[node as usize].link, self.links.len() as u32);
        self.links.push(Link { below, previous });
        self.links.len() as u32 - 1
    }

    /// A node's links, newest first.
    pub fn links_of(&self, node: u32) -> impl Iterator<Item = u32> + Clone {
        let real = |link: u32| (link != NONE).then_some(link);
        std::iter::successors(real(self.nodes[node as usize].link), move |&link| {
            real(self.links[link as usize].previous)
        })
    }

    fn below(&self, node: u32) -> impl Iterator<Item = u32> + Clone {
        self.links_of(node).map(|link| self.links[link as usize].below)
    }

    /// Whether some node has infinitely many stacks.
    pub fn is_unbounded(&self) -> bool {
        let edges = (0..self.nodes.len()).flat_map(|node| self.below(node as u32).map(move |below| (node, below)));
        !on_cycles(&Buckets::new(self.nodes.len(), edges)).is_empty()
    }

    /// A shortest stack of any of these nodes, top first.
    pub fn shortest(&self, tops: &[u32]) -> Vec<SymbolId> {
        let mut above: FxHashMap<u32, u32> = tops.iter().map(|&top| (top, NONE)).collect();
        let mut queue: VecDeque<u32> = tops.iter().copied().collect();
        while let Some(node) = queue.pop_front().filter(|&node| node != EMPTY) {
            for below in self.below(node) {
                above.entry(below).or_insert_with(|| {
                    queue.push_back(below);
                    node
                });
            }
        }
        let upwards =
            std::iter::successors(above.get(&EMPTY), |node| above.get(node)).take_while(|&&node| node != NONE);
        let mut stack: Vec<SymbolId> = upwards.map(|&node| self.nodes[node as usize].symbol).collect();
        stack.reverse();
        stack
    }
}
