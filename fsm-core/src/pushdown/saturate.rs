//! Saturation (post*), one position of the word at a time.
//!
//! All pushes of one rule at one position share their nodes, so a position has finitely many [facts](super::facts),
//! and adding them until none is new ends. Nodes gain links only at the position that made them; pops that came
//! earlier are then repeated along the new link.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::facts::{Control, Fact, FactId, FactSet, Origin, Origins};
use super::program::{BranchId, Program};
use super::stacks::{NodeId, Stacks};
use super::stuck::StuckLog;
use crate::ids::{RuleId, StateId, SymbolId};
use crate::options::Options;
use crate::run_error::RunError;
use crate::stepper::Stepper;

// What each thing counts for against `Options::memory_bytes`. A node has a mask in both sets of facts, and a fact may
// have a place in a hash set.
const NODE_BYTES: usize = 24;
const LINK_BYTES: usize = 8;
const FACT_BYTES: usize = 32;
const ORIGIN_BYTES: usize = 12;
/// Whatever the options allow, this limit keeps every index within 32 bits.
const MOST_BYTES: usize = u32::MAX as usize;
/// Setting up is charged one unit of work for this many rules.
const RULES_PER_UNIT_OF_SETUP: u64 = 8;
/// Progress is reported once in this many symbols.
const REPORT_INTERVAL: usize = 64;

/// What to record besides the facts of the last position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keep {
    Nothing,
    Stuck,
    Origins,
}

/// The position that a new fact belongs to.
#[derive(Clone, Copy)]
enum At {
    Current,
    Next,
}

/// A rule's latest push.
#[derive(Clone, Copy)]
struct Push {
    position: usize,
    lowest_node: NodeId,
}

impl Push {
    const NEVER: Push = Push {
        position: usize::MAX,
        lowest_node: NodeId::EMPTY,
    };
}

/// A pop of a node that may yet gain links.
#[derive(Clone, Copy)]
struct OpenPop {
    leads_to: Control,
    by: FactId,
}

/// A fact with the whole word read, in a state rather than partway through a rule.
#[derive(Clone, Copy)]
pub(super) struct Ending {
    pub fact: FactId,
    pub state: StateId,
    pub node: NodeId,
}

/// Every configuration that a machine reaches on a word.
pub(super) struct Saturation<'a> {
    program: &'a Program,
    pub stepper: &'a Stepper<'a>,
    keep: Keep,
    /// The control points below this one are states.
    first_branch: Control,
    position: usize,
    current: FactSet,
    next: FactSet,
    pub stacks: Stacks,
    /// By rule.
    latest_pushes: Vec<Push>,
    /// The first node made at this position. It and the later ones are *open*: they may gain links.
    first_open: NodeId,
    open_pops: FxHashMap<NodeId, SmallVec<[OpenPop; 2]>>,
    /// Empty without [`Keep::Origins`].
    pub origins: Origins,
    /// Empty without [`Keep::Stuck`].
    pub stuck: StuckLog,
    /// By rule.
    pub used: Vec<bool>,
    /// Whether some fact came about in two ways. If not, each configuration has one computation that leads to it.
    pub is_ambiguous: bool,
    /// In the unit of [`Options::max_saturation`].
    pub work: u64,
}

impl<'a> Saturation<'a> {
    /// Saturate each position in turn, until the word is read or no computation is left.
    pub fn run(
        program: &'a Program,
        stepper: &'a Stepper<'a>,
        options: &Options,
        keep: Keep,
    ) -> Result<Self, RunError> {
        let length = stepper.word.len();
        let mut saturation = Saturation::at_start(program, stepper, keep);
        loop {
            saturation.saturate_position(options)?;
            if saturation.position == length || saturation.current.as_slice().is_empty() {
                return Ok(saturation);
            }
            saturation.move_to_next_position();
            if saturation.position.is_multiple_of(REPORT_INTERVAL) {
                options.report(saturation.position as u64, length as u64);
            }
        }
    }

    /// Where computations are with the whole word read.
    pub fn endings(&self) -> impl Iterator<Item = Ending> {
        let facts = self.current.as_slice().iter();
        facts
            .filter(|fact| fact.control < self.first_branch)
            .map(|fact| Ending {
                fact: fact.id,
                state: StateId(fact.control),
                node: fact.node,
            })
    }

    /// The endings that accept.
    pub fn accepting(&self) -> impl Iterator<Item = Ending> {
        let machine = self.stepper.machine;
        let any_stack = !machine.acceptance().needs_empty_stack();
        self.endings()
            .filter(move |ending| machine.is_accepting(ending.state) && (any_stack || ending.node == NodeId::EMPTY))
    }

    pub fn accepts(&self) -> bool {
        self.accepting().next().is_some()
    }

    /// With one fact: the start state with the initial stack.
    fn at_start(program: &'a Program, stepper: &'a Stepper<'a>, keep: Keep) -> Self {
        let machine = stepper.machine;
        let rule_count = machine.rules().len();
        let mut saturation = Saturation {
            program,
            stepper,
            keep,
            first_branch: machine.states().len() as Control,
            position: 0,
            current: FactSet::default(),
            next: FactSet::default(),
            stacks: Stacks::new(),
            latest_pushes: vec![Push::NEVER; rule_count],
            first_open: NodeId::EMPTY,
            open_pops: FxHashMap::default(),
            origins: Origins::default(),
            stuck: StuckLog::default(),
            used: vec![false; rule_count],
            is_ambiguous: false,
            work: rule_count as u64 / RULES_PER_UNIT_OF_SETUP,
        };
        let top = saturation.push_all(machine.initial_stack(), NodeId::EMPTY);
        saturation.add(At::Current, machine.start().0, top, Origin::Fresh);
        saturation
    }

    fn move_to_next_position(&mut self) {
        self.position += 1;
        self.current.clear();
        std::mem::swap(&mut self.current, &mut self.next);
        if !self.open_pops.is_empty() {
            self.open_pops.clear();
        }
    }

    /// Invariant: all that follows in one step from the first `done` facts of this position has been added.
    fn saturate_position(&mut self, options: &Options) -> Result<(), RunError> {
        let next_symbol = self.stepper.symbol(self.position);
        self.first_open = self.stacks.next_node();
        let mut done = 0;
        while let Some(&fact) = self.current.as_slice().get(done) {
            done += 1;
            self.check_limits(options)?;
            match fact.control.checked_sub(self.first_branch) {
                Some(branch) => self.visit_branch(branch, fact, next_symbol),
                None => self.visit_state(StateId(fact.control), fact, next_symbol),
            }
        }
        Ok(())
    }

    fn check_limits(&self, options: &Options) -> Result<(), RunError> {
        let bytes = NODE_BYTES * self.stacks.node_count()
            + LINK_BYTES * self.stacks.link_count()
            + FACT_BYTES * (self.current.as_slice().len() + self.next.as_slice().len())
            + ORIGIN_BYTES * (self.origins.facts.len() + self.origins.links.len());
        let what = if bytes > options.memory_bytes.min(MOST_BYTES) {
            "memory limit"
        } else if self.work > options.max_saturation {
            "work limit"
        } else {
            return Ok(());
        };
        Err(RunError::TooManyStacks {
            what,
            position: self.position,
        })
    }

    /// Start on a state's ε-rules, and on its rules for the next symbol.
    #[inline]
    fn visit_state(&mut self, state: StateId, fact: Fact, next_symbol: Option<SymbolId>) {
        if let Some(root) = self.program.root(state, None) {
            self.visit_branch(root, fact, next_symbol);
        }
        let Some(symbol) = next_symbol else { return };
        if let Some(root) = self.program.root(state, next_symbol) {
            self.visit_branch(root, fact, next_symbol);
        } else if self.keep == Keep::Stuck {
            self.stuck.note(self.position, state, symbol, || None);
        }
    }

    /// Apply the rules that are ready at a branch, and pop on for the others.
    fn visit_branch(&mut self, id: BranchId, fact: Fact, next_symbol: Option<SymbolId>) {
        let program = self.program;
        let branch = program.branch(id);
        for &rule in &branch.rules {
            self.apply_rule(rule, fact);
        }

        if let Some(child) = program.child(id, self.stacks.node(fact.node).symbol) {
            self.pop(fact, self.first_branch + child);
        } else if self.keep == Keep::Stuck
            && branch.reads
            && !branch.some_rule_applies
            && let Some(symbol) = next_symbol
        {
            let top = || Some(unpoppable_top(program, id, &self.stacks, fact.node));
            self.stuck.note(self.position, branch.state, symbol, top);
        }
    }

    /// Take the top symbol off a fact's stacks.
    #[inline]
    fn pop(&mut self, fact: Fact, leads_to: Control) {
        let by = fact.id;
        if fact.node >= self.first_open {
            let pops = self.open_pops.entry(fact.node).or_default();
            pops.push(OpenPop { leads_to, by });
        }
        let mut id = self.stacks.node(fact.node).newest_link;
        while let Some(link) = self.stacks.link(id) {
            self.add(At::Current, leads_to, link.below, Origin::Pop { link: id, by });
            id = link.previous;
        }
    }

    /// Finish a rule that has popped all it needs: push, and enter its state.
    fn apply_rule(&mut self, id: RuleId, fact: Fact) {
        let rule = self.stepper.machine.rule(id);
        let at = if rule.read().is_some() { At::Next } else { At::Current };
        let origin = Origin::Rule {
            after: fact.id,
            rule: id,
        };
        self.used[id.index()] = true;
        let Some((&lowest_symbol, upper_symbols)) = rule.push().split_last() else {
            self.add(at, rule.to().0, fact.node, origin);
            return;
        };

        self.work += 1;
        let latest = self.latest_pushes[id.index()];
        if latest.position == self.position {
            // A rule meets each node once at a position, so this link is new.
            self.link_open_node(latest.lowest_node, fact.node, origin);
            return;
        }
        let lowest_node = self.push(lowest_symbol, fact.node, origin);
        self.latest_pushes[id.index()] = Push {
            position: self.position,
            lowest_node,
        };
        let top = self.push_all(upper_symbols, lowest_node);
        self.add(at, rule.to().0, top, Origin::Fresh);
    }

    /// Put more stacks under an open node, and repeat for them the pops that the node has had.
    #[inline]
    fn link_open_node(&mut self, node: NodeId, below: NodeId, origin: Origin) {
        let link = self.stacks.add_link(node, below);
        if self.keep == Keep::Origins {
            self.origins.links.push(origin);
        }
        for OpenPop { leads_to, by } in self.open_pops.get(&node).cloned().unwrap_or_default() {
            self.add(At::Current, leads_to, below, Origin::Pop { link, by });
        }
    }

    /// Push symbols that are given top first, and return the top node.
    #[inline]
    fn push_all(&mut self, symbols: &[SymbolId], below: NodeId) -> NodeId {
        let mut top = below;
        for &symbol in symbols.iter().rev() {
            top = self.push(symbol, top, Origin::Fresh);
        }
        top
    }

    fn push(&mut self, symbol: SymbolId, below: NodeId, origin: Origin) -> NodeId {
        if self.keep == Keep::Origins {
            self.origins.links.push(origin);
        }
        self.stacks.push(symbol, below)
    }

    #[inline(always)]
    fn add(&mut self, at: At, control: Control, node: NodeId, origin: Origin) {
        self.work += 1;
        let facts = match at {
            At::Current => &mut self.current,
            At::Next => &mut self.next,
        };
        let id = self.origins.facts.len() as FactId;
        if !facts.insert(Fact { control, node, id }) {
            self.is_ambiguous = true;
        } else if self.keep == Keep::Origins {
            self.origins.facts.push(origin);
        }
    }
}

/// What was popped on the way to a branch, and then the symbol, if any, that no rule pops there. Top first.
fn unpoppable_top(program: &Program, branch: BranchId, stacks: &Stacks, node: NodeId) -> Vec<SymbolId> {
    let mut symbols = program.popped(branch);
    if node != NodeId::EMPTY {
        symbols.push(stacks.node(node).symbol);
    }
    symbols
}
