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

fn is_hidden(character: char) -> bool {
    match character {
        // Spaces of no width.
        '\u{200b}' | '\u{feff}' => true,
        // Bidirectional overrides would reorder the text around them.
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => true,
        // Code points that are no characters.
        '\u{fffe}' | '\u{ffff}' => true,
        _ => character.is_control(),
    }
}
