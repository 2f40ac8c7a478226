//! A grammar's verdict in words: for a word that is [`derived`], is [`stuck`], or is left [`unfound`] by a search.

mod derived;
mod sketch;
mod spelling;
mod stuck;
mod unfound;

use fsm_core::Verdict;

use crate::derivation::Derivations;
use crate::explain::explanation::Explanation;

impl Derivations<'_> {
    /// Put the derivations into words.
    pub fn explain(&self) -> Explanation {
        match &self.parse().viable {
            _ if self.verdict() == Verdict::Accept => derived::explain(self),
            Some(viable) => stuck::explain(self, viable),
            None => unfound::explain(self),
        }
    }

    /// Whether the word has a derivation that [`explain`](Self::explain) only counts, since it would not fit a screen.
    pub fn is_only_counted(&self) -> bool {
        let has_derivation = self.verdict() == Verdict::Accept && self.parse().derivation.is_some();
        has_derivation && spelling::spelled_out(self.grammar(), self.steps()).is_none()
    }
}
