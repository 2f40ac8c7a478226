//! What the fuzz targets do with their bytes. Each function panics if it finds a fault.

mod archive;
mod engines;
mod evaluator;
mod files;
mod grammars;
mod sketch;

pub use archive::archive;
pub use engines::engines;
pub use evaluator::evaluator;
pub use files::{file, file_after};
pub use grammars::grammars;
pub use sketch::sketch;
