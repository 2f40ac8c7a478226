//! A folder, as a run of files in the order of their paths.

use crate::paths;
use crate::source::Found;

/// Some files in the order of their paths, and a folder that they are all in, with the `/` at its end.
#[derive(Clone, Copy)]
pub struct Folder<'f> {
    pub path: &'f str,
    pub files: &'f [&'f Found<'f>],
}

impl<'f> Folder<'f> {
    /// The innermost folder with all the files that say something about the layout.
    pub fn around(files: &'f [&'f Found<'f>]) -> Self {
        let mut path = paths::common_folder(files.iter().map(|file| file.trusted_path()));
        // A folder of documents may be a student's, but a document or backup beside a folder makes no difference.
        let is_aside = |file: &Found<'_>, folder: &str| {
            paths::folder_of(file.trusted_path()).len() <= folder.len()
                && (file.escapes() || paths::is_aside(&file.path))
        };
        loop {
            let telling = files.iter().filter(|file| !is_aside(file, path));
            let inner = paths::common_folder(telling.map(|file| file.trusted_path()));
            if inner.len() <= path.len() {
                break;
            }
            path = inner;
        }
        let start = files.partition_point(|file| *file.path < *path);
        let length = files[start..].partition_point(|file| file.path.starts_with(path));
        Folder {
            path,
            files: &files[start..start + length],
        }
    }

    pub fn warning(&self, doubt: &str) -> String {
        let place = if self.path.is_empty() {
            "what was named"
        } else {
            self.path
        };
        format!("{place} {doubt}")
    }
}
