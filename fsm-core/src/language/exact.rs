//! Exact comparison of finite automata: bisimulation up to congruence, breadth-first.
//!
//! A pair of sets is skipped if it follows from pairs reached by words no longer than its own. Any word that told it
//! apart would tell one of those apart too, so the first difference found is a shortest. Within a length, small pairs
//! go first, because large ones tend to be their unions.

use rustc_hash::FxHashSet;

use super::congruence::Congruence;
use super::outcome::{Comparison, Side};
use super::question::Wanted;
use super::subsets::Subsets;
use crate::{Machine, StateId, SymbolId, Word};

// What keeping a candidate costs, in the unit of `Limits::work`.
const CANDIDATE_COST: u64 = 64;
const CANDIDATE_STATE_COST: u64 = 8;

/// Two automata over the union of their alphabets.
pub(super) struct Pair<'m> {
    first: &'m Machine,
    second: &'m Machine,
    /// Sorted by name.
    symbols: Vec<JointSymbol<'m>>,
    /// If set, the only state of the first machine that counts as final.
    first_final: Option<StateId>,
}

/// A symbol of either alphabet, with its id in each machine that has it.
struct JointSymbol<'m> {
    name: &'m str,
    in_first: Option<SymbolId>,
    in_second: Option<SymbolId>,
}

impl<'m> Pair<'m> {
    pub fn new(first: &'m Machine, second: &'m Machine) -> Self {
        let mut names: Vec<&str> = first.alphabet.iter().chain(second.alphabet.iter()).collect();
        names.sort_unstable();
        names.dedup();

        let symbols = names
            .into_iter()
            .map(|name| JointSymbol {
                name,
                in_first: first.symbol(name),
                in_second: second.symbol(name),
            })
            .collect();
        Pair {
            first,
            second,
            symbols,
            first_final: None,
        }
    }

    /// Look only at words that are made of these symbols.
    pub fn over(mut self, is_wanted: impl Fn(&str) -> bool) -> Self {
        self.symbols.retain(|symbol| is_wanted(symbol.name));
        self
    }

    /// Treat this as the first machine's only final state.
    pub fn with_first_final(mut self, state: StateId) -> Self {
        self.first_final = Some(state);
        self
    }

    /// Look for a shortest of the wanted words. `Equivalent` means that there is none.
    pub fn search(&self, wanted: Wanted, budget: u64) -> Comparison {
        let mut search = Search::new(self, wanted);
        let mut level = vec![search.start()];
        // The length of the words that lead to `level`.
        let mut length = 0;

        // Ends because each kept pair makes the congruence coarser, and there are finitely many sets.
        while !level.is_empty() {
            if let Some(difference) = search.difference_in(&level) {
                return difference;
            }

            length += 1;
            level.sort_by_key(|candidate| candidate.sets.size());
            let mut next = NextLevel::default();
            for candidate in level {
                search.expand(candidate, &mut next);
                if search.work() > budget {
                    return Comparison::Undecided { length, word: None };
                }
            }
            level = next.candidates;
        }
        Comparison::Equivalent
    }

    /// The side that alone accepts the words that lead to these sets.
    fn alone_accepting(&self, sets: &Sets) -> Option<Side> {
        let first_accepts = match self.first_final {
            Some(only_final) => sets.first.contains(&only_final),
            None => sets.first.iter().any(|&state| self.first.is_final(state)),
        };
        let second_accepts = sets.second.iter().any(|&state| self.second.is_final(state));
        Side::alone_accepting(first_accepts, second_accepts)
    }
}

/// The states that each machine is in after a word.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Sets {
    first: Vec<StateId>,
    second: Vec<StateId>,
}

impl Sets {
    fn size(&self) -> usize {
        self.first.len() + self.second.len()
    }
}

/// A pair of sets that has been reached, and is still to be kept or skipped.
struct Candidate {
    sets: Sets,
    /// `None` for the start.
    origin: Option<Origin>,
}

/// The last step on the way to a pair of sets.
#[derive(Clone, Copy)]
struct Origin {
    /// The kept pair that it came from, as an index into [`Search::origins`].
    parent: usize,
    /// The symbol read since, as an index into [`Pair::symbols`].
    symbol: usize,
}

/// The candidates for the next length, each once.
#[derive(Default)]
struct NextLevel {
    candidates: Vec<Candidate>,
    met: FxHashSet<Sets>,
}

/// What one search has learnt so far.
struct Search<'p> {
    pair: &'p Pair<'p>,
    wanted: Wanted,
    first_subsets: Subsets<'p>,
    second_subsets: Subsets<'p>,
    /// The kept pairs. Here the second machine's states are numbered after the first's.
    known: Congruence,
    /// One for each kept pair.
    origins: Vec<Option<Origin>>,
    cost_of_candidates: u64,
}

impl<'p> Search<'p> {
    fn new(pair: &'p Pair<'p>, wanted: Wanted) -> Self {
        Search {
            pair,
            wanted,
            first_subsets: Subsets::new(pair.first),
            second_subsets: Subsets::new(pair.second),
            known: Congruence::new(pair.first.states().len() + pair.second.states().len()),
            origins: Vec::new(),
            cost_of_candidates: 0,
        }
    }

    fn start(&mut self) -> Candidate {
        let sets = Sets {
            first: self.first_subsets.start(),
            second: self.second_subsets.start(),
        };
        Candidate { sets, origin: None }
    }

    fn work(&self) -> u64 {
        self.known.work() + self.cost_of_candidates + self.first_subsets.work() + self.second_subsets.work()
    }

    fn difference_in(&self, level: &[Candidate]) -> Option<Comparison> {
        for candidate in level {
            if let Some(accepted_by) = self.pair.alone_accepting(&candidate.sets)
                && self.wanted.includes(accepted_by)
            {
                let word = self.word_leading_to(candidate);
                return Some(Comparison::Different { word, accepted_by });
            }
        }
        None
    }

    fn word_leading_to(&self, candidate: &Candidate) -> Word<'static> {
        let mut backwards = Vec::new();
        let mut origin = candidate.origin;
        while let Some(step) = origin {
            backwards.push(self.pair.symbols[step.symbol].name);
            origin = self.origins[step.parent];
        }
        Word::from_symbols(backwards.iter().rev())
    }

    /// Keep a candidate and add its successors to the next level, unless it follows from the known pairs.
    fn expand(&mut self, candidate: Candidate, next: &mut NextLevel) {
        if !self.assume(&candidate.sets) {
            return;
        }
        let parent = self.origins.len();
        self.origins.push(candidate.origin);

        for (symbol, joint) in self.pair.symbols.iter().enumerate() {
            let sets = Sets {
                first: self.first_subsets.step(&candidate.sets.first, joint.in_first),
                second: self.second_subsets.step(&candidate.sets.second, joint.in_second),
            };
            if next.met.insert(sets.clone()) {
                self.cost_of_candidates += CANDIDATE_COST + CANDIDATE_STATE_COST * sets.size() as u64;
                let origin = Some(Origin { parent, symbol });
                next.candidates.push(Candidate { sets, origin });
            }
        }
    }

    /// Take it that no wanted word tells these sets apart. Returns whether that was not yet known.
    fn assume(&mut self, sets: &Sets) -> bool {
        let offset = self.pair.first.states().len() as u32;
        let mut left: Vec<u32> = sets.first.iter().map(|&StateId(number)| number).collect();
        let mut right: Vec<u32> = sets.second.iter().map(|&StateId(number)| offset + number).collect();

        // One language lies within another exactly when adding it changes nothing.
        match self.wanted {
            Wanted::AnyDifference => {}
            Wanted::AcceptedOnlyBy(Side::First) => left = [&left[..], &right[..]].concat(),
            Wanted::AcceptedOnlyBy(Side::Second) => right = [&left[..], &right[..]].concat(),
        }

        let is_new = !self.known.implies(&left, &right);
        if is_new {
            self.known.add(&left, &right);
        }
        is_new
    }
}
