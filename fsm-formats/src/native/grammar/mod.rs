//! Reading a grammar as books print it. `docs/typed-grammars.md` specifies the notation.
//!
//! | Step | Module |
//! | --- | --- |
//! | Lines are sorted into declarations and rules | [`sets`], [`equations`], [`tokens`], [`comments`], [`rules`], [`endings`] |
//! | The left sides tell the variables | [`variables`] |
//! | Unspaced text is cut into symbols | [`cutting`], [`words`] |
//! | Choices and EBNF's operators become plain rules | [`choices`], [`ebnf`] |
//! | What looks like a slip gets a warning | [`doubts`], [`stray_marks`], [`indices`], [`slips`], [`useless`] |

mod choices;
mod comments;
mod cutting;
mod declared;
mod doubts;
mod ebnf;
mod endings;
mod equations;
mod findings;
mod indices;
mod item;
mod reader;
mod rules;
mod sets;
mod signs;
mod slips;
mod stray_marks;
mod tokens;
mod useless;
mod variables;
mod words;

pub(super) use comments::without_comment;
pub(super) use equations::Equations;
pub(super) use reader::read;
pub(super) use signs::{has_rule_sign, looks_like_grammar};
