//! The crate's behaviour through its public interface, a module for each topic.

mod features;
