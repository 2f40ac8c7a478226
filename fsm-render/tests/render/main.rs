//! The crate's behaviour through its public interface, a module for each topic.

#[cfg(feature = "builtin-layout")]
mod drawings;
mod features;
mod json;
#[cfg(feature = "builtin-layout")]
mod page;
mod report;
mod samples;
mod scenes;
