//! The ways to lay a rule out. Each is tried in turn, and the first that fits is the reading.

use fsm_core::Kind;

use super::context::Context;
use super::fault::{Fault, first_reading};
use super::halves::{self, state_and_rest};
use super::parts::{self, Rules};
use super::pieces::{Class, Piece};
use super::runs::{self, Run};
use super::{pushdown, states};

type Notation = fn(Run<'_>, &Context<'_>) -> Result<Vec<Rules>, Fault>;

const NOTATIONS: [Notation; 6] = [tight_shaft, function, label_first, label_last, shaft, tuples];
/// The arrows and equals signs that are tried as the middle of a rule, since others may be symbols or moves.
const MOST_LINKS_TRIED: usize = 4;
/// The names of the transition function, which may have an index.
const FUNCTION_NAMES: [&str; 7] = ["δ", "Δ", "𝛿", "∂", "delta", "\\delta", "Delta"];
const LABEL_WORDS: [&str; 4] = ["on", "with", "reading", "via"];
/// How `why` prints a rule that reads a dash.
const DASH_RULE: &str = "--->";

/// The rules of one statement.
pub(super) fn read(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    Fault::check_quotes(run)?;
    if context.kind == Kind::Pushdown {
        pushdown::check_read_is_given(run)?;
    }
    let reading = first_reading(NOTATIONS.iter().map(|notation| notation(run, context)));
    reading.map_err(|fault| match (fault, run.first()) {
        (Fault::Unrecognized, Some(first)) if run.iter().any(Piece::is_arrow) => match states::take(run) {
            _ if first.is_arrow() => Fault::Shape("a rule starts with a state"),
            Some((_, [next, ..])) if !next.is_arrow() && !next.is_spaced => {
                Fault::unclear(runs::words(run)[0], "state's name")
            }
            Some(_) => Fault::Shape("this rule does not say what it reads"),
            None => Fault::Shape("a rule starts with a state"),
        },
        (fault, _) => fault,
    })
}

/// `S a -> T`, `(S, a) -> T` or `δ(S, a) = T`.
fn function(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let links = |is_link: fn(&Piece<'_>) -> bool| {
        let places = (1..run.len()).filter(move |&at| is_link(&run[at]));
        places.take(MOST_LINKS_TRIED)
    };
    let after_bracket =
        links(|piece| piece.is_any("=:") || piece.is_word("contains")).filter(|&at| run[at - 1].is_closer());
    let places = after_bracket
        .chain(links(|piece| piece.is_arrow()))
        .chain(links(|piece| piece.is('=')));
    first_reading(places.flat_map(|at| {
        let readings = heads(&run[..at], &run[at]).into_iter().flatten();
        readings.map(move |(from, given)| Ok(vec![halves::of_function(from, given, &run[at + 1..], context)?]))
    }))
}

/// The ways to cut what stands before `link` into a state and what it is given.
fn heads<'p>(head: Run<'p>, link: &Piece<'_>) -> [Option<(Run<'p>, Run<'p>)>; 2] {
    let name = &head[0];
    let is_delta = FUNCTION_NAMES.iter().any(|known| name.text.starts_with(known));
    let is_call = |arguments: &Piece<'_>| is_delta || !arguments.is_spaced && (!link.is_arrow() || name.is_word("d"));
    let bracketed = match head {
        [_, open, ..] if name.class == Class::Word && is_call(open) => &head[1..],
        _ => head,
    };
    let bare = state_and_rest(head).filter(|(_, given)| !given.is_empty());
    [runs::unwrap(bracketed).and_then(state_and_rest), bare]
}

/// `S a, Z/AZ -> T`.
fn label_first(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let arrow = run.iter().rposition(Piece::is_arrow).ok_or(Fault::Unrecognized)?;
    let (from, label) = state_and_rest(&run[..arrow]).ok_or(Fault::Unrecognized)?;
    Ok(vec![halves::of_arrow(from, label, &run[arrow + 1..], context)?])
}

/// `S -> T: a`, `S -> T on a`, `S -> T [a]` or `S -> T [label="a"]`.
fn label_last(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let (from, rest) = states::take(run).ok_or(Fault::Unrecognized)?;
    let rest = match rest {
        [arrow, rest @ ..] if arrow.is_arrow() => rest,
        _ => return Err(Fault::Unrecognized),
    };
    if let Some((to, label)) = runs::split_once(rest, opens_label) {
        return Ok(vec![halves::of_arrow(from, label, to, context)?]);
    }

    let (to, bracketed) = states::take(rest).ok_or(Fault::Unrecognized)?;
    let rules = match runs::unwrap(bracketed).ok_or(Fault::Unrecognized)? {
        [key, sign, text] if key.is_word("label") && sign.is('=') => {
            let inside = text.written.trim_matches('"');
            halves::of_arrow(from, &super::pieces::split(inside), to, context)?
        }
        label => halves::of_arrow(from, label, to, context)?,
    };
    Ok(vec![rules])
}

fn opens_label(piece: &Piece<'_>) -> bool {
    piece.is(':') || LABEL_WORDS.iter().any(|word| piece.is_word(word))
}

/// Where the label of `S -> T: a` starts.
pub(super) fn label_start(run: Run<'_>) -> Option<usize> {
    let (_, rest) = states::take(run)?;
    let (_, after_arrow) = rest.split_first().filter(|(arrow, _)| arrow.is_arrow())?;
    let (_, label) = runs::split_once(after_arrow, opens_label)?;
    Some(run.len() - label.len())
}

/// [`shaft`] where the label touches both halves of the arrow, so that `S -1-> T` does not read `-1`.
fn tight_shaft(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let (_, rest) = states::take(run).ok_or(Fault::Unrecognized)?;
    let opens_tightly = matches!(rest, [dash, next, ..] if dash.class == Class::Dash && !next.is_spaced);
    let closes_tightly = rest
        .iter()
        .rfind(|piece| piece.is_arrow())
        .is_some_and(|arrow| !arrow.is_spaced);
    if opens_tightly && closes_tightly {
        shaft(run, context)
    } else {
        Err(Fault::Unrecognized)
    }
}

/// `S -a-> T`, and a path such as `S -a-> T -b-> U`.
fn shaft(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let (mut from, mut rest) = state_before_shaft(run).ok_or(Fault::Unrecognized)?;
    let mut all = Vec::new();
    loop {
        let step = Step::take(rest).ok_or(Fault::Unrecognized)?;
        let label = step.whole_label();
        let next = state_before_shaft(step.after).filter(|(_, later)| later.iter().any(Piece::is_arrow));
        let to = next.map_or(step.after, |(state, _)| state);
        all.push(halves::of_arrow(from, &label, to, context)?);
        match next {
            Some(next) => (from, rest) = next,
            None => return Ok(all),
        }
    }
}

/// A state, and the rest from the dash that opens a labelled arrow.
fn state_before_shaft(run: Run<'_>) -> Option<(Run<'_>, Run<'_>)> {
    let (state, rest) = states::take(run)?;
    let next = rest.first()?;
    if next.class == Class::Dash || next.is_arrow() && next.text == DASH_RULE {
        return Some((state, rest));
    }
    // In `S-a->T` the name seems to go on.
    let dash = state.iter().rposition(|piece| piece.class == Class::Dash)?;
    (!next.is_spaced && state[0].is_name()).then(|| run.split_at(dash))
}

/// `-label->` and what follows it.
struct Step<'p> {
    tail: &'p Piece<'p>,
    label: Run<'p>,
    arrow: &'p Piece<'p>,
    after: Run<'p>,
}

impl<'p> Step<'p> {
    fn take(run: Run<'p>) -> Option<Self> {
        let opens_step = |at: usize| state_before_shaft(&run[at + 1..]).is_some_and(|(_, rest)| rest[0].is_spaced);
        let mut arrows = (0..run.len()).filter(|&at| run[at].is_arrow());
        let first = arrows.next()?;
        // A label may have an arrow of its own.
        let at = if opens_step(first) {
            first
        } else {
            arrows.next().unwrap_or(first)
        };
        let label = run.get(1..at).unwrap_or_default();
        (!label.is_empty() || run[at].text == DASH_RULE).then(|| Step {
            tail: &run[0],
            label,
            arrow: &run[at],
            after: &run[at + 1..],
        })
    }

    /// The label, with the dash that it opens with in `--->` and `--, Z/Z->`.
    fn whole_label(&self) -> Vec<Piece<'p>> {
        let written = match self.label {
            [] => &self.arrow.written[1..2],
            [mark, _, ..] if mark.is_any(",/") && self.tail.written == "--" && self.arrow.written == "->" => {
                &self.tail.written[1..]
            }
            label => return label.to_vec(),
        };
        let dash = Piece {
            class: Class::Dash,
            text: written.into(),
            written,
            is_spaced: false,
        };
        [&[dash], self.label].concat()
    }
}

/// `(S, a, T)`, several of those, perhaps as part of a set, or one without its brackets.
fn tuples(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let run = runs::without_racket_quote(run);
    let without_last = &run[..run.len().saturating_sub(1)];
    let closes_list = run.last().is_some_and(Piece::is_closer);
    let lists = [
        Some(run),
        runs::unwrap(run),
        runs::after(run, "{[("),
        closes_list.then_some(without_last),
    ];
    let listed = lists.into_iter().flatten().filter(|list| !list.is_empty());
    let bracketed = listed.map(|list| parts::tuples(list, |tuple| halves::of_tuple(tuple, context)));
    first_reading(bracketed.chain(std::iter::once_with(|| bare_tuple(run, context))))
}

/// `S a T`. So that three words of prose are no rule, it must read a single character or a declared symbol, and the
/// machine's other rules must be as bare.
fn bare_tuple(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    if run.iter().any(Piece::is_arrow) || run.first().is_some_and(|first| first.closer().is_some()) {
        return Err(Fault::Unrecognized);
    }
    let rules = halves::of_tuple(run, context).map_err(|_| Fault::Unrecognized)?;
    let has_commas = states::take(run).is_some_and(|(_, rest)| runs::after(rest, ",").is_some());
    let leads_on = || rules.outcomes.iter().all(|outcome| context.is_known_state(&outcome.to));
    // Prose hardly has the many parts of another kind's rule, with a state in the right place.
    let may_be_prose = !has_commas && (context.kind.is_finite() || !leads_on());
    if may_be_prose && context.evidence().is_some_and(|evidence| evidence.has_marked_rules) {
        return Err(Fault::Unrecognized);
    }
    let is_symbol = |name: &String| name.chars().count() == 1 || context.declared.has_symbol(name);
    let is_misplaced = |name: &String| context.is_known_state(name) && !leads_on();
    let mut reads = rules.conditions.iter().filter_map(|condition| condition.read.as_ref());
    if reads.any(|name| !is_symbol(name) || is_misplaced(name)) || run.iter().any(|piece| piece.is_any(":=")) {
        return Err(Fault::Unrecognized);
    }
    Ok(vec![Rules { is_bare: true, ..rules }])
}
