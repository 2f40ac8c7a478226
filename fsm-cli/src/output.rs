//! Where results go: standard output, or a file that is written whole or not at all.

use std::fs;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anstyle::{AnsiColor, Style};
use clap::ValueEnum;
use fsm_render::Scene;

use crate::failure::{Failure, Outcome};
use crate::input::{cause, is_standard};

/// Write to standard output. A reader that has seen enough and closed the pipe is no error.
pub fn print_by(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome<()> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("cannot write the output: {}", cause(&error))))
        }
        _ => Ok(()),
    }
}

pub fn print(text: &str) -> Outcome<()> {
    print_by(|out| out.write_all(text.as_bytes()))
}

/// A verdict or outcome in its colour, if standard output takes colour.
pub fn paint(word: &str) -> String {
    static IS_ON: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
        // Asking for a stream also switches escape codes on in a Windows console.
        anstream::stdout().current_choice() != anstream::ColorChoice::Never
    });
    let colour = match word {
        "accept" | "halt" | "equivalent" | "passed" => AnsiColor::Green,
        "reject" | "different" | "failed" => AnsiColor::Red,
        _ => AnsiColor::Yellow,
    };
    let style = if *IS_ON {
        colour.on_default().bold()
    } else {
        Style::new()
    };
    format!("{style}{word}{style:#}")
}

pub fn explanation(explanation: &fsm_cgraph::Explanation) -> String {
    let verdict = explanation.verdict.keyword();
    format!("{}{}\n", paint(verdict), &explanation.to_string()[verdict.len()..])
}

pub fn save(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome<()> {
    let attempt = || {
        // Through a link, the file behind it is replaced. A device or a pipe cannot be, and is written to.
        let (path, existing) = (
            fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()),
            fs::metadata(path).ok(),
        );
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            let mut out = BufWriter::new(fs::OpenOptions::new().write(true).open(&path)?);
            return write(&mut out).and_then(|()| out.flush());
        }
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let draft = tempfile::Builder::new()
            .prefix(".fsm-")
            .make_in(folder, |path| fs::File::create_new(path));
        let mut out = BufWriter::new(draft.map_err(|error| io::Error::from(error.kind()))?);
        write(&mut out)?;
        let draft = out.into_inner()?;
        existing.map_or(Ok(()), |metadata| {
            draft.as_file().set_permissions(metadata.permissions())
        })?;
        draft.persist(&path).map(drop).map_err(|error| error.error)
    };
    attempt().map_err(|error| {
        let cause = if error.kind() == io::ErrorKind::NotFound {
            "its folder does not exist".to_owned()
        } else {
            cause(&error)
        };
        Failure::new(format!("cannot write {}: {cause}", path.display()))
    })
}

/// A format, and the file to write it to or `None` for standard output.
pub struct Destination<F> {
    pub format: F,
    pub path: Option<PathBuf>,
}

impl<F: ValueEnum + Copy> Destination<F> {
    /// `--format` names the format; else the file's extension does; else it is `usual`.
    pub fn new(path: Option<PathBuf>, format: Option<F>, usual: F) -> Outcome<Self> {
        let path = path.filter(|path| !is_standard(path));
        let by_extension = |path: &PathBuf| {
            F::from_str(&path.extension().unwrap_or_default().to_string_lossy(), true).map_err(|_| {
                let names: Vec<String> = F::value_variants()
                    .iter()
                    .filter_map(|format| Some(format.to_possible_value()?.get_name().to_owned()))
                    .collect();
                let hint = format!(
                    "the formats are {}; use one as the extension, or with --format",
                    names.join(", ")
                );
                Failure::with_hint(
                    format!("the name {} does not say which format to write", path.display()),
                    hint,
                )
            })
        };
        Ok(Destination {
            format: format
                .map(Ok)
                .or_else(|| path.as_ref().map(by_extension))
                .unwrap_or(Ok(usual))?,
            path,
        })
    }

    /// Write the result. If that is to a file, print `report` and then say so.
    pub fn deliver(&self, report: &str, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome<()> {
        let Some(path) = &self.path else { return print_by(write) };
        print(report)?;
        save(path, write)?;
        print(&format!(
            "{}wrote {}\n",
            if report.is_empty() { "" } else { "\n" },
            path.display()
        ))
    }

    pub fn deliver_text(&self, report: &str, text: &str) -> Outcome<()> {
        self.deliver(report, |out| out.write_all(text.as_bytes()))
    }

    /// Text for people, which has colour only on its way to a terminal.
    pub fn deliver_report(&self, report: &str) -> Outcome<()> {
        match self.path {
            Some(_) => self.deliver_text("", &anstream::adapter::strip_str(report).to_string()),
            None => print(report),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Plain {
    #[value(alias = "txt")]
    Text,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Drawn {
    #[value(alias = "txt")]
    Text,
    Json,
    Svg,
    Png,
    Pdf,
    #[value(alias = "gv")]
    Dot,
    Tikz,
    Tex,
}

impl Drawn {
    pub fn picture(self) -> Option<fsm_render::Format> {
        use fsm_render::Format;
        [
            None,
            None,
            Some(Format::Svg),
            Some(Format::Png),
            Some(Format::Pdf),
            Some(Format::Dot),
            Some(Format::Tikz),
            Some(Format::Tex),
        ][self as usize]
    }
}

impl Destination<Drawn> {
    pub fn deliver_picture(
        &self,
        report: &str,
        scenes: &[Scene],
        format: fsm_render::Format,
        style: &fsm_render::Style,
    ) -> Outcome<()> {
        if matches!(self.format, Drawn::Png | Drawn::Pdf) && self.path.is_none() && io::stdout().is_terminal() {
            return Err(Failure::with_hint(
                "this format would garble the terminal",
                "write it to a file with -o",
            ));
        }
        let picture = fsm_render::render(scenes, format, style).map_err(|refusal| self.refuse(report, refusal))?;
        self.deliver(report, |out| out.write_all(&picture))
    }

    /// The report is worth having even where there is no picture.
    pub fn refuse(&self, report: &str, refusal: fsm_render::RenderError) -> Failure {
        print(if self.path.is_some() { report } else { "" })
            .err()
            .unwrap_or(refusal.into())
    }
}
