//! Gradescope: a folder `submission_n` for each student or group, and a YAML file that says whose each is.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read};

use saphyr_parser::{Event, Parser};

use super::mark::Mark;
use crate::archive::content::Content;
use crate::limits;
use crate::paths::is_number;

pub const METADATA: &str = "submission_metadata.yml";
const METADATA_BYTES: u64 = 4 << 30;
/// No line about a submitter is longer.
const LINE_BYTES: u64 = 4096;
const SUBMITTERS: &str = ":submitters";

pub fn mark(name: &str) -> Option<Mark<'_>> {
    let id = name.strip_prefix("submission_").filter(|id| is_number(id))?;
    Some(Mark {
        name,
        id,
        ..Mark::default()
    })
}

pub fn is_export(folder_name: &str) -> bool {
    folder_name.starts_with("assignment_") && folder_name.ends_with("_export")
}

#[derive(Default)]
pub struct Submitter {
    pub name: Option<String>,
    pub id: Option<String>,
    pub email: Option<String>,
}

/// By the folder's name.
pub type Submitters = HashMap<String, Vec<Submitter>>;

pub fn submitters(metadata: &Content) -> Result<Submitters, String> {
    if metadata.size_in_zip().is_some_and(|size| size > METADATA_BYTES) {
        return Err(limits::too_large(METADATA_BYTES));
    }
    let outline = metadata.scan(|reader| outline(&mut BufReader::new(reader.take(METADATA_BYTES))))?;
    parse(&outline).map_err(|error| format!("it is not valid YAML: {}", error.info()))
}

/// The lines of the submissions' names and submitters. The rest is every result of every attempt: it may run to
/// gigabytes, and holds whatever students' programs printed.
fn outline(reader: &mut dyn BufRead) -> io::Result<String> {
    let mut outline = String::new();
    let mut bytes = Vec::new();
    let mut field_indent = None;
    let mut is_in_submitters = false;
    while reader.take(LINE_BYTES).read_until(b'\n', &mut bytes)? > 0 {
        if !bytes.ends_with(b"\n") {
            reader.skip_until(b'\n')?;
        }
        let line = String::from_utf8_lossy(&bytes);
        let text = line.trim_start_matches([' ', '\u{feff}']).trim_end();
        let indent = line.bytes().take_while(|&byte| byte == b' ').count();

        let is_submission = indent == 0 && text.contains(':');
        if is_submission {
            field_indent = None;
        } else if indent > 0 && indent <= *field_indent.get_or_insert(indent) && !text.starts_with('-') {
            is_in_submitters = text.starts_with(SUBMITTERS);
        }
        if is_submission || (is_in_submitters && indent > 0) {
            outline.extend([&" ".repeat(indent), text, "\n"]);
        }
        if outline.len() as u64 > limits::FILE_BYTES {
            return Err(io::Error::other("it names too many submitters"));
        }
        bytes.clear();
    }
    Ok(outline)
}

/// Where the parser is in one mapping or sequence.
enum Level {
    Sequence,
    BeforeKey,
    After(String),
}

fn parse(outline: &str) -> Result<Submitters, saphyr_parser::ScanError> {
    let mut submitters = Submitters::new();
    let mut levels = Vec::new();
    let mut submitter = Submitter::default();
    for event in Parser::new_from_str(outline) {
        match event?.0 {
            Event::MappingStart(..) => levels.push(Level::BeforeKey),
            Event::SequenceStart(..) => levels.push(Level::Sequence),
            Event::Scalar(key, ..) if matches!(levels.last(), Some(Level::BeforeKey)) => {
                levels.pop();
                levels.push(Level::After(key.into_owned()));
            }
            Event::Scalar(value, _, _, tag) => {
                let is_text = tag.is_none_or(|tag| tag.suffix != "binary") && !matches!(&*value, "" | "~" | "null");
                if let (true, [_, _, Level::Sequence, Level::After(key)]) = (is_text, &levels[..]) {
                    submitter.set(key, &value);
                }
                end_value(&mut levels);
            }
            Event::MappingEnd | Event::SequenceEnd => {
                levels.pop();
                if let [Level::After(folder), Level::After(field), Level::Sequence] = &levels[..] {
                    let submitter = std::mem::take(&mut submitter);
                    if field == SUBMITTERS {
                        submitters.entry(folder.clone()).or_default().push(submitter);
                    }
                }
                end_value(&mut levels);
            }
            Event::Alias(_) => end_value(&mut levels),
            _ => {}
        }
    }
    Ok(submitters)
}

fn end_value(levels: &mut [Level]) {
    if let Some(level @ Level::After(_)) = levels.last_mut() {
        *level = Level::BeforeKey;
    }
}

impl Submitter {
    fn set(&mut self, key: &str, value: &str) {
        let field = match key {
            ":name" => &mut self.name,
            ":sid" => &mut self.id,
            ":email" => &mut self.email,
            _ => return,
        };
        *field = Some(value.to_owned());
    }
}
