//! The page's diagram, which has everything that any frame lights up.

use std::collections::HashMap;

use fsm_cgraph::{ComputationGraph, ConfigurationGraph, Edge, Label, NodeId, Vertex};
use fsm_core::Stepper;
use indexmap::IndexMap;

use crate::scene::{Role, Selection};
use crate::{RenderError, Style, layout, svg};

pub(super) struct Diagram {
    /// An `<svg>` element, or nothing if there is too much to draw.
    pub svg: String,
    pub nodes: HashMap<NodeId, usize>,
    /// The piece of a label that stands for each edge, counted through the whole picture.
    pub parts: HashMap<Edge, usize>,
    pub note: Option<&'static str>,
}

/// The dead edge that leaves a configuration, if one does.
pub(super) fn dead_edge(stepper: &Stepper<'_>, vertex: &Vertex) -> Option<Edge> {
    let at = &vertex.configuration;
    let has_stack_left =
        vertex.is_rejecting && at.stack().len() > 0 && stepper.machine().acceptance().needs_empty_stack();
    let unread = stepper
        .symbol(at.consumed())
        .filter(|_| vertex.is_stuck)
        .map(Label::Unread);
    unread
        .or(has_stack_left.then_some(Label::StackNotEmpty))
        .map(|label| Edge::dead(NodeId::State(at.state()), label))
}

impl Diagram {
    pub fn new(
        graph: &ComputationGraph<'_>,
        run: &ConfigurationGraph<'_>,
        style: &Style,
    ) -> Result<Diagram, RenderError> {
        let machine = graph.machine();
        let scene = |with_graph: bool, with_machine: bool| {
            let mut selection = Selection {
                machine,
                graph: Some(graph),
                nodes: IndexMap::new(),
                edges: IndexMap::new(),
            };
            let stepped = run.steps().iter().map(|step| Edge::of_rule(machine.rule(step.rule)));
            let dead = run
                .vertices()
                .iter()
                .filter_map(|vertex| dead_edge(run.stepper(), vertex));
            selection.edges.extend(
                stepped
                    .chain(dead)
                    .chain(graph.edges().iter().copied().filter(|_| with_graph))
                    .map(|edge| (edge, true)),
            );
            let ends = selection.edges.keys().flat_map(|edge| [edge.from, edge.to]);
            selection.nodes.extend(
                ends.chain([NodeId::State(machine.start())])
                    .map(|node| (node, Role::Plain)),
            );
            if with_graph {
                selection.nodes.extend(
                    graph
                        .nodes()
                        .iter()
                        .filter(|node| node.is_cut_off)
                        .map(|node| (node.id, Role::CutOff)),
                );
            }
            if with_machine {
                selection.add_machine(Role::Plain);
            }
            selection.scene(false)
        };
        let whole = (machine.states().len() <= layout::MAX_NODES)
            .then(|| scene(true, true))
            .filter(layout::is_layered)
            .map(|scene| (scene, None));
        let used = || {
            (graph.nodes().len() <= layout::MAX_NODES)
                .then(|| scene(true, false))
                .filter(layout::fits)
        };
        let chosen = whole
            .or_else(|| {
                Some((
                    used()?,
                    Some("The machine is large, so the diagram has only the part that this word uses."),
                ))
            })
            .or_else(|| {
                Some((
                    Some(scene(false, false)).filter(layout::fits)?,
                    Some("The computation graph is too large, so the diagram has only the part that these steps use."),
                ))
            });
        let Some((scene, note)) = chosen else {
            return Ok(Diagram {
                svg: String::new(),
                nodes: HashMap::new(),
                parts: HashMap::new(),
                note: Some("The diagram is too large to draw."),
            });
        };
        let layout = layout::arrange(&scene, style.engine)?;
        let [width, height] = layout.size.map(|side| side.ceil() + 32.0);
        let parts = scene
            .edges
            .iter()
            .flat_map(|edge| edge.lines.iter().flatten())
            .enumerate();
        Ok(Diagram {
            svg: format!(
                r#"<svg viewBox="-16 -16 {width} {height}" aria-hidden="true">{}</svg>"#,
                svg::graph(&scene, &layout, style.palette)
            ),
            nodes: scene
                .nodes
                .iter()
                .enumerate()
                .filter_map(|(number, node)| Some((node.id?, number)))
                .collect(),
            parts: parts
                .flat_map(|(number, part)| part.members.iter().map(move |&edge| (edge, number)))
                .collect(),
            note,
        })
    }

    /// The pieces for these edges, each once.
    pub fn parts_of(&self, edges: impl IntoIterator<Item = Edge>) -> Vec<usize> {
        let mut parts: Vec<usize> = edges
            .into_iter()
            .filter_map(|edge| self.parts.get(&edge).copied())
            .collect();
        parts.sort_unstable();
        parts.dedup();
        parts
    }
}
