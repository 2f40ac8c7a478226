//! Results as JSON, for programs. Later releases may add fields, but remove none.
//!
//! Large graphs and long traces are written as they are gone through, an item a line.

use std::io::{self, Write};

use fsm_cgraph::{ComputationGraph, ConfigurationGraph, Edge, Hints, Label, NodeId};
use fsm_core::language::{Comparison, Side};
use fsm_core::{Configuration, Kind, Machine, Read, Rule, Stepper, SymbolId, TapeAction, Trace, Word};
use serde::Serialize;
use serde_json::{Value, json};

const VERSION: u32 = 1;

/// An object that is being written.
struct Object<W>(W);

impl<W: Write> Object<W> {
    fn open(mut out: W) -> io::Result<Self> {
        write!(out, "{{\n  \"version\": {VERSION}").map(|()| Object(out))
    }

    fn field(&mut self, name: &str, value: impl Serialize) -> io::Result<()> {
        write!(self.0, ",\n  \"{name}\": ")?;
        Ok(serde_json::to_writer(&mut self.0, &value)?)
    }

    /// `fill` is given a function that adds one item.
    fn list_by<T: Serialize>(
        &mut self,
        name: &str,
        fill: impl FnOnce(&mut dyn FnMut(T) -> io::Result<()>) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut is_empty = true;
        write!(self.0, ",\n  \"{name}\": [")?;
        fill(&mut |item| {
            self.0.write_all(if std::mem::take(&mut is_empty) {
                b"\n    "
            } else {
                b",\n    "
            })?;
            Ok(serde_json::to_writer(&mut self.0, &item)?)
        })?;
        self.0.write_all(if is_empty { b"]" } else { b"\n  ]" })
    }

    fn list<T: Serialize>(&mut self, name: &str, items: impl IntoIterator<Item = T>) -> io::Result<()> {
        self.list_by(name, |add| items.into_iter().try_for_each(add))
    }

    fn close(mut self) -> io::Result<()> {
        self.0.write_all(b"\n}\n")
    }
}

#[derive(Default, Serialize)]
struct State<'a> {
    name: &'a str,
    start: bool,
    r#final: bool,
    end: bool,
    dead: bool,
    cutoff: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    looping: bool,
}

#[derive(Default, Serialize)]
struct Arrow<'a> {
    from: &'a str,
    read: Option<&'a str>,
    to: &'a str,
    dead: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pop: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    push: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tapes: Vec<Value>,
}

pub(crate) fn symbols<'w>(word: &'w Word<'_>) -> Vec<&'w str> {
    word.symbols().collect()
}

fn state(machine: &Machine, id: fsm_core::StateId) -> State<'_> {
    State {
        name: machine.state_name(id),
        start: id == machine.start(),
        r#final: machine.is_final(id),
        ..State::default()
    }
}

fn arrow<'a>(machine: &'a Machine, rule: Rule<'_>) -> Arrow<'a> {
    let name = |symbol| machine.symbol_name(symbol);
    let stack = |symbols: &[SymbolId]| {
        (machine.kind() == Kind::Pushdown).then(|| {
            symbols
                .iter()
                .map(|&symbol| machine.stack_symbol_name(symbol))
                .collect()
        })
    };
    let action = |action: &TapeAction| {
        let read = if let Read::Symbol(symbol) | Read::Not(symbol) = action.read {
            Some(name(symbol))
        } else {
            None
        };
        json!({"read": read, "negated": matches!(action.read, Read::Not(_)), "write": action.write.map(name), "move": action.step.letter()})
    };
    let scanned = if let [
        TapeAction {
            read: Read::Symbol(symbol),
            ..
        },
        ..,
    ] = rule.tapes()
    {
        Some(*symbol)
    } else {
        None
    };
    Arrow {
        from: machine.state_name(rule.from()),
        read: rule.read().or(scanned).map(name),
        to: machine.state_name(rule.to()),
        dead: false,
        pop: stack(rule.pop()),
        push: stack(rule.push()),
        tapes: rule.tapes().iter().map(action).collect(),
    }
}

/// A machine's states and rules, shaped like a computation graph, with the facts that `fsm info` gives.
pub fn diagram(machine: &Machine, out: impl Write) -> io::Result<()> {
    let mut object = Object::open(out)?;
    let names = |states: Vec<_>| {
        states
            .into_iter()
            .map(|state| machine.state_name(state))
            .collect::<Vec<_>>()
    };
    object.field("type", machine.kind().keyword())?;
    object.field("deterministic", machine.nondeterministic_rule().is_none())?;
    object.field(
        "alphabet",
        machine
            .alphabet()
            .map(|symbol| machine.symbol_name(symbol))
            .collect::<Vec<_>>(),
    )?;
    object.field("unreachable", names(machine.unreachable_states()))?;
    object.field("useless", names(machine.useless_states()))?;
    object.list("states", machine.states().map(|id| state(machine, id)))?;
    object.list("edges", machine.rules().map(|rule| arrow(machine, rule)))?;
    object.close()
}

/// A computation graph, an edge for each rule, with its hints.
pub fn computation_graph(graph: &ComputationGraph<'_>, hints: &Hints, out: impl Write) -> io::Result<()> {
    let (machine, mut object) = (graph.machine(), Object::open(out)?);
    let node = |node: &fsm_cgraph::Node| {
        let own = if let NodeId::State(id) = node.id {
            state(machine, id)
        } else {
            State {
                name: graph.name(node.id),
                dead: true,
                ..State::default()
            }
        };
        State {
            end: node.is_end,
            cutoff: node.is_cut_off,
            looping: node.is_looping,
            ..own
        }
    };
    let edge = |edge: &Edge| match edge.label {
        Label::Rule(rule) => arrow(machine, machine.rule(rule)),
        label => {
            let read = if let Label::Unread(symbol) = label {
                Some(graph.stepper().name(symbol))
            } else {
                None
            };
            let stack = (machine.kind() == Kind::Pushdown).then(Vec::new);
            Arrow {
                from: graph.name(edge.from),
                read,
                to: graph.name(edge.to),
                dead: true,
                pop: stack.clone(),
                push: stack,
                tapes: Vec::new(),
            }
        }
    };
    object.field("verdict", graph.verdict().keyword())?;
    object.field("summary", graph.explain().summary)?;
    object.list("states", graph.nodes().iter().map(node))?;
    object.list("edges", graph.edges().iter().map(edge))?;
    if let Some(nearest) = &hints.nearest {
        object.field(
            "nearest",
            json!({"distance": nearest.edits.len(), "word": symbols(&nearest.word)}),
        )?;
    }
    if !hints.lines.is_empty() {
        object.field("accepts_nothing", hints.accepts_nothing)?;
        object.list("repairs", hints.repairs.iter().map(|repair| repair.describe(machine)))?;
    }
    object.close()
}

fn configuration(stepper: &Stepper<'_>, at: &Configuration) -> Value {
    let machine = stepper.machine();
    let mut value = json!({"state": machine.state_name(at.state()), "consumed": at.consumed()});
    let tape = |tape: &fsm_core::Tape| json!({"head": tape.head(), "first": tape.span().start, "cells": tape.span().map(|cell| stepper.name(tape.get(cell))).collect::<Vec<_>>()});
    match machine.kind() {
        Kind::Pushdown => value["stack"] = at.stack().map(|symbol| machine.stack_symbol_name(symbol)).collect(),
        Kind::Turing => value["tapes"] = at.tapes().iter().map(tape).collect(),
        _ => {}
    }
    value
}

/// One computation.
pub fn trace(trace: &Trace<'_>, out: impl Write) -> io::Result<()> {
    let mut object = Object::open(out)?;
    object.field("verdict", trace.verdict().keyword())?;
    object.list_by("configurations", |add| {
        trace.visit(|_, at| add(configuration(trace.stepper(), at)))
    })?;
    object.close()
}

/// A graph or tree of configurations. A step names them by their places in the list.
pub fn configurations(graph: &ConfigurationGraph<'_>, out: impl Write) -> io::Result<()> {
    let (machine, mut object) = (graph.stepper().machine(), Object::open(out)?);
    let vertex = |vertex: &fsm_cgraph::Vertex| {
        let mut value = configuration(graph.stepper(), &vertex.configuration);
        let flags = [
            ("accepting", vertex.is_accepting),
            ("rejecting", vertex.is_rejecting),
            ("stuck", vertex.is_stuck),
            ("cut", vertex.is_cut),
            ("repeat", vertex.is_repeat),
        ];
        flags
            .into_iter()
            .filter(|flag| flag.1)
            .for_each(|(name, _)| value[name] = true.into());
        value
    };
    object.field("verdict", graph.verdict().keyword())?;
    object.list("configurations", graph.vertices().iter().map(vertex))?;
    object.list(
        "steps",
        graph
            .steps()
            .iter()
            .map(|step| json!({"from": step.from, "to": step.to, "rule": arrow(machine, machine.rule(step.rule))})),
    )?;
    object.close()
}

/// A comparison. `equivalent` is `null` where there is neither a proof nor a counterexample.
pub fn comparison(comparison: &Comparison, out: impl Write) -> io::Result<()> {
    let mut object = Object::open(out)?;
    let (verdict, equivalent) = match comparison {
        Comparison::Equivalent => ("equivalent", Some(true)),
        Comparison::Different { .. } => ("different", Some(false)),
        Comparison::AgreeUpTo(_) => ("agree", None),
        _ => ("undecided", None),
    };
    object.field("verdict", verdict)?;
    object.field("equivalent", equivalent)?;
    match comparison {
        Comparison::Different { word, accepted_by } => {
            object.field("counterexample", symbols(word))?;
            object.field(
                "accepted_by",
                if *accepted_by == Side::First { "first" } else { "second" },
            )?;
        }
        Comparison::AgreeUpTo(length) => object.field("tried_up_to", length)?,
        Comparison::Undecided { length, .. } => object.field("tried_up_to", length.checked_sub(1))?,
        _ => {}
    }
    object.close()
}
