//! All the faults of one file.

use std::fmt;

use super::message::Diagnostic;

/// Nobody reads more diagnostics than these.
pub const MOST_DIAGNOSTICS: usize = 50;

/// Why a file could not be read or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(super) Vec<Diagnostic>);

impl Error {
    /// The faults: at least one, and at most the first fifty.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }

    /// An error if there are any diagnostics, which are put in the order of the file.
    #[doc(hidden)]
    pub fn check(mut diagnostics: Vec<Diagnostic>) -> Result<(), Error> {
        if diagnostics.is_empty() {
            return Ok(());
        }
        diagnostics.sort_by_key(|diagnostic| diagnostic.location.as_ref().map(|location| location.line));
        diagnostics.dedup();
        diagnostics.truncate(MOST_DIAGNOSTICS);
        Err(Error(diagnostics))
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Error(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.diagnostics().iter().map(Diagnostic::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}
