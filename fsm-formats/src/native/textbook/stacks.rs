//! What a pushdown rule pops or pushes: `AZ`, `A Z0`, `[A, Z]`, `(Z` or `ε`.

use super::context::Context;
use super::fault::Fault;
use super::pieces::{Class, Piece};
use super::runs::{self, Run};
use crate::native::rule_syntax::ONE_RULE;
use crate::native::spellings;

/// The marks that, beside other symbols, may as well separate two parts of a rule.
const SEPARATORS: &str = "|/;:";
/// The most bytes of the index of a stack symbol.
const LONGEST_INDEX: usize = 16;
/// What some books put between the symbols of a word.
const CONCATENATION_SIGNS: [&str; 3] = ["·", "⋅", "∘"];

/// The symbols, top first.
pub(super) fn symbols(run: Run<'_>, context: &Context<'_>) -> Result<Vec<String>, Fault> {
    let listed = inside_list(run, context);
    let mut symbols = Vec::new();
    for field in listed.map_or_else(|| vec![run], |inside| runs::fields(inside, ",")) {
        check_marks(field, context)?;
        let words = field.chunk_by(|left, right| !right.is_spaced && !is_quoted(left) && !is_quoted(right));
        for (number, word) in words.enumerate() {
            let start = symbols.len();
            add_word(word, context, &mut symbols);
            if number > 0 {
                check_is_no_remark(word, &symbols[start..], context)?;
            }
        }
    }
    let is_sign = |symbol: &String| CONCATENATION_SIGNS.contains(&symbol.as_str()) && !context.is_stacked(symbol);
    if symbols.len() > 2 && !run.iter().any(is_quoted) {
        symbols.retain(|symbol| !is_sign(symbol));
    }
    Ok(symbols)
}

/// What a rule may pop: one stack, or either of `A|B` or `{A, B}`.
pub(super) fn choices(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Vec<String>>, Fault> {
    let fields = match inside_braces(run, context) {
        Some(inside) => runs::fields(inside, ",|"),
        None if run.iter().any(|piece| piece.is('|')) && !is_symbol("|", context) => runs::fields(run, "|"),
        None => Vec::new(),
    };
    let is_declared = context.declared.stack.contains(&runs::text(run));
    if fields.len() < 2 || fields.iter().any(|field| field.is_empty()) || is_declared {
        return Ok(vec![symbols(run, context)?]);
    }
    fields.into_iter().map(|field| symbols(field, context)).collect()
}

/// What a rule pushes. Commas may stand between its symbols if `pop` is given, since none of them can then be that.
pub(super) fn pushed(run: Run<'_>, pop: Run<'_>, context: &Context<'_>) -> Result<Vec<String>, Fault> {
    let is_set = inside_braces(run, context).is_some_and(|inside| runs::fields(inside, ",").len() > 1);
    if is_set && !context.declared.stack.contains(&runs::text(run)) {
        let message = "these symbols may be pushed all, or be a choice";
        return Err(Fault::part(
            run,
            message,
            "write AB to push both; give each choice a rule of its own",
        ));
    }
    let names: Vec<String> = runs::fields(run, ",").into_iter().map(runs::text).collect();
    let is_listed =
        |name: &String| (context.is_known_on_stack(name) || *name == runs::text(pop)) && !context.is_known_state(name);
    if names.len() > 1 && !pop.is_empty() && names.iter().all(is_listed) && !is_symbol(",", context) {
        return Ok(names);
    }
    symbols(run, context)
}

fn inside_braces<'p>(run: Run<'p>, context: &Context<'_>) -> Option<Run<'p>> {
    runs::unwrap(run).filter(|_| run[0].is('{') && !is_symbol("{", context))
}

fn is_symbol(mark: &str, context: &Context<'_>) -> bool {
    context.declared.stack.contains(mark) || context.evidence().is_some() && context.is_stacked(mark)
}

/// The fault of the `(push)` or `count` after a stack: a word that falls into several symbols that no rule pops.
fn check_is_no_remark(word: Run<'_>, symbols: &[String], context: &Context<'_>) -> Result<(), Fault> {
    if symbols.len() < 2 || context.declared.stack.is_declared() || context.evidence().is_none() {
        return Ok(());
    }
    let is_stray = |symbol: &&String| !context.is_known_on_stack(symbol) && !symbol.starts_with(char::is_numeric);
    let mut strays = symbols.iter().filter(is_stray);
    let first = strays.next();
    if strays.all(|other| Some(other) == first) {
        return Ok(());
    }
    let message = format!(
        "{} may be a remark, or stack symbols that no rule pops",
        runs::text(word)
    );
    Err(Fault::part(
        word,
        message,
        "put // before a remark; for symbols, declare the stack alphabet",
    ))
}

/// What is inside brackets, unless the machine reads or stacks those.
fn inside_list<'p>(run: Run<'p>, context: &Context<'_>) -> Option<Run<'p>> {
    let inside = runs::unwrap(run)?;
    let is_symbol = |bracket: &Piece<'_>| {
        context.evidence().is_some() && context.is_stacked(&bracket.text) || context.is_known_symbol(&bracket.text)
    };
    let has_list_comma = inside.len() > 2 && inside.iter().any(|piece| piece.is(','));
    let is_declared = context.declared.stack.contains(&runs::text(run));
    let is_text = is_symbol(&run[0]) || is_symbol(&run[run.len() - 1]) || run[0].is_any("<⟨");
    (!is_declared && (has_list_comma || !is_text)).then_some(inside)
}

fn check_marks(run: Run<'_>, context: &Context<'_>) -> Result<(), Fault> {
    if run.iter().any(Piece::is_arrow) {
        return Err(Fault::Shape(ONE_RULE));
    }
    if run.len() == 1 || context.declared.stack.contains(&runs::text(run)) {
        return Ok(());
    }
    let is_symbol = |piece: &Piece<'_>| context.is_stacked(&piece.text) || context.is_known_symbol(&piece.text);
    let is_doubtful = |piece: &Piece<'_>| piece.is(',') || piece.is_any(SEPARATORS) && !is_symbol(piece);
    let Some(at) = run.iter().position(is_doubtful) else {
        return Ok(());
    };
    let mark = &run[at].text;
    let message = format!("this {mark} may or may not be a stack symbol");
    let hint = format!("write \"{mark}\" if it is; otherwise give each rule a line, with spaces between stack symbols");
    Err(Fault::part(&run[at..], message, hint))
}

fn add_word(word: Run<'_>, context: &Context<'_>, symbols: &mut Vec<String>) {
    let text = runs::text(word);
    let declared = &context.declared.stack;
    if declared.contains(&text) || runs::is_quoted(word) && !text.is_empty() {
        symbols.push(text);
        return;
    }
    if spellings::is_empty_stack(&text) {
        return;
    }
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let symbol;
        (symbol, rest) = rest.split_at(first_length(rest, context));
        if declared.contains(symbol) || !spellings::is_empty_word(symbol) {
            symbols.push(symbol.to_owned());
        }
    }
}

/// The bytes of the first symbol. `Z₀` and `Z_0` are one, and so is `Z0` if it is ever popped by itself.
fn first_length(text: &str, context: &Context<'_>) -> usize {
    let letter = text.ceil_char_boundary(1);
    if context.declared.stack.is_declared() {
        let is_empty_word =
            spellings::is_empty_word(&text[..letter]) && !context.declared.stack.contains(&text[..letter]);
        return if is_empty_word {
            letter
        } else {
            context.declared.stack.first_length(text)
        };
    }
    if !text.starts_with(char::is_alphabetic) {
        return letter;
    }
    let index = &text[letter..];
    if let Some(length) = subscript_length(index) {
        return letter + length;
    }
    let digits = index.bytes().take(LONGEST_INDEX).take_while(u8::is_ascii_digit).count();
    let mut lengths = (letter + 1..=letter + digits).rev();
    lengths
        .find(|&length| context.is_stacked(&text[..length]))
        .unwrap_or(letter)
}

fn subscript_length(text: &str) -> Option<usize> {
    let near = &text[..text.floor_char_boundary(LONGEST_INDEX)];
    let after = match near.as_bytes() {
        [b'_', b'{', ..] => near.split_once('}')?.1,
        [b'_', digit, ..] if digit.is_ascii_digit() => &near[2..],
        _ => near.trim_start_matches(|c| matches!(c, '₀'..='₉')),
    };
    Some(near.len() - after.len()).filter(|&length| length > 0)
}

fn is_quoted(piece: &Piece<'_>) -> bool {
    piece.class == Class::Quoted
}
