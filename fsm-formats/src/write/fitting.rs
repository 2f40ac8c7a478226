//! What the writers share in fitting a machine to a format: reasons to refuse it, and notes on what was changed.

use fsm_core::Word;
use fsm_core::description::{Description, Rename, ReshapeError};

use crate::text::is_changed_by_reading;

/// The most renamings that a note lists.
const MOST_RENAMES_SHOWN: usize = 8;

pub(super) const WILDCARDS_NOTE: &str =
    "wildcards are spelled out, so they no longer match symbols outside the alphabet";

/// Why a format cannot hold a machine. In it, "it" is the machine and "there" is the format.
pub(super) struct Refusal(pub String);

impl Refusal {
    pub fn new(reason: impl Into<String>) -> Self {
        Refusal(reason.into())
    }
}

impl From<ReshapeError> for Refusal {
    fn from(error: ReshapeError) -> Self {
        match error {
            ReshapeError::BlankTaken(blank) => {
                Refusal(format!("{blank} is the blank there, but an ordinary symbol here"))
            }
            ReshapeError::GoesOnFromFinal => {
                Refusal::new("it goes on from a final state and accepts only by halting, but there a final state halts")
            }
            ReshapeError::TooManyRules => {
                Refusal::new("spelling out its wildcards would take more than a million rules")
            }
            other => Refusal(other.to_string()),
        }
    }
}

/// Whether a name has no place in a file that cannot escape characters: it would hide, or come back changed.
pub(super) fn is_fragile(name: &str) -> bool {
    if name.contains(Word::is_hidden) {
        return true;
    }
    // A name that opens with an accent may join the character in front of it, such as the `>` of a tag.
    !name.is_ascii() && is_changed_by_reading(&format!(">{name}"))
}

pub(super) fn refuse_fragile_names(machine: &Description) -> Result<(), Refusal> {
    let mut names = machine
        .states
        .iter()
        .chain(&machine.alphabet)
        .chain(&machine.stack_alphabet);
    match names.find(|name| is_fragile(name)) {
        Some(name) => Err(Refusal(format!(
            "the name {} has characters that would not be read back as they are",
            name.escape_debug()
        ))),
        None => Ok(()),
    }
}

/// Whether this is an input, tape or stack symbol of the machine.
pub(super) fn has_symbol(machine: &Description, name: &str) -> bool {
    let mut symbols = machine.alphabet.iter().chain(&machine.stack_alphabet);
    symbols.any(|symbol| symbol == name)
}

/// The note that tells the user what was renamed, and why.
pub(super) fn renaming_note(what: &str, why: &str, renames: &[Rename]) -> String {
    let shown = renames.iter().take(MOST_RENAMES_SHOWN);
    let mut listed: Vec<String> = shown.map(|Rename { old, new }| format!("{old} to {new}")).collect();
    if renames.len() > MOST_RENAMES_SHOWN {
        listed.push("…".to_owned());
    }
    format!("{what} are renamed, since {why}: {}", listed.join(", "))
}
