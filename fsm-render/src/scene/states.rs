//! Scenes with a node for each state: the diagram, and the computation graph alone or inside it.

use fsm_cgraph::ComputationGraph;
use fsm_core::{Acceptance, Kind, Machine};

use crate::markup::clip;
use crate::scene::selection::{Selection, Sequences, Usage, is_marker_loop};
use crate::scene::{MAX_NAME_LENGTH, Scene};

impl Scene {
    /// The transition diagram.
    pub fn diagram(machine: &Machine) -> Scene {
        let mut selection = Selection::empty(machine, None);
        selection.add_machine(Usage::Used);

        let mut scene = selection.into_scene(Sequences::Joined);
        scene.caption.extend(stack_note(machine));
        scene.caption.extend(accepting_state_note(machine));
        scene.caption.extend(marker_loop_note(machine));
        scene
    }

    /// The computation graph.
    pub fn computation_graph(graph: &ComputationGraph<'_>) -> Scene {
        Selection::of(graph).into_scene(Sequences::Joined)
    }

    /// The computation graph, with the rest of the machine around it in pale grey.
    pub fn in_context(graph: &ComputationGraph<'_>) -> Scene {
        let mut selection = Selection::of(graph);
        selection.add_machine(Usage::Unused);
        selection.into_scene(Sequences::Joined)
    }
}

/// How a pushdown automaton starts and accepts, which its arrows do not show.
fn stack_note(machine: &Machine) -> Option<String> {
    if machine.kind() != Kind::Pushdown {
        return None;
    }
    let stack = if machine.initial_stack().is_empty() {
        "empty".to_owned()
    } else {
        let symbols = machine.stack_text(machine.initial_stack());
        format!("as {}", clip(&symbols, MAX_NAME_LENGTH))
    };
    let way = match machine.acceptance() {
        Acceptance::FinalState => "in a final state",
        Acceptance::EmptyStack => "with an empty stack",
        _ => "in a final state with an empty stack",
    };
    Some(format!("The stack starts {stack}, and the machine accepts {way}."))
}

/// Which of a Turing machine's final states accepts, since they all look alike.
fn accepting_state_note(machine: &Machine) -> Option<String> {
    if machine.kind() != Kind::Turing || machine.finals().count() <= 1 {
        return None;
    }
    let accepting: Vec<_> = machine.finals().filter(|&state| machine.is_accepting(state)).collect();
    let [only] = accepting[..] else { return None };
    let name = clip(machine.state_name(only), MAX_NAME_LENGTH);
    Some(format!("Of the final states, only {name} accepts."))
}

fn marker_loop_note(machine: &Machine) -> Option<String> {
    let label = machine.rules().find(|&rule| is_marker_loop(machine, rule))?.label();
    Some(format!("Each state that is not final also has the loop {label}."))
}
