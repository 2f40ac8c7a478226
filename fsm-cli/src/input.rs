//! Reading files and the machines in them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use fsm_formats::{Definition, Document, MAX_BYTES, ReadOptions};

use crate::arguments::Reading;
use crate::failure::{Failure, Outcome, warn_about};

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn display(path: &Path) -> String {
    if is_standard(path) {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

/// An I/O error in words, without its number.
pub fn cause(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or(&text).to_lowercase()
}

pub fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::new(format!("cannot read {}: {}", display(path), cause(error)))
}

/// A file or standard input, with its size if that is known.
pub fn open(path: &Path) -> Outcome<(Box<dyn Read>, Option<u64>)> {
    static IS_INPUT_TAKEN: AtomicBool = AtomicBool::new(false);
    if !is_standard(path) {
        let file = File::open(path).map_err(|error| unreadable(path, &error))?;
        let size = file
            .metadata()
            .ok()
            .filter(|metadata| metadata.is_file())
            .map(|metadata| metadata.len());
        Ok((Box::new(file), size))
    } else if IS_INPUT_TAKEN.swap(true, Ordering::Relaxed) {
        Err(Failure::new(
            "- is given twice, but standard input can be read only once",
        ))
    } else {
        Ok((Box::new(io::stdin()), None))
    }
}

pub fn bytes(path: &Path, limit: usize) -> Outcome<Vec<u8>> {
    let (reader, size) = open(path)?;
    let too_large = || {
        Failure::new(format!(
            "{} is larger than the limit of {} MiB",
            display(path),
            limit >> 20
        ))
    };
    let mut bytes = Vec::with_capacity(
        usize::try_from(size.unwrap_or(0))
            .ok()
            .filter(|&size| size <= limit)
            .ok_or_else(too_large)?,
    );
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

pub struct Loaded {
    pub path: String,
    pub document: Document,
    pub definition: Definition,
}

impl Reading {
    pub fn document(&self, path: &Path) -> Outcome<Document> {
        let mut options = ReadOptions::default();
        (options.encoding, options.acceptance) = (self.encoding.clone(), self.accept_by);
        fsm_formats::read_with(&bytes(path, MAX_BYTES)?, &options)
            .map_err(|error| Failure::in_file(&display(path), error))
    }

    /// The machine called `own` or, where the file has a choice, the one that `--machine` names.
    pub fn pick_preferring(&self, path: &Path, own: Option<&str>, hint: &'static str) -> Outcome<Loaded> {
        let document = self.document(path)?;
        let name = own.or_else(|| self.machine.as_deref().filter(|_| document.names().len() != 1));
        Loaded::pick(document, display(path), name, hint)
    }

    /// The machine that the command is about. Its warnings are printed.
    pub fn load(&self, path: &Path) -> Outcome<Loaded> {
        Loaded::pick(
            self.document(path)?,
            display(path),
            self.machine.as_deref(),
            "pick one with --machine NAME",
        )
        .inspect(Loaded::warn)
    }
}

impl Loaded {
    /// `hint` tells how to pick one of several.
    fn pick(document: Document, path: String, name: Option<&str>, hint: &'static str) -> Outcome<Loaded> {
        match document.machine(name.map(fsm_formats::normalize).as_deref()) {
            Ok(definition) => Ok(Loaded {
                path,
                document,
                definition,
            }),
            Err(error) => Err(Failure::InFile {
                path,
                error,
                hint: (name.is_none() && document.names().len() > 1).then_some(hint),
            }),
        }
    }

    pub fn warnings(&self) -> Vec<fsm_formats::Diagnostic> {
        [self.document.warnings(), &self.definition.warnings].concat()
    }

    pub fn warn(&self) {
        warn_about(&self.path, &self.warnings());
    }

    /// The machine's name, or its file's if it has none. It never holds a folder, since pages are passed on.
    pub fn title(&self) -> String {
        let file = Path::new(&self.path)
            .file_name()
            .map_or(self.path.as_str().into(), |name| name.to_string_lossy());
        if self.definition.name == "M" {
            file.into_owned()
        } else {
            self.definition.name.clone()
        }
    }

    pub fn fault(&self, error: fsm_formats::Error) -> Failure {
        Failure::in_file(&self.path, error)
    }
}
