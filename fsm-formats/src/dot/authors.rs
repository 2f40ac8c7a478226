//! What the pictures of `fsm`, Racket FSM and automata-lib say in ways of their own.

use fsm_core::diagnostic::{Diagnostic, Source};
use fsm_core::{Acceptance, EMP, Kind};

use super::graph::{Attribute, Graph, Node};
use crate::draft::{Draft, quoted};

/// Racket FSM has no arrow into its start state, but one of these colours on it.
const START_COLOURS: [&str; 3] = ["forestgreen", "#ede209", "#ac8421"];
const OUR_FONT: &str = "DejaVu Sans";
const VERDICTS: [&str; 4] = ["accept: ", "reject: ", "undecided: ", "halt: "];
const RACKET_MARKER: &str = "@";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Author {
    Ourselves,
    Other,
}

impl Author {
    pub fn of(graph: &Graph<'_>) -> Author {
        if graph.name == "fsm" && graph.attributes.has(Attribute::Font, &[OUR_FONT]) {
            Author::Ourselves
        } else {
            Author::Other
        }
    }
}

pub(super) fn has_start_colour(node: &Node<'_>) -> bool {
    node.attributes.has(Attribute::Colour, &START_COLOURS)
}

/// A picture of a run has only the rules that one word uses, and a dead state that the machine lacks.
pub(super) fn refuse_pictures_of_runs(source: &Source, graph: &Graph<'_>) -> Result<(), Diagnostic> {
    let is_crimson = |node: &Node<'_>| {
        [Attribute::Colour, Attribute::Fill]
            .iter()
            .any(|&part| node.attributes.has(part, &["crimson"]))
    };
    let has_dead_edges = graph.edges.iter().any(|edge| edge.is_dashed);
    let shows_run = match Author::of(graph) {
        Author::Ourselves => {
            let captions = graph
                .inner_labels
                .iter()
                .copied()
                .chain(graph.attributes.token(Attribute::Label));
            let has_verdict = |line: &str| VERDICTS.iter().any(|verdict| line.starts_with(verdict));
            captions
                .map(|caption| caption.text())
                .any(|caption| caption.lines().any(has_verdict))
                || graph
                    .nodes
                    .values()
                    .any(|node| node.attributes.has(Attribute::Shape, &["box", "plaintext"]))
                || has_dead_edges
        }
        Author::Other => {
            graph.nodes.values().any(has_start_colour) && (has_dead_edges || graph.nodes.values().any(is_crimson))
        }
    };
    if !shows_run {
        return Ok(());
    }
    let error = source.about(
        graph.opening.0,
        "this is the picture of a computation graph, not of a machine",
    );
    Err(error.hint("it shows only what one word does; use the machine's own file, or the DOT that fsm draw writes"))
}

/// Take in what our caption says of the stack or the tape.
pub(super) fn read_caption(caption: &str, draft: &mut Draft<'_>) {
    let between = |before: &str, after: &str| Some(caption.split_once(before)?.1.split_once(after)?.0);
    if let Some(way) = between(", and the machine accepts ", ".") {
        draft.starts_with_empty_stack = caption.contains("The stack starts empty,");
        let stack = between("The stack starts as ", ", and the machine").map(|stack| format!("stack: {stack}"));
        let offset = draft.offset;
        draft.take_stated(stack.into_iter().map(|line| (line, offset)));
        draft.settings.acceptance = Some(match way {
            "in a final state" => Acceptance::FinalState,
            "with an empty stack" => Acceptance::EmptyStack,
            _ => Acceptance::Both,
        });
    }
    if let Some(only) =
        between("Of the final states, only ", " accepts.").and_then(|name| draft.states.get_index_of(name))
    {
        draft.halts = std::mem::replace(&mut draft.finals, vec![only]);
    }
    if let Some(marker) = between("Each state that is not final also has the loop ", " →") {
        use_marker(draft, marker);
    }
}

/// The kind of machine that our caption speaks of.
pub(super) fn kind_in_caption(caption: &str) -> Option<Kind> {
    caption.contains("The stack starts ").then_some(Kind::Pushdown)
}

/// Whether one of our labels had to be cut short.
pub(super) fn is_cut_short(label: &str) -> bool {
    let is_count = |line: &str| line.starts_with("and ") && line.ends_with(" more");
    label.lines().any(is_count) || (label.contains('…') && label != "…")
}

/// Racket FSM's `[a (X Y) ε]` or `[a R]`, with commas between several, as lines of `.fsm`'s notation.
pub(super) fn racket_label(label: &str) -> Option<(Kind, String)> {
    let rules = label
        .trim()
        .strip_prefix('[')?
        .strip_suffix(']')?
        .replace("],\n[", "], [");
    let lines: Vec<(Kind, String)> = rules.split("], [").map(racket_rule).collect::<Option<_>>()?;
    let kind = lines.first()?.0;
    Some((kind, Vec::from_iter(lines.into_iter().map(|(_, line)| line)).join("\n")))
}

fn racket_rule(rule: &str) -> Option<(Kind, String)> {
    let (read, rest) = rule.split_once(' ').filter(|_| !rule.contains(','))?;
    if let Some((pop, push)) = rest
        .split_once(") ")
        .or_else(|| rest.strip_prefix("ε ").map(|push| (EMP, push)))
    {
        let line = format!(
            "{}, {} -> {}",
            racket_symbols(read),
            racket_symbols(pop),
            racket_symbols(push)
        );
        return Some((Kind::Pushdown, line));
    }
    let read = quoted(read);
    match rest {
        "L" | "R" => Some((Kind::Turing, format!("{read} -> {read}, {rest}"))),
        _ if rest.contains(' ') => None,
        written => Some((Kind::Turing, format!("{read} -> {}, S", quoted(written)))),
    }
}

fn racket_symbols(list: &str) -> String {
    match list.trim_start_matches('(').trim_end_matches(')') {
        EMP | "" => EMP.to_owned(),
        symbols => Vec::from_iter(symbols.split(' ').map(quoted)).join(" "),
    }
}

/// Give a machine with Racket FSM's labels that library's stack or tape.
pub(super) fn use_racket_conventions(draft: &mut Draft<'_>) {
    if draft.kind == Kind::Turing {
        use_marker(draft, RACKET_MARKER);
    } else {
        draft.starts_with_empty_stack = true;
        draft.settings.acceptance.get_or_insert(Acceptance::Both);
    }
}

fn use_marker(draft: &mut Draft<'_>, marker: &str) {
    draft.settings.marker = Some(marker.to_owned());
    draft.settings.has_left_end = true;
    draft.skips_marker = true;
}

/// A label without the number of a traced word's step: automata-lib's `a [#1]`, or visual-automata's line `[1]`.
pub(super) fn without_step_number(label: &str) -> &str {
    let is_number = |rest: &str| {
        rest.strip_suffix(']')
            .is_some_and(|number| number.parse::<u32>().is_ok())
    };
    let before = label.rsplit_once(" [#").filter(|(_, rest)| is_number(rest));
    let below = label
        .split_once('\n')
        .filter(|(first, _)| first.trim().strip_prefix('[').is_some_and(is_number));
    before
        .map(|(label, _)| label)
        .or(below.map(|(_, label)| label))
        .unwrap_or(label)
}

/// automata-lib draws the stacks of a traced word beside the machine.
pub(super) fn is_traced_stack(id: &str) -> bool {
    id.starts_with("PDAConfiguration(")
}
