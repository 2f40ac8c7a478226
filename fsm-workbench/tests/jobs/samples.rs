//! Small machines, and short ways to use them.

use fsm_workbench::{Input, Options, Report};

/// `(ab)*`.
pub const AB: &str = "ndfa\nstart: S\nfinal: S\nS a -> A\nA b -> S";
/// `aⁿbⁿ`.
pub const ANBN: &str = "pda\nstart: S\nfinal: M\nS a, ε -> S, X\nS ε -> M\nM b, X -> M, ε";
/// Turns each `a` into `b`, and accepts at the first blank.
pub const REWRITER: &str = "tm\nstart: S\nfinal: Y\nS a -> S, b, R\nS _ -> Y, _, S";
/// Writes for ever.
pub const ENDLESS: &str = "tm\nstart: S\nfinal: Y\nS ~ -> S, a, R\nS b -> Y, b, R";
/// `One` accepts `a`, and `Two` accepts `aa`.
pub const TWO_MACHINES: &str =
    "ndfa One\nstart: S\nfinal: F\nS a -> F\n\nndfa Two\nstart: S\nfinal: F\nS a -> A\nA a -> F";

pub fn input(text: &str) -> Input {
    Input::read("m.fsm", text.as_bytes(), &Options::default()).unwrap()
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn json(report: &dyn Report) -> serde_json::Value {
    serde_json::from_str(&report.json().unwrap()).unwrap()
}

pub fn notices(report: &dyn Report) -> String {
    report.notices().iter().map(|notice| format!("{notice}\n")).collect()
}

/// A finite automaton that reads one `a` for each of its states but the last.
pub fn chain(states: usize) -> String {
    let rules: String = (1..states)
        .map(|state| format!("q{} a -> q{state}\n", state - 1))
        .collect();
    format!("ndfa\nstart: q0\nfinal: q{}\n{rules}", states - 1)
}
