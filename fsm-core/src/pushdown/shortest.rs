//! The accepting computation that breadth-first search finds, where there is a choice and the search is affordable.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::saturate::Saturation;
use super::stacks::EMPTY;
use crate::{Options, RuleId, StateId, SymbolId};

/// What the search gets when there are infinitely many configurations, so that no shortest one is owed.
const WHEN_UNBOUNDED: usize = 200_000;

/// `None` if the derivation's computation will do: it is the only one, or there are too many configurations.
pub(super) fn search(saturation: Saturation<'_>, options: &Options) -> Option<Vec<RuleId>> {
    let (stepper, machine) = (saturation.stepper, saturation.stepper.machine);
    let mut accepting = saturation.accepting();
    if !saturation.is_ambiguous && accepting.next()?.2 == EMPTY && accepting.next().is_none() {
        return None;
    }
    drop(accepting);
    let cap = if saturation.stacks.is_unbounded() {
        WHEN_UNBOUNDED
    } else {
        u32::MAX as usize / 2
    };
    let budget = options.shortest_up_to.min(cap);
    drop(saturation);

    // A stack is the index of its top symbol and the stack below, so equal stacks have equal numbers. 0 is empty.
    let mut cells: IndexSet<(SymbolId, u32), FxBuildHasher> = IndexSet::from_iter([(SymbolId(u32::MAX), 0)]);
    let push = |cells: &mut IndexSet<_, _>, symbols: &[SymbolId], below: u32| {
        symbols
            .iter()
            .rev()
            .fold(below, |below, &symbol| cells.insert_full((symbol, below)).0 as u32)
    };
    // Each configuration with its parent and the rule from there. In order of discovery, so it is also the queue.
    let mut reached: IndexMap<(StateId, u32, u32), (u32, RuleId), FxBuildHasher> = IndexMap::default();
    reached.insert(
        (machine.start(), 0, push(&mut cells, machine.initial_stack(), 0)),
        (0, RuleId(0)),
    );
    let mut current = 0;
    loop {
        let (&(state, position, stack), _) = reached
            .get_index(current)
            .filter(|_| reached.len().max(cells.len() / 2) <= budget)?;
        let next = stepper.symbol(position as usize);
        if next.is_none() && machine.is_accepting(state) && (stack == 0 || !machine.acceptance().needs_empty_stack()) {
            break;
        }
        let reading = next.map_or(&[][..], |symbol| machine.rules_reading(state, Some(symbol)));
        let mut choices = [machine.rules_reading(state, None), reading].concat();
        choices.sort();
        for rule in choices.into_iter().map(|rule| machine.rule(rule)) {
            let pop = |stack: u32, symbol: &SymbolId| {
                Some(cells[stack as usize])
                    .filter(|cell| cell.0 == *symbol)
                    .map(|cell| cell.1)
            };
            if let Some(rest) = rule.pop().iter().try_fold(stack, pop) {
                let key = (
                    rule.to(),
                    position + u32::from(rule.read().is_some()),
                    push(&mut cells, rule.push(), rest),
                );
                reached.entry(key).or_insert((current as u32, rule.id()));
            }
        }
        current += 1;
    }
    let path = std::iter::successors(Some(current), |&index| Some(reached[index].0 as usize));
    let mut rules: Vec<RuleId> = path
        .take_while(|&index| index != 0)
        .map(|index| reached[index].1)
        .collect();
    rules.reverse();
    Some(rules)
}
