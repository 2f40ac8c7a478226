//! Parsing XML within limits, and finding one's way in it.

use roxmltree::{Document, Node};

use crate::Diagnostic;
use fsm_core::diagnostic::Source;

/// The parser recurses on nesting, and compares each attribute with the others.
const MOST_DEPTH: usize = 100;
const MOST_ATTRIBUTES: usize = 100;

pub(super) fn parse(source: &Source) -> Result<Document<'_>, Diagnostic> {
    check_limits(source)?;
    // Nothing may stand before an XML declaration, but people leave blank lines there.
    let text = source.text.trim_start();
    Document::parse(text).map_err(|error| {
        let skipped = source.text[..source.offset(text)].matches('\n').count();
        let line = &source.text[source.line_start(error.pos().row as usize + skipped)..];
        let column = line
            .char_indices()
            .nth(error.pos().col.saturating_sub(1) as usize)
            .map_or(0, |found| found.0);
        let message = error.to_string().replace(&format!(" at {}", error.pos()), "");
        match error {
            roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => source.at(
                source.text.trim_end().len().saturating_sub(1),
                "the XML stops short: the file is incomplete",
            ),
            roxmltree::Error::DtdDetected => {
                Diagnostic::new("this is a web page or other XML with a DOCTYPE, not a JFLAP file")
            }
            _ if line[column..].starts_with(['“', '”']) => {
                source.about(&line[column..], "XML needs straight quotes")
            }
            _ => source.about(&line[column..], format!("the XML is broken: {message}")),
        }
    })
}

fn check_limits(source: &Source) -> Result<(), Diagnostic> {
    let (mut rest, mut depth) = (source.text.as_str(), 0usize);
    while let Some(opening) = rest.find('<') {
        let tag = &rest[opening..];
        if let Some((open, close)) = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")]
            .iter()
            .find(|pair| tag.starts_with(pair.0))
        {
            rest = tag[open.len()..].split_once(close).map_or("", |parts| parts.1);
            continue;
        }
        let (mut quote, mut attributes) = (None, 0);
        let end = tag.find(|c| {
            match quote {
                None if c == '"' || c == '\'' => (quote, attributes) = (Some(c), attributes + 1),
                Some(open) if open == c => quote = None,
                _ => {}
            }
            quote.is_none() && c == '>'
        });
        let Some(end) = end else { break };
        depth = if tag.starts_with("</") {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!tag[..end].ends_with('/'))
        };
        if depth > MOST_DEPTH || attributes > MOST_ATTRIBUTES {
            let message =
                format!("the XML is past the limit of {MOST_DEPTH} levels or {MOST_ATTRIBUTES} attributes an element");
            return Err(source.about(tag, message));
        }
        rest = &tag[end..];
    }
    Ok(())
}

pub(super) fn is(node: Node<'_, '_>, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

pub(super) fn children<'a, 'i>(node: Node<'a, 'i>, name: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |&child| is(child, name))
}

pub(super) fn child<'a, 'i>(node: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    children(node, name).next()
}

pub(super) fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes()
        .find(|attribute| attribute.name().eq_ignore_ascii_case(name))
        .map(|attribute| attribute.value())
}

/// The text of a child element, untrimmed; empty if there is no such child.
pub(super) fn text<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    child(node, name).and_then(|child| child.text()).unwrap_or_default()
}

/// The first `<structure>` of a type, at any depth.
pub(super) fn structure<'a, 'i>(node: Node<'a, 'i>, kind: &str) -> Option<Node<'a, 'i>> {
    node.descendants().find(|&node| {
        is(node, "structure") && attribute(node, "type").is_some_and(|found| found.eq_ignore_ascii_case(kind))
    })
}

/// Where an element starts in the source, which may have had leading space taken off.
pub(super) fn offset(source: &Source, node: Node<'_, '_>) -> usize {
    source.offset(node.document().input_text()) + node.range().start
}
