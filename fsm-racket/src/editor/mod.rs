//! DrRacket's editor format (WXME), whose program is the text of its top-level snips.

mod snips;
mod tokens;

use fsm_core::diagnostic::{Diagnostic, Error};

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";
const READER_LINE: &[u8] = br#"#reader(lib"read.ss""wxme")"#;
/// The digits of the version, as in `WXME0111`.
const VERSION_LENGTH: usize = 4;

/// The program in a file of DrRacket's editor format, or `None` if the file is not in that format.
///
/// DrRacket saves a file like that once it holds a picture or a comment box. Those are left out of the program.
///
/// ```
/// use fsm_racket::editor_program;
///
/// assert!(editor_program(b"#lang fsm").is_none());
/// assert!(editor_program(b"WXME0111 ## and then nonsense").unwrap().is_err());
/// ```
pub fn editor_program(bytes: &[u8]) -> Option<Result<Vec<u8>, Error>> {
    let bytes = bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes);
    let bytes = bytes.strip_prefix(READER_LINE).unwrap_or(bytes);
    let from_version = bytes.strip_prefix(b"WXME")?;
    Some(text_of_snips(from_version).ok_or_else(unreadable))
}

fn text_of_snips(from_version: &[u8]) -> Option<Vec<u8>> {
    let stream = from_version.get(VERSION_LENGTH..)?.strip_prefix(b" ##")?;
    snips::top_level_text(&tokens::Stream::new(stream))
}

fn unreadable() -> Error {
    Diagnostic::new("this file is in DrRacket's editor format, but is damaged or holds an embedded editor")
        .hint("in DrRacket, use File, Save Other, Save Definitions As Text")
        .into()
}
