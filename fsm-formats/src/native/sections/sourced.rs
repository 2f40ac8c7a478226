//! Sorting the lines of a grammar or an expression, most of which are kept as they are.

use fsm_core::Kind;
use fsm_core::diagnostic::Diagnostic;

use super::Sorter;
use crate::native::grammar::Equations;
use crate::native::headings::Heading;
use crate::native::keys::Key;
use crate::native::section::{Dialect, Notation, Section};
use crate::native::settings::Setting;
use crate::native::source_headings::SourceHeading;
use crate::native::source_lines;

impl<'s> Sorter<'s> {
    #[inline]
    pub(super) fn notation(&self) -> Notation {
        self.sections
            .last()
            .map_or(Notation::Automaton, |section| section.notation)
    }

    /// Take a line that follows the opening of a grammar or an expression.
    pub(super) fn add_to_source(&mut self, line: &'s str) -> Result<(), Diagnostic> {
        let Some(line) = self.remarks.uncommented(line) else {
            return Ok(());
        };
        if source_lines::setting(line).is_none() && self.continue_list(line) {
            return Ok(());
        }
        // The expression may be `fa` or `re`.
        let awaits_expression = self.notation() == Notation::Expression && self.current(line)?.body.is_empty();
        if let Some(setting) = source_lines::setting(line) {
            match setting.key {
                Key::Version => self.add_settings(setting)?,
                _ => self.current(line)?.settings.all.push(setting),
            }
        } else if let Some(heading) = source_lines::heading(line).filter(|_| !awaits_expression) {
            self.open(line, heading)?;
        } else if let Some(heading) = SourceHeading::parse(line).filter(|_| !awaits_expression) {
            self.open_source(line, heading)?;
        } else {
            let section = self.current(line)?;
            if section.heading.is_empty() {
                section.heading = line;
            }
            section.body.push(line);
        }
        Ok(())
    }

    /// The heading of a grammar or an expression, unless the line may belong to the automaton before it.
    pub(super) fn source_heading(&self, line: &'s str) -> Option<SourceHeading<'s>> {
        let is_in_automaton = self
            .sections
            .last()
            .is_some_and(|section| section.has_heading || section.settings.has(Key::Start));
        SourceHeading::parse(line).filter(|heading| !is_in_automaton || !heading.may_be_rule(line))
    }

    pub(super) fn open_source(&mut self, line: &'s str, heading: SourceHeading<'s>) -> Result<(), Diagnostic> {
        self.open(
            line,
            Heading {
                kind: Kind::Ndfa,
                name: heading.name,
            },
        )?;
        let section = self.current(line)?;
        section.notation = heading.notation;
        section.dialect = Dialect::Typed;
        for setting in std::mem::take(&mut section.settings.all) {
            match source_lines::setting(setting.line) {
                Some(shared) => section.settings.all.push(Setting {
                    key: shared.key,
                    ..setting
                }),
                None => section.body.push(setting.line),
            }
        }
        section
            .body
            .extend(Some(heading.expression).filter(|text| !text.is_empty()));
        Ok(())
    }
}

/// Give a grammar back the rules that were taken for settings, as `accept = "a" | "b" ;` is at first.
pub(super) fn reclaim_rules(section: &mut Section<'_>) {
    if section.notation != Notation::Grammar || section.settings.all.is_empty() {
        return;
    }
    let settings = &mut section.settings.all;
    let lines = settings.iter().map(|setting| setting.line);
    let equations = Equations::of(section.body.iter().copied().chain(lines));
    let rules = settings.extract_if(.., |setting| equations.is_rule(setting.line));
    section.body.extend(rules.map(|setting| setting.line));
    // All are slices of one text, so this is the order of the file.
    section.body.sort_by_key(|line| line.as_ptr());
}
