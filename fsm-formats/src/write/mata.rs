//! Writing Mata's explicit format, so that it means the same to the Mata library.

use fsm_core::description::{Description, FreshNames, Rename};

use super::epsilon::remove_epsilon_rules;
use super::fitting::{Refusal, is_fragile, renaming_note};
use crate::mata::{OPERATORS, STATE_PREFIX, looks_like_epsilon};

pub(super) fn write(mut machine: Description, notes: &mut Vec<String>) -> Result<String, Refusal> {
    if !machine.kind.is_finite() {
        let kind = machine.kind.description();
        return Err(Refusal(format!(
            "Mata holds only finite automata, and this is a {kind}"
        )));
    }
    refuse_unwritable_symbols(&machine)?;
    if machine.rules.iter().any(|rule| rule.read.is_none()) {
        remove_epsilon_rules(&mut machine)?;
        notes.push("ε-rules are replaced by rules that read, since Mata has none".to_owned());
    }
    rename_unwritable_states(&mut machine, notes)?;

    let mut text = "@NFA-explicit\n%Alphabet-auto\n".to_owned();
    // Without the list Mata drops a leading `q` or `n`, which could make two states one. With it, it reads more slowly.
    if !machine.states.iter().all(|state| state.starts_with(STATE_PREFIX)) {
        text += &key_line("%States-enum", &machine.states);
    }
    text += &key_line("%Initial", std::slice::from_ref(&machine.start));
    text += &key_line("%Final", &machine.finals);
    for rule in &machine.rules {
        let read = rule.read.as_deref().unwrap_or_default();
        text += &format!("{} {} {}\n", token(&rule.from), token(read), token(&rule.to));
    }
    Ok(text)
}

/// Whether a name comes back the same from between quotes, where Mata's only escape is `\"`.
fn can_be_quoted(name: &str) -> bool {
    !is_fragile(name) && !name.contains(['\\', '”'])
}

/// Renaming a symbol would change the language.
fn refuse_unwritable_symbols(machine: &Description) -> Result<(), Refusal> {
    // Even in quotes, `&` before a rule's target is an operator to Mata.
    let is_writable = |symbol: &str| symbol != "&" && (can_be_quoted(symbol) || can_be_bare(symbol));
    if machine.alphabet.iter().all(|symbol| is_writable(symbol)) {
        return Ok(());
    }
    // A symbol that no rule reads is not written.
    let mut symbols = machine.rules.iter().filter_map(|rule| rule.read.as_deref());
    match symbols.find(|symbol| !is_writable(symbol)) {
        Some(symbol) => Err(Refusal(format!("Mata would not read the symbol {symbol} as it is"))),
        None => Ok(()),
    }
}

fn rename_unwritable_states(machine: &mut Description, notes: &mut Vec<String>) -> Result<(), Refusal> {
    // Even in quotes, a state that looks like part of a formula is that to Mata.
    let looks_like_operator =
        |state: &str| state.starts_with(['!', '&', '|']) || (state.len() == 1 && state.contains(OPERATORS));
    let mut fresh = FreshNames::besides(&machine.states);
    let mut renames = Vec::new();
    for state in &machine.states {
        if !can_be_quoted(state) || looks_like_operator(state) {
            renames.push(Rename {
                old: state.clone(),
                new: fresh.state(),
            });
        }
    }
    if !renames.is_empty() {
        notes.push(renaming_note("states", "Mata would misread their names", &renames));
        machine.rename_states(&renames)?;
    }
    Ok(())
}

fn key_line(key: &str, names: &[String]) -> String {
    let mut line = key.to_owned();
    for name in names {
        line.push(' ');
        line += &token(name);
    }
    line + "\n"
}

fn can_be_bare(name: &str) -> bool {
    !is_fragile(name) && !looks_like_epsilon(name) && name.chars().all(|c| c.is_alphanumeric() || "_-\\".contains(c))
}

/// A name as a token, in quotes if it needs them.
fn token(name: &str) -> String {
    if can_be_bare(name) {
        return name.to_owned();
    }
    format!("\"{}\"", name.replace('"', "\\\""))
}
