//! The files in the folders that a teacher names.

use std::path::{Path, PathBuf};

use fsm_workbench::fsm_course::Content;
use walkdir::{DirEntry, WalkDir};

use crate::failure::cause;
use crate::overwrite;

/// A file, or the reason that it is not read.
pub struct Found {
    pub path: PathBuf,
    pub refusal: Option<String>,
}

impl Found {
    fn refused(path: &Path, reason: &str) -> Found {
        Found {
            path: path.to_owned(),
            refusal: Some(reason.to_owned()),
        }
    }

    /// It is opened only when it is read.
    pub fn content(&self) -> Content {
        if let Some(reason) = &self.refusal {
            return Content::refused(reason);
        }
        overwrite::protect(&self.path);
        let path = self.path.clone();
        Content::opened_by(move || std::fs::File::open(&path).map_err(|error| cause(&error)))
    }
}

/// The teacher's own files, which are no submissions even if they lie among them.
#[derive(Default)]
pub struct TeachersFiles {
    /// Canonical.
    pub files: Vec<PathBuf>,
    /// Canonical. Of the files there, only feedback pages are the teacher's.
    feedback_folder: Option<PathBuf>,
}

impl TeachersFiles {
    pub fn add(&mut self, file: &Path) {
        self.files.extend(file.canonicalize());
    }

    pub fn add_feedback_in(&mut self, folder: &Path) {
        self.feedback_folder = folder.canonicalize().ok();
    }

    /// Comparing names first spares a system call for each submission.
    fn has(&self, path: &Path) -> bool {
        let name = path.file_name().unwrap_or_default();
        let is_like_a_page = name
            .to_str()
            .is_some_and(|name| name.contains("-feedback") && name.ends_with(".html"));
        let folder = self.feedback_folder.as_ref().filter(|_| is_like_a_page);
        let namesakes = self.files.iter().filter(|file| file.file_name() == Some(name)).cloned();
        let mut candidates = namesakes.chain(folder.map(|folder| folder.join(name)));
        candidates.any(|candidate| path.canonicalize().is_ok_and(|path| path == candidate))
    }
}

/// The root if it is a file, or else the files under it, by name. No file or folder whose name `is_skipped` is entered.
pub fn files_under(root: &Path, teachers: &TeachersFiles, is_skipped: fn(&str) -> bool) -> Vec<Found> {
    let is_kept = |entry: &DirEntry| entry.depth() == 0 || !is_skipped(&entry.file_name().to_string_lossy());
    let mut found = Vec::new();
    for entry in WalkDir::new(root).sort_by_file_name().into_iter().filter_entry(is_kept) {
        match entry {
            Ok(entry) => found.extend(file(&entry, teachers)),
            Err(error) => {
                let reason = error.io_error().map_or_else(|| error.to_string(), cause);
                found.push(Found::refused(error.path().unwrap_or(root), &reason));
            }
        }
    }
    found
}

fn file(entry: &DirEntry, teachers: &TeachersFiles) -> Option<Found> {
    let path = entry.path();
    let is_root = entry.depth() == 0;
    let is_folder = if is_root {
        path.is_dir()
    } else {
        entry.file_type().is_dir()
    };
    if is_folder || (!is_root && teachers.has(path)) {
        return None;
    }
    Some(if !is_root && entry.path_is_symlink() {
        // It could point at the solution.
        Found::refused(path, "it is a link")
    } else if !path.is_file() {
        // A pipe would never end.
        Found::refused(path, "it is not a plain file")
    } else {
        Found {
            path: path.to_owned(),
            refusal: None,
        }
    })
}
