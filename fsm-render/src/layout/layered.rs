//! The layered layout (Graphviz's `dot`).

use super::{Layout, graphviz, label_size, radii};
use crate::dot_syntax::{Attributes, Digraph};
use crate::scene::EdgeRole;
use crate::{LayoutEngine, RenderError, Scene};

/// Scenes of this cost take a second or two. Cutting the search short instead makes edges zigzag.
pub(super) const MOST_COST: usize = 2_200;

/// The layers that all edges cross together, when cycles are broken depth-first and each node is as early as it can be.
pub(super) fn cost(scene: &Scene) -> usize {
    let mut targets = vec![Vec::new(); scene.nodes.len()];
    scene
        .edges
        .iter()
        .rev()
        .for_each(|edge| targets[edge.from].push(edge.to));
    let (mut is_met, mut finished) = (vec![false; targets.len()], vec![0; targets.len()]);
    let (mut path, mut time) = (Vec::new(), 0);
    for root in scene.entered().into_iter().chain(0..targets.len()) {
        path.extend((!std::mem::replace(&mut is_met[root], true)).then_some(root));
        while let Some(&last) = path.last() {
            match targets[last].pop() {
                Some(next) => path.extend((!std::mem::replace(&mut is_met[next], true)).then_some(next)),
                None => {
                    (finished[last], time) = (time, time + 1);
                    path.pop();
                }
            }
        }
    }
    let downwards = |edge: &crate::scene::Edge| {
        if finished[edge.from] > finished[edge.to] {
            (edge.from, edge.to)
        } else {
            (edge.to, edge.from)
        }
    };
    let mut edges: Vec<_> = scene
        .edges
        .iter()
        .filter(|edge| edge.from != edge.to)
        .map(downwards)
        .collect();
    edges.sort_by_key(|edge| std::cmp::Reverse(finished[edge.0]));
    let mut layers = vec![0; targets.len()];
    edges
        .iter()
        .for_each(|&(from, to)| layers[to] = layers[to].max(layers[from] + 1));
    // Each edge that closes a cycle, directed or not, can cross all the others.
    let extra = edges.len().saturating_sub(scene.nodes.len());
    edges.iter().map(|&(from, to)| layers[to] - layers[from]).sum::<usize>() + 4 * extra
}

pub(super) fn arrange(scene: &Scene, engine: LayoutEngine) -> Result<Layout, RenderError> {
    let mut graph = Digraph::anonymous();
    graph.set("rankdir", if scene.is_upright { "TB" } else { "LR" });
    graph.set("nodesep", 0.3);
    graph.set("ranksep", 0.35);
    // The entry comes first, so that cycles are broken from the start state and it stands on the left.
    if let Some(start) = scene.entered() {
        graph.node("entry", Attributes::new().with("shape", "point").with("width", 0.01));
        graph.edge(
            "entry",
            start,
            Attributes::new().with("id", scene.edges.len()).with("weight", 20),
        );
    }
    for (number, own) in scene.nodes.iter().enumerate() {
        let [width, height] = radii(own).map(|radius| format!("{:.3}", (radius + 1.0) / 36.0));
        let attributes = Attributes::new()
            .with("id", number)
            .with("label", "")
            .with("fixedsize", true)
            .with("shape", if own.is_box { "box" } else { "ellipse" })
            .with("width", width)
            .with("height", height);
        graph.node(number, attributes);
    }
    for (number, own) in scene.edges.iter().enumerate() {
        let [width, height] = label_size(own).map(f64::ceil);
        let attributes = Attributes::new()
            .with("id", number)
            .with("weight", if own.role == EdgeRole::Rule { 3 } else { 1 })
            .with_blank_label(width, height);
        graph.edge(own.from, own.to, attributes);
    }
    let placed = graphviz::run(graph, "dot", engine)?;
    let mut arrows = placed.arrows(scene.edges.len() + scene.entered().iter().len())?;
    let entry = scene.entered().and_then(|_| arrows.pop());
    Ok(Layout {
        size: [0.0; 2],
        centres: placed.centres(scene.nodes.len())?,
        arrows,
        entry,
    })
}
