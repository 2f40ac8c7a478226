//! What a construction made, as text, JSON, a file and a picture.

use std::io::{self, Write};

use fsm_core::Machine;
use fsm_core::construct::{Abbreviation, Construction, Made, Step};
use fsm_core::positions::Positions;
use fsm_formats::{Extras, Format, Written};
use fsm_render::Style;
use serde_json::{Value, json};

use super::{concise, work};
use crate::error::Error;
use crate::front_end::Notices;
use crate::jobs::info::diagram;
use crate::notice::Notice;
use crate::report::{JSON_VERSION, Report};
use crate::voice::Voice;

/// What messages call a machine that has no file yet.
const RESULT: &str = "the result";

/// The result of a construction. The text is a `.fsm` file, with any steps in front as comments. The picture is the
/// result's diagram.
#[derive(Debug)]
pub struct MakeReport {
    construction: Construction,
    made: Made,
    extras: Extras,
    /// The result as `.fsm`, without comments.
    definition: String,
    style: Style,
    notices: Vec<Notice>,
}

impl MakeReport {
    pub(super) fn new(
        construction: Construction,
        made: Made,
        extras: Extras,
        style: Style,
        mut notices: Notices,
    ) -> Result<MakeReport, Error> {
        let definition = match concise::text(&made.machine) {
            Some(text) => text,
            None => {
                let written = write(&made.machine, Format::Fsm, &extras)?;
                for note in written.notes {
                    notices.add(Notice::Note(note));
                }
                written.text
            }
        };
        Ok(MakeReport {
            construction,
            made,
            extras,
            definition,
            style,
            notices: notices.take(),
        })
    }

    /// The result.
    pub fn machine(&self) -> &Machine {
        &self.made.machine
    }

    /// The work, if [`Options::steps`](crate::Options::steps) asked for it.
    pub fn steps(&self) -> &[Step] {
        &self.made.steps
    }

    /// What the short names stand for, where long ones had to go.
    pub fn key(&self) -> &[Abbreviation] {
        &self.made.key
    }

    /// The result as a `.fsm` file, with the key as a comment and without the steps.
    pub fn file(&self) -> String {
        self.comment(&work::key_lines(self.key())) + &self.definition
    }

    /// The result as a `.fsm` file without comments.
    pub(crate) fn definition(&self) -> &str {
        &self.definition
    }

    /// The result in any format, with notes on what had to change to fit it.
    pub fn written_as(&self, format: Format) -> Result<Written, Error> {
        write(self.machine(), format, &self.extras)
    }

    /// The steps and the key as plain text, to show beside a file or a picture.
    pub fn work(&self) -> String {
        let lines = [work::step_lines(self.steps()), work::key_lines(self.key())].concat();
        lines.join("\n")
    }

    fn comment(&self, lines: &[String]) -> String {
        // Where # is a symbol, a comment after it could be taken for a rule.
        let is_exact_notation = self.definition.starts_with("version: 1");
        let has_hash = self.machine().symbol("#").is_some();
        let mark = if has_hash && !is_exact_notation { "//" } else { "#" };
        let commented = lines.iter().map(|line| match line.as_str() {
            "" => "\n".to_owned(),
            _ => format!("{mark} {line}\n"),
        });
        commented.collect()
    }
}

impl Report for MakeReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, _voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(self.comment(&work::step_lines(self.steps())).as_bytes())?;
        out.write_all(self.file().as_bytes())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        let entry = |entry: &Abbreviation| json!({"name": entry.name, "meaning": entry.meaning});
        let report = json!({
            "version": JSON_VERSION,
            "construction": self.construction.keyword(),
            "text": self.file(),
            "key": Vec::from_iter(self.key().iter().map(entry)),
            "steps": Vec::from_iter(self.steps().iter().map(step_json)),
        });
        Ok(writeln!(out, "{report:#}")?)
    }

    fn picture(&self, format: fsm_render::Format) -> Result<Vec<u8>, Error> {
        diagram(self.machine(), &Positions::default(), format, &self.style)
    }
}

fn write(machine: &Machine, format: Format, extras: &Extras) -> Result<Written, Error> {
    fsm_formats::write(machine, format, extras).map_err(|faults| Error::in_file(RESULT, faults))
}

fn step_json(step: &Step) -> Value {
    json!({
        "title": step.title,
        "columns": step.columns,
        "rows": step.rows,
        "lines": step.lines,
        "left_out": step.left_out,
    })
}
