//! Running a finite automaton on a word as it arrives, in constant memory.

use std::io::Read;

use fsm_core::Stream;
use fsm_formats::Decoder;

use super::report::WordResult;
use crate::error::Error;
use crate::front_end::Notices;
use crate::meter::Meter;
use crate::options::Options;
use crate::words;

/// The bytes that are read at a time.
const PIECE: usize = 1 << 20;

/// A file that holds one word.
pub(super) struct WordFile<'a> {
    pub name: &'a str,
    pub reader: &'a mut dyn Read,
    pub size: Option<u64>,
}

pub(super) fn run(
    mut stream: Stream<'_>,
    file: WordFile<'_>,
    options: &Options,
    notices: &mut Notices,
) -> Result<WordResult, Error> {
    feed(&mut stream, file, options, notices)?;
    let verdict = stream.finish();
    let shown = stream.shortened();
    if let Some((symbol, position)) = stream.foreign_symbol() {
        notices.warn(words::foreign_warning(symbol, position, &shown));
    }
    Ok(WordResult {
        verdict,
        shown,
        tapes: Vec::new(),
    })
}

fn feed(stream: &mut Stream<'_>, file: WordFile<'_>, options: &Options, notices: &mut Notices) -> Result<(), Error> {
    let meter = Meter::start(&options.front_end, file.size);
    let mut decoder = Decoder::new(options.encoding.as_deref());
    let mut bytes = Vec::new();
    // A line end is held back until it is known not to close the file.
    let mut holds_line_end = false;
    loop {
        options.front_end.check_cancelled()?;
        bytes.clear();
        let length = file.reader.take(PIECE as u64).read_to_end(&mut bytes)?;
        let is_last = length < PIECE;
        let decoded = decoder
            .feed(&bytes, is_last)
            .map_err(|faults| Error::in_file(file.name, faults))?;
        notices.warn_about(file.name, decoded.warning.as_slice());

        let text = decoded.text.trim_end_matches('\n');
        if !text.is_empty() {
            if std::mem::take(&mut holds_line_end) {
                stream.feed("\n");
            }
            stream.feed(text);
        }
        holds_line_end |= text.len() < decoded.text.len();

        meter.advance(length);
        if is_last {
            return Ok(());
        }
    }
}
