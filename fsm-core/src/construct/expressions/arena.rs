//! Expressions that are being worked on. Each is stored once, so that equal ones have equal ids.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::transform::error::{ConstructError, Result};
use crate::transform::workshop::Workshop;

/// What a reader of expressions takes: this many symbols, and this many brackets around the last repetition.
const MOST_SYMBOLS: usize = 100_000;
const MOST_NESTING: usize = 99;
/// The work that is charged for storing an expression, and for each of its parts.
const NODE_COST: usize = 20;
const PART_COST: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(u32);

/// `∅`
pub(super) const NO_WORD: Id = Id(0);
/// `ε`
pub(super) const EMPTY_WORD: Id = Id(1);

/// No union stands directly in a union, and no sequence in a sequence. Neither has just one part.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Symbol(u32),
    Union(Vec<Id>),
    Sequence(Vec<Id>),
    Star(Id),
}

#[derive(Clone, Copy)]
pub(super) struct Facts {
    /// How many symbols and constants it has when it is written out.
    pub size: usize,
    /// The levels of brackets that it needs.
    pub nesting: usize,
    pub has_empty_word: bool,
    /// The symbol that its text begins with, by which choices are sorted.
    pub first_symbol: Option<u32>,
}

pub(super) struct Arena {
    nodes: IndexMap<Node, Facts, FxBuildHasher>,
    /// The work that has not been charged yet.
    pub work: usize,
}

impl Arena {
    pub fn new() -> Arena {
        let mut arena = Arena {
            nodes: IndexMap::default(),
            work: 0,
        };
        arena.store(Node::Union(Vec::new()));
        arena.store(Node::Sequence(Vec::new()));
        arena
    }

    pub fn node(&self, id: Id) -> &Node {
        self.nodes
            .get_index(id.0 as usize)
            .expect("the id is from this arena")
            .0
    }

    pub fn facts(&self, id: Id) -> Facts {
        self.nodes[id.0 as usize]
    }

    pub fn size(&self, id: Id) -> usize {
        self.facts(id).size
    }

    /// The parts of a union, or else the expression alone.
    pub fn choices<'a>(&'a self, id: &'a Id) -> &'a [Id] {
        match self.node(*id) {
            Node::Union(choices) => choices,
            _ => std::slice::from_ref(id),
        }
    }

    /// The parts of a sequence, or else the expression alone.
    pub fn factors<'a>(&'a self, id: &'a Id) -> &'a [Id] {
        match self.node(*id) {
            Node::Sequence(factors) => factors,
            _ => std::slice::from_ref(id),
        }
    }

    /// The `r` of `r*`.
    pub fn body(&self, id: Id) -> Option<Id> {
        match self.node(id) {
            Node::Star(body) => Some(*body),
            _ => None,
        }
    }

    /// Store a node as it is, except that a union or sequence of one part is that part.
    pub fn store(&mut self, node: Node) -> Id {
        if let Node::Union(parts) | Node::Sequence(parts) = &node {
            self.work += PART_COST * parts.len();
            if let [only] = parts[..] {
                return only;
            }
        }
        self.work += NODE_COST;
        let facts = self.facts_of(&node);
        Id(self.nodes.insert_full(node, facts).0 as u32)
    }

    /// Pay for the work so far, and refuse an expression that could not be read back. This also bounds all recursion.
    pub fn checked(&mut self, id: Id, shop: &mut Workshop) -> Result<Id> {
        shop.spend(std::mem::take(&mut self.work))?;
        if self.size(id) > MOST_SYMBOLS || self.facts(id).nesting > MOST_NESTING {
            return Err(ConstructError::ExpressionTooLarge);
        }
        Ok(id)
    }

    fn facts_of(&self, node: &Node) -> Facts {
        match node {
            Node::Symbol(symbol) => Facts {
                size: 1,
                nesting: 0,
                has_empty_word: false,
                first_symbol: Some(*symbol),
            },
            Node::Star(body) => Facts {
                nesting: self.facts(*body).nesting + usize::from(!matches!(self.node(*body), Node::Symbol(_))),
                has_empty_word: true,
                ..self.facts(*body)
            },
            Node::Union(parts) | Node::Sequence(parts) => {
                let facts = || parts.iter().map(|&part| self.facts(part));
                let is_union = |part: Id| matches!(self.node(part), Node::Union(_));
                let nestings = parts
                    .iter()
                    .map(|&part| self.facts(part).nesting + usize::from(is_union(part)));
                Facts {
                    size: facts().map(|part| part.size).fold(0, usize::saturating_add).max(1),
                    nesting: nestings.max().unwrap_or(0),
                    has_empty_word: match node {
                        Node::Union(_) => facts().any(|part| part.has_empty_word),
                        _ => facts().all(|part| part.has_empty_word),
                    },
                    first_symbol: facts().find_map(|part| part.first_symbol),
                }
            }
        }
    }
}
