//! Scenes with a node for each state: the diagram, and the computation graph alone or inside it.

use std::collections::HashSet;

use fsm_cgraph::{ComputationGraph, Label, NodeId};
use fsm_core::{Acceptance, Kind, Machine, Rule, StateId, Word};
use indexmap::IndexMap;

use super::{Edge, EdgeRole, LONGEST_NAME, Node, Part, Role, Scene, labels};
use crate::markup::clip;

const LONGEST_LABEL: usize = 48;

/// The states and edges to draw, each edge with whether it was used.
pub(crate) struct Selection<'s> {
    pub machine: &'s Machine,
    pub graph: Option<&'s ComputationGraph<'s>>,
    pub nodes: IndexMap<NodeId, Role>,
    pub edges: IndexMap<fsm_cgraph::Edge, bool>,
}

/// FSM gives each state of a Turing machine a rule for the marker. Drawn, they would bury the author's own.
fn is_clutter(machine: &Machine, rule: Rule<'_>) -> bool {
    rule.is_implicit() && machine.kind() == Kind::Turing
}

impl Scene {
    /// The transition diagram.
    pub fn diagram(machine: &Machine) -> Scene {
        let mut selection = Selection {
            machine,
            graph: None,
            nodes: IndexMap::new(),
            edges: IndexMap::new(),
        };
        selection.add_machine(Role::Plain);
        let mut scene = selection.scene(true);
        if machine.kind() == Kind::Pushdown {
            let way = match machine.acceptance() {
                Acceptance::FinalState => "in a final state",
                Acceptance::EmptyStack => "with an empty stack",
                _ => "in a final state with an empty stack",
            };
            let stack = if machine.initial_stack().is_empty() {
                "empty".to_owned()
            } else {
                format!(
                    "as {}",
                    clip(&machine.stack_text(machine.initial_stack()), LONGEST_NAME)
                )
            };
            scene
                .caption
                .push(format!("The stack starts {stack}, and the machine accepts {way}."));
        }
        let accepting: Vec<_> = machine.finals().filter(|&state| machine.is_accepting(state)).collect();
        if let (&[only], true) = (
            &accepting[..],
            machine.kind() == Kind::Turing && machine.finals().count() > 1,
        ) {
            scene.caption.push(format!(
                "Of the final states, only {} accepts.",
                clip(machine.state_name(only), LONGEST_NAME)
            ));
        }
        if let Some(skip) = machine.rules().find(|&rule| is_clutter(machine, rule)) {
            scene.caption.push(format!(
                "Each state that is not final also has the loop {}.",
                skip.label()
            ));
        }
        scene
    }

    /// The computation graph.
    pub fn computation_graph(graph: &ComputationGraph<'_>) -> Scene {
        Selection::of(graph).scene(true)
    }

    /// The computation graph, with the rest of the machine around it in pale grey.
    pub fn in_context(graph: &ComputationGraph<'_>) -> Scene {
        let mut selection = Selection::of(graph);
        selection.add_machine(Role::Unused);
        selection.scene(true)
    }
}

impl<'s> Selection<'s> {
    pub fn of(graph: &'s ComputationGraph<'s>) -> Self {
        let role = |node: &fsm_cgraph::Node| match (node.is_cut_off, node.is_end) {
            (true, _) => Role::CutOff,
            (_, true) => Role::End,
            _ => Role::Plain,
        };
        let nodes = graph.nodes().iter().map(|node| (node.id, role(node))).collect();
        Selection {
            machine: graph.machine(),
            graph: Some(graph),
            nodes,
            edges: graph.edges().iter().map(|&edge| (edge, true)).collect(),
        }
    }

    /// Add the states and rules that are not there yet.
    pub fn add_machine(&mut self, role: Role) {
        for state in self.machine.states() {
            self.nodes.entry(NodeId::State(state)).or_insert(role);
        }
        for rule in self.machine.rules().filter(|&rule| !is_clutter(self.machine, rule)) {
            self.edges
                .entry(fsm_cgraph::Edge::of_rule(rule))
                .or_insert(role != Role::Unused);
        }
    }

    fn node(&self, id: NodeId, role: Role, looping: &HashSet<NodeId>) -> Node {
        let (machine, state) = (
            self.machine,
            if let NodeId::State(state) = id {
                Some(state)
            } else {
                None
            },
        );
        let name = state.map_or_else(
            || machine.fresh_state_name("ds"),
            |state| machine.state_name(state).to_owned(),
        );
        let is_looping = looping.contains(&id);
        let (is_start, is_final) = (
            state == Some(machine.start()),
            state.is_some_and(|state| machine.is_final(state)),
        );
        let lines = vec![clip(&name, LONGEST_NAME) + if is_looping { " ↻" } else { "" }];
        Node {
            name,
            lines,
            role,
            is_start,
            is_final,
            is_looping,
            is_box: false,
            id: Some(id),
        }
    }

    /// If a rule opens a label of several symbols and nothing happened inside it: its waypoints, and its last rule.
    fn chain(&self, first: Rule<'s>, is_used: bool, stuck: &HashSet<NodeId>) -> Option<(Vec<StateId>, Rule<'s>)> {
        let machine = self.machine;
        let (mut waypoints, mut last) = (Vec::new(), first);
        while machine.waypoint(first.from()).is_none() && machine.waypoint(last.to()).is_some() {
            let node = NodeId::State(last.to());
            waypoints.push(last.to());
            last = machine.rule(*machine.rules_from(last.to()).first()?);
            let is_alike = self.edges.get(&fsm_cgraph::Edge::of_rule(last)) == Some(&is_used);
            (is_alike && !stuck.contains(&node) && self.nodes.get(&node) != Some(&Role::End)).then_some(())?;
        }
        (!waypoints.is_empty()).then_some((waypoints, last))
    }

    /// With `join`, a label of several symbols is drawn as one arrow where that hides nothing.
    pub fn scene(mut self, join: bool) -> Scene {
        let machine = self.machine;
        self.nodes.sort_unstable_keys();
        self.edges
            .sort_unstable_by(|a, _, b, _| (a.is_dead(), a.label, a.from).cmp(&(b.is_dead(), b.label, b.from)));
        let stuck: HashSet<NodeId> = self
            .edges
            .keys()
            .filter(|edge| edge.is_dead())
            .map(|edge| edge.from)
            .collect();
        let (mut hidden, mut arrows) = (HashSet::new(), IndexMap::<_, Vec<Part>>::new());
        // A chain's first rule comes before the others.
        for (&edge, &is_used) in &self.edges {
            let (mut to, mut text) = match (edge.label, self.graph) {
                _ if hidden.contains(&edge.from) => continue,
                (Label::Rule(rule), _) => (edge.to, machine.rule(rule).label()),
                (label, graph) => (edge.to, graph.map(|graph| graph.label_text(label)).unwrap_or_default()),
            };
            if let (Label::Rule(rule), true) = (edge.label, join)
                && let Some((waypoints, last)) = self.chain(machine.rule(rule), is_used, &stuck)
            {
                text = machine
                    .waypoint(waypoints[0])
                    .map(Word::visible)
                    .unwrap_or_default()
                    .replace(' ', "␣");
                if machine.kind() == Kind::Pushdown {
                    text += &format!(
                        ", {} → {}",
                        machine.stack_text(machine.rule(rule).pop()),
                        machine.stack_text(last.push())
                    );
                }
                to = NodeId::State(last.to());
                hidden.extend(waypoints.into_iter().map(NodeId::State));
            }
            arrows.entry((edge.from, to)).or_default().push(Part {
                text: clip(&text, LONGEST_LABEL),
                is_used,
                members: vec![edge],
            });
        }
        self.nodes.retain(|node, _| !hidden.contains(node));

        let edge = |((from, to), parts): ((NodeId, NodeId), Vec<Part>)| {
            let is_used = parts.iter().any(|part| part.is_used);
            let role = if to == NodeId::Dead {
                EdgeRole::Dead
            } else {
                [EdgeRole::Unused, EdgeRole::Rule][usize::from(is_used)]
            };
            let lines = if machine.kind().is_finite() || to == NodeId::Dead {
                labels::of_symbols(parts)
            } else {
                labels::of_rules(parts)
            };
            Some(Edge {
                from: self.nodes.get_index_of(&from)?,
                to: self.nodes.get_index_of(&to)?,
                role,
                lines,
            })
        };
        let looping = self
            .graph
            .iter()
            .flat_map(|graph| graph.nodes())
            .filter(|node| node.is_looping)
            .map(|node| node.id)
            .collect();
        Scene {
            nodes: self
                .nodes
                .iter()
                .map(|(&id, &role)| self.node(id, role, &looping))
                .collect(),
            edges: arrows.into_iter().filter_map(edge).collect(),
            is_upright: false,
            title: None,
            verdict: self.graph.map(ComputationGraph::verdict),
            caption: self.graph.map(|graph| graph.explain().summary).into_iter().collect(),
        }
    }
}
