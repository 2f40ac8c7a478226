//! What the legend explains: only what the picture has.

use crate::Scene;
use crate::scene::{EdgeRole, Node, Role};

pub(crate) enum Sample {
    Node(Node),
    Edge(EdgeRole),
}

pub(crate) struct Entry {
    pub sample: Sample,
    /// The sample in words, for formats that cannot draw it.
    pub look: &'static str,
    pub meaning: &'static str,
}

/// Scenes of configurations have none: their boxes say in words what they are.
pub(crate) fn entries(scenes: &[Scene]) -> Vec<Entry> {
    let nodes = || scenes.iter().flat_map(|scene| &scene.nodes).filter(|node| !node.is_box);
    let has_role = |role| nodes().any(|node| node.role == role);
    let has_edge = |role| {
        scenes
            .iter()
            .flat_map(|scene| &scene.edges)
            .any(|edge| edge.role == role)
    };
    let of_role = |role| {
        Sample::Node(Node {
            role,
            ..Node::default()
        })
    };
    let plain = Node::default;
    let all = [
        (
            nodes().any(|node| node.is_start),
            Sample::Node(Node {
                is_start: true,
                ..plain()
            }),
            "entry arrow",
            "start",
        ),
        (
            nodes().any(|node| node.is_final),
            Sample::Node(Node {
                is_final: true,
                ..plain()
            }),
            "double ring",
            "final",
        ),
        (
            has_role(Role::End),
            of_role(Role::End),
            "dark fill",
            "a computation ends here",
        ),
        (
            has_role(Role::CutOff),
            of_role(Role::CutOff),
            "octagon",
            "cut off: the budget ran out",
        ),
        (
            nodes().any(|node| node.is_looping),
            Sample::Node(Node {
                lines: vec!["↻".into()],
                ..plain()
            }),
            "↻",
            "loops for ever",
        ),
        (
            has_edge(EdgeRole::Dead),
            Sample::Edge(EdgeRole::Dead),
            "dashed",
            "stuck: no rule applies",
        ),
        (
            has_edge(EdgeRole::Unused) || has_role(Role::Unused),
            Sample::Edge(EdgeRole::Unused),
            "pale",
            "not used",
        ),
    ];
    all.into_iter()
        .filter(|entry| entry.0)
        .map(|(_, sample, look, meaning)| Entry { sample, look, meaning })
        .collect()
}

pub(crate) fn in_words(scenes: &[Scene]) -> Option<String> {
    let phrases: Vec<String> = entries(scenes)
        .iter()
        .map(|entry| format!("{} = {}", entry.look, entry.meaning))
        .collect();
    (!phrases.is_empty()).then(|| phrases.join("; "))
}
