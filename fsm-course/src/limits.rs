//! The limits on what is read. docs/downloads.md lists them.

/// One file, when it is inflated.
pub const FILE_BYTES: u64 = 16 << 20;
/// A member's name in a zip, and a path through a student's zips.
pub const NAME_BYTES: usize = 400;
/// The entries of all downloads together.
pub const CLASS_ENTRIES: usize = 250_000;

/// One student's files, without clutter.
pub const STUDENT_FILES: usize = 1_000;
/// The entries of one student's zips, with folders and clutter such as `.git`.
pub const STUDENT_ENTRIES: usize = 20_000;
/// One student's zips that lie in other zips. Each is held in memory while it is listed.
pub const STUDENT_ZIP_BYTES: u64 = 128 << 20;
/// A student's zip, a zip in that, and one more.
pub const NESTING: usize = 3;
/// What is inflated of one student's files to compare them and to see what they require.
pub const STUDENT_READING_BYTES: u64 = 256 << 20;

/// A zip is compressed already, so one that shrinks by this factor in another is a bomb, unless it is small.
pub const ZIP_RATIO: u64 = 100;
pub const SMALL_ZIP_BYTES: u64 = 1 << 20;

/// What is remembered for each student, so that no class fills the memory.
#[derive(Clone, Copy)]
pub struct Share {
    /// Of each kind: left-over files, rivals for an exercise, and Racket files.
    pub files: usize,
    /// Of files that would be slow to get out of their zips again.
    pub bytes: u64,
}

impl Share {
    const FILES_IN_ALL: usize = 60_000;
    pub const LEAST_FILES: usize = 12;
    const BYTES_IN_ALL: u64 = 32 << 20;

    pub fn among(students: usize) -> Self {
        let students = students.max(1);
        Share {
            files: (Share::FILES_IN_ALL / students).max(Share::LEAST_FILES),
            bytes: Share::BYTES_IN_ALL / students as u64,
        }
    }
}

pub fn too_large(limit: u64) -> String {
    format!("it is larger than the limit of {} MiB", limit >> 20)
}
