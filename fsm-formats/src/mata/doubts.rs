//! Warnings about a Mata file that the Mata library reads otherwise, or whose writer probably meant something else.

use fsm_core::Machine;
use fsm_core::diagnostic::{Diagnostic, Source};
use rustc_hash::FxHashSet;

use super::keys::{Keys, is_key_line};
use super::tokens::{self, Token};

/// What Mata drops from the front of a state's name, unless the states are listed.
pub(crate) const STATE_PREFIX: char = 'q';
/// It drops this too, taking the name for that of a node in a formula.
const NODE_PREFIX: char = 'n';
const EMPTY_WORDS: [&str; 6] = ["ε", "ϵ", "λ", "eps", "epsilon", "lambda"];

pub(super) fn warnings(source: &Source, lines: &[&str], keys: &Keys<'_>, machine: &Machine) -> Vec<Diagnostic> {
    let found = [
        epsilon_key(source, lines, keys),
        names_that_merge(source, lines, keys, machine),
        misleading_symbol(source, lines, machine),
    ];
    found.into_iter().flatten().collect()
}

fn epsilon_key(source: &Source, lines: &[&str], keys: &Keys<'_>) -> Option<Diagnostic> {
    if keys.epsilon.values.is_empty() {
        return None;
    }
    let names: FxHashSet<&Token<'_>> = keys.epsilon.values.iter().collect();
    let symbol = first_symbol(source, lines, |symbol| names.contains(symbol))?;
    let message = format!("{symbol} is taken as ε, but the Mata library ignores %Epsilon and reads it as a symbol");
    let warning = source.about(keys.epsilon.line, message);
    Some(warning.hint("fsm convert writes a .mata file without ε-rules, which means the same to both"))
}

fn names_that_merge(source: &Source, lines: &[&str], keys: &Keys<'_>, machine: &Machine) -> Option<Diagnostic> {
    if !keys.states.is_empty() {
        return None;
    }
    // Of two names that merge, one has a prefix and one has no `q`. Most files lack either, and so need no look-up.
    let names = || machine.states().map(|state| machine.state_name(state));
    names().find(|name| name.starts_with([STATE_PREFIX, NODE_PREFIX]))?;
    names().filter(|name| !name.starts_with(STATE_PREFIX)).find_map(|name| {
        let twin = twins(name)
            .into_iter()
            .find(|twin| twin != name && machine.state(twin).is_some())?;
        let message = format!("{name} and {twin} are taken as two states, but the Mata library takes them for one");
        let warning = source.about(first_mention(source, lines, name)?, message);
        Some(warning.hint("spell them alike if they are one, or list the states after %States-enum"))
    })
}

/// The names that are the same to Mata as this one, which has no `q` in front.
fn twins(name: &str) -> [String; 2] {
    let stem = name.strip_prefix(NODE_PREFIX).unwrap_or(name);
    [format!("{STATE_PREFIX}{stem}"), format!("{NODE_PREFIX}{stem}")]
}

/// The first token with this text, or its line if it is in quotes.
fn first_mention<'s>(source: &Source, lines: &[&'s str], name: &str) -> Option<&'s str> {
    let mut tokens = Vec::new();
    lines.iter().find_map(|&line| {
        tokens::split(source, line, &mut tokens).ok()?;
        let token = tokens.iter().find(|&token| token == name)?;
        Some(tokens::bare(token).unwrap_or(line))
    })
}

/// A symbol that looks like ε or like a list, and is not in quotes.
fn misleading_symbol(source: &Source, lines: &[&str], machine: &Machine) -> Option<Diagnostic> {
    let is_list = |symbol: &str| symbol.len() > 1 && symbol.contains(',');
    let is_misleading = |symbol: &str| is_list(symbol) || looks_like_epsilon(symbol);
    if !machine
        .alphabet()
        .any(|symbol| is_misleading(machine.symbol_name(symbol)))
    {
        return None;
    }

    let token = first_symbol(source, lines, |token| {
        tokens::bare(token).is_some_and(|symbol| is_misleading(symbol) && machine.symbol(symbol).is_some())
    })?;
    let symbol = tokens::bare(&token)?;
    let warning = source.about(symbol, format!("{symbol} is taken as one symbol, as Mata takes it"));
    Some(if is_list(symbol) {
        warning.hint("write a rule for each symbol, or put it in quotes if it is one")
    } else {
        warning.hint(format!(
            "add the line %Epsilon {symbol} for the empty word, or put it in quotes for a symbol"
        ))
    })
}

/// The symbol of the first rule whose symbol is wanted.
fn first_symbol<'s>(source: &Source, lines: &[&'s str], is_wanted: impl Fn(&Token<'s>) -> bool) -> Option<Token<'s>> {
    let mut tokens = Vec::new();
    lines.iter().filter(|line| !is_key_line(line)).find_map(|line| {
        tokens::split(source, line, &mut tokens).ok()?;
        tokens.get(1).filter(|symbol| is_wanted(symbol)).cloned()
    })
}

/// Whether a symbol is a usual spelling of the empty word.
pub(crate) fn looks_like_epsilon(symbol: &str) -> bool {
    EMPTY_WORDS.iter().any(|word| word.eq_ignore_ascii_case(symbol))
}
