//! Results as JSON, for programs. Later releases may add fields, but remove none.
//!
//! Large graphs and long traces are written as they are gone through, an item a line.
//!
//! ```
//! use fsm_core::Machine;
//!
//! let machine = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F")])?;
//! let mut bytes = Vec::new();
//! fsm_render::json::diagram(&machine, &mut bytes)?;
//! assert!(String::from_utf8(bytes)?.contains(r#"{"from":"S","read":"a","to":"F","dead":false}"#));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod comparisons;
mod grammar;
mod items;
mod object;

use std::io::{self, Write};

pub use comparisons::{comparison, equivalence, inclusion};
pub(crate) use comparisons::{longer_words, symbols, wrong_tape};
use fsm_cgraph::{ComputationGraph, ConfigurationGraph, Hints};
use fsm_core::{Machine, StateId, Trace};
pub use grammar::{derivations, forms, grammar};
use serde_json::json;

use crate::json::items::{Edge, State};
use crate::json::object::Object;

/// A machine's states and rules, shaped like a computation graph, with the facts that `fsm info` gives.
pub fn diagram(machine: &Machine, out: impl Write) -> io::Result<()> {
    let alphabet: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();

    let mut object = Object::open(out)?;
    object.field("type", machine.kind().keyword())?;
    write_expression(machine, &mut object)?;
    object.field("deterministic", machine.nondeterministic_rule().is_none())?;
    object.field("alphabet", alphabet)?;
    object.field("unreachable", state_names(machine, &machine.unreachable_states()))?;
    object.field("useless", state_names(machine, &machine.useless_states()))?;
    object.list("states", machine.states().map(|id| State::of_machine(machine, id)))?;
    object.list("edges", machine.rules().map(|rule| Edge::of_rule(machine, rule)))?;
    object.close()
}

/// The text that the states' ranges are in, if the machine is an expression's.
fn write_expression(machine: &Machine, object: &mut Object<impl Write>) -> io::Result<()> {
    match machine.pattern() {
        Some(pattern) => object.field("expression", pattern.text()),
        None => Ok(()),
    }
}

fn state_names<'m>(machine: &'m Machine, states: &[StateId]) -> Vec<&'m str> {
    states.iter().map(|&state| machine.state_name(state)).collect()
}

/// A computation graph, an edge for each rule, with its hints.
pub fn computation_graph(graph: &ComputationGraph<'_>, hints: &Hints, out: impl Write) -> io::Result<()> {
    let mut object = Object::open(out)?;
    object.field("verdict", graph.verdict().keyword())?;
    if !hints.slips.is_empty() {
        let slips = hints.slips.iter();
        object.list(
            "slips",
            slips.map(|slip| json!({"kind": slip.keyword(), "message": slip.to_string()})),
        )?;
    }
    object.field("summary", graph.explain().summary)?;
    write_expression(graph.machine(), &mut object)?;
    object.list("states", graph.nodes().iter().map(|node| State::of_graph(graph, node)))?;
    object.list("edges", graph.edges().iter().map(|edge| Edge::of_graph(graph, edge)))?;

    if let Some(nearest) = &hints.nearest {
        let word: Vec<&str> = nearest.word.symbols().collect();
        object.field("nearest", json!({"distance": nearest.edits.len(), "word": word}))?;
    }
    if !hints.lines.is_empty() {
        let repairs = hints.repairs.iter().map(|repair| repair.describe(graph.machine()));
        object.field("accepts_nothing", hints.accepts_nothing)?;
        object.list("repairs", repairs)?;
    }
    object.close()
}

/// One computation.
pub fn trace(trace: &Trace<'_>, out: impl Write) -> io::Result<()> {
    let mut object = Object::open(out)?;
    object.field("verdict", trace.verdict().keyword())?;
    write_expression(trace.stepper().machine(), &mut object)?;

    let mut list = object.open_list("configurations")?;
    trace.visit(|_, at| list.push(items::configuration(trace.stepper(), at)))?;
    list.close()?;
    object.close()
}

/// A graph or tree of configurations. A step names them by their places in the list.
pub fn configurations(graph: &ConfigurationGraph<'_>, out: impl Write) -> io::Result<()> {
    let stepper = graph.stepper();
    let vertices = graph.vertices().iter().map(|vertex| items::vertex(stepper, vertex));
    let steps = graph.steps().iter().map(|step| items::step(stepper.machine(), step));

    let mut object = Object::open(out)?;
    object.field("verdict", graph.verdict().keyword())?;
    object.list("configurations", vertices)?;
    object.list("steps", steps)?;
    object.close()
}
