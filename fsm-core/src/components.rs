//! Strongly connected components (Tarjan), without recursion: a chain may be a million states long.

use crate::buckets::Buckets;

const NONE: u32 = u32::MAX;

/// A graph's strongly connected components. No edge leads to a higher-numbered component.
pub(crate) struct Components {
    /// Each vertex's component.
    pub of_vertex: Vec<u32>,
    pub count: usize,
}

/// The components of a graph given by its lists of successors, in linear time.
pub(crate) fn components(graph: &Buckets<u32>) -> Components {
    let mut search = Search {
        graph,
        component: vec![NONE; graph.keys()],
        count: 0,
        low_link: vec![NONE; graph.keys()],
        open: Vec::new(),
        path: Vec::new(),
    };
    for root in 0..graph.keys() {
        if search.low_link[root] == NONE {
            search.explore(root as u32);
        }
    }
    Components {
        of_vertex: search.component,
        count: search.count as usize,
    }
}

/// The vertices that lie on a cycle.
pub(crate) fn on_cycles(graph: &Buckets<u32>) -> Vec<usize> {
    let component = components(graph).of_vertex;
    let has_edge_within_component = |&from: &usize| {
        let successors = graph.get(from);
        successors.iter().any(|&to| component[to as usize] == component[from])
    };
    (0..graph.keys()).filter(has_edge_within_component).collect()
}

/// A depth-first search.
struct Search<'g> {
    graph: &'g Buckets<u32>,
    /// `NONE` until the vertex's component is complete.
    component: Vec<u32>,
    count: u32,
    /// The lowest place in `open` that a vertex is known to reach; `NONE` until it is entered.
    low_link: Vec<u32>,
    /// The vertices that have been entered and have no component yet.
    open: Vec<u32>,
    /// From the root to the current vertex: what would be the call stack.
    path: Vec<Frame>,
}

#[derive(Clone, Copy)]
struct Frame {
    vertex: u32,
    /// The vertex's place in `open`.
    place: u32,
    edges_followed: u32,
}

impl Search<'_> {
    /// Ends because each round enters a new vertex, passes an edge or leaves a vertex.
    fn explore(&mut self, root: u32) {
        self.enter(root);
        while let Some(frame) = self.path.last_mut() {
            let vertex = frame.vertex as usize;
            match self.graph.get(vertex).get(frame.edges_followed as usize) {
                // The edge is looked at again on the way back.
                Some(&next) if self.low_link[next as usize] == NONE => self.enter(next),
                Some(&next) => {
                    if self.component[next as usize] == NONE {
                        self.low_link[vertex] = self.low_link[vertex].min(self.low_link[next as usize]);
                    }
                    frame.edges_followed += 1;
                }
                None => {
                    let place = frame.place;
                    self.path.pop();
                    if self.low_link[vertex] == place {
                        self.complete_component(place);
                    }
                }
            }
        }
    }

    fn enter(&mut self, vertex: u32) {
        let place = self.open.len() as u32;
        self.low_link[vertex as usize] = place;
        self.open.push(vertex);
        self.path.push(Frame {
            vertex,
            place,
            edges_followed: 0,
        });
    }

    /// Make a component of the open vertices from `place` on.
    fn complete_component(&mut self, place: u32) {
        for member in self.open.drain(place as usize..) {
            self.component[member as usize] = self.count;
        }
        self.count += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::{components, on_cycles};
    use crate::buckets::Buckets;

    /// A cycle of 1, 2 and 3 between 0 and 4, and a loop on 5.
    fn graph() -> Buckets<u32> {
        Buckets::new(6, [(0, 1), (1, 2), (2, 3), (3, 1), (3, 4), (5, 5), (5, 0)].into_iter())
    }

    #[test]
    fn edges_lead_to_lower_numbers() {
        let found = components(&graph());
        assert_eq!(found.of_vertex, [2, 1, 1, 1, 0, 3]);
        assert_eq!(found.count, 4);
    }

    #[test]
    fn a_loop_is_a_cycle() {
        assert_eq!(on_cycles(&graph()), [1, 2, 3, 5]);
    }

    #[test]
    fn a_long_chain_needs_no_call_stack() {
        const LENGTH: usize = 100_000;
        let chain = Buckets::new(LENGTH, (1..LENGTH).map(|vertex| (vertex - 1, vertex as u32)));
        assert_eq!(components(&chain).count, LENGTH);
    }
}
