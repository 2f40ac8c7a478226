//! A member's name, from the bytes in a zip's directory to a path that can be shown.

use std::borrow::Cow;

use crate::{clutter, limits};

/// The upper half of code page 437, which is a zip's own.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

pub struct MemberName {
    pub path: String,
    /// The length of the part before any `..`. Only that says whose the member is.
    pub trusted: usize,
    pub refusal: Option<String>,
}

impl MemberName {
    /// `None` for a folder and for clutter that shows nothing.
    pub fn new(bytes: &[u8]) -> Option<Self> {
        let text = decode(bytes).replace('\\', "/");
        if text.ends_with('/') {
            return None;
        }
        let parts: Vec<&str> = text.split('/').filter(|part| !matches!(*part, "" | ".")).collect();
        let inside = parts.iter().take_while(|part| **part != "..").count();
        let path = parts.join("/");

        let mut name = if is_absolute(&text) {
            MemberName::refused(format!("/{path}"), 0, "its path in the zip is absolute")
        } else if inside < parts.len() {
            let trusted = parts[..inside].iter().map(|part| part.len() + 1).sum();
            MemberName::refused(path, trusted, "its path climbs out of its folder")
        } else if path.is_empty() || !clutter::is_worth_listing(&path) {
            return None;
        } else {
            MemberName {
                trusted: path.len(),
                path,
                refusal: None,
            }
        };
        name.shorten();
        Some(name)
    }

    fn refused(path: String, trusted: usize, reason: &str) -> Self {
        MemberName {
            path,
            trusted,
            refusal: Some(reason.to_owned()),
        }
    }

    fn shorten(&mut self) {
        if self.path.len() > limits::NAME_BYTES {
            let end = self.path.floor_char_boundary(limits::NAME_BYTES);
            self.path = format!("{}…", &self.path[..end]);
            self.trusted = self.trusted.min(end);
            self.refusal = Some(format!(
                "its name is longer than the limit of {} bytes",
                limits::NAME_BYTES
            ));
        }
    }
}

/// Many tools write UTF-8 without saying so, and other text is seldom valid as UTF-8.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let in_cp437 = |&byte: &u8| match byte.checked_sub(0x80) {
        Some(index) => CP437.chars().nth(index.into()).unwrap_or(char::REPLACEMENT_CHARACTER),
        None => byte.into(),
    };
    match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        // What is past the limit is cut off anyway.
        Err(_) => bytes.iter().take(limits::NAME_BYTES + 1).map(in_cp437).collect(),
    }
}

fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/', ..] | [b'A'..=b'Z' | b'a'..=b'z', b':', b'/', ..])
}
