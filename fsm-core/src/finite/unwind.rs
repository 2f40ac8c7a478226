//! An accepting computation of a long word, in bounded memory.
//!
//! The forward pass leaves checkpoints. Going back, the sets between two checkpoints are computed again and kept
//! while the [`Walker`] picks its way through them. A stretch whose sets do not fit gets checkpoints of its own. The
//! walker sees only the sets, so the computation does not depend on the engine or the memory.

use super::Scanner;
use super::engine::{Code, Direct, Letters};
use super::sets::NodeSet;
use super::walker::Walker;
use crate::Options;

/// The symbols between two checkpoints, until memory forces them apart.
pub(super) const SPACING: usize = 1 << 14;
/// The longest stretch that is replayed in one piece.
const LONGEST_REPLAY: usize = 1 << 20;

/// The active sets at every multiple of a spacing, which doubles whenever they outgrow their memory.
pub(super) struct Checkpoints {
    sets: Vec<NodeSet>,
    spacing: usize,
    bytes: usize,
    limit: usize,
}

impl Checkpoints {
    pub fn new(start: NodeSet, spacing: usize, limit: usize) -> Self {
        Checkpoints {
            bytes: start.bytes(),
            sets: vec![start],
            spacing,
            limit,
        }
    }

    /// The position of the next one.
    pub fn due(&self) -> usize {
        self.sets.len() * self.spacing
    }

    pub fn push(&mut self, set: NodeSet) {
        self.bytes += set.bytes();
        self.sets.push(set);
        // Three are left at least, so that every stretch is shorter than the whole.
        if self.bytes > self.limit && self.sets.len() > 4 {
            self.sets = std::mem::take(&mut self.sets).into_iter().step_by(2).collect();
            self.spacing *= 2;
            self.bytes = self.sets.iter().map(NodeSet::bytes).sum();
        }
    }
}

/// Walk from the end of an accepted word back to the start state.
pub(super) fn unwind<C: Code>(
    scanner: &mut Scanner<'_>,
    letters: Letters<'_, C>,
    checkpoints: Checkpoints,
    walker: &mut Walker<'_>,
    options: &Options,
) {
    let start = checkpoints.sets[0].clone();
    let report = |left: usize| options.report((letters.len() - left) as u64, letters.len() as u64);
    unwind_stretches(scanner, letters, checkpoints, walker, &report);
    walker.finish(|node| start.contains(node));
}

/// Recurses only on stretches of at most half the length.
fn unwind_stretches<C: Code>(
    scanner: &mut Scanner<'_>,
    letters: Letters<'_, C>,
    checkpoints: Checkpoints,
    walker: &mut Walker<'_>,
    report: &dyn Fn(usize),
) {
    let Checkpoints {
        mut sets,
        spacing,
        limit,
        ..
    } = checkpoints;
    while let Some(set) = sets.pop().filter(|_| !walker.has_overflowed()) {
        let first = sets.len() * spacing;
        let stretch = letters.slice(first..letters.len().min(first + spacing));
        report(first + stretch.len());
        scanner.resume(&set);
        let outcome = if stretch.len() <= LONGEST_REPLAY {
            scanner.unwind(stretch, walker, limit)
        } else {
            Err(2 * SPACING)
        };
        let Err(fitting) = outcome else { continue };
        let mut finer = Checkpoints::new(set, (fitting.min(stretch.len()) / 2).max(1), limit / 2);
        let mut at = 0;
        while finer.due() < stretch.len() {
            at += scanner.advance(stretch.slice(at..finer.due()), false).0;
            finer.push(scanner.set().clone());
        }
        finer.limit = limit;
        unwind_stretches(scanner, stretch, finer, walker, &|_| {});
    }
}

/// Compute and keep every set along `letters`, then walk back through them. One symbol always fits.
pub(super) fn replay<E: Direct, C: Code>(
    engine: &mut E,
    letters: Letters<'_, C>,
    walker: &mut Walker<'_>,
    memory: usize,
) -> Result<(), usize> {
    let (mut rows, mut ends) = (Vec::new(), Vec::with_capacity(letters.len() + 2));
    engine.remember(&mut rows);
    ends.extend([0, rows.len()]);
    for at in 0..letters.len() {
        if at > 0 && size_of_val(&rows[..]) > memory {
            return Err(at);
        }
        engine.step(letters.at(at));
        engine.remember(&mut rows);
        ends.push(rows.len());
    }
    for (at, ends) in ends.windows(3).enumerate().rev() {
        let (before, after) = (&rows[ends[0]..ends[1]], &rows[ends[1]..ends[2]]);
        walker.back(
            letters.at(at),
            |node| E::holds(before, node),
            |node| E::holds(after, node),
        );
    }
    Ok(())
}
