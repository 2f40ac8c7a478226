//! Keeping note of where a pushdown automaton's computations get stuck, in memory that does not grow with the word.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::ids::{StateId, SymbolId};
use crate::survey::{DETAILS, Site, Stuck, Survey};

/// This many sites are kept from the word's start, and as many from its end.
const SITES_AT_EACH_END: usize = 256;

#[derive(Default)]
pub(super) struct StuckLog {
    /// Each state and symbol, wherever in the word.
    pairs: FxHashSet<(StateId, SymbolId)>,
    sites: VecDeque<Site>,
    has_dropped_sites: bool,
    states_at_newest_site: FxHashSet<StateId>,
}

impl StuckLog {
    /// Note that `state` cannot read `symbol`. Positions must not fall. `top` is asked for only if it will be kept.
    pub fn note(
        &mut self,
        position: usize,
        state: StateId,
        symbol: SymbolId,
        top: impl FnOnce() -> Option<Vec<SymbolId>>,
    ) {
        if self.sites.back().is_none_or(|site| site.position != position) {
            self.open_site(position);
        }
        if let Some(site) = self.sites.back_mut()
            && self.states_at_newest_site.insert(state)
        {
            self.pairs.insert((state, symbol));
            site.count += 1;
            if site.count <= DETAILS {
                site.stuck.push(Stuck { state, top: top() });
            }
        }
    }

    fn open_site(&mut self, position: usize) {
        if self.sites.len() == 2 * SITES_AT_EACH_END {
            self.sites.remove(SITES_AT_EACH_END);
            self.has_dropped_sites = true;
        }
        self.sites.push_back(Site {
            position,
            stuck: Vec::new(),
            count: 0,
        });
        self.states_at_newest_site.clear();
    }

    /// Fill in a survey's `stuck`, `sites` and `more_sites`.
    pub fn write_to(self, survey: &mut Survey) {
        survey.stuck = self.pairs.into_iter().collect();
        survey.stuck.sort_unstable();

        survey.sites = self.sites.into();
        for site in &mut survey.sites {
            site.stuck.sort_by_key(|stuck| stuck.state);
        }
        survey.more_sites = self.has_dropped_sites;
    }
}
