//! A class's marks as text, JSON, a spreadsheet and a page.

use std::io::{self, Write};

use fsm_core::language::{Alphabet, Caveat};
use fsm_render::Row;

use crate::error::Error;
use crate::notice::Notice;
use crate::report::Report;
use crate::voice::{Advice, Voice};

/// The marks of a class. The text is a table, and there are a spreadsheet and a page too.
#[derive(Debug)]
pub struct GradeReport {
    sheet: fsm_render::Report,
    notices: Vec<Notice>,
}

impl GradeReport {
    /// The sheet keeps the warnings, since every grade rests on them and it may be read without the notices.
    pub(super) fn new(sheet: fsm_render::Report, notices: Vec<Notice>) -> Self {
        GradeReport {
            sheet: sheet.with_warnings(notices.iter().flat_map(Notice::warnings).collect()),
            notices,
        }
    }

    /// A row for each submission, in the order that they were given.
    pub fn rows(&self) -> &[Row] {
        self.sheet.rows()
    }

    /// The symbols that words were made of.
    pub fn alphabet(&self) -> &Alphabet {
        self.sheet.alphabet().expect("grade gives every sheet its alphabet")
    }

    /// The totals in one line.
    pub fn summary(&self) -> String {
        self.sheet.summary()
    }

    /// CSV that is safe to open in a spreadsheet.
    pub fn csv(&self) -> String {
        self.sheet.csv()
    }

    /// A page with the table and, with [`illustrate`](crate::Options::illustrate), each counterexample's explanation
    /// and graph.
    pub fn html(&self) -> String {
        self.sheet.html()
    }
}

impl Report for GradeReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(self.sheet.table().as_bytes())?;
        let hangs_on_a_symbol = |row: &Row| {
            row.mark
                .as_ref()
                .is_ok_and(|mark| mark.caveat == Some(Caveat::DoubtfulSymbol))
        };
        if self.alphabet().doubtful().len() > 0 || self.rows().iter().any(hangs_on_a_symbol) {
            writeln!(out, "{}", voice.advise(Advice::GiveAlphabet))?;
        }
        if self.rows().iter().any(hangs_on_tapes) {
            writeln!(out, "{}", voice.advise(Advice::SayWhetherTapesCount))?;
        }
        Ok(())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        Ok(out.write_all(self.sheet.json().as_bytes())?)
    }
}

pub(crate) fn hangs_on_tapes(row: &Row) -> bool {
    row.mark.as_ref().is_ok_and(|mark| mark.doubtful_tape.is_some())
}
