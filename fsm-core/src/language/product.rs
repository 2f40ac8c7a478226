//! Whether a pushdown automaton can be in a state having read a word outside a regular language.
//!
//! The automaton runs beside the language's DFA, with every rule made to read nothing. Saturation on the empty word
//! then decides whether a bad pair of states is reachable, for all words at once.
//!
//! The product's states are named by the numbers of their pairs. Each rule goes through a state on the way, named
//! `target:symbol`, which remembers what the rule would have read.

use indexmap::IndexSet;

use super::limits::Limits;
use super::subsets::Subsets;
use crate::{Acceptance, Builder, Kind, Machine, Options, Rule, Runner, StateId, SymbolId, Word};

/// The most rules that a product may have.
const MOST_RULES: usize = 500_000;

/// The product, or its run, grew past a limit.
pub(super) struct OutOfBudget;

/// A word outside `language` on which `machine` can reach `state`, if there is one. It need not be a shortest.
pub(super) fn counterexample(
    machine: &Machine,
    state: StateId,
    language: &Machine,
    limits: &Limits,
) -> Result<Option<Word<'static>>, OutOfBudget> {
    let product = ProductBuilder::new(machine, language).build(state, limits.work)?;
    let options = Options {
        max_saturation: limits.work,
        // Any accepting computation will do.
        shortest_up_to: 0,
        ..limits.options.clone()
    };
    let empty = Word::empty();
    let trace = Runner::new(&product, options).trace(&empty).map_err(|_| OutOfBudget)?;
    let Some(rules) = trace.rules() else {
        return Ok(None);
    };

    let states_entered = rules.iter().map(|&rule| product.state_name(product.rule(rule).to()));
    Ok(Some(Word::from_symbols(states_entered.filter_map(remembered_symbol))))
}

/// The symbol in the name of a state on the way, if it has one.
fn remembered_symbol(state_name: &str) -> Option<&str> {
    let (_, symbol) = state_name.split_once(':')?;
    (!symbol.is_empty()).then_some(symbol)
}

/// Where the pushdown automaton and the language's automaton are after the same word.
#[derive(Clone, PartialEq, Eq, Hash)]
struct StatePair {
    state: StateId,
    language_states: Vec<StateId>,
}

struct ProductBuilder<'m> {
    machine: &'m Machine,
    language: &'m Machine,
    subsets: Subsets<'m>,
    /// The pairs reached so far, by number. The start is 0.
    pairs: IndexSet<StatePair>,
    builder: Builder,
    rule_count: usize,
}

impl<'m> ProductBuilder<'m> {
    fn new(machine: &'m Machine, language: &'m Machine) -> Self {
        let mut subsets = Subsets::new(language);
        let start = StatePair {
            state: machine.start(),
            language_states: subsets.start(),
        };

        let mut builder = Builder::new(Kind::Pushdown);
        builder.start("0").acceptance(Acceptance::FinalState);
        builder.initial_stack(&stack_names(machine, machine.initial_stack()));

        ProductBuilder {
            machine,
            language,
            subsets,
            pairs: IndexSet::from([start]),
            builder,
            rule_count: 0,
        }
    }

    /// The product whose final states are the pairs of `watched` with a set that does not accept.
    fn build(mut self, watched: StateId, budget: u64) -> Result<Machine, OutOfBudget> {
        let mut number = 0;
        while let Some(pair) = self.pairs.get_index(number).cloned() {
            let name = number.to_string();
            if pair.state == watched && !self.language_accepts(&pair) {
                self.builder.finals([&name]);
            }
            for &rule in self.machine.rules_from(pair.state) {
                self.add_rule(&name, &pair, self.machine.rule(rule));
            }

            if self.rule_count > MOST_RULES || self.subsets.work() > budget {
                return Err(OutOfBudget);
            }
            number += 1;
        }
        self.builder.build().map_err(|_| OutOfBudget)
    }

    fn language_accepts(&self, pair: &StatePair) -> bool {
        pair.language_states.iter().any(|&state| self.language.is_final(state))
    }

    /// Add the two rules that stand for one of the automaton's: to a state on the way, and on from there.
    fn add_rule(&mut self, source_name: &str, source: &StatePair, rule: Rule<'_>) {
        let read = rule.read().map(|symbol| self.machine.symbol_name(symbol));
        let language_states = match read {
            Some(name) => self.subsets.step(&source.language_states, self.language.symbol(name)),
            None => source.language_states.clone(),
        };
        let (target, _) = self.pairs.insert_full(StatePair {
            state: rule.to(),
            language_states,
        });

        let on_the_way = format!("{target}:{}", read.unwrap_or_default());
        let pop = stack_names(self.machine, rule.pop());
        let push = stack_names(self.machine, rule.push());
        self.builder.pushdown_rule(source_name, None, &pop, &on_the_way, &push);
        self.builder.rule(&on_the_way, None, &target.to_string());
        self.rule_count += 2;
    }
}

fn stack_names<'m>(machine: &'m Machine, symbols: &[SymbolId]) -> Vec<&'m str> {
    symbols
        .iter()
        .map(|&symbol| machine.stack_symbol_name(symbol))
        .collect()
}
