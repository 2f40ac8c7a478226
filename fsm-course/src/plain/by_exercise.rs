//! A folder for each exercise: `ex1/one.jff`, `ex1/two.jff`, `ex2/one.jff`.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::folder::Folder;
use super::item::Item;
use crate::class::Roster;
use crate::matching::exercises::Exercises;
use crate::paths;

/// Whether an exercise's folder has several names in it, and most of what is in such folders has a name.
pub fn is_layout(items: &[Item<'_>], exercises: &Exercises<'_>) -> bool {
    let mut has_several_names = false;
    let mut named = 0;
    let mut nameless = 0;
    for item in items {
        let inner = item.handed_in(exercises);
        let names: BTreeSet<&str> = inner
            .iter()
            .filter(|item| item.may_be_a_name())
            .map(|item| &*item.key)
            .collect();
        has_several_names |= names.len() > 1;
        named += names.len();
        nameless += inner
            .iter()
            .filter(|item| !item.is_aside() && !item.may_be_a_name())
            .count();
    }
    has_several_names && named > nameless && !items.iter().any(Item::may_be_student)
}

pub fn enter<'f>(folder: Folder<'f>, items: &[Item<'f>], exercises: &Exercises<'_>, roster: &mut Roster) {
    let mut owners = BTreeMap::new();
    let mut places = HashSet::new();
    let mut given = HashSet::new();
    for exercise_folder in items {
        for item in exercise_folder
            .handed_in(exercises)
            .iter()
            .filter(|item| item.has_an_owner())
        {
            item.give(&mut owners, exercise_folder.exercise);
            let name = paths::without_copy_mark(&item.key).unwrap_or(&item.key);
            places.insert((exercise_folder.exercise, name.to_owned()));
            given.extend(item.files.iter().map(|file| &*file.path));
        }
    }

    let names: HashSet<&String> = places.iter().map(|(_, name)| name).collect();
    if names.len() == places.len() {
        let doubt = "is taken for a class with a folder for each exercise, though no name is in two of them";
        roster.warnings.push(folder.warning(doubt));
    }
    let rest = folder.files.iter().filter(|file| !given.contains(&*file.path));
    roster.strays.extend(rest.map(|file| file.to_stray()));
    roster.owners.extend(owners.into_values());
}
