//! Trying all short words, where no proof is possible.

use super::{Comparison, Limits, Side, tape_for};
use crate::{Kind, Machine, Move, Options, Read, Runner, Verdict, Word};

const DEFAULT_WORDS: usize = 2_000;
const DEFAULT_LONGEST: usize = 16;
/// What a word costs besides its runs.
const WORD_COST: u64 = 100;

/// The symbols that a machine's words are made of. For a Turing machine: not the blank, the left-end marker, or a
/// symbol that its own rules bring onto the tape, unless it can also be read before anything is written.
pub fn input_symbols(machine: &Machine) -> Vec<&str> {
    let mut is_input = vec![true; machine.alphabet().len()];
    if machine.kind() == Kind::Turing {
        let brought = machine.rules().flat_map(|rule| rule.tapes().first());
        for symbol in brought.filter_map(|action| action.write.filter(|&symbol| action.read != Read::Symbol(symbol))) {
            is_input[symbol.index()] = false;
        }
        // A symbol read before anything is written can only have come with the word.
        let mut pending = vec![machine.start()];
        let mut untouched = vec![false; machine.states().len()];
        while let Some(state) = pending.pop() {
            if std::mem::replace(&mut untouched[state.index()], true) {
                continue;
            }
            for rule in machine.rules_from(state).iter().map(|&rule| machine.rule(rule)) {
                let action = rule.tapes()[0];
                let Read::Symbol(read) = action.read else { continue };
                is_input[read.index()] = true;
                if action.step == Move::Right && action.write.is_none_or(|written| written == read) {
                    pending.push(rule.to());
                }
            }
        }
        [machine.blank(), machine.left_marker()]
            .into_iter()
            .flatten()
            .for_each(|symbol| is_input[symbol.index()] = false);
    }
    machine
        .alphabet()
        .filter(|symbol| is_input[symbol.index()])
        .map(|symbol| machine.symbol_name(symbol))
        .collect()
}

/// The longest length at which there are still few words.
pub(super) fn default_length(symbols: usize) -> usize {
    let words = |length: usize| {
        (0..=length as u32)
            .map(|power| symbols.saturating_pow(power))
            .fold(0, usize::saturating_add)
    };
    (1..=DEFAULT_LONGEST)
        .take_while(|&length| words(length) <= DEFAULT_WORDS)
        .last()
        .unwrap_or(1)
}

/// All words up to a length, shortest first, then in the order of `symbols`.
pub(super) fn words<'s>(symbols: &'s [&'s str], longest: usize) -> impl Iterator<Item = Word<'static>> {
    let successor = move |digits: &Vec<usize>| {
        let mut digits = digits.clone();
        match digits.iter().rposition(|&digit| digit + 1 < symbols.len()) {
            Some(place) => {
                digits[place] += 1;
                digits[place + 1..].fill(0);
            }
            None if digits.len() == longest || symbols.is_empty() => return None,
            None => digits = vec![0; digits.len() + 1],
        }
        Some(digits)
    };
    std::iter::successors(Some(Vec::new()), successor)
        .map(|digits| Word::from_symbols(digits.iter().map(|&digit| symbols[digit])))
}

pub(super) struct Differences {
    /// A shortest word that only the first machine accepts, and one that only the second does.
    pub words: [Option<Word<'static>>; 2],
    /// The result if there is neither.
    pub otherwise: Comparison,
}

impl Differences {
    pub fn earliest(&self) -> Option<Comparison> {
        let found = self
            .words
            .iter()
            .zip([Side::First, Side::Second])
            .filter_map(|(word, side)| Some((word.clone()?, side)));
        found
            .min_by_key(|found| found.0.len())
            .map(|(word, accepted_by)| Comparison::Different { word, accepted_by })
    }
}

/// Run both machines on all short words, until the first difference or, with `both_ways`, one in each direction.
pub(super) fn differences(first: &Machine, second: &Machine, limits: &Limits, both_ways: bool) -> Differences {
    let mut symbols = [input_symbols(first), input_symbols(second)].concat();
    symbols.sort_unstable();
    symbols.dedup();
    let longest = limits.max_length.unwrap_or_else(|| default_length(symbols.len()));
    let options = Options {
        max_saturation: limits.options.max_saturation.min(limits.work),
        ..limits.options.clone()
    };
    let empty = Word::from_symbols([""; 0]);
    let mut runners =
        [first, second].map(|machine| (machine, Runner::new(machine, tape_for(machine, &empty, &options).1)));
    let (mut found, mut undecided, mut overhead) = ([None, None], None, 0);
    for word in words(&symbols, longest) {
        if overhead + runners[0].1.work() + runners[1].1.work() > limits.work {
            undecided.get_or_insert(Comparison::Undecided {
                length: word.len(),
                word: None,
            });
            break;
        }
        overhead += WORD_COST;
        let accepted =
            runners.each_mut().map(
                |(machine, runner)| match runner.apply(&tape_for(machine, &word, &options).0) {
                    Ok(Verdict::Undecided) => None,
                    Ok(verdict) => Some(verdict != Verdict::Reject),
                    Err(_) => {
                        overhead = overhead.saturating_add(limits.work / 4);
                        None
                    }
                },
            );
        match accepted {
            [Some(first), Some(second)] if first == second => continue,
            [Some(_), Some(second)] => found[usize::from(second)].get_or_insert(word),
            _ => {
                undecided.get_or_insert(Comparison::Undecided {
                    length: word.len(),
                    word: Some(word),
                });
                continue;
            }
        };
        if !both_ways || found.iter().all(Option::is_some) {
            break;
        }
    }
    Differences {
        words: found,
        otherwise: undecided.unwrap_or(Comparison::AgreeUpTo(longest)),
    }
}
