//! Finite automata, by sets of active states.
//!
//! A rejected word's survey depends only on which states were ever active in front of each symbol, and on the last
//! active set. So one pass over the word is enough, in memory that does not grow with it. [`Scanner`] makes that pass
//! with whichever engine is cheapest. An accepted word's computation comes from [`shortest`] or, past a size,
//! from [`unwind`].

mod bits;
mod cached;
mod engine;
mod scanner;
mod sets;
mod shortest;
mod sparse;
mod sweep;
mod table;
mod table_cache;
mod unwind;
mod walker;

use engine::{Code, Letters, Stop};
pub(crate) use scanner::Scanner;
use sets::NodeSet;
pub(crate) use table::Table;
use unwind::Checkpoints;
use walker::Walker;

use crate::survey::{DETAILS, distinct_rules};
use crate::word::Codes;
use crate::{Kind, Options, RuleId, Site, StateId, Stepper, Stuck, Survey, SymbolId, Verdict};

/// Up to this many configurations every place where a computation got stuck is noted; beyond it, the first few.
const ALL_SITES_UP_TO: usize = 1 << 20;
const FIRST_SITES: usize = 4;
/// The most symbols between two progress reports.
const STRETCH: usize = 1 << 16;

/// Evaluate `$body` with the word's readable part as `$letters`, compiled for each width of code.
macro_rules! with_letters {
    ($stepper:expr, $letters:ident => $body:expr) => {
        match (
            &$stepper.word.codes,
            $stepper.word.bytes().zip($stepper.symbol_of.first_chunk::<256>()),
        ) {
            (Codes::Wide(codes), _) => {
                let $letters = Letters::<u32> {
                    codes: &codes[..$stepper.readable],
                    map: &$stepper.symbol_of[..],
                };
                $body
            }
            (_, Some((codes, map))) => {
                let $letters = Letters::<u8> {
                    codes: &codes[..$stepper.readable],
                    map,
                };
                $body
            }
            (_, None) => unreachable!("a word that is not wide has bytes, and a stepper maps all 256"),
        }
    };
}

/// Read a word from wherever the scanner is. Returns whether any computation survives.
pub(crate) fn feed(scanner: &mut Scanner<'_>, stepper: &Stepper<'_>, options: &Options) -> bool {
    with_letters!(stepper, letters => {
        (0..letters.len()).step_by(STRETCH).all(|at| {
            options.report(at as u64, letters.len() as u64);
            scanner.advance(letters.slice(at..letters.len().min(at + STRETCH)), false).1 == Stop::End
        })
    }) && stepper.readable == stepper.word.len()
}

pub(crate) fn survey(stepper: &Stepper<'_>, options: &Options) -> Survey {
    let machine = stepper.machine;
    with_letters!(stepper, letters => {
        let mut pass = Pass::run(stepper, letters, options, true);
        if !pass.accepts() {
            return pass.rejection();
        }
        let mut survey = Survey::new(Verdict::Accept);
        if let Some(computation) = shortest::search(stepper, options) {
            survey.ends = vec![computation.last().map_or(machine.start(), |&rule| machine.rule(rule).to())];
            survey.rules = distinct_rules(&computation, machine.arrows.len());
            survey.steps = Some(computation.len() as u64);
        } else {
            let mut walker = Walker::marking(machine, pass.scanner.set());
            survey.ends = vec![walker.state()];
            unwind::unwind(&mut pass.scanner, letters, pass.checkpoints, &mut walker, options);
            survey.rules = walker.used_rules();
        }
        survey
    })
}

/// The verdict and its computation. One that is longer than `max_trace` comes back incomplete, but longer than that.
pub(crate) fn trace(stepper: &Stepper<'_>, options: &Options) -> (Verdict, Option<Vec<RuleId>>) {
    let machine = stepper.machine;
    with_letters!(stepper, letters => {
        let mut pass = Pass::run(stepper, letters, options, false);
        let verdict = Verdict::of(pass.accepts());
        if machine.kind() == Kind::Dfa {
            let run = (0..letters.len()).scan(machine.start(), |state, at| {
                let rule = *machine.rules_reading(*state, stepper.symbol(at)).first()?;
                *state = machine.rule(rule).to();
                Some(rule)
            });
            return (verdict, Some(run.take(options.max_trace.saturating_add(1)).collect()));
        }
        let computation = pass.accepts().then(|| {
            shortest::search(stepper, options).unwrap_or_else(|| {
                let mut walker = Walker::listing(machine, pass.scanner.set(), options.max_trace);
                unwind::unwind(&mut pass.scanner, letters, pass.checkpoints, &mut walker, options);
                walker.computation()
            })
        });
        (verdict, computation)
    })
}

/// The forward pass over a word.
struct Pass<'a> {
    stepper: &'a Stepper<'a>,
    scanner: Scanner<'a>,
    checkpoints: Checkpoints,
    /// Where the last computation died, if one did. The scanner's set is the one in front of that symbol.
    death: Option<usize>,
    sites: Vec<Site>,
    more_sites: bool,
}

impl<'a> Pass<'a> {
    fn run<C: Code>(stepper: &'a Stepper<'a>, letters: Letters<'_, C>, options: &Options, record: bool) -> Self {
        let mut scanner = Scanner::new(stepper.machine, options, record);
        let mut checkpoints = Checkpoints::new(scanner.set().clone(), unwind::SPACING, options.cache_bytes);
        let is_small = stepper.machine.states().len().saturating_mul(letters.len()) <= ALL_SITES_UP_TO;
        let wanted = if !record {
            0
        } else if is_small {
            usize::MAX
        } else {
            FIRST_SITES
        };
        let (mut sites, mut at, mut stop) = (Vec::new(), 0, Stop::End);
        while at < letters.len() && stop != Stop::Dead {
            options.report(at as u64, letters.len() as u64);
            let read;
            (read, stop) = scanner.advance(
                letters.slice(at..checkpoints.due().min(letters.len())),
                sites.len() < wanted,
            );
            at += read;
            if stop == Stop::Stuck {
                sites.push(site(stepper, scanner.set(), at));
                let read;
                (read, stop) = scanner.advance(letters.slice(at..at + 1), false);
                at += read;
            }
            if at == checkpoints.due() {
                checkpoints.push(scanner.set().clone());
            }
        }
        let death = (at < stepper.word.len()).then_some(at);
        let more_sites = sites.len() >= wanted;
        if death.is_some() && record && sites.last().is_none_or(|last: &Site| last.position != at) {
            sites.push(site(stepper, scanner.set(), at));
        }
        Pass {
            stepper,
            scanner,
            checkpoints,
            death,
            sites,
            more_sites,
        }
    }

    fn accepts(&self) -> bool {
        self.death.is_none() && self.scanner.accepts()
    }

    fn rejection(self) -> Survey {
        let (machine, table) = (self.stepper.machine, self.stepper.machine.table());
        let mut survey = Survey::new(Verdict::Reject);
        let mut used = vec![false; machine.arrows.len()];
        let mut active = vec![false; table.nodes()];
        let mut meet = |node: usize, symbol: Option<SymbolId>| {
            let is_new = !std::mem::replace(&mut active[node], true);
            for &state in table.members.get(node) {
                let silent = if is_new {
                    machine.rules_reading(state, None)
                } else {
                    &[]
                };
                let reading = symbol.map_or(&[][..], |symbol| machine.rules_reading(state, Some(symbol)));
                silent.iter().chain(reading).for_each(|rule| used[rule.index()] = true);
                match symbol {
                    None => survey.ends.push(state),
                    Some(symbol) if reading.is_empty() => survey.stuck.push((state, symbol)),
                    Some(_) => {}
                }
            }
        };
        self.scanner
            .each_seen(|node, symbol| meet(node, Some(SymbolId(symbol as u32))));
        let last_symbol = self.death.and_then(|position| self.stepper.symbol(position));
        self.scanner.set().nodes().for_each(|node| meet(node, last_symbol));
        survey.rules = crate::survey::flagged(&used, RuleId);
        survey.ends.sort_unstable();
        survey.stuck.sort_unstable();
        survey.stuck.dedup();
        (survey.sites, survey.more_sites) = (self.sites, self.more_sites);
        survey
    }
}

/// The states of `set` that cannot read the symbol at `position`.
fn site(stepper: &Stepper<'_>, set: &NodeSet, position: usize) -> Site {
    let (machine, table, symbol) = (stepper.machine, stepper.machine.table(), stepper.symbol(position));
    let (mut states, mut count): (Vec<StateId>, usize) = (Vec::new(), 0);
    for node in set.nodes() {
        let members = table.members.get(node);
        let known = symbol.filter(|symbol| symbol.index() < table.symbols);
        let lacking = known.map_or(members.len(), |symbol| table.lacking(node, symbol.index()));
        count += lacking;
        let room = DETAILS - states.len();
        states.extend(
            members
                .iter()
                .filter(|&&state| machine.rules_reading(state, symbol).is_empty())
                .take(room.min(lacking)),
        );
    }
    states.sort_unstable();
    Site {
        position,
        stuck: states.into_iter().map(|state| Stuck { state, top: None }).collect(),
        count,
    }
}
