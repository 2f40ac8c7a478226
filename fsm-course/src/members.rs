//! Every file of a zip, for grading against one reference.

use std::sync::Arc;

use crate::archive::content::Content;
use crate::archive::nested;
use crate::file::File;
use crate::listing::Lister;
use crate::matching::exercises::Exercises;
use crate::matching::reader::Reader;
use crate::neighbours::Neighbours;
use crate::source::{Error, Found, Source};
use crate::{limits, paths, platforms};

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
    let files = Lister::new().list(&sources)?;
    let (roster, others) = platforms::students::find(&files, &Exercises(&[]));

    let mut members = Vec::new();
    for owner in &roster.owners {
        add(&mut members, &owner.files, |_| true);
    }
    for stray in roster.strays {
        add(&mut members, &[stray], |_| false);
    }

    let top = paths::common_folder(others.iter().map(|file| file.trusted_path()));
    let branch = |file: &Found<'_>| paths::first_name(&file.path[top.len()..]).0.len() + top.len();
    for files in others.chunk_by(|one, other| one.path[..branch(one)] == other.path[..branch(other)]) {
        let files: Vec<File> = files.iter().map(|file| file.to_file(&file.path[top.len()..])).collect();
        add(&mut members, &files, is_one_program);
    }

    // A group's files are each member's.
    members.sort_by(|one, other| one.file.path.cmp(&other.file.path));
    members.dedup_by(|one, other| one.file.path == other.file.path);
    Ok(members)
}

/// Add the files of one student, or of one folder at the top.
fn add(members: &mut Vec<Member>, files: &[File], is_one_students: impl Fn(&[File]) -> bool) {
    // A folder may be a whole section's, so each of its zips has a student's limits.
    let is_crowded = members.len() > limits::CLASS_ENTRIES;
    let most_files = if is_crowded {
        limits::remembered_files(usize::MAX)
    } else {
        limits::STUDENT_FILES
    };
    let files = nested::open_all(files, most_files + files.len() - files.len().min(1));

    let racket_files = || {
        files
            .iter()
            .filter(|file| paths::is_racket(file.own_path()))
            .cloned()
            .collect()
    };
    let racket_files: Option<Arc<[File]>> = is_one_students(&files).then(racket_files);
    members.extend(files.into_iter().map(|file| {
        Member {
            neighbours: racket_files
                .as_ref()
                .map(|racket_files| Neighbours::new(&file, racket_files)),
            file,
        }
    }));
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
