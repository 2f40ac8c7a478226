//! Reading Mata's explicit NFA format.

use std::borrow::Cow;

use fsm_core::{Builder, Kind, Place};
use rustc_hash::FxHashSet;

use crate::{Definition, Diagnostic, Error};
use fsm_core::diagnostic::{MOST_DIAGNOSTICS, Source};

/// Lines with their continuations, without comments and blank lines.
fn logical_lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    let lines = std::iter::from_fn(move || {
        let mut parts = rest.split_inclusive('\n');
        let mut part = parts.next()?;
        let mut length = part.len();
        while part.trim_end().ends_with('\\') && !rest.trim_start().starts_with('#') {
            part = parts.next().unwrap_or_default();
            length += part.len();
        }
        let line;
        (line, rest) = rest.split_at(length);
        Some(line.trim())
    });
    lines.filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Replace `tokens` with those of a logical line.
fn split<'s>(source: &Source, line: &'s str, tokens: &mut Vec<Cow<'s, str>>) -> Result<(), Diagnostic> {
    tokens.clear();
    let mut rest = line;
    while !rest.is_empty() {
        if let Some(inside) = rest.strip_prefix(['"', '“']) {
            let (mut token, mut characters) = (String::new(), inside.chars());
            let mut next = || {
                characters
                    .next()
                    .ok_or_else(|| source.about(rest, "this quote is never closed"))
            };
            loop {
                match next()? {
                    '"' | '”' => break,
                    '\\' => token.push(next()?),
                    other => token.push(other),
                }
            }
            tokens.push(token.into());
            rest = characters.as_str();
        } else {
            let token;
            (token, rest) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
            let ends_line = || {
                rest.trim_start_matches([' ', '\t'])
                    .bytes()
                    .next()
                    .is_none_or(|byte| byte == b'\n')
            };
            let token = token.strip_suffix('\\').filter(|_| ends_line()).unwrap_or(token);
            tokens.extend((!token.is_empty()).then_some(token.into()));
        }
        rest = rest.trim_start();
    }
    Ok(())
}

pub(crate) fn read(source: &Source) -> Result<Vec<Definition>, Error> {
    let lines: Vec<&str> = logical_lines(&source.text).collect();
    let sections: Vec<&[&str]> = lines.chunk_by(|_, next| !next.starts_with('@')).collect();
    let name = |number: usize| (sections.len() > 1).then(|| format!("M{}", number + 1));
    sections
        .iter()
        .enumerate()
        .map(|(number, lines)| section(source, lines, name(number)))
        .collect()
}

fn check_heading(source: &Source, line: &str) -> Result<(), Diagnostic> {
    let kind = line.split_whitespace().next().unwrap_or(line);
    match kind.to_ascii_lowercase().as_str() {
        "@nfa" | "@nfa-explicit" | "@dfa" | "@dfa-explicit" => Ok(()),
        _ if !kind.starts_with('@') => Err(source.about(line, "a Mata file opens with the line @NFA-explicit")),
        lower => {
            let why = if lower.ends_with("-bits") || lower.starts_with("@afa") {
                ", since its labels are formulas"
            } else {
                ""
            };
            Err(source
                .about(line, format!("Mata's {kind} is not supported{why}"))
                .hint("only @NFA-explicit is read"))
        }
    }
}

#[derive(Default)]
struct Keys<'s> {
    initial: Vec<Cow<'s, str>>,
    finals: Vec<Cow<'s, str>>,
    states: Option<Vec<Cow<'s, str>>>,
    alphabet: Option<Vec<Cow<'s, str>>>,
    epsilon: FxHashSet<Cow<'s, str>>,
}

impl<'s> Keys<'s> {
    fn read(source: &Source, lines: &[&'s str]) -> Result<Self, Diagnostic> {
        let (mut keys, mut tokens) = (Keys::default(), Vec::new());
        for line in lines.iter().filter(|line| line.starts_with('%')) {
            split(source, line, &mut tokens)?;
            let key = tokens.remove(0).to_ascii_lowercase();
            let is_bare = |token: &&Cow<'_, str>| matches!(token, Cow::Borrowed(_));
            if matches!(key.as_str(), "%initial" | "%final") {
                if tokens
                    .iter()
                    .filter(is_bare)
                    .any(|token| token.starts_with(['!', '&', '(', '\\']))
                {
                    return Err(source
                        .about(line, "a formula over states is not supported")
                        .hint("list the states"));
                }
                tokens.retain(|token| !(is_bare(&token) && token == "|"));
            }
            match key.as_str() {
                "%initial" => keys.initial.append(&mut tokens),
                "%final" => keys.finals.append(&mut tokens),
                "%epsilon" => keys.epsilon.extend(tokens.drain(..)),
                "%states-enum" | "%states" if !tokens.is_empty() => {
                    keys.states.get_or_insert_default().append(&mut tokens)
                }
                "%alphabet-enum" | "%alphabet" if !tokens.is_empty() => {
                    keys.alphabet.get_or_insert_default().append(&mut tokens)
                }
                _ if ["%alphabet", "%states", "%name"]
                    .iter()
                    .any(|harmless| key.starts_with(harmless)) => {}
                _ => {
                    let unknown = source.about(line, format!("{key} is not a key of Mata's explicit format"));
                    return Err(unknown.suggest(
                        &key,
                        ["%Initial", "%Final", "%Epsilon", "%Alphabet-auto", "%States-enum"],
                    ));
                }
            }
        }
        Ok(keys)
    }
}

fn section(source: &Source, lines: &[&str], name: Option<String>) -> Result<Definition, Error> {
    check_heading(source, lines[0])?;
    let keys = Keys::read(source, lines)?;
    let mut builder = Builder::new(Kind::Ndfa);
    if let Some(states) = &keys.states {
        builder.states(states);
    }
    if let Some(alphabet) = &keys.alphabet {
        builder.alphabet(alphabet.iter().filter(|symbol| !keys.epsilon.contains(*symbol)));
    }
    // Naming each as the start makes them known, so that a fresh start gets another name.
    for state in &keys.initial {
        builder.start(state);
    }
    let (mut offsets, mut errors, mut tokens) = (Vec::new(), Vec::new(), Vec::new());
    for (number, line) in lines.iter().enumerate().skip(1).filter(|line| !line.1.starts_with('%')) {
        crate::ahead::expect_ends(&builder, lines, number);
        split(source, line, &mut tokens)?;
        if let [from, read, to] = &tokens[..] {
            builder.rule(from, Some(&**read).filter(|read| !keys.epsilon.contains(*read)), to);
            offsets.push(source.offset(line));
        } else if errors.len() < MOST_DIAGNOSTICS {
            errors.push(
                source
                    .about(line, "a rule is a state, a symbol and a state")
                    .hint("write it like q0 a q1"),
            );
        }
    }
    Error::check(errors)?;
    builder.finals(&keys.finals);
    if keys.initial.len() != 1 {
        let start = builder.fresh_state_name("start");
        if keys.states.is_some() {
            builder.states([&start]);
        }
        for state in &keys.initial {
            builder.rule(&start, None, state);
        }
        builder.start(&start);
    }
    let offset_of = |place| {
        let key = if place == Place::Finals { "%final" } else { "%initial" };
        let line = lines.iter().find(|line| {
            line.get(..key.len())
                .is_some_and(|opening| opening.eq_ignore_ascii_case(key))
        });
        let rule = if let Place::Rule(number) = place {
            offsets.get(number).copied()
        } else {
            None
        };
        rule.unwrap_or_else(|| source.offset(line.unwrap_or(&lines[0])))
    };
    let machine = builder
        .build()
        .map_err(|invalid| source.problems(&invalid, offset_of))?;
    let mut definition = Definition::new(name.as_deref(), machine);
    if keys.initial.is_empty() {
        definition
            .warnings
            .push(source.about(lines[0], "the machine has no initial state, so it accepts nothing"));
    }
    Ok(definition)
}
