//! The interactive page. Everything that it shows is computed here; its scripts only play it.

mod diagram;
mod run;

use fsm_cgraph::{Bounds, ComputationGraph};
use fsm_core::language::Invariant;

use crate::markup::{escape, fill};
use crate::{Palette, RenderError, Style};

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

/// The modules as one, since a page of one file cannot import.
fn script() -> String {
    let lines = SCRIPTS
        .iter()
        .flat_map(|module| module.lines())
        .filter(|line| !line.starts_with("import "));
    lines
        .map(|line| line.strip_prefix("export ").unwrap_or(line))
        .collect::<Vec<_>>()
        .join("\n")
}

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
    (bounds.levels, bounds.width, bounds.total) = (500, 48, 6_000);
    let configurations = graph.configurations(bounds);
    let diagram = diagram::Diagram::new(graph, &configurations, style)?;
    let run = run::Run::new(graph, &configurations, &diagram, invariants, bounds);
    // With `<` escaped, no name can end the element that holds the data.
    let data = serde_json::to_string(&run)
        .map_err(|error| RenderError::Failed(error.to_string()))?
        .replace('<', "\\u003c");
    let explanation = graph.explain();
    let values = [
        ("title", &*escape(title)),
        (
            "word",
            &escape(&crate::markup::clip(&graph.stepper().word().shortened(40), 160)),
        ),
        ("verdict", graph.verdict().keyword()),
        ("summary", &escape(&explanation.summary)),
        ("details", &escape(&explanation.details.join("\n"))),
        (
            "palette",
            if style.palette == Palette::ColorBlind {
                "color-blind"
            } else {
                "standard"
            },
        ),
        ("diagram", &diagram.svg),
        (
            "style",
            &[
                include_str!("theme.css"),
                include_str!("page.css"),
                include_str!("drawing.css"),
            ]
            .concat(),
        ),
        ("data", &data),
        ("script", &script()),
    ];
    Ok(fill(include_str!("page.html"), &values))
}
