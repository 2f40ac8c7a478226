//! What the settings of a `.fsm` file mean for the machine.

use fsm_core::diagnostic::{Diagnostic, MOST_DIAGNOSTICS, Source};
use fsm_core::{Acceptance, Builder, Kind};

use super::settings::{Key, Setting, Settings};
use super::symbols::StackSymbols;
use super::tokens::Token;

/// Tell the builder everything but the rules, and return what is wrong.
pub(super) fn apply(source: &Source, kind: Kind, settings: &Settings<'_>, builder: &mut Builder) -> Vec<Diagnostic> {
    let mut ordered: Vec<&Setting<'_>> = settings.all.iter().filter(|setting| !setting.key.is_check()).collect();
    ordered.sort_by_key(|setting| setting.key);

    let mut errors = Vec::new();
    let mut previous_key = None;
    for setting in ordered {
        if setting.key.is_single() && previous_key == Some(setting.key) {
            errors.push(source.about(setting.line, "this is set twice"));
        } else if let Err(error) = apply_one(source, kind, setting, settings, builder) {
            errors.push(error);
        }
        if errors.len() == MOST_DIAGNOSTICS {
            break;
        }
        previous_key = Some(setting.key);
    }
    errors
}

fn apply_one(
    source: &Source,
    kind: Kind,
    setting: &Setting<'_>,
    settings: &Settings<'_>,
    builder: &mut Builder,
) -> Result<(), Diagnostic> {
    let value = Value {
        source,
        line: setting.line,
        tokens: setting.names(source)?,
    };
    match (setting.key, kind) {
        (Key::States, _) => builder.states(value.names()),
        (Key::Alphabet, _) => builder.alphabet(value.names()),
        (Key::Start, _) => return set_start(&value, builder),
        (Key::Final, Kind::Turing) => builder.accepting(value.names()),
        (Key::Final, _) | (Key::Halt, Kind::Turing) => builder.finals(value.names()),

        (Key::StackAlphabet, Kind::Pushdown) => builder.stack_alphabet(value.names()),
        (Key::Stack, Kind::Pushdown) => {
            builder.initial_stack(&StackSymbols::new(source, settings).split(&value.tokens))
        }
        (Key::AcceptBy, Kind::Pushdown) => builder.acceptance(value.acceptance()?),

        (Key::AcceptBy, Kind::Turing) => match value.keyword().as_str() {
            "final-state" => builder,
            "halting" => builder.accept_on_halting(),
            _ => return Err(value.takes("final-state or halting")),
        },
        (Key::Tape, Kind::Turing) => match value.keyword().as_str() {
            "one-way" => builder.left_end(),
            "two-way" => builder,
            _ => return Err(value.takes("one-way or two-way")),
        },
        (Key::Tapes, Kind::Turing) => builder.tapes(value.number()?),
        (Key::Blank, Kind::Turing) => builder.blank(value.only_name()?),
        (Key::Marker, Kind::Turing) => builder.left_marker(value.only_name()?, false),

        _ => {
            let message = format!("this line has no meaning for a {}", kind.description());
            return Err(source.about(setting.line, message));
        }
    };
    Ok(())
}

fn set_start(value: &Value<'_>, builder: &mut Builder) -> Result<(), Diagnostic> {
    // Taking the first of several spares the user a second error, that there is none.
    if let Some(first) = value.names().next() {
        builder.start(first);
    }
    value.only_name()?;
    Ok(())
}

/// The names after a setting's colon, to be taken as whatever its key needs.
struct Value<'s> {
    source: &'s Source,
    line: &'s str,
    tokens: Vec<Token<'s>>,
}

impl Value<'_> {
    fn names(&self) -> impl Iterator<Item = &str> {
        self.tokens.iter().map(|token| &*token.text)
    }

    fn only_name(&self) -> Result<&str, Diagnostic> {
        match &self.tokens[..] {
            [name] => Ok(&name.text),
            _ => Err(self.takes("exactly one name")),
        }
    }

    /// The names as one keyword, so that `Final State` is `final-state`.
    fn keyword(&self) -> String {
        self.names().collect::<Vec<_>>().join("-").to_ascii_lowercase()
    }

    fn number(&self) -> Result<usize, Diagnostic> {
        self.keyword().parse().map_err(|_| self.takes("a number"))
    }

    fn acceptance(&self) -> Result<Acceptance, Diagnostic> {
        Acceptance::from_keyword(&self.keyword()).ok_or_else(|| self.takes("both, final-state or empty-stack"))
    }

    /// The error that the value should have been something else.
    fn takes(&self, what: &str) -> Diagnostic {
        self.source.about(self.line, format!("this line takes {what}"))
    }
}
