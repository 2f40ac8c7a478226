//! Reading a word from text, the way a machine's alphabet suggests.

use super::Word;
use crate::Machine;
use crate::machine::Names;

const EMPTY_WORDS: [&str; 7] = ["", "ε", "ϵ", "λ", "EMP", "()", "\"\""];

/// What parsing needs to know about an alphabet.
#[derive(Clone, Debug)]
pub(crate) struct Lexicon {
    /// The lengths in bytes of the symbols longer than one character, longest first.
    long_lengths: Vec<usize>,
}

impl Lexicon {
    pub fn new(alphabet: &Names) -> Self {
        let mut long_lengths: Vec<usize> = alphabet
            .iter()
            .filter(|name| name.chars().nth(1).is_some())
            .map(str::len)
            .collect();
        long_lengths.sort_unstable_by(|a, b| b.cmp(a));
        long_lengths.dedup();
        Lexicon { long_lengths }
    }
}

/// How a text falls into symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    /// A symbol a character; spaces and commas that are no symbols are passed over.
    Characters,
    /// A symbol between each two separators.
    Tokens,
    /// The same inside a Racket list, where FSM's constants have their meaning.
    List,
    /// The longest symbol that fits, again and again.
    Longest,
}

fn characters(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().map(|(at, c)| &text[at..at + c.len_utf8()])
}

impl Machine {
    /// Read a word: `abba`, `a b b a`, `a,b,b,a` or `'(a b b a)`. The empty word is no text, `ε`, `λ`, `EMP` or
    /// `()`. If every character is a symbol of the machine, that reading wins.
    ///
    /// A symbol outside the alphabet is no error: no rule reads it.
    ///
    /// ```
    /// let machine = fsm_core::Machine::ndfa(["S"], ["if", "x"], "S", ["S"], [])?;
    /// assert!(machine.word("if, x").symbols().eq(["if", "x"]));
    /// assert!(machine.word("ε").is_empty());
    /// # Ok::<(), fsm_core::Invalid>(())
    /// ```
    pub fn word<'t>(&self, text: &'t str) -> Word<'t> {
        if let Some(word) = self.word_of_characters(text) {
            return word;
        }
        let text = text.trim();
        if self.symbol(text).is_some() && self.word_of_characters(text).is_none() {
            return Word::from_symbols([text]);
        }
        if EMPTY_WORDS.contains(&text) && self.word_of_characters(text).is_none() {
            return Word::from_symbols([""; 0]);
        }
        match self.list_opening(text).and_then(|items| items.strip_suffix(')')) {
            Some(items) => self.split(items, Reading::List, true).0,
            None => self.split(text, self.reading(text), true).0,
        }
    }

    /// Text that [`word`](Self::word) reads back as this word, if there is any.
    pub fn spell(&self, word: &Word<'_>) -> Option<String> {
        let symbols: Vec<&str> = word.symbols().collect();
        let spellings = [
            word.to_string(),
            symbols.concat(),
            symbols.join(" "),
            format!("'({})", symbols.join(" ")),
        ];
        spellings.into_iter().find(|text| self.word(text) == *word)
    }

    /// The symbols of a word that are not in the alphabet, each with its first position.
    pub fn foreign_symbols<'w>(&self, word: &'w Word<'_>) -> impl Iterator<Item = (&'w str, usize)> {
        word.first_positions().filter(|(name, _)| self.symbol(name).is_none())
    }

    fn word_of_characters<'t>(&self, text: &'t str) -> Option<Word<'t>> {
        let is_symbol = |name: &str| self.symbol(name).is_some();
        match Word::from_ascii(text) {
            Some(word) => Some(word).filter(|word| self.foreign_symbols(word).next().is_none()),
            None => characters(text)
                .all(is_symbol)
                .then(|| Word::from_symbols(characters(text))),
        }
    }

    /// What follows the `'(` or `(` that opens a list. A bracket that is a symbol opens none unless quoted.
    pub(crate) fn list_opening<'t>(&self, text: &'t str) -> Option<&'t str> {
        let quoted = text
            .strip_prefix(['\'', '`', '‘', '’'])
            .and_then(|rest| rest.strip_prefix('('));
        quoted.or_else(|| text.strip_prefix('(').filter(|_| self.symbol("(").is_none()))
    }

    pub(crate) fn reading(&self, text: &str) -> Reading {
        if self.lexicon().long_lengths.is_empty() || self.word_of_characters(text).is_some() {
            Reading::Characters
        } else if text.contains(self.separator(Reading::Tokens)) {
            Reading::Tokens
        } else {
            Reading::Longest
        }
    }

    fn separator(&self, reading: Reading) -> impl Fn(char) -> bool + Copy {
        let comma = self.symbol(",").is_none();
        let space = reading != Reading::Characters || self.symbol(" ").is_none();
        let tab = reading != Reading::Characters || self.symbol("\t").is_none();
        move |c: char| match c {
            ',' => comma,
            ' ' => space,
            '\t' => tab,
            _ => c.is_whitespace(),
        }
    }

    /// The symbols of `text`, and how many bytes they take. Unless the text is `complete`, an end that more text
    /// could change is left unread.
    pub(crate) fn split<'t>(&self, text: &'t str, reading: Reading, complete: bool) -> (Word<'t>, usize) {
        let is_separator = self.separator(reading);
        let lengths = &self.lexicon().long_lengths;
        match reading {
            Reading::Characters => {
                let unbroken = |word: &Word<'_>| !word.first_positions().any(|(name, _)| name.contains(is_separator));
                let separated = || Word::from_symbols(characters(text).filter(|name| !name.contains(is_separator)));
                (
                    Word::from_ascii(text).filter(unbroken).unwrap_or_else(separated),
                    text.len(),
                )
            }
            Reading::Tokens | Reading::List => {
                let end = text
                    .rfind(is_separator)
                    .filter(|&at| !complete && at > 0)
                    .unwrap_or(text.len());
                let mut word = Word::from_symbols([""; 0]);
                for token in text[..end].split(is_separator).filter(|token| !token.is_empty()) {
                    let is_constant = reading == Reading::List && self.symbol(token).is_none();
                    match token {
                        "LM" if is_constant => word.push("@"),
                        "BLANK" if is_constant => word.push("_"),
                        "EMP" | "ε" if is_constant => {}
                        _ if lengths.is_empty() => characters(token).for_each(|name| word.push(name)),
                        _ => word.push(token),
                    }
                }
                (word, end)
            }
            Reading::Longest => {
                let (mut word, mut at) = (Word::from_symbols([""; 0]), 0);
                let margin = if complete { 0 } else { lengths[0] };
                while text.len() - at > margin {
                    let rest = &text[at..];
                    let mut long = lengths.iter().filter_map(|&length| rest.get(..length));
                    let symbol = long
                        .find(|name| self.symbol(name).is_some())
                        .or_else(|| characters(rest).next());
                    let symbol = symbol.unwrap_or(rest);
                    if !symbol.chars().all(is_separator) {
                        word.push(symbol);
                    }
                    at += symbol.len();
                }
                // A lone token such as `47` that has no reading is one unknown symbol, not two.
                if complete && text.len() <= 2 * lengths[0] && self.foreign_symbols(&word).next().is_some() {
                    word = Word::from_symbols([text]);
                }
                (word, at)
            }
        }
    }
}
