//! The rules of one hand-typed line. A statement ends at the first place up to which it can be read.

use fsm_core::Kind;

use super::context::Context;
use super::fault::{Fault, Remark};
use super::parts::Rules;
use super::pieces::{self, Piece};
use super::runs::{self, Run};
use super::{endings, notations, states};

/// The places that are tried as the end of one statement. A rule may read and write `#` on each tape.
const MOST_CUTS_TRIED: usize = 2 * fsm_core::MAX_TAPES + 2;
/// A line may be gone through once for each of its readings, of which a finite automaton's rule has the fewest.
const MOST_FINITE_PIECES: usize = 100_000;
const MOST_PIECES: usize = 4_000;
/// The pieces after a mark that are looked at to tell what it opens.
const LOOK_AHEAD: usize = 256;

#[derive(Default)]
pub(in crate::native) struct Line {
    pub rules: Vec<Rules>,
    pub doubts: Vec<Remark>,
}

pub(in crate::native) fn read(text: &str, context: &Context<'_>) -> Result<Line, Fault> {
    let pieces = pieces::split(text);
    let limit = if context.kind.is_finite() {
        MOST_FINITE_PIECES
    } else {
        MOST_PIECES
    };
    if pieces.len() > limit {
        let message = format!("this line has more than the limit of {limit} names and marks for textbook notation");
        return Err(Fault::part(&pieces, message, "give each rule a line of its own"));
    }
    let mut line = Line::default();
    let mut run = &pieces[..];
    while !run.is_empty() {
        let is_cut = |&at: &usize| at == run.len() || endings::opens_remark(&run[at..]) || opens_equation(&run[at..]);
        let cuts = (1..=run.len()).filter(is_cut).take(MOST_CUTS_TRIED);
        let (rules, end) = read_to_first_cut(run, cuts, context)?;
        line.rules.extend(rules);
        line.doubts.extend(doubt_about_ending(run, end, context));
        run = next_statement(&run[end..], context).unwrap_or_default();
    }
    Ok(line)
}

/// The rules, and where they end. A fault is that of the whole statement, rather than of a part that ends at a symbol.
fn read_to_first_cut(
    run: Run<'_>,
    cuts: impl Iterator<Item = usize>,
    context: &Context<'_>,
) -> Result<(Vec<Rules>, usize), Fault> {
    let mut fault = Fault::Unrecognized;
    for at in cuts.filter(|&at| !goes_on(run, at, context)) {
        match statement(&run[..at], context) {
            Ok(rules) => return Ok((rules, at)),
            Err(_) if at < run.len() && run[at - 1].is_any(",(") => {}
            Err(later) => fault = fault.or(later),
        }
    }
    Err(fault)
}

/// One statement, perhaps with a full stop or a comma at its end.
fn statement(run: Run<'_>, context: &Context<'_>) -> Result<Vec<Rules>, Fault> {
    let whole = || notations::read(run, context);
    let shortened = match run {
        [others @ .., before, last] if last.is(',') && (before.is_closer() || context.kind == Kind::Turing) => {
            Some([others, std::slice::from_ref(before)].concat())
        }
        _ => endings::without_full_stop(run),
    };
    let Some(shortened) = shortened else { return whole() };
    let rules = match notations::read(&shortened, context) {
        Ok(rules) => rules,
        Err(fault) => return whole().map_err(|later| fault.or(later)),
    };
    let target = |rules: &[Rules]| Some(rules.last()?.outcomes.last()?.to.clone());
    let pushing_it = is_pushed_at_end(".", context).then(whole).and_then(Result::ok);
    Ok(pushing_it
        .filter(|longer| target(longer) == target(&rules))
        .unwrap_or(rules))
}

/// Whether the mark at a cut belongs to the statement, though that could end before it.
fn goes_on(run: Run<'_>, at: usize, context: &Context<'_>) -> bool {
    let Some((mark, after)) = run[at..].split_first() else {
        return false;
    };
    let is_last = after.is_empty() || after[0].is_closer() || after[0].is_spaced && endings::opens_remark(after);
    if mark.is(';') && !is_last {
        let is_within_push = context.kind == Kind::Pushdown && !after[0].is_spaced && !has_link(after);
        return is_within_push && context.is_stacked(";") || lists_states(after, context);
    }
    if context.kind != Kind::Pushdown || !mark.is_any("#;%/") {
        return false;
    }
    if mark.is(';') {
        return is_pushed_at_end(";", context);
    }
    // `A#` and `A #` push the mark, but `A # note` does not.
    let is_symbols = after
        .iter()
        .take(LOOK_AHEAD)
        .all(|piece| !piece.is_spaced && context.is_stacked(&piece.text));
    (is_last || !mark.is_spaced || is_symbols) && context.is_stacked(&mark.text)
}

/// Whether a `;` or `.` that ends a rule is a stack symbol, rather than the file's way to end lines.
fn is_pushed_at_end(mark: &str, context: &Context<'_>) -> bool {
    context.kind == Kind::Pushdown
        && context.evidence().is_some_and(|evidence| {
            context.is_stacked(mark) && !mark.starts_with(|c| evidence.usual_endings.contains(&c))
        })
}

/// Whether what follows a `;` is more targets.
fn lists_states(run: Run<'_>, context: &Context<'_>) -> bool {
    let near = &run[..run.len().min(LOOK_AHEAD)];
    let end = endings::cuts(near).next().unwrap_or(0);
    let are_known = |names: Vec<String>| !names.is_empty() && names.iter().all(|name| context.is_known_state(name));
    context.kind.is_finite()
        && !has_link(near)
        && states::list(&near[..end], context).is_ok_and(are_known)
        && statement(&near[..end], context).is_err()
}

/// Books set several equations `δ(…) = …` side by side.
fn opens_equation(run: Run<'_>) -> bool {
    matches!(run, [name, open, ..] if (name.is_word("δ") || name.is_word("delta")) && name.is_spaced && open.is('('))
}

fn has_link(run: Run<'_>) -> bool {
    run.iter()
        .take(LOOK_AHEAD)
        .any(|piece| piece.is_arrow() || piece.is('='))
}

/// What follows a `;`, unless it is a comment. That it has the signs of a rule is enough, so that no fault is hidden.
fn next_statement<'p>(run: Run<'p>, context: &Context<'_>) -> Option<Run<'p>> {
    if opens_equation(run) {
        return Some(run);
    }
    let rest = runs::after(run, ";").filter(|rest| !endings::opens_remark(rest))?;
    let first = &rest[..endings::cuts(rest).next()?];
    let is_tuple = || first.first().is_some_and(|piece| piece.closer().is_some()) || statement(first, context).is_ok();
    let reads_mark = !first.is_empty() && rest.get(first.len()).is_some_and(|mark| mark.is('#')) && has_link(rest);
    (has_link(first) || is_tuple() || reads_mark).then_some(rest)
}

/// A warning where a rule ends in a `;` that was dropped, though the machine has such a stack symbol.
fn doubt_about_ending(run: Run<'_>, end: usize, context: &Context<'_>) -> Option<Remark> {
    let mark = run
        .get(end)
        .filter(|mark| mark.is(';') && context.kind == Kind::Pushdown)?;
    let follows_push = run[..end].last().is_some_and(|last: &Piece<'_>| !last.is_closer());
    (follows_push && context.is_stacked(&mark.text)).then(|| {
        let message = "this ; is read as the end of the rule, not as a stack symbol";
        Remark::new(
            &run[end..],
            message,
            "write \";\" for the symbol, and end no line with ;",
        )
    })
}
