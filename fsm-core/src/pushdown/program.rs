//! A pushdown automaton's rules, arranged for popping one symbol at a time.
//!
//! The rules of one state for one input (a symbol, or ε) form a trie over what they pop. Rules that pop `X` and `XY`
//! hang on the branches one and two steps from the root; a rule that pops nothing hangs on the root itself.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::ids::{RuleId, StateId, SymbolId};
use crate::machine::{Machine, Rule};

/// A place in [`Program::branches`].
pub(super) type BranchId = u32;

/// An edge of a trie.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pop {
    from: BranchId,
    symbol: SymbolId,
}

/// A point in the trie of what one state's rules for one input may pop.
pub(super) struct Branch {
    pub state: StateId,
    /// Whether the input is a symbol rather than ε.
    pub reads: bool,
    /// The pop that leads here; `None` at a root.
    entered_by: Option<Pop>,
    /// The rules that have popped all they need.
    pub rules: SmallVec<[RuleId; 2]>,
    /// Whether a rule applies here or before, so that no stack that gets here is stuck.
    pub some_rule_applies: bool,
}

/// The tries of all states and inputs. It depends on the machine alone, so one serves many words.
pub(crate) struct Program {
    /// Each comes after its parent.
    branches: Vec<Branch>,
    roots: FxHashMap<(StateId, Option<SymbolId>), BranchId>,
    children: FxHashMap<Pop, BranchId>,
}

impl Program {
    pub(crate) fn new(machine: &Machine) -> Self {
        let mut program = Program {
            branches: Vec::new(),
            roots: FxHashMap::default(),
            children: FxHashMap::default(),
        };
        for rule in machine.rules() {
            program.insert(rule);
        }
        program.mark_where_rules_apply();
        program
    }

    fn insert(&mut self, rule: Rule<'_>) {
        let root = self.roots.entry((rule.from(), rule.read()));
        let mut branch = *root.or_insert_with(|| add_branch(&mut self.branches, rule, None));
        for &symbol in rule.pop() {
            let pop = Pop { from: branch, symbol };
            let child = self.children.entry(pop);
            branch = *child.or_insert_with(|| add_branch(&mut self.branches, rule, Some(pop)));
        }
        self.branches[branch as usize].rules.push(rule.id());
    }

    fn mark_where_rules_apply(&mut self) {
        for index in 0..self.branches.len() {
            let branch = &self.branches[index];
            let applies_here = !branch.rules.is_empty();
            let parent = branch.entered_by.map(|pop| self.branch(pop.from));
            let applies_before = parent.is_some_and(|parent| parent.some_rule_applies);
            self.branches[index].some_rule_applies = applies_here || applies_before;
        }
    }

    #[inline]
    pub(super) fn branch(&self, id: BranchId) -> &Branch {
        &self.branches[id as usize]
    }

    /// The trie of a state's rules for an input, if it has any.
    #[inline]
    pub(super) fn root(&self, state: StateId, read: Option<SymbolId>) -> Option<BranchId> {
        self.roots.get(&(state, read)).copied()
    }

    /// Where popping one more symbol leads, if some rule pops it.
    #[inline]
    pub(super) fn child(&self, from: BranchId, symbol: SymbolId) -> Option<BranchId> {
        self.children.get(&Pop { from, symbol }).copied()
    }

    /// What has been popped on the way to a branch, top first.
    pub(super) fn popped(&self, mut branch: BranchId) -> Vec<SymbolId> {
        let mut symbols = Vec::new();
        while let Some(pop) = self.branch(branch).entered_by {
            symbols.push(pop.symbol);
            branch = pop.from;
        }
        symbols.reverse();
        symbols
    }
}

/// A new branch in the trie that `rule` belongs to.
fn add_branch(branches: &mut Vec<Branch>, rule: Rule<'_>, entered_by: Option<Pop>) -> BranchId {
    let id = branches.len() as BranchId;
    branches.push(Branch {
        state: rule.from(),
        reads: rule.read().is_some(),
        entered_by,
        rules: SmallVec::new(),
        some_rule_applies: false,
    });
    id
}
