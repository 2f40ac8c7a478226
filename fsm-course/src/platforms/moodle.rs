//! Moodle: `Full Name_n_assignsubmission_file`, as a folder or before the original's name.

use std::collections::{BTreeMap, BTreeSet};

use super::mark::Mark;
use crate::paths::is_number;

/// What blind marking puts in place of every name.
const NO_NAMES: [&str; 4] = ["Participant", "Teilnehmerin", "Participante", "Partecipante"];

pub fn mark(name: &str) -> Option<Mark<'_>> {
    let (student, rest) = name.split_once("_assignsubmission_")?;
    let (name, id) = student.rsplit_once('_').filter(|(_, id)| is_number(id))?;
    let (plugin, original) = rest.split_once('_').unwrap_or((rest, ""));
    let is_typed = plugin.starts_with("onlinetext");
    Some(Mark {
        name,
        id,
        original,
        is_typed,
        is_unmistakable: true,
        ..Mark::default()
    })
}

/// A participant's number holds for one assignment only, so between downloads there is only the name to go by.
#[derive(Default)]
pub struct Participants<'n> {
    /// For each name, its numbers and their downloads.
    by_name: BTreeMap<&'n str, BTreeSet<(&'n str, &'n str)>>,
}

/// The numbers that a name has in different downloads.
pub struct Numbers<'n> {
    pub all: Vec<&'n str>,
    pub is_one_student: bool,
}

impl<'n> Participants<'n> {
    pub fn add(&mut self, download: &'n str, mark: &Mark<'n>) {
        self.by_name.entry(mark.name).or_default().insert((download, mark.id));
    }

    /// The names that have other numbers in other downloads.
    pub fn renumbered(&self) -> BTreeMap<&'n str, Numbers<'n>> {
        let mut renumbered = BTreeMap::new();
        for (&name, places) in &self.by_name {
            let downloads: BTreeSet<&str> = places.iter().map(|&(download, _)| download).collect();
            let mut seen = BTreeSet::new();
            let all: Vec<&str> = places.iter().map(|&(_, id)| id).filter(|id| seen.insert(*id)).collect();
            if downloads.len() > 1 && all.len() > 1 {
                let is_one_student = downloads.len() == places.len() && !NO_NAMES.contains(&name);
                renumbered.insert(name, Numbers { all, is_one_student });
            }
        }
        renumbered
    }
}
