//! The layered layout (Graphviz's `dot`).

use graphviz_rust::dot_structures::{Attribute, Id, Stmt};

use super::{Layout, graphviz, label_size, radii};
use crate::dot::{attribute, edge, node};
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
    let settings = [
        ("rankdir", if scene.is_upright { "TB" } else { "LR" }),
        ("nodesep", "0.3"),
        ("ranksep", "0.35"),
    ];
    let mut statements: Vec<Stmt> = settings
        .into_iter()
        .map(|(name, value)| Stmt::Attribute(attribute(name, value)))
        .collect();
    // The entry comes first, so that cycles are broken from the start state and it stands on the left.
    if let Some(start) = scene.entered() {
        statements.push(node(
            "entry",
            vec![attribute("shape", "point"), attribute("width", 0.01)],
        ));
        statements.push(edge(
            "entry",
            &start.to_string(),
            vec![attribute("id", scene.edges.len()), attribute("weight", 20)],
        ));
    }
    for (number, own) in scene.nodes.iter().enumerate() {
        let [width, height] = radii(own).map(|radius| format!("{:.3}", (radius + 1.0) / 36.0));
        let shape = if own.is_box { "box" } else { "ellipse" };
        let given = [
            ("id", &*number.to_string()),
            ("label", ""),
            ("fixedsize", "true"),
            ("shape", shape),
            ("width", &width),
            ("height", &height),
        ];
        statements.push(node(
            &number.to_string(),
            given.map(|(name, value)| attribute(name, value)).into(),
        ));
    }
    for (number, own) in scene.edges.iter().enumerate() {
        let [width, height] = label_size(own).map(f64::ceil);
        let table = format!(
            r#"<<TABLE BORDER="0" CELLPADDING="0" CELLSPACING="0" FIXEDSIZE="TRUE" WIDTH="{width}" HEIGHT="{height}"><TR><TD></TD></TR></TABLE>>"#
        );
        let weight = attribute("weight", if own.role == EdgeRole::Rule { 3 } else { 1 });
        let label = Attribute(Id::Plain("label".to_owned()), Id::Html(table));
        statements.push(edge(
            &own.from.to_string(),
            &own.to.to_string(),
            vec![attribute("id", number), weight, label],
        ));
    }
    let placed = graphviz::run(statements, "dot", engine)?;
    let mut arrows = placed.arrows(scene.edges.len() + scene.entered().iter().len())?;
    let entry = scene.entered().and_then(|_| arrows.pop());
    Ok(Layout {
        size: [0.0; 2],
        centres: placed.centres(scene.nodes.len())?,
        arrows,
        entry,
    })
}
