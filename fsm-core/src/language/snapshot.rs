//! The view of a configuration that an invariant's predicate is given.

use crate::{Configuration, Stepper, Tape};

/// A configuration by names, as an invariant sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot<'a> {
    /// The symbols read so far.
    pub consumed: Vec<&'a str>,
    /// The stack, top first.
    pub stack: Vec<&'a str>,
    /// Each tape's cells, from the leftmost in use, with the head's index among them.
    pub tapes: Vec<(Vec<&'a str>, usize)>,
}

impl<'a> Snapshot<'a> {
    pub(super) fn new(stepper: &Stepper<'a>, at: &Configuration) -> Self {
        let mut tapes = Vec::new();
        for (number, tape) in at.tapes().iter().enumerate() {
            // Blanks that came with the word stay part of the tape.
            let given_cells = if number == 0 { stepper.word().len() } else { 0 };
            tapes.push(cells_and_head(stepper, tape, given_cells));
        }

        let machine = stepper.machine();
        Snapshot {
            consumed: stepper.word().symbols().take(at.consumed()).collect(),
            stack: at.stack().map(|symbol| machine.stack_symbol_name(symbol)).collect(),
            tapes,
        }
    }
}

/// One entry of [`Snapshot::tapes`], which takes in at least the first `given_cells` cells.
fn cells_and_head<'a>(stepper: &Stepper<'a>, tape: &Tape, given_cells: usize) -> (Vec<&'a str>, usize) {
    let span = tape.span();
    let end = span.end.max(given_cells as isize);
    let cells = (span.start..end).map(|cell| stepper.name(tape.get(cell))).collect();
    let head = (tape.head() - span.start) as usize;
    (cells, head)
}
