//! The values of settings, in the dialect of their file.

use std::borrow::Cow;

use fsm_core::diagnostic::{Diagnostic, Source};

use super::keys::Key;
use super::plain;
use super::section::{Dialect, Section};
use super::settings::Setting;
use super::symbols::Declarations;
use super::textbook::{self, Context, Fault};

/// All that is needed to understand one line of a machine.
pub(super) struct Reading<'r> {
    pub source: &'r Source,
    pub section: &'r Section<'r>,
    pub declared: &'r Declarations,
    pub context: Context<'r>,
}

/// The symbols that a machine declares. A faulty line gives none, and is reported when it is applied.
pub(super) fn declarations(source: &Source, section: &Section<'_>) -> Declarations {
    if section.dialect == Dialect::Typed {
        return textbook::declarations(section);
    }
    let mut declared = Declarations::default();
    for key in Declarations::KEYS {
        let settings = section.settings.with_key(key);
        let names = settings.flat_map(|setting| setting.exact_names(source).unwrap_or_default());
        declared.add(key, names.map(|name| name.text.into_owned()).collect());
    }
    declared
}

impl<'r> Reading<'r> {
    pub fn new(source: &'r Source, section: &'r Section<'r>, declared: &'r Declarations) -> Self {
        Reading {
            source,
            section,
            declared,
            context: textbook::context(section, declared),
        }
    }

    /// The states or symbols that a setting names.
    pub fn names<'s>(&self, setting: &Setting<'s>) -> Result<Vec<Cow<'s, str>>, Diagnostic> {
        let is_plain = || setting.key.names_states() && plain::is_list(setting.value);
        if self.section.dialect == Dialect::Typed && !is_plain() {
            let names = textbook::names(setting, &self.context).map_err(|fault| self.diagnose(setting, fault))?;
            return Ok(names.into_iter().map(Cow::Owned).collect());
        }

        let tokens = setting.exact_names(self.source)?;
        if setting.key == Key::Stack {
            let symbols = self.declared.stack.split(&tokens);
            return Ok(symbols.into_iter().map(|symbol| symbol.to_owned().into()).collect());
        }
        Ok(tokens.into_iter().map(|token| token.text).collect())
    }

    /// A value as one keyword, so that `Final State` is `final-state`.
    pub fn keyword(&self, setting: &Setting<'_>) -> Result<String, Diagnostic> {
        let keyword = match self.section.dialect {
            Dialect::Exact => self.names(setting)?.join("-"),
            Dialect::Typed => textbook::keyword(setting),
        };
        Ok(keyword.to_ascii_lowercase())
    }

    pub fn diagnose(&self, setting: &Setting<'_>, fault: Fault) -> Diagnostic {
        match fault {
            Fault::Part(remark) => remark.diagnostic(self.source),
            _ => self
                .source
                .about(setting.line, "this line takes names, with commas between them"),
        }
    }
}
