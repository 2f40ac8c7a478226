//! Telling archives by their first bytes.

use super::content::{Content, LOCAL_SIGNATURE};
use crate::paths;

/// A tar file's mark is the furthest in.
const TAR_MARK_AT: usize = 257;
const HEAD_BYTES: usize = 264;
const EMPTY_ZIP: &[u8] = b"PK\x05\x06";
const SPLIT_ZIP: &[u8] = b"PK\x07\x08";
const OTHER_ARCHIVES: [(&[u8], &str); 6] = [
    (b"Rar!\x1a\x07", "rar"),
    (b"7z\xbc\xaf\x27\x1c", "7z"),
    (b"\x1f\x8b", "gzip"),
    (b"BZh91AY", "bzip2"),
    (b"\xfd7zXZ\0", "xz"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
];

pub enum Kind {
    Plain,
    Zip,
    /// An archive that is not opened, and why.
    Closed(String),
}

/// Whether it is a zip, or an archive that [`members`](crate::members) refuses, such as a rar. Word's files and other
/// documents are none, though they are zips inside.
pub fn is_archive(content: &Content, name: &str) -> bool {
    !matches!(kind(content, name), Kind::Plain)
}

pub fn kind(content: &Content, name: &str) -> Kind {
    if paths::is_aside(name) {
        return Kind::Plain;
    }
    let has_archives_name = paths::has_extension(name, &["zip", "rar", "7z", "tar", "tgz", "gz", "bz2", "xz"]);
    let head = match content.head(HEAD_BYTES) {
        Ok(head) => head,
        Err(reason) if has_archives_name => return Kind::Closed(reason),
        Err(_) => return Kind::Plain,
    };

    if [LOCAL_SIGNATURE, EMPTY_ZIP, SPLIT_ZIP]
        .iter()
        .any(|mark| head.starts_with(mark))
    {
        Kind::Zip
    } else if let Some(format) = other_format(&head) {
        Kind::Closed(format!("it is a {format} archive, and only zips are opened"))
    } else if has_archives_name && (head.is_empty() || head.contains(&0)) {
        Kind::Closed("it is named like an archive, but is empty or damaged".to_owned())
    } else {
        Kind::Plain
    }
}

fn other_format(head: &[u8]) -> Option<&'static str> {
    if let Some(b"ustar\0" | b"ustar ") = head.get(TAR_MARK_AT..TAR_MARK_AT + 6)
        && head.contains(&0)
    {
        return Some("tar");
    }
    let found = OTHER_ARCHIVES.iter().find(|(mark, _)| head.starts_with(mark));
    found.map(|&(_, format)| format)
}
