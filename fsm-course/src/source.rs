//! What the teacher names, and the files that are found there.

use crate::archive::content::Content;
use crate::file::{File, Role};
use crate::{clutter, paths};

/// One argument of the command line: a file, which may be a zip, or a folder.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) name: String,
    pub(crate) own_name: String,
    pub(crate) holds: Holds,
}

#[derive(Clone, Debug)]
pub enum Holds {
    File(Content),
    Folder(Vec<(String, Content)>),
}

impl Source {
    /// `name` is the path as it was typed, with `/`.
    pub fn file(name: &str, content: Content) -> Self {
        Source::new(name, Holds::File(content))
    }

    /// `files` are all that are in or under it, by their paths from it, with `/`. Clutter is passed over.
    pub fn folder(name: &str, files: Vec<(String, Content)>) -> Self {
        Source::new(name.trim_end_matches('/'), Holds::Folder(files))
    }

    /// Give a folder's real last name, where it was typed as `.` or the like.
    pub fn known_as(self, own_name: &str) -> Self {
        Source {
            own_name: own_name.to_owned(),
            ..self
        }
    }

    pub(crate) fn is_empty_folder(&self) -> bool {
        matches!(&self.holds, Holds::Folder(files) if files.iter().all(|(path, _)| clutter::is_out_of_sight(path)))
    }

    fn new(name: &str, holds: Holds) -> Self {
        Source {
            name: name.to_owned(),
            own_name: paths::last_name(name).to_owned(),
            holds,
        }
    }
}

/// An archive that the teacher named cannot be read at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cannot read {name}: {reason}")]
#[non_exhaustive]
pub struct Error {
    /// The archive's path, as it was typed.
    pub name: String,
    /// Such as "the zip is damaged or cut short".
    pub reason: String,
}

/// A file of a source, before it is known whose it is.
#[derive(Clone)]
pub struct Found<'s> {
    pub source: &'s Source,
    pub path: String,
    /// The length of the path before it leads out of its zip; all of it, as a rule.
    pub trusted: usize,
    pub content: Content,
}

impl<'s> Found<'s> {
    pub fn new(source: &'s Source, path: String, content: &Content) -> Self {
        Found {
            source,
            trusted: path.len(),
            path,
            content: content.clone(),
        }
    }

    /// The part of the path that may say whose it is.
    pub fn trusted_path(&self) -> &str {
        &self.path[..self.trusted]
    }

    pub fn escapes(&self) -> bool {
        self.trusted < self.path.len()
    }

    /// Whether it is listed only because it may show that a platform has a student.
    pub fn is_out_of_sight(&self) -> bool {
        !self.escapes() && clutter::is_out_of_sight(&self.path[self.source.name.len()..])
    }

    /// Whether the teacher named this very file, and not a folder or a zip that it is in.
    pub fn is_named(&self) -> bool {
        self.path.len() == self.source.name.len()
    }

    /// The last name of a folder that it is in, given with the `/` at its end.
    pub fn folder_name<'f>(&'f self, folder: &'f str) -> &'f str {
        let folder = folder.strip_suffix('/').unwrap_or(folder);
        if folder == self.source.name {
            &self.source.own_name
        } else {
            paths::last_name(folder)
        }
    }

    pub fn to_file(&self, own_path: &str) -> File {
        File {
            path: self.path.as_str().into(),
            own_path: own_path.into(),
            content: self.content.clone(),
            role: if self.escapes() { Role::Escapes } else { Role::Work },
            attempt: None,
            download_for: None,
        }
    }

    pub fn to_stray(&self) -> File {
        self.to_file(paths::last_name(&self.path))
    }
}
