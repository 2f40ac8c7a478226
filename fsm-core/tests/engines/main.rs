//! Every engine for finite automata against a plain search, and streaming against whole words.

mod agreement;
mod check;
mod generate;
mod limits;
mod plain_search;
mod streaming;
mod surveys;
