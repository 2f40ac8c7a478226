//! From bytes to text: the one place that knows about encodings, line ends and Unicode's equivalent spellings.

use std::borrow::Cow;

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252, WINDOWS_1253};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::{Diagnostic, Error};
use fsm_core::diagnostic::Source;

/// Text in NFC whose lines end in `\n`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decoded<'b> {
    /// The text, borrowed if the bytes were already that.
    pub text: Cow<'b, str>,
    /// Present if the encoding was guessed.
    pub warning: Option<Diagnostic>,
}

const SIGNATURES: [(&[u8], &str); 8] = [
    (b"\x89PNG", "a PNG picture"),
    (b"\xff\xd8\xff", "a JPEG picture"),
    (b"%PDF-", "a PDF document"),
    (b"PK\x03\x04", "a ZIP archive or an office document"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"{\\rtf", "a Rich Text document"),
    (
        b"\xac\xed\0\x05",
        "a serialised Java object, as JFLAP wrote before version 4",
    ),
    (b"\0\x05\x16\x07", "a macOS resource fork"),
];

/// Text in NFC, the form in which all names from files are given. Use it on words from elsewhere.
pub fn normalize(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        text.into()
    } else {
        text.nfc().collect()
    }
}

/// Decode a machine file, a word file or a batch.
///
/// The encoding is what a byte-order mark says, else `encoding` (a label such as `windows-1253`), else UTF-16 if it
/// looks so, else what an XML declaration says, else UTF-8. For bytes that are not UTF-8 a code page is guessed,
/// with a warning: one in which they spell a lone `ε` or `λ`, or else Windows-1252.
///
/// ```
/// assert_eq!(fsm_formats::decode(b"\xff\xfea\0\r\0\n\0", None)?.text, "a\n");
/// # Ok::<(), fsm_formats::Error>(())
/// ```
pub fn decode<'b>(bytes: &'b [u8], encoding: Option<&str>) -> Result<Decoded<'b>, Error> {
    if let Some((_, what)) = SIGNATURES.iter().find(|known| bytes.starts_with(known.0)) {
        return Err(Diagnostic::new(format!("this is {what}, not plain text")).into());
    }
    let (text, doubt) = characters(bytes, named(encoding)?)?;
    let text = tidy(text);
    if let Some(offset) = text.find('\0') {
        return Err(Source::new(text.into())
            .at(offset, "this is not plain text: it holds a zero byte")
            .into());
    }
    let warning = doubt.map(|doubt| {
        let first = text.find(|c: char| !c.is_ascii()).unwrap_or(0);
        Source::new(text.to_string())
            .at(first, doubt)
            .hint("if this line looks wrong, save the file as UTF-8 or name its encoding")
    });
    Ok(Decoded { text, warning })
}

pub(crate) fn named(label: Option<&str>) -> Result<Option<&'static Encoding>, Diagnostic> {
    let unknown =
        |label| Diagnostic::new(format!("{label} is not a known encoding")).hint("try utf-8, utf-16le or windows-1252");
    label
        .map(|label| Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| unknown(label)))
        .transpose()
}

/// The text in NFC, with every kind of line end as `\n`.
pub(crate) fn tidy(mut text: Cow<'_, str>) -> Cow<'_, str> {
    if text.contains('\r') {
        text = text
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .into();
    }
    // Editors for DOS closed a file with this character.
    if text.ends_with('\u{1a}') {
        text.to_mut().pop();
    }
    if let Cow::Owned(normal) = normalize(&text) {
        normal.into()
    } else {
        text
    }
}

fn characters<'b>(
    bytes: &'b [u8],
    named: Option<&'static Encoding>,
) -> Result<(Cow<'b, str>, Option<String>), Diagnostic> {
    let strictly = |encoding: &'static Encoding, bytes: &'b [u8]| {
        let (text, had_errors) = encoding.decode_without_bom_handling(bytes);
        if had_errors {
            let message = format!("the text is not valid {}", encoding.name());
            return Err(Source::new(text.to_string()).at(text.find('\u{fffd}').unwrap_or(0), message));
        }
        Ok((text, None))
    };
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return Ok((utf32(rest, u32::from_le_bytes)?.into(), None)),
        [0, 0, 0xfe, 0xff, rest @ ..] => return Ok((utf32(rest, u32::from_be_bytes)?.into(), None)),
        _ => {}
    }
    if let Some((encoding, length)) = Encoding::for_bom(bytes) {
        return strictly(encoding, &bytes[length..]);
    }
    if let Some(encoding) = named.or_else(|| unmarked_utf16(bytes)).or_else(|| declared(bytes)) {
        return strictly(encoding, bytes);
    }
    let (text, doubt) = match UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) => match encoded_twice(&text) {
            Some(original) => (
                original,
                "the text was encoded as UTF-8 twice, and is read as it was before".to_owned(),
            ),
            None => return Ok((text, None)),
        },
        None => guess(bytes),
    };
    Ok((text.into(), Some(doubt)))
}

/// Bytes that are not UTF-8 as text, and what was assumed.
fn guess(bytes: &[u8]) -> (String, String) {
    let western = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let wide: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    if wide >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum() {
        let text = bytes
            .utf8_chunks()
            .flat_map(|chunk| [chunk.valid().into(), western(chunk.invalid())])
            .collect();
        return (
            text,
            "the text is UTF-8 but for a few bytes, which are read as Windows-1252".to_owned(),
        );
    }
    // In these files, an ε or λ by itself gives the code page away.
    let has_mark = |text: &Cow<'_, str>| {
        text.split(|c: char| c.is_whitespace() || ",()[]<>".contains(c))
            .any(|word| word == "ε" || word == "λ")
    };
    let (encoding, text) = [WINDOWS_1253, GBK, SHIFT_JIS, EUC_KR, BIG5]
        .into_iter()
        .find_map(|encoding| {
            Some((
                encoding,
                encoding
                    .decode_without_bom_handling_and_without_replacement(bytes)
                    .filter(has_mark)?,
            ))
        })
        .unwrap_or_else(|| (WINDOWS_1252, western(bytes)));
    (
        text.into_owned(),
        format!("the text is not UTF-8, and is read as {}", encoding.name()),
    )
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Result<String, Diagnostic> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units.iter().map(|&unit| char::from_u32(number(unit))).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| Diagnostic::new("the text is not valid UTF-32"))
}

/// Mostly ASCII text in UTF-16 has a zero in every other byte.
pub(crate) fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(512)].as_chunks::<2>().0;
    let is_high_byte = |side: usize| {
        2 * units
            .iter()
            .filter(|unit| unit[side] == 0 && unit[1 - side] != 0)
            .count()
            > units.len()
    };
    [UTF_16BE, UTF_16LE]
        .into_iter()
        .enumerate()
        .find(|&(side, _)| is_high_byte(side))
        .map(|found| found.1)
}

/// A legacy encoding in an XML declaration. One that says UTF-16 in single bytes is wrong, and is ignored.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = std::str::from_utf8(declaration)
        .ok()?
        .split_once("encoding")?
        .1
        .split(['"', '\''])
        .nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes()).filter(|encoding| encoding.output_encoding() != UTF_8)
}

/// The text behind `Îµ` and the like, which come from opening UTF-8 as Windows-1252 and saving it again.
pub(crate) fn encoded_twice(text: &str) -> Option<String> {
    if text.is_ascii() {
        return None;
    }
    let (bytes, _, had_errors) = WINDOWS_1252.encode(text);
    let original = String::from_utf8(bytes.into_owned())
        .ok()
        .filter(|_| !had_errors)?
        .replace('\u{feff}', "");
    // An accented letter before two quotes spells a CJK character by chance.
    original.chars().all(|c| c < '\u{3000}').then_some(original)
}
