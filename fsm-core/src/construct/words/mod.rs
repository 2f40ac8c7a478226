//! A language's shortest words.
//!
//! Those of a regular or context-free language are read off its automaton or grammar, however few there are among all
//! words. So are those outside a regular one. Any others are found by trying each word in turn.

mod trial;

pub use crate::transform::words::list::{Ending, Wanted, WordList};

use crate::language::Limits;
use crate::transform::automata::{self, Automaton};
use crate::transform::budget::{COMPARISON_UNITS, WorkBudget};
use crate::transform::error::Result;
use crate::transform::grammars;
use crate::transform::words::list::Collector;
use crate::transform::words::{context_free, finite};
use crate::transform::workshop::Workshop;
use crate::{Kind, Machine};

/// A complement that needs more than one part in this many of the budget is given up for trying words.
const COMPLEMENT_SHARE: u64 = 2;

/// The first `count` words over `alphabet`, by length and then in that alphabet's order.
///
/// ```
/// use fsm_core::construct::{Ending, Wanted, shortest_words};
/// use fsm_core::language::{Limits, regex};
///
/// let machine = regex("ba|a?", &[])?;
/// let list = shortest_words(&machine, &["a", "b"], Wanted::Accepted, 10, &Limits::default());
/// assert_eq!(Vec::from_iter(list.words.iter().map(|word| word.to_string())), ["ε", "a", "ba"]);
/// assert_eq!(list.ending, Ending::NoMoreWords);
/// # Ok::<(), fsm_core::language::RegexError>(())
/// ```
pub fn shortest_words(machine: &Machine, alphabet: &[&str], wanted: Wanted, count: usize, limits: &Limits) -> WordList {
    let names: Vec<String> = alphabet.iter().map(|&name| name.to_owned()).collect();
    let mut shop = Workshop::new(&names, &[], WorkBudget::new(limits.work / COMPARISON_UNITS));
    let mut collector = Collector::new(shop.alphabet.clone(), count);
    for symbol in machine.alphabet.iter() {
        shop.alphabet.intern(symbol);
    }

    let outcome = match wanted {
        Wanted::Accepted if machine.kind().is_finite() => {
            finite::list(Automaton::of(machine, &shop), &mut collector, &mut shop)
        }
        Wanted::Accepted if machine.kind() == Kind::Pushdown => context_free_words(machine, &mut collector, &mut shop),
        Wanted::Rejected if machine.kind().is_finite() => {
            match automata::complement(Automaton::of(machine, &shop), &mut shop.draft(COMPLEMENT_SHARE)) {
                Ok(complement) => finite::list(complement, &mut collector, &mut shop),
                Err(_) => trial::list(machine, wanted, &mut collector, limits),
            }
        }
        _ => trial::list(machine, wanted, &mut collector, limits),
    };
    collector.finish(outcome)
}

fn context_free_words(machine: &Machine, collector: &mut Collector, shop: &mut Workshop) -> Result<()> {
    let rules = grammars::of_machine(machine, collector.alphabet.len(), shop)?;
    context_free::list(&grammars::trim(&rules, shop), collector, shop)
}
