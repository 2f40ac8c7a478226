//! Choosing among the layouts.

use super::folder::Folder;
use super::item::Item;
use super::{by_exercise, by_student, sections, single};
use crate::class::Roster;
use crate::matching::exercises::Exercises;
use crate::source::Found;

/// Add the students of these files, which are in the order of their paths.
pub fn find<'f>(files: &'f [&'f Found<'f>], exercises: &Exercises<'_>, roster: &mut Roster) {
    if files.is_empty() {
        return;
    }
    let folder = Folder::around(files);
    let items = Item::all_in(folder, exercises);

    if by_exercise::is_layout(&items, exercises) {
        by_exercise::enter(folder, &items, exercises, roster);
    } else if let Some(class) = by_student::ByStudent::recognise(folder, &items, exercises) {
        let (sections, others) = sections::split(&items, exercises, roster);
        class.enter(&others, roster);
        // Each is a folder further in, so this ends.
        for section in sections {
            find(section.files, exercises, roster);
        }
    } else {
        return single::enter(files, &items, exercises, roster);
    }

    let outside = files.iter().filter(|file| !file.path.starts_with(folder.path));
    roster.strays.extend(outside.map(|file| file.to_stray()));
}
