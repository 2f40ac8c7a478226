//! Giving JFLAP's transitions to a builder as rules.

use fsm_core::diagnostic::{Diagnostic, MOST_DIAGNOSTICS, Source};
use fsm_core::{Builder, Kind, MAX_TAPES, Read, TapeAction};
use roxmltree::Node;
use rustc_hash::FxHashSet;

use super::labels::{self, WILDCARD};
use super::outline::{Outline, Version};
use super::{traps, xml};

/// The most rules that ranges and long labels may come to.
const MOST_SYMBOLS: usize = 4_000_000;

/// A transition's element, with the names of the states at its ends.
#[derive(Clone, Copy)]
pub(super) struct Transition<'a> {
    pub element: Node<'a, 'a>,
    pub from: &'a str,
    pub to: &'a str,
}

pub(super) struct TransitionReader<'a> {
    source: &'a Source,
    outline: &'a Outline<'a>,
    /// What the labels so far come to, of [`MOST_SYMBOLS`].
    symbols_read: usize,
    /// The labels that have been warned about.
    warned: FxHashSet<&'a str>,
    pub builder: Builder,
    /// Where each rule given to the builder stands.
    pub offsets: Vec<usize>,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> TransitionReader<'a> {
    pub fn new(source: &'a Source, outline: &'a Outline<'a>, builder: Builder) -> Self {
        TransitionReader {
            source,
            outline,
            symbols_read: 0,
            warned: FxHashSet::default(),
            builder,
            offsets: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn add(&mut self, transition: Transition<'a>) -> Result<(), Diagnostic> {
        let offset = xml::offset(self.source, transition.element);
        let added = match self.outline.kind {
            Kind::Turing => self.add_turing(transition, offset),
            _ => self.add_reading(transition, offset),
        };
        added.map_err(|message| self.source.at(offset, message))
    }

    /// Add a transition of a finite or a pushdown automaton.
    fn add_reading(&mut self, transition: Transition<'a>, offset: usize) -> Result<(), String> {
        let Transition { element, from, to } = transition;
        let read = self.label(self.outline.input_of(element), transition);
        let pop = self.label(xml::child(element, "pop"), transition);
        let push = self.label(xml::child(element, "push"), transition);

        let range = labels::range(read, self.outline.brackets());
        self.symbols_read += range.clone().map_or(read.len(), Iterator::count);
        if self.symbols_read > MOST_SYMBOLS {
            return Err("the labels come to more than the limit of 4 million symbols".to_owned());
        }

        if let Some(range) = range {
            for symbol in range {
                self.builder.rule(from, Some(symbol.encode_utf8(&mut [0; 4])), to);
                self.offsets.push(offset);
            }
        } else {
            let pop = self.stack_symbols(pop);
            let push = self.stack_symbols(push);
            self.builder
                .sequence_rule(from, &labels::symbols(read), &pop, to, &push);
            self.offsets.push(offset);
        }
        Ok(())
    }

    /// A finite automaton ignores what a transition says about a stack.
    fn stack_symbols(&self, label: &'a str) -> Vec<&'a str> {
        if self.outline.kind.is_finite() {
            Vec::new()
        } else {
            labels::symbols(label)
        }
    }

    fn add_turing(&mut self, transition: Transition<'a>, offset: usize) -> Result<(), String> {
        let mut actions = Vec::new();
        for tape in 0..self.outline.tapes.min(MAX_TAPES) {
            actions.push(self.action(transition, tape)?);
        }
        self.builder.turing_rule(transition.from, &actions, transition.to);
        self.offsets.push(offset);
        Ok(())
    }

    fn action(&mut self, transition: Transition<'a>, tape: usize) -> Result<TapeAction<&'a str>, String> {
        let outline = self.outline;
        let part = |name| outline.tape_part(transition.element, name, tape);
        let read = self.label(part("read"), transition);
        let write = self.label(part("write"), transition);
        let step = part("move").and_then(|element| element.text()).unwrap_or_default();

        let read = match read.strip_prefix('!') {
            Some(rest) if outline.version == Version::Classic && !rest.is_empty() => {
                Read::Not(labels::cell(rest, outline.blank)?)
            }
            _ if read == WILDCARD => Read::Any,
            _ => Read::Symbol(labels::cell(read, outline.blank)?),
        };
        let step = labels::head_move(step)?;
        let write = match write {
            WILDCARD => None,
            _ => Some(labels::cell(write, outline.blank)?),
        };
        Ok(TapeAction { read, write, step })
    }

    /// The text of a label's element. A trap in it is reported the first time that label is met.
    fn label(&mut self, element: Option<Node<'a, 'a>>, transition: Transition<'a>) -> &'a str {
        let Some(element) = element else { return "" };
        let Some(label) = element.text() else { return "" };
        if self.warnings.len() < MOST_DIAGNOSTICS
            && let Some(trap) = traps::find(label, self.outline.brackets())
            && self.warned.insert(label)
        {
            let Transition { from, to, .. } = transition;
            let message = format!("the label \"{label}\" from {from} to {to} {}", trap.meaning);
            let text = element.first_child().unwrap_or(element);
            self.warnings
                .push(xml::about(self.source, text, message).hint(trap.hint));
        }
        label
    }
}
