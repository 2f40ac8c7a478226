//! The layout for large scenes: nodes by forces (Graphviz's `sfdp`), edges as slight arcs between them.

use super::{ARROWHEAD, Arrow, Layout, Point, along, graphviz, heading, label_size, moved, radii};
use crate::dot_syntax::{Attributes, Digraph};
use crate::{LayoutEngine, RenderError, Scene};

/// The room between two nodes, which leaves space for a loop or a label.
const GAP: f64 = 70.0;
const ROUNDS: usize = 60;

pub(super) fn arrange(scene: &Scene, engine: LayoutEngine) -> Result<Layout, RenderError> {
    // Removing overlaps needs a library that many builds of Graphviz lack, so it is done here.
    let mut graph = Digraph::anonymous();
    graph.set("overlap", true);
    graph.set("splines", "none");
    for number in 0..scene.nodes.len() {
        graph.node(number, Attributes::new().with("id", number).with("label", ""));
    }
    for edge in scene.edges.iter().filter(|edge| edge.from != edge.to) {
        graph.edge(edge.from, edge.to, Attributes::new());
    }
    for (from, to) in bridges(scene) {
        graph.edge(from, to, Attributes::new());
    }
    let mut centres = graphviz::run(graph, "sfdp", engine)?.centres(scene.nodes.len())?;
    let sizes: Vec<Point> = scene.nodes.iter().map(radii).collect();
    scale(&mut centres, &sizes, scene.edges.len());
    separate(&mut centres, &sizes);

    let rim = |node: usize, towards: Point| {
        let ([x, y], [width, height]) = (heading(centres[node], towards).0, sizes[node]);
        let (across, down) = (x.abs() / width, y.abs() / height);
        let reach = if scene.nodes[node].is_box {
            across.max(down)
        } else {
            (across * across + down * down).sqrt()
        };
        moved(centres[node], [x, y], 1.0 / reach + 1.0)
    };
    let arrow = |own: &crate::scene::Edge| {
        let (from, to) = (centres[own.from], centres[own.to]);
        let ([x, y], distance) = heading(from, to);
        let bends = if own.from == own.to {
            [-1.0, 1.0].map(|side| [from[0] + side * 26.0, from[1] - sizes[own.from][1] - 38.0])
        } else {
            [1.0, 2.0].map(|third| moved(moved(from, [x, y], distance * third / 3.0), [y, -x], 16.0))
        };
        let tip = rim(own.to, bends[1]);
        let curve = vec![
            rim(own.from, bends[0]),
            bends[0],
            bends[1],
            moved(tip, heading(tip, bends[1]).0, ARROWHEAD),
        ];
        let label = moved(
            along(&curve, 0.5),
            [y, -x],
            if own.from == own.to {
                label_size(own)[1] / 2.0
            } else {
                7.0
            },
        );
        Arrow { curve, tip, label }
    };
    let entry = scene.entered().map(|start| {
        let tip = moved(centres[start], [-1.0, 0.0], sizes[start][0] + 1.0);
        Arrow::straight(moved(tip, [-1.0, 0.0], 32.0), tip)
    });
    Ok(Layout {
        size: [0.0; 2],
        arrows: scene.edges.iter().map(arrow).collect(),
        entry,
        centres,
    })
}

/// Pairs of nodes that would join the scene's separate parts, since packing many parts takes Graphviz seconds.
fn bridges(scene: &Scene) -> impl Iterator<Item = (usize, usize)> {
    let mut parts: Vec<usize> = (0..scene.nodes.len()).collect();
    for own in &scene.edges {
        let (kept, merged) = (parts[own.from], parts[own.to]);
        parts
            .iter_mut()
            .filter(|part| **part == merged)
            .for_each(|part| *part = kept);
    }
    let roots: Vec<usize> = (0..parts.len()).filter(|&node| parts[node] == node).collect();
    (1..roots.len()).map(move |number| (roots[number / 4], roots[number]))
}

/// Give the whole an area that suits the number of nodes and labels.
fn scale(centres: &mut [Point], sizes: &[Point], edges: usize) {
    let extent = |axis: usize| {
        let values = || centres.iter().map(|centre| centre[axis]);
        values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
    };
    let wanted = sizes
        .iter()
        .map(|size| 2.0 * (2.0 * size[0] + GAP).powi(2))
        .sum::<f64>()
        + 3_000.0 * edges as f64;
    let factor = wanted.sqrt() / ((extent(0) + extent(1)) / 2.0).max(1.0);
    centres
        .iter_mut()
        .for_each(|centre| *centre = centre.map(|value| value * factor));
}

/// Push nodes that are too close apart.
fn separate(centres: &mut [Point], sizes: &[Point]) {
    for _ in 0..ROUNDS {
        let mut has_moved = false;
        for (first, second) in (0..centres.len()).flat_map(|first| (0..first).map(move |second| (first, second))) {
            let wanted = sizes[first][0] + sizes[second][0] + GAP;
            if (centres[first][0] - centres[second][0]).abs() < wanted {
                let (direction, distance) = heading(centres[second], centres[first]);
                if distance < wanted - 1.0 {
                    centres[first] = moved(centres[first], direction, (wanted - distance) / 2.0);
                    centres[second] = moved(centres[second], direction, (distance - wanted) / 2.0);
                    has_moved = true;
                }
            }
        }
        if !has_moved {
            return;
        }
    }
}
