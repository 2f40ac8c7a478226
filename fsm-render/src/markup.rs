//! Users' text, made safe for SVG and HTML.

use fsm_core::Word;

/// Text for an element or a quoted attribute. Control characters, which XML forbids, are spelled out.
pub(crate) fn escape(text: &str) -> String {
    let lines = text
        .split('\n')
        .map(|line| if line == " " { line.into() } else { Word::visible(line) });
    lines
        .collect::<Vec<_>>()
        .join("\n")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// A name as it is shown: visible, and cut after `most` characters.
pub(crate) fn clip(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => Word::visible(&text[..end]).into_owned() + "…",
        None => Word::visible(text).into_owned(),
    }
}

/// Fill a template's `{{name}}` places in one pass, so that no value is taken for a place.
pub(crate) fn fill(template: &str, values: &[(&str, &str)]) -> String {
    let mut parts = template.split("{{");
    let opening = parts.next().unwrap_or_default().to_owned();
    parts
        .filter_map(|part| part.split_once("}}"))
        .fold(opening, |page, (name, rest)| {
            page + values.iter().find(|value| value.0 == name).map_or("", |value| value.1) + rest
        })
}
