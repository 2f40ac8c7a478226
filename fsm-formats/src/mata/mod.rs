//! Reading Mata's explicit NFA format. A file may have millions of rules, so a rule of bare tokens allocates nothing.

mod keys;
mod tokens;

use fsm_core::diagnostic::{Diagnostic, Error, MOST_DIAGNOSTICS, Source};
use fsm_core::{Builder, Kind, Place};

use self::keys::{Keys, is_key_line};
use crate::definition::{Definition, default_name};
use crate::prefetch;

pub(crate) fn read(source: &Source) -> Result<Vec<Definition>, Error> {
    let lines = tokens::logical_lines(&source.text);
    let sections: Vec<&[&str]> = lines.chunk_by(|_, next| !next.starts_with('@')).collect();

    let mut definitions = Vec::new();
    for (index, lines) in sections.iter().enumerate() {
        definitions.push(read_machine(source, lines, &default_name(index, sections.len()))?);
    }
    Ok(definitions)
}

/// Read one machine from its lines, of which the first is its heading.
fn read_machine(source: &Source, lines: &[&str], name: &str) -> Result<Definition, Error> {
    let heading = lines[0];
    check_heading(source, heading)?;
    let keys = Keys::read(source, lines)?;

    let mut builder = builder_for(&keys);
    let rule_offsets = add_rules(source, lines, &keys, &mut builder)?;
    builder.finals(&keys.finals);
    if keys.initial.len() != 1 {
        add_single_start(&keys, &mut builder);
    }
    let machine = builder
        .build()
        .map_err(|invalid| source.problems(&invalid, |place| offset_of(place, source, lines, &rule_offsets)))?;

    let mut definition = Definition::new(Some(name), machine);
    if keys.initial.is_empty() {
        let warning = source.about(heading, "the machine has no initial state, so it accepts nothing");
        definition.warnings.push(warning);
    }
    Ok(definition)
}

fn check_heading(source: &Source, line: &str) -> Result<(), Diagnostic> {
    let kind = line.split_whitespace().next().unwrap_or(line);
    if !kind.starts_with('@') {
        return Err(source.about(line, "a Mata file opens with the line @NFA-explicit"));
    }
    let reason = match kind.to_ascii_lowercase().as_str() {
        "@nfa" | "@nfa-explicit" | "@dfa" | "@dfa-explicit" => return Ok(()),
        other if other.ends_with("-bits") || other.starts_with("@afa") => ", since its labels are formulas",
        _ => "",
    };
    let error = source.about(line, format!("Mata's {kind} is not supported{reason}"));
    Err(error.hint("only @NFA-explicit is read"))
}

/// A builder that knows what the keys declare.
fn builder_for(keys: &Keys<'_>) -> Builder {
    let mut builder = Builder::new(Kind::Ndfa);
    if !keys.states.is_empty() {
        builder.states(&keys.states);
    }
    if !keys.alphabet.is_empty() {
        builder.alphabet(keys.alphabet.iter().filter(|symbol| !keys.epsilon.contains(*symbol)));
    }
    // Naming each as the start makes them known, so that a fresh start gets another name.
    for state in &keys.initial {
        builder.start(state);
    }
    builder
}

/// Give the builder the rules among a machine's lines, and return where each stands.
fn add_rules(source: &Source, lines: &[&str], keys: &Keys<'_>, builder: &mut Builder) -> Result<Vec<usize>, Error> {
    let mut offsets = Vec::new();
    let mut errors = Vec::new();
    let mut tokens = Vec::new();
    for (number, line) in lines.iter().enumerate().skip(1) {
        if is_key_line(line) {
            continue;
        }
        prefetch::states(builder, lines, number);
        tokens::split(source, line, &mut tokens)?;

        if let [from, symbol, to] = &tokens[..] {
            let symbol: &str = symbol;
            let read = if keys.epsilon.contains(symbol) {
                None
            } else {
                Some(symbol)
            };
            builder.rule(from, read, to);
            offsets.push(source.offset(line));
        } else if errors.len() < MOST_DIAGNOSTICS {
            let error = source.about(line, "a rule is a state, a symbol and a state");
            errors.push(error.hint("write it like q0 a q1"));
        }
    }
    Error::check(errors)?;
    Ok(offsets)
}

/// A machine has one start, so add a state with an ε-rule to each initial one.
fn add_single_start(keys: &Keys<'_>, builder: &mut Builder) {
    let start = builder.fresh_state_name("start");
    if !keys.states.is_empty() {
        builder.states([&start]);
    }
    for state in &keys.initial {
        builder.rule(&start, None, state);
    }
    builder.start(&start);
}

/// Where a part of the machine stands. The rules of an added start stand where the initial states do.
fn offset_of(place: Place, source: &Source, lines: &[&str], rule_offsets: &[usize]) -> usize {
    let key = match place {
        Place::Rule(number) if number < rule_offsets.len() => return rule_offsets[number],
        Place::Finals => "%final",
        _ => "%initial",
    };
    let key_line = lines.iter().find(|line| {
        let opening = line.get(..key.len());
        opening.is_some_and(|opening| opening.eq_ignore_ascii_case(key))
    });
    source.offset(key_line.unwrap_or(&lines[0]))
}
