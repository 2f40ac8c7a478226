//! Reading `.fsm` files. `docs/formats.md` specifies them.

mod rules;
mod settings;
pub(crate) mod tokens;

use fsm_core::{Builder, Completion, Kind, Place};
use rules::Rules;
use rustc_hash::FxHashSet;
use settings::{Key, Setting, Settings};

use crate::definition::Room;
use crate::{Definition, Diagnostic, Error};
use fsm_core::diagnostic::is_space;
use fsm_core::diagnostic::{MOST_DIAGNOSTICS, Source};
use fsm_core::testing::Example;

/// The version of the format that is written, and the newest that is read.
pub(crate) const VERSION: u32 = 1;
const MOST_MACHINES: usize = 10_000;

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

/// The lines of one machine.
struct Section<'s> {
    kind: Kind,
    heading: &'s str,
    settings: Settings<'s>,
    rules: Vec<&'s str>,
}

fn kind_of(line: &str) -> Option<Kind> {
    line.starts_with(|c: char| "dnpt".contains(c.to_ascii_lowercase()))
        .then_some(())?;
    let keyword = line.split(|c| is_space(c) || c == '#').next()?;
    let (_, kind) = KINDS.iter().find(|known| known.0.eq_ignore_ascii_case(keyword))?;
    // A state may be called `tm`, but a comment may hold an arrow.
    let before_comment = if line.contains('"') {
        line
    } else {
        line.split('#').next()?
    };
    (!tokens::has_arrow(before_comment)).then_some(*kind)
}

pub(crate) fn opens_machine(line: &str) -> bool {
    kind_of(line).is_some() || Setting::find(line).is_some()
}

pub(crate) fn read(source: &Source) -> Result<Vec<Definition>, Error> {
    let mut sections: Vec<Section<'_>> = Vec::new();
    let lines = source.text.lines().map(|line| line.trim_matches(is_space));
    for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match (Setting::find(line), kind_of(line), sections.last_mut()) {
            (Some(setting), ..) if setting.key == Key::Version => check_version(source, &setting)?,
            (Some(setting), _, Some(section)) => section.settings.0.push(setting),
            (None, Some(kind), _) => sections.push(Section {
                kind,
                heading: line,
                settings: Settings::default(),
                rules: Vec::new(),
            }),
            (None, None, Some(section)) => section.rules.push(line),
            (setting, _, None) => return Err(missing_kind(source, line, setting.is_some()).into()),
        }
        if sections.len() > MOST_MACHINES {
            return Err(source
                .about(line, format!("a file may hold at most {MOST_MACHINES} machines"))
                .into());
        }
    }
    if sections.is_empty() {
        return Err(missing_kind(source, source.text.trim_start(), true).into());
    }
    let (mut definitions, mut errors, mut names) = (Vec::new(), Vec::new(), FxHashSet::default());
    let mut room = Room::new();
    for (number, section) in sections.iter().enumerate() {
        if errors.len() >= MOST_DIAGNOSTICS || room.take(0).is_err() {
            break;
        }
        match section.read(
            source,
            (sections.len() > 1).then(|| format!("M{}", number + 1)),
            &mut room,
        ) {
            Ok(definition) if names.insert(definition.name.clone()) => definitions.push(definition),
            Ok(definition) => errors.push(source.about(
                section.heading,
                format!("there is already a machine {}", definition.name),
            )),
            Err(error) => errors.extend_from_slice(error.diagnostics()),
        }
    }
    Error::check(errors).map(|()| definitions)
}

fn missing_kind(source: &Source, line: &str, is_setting: bool) -> Diagnostic {
    let error = if is_setting || tokens::has_arrow(line) {
        source.about(line, "the kind of machine must come first")
    } else {
        source.about(line, "this is not a .fsm, Racket FSM, JFLAP, Mata or JSON file")
    };
    error.hint("a .fsm file opens with a line that says dfa, ndfa, pda or tm")
}

fn check_version(source: &Source, setting: &Setting<'_>) -> Result<(), Diagnostic> {
    match setting.plain().parse::<u32>() {
        Ok(1..=VERSION) => Ok(()),
        _ => Err(source
            .about(
                setting.line,
                format!("this release reads version {VERSION} of the format"),
            )
            .hint("update fsm")),
    }
}

impl Section<'_> {
    fn read(&self, source: &Source, default_name: Option<String>, room: &mut Room) -> Result<Definition, Error> {
        let mut builder = Builder::new(self.kind);
        builder.completion(Completion::IfNeeded);
        let mut errors = self.settings.apply(source, self.kind, &mut builder);
        let mut rules = Rules::new(source, self.kind, &self.settings, builder);
        for (number, line) in self.rules.iter().enumerate() {
            crate::ahead::expect_ends(&rules.builder, &self.rules, number);
            errors.extend(rules.add(line).err());
            if errors.len() >= MOST_DIAGNOSTICS {
                break;
            }
        }
        let offset_of = |place| {
            let line = |key| {
                self.settings
                    .of(key)
                    .next()
                    .map_or(self.heading, |setting| setting.value)
            };
            match place {
                Place::Rule(number) => rules.offsets[number],
                Place::Start => source.offset(line(Key::Start)),
                Place::Finals => source.offset(line(Key::Final)),
                _ => source.offset(self.heading),
            }
        };
        let built = rules
            .builder
            .build()
            .map_err(|invalid| source.problems(&invalid, offset_of));
        errors.extend(built.as_ref().err().into_iter().flat_map(Error::diagnostics).cloned());
        let size = built
            .as_ref()
            .map_or(rules.offsets.len(), |machine| machine.rules().len());
        errors.extend(
            room.take(size)
                .map_err(|error| source.about(self.heading, error.message))
                .err(),
        );
        let mut heading = Vec::new();
        errors.extend(tokens::split(source, self.heading, &mut heading).err());
        Error::check(errors)?;

        let name = heading[1..]
            .iter()
            .map(|token| &*token.text)
            .collect::<Vec<_>>()
            .join(" ");
        let mut definition = Definition::new(
            Some(name).filter(|name| !name.is_empty()).or(default_name).as_deref(),
            built?,
        );
        if self.settings.of(Key::Alphabet).next().is_none() {
            definition.warnings = rules::doubtful_symbols(source, &definition.machine, &self.rules);
        }
        let faults = self
            .settings
            .0
            .iter()
            .filter_map(|setting| attach(source, setting, &mut definition, room).err());
        Error::check(faults.take(MOST_DIAGNOSTICS).collect()).map(|()| definition)
    }
}

/// Add the tests or the invariant that a line states, if any.
fn attach(
    source: &Source,
    setting: &Setting<'_>,
    definition: &mut Definition,
    room: &mut Room,
) -> Result<(), Diagnostic> {
    match setting.key {
        Key::Accept | Key::Reject => {
            let tokens = setting.tokens(source)?;
            for item in tokens.split(tokens::Token::is_comma).filter(|item| !item.is_empty()) {
                let text = item.iter().map(|token| &*token.text).collect::<Vec<_>>().join(" ");
                let is_empty = item.len() == 1 && item[0].means_empty() && definition.machine.symbol(&text).is_none();
                let word = definition.machine.word(&text);
                let is_spelled = definition.machine.foreign_symbols(&word).next().is_none();
                let word = if is_empty && !is_spelled {
                    definition.machine.word("")
                } else {
                    word
                }
                .into_owned();
                let location = Some(source.locate(item[0].at));
                definition.examples.push(Example {
                    word,
                    head: None,
                    accept: setting.key == Key::Accept,
                    location,
                });
            }
        }
        Key::Invariant => {
            let mut state = Vec::new();
            tokens::split(source, setting.subject, &mut state)?;
            let [state] = &state[..] else {
                return Err(source
                    .about(setting.line, "an invariant is about one state")
                    .hint("write it like invariant S: (ab)*"));
            };
            definition.claim(
                &state.text,
                setting.plain(),
                source.locate(source.offset(setting.line)),
                room,
            )?;
        }
        _ => {}
    }
    Ok(())
}
