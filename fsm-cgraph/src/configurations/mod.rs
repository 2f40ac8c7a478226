//! Computations configuration by configuration, as a graph or as a tree. Both are bounded.

mod configuration_graph;
mod explore;

pub use configuration_graph::{ConfigurationGraph, Step, Vertex};
pub use explore::Bounds;
