//! Single changes to a machine that make it accept a word. Each candidate is tried by running it.

use std::mem::discriminant;

use fsm_core::{Builder, Completion, Invalid, Machine, RuleId, StateId, SymbolId, Word};

use crate::{ComputationGraph, Label, NodeId};

/// The states and rules that all trial runs may look at.
const BUDGET: usize = 3_000_000;
const MOST_REPAIRS: usize = 3;
/// Repairs are ranked by how many of this many short words they change.
const SAMPLE: usize = 64;
/// The search stops once it has this many to choose from.
const ENOUGH: usize = 48;

/// One change to a finite automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repair {
    /// Make a state final.
    MakeFinal(StateId),
    /// Add a rule. In a completed DFA it replaces the way to the dead state.
    AddRule {
        /// The state it leaves.
        from: StateId,
        /// What it reads, if anything.
        read: Option<SymbolId>,
        /// The state it enters.
        to: StateId,
    },
    /// Send a rule elsewhere.
    Redirect {
        /// The rule.
        rule: RuleId,
        /// Its new target.
        to: StateId,
    },
}

impl Repair {
    /// The change in words, such as `make G final`.
    pub fn describe(self, machine: &Machine) -> String {
        let name = |state| Word::visible(machine.state_name(state));
        match self {
            Repair::MakeFinal(state) => format!("make {} final", name(state)),
            Repair::AddRule { from, read, to } => {
                let read = Word::visible(read.map_or("ε", |symbol| machine.symbol_name(symbol)));
                format!("add the rule {} {read} -> {}", name(from), name(to))
            }
            Repair::Redirect { rule, to } => {
                format!(
                    "redirect {} to {}",
                    Word::visible(&machine.rule(rule).to_string()),
                    name(to)
                )
            }
        }
    }

    /// The machine with this change made. It must be the machine that the repair was found for.
    pub fn apply(self, machine: &Machine) -> Result<Machine, Invalid> {
        let name = |state| machine.state_name(state);
        let symbol = |read: Option<SymbolId>| read.map(|symbol| machine.symbol_name(symbol));
        let mut builder = Builder::new(machine.kind());
        builder.completion(if machine.dead_state().is_some() {
            Completion::Always
        } else {
            Completion::Never
        });
        builder.states(
            machine
                .states()
                .filter(|&state| Some(state) != machine.dead_state())
                .map(name),
        );
        builder.alphabet(machine.alphabet().map(|symbol| machine.symbol_name(symbol)));
        builder.start(name(machine.start())).finals(
            machine
                .states()
                .filter(|&state| self.is_final(machine, state))
                .map(name),
        );
        for rule in machine.rules().filter(|rule| !rule.is_implicit()) {
            builder.rule(
                name(rule.from()),
                symbol(rule.read()),
                name(self.target(machine, rule.id())),
            );
        }
        if let Repair::AddRule { from, read, to } = self {
            builder.rule(name(from), symbol(read), name(to));
        }
        builder.build()
    }

    fn is_final(self, machine: &Machine, state: StateId) -> bool {
        machine.is_final(state) || self == Repair::MakeFinal(state)
    }

    fn target(self, machine: &Machine, id: RuleId) -> StateId {
        match self {
            Repair::Redirect { rule, to } if rule == id => to,
            _ => machine.rule(id).to(),
        }
    }
}

/// Runs a machine as if a repair had been made, which is far quicker than building each candidate.
struct Trial<'m> {
    machine: &'m Machine,
    present: Vec<bool>,
    work: usize,
}

impl Trial<'_> {
    fn targets(
        &self,
        repair: Option<Repair>,
        state: StateId,
        symbol: Option<SymbolId>,
    ) -> impl Iterator<Item = StateId> {
        let added = match repair {
            Some(Repair::AddRule { from, read, to }) if (from, read) == (state, symbol) => Some(to),
            _ => None,
        };
        let target = move |&rule: &RuleId| {
            repair.map_or(self.machine.rule(rule).to(), |repair| repair.target(self.machine, rule))
        };
        self.machine
            .rules_reading(state, symbol)
            .iter()
            .map(target)
            .chain(added)
    }

    /// A symbol is `None` if it is outside the alphabet.
    fn accepts(&mut self, repair: Option<Repair>, word: &[Option<SymbolId>]) -> bool {
        let (mut pending, mut active) = (vec![self.machine.start()], Vec::new());
        for position in 0..=word.len() {
            active.clear();
            while let Some(state) = pending.pop() {
                self.work += 2;
                if !std::mem::replace(&mut self.present[state.index()], true) {
                    active.push(state);
                    pending.extend(self.targets(repair, state, None));
                }
            }
            active.iter().for_each(|state| self.present[state.index()] = false);
            match word.get(position) {
                Some(symbol) if symbol.is_none() || active.is_empty() => return false,
                Some(&symbol) => pending.extend(active.iter().flat_map(|&state| self.targets(repair, state, symbol))),
                None => {}
            }
        }
        active.iter().any(|&state| {
            repair.map_or(self.machine.is_final(state), |repair| {
                repair.is_final(self.machine, state)
            })
        })
    }
}

pub(super) fn search(graph: &ComputationGraph<'_>, tests: &[(Word<'_>, bool)]) -> Vec<Repair> {
    let machine = graph.machine();
    let encode = |word: &Word<'_>| word.symbols().map(|name| machine.symbol(name)).collect::<Vec<_>>();
    let word = encode(graph.stepper().word());
    // A repair that was not checked against every test is not offered.
    let size = machine.states().len() + machine.rules().len();
    if tests
        .iter()
        .map(|test| test.0.len() + 1)
        .sum::<usize>()
        .saturating_mul(size)
        > 4 * BUDGET
        || word.contains(&None)
    {
        return Vec::new();
    }
    let mut trial = Trial {
        machine,
        present: vec![false; machine.states().len()],
        work: 0,
    };
    let mut passing: Vec<_> = tests.iter().map(|(word, expected)| (encode(word), *expected)).collect();
    passing.retain(|(word, expected)| trial.accepts(None, word) == *expected);
    let sample: Vec<_> = short_words(machine)
        .into_iter()
        .map(|word| (trial.accepts(None, &word), word))
        .collect();

    let mut found = Vec::new();
    for repair in candidates(graph) {
        if trial.work > BUDGET || found.len() == ENOUGH {
            break;
        }
        if trial.accepts(Some(repair), &word)
            && passing
                .iter()
                .all(|(word, expected)| trial.accepts(Some(repair), word) == *expected)
        {
            found.push((
                sample
                    .iter()
                    .filter(|(before, word)| trial.accepts(Some(repair), word) != *before)
                    .count(),
                repair,
            ));
        }
    }
    // The best of each kind is more use than three of one kind.
    found.sort_by_key(|found| found.0);
    let is_best_of_kind = |index: usize| {
        found[..index]
            .iter()
            .all(|better| discriminant(&better.1) != discriminant(&found[index].1))
    };
    let mut chosen: Vec<usize> = (0..found.len()).collect();
    chosen.sort_by_key(|&index| !is_best_of_kind(index));
    chosen.truncate(MOST_REPAIRS);
    chosen.sort_unstable();
    chosen.into_iter().map(|index| found[index].1).collect()
}

/// The changes that touch some computation, likeliest first. A deterministic machine stays deterministic.
fn candidates<'g>(graph: &'g ComputationGraph<'_>) -> impl Iterator<Item = Repair> + 'g {
    let machine = graph.machine();
    let is_own = |&state: &StateId| Some(state) != machine.dead_state() && machine.waypoint(state).is_none();
    let own = move |node: NodeId| {
        if let NodeId::State(state) = node {
            Some(state).filter(is_own)
        } else {
            None
        }
    };
    let targets = move || machine.states().filter(is_own);
    let additions = move |(from, read)| targets().map(move |to| Repair::AddRule { from, read, to });
    let used = graph.edges().iter().filter_map(|edge| {
        if let Label::Rule(rule) = edge.label {
            Some(machine.rule(rule))
        } else {
            None
        }
    });

    let finals = graph
        .nodes()
        .iter()
        .filter(|node| node.is_end)
        .filter_map(move |node| own(node.id))
        .map(Repair::MakeFinal);
    let gaps = graph.edges().iter().filter_map(move |edge| match edge.label {
        Label::Unread(symbol) => Some((own(edge.from)?, Some(symbol))),
        Label::Rule(rule) if machine.rule(rule).is_implicit() => Some((own(edge.from)?, machine.rule(rule).read())),
        _ => None,
    });
    let written = used.filter(move |rule| !rule.is_implicit() && is_own(&rule.to()));
    let redirections = written
        .clone()
        .flat_map(move |rule| targets().map(move |to| Repair::Redirect { rule: rule.id(), to }));
    let may_choose = machine.nondeterministic_rule().is_some();
    let rivals = written.filter(move |rule| {
        rule.read().is_some() && is_own(&rule.from()) && machine.rules_reading(rule.from(), rule.read())[0] == rule.id()
    });
    let silent = graph.nodes().iter().filter_map(move |node| Some((own(node.id)?, None)));
    let choices = rivals
        .map(|rule| (rule.from(), rule.read()))
        .chain(silent)
        .filter(move |_| may_choose);
    finals
        .chain(gaps.flat_map(additions))
        .chain(redirections)
        .chain(choices.flat_map(additions))
}

fn short_words(machine: &Machine) -> Vec<Vec<Option<SymbolId>>> {
    let mut words = vec![Vec::new()];
    let mut extended = 0;
    while let Some(stem) = words
        .get(extended)
        .cloned()
        .filter(|stem| words.len() < SAMPLE && stem.len() < 8)
    {
        words.extend(
            machine
                .alphabet()
                .take(SAMPLE - words.len())
                .map(|symbol| [&stem[..], &[Some(symbol)]].concat()),
        );
        extended += 1;
    }
    words
}
