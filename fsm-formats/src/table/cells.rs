//! A cell's text, without the Markdown, HTML or TeX that dresses it.

use crate::draft::{without_entities, without_tags};

/// The longer of two that open alike comes first.
const TEX: [(&str, &str); 13] = [
    ("\\rightarrow", "→"),
    ("\\Rightarrow", "→"),
    ("\\leftrightarrow", "↔"),
    ("\\leftarrow", "←"),
    ("\\to", "→"),
    ("\\ast", "*"),
    ("\\star", "*"),
    ("\\delta", "δ"),
    ("\\lbrace", "{"),
    ("\\rbrace", "}"),
    ("\\,", " "),
    ("^*", "*"),
    ("^{*}", "*"),
];
const TEX_FONTS: [&str; 5] = ["\\text{", "\\textbf{", "\\texttt{", "\\mathrm{", "\\mathbf{"];
const OPENING: [char; 3] = ['{', '(', '['];
const CLOSING: [char; 3] = ['}', ')', ']'];

#[derive(Clone)]
pub(super) struct Cell<'t> {
    /// As it stands in the file.
    pub raw: &'t str,
    pub text: String,
    /// The characters before it on its line. Only columns set with spaces have it.
    pub column: usize,
}

impl<'t> Cell<'t> {
    pub fn new(raw: &'t str) -> Self {
        let raw = raw.trim_matches(fsm_core::diagnostic::is_space);
        Cell {
            raw,
            text: undressed(raw),
            column: 0,
        }
    }

    /// An empty cell at the place of this one.
    pub fn emptied(&self) -> Self {
        Cell::new(&self.raw[..0])
    }

    /// The column after its last character.
    pub fn end(&self) -> usize {
        self.column + self.raw.chars().count()
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }
}

pub(super) fn undressed(raw: &str) -> String {
    if let Some(code) = between(raw, "`").filter(|code| !code.contains('`')) {
        return code.trim().replace("\\|", "|");
    }
    if raw.len() <= 1 || raw.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return raw.to_owned();
    }
    let mut text = without_entities(&without_tags(raw).trim().replace('\n', ", ")).replace('`', "");
    if text.matches('$').count() >= 2
        && (text.ends_with('$') || text.starts_with('$'))
        && text.contains(char::is_alphanumeric)
    {
        text = without_tex(&text);
    }
    // An escaped star is no emphasis, so it is hidden while that is taken off.
    let text = without_emphasis(&text.replace("\\*", "∗"));
    let escaped = ["\\|", "\\{", "\\}", "\\[", "\\]", "\\_", "\\>", "\\#", "\\$", "\\-"];
    let text = escaped
        .iter()
        .fold(text, |text, escape| text.replace(escape, &escape[1..]));
    text.replace('∗', "*").trim().to_owned()
}

fn between<'t>(text: &'t str, mark: &str) -> Option<&'t str> {
    text.strip_prefix(mark)?
        .strip_suffix(mark)
        .filter(|inside| !inside.is_empty())
}

fn without_emphasis(text: &str) -> String {
    if text.matches("**").count() == 2 {
        return text.replace("**", "");
    }
    let inside = ["__", "*", "_"].iter().find_map(|mark| between(text, mark));
    inside
        .filter(|inside| inside.chars().all(char::is_alphanumeric))
        .unwrap_or(text)
        .to_owned()
}

/// `$\to q_{0}$` as `→ q_0`.
fn without_tex(text: &str) -> String {
    let text = TEX
        .iter()
        .fold(text.replace('$', ""), |text, (name, sign)| text.replace(name, sign));
    let text = TEX_FONTS.iter().fold(text, |text, font| without_group(&text, font, ""));
    without_group(&text, "_{", "_")
}

/// A text with `replacement` for each `opening`, and without the brace that closes that.
fn without_group(text: &str, opening: &str, replacement: &str) -> String {
    let mut pieces = text.split(opening);
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| text + replacement + &piece.replacen('}', "", 1))
}

/// Cut a text where `is_separator` holds, outside double quotes and brackets. A bracket that is never closed, or that
/// is an item by itself, is a symbol.
pub(super) fn split_outside_groups(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let last_closing = text.rfind(CLOSING);
    let last_quote = text.rfind('"');
    let mut items = Vec::new();
    let (mut start, mut depth, mut is_quoted) = (0, 0_usize, false);
    for (at, c) in text.char_indices() {
        let after = at + c.len_utf8();
        if c == '"' {
            is_quoted = !is_quoted && Some(at) < last_quote;
        } else if is_quoted {
            continue;
        } else if OPENING.contains(&c) && Some(at) < last_closing && !is_lone(&text[after..], &is_separator) {
            depth += 1;
        } else if CLOSING.contains(&c) {
            depth = depth.saturating_sub(1);
        } else if depth == 0 && is_separator(c) {
            items.push(&text[start..at]);
            start = after;
        }
    }
    items.push(&text[start..]);
    items
}

/// Whether an opening bracket with this after it stands alone, as in `(, )` and `(  )` but not in `{ q0 }`.
fn is_lone(after: &str, is_separator: impl Fn(char) -> bool) -> bool {
    let next = after
        .strip_prefix(' ')
        .filter(|rest| !rest.starts_with(')'))
        .unwrap_or(after);
    next.starts_with(|c| c == ',' || is_separator(c))
}

/// What is inside one pair of brackets around a whole text.
pub(super) fn inside(text: &str, opening: char, closing: char) -> Option<&str> {
    Some(text.strip_prefix(opening)?.strip_suffix(closing)?.trim())
}
