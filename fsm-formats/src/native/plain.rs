//! Telling at a glance that a line is a rule without any punctuation to puzzle over. Large files have no other lines.

use fsm_core::{Read, TapeAction};

use super::spellings;
use super::symbols::Declarations;
use super::tokens::Token;

/// The bytes of `ε`.
const EPSILON: [u8; 2] = [0xce, 0xb5];

/// Whether a line has an arrow `->`, and otherwise only spaces, commas, `ε` and names such as `q_0'` or `Q-1`.
pub(super) fn is_rule(line: &str) -> bool {
    let bytes = line.as_bytes();
    let mut has_arrow = false;
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        // A part may be missing before this comma.
        if byte == b',' && at > 1 && matches!(bytes[at - 2], b' ' | b'\t') {
            return false;
        }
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

/// Whether words on a plain line fall into the same stack symbols in every notation, as `Z0` and `empty` may not. A
/// later word of several letters may be a remark.
pub(super) fn is_stack(words: &[Token<'_>], declared: &Declarations) -> bool {
    words.iter().enumerate().all(|(number, word)| {
        let text = &*word.text;
        let is_letters = || text.bytes().all(|byte| byte.is_ascii_alphabetic()) && !spellings::is_empty_stack(text);
        text.len() == 1 || word.means_empty() || declared.stack.contains(text) || number == 0 && is_letters()
    })
}

/// The same for a tape. In `S a -> b, R, S` the state may be last.
pub(super) fn is_action(action: &TapeAction<&str>) -> bool {
    let is_symbol = |name: &str| name.len() == 1 || !spellings::is_blank(name) && !spellings::is_empty_word(name);
    let reads_symbol = match action.read {
        Read::Symbol(name) | Read::Not(name) => is_symbol(name),
        Read::Any => true,
    };
    let may_be_move = |name: &str| {
        ["L", "R", "S", "N", "left", "right", "stay"]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(name))
    };
    reads_symbol && action.write.is_none_or(|name| is_symbol(name) && !may_be_move(name))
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

/// Whether a setting's value has only spaces, commas and names such as `q_0` or `Q-1`.
pub(super) fn is_list(value: &str) -> bool {
    let bytes = value.as_bytes();
    bytes.iter().enumerate().all(|(at, &byte)| match byte {
        b' ' | b',' | b'_' => true,
        b'-' => at > 0 && bytes[at - 1].is_ascii_alphabetic() && bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
        _ => byte.is_ascii_alphanumeric(),
    })
}
