//! The words for changes that several kinds of machine have.

use fsm_core::{Machine, StateId};

use super::edits::ListEdit;
use crate::phrases;

pub(super) fn toggle(machine: &Machine, state: StateId) -> String {
    let sense = if machine.is_final(state) { "not " } else { "" };
    format!("make {} {sense}final", phrases::state(machine, state))
}

pub(super) fn start(machine: &Machine, state: StateId) -> String {
    format!("make {} the start state", phrases::state(machine, state))
}

pub(super) fn redirect(rule: &str, target: &str) -> String {
    format!("redirect {rule} to {}", phrases::name(target))
}

/// `text` shows a rule.
pub(super) fn rule_edit<R>(edit: &ListEdit<R>, rules: &[R], text: impl Fn(&R) -> String) -> String {
    match edit {
        ListEdit::Delete(index) => format!("remove the rule {}", text(&rules[*index])),
        ListEdit::Replace(index, new) => format!("change the rule {} to {}", text(&rules[*index]), text(new)),
        ListEdit::Insert(_, new) => format!("add the rule {}", text(new)),
    }
}
