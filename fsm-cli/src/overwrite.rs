//! Refusing to write over a file that the command has read, under whichever name.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use same_file::Handle;

use crate::failure::{Failure, Outcome};

/// Every input goes through `input::open`, so no command has to list its own.
static INPUTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Note a file that is read; `-` is standard input.
pub fn protect(input: &Path) {
    INPUTS
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .push(input.to_owned());
}

pub fn check(output: &Path) -> Outcome<()> {
    let Some(target) = identify(output) else {
        return Ok(());
    };
    let is_target = |input: &PathBuf| {
        let handle = if input == Path::new("-") {
            Handle::stdin().ok()
        } else {
            identify(input)
        };
        handle.is_some_and(|handle| handle == target)
    };
    if INPUTS
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .iter()
        .any(is_target)
    {
        return Err(Failure::with_hint(
            format!(
                "{} is an input of this command, and writing there would destroy it",
                output.display()
            ),
            "give -o another name",
        ));
    }
    Ok(())
}

/// Only a plain file is opened: a pipe would wait for its other end.
fn identify(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}
