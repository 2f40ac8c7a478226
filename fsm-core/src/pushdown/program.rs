//! A pushdown automaton's rules, arranged for popping one symbol at a time.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Machine, RuleId, StateId, SymbolId};

/// A point in the tree of what one state's rules for one input may pop.
pub(super) struct Branch {
    pub state: StateId,
    pub reads: bool,
    /// The branch before, and the symbol popped since.
    pub parent: Option<(u32, SymbolId)>,
    /// The rules that have popped all they need.
    pub rules: SmallVec<[RuleId; 2]>,
    /// Whether a rule applies here or before, so that no stack that gets here is stuck.
    pub is_served: bool,
}

pub(crate) struct Program {
    pub(super) branches: Vec<Branch>,
    /// The root for a state and an input.
    pub(super) roots: FxHashMap<(StateId, Option<SymbolId>), u32>,
    pub(super) children: FxHashMap<(u32, SymbolId), u32>,
}

impl Program {
    pub(crate) fn new(machine: &Machine) -> Self {
        let (mut branches, mut roots, mut children) =
            (Vec::<Branch>::new(), FxHashMap::default(), FxHashMap::default());
        for rule in machine.rules() {
            let mut grow = |parent| {
                let (state, reads) = (rule.from(), rule.read().is_some());
                branches.push(Branch {
                    state,
                    reads,
                    parent,
                    rules: SmallVec::new(),
                    is_served: false,
                });
                branches.len() as u32 - 1
            };
            let mut branch = *roots.entry((rule.from(), rule.read())).or_insert_with(|| grow(None));
            for &symbol in rule.pop() {
                branch = *children
                    .entry((branch, symbol))
                    .or_insert_with(|| grow(Some((branch, symbol))));
            }
            branches[branch as usize].rules.push(rule.id());
        }
        for index in 0..branches.len() {
            let inherited = branches[index]
                .parent
                .is_some_and(|(parent, _)| branches[parent as usize].is_served);
            branches[index].is_served = inherited || !branches[index].rules.is_empty();
        }
        Program {
            branches,
            roots,
            children,
        }
    }

    /// What has been popped on the way to a branch, top first.
    pub(super) fn popped(&self, branch: u32) -> Vec<SymbolId> {
        let parent = |branch: u32| self.branches[branch as usize].parent;
        let mut symbols: Vec<_> = std::iter::successors(parent(branch), |link| parent(link.0))
            .map(|link| link.1)
            .collect();
        symbols.reverse();
        symbols
    }
}
