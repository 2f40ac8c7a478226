//! Writing Mata's explicit format.

use crate::description::{Description, Type};

fn quoted(name: &str) -> String {
    if name.chars().all(|c| c.is_alphanumeric() || "_-".contains(c)) {
        return name.to_owned();
    }
    format!(
        "\"{}\"",
        name.replace('\\', "\\\\").replace('"', "\\\"").replace('”', "\\”")
    )
}

pub(super) fn write(description: &Description) -> Result<String, String> {
    if !matches!(description.kind, Type::Dfa | Type::Ndfa) {
        return Err(format!(
            "Mata holds only finite automata, and this is a {}",
            description.kind.kind().description()
        ));
    }
    super::refuse_fragile_names(description)?;
    let line = |key: &str, names: &[String]| {
        names
            .iter()
            .fold(key.to_owned(), |line, name| line + " " + &quoted(name))
            + "\n"
    };
    let mut epsilon = "eps".to_owned();
    while description.alphabet.contains(&epsilon) {
        epsilon.push('_');
    }
    let mut text = "@NFA-explicit\n%Alphabet-auto\n".to_owned();
    text += &line("%Initial", std::slice::from_ref(&description.start));
    text += &line("%Final", &description.finals);
    if description.rules.iter().any(|rule| rule.read.is_none()) {
        text += &format!("%Epsilon {epsilon}\n");
    }
    for rule in &description.rules {
        text += &format!(
            "{} {} {}\n",
            quoted(&rule.from),
            quoted(rule.read.as_ref().unwrap_or(&epsilon)),
            quoted(&rule.to)
        );
    }
    Ok(text)
}
