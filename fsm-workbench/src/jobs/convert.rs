//! A machine in another file format.

use std::io::{self, Write};

use fsm_formats::Format;
use serde_json::json;

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::Input;
use crate::notice::Notice;
use crate::options::Options;
use crate::report::{JSON_VERSION, Report};
use crate::subject::Subject;
use crate::voice::Voice;

/// A converted machine. The text is the new file, and the notices say what had to change to fit its format.
#[derive(Debug)]
pub struct ConvertReport {
    format: Format,
    file: String,
    notices: Vec<Notice>,
}

/// Write a machine, with its tests and invariants where they fit, so that it accepts the same words in another format.
///
/// ```
/// use fsm_workbench::fsm_formats::Format;
/// use fsm_workbench::{Input, Options, Report, convert};
///
/// let options = Options::default();
/// let input = Input::read("a.rkt", b"(define M (make-ndfa '(S F) '(a) 'S '(F) '((S a F))))", &options)?;
/// assert!(convert(&input, Format::Fsm, &options)?.text().contains("S a -> F"));
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn convert(input: &Input, format: Format, options: &Options) -> Result<ConvertReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let subject = Subject::of(input, options, &mut notices)?;
    let extras = input.document().extras(&subject.definition);
    let written = fsm_formats::write(subject.machine(), format, &extras).map_err(|faults| input.fault(faults))?;
    for note in written.notes {
        notices.add(Notice::Note(note));
    }
    Ok(ConvertReport {
        format,
        file: written.text,
        notices: notices.take(),
    })
}

impl Report for ConvertReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, _voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(self.file.as_bytes())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        let report = json!({"version": JSON_VERSION, "format": self.format.extension(), "text": self.file});
        Ok(writeln!(out, "{report:#}")?)
    }
}
