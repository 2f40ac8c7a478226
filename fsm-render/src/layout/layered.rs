//! The layered layout (Graphviz's `dot`).

use crate::dot_syntax::{Attributes, Digraph};
use crate::error::RenderError;
use crate::layout::graphviz;
use crate::layout::placement::Layout;
use crate::layout::sizes::{NODE_CLEARANCE, label_size, radii};
use crate::scene::{Edge, EdgeRole, Node, Scene};
use crate::style::LayoutEngine;

// Graphviz takes these three in inches.
const GAP_WITHIN_LAYER: f64 = 0.3;
const GAP_BETWEEN_LAYERS: f64 = 0.35;
const ENTRY_POINT_WIDTH: f64 = 0.01;
const POINTS_PER_INCH: f64 = 72.0;

// The heavier an edge, the shorter and straighter Graphviz keeps it.
const ENTRY_WEIGHT: u32 = 20;
const RULE_WEIGHT: u32 = 3;
const OTHER_WEIGHT: u32 = 1;

pub(super) fn arrange(scene: &Scene, engine: LayoutEngine) -> Result<Layout, RenderError> {
    let answer = graphviz::run(describe(scene), "dot", engine)?;

    let has_entry = scene.entered().is_some();
    let mut arrows = answer.arrows(scene.edges.len() + usize::from(has_entry))?;
    let entry = if has_entry { arrows.pop() } else { None };
    let centres = answer.centres(scene.nodes.len())?;
    Ok(Layout::new(scene, centres, arrows, entry))
}

/// The scene for Graphviz. Nodes and edges have their numbers as ids, and the entry arrow's is the last.
fn describe(scene: &Scene) -> Digraph {
    let mut graph = Digraph::anonymous();
    graph.set("rankdir", scene.flow.rankdir());
    graph.set("nodesep", GAP_WITHIN_LAYER);
    graph.set("ranksep", GAP_BETWEEN_LAYERS);

    // The entry comes first, so that cycles are broken from the start state and it stands on the left.
    if let Some(start) = scene.entered() {
        let point = Attributes::new()
            .with("shape", "point")
            .with("width", ENTRY_POINT_WIDTH);
        graph.node("entry", point);
        let arrow = Attributes::new()
            .with("id", scene.edges.len())
            .with("weight", ENTRY_WEIGHT);
        graph.edge("entry", start, arrow);
    }
    for (number, node) in scene.nodes.iter().enumerate() {
        graph.node(number, node_attributes(number, node));
    }
    for (number, edge) in scene.edges.iter().enumerate() {
        graph.edge(edge.from, edge.to, edge_attributes(number, edge));
    }
    graph
}

fn node_attributes(number: usize, node: &Node) -> Attributes {
    let radii = radii(node).grown(NODE_CLEARANCE);
    Attributes::new()
        .with("id", number)
        .with("label", "")
        .with("fixedsize", true)
        .with("shape", if node.is_box { "box" } else { "ellipse" })
        .with("width", inches(2.0 * radii.x))
        .with("height", inches(2.0 * radii.y))
}

fn edge_attributes(number: usize, edge: &Edge) -> Attributes {
    let weight = match edge.role {
        EdgeRole::Rule => RULE_WEIGHT,
        _ => OTHER_WEIGHT,
    };
    let label = label_size(edge);
    Attributes::new()
        .with("id", number)
        .with("weight", weight)
        .with_blank_label(label.width.ceil(), label.height.ceil())
}

fn inches(points: f64) -> String {
    format!("{:.3}", points / POINTS_PER_INCH)
}
