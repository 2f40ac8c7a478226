//! Telling at a glance that a line is a rule without any punctuation to puzzle over. Large files have no other lines.

use super::spellings;

/// The bytes of `ε`.
const EPSILON: [u8; 2] = [0xce, 0xb5];

/// Whether a line has an arrow `->`, and otherwise only spaces, commas, `ε` and names such as `q_0'` or `Q-1`.
pub(super) fn is_rule(line: &str) -> bool {
    let bytes = line.as_bytes();
    let mut has_arrow = false;
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        if byte.is_ascii_alphanumeric() || matches!(byte, b' ' | b',' | b'_' | b'\t' | b'~' | b'!') {
            continue;
        }
        match [byte, bytes.get(at).copied().unwrap_or(b' ')] {
            [b'-', b'>'] => has_arrow = true,
            EPSILON if stands_alone(bytes, at - 1, at + 1) => {}
            [b'-', next] if next.is_ascii_alphanumeric() && is_inside_name(line, at - 1) => continue,
            [b'\'', _] if at > 1 && !is_gap(bytes[at - 2]) => continue,
            _ => return false,
        }
        at += 1;
    }
    has_arrow
}

/// Whether the dash at this byte joins two parts of a name, as it does not in `a-z`.
fn is_inside_name(line: &str, dash: usize) -> bool {
    let follows_name = dash > 0 && line.as_bytes()[dash - 1].is_ascii_alphanumeric();
    follows_name && line.get(dash - 1..dash + 2).and_then(spellings::range).is_none()
}

fn stands_alone(bytes: &[u8], start: usize, end: usize) -> bool {
    start > 0 && is_gap(bytes[start - 1]) && bytes.get(end).is_none_or(|&byte| is_gap(byte))
}

fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b',' | b'\t' | b'>' | b'!')
}
