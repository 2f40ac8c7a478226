//! Whether a file can be replaced by what the writers make of it.
//!
//! There is no list of what they drop. The file is rewritten, and each fact of the old text is looked for in the new.

use fsm_core::diagnostic::{Error, MAX_BYTES, Source};

use crate::fact::{self, Fact};
use crate::format::Format;
use crate::read::{apparent_format, inside_fence, read};
use crate::text::{decode, is_recomposed};
use crate::write::write;
use crate::{jflap, json, mata};

const UNREADABLE: &str = "it cannot be read as a machine";

/// What would be lost if the editor saved over a file with these bytes, as a clause for a student. `None` if nothing.
///
/// The editor keeps the text of a `.fsm` file, faults and all, and saves it as UTF-8. Any other file it turns into
/// `.fsm`, and [`write`](crate::write())s that in the file's format.
///
/// ```
/// assert_eq!(fsm_formats::lost_by_rewriting(b"dfa\nstart: S  # to be continued\nS a ->"), None);
/// assert_eq!(fsm_formats::lost_by_rewriting(b"#lang fsm").unwrap(), "it is a Racket program");
/// ```
#[doc(hidden)]
pub fn lost_by_rewriting(bytes: &[u8]) -> Option<String> {
    let startable = jflap::with_stand_in_start(bytes);
    check(startable.as_ref().map_or(bytes, String::as_bytes)).err()
}

fn check(bytes: &[u8]) -> Result<(), String> {
    if bytes.len() > MAX_BYTES {
        return Err(UNREADABLE.to_owned());
    }
    let decoded = decode(bytes, None).map_err(|_| "it is not plain text")?;
    let fenced = inside_fence(&decoded.text);
    let format = match read(bytes) {
        Ok(document) => document.format(),
        Err(_) => match apparent_format(fenced.unwrap_or(&decoded.text)) {
            Some(format @ (Format::Fsm | Format::Racket)) => format,
            _ => return Err(UNREADABLE.to_owned()),
        },
    };

    let facts_of: fn(&Source) -> Vec<Fact> = match format {
        Format::Racket => return Err("it is a Racket program".to_owned()),
        Format::Table => return Err("it is a transition table, whose layout would be lost".to_owned()),
        Format::Dot => return Err("it is a Graphviz graph, whose styles would be lost".to_owned()),
        _ if decoded.warning.is_some() => return Err("its encoding had to be guessed".to_owned()),
        _ if fenced.is_some() => return Err("the ``` lines around it would be lost".to_owned()),
        _ if is_recomposed(bytes) => return Err("some of its characters would be respelled in Unicode".to_owned()),
        Format::Fsm => return Ok(()),
        Format::Jflap => jflap::facts,
        Format::Json => json::facts,
        Format::Mata => mata::facts,
    };
    let in_editor = converted(bytes, Format::Fsm)?;
    let saved = converted(in_editor.as_bytes(), format)?;

    let before = facts_of(&Source::new(decoded.text.into_owned()));
    let after = facts_of(&Source::new(saved));
    fact::first_loss(before, &after).map_or(Ok(()), Err)
}

fn converted(bytes: &[u8], format: Format) -> Result<String, String> {
    let document = read(bytes).map_err(|_| UNREADABLE)?;
    let definition = document.machine(None).map_err(|_| "it holds several machines")?;
    let written = write(&definition.machine, format, &document.extras(&definition));
    Ok(written.map_err(refusal)?.text)
}

/// The writer's own words are a clause already.
fn refusal(error: Error) -> String {
    let first = error.diagnostics().first();
    first.map_or(UNREADABLE, |diagnostic| &diagnostic.message).to_owned()
}
