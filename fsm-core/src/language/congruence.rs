//! What follows from known pairs of equivalent sets of states, by union and transitivity.
//!
//! A pair gives two implications: a set that includes one side may be widened by the other. Two sets are congruent if
//! each widens to include the other (Bonchi and Pous, *Checking NFA equivalence with bisimulations up to
//! congruence*). Widening counts what each implication still lacks, so it is linear in the implications it touches.

use std::ops::Range;

pub(super) struct Congruence {
    /// The sides of all pairs, end to end.
    states: Vec<u32>,
    /// Implication `i` leads from side `i` to side `i ^ 1`.
    sides: Vec<Range<usize>>,
    /// For each state, the sides that hold it.
    holders: Vec<Vec<u32>>,
    /// The sides that are empty, and so included in every set.
    empty_sides: Vec<u32>,
    /// For each side, the round in which it was last touched and how many of its states were present then.
    progress: Vec<(u64, usize)>,
    /// For each state, the last round in which it was present.
    present: Vec<u64>,
    round: u64,
    pub work: u64,
}

impl Congruence {
    pub fn new(states: usize) -> Self {
        Congruence {
            states: Vec::new(),
            sides: Vec::new(),
            holders: vec![Vec::new(); states],
            empty_sides: Vec::new(),
            progress: Vec::new(),
            present: vec![0; states],
            round: 0,
            work: 0,
        }
    }

    pub fn add(&mut self, pair: [&[u32]; 2]) {
        for side in pair {
            let number = self.sides.len() as u32;
            self.sides.push(self.states.len()..self.states.len() + side.len());
            self.progress.push((0, 0));
            self.states.extend(side);
            side.iter().for_each(|&state| self.holders[state as usize].push(number));
            if side.is_empty() {
                self.empty_sides.push(number);
            }
            // Charged well above its time, so that the budget bounds memory too.
            self.work += 16 * side.len() as u64 + 64;
        }
    }

    pub fn implies(&mut self, [left, right]: [&[u32]; 2]) -> bool {
        self.widens_to(left, right) && self.widens_to(right, left)
    }

    fn widens_to(&mut self, set: &[u32], goal: &[u32]) -> bool {
        self.round += 1;
        let mut pending = set.to_vec();
        for &side in &self.empty_sides {
            pending.extend(&self.states[self.sides[side as usize ^ 1].clone()]);
        }
        // Ends because each state is handled once, and each side is completed once.
        while let Some(state) = pending.pop() {
            self.work += 1;
            if std::mem::replace(&mut self.present[state as usize], self.round) == self.round {
                continue;
            }
            self.work += self.holders[state as usize].len() as u64;
            for &side in &self.holders[state as usize] {
                let progress = &mut self.progress[side as usize];
                *progress = (self.round, if progress.0 == self.round { progress.1 + 1 } else { 1 });
                if progress.1 == self.sides[side as usize].len() {
                    pending.extend(&self.states[self.sides[side as usize ^ 1].clone()]);
                }
            }
        }
        goal.iter().all(|&state| self.present[state as usize] == self.round)
    }
}
