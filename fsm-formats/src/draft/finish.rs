//! From a draft to a definition.

use fsm_core::diagnostic::Error;
use fsm_core::{Builder, Kind, Move, Place, Read, TapeAction};

use super::parts::Draft;
use crate::definition::{Declared, Definition};
use crate::finite_kind::as_dfa;
use crate::native::Rule;
use crate::rule_budget::RuleBudget;

/// What an unmarked start state is likely to be called, in any case.
const START_NAMES: [&str; 8] = ["start", "init", "initial", "q0", "q₀", "q_0", "s0", "s"];

impl Draft<'_> {
    /// `marking_start` says how the format marks a start state.
    pub fn finish(mut self, marking_start: &str) -> Result<Definition, Error> {
        if self.states.is_empty() {
            return Err(self.source.at(self.offset, "the machine has no states").into());
        }
        if self.starts.is_empty() {
            self.guess_start(marking_start);
        }
        if self.kind == Kind::Turing {
            self.find_sure_blank();
        }
        let labels = self.read_labels()?;
        let mut builder = Builder::new(self.kind);
        builder.states(&self.states);
        match self.kind {
            Kind::Pushdown => self.set_stack(&mut builder, &labels),
            Kind::Turing => self.set_tapes(&mut builder, &labels),
            _ => {}
        }
        self.set_symbols(&mut builder, &labels);
        self.set_finals(&mut builder);
        let offsets = self.add_rules(&mut builder, &labels)?;
        self.set_start(&mut builder, &labels);

        let offset_of = |place| match place {
            Place::Rule(number) => offsets.get(number).copied().unwrap_or(self.offset),
            _ => self.offset,
        };
        let machine = builder
            .build()
            .map_err(|invalid| self.source.problems(&invalid, offset_of))?;
        self.warn_about_symbols(&machine, &labels);
        let dfa = if self.stays_ndfa { None } else { as_dfa(&machine) };
        let mut definition = Definition::new(None, dfa.unwrap_or(machine));
        definition.warnings = self.warnings;
        definition.stated_acceptance = self.settings.acceptance;
        definition.declared = self.settings.input_alphabet.map_or(Declared::Nothing, Declared::Input);
        Ok(definition)
    }

    fn guess_start(&mut self, marking_start: &str) {
        let named = |wanted: &&str| self.states.iter().position(|name| name.eq_ignore_ascii_case(wanted));
        let first_left = self.arrows.first().map(|arrow| arrow.from);
        let start = START_NAMES.iter().find_map(named).or(first_left).unwrap_or_default();
        self.starts.push(start);
        let message = format!("no start state is marked, so {} is taken for it", self.states[start]);
        self.warn(self.offset, message, marking_start);
    }

    fn set_stack(&mut self, builder: &mut Builder, labels: &[Vec<Rule>]) {
        if self.settings.stack.is_empty() && !self.starts_with_empty_stack {
            self.guess_bottom(labels);
        }
        let declared = self
            .settings
            .stack_alphabet
            .iter()
            .flatten()
            .chain(&self.settings.stack);
        builder.stack_alphabet(declared.chain(labels.iter().flatten().flat_map(Rule::stack_symbols)));
        builder.initial_stack(&borrowed(&self.settings.stack));
        builder.acceptance(self.settings.acceptance.unwrap_or_else(|| self.guess_acceptance()));
    }

    fn set_tapes(&mut self, builder: &mut Builder, labels: &[Vec<Rule>]) {
        self.guess_blank(labels);
        builder.tapes(self.tape_count(labels));
        if let Some(blank) = &self.settings.blank {
            builder.blank(blank);
        }
        if let Some(marker) = &self.settings.marker {
            builder.left_marker(marker, self.skips_marker);
        }
        if self.settings.has_left_end {
            builder.left_end();
        }
        if self.settings.accepts_on_halting {
            builder.accept_on_halting();
        }
    }

    fn tape_count(&self, labels: &[Vec<Rule>]) -> usize {
        let of_first_rule = labels.iter().flatten().next().map(|rule| rule.tapes.len());
        self.settings.tapes.or(of_first_rule).unwrap_or(1)
    }

    fn set_symbols(&self, builder: &mut Builder, labels: &[Vec<Rule>]) {
        let declared = self
            .settings
            .alphabet
            .iter()
            .chain(&self.settings.input_alphabet)
            .flatten();
        builder.alphabet(&self.tape_symbols);
        builder.alphabet(declared.chain(labels.iter().flatten().flat_map(Rule::symbols)));
    }

    fn set_finals(&self, builder: &mut Builder) {
        let finals = self.finals.iter().map(|&state| &self.states[state]);
        let only_computes = self.finals.is_empty() && !self.halts.is_empty();
        if self.kind == Kind::Turing && !only_computes {
            builder.accepting(finals);
        } else {
            builder.finals(finals);
        }
        builder.finals(self.halts.iter().map(|&state| &self.states[state]));
    }

    /// Returns where each rule stands.
    fn add_rules(&self, builder: &mut Builder, labels: &[Vec<Rule>]) -> Result<Vec<usize>, Error> {
        let size = |rule: &Rule| 1 + rule.reads.len().saturating_sub(1) + rule.stack_symbols().count();
        let sizes: Vec<usize> = labels.iter().map(|rules| rules.iter().map(size).sum()).collect();
        RuleBudget::default().spend(
            self.arrows
                .iter()
                .map(|arrow| sizes[arrow.label])
                .fold(0, usize::saturating_add),
        )?;

        let mut offsets = Vec::new();
        for arrow in &self.arrows {
            let (from, to) = (&self.states[arrow.from], &self.states[arrow.to]);
            for rule in &labels[arrow.label] {
                if self.kind == Kind::Turing {
                    builder.turing_rule(from, &Vec::from_iter(rule.tapes.iter().map(TapeAction::as_deref)), to);
                } else {
                    builder.sequence_rule(
                        from,
                        &borrowed(&rule.reads),
                        &borrowed(&rule.pop),
                        to,
                        &borrowed(&rule.push),
                    );
                }
                offsets.push(arrow.offset);
            }
        }
        Ok(offsets)
    }

    /// Several start states become one fresh start, which leads to each and changes nothing.
    fn set_start(&mut self, builder: &mut Builder, labels: &[Vec<Rule>]) {
        self.starts.sort_unstable();
        self.starts.dedup();
        if let [only] = self.starts[..] {
            builder.start(&self.states[only]);
            return;
        }
        let fresh = builder.fresh_state_name("start");
        builder.states([&fresh]).start(&fresh);
        let stay = TapeAction {
            read: Read::Any,
            write: None,
            step: Move::Stay,
        };
        for &start in &self.starts {
            match self.kind {
                Kind::Turing => {
                    let tapes = self.tape_count(labels).min(fsm_core::MAX_TAPES);
                    builder.turing_rule(&fresh, &vec![stay; tapes], &self.states[start])
                }
                _ => builder.rule(&fresh, None, &self.states[start]),
            };
        }
    }
}

fn borrowed(names: &[String]) -> Vec<&str> {
    names.iter().map(String::as_str).collect()
}
