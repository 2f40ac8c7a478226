//! Bytes that are read when they are needed, from zips too.

pub mod content;
pub mod directory;
pub mod kind;
mod member_name;
pub mod nested;
