//! Which nodes are states, and which only carry the arrow into a start state or out of a final one.

use super::authors;
use super::graph::{Attribute, Graph, Node};

/// In inches. A node this narrow is a dot.
const TINY: f64 = 0.15;
const FRAMELESS_SHAPES: [&str; 4] = ["none", "plaintext", "plain", "note"];
const FINAL_SHAPES: [&str; 3] = ["doublecircle", "doubleoctagon", "tripleoctagon"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    State,
    /// Its edges mark start states.
    Entry,
    /// Its edges mark final states.
    Exit,
    /// A title, a spacer, or a drawing beside the machine.
    Ornament,
}

#[derive(Clone, Copy, Default)]
struct Traffic {
    is_entered: bool,
    is_left: bool,
    is_left_with_label: bool,
}

/// The role of each node.
pub(super) fn roles(graph: &Graph<'_>) -> Vec<Role> {
    let mut traffic = vec![Traffic::default(); graph.nodes.len()];
    for edge in &graph.edges {
        traffic[edge.to].is_entered = true;
        traffic[edge.from].is_left = true;
        traffic[edge.from].is_left_with_label |= edge.label.is_some();
    }
    let nodes = || graph.nodes.iter().zip(&traffic);
    // Some draw every state without a frame or without a name.
    let states_are_bare = nodes().all(|((id, node), _)| is_bare(id, node))
        || nodes().any(|((id, node), traffic)| traffic.is_entered && traffic.is_left && is_bare(id, node));

    let role = |((id, node), traffic): ((&String, &Node<'_>), &Traffic)| {
        let may_be_state = states_are_bare && (traffic.is_entered || traffic.is_left_with_label);
        let is_no_state = is_hidden(node) || (is_bare(id, node) && !may_be_state && !is_final(node));
        match (traffic.is_entered, traffic.is_left) {
            _ if authors::is_traced_stack(id) => Role::Ornament,
            _ if !is_no_state => Role::State,
            (true, true) => Role::State,
            (false, true) => Role::Entry,
            (true, false) => Role::Exit,
            (false, false) => Role::Ornament,
        }
    };
    nodes().map(role).collect()
}

pub(super) fn is_final(node: &Node<'_>) -> bool {
    match node.attributes.number(Attribute::Peripheries) {
        Some(rings) => rings >= 2.0,
        None => {
            node.attributes.has(Attribute::Shape, &FINAL_SHAPES)
                || node.attributes.has(Attribute::Style, &["accepting"])
        }
    }
}

fn is_hidden(node: &Node<'_>) -> bool {
    node.attributes.is_invisible() || node.attributes.has(Attribute::Shape, &["point"])
}

/// Whether it lacks a frame, a name or a size.
fn is_bare(id: &str, node: &Node<'_>) -> bool {
    let attributes = &node.attributes;
    let label = attributes.token(Attribute::Label).map(|label| label.text());
    let shown = label.as_deref().filter(|&label| label != "\\N").unwrap_or(id);
    let is_tiny = attributes.number(Attribute::Width).is_some_and(|width| width <= TINY);
    let is_white = attributes.has(Attribute::Colour, &["white", "#ffffff", "transparent", "none"]);
    shown.trim().is_empty()
        || attributes.has(Attribute::Shape, &FRAMELESS_SHAPES)
        || attributes.number(Attribute::Peripheries) == Some(0.0)
        || (is_tiny && is_white)
}
