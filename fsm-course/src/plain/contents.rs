//! What lies directly in a folder, and what each thing's name says.

use std::collections::{BTreeSet, HashMap};

use crate::archive::kind::is_archive;
use crate::matching::exercises::Exercises;
use crate::matching::words::Words;
use crate::paths;
use crate::source::Found;

/// Some files in the order of their paths, and a folder that they are all in, with the `/` at its end.
#[derive(Clone, Copy)]
pub struct Folder<'f> {
    pub path: &'f str,
    pub files: &'f [&'f Found<'f>],
}

/// A file, a folder or a zip in a folder.
pub struct Item<'f> {
    pub name: &'f str,
    pub files: &'f [&'f Found<'f>],
    pub shape: Shape<'f>,
    /// The exercise that its name fits.
    pub exercise: Option<usize>,
    /// What is left of its name without that exercise's and the extension.
    pub owner: String,
    /// The exercises that it seems to hold answers to.
    pub answers: BTreeSet<usize>,
}

#[derive(Clone, Copy)]
pub enum Shape<'f> {
    File,
    /// A document, or a member that leads out of its zip. It says nothing about the layout.
    Aside,
    Archive,
    Folder(Folder<'f>),
}

impl<'f> Folder<'f> {
    /// The innermost folder with all the files that say something about the layout.
    pub fn around(files: &'f [&'f Found<'f>]) -> Self {
        let mut path = paths::common_folder(files.iter().map(|file| file.trusted_path()));
        // A folder of documents may be a student's, but a document beside a folder makes no difference.
        let is_aside = |file: &Found<'_>, folder: &str| {
            paths::folder_of(file.trusted_path()).len() <= folder.len()
                && (file.escapes() || paths::is_document(&file.path))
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

    pub fn name(&self) -> &'f str {
        self.files.first().map_or("", |file| file.folder_name(self.path))
    }

    pub fn items(&self, exercises: &Exercises<'_>) -> Vec<Item<'f>> {
        let first_name = |file: &'f Found<'f>| paths::first_name(&file.trusted_path()[self.path.len()..]);
        let items = self
            .files
            .chunk_by(|one, other| first_name(one) == first_name(other))
            .map(|files| {
                let file = files[0];
                let (name, shape) = match first_name(file) {
                    (name, true) => {
                        let folder = Folder {
                            path: &file.path[..=self.path.len() + name.len()],
                            files,
                        };
                        (folder.name(), Shape::Folder(folder))
                    }
                    (name, _) if file.escapes() || paths::is_document(name) => (name, Shape::Aside),
                    (name, _) if is_archive(&file.content, name) => (name, Shape::Archive),
                    (name, _) => (name, Shape::File),
                };
                Item::new(name, files, shape, exercises)
            });
        items.collect()
    }
}

impl<'f> Item<'f> {
    fn new(name: &'f str, files: &'f [&'f Found<'f>], shape: Shape<'f>, exercises: &Exercises<'_>) -> Self {
        let (fit, stem) = match shape {
            Shape::Folder(_) => (exercises.fit_folder(name), without_zip(name)),
            _ => (exercises.fit_file(name), paths::stem(name)),
        };
        let (exercise, owner) = fit
            .one()
            .map_or((None, stem.to_owned()), |fitted| (Some(fitted.exercise), fitted.rest));
        let answers = match shape {
            Shape::Folder(folder) => {
                let files = files.iter().map(|file| file.to_file(&file.path[folder.path.len()..]));
                files
                    .flat_map(|file| Vec::from_iter(exercises.claims(&file).all()))
                    .chain(exercise)
                    .collect()
            }
            Shape::File => exercises.by_pattern(name).into_iter().chain(exercise).collect(),
            Shape::Archive | Shape::Aside => exercise.into_iter().collect(),
        };
        Item {
            name,
            files,
            shape,
            exercise,
            owner,
            answers,
        }
    }

    pub fn is_container(&self) -> bool {
        matches!(self.shape, Shape::Folder(_) | Shape::Archive)
    }

    pub fn is_aside(&self) -> bool {
        matches!(self.shape, Shape::Aside)
    }

    /// Whether it is called `ex1` and no more.
    pub fn is_exercise(&self) -> bool {
        self.exercise.is_some() && self.owner.is_empty()
    }

    /// Whether it could be one student's part of a class: `one/`, `one.zip` or `one_ex1.jff`.
    pub fn names_an_owner(&self) -> bool {
        !self.is_exercise() && !self.is_aside() && (self.is_container() || self.exercise.is_some())
    }

    /// Whether it does, and has or may have answers in it.
    pub fn may_be_student(&self) -> bool {
        self.names_an_owner() && (!self.answers.is_empty() || self.has_archive())
    }

    fn has_archive(&self) -> bool {
        matches!(self.shape, Shape::Archive) || self.files.iter().any(|file| paths::has_extension(&file.path, "zip"))
    }

    /// The same for `Student One` and `student_one`.
    pub fn owner_key(&self) -> String {
        Words::new(&self.owner).key
    }
}

pub fn without_zip(name: &str) -> &str {
    if paths::has_extension(name, "zip") {
        paths::split_extension(name).0
    } else {
        name
    }
}

/// Whether two owners seem to answer one exercise, as classmates do and one student's folders seldom do.
pub fn are_classmates<'i, 'f: 'i>(items: impl IntoIterator<Item = &'i Item<'f>>) -> bool {
    let mut first_owners = HashMap::new();
    let mut unknown = BTreeSet::new();
    let mut owners = BTreeSet::new();
    for item in items {
        let key = item.owner_key();
        if item
            .answers
            .iter()
            .any(|exercise| *first_owners.entry(exercise).or_insert(key.clone()) != key)
        {
            return true;
        }
        if item.answers.is_empty() && item.has_archive() {
            unknown.insert(key.clone());
        }
        owners.insert(key);
    }
    !unknown.is_empty() && owners.len() > 1
}
