//! A context-free grammar's words, by a best-first search over those of all its variables.
//!
//! A word comes no earlier than its parts, so each variable's words can be made in order from the first few of others.
//! They are taken by the length of the shortest whole word that they can be part of, so none is made before it could
//! matter. ε-rules, cycles and ambiguity only give words that a variable already has.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::list::Collector;
use crate::transform::error::Result;
use crate::transform::grammars::{Pair, Part, Rules, contexts, shortest_lengths};
use crate::transform::workshop::Workshop;

/// The work that is charged for a candidate, besides one unit for every few symbols.
const CANDIDATE_COST: usize = 20;
const SYMBOLS_A_UNIT: usize = 2;

/// A pair, and which word of each part to take.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Choice {
    pair: usize,
    places: [usize; 2],
}

/// The order of the fields is the order of the search.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    length_in_context: usize,
    length: usize,
    word: Vec<u32>,
    choice: Choice,
}

/// Its *nodes* are the variables, the terminals, ε, and parts of longer right sides.
struct Search {
    pairs: Vec<Pair>,
    /// For each node, its first words.
    words: Vec<Vec<Vec<u32>>>,
    /// For each node, the fewest symbols around it in a whole word.
    context: Vec<usize>,
    /// For each node, the choices that need its next word.
    waiting: Vec<Vec<Choice>>,
    queue: BinaryHeap<Reverse<Candidate>>,
    /// No node needs more words than the start does.
    most_words: usize,
}

/// The grammar has no useless variables.
pub(crate) fn list(rules: &Rules, collector: &mut Collector, shop: &mut Workshop) -> Result<()> {
    let start = rules.start as usize;
    let mut search = Search::new(rules, collector.count.saturating_add(1), shop);
    for pair in 0..search.pairs.len() {
        search.offer(Choice { pair, places: [0, 0] }, shop)?;
    }

    while let Some(Reverse(candidate)) = search.queue.pop().filter(|_| !collector.may_have_more) {
        collector.length = candidate.length_in_context;
        let Choice { pair, places } = candidate.choice;
        let whole = search.pairs[pair].whole;
        if search.words[whole].len() == search.most_words {
            continue;
        }
        if search.words[whole].last() != Some(&candidate.word) {
            if whole == start {
                collector.add(&candidate.word);
            }
            search.words[whole].push(candidate.word);
            for choice in std::mem::take(&mut search.waiting[whole]) {
                search.offer(choice, shop)?;
            }
        }

        // Each choice follows from just one other.
        let [first, second] = places;
        let later = [Some([first, second + 1]), (second == 0).then_some([first + 1, 0])];
        for places in later.into_iter().flatten() {
            search.offer(Choice { pair, places }, shop)?;
        }
    }
    Ok(())
}

impl Search {
    fn new(rules: &Rules, most_words: usize, shop: &Workshop) -> Search {
        let mut words = vec![Vec::new(); rules.variables.len()];
        words.extend(shop.symbols().map(|symbol| vec![vec![symbol]]));
        let empty = words.len();
        words.push(vec![Vec::new()]);
        let node = |part: &Part| match *part {
            Part::Variable(variable) => variable as usize,
            Part::Terminal(terminal) => rules.variables.len() + terminal as usize,
        };

        // Joining neighbours halves a long right side, which keeps the words of its parts short.
        let mut pairs = Vec::new();
        for rule in &rules.list {
            let mut row: Vec<usize> = rule.right.iter().map(node).collect();
            while row.len() > 2 {
                let join = |neighbours: &[usize]| match *neighbours {
                    [left, right] => {
                        let whole = words.len();
                        words.push(Vec::new());
                        pairs.push(Pair {
                            whole,
                            parts: [left, right],
                        });
                        whole
                    }
                    _ => neighbours[0],
                };
                row = row.chunks(2).map(join).collect();
            }
            row.resize(2, empty);
            pairs.push(Pair {
                whole: rule.left as usize,
                parts: [row[0], row[1]],
            });
        }

        let given: Vec<Option<usize>> = words.iter().map(|words| words.first().map(Vec::len)).collect();
        Search {
            context: contexts(&pairs, &shortest_lengths(&pairs, &given), rules.start as usize),
            waiting: vec![Vec::new(); words.len()],
            queue: BinaryHeap::new(),
            pairs,
            words,
            most_words,
        }
    }

    /// Queue a choice, or let it wait for a word that it needs.
    fn offer(&mut self, choice: Choice, shop: &mut Workshop) -> Result<()> {
        let pair = self.pairs[choice.pair];
        let mut word = Vec::new();
        for (part, place) in pair.parts.into_iter().zip(choice.places) {
            if place >= self.words[part].len() {
                self.waiting[part].push(choice);
                return shop.spend(1);
            }
        }
        for (part, place) in pair.parts.into_iter().zip(choice.places) {
            word.extend_from_slice(&self.words[part][place]);
        }
        shop.spend(CANDIDATE_COST + word.len() / SYMBOLS_A_UNIT)?;
        self.queue.push(Reverse(Candidate {
            length_in_context: word.len().saturating_add(self.context[pair.whole]),
            length: word.len(),
            word,
            choice,
        }));
        Ok(())
    }
}
