//! Reading a word from text, the way an alphabet suggests.

use std::cmp::Reverse;

use super::sequence::{Word, is_long};
use crate::names::Names;

/// The ways to write the empty word.
const EMPTY_WORDS: [&str; 7] = ["", "ε", "ϵ", "λ", "EMP", "()", "\"\""];
/// What may stand before the bracket of a Racket list. Word processors curl the quote.
const LIST_QUOTES: [char; 4] = ['\'', '`', '‘', '’'];

/// What parsing needs to know about an alphabet, worked out once.
#[derive(Clone, Debug)]
pub(crate) struct Lexicon {
    /// The lengths in bytes of the symbols longer than one character, longest first.
    long_lengths: Vec<usize>,
}

impl Lexicon {
    pub fn new(alphabet: &Names) -> Self {
        let mut long_lengths: Vec<usize> = alphabet.iter().filter(|name| is_long(name)).map(str::len).collect();
        long_lengths.sort_unstable_by_key(|&length| Reverse(length));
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
    /// The longest symbol that fits, again and again. Only for an alphabet that has long symbols.
    Longest,
}

/// Whether a text goes up to the end of its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Complete,
    /// An end that more text could change is left unread.
    MoreToCome,
}

/// The symbols at the start of a text.
pub(crate) struct Split<'t> {
    pub word: Word<'t>,
    pub bytes_read: usize,
}

/// The characters that stand between symbols: white space, and those of these three that are set.
#[derive(Clone, Copy)]
struct Separators {
    comma: bool,
    space: bool,
    tab: bool,
}

impl Separators {
    #[inline]
    fn include(self, character: char) -> bool {
        match character {
            ',' => self.comma,
            ' ' => self.space,
            '\t' => self.tab,
            _ => character.is_whitespace(),
        }
    }

    #[inline]
    fn occur_in(self, text: &str) -> bool {
        text.contains(|character| self.include(character))
    }
}

/// Reads words over one alphabet.
pub(crate) struct WordParser<'a> {
    alphabet: &'a Names,
    /// See [`Lexicon`].
    long_lengths: &'a [usize],
}

impl<'a> WordParser<'a> {
    /// `lexicon` must have been made from `alphabet`.
    pub fn new(alphabet: &'a Names, lexicon: &'a Lexicon) -> Self {
        WordParser {
            alphabet,
            long_lengths: &lexicon.long_lengths,
        }
    }

    /// A whole word, in any of the spellings that [`Machine::word`](crate::Machine::word) lists.
    pub fn parse<'t>(&self, text: &'t str) -> Word<'t> {
        if let Some(word) = self.word_of_characters(text) {
            return word;
        }

        let text = text.trim();
        if self.is_symbol(text) && self.word_of_characters(text).is_none() {
            return Word::from_symbols([text]);
        }
        if EMPTY_WORDS.contains(&text) && self.word_of_characters(text).is_none() {
            return Word::empty();
        }

        let list_items = self.list_opening(text).and_then(|rest| rest.strip_suffix(')'));
        let split = match list_items {
            Some(items) => self.split(items, Reading::List, Extent::Complete),
            None => self.split(text, self.reading(text), Extent::Complete),
        };
        split.word
    }

    /// What follows the `'(` or `(` that opens a list. A bracket that is a symbol opens none unless quoted.
    pub fn list_opening<'t>(&self, text: &'t str) -> Option<&'t str> {
        match text.strip_prefix(LIST_QUOTES) {
            Some(quoted) => quoted.strip_prefix('('),
            None if self.is_symbol("(") => None,
            None => text.strip_prefix('('),
        }
    }

    /// How to split a text that is not a list.
    pub fn reading(&self, text: &str) -> Reading {
        if self.long_lengths.is_empty() || self.word_of_characters(text).is_some() {
            Reading::Characters
        } else if self.separators(Reading::Tokens).occur_in(text) {
            Reading::Tokens
        } else {
            Reading::Longest
        }
    }

    pub fn split<'t>(&self, text: &'t str, reading: Reading, extent: Extent) -> Split<'t> {
        match reading {
            Reading::Characters => self.split_characters(text),
            Reading::Tokens | Reading::List => self.split_tokens(text, reading, extent),
            Reading::Longest => self.split_longest(text, extent),
        }
    }

    fn split_characters<'t>(&self, text: &'t str) -> Split<'t> {
        let separators = self.separators(Reading::Characters);
        let has_separator = |word: &Word<'_>| word.first_positions().any(|(name, _)| separators.occur_in(name));
        let word = match Word::from_ascii(text) {
            Some(borrowed) if !has_separator(&borrowed) => borrowed,
            _ => Word::from_symbols(characters(text).filter(|name| !separators.occur_in(name))),
        };
        Split {
            word,
            bytes_read: text.len(),
        }
    }

    fn split_tokens(&self, text: &str, reading: Reading, extent: Extent) -> Split<'static> {
        let separators = self.separators(reading);
        let is_separator = move |character| separators.include(character);
        let end = match extent {
            Extent::Complete => text.len(),
            // The last token may go on, so it waits, unless it is all there is.
            Extent::MoreToCome => text.rfind(is_separator).filter(|&at| at > 0).unwrap_or(text.len()),
        };

        let mut word = Word::empty();
        for token in text[..end].split(is_separator).filter(|token| !token.is_empty()) {
            let may_be_constant = reading == Reading::List && !self.is_symbol(token);
            match token {
                "LM" if may_be_constant => word.push("@"),
                "BLANK" if may_be_constant => word.push("_"),
                "EMP" | "ε" if may_be_constant => {}
                _ if self.long_lengths.is_empty() => {
                    for name in characters(token) {
                        word.push(name);
                    }
                }
                _ if reading == Reading::Tokens && self.is_joined_by_signs(token) => {
                    let joined = self.split_longest(token, Extent::Complete).word;
                    joined.symbols().for_each(|name| word.push(name));
                }
                _ => word.push(token),
            }
        }
        Split { word, bytes_read: end }
    }

    fn split_longest(&self, text: &str, extent: Extent) -> Split<'static> {
        let separators = self.separators(Reading::Longest);
        let longest = self.long_lengths[0];
        let left_unread = match extent {
            Extent::Complete => 0,
            Extent::MoreToCome => longest,
        };

        let mut word = Word::empty();
        let mut bytes_read = 0;
        while text.len() - bytes_read > left_unread {
            let symbol = self.longest_symbol(&text[bytes_read..]);
            if !symbol.chars().all(|character| separators.include(character)) {
                word.push(symbol);
            }
            bytes_read += symbol.len();
        }

        // A lone token such as `47` that has no reading is one unknown symbol, not two.
        let is_lone_token = extent == Extent::Complete && text.len() <= 2 * longest;
        if is_lone_token && !self.knows_all_symbols(&word) && !self.is_joined_by_signs(text) {
            word = Word::from_symbols([text]);
        }
        Split { word, bytes_read }
    }

    /// Whether a token is no symbol but holds a sign that is one, as `(id` does. People leave out the spaces there.
    fn is_joined_by_signs(&self, token: &str) -> bool {
        let mut signs = token.match_indices(|character: char| character.is_ascii_punctuation() && character != '_');
        signs.any(|(at, _)| self.is_symbol(self.longest_symbol(&token[at..]))) && !self.is_symbol(token)
    }

    /// The longest symbol that `text` starts with, or else its first character.
    #[inline]
    fn longest_symbol<'t>(&self, text: &'t str) -> &'t str {
        for &length in self.long_lengths {
            if let Some(prefix) = text.get(..length)
                && self.is_symbol(prefix)
            {
                return prefix;
            }
        }
        characters(text).next().unwrap_or(text)
    }

    /// The word with a symbol for each character, if they are all in the alphabet.
    fn word_of_characters<'t>(&self, text: &'t str) -> Option<Word<'t>> {
        if let Some(word) = Word::from_ascii(text) {
            return self.knows_all_symbols(&word).then_some(word);
        }
        let all_are_symbols = characters(text).all(|name| self.is_symbol(name));
        all_are_symbols.then(|| Word::from_symbols(characters(text)))
    }

    fn separators(&self, reading: Reading) -> Separators {
        let by_characters = reading == Reading::Characters;
        Separators {
            comma: !self.is_symbol(","),
            space: !(by_characters && self.is_symbol(" ")),
            tab: !(by_characters && self.is_symbol("\t")),
        }
    }

    fn knows_all_symbols(&self, word: &Word<'_>) -> bool {
        word.first_positions().all(|(name, _)| self.is_symbol(name))
    }

    #[inline]
    fn is_symbol(&self, name: &str) -> bool {
        self.alphabet.find(name).is_some()
    }
}

/// Each character of a text, as a piece of that text.
fn characters(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices()
        .map(|(at, character)| &text[at..at + character.len_utf8()])
}
