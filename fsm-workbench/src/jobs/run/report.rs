//! Verdicts as text and JSON.

use std::io::{self, Write};

use fsm_core::{Verdict, Word};
use serde_json::{Value, json};

use crate::error::Error;
use crate::notice::Notice;
use crate::report::{JSON_VERSION, Report, Status};
use crate::voice::Voice;

/// The symbols of a word that its line shows.
const SHOWN: usize = 64;

/// The verdict on one word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WordResult {
    /// The verdict.
    pub verdict: Verdict,
    /// The word as it was understood, for people: a long one is shortened.
    pub shown: String,
    /// With [`Options::tapes`](crate::Options::tapes), each tape of a Turing machine without the blanks around it, or
    /// `None` for each if it did not halt.
    pub tapes: Vec<Option<Word<'static>>>,
}

impl WordResult {
    pub(super) fn new(verdict: Verdict, word: &Word<'_>) -> Self {
        WordResult {
            verdict,
            shown: word.shortened(SHOWN),
            tapes: Vec::new(),
        }
    }

    fn json(&self) -> Value {
        let mut object = json!({"verdict": self.verdict.keyword(), "shown": self.shown});
        if !self.tapes.is_empty() {
            let symbols = |tape: &Word<'_>| tape.symbols().collect::<Value>();
            object["tapes"] = self.tapes.iter().map(|tape| tape.as_ref().map(symbols)).collect();
        }
        object
    }

    fn status(&self) -> Status {
        match self.verdict {
            Verdict::Reject => Status::Negative,
            Verdict::Undecided => Status::Undecided,
            _ => Status::Fine,
        }
    }
}

/// The verdicts on some words. The text has a line for each: the verdict, the word and any tapes, with tabs between.
#[derive(Debug)]
pub struct RunReport {
    results: Vec<WordResult>,
    notices: Vec<Notice>,
}

impl RunReport {
    pub(super) fn new(results: Vec<WordResult>, notices: Vec<Notice>) -> Self {
        RunReport { results, notices }
    }

    /// The verdicts, in the order of the words.
    pub fn results(&self) -> &[WordResult] {
        &self.results
    }
}

impl Report for RunReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn status(&self) -> Status {
        self.results
            .iter()
            .map(WordResult::status)
            .max()
            .unwrap_or(Status::Fine)
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        // Millions of short lines: formatting each would take as long as running it.
        for result in &self.results {
            for part in [&*voice.verdict(result.verdict), "\t", &result.shown] {
                out.write_all(part.as_bytes())?;
            }
            for tape in &result.tapes {
                write!(out, "\t{}", tape.as_ref().map(Word::to_string).unwrap_or_default())?;
            }
            out.write_all(b"\n")?;
        }
        Ok(())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        let results = self.results.iter().map(WordResult::json);
        let report = json!({"version": JSON_VERSION, "results": results.collect::<Vec<_>>()});
        Ok(writeln!(out, "{report:#}")?)
    }
}
