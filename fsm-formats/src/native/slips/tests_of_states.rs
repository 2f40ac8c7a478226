//! `accept: F` and `reject: R`, which other programs have for states, though here they are tests.

use fsm_core::diagnostic::Diagnostic;
use fsm_core::{Kind, Machine};

use crate::native::keys::Key;
use crate::native::section::{Dialect, Section};
use crate::native::settings::Setting;
use crate::native::values::Reading;

/// The section with such lines taken for `final:` and `halt:`, and a warning that says so, if it has any.
pub(in crate::native) fn with_states_for_tests<'s>(
    reading: &Reading<'s>,
    machine: &Machine,
) -> Option<(Section<'s>, Vec<Diagnostic>)> {
    let settings = &reading.section.settings;
    if reading.section.dialect == Dialect::Exact {
        return None;
    }
    let has_finals = settings.has(Key::Final);
    let can_halt = machine.kind() == Kind::Turing && !settings.has(Key::Halt);
    let key_meant = |setting: &Setting<'_>| match setting.key {
        Key::Accept if !has_finals && names_states(reading, setting, machine) => Some(Key::Final),
        Key::Reject if can_halt && names_states(reading, setting, machine) => Some(Key::Halt),
        _ => None,
    };
    let meant: Vec<Option<Key>> = settings.all.iter().map(key_meant).collect();
    let first = meant.iter().position(Option::is_some)?;

    let mut mended = reading.section.clone();
    for (setting, key) in mended.settings.all.iter_mut().zip(&meant) {
        setting.key = key.unwrap_or(setting.key);
    }
    let (role, key) = match meant[first] {
        Some(Key::Final) => ("final states", "final"),
        _ => ("halting states", "halt"),
    };
    let message = format!("this line names states, not words to test, so it is read as the {role}");
    let warning = reading.source.about(settings.all[first].line, message);
    Some((mended, vec![warning.hint(format!("write {key}: for those"))]))
}

/// Whether all its items are states, and some is no word over the alphabet.
fn names_states(reading: &Reading<'_>, setting: &Setting<'_>, machine: &Machine) -> bool {
    let names = reading.names(&Setting::new(Key::Final, setting.line, setting.value));
    let names = names.unwrap_or_default();
    let is_no_word = |name: &str| machine.foreign_symbols(&machine.word(name)).next().is_some();
    let is_state = |name: &str| machine.state(name).is_some();
    // Books name a reject state that no rule needs.
    let is_reject_state = |name: &str| setting.key == Key::Reject && name.to_lowercase().contains("rej");
    names.iter().all(|name| is_state(name) || is_reject_state(name)) && names.iter().any(|name| is_no_word(name))
}
