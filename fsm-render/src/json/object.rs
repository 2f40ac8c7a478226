//! Writing a JSON object piece by piece: a field a line, and a long list an item a line.

use std::io::{self, Write};

use serde::Serialize;

const VERSION: u32 = 1;

/// An object that is being written.
pub(super) struct Object<W> {
    out: W,
}

impl<W: Write> Object<W> {
    /// Start an object. Its first field is the version.
    pub fn open(mut out: W) -> io::Result<Self> {
        write!(out, "{{\n  \"version\": {VERSION}")?;
        Ok(Object { out })
    }

    pub fn field(&mut self, name: &str, value: impl Serialize) -> io::Result<()> {
        write!(self.out, ",\n  \"{name}\": ")?;
        Ok(serde_json::to_writer(&mut self.out, &value)?)
    }

    pub fn list(&mut self, name: &str, items: impl IntoIterator<Item = impl Serialize>) -> io::Result<()> {
        let mut list = self.open_list(name)?;
        for item in items {
            list.push(item)?;
        }
        list.close()
    }

    /// Start a list whose items do not come from an iterator.
    pub fn open_list(&mut self, name: &str) -> io::Result<List<'_, W>> {
        write!(self.out, ",\n  \"{name}\": [")?;
        Ok(List {
            out: &mut self.out,
            is_empty: true,
        })
    }

    pub fn close(mut self) -> io::Result<()> {
        self.out.write_all(b"\n}\n")
    }
}

/// A list that is being written.
pub(super) struct List<'o, W> {
    out: &'o mut W,
    is_empty: bool,
}

impl<W: Write> List<'_, W> {
    pub fn push(&mut self, item: impl Serialize) -> io::Result<()> {
        self.out.write_all(if self.is_empty { b"\n    " } else { b",\n    " })?;
        self.is_empty = false;
        Ok(serde_json::to_writer(&mut *self.out, &item)?)
    }

    pub fn close(self) -> io::Result<()> {
        self.out.write_all(if self.is_empty { b"]" } else { b"\n  ]" })
    }
}
