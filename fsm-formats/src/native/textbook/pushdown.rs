//! The parts of a hand-typed pushdown rule.

use super::context::Context;
use super::fault::Fault;
use super::parts::{self, Condition, Halves, Outcome};
use super::pieces::Piece;
use super::runs::{self, Run};
use super::{stacks, states, symbols};
use crate::native::rule_syntax::{AFTER_PUSHDOWN_ARROW, BEFORE_PUSHDOWN_ARROW};
const LABEL: &str = "a label has a symbol, a comma, what is popped, a / or an arrow, and what is pushed";
/// Two lists multiply, so a short line could otherwise fill the memory.
const MOST_PAIRS: usize = 1_000;
const NOTHING_READ: &str = "ε to read nothing";

/// The fault of `p , A -> q`, where `A` may be read or popped.
pub(super) fn check_read_is_given(statement: Run<'_>) -> Result<(), Fault> {
    match states::take(statement) {
        Some((_, rest @ [comma, name, arrow, ..]))
            if comma.is(',') && comma.is_spaced && !name.is(',') && arrow.is_arrow() =>
        {
            Err(Fault::empty_field(rest, NOTHING_READ))
        }
        _ => Ok(()),
    }
}

/// `a, Z` and `(q, AZ)`.
pub(super) fn halves(given: Run<'_>, result: Run<'_>, context: &Context<'_>) -> Result<Halves, Fault> {
    let (read, pop) = read_and_rest(given)?;
    let is_only_state = states::take(result).is_some_and(|(state, rest)| rest.is_empty() && state[0].is_name());
    let is_state_set = result.len() == 3 && runs::unwrap(result).is_some();
    if (is_only_state || is_state_set) && dividers(pop).next().is_some() {
        // This is `a, Z/AZ -> q`.
        return Err(Fault::Unrecognized);
    }
    let conditions = conditions(read, pop, context)?;
    let outcomes = parts::outcomes(result, |run| outcome(run, pop, context))?;
    if !result.iter().any(|piece| piece.is_any(",([{<⟨"))
        && runs::words(result).len() > 1
        && !has_state_first(result, context)
    {
        // Without a comma, only the names tell `q AZ` from `AZ q`.
        return Err(Fault::Shape(AFTER_PUSHDOWN_ARROW));
    }
    Ok((conditions, outcomes))
}

/// `a, Z/AZ`, `a, Z -> AZ`, `a, Z; AZ`, `a, Z, AZ` or just `a`, on an arrow to some states.
pub(super) fn label(run: Run<'_>, targets: Vec<String>, context: &Context<'_>) -> Result<Halves, Fault> {
    let (read, stacks) = read_and_rest(run)?;
    let with_stacks = |pop: Run<'_>, push: Run<'_>| {
        let effect = Outcome {
            push: stacks::pushed(push, pop, context)?,
            ..Outcome::default()
        };
        Ok((conditions(read, pop, context)?, effect.for_each(targets.clone())?))
    };
    if stacks.is_empty() {
        // `p a -> q, X, Y` has no three targets.
        if targets.len() > 1 && !targets.iter().all(|target| context.is_known_state(target)) {
            return Err(Fault::Shape(AFTER_PUSHDOWN_ARROW));
        }
        return with_stacks(&[], &[]);
    }

    let arrow = stacks
        .iter()
        .position(Piece::is_arrow)
        .filter(|&at| at > 0 && at + 1 < stacks.len());
    let divider = arrow.or_else(|| dividers(stacks).next());
    // Neither `p a, Z/AZ -> q, A` nor `p a, b, Z -> q, X` has two targets.
    let is_stack = |name: &String| !context.is_known_state(name) && (divider.is_none() || context.spells_stack(name));
    if targets.iter().skip(1).any(is_stack) {
        return Err(Fault::Shape(AFTER_PUSHDOWN_ARROW));
    }
    let comma = || runs::split_once(stacks, |piece| piece.is(',')).filter(|(_, push)| !push.is_empty());
    let sides = divider.map(|at| (&stacks[..at], &stacks[at + 1..])).or_else(comma);
    let (pop, push) = sides.ok_or(Fault::Shape(LABEL))?;
    let is_one_symbol = |side: Run<'_>| side.len() == 1 && context.is_known_on_stack(&side[0].text);
    if stacks[pop.len()].is('|') && is_one_symbol(pop) && is_one_symbol(push) && pop[0].text != push[0].text {
        let message = "this | may stand between two symbols to pop, or before what is pushed";
        let hint = "write / before what is pushed, as in A/B or A|B/ε";
        return Err(Fault::part(&stacks[pop.len()..], message, hint));
    }
    with_stacks(pop, push)
}

fn has_state_first(result: Run<'_>, context: &Context<'_>) -> bool {
    let is_state = |word: &Run<'_>| context.is_known_state(&runs::text(word));
    let words = runs::words(result);
    context.evidence().is_none() || is_state(&words[0]) && !words[1..].iter().any(is_state)
}

/// Where a `/`, `;` or `|` has something on both sides.
fn dividers(run: Run<'_>) -> impl Iterator<Item = usize> {
    let inner = move |mark: char| (1..run.len().saturating_sub(1)).filter(move |&at| run[at].is(mark));
    inner('/').chain(inner(';')).chain(inner('|'))
}

/// The symbol, and what follows its comma. In Racket's lists a space does for that.
fn read_and_rest(run: Run<'_>) -> Result<(Run<'_>, Run<'_>), Fault> {
    let at_comma = runs::split_once(run, |piece| piece.is(','));
    let at_semicolon = || runs::split_once(run, |piece| piece.is(';'));
    match at_comma.or_else(at_semicolon) {
        Some((_, [])) => Err(Fault::Shape(BEFORE_PUSHDOWN_ARROW)),
        Some(sides) => Ok(sides),
        None => match runs::words(run)[..] {
            [[comma], ..] if comma.is(',') && run.len() > 1 => Err(Fault::empty_field(run, NOTHING_READ)),
            [read, pop] => Ok((read, pop)),
            _ => Ok((run, &[])),
        },
    }
}

fn conditions(read: Run<'_>, pop: Run<'_>, context: &Context<'_>) -> Result<Vec<Condition>, Fault> {
    let reads = symbols::alternatives(read, context).map_err(|fault| match fault {
        Fault::Shape(_) => Fault::Shape(BEFORE_PUSHDOWN_ARROW),
        other => other,
    })?;
    if runs::unwrap(pop).is_none() && runs::fields(pop, ",").len() > 1 {
        let message = "it is not clear which of these symbols are read and which are popped";
        let hint = "one comma separates the two: write a|b, X to read either symbol, and a, XY to pop both";
        return Err(Fault::part(read, message, hint));
    }
    let pops = stacks::choices(pop, context)?;
    let size: usize = pops.iter().map(|pop| pop.len().max(1)).sum();
    if reads.len().saturating_mul(size) > fsm_core::MAX_RULES {
        return Err(Fault::Shape(crate::native::rule_syntax::TOO_MANY_RULES));
    }
    if pops.len() > 1 && reads.len() * pops.len() > MOST_PAIRS {
        let message = format!("this line pairs more symbols to read and to pop than the limit of {MOST_PAIRS}");
        return Err(Fault::part(
            read,
            message,
            "give each choice of what is popped a line of its own",
        ));
    }
    let pairs = reads.iter().flat_map(|read| pops.iter().map(move |pop| (read, pop)));
    let conditions = pairs.map(|(read, pop)| Condition {
        read: read.clone(),
        pop: pop.clone(),
        ..Condition::default()
    });
    Ok(conditions.collect())
}

/// `q, AZ`, `q (A Z)` or `q`.
fn outcome(run: Run<'_>, pop: Run<'_>, context: &Context<'_>) -> Result<Outcome, Fault> {
    let (state, rest) = states::take(run).ok_or(Fault::Shape(AFTER_PUSHDOWN_ARROW))?;
    if rest.is_empty() && states::is_group(state) && !context.is_known_state(&states::name(state, context)) {
        return Err(Fault::Shape(AFTER_PUSHDOWN_ARROW));
    }
    let push = match runs::after(rest, ",") {
        Some(push) if !push.is_empty() => push,
        None if rest.first().is_none_or(|next| next.is_spaced) => rest,
        _ => return Err(Fault::Shape(AFTER_PUSHDOWN_ARROW)),
    };
    Ok(Outcome {
        to: states::name(state, context),
        push: stacks::pushed(push, pop, context)?,
        ..Outcome::default()
    })
}
