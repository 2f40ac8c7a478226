//! Exact comparison of finite automata: bisimulation up to congruence, breadth-first.
//!
//! A pair of sets is skipped if it follows from pairs reached by words no longer than its own. Any word that told it
//! apart would tell one of those apart too, so the first difference found is a shortest. Within a length, small pairs
//! go first, because large ones tend to be their unions.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::congruence::Congruence;
use super::subsets::Subsets;
use super::{Comparison, Side};
use crate::{Machine, StateId, SymbolId, Word};

/// Two automata over the union of their alphabets.
pub(super) struct Pair<'m> {
    machines: [&'m Machine; 2],
    names: IndexSet<&'m str>,
    /// For each symbol of the union, its id in each machine.
    symbols: Vec<[Option<SymbolId>; 2]>,
    /// If set, the only state of the first machine that counts as final.
    pub first_final: Option<StateId>,
}

/// The sets that both machines are in after a word.
struct Candidate {
    sets: [Vec<StateId>; 2],
    /// The pair it came from, and the symbol read since.
    origin: Option<(usize, usize)>,
}

impl<'m> Pair<'m> {
    pub fn new(first: &'m Machine, second: &'m Machine) -> Self {
        let machines = [first, second];
        let mut names: IndexSet<&str> = machines
            .iter()
            .flat_map(|machine| machine.alphabet().map(|symbol| machine.symbol_name(symbol)))
            .collect();
        names.sort_unstable();
        let symbols = names
            .iter()
            .map(|name| machines.map(|machine| machine.symbol(name)))
            .collect();
        Pair {
            machines,
            names,
            symbols,
            first_final: None,
        }
    }

    fn accepts(&self, side: usize, set: &[StateId]) -> bool {
        match self.first_final.filter(|_| side == 0) {
            Some(only) => set.contains(&only),
            None => set.iter().any(|&state| self.machines[side].is_final(state)),
        }
    }

    /// Look for a shortest word that one side accepts and the other rejects: either side, or only the one given.
    /// `Equivalent` then means that there is none.
    pub fn search(&self, only: Option<Side>, budget: u64) -> Comparison {
        let mut subsets = self.machines.map(Subsets::new);
        let offset = self.machines[0].states().len() as u32;
        let mut known = Congruence::new(offset as usize + self.machines[1].states().len());
        let mut origins: Vec<Option<(usize, usize)>> = Vec::new();
        let mut level = vec![Candidate {
            sets: subsets.each_mut().map(Subsets::start),
            origin: None,
        }];
        // Ends because each kept pair makes the congruence coarser, and there are finitely many sets.
        for length in 0.. {
            for Candidate { sets, origin } in &level {
                let accepted_by = match (self.accepts(0, &sets[0]), self.accepts(1, &sets[1])) {
                    (true, false) => Side::First,
                    (false, true) => Side::Second,
                    _ => continue,
                };
                if only.is_none_or(|side| side == accepted_by) {
                    let steps: Vec<_> = std::iter::successors(*origin, |step| origins[step.0]).collect();
                    let word = Word::from_symbols(steps.iter().rev().map(|step| self.names[step.1]));
                    return Comparison::Different { word, accepted_by };
                }
            }
            level.sort_by_key(|candidate| candidate.sets[0].len() + candidate.sets[1].len());
            let (mut next, mut met) = (Vec::new(), FxHashSet::default());
            for Candidate { sets, origin } in level {
                let mut sides = [0, 1].map(|side| {
                    sets[side]
                        .iter()
                        .map(|state| state.0 + offset * side as u32)
                        .collect::<Vec<_>>()
                });
                // One language lies within another exactly when adding it changes nothing.
                if let Some(side) = only {
                    sides[side as usize] = sides.concat();
                }
                let pair = [&sides[0][..], &sides[1][..]];
                if !known.implies(pair) {
                    known.add(pair);
                    origins.push(origin);
                    for (symbol, ids) in self.symbols.iter().enumerate() {
                        let sets = [0, 1].map(|side| subsets[side].step(sets[side].iter().copied(), ids[side]));
                        if met.insert(sets.clone()) {
                            known.work += 64 + 8 * (sets[0].len() + sets[1].len()) as u64;
                            next.push(Candidate {
                                sets,
                                origin: Some((origins.len() - 1, symbol)),
                            });
                        }
                    }
                }
                if known.work + subsets[0].work + subsets[1].work > budget {
                    return Comparison::Undecided {
                        length: length + 1,
                        word: None,
                    };
                }
            }
            if next.is_empty() {
                break;
            }
            level = next;
        }
        Comparison::Equivalent
    }
}
