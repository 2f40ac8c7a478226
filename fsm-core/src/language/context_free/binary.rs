//! A grammar in Chomsky normal form as plain tables, and a parser for words of up to 127 symbols.

use crate::buckets::Buckets;
use crate::components::components;
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;
use crate::transform::grammars::{Pair, Part, Rules, contexts, shortest_lengths};

/// A set of places in a word.
type Places = u128;
pub(super) const LONGEST_PARSED: usize = Places::BITS as usize - 1;
/// How many of the parser's steps make a unit of work.
const STEPS_A_UNIT: usize = 10;

pub(in crate::language) struct Binary {
    pub start: usize,
    pub has_empty_word: bool,
    /// The rules `A -> a`, by A.
    pub terminals: Buckets<u32>,
    /// The rules `A -> B C`.
    pub pairs: Vec<Pair>,
    /// Their numbers, by A.
    pub pairs_of: Buckets<u32>,
    /// Their numbers, by C.
    pub pairs_ending_in: Buckets<u32>,
    /// For each variable, the length of its shortest word but ε. `usize::MAX` if it has none.
    pub shortest: Vec<usize>,
    /// For each variable, the fewest symbols around it in a word of the start. `usize::MAX` if it is in none.
    pub context: Vec<usize>,
}

impl Binary {
    /// The variables are numbered anew, without those that are in no rule.
    pub fn new(chomsky: &Rules) -> Binary {
        let mut numbers = vec![None; chomsky.variables.len()];
        let mut count = 0;
        let mut number = |variable: u32| {
            *numbers[variable as usize].get_or_insert_with(|| {
                count += 1;
                count - 1
            })
        };
        let start = number(chomsky.start);
        let mut terminals = Vec::new();
        let mut pairs = Vec::new();
        for rule in &chomsky.list {
            let whole = number(rule.left);
            match rule.right[..] {
                [Part::Terminal(symbol)] => terminals.push((whole, symbol)),
                [Part::Variable(left), Part::Variable(right)] => pairs.push(Pair {
                    whole,
                    parts: [number(left), number(right)],
                }),
                _ => {}
            }
        }

        let terminals = Buckets::new(count, terminals.iter().copied());
        let given = Vec::from_iter((0..count).map(|variable| terminals.get(variable).first().map(|_| 1)));
        let shortest = shortest_lengths(&pairs, &given);
        let by = |key: fn(&Pair) -> usize| Buckets::new(count, pairs.iter().map(key).zip(0..));
        Binary {
            start,
            has_empty_word: chomsky.list.iter().any(|rule| rule.right.is_empty()),
            terminals,
            pairs_of: by(|pair| pair.whole),
            pairs_ending_in: by(|pair| pair.parts[1]),
            context: contexts(&pairs, &shortest, start),
            shortest: shortest.iter().map(|length| length.unwrap_or(usize::MAX)).collect(),
            pairs,
        }
    }

    pub fn variables(&self) -> usize {
        self.shortest.len()
    }

    /// The right sides of a variable's rules `A -> B C`.
    pub fn parts_of(&self, variable: usize) -> impl Iterator<Item = [usize; 2]> {
        let numbers = self.pairs_of.get(variable).iter();
        numbers.map(|&number| self.pairs[number as usize].parts)
    }

    /// For each variable, the length of its longest word. `None` if it has infinitely many.
    pub fn longest(&self) -> Vec<Option<usize>> {
        let uses = self
            .pairs
            .iter()
            .flat_map(|pair| pair.parts.map(|part| (pair.whole, part as u32)));
        let component = components(&Buckets::new(self.variables(), uses)).of_vertex;
        let mut order: Vec<usize> = (0..self.variables()).collect();
        order.sort_by_key(|&variable| component[variable]);

        // A part comes before its whole, unless they lie on a cycle. It then has no length yet, and never gets one.
        let mut longest: Vec<Option<usize>> = vec![None; order.len()];
        for variable in order {
            longest[variable] = self.parts_of(variable).try_fold(1, |most: usize, [left, right]| {
                Some(most.max(longest[left]?.saturating_add(longest[right]?)))
            });
        }
        longest
    }

    /// Cocke, Younger and Kasami's algorithm, with all places where a piece can begin in one number. So it takes
    /// quadratic time however ambiguous the grammar is. The word has at most [`LONGEST_PARSED`] symbols.
    pub fn derives(&self, word: &[u32], budget: &mut WorkBudget) -> Result<bool> {
        let count = self.variables();
        budget.spend((count * word.len() / STEPS_A_UNIT) as u64)?;
        // For each end and each variable, where the pieces begin that it derives.
        let mut begins: Vec<Places> = vec![0; count * (word.len() + 1)];
        // For each place, the variables that derive the piece from there to the present end.
        let mut waiting: Vec<Vec<usize>> = vec![Vec::new(); word.len()];

        for (last, symbol) in word.iter().enumerate() {
            let (earlier, row) = begins.split_at_mut(count * (last + 1));
            for variable in (0..count).filter(|&variable| self.terminals.get(variable).contains(symbol)) {
                row[variable] = 1 << last;
                waiting[last].push(variable);
            }
            let mut steps = count + last;
            for middle in (1..=last).rev() {
                while let Some(right) = waiting[middle].pop() {
                    for &number in self.pairs_ending_in.get(right) {
                        let Pair { whole, parts } = self.pairs[number as usize];
                        let mut new = earlier[count * middle + parts[0]] & !row[whole];
                        row[whole] |= new;
                        steps += 1;
                        while new != 0 {
                            waiting[new.trailing_zeros() as usize].push(whole);
                            new &= new - 1;
                            steps += 2;
                        }
                    }
                }
            }
            waiting[0].clear();
            budget.spend((1 + steps / STEPS_A_UNIT) as u64)?;
        }
        Ok(begins[count * word.len() + self.start] & 1 == 1 || (word.is_empty() && self.has_empty_word))
    }
}
