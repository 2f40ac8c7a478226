//! From the sections of a `.fsm` file to definitions. It goes on after a fault, so that all are reported at once.

use fsm_core::diagnostic::{Diagnostic, Error, MOST_DIAGNOSTICS, Source};
use fsm_core::{Builder, Completion, Machine, Place};
use rustc_hash::FxHashSet;

use super::sections::{self, Section};
use super::settings::Key;
use super::{checks, declarations, rules, slips, tokens};
use crate::definition::{Declared, Definition, default_name};
use crate::rule_budget::RuleBudget;

pub(crate) fn read(source: &Source) -> Result<Vec<Definition>, Error> {
    let sections = sections::split(source)?;
    let mut definitions = Vec::new();
    let mut errors = Vec::new();
    let mut names = FxHashSet::default();
    let mut budget = RuleBudget::default();

    for (index, section) in sections.iter().enumerate() {
        if errors.len() >= MOST_DIAGNOSTICS || budget.check().is_err() {
            break;
        }
        match read_section(source, section, &default_name(index, sections.len()), &mut budget) {
            Ok(definition) if names.insert(definition.name.clone()) => definitions.push(definition),
            Ok(definition) => {
                let message = format!("there is already a machine {}", definition.name);
                errors.push(source.about(section.heading, message));
            }
            Err(error) => errors.extend_from_slice(error.diagnostics()),
        }
    }
    Error::check(errors)?;
    Ok(definitions)
}

fn read_section(
    source: &Source,
    section: &Section<'_>,
    default_name: &str,
    budget: &mut RuleBudget,
) -> Result<Definition, Error> {
    let mut errors = Vec::new();
    let machine = build_machine(source, section, budget, &mut errors);
    let heading = tokens::split(source, section.heading);
    if let Err(error) = &heading {
        errors.push(error.clone());
    }
    Error::check(errors)?;

    // The first token is the kind.
    let name = tokens::join(&heading?[1..]);
    let name = if name.is_empty() { default_name } else { &name };
    let mut definition = Definition::new(Some(name), machine?);
    if section.settings.has(Key::AcceptBy) {
        definition.stated_acceptance = Some(definition.machine.acceptance());
    }
    if section.settings.has(Key::Alphabet) {
        definition.declared = Declared::AllSymbols;
    }
    definition.warnings = slips::warnings(source, section, &definition.machine);
    checks::attach(source, &section.settings, &mut definition, budget)?;
    Ok(definition)
}

/// The machine of the lines that could be read. All that is wrong, with the result too, is added to `errors`.
fn build_machine(
    source: &Source,
    section: &Section<'_>,
    budget: &mut RuleBudget,
    errors: &mut Vec<Diagnostic>,
) -> Result<Machine, Error> {
    let mut builder = Builder::new(section.kind);
    builder.completion(Completion::IfNeeded);
    errors.extend(declarations::apply(
        source,
        section.kind,
        &section.settings,
        &mut builder,
    ));
    let rule_offsets = rules::add_all(source, section, &mut builder, errors);

    let built = builder
        .build()
        .map_err(|invalid| source.problems(&invalid, |place| offset_of(place, source, section, &rule_offsets)));
    if let Err(error) = &built {
        errors.extend_from_slice(error.diagnostics());
    }

    let rules_made = built
        .as_ref()
        .map_or(rule_offsets.len(), |machine| machine.rules().len());
    if let Err(error) = budget.spend(rules_made) {
        errors.push(source.about(section.heading, error.message));
    }
    built
}

/// Where a part of the machine stands; at the heading if no line is about it.
fn offset_of(place: Place, source: &Source, section: &Section<'_>, rule_offsets: &[usize]) -> usize {
    let setting = match place {
        Place::Rule(number) => return rule_offsets[number],
        Place::Start => section.settings.first(Key::Start),
        Place::Finals => section.settings.first(Key::Final),
        _ => None,
    };
    source.offset(setting.map_or(section.heading, |setting| setting.value))
}
