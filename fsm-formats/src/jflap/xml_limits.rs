//! Refusing XML that would overflow the parser's stack or take it quadratic time, before it is parsed.

use fsm_core::diagnostic::{Diagnostic, Source};

/// The parser recurses on nesting.
const MOST_DEPTH: usize = 100;
/// The parser compares each attribute with the others.
const MOST_ATTRIBUTES: usize = 100;
/// How comments, character data and processing instructions open and close. What is inside them holds no tags.
const NOT_TAGS: [(&str, &str); 3] = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];

pub(super) fn check(source: &Source) -> Result<(), Diagnostic> {
    let mut rest = source.text.as_str();
    let mut depth = 0usize;
    while let Some(opening) = rest.find('<') {
        rest = &rest[opening..];
        if let Some(after) = skip_non_tag(rest) {
            rest = after;
            continue;
        }
        // A tag that never ends is for the parser to report.
        let Some(tag) = Tag::scan(rest) else { break };

        if tag.text.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.text.ends_with('/') {
            depth += 1;
        }
        if depth > MOST_DEPTH || tag.attributes > MOST_ATTRIBUTES {
            let message =
                format!("the XML is past the limit of {MOST_DEPTH} levels or {MOST_ATTRIBUTES} attributes an element");
            return Err(source.about(rest, message));
        }
        rest = &rest[tag.text.len()..];
    }
    Ok(())
}

/// If `text` opens with one of [`NOT_TAGS`], the text after it.
fn skip_non_tag(text: &str) -> Option<&str> {
    NOT_TAGS.iter().find_map(|(open, close)| {
        let inside = text.strip_prefix(open)?;
        Some(inside.split_once(close).map_or("", |(_, after)| after))
    })
}

struct Tag<'t> {
    /// From its `<` up to, but without, its `>`.
    text: &'t str,
    attributes: usize,
}

impl<'t> Tag<'t> {
    /// The tag that `text` opens with.
    fn scan(text: &'t str) -> Option<Self> {
        let mut open_quote = None;
        let mut attributes = 0;
        for (at, c) in text.char_indices() {
            match (open_quote, c) {
                (None, '>') => {
                    let text = &text[..at];
                    return Some(Tag { text, attributes });
                }
                (None, '"' | '\'') => {
                    open_quote = Some(c);
                    attributes += 1;
                }
                (Some(quote), _) if quote == c => open_quote = None,
                _ => {}
            }
        }
        None
    }
}
