//! How pictures look, and the one place that gives roles their colours.

use crate::scene::{EdgeRole, Node, Role};

/// A format for pictures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// SVG.
    Svg,
    /// PNG, at two pixels a point unless that would be huge. Needs the feature `raster`.
    Png,
    /// PDF. Needs the feature `raster`.
    Pdf,
    /// Graphviz's language. It is not laid out, so it has no limit on size.
    Dot,
    /// A `tikzpicture`, to put into a document.
    Tikz,
    /// A whole LaTeX document with that picture.
    Tex,
}

/// A set of colours. In each, shapes and strokes say the same as the colours do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Palette {
    /// The paper's: a green start and crimson ends.
    #[default]
    Standard,
    /// A blue start and vermilion ends, from Okabe and Ito's palette.
    ColorBlind,
}

/// What places the nodes and edges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayoutEngine {
    /// The built-in layout or, without the feature `builtin-layout`, Graphviz.
    #[default]
    Builtin,
    /// The `dot` command on the path.
    Graphviz,
}

/// Settings for a picture. Start from the default and change fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// The colours.
    pub palette: Palette,
    /// Whether there is a legend. Default true.
    pub legend: bool,
    /// The layout.
    pub engine: LayoutEngine,
}

impl Default for Style {
    fn default() -> Self {
        Style {
            palette: Palette::default(),
            legend: true,
            engine: LayoutEngine::default(),
        }
    }
}

pub(crate) const INK: &str = "#1f2328";
pub(crate) const MUTED: &str = "#59636e";
pub(crate) const PALE: &str = "#b9c0c8";
pub(crate) const PAPER: &str = "#ffffff";

pub(crate) struct NodeLook {
    pub fill: &'static str,
    pub stroke: &'static str,
    pub text: &'static str,
    pub width: f64,
}

impl Palette {
    pub(crate) fn start(self) -> &'static str {
        ["#1a7f37", "#0072b2"][self as usize]
    }

    fn end(self) -> &'static str {
        ["#dc143c", "#c85400"][self as usize]
    }

    pub(crate) fn node(self, node: &Node) -> NodeLook {
        let (fill, stroke, text) = match node.role {
            Role::Plain if node.is_start => (["#dcf5e2", "#d9eefa"][self as usize], INK, INK),
            Role::Plain => (PAPER, INK, INK),
            Role::End => (self.end(), INK, PAPER),
            Role::CutOff => (["#ffd23f", "#f0e442"][self as usize], INK, INK),
            Role::Stuck => (PAPER, self.end(), INK),
            Role::Accepting => (self.start(), INK, PAPER),
            Role::Unused => (PAPER, PALE, PALE),
        };
        NodeLook {
            fill,
            stroke: if node.is_start { self.start() } else { stroke },
            text,
            width: if node.is_start { 2.4 } else { 1.4 },
        }
    }

    /// The colour and the width of the stroke.
    pub(crate) fn edge(self, role: EdgeRole) -> (&'static str, f64) {
        match role {
            EdgeRole::Rule => (INK, 1.3),
            EdgeRole::Dead => (MUTED, 1.3),
            EdgeRole::Unused => (PALE, 0.9),
            EdgeRole::Entry => (self.start(), 2.2),
        }
    }
}
