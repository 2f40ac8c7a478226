//! Reading JFLAP 6, 7 and 8, with JFLAP's own meaning for every label.

mod labels;
mod outline;
mod traps;
mod xml;

use fsm_core::{Acceptance, Builder, Kind, Machine, Place};
use indexmap::IndexMap;
pub(crate) use labels::BLANK;
use labels::Rules;
use outline::Outline;
use rustc_hash::FxHashSet;

use crate::description::{Description, Type};
use crate::{Definition, Diagnostic, Error};
use fsm_core::diagnostic::{MOST_DIAGNOSTICS, Source};

pub(crate) fn read(source: &Source) -> Result<Definition, Error> {
    let document = xml::parse(source)?;
    let outline = Outline::find(source, document.root_element())?;
    let mut warnings = Vec::new();
    let names = state_names(source, &outline, &mut warnings);
    let name_of = |id: &str, node| {
        let unknown = || source.at(xml::offset(source, node), format!("no state has the id \"{id}\""));
        names.get(id).map(String::as_str).ok_or_else(unknown)
    };
    let Some(&(start, start_node)) = outline.initial.last() else {
        let error = Diagnostic::new("the machine has no initial state");
        return Err(error.hint("in JFLAP, right-click a state and tick Initial").into());
    };
    let mut builder = Builder::new(outline.kind);
    builder.states(names.values()).start(name_of(start, start_node)?);
    let finals = outline
        .finals
        .iter()
        .map(|&(id, node)| name_of(id, node))
        .collect::<Result<Vec<_>, _>>()?;
    match outline.kind {
        Kind::Pushdown => builder
            .finals(finals)
            .acceptance(Acceptance::FinalState)
            .initial_stack(&[outline.bottom]),
        Kind::Turing => builder.tapes(outline.tapes).blank(outline.blank).accepting(finals),
        _ => builder.finals(finals),
    };
    if outline.kind == Kind::Turing && outline.is_version_8 {
        builder.accept_on_halting();
    }
    let (mut rules, mut errors) = (Rules::new(source, &outline, builder), Vec::new());
    for &node in &outline.transitions {
        let [from, to] = ["from", "to"].map(|end| name_of(outline.end_of(node, end), node));
        errors.extend(from.and_then(|from| rules.add(node, from, to?)).err());
        if errors.len() == MOST_DIAGNOSTICS {
            break;
        }
    }
    Error::check(errors)?;
    let offset_of = |place| {
        if let Place::Rule(number) = place {
            rules.offsets[number]
        } else {
            0
        }
    };
    let machine = rules
        .builder
        .build()
        .map_err(|invalid| source.problems(&invalid, offset_of))?;
    warnings.extend(rules.warnings);
    Ok(Definition {
        warnings,
        ..Definition::new(None, as_dfa(&machine).unwrap_or(machine))
    })
}

/// Each state's name by its id. The id is a state's identity, so a repeated name gets the id added.
fn state_names<'a>(
    source: &Source,
    outline: &Outline<'a, '_>,
    warnings: &mut Vec<Diagnostic>,
) -> IndexMap<&'a str, String> {
    let (mut names, mut taken) = (IndexMap::new(), FxHashSet::default());
    for &(id, name, node) in &outline.states {
        if names.contains_key(id) {
            continue;
        }
        let given = if name.trim().is_empty() {
            format!("q{id}")
        } else {
            name.to_owned()
        };
        let mut name = given.clone();
        while !taken.insert(name.clone()) {
            name = format!("{name}#{id}");
        }
        if name != given && warnings.len() < MOST_DIAGNOSTICS {
            warnings.push(source.at(
                xml::offset(source, node),
                format!("two states are named {given}; this one is shown as {name}"),
            ));
        }
        names.insert(id, name);
    }
    names
}

/// JFLAP has one type for both kinds of finite automaton. One with no choice and no gap is a DFA.
fn as_dfa(machine: &Machine) -> Option<Machine> {
    let is_full =
        machine.rules().len() == machine.states().len() * machine.alphabet().len() && machine.rules().len() > 0;
    let has_waypoints = machine.states().any(|state| machine.waypoint(state).is_some());
    let is_dfa = machine.kind() == Kind::Ndfa && is_full && !has_waypoints && machine.nondeterministic_rule().is_none();
    is_dfa.then(|| {
        Description {
            kind: Type::Dfa,
            ..Description::of(machine)
        }
        .build()
        .ok()
    })?
}
