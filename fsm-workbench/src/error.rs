//! Why a job gave no report, or a report no output.

use std::io;

use fsm_core::construct::ConstructError;
use fsm_core::language::RegexError;
use fsm_core::{RunError, Verdict, Word};
use fsm_render::RenderError;
use thiserror::Error;

/// Why a job gave no report, or a report no output.
#[derive(Debug, Error)]
#[non_exhaustive]
pub enum Error {
    /// A file has faults, or lacks what was asked of it.
    #[error("{}: {faults}", Word::visible(name))]
    File {
        /// The file's name.
        name: String,
        /// The faults, each with its place.
        faults: fsm_formats::Error,
    },
    /// A file has several machines, and [`Options::machine`](crate::Options::machine) picks none.
    #[error("{}: {faults}", Word::visible(name))]
    SeveralMachines {
        /// The file's name.
        name: String,
        /// The same in words, with the machines' names.
        faults: fsm_formats::Error,
    },
    /// The front end could not get a file's bytes, for this reason.
    #[error("{0}")]
    Unreadable(String),
    /// A regular expression has a fault.
    #[error(
        "the expression {} has a fault at character {character}: {fault}",
        Word::visible(text)
    )]
    Expression {
        /// The expression.
        text: String,
        /// Where the fault is, from 1.
        character: usize,
        /// What it is.
        fault: RegexError,
    },
    /// An [`Operand::NoSuchFile`](crate::Operand::NoSuchFile) looks like a path, or has no operator and symbols that the other
    /// side lacks.
    #[error("there is no file {}, and it does not look like an expression", Word::visible(.0))]
    NotAnExpression(String),
    /// The alphabet that was given cannot be read, or has none of the machines' symbols.
    #[error("{0}")]
    Alphabet(String),
    /// A construction gave no result.
    #[error("{message}")]
    Construction {
        /// The cause in words, with the inputs' names.
        message: String,
        /// The cause.
        cause: ConstructError,
    },
    /// A run gave no result.
    #[error("{}", with_limit(.0))]
    Run(#[from] RunError),
    /// A picture or page could not be made.
    #[error(transparent)]
    Render(#[from] RenderError),
    /// A trace is too large to write as JSON, which has every stack, tape and form whole.
    #[error(
        "the verdict is {verdict}, but the stacks, tapes or forms on the way come to more than {} million symbols",
        limit / 1_000_000
    )]
    TraceTooLarge {
        /// The verdict, which is known all the same.
        verdict: Verdict,
        /// The most symbols that are written.
        limit: usize,
    },
    /// A download, a worksheet or an autograder cannot be read or made, for this reason.
    #[error("{0}")]
    Course(String),
    /// The binary for an autograder cannot run on the platform, for this reason.
    #[error("{0}")]
    UnfitBinary(String),
    /// There is nothing to grade.
    #[error("there are no submissions")]
    NoSubmissions,
    /// The report has no picture form.
    #[error("there is nothing to draw")]
    NoPicture,
    /// The front end cancelled the job.
    #[error("the job was cancelled")]
    Cancelled,
    /// The reader or writer that the caller gave has failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// The error cannot hold the memory limit, but jobs always run with the default one.
fn with_limit(error: &RunError) -> String {
    match error {
        RunError::TooManyStacks {
            what: "memory limit", ..
        } => {
            format!(
                "{error}; the limit is {} MiB",
                fsm_core::Options::default().memory_bytes >> 20
            )
        }
        _ => error.to_string(),
    }
}

impl Error {
    pub(crate) fn in_file(name: &str, faults: fsm_formats::Error) -> Self {
        Error::File {
            name: name.to_owned(),
            faults,
        }
    }

    /// The first fault in one line, for a place that already names the file.
    pub(crate) fn reason(&self) -> String {
        match self {
            Error::File { faults, .. } | Error::SeveralMachines { faults, .. } => faults.diagnostics()[0].to_string(),
            other => other.to_string(),
        }
    }
}
