//! Which Racket a file is written in.

/// The lines that are searched for the language. DrRacket writes two lines of comment before it.
const HEADER_LINES: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Racket,
    /// A student language of *How to Design Programs*. Its decimals are exact, its structures are transparent, and its
    /// `member` gives a truth value.
    Teaching,
}

impl Dialect {
    pub fn of(text: &str) -> Dialect {
        let mut header = text.lines().take(HEADER_LINES).map(str::trim_start);
        let language = header.find(|line| line.starts_with("#lang") || line.starts_with("#reader"));
        match language {
            Some(line) if line.starts_with("#lang htdp/") || line.contains("\"htdp-") => Dialect::Teaching,
            _ => Dialect::Racket,
        }
    }
}
