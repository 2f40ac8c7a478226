//! Files that are no plain text, by the bytes that they open with.

use super::found::{Foreign, RETYPE, USE_THE_ORIGINAL};

const COMPILED: &str = "a compiled program";
const UNPACK: &str = "unpack it, and use the machine's file from inside";
const SAVE_AS_TEXT: &str =
    "if the machine is typed in it, save that as plain text; if it is drawn, use the file it was saved in";
/// The bytes at each end of a file that are searched. A ZIP archive lists its files at the end.
const REACH: usize = 16 << 10;
/// Where a tar archive has its signature.
const TAR_SIGNATURE: std::ops::Range<usize> = 257..262;

/// What a ZIP archive is, by a name in it.
const ZIPPED: [(&str, Foreign); 6] = [
    ("word/document.xml", Foreign::new("a Word document", SAVE_AS_TEXT)),
    ("xl/workbook", Foreign::new("an Excel workbook", SAVE_AS_TEXT)),
    (
        "ppt/presentation",
        Foreign::new("a PowerPoint presentation", SAVE_AS_TEXT),
    ),
    (
        "vnd.oasis.opendocument",
        Foreign::new("an OpenDocument file", SAVE_AS_TEXT),
    ),
    (
        "Index/Document.iwa",
        Foreign::new("a Pages, Numbers or Keynote document", SAVE_AS_TEXT),
    ),
    ("META-INF/MANIFEST.MF", Foreign::new("a Java archive", USE_THE_ORIGINAL)),
];

/// What the file is, if it opens with the signature of something that people hand in by mistake.
pub(crate) fn by_signature(bytes: &[u8]) -> Option<Foreign> {
    let original = |what| Foreign::new(what, USE_THE_ORIGINAL);
    Some(match bytes {
        [0x89, b'P', b'N', b'G', ..] => original("a PNG picture"),
        [0xff, 0xd8, 0xff, ..] => original("a JPEG picture"),
        [b'%', b'P', b'D', b'F', b'-', ..] => original("a PDF document"),
        [b'P', b'K', 0x03, 0x04, ..] | [b'P', b'K', 0x05, 0x06, ..] => zipped(bytes),
        [0x1f, 0x8b, ..] => Foreign::new("a gzip archive", UNPACK),
        [b'7', b'z', 0xbc, 0xaf, ..] => Foreign::new("a 7-Zip archive", UNPACK),
        [b'R', b'a', b'r', b'!', 0x1a, 0x07, ..] => Foreign::new("a RAR archive", UNPACK),
        [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Foreign::new("an xz archive", UNPACK),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => Foreign::new("a Zstandard archive", UNPACK),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', b'&', b'S', b'Y', ..] => Foreign::new("a bzip2 archive", UNPACK),
        [0x7f, b'E', b'L', b'F', ..] | [0xca, 0xfe, 0xba, 0xbe, ..] | [0xcf, 0xfa, 0xed, 0xfe, ..] => {
            original(COMPILED)
        }
        [0x80, 2..=5, ..] => Foreign::new("a Python pickle", RETYPE),
        [0xd6, 0xfd, 0xb2, 0x7e, ..] => Foreign::new("an automaton in OpenFst's binary format", RETYPE),
        [b'{', b'\\', b'r', b't', b'f', ..] => Foreign::new("a Rich Text (RTF) document", SAVE_AS_TEXT),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Foreign::new("an older Word or other Office document", SAVE_AS_TEXT),
        [0xac, 0xed, 0x00, 0x05, ..] => Foreign::new(
            "a serialised Java object (a file of JFLAP 3 or older, perhaps)",
            "open it in JFLAP, and save it as a .jff file",
        ),
        [0x00, 0x05, 0x16, 0x07, ..] => Foreign::new(
            "a macOS resource fork",
            "use the file of the same name without ._ in front",
        ),
        _ => return by_letters(bytes),
    })
}

/// Signatures that a text could open with too, if it were not for the zero bytes.
fn by_letters(bytes: &[u8]) -> Option<Foreign> {
    let opening = &bytes[..bytes.len().min(REACH)];
    if !opening.contains(&0) {
        return None;
    }
    let picture = |what| Foreign::new(what, USE_THE_ORIGINAL);
    Some(match bytes {
        [b'G', b'I', b'F', b'8', ..] => picture("a GIF picture"),
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => picture("a BMP picture"),
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => picture("a TIFF picture"),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => picture("a WebP picture"),
        [0, 0, _, _, b'f', b't', b'y', b'p', ..] => picture("a HEIC or AVIF picture, or a video"),
        [b'M', b'Z', 0x78 | 0x90, 0, ..] => Foreign::new(COMPILED, USE_THE_ORIGINAL),
        _ if bytes.get(TAR_SIGNATURE) == Some(b"ustar") => Foreign::new("a tar archive", UNPACK),
        _ => return None,
    })
}

fn zipped(bytes: &[u8]) -> Foreign {
    let ends = [
        &bytes[..bytes.len().min(REACH)],
        &bytes[bytes.len().saturating_sub(REACH)..],
    ];
    let has = |name: &str| {
        ends.iter()
            .any(|end| end.windows(name.len()).any(|part| part == name.as_bytes()))
    };
    match ZIPPED.iter().find(|(name, _)| has(name)) {
        Some(&(_, foreign)) => foreign,
        None => Foreign::new("a ZIP archive", UNPACK),
    }
}
