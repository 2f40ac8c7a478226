//! Running a finite automaton on a word as it arrives, in constant memory.

use std::io::Read;
use std::path::Path;

use fsm_core::{Stream, Verdict};
use fsm_formats::Decoder;

use crate::arguments::Reading;
use crate::failure::{Failure, Outcome, warn, warn_about};
use crate::progress::Bar;
use crate::{input, output, words};

const PIECE: u64 = 1 << 20;

pub fn run(mut stream: Stream<'_>, path: &Path, reading: &Reading) -> Outcome<Verdict> {
    let ((mut reader, size), name) = (input::open(path)?, input::display(path));
    let (bar, mut bytes, mut decoder) = (Bar::new(size), Vec::new(), Decoder::new(reading.encoding.as_deref()));
    let mut has_line_end = false;
    loop {
        bytes.clear();
        let length = reader
            .by_ref()
            .take(PIECE)
            .read_to_end(&mut bytes)
            .map_err(|error| input::unreadable(path, &error))?;
        let is_last = (length as u64) < PIECE;
        let decoded = decoder
            .feed(&bytes, is_last)
            .map_err(|error| Failure::in_file(&name, error))?;
        bar.around(|| warn_about(&name, decoded.warning.as_slice()));
        // A line end is held back until it is known not to close the file.
        let text = decoded.text.trim_end_matches('\n');
        if !text.is_empty() {
            stream.feed(if std::mem::take(&mut has_line_end) { "\n" } else { "" });
            stream.feed(text);
        }
        has_line_end |= text.len() < decoded.text.len();
        bar.advance(length);
        if is_last {
            break;
        }
    }
    drop(bar);
    let verdict = stream.finish();
    if let Some((symbol, position)) = stream.foreign_symbol() {
        warn(&words::foreign_warning(symbol, position, &stream.shortened()));
    }
    output::print(&super::run::line(verdict, &stream.shortened())).map(|()| verdict)
}
