//! An accepting computation of a long word, in bounded memory.
//!
//! The forward pass leaves checkpoints. Going back, the sets between two checkpoints are computed again and kept
//! while the [`Traceback`] goes through them. A stretch whose sets do not fit gets checkpoints of its own. The
//! traceback sees only the sets, so the computation does not depend on the engine or the memory.

use super::checkpoints::{Checkpoint, Checkpoints, FIRST_SPACING};
use super::engine::{OnStuck, TooLong};
use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::scanner::Scanner;
use super::traceback::Traceback;
use crate::options::Options;

/// The longest stretch that is replayed in one piece.
const LONGEST_REPLAY: usize = 1 << 20;

/// Take a traceback from the end of an accepted word to the start state.
pub(super) fn trace_back<C: Code>(
    scanner: &mut Scanner<'_>,
    letters: Letters<'_, C>,
    checkpoints: Checkpoints,
    traceback: &mut Traceback<'_>,
    options: &Options,
) {
    let start = checkpoints.start().clone();
    let report = |position: usize| options.report((letters.len() - position) as u64, letters.len() as u64);
    replay_stretches(scanner, letters, checkpoints, traceback, options.cache_bytes, &report);
    traceback.finish(&start);
}

/// Go back over the stretches between checkpoints, telling `report` where each ends. The recursion ends because it
/// is only on stretches of at most half the length.
fn replay_stretches<C: Code>(
    scanner: &mut Scanner<'_>,
    letters: Letters<'_, C>,
    mut checkpoints: Checkpoints,
    traceback: &mut Traceback<'_>,
    memory: usize,
    report: &dyn Fn(usize),
) {
    while !traceback.has_overflowed()
        && let Some(Checkpoint { position, set }) = checkpoints.pop()
    {
        let stretch = letters.window(position, checkpoints.spacing());
        report(position + stretch.len());
        scanner.resume(&set);

        let spacing = if stretch.len() > LONGEST_REPLAY {
            FIRST_SPACING
        } else {
            match scanner.replay(stretch, traceback, memory) {
                Ok(()) => continue,
                Err(TooLong { fitting }) => (fitting.min(stretch.len()) / 2).max(1),
            }
        };
        let finer = subdivide(scanner, stretch, set, spacing, memory / 2);
        replay_stretches(scanner, stretch, finer, traceback, memory, &|_| {});
    }
}

/// Checkpoints within a stretch. The scanner stands in front of it, with the set `start`.
fn subdivide<C: Code>(
    scanner: &mut Scanner<'_>,
    stretch: Letters<'_, C>,
    start: NodeSet,
    spacing: usize,
    memory: usize,
) -> Checkpoints {
    let mut checkpoints = Checkpoints::new(start, spacing, memory);
    let mut at = 0;
    while checkpoints.next_position() < stretch.len() {
        let piece = stretch.slice(at..checkpoints.next_position());
        at += scanner.advance(piece, OnStuck::Continue).read;
        checkpoints.push(scanner.set().clone());
    }
    checkpoints
}
