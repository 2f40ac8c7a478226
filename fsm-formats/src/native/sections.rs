//! Sorting the lines of a `.fsm` file into machines, and each machine's into settings and rules.

use fsm_core::Kind;
use fsm_core::diagnostic::{Diagnostic, Source, is_space};

use super::settings::{Key, Setting, Settings};
use super::tokens;

/// The version of the format that is written, and the newest that is read.
pub(crate) const VERSION: u32 = 1;
/// Each machine takes memory of its own, however short its text is.
const MOST_MACHINES: usize = 10_000;
const HEADING_HINT: &str = "a .fsm file opens with a line that says dfa, ndfa, pda or tm";

/// The words that open a machine, in any case.
const KINDS: [(&str, Kind); 9] = [
    ("dfa", Kind::Dfa),
    ("ndfa", Kind::Ndfa),
    ("nfa", Kind::Ndfa),
    ("pda", Kind::Pushdown),
    ("ndpda", Kind::Pushdown),
    ("npda", Kind::Pushdown),
    ("pushdown", Kind::Pushdown),
    ("tm", Kind::Turing),
    ("turing", Kind::Turing),
];
/// The first letters of [`KINDS`], by which most rules are passed over at once.
const KIND_INITIALS: &str = "dnpt";

/// The lines of one machine.
pub(super) struct Section<'s> {
    pub kind: Kind,
    /// The line with the kind and perhaps a name.
    pub heading: &'s str,
    pub settings: Settings<'s>,
    /// Every other line.
    pub rules: Vec<&'s str>,
}

enum Line<'s> {
    Heading(Kind),
    Setting(Setting<'s>),
    Other,
}

impl<'s> Line<'s> {
    fn classify(line: &'s str) -> Self {
        match Setting::parse(line) {
            Some(setting) => Line::Setting(setting),
            None => heading_kind(line).map_or(Line::Other, Line::Heading),
        }
    }
}

/// Whether a file that opens with this line is meant as a `.fsm` file.
pub(crate) fn opens_machine(line: &str) -> bool {
    !matches!(Line::classify(line), Line::Other)
}

/// The file's machines; there is at least one.
pub(super) fn split(source: &Source) -> Result<Vec<Section<'_>>, Diagnostic> {
    let mut sections: Vec<Section<'_>> = Vec::new();
    for line in source.text.lines() {
        let line = line.trim_matches(is_space);
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        match (Line::classify(line), sections.last_mut()) {
            (Line::Setting(setting), _) if setting.key == Key::Version => check_version(source, &setting)?,
            (Line::Setting(setting), Some(section)) => section.settings.all.push(setting),
            (Line::Other, Some(section)) => section.rules.push(line),
            (Line::Other, None) if !tokens::has_arrow(line) => return Err(unknown_format(source, line)),
            (Line::Setting(_) | Line::Other, None) => return Err(missing_heading(source, line)),
            (Line::Heading(kind), _) => sections.push(Section {
                kind,
                heading: line,
                settings: Settings::default(),
                rules: Vec::new(),
            }),
        }
        if sections.len() > MOST_MACHINES {
            return Err(source.about(line, format!("a file may hold at most {MOST_MACHINES} machines")));
        }
    }
    if sections.is_empty() {
        return Err(missing_heading(source, source.text.trim_start()));
    }
    Ok(sections)
}

/// The kind of machine that a line opens, if it does.
fn heading_kind(line: &str) -> Option<Kind> {
    if !line.starts_with(|c: char| KIND_INITIALS.contains(c.to_ascii_lowercase())) {
        return None;
    }
    let first_word = line.split(|c| is_space(c) || c == '#').next()?;
    let (_, kind) = KINDS
        .iter()
        .find(|(keyword, _)| keyword.eq_ignore_ascii_case(first_word))?;

    // A state may be called `tm`, but a comment may hold an arrow.
    let before_comment = if line.contains('"') {
        line
    } else {
        line.split('#').next()?
    };
    if tokens::has_arrow(before_comment) {
        None
    } else {
        Some(*kind)
    }
}

fn check_version(source: &Source, setting: &Setting<'_>) -> Result<(), Diagnostic> {
    if let Ok(1..=VERSION) = setting.plain().parse() {
        return Ok(());
    }
    let message = format!("this release reads version {VERSION} of the format");
    Err(source.about(setting.line, message).hint("update fsm"))
}

fn missing_heading(source: &Source, line: &str) -> Diagnostic {
    let error = source.about(line, "the kind of machine must come first");
    error.hint(HEADING_HINT)
}

/// Text that no other format claims ends up here.
fn unknown_format(source: &Source, line: &str) -> Diagnostic {
    let error = source.about(line, "this is not a .fsm, Racket FSM, JFLAP, Mata or JSON file");
    error.hint(HEADING_HINT)
}

#[cfg(test)]
mod tests {
    use super::{KINDS, heading_kind};

    #[test]
    fn every_keyword_gets_past_the_check_of_its_first_letter() {
        for (keyword, kind) in KINDS {
            assert_eq!(heading_kind(keyword), Some(kind));
        }
    }
}
