//! Machines, and short ways to run and draw them.

use fsm_cgraph::ComputationGraph;
use fsm_core::{Builder, Kind, Machine, Options};
use fsm_render::{Format, Scene, Style, render};

/// Enough for a Turing machine to fill a page, and few enough to be cut off quickly.
const MAX_STEPS: u64 = 1_000;

/// The machine in a text of the `.fsm` format.
pub fn machine(text: &str) -> Machine {
    let document = fsm_formats::read(text.as_bytes()).unwrap();
    Machine::clone(&document.machine(None).unwrap().machine)
}

/// The smallest machine that has a start, a final state and a rule.
pub fn just_a() -> Machine {
    machine("ndfa\nalphabet: a, b\nstart: S\nfinal: F\nS a -> F")
}

/// States named from 0 up, each with a rule to the next on `a`.
pub fn chain(states: usize) -> Machine {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0");
    for state in 1..states {
        builder.rule(&(state - 1).to_string(), Some("a"), &state.to_string());
    }
    builder.build().unwrap()
}

pub fn turing(rules: &str) -> Machine {
    fsm_testkit::turing_machine(rules).build().unwrap()
}

/// What `look` makes of a machine's computation graph on a word.
pub fn with_graph<T>(machine: &Machine, word: &str, look: impl FnOnce(&ComputationGraph<'_>) -> T) -> T {
    let mut options = Options::default();
    options.max_steps = MAX_STEPS;
    look(&ComputationGraph::new(machine, &machine.word(word), &options).unwrap())
}

/// Scenes in a format that is text, in the default style.
pub fn drawn(scenes: &[Scene], format: Format) -> String {
    String::from_utf8(render(scenes, format, &Style::default()).unwrap()).unwrap()
}
