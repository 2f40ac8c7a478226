//! Draw automata and their computation graphs, with no Graphviz installed.
//!
//! A machine, a computation graph or a graph of configurations becomes a [`Scene`], and [`render`] turns scenes into
//! SVG, PNG, PDF, DOT or TikZ. [`step_page`] writes the interactive page, [`json`] the formats for programs, and
//! [`Report`] and [`gradebook`] a class's grades. The same input gives the same bytes. If you need no pictures, `fsm-cgraph` is enough.
//!
//! ```
//! use fsm_cgraph::ComputationGraph;
//! use fsm_core::{Machine, Options};
//! use fsm_render::{Format, Scene, Style, render};
//!
//! # if cfg!(not(feature = "builtin-layout")) { return Ok(()); }
//! let machine = Machine::ndfa(["S", "A"], ["a", "b"], "S", ["S"], [("S", "a", "A"), ("A", "b", "S")])?;
//! let word = machine.word("abb");
//! let graph = ComputationGraph::new(&machine, &word, &Options::default())?;
//! let svg = render(&[Scene::computation_graph(&graph)], Format::Svg, &Style::default())?;
//! assert!(svg.starts_with(b"<svg"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! | Default feature | Gives | Without it |
//! | --- | --- | --- |
//! | `builtin-layout` | Layout by `graphviz-pure`, which is under the Eclipse Public License 2.0 | Pictures need Graphviz's `dot` |
//! | `raster` | PNG and PDF | Both give [`RenderError::Unsupported`] |
//!
//! # Contact with the outside
//!
//! The crate needs no thread, clock, file or process. It reaches out in just two cases:
//!
//! - It runs `dot` for [`LayoutEngine::Graphviz`], or if there is no built-in layout. In WebAssembly that is an error.
//! - It reads the installed fonts for a PNG or PDF with a character that DejaVu Sans lacks. In WebAssembly there are
//!   none, so such a character is not drawn.

#[doc(hidden)]
pub mod canvas;
mod dot;
mod dot_syntax;
mod error;
mod font;
mod geometry;
pub mod json;
mod layout;
mod legend;
mod markup;
mod page;
mod picture;
#[cfg(feature = "raster")]
mod raster;
mod report;
mod route;
mod scene;
mod style;
mod svg;
#[cfg(feature = "raster")]
mod system_fonts;
mod tikz;
mod tree_layout;

pub use error::RenderError;
pub use layout::{MAX_EDGES, MAX_NODES};
#[doc(hidden)]
pub use page::player;
pub use page::{derivation_page, step_page, step_page_placed};
pub use picture::render;
pub use report::{Report, Row, gradebook};
pub use scene::Scene;
#[doc(hidden)]
pub use scene::labels;
pub use style::{Format, LayoutEngine, Palette, Placement, Style};
