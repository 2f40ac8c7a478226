//! Strongly connected components (Tarjan), without recursion: a chain may be a million states long.

use crate::buckets::Buckets;

const NONE: u32 = u32::MAX;

/// Each vertex's component and the number of components. No edge leads to a higher-numbered component.
pub(crate) fn components(graph: &Buckets<u32>) -> (Vec<u32>, usize) {
    let mut component = vec![NONE; graph.keys()];
    let mut lowest = vec![NONE; graph.keys()];
    let mut open: Vec<u32> = Vec::new();
    // A vertex, its place in `open`, and how many of its edges have been followed.
    let mut path: Vec<(u32, u32, u32)> = Vec::new();
    let mut count = 0;
    for root in 0..graph.keys() as u32 {
        let mut entering = (lowest[root as usize] == NONE).then_some(root);
        loop {
            if let Some(vertex) = entering.take() {
                lowest[vertex as usize] = open.len() as u32;
                path.push((vertex, open.len() as u32, 0));
                open.push(vertex);
            }
            let Some((vertex, place, followed)) = path.last_mut() else {
                break;
            };
            let vertex = *vertex as usize;
            match graph.get(vertex).get(*followed as usize) {
                // The edge is looked at again on the way back.
                Some(&next) if lowest[next as usize] == NONE => entering = Some(next),
                Some(&next) => {
                    if component[next as usize] == NONE {
                        lowest[vertex] = lowest[vertex].min(lowest[next as usize]);
                    }
                    *followed += 1;
                }
                None => {
                    if lowest[vertex] == *place {
                        open.drain(*place as usize..)
                            .for_each(|member| component[member as usize] = count);
                        count += 1;
                    }
                    path.pop();
                }
            }
        }
    }
    (component, count as usize)
}

/// The vertices that lie on a cycle.
pub(crate) fn on_cycles(graph: &Buckets<u32>) -> Vec<usize> {
    let (component, _) = components(graph);
    (0..graph.keys())
        .filter(|&from| {
            graph
                .get(from)
                .iter()
                .any(|&to| component[to as usize] == component[from])
        })
        .collect()
}
