//! The names of states, and lists of them. `{A, B}` is two states, unless the machine names its states by sets.

use super::context::{Context, set_key};
use super::ellipsis;
use super::fault::Fault;
use super::pieces::Class;
use super::runs::{self, Run};
use crate::native::rule_syntax::ONE_RULE;
use crate::native::spellings;

/// How deep lists may be in lists.
const DEEPEST: usize = 3;

/// The pieces of the state that a run opens with, such as `q'`, `Q-1`, `q_{12}` or `{A, B}`, and the rest.
pub(super) fn take(run: Run<'_>) -> Option<(Run<'_>, Run<'_>)> {
    let first = run.first()?;
    if first.class == Class::Quoted {
        return Some(run.split_at(1));
    }
    let mut end = if first.is_name() { 1 } else { runs::group_length(run)? };
    while let Some(piece) = run.get(end).filter(|piece| !piece.is_spaced) {
        end += match piece.class {
            Class::Word | Class::Dash => 1,
            _ => match runs::tight_group_length(&run[end..]) {
                Some(length) => length,
                None => break,
            },
        };
    }
    Some(run.split_at(end))
}

/// The name of one state.
pub(super) fn name(run: Run<'_>, context: &Context<'_>) -> String {
    let text = runs::text(run);
    if is_group(run) {
        let known = context
            .evidence()
            .and_then(|known| known.bracketed_states.get(&set_key(&text)));
        return known.cloned().unwrap_or(text);
    }
    // Racket quotes a name on the left only.
    match text.strip_prefix('\'') {
        Some(name) if !runs::is_quoted(run) && name.starts_with(char::is_alphanumeric) => name.to_owned(),
        _ => text,
    }
}

/// The states of `A, B`, `A | B`, `{A, B}`, `[A B]` or `∅`.
pub(super) fn list(run: Run<'_>, context: &Context<'_>) -> Result<Vec<String>, Fault> {
    let mut names = Vec::new();
    add_all(run, context, DEEPEST, &mut names)?;
    Ok(names)
}

/// The runs of the items of a list.
pub(super) fn items(whole: Run<'_>) -> Result<Vec<Run<'_>>, Fault> {
    let mut items: Vec<Run<'_>> = Vec::new();
    let mut run = runs::without_racket_quote(whole);
    let mut is_separated = true;
    while let Some(first) = run.first() {
        if first.is_any(",|;∪") && (first.is(',') || !is_separated) {
            (run, is_separated) = (&run[1..], true);
            continue;
        }
        if first.is_arrow() {
            return Err(Fault::Shape(ONE_RULE));
        }
        let (item, rest) = take(run).ok_or_else(|| Fault::unclear(whole, "state's name"))?;
        // `T (final)` is no list.
        let is_remark = is_group(item) && items.last().is_some_and(|last| !is_group(last));
        if !is_separated && (!first.is_spaced || is_remark) {
            return Err(Fault::unclear(whole, "state's name"));
        }
        items.push(item);
        (run, is_separated) = (rest, false);
    }
    Ok(items)
}

fn add_all(run: Run<'_>, context: &Context<'_>, depth: usize, names: &mut Vec<String>) -> Result<(), Fault> {
    // As in a table, a dash is no state.
    if matches!(run, [only] if only.class == Class::Dash) {
        return Ok(());
    }
    let items = items(run)?;
    for (at, item) in items.iter().enumerate() {
        let name = name(item, context);
        if let Some(left_out) = ellipsis::left_out(&items, at)? {
            names.extend(left_out);
        } else if is_group(item) && depth > 0 && !is_bracketed_state(item, &name, context) {
            add_all(&item[1..item.len() - 1], context, depth - 1, names)?;
        } else if runs::is_quoted(item) || !spellings::is_empty_set(&name) || context.is_known_state(&name) {
            names.push(name);
        }
    }
    Ok(())
}

pub(super) fn is_group(run: Run<'_>) -> bool {
    runs::group_length(run) == Some(run.len())
}

/// Whether a group is one state: a rule leaves it or, if other states have such names, none leaves its members.
fn is_bracketed_state(group: Run<'_>, name: &str, context: &Context<'_>) -> bool {
    let Some(evidence) = context.evidence() else {
        return false;
    };
    // `<T>` is how grammars write a name.
    if evidence.states.contains(name) || group[0].is('<') && !name.contains(',') {
        return true;
    }
    let is_member = |item: &Run<'_>| !is_group(item) && !evidence.states.contains(&runs::text(item));
    let has_members = |members: Vec<Run<'_>>| !members.is_empty() && members.iter().all(is_member);
    name.starts_with(|bracket| evidence.state_brackets.contains(&bracket))
        && items(&group[1..group.len() - 1]).is_ok_and(has_members)
}
