//! How a Racket file gets the files that it requires. No library reads a file, so the front end supplies them.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

type Fetch = dyn Fn(&str) -> Result<Vec<u8>, String> + Send + Sync + RefUnwindSafe;

/// Gives the files that a Racket file requires.
///
/// ```
/// use fsm_formats::{ReadOptions, Resolver};
///
/// let mut options = ReadOptions::default();
/// options.resolver = Some(Resolver::new(|path| match path {
///     "parts.rkt" => Ok(b"(provide RULES) (define RULES '((S a S)))".to_vec()),
///     _ => Err("there is no such file".to_owned()),
/// }));
/// let text = br#"(require "parts.rkt") (define M (make-ndfa '(S) '(a) 'S '(S) RULES))"#;
/// let definition = fsm_formats::read_with(text, &options)?.machine(None)?;
/// assert_eq!(definition.machine.rules().len(), 1);
/// # Ok::<(), fsm_formats::Error>(())
/// ```
#[derive(Clone)]
pub struct Resolver(Arc<Fetch>);

impl Resolver {
    /// The most bytes in all the files that one file requires.
    pub const MAX_BYTES: usize = fsm_racket::MAX_REQUIRED_BYTES;

    /// `fetch` is given a path from the folder of the file that is read, with `/` between its parts and no `..`. It
    /// returns that file's bytes, or the reason that there are none. A stranger chooses the path, so `fetch` must decide
    /// what it may lead to.
    pub fn new(fetch: impl Fn(&str) -> Result<Vec<u8>, String> + Send + Sync + RefUnwindSafe + 'static) -> Self {
        Resolver(Arc::new(fetch))
    }

    /// The bytes of the file at a path, or the reason that there are none.
    pub fn fetch(&self, path: &str) -> Result<Vec<u8>, String> {
        (self.0)(path)
    }
}

impl fmt::Debug for Resolver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resolver").finish_non_exhaustive()
    }
}
