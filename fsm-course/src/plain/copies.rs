//! `ex1/one.jff` and `ex2/one (1).jff` are one student's, whose second file a browser renamed.

use std::collections::{BTreeSet, HashMap};

use super::item::key_of;
use crate::class::Owner;
use crate::matching::exercises::Exercises;
use crate::paths;

/// Join each copy to its original. Those that claim the same exercise stay apart, since a browser also numbers
/// different students' files of one name.
pub fn join(mut owners: Vec<Owner>, exercises: &Exercises<'_>) -> Vec<Owner> {
    let claimed = |owner: &Owner| -> BTreeSet<usize> {
        let claims = owner.files.iter().map(|file| exercises.claims(file));
        claims.flat_map(|claims| Vec::from_iter(claims.all())).collect()
    };
    // `None` for a name that several have.
    let mut by_key = HashMap::new();
    for (index, owner) in owners.iter().enumerate() {
        let entry = by_key.entry(key_of(&owner.student.name));
        entry.and_modify(|only| *only = None).or_insert(Some(index));
    }

    let mut claims_of = HashMap::new();
    for index in 0..owners.len() {
        let name = paths::without_copy_mark(&owners[index].student.name);
        let Some(original) = name.and_then(|name| *by_key.get(&key_of(name))?) else {
            continue;
        };
        let known = claims_of.entry(original).or_insert_with(|| claimed(&owners[original]));
        let new = claimed(&owners[index]);
        if !owners[original].files.is_empty() && !known.is_empty() && !new.is_empty() && known.is_disjoint(&new) {
            known.extend(new);
            let copy = std::mem::take(&mut owners[index]);
            let note = format!("{} is taken for the same student", copy.student.name);
            owners[original].student.notes.push(note);
            owners[original].files.extend(copy.files);
        }
    }
    owners.retain(|owner| !owner.files.is_empty());
    owners
}
