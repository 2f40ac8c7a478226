//! The computation graph: one type for every kind of machine.
//!
//! `fsm-core` runs the machine and gives a [`Survey`]. This module turns that into nodes and edges.

use fsm_core::{Machine, Options, RuleId, RunError, Runner, StateId, Stepper, Survey, SymbolId, Verdict, Word};

/// A state of the machine, or the fresh dead state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NodeId {
    /// One of the machine's own states.
    State(StateId),
    /// Where stuck computations go to read the rest of the word.
    Dead,
}

impl NodeId {
    /// The machine's state, unless this is the dead state.
    pub(crate) fn state(self) -> Option<StateId> {
        match self {
            NodeId::State(state) => Some(state),
            NodeId::Dead => None,
        }
    }
}

/// A state that some computation reaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// Which state.
    pub id: NodeId,
    /// Whether a computation ends here.
    pub is_end: bool,
    /// Whether a Turing machine's budget ran out here.
    pub is_cut_off: bool,
    /// Whether a Turing machine is proved to go round for ever through here.
    pub is_looping: bool,
}

impl Node {
    fn unmarked(id: NodeId) -> Node {
        Node {
            id,
            is_end: false,
            is_cut_off: false,
            is_looping: false,
        }
    }
}

/// What an edge stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Label {
    /// A rule of the machine.
    Rule(RuleId),
    /// A dead edge: this symbol is next and no rule reads it.
    Unread(SymbolId),
    /// A dead edge: the word is read, but the stack is not empty.
    StackNotEmpty,
}

/// A rule that was used, or a dead edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Edge {
    /// The node it leaves.
    pub from: NodeId,
    /// The node it enters.
    pub to: NodeId,
    /// What it stands for.
    pub label: Label,
}

impl Edge {
    /// The edge for one of the machine's rules.
    pub fn of_rule(rule: fsm_core::Rule<'_>) -> Edge {
        Edge {
            from: NodeId::State(rule.from()),
            to: NodeId::State(rule.to()),
            label: Label::Rule(rule.id()),
        }
    }

    /// A dead edge.
    pub fn dead(from: NodeId, label: Label) -> Edge {
        Edge {
            from,
            to: NodeId::Dead,
            label,
        }
    }

    /// Whether this is a dead edge, which is not part of the machine.
    pub fn is_dead(self) -> bool {
        self.to == NodeId::Dead
    }
}

/// For a rejected word, every rule that some computation uses and every place where one ends; for an accepted word,
/// one accepting computation. No node or edge repeats, and without the dead state it is part of the machine's diagram.
#[derive(Clone, Debug)]
pub struct ComputationGraph<'a> {
    stepper: Stepper<'a>,
    verdict: Verdict,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    dead_name: String,
    /// For the further runs that explanations and configurations need.
    pub(crate) options: Options,
    /// The reference search has none.
    pub(crate) survey: Option<Survey>,
}

impl<'a> ComputationGraph<'a> {
    /// Compute the graph. This cannot fail for a finite automaton.
    pub fn new(machine: &'a Machine, word: &'a Word<'a>, options: &Options) -> Result<Self, RunError> {
        let stepper = Stepper::new(machine, word, options)?;
        let survey = Runner::new(machine, options.clone()).survey(word)?;
        let edges = edges_of(&survey, &stepper);

        let mut graph = Self::assemble(stepper, survey.verdict, edges, &survey.ends);
        for node in &mut graph.nodes {
            if let NodeId::State(state) = node.id {
                node.is_cut_off = survey.cut_off.binary_search(&state).is_ok();
                node.is_looping = survey.looping.binary_search(&state).is_ok();
            }
        }
        graph.options = options.clone();
        graph.survey = Some(survey);
        Ok(graph)
    }

    /// The graph with these distinct edges, the start state, and the states that the edges enter.
    pub(crate) fn assemble(stepper: Stepper<'a>, verdict: Verdict, mut edges: Vec<Edge>, ends: &[StateId]) -> Self {
        let machine = stepper.machine();
        // Rules first, by id. Then dead edges, by the node they leave.
        edges.sort_by_key(|edge| (edge.is_dead().then_some(edge.from), edge.label));
        ComputationGraph {
            nodes: nodes_of(machine, &edges, ends),
            dead_name: machine.fresh_state_name("ds"),
            options: Options::default(),
            survey: None,
            stepper,
            verdict,
            edges,
        }
    }

    /// A runner for the same machine with the same options.
    pub(crate) fn runner(&self) -> Runner<'a> {
        Runner::new(self.machine(), self.options.clone())
    }

    /// The verdict.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The nodes in the machine's order, the dead state last.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The edges: rules in the order they were written, then dead edges.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// The machine.
    pub fn machine(&self) -> &'a Machine {
        self.stepper.machine()
    }

    /// The machine with the word, which also names the word's symbols.
    pub fn stepper(&self) -> &Stepper<'a> {
        &self.stepper
    }

    /// A node's name. The dead state is `ds`, numbered if the machine has a state of that name.
    pub fn name(&self, node: NodeId) -> &str {
        match node {
            NodeId::State(state) => self.machine().state_name(state),
            NodeId::Dead => &self.dead_name,
        }
    }

    /// The text on an edge.
    pub fn label_text(&self, label: Label) -> String {
        match label {
            Label::Rule(rule) => self.machine().rule(rule).label(),
            Label::Unread(symbol) => Word::visible(self.stepper.name(symbol)).into_owned(),
            Label::StackNotEmpty => "stack not empty".to_owned(),
        }
    }
}

/// The rules that were used, and the dead edges.
fn edges_of(survey: &Survey, stepper: &Stepper<'_>) -> Vec<Edge> {
    let machine = stepper.machine();
    let used = survey.rules.iter().map(|&rule| Edge::of_rule(machine.rule(rule)));
    let mut edges: Vec<Edge> = used.collect();
    for &(state, symbol) in &survey.stuck {
        edges.push(Edge::dead(NodeId::State(state), Label::Unread(symbol)));
    }
    for leftover in &survey.leftovers {
        edges.push(Edge::dead(NodeId::State(leftover.state), Label::StackNotEmpty));
    }

    // The dead state reads the rest of the word, from the earliest place where a computation got stuck.
    if let Some(earliest) = survey.sites.first() {
        for symbol in stepper.symbols_from(earliest.position + 1) {
            edges.push(Edge::dead(NodeId::Dead, Label::Unread(symbol)));
        }
    }
    edges
}

/// The start state, the ends and whatever an edge enters: in the machine's order, the dead state last.
fn nodes_of(machine: &Machine, edges: &[Edge], ends: &[StateId]) -> Vec<Node> {
    let mut is_reached = vec![false; machine.states().len()];
    is_reached[machine.start().index()] = true;
    for state in edges.iter().filter_map(|edge| edge.to.state()) {
        is_reached[state.index()] = true;
    }
    let mut is_end = vec![false; machine.states().len()];
    for state in ends {
        is_reached[state.index()] = true;
        is_end[state.index()] = true;
    }

    let mut nodes = Vec::new();
    for state in machine.states().filter(|state| is_reached[state.index()]) {
        nodes.push(Node {
            is_end: is_end[state.index()],
            ..Node::unmarked(NodeId::State(state))
        });
    }
    if edges.iter().any(|edge| edge.is_dead()) {
        nodes.push(Node {
            is_end: true,
            ..Node::unmarked(NodeId::Dead)
        });
    }
    nodes
}
