//! The interactive page. Everything that it shows is computed here; its scripts only play it.

mod configurations;
mod data;
mod diagram;
mod frames;
mod run;

use fsm_cgraph::{Bounds, ComputationGraph};
use fsm_core::language::Invariant;

use crate::error::RenderError;
use crate::markup::{clip_word, escape, fill};
use crate::page::diagram::Diagram;
use crate::style::{Palette, Style};

// What a page holds, so that it stays small and quick. The documentation of `step_page` gives the same numbers.
const MAX_LEVELS: usize = 500;
const MAX_CONFIGURATIONS_PER_LEVEL: usize = 48;
const MAX_CONFIGURATIONS: usize = 6_000;

const TEMPLATE: &str = include_str!("page.html");
const STYLE_SHEET: &str = concat!(
    include_str!("theme.css"),
    include_str!("page.css"),
    include_str!("drawing.css")
);
/// In an order in which each comes after those that it imports.
const SCRIPTS: [&str; 8] = [
    include_str!("dom.js"),
    include_str!("moments.js"),
    include_str!("viewport.js"),
    include_str!("diagram.js"),
    include_str!("control.js"),
    include_str!("storage.js"),
    include_str!("list.js"),
    include_str!("player.js"),
];

/// One self-contained HTML page that steps through every computation, and shows whether the invariants hold.
///
/// It holds the first 500 symbols or steps, with 48 configurations for each and 6,000 in all, and says where that
/// leaves something out. Its last frame is the whole computation graph in any case.
///
/// ```
/// use fsm_cgraph::ComputationGraph;
/// use fsm_core::language::Invariant;
/// use fsm_core::{Machine, Options};
///
/// # if cfg!(not(feature = "builtin-layout")) { return Ok(()); }
/// let machine = Machine::ndfa(["S"], ["a"], "S", ["S"], [("S", "a", "S")])?;
/// let word = machine.word("aaa");
/// let short = Invariant::predicate(machine.start(), "short", |at| Ok(at.consumed.len() < 3));
/// let graph = ComputationGraph::new(&machine, &word, &Options::default())?;
/// let page = fsm_render::step_page("a*", &graph, &[short], &Default::default())?;
/// assert!(page.starts_with("<!doctype html>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn step_page(
    title: &str,
    graph: &ComputationGraph<'_>,
    invariants: &[Invariant],
    style: &Style,
) -> Result<String, RenderError> {
    let mut bounds = Bounds::default();
    bounds.levels = MAX_LEVELS;
    bounds.width = MAX_CONFIGURATIONS_PER_LEVEL;
    bounds.total = MAX_CONFIGURATIONS;
    let explored = graph.configurations(bounds);

    let diagram = Diagram::new(graph, &explored, style)?;
    let run = run::describe(graph, &explored, &diagram, invariants, bounds);
    // With `<` escaped, no name can end the element that holds the data.
    let data = serde_json::to_string(&run)
        .map_err(RenderError::failed)?
        .replace('<', "\\u003c");

    let explanation = graph.explain();
    Ok(fill(
        TEMPLATE,
        &[
            ("title", &escape(title)),
            ("word", &escape(&clip_word(graph.stepper().word()))),
            ("verdict", graph.verdict().keyword()),
            ("summary", &escape(&explanation.summary)),
            ("details", &escape(&explanation.details.join("\n"))),
            ("palette", palette_class(style.palette)),
            ("diagram", &diagram.svg),
            ("style", STYLE_SHEET),
            ("data", &data),
            ("script", &script()),
        ],
    ))
}

fn palette_class(palette: Palette) -> &'static str {
    match palette {
        Palette::Standard => "standard",
        Palette::ColorBlind => "color-blind",
    }
}

/// The modules as one, since a page of one file cannot import.
fn script() -> String {
    let lines: Vec<&str> = SCRIPTS
        .iter()
        .flat_map(|module| module.lines())
        .filter(|line| !line.starts_with("import "))
        .map(|line| line.strip_prefix("export ").unwrap_or(line))
        .collect();
    lines.join("\n")
}
