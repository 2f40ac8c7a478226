//! The crate's behaviour through its public interface, a module for each topic.

#[cfg(feature = "builtin-layout")]
mod drawings;
mod features;
mod figures;
#[cfg(feature = "builtin-layout")]
mod folding;
mod gradebook;
mod json;
#[cfg(feature = "builtin-layout")]
mod page;
#[cfg(feature = "builtin-layout")]
mod placed;
mod report;
mod routes;
mod samples;
mod scenes;
mod trees;
