//! What goes into the zip, and under which names.

use std::collections::BTreeMap;
use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, ZipArchiveWriter};
use thiserror::Error;

const SETUP: &str = include_str!("setup.sh");
const RUN_AUTOGRADER: &str = include_str!("run_autograder");
/// What stands for the assignment's path in the scripts.
const PLACEHOLDER: &str = "'{assignment}'";
/// The teacher's files are kept apart from the scripts and the binary.
const FOLDER: &str = "assignment";

const EXECUTABLE: u32 = 0o755;
const READABLE: u32 = 0o644;
/// The longest name of a file or folder that Linux takes, and a length of path that leaves room for the platform's own.
const LONGEST_NAME: usize = 255;
const LONGEST_PATH: usize = 2_048;

/// Why no zip was made.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum Error {
    /// A path does not name a file inside the assignment's folder.
    #[error("the path {path:?} cannot go into an autograder: {reason}")]
    Path {
        /// The path, as it was given.
        path: String,
        /// What is wrong with it.
        reason: &'static str,
    },
    /// The path is that of two different files, or of a file and a folder.
    #[error("two different files or folders have the path {0:?}")]
    Clash(String),
    /// The assignment is not among the files.
    #[error("the assignment {0:?} is not among the autograder's files")]
    NoAssignment(String),
    /// The zip format cannot hold the files.
    #[error("the autograder's zip cannot be written: {0}")]
    Archive(String),
}

struct Member<'a> {
    path: &'a str,
    mode: u32,
    content: &'a [u8],
}

/// The upload for Gradescope. The same files give the same bytes, in whatever order they come.
///
/// `files` are the assignment file and its references, by relative paths with `/` and without `..`, and `assignment` is
/// the path of the former. `binary` is taken as it is: see [`check_binary`](super::check_binary).
pub fn zip(binary: &[u8], assignment: &str, files: &[(String, Vec<u8>)]) -> Result<Vec<u8>, Error> {
    let files = by_path_in_zip(files)?;
    let path = path_in_zip(assignment)?;
    if !files.contains_key(&path) {
        return Err(Error::NoAssignment(assignment.to_owned()));
    }

    let [setup, run] = [SETUP, RUN_AUTOGRADER].map(|script| script.replacen(PLACEHOLDER, &quoted(&path), 1));
    let programs = [
        ("setup.sh", setup.as_bytes()),
        ("run_autograder", run.as_bytes()),
        ("fsm", binary),
    ];
    let with_mode = |mode| move |(path, content)| Member { path, mode, content };
    let files = files.iter().map(|(path, &content)| (path.as_str(), content));
    let members = (programs.into_iter().map(with_mode(EXECUTABLE))).chain(files.map(with_mode(READABLE)));
    pack(members).map_err(|error| Error::Archive(error.to_string()))
}

/// A file that is given twice counts once, since exercises may share a reference.
fn by_path_in_zip(files: &[(String, Vec<u8>)]) -> Result<BTreeMap<String, &[u8]>, Error> {
    let mut by_path = BTreeMap::new();
    for (path, content) in files {
        let earlier = by_path.insert(path_in_zip(path)?, content.as_slice());
        if earlier.is_some_and(|earlier| earlier != content) {
            return Err(Error::Clash(path.clone()));
        }
    }

    let mut folders = (by_path.keys()).flat_map(|path| path.match_indices('/').map(|(end, _)| &path[..end]));
    match folders.find(|&folder| by_path.contains_key(folder)) {
        Some(folder) => Err(Error::Clash(folder[FOLDER.len() + 1..].to_owned())),
        None => Ok(by_path),
    }
}

fn path_in_zip(path: &str) -> Result<String, Error> {
    let names = Vec::from_iter(path.split('/').filter(|name| !matches!(*name, "" | ".")));
    let has_drive = matches!(path.as_bytes(), [letter, b':', b'/' | b'\\', ..] if letter.is_ascii_alphabetic());
    let reason = if path.starts_with('/') || has_drive {
        "it is absolute"
    } else if names.contains(&"..") {
        "it climbs out of a folder with .."
    } else if path.contains('\\') {
        "it has a backslash, which some tools take for /"
    } else if path.contains(char::is_control) {
        "it has a control character, which unpacking may drop"
    } else if names.is_empty() || path.ends_with('/') {
        "it names no file"
    } else if path.len() > LONGEST_PATH || names.iter().any(|name| name.len() > LONGEST_NAME) {
        "it is too long"
    } else {
        return Ok(format!("{FOLDER}/{}", names.join("/")));
    };
    let path = path.to_owned();
    Err(Error::Path { path, reason })
}

/// As one word of the shell. Between single quotes, only a single quote means anything.
fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

fn pack<'a>(members: impl Iterator<Item = Member<'a>>) -> Result<Vec<u8>, rawzip::Error> {
    const PLAIN_FILE: u32 = 0o100_000;
    const FIRST_SECOND_OF_1980: i64 = 315_532_800;
    // Without a date the day and the month are 0, which some tools refuse.
    let earliest = UtcDateTime::from_unix(FIRST_SECOND_OF_1980);
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for member in members {
        let (mut entry, checksummed) = archive
            .new_file(member.path)
            .compression_method(CompressionMethod::DEFLATE)
            .unix_permissions(PLAIN_FILE | member.mode)
            .last_modified(earliest)
            .start()?;
        let mut writer = checksummed.wrap(DeflateEncoder::new(&mut entry, Compression::fast()));
        writer.write_all(member.content)?;
        let (encoder, descriptor) = writer.finish()?;
        encoder.finish()?;
        entry.finish(descriptor)?;
    }
    archive.finish()
}
