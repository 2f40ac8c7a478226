//! The states and rules of the ordinary machine: a state for each site and each value of the variables that matter there.

use fsm_core::diagnostic::{Diagnostic, Source};
use fsm_core::{Builder, Kind, Move, Read, TapeAction};
use indexmap::{IndexMap, IndexSet};

use super::budget::Budget;
use super::parts::{Parts, State};
use super::sites::{Edge, Sites};
use super::variables::Variables;
use crate::jflap::structure::Version;

/// A variable that takes a symbol which no rule names holds the first of these that no rule names either. No rule can
/// tell such symbols apart, so verdicts stay exact.
const STAND_INS: std::ops::RangeInclusive<char> = '¿'..=char::MAX;

/// A site, with each variable that matters there and has a value.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Situation {
    site: usize,
    values: Vec<(char, char)>,
}

/// What a rule of the ordinary machine does.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Effect {
    write: Option<char>,
    step: Move,
    /// The index of a situation.
    to: usize,
}

pub(super) fn flatten(
    source: &Source,
    parts: &Parts,
    sites: &Sites<'_>,
    budget: &mut Budget,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Builder, Diagnostic> {
    let variables = Variables::of(source, parts, sites)?;
    let symbols = named_symbols(parts, &variables);
    let is_free = |symbol: &char| !symbols.contains(symbol) && !variables.names.contains(symbol);
    let mut flattener = Flattener {
        sites,
        stand_in: STAND_INS.into_iter().find(is_free).unwrap_or_default(),
        stand_in_stored_at: None,
        symbols,
        variables,
        names: IndexMap::new(),
        builder: Builder::new(Kind::Turing),
    };
    flattener.builder.blank(&parts.blank.to_string()).accepting([""; 0]);
    flattener.add_reachable(budget)?;
    flattener.add_unreached();

    warnings.extend(flattener.stand_in_warning(source));
    warnings.extend(final_block_with_rules(source, parts));
    Ok(flattener.builder)
}

fn named_symbols(parts: &Parts, variables: &Variables) -> IndexSet<char> {
    let read = parts.rules().flat_map(|rule| rule.reads.named()).copied();
    let written = parts.rules().filter_map(|rule| rule.write);
    let written = written.filter(|symbol| !variables.names.contains(symbol));
    read.chain(written).chain([parts.blank]).collect()
}

/// JFLAP 8 undoes a block's run that fails, which a Turing machine cannot. That shows only where halting counts.
fn final_block_with_rules(source: &Source, parts: &Parts) -> Option<Diagnostic> {
    let can_fail = |block: &State| {
        let mut inside = block.inner.iter().flat_map(|&inner| &parts.machines[inner].states);
        inside.any(|state| !state.is_final)
    };
    let machines = parts.machines.iter().filter(|_| parts.version == Version::Eight);
    let mut doubtful = machines.flat_map(|part| {
        let rules = part
            .states
            .iter()
            .filter(|state| state.is_final)
            .flat_map(|state| &state.rules);
        rules.filter(|rule| can_fail(&part.states[rule.to]))
    });
    let message = "this rule leaves a final block. If the block that it enters fails, fsm halts there, \
        but JFLAP 8 goes back and halts in the final one";
    Some(
        source
            .at(doubtful.next()?.offset, message)
            .hint("give the machine a final block that no rule leaves"),
    )
}

struct Flattener<'f> {
    sites: &'f Sites<'f>,
    variables: Variables,
    /// Those that some rule names, and the blank.
    symbols: IndexSet<char>,
    stand_in: char,
    /// The place of the first rule that stores it.
    stand_in_stored_at: Option<usize>,
    /// The state of each situation that has been reached.
    names: IndexMap<Situation, String>,
    builder: Builder,
}

impl Flattener<'_> {
    fn add_reachable(&mut self, budget: &mut Budget) -> Result<(), Diagnostic> {
        let values = Vec::new();
        let start = self.reach(Situation { site: 0, values })?;
        self.builder.start(&self.names[start]);

        let mut done = 0;
        while done < self.names.len() {
            self.add_rules(done, budget)?;
            done += 1;
        }
        Ok(())
    }

    fn add_unreached(&mut self) {
        for state in self.sites.unreached() {
            let name = self.add_state(&state.name);
            self.builder.accepting(state.is_final.then_some(name));
        }
    }

    fn add_state(&mut self, wanted: &str) -> String {
        let name = self.builder.fresh_state_name(wanted);
        self.builder.states([&name]);
        name
    }

    fn reach(&mut self, situation: Situation) -> Result<usize, Diagnostic> {
        if let Some(index) = self.names.get_index_of(&situation) {
            return Ok(index);
        }
        Budget::check_states(self.names.len() + 1)?;
        let mut wanted = self.sites.name(situation.site);
        if !situation.values.is_empty() {
            let values = situation
                .values
                .iter()
                .map(|(variable, value)| format!("{variable}={value}"));
            wanted += &format!("[{}]", Vec::from_iter(values).join(","));
        }
        let name = self.add_state(&wanted);
        self.builder
            .accepting(self.sites.is_accepting(situation.site).then_some(&name));
        Ok(self.names.insert_full(situation, name).0)
    }

    fn add_rules(&mut self, index: usize, budget: &mut Budget) -> Result<(), Diagnostic> {
        let Some((situation, name)) = self.names.get_index(index) else {
            return Ok(());
        };
        let (situation, name) = (situation.clone(), name.clone());
        let choices = &self.sites.choices[situation.site];
        let mut symbols: IndexSet<char> = choices.named.keys().copied().collect();
        if let Some(offset) = choices.other.iter().find_map(|&edge| self.place_if_remembering(edge)) {
            symbols.extend(&self.symbols);
            self.stand_in_stored_at.get_or_insert(offset);
        }

        let mut named = Vec::new();
        for symbol in symbols {
            let edges = choices.named.get(&symbol).unwrap_or(&choices.other);
            budget.spend_rules(1 + edges.len())?;
            named.push((symbol, self.effects(edges, &situation, symbol)?));
        }
        let other = self.effects(&choices.other, &situation, self.stand_in)?;
        named.retain(|(_, effects)| *effects != other);
        self.add_choices(&name, named, &other);
        Ok(())
    }

    /// Where an edge's rule stands, if it stores a symbol that is needed later.
    fn place_if_remembering(&self, edge: Edge<'_>) -> Option<usize> {
        let rule = edge.rule?;
        self.variables.is_live(rule.stores?, edge.to).then_some(rule.offset)
    }

    fn effects(&mut self, edges: &[Edge<'_>], from: &Situation, symbol: char) -> Result<Vec<Effect>, Diagnostic> {
        edges.iter().map(|&edge| self.effect(edge, from, symbol)).collect()
    }

    fn effect(&mut self, edge: Edge<'_>, from: &Situation, symbol: char) -> Result<Effect, Diagnostic> {
        let stores = edge.rule.and_then(|rule| rule.stores);
        let mut values = from.values.clone();
        values.retain(|&(variable, _)| Some(variable) != stores);

        // Writing the variable that the rule stores keeps the cell.
        let written = edge
            .rule
            .and_then(|rule| rule.write)
            .filter(|&written| Some(written) != stores);
        let value = values.iter().find(|&&(variable, _)| Some(variable) == written);
        let write = value.map(|&(_, value)| value).or(written);

        values.extend(stores.map(|variable| (variable, symbol)));
        values.retain(|&(variable, _)| self.variables.is_live(variable, edge.to));
        values.sort_unstable();
        Ok(Effect {
            write,
            step: edge.rule.map_or(Move::Stay, |rule| rule.step),
            to: self.reach(Situation { site: edge.to, values })?,
        })
    }

    /// A rule can leave out only one symbol. So where `other` leaves out more, each is tried in a state of its own.
    fn add_choices(&mut self, name: &str, mut named: Vec<(char, Vec<Effect>)>, other: &[Effect]) {
        // The machine should halt in the author's own state.
        named.sort_by_key(|(_, effects)| !effects.is_empty());
        let mut state = name.to_owned();
        let mut rest = Read::Any;
        for (symbol, effects) in named {
            if rest != Read::Any && !other.is_empty() {
                let next = self.add_state(&format!("{name}·{symbol}"));
                add_rule(&mut self.builder, &state, rest, None, Move::Stay, &next);
                state = next;
            }
            self.add_effects(&state, Read::Symbol(symbol), &effects);
            rest = Read::Not(symbol);
        }
        self.add_effects(&state, rest, other);
    }

    fn add_effects(&mut self, from: &str, read: Read<char>, effects: &[Effect]) {
        for effect in effects {
            add_rule(
                &mut self.builder,
                from,
                read,
                effect.write,
                effect.step,
                &self.names[effect.to],
            );
        }
    }

    fn stand_in_warning(&self, source: &Source) -> Option<Diagnostic> {
        let message = format!(
            "if this variable takes a symbol that no rule names, {} is written in its place, which changes no verdict",
            self.stand_in
        );
        let warning = source.at(self.stand_in_stored_at?, message);
        Some(warning.hint("to see such symbols on the tape, list them in place of the ~"))
    }
}

fn add_rule(builder: &mut Builder, from: &str, read: Read<char>, write: Option<char>, step: Move, to: &str) {
    let action = TapeAction { read, write, step }.map(String::from);
    builder.turing_rule(from, &[action.as_deref()], to);
}
