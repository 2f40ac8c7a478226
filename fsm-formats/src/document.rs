//! A file as its machines, tests and invariants, whatever its format.

use std::sync::Arc;

use fsm_core::language::Invariant;
use fsm_core::{Acceptance, Machine, Word};

use crate::definition::Room;
use crate::racket::{self, Program};
use crate::{
    Definition, Diagnostic, Error, Extras, Format, TestOptions, TestResult, decode, jflap, json, lint, mata, native,
};
use fsm_core::diagnostic::{MAX_BYTES, MOST_DIAGNOSTICS, Source};
use fsm_core::testing::{self, Claim};

/// How to read a file. Start from the default and change fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The encoding, if the file does not mark it: see [`decode`](crate::decode()).
    pub encoding: Option<String>,
    /// How pushdown automata accept, instead of what the file or its format says.
    pub acceptance: Option<Acceptance>,
}

enum Content {
    Data(Vec<Definition>),
    Program(Program),
}

/// A file that has been read. A Racket file's definitions are evaluated only when they are asked for.
pub struct Document {
    format: Format,
    warning: Option<Diagnostic>,
    content: Content,
}

/// Read a file of any [`Format`], with default options.
pub fn read(bytes: &[u8]) -> Result<Document, Error> {
    read_with(bytes, &ReadOptions::default())
}

/// Read a file of any [`Format`].
pub fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<Document, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Diagnostic::new(format!("the file is larger than the limit of {} MiB", MAX_BYTES >> 20)).into());
    }
    let unwrapped = racket::editor_program(bytes).transpose()?;
    let decoded = decode(unwrapped.as_deref().unwrap_or(bytes), options.encoding.as_deref())?;
    let source = Source::new(without_fence(decoded.text.into_owned()));
    if let Some(offset) = source.text.find("\u{1b}[") {
        return Err(source
            .at(offset, "the file holds a terminal's colour codes")
            .hint("save it again without colour")
            .into());
    }
    let empty = || {
        Diagnostic::new(if source.text.trim().is_empty() {
            "the file is empty"
        } else {
            "the file holds only comments"
        })
    };
    let format = if unwrapped.is_some() {
        Format::Racket
    } else {
        Format::detect(&source.text).ok_or_else(empty)?
    };
    let mut content = match format {
        Format::Racket => Content::Program(Program::read(source, options.acceptance)?),
        Format::Fsm => Content::Data(native::read(&source)?),
        Format::Mata => Content::Data(mata::read(&source)?),
        Format::Jflap => Content::Data(vec![jflap::read(&source)?]),
        Format::Json => Content::Data(vec![json::read(&source)?]),
    };
    if let (Content::Data(definitions), Some(acceptance)) = (&mut content, options.acceptance) {
        for definition in definitions {
            definition.machine = Arc::new(Machine::clone(&definition.machine).accepting_by(acceptance));
        }
    }
    Ok(Document {
        format,
        warning: decoded.warning,
        content,
    })
}

/// Text pasted with the lines of a Markdown code block around it, without those. Line numbers stay as they are.
fn without_fence(text: String) -> String {
    let inner = || {
        text.strip_prefix("```")?
            .trim_start_matches(|c| c != '\n')
            .trim_end()
            .strip_suffix("```")
    };
    inner().map(str::to_owned).unwrap_or(text)
}

impl Document {
    /// The format it was found to have.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What is doubtful about the file as a whole. Each [`Definition`] has warnings of its own.
    pub fn warnings(&self) -> &[Diagnostic] {
        self.warning.as_slice()
    }

    /// The names of its machines, in order.
    pub fn names(&self) -> Vec<String> {
        match &self.content {
            Content::Data(definitions) => definitions.iter().map(|definition| definition.name.clone()).collect(),
            Content::Program(program) => program.names(),
        }
    }

    /// The machine with this name or, without a name, the only one.
    pub fn machine(&self, name: Option<&str>) -> Result<Definition, Error> {
        let found = match (&self.content, name) {
            (Content::Data(all), Some(name)) => all.iter().find(|definition| definition.name == name).cloned().map(Ok),
            (Content::Program(program), Some(name)) => program.machine(name),
            (_, None) => match &self.names()[..] {
                [only] => return self.machine(Some(only)),
                _ => None,
            },
        };
        let mut definition = found.unwrap_or_else(|| Err(self.no_such_machine(name).into()))?;
        definition.warnings.truncate(MOST_DIAGNOSTICS);
        definition.warnings.extend(lint::warnings(&definition.machine));
        Ok(definition)
    }

    fn no_such_machine(&self, name: Option<&str>) -> Diagnostic {
        let names = self.names();
        match name {
            _ if names.is_empty() => Diagnostic::new("the file defines no machine")
                .hint("a machine is defined with make-dfa, make-ndfa, make-ndpda, make-tm or make-mttm"),
            Some(name) => Diagnostic::new(format!("the file has no machine {name}; it has {}", names.join(", ")))
                .suggest(name, names.iter().map(String::as_str)),
            None => Diagnostic::new(format!("the file has {} machines: {}", names.len(), names.join(", ")))
                .hint("pick one by its name"),
        }
    }

    /// The words that the file's tests give a machine, each with whether it should be accepted.
    pub fn examples(&self, definition: &Definition) -> Vec<(Word<'static>, bool)> {
        let checked = match &self.content {
            Content::Program(program) => program.checked_examples(definition),
            Content::Data(_) => Vec::new(),
        };
        let all = definition.examples.iter().cloned().chain(checked);
        all.filter(|example| example.head.unwrap_or(0) == 0)
            .map(|example| (example.word, example.accept))
            .collect()
    }

    /// The invariants that the file attaches to a machine. Each of `overrides` is a state and what replaces its
    /// invariant: the name of a predicate in a Racket file, and a regular expression in any other.
    pub fn invariants(&self, definition: &Definition, overrides: &[(String, String)]) -> Result<Vec<Invariant>, Error> {
        Ok(self
            .claims(definition, overrides)?
            .into_iter()
            .map(|claim| claim.invariant)
            .collect())
    }

    fn claims(&self, definition: &Definition, overrides: &[(String, String)]) -> Result<Vec<Claim>, Error> {
        let mut claims = match &self.content {
            Content::Program(program) => program.claims(definition),
            Content::Data(_) => definition.claims.clone(),
        };
        for (state, name) in overrides {
            let claim = match &self.content {
                Content::Program(program) => program.claim(definition, definition.state(state)?, name)?,
                Content::Data(_) => Claim {
                    invariant: definition.regular_invariant(state, name, &mut Room::new())?,
                    location: None,
                },
            };
            claims.retain(|known| known.invariant.state() != claim.invariant.state());
            claims.push(claim);
        }
        Ok(claims)
    }

    /// What [`write`](crate::write()) can carry over besides the machine.
    pub fn extras(&self, definition: &Definition) -> Extras {
        let regular = definition
            .claims
            .iter()
            .map(|claim| &claim.invariant)
            .filter(|invariant| invariant.is_language());
        let pair = |invariant: &Invariant| {
            (
                definition.machine.state_name(invariant.state()).to_owned(),
                invariant.name().to_owned(),
            )
        };
        Extras {
            name: Some(definition.name.clone()),
            examples: self.examples(definition),
            invariants: regular.map(pair).collect(),
        }
    }

    /// Run the file's tests and check its invariants. The results are in the order of the file.
    ///
    /// ```
    /// use fsm_formats::{Outcome, TestOptions};
    ///
    /// let document = fsm_formats::read(b"dfa\nstart: S\nfinal: S\nS a -> S\naccept: aa, ab")?;
    /// let outcomes: Vec<_> = document.test(&TestOptions::default())?.iter().map(|result| result.outcome).collect();
    /// assert_eq!(outcomes, [Outcome::Passed, Outcome::Failed]);
    /// # Ok::<(), fsm_formats::Error>(())
    /// ```
    pub fn test(&self, options: &TestOptions) -> Result<Vec<TestResult>, Error> {
        let chosen = options
            .machine
            .as_deref()
            .map(|name| self.machine(Some(name)))
            .transpose()?;
        let (mut results, definitions) = match &self.content {
            Content::Program(program) => program.test(chosen, &options.run),
            Content::Data(all) => (Vec::new(), chosen.map_or_else(|| all.clone(), |only| vec![only])),
        };
        let has_state = |definition: &Definition, state: &str| definition.machine.state(state).is_some();
        for (state, _) in &options.invariants {
            if !definitions.iter().any(|definition| has_state(definition, state)) {
                return Err(Diagnostic::new(format!(
                    "an invariant is given for {state}, but no machine here has that state"
                ))
                .into());
            }
        }
        let mut budget = testing::Budget::new(&options.run);
        for definition in &definitions {
            results.extend(
                definition
                    .examples
                    .iter()
                    .map(|example| example.test(&definition.machine, &options.run, &mut budget)),
            );
            let overrides: Vec<_> = options
                .invariants
                .iter()
                .filter(|pair| has_state(definition, &pair.0))
                .cloned()
                .collect();
            let claims = self.claims(definition, &overrides)?;
            results.extend(claims.iter().map(|claim| {
                testing::check_invariant(
                    &definition.machine,
                    &definition.name,
                    claim,
                    &options.limits,
                    &mut budget,
                )
            }));
        }
        results.sort_by_key(|result| result.location.as_ref().map_or(usize::MAX, |location| location.line));
        Ok(results)
    }
}

impl std::fmt::Debug for Document {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Document")
            .field("format", &self.format)
            .finish_non_exhaustive()
    }
}
