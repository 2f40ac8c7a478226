//! Stack symbols that were more likely meant as something else. The usual sign is that no rule pops them.

use fsm_core::diagnostic::Diagnostic;
use fsm_core::{Kind, Machine, SymbolId};

use super::likeness::{self, Likeness};
use super::places::{self, in_rules};
use crate::native::keys::Key;
use crate::native::values::Reading;

const INSTRUCTIONS: [&str; 4] = ["pop", "push", "nop", "noop"];
/// The stack symbols whose names are compared with each other.
const MOST_COMPARED: usize = 64;
/// So many lower-case letters in a row that no rule pops are a word of prose.
const SHORTEST_PROSE: usize = 3;
const IF_MEANT: &str = "if it is meant, declare the stack alphabet";

/// Warnings about a pushdown automaton that does not declare its stack symbols.
pub(super) fn warnings(reading: &Reading<'_>, machine: &Machine) -> Vec<Diagnostic> {
    if machine.kind() != Kind::Pushdown || reading.declared.stack.is_declared() {
        return Vec::new();
    }
    let mut is_popped = vec![false; machine.stack_alphabet().len()];
    for symbol in machine.rules().flat_map(|rule| rule.pop()) {
        is_popped[symbol.index()] = true;
    }
    let about_push = stack_instruction(reading, machine)
        .or_else(|| pushed_state(reading, machine, &is_popped))
        .or_else(|| pushed_remark(reading, machine, &is_popped))
        .or_else(|| respelled_symbol(reading, machine, &is_popped));
    indexed_stack_symbol(reading, machine)
        .into_iter()
        .chain(about_push)
        .collect()
}

/// A rule pushes the letters of a word such as `same`, or the mark of `A-A` or `A.A`, and no rule pops those.
fn pushed_remark(reading: &Reading<'_>, machine: &Machine, is_popped: &[bool]) -> Option<Diagnostic> {
    let is_stray = |symbol: &SymbolId, is_of_class: fn(char) -> bool| {
        let name = machine.stack_symbol_name(*symbol);
        !is_popped[symbol.index()] && name.chars().all(is_of_class)
    };
    let is_prose = |symbols: &&[SymbolId]| symbols.iter().all(|symbol| is_stray(symbol, char::is_lowercase));
    let is_mark = |symbol: &&SymbolId| {
        // A machine may stack what it reads.
        is_stray(symbol, |c| "-+*.&^()[]".contains(c)) && machine.symbol(machine.stack_symbol_name(**symbol)).is_none()
    };
    let (rule, strays) = machine.rules().find_map(|rule| {
        let (_, above_bottom) = rule.push().split_last()?;
        let mark = || above_bottom.iter().find(is_mark).map(std::slice::from_ref);
        Some((rule, rule.push().windows(SHORTEST_PROSE).find(is_prose).or_else(mark)?))
    })?;
    let names: Vec<&str> = strays.iter().map(|&symbol| machine.stack_symbol_name(symbol)).collect();
    let place = places::after_arrow(reading, &names.concat())?;
    let message = format!("the rule {rule} pushes {}, which no rule pops", names.join(", "));
    let hint = format!("each character there is read as a stack symbol; {IF_MEANT}");
    Some(reading.source.about(place, message).hint(hint))
}

/// Rules push `Z` or `Z_0`, but pop only `Z0`.
fn respelled_symbol(reading: &Reading<'_>, machine: &Machine, is_popped: &[bool]) -> Option<Diagnostic> {
    let names = |popped: bool| {
        let symbols = machine.stack_alphabet().take(MOST_COMPARED);
        let chosen = symbols.filter(move |symbol| is_popped[symbol.index()] == popped);
        chosen.map(|symbol| machine.stack_symbol_name(symbol))
    };
    let is_respelled = |pushed: &str, popped: &str| {
        let lacks_index = popped
            .strip_prefix(pushed)
            .is_some_and(|index| !index.contains(char::is_alphabetic));
        let has_index = pushed.chars().count() > 1;
        lacks_index || has_index && likeness::of(pushed, popped) == Some(Likeness::SameToTheEye)
    };
    let (pushed, meant) =
        names(false).find_map(|pushed| Some((pushed, names(true).find(|popped| is_respelled(pushed, popped))?)))?;
    let warning = reading
        .source
        .about(places::after_arrow(reading, pushed)?, format!("no rule pops {pushed}"));
    Some(warning.hint(format!("did you mean {meant}? Or, {IF_MEANT}")))
}

/// A rule says `pop` or `push`, which falls into stack symbols.
fn stack_instruction(reading: &Reading<'_>, machine: &Machine) -> Option<Diagnostic> {
    let is_instruction = |text: &String| INSTRUCTIONS.iter().any(|word| text.to_lowercase().starts_with(word));
    let long_stacks = machine
        .rules()
        .flat_map(|rule| [rule.pop(), rule.push()])
        .filter(|stack| stack.len() > 2);
    let is_letter = |&symbol: &SymbolId| machine.stack_symbol_name(symbol).eq_ignore_ascii_case("p");
    machine.stack_alphabet().find(is_letter)?;
    let text = long_stacks
        .map(|stack| machine.stack_text(stack))
        .find(is_instruction)?;
    let place = in_rules(reading, text.get(..3)?)?;
    let warning = reading
        .source
        .about(place, format!("each letter of {text} is read as a stack symbol"));
    Some(warning.hint("a rule says what it pops before the arrow and what it pushes after it, with ε for nothing"))
}

/// `p a -> q, r` pushes `r`, though that is a state and no rule pops it.
fn pushed_state(reading: &Reading<'_>, machine: &Machine, is_popped: &[bool]) -> Option<Diagnostic> {
    let pushes = machine
        .rules()
        .filter(|rule| rule.push().first().is_some_and(|top| !is_popped[top.index()]));
    let mut texts = pushes.map(|rule| (rule, machine.stack_text(rule.push())));
    let (rule, name) = texts.find(|(_, text)| machine.state(text).is_some())?;
    let message = format!("the rule {rule} pushes {name}, which is also a state");
    let warning = reading.source.about(in_rules(reading, &name)?, message);
    Some(
        warning.hint("after the arrow come one state and what is pushed; if this is meant, declare the stack alphabet"),
    )
}

/// `A1` is taken for one stack symbol, though `A` and `1` are symbols too.
fn indexed_stack_symbol(reading: &Reading<'_>, machine: &Machine) -> Option<Diagnostic> {
    let names: rustc_hash::FxHashSet<&str> = machine
        .stack_alphabet()
        .map(|symbol| machine.stack_symbol_name(symbol))
        .collect();
    let is_doubtful = |name: &&str| {
        let (letter, index) = name.split_at(name.ceil_char_boundary(1));
        index.parse::<u8>().is_ok() && names.contains(letter) && names.contains(index)
    };
    let name = machine
        .stack_alphabet()
        .map(|symbol| machine.stack_symbol_name(symbol))
        .find(is_doubtful)?;
    let place = in_rules(reading, name).or(reading.section.settings.first(Key::Stack).map(|stack| stack.value))?;
    let warning = reading
        .source
        .about(place, format!("{name} is read as one stack symbol, not as two"));
    Some(warning.hint("put a space between two; if one is meant, declare the stack alphabet"))
}
