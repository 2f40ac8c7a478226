//! Opening one student's zips, within limits that are that student's alone.

use super::content::Content;
use super::directory::{self, Entry, Fault};
use super::kind::{Kind, kind};
use crate::file::{File, Role};
use crate::{clutter, limits, paths};

/// Getting a file out of a zip in a zip inflates what lies before it. This much of that is cheap.
const CHEAP_BYTES: u64 = 64 << 10;

/// The files, with each zip replaced by its members. An archive that is refused stays, with the reason.
/// Up to `bytes_to_keep` of the members are kept in memory.
pub fn open_all(files: &[File], most_files: usize, bytes_to_keep: u64) -> Vec<File> {
    let mut opener = Opener {
        opened: Vec::new(),
        most_files,
        files_left: most_files.saturating_sub(files.len()),
        entries_left: limits::STUDENT_ENTRIES,
        bytes_left: limits::STUDENT_ZIP_BYTES,
        bytes_to_keep,
    };
    for file in files {
        opener.add(file.clone(), &file.content, 0);
    }
    opener.opened
}

struct Opener {
    opened: Vec<File>,
    most_files: usize,
    files_left: usize,
    entries_left: usize,
    bytes_left: u64,
    bytes_to_keep: u64,
}

impl Opener {
    /// `at_hand` is the file's content too, but in a zip that is in memory for now.
    fn add(&mut self, file: File, at_hand: &Content, depth: usize) {
        let refusal = match kind(at_hand, file.own_path()) {
            Kind::Plain => return self.add_plain(file, at_hand),
            Kind::Closed(reason) => reason,
            Kind::Zip => match self.open(&file, at_hand, depth) {
                Ok(()) => return,
                Err(reason) => reason,
            },
        };
        self.opened.push(File {
            content: Content::refused(&refusal),
            role: Role::ClosedArchive,
            ..file
        });
    }

    fn add_plain(&mut self, mut file: File, at_hand: &Content) {
        if let Some(size) = file.content.size_in_zip().filter(|&size| size <= self.bytes_to_keep)
            && file.content.inflated_bytes() > size + CHEAP_BYTES
            && !paths::is_document(file.own_path())
        {
            self.bytes_to_keep -= size;
            file.content = at_hand
                .read(limits::FILE_BYTES)
                .map_or_else(|reason| Content::refused(&reason), Content::bytes);
        }
        self.opened.push(file);
    }

    fn open(&mut self, zip: &File, at_hand: &Content, depth: usize) -> Result<(), String> {
        if depth == limits::NESTING {
            return Err(format!("zips in zips are opened only {} deep", limits::NESTING));
        }
        let at_hand = load(at_hand, &mut self.bytes_left)?;
        for entry in self.list(zip, &at_hand)? {
            let member = File {
                path: format!("{}/{}", zip.path, entry.path).into(),
                own_path: format!("{}/{}", zip.own_path, entry.path).into(),
                content: zip.content.member(&entry.packed),
                role: if entry.trusted < entry.path.len() {
                    Role::Escapes
                } else {
                    Role::Work
                },
                ..*zip
            };
            self.add(member, &at_hand.member(&entry.packed), depth + 1);
        }
        Ok(())
    }

    fn list(&mut self, zip: &File, at_hand: &Content) -> Result<Vec<Entry>, String> {
        let mut entries = directory::list(at_hand, &mut self.entries_left).map_err(|fault| match fault {
            Fault::TooManyEntries => format!("the limit is {} entries in a student's zips", limits::STUDENT_ENTRIES),
            other => other.to_string(),
        })?;
        entries.retain(|entry| entry.trusted < entry.path.len() || !clutter::is_out_of_sight(&entry.path));
        if zip.own_path.len() > limits::NAME_BYTES {
            return Err(format!(
                "its path is longer than the limit of {} bytes",
                limits::NAME_BYTES
            ));
        }
        let files_left = (self.files_left + 1).checked_sub(entries.len());
        self.files_left = files_left.ok_or_else(|| too_many_files(self.most_files))?;
        Ok(entries)
    }
}

pub fn too_many_files(most: usize) -> String {
    format!("the limit is {most} files for a student")
}

/// A zip that can be read at any place: one that lies in another is inflated, and taken from `bytes_left`.
pub fn load(zip: &Content, bytes_left: &mut u64) -> Result<Content, String> {
    let Some(size) = zip.size_in_zip() else {
        return Ok(zip.clone());
    };
    if size > limits::SMALL_ZIP_BYTES && zip.ratio() > limits::ZIP_RATIO {
        return Err(format!(
            "it grows more than {} times when it is inflated",
            limits::ZIP_RATIO
        ));
    }
    let refusal = || {
        format!(
            "the limit is {} MiB for a student's zips",
            limits::STUDENT_ZIP_BYTES >> 20
        )
    };
    *bytes_left = bytes_left.checked_sub(size).ok_or_else(refusal)?;
    zip.read(size).map(Content::bytes)
}
