//! The Turing rules that a mend may put in.

use fsm_core::description::NamedRule;
use fsm_core::{Machine, Move, Read, TapeAction};

pub(super) const MOVES: [Move; 3] = [Move::Right, Move::Left, Move::Stay];

/// Whether a rule reads this symbol.
pub(super) fn fits(read: &Read<String>, found: &str) -> bool {
    match read {
        Read::Symbol(wanted) => wanted == found,
        Read::Not(unwanted) => unwanted != found,
        Read::Any => true,
    }
}

/// The rule with each value in each of its fields but the state that it leaves.
pub(super) fn variants<'a>(machine: &'a Machine, rule: &'a NamedRule) -> impl Iterator<Item = NamedRule> {
    let redirected =
        (machine.states()).map(|to| NamedRule::turing(&rule.from, rule.tapes.clone(), machine.state_name(to)));
    let on_each_tape = rule.tapes.iter().enumerate().flat_map(move |(tape, action)| {
        action_variants(machine, action).map(move |action| {
            let mut new = rule.clone();
            new.tapes[tape] = action;
            new
        })
    });
    redirected.chain(on_each_tape)
}

fn action_variants<'a>(machine: &'a Machine, old: &'a TapeAction<String>) -> impl Iterator<Item = TapeAction<String>> {
    let names = || machine.alphabet().map(|symbol| machine.symbol_name(symbol).to_owned());
    let moves = MOVES.into_iter().map(|step| TapeAction { step, ..old.clone() });
    let writes = names().map(Some).map(|write| TapeAction { write, ..old.clone() });
    let reads = names().map(Read::Symbol).map(|read| TapeAction { read, ..old.clone() });
    moves.chain(writes).chain(reads)
}

/// The actions on these symbols that have this number. Each tape is a digit, for a move and a symbol to write, and the
/// lowest digits keep the symbol.
pub(super) fn numbered_actions(machine: &Machine, found: &[String], mut number: usize) -> Vec<TapeAction<String>> {
    let mut actions = Vec::new();
    for read in found {
        let others = machine.alphabet().map(|symbol| machine.symbol_name(symbol));
        let mut writes = std::iter::once(read.as_str()).chain(others.filter(|name| name != read));
        let step = MOVES[number % MOVES.len()];
        number /= MOVES.len();
        let write = writes.nth(number % machine.alphabet().len()).unwrap_or(read);
        number /= machine.alphabet().len();
        actions.push(TapeAction::new(read.clone(), write.to_owned(), step));
    }
    actions
}
