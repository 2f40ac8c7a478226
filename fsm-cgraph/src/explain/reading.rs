//! Explanations for machines that read their word: finite and pushdown automata.

use fsm_core::{Acceptance, Kind, Runner, Site, StateId, Survey};
use indexmap::IndexMap;

use super::phrases;
use super::ruler::{self, Note};
use crate::ComputationGraph;

/// This many sites are shown from the start of the word, and as many from its end.
const SITES_AT_EACH_END: usize = 3;
/// The most lines about one place.
const LINES_A_PLACE: usize = 3;
/// An accepting computation is spelled out up to this many steps.
const SPELLED_OUT: u64 = 30;
/// How far a DFA is followed to find where it fell into its dead state.
const FOLLOWED: usize = 1 << 20;

pub(super) fn acceptance(graph: &ComputationGraph<'_>, survey: &Survey) -> (String, Vec<String>) {
    let (machine, word) = (graph.machine(), graph.stepper().word());
    let end = phrases::states(machine, survey.ends.iter().copied(), 1, "");
    let goal = match machine.acceptance() {
        Acceptance::FinalState => format!("in the final state {end}"),
        Acceptance::EmptyStack => format!("in {end} with an empty stack"),
        _ => format!("in the final state {end} with an empty stack"),
    };
    let subject = if machine.kind() == Kind::Dfa {
        "the computation"
    } else {
        "a computation"
    };
    let summary = format!("{subject} reads all of {} and ends {goal}", phrases::word(word));
    let is_short = survey.steps.is_some_and(|steps| steps <= SPELLED_OUT);
    let trace = is_short
        .then(|| Runner::new(machine, graph.options.clone()).trace(word).ok())
        .flatten();
    let Some(rules) = trace.as_ref().and_then(|trace| trace.rules()) else {
        let steps = survey
            .steps
            .map(|steps| format!("takes {} and ", phrases::count(steps, "step")))
            .unwrap_or_default();
        return (
            summary,
            vec![format!(
                "it {steps}uses {}",
                phrases::count(survey.rules.len() as u64, "rule")
            )],
        );
    };
    let mut lines = vec![phrases::name(machine.state_name(machine.start()))];
    for rule in rules.iter().map(|&rule| machine.rule(rule)) {
        let read = rule.read().map_or("ε", |symbol| machine.symbol_name(symbol));
        let step = format!(
            " -{}-> {}",
            phrases::name(read),
            phrases::name(machine.state_name(rule.to()))
        );
        match lines.last_mut() {
            Some(line) if line.chars().count() + step.chars().count() < 78 => line.push_str(&step),
            _ => lines.push(format!(" {step}")),
        }
    }
    (summary, lines)
}

pub(super) fn rejection(graph: &ComputationGraph<'_>, survey: &Survey) -> (String, Vec<String>) {
    let (machine, word) = (graph.machine(), graph.stepper().word());
    let finals = match machine.finals().count() {
        0 => "there is none".to_owned(),
        total => phrases::states(machine, machine.finals(), total, " or "),
    };
    let goal = match machine.acceptance() {
        Acceptance::FinalState => format!("in a final state ({finals})"),
        Acceptance::EmptyStack => "with an empty stack".to_owned(),
        _ => format!("in a final state ({finals}) with an empty stack"),
    };
    let summary = format!("no computation reads all of {} and ends {goal}", phrases::word(word));

    let sites = &survey.sites;
    let is_whole = sites.len() <= 2 * SITES_AT_EACH_END + 1 && !survey.more_sites;
    let first = if is_whole {
        sites.len()
    } else {
        SITES_AT_EACH_END.min(sites.len().saturating_sub(1))
    };
    // Where sites are missing, only the last one is known to come after them.
    let last = sites
        .len()
        .saturating_sub(if survey.more_sites { 1 } else { SITES_AT_EACH_END })
        .max(first);
    let reaches_end = !survey.ends.is_empty() || !survey.leftovers.is_empty();
    let mut notes: Vec<Note> = fall_into_dead_state(graph).into_iter().collect();
    notes.extend(sites[..first].iter().flat_map(|site| stuck_notes(graph, site)));
    let tail = sites[last..].iter().flat_map(|site| stuck_notes(graph, site));
    match (is_whole, survey.more_sites) {
        (true, _) => {}
        (_, false) => notes.push((
            None,
            format!("… stuck at {} more places", phrases::number((last - first) as u64)),
        )),
        (_, true) if reaches_end => notes.extend(tail.clone().chain([(None, "… and perhaps elsewhere".to_owned())])),
        (_, true) => notes.push((None, "… and perhaps elsewhere".to_owned())),
    }
    if !(survey.more_sites && reaches_end) {
        notes.extend(tail);
    }
    notes.extend(
        end_notes(graph, survey)
            .into_iter()
            .map(|text| (Some(word.len()), text)),
    );
    let mut details = ruler::lay_out(word, &notes);
    if !reaches_end {
        details.push("no computation reads the whole word".to_owned());
    }
    (summary, details)
}

fn stuck_notes(graph: &ComputationGraph<'_>, site: &Site) -> Vec<Note> {
    let (machine, stepper) = (graph.machine(), graph.stepper());
    let symbol = phrases::name(stepper.word().get(site.position).unwrap_or_default());
    let mut by_cause: IndexMap<_, Vec<StateId>> = IndexMap::new();
    site.stuck
        .iter()
        .for_each(|stuck| by_cause.entry(stuck.top.as_deref()).or_default().push(stuck.state));
    by_cause.truncate(LINES_A_PLACE);
    let unlisted = site.count - by_cause.values().map(Vec::len).sum::<usize>();
    let is_only_cause = by_cause.len() == 1 && machine.kind().is_finite();
    let describe = |(top, states): (&Option<&[_]>, &Vec<StateId>)| {
        let total = states.len() + if is_only_cause { unlisted } else { 0 };
        let subject = phrases::states(machine, states.iter().copied(), total, " and ");
        let verb = if total == 1 { "has" } else { "have" };
        let when = match top {
            None => String::new(),
            Some([]) => " when the stack is empty".to_owned(),
            Some(top) => format!(" with {} on top of the stack", phrases::stack(machine, top)),
        };
        format!("stuck: {subject} {verb} no rule for {symbol}{when}")
    };
    let mut lines: Vec<String> = by_cause.iter().map(describe).collect();
    if let Some(last) = lines.last_mut().filter(|_| unlisted > 0 && !is_only_cause) {
        last.push_str(&format!(
            "; {} stuck too",
            phrases::count(unlisted as u64, "other state")
        ));
    }
    lines.into_iter().map(|text| (Some(site.position), text)).collect()
}

fn end_notes(graph: &ComputationGraph<'_>, survey: &Survey) -> Vec<String> {
    let machine = graph.machine();
    let mut lines = Vec::new();
    for left in survey.leftovers.iter().take(LINES_A_PLACE) {
        let stack = phrases::stack(machine, left.stack.as_deref().unwrap_or_default());
        lines.push(format!(
            "all read, in {}, but the stack is not empty: {stack} is left",
            phrases::state(machine, left.state)
        ));
    }
    if let Some(more) = survey
        .leftovers
        .len()
        .checked_sub(LINES_A_PLACE)
        .filter(|&more| more > 0)
    {
        lines.push(format!(
            "all read with a stack left, in {}",
            phrases::count(more as u64, "more state")
        ));
    }
    let ends = phrases::states(machine, survey.ends.iter().copied(), survey.ends.len(), " and ");
    match survey.ends.len() {
        0 => {}
        1 => lines.push(format!("all read, in {ends}, which is not final")),
        _ => lines.push(format!("all read, in {ends}, which are not final")),
    }
    lines
}

/// Where a completed DFA used the first rule that its author did not write.
fn fall_into_dead_state(graph: &ComputationGraph<'_>) -> Option<Note> {
    let (machine, stepper) = (graph.machine(), graph.stepper());
    let (dead, mut state) = (machine.dead_state()?, machine.start());
    for position in 0..stepper.word().len().min(FOLLOWED) {
        let rule = machine.rule(*machine.rules_reading(state, stepper.symbol(position)).first()?);
        if rule.to() == dead {
            let (from, dead) = (phrases::state(machine, state), machine.state_name(dead));
            return Some((
                Some(position),
                format!(
                    "{from} has no rule for {}, so it goes to the dead state {dead}",
                    phrases::name(&rule.label())
                ),
            ));
        }
        state = rule.to();
    }
    None
}
