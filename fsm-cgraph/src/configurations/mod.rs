//! Computations configuration by configuration, as a graph or as a tree. Both are bounded.

mod explore;
mod configuration_graph;

pub use explore::Bounds;
pub use configuration_graph::{ConfigurationGraph, Step, Vertex};
