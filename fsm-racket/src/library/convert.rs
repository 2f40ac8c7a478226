//! Between Racket's values and the names, words and examples of machines.

use std::borrow::Cow;

use fsm_core::testing::Example;
use fsm_core::{EMP, Word};

use super::host::FsmInterpreter;
use crate::language::{Eval, Heap, Offset, Ratio, Value};

/// FSM's symbols for tapes.
pub(super) const BLANK: &str = "_";
pub(super) const LEFT_MARKER: &str = "@";
pub(super) const RIGHT: &str = "R";
pub(super) const LEFT: &str = "L";

/// A step may look at a name, so this keeps steps short.
const LONGEST_NAME: usize = 1_000;
/// The steps that are charged for a word, for each of its symbols, and for an example besides its word.
const WORD_COST: usize = 10;
const SYMBOL_COST: usize = 2;
const EXAMPLE_COST: usize = 100;

/// The verdict that a test wants.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wanted {
    Accept,
    Reject,
}

/// The name of the state or symbol that a value stands for.
#[inline]
pub(super) fn name_of(heap: &Heap, value: Value) -> Option<Cow<'_, str>> {
    match value {
        Value::Symbol(id) | Value::Text(id) => {
            let name = heap.name(id);
            (name.len() <= LONGEST_NAME).then_some(name.into())
        }
        Value::Char(character) => Some(character.to_string().into()),
        _ => heap.ratio(value).map(|number| number.to_string().into()),
    }
}

/// The names in a list. `EMP` stands for the empty list.
pub(super) fn names_of(heap: &Heap, list: Value) -> Option<Vec<Cow<'_, str>>> {
    if list.is_pair_or_nil() {
        heap.heads(list).map(|item| name_of(heap, item)).collect()
    } else {
        heap.is(list, EMP).then(Vec::new)
    }
}

/// The value for the name of a state or symbol: a number if it spells one.
pub(super) fn name_value(interp: &mut FsmInterpreter, name: &str) -> Value {
    match Ratio::parse(name) {
        Some(number) if number.to_string() == name => interp.heap.number(number),
        _ => interp.heap.symbol(name),
    }
}

pub(super) fn name_list<'n>(interp: &mut FsmInterpreter, names: impl IntoIterator<Item = &'n str>) -> Eval {
    let values: Vec<Value> = names.into_iter().map(|name| name_value(interp, name)).collect();
    interp.list(&values)
}

pub(super) fn word_of(interp: &mut FsmInterpreter, list: Value) -> Eval<Word<'static>> {
    let symbols = names_of(&interp.heap, list).ok_or_else(|| interp.expected("a list of symbols", list))?;
    let word = Word::from_symbols(symbols);
    interp.charge(WORD_COST + SYMBOL_COST * word.len())?;
    Ok(word)
}

/// A test's word, which for a Turing machine may be paired with the head's position.
pub(super) fn example_of(interp: &mut FsmInterpreter, value: Value, wanted: Wanted, at: Offset) -> Eval<Example> {
    let (word, head) = match interp.heap.exactly(value) {
        Some([tape, head]) if tape.is_pair_or_nil() => (tape, Some(interp.natural(head)?)),
        _ => (value, None),
    };
    interp.charge(EXAMPLE_COST)?;
    Ok(Example {
        word: word_of(interp, word)?,
        head,
        accept: wanted == Wanted::Accept,
        location: Some(interp.source.locate(at as usize)),
    })
}
