//! From bytes to text, whole and in pieces.

use std::borrow::Cow;

use fsm_formats::{Decoder, Error, decode, normalize};
use insta::assert_snapshot;

use crate::support::{faults, shown_error, warnings};

/// The text that a decoder gives for these pieces, of which there are at least two.
fn in_pieces<'p>(pieces: impl IntoIterator<Item = &'p [u8]>, encoding: Option<&str>) -> Result<String, Error> {
    let mut decoder = Decoder::new(encoding);
    let mut text = String::new();
    for piece in pieces {
        text += &decoder.feed(piece, false)?.text;
    }
    Ok(text + &decoder.feed(b"", true)?.text)
}

#[test]
fn clean_text_is_not_copied() {
    assert!(matches!(
        decode("S ε -> T\n".as_bytes(), None).unwrap().text,
        Cow::Borrowed(_)
    ));
}

#[test]
fn line_ends_and_accents_get_one_spelling() {
    assert_eq!(decode(b"a\r\r\nb\r\nc\rd\x1a", None).unwrap().text, "a\nb\nc\nd");
    assert_eq!(normalize("e\u{301}"), "é");
}

#[test]
fn bytes_that_are_no_text_are_located() {
    assert_snapshot!(faults(b"ndfa\nstart: \0"), @"2:8 this is not plain text: it holds a zero byte");
    assert_snapshot!(faults(b"\xef\xbb\xbfndfa\nstart: \xff"), @"2:8 the text is not valid UTF-8");
    assert_snapshot!(faults(b"\0\0\xfe\xff\0\0\0a\0"), @"the text is not valid UTF-32");
}

#[test]
fn an_unknown_encoding_is_refused() {
    assert_snapshot!(shown_error(&decode(b"a", Some("klingon")).unwrap_err()), @"klingon is not a known encoding (try utf-8, utf-16le or windows-1252)");
}

#[test]
fn each_guess_comes_with_a_warning() {
    let with_symbol = |symbol: &[u8]| [b"ndfa\nstart: S\nfinal: S\nS ", symbol, b" -> S"].concat();
    assert_snapshot!(warnings(with_symbol(b"\xe9")), @"4:3 the text is not UTF-8, and is read as windows-1252 (if this line looks wrong, save the file as UTF-8 or name its encoding)");
    assert_snapshot!(warnings(with_symbol(b"\xe5")), @"4:3 the text is not UTF-8, and is read as windows-1253 (if this line looks wrong, save the file as UTF-8 or name its encoding)");
    assert_snapshot!(warnings(with_symbol(b"\xce\xb1\xe9")), @"4:3 the text is UTF-8 but for a few bytes, which are read as Windows-1252 (if this line looks wrong, save the file as UTF-8 or name its encoding)");
    assert_snapshot!(warnings(with_symbol("Îµ".as_bytes())), @"4:3 the text was encoded as UTF-8 twice, and is read as it was before (if this line looks wrong, save the file as UTF-8 or name its encoding)");
}

#[test]
fn big_endian_utf16_needs_no_mark() {
    assert_eq!(decode(b"\0d\0f\0a", None).unwrap().text, "dfa");
}

#[test]
fn an_xml_declaration_names_the_encoding() {
    let decoded = decode(b"<?xml encoding='ISO-8859-7'?>\xe1", None).unwrap();
    assert!(decoded.text.ends_with('α'));
    assert_eq!(decoded.warning, None);
}

#[test]
fn a_piece_may_end_anywhere() {
    let bytes = "ae\u{301}\r\nε\rb".as_bytes();
    for size in 1..bytes.len() {
        assert_eq!(
            in_pieces(bytes.chunks(size), None).unwrap(),
            "aé\nε\nb",
            "pieces of {size}"
        );
    }
}

#[test]
fn pieces_may_be_utf16_or_in_a_named_encoding() {
    assert_eq!(in_pieces(b"a\0b\0c\0".chunks(3), None).unwrap(), "abc");
    assert_eq!(in_pieces(b"\xe1\xe2".chunks(1), Some("windows-1253")).unwrap(), "αβ");
}

#[test]
fn the_encoding_is_guessed_only_for_a_single_piece() {
    assert_eq!(Decoder::new(None).feed(b"caf\xe9s", true).unwrap().text, "cafés");
    assert_snapshot!(shown_error(&in_pieces(b"caf\xe9s".chunks(3), None).unwrap_err()), @"the text is not valid UTF-8 before byte 4 (save it as UTF-8 or name its encoding)");
}
