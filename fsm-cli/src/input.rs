//! Reading files and standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use fsm_workbench::fsm_formats::{MAX_BYTES, Resolver};
use fsm_workbench::{Error, Input, LazyInput, Options};

use crate::failure::{Outcome, cause};
use crate::{neighbours, overwrite};

/// The largest word or batch that is held in memory.
const MOST_WORD_BYTES: usize = 2 << 30;

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call a file.
pub fn display(path: &Path) -> String {
    if is_standard(path) {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

pub fn unreadable(path: &Path, error: &io::Error) -> Error {
    Error::Unreadable(format!("cannot read {}: {}", display(path), cause(error)))
}

/// A file or standard input, ready to be read.
pub struct Opened {
    pub reader: Box<dyn Read>,
    /// Known only for a plain file.
    pub size: Option<u64>,
}

pub fn open(path: &Path) -> Result<Opened, Error> {
    static IS_STANDARD_TAKEN: AtomicBool = AtomicBool::new(false);

    overwrite::protect(path);
    if is_standard(path) {
        if IS_STANDARD_TAKEN.swap(true, Ordering::Relaxed) {
            return Err(Error::Unreadable(
                "- is given twice, but standard input can be read only once".to_owned(),
            ));
        }
        return Ok(Opened {
            reader: Box::new(io::stdin()),
            size: None,
        });
    }
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    let size = file
        .metadata()
        .ok()
        .filter(|metadata| metadata.is_file())
        .map(|metadata| metadata.len());
    Ok(Opened {
        reader: Box::new(file),
        size,
    })
}

pub fn bytes(path: &Path, limit: usize) -> Result<Vec<u8>, Error> {
    let too_large = || {
        Error::Unreadable(format!(
            "{} is larger than the limit of {} MiB",
            display(path),
            limit >> 20
        ))
    };
    let Opened { reader, size } = open(path)?;
    let size = size.unwrap_or(0);
    if size > limit as u64 {
        return Err(too_large());
    }

    let mut bytes = Vec::with_capacity(size as usize);
    reader
        .take(limit as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() > limit {
        Err(too_large())
    } else {
        Ok(bytes)
    }
}

/// Standard input has no folder.
fn resolver(path: &Path) -> Option<Resolver> {
    (!is_standard(path)).then(|| neighbours::resolver(path))
}

/// The text after `re:`, unless there is a file of that name.
pub fn expression(argument: &Path) -> Option<&str> {
    let text = argument.to_str()?.strip_prefix("re:")?;
    argument.symlink_metadata().is_err().then_some(text)
}

/// Whether an argument is standard input or an expression.
pub fn is_no_file(argument: &Path) -> bool {
    is_standard(argument) || expression(argument).is_some()
}

/// A file of machines, or an expression.
pub fn read(path: &Path, options: &Options) -> Outcome<Input> {
    if let Some(text) = expression(path) {
        return Ok(Input::expression(text, options)?);
    }
    let bytes = bytes(path, MAX_BYTES)?;
    Ok(Input::read_with(&display(path), &bytes, options, resolver(path))?)
}

/// The same, if the file is there and can be read. It does not count as an input.
pub fn peek(path: &Path, options: &Options) -> Option<Input> {
    let is_readable = path
        .metadata()
        .is_ok_and(|file| file.is_file() && file.len() <= MAX_BYTES as u64);
    let bytes = is_readable.then(|| std::fs::read(path).ok())??;
    Input::read(&display(path), &bytes, options).ok()
}

/// A file of machines that is read when its turn comes, or an expression.
pub fn lazy(path: &Path) -> LazyInput<'static> {
    if let Some(text) = expression(path) {
        return LazyInput::expression(text);
    }
    let owned = path.to_owned();
    let fetch = move || bytes(&owned, MAX_BYTES).map_err(|error| error.to_string());
    LazyInput::new(&display(path), fetch).with_resolver(resolver(path))
}

/// The text of a file of words.
pub fn words(path: &Path, options: &Options) -> Outcome<String> {
    Ok(fsm_workbench::decode_words(
        &display(path),
        bytes(path, MOST_WORD_BYTES)?,
        options,
    )?)
}

/// The one word of a file, without the line end that closes it.
pub fn word(path: &Path, options: &Options) -> Outcome<String> {
    let mut text = words(path, options)?;
    text.truncate(text.trim_end_matches('\n').len());
    Ok(text)
}
