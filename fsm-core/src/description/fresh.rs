//! Names for new states and symbols.

use rustc_hash::FxHashSet;

/// Gives out names that are not yet taken, each once.
///
/// A change that adds states takes one of these. Make it from the description's states, and use the same one for
/// every change.
///
/// ```
/// let mut fresh = fsm_core::description::FreshNames::besides(["Q-0", "A"]);
/// assert_eq!(fresh.state(), "Q-1");
/// assert_eq!(fresh.letter(|_| true).as_deref(), Some("B"));
/// ```
#[derive(Clone, Debug)]
pub struct FreshNames {
    taken: FxHashSet<String>,
    next_number: u64,
    untried_letters: std::ops::RangeInclusive<char>,
}

impl FreshNames {
    /// A source of any names but these.
    pub fn besides(taken: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        FreshNames {
            taken: taken.into_iter().map(|name| name.as_ref().to_owned()).collect(),
            next_number: 0,
            untried_letters: 'A'..=char::MAX,
        }
    }

    /// A name for a state: `Q-0`, `Q-1` and so on.
    pub fn state(&mut self) -> String {
        // It ends, since only finitely many names are taken.
        loop {
            let name = format!("Q-{}", self.next_number);
            self.next_number += 1;
            if !self.taken.contains(&name) {
                return name;
            }
        }
    }

    /// A name of one letter that `is_allowed`: a capital while there are any. `None` once Unicode has no more.
    pub fn letter(&mut self, is_allowed: impl Fn(&str) -> bool) -> Option<String> {
        let letters = self.untried_letters.by_ref().filter(|c| c.is_alphabetic());
        letters
            .map(String::from)
            .find(|name| !self.taken.contains(name) && is_allowed(name))
    }
}
