//! What a job tells the user besides its result.

use std::fmt;

use fsm_core::Word;
use fsm_formats::Diagnostic;

/// A doubt or remark that does not stop a job.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// What looks like a mistake in a file.
    InFile {
        /// The file's name.
        name: String,
        /// At least one warning, each with its place if it has one.
        warnings: Vec<Diagnostic>,
    },
    /// What looks like a mistake elsewhere, such as in the word.
    Warning(String),
    /// What was changed or left out on purpose.
    Note(String),
}

impl Notice {
    /// The notice for a file's warnings, if there are any.
    pub(crate) fn in_file(name: &str, warnings: &[Diagnostic]) -> Option<Notice> {
        (!warnings.is_empty()).then(|| Notice::InFile {
            name: name.to_owned(),
            warnings: warnings.to_vec(),
        })
    }

    /// Its warnings, each as one line that names its file. A note has none.
    pub(crate) fn warnings(&self) -> Vec<String> {
        match self {
            Notice::InFile { name, warnings } => warnings.iter().map(|warning| format!("{name}: {warning}")).collect(),
            Notice::Warning(message) => vec![message.clone()],
            Notice::Note(_) => Vec::new(),
        }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Notice::InFile { name, warnings } => {
                let name = Word::visible(name);
                let lines: Vec<String> = warnings
                    .iter()
                    .map(|warning| format!("warning: {name}: {warning}"))
                    .collect();
                f.write_str(&lines.join("\n"))
            }
            Notice::Warning(message) => write!(f, "warning: {}", Word::visible(message)),
            Notice::Note(message) => write!(f, "note: {}", Word::visible(message)),
        }
    }
}
