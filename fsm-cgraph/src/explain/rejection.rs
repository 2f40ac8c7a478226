//! Why a finite or pushdown automaton rejects: where computations got stuck, and where the others ended.

use fsm_core::{Acceptance, Machine, Site, StateId, Survey, SymbolId};
use indexmap::IndexMap;

use super::explanation::Explanation;
use super::ruler::{self, Note};
use crate::graph::ComputationGraph;
use crate::phrases::{self, Conjunction};

/// This many sites are shown from the start of the word, and as many from its end.
const SITES_AT_EACH_END: usize = 3;
/// Up to this many sites are all shown: leaving out only one would save no line.
const MOST_SITES_IN_FULL: usize = 2 * SITES_AT_EACH_END + 1;
/// The most lines about one place.
const LINES_PER_PLACE: usize = 3;
/// How far a DFA is followed to find where it fell into its dead state.
const MOST_SYMBOLS_FOLLOWED: usize = 1 << 20;

pub(super) fn explain(graph: &ComputationGraph<'_>, survey: &Survey) -> Explanation {
    let word = graph.stepper().word();
    let mut notes = Vec::new();
    if let Some(note) = fall_into_dead_state(graph) {
        notes.push(note);
    }
    notes.extend(stuck_notes(graph, survey));
    for line in ending_lines(graph.machine(), survey) {
        notes.push(Note::at(word.len(), line));
    }

    let mut details = ruler::lay_out(word, &notes);
    if !reads_whole_word(survey) {
        details.push("no computation reads the whole word".to_owned());
    }
    Explanation {
        verdict: graph.verdict(),
        summary: summary(graph),
        details,
    }
}

fn summary(graph: &ComputationGraph<'_>) -> String {
    let machine = graph.machine();
    let word = phrases::word(graph.stepper().word());
    let finals = phrases::any_final_state(machine).unwrap_or_else(|| "there is none".to_owned());
    let goal = match machine.acceptance() {
        Acceptance::FinalState => format!("in a final state ({finals})"),
        Acceptance::EmptyStack => "with an empty stack".to_owned(),
        _ => format!("in a final state ({finals}) with an empty stack"),
    };
    format!("no computation reads all of {word} and ends {goal}")
}

/// Whether some computation does.
fn reads_whole_word(survey: &Survey) -> bool {
    !survey.ends.is_empty() || !survey.leftovers.is_empty()
}

/// Where a completed DFA used the first rule that its author did not write.
fn fall_into_dead_state(graph: &ComputationGraph<'_>) -> Option<Note> {
    let machine = graph.machine();
    let stepper = graph.stepper();
    let dead = machine.dead_state()?;
    let mut state = machine.start();
    for position in 0..stepper.word().len().min(MOST_SYMBOLS_FOLLOWED) {
        let rule = machine.rule(*machine.rules_reading(state, stepper.symbol(position)).first()?);
        if rule.to() == dead {
            let text = format!(
                "{} has no rule for {}, so it goes to the dead state {}",
                phrases::state(machine, state),
                phrases::name(&rule.label()),
                machine.state_name(dead),
            );
            return Some(Note::at(position, text));
        }
        state = rule.to();
    }
    None
}

/// The notes for the first and last sites, and one that stands for the others.
fn stuck_notes(graph: &ComputationGraph<'_>, survey: &Survey) -> Vec<Note> {
    let sites = &survey.sites[..];
    if survey.more_sites {
        return stuck_notes_with_sites_missing(graph, survey);
    }
    if sites.len() <= MOST_SITES_IN_FULL {
        return site_notes(graph, sites);
    }

    let skipped = phrases::number((sites.len() - 2 * SITES_AT_EACH_END) as u64);
    let mut notes = site_notes(graph, &sites[..SITES_AT_EACH_END]);
    notes.push(Note::nowhere(format!("… stuck at {skipped} more places")));
    notes.extend(site_notes(graph, &sites[sites.len() - SITES_AT_EACH_END..]));
    notes
}

/// Only the last site is known to come after the missing ones, and only if the last computation died there.
fn stuck_notes_with_sites_missing(graph: &ComputationGraph<'_>, survey: &Survey) -> Vec<Note> {
    let (earlier, last) = survey.sites.split_at(survey.sites.len().saturating_sub(1));
    let elsewhere = Note::nowhere("… and perhaps elsewhere".to_owned());
    let mut notes = site_notes(graph, &earlier[..earlier.len().min(SITES_AT_EACH_END)]);
    if reads_whole_word(survey) {
        notes.extend(site_notes(graph, last));
        notes.push(elsewhere);
    } else {
        notes.push(elsewhere);
        notes.extend(site_notes(graph, last));
    }
    notes
}

fn site_notes(graph: &ComputationGraph<'_>, sites: &[Site]) -> Vec<Note> {
    let mut notes = Vec::new();
    for site in sites {
        for line in site_lines(graph, site) {
            notes.push(Note::at(site.position, line));
        }
    }
    notes
}

/// A line for each top of the stack that states are stuck with. A finite automaton has no stack, and so one line.
fn site_lines(graph: &ComputationGraph<'_>, site: &Site) -> Vec<String> {
    let machine = graph.machine();
    let symbol = phrases::symbol_at(graph.stepper().word(), site.position);
    let mut states_by_top: IndexMap<Option<&[SymbolId]>, Vec<StateId>> = IndexMap::new();
    for stuck in &site.stuck {
        states_by_top.entry(stuck.top.as_deref()).or_default().push(stuck.state);
    }
    states_by_top.truncate(LINES_PER_PLACE);

    // The states that a site only counts are known to share a line's cause only if no other cause is possible.
    let has_one_cause = machine.kind().is_finite() && states_by_top.len() == 1;
    let mut lines = Vec::new();
    for (&top, states) in &states_by_top {
        let total = if has_one_cause { site.count } else { states.len() };
        let subject = phrases::some_states(machine, states, total, Conjunction::And);
        let verb = if total == 1 { "has" } else { "have" };
        let condition = stack_condition(machine, top);
        lines.push(format!("stuck: {subject} {verb} no rule for {symbol}{condition}"));
    }

    let others = site.count - states_by_top.values().map(Vec::len).sum::<usize>();
    if others > 0
        && !has_one_cause
        && let Some(last) = lines.last_mut()
    {
        last.push_str(&format!("; {} stuck too", phrases::count(others as u64, "other state")));
    }
    lines
}

fn stack_condition(machine: &Machine, top: Option<&[SymbolId]>) -> String {
    match top {
        None => String::new(),
        Some([]) => " when the stack is empty".to_owned(),
        Some(top) => format!(" with {} on top of the stack", phrases::stack(machine, top)),
    }
}

/// What is wrong with the computations that read the whole word: first a stack that is left, then the state.
fn ending_lines(machine: &Machine, survey: &Survey) -> Vec<String> {
    let mut lines = Vec::new();
    for leftover in survey.leftovers.iter().take(LINES_PER_PLACE) {
        let state = phrases::state(machine, leftover.state);
        let stack = phrases::stack(machine, leftover.stack.as_deref().unwrap_or_default());
        lines.push(format!(
            "all read, in {state}, but the stack is not empty: {stack} is left"
        ));
    }
    if survey.leftovers.len() > LINES_PER_PLACE {
        let others = phrases::count((survey.leftovers.len() - LINES_PER_PLACE) as u64, "more state");
        lines.push(format!("all read with a stack left, in {others}"));
    }

    if !survey.ends.is_empty() {
        let ends = phrases::states(machine, &survey.ends, Conjunction::And);
        let verb = if survey.ends.len() == 1 { "is" } else { "are" };
        lines.push(format!("all read, in {ends}, which {verb} not final"));
    }
    lines
}
