//! The encoding that the user names or that the bytes show.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use fsm_core::diagnostic::Diagnostic;

/// The bytes that are looked at for signs of UTF-16.
const SAMPLE_BYTES: usize = 512;

/// The encoding with this label, if one is given.
pub(super) fn named(label: Option<&str>) -> Result<Option<&'static Encoding>, Diagnostic> {
    let Some(label) = label else {
        return Ok(None);
    };
    match Encoding::for_label_no_replacement(label.as_bytes()) {
        Some(encoding) => Ok(Some(encoding)),
        None => {
            let error = Diagnostic::new(format!("{label} is not a known encoding"));
            Err(error.hint("try utf-8, utf-16le or windows-1252"))
        }
    }
}

/// Mostly ASCII text in UTF-16 has a zero in every other byte.
pub(super) fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>();
    let zero_first = units.iter().filter(|unit| matches!(unit, [0, 1..=u8::MAX])).count();
    let zero_last = units.iter().filter(|unit| matches!(unit, [1..=u8::MAX, 0])).count();
    if 2 * zero_first > units.len() {
        Some(UTF_16BE)
    } else if 2 * zero_last > units.len() {
        Some(UTF_16LE)
    } else {
        None
    }
}

/// A legacy encoding in an XML declaration. One that says UTF-16 in single bytes is wrong, and is ignored.
pub(super) fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, after_key) = std::str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let label = after_key.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes()).filter(|encoding| encoding.output_encoding() != UTF_8)
}
