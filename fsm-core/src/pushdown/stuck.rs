//! Keeping note of where a pushdown automaton's computations get stuck.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::survey::DETAILS;
use crate::{Site, StateId, Stuck, SymbolId};

/// This many sites are kept from the word's start, and as many from its end.
const KEPT: usize = 256;

#[derive(Default)]
pub(super) struct StuckLog {
    pairs: FxHashSet<(StateId, SymbolId)>,
    sites: VecDeque<Site>,
    dropped: bool,
    /// The states noted at the newest site.
    here: FxHashSet<StateId>,
}

impl StuckLog {
    /// Positions must not fall. `top` is asked for only if it will be kept.
    pub fn note(
        &mut self,
        position: usize,
        state: StateId,
        symbol: SymbolId,
        top: impl FnOnce() -> Option<Vec<SymbolId>>,
    ) {
        if self.sites.back().is_none_or(|site| site.position != position) {
            if self.sites.len() == 2 * KEPT {
                self.dropped = self.sites.remove(KEPT).is_some();
            }
            self.sites.push_back(Site {
                position,
                stuck: Vec::new(),
                count: 0,
            });
            self.here.clear();
        }
        if let Some(site) = self.sites.back_mut()
            && self.here.insert(state)
        {
            self.pairs.insert((state, symbol));
            site.count += 1;
            if site.count <= DETAILS {
                site.stuck.push(Stuck { state, top: top() });
            }
        }
    }

    /// The stuck states and symbols, the sites, and whether any were dropped.
    pub fn finish(self) -> (Vec<(StateId, SymbolId)>, Vec<Site>, bool) {
        let (mut pairs, mut sites): (Vec<_>, Vec<_>) = (self.pairs.into_iter().collect(), self.sites.into());
        pairs.sort_unstable();
        sites
            .iter_mut()
            .for_each(|site| site.stuck.sort_by_key(|stuck| stuck.state));
        (pairs, sites, self.dropped)
    }
}
