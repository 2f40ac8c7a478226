//! The data that the page plays. `types.d.ts` describes the same shapes for the scripts.

use fsm_cgraph::{Bounds, ComputationGraph, ConfigurationGraph, Edge, Label, NodeId, Vertex};
use fsm_core::language::Invariant;
use fsm_core::{Kind, RuleId, StateId, Stepper};
use indexmap::IndexSet;
use serde::Serialize;

use super::diagram::{Diagram, dead_edge};
use crate::markup::clip;
use crate::scene::LONGEST_NAME;

const STACK_SHOWN: usize = 16;
/// A tape of up to this many cells is shown whole, and a longer one this far around its head.
const TAPE_SHOWN: isize = 48;
/// With more states than this, the control view has only those that the run visits.
const STATES_ON_THE_CIRCLE: usize = 20;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Run {
    kind: &'static str,
    word: Vec<String>,
    word_length: usize,
    /// The names of the stack and tape symbols, which configurations give by number.
    symbols: Vec<String>,
    states: Vec<State>,
    configurations: Vec<Configuration>,
    frames: Vec<Frame>,
    dead_node: Option<usize>,
    graph: Graph,
    accepted: Option<usize>,
    first_failure: Option<usize>,
    notes: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct State {
    name: String,
    node: Option<usize>,
    is_start: bool,
    is_final: bool,
    invariant: Option<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Configuration {
    state: usize,
    level: usize,
    parent: Option<Link>,
    /// Where following this computation goes on.
    next: Option<Link>,
    fate: Option<&'static str>,
    dead_part: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stack: Option<(Vec<usize>, usize)>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tapes: Vec<Tape>,
    /// Whether the state's invariant holds, or why that is not known.
    holds: Option<serde_json::Value>,
}

/// Another configuration, the rule between the two, and that rule's piece of a label.
#[derive(Serialize)]
struct Link {
    configuration: usize,
    rule: String,
    part: Option<usize>,
}

/// The computation graph, as the diagram's pieces of labels and nodes.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Graph {
    parts: Vec<usize>,
    nodes: Vec<usize>,
    ends: Vec<usize>,
    cut_off: Vec<usize>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Tape {
    cells: Vec<usize>,
    head: isize,
    is_cut: [bool; 2],
}

#[derive(Clone, Default, Serialize)]
struct Frame {
    active: Vec<usize>,
    /// The configurations of the frame before that could not read the symbol.
    stuck: Vec<usize>,
    used: Vec<usize>,
    dead: Vec<usize>,
}

struct Writer<'w> {
    stepper: &'w Stepper<'w>,
    diagram: &'w Diagram,
    states: IndexSet<StateId>,
    symbols: IndexSet<&'w str>,
}

impl Writer<'_> {
    fn link(&self, (configuration, rule): (usize, RuleId)) -> Link {
        let rule = self.stepper.machine().rule(rule);
        Link {
            configuration,
            rule: clip(&rule.label(), 60),
            part: self.diagram.parts.get(&Edge::of_rule(rule)).copied(),
        }
    }

    fn tape(&mut self, tape: &fsm_core::Tape) -> Tape {
        let (span, head) = (tape.span(), tape.head());
        let shown = if span.len() as isize <= TAPE_SHOWN {
            span.clone()
        } else {
            span.start.max(head - TAPE_SHOWN / 2)..span.end.min(head + TAPE_SHOWN / 2)
        };
        let cells = shown
            .clone()
            .map(|cell| self.symbols.insert_full(self.stepper.name(tape.get(cell))).0)
            .collect();
        Tape {
            cells,
            head: head - shown.start,
            is_cut: [shown.start > span.start, shown.end < span.end],
        }
    }

    fn configuration(&mut self, vertex: &Vertex, invariant: Option<&Invariant>) -> Configuration {
        let (machine, at) = (self.stepper.machine(), &vertex.configuration);
        let dead_edge = dead_edge(self.stepper, vertex);
        let fate = match vertex {
            Vertex { is_accepting: true, .. } => Some("accepts"),
            Vertex { is_stuck: true, .. } => Some("stuck"),
            Vertex { is_rejecting: true, .. } if dead_edge.is_some() => Some("stack not empty"),
            Vertex { is_rejecting: true, .. } => Some(if machine.kind() == Kind::Turing {
                "halts"
            } else {
                "not final"
            }),
            Vertex { is_cut: true, .. } => Some("cut"),
            _ => None,
        };
        let top = at
            .stack()
            .take(STACK_SHOWN)
            .map(|symbol| self.symbols.insert_full(machine.stack_symbol_name(symbol)).0)
            .collect();
        Configuration {
            state: self.states.insert_full(at.state()).0,
            level: vertex.level,
            parent: vertex.parent.map(|link| self.link(link)),
            next: None,
            fate,
            dead_part: dead_edge.and_then(|edge| self.diagram.parts.get(&edge).copied()),
            stack: (machine.kind() == Kind::Pushdown).then_some((top, at.stack().len())),
            tapes: at.tapes().iter().map(|tape| self.tape(tape)).collect(),
            holds: invariant.map(|invariant| invariant.holds(self.stepper, at).map_or_else(Into::into, Into::into)),
        }
    }
}

/// For each configuration, the step to the child from which a computation accepts, or else gets furthest.
fn onward(run: &ConfigurationGraph<'_>) -> Vec<Option<(usize, RuleId)>> {
    let mut next = vec![None; run.vertices().len()];
    let merit = |(number, vertex): (usize, &Vertex)| {
        (
            run.accepted() == Some(number),
            vertex.is_accepting,
            vertex.level,
            !vertex.is_stuck,
        )
    };
    let mut merits: Vec<_> = run.vertices().iter().enumerate().map(merit).collect();
    for (number, vertex) in run.vertices().iter().enumerate().rev() {
        if let Some((parent, rule)) = vertex
            .parent
            .filter(|&(parent, _)| merits[number] >= merits[parent] && !run.vertices()[parent].is_accepting)
        {
            (merits[parent], next[parent]) = (merits[number], Some((number, rule)));
        }
    }
    // A computation that runs into another's configuration goes on as that one does.
    for step in run
        .steps()
        .iter()
        .filter(|step| run.vertices()[step.to].level > run.vertices()[step.from].level)
    {
        next[step.from].get_or_insert((step.to, step.rule));
    }
    next
}

/// A frame for each number of symbols read or, for a Turing machine, of steps taken.
fn frames(run: &ConfigurationGraph<'_>, diagram: &Diagram, most: usize) -> Vec<Frame> {
    let (stepper, vertices) = (run.stepper(), run.vertices());
    let is_turing = stepper.machine().kind() == Kind::Turing;
    let rise = |step: &fsm_cgraph::Step| usize::from(is_turing || stepper.machine().rule(step.rule).read().is_some());
    let reached = vertices
        .iter()
        .map(|vertex| vertex.level)
        .chain(run.steps().iter().map(|step| vertices[step.from].level + rise(step)));
    // Past a cut nothing is known, but where all computations died the dead state reads on.
    let last = if is_turing || run.is_cut() {
        reached.max().unwrap_or(0)
    } else {
        stepper.word().len().min(most)
    };
    let mut frames = vec![Frame::default(); last + 1];
    let (mut used, mut dead) = (vec![Vec::new(); last + 1], vec![Vec::new(); last + 1]);
    for step in run.steps() {
        let level = vertices[step.from].level + rise(step);
        used[level].push(Edge::of_rule(stepper.machine().rule(step.rule)));
        // A Turing machine may come back to a configuration of an earlier frame.
        if vertices[step.to].level != level && !frames[level].active.contains(&step.to) {
            frames[level].active.push(step.to);
        }
    }
    for (number, vertex) in vertices.iter().enumerate() {
        frames[vertex.level].active.push(number);
        let level = vertex.level + usize::from(vertex.is_stuck);
        if let Some(edge) = dead_edge(stepper, vertex).filter(|_| level <= last) {
            dead[level].push(edge);
            frames[level].stuck.extend(vertex.is_stuck.then_some(number));
        }
    }
    let first_stuck = frames.iter().position(|frame| !frame.stuck.is_empty()).unwrap_or(last);
    for (level, frame) in frames.iter_mut().enumerate() {
        let read = stepper.symbol(level.wrapping_sub(1)).filter(|_| level > first_stuck);
        let dead_loop = read.map(|symbol| Edge::dead(NodeId::Dead, Label::Unread(symbol)));
        (frame.used, frame.dead) = (
            diagram.parts_of(used[level].drain(..)),
            diagram.parts_of(dead[level].drain(..).chain(dead_loop)),
        );
    }
    frames
}

impl Run {
    pub fn new(
        graph: &ComputationGraph<'_>,
        run: &ConfigurationGraph<'_>,
        diagram: &Diagram,
        invariants: &[Invariant],
        bounds: Bounds,
    ) -> Run {
        let (stepper, machine, word) = (run.stepper(), graph.machine(), run.stepper().word());
        let invariant = |state: StateId| invariants.iter().rfind(|invariant| invariant.state() == state);
        let states = machine
            .states()
            .take(if machine.states().len() <= STATES_ON_THE_CIRCLE {
                usize::MAX
            } else {
                0
            })
            .collect();
        let mut writer = Writer {
            stepper,
            diagram,
            states,
            symbols: IndexSet::new(),
        };
        let mut configurations: Vec<_> = run
            .vertices()
            .iter()
            .map(|vertex| writer.configuration(vertex, invariant(vertex.configuration.state())))
            .collect();
        configurations
            .iter_mut()
            .zip(onward(run))
            .for_each(|(at, next)| at.next = next.map(|link| writer.link(link)));
        let frames = frames(run, diagram, bounds.levels);

        let mut notes = Vec::from_iter(diagram.note.map(str::to_owned));
        let (last, is_turing) = (frames.len() - 1, machine.kind() == Kind::Turing);
        if run.vertices().iter().any(|vertex| vertex.is_cut && vertex.level < last) {
            notes.push(format!("There are too many configurations: at most {} are shown at a step, and those marked “cut” lead to more.", bounds.width));
        }
        let is_unfinished = run.accepted().is_none()
            && run
                .vertices()
                .iter()
                .any(|vertex| vertex.is_cut && vertex.level == last);
        if is_turing && is_unfinished {
            notes.push(format!(
                "Only the first {last} steps are shown. The verdict is for the whole run."
            ));
        } else if !is_turing && last < word.len() {
            notes.push(format!(
                "Only the first {last} of {} symbols are shown. The verdict is for the whole word.",
                word.len()
            ));
        }
        let nodes = |wanted: fn(&fsm_cgraph::Node) -> bool| {
            graph
                .nodes()
                .iter()
                .filter(|node| wanted(node))
                .filter_map(|node| diagram.nodes.get(&node.id).copied())
                .collect()
        };
        let state = |&state: &StateId| State {
            name: clip(machine.state_name(state), LONGEST_NAME),
            node: diagram.nodes.get(&NodeId::State(state)).copied(),
            is_start: state == machine.start(),
            is_final: machine.is_final(state),
            invariant: invariant(state).map(|invariant| clip(invariant.name(), 80)),
        };
        let failures = configurations
            .iter()
            .enumerate()
            .filter(|(_, at)| at.holds == Some(false.into()));
        Run {
            kind: machine.kind().keyword(),
            word: word
                .symbols()
                .take(if is_turing { 0 } else { last + 20 })
                .map(|symbol| clip(symbol, LONGEST_NAME))
                .collect(),
            word_length: word.len(),
            symbols: writer.symbols.iter().map(|symbol| clip(symbol, LONGEST_NAME)).collect(),
            states: writer.states.iter().map(state).collect(),
            first_failure: failures.min_by_key(|(_, at)| at.level).map(|failure| failure.0),
            configurations,
            frames,
            dead_node: diagram.nodes.get(&NodeId::Dead).copied(),
            graph: Graph {
                parts: diagram.parts_of(graph.edges().iter().copied()),
                nodes: nodes(|_| true),
                ends: nodes(|node| node.is_end),
                cut_off: nodes(|node| node.is_cut_off),
            },
            accepted: run.accepted(),
            notes,
        }
    }
}
