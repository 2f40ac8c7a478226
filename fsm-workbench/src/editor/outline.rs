//! What the page shows of the machine itself: its settings, and its drawing or picture.

use fsm_core::{Kind, Machine};
use fsm_formats::Extras;
use fsm_formats::sketch::{Notation, Parts, Sketch};
use fsm_render::Scene;
use serde::Serialize;

use super::constructions::{self, Choice};
use super::document;
use super::drawing::Drawing;
use super::effort::Effort;
use super::picture::Picture;
use super::places::Places;
use super::shapes::{Shapes, row, shown_name};
use crate::grammar::facts::facts;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Outline {
    names: Vec<String>,
    machine: usize,
    kind: &'static str,
    /// Whether it has a choice, where its kind leaves that open.
    determinism: Option<String>,
    stack: String,
    accept_by: &'static str,
    is_one_way: bool,
    drawing: Drawing,
    places: Places,
    /// Whether the text has positions.
    is_placed: bool,
    /// What stands in place of the drawing.
    picture: Option<Picture>,
    /// Of a grammar, each with its label.
    facts: Vec<(&'static str, String)>,
    constructions: Vec<Choice>,
}

impl Outline {
    /// `shown` has places for states that the text gives none. `trees` is a grammar's picture for the word.
    pub fn new(sketch: &Sketch, shapes: &Shapes<'_>, shown: &Places, trees: Option<Picture>, effort: Effort) -> Self {
        let parts = &sketch.parts;
        let stack = &parts.settings.stack;
        // An expression's states are numbered afresh with every key, so their old places mean nothing.
        let drawing = match sketch.notation {
            Notation::Automaton => Drawing::new(shapes, shown),
            _ => Drawing::new(shapes, &Places::new()),
        };
        let machine = machine_of(sketch);
        let grammar = machine.and_then(Machine::grammar);
        Outline {
            names: sketch.names.clone(),
            machine: sketch.index(),
            kind: document::keyword(sketch),
            determinism: machine
                .filter(|_| sketch.notation == Notation::Automaton)
                .and_then(determinism),
            stack: if stack.is_empty() { String::new() } else { row(stack) },
            accept_by: parts.settings.acceptance.unwrap_or_default().keyword(),
            is_one_way: parts.settings.has_left_end,
            places: shapes.source.map(|_| drawing.places()).unwrap_or_default(),
            drawing,
            is_placed: !parts.positions.states.is_empty(),
            picture: trees.or_else(|| still_picture(machine?, shapes)),
            facts: grammar
                .map(|grammar| facts(grammar, &effort.for_running()))
                .unwrap_or_default(),
            constructions: constructions::choices(sketch),
        }
    }
}

fn machine_of(sketch: &Sketch) -> Option<&Machine> {
    Some(&sketch.definition.as_ref().ok()?.machine)
}

fn determinism(machine: &Machine) -> Option<String> {
    if machine.kind() == Kind::Dfa || machine.rules().len() == 0 {
        return None;
    }
    let is_partial =
        machine.kind().is_finite() && machine.rules().len() < machine.states().len() * machine.alphabet().len();
    Some(match machine.nondeterministic_rule() {
        Some(rule) => format!(
            "Nondeterministic, first in {}",
            shown_name(machine.state_name(rule.from()))
        ),
        None if is_partial => "Deterministic, and not complete".to_owned(),
        None => "Deterministic".to_owned(),
    })
}

fn still_picture(machine: &Machine, shapes: &Shapes<'_>) -> Option<Picture> {
    if machine.grammar().is_some() {
        return Some(Picture::of(&Scene::overview(machine)));
    }
    let too_large = || Picture::Missing("the expression's automaton is too large to draw".to_owned());
    shapes.states.is_empty().then(too_large)
}

/// The position automaton, if the sketch is of an expression and that can be drawn.
pub(super) fn automaton_of_expression(sketch: &Sketch) -> Option<Parts> {
    let machine = machine_of(sketch).filter(|machine| machine.pattern().is_some())?;
    document::check_size(machine.states().len(), machine.rules().len()).ok()?;
    let parts = Parts::of(machine, &Extras::default());
    document::check_parts(&parts).is_ok().then_some(parts)
}
