//! Writing a machine in any format, reshaped where the format has other conventions.

mod jflap;
mod mata;
mod native;
mod racket;
mod reshape;

use fsm_core::{Machine, Word};

use crate::description::{Description, Regular, Test};
use crate::{Diagnostic, Error, Format};

/// What goes into a file besides the machine, where the format has a place for it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Extras {
    /// The machine's name.
    pub name: Option<String>,
    /// Words, each with whether it should be accepted.
    pub examples: Vec<(Word<'static>, bool)>,
    /// States, each with a regular expression for what has been read there.
    pub invariants: Vec<(String, String)>,
}

/// A file's content.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// The text.
    pub text: String,
    /// What had to be changed or left out to fit the format.
    pub notes: Vec<String>,
}

/// Write a machine so that it accepts the same words when it is read back. What a format cannot express is an error.
pub fn write(machine: &Machine, format: Format, extras: &Extras) -> Result<Written, Error> {
    let test = |(word, accept): &(Word<'_>, bool)| Test {
        word: word.symbols().map(str::to_owned).collect(),
        accept: *accept,
    };
    let description = Description {
        name: extras.name.clone(),
        tests: extras.examples.iter().map(test).collect(),
        invariants: extras
            .invariants
            .iter()
            .cloned()
            .map(|(state, regex)| Regular { state, regex })
            .collect(),
        ..Description::of(machine)
    };
    let mut notes = Vec::new();
    if matches!(format, Format::Jflap | Format::Mata) && !extras.examples.is_empty() {
        notes.push("the tests are left out: the format has no place for them".to_owned());
    }
    if !matches!(format, Format::Fsm | Format::Json) && !extras.invariants.is_empty() {
        notes.push("the invariants are left out: the format has no regular expressions".to_owned());
    }
    let text = match format {
        Format::Fsm => Ok(native::write(&description, machine, &mut notes)),
        Format::Json => serde_json::to_string_pretty(&description)
            .map(safe_json)
            .map_err(|error| error.to_string()),
        Format::Racket => racket::write(description, &mut notes),
        Format::Jflap => jflap::write(description, &mut notes),
        Format::Mata => mata::write(&description),
    };
    let refusal = |reason| {
        Diagnostic::new(format!(
            "this machine cannot be written as .{}: {reason}",
            format.extension()
        ))
    };
    Ok(Written {
        text: text.map_err(|reason| refusal(reason).hint(".fsm and .json can hold every machine"))?,
        notes,
    })
}

/// Whether reading would change a text, by normalising it or by taking it for one that was encoded twice.
fn is_changed_by_reading(text: &str) -> bool {
    crate::normalize(text) != text || crate::decode::encoded_twice(text).is_some()
}

/// JSON that reading cannot change: if it could, everything outside ASCII is escaped.
fn safe_json(text: String) -> String {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    (if is_changed_by_reading(&text) {
        text.encode_utf16().map(escape).collect()
    } else {
        text
    }) + "\n"
}

/// Whether a name would come back changed from a file that cannot escape characters.
fn is_fragile(name: &str) -> bool {
    name.contains(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'))
        || (!name.is_ascii() && is_changed_by_reading(&format!(">{name}")))
}

fn refuse_fragile_names(description: &Description) -> Result<(), String> {
    match description
        .states
        .iter()
        .chain(&description.alphabet)
        .chain(&description.stack_alphabet)
        .find(|name| is_fragile(name))
    {
        Some(name) => Err(format!(
            "the name {} has characters that would not be read back as they are",
            name.escape_debug()
        )),
        None => Ok(()),
    }
}
