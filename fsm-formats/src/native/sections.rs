//! Sorting the lines of a `.fsm` file into machines, and each machine's into settings and rules.

mod sourced;

use fsm_core::Kind;
use fsm_core::diagnostic::{Diagnostic, Source, is_space};

use super::headings::Heading;
use super::keys::Key;
use super::remarks::Remarks;
use super::section::{Dialect, Notation, Section};
use super::settings::{DrawingLine, Setting};
use super::source_headings::SourceHeading;
use super::textbook::{self, FormalDefinition};
use super::{headless, plain, tokens, versions};

/// Each machine takes memory of its own, however short its text is.
const MOST_MACHINES: usize = 10_000;
/// Each that is split off has the rest of its line searched.
const MOST_SETTINGS_A_LINE: usize = 16;
const HEADING_HINT: &str = "a .fsm file opens with a line that says dfa, ndfa, pda, tm, grammar or regex";

enum Line<'s> {
    Heading(Heading<'s>),
    Setting(Setting<'s>),
    Definition(FormalDefinition<'s>),
    Drawing(DrawingLine<'s>),
    PlainRule,
    Other,
}

impl<'s> Line<'s> {
    fn exact(line: &'s str) -> Self {
        match Setting::parse_exact(line) {
            Some(setting) => Line::Setting(setting),
            None => Heading::parse_exact(line).map_or(Line::Other, Line::Heading),
        }
    }

    fn typed(line: &'s str) -> Self {
        if let Some(drawing) = textbook::drawing_line(line) {
            return Line::Drawing(drawing);
        }
        if let Some(setting) = Setting::parse_typed(line) {
            return match setting.key {
                Key::Kind => Heading::parse_typed(setting.value).map_or(Line::Other, Line::Heading),
                _ => Line::Setting(setting),
            };
        }
        match FormalDefinition::parse(line) {
            Some(definition) => Line::Definition(definition),
            None => Heading::parse_typed(line).map_or(Line::Other, Line::Heading),
        }
    }
}

/// Whether a file that opens with this line is meant as a `.fsm` file.
pub(crate) fn opens_machine(line: &str) -> bool {
    !matches!(Line::exact(line), Line::Other) || SourceHeading::parse(line).is_some()
}

/// Whether a text opens as a `.fsm` file after its comments, which may be in the style of another format.
pub(crate) fn opens_after_comments(text: &str) -> bool {
    let mut remarks = Remarks::default();
    let first = text
        .lines()
        .find_map(|line| remarks.statement(line.trim_matches(is_space)));
    let is_known = |line: &str| !matches!(Line::typed(line), Line::Other) || SourceHeading::parse(line).is_some();
    let is_opening = |line: &str| line.starts_with(char::is_alphabetic) && is_known(line);
    first.is_some_and(is_opening) && !text.contains("(define")
}

/// The lines of a file, sorted.
pub(super) struct Sorted<'s> {
    /// There is at least one.
    pub sections: Vec<Section<'s>>,
    pub dialect: Dialect,
    /// The lines that say the version.
    pub versions: Vec<Setting<'s>>,
    /// Present if nothing shows the kind of the only machine, which is then taken for an NDFA.
    pub kind_fault: Option<Diagnostic>,
}

/// Sort a text that may be unfinished. `opening` is what the lines before the first heading are taken for.
pub(super) fn sort(source: &Source, opening: Notation) -> Result<Sorted<'_>, Diagnostic> {
    let mut sorter = Sorter {
        source,
        dialect: versions::dialect_of(&source.text),
        remarks: Remarks::default(),
        sections: Vec::new(),
        definitions: Vec::new(),
        versions: Vec::new(),
    };
    if opening != Notation::Automaton {
        sorter.sections.push(Section::of_source(opening, &source.text[..0]));
    }
    for line in source.text.lines().map(|line| line.trim_matches(is_space)) {
        if sorter.notation() != Notation::Automaton {
            sorter.add_to_source(line)?;
        } else if let Some((line, class)) = sorter.classify(line) {
            sorter.add(line, class)?;
        }
    }
    sorter.finish()
}

struct Sorter<'s> {
    source: &'s Source,
    dialect: Dialect,
    remarks: Remarks<'s>,
    sections: Vec<Section<'s>>,
    /// Each with the number of its section.
    definitions: Vec<(usize, FormalDefinition<'s>)>,
    versions: Vec<Setting<'s>>,
}

impl<'s> Sorter<'s> {
    /// What a line states, if anything.
    #[inline]
    fn classify(&mut self, line: &'s str) -> Option<(&'s str, Line<'s>)> {
        if self.remarks.unclosed().is_none() && plain::is_rule(line) {
            return Some((line, Line::PlainRule));
        }
        match self.dialect {
            Dialect::Exact if line.is_empty() || line.starts_with('#') => None,
            Dialect::Exact => Some((line, Line::exact(line))),
            Dialect::Typed => self.remarks.statement(line).map(|line| (line, Line::typed(line))),
        }
    }

    #[inline]
    fn add(&mut self, line: &'s str, class: Line<'s>) -> Result<(), Diagnostic> {
        match class {
            Line::Heading(heading) => self.open(line, heading)?,
            Line::Setting(setting) => self.add_settings(setting)?,
            Line::Drawing(drawing) => self.current(line)?.drawing.push(drawing),
            Line::Definition(definition) => {
                if let Some(heading) = Heading::parse_typed(definition.name) {
                    self.open(line, heading)?;
                }
                self.current(line)?.tuples.push(line);
                self.definitions.push((self.sections.len() - 1, definition));
            }
            Line::Other if self.continue_list(line) => {}
            Line::Other if let Some(heading) = self.source_heading(line) => self.open_source(line, heading)?,
            Line::Other if self.sections.is_empty() && !tokens::has_arrow(line) && !line.starts_with("δ(") => {
                return Err(unknown_format(self.source, line));
            }
            Line::PlainRule | Line::Other => {
                let section = self.current(line)?;
                section.rules.push(line);
                section.is_plain.push(matches!(class, Line::PlainRule));
            }
        }
        Ok(())
    }

    /// Add a line to the setting just before it, if that ends in a comma and this has only more items.
    fn continue_list(&mut self, line: &'s str) -> bool {
        let last = self
            .sections
            .last_mut()
            .and_then(|section| section.settings.all.last_mut());
        let Some(setting) = last.filter(|setting| self.dialect == Dialect::Typed && setting.is_unfinished()) else {
            return false;
        };
        let text = &self.source.text;
        let start = self.source.offset(setting.value);
        let line_start = self.source.offset(line);
        let gap = text.get(start + setting.value.len()..line_start);
        let goes_on = gap.is_some_and(|gap| gap.chars().all(char::is_whitespace)) && has_only_items(line);
        if goes_on {
            setting.value = &text[start..line_start + line.len()];
        }
        goes_on
    }

    fn open(&mut self, line: &'s str, heading: Heading<'s>) -> Result<(), Diagnostic> {
        if self.sections.len() == MOST_MACHINES {
            let message = format!("a file may hold at most {MOST_MACHINES} machines");
            return Err(self.source.about(line, message));
        }
        let mut section = Section::new(self.dialect, heading.kind, line);
        section.has_heading = true;
        section.name = heading.name;
        if let Some(earlier) = self
            .sections
            .pop_if(|earlier| !earlier.has_heading && earlier.notation == Notation::Automaton)
        {
            if !earlier.rules.is_empty() {
                return Err(missing_heading(self.source, earlier.heading));
            }
            section.settings = earlier.settings;
            section.tuples = earlier.tuples;
            section.drawing = earlier.drawing;
        }
        self.sections.push(section);
        Ok(())
    }

    fn add_settings(&mut self, first: Setting<'s>) -> Result<(), Diagnostic> {
        let mut next = Some(first);
        for count in 1..=MOST_SETTINGS_A_LINE {
            let Some(mut setting) = next.take() else { break };
            if self.dialect == Dialect::Typed && count < MOST_SETTINGS_A_LINE {
                next = setting.split_off();
            }
            match setting.key {
                Key::Version => {
                    versions::check(self.source, &setting, self.dialect)?;
                    self.versions.push(setting);
                }
                Key::Rules => {
                    let rules = Remarks::default().statement(setting.value);
                    // `δ: Q × Σ → Q` only says what a rule is.
                    if let Some(rules) = rules.filter(|rules| !textbook::is_signature(rules)) {
                        self.current(rules)?;
                        self.add(rules, Line::Other)?;
                    }
                }
                _ => self.current(setting.line)?.settings.all.push(setting),
            }
        }
        Ok(())
    }

    /// The section that a line belongs to.
    #[inline]
    fn current(&mut self, line: &'s str) -> Result<&mut Section<'s>, Diagnostic> {
        if self.sections.is_empty() && self.dialect == Dialect::Typed {
            self.sections.push(Section::new(self.dialect, Kind::Ndfa, line));
        }
        self.sections
            .last_mut()
            .ok_or_else(|| missing_heading(self.source, line))
    }

    fn finish(mut self) -> Result<Sorted<'s>, Diagnostic> {
        let source = self.source;
        if let Some(line) = self.remarks.unclosed() {
            return Err(source.about(line, "this comment is never closed"));
        }
        let kind_fault = self.settle_kind();
        for (number, definition) in &self.definitions {
            let completed = definition.complete(source, &mut self.sections[*number]);
            completed.map_err(|fault| kind_fault.clone().unwrap_or(fault))?;
        }
        self.sections.iter_mut().for_each(sourced::reclaim_rules);
        self.sections.iter_mut().for_each(settle_alphabets);
        Ok(Sorted {
            sections: self.sections,
            dialect: self.dialect,
            versions: self.versions,
            kind_fault,
        })
    }

    /// Tell the kind of a machine without a heading. It is a fault if that is a guess.
    fn settle_kind(&mut self) -> Option<Diagnostic> {
        let source = self.source;
        let Some(first) = self.sections.first_mut() else {
            let end = &source.text[source.text.len()..];
            self.sections.push(Section::new(self.dialect, Kind::Ndfa, end));
            return Some(missing_heading(source, source.text.trim_start()));
        };
        if first.has_heading || first.notation != Notation::Automaton {
            return None;
        }
        let has_start = first.settings.has(Key::Start) || !self.definitions.is_empty();
        let kind = textbook::evident_kind(first);
        first.kind = kind.unwrap_or(Kind::Ndfa);
        (kind.is_none() || !has_start).then(|| missing_heading(source, first.heading))
    }
}

/// Whether a line has single words with commas between them, and no sign of a rule.
fn has_only_items(line: &str) -> bool {
    let before_comment = [" #", " //", " %"]
        .iter()
        .fold(line, |text, mark| text.split(mark).next().unwrap_or(text));
    let mut items = before_comment.trim_end_matches('}').split(',');
    items.all(|item| !item.trim().contains(is_space))
        && !tokens::has_arrow(before_comment)
        && !before_comment.contains(['=', ':', '('])
}

/// Leave [`Key::Alphabet`] for all the symbols that rules may read, and [`Key::InputAlphabet`] to Turing machines.
fn settle_alphabets(section: &mut Section<'_>) {
    let settings = &mut section.settings;
    if section.kind != Kind::Turing {
        settings.rename(Key::Gamma, Key::StackAlphabet);
        settings.rename(Key::InputAlphabet, Key::Alphabet);
        return;
    }
    settings.rename(Key::Gamma, Key::TapeAlphabet);
    if settings.has(Key::TapeAlphabet) {
        settings.rename(Key::Alphabet, Key::InputAlphabet);
        settings.rename(Key::TapeAlphabet, Key::Alphabet);
    }
}

fn missing_heading(source: &Source, line: &str) -> Diagnostic {
    let error = source.about(line, "the kind of machine must come first");
    error.hint(HEADING_HINT)
}

/// Text that no other format claims ends up here.
fn unknown_format(source: &Source, line: &str) -> Diagnostic {
    let from_line = &source.text[source.offset(line)..];
    if let Some(count) = headless::lines_before_grammar(from_line) {
        let start = source.locate(source.offset(line)).line + count;
        let message = format!("this line is no part of the grammar that starts in line {start}");
        return source
            .about(line, message)
            .hint("put # before each line that is no rule or setting, or remove it");
    }
    let error = source.about(
        line,
        "this is not a .fsm, Racket FSM, JFLAP, Mata or JSON file, nor a grammar, a table or a DOT graph",
    );
    error.hint(HEADING_HINT)
}
