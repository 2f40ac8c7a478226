//! Why does this machine reject this word? The *computation graph* of Kempinski and Morazán answers with the part of
//! the machine's own diagram that any computation used, the states where computations end, and where they got stuck.
//!
//! This crate computes that graph for finite automata, pushdown automata and Turing machines, puts it into words,
//! and suggests mends. It knows no colour or file: `fsm-render` draws the results. For a verdict alone, `fsm-core`
//! is enough.
//!
//! ```
//! use fsm_cgraph::ComputationGraph;
//! use fsm_core::{Machine, Options};
//!
//! let machine = Machine::ndfa(["S", "A"], ["a", "b"], "S", ["S"], [("S", "a", "A"), ("A", "b", "S")])?;
//! let word = machine.word("abb");
//! let graph = ComputationGraph::new(&machine, &word, &Options::default())?;
//!
//! let ends: Vec<_> = graph.nodes().iter().filter(|node| node.is_end).map(|node| graph.name(node.id)).collect();
//! assert_eq!(ends, ["ds"]);
//! assert!(graph.explain().to_string().contains("stuck: S has no rule for b"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | For | Use |
//! | --- | --- |
//! | the reason in words | [`ComputationGraph::explain`] |
//! | a slip of notation that explains a rejection | [`ComputationGraph::slips`] |
//! | the nearest accepted word, and changes to the machine | [`ComputationGraph::hints`] |
//! | one change that makes a wrong answer right | [`single_mend`] |
//! | every configuration, or the computation tree | [`ComputationGraph::configurations`] |
//! | the same for a grammar, by its derivations | [`derivation`]; [`Evidence`] chooses between the two |
//! | the paper's algorithm, to read or to test against | [`mod@reference`] |

mod configurations;
pub mod derivation;
mod evidence;
mod explain;
mod graph;
mod hints;
mod mends;
mod phrases;
pub mod reference;
mod slips;

pub use configurations::{Bounds, ConfigurationGraph, Step, Vertex};
pub use evidence::Evidence;
pub use explain::{Explanation, Remark};
pub use graph::{ComputationGraph, Edge, Label, Node, NodeId};
pub use hints::{Edit, Hints, Nearest, Repair, RuleChange, StackWord, WholeRule};
pub use mends::{SingleMend, single_mend};
pub use slips::Slip;
