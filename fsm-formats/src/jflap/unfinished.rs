//! A drawing that was saved before it had an initial state, which the editor opens all the same.

use fsm_core::Kind;
use fsm_core::diagnostic::{MAX_BYTES, Source};

use super::labels::VARIABLE;
use super::outline::{Outline, Tags};
use super::structure::{Structure, Version};
use super::xml;

const INITIAL_MARK: &str = "<initial/>";

/// If these bytes are a JFLAP 6 or 7 machine with states but no initial one: the same file with its first state marked
/// as initial, so that it can be read. The caller must take that start away again.
///
/// ```
/// let file = br#"<structure><type>fa</type><state id="0"/></structure>"#;
/// assert!(fsm_formats::read(file).is_err());
/// assert!(fsm_formats::read(fsm_formats::with_stand_in_start(file).unwrap().as_bytes()).is_ok());
/// ```
#[doc(hidden)]
pub fn with_stand_in_start(bytes: &[u8]) -> Option<String> {
    if bytes.len() > MAX_BYTES {
        return None;
    }
    let source = Source::new(str::from_utf8(bytes).ok()?.to_owned());
    let document = xml::parse(&source).ok()?;
    let root = document.root_element();
    let structure = Structure::of(&source, root).ok()?;
    let outline = Outline::of(&source, structure, &Tags::of(root)).ok()?;
    if outline.version != Version::Classic || !outline.initial.is_empty() || is_flattened(&outline) {
        return None;
    }

    let first = outline.states.first()?.element;
    let start = xml::offset(&source, first);
    let (before, rest) = source.text.split_at(start);
    let (element, after) = rest.split_at(first.range().len());
    let marked = match element.strip_suffix("/>") {
        Some(opening) => format!("{opening}>{INITIAL_MARK}</{}>", first.tag_name().name()),
        None => {
            let (content, closing) = element.split_at(element.rfind("</")?);
            format!("{content}{INITIAL_MARK}{closing}")
        }
    };
    Some(format!("{before}{marked}{after}"))
}

/// Blocks and variables are flattened from the start on, so another start would give other states.
fn is_flattened(outline: &Outline<'_>) -> bool {
    let mut texts = outline
        .transitions
        .iter()
        .flat_map(|transition| transition.descendants());
    let has_variable = texts.any(|node| node.text().is_some_and(|text| text.contains(VARIABLE)));
    outline.has_blocks || (outline.kind == Kind::Turing && has_variable)
}
