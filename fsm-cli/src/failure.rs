//! Errors and warnings as they reach the terminal.

use std::fmt::Display;
use std::io::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use fsm_core::Word;
use fsm_formats::Diagnostic;

/// More warnings than these would push the result off the screen.
const WARNINGS_SHOWN: usize = 8;

pub enum Failure {
    Plain {
        message: String,
        hint: Option<String>,
    },
    InFile {
        path: String,
        error: fsm_formats::Error,
        hint: Option<&'static str>,
    },
}

pub type Outcome<T = crate::Status> = Result<T, Failure>;

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Failure::Plain {
            message: message.to_string(),
            hint: None,
        }
    }

    pub fn with_hint(message: impl Display, hint: impl Display) -> Self {
        Failure::Plain {
            message: message.to_string(),
            hint: Some(hint.to_string()),
        }
    }

    pub fn in_file(path: &str, error: fsm_formats::Error) -> Self {
        Failure::InFile {
            path: path.to_owned(),
            error,
            hint: None,
        }
    }

    /// The first fault in one line, without the file's name.
    pub fn reason(&self) -> String {
        match self {
            Failure::Plain { message, .. } => message.clone(),
            Failure::InFile { error, .. } => error.diagnostics()[0].to_string(),
        }
    }

    pub fn print(&self) {
        match self {
            Failure::Plain { message, hint } => emit(plain(Level::ERROR, message, hint.as_deref())),
            Failure::InFile { path, error, hint } => {
                error
                    .diagnostics()
                    .iter()
                    .for_each(|diagnostic| emit(located(Level::ERROR, path, diagnostic, *hint)));
            }
        }
    }
}

impl From<fsm_core::RunError> for Failure {
    fn from(error: fsm_core::RunError) -> Self {
        match error {
            fsm_core::RunError::TraceTooLong { .. } => {
                Failure::with_hint(error, "fsm why gives the graph of the computation")
            }
            _ => Failure::new(error),
        }
    }
}

impl From<fsm_render::RenderError> for Failure {
    fn from(error: fsm_render::RenderError) -> Self {
        match error {
            fsm_render::RenderError::TooLarge { .. } => {
                Failure::with_hint(error, "--format dot and --format json have no limit")
            }
            fsm_render::RenderError::Graphviz(_) if cfg!(feature = "builtin-layout") => {
                Failure::with_hint(error, "without --engine dot, no Graphviz is needed")
            }
            _ => Failure::new(error),
        }
    }
}

/// With standard error closed, there is nobody left to tell.
fn emit(text: String) {
    let _ = writeln!(anstream::stderr().lock(), "{text}");
}

fn plain(level: Level<'_>, message: &str, hint: Option<&str>) -> String {
    let line = |level: Level<'_>, text| {
        Renderer::styled().render(&[Group::with_title(level.primary_title(Word::visible(text)))])
    };
    line(level, message)
        + &hint
            .map(|hint| format!("\n{}", line(Level::HELP, hint)))
            .unwrap_or_default()
}

fn located(level: Level<'_>, path: &str, diagnostic: &Diagnostic, hint: Option<&str>) -> String {
    let hint = hint.or(diagnostic.hint.as_deref());
    let Some(location) = &diagnostic.location else {
        return plain(level, &format!("{path}: {}", diagnostic.message), hint);
    };
    let (path, line) = (Word::visible(path), location.line);
    let snippet = Snippet::source(&location.excerpt).path(&*path).line_start(line);
    let snippet = snippet.annotation(AnnotationKind::Primary.span(location.highlight.clone()));
    let group = level
        .primary_title(&diagnostic.message)
        .element(snippet)
        .elements(hint.map(|hint| Level::HELP.message(hint)));
    // The renderer counts the column in the excerpt, which may be only a part of a long line.
    let counted = location.excerpt[..location.highlight.start].chars().count() + 1;
    let [wrong, right] = [counted, location.column].map(|column| format!("{path}:{line}:{column}"));
    Renderer::styled().render(&[group]).replacen(&wrong, &right, 1) + "\n"
}

pub fn warn(message: &str) {
    emit(plain(Level::WARNING, message, None));
}

pub fn note(message: &str) {
    emit(plain(Level::NOTE, message, None));
}

pub fn warn_about(path: &str, warnings: &[Diagnostic]) {
    warnings
        .iter()
        .take(WARNINGS_SHOWN)
        .for_each(|warning| emit(located(Level::WARNING, path, warning, None)));
    if let Some(more @ 1..) = warnings.len().checked_sub(WARNINGS_SHOWN) {
        warn(&format!("{path}: {more} more warning(s)"));
    }
}
