//! Looking into one student's files, within a limit. What cannot be read is like no other file and requires none.

use std::collections::{BTreeSet, HashMap};
use std::hash::{DefaultHasher, Hash, Hasher};

use super::requires::required_paths;
use crate::file::File;
use crate::neighbours::Lookup;
use crate::{limits, paths};

/// Files are given by their indexes.
pub struct Reader<'f> {
    files: &'f [File],
    bytes_left: u64,
    racket_files: Option<Lookup<'f>>,
    required: HashMap<usize, Vec<usize>>,
}

impl<'f> Reader<'f> {
    pub fn new(files: &'f [File]) -> Self {
        let has_several = files.iter().filter(|file| paths::is_racket(file.own_path())).count() > 1;
        Reader {
            files,
            bytes_left: limits::STUDENT_READING_BYTES,
            racket_files: has_several.then(|| Lookup::new(files)),
            required: HashMap::new(),
        }
    }

    fn read(&mut self, index: usize) -> Option<Vec<u8>> {
        let file = &self.files[index];
        let inflated = file.content.inflated_bytes();
        self.bytes_left = self.bytes_left.checked_sub(inflated.max(1))?;
        let bytes = file.read();
        if inflated == 0 && file.content.refusal().is_none() {
            let length = bytes.as_ref().map_or(limits::FILE_BYTES, |bytes| bytes.len() as u64);
            self.bytes_left = self.bytes_left.saturating_sub(length);
        }
        bytes.ok()
    }

    /// The same for files with the same bytes.
    pub fn fingerprint(&mut self, index: usize) -> Option<u64> {
        let mut hasher = DefaultHasher::new();
        self.read(index)?.hash(&mut hasher);
        Some(hasher.finish())
    }

    /// The files that these require, directly or through others.
    pub fn required_by(&mut self, programs: &[usize]) -> BTreeSet<usize> {
        let mut required = BTreeSet::new();
        let mut waiting = programs.to_vec();
        while let Some(program) = waiting.pop() {
            waiting.extend(
                self.required_directly(program)
                    .into_iter()
                    .filter(|&other| required.insert(other)),
            );
        }
        required
    }

    fn required_directly(&mut self, index: usize) -> Vec<usize> {
        let program = &self.files[index];
        if self.racket_files.is_none() || !paths::is_racket(program.own_path()) {
            return Vec::new();
        }
        if let Some(known) = self.required.get(&index) {
            return known.clone();
        }
        let bytes = self.read(index).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        let lookup = self.racket_files.as_ref();
        let found = required_paths(&text)
            .into_iter()
            .filter_map(|path| lookup?.find(program, path).ok());
        let required: Vec<usize> = found.flatten().filter(|&other| other != index).collect();
        self.required.insert(index, required.clone());
        required
    }
}
