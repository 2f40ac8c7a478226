//! HTML, and XML of other programs, by the first element.

use super::found::{Foreign, RETYPE, USE_THE_ORIGINAL};

const WEB_PAGE: Foreign = Foreign::new(
    "a web page (HTML)",
    "if the page shows a machine's file, download the file itself, which is often called Raw",
);

/// `None` for JFLAP's XML, and for XML that is not known, which JFLAP's reader names by its first element.
pub(super) fn recognise(text: &str) -> Option<Foreign> {
    Some(match first_element(text)?.to_ascii_lowercase().as_str() {
        "html" | "head" | "body" | "meta" | "div" | "p" | "pre" | "table" | "h1" | "script" => WEB_PAGE,
        "svg" => Foreign::new("an SVG picture", USE_THE_ORIGINAL),
        "mxfile" | "mxgraphmodel" => Foreign::new("a draw.io diagram", RETYPE),
        "graphml" => Foreign::new("a GraphML graph", RETYPE),
        "scxml" => Foreign::new("an SCXML statechart", RETYPE),
        "w:worddocument" | "w:document" | "pkg:package" => Foreign::new("a Word document", USE_THE_ORIGINAL),
        _ => return None,
    })
}

/// The name of the first element, or the one that a document type announces.
fn first_element(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        rest = rest.split_once('<')?.1;
        if let Some(comment) = rest.strip_prefix("!--") {
            rest = comment.split_once("-->")?.1;
        } else if !rest.starts_with('?') {
            let mut words = rest.split(|c: char| c.is_whitespace() || c == '>' || c == '/');
            return words.find(|word| !word.eq_ignore_ascii_case("!doctype"));
        }
    }
}
