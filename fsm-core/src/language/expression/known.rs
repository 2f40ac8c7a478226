//! What is known of the alphabet before an expression is read.

use rustc_hash::FxHashSet;

use super::spellings::STANDARD_SIGNS;

/// The symbols of whatever an expression is held against.
pub(super) struct Known<'k> {
    characters: FxHashSet<char>,
    /// The symbols of several characters that cannot be taken for a row of shorter ones, longest first.
    long_symbols: Vec<&'k str>,
    /// The characters that the expression writes with a backslash or in quotes somewhere.
    escaped: FxHashSet<char>,
}

impl<'k> Known<'k> {
    pub fn new(symbols: &[&'k str], expression: &str) -> Self {
        let characters: FxHashSet<char> = symbols.iter().filter_map(|symbol| symbol.parse().ok()).collect();

        let mut long_symbols = symbols.to_vec();
        long_symbols.retain(|symbol| {
            symbol.contains(|character| !characters.contains(&character))
                && !symbol.contains(|character| STANDARD_SIGNS.contains(character))
        });
        long_symbols.sort_by_key(|symbol| std::cmp::Reverse(symbol.len()));

        Known {
            characters,
            long_symbols,
            escaped: escaped_characters(expression),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.characters.is_empty() && self.long_symbols.is_empty()
    }

    pub fn has(&self, character: char) -> bool {
        self.characters.contains(&character)
    }

    /// Whether an operator, written bare, may be meant as the symbol. Who escapes it once knows the difference.
    pub fn is_meant(&self, operator: char) -> bool {
        self.has(operator) && !self.escaped.contains(&operator)
    }

    pub fn long_symbol_at(&self, text: &str) -> Option<&'k str> {
        self.long_symbols
            .iter()
            .copied()
            .find(|symbol| text.starts_with(symbol))
    }
}

fn escaped_characters(expression: &str) -> FxHashSet<char> {
    let characters: Vec<char> = expression.chars().collect();
    let mut escaped = FxHashSet::default();
    let mut is_in_class = false;
    for (index, &character) in characters.iter().enumerate() {
        match characters[index..] {
            ['\\', next, ..] | ['"', next, '"', ..] => escaped.extend([next]),
            ['[' | ']', ..] => is_in_class = character == '[',
            _ if is_in_class => escaped.extend([character]),
            _ => {}
        }
    }
    escaped
}
