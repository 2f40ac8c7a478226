//! The files that an assignment refers to. They are kept, so that an autograder can have them too.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use fsm_formats::Resolver;

/// Files by their paths from the assignment's folder. A path has `/` between its parts, and `..` only at its start.
#[derive(Clone, Debug)]
pub(super) struct References {
    source: Resolver,
    fetched: Arc<Mutex<BTreeMap<String, Vec<u8>>>>,
}

impl References {
    pub fn new(source: Resolver) -> References {
        References {
            source,
            fetched: Arc::default(),
        }
    }

    pub fn fetch(&self, path: &str) -> Result<Vec<u8>, String> {
        let path = plain_path(path);
        let bytes = self.source.fetch(&path)?;
        let mut fetched = self.fetched.lock().unwrap_or_else(PoisonError::into_inner);
        fetched.insert(path, bytes.clone());
        Ok(bytes)
    }

    /// For the files that a Racket reference requires.
    pub fn beside(&self, reference: &str) -> Resolver {
        let references = self.clone();
        let reference = reference.to_owned();
        Resolver::new(move |required| references.fetch(&format!("{reference}/../{required}")))
    }

    pub fn fetched(&self) -> BTreeMap<String, Vec<u8>> {
        self.fetched.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

/// The same on every system, and without steps that lead back.
pub(super) fn plain_path(path: &str) -> String {
    let mut parts: Vec<&str> = Vec::new();
    for (index, part) in path.split(['/', '\\']).enumerate() {
        match (part, parts.last()) {
            (".", _) => {}
            ("", _) if index > 0 => {}
            ("..", Some(&last)) if last != ".." && !last.is_empty() => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

#[cfg(test)]
mod tests {
    use super::plain_path;

    #[test]
    fn a_path_keeps_only_the_steps_that_it_needs() {
        let paths = ["./a//b.rkt/../c.rkt", "..\\..\\a.jff", "a/../../b", "/a/./b"];
        assert_eq!(paths.map(plain_path), ["a/c.rkt", "../../a.jff", "../b", "/a/b"]);
    }
}
