//! The lines that a grammar or an expression shares with machines: its tests, its alphabet and the next heading.

use super::grammar::has_rule_sign;
use super::headings::Heading;
use super::keys::Key;
use super::settings::Setting;

/// A machine's heading, which `tm ::= a` and `fa*` are not.
pub(super) fn heading(line: &str) -> Option<Heading<'_>> {
    let heading = match Setting::parse_typed(line) {
        Some(setting) if setting.key == Key::Kind => Heading::parse_typed(setting.value),
        _ => Heading::parse_typed(line),
    };
    heading.filter(|_| !has_rule_sign(line))
}

/// A line of tests, an alphabet or the version.
pub(super) fn setting(line: &str) -> Option<Setting<'_>> {
    let (label, value) = line.split_once([':', '='])?;
    let key = match Key::from_label(label)? {
        Key::InputAlphabet => Key::Alphabet,
        key => key,
    };
    let is_rule = value.starts_with(":=") || value.starts_with(['=', '>']) && !line[label.len()..].starts_with(": ");
    // `Σ = {a, b}, V = {S}` is left to the grammar.
    let has_more = key == Key::Alphabet && value.split_once("}, ").is_some_and(|(_, more)| more.contains(" = "));
    // A version is checked at once, so it cannot turn out later to be a rule's left side.
    let is_number = value.trim_start().starts_with(|c: char| c.is_ascii_digit()) && !value.contains('|');
    let is_rule = is_rule || key == Key::Version && line[label.len()..].starts_with('=') && !is_number;
    let is_shared = matches!(key, Key::Version | Key::Alphabet | Key::Accept | Key::Reject);
    let is_tex = value.trim_start().starts_with("\\{");
    (is_shared && !is_rule && !has_more && !is_tex).then(|| Setting::new(key, line, value))
}
