//! Grouping states into *nodes*.
//!
//! States on a cycle of ε-rules are always active together, so each such group is one node; the ε-rules left between
//! nodes have no cycle. Unreachable states are left out. Nodes are numbered depth-first from the start, so that a chain
//! of states gets consecutive numbers however it was declared, and its rules become one shift of a bit set.

use crate::buckets::Buckets;
use crate::components::{Components, components};
use crate::ids::StateId;
use crate::machine::Machine;

/// The node of the start state.
pub(super) const START_NODE: u32 = 0;
/// Stands for the node of a state that has none.
const UNREACHABLE: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(super) struct Condensation {
    node_of: Vec<u32>,
    members: Buckets<StateId>,
}

/// The strongly connected components of the states under ε-rules.
pub(super) fn epsilon_components(machine: &Machine) -> Components {
    let epsilon_rules = machine.arrows.iter().filter(|arrow| arrow.read.is_none());
    let edges = epsilon_rules.map(|arrow| (arrow.from.index(), arrow.to.index() as u32));
    components(&Buckets::new(machine.states().len(), edges))
}

impl Condensation {
    /// From the machine's [`epsilon_components`].
    pub fn new(machine: &Machine, components: &Components) -> Self {
        let component_of = |state: StateId| components.of_vertex[state.index()];
        let edges = machine
            .arrows
            .iter()
            .map(|arrow| (component_of(arrow.from) as usize, component_of(arrow.to)));
        let numbering = Numbering::depth_first(&Buckets::new(components.count, edges), component_of(machine.start()));

        let node_of: Vec<u32> = machine
            .states()
            .map(|state| numbering.numbers[component_of(state) as usize])
            .collect();
        let reachable = machine.states().filter(|state| node_of[state.index()] != UNREACHABLE);
        let members = Buckets::new(
            numbering.count,
            reachable.map(|state| (node_of[state.index()] as usize, state)),
        );
        Condensation { node_of, members }
    }

    pub fn nodes(&self) -> usize {
        self.members.keys()
    }

    pub fn is_reachable(&self, state: StateId) -> bool {
        self.node_of(state) != UNREACHABLE
    }

    /// The node of a reachable state.
    #[inline]
    pub fn node_of(&self, state: StateId) -> u32 {
        self.node_of[state.index()]
    }

    /// A node's states, in rising order. The first is called its *root*.
    #[inline]
    pub fn members(&self, node: usize) -> &[StateId] {
        self.members.get(node)
    }

    /// The number of a node's states.
    #[inline]
    pub fn size(&self, node: usize) -> usize {
        self.members.range(node).len()
    }
}

/// Numbers for the vertices of a graph that can be reached.
struct Numbering {
    /// `UNREACHABLE` for the others.
    numbers: Vec<u32>,
    count: usize,
}

impl Numbering {
    fn depth_first(graph: &Buckets<u32>, start: u32) -> Self {
        let mut numbers = vec![UNREACHABLE; graph.keys()];
        let mut count = 0;
        let mut pending = vec![start];
        while let Some(vertex) = pending.pop() {
            if numbers[vertex as usize] == UNREACHABLE {
                numbers[vertex as usize] = count as u32;
                count += 1;
                pending.extend(graph.get(vertex as usize).iter().rev());
            }
        }
        Numbering { numbers, count }
    }
}
