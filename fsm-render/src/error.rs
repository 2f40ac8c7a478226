//! The crate's one error.

use std::fmt::Display;

use thiserror::Error;

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum RenderError {
    /// The scene is past [`MAX_NODES`](crate::MAX_NODES) or [`MAX_EDGES`](crate::MAX_EDGES). DOT and JSON have no limit.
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
    /// This format, `PNG` or `PDF`, was asked of a build without the feature `raster`.
    #[error("this build cannot write {0}: it was made without the feature `raster`")]
    Unsupported(&'static str),
}

impl RenderError {
    pub(crate) fn failed(reason: impl Display) -> RenderError {
        RenderError::Failed(reason.to_string())
    }
}
