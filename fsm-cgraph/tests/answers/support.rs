//! Machines from short text, and their explanations.

use fsm_cgraph::ComputationGraph;
use fsm_core::{Builder, Kind, Machine, Options};

/// A finite automaton that starts in `S`. Its rules are like `S a A, A ε S`.
pub fn finite(kind: Kind, rules: &str, finals: &[&str]) -> Machine {
    let mut builder = Builder::new(kind);
    builder.start("S").finals(finals);
    for rule in rules.split(", ") {
        let [from, read, to] = rule.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{rule} does not have three parts")
        };
        builder.rule(from, (read != "ε").then_some(read), to);
    }
    builder.build().unwrap()
}

pub fn ndfa(rules: &str, finals: &[&str]) -> Machine {
    finite(Kind::Ndfa, rules, finals)
}

/// The default options with some changes.
pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn explain(machine: &Machine, text: &str) -> String {
    explain_with(machine, text, &Options::default())
}

pub fn explain_with(machine: &Machine, text: &str, options: &Options) -> String {
    let word = machine.word(text);
    let graph = ComputationGraph::new(machine, &word, options).unwrap();
    graph.explain().to_string()
}
