//! What lies directly in a folder, and what each thing's name says.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::folder::Folder;
use crate::archive::kind::is_archive;
use crate::class::Owner;
use crate::file::File;
use crate::matching::exercises::Exercises;
use crate::matching::words::folded;
use crate::source::Found;
use crate::{names, paths};

/// A file, a folder or a zip in a folder.
pub struct Item<'f> {
    pub name: &'f str,
    pub files: &'f [&'f Found<'f>],
    pub shape: Shape<'f>,
    /// The exercise that its name fits.
    pub exercise: Option<usize>,
    /// What is left of its name without that exercise's and the extension.
    pub owner: String,
    /// The same for `Student One` and `student_one`.
    pub key: String,
    /// The exercises that it seems to hold answers to.
    pub answers: BTreeSet<usize>,
}

#[derive(Clone, Copy)]
pub enum Shape<'f> {
    File,
    /// A document, a backup, or a member that leads out of its zip. It says nothing about the layout.
    Aside,
    Archive,
    Folder(Folder<'f>),
}

impl<'f> Item<'f> {
    pub fn all_in(folder: Folder<'f>, exercises: &Exercises<'_>) -> Vec<Self> {
        let step = |file: &'f Found<'f>| paths::first_name(file.trusted_path().get(folder.path.len()..).unwrap_or(""));
        let item = |files: &'f [&'f Found<'f>]| {
            let file = files[0];
            let (name, shape) = match step(file) {
                (name, true) => {
                    let path = &file.path[..=folder.path.len() + name.len()];
                    (file.folder_name(path), Shape::Folder(Folder { path, files }))
                }
                (name, _) if file.escapes() || paths::is_aside(name) => (name, Shape::Aside),
                (name, _) if is_archive(&file.content, name) => (name, Shape::Archive),
                (name, _) => (name, Shape::File),
            };
            Item::new(name, files, shape, exercises)
        };
        let groups = folder.files.chunk_by(|one, other| step(one) == step(other));
        groups.map(item).collect()
    }

    fn new(name: &'f str, files: &'f [&'f Found<'f>], shape: Shape<'f>, exercises: &Exercises<'_>) -> Self {
        let (fitted, stem) = match shape {
            Shape::Folder(_) => (exercises.fit_folder(name).one(), without_zip(name)),
            Shape::Archive | Shape::File | Shape::Aside => (exercises.fit_file(name).one(), paths::stem(name)),
        };
        let (exercise, owner) = fitted.map_or((None, stem.to_owned()), |fitted| (Some(fitted.exercise), fitted.rest));

        let mut answers = BTreeSet::from_iter(exercise);
        match shape {
            Shape::Folder(folder) => {
                for file in files {
                    answers.extend(exercises.claims(&file.to_file(&file.path[folder.path.len()..])).all());
                }
            }
            Shape::File => answers.extend(exercises.by_pattern(name)),
            Shape::Archive | Shape::Aside => {}
        }
        let key = key_of(&owner);
        Item {
            name,
            files,
            shape,
            exercise,
            owner,
            key,
            answers,
        }
    }

    pub fn is_container(&self) -> bool {
        matches!(self.shape, Shape::Folder(_) | Shape::Archive)
    }

    pub fn is_aside(&self) -> bool {
        matches!(self.shape, Shape::Aside)
    }

    /// Whether it is a file whose name has no exercise in it.
    pub fn is_bare(&self) -> bool {
        matches!(self.shape, Shape::File) && self.exercise.is_none()
    }

    /// Whether it is called `ex1` and no more, as things are within one student's folder.
    pub fn is_own_answer(&self) -> bool {
        self.exercise.is_some() && self.owner.is_empty() && !self.is_aside()
    }

    /// Whether it could be one student's part of a class: `one/`, `one.zip` or `one_ex1.jff`.
    pub fn names_an_owner(&self) -> bool {
        !self.is_own_answer() && !self.is_aside() && !self.is_bare()
    }

    /// Whether it could, and has or may have answers in it.
    pub fn may_be_student(&self) -> bool {
        self.names_an_owner() && (!self.answers.is_empty() || self.has_archive())
    }

    /// Whether it is work under a name that a person could have.
    pub fn may_be_a_name(&self) -> bool {
        !self.is_aside() && !self.is_own_answer() && !self.has_common_name()
    }

    /// Whether its name can stand for a student, in a folder that is known to be a class's.
    pub fn has_an_owner(&self) -> bool {
        !self.owner.is_empty() && !(self.is_aside() && (self.has_common_name() || self.files[0].escapes()))
    }

    fn has_common_name(&self) -> bool {
        names::is_common(&self.key)
    }

    fn has_archive(&self) -> bool {
        matches!(self.shape, Shape::Archive) || self.files.iter().any(|file| paths::is_zip(&file.path))
    }

    /// What lies in it, if it is a folder that is named after an exercise.
    pub fn handed_in(&self, exercises: &Exercises<'_>) -> Vec<Item<'f>> {
        let (Shape::Folder(folder), true) = (self.shape, self.is_own_answer()) else {
            return Vec::new();
        };
        let items = Item::all_in(folder, exercises);
        match &items[..] {
            // `ex1.zip/ex1/`
            [only] if only.is_own_answer() && matches!(only.shape, Shape::Folder(_)) => only.handed_in(exercises),
            _ => items,
        }
    }

    /// The last name of the folder or zip that the teacher named, if the item is that or holds only that.
    pub fn argument(&self) -> Option<&'f str> {
        let first = self.files[0];
        let is_inside = match self.shape {
            Shape::Folder(folder) => !first.is_named() && folder.path.len() <= first.source.name.len() + 1,
            Shape::Archive => first.is_named(),
            Shape::File | Shape::Aside => false,
        };
        let is_alone = self.files.iter().all(|file| file.source.name == first.source.name);
        (is_inside && is_alone).then(|| without_zip(&first.source.own_name))
    }

    /// Add its files to those of its owner, among `owners` by their keys.
    pub fn give<'o>(&self, owners: &'o mut BTreeMap<String, Owner>, download_for: Option<usize>) -> &'o mut Owner {
        let top = match self.shape {
            // The way to an argument is the teacher's.
            Shape::Folder(_) if self.argument().is_some() => &self.files[0].path[..=self.files[0].source.name.len()],
            Shape::Folder(folder) => folder.path,
            _ => paths::folder_of(self.files[0].trusted_path()),
        };
        let owner = owners
            .entry(self.key.clone())
            .or_insert_with(|| Owner::named(&self.owner));
        let own_file = |file: &&Found<'_>| File {
            download_for,
            ..file.to_file(&file.path[top.len()..])
        };
        owner.files.extend(self.files.iter().map(own_file));
        owner
    }
}

pub fn key_of(owner: &str) -> String {
    folded(owner).replace(['_', '-'], " ")
}

pub fn without_zip(name: &str) -> &str {
    if paths::is_zip(name) {
        paths::split_extension(name).0
    } else {
        name
    }
}

/// Whether two owners may answer one exercise, as classmates do and one student's folders seldom do.
pub fn are_classmates<'i, 'f: 'i>(items: impl IntoIterator<Item = &'i Item<'f>>) -> bool {
    let mut first_owners = HashMap::new();
    let mut owners = BTreeSet::new();
    let mut has_unopened_zip = false;
    for item in items {
        if item
            .answers
            .iter()
            .any(|exercise| *first_owners.entry(exercise).or_insert(&item.key) != &item.key)
        {
            return true;
        }
        has_unopened_zip |= item.answers.is_empty() && item.has_archive();
        owners.insert(&item.key);
    }
    has_unopened_zip && owners.len() > 1
}
