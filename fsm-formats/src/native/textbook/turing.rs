//! The parts of a hand-typed Turing rule.

use fsm_core::{MAX_TAPES, Move, Read};

use super::context::Context;
use super::fault::{Fault, first_reading};
use super::parts::{self, Condition, Halves, Outcome};
use super::pieces::Class;
use super::runs::{self, Run};
use super::{states, symbols};
use crate::native::rule_syntax::{AFTER_TURING_ARROW, EACH_TAPE, NO_MOVE, READS_A_CELL, TOO_MANY_TAPES, WILDCARD};
use crate::native::spellings;

/// How deep brackets may be in brackets.
const DEEPEST: usize = 2;
/// The marks that are tried as the end of what a label reads.
const MOST_DIVIDERS: usize = MAX_TAPES + 1;

/// `a` and `(q, b, R)`.
pub(super) fn halves(given: Run<'_>, result: Run<'_>, context: &Context<'_>) -> Result<Halves, Fault> {
    let with_tapes = |conditions: Vec<Condition>| {
        let tapes = conditions[0].cells.len();
        Ok((conditions, parts::outcomes(result, |run| outcome(run, tapes, context))?))
    };
    first_reading(conditions(given, context).map(|conditions| with_tapes(conditions?)))
}

/// `a/b, R`, `a -> b, R`, `a -> R`, `a; b, R | c; d, L` or `a, b, R`, on an arrow to some states.
pub(super) fn label(run: Run<'_>, targets: Vec<String>, context: &Context<'_>) -> Result<Halves, Fault> {
    let (conditions, effect) = label_for_each_tape(run, context).or_else(|_| tape_label(run, context))?;
    Ok((conditions, effect.for_each(targets)?))
}

fn tape_label(run: Run<'_>, context: &Context<'_>) -> Result<(Vec<Condition>, Outcome), Fault> {
    // An arrow by itself after a mark is the label's own, and no move.
    let inner = || (1..run.len().saturating_sub(1)).filter(|&at| !matches!(&run[at + 1..], [only] if only.is_arrow()));
    let strong = inner().filter(|&at| run[at].is_arrow() || run[at].is_any("/;:|"));
    let weak = inner().filter(|&at| run[at].is(',')).take(1);
    let is_triple = runs::fields(run, ",").len() == 3;
    let dividers = strong.take(MOST_DIVIDERS).chain(weak.filter(|_| is_triple));
    first_reading(dividers.flat_map(|at| {
        conditions(&run[..at], context).map(move |conditions| {
            let conditions = conditions?;
            let read = |separators| written_effect(&run[at + 1..], separators, conditions[0].cells.len(), context);
            // `a/b/R` has slashes for commas.
            let has_comma = run[at + 1..].iter().any(|piece| piece.is(','));
            let effect = read(if has_comma { "," } else { "/" })?;
            if run[at].is_any(":|") && !effect.writes_and_moves {
                return Err(Fault::Shape(EACH_TAPE));
            }
            Ok((conditions, effect))
        })
    }))
}

/// JFLAP's `a; b, R | c; d, L`.
fn label_for_each_tape(run: Run<'_>, context: &Context<'_>) -> Result<(Vec<Condition>, Outcome), Fault> {
    let labels = runs::fields(run, "|");
    if !(2..=MAX_TAPES).contains(&labels.len()) || !labels.iter().all(|label| label.iter().any(|piece| piece.is(';'))) {
        return Err(Fault::Unrecognized);
    }
    let mut condition = Condition::default();
    let mut outcome = Outcome::default();
    for label in labels {
        let (conditions, effect) = tape_label(label, context)?;
        let [only] = &conditions[..] else {
            return Err(Fault::Shape(EACH_TAPE));
        };
        condition.cells.extend(only.cells.iter().cloned());
        outcome.writes_and_moves |= effect.writes_and_moves;
        outcome.writes.extend(effect.writes);
        outcome.moves.extend(effect.moves);
    }
    Ok((vec![condition], outcome))
}

/// The readings of `a, b`: a symbol on each of two tapes, or else either symbol on one.
fn conditions(run: Run<'_>, context: &Context<'_>) -> impl Iterator<Item = Result<Vec<Condition>, Fault>> + use<> {
    let on_tapes = |cells| Condition {
        cells,
        ..Condition::default()
    };
    let each_tape = cells(run, ",").and_then(|cells| {
        let is_choice = cells.len() > 1 && run[0].is('{') && runs::unwrap(run).is_some() && !run[1].is_spaced;
        let is_range = |cell: &Run<'_>| {
            let name = runs::text(cell);
            symbols::expand(cell, name, context).is_ok_and(|names| names.len() > 1)
        };
        if is_choice || cells.iter().any(is_range) {
            return Err(Fault::Unrecognized);
        }
        let reads = cells.iter().map(|cell| cell_read(cell, context));
        Ok(vec![on_tapes(reads.collect::<Result<_, _>>()?)])
    });
    let either = symbols::alternatives(run, context).ok().filter(|names| names.len() > 1);
    let either = either.map(|names| {
        let condition = |name: Option<String>| {
            let name = name.filter(|name| name != WILDCARD && !(name.len() > 1 && name.starts_with('!')));
            let name = context.declared.cell(name.ok_or(Fault::Shape(READS_A_CELL))?);
            Ok(on_tapes(vec![Read::Symbol(name)]))
        };
        names.into_iter().map(condition).collect()
    });
    std::iter::once(each_tape).chain(either)
}

/// The symbols and moves of a run, one by one, whatever their separators and brackets. There is at least one.
fn cells<'p>(run: Run<'p>, separators: &str) -> Result<Vec<Run<'p>>, Fault> {
    let mut cells = Vec::new();
    add_cells(run, separators, DEEPEST, &mut cells)?;
    Ok(cells)
}

fn add_cells<'p>(run: Run<'p>, separators: &str, depth: usize, cells: &mut Vec<Run<'p>>) -> Result<(), Fault> {
    for field in runs::fields(run, separators) {
        if field.is_empty() {
            return Err(Fault::Shape(EACH_TAPE));
        }
        if field[0].is(',') && field.len() > 1 {
            return Err(Fault::empty_field(field, "_ for the blank, ~ to keep the cell"));
        }
        for word in runs::words(field) {
            match runs::tight_group_length(word) {
                Some(length) if length == word.len() && depth > 0 => {
                    add_cells(&word[1..length - 1], separators, depth - 1, cells)?;
                }
                _ => cells.push(word),
            }
        }
    }
    Ok(())
}

fn cell_read(run: Run<'_>, context: &Context<'_>) -> Result<Read<String>, Fault> {
    let negated = match run {
        [only] if only.is_word(WILDCARD) => return Ok(Read::Any),
        [mark, symbol @ ..] if mark.is_word("!") && !symbol.is_empty() => Some(symbol_name(symbol, context)?),
        [only] if only.class == Class::Word => {
            let symbol = only.text.strip_prefix(['!', '¬']).filter(|symbol| !symbol.is_empty());
            symbol.map(|symbol| context.declared.cell(symbol.to_owned()))
        }
        _ => None,
    };
    match negated {
        Some(symbol) => Ok(Read::Not(symbol)),
        None => symbol_name(run, context).map(Read::Symbol),
    }
}

fn cell_written(run: Run<'_>, context: &Context<'_>) -> Result<Option<String>, Fault> {
    match run {
        [only] if only.is_word(WILDCARD) => Ok(None),
        _ => symbol_name(run, context).map(Some).map_err(|fault| match fault {
            Fault::Shape(READS_A_CELL) => {
                let hint = "write _ to erase the cell, or ~ to keep it";
                Fault::part(run, "a Turing rule cannot write the empty word", hint)
            }
            other => other,
        }),
    }
}

fn symbol_name(run: Run<'_>, context: &Context<'_>) -> Result<String, Fault> {
    let name = symbols::name(run, context)?;
    let is_meant = runs::is_quoted(run) && !name.is_empty() || context.declared.has_symbol(&name);
    if !is_meant && (name.is_empty() || spellings::is_empty_word(&name)) {
        return Err(Fault::Shape(READS_A_CELL));
    }
    Ok(if runs::is_quoted(run) {
        name
    } else {
        context.declared.cell(name)
    })
}

/// `q, b, R`, or `b, R, q` as some books and simulators have it.
fn outcome(run: Run<'_>, tapes: usize, context: &Context<'_>) -> Result<Outcome, Fault> {
    let usual = state_first(run, tapes, context);
    let Some(other) = state_last(run, tapes, context) else {
        return usual;
    };
    match usual {
        Ok(usual) if context.is_known_state(&usual.to) || !context.is_known_state(&other.to) => Ok(usual),
        _ => Ok(other),
    }
}

fn state_first(run: Run<'_>, tapes: usize, context: &Context<'_>) -> Result<Outcome, Fault> {
    let (state, rest) = states::take(run).ok_or(Fault::Shape(AFTER_TURING_ARROW))?;
    let rest = runs::after(rest, ",;").unwrap_or(rest);
    if rest.is_empty() {
        return Err(Fault::Shape(AFTER_TURING_ARROW));
    }
    Ok(Outcome {
        to: states::name(state, context),
        ..written_effect(rest, ",", tapes, context)?
    })
}

fn state_last(run: Run<'_>, tapes: usize, context: &Context<'_>) -> Option<Outcome> {
    let cells = cells(run, ",").ok()?;
    let (state, actions) = cells.split_last()?;
    let is_state = states::take(state).is_some_and(|(_, rest)| rest.is_empty());
    if !is_state || actions.len() != 2 * tapes {
        return None;
    }
    let effect = effect(actions, tapes, context).ok()?;
    let to = states::name(state, context);
    // `T, R, up` is a mistyped move, not the state `up`.
    let writes_state = context.is_known_state(&runs::text(actions[0])) && !context.is_known_state(&to);
    (!writes_state).then_some(Outcome { to, ..effect })
}

/// The [`effect`] of a run. `x, R` is for one tape, though it could write on one and move on another.
fn written_effect(run: Run<'_>, separators: &str, tapes: usize, context: &Context<'_>) -> Result<Outcome, Fault> {
    let cells = cells(run, separators)?;
    let is_for_one_tape = matches!(cells[..], [write, step] if head_move(write).is_none() && head_move(step).is_some());
    let is_vector = runs::tight_group_length(run) == Some(run.len());
    if tapes == 2 && is_for_one_tape && !is_vector && !context.declared.has_several_tapes {
        let message = "this writes and moves on one tape, but the rule reads two symbols";
        let hint = "write a|b to read either, or add the line tapes: 2";
        return Err(Fault::part(run, message, hint));
    }
    effect(&cells, tapes, context)
}

/// What is written and the moves: `b c R L`, `b R c L`, or for each tape only one of the two.
fn effect(cells: &[Run<'_>], tapes: usize, context: &Context<'_>) -> Result<Outcome, Fault> {
    if tapes > MAX_TAPES {
        return Err(Fault::Shape(TOO_MANY_TAPES));
    }
    let mut effect = Outcome::default();
    if cells.len() == tapes {
        for cell in cells {
            let (write, step) = write_or_move(cell, context).map_err(|fault| match fault {
                Fault::Shape(_) if tapes > 1 => Fault::Shape(EACH_TAPE),
                other => other,
            })?;
            effect.writes.push(write);
            effect.moves.push(step);
        }
        return Ok(effect);
    }
    if cells.len() != 2 * tapes {
        return Err(Fault::Shape(EACH_TAPE));
    }

    effect.writes_and_moves = true;
    let has_moves_last = cells[tapes..].iter().all(|cell| head_move(cell).is_some());
    for tape in 0..tapes {
        let (write, step) = if has_moves_last {
            (tape, tapes + tape)
        } else {
            (2 * tape, 2 * tape + 1)
        };
        effect.moves.push(head_move(cells[step]).ok_or(Fault::Shape(NO_MOVE))?);
        effect.writes.push(cell_written(cells[write], context)?);
    }
    Ok(effect)
}

/// Sipser leaves out a symbol that stays. In Lewis and Papadimitriou's and in Morazán's books, no rule does both.
fn write_or_move(run: Run<'_>, context: &Context<'_>) -> Result<(Option<String>, Move), Fault> {
    let name = runs::text(run);
    let is_mixed = || context.evidence().is_some_and(|evidence| evidence.writes_and_moves);
    match head_move(run).filter(|_| !runs::is_quoted(run)) {
        Some(_) if context.is_known_symbol(&name) => {
            let hint = format!("give both what is written and the move, as in ~, {name} or {name}, S");
            Err(Fault::part(
                run,
                format!("{name} may be a move or a symbol to write"),
                hint,
            ))
        }
        Some(step) => Ok((None, step)),
        None if is_mixed() => Err(Fault::Shape(AFTER_TURING_ARROW)),
        // `bR` lacks a comma.
        None if name.len() > 1 && name.ends_with(['L', 'R']) && !context.is_known_symbol(&name) => {
            Err(Fault::Shape(AFTER_TURING_ARROW))
        }
        None => Ok((cell_written(run, context)?, Move::Stay)),
    }
}

fn head_move(run: Run<'_>) -> Option<Move> {
    spellings::head_move(&runs::text(run))
}
