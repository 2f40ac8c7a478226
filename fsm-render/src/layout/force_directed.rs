//! The layout for large scenes: nodes by forces (Graphviz's `sfdp`), edges as slight arcs between them.

use crate::dot_syntax::{Attributes, Digraph};
use crate::error::RenderError;
use crate::geometry::{Direction, Point, Radii, point_on_curve};
use crate::layout::graphviz;
use crate::layout::placement::{Arrow, BoundingBox, Layout, arrowhead_base};
use crate::layout::sizes::{NODE_CLEARANCE, label_size, radii};
use crate::scene::{Edge, Scene};
use crate::style::LayoutEngine;

/// The room between two nodes, which leaves space for a loop or a label.
const NODE_GAP: f64 = 70.0;
/// A gap may fall short by this much, so that pushing nodes apart comes to rest.
const GAP_TOLERANCE: f64 = 1.0;
const MAX_PUSHING_ROUNDS: usize = 60;

/// The picture's area, in square points, is this many times what the nodes take with their gaps, and some for each edge.
const AREA_FACTOR: f64 = 2.0;
const AREA_PER_EDGE: f64 = 3_000.0;

/// Separate parts of a scene are joined into a tree, in which each has this many children.
const PARTS_PER_PARENT: usize = 4;

const ENTRY_LENGTH: f64 = 32.0;
/// An edge bends to its left, which keeps it apart from one in the other direction.
const ARC_BEND: f64 = 16.0;
const ARC_LABEL_OFFSET: f64 = 7.0;
/// A loop's control points are this far to each side of its node's centre, and this far above the node.
const LOOP_HALF_WIDTH: f64 = 26.0;
const LOOP_HEIGHT: f64 = 38.0;

pub(super) fn arrange(scene: &Scene, engine: LayoutEngine) -> Result<Layout, RenderError> {
    let centres = graphviz::run(describe(scene), "sfdp", engine)?.centres(scene.nodes.len())?;
    let mut nodes = Vec::new();
    for (node, centre) in scene.nodes.iter().zip(centres) {
        nodes.push(PlacedNode {
            centre,
            radii: radii(node),
            is_box: node.is_box,
        });
    }
    scale(&mut nodes, scene.edges.len());
    push_apart(&mut nodes);

    let centres = nodes.iter().map(|node| node.centre).collect();
    let arrows = scene.edges.iter().map(|edge| arrow(edge, &nodes)).collect();
    let entry = scene.entered().map(|start| entry_arrow(&nodes[start]));
    Ok(Layout::new(scene, centres, arrows, entry))
}

/// The scene for Graphviz. Nodes have their numbers as ids.
fn describe(scene: &Scene) -> Digraph {
    let mut graph = Digraph::anonymous();
    // Removing overlaps needs a library that many builds of Graphviz lack, so it is done here.
    graph.set("overlap", true);
    graph.set("splines", "none");
    for number in 0..scene.nodes.len() {
        graph.node(number, Attributes::new().with("id", number).with("label", ""));
    }
    for edge in scene.edges.iter().filter(|edge| !edge.is_loop()) {
        graph.edge(edge.from, edge.to, Attributes::new());
    }

    // Packing many separate parts takes Graphviz seconds, so edges that are never drawn join them.
    let parts = one_node_of_each_part(scene);
    for number in 1..parts.len() {
        graph.edge(parts[number / PARTS_PER_PARENT], parts[number], Attributes::new());
    }
    graph
}

fn one_node_of_each_part(scene: &Scene) -> Vec<usize> {
    // Nodes that the edges so far connect have the same leader, which is one of them.
    let mut leaders: Vec<usize> = (0..scene.nodes.len()).collect();
    for edge in &scene.edges {
        let kept = leaders[edge.from];
        let replaced = leaders[edge.to];
        for leader in leaders.iter_mut().filter(|leader| **leader == replaced) {
            *leader = kept;
        }
    }
    (0..leaders.len()).filter(|&node| leaders[node] == node).collect()
}

struct PlacedNode {
    centre: Point,
    radii: Radii,
    is_box: bool,
}

impl PlacedNode {
    /// Where an arrow towards a point leaves the node.
    fn rim(&self, towards: Point) -> Point {
        let direction = self.centre.direction_to(towards);
        let across = direction.x.abs() / self.radii.x;
        let down = direction.y.abs() / self.radii.y;
        let share_per_point = if self.is_box {
            across.max(down)
        } else {
            (across * across + down * down).sqrt()
        };
        self.centre.moved(direction, 1.0 / share_per_point + NODE_CLEARANCE)
    }
}

/// Give the whole an area that suits the number of nodes and labels.
fn scale(nodes: &mut [PlacedNode], edge_count: usize) {
    let mut bounds = BoundingBox::EMPTY;
    let mut area_of_nodes = 0.0;
    for node in nodes.iter() {
        bounds.include(node.centre, Radii::circle(0.0));
        area_of_nodes += AREA_FACTOR * (2.0 * node.radii.x + NODE_GAP).powi(2);
    }

    let wanted_side = (area_of_nodes + AREA_PER_EDGE * edge_count as f64).sqrt();
    let side = (bounds.size().width + bounds.size().height) / 2.0;
    let factor = wanted_side / side.max(1.0);
    for node in nodes {
        node.centre.x *= factor;
        node.centre.y *= factor;
    }
}

/// Push nodes apart until none are too close, or the rounds run out.
fn push_apart(nodes: &mut [PlacedNode]) {
    for _ in 0..MAX_PUSHING_ROUNDS {
        let mut has_moved = false;
        for number in 0..nodes.len() {
            let (earlier, rest) = nodes.split_at_mut(number);
            for other in earlier {
                has_moved |= push_pair_apart(&mut rest[0], other);
            }
        }
        if !has_moved {
            return;
        }
    }
}

/// Move two nodes equally far to leave the gap between them. Returns whether they had to move.
fn push_pair_apart(first: &mut PlacedNode, second: &mut PlacedNode) -> bool {
    let wanted = first.radii.x + second.radii.x + NODE_GAP;
    // Most pairs are far apart, which this finds without a square root.
    if (first.centre.x - second.centre.x).abs() >= wanted {
        return false;
    }
    let distance = second.centre.distance_to(first.centre);
    if distance >= wanted - GAP_TOLERANCE {
        return false;
    }

    let direction = second.centre.direction_to(first.centre);
    let push = (wanted - distance) / 2.0;
    first.centre = first.centre.moved(direction, push);
    second.centre = second.centre.moved(direction, -push);
    true
}

fn arrow(edge: &Edge, nodes: &[PlacedNode]) -> Arrow {
    let from = &nodes[edge.from];
    let to = &nodes[edge.to];
    let [first_control, second_control] = if edge.is_loop() {
        loop_controls(from)
    } else {
        arc_controls(from.centre, to.centre)
    };
    let tip = to.rim(second_control);
    let curve = vec![
        from.rim(first_control),
        first_control,
        second_control,
        arrowhead_base(tip, second_control),
    ];

    let label_offset = if edge.is_loop() {
        label_size(edge).radii().y
    } else {
        ARC_LABEL_OFFSET
    };
    let outwards = from.centre.direction_to(to.centre).turned_left();
    let label = point_on_curve(&curve, 0.5).moved(outwards, label_offset);
    Arrow { curve, tip, label }
}

fn loop_controls(node: &PlacedNode) -> [Point; 2] {
    let y = node.centre.y - node.radii.y - LOOP_HEIGHT;
    [
        Point::new(node.centre.x - LOOP_HALF_WIDTH, y),
        Point::new(node.centre.x + LOOP_HALF_WIDTH, y),
    ]
}

/// Control points a third and two thirds of the way, to the left of the straight line.
fn arc_controls(from: Point, to: Point) -> [Point; 2] {
    let direction = from.direction_to(to);
    let distance = from.distance_to(to);
    [1.0, 2.0].map(|thirds| {
        from.moved(direction, distance * thirds / 3.0)
            .moved(direction.turned_left(), ARC_BEND)
    })
}

fn entry_arrow(start: &PlacedNode) -> Arrow {
    let tip = start.centre.moved(Direction::LEFT, start.radii.x + NODE_CLEARANCE);
    Arrow::straight(tip.moved(Direction::LEFT, ENTRY_LENGTH), tip)
}

#[cfg(test)]
mod tests {
    use super::{NODE_GAP, PlacedNode, push_apart};
    use crate::geometry::{Point, Radii};

    fn circle_at(x: f64) -> PlacedNode {
        PlacedNode {
            centre: Point::new(x, 0.0),
            radii: Radii::circle(10.0),
            is_box: false,
        }
    }

    #[test]
    fn nodes_in_one_place_are_pushed_apart_and_others_stay() {
        let mut nodes = [circle_at(0.0), circle_at(0.0), circle_at(500.0)];
        push_apart(&mut nodes);
        let half_distance = 10.0 + NODE_GAP / 2.0;
        assert_eq!(nodes.map(|node| node.centre.x), [-half_distance, half_distance, 500.0]);
    }

    #[test]
    fn an_arrow_leaves_a_box_further_out_than_a_circle() {
        let corner = Point::new(100.0, 100.0);
        let mut node = circle_at(0.0);
        assert_eq!(node.centre.distance_to(node.rim(corner)).round(), 11.0);
        node.is_box = true;
        assert_eq!(node.centre.distance_to(node.rim(corner)).round(), 15.0);
    }
}
