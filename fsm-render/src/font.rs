//! Measuring text in the one font that pictures use.

use std::sync::LazyLock;

use ttf_parser::Face;

pub(crate) const FAMILY: &str = "DejaVu Sans";
pub(crate) const NAME_SIZE: f64 = 14.0;
pub(crate) const LABEL_SIZE: f64 = 13.0;
pub(crate) const LINE_HEIGHT: f64 = 17.0;

static FACE: LazyLock<Face<'static>> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the embedded font is valid"));

pub(crate) fn covers(c: char) -> bool {
    c.is_ascii() || FACE.glyph_index(c).is_some()
}

/// The width of a line. A character that the font lacks is taken to be square.
pub(crate) fn width(text: &str, size: f64) -> f64 {
    let advance = |c| {
        FACE.glyph_index(c)
            .and_then(|glyph| FACE.glyph_hor_advance(glyph))
            .unwrap_or(FACE.units_per_em())
    };
    text.chars().map(|c| f64::from(advance(c))).sum::<f64>() * size / f64::from(FACE.units_per_em())
}

/// Break a text at spaces into lines no wider than `most`, as far as its words allow.
pub(crate) fn wrap(text: &str, size: f64, most: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if width(line, size) + width(word, size) < most => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
