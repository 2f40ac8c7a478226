//! Writing Mata's explicit format.

use fsm_core::description::Description;

use super::fitting::{Refusal, refuse_fragile_names};

pub(super) fn write(machine: &Description) -> Result<String, Refusal> {
    if !machine.kind.is_finite() {
        let kind = machine.kind.description();
        return Err(Refusal(format!(
            "Mata holds only finite automata, and this is a {kind}"
        )));
    }
    refuse_fragile_names(machine)?;

    let epsilon = epsilon_name(machine);
    let mut text = "@NFA-explicit\n%Alphabet-auto\n".to_owned();
    text += &key_line("%Initial", std::slice::from_ref(&machine.start));
    text += &key_line("%Final", &machine.finals);
    if machine.rules.iter().any(|rule| rule.read.is_none()) {
        text += &format!("%Epsilon {epsilon}\n");
    }
    for rule in &machine.rules {
        let read = rule.read.as_ref().unwrap_or(&epsilon);
        text += &format!("{} {} {}\n", quoted(&rule.from), quoted(read), quoted(&rule.to));
    }
    Ok(text)
}

/// A name for ε that is no symbol's.
fn epsilon_name(machine: &Description) -> String {
    let mut name = "eps".to_owned();
    while machine.alphabet.contains(&name) {
        name.push('_');
    }
    name
}

fn key_line(key: &str, names: &[String]) -> String {
    let mut line = key.to_owned();
    for name in names {
        line.push(' ');
        line += &quoted(name);
    }
    line + "\n"
}

/// A name as a token, in quotes if it needs them.
fn quoted(name: &str) -> String {
    if name.chars().all(|c| c.is_alphanumeric() || "_-".contains(c)) {
        return name.to_owned();
    }
    let escaped = name.replace('\\', "\\\\").replace('"', "\\\"").replace('”', "\\”");
    format!("\"{escaped}\"")
}
