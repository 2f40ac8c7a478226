//! What the tapes that a Turing machine leaves on accepted words say about its purpose.

use super::acceptor::Cells;
use super::alphabet::Alphabet;
use crate::Word;

#[derive(Default)]
pub(super) struct Signs {
    first_tape: Option<Cells>,
    tapes_vary: bool,
    changes_input: bool,
    /// Whether some tape is more than the rest of the input, after erasing from the left.
    pub changes_the_rest: bool,
    /// Whether some tape is more than what is left of the input after erasing at its ends.
    pub writes: bool,
    pub leaves_marks: bool,
}

impl Signs {
    pub fn note(&mut self, word: &Word<'_>, tape: &Cells, alphabet: &Alphabet) {
        let input = Vec::from_iter(word.symbols().map(Some));
        let is_mark = |name: &String| {
            !alphabet.contains(name) && !alphabet.has_one_named_like(name) && !input.contains(&Some(name))
        };
        let cells = Vec::from_iter(tape.iter().map(Option::as_deref));
        self.tapes_vary |= self.first_tape.get_or_insert_with(|| tape.clone()) != tape;
        self.changes_input |= cells != input;
        self.changes_the_rest |= !input.ends_with(&cells);
        self.writes = self.writes || !(cells.is_empty() || input.windows(cells.len()).any(|piece| piece == cells));
        self.leaves_marks |= tape.iter().flatten().any(is_mark);
    }

    /// Whether the machine has left no tape yet.
    pub fn are_missing(&self) -> bool {
        self.first_tape.is_none()
    }

    /// A machine that only passes over its input, erases it all or crosses it out shows none.
    pub fn show_results(&self) -> bool {
        self.show_work() && !self.leaves_marks
    }

    /// Whether the tapes are results, or else the marks of a recognizer.
    pub fn show_work(&self) -> bool {
        self.tapes_vary && self.changes_input
    }
}
