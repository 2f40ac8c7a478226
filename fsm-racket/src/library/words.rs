//! From values to the words that machines are run on.

use std::borrow::Cow;

use fsm_core::{EMP, Kind, Word};

use super::host::FsmInterpreter;
use super::names::name_of;
use super::stored::{Input, StoredMachine};
use crate::language::{Eval, Heap, SHOWN_OF_NAMES, Value};

/// The steps that are charged for a word, and for each of its symbols.
const WORD_COST: usize = 10;
const SYMBOL_COST: usize = 2;

pub(super) fn input_of(
    interp: &mut FsmInterpreter,
    stored: &StoredMachine,
    list: Value,
    head: Option<Value>,
) -> Eval<Input> {
    if interp.heap.is(list, EMP) {
        return Err(interp
            .diagnostic("EMP is no word")
            .hint("the empty word is written '()")
            .into());
    }
    let not_a_word = |interp: &FsmInterpreter| interp.expected("a list of symbols", list);
    if !interp.heap.is_list(list) {
        return Err(not_a_word(interp));
    }

    let symbols = interp.items(list)?;
    interp.charge(WORD_COST + SYMBOL_COST * symbols.len())?;
    let names: Option<Vec<_>> = symbols
        .iter()
        .map(|&symbol| name_for(&interp.heap, stored, symbol))
        .collect();
    let word = Word::from_symbols(names.ok_or_else(|| not_a_word(interp))?);

    // Only a Turing machine looks at the head.
    let head = head.filter(|_| stored.machine.kind() == Kind::Turing);
    let head = head.map(|head| interp.natural(head)).transpose()?;
    Ok(Input { symbols, word, head })
}

/// A test's word, which for a Turing machine may be paired with the head's position.
pub(super) fn test_input(interp: &mut FsmInterpreter, stored: &StoredMachine, value: Value) -> Eval<Input> {
    match interp.heap.exactly(value) {
        Some([tape, head]) if tape.is_pair_or_nil() && stored.machine.kind() == Kind::Turing => {
            input_of(interp, stored, tape, Some(head))
        }
        _ => input_of(interp, stored, value, None),
    }
}

/// A value that only looks like one of the machine's symbols, as `|0|` looks like `0`, gets a name of its own.
fn name_for<'h>(heap: &'h Heap, stored: &StoredMachine, symbol: Value) -> Option<Cow<'h, str>> {
    let name = name_of(heap, symbol)?;
    if stored.spellings.symbols.agrees(&name, symbol) || stored.machine.symbol(&name).is_none() {
        return Some(name);
    }
    Some(Cow::Owned(match symbol {
        Value::Text(_) | Value::Char(_) => heap.show(symbol, SHOWN_OF_NAMES),
        Value::Symbol(_) | Value::Generated(_) => format!("|{name}|"),
        _ => format!("#d{name}"),
    }))
}
