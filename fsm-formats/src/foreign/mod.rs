//! Naming a file of a format that is not read, and saying what to do about it.
//!
//! A text is only asked about once it has failed as one of ours, so a valid file is never taken for another format.
//! The signs are still narrow, so that a faulty file of ours keeps its own errors.

mod binary;
mod found;
mod json;
mod lines;
mod markup;
mod text;

pub(crate) use binary::by_signature;
use found::Foreign;

/// What a text is, if it has the signs of another format.
pub(crate) fn by_content(text: &str) -> Option<Foreign> {
    let text = text.trim_start();
    if text.starts_with('<') && !text.lines().next().is_some_and(lines::is_production) {
        return markup::recognise(text);
    }
    match json::Value::parse(text) {
        Some(value) => value.recognise(text),
        None => text::recognise(text),
    }
}
