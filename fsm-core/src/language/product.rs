//! Whether a pushdown automaton can be in a state having read a word outside a regular language.
//!
//! The automaton runs beside the language's DFA, with every rule made silent. Saturation on the empty word then
//! decides whether a bad pair of states is reachable, for all words at once.

use indexmap::IndexSet;

use super::Limits;
use super::subsets::Subsets;
use crate::{Acceptance, Builder, Kind, Machine, Options, Runner, StateId, Word};

const MOST_RULES: usize = 500_000;

/// Such a word, if there is one. The error is that a budget ran out.
pub(super) fn escape(
    machine: &Machine,
    state: StateId,
    language: &Machine,
    limits: &Limits,
) -> Result<Option<Word<'static>>, ()> {
    let mut subsets = Subsets::new(language);
    let mut pairs = IndexSet::from([(machine.start(), subsets.start())]);
    let names = |symbols: &[crate::SymbolId]| {
        symbols
            .iter()
            .map(|&symbol| machine.stack_symbol_name(symbol))
            .collect::<Vec<_>>()
    };
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("0")
        .acceptance(Acceptance::FinalState)
        .initial_stack(&names(machine.initial_stack()));
    let (mut current, mut rules) = (0, 0);
    while let Some((from, set)) = pairs.get_index(current).cloned() {
        if from == state && !set.iter().any(|&member| language.is_final(member)) {
            builder.finals([current.to_string()]);
        }
        for rule in machine.rules_from(from).iter().map(|&rule| machine.rule(rule)) {
            let read = rule.read().map(|symbol| machine.symbol_name(symbol));
            let after = read.map_or_else(
                || set.clone(),
                |name| subsets.step(set.iter().copied(), language.symbol(name)),
            );
            let target = pairs.insert_full((rule.to(), after)).0;
            // A state on the way remembers what the rule would have read.
            let way = format!("{target}:{}", read.unwrap_or_default());
            builder.pushdown_rule(
                &current.to_string(),
                None,
                &names(rule.pop()),
                &way,
                &names(rule.push()),
            );
            builder.rule(&way, None, &target.to_string());
            rules += 2;
        }
        if rules > MOST_RULES || subsets.work > limits.work {
            return Err(());
        }
        current += 1;
    }
    let (product, empty) = (builder.build().map_err(drop)?, Word::from_symbols([""; 0]));
    let options = Options {
        max_saturation: limits.work,
        shortest_up_to: 0,
        ..limits.options.clone()
    };
    let trace = Runner::new(&product, options).trace(&empty).map_err(drop)?;
    let read = |&rule| {
        product
            .state_name(product.rule(rule).to())
            .split_once(':')
            .map(|way| way.1)
            .filter(|name| !name.is_empty())
    };
    Ok(trace
        .rules()
        .map(|rules| Word::from_symbols(rules.iter().filter_map(read))))
}
