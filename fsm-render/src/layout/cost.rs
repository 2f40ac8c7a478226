//! An estimate of how long the layered layout of a scene would take.

use std::cmp::Reverse;

use crate::scene::Scene;

/// Scenes of this cost take a second or two. Cutting the search short instead makes edges zigzag.
pub(super) const MAX_COST: usize = 2_200;

/// The cost of an edge that closes a cycle, directed or not. It can cross all the others.
const CYCLE_COST: usize = 4;

/// An edge, turned round if that breaks a cycle.
struct Downward {
    upper: usize,
    lower: usize,
}

/// The layers that all edges cross together, when cycles are broken depth-first and each node is as early as it can
/// be, and a surcharge for the cycles.
pub(super) fn of_layering(scene: &Scene) -> usize {
    let edges = downward_edges(scene);

    // The edges into a node come before those out of it, so its layer is settled before it is used.
    let mut layers = vec![0; scene.nodes.len()];
    for edge in &edges {
        layers[edge.lower] = layers[edge.lower].max(layers[edge.upper] + 1);
    }

    let crossed: usize = edges.iter().map(|edge| layers[edge.lower] - layers[edge.upper]).sum();
    let cycles = edges.len().saturating_sub(scene.nodes.len());
    crossed + CYCLE_COST * cycles
}

/// The edges but for loops, in topological order.
fn downward_edges(scene: &Scene) -> Vec<Downward> {
    let finished = finishing_times(scene);
    let mut edges = Vec::new();
    for edge in scene.edges.iter().filter(|edge| !edge.is_loop()) {
        edges.push(if finished[edge.from] > finished[edge.to] {
            Downward {
                upper: edge.from,
                lower: edge.to,
            }
        } else {
            Downward {
                upper: edge.to,
                lower: edge.from,
            }
        });
    }
    edges.sort_by_key(|edge| Reverse(finished[edge.upper]));
    edges
}

/// For each node, when a depth-first search from the start state is done with it.
fn finishing_times(scene: &Scene) -> Vec<usize> {
    let count = scene.nodes.len();
    // Reversed, so that popping gives a node's targets in the scene's order.
    let mut untried = vec![Vec::new(); count];
    for edge in scene.edges.iter().rev() {
        untried[edge.from].push(edge.to);
    }

    let mut is_met = vec![false; count];
    let mut finished = vec![0; count];
    let mut time = 0;
    for root in scene.entered().into_iter().chain(0..count) {
        if is_met[root] {
            continue;
        }
        is_met[root] = true;
        let mut path = vec![root];
        // Each round uses up an edge or finishes a node, and no node is entered twice.
        while let Some(&node) = path.last() {
            match untried[node].pop() {
                Some(next) if is_met[next] => {}
                Some(next) => {
                    is_met[next] = true;
                    path.push(next);
                }
                None => {
                    finished[node] = time;
                    time += 1;
                    path.pop();
                }
            }
        }
    }
    finished
}

#[cfg(test)]
mod tests {
    use fsm_core::{Builder, Kind};

    use super::{CYCLE_COST, of_layering};
    use crate::scene::Scene;

    /// The cost of a diagram with these edges, each written as its two states.
    fn cost(edges: &str) -> usize {
        let mut builder = Builder::new(Kind::Ndfa);
        builder.start("A");
        for edge in edges.split(' ') {
            builder.rule(&edge[..1], Some("a"), &edge[1..]);
        }
        of_layering(&Scene::diagram(&builder.build().unwrap()))
    }

    #[test]
    fn an_edge_costs_the_layers_that_it_crosses() {
        assert_eq!(cost("AB BC CD"), 3);
        assert_eq!(cost("AB BC CD DA"), 3 + 3);
    }

    #[test]
    fn a_loop_is_free() {
        assert_eq!(cost("AA AB BB"), 1);
    }

    #[test]
    fn edges_beyond_one_for_each_node_cost_more() {
        assert_eq!(cost("AB BA BC CB"), 4 + CYCLE_COST);
    }
}
