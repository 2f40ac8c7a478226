//! An assignment's marks, in the forms that need more than the gradebook.

use std::io::{self, Write};

use fsm_render::gradebook::{Answer, Gradebook, Mistake};

use crate::error::Error;
use crate::jobs::grade::hangs_on_tapes;
use crate::meter::with_progress;
use crate::notice::Notice;
use crate::options::Options;
use crate::report::Report;
use crate::voice::Voice;

/// Each exercise's most common mistakes are drawn, up to this many.
const MOST_MISTAKES_DRAWN: usize = 200;

/// The marks of an assignment. The text is a table. The [`Gradebook`] has the marks as values, and their forms for
/// spreadsheets, students and platforms.
#[derive(Debug)]
pub struct AssignmentReport {
    pub(super) gradebook: Gradebook,
    /// For each exercise.
    pub(super) mistakes: Vec<Vec<Mistake>>,
    pub(super) options: Options,
    pub(super) notices: Vec<Notice>,
}

impl AssignmentReport {
    /// Who got what.
    pub fn gradebook(&self) -> &Gradebook {
        &self.gradebook
    }

    /// The teacher's page. With [`illustrate`](crate::Options::illustrate) it groups students by their mistake, and
    /// explains and draws each mistake once.
    pub fn html(&self) -> Result<String, Error> {
        let ranked = self.mistakes.iter().flat_map(|mistakes| mistakes.iter().enumerate());
        let ranked: Vec<(usize, &Mistake)> = ranked.collect();
        let drawings = with_progress(&self.options.front_end, &ranked, |&(rank, mistake)| {
            if rank < MOST_MISTAKES_DRAWN {
                self.gradebook.draw_mistake(mistake, &self.options.style)
            } else {
                String::new()
            }
        })?;
        Ok(self.gradebook.html(&self.mistakes.concat(), &drawings))
    }

    /// Make each student's feedback page and hand it to `save`, with a file name that is safe and unique. Pages come in
    /// any order and on any of the front end's threads, and none is kept. The result is what `save` gave for each.
    pub fn feedback<T: Send + Sync>(&self, save: impl Fn(&str, &str) -> T + Sync) -> Result<Vec<T>, Error> {
        let pages: Vec<_> = self
            .gradebook
            .students
            .iter()
            .zip(self.gradebook.feedback_names())
            .collect();
        with_progress(&self.options.front_end, &pages, |(student, name)| {
            save(name, &self.gradebook.feedback(student, &self.options.style))
        })
    }
}

impl Report for AssignmentReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, _voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(self.gradebook.table().as_bytes())?;
        let answers = self.gradebook.students.iter().flat_map(|student| &student.answers);
        if answers
            .filter_map(Answer::marked)
            .any(|marked| hangs_on_tapes(&marked.row))
        {
            writeln!(
                out,
                "An exercise's compare-tapes = true or false says whether tapes count."
            )?;
        }
        Ok(())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        Ok(out.write_all(self.gradebook.json().as_bytes())?)
    }
}
