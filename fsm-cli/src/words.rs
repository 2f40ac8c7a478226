//! Words from arguments and files.

use std::borrow::Cow;
use std::path::Path;

use fsm_core::{Machine, Word};

use crate::arguments::{OneWord, Reading};
use crate::failure::{Failure, Outcome, warn, warn_about};
use crate::input;

/// The largest word or batch that is held in memory.
const MOST_BYTES: usize = 2 << 30;
const FOREIGN_SHOWN: usize = 3;

pub fn decode<'b>(bytes: &'b [u8], path: &Path, reading: &Reading) -> Outcome<Cow<'b, str>> {
    let decoded = fsm_formats::decode(bytes, reading.encoding.as_deref())
        .map_err(|error| Failure::in_file(&input::display(path), error))?;
    warn_about(&input::display(path), decoded.warning.as_slice());
    Ok(decoded.text)
}

/// A file's text. A long word is not copied on the way, even if its line ends as on Windows.
pub fn text(path: &Path, reading: &Reading) -> Outcome<String> {
    let mut bytes = input::bytes(path, MOST_BYTES)?;
    if bytes.ends_with(b"\r\n") && !bytes.ends_with(b"\r\r\n") && bytes.is_ascii() {
        bytes.remove(bytes.len() - 2);
    }
    let length = match decode(&bytes, path, reading)? {
        Cow::Owned(text) => return Ok(text),
        Cow::Borrowed(text) => text.len(),
    };
    bytes.drain(..bytes.len() - length);
    String::from_utf8(bytes).map_err(Failure::new)
}

pub fn word_file(path: &Path, reading: &Reading) -> Outcome<String> {
    let mut text = text(path, reading)?;
    text.truncate(text.trim_end_matches('\n').len());
    Ok(text)
}

impl OneWord {
    pub fn text(&self, reading: &Reading) -> Outcome<String> {
        match &self.word_file {
            Some(path) => word_file(path, reading),
            None => Ok(fsm_formats::normalize(self.word.as_deref().unwrap_or_default()).into_owned()),
        }
    }
}

pub fn foreign_warning(symbol: &str, position: usize, word: &str) -> String {
    let symbol = Word::visible(&symbol[..symbol.floor_char_boundary(40)]);
    format!(
        "{symbol}, at position {} of {word}, is not in the machine's alphabet",
        position + 1
    )
}

pub fn foreign_warnings<'w>(machine: &'w Machine, word: &'w Word<'_>) -> impl Iterator<Item = String> {
    machine
        .foreign_symbols(word)
        .take(FOREIGN_SHOWN)
        .map(|(symbol, position)| foreign_warning(symbol, position, &word.shortened(40)))
}

/// Read a word, and warn of what is odd about it.
pub fn parse<'t>(machine: &Machine, text: &'t str) -> Word<'t> {
    let word = machine.word(text);
    foreign_warnings(machine, &word).for_each(|warning| warn(&warning));
    if let Some(marker) = machine
        .left_marker()
        .map(|marker| machine.symbol_name(marker))
        .filter(|&marker| word.get(0) != Some(marker))
    {
        warn(&format!(
            "this machine's word is its whole tape, which usually starts with {marker}"
        ));
    }
    word
}
