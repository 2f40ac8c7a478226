//! Tests' results as text and JSON.

use std::io::{self, Write};

use fsm_cgraph::Explanation;
use fsm_core::Word;
use fsm_formats::{Outcome, TestResult};
use fsm_render::{Format, Scene, Style, render};
use serde_json::{Value, json};

use crate::error::Error;
use crate::notice::Notice;
use crate::report::{JSON_VERSION, Report, Status};
use crate::voice::{Tone, Voice};

/// The results of some files' tests. The text leaves out the plain tests that passed; pictures belong to the entries.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct TestReport {
    /// Every test and invariant, in the order of the files.
    pub entries: Vec<TestEntry>,
    /// The files whose tests could not be run. The text and the JSON give only the first fault of each.
    pub unreadable: Vec<UnreadableFile>,
    pub(super) notices: Vec<Notice>,
}

/// A file whose tests could not be run.
#[derive(Debug)]
#[non_exhaustive]
pub struct UnreadableFile {
    /// Its name.
    pub file: String,
    /// The reason.
    pub error: Error,
}

impl UnreadableFile {
    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        let keyword = voice.emphasize("unreadable", Tone::Bad);
        let reason = self.error.reason();
        writeln!(
            out,
            "{keyword} {}: {}",
            Word::visible(&self.file),
            Word::visible(&reason)
        )
    }

    fn json(&self) -> Value {
        json!({"file": self.file, "reason": self.error.reason()})
    }
}

/// One test or invariant.
#[derive(Debug)]
#[non_exhaustive]
pub struct TestEntry {
    /// The name of its file.
    pub file: String,
    /// How it came out.
    pub result: TestResult,
    /// Why the machine gave the verdict that failed the test.
    pub explanation: Option<Explanation>,
    /// Where the front end has put the [`picture`](Self::picture), for the text and the JSON to tell.
    pub saved_as: Option<String>,
    pub(super) scene: Option<Scene>,
    style: Style,
}

impl TestEntry {
    pub(super) fn new(file: &str, result: TestResult, style: &Style) -> Self {
        TestEntry {
            file: file.to_owned(),
            result,
            explanation: None,
            saved_as: None,
            scene: None,
            style: style.clone(),
        }
    }

    /// The computation graph of a failure, if [`Options::illustrate`](crate::Options::illustrate) was on.
    pub fn picture(&self, format: Format) -> Result<Vec<u8>, Error> {
        let scene = self.scene.as_ref().ok_or(Error::NoPicture)?;
        Ok(render(std::slice::from_ref(scene), format, &self.style)?)
    }

    /// The line that states it.
    pub fn line(&self) -> Option<usize> {
        self.result.location.as_ref().map(|location| location.line)
    }

    fn keyword(&self) -> &'static str {
        match self.result.outcome {
            Outcome::Passed => "passed",
            Outcome::Failed => "failed",
            _ => "skipped",
        }
    }

    fn tone(&self) -> Tone {
        match self.result.outcome {
            Outcome::Passed => Tone::Good,
            Outcome::Failed => Tone::Bad,
            _ => Tone::Open,
        }
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        write!(
            out,
            "{} {}",
            voice.emphasize(self.keyword(), self.tone()),
            Word::visible(&self.file)
        )?;
        if let Some(line) = self.line() {
            write!(out, ":{line}")?;
        }
        writeln!(out, ": {}", Word::visible(&self.result.message))?;

        if let Some(location) = &self.result.location
            && self.result.outcome == Outcome::Failed
        {
            writeln!(out, "  {} | {}\n", location.line, location.excerpt.trim())?;
        }
        if let Some(explanation) = &self.explanation {
            for line in explanation.to_string().lines() {
                writeln!(out, "{}", format!("  {line}").trim_end())?;
            }
            writeln!(out)?;
        }
        if let Some(place) = &self.saved_as {
            writeln!(out, "  wrote {}\n", Word::visible(place))?;
        }
        Ok(())
    }

    fn json(&self) -> Value {
        json!({
            "file": self.file,
            "line": self.line(),
            "outcome": self.keyword(),
            "message": self.result.message,
            "invariant": self.result.is_invariant,
            "word": self.result.case.as_ref().map(|case| case.word.symbols().collect::<Vec<_>>()),
            "explanation": self.explanation.as_ref().map(ToString::to_string),
            "picture": self.saved_as,
        })
    }
}

impl TestReport {
    /// How many entries came out this way.
    pub fn count(&self, outcome: Outcome) -> usize {
        self.entries
            .iter()
            .filter(|entry| entry.result.outcome == outcome)
            .count()
    }
}

impl Report for TestReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn status(&self) -> Status {
        if self.count(Outcome::Failed) > 0 || !self.unreadable.is_empty() {
            Status::Negative
        } else if self.count(Outcome::Passed) == 0 && self.count(Outcome::Skipped) > 0 {
            Status::Undecided
        } else {
            Status::Fine
        }
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        for entry in &self.entries {
            // An invariant that passed says whether it was proved.
            if entry.result.outcome != Outcome::Passed || entry.result.is_invariant {
                entry.write_text(voice, out)?;
            }
        }
        for file in &self.unreadable {
            file.write_text(voice, out)?;
        }
        writeln!(
            out,
            "{} passed, {} failed, {} skipped",
            self.count(Outcome::Passed),
            self.count(Outcome::Failed),
            self.count(Outcome::Skipped)
        )
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        let report = json!({
            "version": JSON_VERSION,
            "passed": self.count(Outcome::Passed),
            "failed": self.count(Outcome::Failed),
            "skipped": self.count(Outcome::Skipped),
            "tests": self.entries.iter().map(TestEntry::json).collect::<Vec<_>>(),
            "unreadable": self.unreadable.iter().map(UnreadableFile::json).collect::<Vec<_>>(),
        });
        Ok(writeln!(out, "{report:#}")?)
    }
}
