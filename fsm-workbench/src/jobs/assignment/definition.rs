//! An assignment that has been read and checked.

use std::fmt;

use fsm_core::diagnostic::{Diagnostic, Source};
use fsm_formats::Resolver;

use super::checks;
use super::exercise::Exercise;
use super::file::Reader;
use super::references::References;
use super::values::Written;
use crate::error::Error;
use crate::front_end::Notices;
use crate::notice::Notice;
use crate::options::Options;

const MOST_BYTES: usize = 1 << 20;

/// Exercises with their references, as a TOML file gives them. [`grade_assignment`](crate::grade_assignment) has an
/// example.
pub struct Assignment {
    pub(super) name: String,
    pub(super) source: Source,
    pub(super) title: String,
    pub(super) exercises: Vec<Exercise>,
    pub(super) placed: Vec<Written<(String, usize)>>,
    pub(super) notices: Vec<Notice>,
    pub(super) references: References,
}

impl Assignment {
    /// Read an assignment and its references. `files` is given each reference's path as the assignment has it: from the
    /// assignment's folder, and perhaps beginning with `..`.
    ///
    /// The error has every fault at its line: in the file itself, in a reference, and where a reference fails its own
    /// tests or what its exercise asks.
    pub fn read(name: &str, bytes: &[u8], files: Resolver, options: &Options) -> Result<Assignment, Error> {
        let in_file = |faults| Error::in_file(name, faults);
        if bytes.len() > MOST_BYTES {
            return Err(in_file(Diagnostic::new("an assignment may have at most 1 MiB").into()));
        }
        let mut notices = Notices::new(&options.front_end);
        let decoded = fsm_formats::decode(bytes, options.encoding.as_deref()).map_err(in_file)?;
        notices.warn_about(name, decoded.warning.as_slice());
        let source = Source::new(decoded.text.into_owned());

        let mut reader = Reader {
            source: &source,
            faults: Vec::new(),
        };
        let contents = reader.read();
        let mut faults = reader.faults;
        let references = References::new(files);
        let mut exercises = Vec::new();
        for settings in contents.exercises {
            match Exercise::read(settings, &source, &references, options, &mut notices) {
                Ok(exercise) => {
                    faults.extend(checks::faults(&exercise, &source, options));
                    exercises.push(exercise);
                }
                Err(fault) => faults.push(fault),
            }
        }
        fsm_formats::Error::check(faults).map_err(in_file)?;

        Ok(Assignment {
            name: name.to_owned(),
            source,
            title: contents.title.unwrap_or_else(|| stem(name).to_owned()),
            exercises,
            placed: contents.placed,
            notices: notices.take(),
            references,
        })
    }

    /// One student's files must not settle what `Σ` stands for, or each would be graded on another language.
    pub(super) fn refuse_open_alphabets(&self) -> Result<(), Error> {
        let open = self
            .exercises
            .iter()
            .filter(|exercise| exercise.reference.open_expression.is_some());
        let faults = open.map(|exercise| {
            self.source
                .at(
                    exercise.at,
                    "where students are graded one by one, nothing says what Σ stands for",
                )
                .hint("give the exercise an alphabet, as in alphabet = \"a,b\"")
        });
        fsm_formats::Error::check(faults.collect()).map_err(|faults| Error::in_file(&self.name, faults))
    }
}

/// A file's name without its folder and its extension.
fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

impl fmt::Debug for Assignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Assignment")
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}
