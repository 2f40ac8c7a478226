//! State elimination. The next state to go is the one that adds the fewest symbols (Delgado and Morais).

use std::collections::{BTreeMap, BTreeSet};

use super::arena::{Arena, EMPTY_WORD, Id, NO_WORD, Node};
use crate::Names;
use crate::transform::automata::Automaton;
use crate::transform::error::Result;
use crate::transform::steps::Step;
use crate::transform::workshop::{Workshop, add_fresh};

/// The work that is charged for a path through an eliminated state, besides its expression.
const PATH_COST: usize = 40;

/// A state's arrows, but for its loop, and how many symbols they have.
#[derive(Clone, Default)]
struct Arrows {
    sources: BTreeSet<u32>,
    targets: BTreeMap<u32, Id>,
    size_in: usize,
    size_out: usize,
}

/// Of two states that add alike, the one with less around it goes first, so that a chain is joined in halves.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    is_kept_for_last: bool,
    added: usize,
    around: usize,
    state: u32,
}

/// An automaton whose arrows carry expressions.
struct Graph<'a> {
    arena: &'a mut Arena,
    names: Names,
    arrows: Vec<Arrows>,
    loops: Vec<Id>,
}

/// An expression for a finite automaton. `last` is a state to eliminate after all others.
pub(super) fn eliminate(
    automaton: &Automaton,
    last: Option<u32>,
    arena: &mut Arena,
    shop: &mut Workshop,
) -> Result<Id> {
    let mut graph = Graph::of(automaton, arena, shop)?;
    let states = automaton.len() as u32;
    let mut priorities: Vec<Priority> = (0..states).map(|state| graph.priority(state, last)).collect();
    let mut queue: BTreeSet<Priority> = priorities.iter().copied().collect();

    while let Some(next) = queue.pop_first() {
        for neighbour in graph.remove(next.state, shop)? {
            if let Some(priority) = priorities.get_mut(neighbour as usize) {
                queue.remove(priority);
                *priority = graph.priority(neighbour, last);
                queue.insert(*priority);
            }
        }
    }
    Ok(graph.label(states, states + 1))
}

impl<'a> Graph<'a> {
    /// The automaton's states, then a new start and a new final state.
    fn of(automaton: &Automaton, arena: &'a mut Arena, shop: &mut Workshop) -> Result<Graph<'a>> {
        let mut names = automaton.names.clone();
        let start = add_fresh(&mut names, "start");
        let end = add_fresh(&mut names, "end");
        let mut graph = Graph {
            arrows: vec![Arrows::default(); names.len()],
            loops: vec![NO_WORD; names.len()],
            arena,
            names,
        };

        let mut labels = BTreeMap::from([((start, automaton.start), vec![EMPTY_WORD])]);
        for edge in &automaton.edges {
            let label = edge
                .read
                .map_or(EMPTY_WORD, |symbol| graph.arena.store(Node::Symbol(symbol)));
            labels.entry((edge.from, edge.to)).or_default().push(label);
        }
        labels.extend(automaton.finals().map(|state| ((state, end), vec![EMPTY_WORD])));
        for (&(from, to), choices) in &labels {
            graph.add(from, to, choices, shop)?;
        }

        let pairs: Vec<(u32, u32)> = labels.into_keys().collect();
        graph.show(
            "Add a new start and a new final state, and put an expression on each arrow.",
            &pairs,
            shop,
        );
        Ok(graph)
    }

    fn label(&self, from: u32, to: u32) -> Id {
        if from == to {
            return self.loops[from as usize];
        }
        self.arrows[from as usize].targets.get(&to).copied().unwrap_or(NO_WORD)
    }

    /// Add choices to an arrow.
    fn add(&mut self, from: u32, to: u32, choices: &[Id], shop: &mut Workshop) -> Result<()> {
        let label = self.arena.union(&[&[self.label(from, to)], choices].concat());
        let label = self.arena.checked(label, shop)?;
        if from == to {
            self.loops[from as usize] = label;
            return Ok(());
        }
        self.take(from, to);
        self.arrows[from as usize].targets.insert(to, label);
        self.arrows[from as usize].size_out += self.arena.size(label);
        self.arrows[to as usize].sources.insert(from);
        self.arrows[to as usize].size_in += self.arena.size(label);
        Ok(())
    }

    /// Take an arrow between two different states away, and return its label.
    fn take(&mut self, from: u32, to: u32) -> Id {
        let Some(label) = self.arrows[from as usize].targets.remove(&to) else {
            return NO_WORD;
        };
        self.arrows[from as usize].size_out -= self.arena.size(label);
        self.arrows[to as usize].sources.remove(&from);
        self.arrows[to as usize].size_in -= self.arena.size(label);
        label
    }

    fn priority(&self, state: u32, last: Option<u32>) -> Priority {
        let arrows = &self.arrows[state as usize];
        let ins = arrows.sources.len();
        let outs = arrows.targets.len();
        let loop_size = match self.loops[state as usize] {
            NO_WORD => 0,
            label => self.arena.size(label),
        };
        let copies = [
            arrows.size_in.saturating_mul(outs.saturating_sub(1)),
            arrows.size_out.saturating_mul(ins.saturating_sub(1)),
            loop_size.saturating_mul(ins.saturating_mul(outs).saturating_sub(1)),
        ];
        Priority {
            is_kept_for_last: last == Some(state),
            added: copies.into_iter().fold(0, usize::saturating_add),
            around: arrows.size_in.saturating_add(arrows.size_out),
            state,
        }
    }

    /// Replace each path through a state with an arrow. Returns the state's neighbours.
    fn remove(&mut self, state: u32, shop: &mut Workshop) -> Result<Vec<u32>> {
        let sources: Vec<u32> = self.arrows[state as usize].sources.iter().copied().collect();
        let targets: Vec<u32> = self.arrows[state as usize].targets.keys().copied().collect();
        shop.spend(PATH_COST.saturating_mul(sources.len()).saturating_mul(targets.len()))?;
        let around = self.arena.star(self.loops[state as usize]);
        let afters: Vec<Id> = targets.iter().map(|&to| self.take(state, to)).collect();

        let mut changed = Vec::new();
        for &from in &sources {
            let before = self.take(from, state);
            for (&to, &after) in targets.iter().zip(&afters) {
                let path = self.arena.sequence(&[before, around, after]);
                self.add(from, to, &[path], shop)?;
                changed.push((from, to));
            }
        }
        if shop.steps.have_room() {
            let title = format!(
                "Eliminate {}. These arrows take over the paths through it.",
                self.names.name(state)
            );
            self.show(&title, &changed, shop);
        }
        Ok([sources, targets].concat())
    }

    fn show(&self, title: &str, pairs: &[(u32, u32)], shop: &mut Workshop) {
        if !shop.steps.have_room() {
            return;
        }
        let step = Step::new(title).table(&["from", "to", "expression"], pairs.len(), &|index| {
            let (from, to) = pairs[index];
            let label = self.arena.shown(self.label(from, to), shop);
            vec![self.names.name(from).to_owned(), self.names.name(to).to_owned(), label]
        });
        shop.steps.add(step);
    }
}
