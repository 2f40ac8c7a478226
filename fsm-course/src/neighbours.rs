//! The files that a student's Racket program may require: the same student's, in or under its folder.

use std::collections::HashMap;
use std::sync::Arc;

use crate::file::File;
use crate::matching::words::folded;
use crate::paths;

/// What one file may require. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Neighbours {
    program: File,
    racket_files: Arc<[File]>,
}

impl Neighbours {
    pub(crate) fn new(program: &File, racket_files: &Arc<[File]>) -> Self {
        Neighbours {
            program: program.clone(),
            racket_files: Arc::clone(racket_files),
        }
    }

    /// The bytes of a `.rkt` file, by its path from the program's folder as the student wrote it, or why there are none.
    pub fn read(&self, required: &str) -> Result<Vec<u8>, String> {
        let found = Lookup::new(&self.racket_files).find(&self.program, required)?;
        let mut versions = found.into_iter().map(|index| self.racket_files[index].read());
        let first = versions.next().ok_or("it was not handed in")??;
        if versions.any(|other| other.as_ref() != Ok(&first)) {
            return Err("several different files of this name were handed in".to_owned());
        }
        Ok(first)
    }
}

/// The Racket files among a student's files, by every path that may mean them.
pub struct Lookup<'f> {
    files: &'f [File],
    by_path: HashMap<String, Vec<usize>>,
}

impl<'f> Lookup<'f> {
    pub fn new(files: &'f [File]) -> Self {
        let mut by_path: HashMap<_, Vec<_>> = HashMap::new();
        for (index, file) in files
            .iter()
            .enumerate()
            .filter(|(_, file)| paths::is_racket(file.own_path()))
        {
            let path = folded(file.own_path());
            for path in paths::earlier_paths(&path).into_iter().chain([path]) {
                by_path.entry(path).or_default().push(index);
            }
        }
        Lookup { files, by_path }
    }

    /// The indexes of the files that fit best.
    pub fn find(&self, program: &File, required: &str) -> Result<Vec<usize>, String> {
        if !paths::is_racket(required) {
            return Err("only .rkt files are read".to_owned());
        }
        if required.split('/').any(|part| matches!(part, "" | "..")) {
            return Err("it is not in or under the folder of the file given".to_owned());
        }
        let wanted = format!(
            "{}{}",
            paths::folder_of(program.own_path()),
            required.trim_start_matches("./")
        );
        let mut found = self.by_path.get(&folded(&wanted)).cloned().unwrap_or_default();
        found.retain(|&index| self.files[index].path != program.path);

        // The program's own attempt comes first, then the latest before it; and its own download before another.
        let nearness = |&index: &usize| {
            let file = &self.files[index];
            let is_beside = file.path().starts_with(paths::folder_of(program.path()));
            (
                file.attempt <= program.attempt,
                file.attempt,
                is_beside,
                file.own_path() == wanted,
            )
        };
        let best = found.iter().map(nearness).max();
        found.retain(|index| Some(nearness(index)) == best);
        Ok(found)
    }
}
