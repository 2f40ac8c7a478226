//! Breadth-first search over configurations, written to be plainly right.

use std::collections::{BTreeMap, BTreeSet};

use fsm_core::{Machine, RuleId, StateId, SymbolId, Word};

/// What all computations on a word do. The word must have no foreign symbol.
#[derive(Default)]
pub struct PlainSearch {
    /// The first accepting computation that is found.
    pub accepting: Option<Vec<RuleId>>,
    pub rules: BTreeSet<RuleId>,
    pub ends: BTreeSet<StateId>,
    pub stuck: BTreeSet<(StateId, SymbolId)>,
    /// The states that are stuck at each position that has any.
    pub stuck_at: BTreeMap<usize, Vec<StateId>>,
}

#[derive(Clone, Copy)]
struct Configuration {
    state: StateId,
    position: usize,
    reached_by: Option<Link>,
}

#[derive(Clone, Copy)]
struct Link {
    parent: usize,
    rule: RuleId,
}

impl PlainSearch {
    pub fn new(machine: &Machine, word: &Word<'_>) -> Self {
        let symbols: Vec<SymbolId> = word.symbols().map(|name| machine.symbol(name).unwrap()).collect();
        let mut rules_from = vec![Vec::new(); machine.states().len()];
        for rule in machine.rules() {
            rules_from[rule.from().index()].push(rule);
        }

        let mut found = PlainSearch::default();
        let mut is_queued = vec![vec![false; machine.states().len()]; symbols.len() + 1];
        is_queued[0][machine.start().index()] = true;
        let mut queue = vec![Configuration {
            state: machine.start(),
            position: 0,
            reached_by: None,
        }];

        let mut parent = 0;
        while let Some(&Configuration { state, position, .. }) = queue.get(parent) {
            let next = symbols.get(position).copied();
            let rules = &rules_from[state.index()];
            match next {
                None => found.add_end(machine, &queue, parent),
                Some(symbol) if rules.iter().all(|rule| rule.read() != next) => {
                    found.add_stuck(state, symbol, position)
                }
                Some(_) => {}
            }
            for rule in rules.iter().filter(|rule| rule.read().is_none() || rule.read() == next) {
                found.rules.insert(rule.id());
                let position = position + usize::from(rule.read().is_some());
                if !std::mem::replace(&mut is_queued[position][rule.to().index()], true) {
                    queue.push(Configuration {
                        state: rule.to(),
                        position,
                        reached_by: Some(Link {
                            parent,
                            rule: rule.id(),
                        }),
                    });
                }
            }
            parent += 1;
        }
        found
    }

    fn add_stuck(&mut self, state: StateId, symbol: SymbolId, position: usize) {
        self.stuck.insert((state, symbol));
        self.stuck_at.entry(position).or_default().push(state);
    }

    fn add_end(&mut self, machine: &Machine, queue: &[Configuration], mut place: usize) {
        self.ends.insert(queue[place].state);
        if self.accepting.is_some() || !machine.is_final(queue[place].state) {
            return;
        }
        let mut computation = Vec::new();
        while let Some(link) = queue[place].reached_by {
            computation.push(link.rule);
            place = link.parent;
        }
        computation.reverse();
        self.accepting = Some(computation);
    }
}
