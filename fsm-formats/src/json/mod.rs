//! This project's JSON. `docs/formats.md` specifies it.

mod convert;
mod model;
mod reader;

pub(crate) use model::{File, Regular, Test};
pub(crate) use reader::read;
