//! Writing this project's JSON.

use fsm_core::Word;
use fsm_core::description::Description;

use super::extras::Extras;
use super::fitting::Refusal;
use crate::json::{File, Regular, Test};
use crate::text::is_changed_by_reading;

pub(super) fn write(machine: Description, extras: &Extras) -> Result<String, Refusal> {
    let mut file = File::from(machine);
    file.name = extras.name.clone();
    for (word, accept) in &extras.examples {
        file.tests.push(Test {
            word: word.symbols().map(str::to_owned).collect(),
            accept: *accept,
        });
    }
    for (state, regex) in extras.invariants.iter().cloned() {
        file.invariants.push(Regular { state, regex });
    }

    let mut text = serde_json::to_string_pretty(&file).map_err(|error| Refusal(error.to_string()))?;
    if is_changed_by_reading(&text) || text.contains(|c| c != '\n' && Word::is_hidden(c)) {
        text = in_ascii(&text);
    }
    Ok(text + "\n")
}

/// The same JSON with everything but printable ASCII escaped, which reading cannot change and which hides nothing.
fn in_ascii(json: &str) -> String {
    let mut escaped = String::new();
    for unit in json.encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii_graphic() || byte.is_ascii_whitespace() => escaped.push(char::from(byte)),
            _ => escaped += &format!("\\u{unit:04x}"),
        }
    }
    escaped
}
