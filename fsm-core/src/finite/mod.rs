//! Finite automata, by sets of active states.
//!
//! A rejected word's survey depends only on which states were ever active in front of each symbol, and on the last
//! active set. So one pass over the word is enough, in memory that does not grow with it. [`Scanner`] makes that pass
//! with whichever engine is cheapest. An accepted word's computation comes from [`shortest`] or, past a size,
//! from [`replay`].
//!
//! Each layer imports only from itself and those below:
//!
//! | Layer | Modules |
//! | --- | --- |
//! | A whole word | [`run`], [`rejection`], [`forward_pass`], [`shortest`], [`replay`], [`checkpoints`] |
//! | Choosing an engine | [`scanner`], [`direct_engines`] |
//! | Engines | [`cached`], [`bits`], [`sweep`], [`sparse`] |
//! | What engines share | [`engine`], [`traceback`], [`seen`], [`node_set`], [`letters`] |
//! | The machine, prepared | [`table_cache`], [`table`], [`reversed`], [`condensation`], [`adjacency`], [`bitset`] |
//!
//! The inner loops are compiled once for each combination of their constant and type parameters, and closures count
//! as types. To keep builds short, whatever does not run for every symbol takes no such parameter, and inlining is
//! forced only in builds without debug assertions.

mod adjacency;
mod bits;
mod bitset;
mod cached;
mod checkpoints;
mod condensation;
mod direct_engines;
mod engine;
mod forward_pass;
mod letters;
mod node_set;
mod rejection;
mod replay;
mod reversed;
mod run;
mod scanner;
mod seen;
mod shortest;
mod sparse;
mod sweep;
mod table;
mod table_cache;
mod traceback;

pub(crate) use run::{feed, survey, trace};
pub(crate) use scanner::Scanner;
