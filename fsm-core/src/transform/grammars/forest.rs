//! The rules of the triples that a goal leads to, read off their summaries.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::rules::{Part, Rule, Rules};
use super::summaries::{Move, Summaries, Triple};
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// A long push has exponentially many rows of states. An item with more than these gets a variable of its own.
const MOST_ROWS_OF_STATES: usize = 8;
/// A variable with a longer right side is never put in its place.
const LONGEST_SUBSTITUTED: usize = 12;

/// What a variable stands for, by its number in the summaries.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Triple(usize),
    Item(usize),
}

impl Node {
    pub fn triple(self) -> Option<usize> {
        match self {
            Node::Triple(number) => Some(number),
            Node::Item(_) => None,
        }
    }
}

/// A grammar whose variables have no names yet. The start is 0.
pub(super) struct Forest {
    pub rules: Rules,
    /// One for each variable; none if the language is empty.
    pub nodes: IndexSet<Node, FxBuildHasher>,
    pub is_move_used: Vec<bool>,
}

impl Forest {
    pub fn new(summaries: &Summaries, moves: &[Move], goal: Triple, shop: &mut Workshop) -> Result<Forest> {
        let mut forest = Forest {
            rules: Rules::default(),
            nodes: summaries
                .triples
                .get_index_of(&goal)
                .map(Node::Triple)
                .into_iter()
                .collect(),
            is_move_used: vec![false; moves.len()],
        };
        let rows = rows_of_states(summaries);
        let mut left = 0;
        while let Some(&node) = forest.nodes.get_index(left) {
            let mut items = match node {
                Node::Triple(triple) => summaries.triples[triple].clone(),
                Node::Item(item) => vec![item],
            };
            items.sort_by_key(|&item| summaries.item(item).step);
            for item in items {
                forest.is_move_used[summaries.item(item).step] = true;
                let read = moves[summaries.item(item).step].read;
                forest.add_rules(left as u32, item, read, summaries, &rows, shop)?;
            }
            left += 1;
        }
        Ok(forest)
    }

    fn variable(&mut self, node: Node) -> Part {
        Part::Variable(self.nodes.insert_full(node).0 as u32)
    }

    /// Add a rule for each way to an item, whose move reads `read`.
    fn add_rules(
        &mut self,
        left: u32,
        item: usize,
        read: Option<u32>,
        summaries: &Summaries,
        rows: &[usize],
        shop: &mut Workshop,
    ) -> Result<()> {
        // Items, each with what follows it, backwards.
        let mut pending = vec![(item, Vec::new())];
        while let Some((current, mut backwards)) = pending.pop() {
            let links = &summaries.items[current];
            if links.is_empty() {
                backwards.extend(read.map(Part::Terminal));
            } else if current != item && rows[current] > MOST_ROWS_OF_STATES {
                backwards.push(self.variable(Node::Item(current)));
            } else {
                shop.spend(links.len().saturating_mul(backwards.len()))?;
                for link in links.iter().rev() {
                    let triple = self.variable(Node::Triple(link.triple));
                    pending.push((link.earlier, [&backwards[..], &[triple]].concat()));
                }
                continue;
            }
            backwards.reverse();
            self.rules.add_charged(left, backwards, shop)?;
        }
        Ok(())
    }

    /// The grammar without the variables that only pass on to a short right side, and what the others stand for.
    pub fn shortened(&self) -> (Rules, Vec<Node>) {
        let mut result = Rules::default();
        if self.nodes.is_empty() {
            return (result, Vec::new());
        }
        let substitutes = self.substitutes();
        let start = match substitutes[0].as_deref() {
            Some(&[Part::Variable(only)]) => only,
            _ => 0,
        };

        let mut rules_of: Vec<Vec<&Rule>> = vec![Vec::new(); self.nodes.len()];
        for rule in &self.rules.list {
            rules_of[rule.left as usize].push(rule);
        }
        let mut kept: IndexSet<u32, FxBuildHasher> = IndexSet::from_iter([start]);
        let mut left = 0;
        while let Some(&old) = kept.get_index(left) {
            for rule in &rules_of[old as usize] {
                let mut right = substituted(&rule.right, &substitutes);
                for part in &mut right {
                    if let Part::Variable(variable) = part {
                        *variable = kept.insert_full(*variable).0 as u32;
                    }
                }
                result.add(left as u32, right);
            }
            left += 1;
        }
        (result, kept.iter().map(|&old| self.nodes[old as usize]).collect())
    }

    /// For each variable with one rule that is tiny or used once, what to put in its place.
    fn substitutes(&self) -> Vec<Option<Vec<Part>>> {
        let mut rule_counts = vec![0; self.nodes.len()];
        let mut uses = vec![0; self.nodes.len()];
        for rule in &self.rules.list {
            rule_counts[rule.left as usize] += 1;
            rule.variables().for_each(|variable| uses[variable as usize] += 1);
        }

        // A triple with one rule was found after those on its right, so in this order they are settled before it.
        let mut only_rules: Vec<(usize, &Rule)> = Vec::new();
        for rule in self
            .rules
            .list
            .iter()
            .filter(|rule| rule_counts[rule.left as usize] == 1)
        {
            only_rules.extend(self.nodes[rule.left as usize].triple().map(|triple| (triple, rule)));
        }
        only_rules.sort_unstable_by_key(|&(triple, _)| triple);

        let mut substitutes = vec![None; self.nodes.len()];
        for (_, rule) in only_rules {
            let right = substituted(&rule.right, &substitutes);
            if right.len() <= 1 || (uses[rule.left as usize] == 1 && right.len() <= LONGEST_SUBSTITUTED) {
                substitutes[rule.left as usize] = Some(right);
            }
        }
        substitutes
    }
}

fn substituted(right: &[Part], substitutes: &[Option<Vec<Part>>]) -> Vec<Part> {
    let mut result = Vec::new();
    for &part in right {
        match part
            .variable()
            .and_then(|variable| substitutes[variable as usize].as_deref())
        {
            Some(substitute) => result.extend_from_slice(substitute),
            None => result.push(part),
        }
    }
    result
}

/// For each item, the number of rows of states that lead to it.
fn rows_of_states(summaries: &Summaries) -> Vec<usize> {
    let mut in_order: Vec<usize> = (0..summaries.items.len()).collect();
    in_order.sort_unstable_by_key(|&item| summaries.item(item).popped);
    let mut rows = vec![0_usize; in_order.len()];
    for item in in_order {
        let earlier = summaries.items[item].iter().map(|link| rows[link.earlier]);
        rows[item] = earlier.fold(0, usize::saturating_add).max(1);
    }
    rows
}
