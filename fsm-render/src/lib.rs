//! Draw automata and their computation graphs, with no Graphviz installed.
//!
//! A machine, a computation graph or a graph of configurations becomes a [`Scene`], and [`render`] turns scenes into
//! SVG, PNG, PDF, DOT or TikZ. [`step_page`] writes the interactive page, [`json`] the formats for programs, and
//! [`Report`] a class's grades. The same input gives the same bytes. If you need no pictures, `fsm-cgraph` is enough.
//!
//! ```
//! use fsm_cgraph::ComputationGraph;
//! use fsm_core::{Machine, Options};
//! use fsm_render::{Format, Scene, Style, render};
//!
//! let machine = Machine::ndfa(["S", "A"], ["a", "b"], "S", ["S"], [("S", "a", "A"), ("A", "b", "S")])?;
//! let word = machine.word("abb");
//! let graph = ComputationGraph::new(&machine, &word, &Options::default())?;
//! let svg = render(&[Scene::computation_graph(&graph)], Format::Svg, &Style::default())?;
//! assert!(svg.starts_with(b"<svg"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default feature `builtin-layout` links `graphviz-pure`, which is under the Eclipse Public License 2.0. Without
//! it, pictures need Graphviz's `dot`.

mod dot;
mod font;
pub mod json;
mod layout;
mod legend;
mod markup;
mod page;
mod raster;
mod report;
mod scene;
mod style;
mod svg;
mod tikz;

use fsm_core::{Machine, StateId};
pub use layout::{MAX_EDGES, MAX_NODES};
pub use page::step_page;
pub use report::{Report, Row};
pub use scene::Scene;
pub use style::{Format, LayoutEngine, Palette, Style};
use thiserror::Error;

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum RenderError {
    /// The scene is past [`MAX_NODES`] or [`MAX_EDGES`]. DOT and JSON have no limit.
    #[error("a graph of {count} {what} is too large to draw: the limit is {limit}")]
    TooLarge {
        /// `nodes` or `edges`.
        what: &'static str,
        /// How many there are. Parallel rules are one edge.
        count: usize,
        /// How many there may be.
        limit: usize,
    },
    /// Graphviz's `dot` was asked for or needed, and could not be run.
    #[error("Graphviz's dot could not be run: {0}")]
    Graphviz(String),
    /// Layout or conversion failed, for this reason.
    #[error("the picture could not be made: {0}")]
    Failed(String),
}

impl Format {
    /// Whether a picture can have these states of a machine. Asking first spares building a scene that is refused.
    pub fn check_size(self, machine: &Machine, states: impl Iterator<Item = StateId>) -> Result<(), RenderError> {
        let count = states
            .filter(|&state| self != Format::Dot && machine.waypoint(state).is_none())
            .count();
        layout::check("nodes", count, MAX_NODES)
    }
}

/// A picture of the scenes, side by side.
pub fn render(scenes: &[Scene], format: Format, style: &Style) -> Result<Vec<u8>, RenderError> {
    if format == Format::Dot {
        return Ok(dot::write(scenes, style).into_bytes());
    }
    let layouts = scenes
        .iter()
        .map(|scene| layout::arrange(scene, style.engine))
        .collect::<Result<Vec<_>, _>>()?;
    let svg = || svg::picture(scenes, &layouts, style);
    match format {
        Format::Png => raster::png(&svg()),
        Format::Pdf => raster::pdf(&svg()),
        Format::Tikz | Format::Tex => Ok(tikz::write(scenes, &layouts, style, format == Format::Tex).into_bytes()),
        _ => Ok(svg().into_bytes()),
    }
}

/// Runs the code in the programmer's walk-through.
#[cfg(doctest)]
#[doc = include_str!("../../docs/programmer.md")]
struct Walkthrough;
