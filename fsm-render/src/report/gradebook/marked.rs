//! The result for one file, which all students who handed it in share.

use std::sync::Arc;

use fsm_core::language::{Grade, Rubric};
use fsm_core::positions::Positions;
use fsm_core::{Machine, Options};

use crate::report::Row;
use crate::report::figure::{Figure, Specimen, run_options};
use crate::style::{Format, Style};

/// The result for one file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Marked {
    /// Its mark and warnings. The row has no name.
    pub row: Row,
    /// What the exercise asks for and this is not, such as a DFA.
    pub unmet: Option<String>,
    /// For a wrong answer to an exercise with partial credit.
    pub credit: Option<Credit>,
    /// A wrong answer, unless it is too large to keep.
    #[doc(hidden)]
    pub exhibit: Option<Exhibit>,
}

/// Partial credit, and what it rests on.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Credit {
    /// The part of the points that is earned, from 0 to less than 1.
    pub share: f64,
    /// How much better its verdicts are than those of accepting everything or nothing, from 0 to 1.
    pub closeness: f64,
    /// The length up to which verdicts were counted.
    pub counted_up_to: usize,
    /// One change that makes it right. Students are told only that there is one.
    pub mend: Option<String>,
}

/// A wrong answer that is kept, so that it is drawn only if a page asks for it.
#[derive(Clone, Debug)]
pub struct Exhibit {
    /// The answer.
    pub machine: Arc<Machine>,
    positions: Positions,
    run: Options,
}

impl Exhibit {
    /// An answer that the rubric has marked.
    pub fn new(machine: Arc<Machine>, positions: Positions, rubric: &Rubric<'_>) -> Exhibit {
        Exhibit {
            machine,
            positions,
            run: run_options(rubric),
        }
    }
}

impl Marked {
    /// A result that has only its row.
    pub fn new(row: Row) -> Marked {
        Marked {
            row,
            unmet: None,
            credit: None,
            exhibit: None,
        }
    }

    /// `None` if the file is unreadable.
    pub fn grade(&self) -> Option<Grade> {
        self.row.mark.as_ref().ok().map(|mark| mark.grade)
    }

    pub(super) fn figures(&self, format: Format, style: &Style) -> Vec<Figure> {
        let (Ok(mark), Some(exhibit)) = (&self.row.mark, &self.exhibit) else {
            return Vec::new();
        };
        let specimen = Specimen {
            machine: &exhibit.machine,
            positions: &exhibit.positions,
            run: &exhibit.run,
        };
        specimen.figures(mark, format, style)
    }
}
