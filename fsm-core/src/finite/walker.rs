//! Walking an accepting computation backwards, given the active set at each position.
//!
//! Within a node, two states are joined through the node's first state, along two trees of ε-rules. Marking the
//! rules used then takes linear time in all, however often the computation passes through a large node.

use rustc_hash::FxHashMap;

use super::Table;
use super::sets::NodeSet;
use super::table::UNREACHABLE;
use crate::buckets::{Adjacency, Buckets};
use crate::survey::flagged;
use crate::{Machine, RuleId, StateId};

/// A rule, seen from the node it enters.
#[derive(Clone, Copy, Debug)]
struct Entry {
    source_node: u32,
    rule: RuleId,
    from: StateId,
    to: StateId,
}

/// The machine's rules reversed.
#[derive(Clone, Debug)]
pub(super) struct Backward {
    reading: Adjacency<Entry>,
    silent: Buckets<Entry>,
    /// For each state, the first ε-rule on its way to its node's first state.
    to_root: Vec<Option<RuleId>>,
    /// For each state, the last ε-rule on the way from there.
    from_root: Vec<Option<RuleId>>,
}

impl Backward {
    fn new(machine: &Machine, table: &Table) -> Self {
        let node = |state: StateId| table.node_of[state.index()];
        let (mut reading, mut silent, mut inner) = (Vec::new(), Vec::new(), Vec::new());
        for rule in machine.rules().filter(|rule| node(rule.from()) != UNREACHABLE) {
            let entry = Entry {
                source_node: node(rule.from()),
                rule: rule.id(),
                from: rule.from(),
                to: rule.to(),
            };
            match rule.read() {
                Some(symbol) => reading.push((node(entry.to), symbol.0, entry)),
                None if node(entry.to) == entry.source_node => inner.push(entry),
                None => silent.push((node(entry.to) as usize, entry)),
            }
        }
        let tree = |near: fn(&Entry) -> StateId, far: fn(&Entry) -> StateId| {
            let links = Buckets::new(
                machine.states().len(),
                inner.iter().map(|entry| (near(entry).index(), *entry)),
            );
            let mut tree = vec![None; machine.states().len()];
            for root in (0..table.nodes())
                .map(|node| table.members.get(node))
                .filter(|all| all.len() > 1)
                .map(|all| all[0])
            {
                let mut queue = std::collections::VecDeque::from([root]);
                while let Some(state) = queue.pop_front() {
                    for link in links.get(state.index()) {
                        if far(link) != root && tree[far(link).index()].is_none() {
                            tree[far(link).index()] = Some(link.rule);
                            queue.push_back(far(link));
                        }
                    }
                }
            }
            tree
        };
        Backward {
            reading: Adjacency::new(table.nodes(), table.symbols, &reading),
            silent: Buckets::new(table.nodes(), silent.iter().copied()),
            to_root: tree(|entry| entry.to, |entry| entry.from),
            from_root: tree(|entry| entry.from, |entry| entry.to),
        }
    }
}

pub(super) struct Walker<'m> {
    machine: &'m Machine,
    table: &'m Table,
    backward: &'m Backward,
    /// The rest of the computation starts here.
    state: StateId,
    node: u32,
    /// The symbols below 64 whose first way into this state is a loop that is marked already.
    settled: u64,
    used: Vec<bool>,
    /// Whether each state's way to the root, and from it, is marked already.
    marked: Vec<[bool; 2]>,
    /// If the whole computation is wanted: its rules, last first, and how many are too many.
    list: Option<(Vec<RuleId>, usize)>,
}

impl<'m> Walker<'m> {
    /// A walker that notes which rules are used, starting from a final state in `last`.
    pub fn marking(machine: &'m Machine, last: &NodeSet) -> Self {
        let table = machine.table();
        let mut states = last.nodes().flat_map(|node| table.members.get(node));
        let state = *states
            .find(|&&state| machine.is_final(state))
            .expect("the word is accepted");
        Walker {
            machine,
            table,
            backward: table.backward.get_or_init(|| Backward::new(machine, table)),
            state,
            node: table.node_of[state.index()],
            settled: 0,
            used: vec![false; machine.arrows.len()],
            marked: vec![[false; 2]; machine.states().len()],
            list: None,
        }
    }

    /// A walker that lists the rules, and gives up past `limit`.
    pub fn listing(machine: &'m Machine, last: &NodeSet, limit: usize) -> Self {
        Walker {
            list: Some((Vec::new(), limit)),
            ..Walker::marking(machine, last)
        }
    }

    #[inline]
    pub fn state(&self) -> StateId {
        self.state
    }

    pub fn used_rules(&self) -> Vec<RuleId> {
        flagged(&self.used, RuleId)
    }

    pub fn computation(self) -> Vec<RuleId> {
        self.list.unwrap_or_default().0.into_iter().rev().collect()
    }

    #[inline]
    pub fn has_overflowed(&self) -> bool {
        self.list.as_ref().is_some_and(|(rules, limit)| rules.len() > *limit)
    }

    /// Whether a stretch that was walked before may be skipped.
    pub fn may_jump(&self) -> bool {
        self.list.is_none()
    }

    #[inline]
    pub fn jump(&mut self, state: StateId) {
        (self.state, self.node, self.settled) = (state, self.table.node_of[state.index()], 0);
    }

    /// Go back over one symbol. `before` and `after` tell which nodes are active on each side of it.
    #[inline(always)]
    pub fn back(&mut self, symbol: usize, before: impl Fn(usize) -> bool, after: impl Fn(usize) -> bool) {
        // Long stretches are often spent in one state.
        if symbol >= 64 || self.settled >> symbol & 1 == 0 || !before(self.node as usize) {
            self.search_back(symbol, before, after);
        }
    }

    #[inline]
    fn search_back(&mut self, symbol: usize, before: impl Fn(usize) -> bool, after: impl Fn(usize) -> bool) {
        let reading = &self.backward.reading;
        let way_in = |node: u32| {
            reading
                .get(node as usize, symbol)
                .iter()
                .find(|entry| before(entry.source_node as usize))
        };
        if let Some(entry) = way_in(self.node) {
            self.take(entry);
            if entry.from == entry.to && symbol < 64 && self.list.is_none() {
                self.settled |= u64::from(reading.get(self.node as usize, symbol)[0].rule == entry.rule) << symbol;
            }
        } else if !self.has_overflowed() {
            self.climb(|node| way_in(node).is_some(), after);
            self.take(way_in(self.node).expect("`climb` stops at a node with a way in"));
        }
    }

    /// Go back from the first position to the start state.
    pub fn finish(&mut self, active: impl Fn(usize) -> bool) {
        if !self.has_overflowed() {
            self.climb(|node| node == 0, active);
            self.join(self.machine.start());
        }
    }

    #[inline(always)]
    fn take(&mut self, entry: &Entry) {
        if entry.to != self.state {
            self.join(entry.to);
        }
        self.emit(entry.rule);
        if entry.from != self.state {
            (self.state, self.node, self.settled) = (entry.from, entry.source_node, 0);
        }
    }

    #[inline]
    fn emit(&mut self, rule: RuleId) {
        match &mut self.list {
            Some((rules, _)) => rules.push(rule),
            None => self.used[rule.index()] = true,
        }
    }

    /// Go back along ε-rules between active nodes to the nearest `goal`. There is one, or the node would not be active.
    #[cold]
    fn climb(&mut self, goal: impl Fn(u32) -> bool, active: impl Fn(usize) -> bool) {
        // For each node met, the rule that leads from it towards the walker.
        let mut onward: FxHashMap<u32, &Entry> = FxHashMap::default();
        let (mut queue, mut node) = (std::collections::VecDeque::new(), self.node);
        while !goal(node) {
            for entry in self.backward.silent.get(node as usize) {
                if active(entry.source_node as usize) && !onward.contains_key(&entry.source_node) {
                    onward.insert(entry.source_node, entry);
                    queue.push_back(entry.source_node);
                }
            }
            node = queue.pop_front().expect("an active node was entered somehow");
        }
        let path: Vec<&Entry> = std::iter::successors(onward.get(&node), |entry| {
            onward.get(&self.table.node_of[entry.to.index()])
        })
        .copied()
        .collect();
        path.into_iter().rev().for_each(|entry| self.take(entry));
    }

    /// Go back to another state of the same node.
    #[inline(never)]
    fn join(&mut self, origin: StateId) {
        if origin == self.state || self.has_overflowed() {
            return;
        }
        let (machine, backward) = (self.machine, self.backward);
        let from_root = self.branch(self.state, 1, &backward.from_root, |rule| machine.rule(rule).from());
        let to_root = self.branch(origin, 0, &backward.to_root, |rule| machine.rule(rule).to());
        from_root
            .into_iter()
            .chain(to_root.into_iter().rev())
            .for_each(|rule| self.emit(rule));
        (self.state, self.settled) = (origin, 0);
    }

    /// The rules of a tree between a state and the root, less those that need not be marked again.
    fn branch(
        &mut self,
        mut state: StateId,
        side: usize,
        tree: &[Option<RuleId>],
        next: impl Fn(RuleId) -> StateId,
    ) -> Vec<RuleId> {
        let mut rules = Vec::new();
        while let Some(rule) = tree[state.index()] {
            if std::mem::replace(&mut self.marked[state.index()][side], true) && self.list.is_none() {
                break;
            }
            rules.push(rule);
            state = next(rule);
        }
        rules
    }
}
