//! Errors and warnings that carry their place in the source.

use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

use crate::{Invalid, Place, Word};

/// The size of the largest file that is read: 256 MiB.
pub const MAX_BYTES: usize = 256 << 20;
/// Nobody reads more diagnostics than these.
pub const MOST_DIAGNOSTICS: usize = 50;
/// The bytes of a long line that are kept to each side of the place.
const REACH: usize = 80;
const LONGEST_MESSAGE: usize = 600;

/// A place in a file, with the text around it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// The line's text or, if that is long, a part of it.
    pub excerpt: String,
    /// The bytes of `excerpt` to point at.
    pub highlight: Range<usize>,
}

/// One error or warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
    /// Where it is.
    pub location: Option<Location>,
}

/// Text from a file, made short and safe to print.
fn printable(text: &str) -> String {
    let end = text.floor_char_boundary(LONGEST_MESSAGE);
    Word::visible(&text[..end]).into_owned() + if end < text.len() { "…" } else { "" }
}

impl Diagnostic {
    pub fn new(message: impl AsRef<str>) -> Self {
        Diagnostic {
            message: printable(message.as_ref()),
            hint: None,
            location: None,
        }
    }

    pub fn hint(self, hint: impl AsRef<str>) -> Self {
        Diagnostic {
            hint: Some(printable(hint.as_ref())),
            ..self
        }
    }

    /// The same diagnostic at another place, or at none.
    pub fn located(self, location: Option<Location>) -> Self {
        Diagnostic { location, ..self }
    }

    /// Add "did you mean", if one of the names is close to what was typed.
    pub fn suggest<'n>(self, typed: &str, names: impl IntoIterator<Item = &'n str>) -> Self {
        let comparable = names
            .into_iter()
            .take(2_000)
            .filter(|name| name.len().max(typed.len()) <= 64);
        let scored = comparable.map(|name| (strsim::osa_distance(&name.to_lowercase(), &typed.to_lowercase()), name));
        match scored.min().filter(|best| best.0 <= typed.len() / 3) {
            Some((_, name)) => self.hint(format!("did you mean {name}?")),
            None => self,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(location) = &self.location {
            write!(f, "line {}: ", location.line)?;
        }
        f.write_str(&self.message)?;
        self.hint.as_ref().map_or(Ok(()), |hint| write!(f, "; {hint}"))
    }
}

/// Why a file could not be read or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Vec<Diagnostic>);

impl Error {
    /// The faults: at least one, and at most the first fifty.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }

    /// An error if there are any diagnostics, which are put in the order of the file.
    pub fn check(mut diagnostics: Vec<Diagnostic>) -> Result<(), Error> {
        diagnostics.sort_by_key(|diagnostic| diagnostic.location.as_ref().map(|location| location.line));
        diagnostics.dedup();
        diagnostics.truncate(MOST_DIAGNOSTICS);
        if diagnostics.is_empty() {
            Ok(())
        } else {
            Err(Error(diagnostics))
        }
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Error(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Error {}

/// A file's text, which turns offsets into locations.
pub struct Source {
    pub text: String,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    pub fn new(text: String) -> Self {
        Source {
            text,
            line_starts: OnceLock::new(),
        }
    }

    /// Where a slice of the text starts.
    pub fn offset(&self, part: &str) -> usize {
        part.as_ptr()
            .addr()
            .saturating_sub(self.text.as_ptr().addr())
            .min(self.text.len())
    }

    pub fn line_start(&self, line: usize) -> usize {
        self.line_starts()
            .get(line.saturating_sub(1))
            .copied()
            .unwrap_or(self.text.len())
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            [0].into_iter()
                .chain(self.text.match_indices('\n').map(|end| end.0 + 1))
                .collect()
        })
    }

    /// The location of the token that starts at an offset.
    pub fn locate(&self, offset: usize) -> Location {
        let text = &self.text;
        let offset = text.floor_char_boundary(offset);
        let line = self.line_starts().partition_point(|&start| start <= offset);
        let line_start = self.line_start(line);
        let start = line_start.max(text.floor_char_boundary(offset.saturating_sub(REACH)));
        let after = &text[offset..text.floor_char_boundary(offset + REACH)];
        let after = after.split('\n').next().unwrap_or(after).trim_end();
        let token = after
            .char_indices()
            .skip(1)
            .find(|&(_, c)| c.is_whitespace() || "()[],<".contains(c));
        let shown = |part: &str| {
            Word::visible(&(part.replace('\t', " ") + "\u{a0}"))
                .trim_end_matches('\u{a0}')
                .to_owned()
        };
        let (token, rest) = after.split_at(token.map_or(after.len(), |end| end.0));
        let [before, token, rest] = [&text[start..offset], token, rest].map(shown);
        // Counting characters on a line of megabytes, for each of many tests, would take too long.
        let column = if offset - line_start < 4096 {
            text[line_start..offset].chars().count()
        } else {
            offset - line_start
        };
        let highlight = before.len()..before.len() + token.len();
        Location {
            line,
            column: column + 1,
            excerpt: before + &token + &rest,
            highlight,
        }
    }

    pub fn at(&self, offset: usize, message: impl AsRef<str>) -> Diagnostic {
        Diagnostic {
            location: Some(self.locate(offset)),
            ..Diagnostic::new(message)
        }
    }

    /// A diagnostic about a slice of the text.
    pub fn about(&self, part: &str, message: impl AsRef<str>) -> Diagnostic {
        self.at(self.offset(part), message)
    }

    /// The first place shortly after `offset` where `name` stands by itself.
    fn find_name(&self, offset: usize, name: &str) -> Option<usize> {
        let near = self.text.get(offset..self.text.floor_char_boundary(offset + 400))?;
        let is_inside = |c: char| c.is_alphanumeric();
        let mut places = near.match_indices(name).map(|found| found.0);
        places
            .find(|&at| !near[..at].ends_with(is_inside) && !near[at + name.len()..].starts_with(is_inside))
            .map(|at| offset + at)
    }

    /// A machine's problems, each at the offset that `offset_of` gives for its part of the definition.
    pub fn problems(&self, invalid: &Invalid, offset_of: impl Fn(Place) -> usize) -> Error {
        let diagnostics = invalid.problems().iter().take(MOST_DIAGNOSTICS).map(|problem| {
            let offset = offset_of(problem.place);
            let offset = problem
                .name()
                .and_then(|name| self.find_name(offset, name))
                .unwrap_or(offset);
            let diagnostic = self.at(offset, problem.kind.to_string());
            problem.hint().into_iter().fold(diagnostic, Diagnostic::hint)
        });
        Error(diagnostics.collect())
    }
}

/// White space, with the invisible characters that pasted text brings along.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}
