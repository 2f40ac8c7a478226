//! What follows from known pairs of equivalent sets of states, by union and transitivity.
//!
//! A pair gives two implications: a set that includes one side may be widened by the other. Two sets are congruent if
//! each widens to include the other (Bonchi and Pous, *Checking NFA equivalence with bisimulations up to
//! congruence*). Widening counts what each implication still lacks, so it is linear in the implications it touches.

use std::ops::Range;

// Costs, in the unit of `Limits::work`. Storing is charged well above its time, so that the budget bounds memory too.
const STORED_SIDE_COST: u64 = 64;
const STORED_STATE_COST: u64 = 16;

/// Known pairs of equivalent sets. Each call of `widens_to` is a *round*, and what it marks carries the round's number,
/// so that nothing has to be cleared between rounds.
pub(super) struct Congruence {
    /// The sides of all pairs, end to end.
    states: Vec<u32>,
    /// Each side's place in `states`. Pair `n` has the sides `2n` and `2n + 1`.
    sides: Vec<Range<usize>>,
    /// For each state, the sides that hold it.
    holders: Vec<Vec<u32>>,
    /// The sides that are empty, and so included in every set.
    empty_sides: Vec<u32>,
    /// One for each side.
    tallies: Vec<Tally>,
    /// For each state, the last round in which it was present.
    present_in: Vec<u64>,
    round: u64,
    work: u64,
}

/// How many of a side's states were present in the round that last touched it.
#[derive(Default)]
struct Tally {
    round: u64,
    present: usize,
}

impl Tally {
    /// Count one more state as present in this round, and return how many are.
    #[inline]
    fn count(&mut self, round: u64) -> usize {
        self.present = if self.round == round { self.present + 1 } else { 1 };
        self.round = round;
        self.present
    }
}

impl Congruence {
    /// No pairs yet, over the states from 0 up to `states`.
    pub fn new(states: usize) -> Self {
        Congruence {
            states: Vec::new(),
            sides: Vec::new(),
            holders: vec![Vec::new(); states],
            empty_sides: Vec::new(),
            tallies: Vec::new(),
            present_in: vec![0; states],
            round: 0,
            work: 0,
        }
    }

    /// The cost of all calls so far.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// Take two sets to be equivalent from now on.
    pub fn add(&mut self, left: &[u32], right: &[u32]) {
        self.add_side(left);
        self.add_side(right);
    }

    fn add_side(&mut self, side: &[u32]) {
        let number = self.sides.len() as u32;
        let start = self.states.len();
        self.states.extend(side);
        self.sides.push(start..self.states.len());
        self.tallies.push(Tally::default());

        for &state in side {
            self.holders[state as usize].push(number);
        }
        if side.is_empty() {
            self.empty_sides.push(number);
        }
        self.work += STORED_SIDE_COST + STORED_STATE_COST * side.len() as u64;
    }

    /// Whether the known pairs make two sets equivalent.
    pub fn implies(&mut self, left: &[u32], right: &[u32]) -> bool {
        self.widens_to(left, right) && self.widens_to(right, left)
    }

    /// Whether `set`, widened as far as it goes, includes `goal`.
    fn widens_to(&mut self, set: &[u32], goal: &[u32]) -> bool {
        self.round += 1;
        let mut pending = set.to_vec();
        for &side in &self.empty_sides {
            pending.extend(self.opposite(side));
        }

        // Ends because each state is handled once, and each side is completed once.
        while let Some(state) = pending.pop() {
            self.work += 1;
            if std::mem::replace(&mut self.present_in[state as usize], self.round) == self.round {
                continue;
            }

            let holders = &self.holders[state as usize];
            self.work += holders.len() as u64;
            for &side in holders {
                let present = self.tallies[side as usize].count(self.round);
                if present == self.sides[side as usize].len() {
                    pending.extend(self.opposite(side));
                }
            }
        }
        goal.iter().all(|&state| self.present_in[state as usize] == self.round)
    }

    /// The states of the other side of a pair.
    #[inline]
    fn opposite(&self, side: u32) -> &[u32] {
        let other = side as usize ^ 1;
        &self.states[self.sides[other].clone()]
    }
}

#[cfg(test)]
mod tests {
    use super::Congruence;

    #[test]
    fn equivalence_is_transitive() {
        let mut known = Congruence::new(3);
        known.add(&[0], &[1]);
        assert!(!known.implies(&[0], &[2]));
        known.add(&[1], &[2]);
        assert!(known.implies(&[0], &[2]));
    }

    #[test]
    fn unions_of_equivalent_sets_are_equivalent() {
        let mut known = Congruence::new(4);
        known.add(&[0], &[1]);
        known.add(&[2], &[3]);
        assert!(known.implies(&[0, 2], &[1, 3]));
        assert!(!known.implies(&[0, 2], &[1]));
    }

    #[test]
    fn a_set_equivalent_to_the_empty_one_adds_nothing() {
        let mut known = Congruence::new(2);
        known.add(&[], &[1]);
        assert!(known.implies(&[0], &[0, 1]));
    }
}
