//! The bit-parallel engine's loops for sets of a few words, which stay in registers.
//!
//! There is a loop for each length of set, kind of code, way of stepping and visitor: 96 in all. They are the largest
//! single part of the crate's compile time, so think twice before adding a parameter.

use super::long::Sets;
use super::masks::Masks;
use crate::finite::bitset::has_bit;
use crate::finite::engine::{OnStuck, Scanned, Stop, TooLong};
use crate::finite::letters::{Code, Letters};
use crate::finite::seen::Seen;
use crate::finite::traceback::Traceback;

/// Read as far as possible.
pub(super) fn run<C: Code, const WORDS: usize>(
    masks: &Masks<'_>,
    sets: &mut Sets,
    letters: Letters<'_, C>,
    on_stuck: OnStuck,
    seen: &mut Seen,
) -> Scanned {
    // Each has a row for every symbol, or none if it is not wanted.
    let (seen_rows, _) = match seen {
        Seen::Dense { rows, .. } => rows.as_chunks_mut::<WORDS>(),
        _ => Default::default(),
    };
    let (stuck_rows, _) = match on_stuck {
        OnStuck::Stop => masks.stuck.as_chunks::<WORDS>(),
        OnStuck::Continue => Default::default(),
    };

    scan::<C, WORDS>(masks, sets, letters, move |active, symbol| {
        if let Some(stuck) = stuck_rows.get(symbol)
            && intersects(active, stuck)
        {
            return false;
        }
        // A new node is rare, and a store at every step would make the next load wait.
        if let Some(seen) = seen_rows.get_mut(symbol)
            && !is_subset(active, seen)
        {
            for word in 0..WORDS {
                seen[word] |= active[word];
            }
        }
        true
    })
}

/// Read `letters`, keeping their sets in `memory` bytes, and trace back over them.
pub(super) fn replay<C: Code, const WORDS: usize>(
    masks: &Masks<'_>,
    sets: &mut Sets,
    letters: Letters<'_, C>,
    traceback: &mut Traceback<'_>,
    memory: usize,
) -> Result<(), TooLong> {
    let fitting = (memory / size_of::<[u64; WORDS]>()).max(1);
    if letters.len() > fitting {
        return Err(TooLong { fitting });
    }

    // The set in front of each symbol, and then the one after the last.
    let mut rows = vec![[0; WORDS]; letters.len() + 1];
    let mut free = rows.iter_mut();
    scan::<C, WORDS>(masks, sets, letters, move |active, _| {
        let Some(row) = free.next() else { return false };
        *row = *active;
        true
    });
    rows[letters.len()].copy_from_slice(sets.active());

    for (code, [before, after]) in letters.codes.iter().zip(rows.array_windows()).rev() {
        traceback.step_back(
            code.symbol(letters.map),
            |node| has_bit(before, node),
            |node| has_bit(after, node),
        );
    }
    Ok(())
}

/// Where a loop ended.
struct Reached<const WORDS: usize> {
    active: [u64; WORDS],
    scanned: Scanned,
}

/// Read with the best loop for the machine. `visit` sees the set in front of each symbol, and returns false to stop
/// there as stuck.
fn scan<C: Code, const WORDS: usize>(
    masks: &Masks<'_>,
    sets: &mut Sets,
    letters: Letters<'_, C>,
    visit: impl FnMut(&[u64; WORDS], usize) -> bool,
) -> Scanned {
    let start = *sets.active().first_chunk().expect("the sets have this length");
    let shifts = &masks.table.shifts[..];
    let shifts_suffice = masks.shifts_suffice();
    let (targets, _) = masks.shift_targets.as_chunks::<WORDS>();

    let reached = match *shifts {
        [only] if shifts_suffice => scan_chains(letters, start, visit, [only], targets),
        [first, second] if shifts_suffice => scan_chains(letters, start, visit, [first, second], targets),
        _ => scan_by(letters, start, visit, |active, symbol| {
            let mut next = [0; WORDS];
            for (&shift, mask) in shifts.iter().zip(&targets[symbol * shifts.len()..]) {
                shift_into(&mut next, active, shift, mask);
            }
            if shifts_suffice {
                next
            } else {
                sets.complete_step(masks, symbol, active, &next)
            }
        }),
    };
    sets.active_mut().copy_from_slice(&reached.active);
    reached.scanned
}

/// The loop for chains, whose rules are all covered by a known number of shifts.
#[inline(never)]
fn scan_chains<C: Code, const WORDS: usize, const SHIFTS: usize>(
    letters: Letters<'_, C>,
    start: [u64; WORDS],
    visit: impl FnMut(&[u64; WORDS], usize) -> bool,
    shifts: [i32; SHIFTS],
    targets: &[[u64; WORDS]],
) -> Reached<WORDS> {
    let (targets_by_symbol, _) = targets.as_chunks::<SHIFTS>();
    scan_by(letters, start, visit, |active, symbol| {
        let masks = &targets_by_symbol[symbol];
        let mut next = [0; WORDS];
        for number in 0..SHIFTS {
            shift_into(&mut next, active, shifts[number], &masks[number]);
        }
        next
    })
}

/// Read until `step` leaves no node or `visit` says to stop.
#[cfg_attr(not(debug_assertions), inline(always))]
fn scan_by<C: Code, const WORDS: usize>(
    letters: Letters<'_, C>,
    mut active: [u64; WORDS],
    mut visit: impl FnMut(&[u64; WORDS], usize) -> bool,
    mut step: impl FnMut(&[u64; WORDS], usize) -> [u64; WORDS],
) -> Reached<WORDS> {
    for (at, code) in letters.codes.iter().enumerate() {
        let symbol = code.symbol(letters.map);
        if !visit(&active, symbol) {
            let scanned = Stop::Stuck.after(at);
            return Reached { active, scanned };
        }
        let next = step(&active, symbol);
        if is_empty(&next) {
            let scanned = Stop::Dead.after(at);
            return Reached { active, scanned };
        }
        active = next;
    }
    let scanned = Stop::End.after(letters.len());
    Reached { active, scanned }
}

/// Add to `next` the targets that one shift reaches.
#[cfg_attr(not(debug_assertions), inline(always))]
fn shift_into<const WORDS: usize>(next: &mut [u64; WORDS], active: &[u64; WORDS], shift: i32, mask: &[u64; WORDS]) {
    let by = shift.unsigned_abs();
    match shift {
        // The bits that come round land on no target, so the mask removes them.
        _ if WORDS == 1 => next[0] |= active[0].rotate_left(shift as u32 % u64::BITS) & mask[0],
        0 => {
            for word in 0..WORDS {
                next[word] |= active[word] & mask[word];
            }
        }
        1.. => {
            let mut carry = 0;
            for word in 0..WORDS {
                next[word] |= (active[word] << by | carry) & mask[word];
                carry = active[word] >> (u64::BITS - by);
            }
        }
        _ => {
            let mut carry = 0;
            for word in (0..WORDS).rev() {
                next[word] |= (active[word] >> by | carry) & mask[word];
                carry = active[word] << (u64::BITS - by);
            }
        }
    }
}

// These three look at every word, so that each takes one branch and not one a word.

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_empty<const WORDS: usize>(set: &[u64; WORDS]) -> bool {
    set.iter().fold(0, |any, word| any | word) == 0
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn intersects<const WORDS: usize>(set: &[u64; WORDS], other: &[u64; WORDS]) -> bool {
    (0..WORDS).fold(0, |any, word| any | set[word] & other[word]) != 0
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn is_subset<const WORDS: usize>(set: &[u64; WORDS], other: &[u64; WORDS]) -> bool {
    (0..WORDS).fold(0, |any, word| any | set[word] & !other[word]) == 0
}
