//! Why a finite or pushdown automaton accepts: one computation, spelled out if it is short.

use fsm_core::{Acceptance, Kind, Machine, Rule, RuleId, Survey};

use super::explanation::{Explanation, Remark};
use crate::graph::ComputationGraph;
use crate::phrases::{self, Conjunction};

/// A computation is spelled out up to this many steps.
const MOST_SPELLED_STEPS: u64 = 30;
/// Its lines stay under this many characters, so that they fit 80 columns when indented.
const LINE_LIMIT: usize = 78;

pub(super) fn explain(graph: &ComputationGraph<'_>, survey: &Survey) -> Explanation {
    let machine = graph.machine();
    let (details, remarks) = match short_computation(graph, survey) {
        Some(rules) => (spell_out(machine, &rules), steps(machine, &rules)),
        None => {
            let size = size_of_computation(survey);
            (vec![size.clone()], vec![Remark::new(size).about(&survey.ends)])
        }
    };
    Explanation {
        verdict: graph.verdict(),
        summary: summary(graph, survey),
        details,
        remarks,
    }
}

fn summary(graph: &ComputationGraph<'_>, survey: &Survey) -> String {
    let machine = graph.machine();
    let subject = match machine.kind() {
        Kind::Dfa => "the computation",
        _ => "a computation",
    };
    let word = phrases::word(graph.stepper().word());
    let end = phrases::states(machine, &survey.ends, Conjunction::And);
    let goal = match machine.acceptance() {
        Acceptance::FinalState => format!("in the final state {end}"),
        Acceptance::EmptyStack => format!("in {end} with an empty stack"),
        _ => format!("in the final state {end} with an empty stack"),
    };
    format!("{subject} reads all of {word} and ends {goal}")
}

/// The accepting computation, if it is short enough to spell out.
pub(super) fn short_computation(graph: &ComputationGraph<'_>, survey: &Survey) -> Option<Vec<RuleId>> {
    if survey.steps? > MOST_SPELLED_STEPS {
        return None;
    }
    let trace = graph.runner().trace(graph.stepper().word()).ok()?;
    Some(trace.rules()?.to_vec())
}

/// `S -a-> A -ε-> S`, over as many lines as it takes.
fn spell_out(machine: &Machine, rules: &[RuleId]) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = phrases::name(machine.state_name(machine.start()));
    for rule in rules.iter().map(|&rule| machine.rule(rule)) {
        let step = arrow(machine, rule);
        if line.chars().count() + step.chars().count() >= LINE_LIMIT {
            lines.push(line);
            line = " ".to_owned();
        }
        line.push_str(&step);
    }
    lines.push(line);
    lines
}

/// A remark for each step, at the symbol that it reads.
fn steps(machine: &Machine, rules: &[RuleId]) -> Vec<Remark> {
    let mut remarks = Vec::new();
    let mut position = 0;
    for rule in rules.iter().map(|&rule| machine.rule(rule)) {
        let text =
            phrases::name(machine.state_name(rule.from())) + &arrow(machine, rule) + &stack_effect(machine, rule);
        let mut remark = Remark::new(text).about(&[rule.from(), rule.to()]);
        if rule.read().is_some() {
            remark = remark.at(position);
            position += 1;
        }
        remarks.push(remark);
    }
    remarks
}

/// ` -a-> A`.
fn arrow(machine: &Machine, rule: Rule<'_>) -> String {
    let read = phrases::name(rule.read().map_or("ε", |symbol| machine.symbol_name(symbol)));
    format!(" -{read}-> {}", phrases::name(machine.state_name(rule.to())))
}

/// `, popping A and pushing BA`, which tells apart the rules of a pushdown automaton that have one arrow.
fn stack_effect(machine: &Machine, rule: Rule<'_>) -> String {
    let stack = |symbols| phrases::stack(machine, symbols);
    match (rule.pop(), rule.push()) {
        ([], []) => String::new(),
        (popped, []) => format!(", popping {}", stack(popped)),
        ([], pushed) => format!(", pushing {}", stack(pushed)),
        (popped, pushed) => format!(", popping {} and pushing {}", stack(popped), stack(pushed)),
    }
}

fn size_of_computation(survey: &Survey) -> String {
    let rules = phrases::count(survey.rules.len() as u64, "rule");
    match survey.steps {
        Some(steps) => format!("it takes {} and uses {rules}", phrases::count(steps, "step")),
        None => format!("it uses {rules}"),
    }
}
