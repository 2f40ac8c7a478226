//! What a picture shows: nodes and edges with roles, but no colours or places yet.

mod configurations;
mod labels;
mod states;

use fsm_core::Verdict;
pub(crate) use states::Selection;

/// The most characters of a name that a picture shows.
pub(crate) const LONGEST_NAME: usize = 24;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    #[default]
    Plain,
    End,
    CutOff,
    Unused,
    /// Only in scenes of configurations.
    Stuck,
    Accepting,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    /// What DOT calls it, if no other node has that name.
    pub name: String,
    pub lines: Vec<String>,
    pub role: Role,
    pub is_start: bool,
    pub is_final: bool,
    pub is_looping: bool,
    pub is_box: bool,
    /// The state that it stands for, in a scene of states.
    pub id: Option<fsm_cgraph::NodeId>,
}

impl Node {
    pub fn is_dashed(&self) -> bool {
        self.role == Role::Stuck || self.id == Some(fsm_cgraph::NodeId::Dead)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EdgeRole {
    Rule,
    Dead,
    Unused,
    Entry,
}

/// A piece of a label: one rule, a range of them, or the count of those left out.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub text: String,
    pub is_used: bool,
    pub members: Vec<fsm_cgraph::Edge>,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub from: usize,
    pub to: usize,
    pub role: EdgeRole,
    /// The label's lines. The parts of a line stand with commas between them.
    pub lines: Vec<Vec<Part>>,
}

impl Edge {
    pub fn texts(&self) -> impl Iterator<Item = String> {
        self.lines
            .iter()
            .map(|line| line.iter().map(|part| &*part.text).collect::<Vec<_>>().join(", "))
    }
}

/// Something to draw: see [`render`](crate::render).
#[derive(Clone, Debug)]
pub struct Scene {
    pub(crate) nodes: Vec<Node>,
    pub(crate) edges: Vec<Edge>,
    /// Whether it reads from the top down, not from left to right.
    pub(crate) is_upright: bool,
    pub(crate) title: Option<String>,
    pub(crate) verdict: Option<Verdict>,
    /// Sentences under the picture. The verdict opens the first.
    pub(crate) caption: Vec<String>,
}

impl Scene {
    /// The node that has an entry arrow.
    pub(crate) fn entered(&self) -> Option<usize> {
        self.nodes.iter().position(|node| node.is_start && !node.is_box)
    }

    /// The same scene with a heading, such as the name of its machine.
    #[must_use]
    pub fn titled(self, title: &str) -> Scene {
        Scene {
            title: Some(crate::markup::clip(title, 80)),
            ..self
        }
    }

    /// The caption's sentences, with the verdict.
    pub(crate) fn sentences(&self) -> Vec<String> {
        let opening = |number| {
            self.verdict
                .filter(|_| number == 0)
                .map_or(String::new(), |verdict| format!("{verdict}: "))
        };
        self.caption
            .iter()
            .enumerate()
            .map(|(number, sentence)| opening(number) + sentence)
            .collect()
    }
}
