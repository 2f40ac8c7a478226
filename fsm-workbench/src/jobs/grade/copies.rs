//! Doing the work on a file once for all files with the same bytes.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use fsm_formats::Resolver;

use crate::error::Error;
use crate::input::{Input, LazyInput};
use crate::options::Options;

/// Two keyed hashes stand for a file's bytes, which need then not be kept. Nobody can aim at a collision without the
/// keys, and 128 bits leave none to chance.
type Fingerprint = [u64; 2];

/// The results so far.
pub(crate) struct Copies<T> {
    keys: [RandomState; 2],
    /// Whether a file may require others is part of what it is.
    slots: Mutex<HashMap<(Fingerprint, bool), Slot<T>>>,
}

type Slot<T> = Arc<OnceLock<Outcome<T>>>;

struct Outcome<T> {
    result: Arc<T>,
    /// Then the same bytes may mean something else among another student's files.
    has_required_files: bool,
}

impl<T> Default for Copies<T> {
    fn default() -> Self {
        Copies {
            keys: Default::default(),
            slots: Mutex::default(),
        }
    }
}

impl<T> Copies<T> {
    /// What `work` gives for a file, or gave for a copy of it. It must not depend on the file's name.
    pub fn of(&self, file: &LazyInput<'_>, options: &Options, work: impl Fn(Result<Input, Error>) -> T) -> Arc<T> {
        let bytes = match file.fetch() {
            Ok(Some(bytes)) => bytes,
            Ok(None) => return Arc::new(work(file.read(options))),
            Err(error) => return Arc::new(work(Err(error))),
        };
        let compute = || {
            let was_asked = Arc::new(AtomicBool::new(false));
            let resolver = file.resolver().map(|resolver| watched(resolver, &was_asked));
            Outcome {
                result: Arc::new(work(Input::read_with(file.name(), &bytes, options, resolver))),
                has_required_files: was_asked.load(Ordering::Relaxed),
            }
        };

        let slot = self.slot(&bytes, file.resolver().is_some());
        let mut is_first = false;
        let first = slot.get_or_init(|| {
            is_first = true;
            compute()
        });
        if is_first || !first.has_required_files {
            first.result.clone()
        } else {
            compute().result
        }
    }

    fn slot(&self, bytes: &[u8], may_require: bool) -> Slot<T> {
        let fingerprint = self.keys.each_ref().map(|key| key.hash_one(bytes));
        let mut slots = self.slots.lock().unwrap_or_else(PoisonError::into_inner);
        slots.entry((fingerprint, may_require)).or_default().clone()
    }
}

fn watched(resolver: &Resolver, was_asked: &Arc<AtomicBool>) -> Resolver {
    let resolver = resolver.clone();
    let was_asked = was_asked.clone();
    Resolver::new(move |path| {
        was_asked.store(true, Ordering::Relaxed);
        resolver.fetch(path)
    })
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    /// How many of the files are worked on.
    fn times_worked(files: &[LazyInput<'_>]) -> usize {
        let copies = Copies::default();
        let times = Cell::new(0);
        for file in files {
            copies.of(file, &Options::default(), |input| {
                times.set(times.get() + 1);
                input.unwrap().document().names()
            });
        }
        times.get()
    }

    fn racket(text: &'static [u8]) -> LazyInput<'static> {
        LazyInput::from_bytes("a.rkt", text).with_resolver(Some(Resolver::new(|_| Ok(Vec::new()))))
    }

    #[test]
    fn files_with_the_same_bytes_are_worked_on_once() {
        let files = [("1", "regex\na"), ("2", "regex\nb"), ("3", "regex\na")];
        assert_eq!(
            times_worked(&files.map(|(name, text)| LazyInput::from_bytes(name, text.as_bytes()))),
            2
        );
    }

    #[test]
    fn only_a_required_file_keeps_copies_apart() {
        let with_library = b"#lang fsm\n(require rackunit) (define M (make-ndfa '(S) '(a) 'S '() '()))";
        let with_file = b"#lang fsm\n(require \"own.rkt\") (define M (make-ndfa '(S) '(a) 'S '() '()))";
        assert_eq!(times_worked(&[racket(with_library), racket(with_library)]), 1);
        assert_eq!(times_worked(&[racket(with_file), racket(with_file)]), 2);
    }
}
