//! One spelling for texts that mean the same.

use std::borrow::Cow;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// Editors for DOS closed a file with this character.
const DOS_END_OF_FILE: char = '\u{1a}';

/// Text in NFC, the form in which all names from files are given. Use it on words from elsewhere.
pub fn normalize(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        text.into()
    } else {
        text.nfc().collect()
    }
}

/// The text in NFC, with every kind of line end as `\n`.
pub(super) fn tidy(mut text: Cow<'_, str>) -> Cow<'_, str> {
    if text.contains('\r') {
        let with_line_feeds = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
        text = with_line_feeds.into();
    }
    if text.ends_with(DOS_END_OF_FILE) {
        text.to_mut().pop();
    }
    match normalize(&text) {
        Cow::Owned(normal) => normal.into(),
        Cow::Borrowed(_) => text,
    }
}
