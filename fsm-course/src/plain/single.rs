//! One student's folder, zip or files.

use std::collections::BTreeSet;

use super::folder::Folder;
use super::item::{Item, without_zip};
use crate::class::{Owner, Roster};
use crate::file::File;
use crate::matching::exercises::Exercises;
use crate::paths;
use crate::source::Found;

/// For files that were named without a folder.
const NAMELESS: &str = "student";

/// All the files as one student's, who is named after the argument.
pub fn owner(files: &[&Found<'_>], exercises: &Exercises<'_>) -> Owner {
    let Some(first) = files.first() else {
        return Owner::named(NAMELESS);
    };
    let top = top(files);
    let name = without_zip(first.folder_name(top));
    let download_for = exercises.of_download(name, false);

    let mut owner = Owner::named(if matches!(name, "" | "." | "..") {
        NAMELESS
    } else {
        name
    });
    let own_file = |file: &&Found<'_>| File {
        download_for,
        ..file.to_file(&file.path[top.len()..])
    };
    owner.files.extend(files.iter().map(own_file));
    owner
}

/// The argument, or the folder that all the arguments are in.
fn top<'f>(files: &[&'f Found<'_>]) -> &'f str {
    let common = paths::common_folder(files.iter().map(|file| file.trusted_path()));
    common
        .get(..=files[0].source.name.len())
        .filter(|_| !files[0].is_named())
        .unwrap_or(common)
}

/// For files that look like no class's.
pub fn enter<'f>(files: &'f [&'f Found<'f>], items: &[Item<'f>], exercises: &Exercises<'_>, roster: &mut Roster) {
    let folder = Folder::around(files);
    if may_be_a_class(items, exercises) {
        let doubt = "is taken for one student's work; if it is a class's, give each student a folder";
        roster.warnings.push(folder.warning(doubt));
        roster.doubted.insert(folder.path.to_owned());
    }

    // Nothing tells `class/one/` from `one/homework/`, so the name has both parts.
    let mut owner = owner(files, exercises);
    let wrappers = folder.path[top(files).len()..].split_terminator('/').map(without_zip);
    let mut names = vec![&*owner.student.name];
    names.extend(wrappers.take_while(|name| exercises.fit_folder(name).one().is_none_or(|fit| !fit.rest.is_empty())));
    names.dedup();
    owner.student.name = names.join("/");
    roster.owners.push(owner);
}

fn may_be_a_class(items: &[Item<'_>], exercises: &Exercises<'_>) -> bool {
    let work = || items.iter().filter(|item| !item.is_aside());
    let answers_nothing = work().count() > 1 && work().all(|item| item.answers.is_empty());

    let inner = items.iter().flat_map(|item| item.handed_in(exercises));
    let inner_names: BTreeSet<String> = inner.filter(Item::may_be_a_name).map(|item| item.key).collect();
    answers_nothing
        || inner_names.len() > 1
        || work().any(|item| item.may_be_student() && (item.is_container() || item.may_be_a_name()))
}
