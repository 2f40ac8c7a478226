//! The bit-parallel engine's loops for sets of a few words, which stay in registers.

use std::array::from_fn;

use super::Bits;
use crate::finite::engine::{Code, Letters, Stop};
use crate::finite::sets::{Seen, has_bit};
use crate::finite::walker::Walker;

/// Add to `next` the targets that one shift reaches.
#[inline(always)]
fn shift_into<const WORDS: usize>(next: &mut [u64; WORDS], active: &[u64; WORDS], shift: i32, mask: &[u64; WORDS]) {
    let by = shift.unsigned_abs();
    match shift {
        // The bits that come round land on no target, so the mask removes them.
        _ if WORDS == 1 => next[0] |= active[0].rotate_left(shift as u32 % 64) & mask[0],
        0 => {
            for at in 0..WORDS {
                next[at] |= active[at] & mask[at];
            }
        }
        1.. => {
            let mut carry = 0;
            for at in 0..WORDS {
                next[at] |= (active[at] << by | carry) & mask[at];
                carry = active[at] >> (64 - by);
            }
        }
        _ => {
            let mut carry = 0;
            for at in (0..WORDS).rev() {
                next[at] |= (active[at] >> by | carry) & mask[at];
                carry = active[at] << (64 - by);
            }
        }
    }
}

/// Read until `step` leaves no node, or `visit`, which sees the set in front of each symbol, says to stop.
#[inline(always)]
fn read<C: Code, const WORDS: usize>(
    letters: Letters<'_, C>,
    mut active: [u64; WORDS],
    mut visit: impl FnMut(&[u64; WORDS], usize) -> bool,
    mut step: impl FnMut(&[u64; WORDS], usize) -> [u64; WORDS],
) -> ([u64; WORDS], usize, Stop) {
    for (at, code) in letters.codes.iter().enumerate() {
        let symbol = code.symbol(letters.map);
        if !visit(&active, symbol) {
            return (active, at, Stop::Stuck);
        }
        let next = step(&active, symbol);
        if next.iter().fold(0, |any, word| any | word) == 0 {
            return (active, at, Stop::Dead);
        }
        active = next;
    }
    (active, letters.len(), Stop::End)
}

/// The loop for chains, whose rules are all covered by a known number of shifts.
#[inline(never)]
fn read_regular<C: Code, const WORDS: usize, const SHIFTS: usize>(
    letters: Letters<'_, C>,
    start: [u64; WORDS],
    visit: impl FnMut(&[u64; WORDS], usize) -> bool,
    shifts: [i32; SHIFTS],
    masks: &[u64],
) -> ([u64; WORDS], usize, Stop) {
    let masks = masks.as_chunks::<WORDS>().0.as_chunks::<SHIFTS>().0;
    read(letters, start, visit, |active, symbol| {
        let (mut next, masks) = ([0; WORDS], &masks[symbol]);
        for number in 0..SHIFTS {
            shift_into(&mut next, active, shifts[number], &masks[number]);
        }
        next
    })
}

impl Bits<'_> {
    fn run_short<C: Code, const WORDS: usize>(
        &mut self,
        letters: Letters<'_, C>,
        visit: impl FnMut(&[u64; WORDS], usize) -> bool,
    ) -> (usize, Stop) {
        let (start, shifts) = (from_fn(|word| self.active[word + 1]), &self.table.shifts[..]);
        let (end, count, stop) = match (shifts, self.table.irregular == 0 && self.silent.is_empty()) {
            (&[first], true) => read_regular(letters, start, visit, [first], &self.masks),
            (&[first, second], true) => read_regular(letters, start, visit, [first, second], &self.masks),
            (_, is_regular) => read(letters, start, visit, |active, symbol| {
                let mut next = [0; WORDS];
                for (&shift, mask) in shifts
                    .iter()
                    .zip(&self.masks.as_chunks::<WORDS>().0[symbol * shifts.len()..])
                {
                    shift_into(&mut next, active, shift, mask);
                }
                if is_regular {
                    return next;
                }
                self.active[1..=WORDS].copy_from_slice(active);
                self.next[1..=WORDS].copy_from_slice(&next);
                self.follow_other_rules(symbol);
                from_fn(|word| self.next[word + 1])
            }),
        };
        self.active[1..=WORDS].copy_from_slice(&end);
        (count, stop)
    }

    pub(super) fn survey_short<C: Code, const WORDS: usize>(
        &mut self,
        letters: Letters<'_, C>,
        watch: bool,
        seen: &mut Seen,
    ) -> (usize, Stop) {
        let rows = if let Seen::Dense { rows, .. } = seen {
            rows.as_chunks_mut::<WORDS>().0
        } else {
            &mut []
        };
        let all_stuck = std::mem::take(&mut self.stuck);
        let stuck = if watch { all_stuck.as_chunks::<WORDS>().0 } else { &[] };
        let end = self.run_short::<C, WORDS>(letters, move |active, symbol| {
            if stuck
                .get(symbol)
                .is_some_and(|stuck| (0..WORDS).fold(0, |any, word| any | active[word] & stuck[word]) != 0)
            {
                return false;
            }
            // News is rare, and a store at every step would make the next load wait.
            let has_news =
                |row: &&mut [u64; WORDS]| (0..WORDS).fold(0, |any, word| any | active[word] & !row[word]) != 0;
            if let Some(row) = rows.get_mut(symbol).filter(has_news) {
                (0..WORDS).for_each(|word| row[word] |= active[word]);
            }
            true
        });
        self.stuck = all_stuck;
        end
    }

    pub(super) fn replay_short<C: Code, const WORDS: usize>(
        &mut self,
        letters: Letters<'_, C>,
        walker: &mut Walker<'_>,
        memory: usize,
    ) -> Result<(), usize> {
        let fitting = (memory / size_of::<[u64; WORDS]>()).max(1);
        if letters.len() > fitting {
            return Err(fitting);
        }
        let mut rows = vec![[0; WORDS]; letters.len() + 1];
        let mut slots = rows.iter_mut();
        self.run_short::<C, WORDS>(letters, move |active, _| {
            slots.next().map(|row| *row = *active).is_some()
        });
        rows[letters.len()].copy_from_slice(self.set());
        for (code, rows) in letters.codes.iter().zip(rows.windows(2)).rev() {
            walker.back(
                code.symbol(letters.map),
                |node| has_bit(&rows[0], node),
                |node| has_bit(&rows[1], node),
            );
        }
        Ok(())
    }
}
