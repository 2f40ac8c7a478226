//! Reading `.fsm` files. `docs/fsm-files.md` specifies them.
//!
//! A file that says `version: 1` has one exact notation. Any other may also use those of [`textbook`]s.
//!
//! | To change | See |
//! | --- | --- |
//! | which lines are comments, and which open a machine | [`remarks`], [`headings`], [`sections`] |
//! | the keys of settings, and how such a line is written | [`keys`], [`settings`] |
//! | what a setting means for the machine | [`values`], [`declarations`] |
//! | what a test or an invariant means | [`checks`] |
//! | positions, bends and notes | [`drawing`] |
//! | what an editor is told of each line, and of an edge's label | [`outline`], [`labels`] |
//! | the exact notation | [`tokens`], [`rule_syntax`], [`symbols`] |
//! | the other spellings of ε, the blank and the moves | [`spellings`] |
//! | grammars and expressions | [`source_headings`], [`headless`], [`grammar`], [`expression`] |
//! | the warnings about likely slips | [`slips`] |
//!
//! A file may have millions of rules. So a [`plain`] line is read by the exact notation in any file, where a finite
//! automaton's rule allocates nothing.

mod checks;
mod declarations;
mod drawing;
mod expression;
mod grammar;
mod headings;
mod headless;
mod keys;
mod labels;
mod outline;
mod plain;
mod reader;
mod remarks;
mod rule_sink;
mod rule_syntax;
mod rules;
mod safety;
mod section;
mod sections;
mod settings;
mod slips;
mod source_headings;
mod source_lines;
mod sources;
mod spellings;
mod symbols;
mod textbook;
mod tokens;
mod values;
mod versions;

pub(crate) use drawing::Drawn;
pub(crate) use keys::{Key, Topic};
pub(crate) use labels::{LabelSymbols, read_label};
pub(crate) use outline::{Meaning, Outline, Statement, Value, definitions, outlines};
pub(crate) use reader::{opens_with_source, read};
pub use rule_sink::Rule;
pub(crate) use safety::{is_plain_name, opens_heading, says_nothing_is_stacked};
pub use section::Notation;
pub(crate) use sections::{opens_after_comments, opens_machine};
pub(crate) use settings::find_unquoted;
pub(crate) use slips::{MOST_DOUBTFUL_SYMBOLS, SymbolDoubt, looks_like_notation};
pub(crate) use spellings::{head_move, is_empty_set, is_empty_word};
pub(crate) use textbook::{inner_comments, places_of_names};
pub(crate) use tokens::{QUOTES, has_arrow, may_be_bare};
