//! Writing to standard output, or to a file that is written whole or not at all.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use fsm_workbench::{Error, Report};

use crate::failure::{Failure, Outcome, cause};
use crate::interrupt::{self, Interruptible};
use crate::overwrite;
use crate::terminal::Medium;

const BUFFER_BYTES: usize = 1 << 16;

/// Write to standard output. A reader that has seen enough and closed the pipe is no error.
pub fn print_by(content: impl FnOnce(&mut dyn Write) -> Result<(), Error>) -> Result<(), Error> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
    match content(&mut out).and_then(|()| Ok(out.flush()?)) {
        Err(Error::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        Err(Error::Io(error)) => Err(io::Error::other(format!("cannot write the output: {}", cause(&error))).into()),
        other => other,
    }
}

pub fn print(text: &str) -> Result<(), Error> {
    print_by(|out| Ok(out.write_all(text.as_bytes())?))
}

/// Print a report's text.
pub fn print_report(report: &dyn Report) -> Result<(), Error> {
    print_by(|out| Ok(report.write_text(&Medium::StandardOutput, out)?))
}

pub fn save(path: &Path, content: impl FnOnce(&mut dyn Write) -> Result<(), Error>) -> Outcome<()> {
    overwrite::check(path)?;
    save_over_anything(path, content)
}

/// For one of many files that cannot be inputs. To check would open every input again for each.
pub fn save_over_anything(path: &Path, content: impl FnOnce(&mut dyn Write) -> Result<(), Error>) -> Outcome<()> {
    // Through a link, the file behind it is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let written = match fs::metadata(path) {
        Ok(existing) if !existing.is_file() => write_in_place(&target, content),
        existing => interrupt::deferred(|| replace(&target, existing.ok(), content)),
    };
    let cause = match written {
        Err(Error::Io(error)) if error.kind() == io::ErrorKind::NotFound => "its folder does not exist".to_owned(),
        Err(Error::Io(error)) => cause(&error),
        other => return Ok(other?),
    };
    Err(Failure::new(format!("cannot write {}: {cause}", path.display())))
}

/// A device or a pipe cannot be replaced.
fn write_in_place(path: &Path, content: impl FnOnce(&mut dyn Write) -> Result<(), Error>) -> Result<(), Error> {
    let mut out = BufWriter::new(OpenOptions::new().write(true).open(path)?);
    content(&mut out)?;
    Ok(out.flush()?)
}

/// Write a draft beside the file, and rename it when it is whole.
fn replace(
    path: &Path,
    existing: Option<fs::Metadata>,
    content: impl FnOnce(&mut dyn Write) -> Result<(), Error>,
) -> Result<(), Error> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let draft = tempfile::Builder::new()
        .prefix(".fsm-")
        .make_in(folder, |draft| File::create_new(draft))
        // The error's own text names the draft, which means nothing to the user.
        .map_err(|error| io::Error::from(error.kind()))?;

    let mut out = BufWriter::new(Interruptible(draft));
    content(&mut out)?;
    let Interruptible(draft) = out.into_inner().map_err(io::Error::from)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(path).map_err(|error| error.error)?;
    Ok(())
}
