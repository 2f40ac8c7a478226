//! Something for each student: `one/`, `two.zip`, `three_ex1.jff`; or `four.jff`, if a pattern or the folder's name says
//! what it is for.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::folder::Folder;
use super::item::{Item, Shape, are_classmates};
use crate::class::Roster;
use crate::matching::exercises::Exercises;

pub struct ByStudent<'f> {
    folder: Folder<'f>,
    /// The exercise that the folder is named after.
    exercise: Option<usize>,
    /// Whether a file whose name has no exercise in it is named after a student.
    takes_bare_files: bool,
    keys: BTreeSet<String>,
    is_in_doubt: bool,
}

impl<'f> ByStudent<'f> {
    /// `None` if the folder looks more like one student's.
    pub fn recognise(folder: Folder<'f>, items: &[Item<'f>], exercises: &Exercises<'_>) -> Option<Self> {
        let exercise = exercises.of_folders(folder.files.first()?, folder.path, false);
        let likely = || items.iter().filter(|item| item.may_be_student());
        let has_classmates = are_classmates(likely());
        let has_own_answers = items.iter().any(Item::is_own_answer);
        if has_own_answers && !has_classmates {
            return None;
        }

        let share_a_pattern = likely().count() == 0 && are_classmates(items.iter().filter(|item| item.is_bare()));
        let takes_bare_files = !has_own_answers && (exercise.is_some() || share_a_pattern);
        let owned = || {
            items
                .iter()
                .filter(|item| item.names_an_owner() || (takes_bare_files && item.is_bare()))
        };
        let keys: BTreeSet<String> = owned().map(|item| item.key.clone()).collect();
        let is_flat = items.iter().all(|item| item.is_aside() || item.exercise.is_some());
        let are_arguments = items.iter().all(|item| item.argument().is_some());
        if !(keys.len() > 1 || is_flat) || !(are_arguments || owned().any(Item::may_be_a_name)) {
            return None;
        }

        // `one/ex1/machine.jff` and `one/ex1/scratch.jff` lie just as two students' files would.
        let first = folder.files[0];
        let is_argument = first.is_named() || exercises.of_download(&first.source.own_name, false).is_some();
        let has_bare_files = takes_bare_files && items.iter().any(Item::is_bare);
        let is_clear = match has_bare_files {
            true => exercise.is_some() && is_argument,
            false => has_classmates || exercise.is_some() || keys.len() == 1,
        };
        let is_in_doubt = !are_arguments && (has_own_answers || !is_clear || !owned().all(Item::may_be_a_name));
        Some(ByStudent {
            folder,
            exercise,
            takes_bare_files,
            keys,
            is_in_doubt,
        })
    }

    pub fn enter(&self, items: &[&Item<'f>], roster: &mut Roster) {
        if self.is_in_doubt {
            let doubt = format!(
                "is taken for a class of {}, though it may be one student's work",
                self.keys.len()
            );
            roster.warnings.push(self.folder.warning(&doubt));
        }
        self.warn_of_joins(items, &mut roster.warnings);

        // `a/one ../two` are named by their ends, but `one/hw two/hw` by where they differ.
        let arguments: Vec<&str> = items.iter().filter_map(|item| item.argument()).collect();
        let have_own_names = arguments.iter().collect::<HashSet<_>>().len() == arguments.len();
        let mut owners = BTreeMap::new();
        for item in items {
            if !self.is_a_students(item) {
                roster.strays.extend(item.files.iter().map(|file| file.to_stray()));
                continue;
            }
            let owner = item.give(&mut owners, item.exercise.or(self.exercise));
            if let Some(name) = item.argument().filter(|_| have_own_names && item.exercise.is_none()) {
                name.clone_into(&mut owner.student.name);
            }
        }
        roster.owners.extend(owners.into_values());
    }

    fn is_a_students(&self, item: &Item<'f>) -> bool {
        match item.shape {
            Shape::Aside => {
                item.has_an_owner() && (item.exercise.or(self.exercise).is_some() || self.keys.contains(&item.key))
            }
            _ => item.names_an_owner() || (self.takes_bare_files && item.is_bare()),
        }
    }

    fn warn_of_joins(&self, items: &[&Item<'f>], warnings: &mut Vec<String>) {
        let mut firsts = HashMap::new();
        for item in items.iter().filter(|item| item.names_an_owner()) {
            let first = *firsts.entry(&item.key).or_insert(item);
            let is_as_expected = item.exercise.is_some() && first.exercise.is_some() && first.owner == item.owner;
            if first.name != item.name && !is_as_expected {
                let doubt = format!(
                    "has {} and {}, which are taken for one student's",
                    first.name, item.name
                );
                warnings.push(self.folder.warning(&doubt));
            }
        }
    }
}
