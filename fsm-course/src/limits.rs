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

/// How many left-over files, rivals and Racket files are remembered for each student, so that no class fills the memory.
pub fn remembered_files(students: usize) -> usize {
    const IN_ALL: usize = 60_000;
    const AT_LEAST: usize = 12;
    (IN_ALL / students.max(1)).max(AT_LEAST)
}

pub fn too_large(limit: u64) -> String {
    format!("it is larger than the limit of {} MiB", limit >> 20)
}
