//! The file formats, and telling them apart.

/// A format that can be read and written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// This project's text format.
    Fsm,
    /// A Racket FSM program.
    Racket,
    /// JFLAP's XML.
    Jflap,
    /// Mata's explicit NFA format.
    Mata,
    /// This project's JSON.
    Json,
}

impl Format {
    /// The usual file extension, without the dot.
    pub fn extension(self) -> &'static str {
        ["fsm", "rkt", "jff", "mata", "json"][self as usize]
    }

    /// The format that files with this extension usually have, in any case.
    pub fn from_extension(extension: &str) -> Option<Format> {
        Some(match extension.to_ascii_lowercase().as_str() {
            "fsm" => Format::Fsm,
            "rkt" | "scm" | "ss" => Format::Racket,
            "jff" | "jflap" => Format::Jflap,
            "mata" => Format::Mata,
            "json" => Format::Json,
            _ => return None,
        })
    }

    /// The format of a text, by its first line that is not a `#` comment; `None` if there is no such line.
    pub(crate) fn detect(text: &str) -> Option<Format> {
        let is_racket_mark = |line: &str| {
            let opening = line[..line.floor_char_boundary(7)].to_ascii_lowercase();
            ["#lang ", "#reader", "#|", "#;"]
                .iter()
                .any(|mark| opening.starts_with(mark))
        };
        let line = text
            .lines()
            .map(str::trim)
            .find(|line| is_racket_mark(line) || !(line.is_empty() || line.starts_with('#')))?;
        Some(match line.as_bytes()[0] {
            b'<' => Format::Jflap,
            b'{' => Format::Json,
            b'@' | b'%' => Format::Mata,
            b'(' | b'[' | b';' | b'#' => Format::Racket,
            _ if !crate::native::opens_machine(line) && text.contains("(define") => Format::Racket,
            _ => Format::Fsm,
        })
    }
}
