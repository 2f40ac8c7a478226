//! Input and tape symbols, and lists of them.

use super::context::Context;
use super::ellipsis;
use super::fault::Fault;
use super::pieces::{Class, Piece};
use super::runs::{self, Run};
use crate::native::spellings;

const ONE_SYMBOL: &str = "a rule reads one symbol, or one of several with commas between them";
/// One character stands for all these, so a short file could otherwise fill the memory.
const LARGEST_ALPHABET: usize = 128;

/// The name of one symbol, which may be a spelling of ε.
pub(super) fn name(run: Run<'_>, context: &Context<'_>) -> Result<String, Fault> {
    let text = runs::text(run);
    if run.len() > 1 && context.declared.has_symbol(&text) {
        return Ok(text);
    }
    if run.is_empty() || runs::words(run).len() > 1 || run.iter().any(Piece::is_arrow) {
        return Err(Fault::Shape(ONE_SYMBOL));
    }
    if run.len() == 1 || is_one_name(run) || spellings::is_empty_word(&text) {
        Ok(text)
    } else {
        Err(Fault::unclear(run, "symbol"))
    }
}

/// Whether several pieces make a name such as `<=`, `-1`, `left-turn` or `a_{1}`.
fn is_one_name(run: Run<'_>) -> bool {
    let is_operator = run
        .iter()
        .all(|piece| piece.is_any("<>=|/:") || piece.class == Class::Dash);
    match run {
        _ if is_operator => true,
        [sign, number] if sign.class == Class::Dash => number.text.bytes().all(|byte| byte.is_ascii_digit()),
        [word, sign] if word.class == Class::Word && sign.is('=') => !word.text.contains(char::is_alphanumeric),
        [word, index @ ..] if word.text.ends_with(['_', '^']) => runs::unwrap(index).is_some(),
        _ => run[0].is_name() && run.iter().all(|piece| matches!(piece.class, Class::Word | Class::Dash)),
    }
}

/// What a rule may read: `a`, `a, b`, `a|b`, `{a, b}`, `0-9`, `Σ`. `None` is the empty word.
pub(super) fn alternatives(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Option<String>>, Fault> {
    if context.declared.has_symbol(&runs::text(run)) && !run.is_empty() {
        return Ok(vec![Some(runs::text(run))]);
    }
    if let Ok(only) = name(run, context) {
        return expand(run, only, context);
    }

    // `(|)` is either bracket, unless only the bar is a symbol.
    if let Some([bar]) = runs::unwrap(run)
        && context.declared.has_symbol(&bar.text)
        && !context.declared.has_symbol(&run[0].text)
    {
        return Ok(vec![Some(bar.text.to_string())]);
    }

    let inside = inside_set(run);
    let separators = if context.kind.is_finite() { ",|∪;" } else { ",|∪" };
    let mut symbols = Vec::new();
    let fields = runs::fields(inside.unwrap_or(run), separators);
    for (at, field) in fields.iter().enumerate() {
        match ellipsis::left_out(&fields, at)? {
            Some(names) => symbols.extend(names.into_iter().map(Some)),
            None => symbols.extend(expand(field, name(field, context)?, context)?),
        }
    }
    // `[ab]` may be two symbols, and `[0, 0]` one.
    let is_class = run[0].is('[') && matches!(&symbols[..], [Some(only)] if only.chars().count() > 1);
    let has_repeat = symbols.windows(2).any(|pair| pair[0] == pair[1]);
    if inside.is_some() && (is_class || has_repeat) {
        return Err(Fault::unclear(run, "symbol"));
    }
    Ok(symbols)
}

/// What is inside `{a, b}`. But in `(, )` and `<, =, >` the brackets are symbols.
pub(super) fn inside_set(run: Run<'_>) -> Option<Run<'_>> {
    let inside = runs::unwrap(run).filter(|_| !run[0].is('<'))?;
    let closes_early = runs::tight_group_length(run).is_some_and(|length| length < run.len());
    let are_symbols = match inside {
        [] => true,
        [only] => only.is_any(",|"),
        [first, second, ..] => first.is(',') && !second.is(','),
    };
    (!are_symbols && !closes_early).then_some(inside)
}

/// The symbols that one name stands for.
pub(super) fn expand(run: Run<'_>, name: String, context: &Context<'_>) -> Result<Vec<Option<String>>, Fault> {
    if runs::is_quoted(run) || context.declared.has_symbol(&name) {
        return Ok(vec![Some(name).filter(|name| !name.is_empty())]);
    }
    if spellings::is_empty_word(&name) {
        return Ok(vec![None]);
    }
    if spellings::is_alphabet(&name) {
        return Ok(whole_alphabet(run, context)?.iter().cloned().map(Some).collect());
    }
    if let Some(range) = spellings::range(&name) {
        return Ok(range.map(|c| Some(c.to_string())).collect());
    }
    let is_one_character = |part: &str| part.chars().count() == 1 && part.starts_with(char::is_alphanumeric);
    if name.contains('+') && name.split('+').all(is_one_character) {
        let symbol = |part: &str| (!spellings::is_empty_word(part)).then(|| part.to_owned());
        return Ok(name.split('+').map(symbol).collect());
    }
    Ok(vec![Some(name)])
}

/// The symbols that `Σ` stands for.
pub(super) fn whole_alphabet<'c>(run: Run<'_>, context: &Context<'c>) -> Result<&'c [String], Fault> {
    let symbols = context.declared.input();
    if symbols.is_empty() {
        let hint = "add a line such as alphabet: a, b, or write \"Σ\" for a symbol of that name";
        return Err(Fault::part(
            run,
            "Σ stands for every symbol, but none are declared",
            hint,
        ));
    }
    if symbols.len() > LARGEST_ALPHABET {
        let message = format!("Σ stands for more symbols than the limit of {LARGEST_ALPHABET}");
        return Err(Fault::part(run, message, "list them"));
    }
    Ok(symbols)
}
