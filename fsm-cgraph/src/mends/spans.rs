//! Which parts of one short word each variable derives. The rules need not be built into a grammar first, which would
//! take far longer than the answer.

use fsm_core::Word;
use fsm_core::grammar::{Grammar, Symbol, VariableId};

/// A set of positions in the word, as bits.
type Positions = u128;

/// A context-free rule.
#[derive(Clone)]
pub(super) struct Rule {
    pub left: VariableId,
    pub right: Vec<Symbol>,
}

pub(super) struct Spans {
    length: usize,
    /// For each terminal, where it stands.
    places: Vec<Positions>,
    /// For each variable and start, where what it derives can end.
    ends: Vec<Positions>,
    work: u64,
}

impl Spans {
    /// `None` if the word is too long.
    pub fn new(grammar: &Grammar, word: &Word<'_>) -> Option<Self> {
        if word.len() >= Positions::BITS as usize {
            return None;
        }
        let mut places = vec![0; grammar.terminals().len()];
        for (position, name) in word.symbols().enumerate() {
            if let Some(terminal) = grammar.terminal(name) {
                places[terminal.index()] |= 1 << position;
            }
        }
        Some(Spans {
            length: word.len(),
            places,
            ends: vec![0; grammar.variables().len() * (word.len() + 1)],
            work: 0,
        })
    }

    /// Work the table out for these rules. Past `most_work` since the last [`take_work`](Self::take_work), it is left
    /// unfinished.
    pub fn fill<'r>(&mut self, rules: impl Iterator<Item = &'r Rule> + Clone, most_work: u64) {
        self.ends.fill(0);
        self.work += self.ends.len() as u64;
        // What starts at a position depends only on what starts there or later.
        for start in (0..=self.length).rev() {
            let mut has_grown = true;
            while has_grown && self.work <= most_work {
                has_grown = false;
                for rule in rules.clone() {
                    let found = self.ends_of(&rule.right, 1 << start);
                    let cell = self.cell(rule.left, start);
                    has_grown |= found & !self.ends[cell] != 0;
                    self.ends[cell] |= found;
                }
            }
        }
    }

    pub fn derives_word(&self, variable: VariableId) -> bool {
        self.ends[self.cell(variable, 0)] >> self.length == 1
    }

    /// Whether these symbols derive any part of the word.
    pub fn derives_a_part(&mut self, symbols: &[Symbol]) -> bool {
        let everywhere = Positions::MAX >> (Positions::BITS as usize - 1 - self.length);
        self.ends_of(symbols, everywhere) != 0
    }

    /// The work since the last call.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work)
    }

    fn ends_of(&mut self, symbols: &[Symbol], mut positions: Positions) -> Positions {
        self.work += 1;
        for &symbol in symbols {
            if positions == 0 {
                break;
            }
            self.work += 1;
            positions = match symbol {
                Symbol::Terminal(terminal) => (positions & self.places[terminal.index()]) << 1,
                Symbol::Variable(variable) => self.ends_of_variable(variable, positions),
            };
        }
        positions
    }

    fn ends_of_variable(&mut self, variable: VariableId, mut starts: Positions) -> Positions {
        let mut ends = 0;
        while starts != 0 {
            self.work += 1;
            ends |= self.ends[self.cell(variable, starts.trailing_zeros() as usize)];
            starts &= starts - 1;
        }
        ends
    }

    fn cell(&self, variable: VariableId, start: usize) -> usize {
        variable.index() * (self.length + 1) + start
    }
}
