//! The computation graph: one type for every kind of machine.

use fsm_core::{Machine, Options, RuleId, RunError, Runner, StateId, Stepper, Survey, SymbolId, Verdict, Word};

/// A state of the machine, or the fresh dead state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NodeId {
    /// One of the machine's own states.
    State(StateId),
    /// Where stuck computations go to read the rest of the word.
    Dead,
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
    pub(crate) options: Options,
    /// The reference search has none.
    pub(crate) survey: Option<Survey>,
}

impl<'a> ComputationGraph<'a> {
    /// Compute the graph. This cannot fail for a finite automaton.
    pub fn new(machine: &'a Machine, word: &'a Word<'a>, options: &Options) -> Result<Self, RunError> {
        let stepper = Stepper::new(machine, word, options)?;
        let survey = Runner::new(machine, options.clone()).survey(word)?;
        let used = survey.rules.iter().map(|&rule| Edge::of_rule(machine.rule(rule)));
        let stuck = survey
            .stuck
            .iter()
            .map(|&(state, symbol)| Edge::dead(NodeId::State(state), Label::Unread(symbol)));
        let left = survey
            .leftovers
            .iter()
            .map(|left| Edge::dead(NodeId::State(left.state), Label::StackNotEmpty));
        let rest = survey
            .sites
            .first()
            .map(|first| stepper.symbols_from(first.position + 1))
            .unwrap_or_default();
        let loops = rest
            .into_iter()
            .map(|symbol| Edge::dead(NodeId::Dead, Label::Unread(symbol)));
        let edges = used.chain(stuck).chain(left).chain(loops).collect();
        let mut graph = Self::assemble(stepper, survey.verdict, edges, &survey.ends);
        for node in &mut graph.nodes {
            let is_among =
                |states: &[StateId]| matches!(node.id, NodeId::State(state) if states.binary_search(&state).is_ok());
            (node.is_cut_off, node.is_looping) = (is_among(&survey.cut_off), is_among(&survey.looping));
        }
        Ok(ComputationGraph {
            survey: Some(survey),
            options: options.clone(),
            ..graph
        })
    }

    /// The graph with these distinct edges, the start state, and the states that the edges enter.
    pub(crate) fn assemble(stepper: Stepper<'a>, verdict: Verdict, mut edges: Vec<Edge>, ends: &[StateId]) -> Self {
        let machine = stepper.machine();
        edges.sort_by_key(|edge| {
            if edge.is_dead() {
                (Some(edge.from), edge.label)
            } else {
                (None, edge.label)
            }
        });
        let mut is_end = vec![None; machine.states().len()];
        is_end[machine.start().index()] = Some(false);
        for edge in &edges {
            if let NodeId::State(state) = edge.to {
                is_end[state.index()] = Some(false);
            }
        }
        ends.iter().for_each(|state| is_end[state.index()] = Some(true));
        let states = machine
            .states()
            .filter_map(|state| Some((NodeId::State(state), is_end[state.index()]?)));
        let dead = edges.last().filter(|edge| edge.is_dead()).map(|_| (NodeId::Dead, true));
        let nodes = states.chain(dead).map(|(id, is_end)| Node {
            id,
            is_end,
            is_cut_off: false,
            is_looping: false,
        });
        ComputationGraph {
            nodes: nodes.collect(),
            dead_name: machine.fresh_state_name("ds"),
            options: Options::default(),
            survey: None,
            stepper,
            verdict,
            edges,
        }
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
