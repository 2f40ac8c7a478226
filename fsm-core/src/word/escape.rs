//! Printing a symbol so that it can be seen, and cannot disturb the text around it.

use std::borrow::Cow;

/// A name with its hidden characters escaped. A lone space becomes `␣`.
pub(crate) fn visible(name: &str) -> Cow<'_, str> {
    if name == " " {
        return "␣".into();
    }
    if !name.contains(is_hidden) {
        return name.into();
    }

    let mut escaped = String::new();
    for character in name.chars() {
        if is_hidden(character) {
            escaped.extend(character.escape_default());
        } else {
            escaped.push(character);
        }
    }
    escaped.into()
}

pub(crate) fn is_hidden(character: char) -> bool {
    match character {
        // Characters of no width. The joiners are left, since some scripts and emoji need them.
        '\u{ad}' | '\u{200b}' | '\u{2060}'..='\u{2064}' | '\u{feff}' | '\u{fff9}'..='\u{fffb}' => true,
        // Marks, overrides and isolates of direction would reorder the text around them.
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{206f}' => true,
        // Separators of lines and paragraphs.
        '\u{2028}' | '\u{2029}' => true,
        // Code points that are no characters.
        '\u{fffe}' | '\u{ffff}' => true,
        _ => character.is_control(),
    }
}
