//! Scenes with a node for each configuration: their graph, and the computation tree.

use fsm_cgraph::{ConfigurationGraph, Vertex};
use fsm_core::{Kind, Stepper, Word};
use indexmap::IndexMap;

use super::{Edge, EdgeRole, LONGEST_NAME, Node, Part, Role, Scene, labels};
use crate::markup::clip;

/// The symbols of the unread word, the stack or a side of a tape that a node shows.
const SHOWN: usize = 12;

fn opening<'n>(symbols: impl ExactSizeIterator<Item = &'n str>) -> String {
    let dots = if symbols.len() > SHOWN { "…" } else { "" };
    clip(&Word::from_symbols(symbols.take(SHOWN)).to_string(), 2 * LONGEST_NAME) + dots
}

fn node(stepper: &Stepper<'_>, number: usize, vertex: &Vertex) -> Node {
    let (machine, word, at) = (stepper.machine(), stepper.word(), &vertex.configuration);
    let state = clip(machine.state_name(at.state()), LONGEST_NAME);
    let unread = || opening((at.consumed()..word.len()).map(|position| word.get(position).unwrap_or_default()));
    let mut lines = vec![match machine.kind() {
        Kind::Turing => state,
        Kind::Pushdown => {
            format!(
                "{state}, {}, {}",
                unread(),
                opening(at.stack().map(|symbol| machine.stack_symbol_name(symbol)))
            )
        }
        _ => format!("{state}, {}", unread()),
    }];
    lines.extend(
        at.tapes()
            .iter()
            .take(4)
            .map(|tape| clip(&stepper.tape_text(tape, SHOWN), 3 * LONGEST_NAME)),
    );
    let (role, fate) = match vertex {
        Vertex { is_accepting: true, .. } => (Role::Accepting, "✓ accepts"),
        Vertex { is_repeat: true, .. } => (Role::Plain, "↻ as above"),
        Vertex { is_cut: true, .. } => (Role::CutOff, "… cut"),
        Vertex { is_stuck: true, .. } => (Role::Stuck, "✗ stuck"),
        Vertex { is_rejecting: true, .. } => (
            Role::End,
            if machine.is_recognizer() {
                "✗ rejects"
            } else {
                "halts"
            },
        ),
        _ => (Role::Plain, ""),
    };
    lines.extend((!fate.is_empty()).then(|| fate.to_owned()));
    Node {
        name: format!("c{number}"),
        lines,
        role,
        is_start: number == 0,
        is_box: true,
        ..Node::default()
    }
}

impl Scene {
    /// A node for each configuration or, after [`unfold`](ConfigurationGraph::unfold), the computation tree.
    pub fn configurations(graph: &ConfigurationGraph<'_>) -> Scene {
        let (stepper, machine) = (graph.stepper(), graph.stepper().machine());
        let mut arrows: IndexMap<_, Vec<Part>> = IndexMap::new();
        for step in graph.steps() {
            let rule = machine.rule(step.rule);
            let part = Part {
                text: clip(&rule.label(), 2 * LONGEST_NAME),
                is_used: true,
                members: vec![fsm_cgraph::Edge::of_rule(rule)],
            };
            arrows.entry((step.from, step.to)).or_default().push(part);
        }
        let parts = match machine.kind() {
            Kind::Turing => "a state and the tape, with the head in brackets",
            Kind::Pushdown => "a state, the unread word and the stack, top first",
            _ => "a state and the unread word",
        };
        let mut caption = vec![
            format!("the computations on {}", clip(&stepper.word().shortened(40), 160)),
            format!("Each box is {parts}."),
        ];
        caption.extend(
            graph
                .is_cut()
                .then(|| "Only a part is drawn: computations go on from the boxes marked as cut.".to_owned()),
        );
        let edge = |((from, to), parts)| Edge {
            from,
            to,
            role: EdgeRole::Rule,
            lines: labels::of_rules(parts),
        };
        Scene {
            nodes: graph
                .vertices()
                .iter()
                .enumerate()
                .map(|(number, vertex)| node(stepper, number, vertex))
                .collect(),
            edges: arrows.into_iter().map(edge).collect(),
            is_upright: true,
            title: None,
            verdict: Some(graph.verdict()),
            caption,
        }
    }
}
