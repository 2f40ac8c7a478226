//! Guessing what a text was, when it is not UTF-8 or was encoded twice.

use std::borrow::Cow;

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1252, WINDOWS_1253};

use super::normal::normalize;

/// The code pages that have `ε` and `λ`, in the order in which they are tried.
const CODE_PAGES_WITH_GREEK: [&Encoding; 5] = [WINDOWS_1253, GBK, SHIFT_JIS, EUC_KR, BIG5];
const FIRST_CJK_CHARACTER: char = '\u{3000}';

/// A text, and what was assumed in order to read it.
pub(super) struct Guess {
    pub text: String,
    pub assumption: String,
}

/// The likeliest text for bytes that are not UTF-8.
pub(super) fn not_utf8(bytes: &[u8]) -> Guess {
    if is_mostly_utf8(bytes) {
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &western(chunk.invalid());
        }
        return Guess {
            text,
            assumption: "the text is UTF-8 but for a few bytes, which are read as Windows-1252".to_owned(),
        };
    }

    for encoding in CODE_PAGES_WITH_GREEK {
        if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(bytes)
            && has_lone_epsilon(&text)
        {
            return in_code_page(text, encoding);
        }
    }
    in_code_page(western(bytes), WINDOWS_1252)
}

/// The text behind `Îµ` and the like, which come from opening UTF-8 as Windows-1252 and saving it again.
pub(super) fn encoded_twice(text: &str) -> Option<Guess> {
    if text.is_ascii() {
        return None;
    }
    let (bytes, _, had_errors) = WINDOWS_1252.encode(text);
    if had_errors {
        return None;
    }
    let original = std::str::from_utf8(&bytes).ok()?.replace('\u{feff}', "");
    // An accented letter before two quotes spells a CJK character by chance.
    if original.chars().any(|c| c >= FIRST_CJK_CHARACTER) {
        return None;
    }
    Some(Guess {
        text: original,
        assumption: "the text was encoded as UTF-8 twice, and is read as it was before".to_owned(),
    })
}

/// Whether reading would change a text, by normalising it or by taking it for one that was encoded twice.
pub(crate) fn is_changed_by_reading(text: &str) -> bool {
    normalize(text) != text || encoded_twice(text).is_some()
}

/// Whether well-formed characters outside ASCII are at least as many as the bytes that are not UTF-8.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut well_formed = 0;
    let mut stray_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        well_formed += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray_bytes += chunk.invalid().len();
    }
    well_formed >= stray_bytes
}

/// In a machine's file, an `ε` or `λ` by itself gives the code page away.
fn has_lone_epsilon(text: &str) -> bool {
    let mut words = text.split(|c: char| c.is_whitespace() || ",()[]<>".contains(c));
    words.any(|word| word == "ε" || word == "λ")
}

fn western(bytes: &[u8]) -> Cow<'_, str> {
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    text
}

fn in_code_page(text: Cow<'_, str>, encoding: &'static Encoding) -> Guess {
    Guess {
        text: text.into_owned(),
        assumption: format!("the text is not UTF-8, and is read as {}", encoding.name()),
    }
}
