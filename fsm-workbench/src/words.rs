//! Words from text, and what is odd about them.

use std::borrow::Cow;

use fsm_core::{Machine, Word};

use crate::error::Error;
use crate::front_end::Notices;
use crate::options::Options;

/// The symbols outside the alphabet that one word is warned about.
const FOREIGN_SHOWN: usize = 3;
/// The symbols of a word, and the bytes of a symbol, that a warning quotes.
const QUOTED: usize = 40;

/// The text of a file of words, in any encoding that machines' files may have. A long word is not copied on the way.
/// A doubt about the encoding goes to the front end.
pub fn decode_words(name: &str, mut bytes: Vec<u8>, options: &Options) -> Result<String, Error> {
    // Decoding would copy the whole text to mend its one line end.
    if bytes.ends_with(b"\r\n") && !bytes.ends_with(b"\r\r\n") && bytes.is_ascii() {
        bytes.remove(bytes.len() - 2);
    }
    let decoded =
        fsm_formats::decode(&bytes, options.encoding.as_deref()).map_err(|faults| Error::in_file(name, faults))?;
    Notices::new(&options.front_end).warn_about(name, decoded.warning.as_slice());

    let length = match decoded.text {
        Cow::Owned(text) => return Ok(text),
        Cow::Borrowed(text) => text.len(),
    };
    // Borrowed text is all of the bytes but a byte-order mark.
    bytes.drain(..bytes.len() - length);
    String::from_utf8(bytes).map_err(|error| Error::Unreadable(error.to_string()))
}

/// Read a word as the machine's alphabet suggests, with accents spelled as in its file.
pub(crate) fn parse<'t>(machine: &Machine, text: &'t str) -> Word<'t> {
    match fsm_formats::normalize(text) {
        Cow::Borrowed(text) => machine.word(text),
        Cow::Owned(text) => machine.word(&text).into_owned(),
    }
}

/// Read a word, and warn of what is odd about it.
pub(crate) fn parse_and_check<'t>(machine: &Machine, text: &'t str, notices: &mut Notices) -> Word<'t> {
    let word = parse(machine, text);
    for warning in foreign_warnings(machine, &word).take(FOREIGN_SHOWN) {
        notices.warn(warning);
    }
    if let Some(marker) = machine.left_marker().map(|marker| machine.symbol_name(marker))
        && word.get(0) != Some(marker)
    {
        notices.warn(format!(
            "this machine's word is its whole tape, which usually starts with {marker}"
        ));
    }
    word
}

/// A warning for each distinct symbol of the word that is outside the alphabet.
pub(crate) fn foreign_warnings<'w>(machine: &'w Machine, word: &'w Word<'_>) -> impl Iterator<Item = String> {
    machine
        .foreign_symbols(word)
        .map(|(symbol, position)| foreign_warning(symbol, position, &word.shortened(QUOTED)))
}

pub(crate) fn foreign_warning(symbol: &str, position: usize, shown_word: &str) -> String {
    let symbol = Word::visible(&symbol[..symbol.floor_char_boundary(QUOTED)]);
    format!(
        "{symbol}, at position {} of {shown_word}, is not in the machine's alphabet",
        position + 1
    )
}
