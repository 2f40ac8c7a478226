//! Every file of a zip, for grading against one reference.

use std::sync::Arc;

use crate::archive::content::Content;
use crate::archive::nested;
use crate::file::File;
use crate::limits::{self, Share};
use crate::listing::Lister;
use crate::matching::exercises::Exercises;
use crate::matching::reader::Reader;
use crate::neighbours::Neighbours;
use crate::source::{Error, Found, Source};
use crate::{paths, platforms};

/// A file of a zip. One that is refused fails when it is read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// The file.
    pub file: File,
    /// What it may require, if the layout shows whose it is.
    pub neighbours: Option<Neighbours>,
}

/// Every file of a zip and of the zips in it, by path, without clutter and what a platform adds for the teacher.
pub fn members(name: &str, archive: Content) -> Result<Vec<Member>, Error> {
    let sources = [Source::file(name, archive)];
    let mut files = Lister::new().list(&sources)?;
    files.retain(|file| !paths::is_backup(&file.path));
    let (roster, others) = platforms::students::find(&files, &Exercises(&[]));

    let mut list = List {
        members: Vec::new(),
        share: Share::among(files.len()),
        opened: 0,
    };
    for owner in &roster.owners {
        let files = list.open(&owner.files);
        list.add(files, true);
    }
    for stray in roster.strays {
        let files = list.open(&[stray]);
        list.add(files, false);
    }
    for files in branches(&others) {
        // A folder may be a whole section's, so each of its zips has a student's limits.
        let opened: Vec<File> = files.into_iter().flat_map(|file| list.open(&[file])).collect();
        let is_one_students = is_one_program(&opened);
        list.add(opened, is_one_students);
    }

    // A group's files are each member's.
    let mut members = list.members;
    members.sort_by(|one, other| one.file.path.cmp(&other.file.path));
    members.dedup_by(|one, other| one.file.path == other.file.path);
    Ok(members)
}

/// The files of each folder, zip or file at the top.
fn branches<'f>(files: &'f [&Found<'_>]) -> impl Iterator<Item = Vec<File>> + 'f {
    let top = paths::common_folder(files.iter().map(|file| file.trusted_path())).len();
    let branch = move |file: &'f Found<'_>| paths::first_name(&file.path[top..]).0;
    let branches = files.chunk_by(move |one, other| branch(one) == branch(other));
    branches.map(move |files| files.iter().map(|file| file.to_file(&file.path[top..])).collect())
}

struct List {
    members: Vec<Member>,
    share: Share,
    opened: usize,
}

impl List {
    fn open(&mut self, files: &[File]) -> Vec<File> {
        // Every member is remembered, so a list that is full has room only for small zips.
        let most_files = if self.opened > limits::CLASS_ENTRIES {
            Share::LEAST_FILES
        } else {
            limits::STUDENT_FILES
        };
        let mut opened = nested::open_all(files, most_files, self.share.bytes);
        opened.retain(|file| !file.is_backup());
        self.opened += opened.len();
        opened
    }

    fn add(&mut self, files: Vec<File>, is_one_students: bool) {
        let racket_files = || {
            files
                .iter()
                .filter(|file| paths::is_racket(file.own_path()))
                .cloned()
                .collect()
        };
        let racket_files: Option<Arc<[File]>> = is_one_students.then(racket_files);
        self.members.extend(files.into_iter().map(|file| {
            Member {
                neighbours: racket_files
                    .as_ref()
                    .map(|racket_files| Neighbours::new(&file, racket_files)),
                file,
            }
        }));
    }
}

/// Whether it is a folder or zip whose Racket files but one are required. Several that stand alone may be several students'.
fn is_one_program(files: &[File]) -> bool {
    if files.len() > limits::STUDENT_FILES || !files.iter().all(|file| file.own_path().contains('/')) {
        return false;
    }
    let programs: Vec<usize> = (0..files.len())
        .filter(|&index| paths::is_racket(files[index].own_path()))
        .collect();
    programs.len() <= Reader::new(files).required_by(&programs).len() + 1
}
