//! From the runs of a rule to its conditions and outcomes, for each kind of machine.

use fsm_core::Kind;

use super::context::Context;
use super::fault::Fault;
use super::parts::{Condition, Halves, Outcome, Rules};
use super::runs::{self, Run};
use super::{pushdown, states, symbols, turing};

const NO_TARGET: &str = "this rule leads to no state";
/// The closing brackets that are tried as the end of the first half of a tuple.
const MOST_BRACKETS_TRIED: usize = 4;

/// The rules of `δ(from, given) = result`, where what a rule does stands with the state that it leads to.
pub(super) fn of_function(
    from: Run<'_>,
    given: Run<'_>,
    result: Run<'_>,
    context: &Context<'_>,
) -> Result<Rules, Fault> {
    if result.is_empty() {
        return Err(Fault::Shape(NO_TARGET));
    }
    let halves = match context.kind {
        Kind::Pushdown => pushdown::halves(given, result, context)?,
        Kind::Turing => turing::halves(given, result, context)?,
        _ => return of_arrow(from, given, result, context),
    };
    Ok(rules(from, halves, context))
}

/// The rules of an arrow in a diagram, whose label says all that they do.
pub(super) fn of_arrow(from: Run<'_>, label: Run<'_>, to: Run<'_>, context: &Context<'_>) -> Result<Rules, Fault> {
    if to.iter().all(|piece| piece.is(',')) {
        return Err(Fault::Shape(NO_TARGET));
    }
    let targets = states::list(to, context)?;
    let read = |label: Run<'_>| match context.kind {
        Kind::Pushdown => pushdown::label(label, targets.clone(), context),
        Kind::Turing => turing::label(label, targets.clone(), context),
        _ => finite(label, targets.clone(), context),
    };
    // A finite automaton's label in brackets is a set. Any other is the same without them.
    let inside = symbols::inside_set(label).filter(|inside| !context.kind.is_finite() && inside.len() > 2);
    let halves = match inside.map(read) {
        Some(Ok(halves)) => halves,
        _ => read(label)?,
    };
    Ok(rules(from, halves, context))
}

/// The rules of the inside of `(p, a, q)`, `((p, a, Z), (q, AZ))`, `(p, a, Z, q, AZ)` or `(p a q b R)`.
pub(super) fn of_tuple(tuple: Run<'_>, context: &Context<'_>) -> Result<Rules, Fault> {
    let flat = || of_flat_tuple(tuple, context);
    let Some(closer) = tuple.first().and_then(|first| first.closer()) else {
        return flat();
    };
    let ends = (1..tuple.len() - 1)
        .filter(|&at| tuple[at].is(closer))
        .take(MOST_BRACKETS_TRIED);
    let nested = ends.map(|end| {
        let (from, given) = state_and_rest(&tuple[1..end]).ok_or(Fault::Unrecognized)?;
        let result = &tuple[end + 1..];
        of_function(from, given, runs::after(result, ",").unwrap_or(result), context)
    });
    super::fault::first_reading(nested.chain(std::iter::once_with(flat)))
}

fn of_flat_tuple(tuple: Run<'_>, context: &Context<'_>) -> Result<Rules, Fault> {
    let (from, rest) = state_and_rest(tuple).ok_or(Fault::Unrecognized)?;
    let has_commas = tuple[from.len()].is(',');
    let items = if has_commas {
        runs::fields(rest, ",;")
    } else {
        runs::words(rest)
    };
    let (given, total) = match context.kind {
        Kind::Pushdown => (2, 4..=4),
        Kind::Turing => (1, 3..=4),
        _ => (1, 2..=2),
    };
    if !total.contains(&items.len()) {
        return Err(Fault::Unrecognized);
    }
    let separators = usize::from(has_commas);
    let end = items[..given].iter().map(|item| item.len() + separators).sum::<usize>();
    of_function(from, &rest[..end - separators], &rest[end..], context)
}

/// A state, and what follows its comma, colon or space.
pub(super) fn state_and_rest(run: Run<'_>) -> Option<(Run<'_>, Run<'_>)> {
    let (state, rest) = states::take(run)?;
    let first = rest.first()?;
    // In `S , -> T` and `S :, Z -> T` the mark is the symbol.
    let is_symbol =
        first.is_spaced && (first.is(':') || rest.get(1).is_none_or(|next| next.is_any(",|/") && rest.len() > 2));
    match runs::after(rest, ",:") {
        Some(after) if !is_symbol => Some((state, after)),
        _ => first.is_spaced.then_some((state, rest)),
    }
}

fn finite(label: Run<'_>, targets: Vec<String>, context: &Context<'_>) -> Result<Halves, Fault> {
    let reading = |read| Condition {
        read,
        ..Condition::default()
    };
    let conditions = symbols::alternatives(label, context)?.into_iter().map(reading);
    Ok((conditions.collect(), Outcome::default().for_each(targets)?))
}

fn rules(from: Run<'_>, (conditions, outcomes): Halves, context: &Context<'_>) -> Rules {
    Rules {
        from: states::name(from, context),
        conditions,
        outcomes,
        is_bare: false,
    }
}
