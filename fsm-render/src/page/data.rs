//! The data that the page plays. `types.d.ts` describes the same shapes for the scripts.
//!
//! Things name each other by number: a symbol, state or configuration by its place in its list in [`Run`], a node by
//! its place in the diagram, and a part (a piece of an edge's label) by counting through the diagram.

use serde::{Serialize, Serializer};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Run {
    pub kind: &'static str,
    /// As much of the word as can come into view.
    pub word: Vec<String>,
    pub word_length: usize,
    /// The names of the stack and tape symbols.
    pub symbols: Vec<String>,
    pub states: Vec<State>,
    pub configurations: Vec<Configuration>,
    pub frames: Vec<Frame>,
    pub dead_node: Option<usize>,
    pub graph: Graph,
    /// The configuration in which the accepting computation ends.
    pub accepted: Option<usize>,
    /// The earliest configuration in which an invariant fails.
    pub first_failure: Option<usize>,
    /// What the page leaves out.
    pub notes: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct State {
    pub name: String,
    pub node: Option<usize>,
    pub is_start: bool,
    pub is_final: bool,
    /// The invariant's name.
    pub invariant: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Configuration {
    pub state: usize,
    /// The symbols read or, for a Turing machine, the steps taken.
    pub level: usize,
    pub parent: Option<Link>,
    /// Where following this computation goes on.
    pub next: Option<Link>,
    pub fate: Option<&'static str>,
    /// The part for the dead edge that leaves it.
    pub dead_part: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stack: Option<Stack>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tapes: Vec<Tape>,
    pub holds: Option<Holds>,
}

/// Whether a state's invariant holds, or why that is not known.
#[derive(PartialEq, Serialize)]
#[serde(untagged)]
pub(super) enum Holds {
    Known(bool),
    Unknown(String),
}

/// Another configuration, the rule between the two, and that rule's part.
#[derive(Serialize)]
pub(super) struct Link {
    pub configuration: usize,
    pub rule: String,
    pub part: Option<usize>,
}

/// Written as a pair.
pub(super) struct Stack {
    /// The top few symbols.
    pub top: Vec<usize>,
    pub depth: usize,
}

impl Serialize for Stack {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (&self.top, self.depth).serialize(serializer)
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Tape {
    pub cells: Vec<usize>,
    /// The head's place among `cells`.
    pub head: isize,
    pub is_cut: CutSides,
}

/// On which sides a tape has more cells than are shown. Written as a pair.
pub(super) struct CutSides {
    pub left: bool,
    pub right: bool,
}

impl Serialize for CutSides {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.left, self.right).serialize(serializer)
    }
}

/// What is lit up at one level.
#[derive(Serialize)]
pub(super) struct Frame {
    /// The configurations at this level.
    pub active: Vec<usize>,
    /// The configurations of the frame before that could not read the symbol.
    pub stuck: Vec<usize>,
    /// The parts for the rules that led here.
    pub used: Vec<usize>,
    /// The parts for the dead edges that did.
    pub dead: Vec<usize>,
}

/// The computation graph, as parts and nodes of the diagram.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Graph {
    pub parts: Vec<usize>,
    pub nodes: Vec<usize>,
    pub ends: Vec<usize>,
    pub cut_off: Vec<usize>,
}
