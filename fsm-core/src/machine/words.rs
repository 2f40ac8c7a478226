//! Reading and spelling words over a machine's alphabet. The work is done by [`WordParser`].

use super::definition::Machine;
use crate::word::{Extent, Lexicon, Reading, Word, WordParser};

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
        self.word_parser().parse(text)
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

    /// See [`WordParser::list_opening`].
    pub(crate) fn list_opening<'t>(&self, text: &'t str) -> Option<&'t str> {
        self.word_parser().list_opening(text)
    }

    /// See [`WordParser::reading`].
    pub(crate) fn reading(&self, text: &str) -> Reading {
        self.word_parser().reading(text)
    }

    /// The symbols of `text`, and how many bytes they take. Unless the text is `complete`, an end that more text
    /// could change is left unread.
    pub(crate) fn split<'t>(&self, text: &'t str, reading: Reading, complete: bool) -> (Word<'t>, usize) {
        let extent = if complete { Extent::Complete } else { Extent::MoreToCome };
        let split = self.word_parser().split(text, reading, extent);
        (split.word, split.bytes_read)
    }

    fn word_parser(&self) -> WordParser<'_> {
        let lexicon = self.lexicon.get_or_init(|| Lexicon::new(&self.alphabet));
        WordParser::new(&self.alphabet, lexicon)
    }
}
