//! The teacher's own decisions about files.

use std::collections::HashMap;
use std::sync::Arc;

use crate::file::File;
use crate::paths;

pub struct Placements<'p> {
    placed: &'p [(String, usize)],
    by_ending: HashMap<&'p str, Vec<usize>>,
    hits: Vec<Hits>,
}

#[derive(Clone, PartialEq)]
enum Hits {
    None,
    /// By its path, since a group's members each have the same file.
    One(Arc<str>),
    Several,
}

impl<'p> Placements<'p> {
    pub fn new(placed: &'p [(String, usize)], exercises: usize) -> Self {
        let mut by_ending: HashMap<_, Vec<_>> = HashMap::new();
        for (index, (ending, _)) in placed
            .iter()
            .enumerate()
            .filter(|(_, (_, exercise))| *exercise < exercises)
        {
            by_ending.entry(ending.as_str()).or_default().push(index);
        }
        Placements {
            placed,
            by_ending,
            hits: vec![Hits::None; placed.len()],
        }
    }

    fn fitting(&self, file: &File) -> Vec<usize> {
        paths::endings(file.path())
            .filter_map(|ending| self.by_ending.get(ending))
            .flatten()
            .copied()
            .collect()
    }

    /// Count a file, and return whether any placement fits it.
    pub fn count(&mut self, file: &File) -> bool {
        let fitting = self.fitting(file);
        let this = Hits::One(file.path.clone());
        for &index in &fitting {
            let is_first = self.hits[index] == Hits::None || self.hits[index] == this;
            self.hits[index] = if is_first { this.clone() } else { Hits::Several };
        }
        !fitting.is_empty()
    }

    /// The exercises that a file is placed in, by the placements that fit no other file counted so far.
    pub fn exercises(&self, file: &File) -> Vec<usize> {
        let fitting = self
            .fitting(file)
            .into_iter()
            .filter(|&index| self.hits[index] != Hits::Several);
        fitting.map(|index| self.placed[index].1).collect()
    }

    pub fn has_doubts(&self) -> bool {
        self.hits.contains(&Hits::Several)
    }

    pub fn unused(&self) -> Vec<usize> {
        (0..self.hits.len())
            .filter(|&index| !matches!(self.hits[index], Hits::One(_)))
            .collect()
    }
}
