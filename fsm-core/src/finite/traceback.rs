//! Following an accepting computation backwards, given the active set at each position.
//!
//! Of the rules that could have led to a state, it takes the first whose source was active. Within a node it goes
//! along the trees of [`Reversed`], so marking the rules used there takes linear time in all, however often the
//! computation passes through a large node.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::condensation::{Condensation, START_NODE};
use super::node_set::NodeSet;
use super::reversed::{Direction, Incoming, Reversed};
use crate::ids::{RuleId, StateId};
use crate::machine::Machine;
use crate::survey::flagged;

/// The symbols that have a bit in `Traceback::marked_loops`.
const LOOP_SYMBOLS: usize = u64::BITS as usize;

/// The end of an accepting computation, which grows towards the start.
pub(super) struct Traceback<'m> {
    machine: &'m Machine,
    condensation: &'m Condensation,
    reversed: &'m Reversed,
    /// The part that is known starts here.
    state: StateId,
    /// That state's node.
    node: u32,
    /// A bit for each symbol whose first way into this state is a loop that is marked already.
    marked_loops: u64,
    /// Whether each rule is used. Not kept up if there is a listing.
    used: Vec<bool>,
    /// Whether each state's way to its root is marked already.
    marked_to_root: Vec<bool>,
    /// The same for the way from there.
    marked_from_root: Vec<bool>,
    listing: Option<Listing>,
}

/// The whole computation, where that is wanted.
struct Listing {
    last_first: Vec<RuleId>,
    /// More rules than this are too many.
    limit: usize,
}

impl<'m> Traceback<'m> {
    /// One that marks which rules are used, starting from a final state in `last`.
    pub fn marking(machine: &'m Machine, last: &NodeSet) -> Self {
        let table = machine.table();
        let condensation = &table.condensation;
        let mut states = last.nodes().flat_map(|node| condensation.members(node));
        let state = *states
            .find(|&&state| machine.is_final(state))
            .expect("the word is accepted");
        Traceback {
            machine,
            condensation,
            reversed: table.reversed(machine),
            state,
            node: condensation.node_of(state),
            marked_loops: 0,
            used: vec![false; machine.rules().len()],
            marked_to_root: vec![false; machine.states().len()],
            marked_from_root: vec![false; machine.states().len()],
            listing: None,
        }
    }

    /// One that lists the rules in order, and gives up past `limit`.
    pub fn listing(machine: &'m Machine, last: &NodeSet, limit: usize) -> Self {
        let last_first = Vec::new();
        Traceback {
            listing: Some(Listing { last_first, limit }),
            ..Traceback::marking(machine, last)
        }
    }

    /// The earliest state that is known.
    #[inline]
    pub fn state(&self) -> StateId {
        self.state
    }

    /// The result of [`marking`](Self::marking), in rising order.
    pub fn used_rules(&self) -> Vec<RuleId> {
        flagged(&self.used, RuleId)
    }

    /// The result of [`listing`](Self::listing).
    pub fn computation(self) -> Vec<RuleId> {
        let mut rules = self.listing.map(|listing| listing.last_first).unwrap_or_default();
        rules.reverse();
        rules
    }

    #[inline]
    pub fn has_overflowed(&self) -> bool {
        let is_too_long = |listing: &Listing| listing.last_first.len() > listing.limit;
        self.listing.as_ref().is_some_and(is_too_long)
    }

    /// Whether it only marks rules, so that a stretch that was traced before may be skipped.
    #[inline]
    pub fn is_marking(&self) -> bool {
        self.listing.is_none()
    }

    /// Skip to a state, recording no rule.
    #[inline]
    pub fn jump(&mut self, state: StateId) {
        self.move_to(state, self.condensation.node_of(state));
    }

    /// Go back over one symbol. `before` and `after` tell which nodes are active on each side of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_back(&mut self, symbol: usize, before: impl Fn(usize) -> bool, after: impl Fn(usize) -> bool) {
        // Long stretches are often spent in one state.
        let has_marked_loop = symbol < LOOP_SYMBOLS && self.marked_loops >> symbol & 1 != 0;
        if !(has_marked_loop && before(self.node as usize)) {
            self.search_back(symbol, before, after);
        }
    }

    /// Go back from the first position, where `start` is active, to the start state.
    pub fn finish(&mut self, start: &NodeSet) {
        if !self.has_overflowed() {
            self.back_along_epsilon(&|node| node == START_NODE, &|node| start.contains(node));
            self.back_within_node(self.machine.start());
        }
    }

    #[inline]
    fn search_back(&mut self, symbol: usize, before: impl Fn(usize) -> bool, after: impl Fn(usize) -> bool) {
        let ways_in = self.reversed.reading.get(self.node as usize, symbol);
        let Some(way_in) = ways_in.iter().find(|way_in| before(way_in.source_node as usize)) else {
            return self.search_back_through_epsilon(symbol, &before, &after);
        };

        self.take(way_in);
        if way_in.from == way_in.to && symbol < LOOP_SYMBOLS && self.is_marking() {
            let is_first = ways_in[0].rule == way_in.rule;
            self.marked_loops |= u64::from(is_first) << symbol;
        }
    }

    /// Go back over a symbol that led to some other node, from which ε-rules led here.
    #[cold]
    fn search_back_through_epsilon(
        &mut self,
        symbol: usize,
        before: &dyn Fn(usize) -> bool,
        after: &dyn Fn(usize) -> bool,
    ) {
        if self.has_overflowed() {
            return;
        }
        let reading = &self.reversed.reading;
        let way_into = |node: u32| {
            let ways_in = reading.get(node as usize, symbol);
            ways_in.iter().find(|way_in| before(way_in.source_node as usize))
        };
        self.back_along_epsilon(&|node| way_into(node).is_some(), after);
        self.take(way_into(self.node).expect("the search stopped at a node with a way in"));
    }

    /// Go back along ε-rules between active nodes to the nearest goal. There is one, or the node would not be active.
    #[inline]
    fn back_along_epsilon(&mut self, is_goal: &impl Fn(u32) -> bool, is_active: &dyn Fn(usize) -> bool) {
        // For each node met, the rule that leads from it towards the current one.
        let mut onward: FxHashMap<u32, &Incoming> = FxHashMap::default();
        let mut queue = VecDeque::new();
        let mut node = self.node;
        while !is_goal(node) {
            for way_in in self.reversed.epsilon.get(node as usize) {
                if is_active(way_in.source_node as usize) && !onward.contains_key(&way_in.source_node) {
                    onward.insert(way_in.source_node, way_in);
                    queue.push_back(way_in.source_node);
                }
            }
            node = queue.pop_front().expect("an active node was entered somehow");
        }

        let mut path = Vec::new();
        while let Some(&way_in) = onward.get(&node) {
            path.push(way_in);
            node = self.condensation.node_of(way_in.to);
        }
        for way_in in path.into_iter().rev() {
            self.take(way_in);
        }
    }

    /// Go back over a rule that enters the current node.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(&mut self, way_in: &Incoming) {
        if way_in.to != self.state {
            self.back_within_node(way_in.to);
        }
        self.record(way_in.rule);
        if way_in.from != self.state {
            self.move_to(way_in.from, way_in.source_node);
        }
    }

    #[inline]
    fn move_to(&mut self, state: StateId, node: u32) {
        self.state = state;
        self.node = node;
        self.marked_loops = 0;
    }

    #[inline]
    fn record(&mut self, rule: RuleId) {
        match &mut self.listing {
            Some(listing) => listing.last_first.push(rule),
            None => self.used[rule.index()] = true,
        }
    }

    /// Go back to another state of the same node, by way of its root.
    #[inline(never)]
    fn back_within_node(&mut self, origin: StateId) {
        if origin == self.state || self.has_overflowed() {
            return;
        }
        for rule in self.branch(self.state, Direction::FromRoot) {
            self.record(rule);
        }
        for rule in self.branch(origin, Direction::ToRoot).into_iter().rev() {
            self.record(rule);
        }
        self.move_to(origin, self.node);
    }

    /// The rules of a tree from a state up to the root, less those that need not be marked again.
    #[inline]
    fn branch(&mut self, mut state: StateId, direction: Direction) -> Vec<RuleId> {
        let is_marking = self.is_marking();
        let (tree, marked) = match direction {
            Direction::ToRoot => (&self.reversed.to_root, &mut self.marked_to_root),
            Direction::FromRoot => (&self.reversed.from_root, &mut self.marked_from_root),
        };

        let mut rules = Vec::new();
        while let Some(id) = tree[state.index()] {
            if is_marking && marked[state.index()] {
                break;
            }
            marked[state.index()] = true;
            rules.push(id);
            let rule = self.machine.rule(id);
            state = direction.parent(rule.from(), rule.to());
        }
        rules
    }
}
