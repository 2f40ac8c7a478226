//! How an exercise finds its file.

use super::words::{Words, folded};
use crate::paths;

/// An exercise, with the name or the patterns that find its file.
///
/// ```
/// use fsm_course::Wanted;
///
/// assert!(Wanted::named("ex1").clashes_with(&Wanted::named("Ex 1")));
/// assert!(!Wanted::named("ex1.1").clashes_with(&Wanted::named("ex11")));
/// assert!(Wanted::matching("ex1", &["*.{jff".to_owned()]).is_err());
/// ```
#[derive(Clone, Debug)]
pub struct Wanted {
    pub(crate) name: String,
    pub(crate) key: String,
    patterns: Vec<String>,
}

impl Wanted {
    /// Found by its name, whatever a file's case, spaces and extension.
    pub fn named(name: &str) -> Self {
        let key = Words::new(paths::without_known_extensions(name)).key;
        Wanted {
            name: name.to_owned(),
            key,
            patterns: Vec::new(),
        }
    }

    /// Found by any of these globs, ignoring case, or by its name if there is none. The error says which is bad, and why.
    pub fn matching(name: &str, patterns: &[String]) -> Result<Self, String> {
        for pattern in patterns {
            check(pattern).map_err(|reason| format!("`{pattern}` is not a pattern: {reason}"))?;
        }
        let patterns = patterns
            .iter()
            .map(|pattern| folded(pattern.trim_start_matches("./")))
            .collect();
        Ok(Wanted {
            patterns,
            ..Wanted::named(name)
        })
    }

    /// Whether both go by their names, and those would find the same file.
    pub fn clashes_with(&self, other: &Wanted) -> bool {
        self.goes_by_name() && other.goes_by_name() && self.key == other.key
    }

    pub(crate) fn goes_by_name(&self) -> bool {
        self.patterns.is_empty()
    }

    pub(crate) fn has_in_pattern(&self, word: &str) -> bool {
        let mut words = self
            .patterns
            .iter()
            .flat_map(|pattern| pattern.split(|next: char| !next.is_alphanumeric()));
        words.any(|other| other == word)
    }

    pub(crate) fn has_pattern_for(&self, folded_path: &str) -> bool {
        self.patterns.iter().any(|pattern| match pattern.contains('/') {
            true => paths::endings(folded_path).any(|ending| fast_glob::glob_match(pattern, ending)),
            false => fast_glob::glob_match(pattern, paths::last_name(folded_path)),
        })
    }
}

fn check(pattern: &str) -> Result<(), String> {
    if pattern.is_empty() || pattern.starts_with(['!', '/']) || pattern.ends_with('/') {
        return Err("it must name a file, and not start with `!` or `/`".to_owned());
    }
    fast_glob::validate(pattern).map_err(|error| error.to_string())
}
