//! The pass over a whole word that finds its verdict, leaves checkpoints and notes where computations get stuck.

use super::checkpoints::{Checkpoints, FIRST_SPACING};
use super::engine::{OnStuck, Stop};
use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::scanner::Scanner;
use crate::ids::StateId;
use crate::options::Options;
use crate::stepper::Stepper;
use crate::survey::{DETAILS, Site, Stuck};

/// Up to this many configurations every place where a computation got stuck is noted.
const ALL_SITES_UP_TO: usize = 1 << 20;
/// Beyond that, only so many are.
const FIRST_SITES: usize = 4;

/// What the pass is made for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// It records what explains a rejection.
    Survey,
    /// It need not.
    Trace,
}

pub(super) struct ForwardPass<'a> {
    /// Its set is the last one that was not empty.
    pub scanner: Scanner<'a>,
    pub checkpoints: Checkpoints,
    /// The position of the symbol that no computation could read, if there is one.
    pub death: Option<usize>,
    pub sites: Vec<Site>,
    /// Whether `sites` may leave some out.
    pub more_sites: bool,
}

impl<'a> ForwardPass<'a> {
    pub fn run<C: Code>(stepper: &Stepper<'a>, letters: Letters<'_, C>, options: &Options, purpose: Purpose) -> Self {
        let scanner = match purpose {
            Purpose::Survey => Scanner::recording(stepper.machine, options),
            Purpose::Trace => Scanner::new(stepper.machine, options),
        };
        let mut pass = ForwardPass {
            checkpoints: Checkpoints::new(scanner.set().clone(), FIRST_SPACING, options.cache_bytes),
            scanner,
            death: None,
            sites: Vec::new(),
            more_sites: false,
        };

        let most_sites = most_sites(stepper, purpose);
        let end = pass.scan(stepper, letters, options, most_sites);
        pass.more_sites = pass.sites.len() >= most_sites;

        if end < stepper.word.len() {
            pass.death = Some(end);
            let is_noted = pass.sites.last().is_some_and(|last| last.position == end);
            if purpose == Purpose::Survey && !is_noted {
                pass.sites.push(site(stepper, pass.scanner.set(), end));
            }
        }
        pass
    }

    pub fn accepts(&self) -> bool {
        self.death.is_none() && self.scanner.accepts()
    }

    /// Read for as long as some computation lives, and return how many symbols that is.
    fn scan<C: Code>(
        &mut self,
        stepper: &Stepper<'_>,
        letters: Letters<'_, C>,
        options: &Options,
        most_sites: usize,
    ) -> usize {
        let mut at = 0;
        while at < letters.len() {
            options.report(at as u64, letters.len() as u64);
            let on_stuck = if self.sites.len() < most_sites {
                OnStuck::Stop
            } else {
                OnStuck::Continue
            };
            let end = self.checkpoints.next_position().min(letters.len());
            let mut scanned = self.scanner.advance(letters.slice(at..end), on_stuck);
            at += scanned.read;

            if scanned.stop == Stop::Stuck {
                self.sites.push(site(stepper, self.scanner.set(), at));
                scanned = self.scanner.advance(letters.window(at, 1), OnStuck::Continue);
                at += scanned.read;
            }
            if scanned.stop == Stop::Dead {
                break;
            }
            if at == self.checkpoints.next_position() {
                self.checkpoints.push(self.scanner.set().clone());
            }
        }
        at
    }
}

fn most_sites(stepper: &Stepper<'_>, purpose: Purpose) -> usize {
    let configurations = stepper.machine.states().len().saturating_mul(stepper.readable);
    match purpose {
        Purpose::Trace => 0,
        Purpose::Survey if configurations <= ALL_SITES_UP_TO => usize::MAX,
        Purpose::Survey => FIRST_SITES,
    }
}

/// The states of `set` that cannot read the symbol at `position`.
fn site(stepper: &Stepper<'_>, set: &NodeSet, position: usize) -> Site {
    let machine = stepper.machine;
    let table = machine.table();
    let symbol = stepper.symbol(position);
    let in_alphabet = symbol.filter(|symbol| symbol.index() < table.symbols);

    let mut states: Vec<StateId> = Vec::new();
    let mut count = 0;
    for node in set.nodes() {
        let members = table.condensation.members(node);
        let stuck_here = match in_alphabet {
            Some(symbol) => table.stuck_states(node, symbol.index()),
            None => members.len(),
        };
        count += stuck_here;

        let room = DETAILS - states.len();
        let stuck = members
            .iter()
            .filter(|&&state| machine.rules_reading(state, symbol).is_empty());
        states.extend(stuck.take(room.min(stuck_here)));
    }

    states.sort_unstable();
    Site {
        position,
        stuck: states.into_iter().map(|state| Stuck { state, top: None }).collect(),
        count,
    }
}
