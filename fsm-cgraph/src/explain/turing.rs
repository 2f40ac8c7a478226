//! Explanations for Turing machines.

use fsm_core::{Budget, Halt, HaltCause, Survey, Verdict};

use super::phrases;
use crate::ComputationGraph;

/// The cells shown to each side of a head, where the tape is the result and where it is only context.
const RESULT_REACH: usize = 200;
const CONTEXT_REACH: usize = 30;
const HALTS_SHOWN: usize = 5;
const TAPES_SHOWN: usize = 3;

pub(super) fn explain(graph: &ComputationGraph<'_>, survey: &Survey) -> (String, Vec<String>) {
    let (machine, word) = (graph.machine(), phrases::word(graph.stepper().word()));
    let named = |states: &[_]| phrases::states(machine, states.iter().copied(), states.len(), " and ");
    let steps = phrases::count(survey.steps.unwrap_or(0), "step");
    let accepting: Vec<_> = machine.states().filter(|&state| machine.is_accepting(state)).collect();
    let summary = match survey.verdict {
        Verdict::Accept => {
            format!(
                "on {word}, a computation halts in the accept state {} after {steps}",
                named(&survey.ends)
            )
        }
        Verdict::Halt if machine.nondeterministic_rule().is_none() => {
            format!("on {word}, the machine halts after {steps}")
        }
        Verdict::Halt => format!("on {word}, a computation halts"),
        Verdict::Undecided if machine.is_recognizer() => {
            format!("on {word}, no computation accepted within the budget")
        }
        Verdict::Undecided => format!("on {word}, no computation halted within the budget"),
        _ if survey.ends.is_empty() => format!("on {word}, the machine never halts"),
        _ if accepting.is_empty() => format!("on {word}, no computation halts in an accept state (there is none)"),
        _ => {
            let accepting = phrases::states(machine, accepting.iter().copied(), accepting.len(), " or ");
            format!("on {word}, no computation halts in an accept state ({accepting})")
        }
    };
    let reach = if survey.verdict == Verdict::Halt && survey.halts.len() == 1 {
        RESULT_REACH
    } else {
        CONTEXT_REACH
    };
    let shown = &survey.halts[..survey.halts.len().min(HALTS_SHOWN)];
    let mut details: Vec<String> = shown.iter().flat_map(|halt| describe(graph, halt, reach)).collect();
    let others: Vec<_> = survey
        .ends
        .iter()
        .copied()
        .filter(|&end| shown.iter().all(|halt| halt.configuration.state() != end))
        .collect();
    if !others.is_empty() {
        details.push(format!("other computations halt in {}", named(&others)));
    }
    if !survey.looping.is_empty() {
        details.push(format!(
            "loops for ever through {}: the same configuration comes back",
            named(&survey.looping)
        ));
    }
    if let Some(budget) = survey.exhausted {
        let limit = match budget {
            Budget::Cutoff => "the cut-off was reached",
            Budget::Memory => "the memory budget ran out",
            _ => "the step budget ran out",
        };
        details.push(format!("cut off in {} after {steps}: {limit}", named(&survey.cut_off)));
        details.push("the machine may run for ever, or may only need longer".to_owned());
    }
    (summary, details)
}

fn describe(graph: &ComputationGraph<'_>, halt: &Halt, reach: usize) -> Vec<String> {
    let (machine, stepper, at) = (graph.machine(), graph.stepper(), &halt.configuration);
    let state = phrases::state(machine, at.state());
    let mut lines = vec![match halt.cause {
        HaltCause::LeftEnd(rule) => {
            format!(
                "halts in {state}: {} would move off the left end",
                phrases::clip(&machine.rule(rule).to_string(), 80)
            )
        }
        HaltCause::Final if machine.is_accepting(at.state()) || !machine.is_recognizer() => format!("halts in {state}"),
        HaltCause::Final => format!("halts in {state}, which does not accept"),
        _ => {
            let seen: Vec<String> = at
                .tapes()
                .iter()
                .map(|tape| phrases::name(stepper.name(tape.get(tape.head()))))
                .collect();
            format!("halts in {state}, which has no rule for {}", seen.join(" "))
        }
    }];
    for (number, tape) in at.tapes().iter().enumerate().take(TAPES_SHOWN) {
        let title = if at.tapes().len() == 1 {
            "tape".to_owned()
        } else {
            format!("tape {}", number + 1)
        };
        lines.push(format!(
            "  {title}: {}",
            phrases::clip(&stepper.tape_text(tape, reach), 4 * reach)
        ));
    }
    lines
}
