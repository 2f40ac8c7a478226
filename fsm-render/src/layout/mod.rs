//! Places for a scene's nodes, edges and labels, in points, with y growing downwards.
//!
//! Graphviz sees only sizes, never a user's text. Layered layout reads best, but its time grows steeply with the
//! edges and with how many layers they cross, so [`layered::cost`] decides between it and a force-directed one.

#[cfg(feature = "builtin-layout")]
mod builtin;
mod dot_command;
mod graphviz;
mod layered;
mod spread;

use crate::scene::{Edge, Node, Role};
use crate::{LayoutEngine, RenderError, Scene, font};

/// The most nodes in a picture.
pub const MAX_NODES: usize = 1_000;
/// The most edges in a picture, with parallel rules as one.
pub const MAX_EDGES: usize = 3_000;

/// The gap between a final state's two rings.
pub(crate) const RING: f64 = 4.0;
pub(crate) const ARROWHEAD: f64 = 9.0;

pub(crate) type Point = [f64; 2];

#[derive(Clone, Default)]
pub(crate) struct Arrow {
    /// The start, then three points for each cubic curve. It ends where the arrowhead begins.
    pub curve: Vec<Point>,
    pub tip: Point,
    /// The label's centre.
    pub label: Point,
}

pub(crate) struct Layout {
    pub size: Point,
    pub centres: Vec<Point>,
    /// Parallel to the scene's edges.
    pub arrows: Vec<Arrow>,
    pub entry: Option<Arrow>,
}

/// Half a node's width and height, with its outer ring.
pub(crate) fn radii(node: &Node) -> Point {
    let half = font::widest(&node.lines, font::NAME_SIZE) / 2.0;
    let ring = if node.is_final { RING } else { 0.0 } + if node.role == Role::CutOff { 2.0 } else { 0.0 };
    match half {
        _ if node.is_box => [half + 10.0, node.lines.len() as f64 * font::LINE_HEIGHT / 2.0 + 5.0],
        ..20.0 => [(half + 8.0).max(19.0) + ring; 2],
        _ => [half + 14.0 + ring, 21.0 + ring],
    }
}

fn label_size(edge: &Edge) -> Point {
    let width = edge
        .texts()
        .map(|line| font::width(&line, font::LABEL_SIZE))
        .fold(0.0, f64::max);
    [width + 8.0, edge.lines.len() as f64 * font::LINE_HEIGHT + 3.0]
}

pub(crate) fn check(what: &'static str, count: usize, limit: usize) -> Result<(), RenderError> {
    if count > limit {
        Err(RenderError::TooLarge { what, count, limit })
    } else {
        Ok(())
    }
}

pub(crate) fn arrange(scene: &Scene, engine: LayoutEngine) -> Result<Layout, RenderError> {
    check("nodes", scene.nodes.len(), MAX_NODES)?;
    check("edges", scene.edges.len(), MAX_EDGES)?;
    let mut layout = match is_layered(scene).then(|| layered::arrange(scene, engine)) {
        Some(Ok(layout)) => layout,
        Some(Err(error @ RenderError::Graphviz(_))) => return Err(error),
        _ => spread::arrange(scene, engine)?,
    };
    layout.fit(scene);
    Ok(layout)
}

pub(crate) fn fits(scene: &Scene) -> bool {
    scene.nodes.len() <= MAX_NODES && scene.edges.len() <= MAX_EDGES
}

pub(crate) fn is_layered(scene: &Scene) -> bool {
    fits(scene) && layered::cost(scene) <= layered::MOST_COST
}

impl Layout {
    /// Move everything to the origin, and find the size.
    fn fit(&mut self, scene: &Scene) {
        let (mut low, mut high) = ([f64::MAX; 2], [f64::MIN; 2]);
        let mut include = |centre: Point, radii: Point| {
            for axis in 0..2 {
                (low[axis], high[axis]) = (
                    low[axis].min(centre[axis] - radii[axis]),
                    high[axis].max(centre[axis] + radii[axis]),
                );
            }
        };
        scene
            .nodes
            .iter()
            .zip(&self.centres)
            .for_each(|(node, &centre)| include(centre, radii(node).map(|radius| radius + 2.0)));
        scene
            .edges
            .iter()
            .zip(&self.arrows)
            .for_each(|(edge, arrow)| include(arrow.label, label_size(edge).map(|side| side / 2.0)));
        for curve in self
            .arrows
            .iter()
            .chain(&self.entry)
            .flat_map(|arrow| arrow.curve.windows(4).step_by(3))
        {
            (0..=8).for_each(|eighth| include(along(curve, f64::from(eighth) / 8.0), [3.0; 2]));
        }
        let arrows = self.arrows.iter_mut().chain(&mut self.entry);
        let points = arrows.flat_map(|arrow| arrow.curve.iter_mut().chain([&mut arrow.tip, &mut arrow.label]));
        points
            .chain(&mut self.centres)
            .for_each(|point| *point = [point[0] - low[0], point[1] - low[1]]);
        self.size = [high[0] - low[0], high[1] - low[1]];
    }
}

/// A point on the cubic curve with these four points.
fn along(curve: &[Point], t: f64) -> Point {
    let u = 1.0 - t;
    let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
    [0, 1].map(|axis| {
        curve
            .iter()
            .zip(weights)
            .map(|(point, weight)| point[axis] * weight)
            .sum()
    })
}

/// The direction from one point to another, and their distance.
pub(crate) fn heading(from: Point, to: Point) -> (Point, f64) {
    let [x, y] = [to[0] - from[0], to[1] - from[1]];
    let distance = (x * x + y * y).sqrt();
    (
        if distance > 1e-9 {
            [x / distance, y / distance]
        } else {
            [1.0, 0.0]
        },
        distance,
    )
}

pub(crate) fn moved(point: Point, direction: Point, distance: f64) -> Point {
    [point[0] + direction[0] * distance, point[1] + direction[1] * distance]
}

impl Arrow {
    pub fn straight(from: Point, tip: Point) -> Arrow {
        let end = moved(tip, heading(tip, from).0, ARROWHEAD);
        Arrow {
            curve: vec![from, from, end, end],
            tip,
            label: from,
        }
    }
}
