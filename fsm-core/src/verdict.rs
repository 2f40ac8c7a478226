//! The answer to "is this word accepted?".

use std::fmt;

/// What a machine does with a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Some computation accepts.
    Accept,
    /// No computation does.
    Reject,
    /// A Turing machine without an accept state halted.
    Halt,
    /// A Turing machine's budget ran out first.
    Undecided,
}

impl Verdict {
    /// `accept`, `reject`, `halt` or `undecided`.
    pub fn keyword(self) -> &'static str {
        match self {
            Verdict::Accept => "accept",
            Verdict::Reject => "reject",
            Verdict::Halt => "halt",
            Verdict::Undecided => "undecided",
        }
    }

    /// The verdict of a machine that always accepts or rejects.
    pub(crate) fn of(accepted: bool) -> Verdict {
        if accepted { Verdict::Accept } else { Verdict::Reject }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.keyword())
    }
}
