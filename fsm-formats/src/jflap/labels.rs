//! From a transition's labels to rules.

use fsm_core::{Builder, Kind, Move, Read, TapeAction};
use roxmltree::Node;
use rustc_hash::FxHashSet;

use super::{Outline, traps, xml};
use crate::Diagnostic;
use fsm_core::diagnostic::{MOST_DIAGNOSTICS, Source};

/// How JFLAP shows a blank cell. It is never one of a machine's own symbols, as `_` may be.
pub(crate) const BLANK: &str = "□";
/// The most rules that ranges and long labels may come to.
const MOST_STEPS: usize = 4_000_000;

pub(super) struct Rules<'r, 'a, 'i> {
    source: &'r Source,
    outline: &'r Outline<'a, 'i>,
    steps: usize,
    warned: FxHashSet<&'a str>,
    pub builder: Builder,
    /// Where each rule given to the builder stands.
    pub offsets: Vec<usize>,
    pub warnings: Vec<Diagnostic>,
}

fn characters(label: &str) -> Vec<&str> {
    label.split_inclusive(|_| true).collect()
}

/// JFLAP 7 takes any label with `[` for a range, from the character after it to the third after it.
pub(super) fn range(label: &str) -> Option<std::ops::RangeInclusive<char>> {
    let mut after = label.split_once('[')?.1.chars();
    Some(after.next()?..=after.nth(1)?)
}

impl<'r, 'a, 'i> Rules<'r, 'a, 'i> {
    pub fn new(source: &'r Source, outline: &'r Outline<'a, 'i>, builder: Builder) -> Self {
        Rules {
            source,
            outline,
            steps: 0,
            warned: FxHashSet::default(),
            builder,
            offsets: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn add(&mut self, node: Node<'a, 'i>, from: &str, to: &str) -> Result<(), Diagnostic> {
        let offset = xml::offset(self.source, node);
        if self.outline.kind == Kind::Turing {
            let actions =
                (0..self.outline.tapes.min(fsm_core::MAX_TAPES)).map(|tape| self.action(node, tape, from, to));
            let actions = actions
                .collect::<Result<Vec<_>, _>>()
                .map_err(|message| self.source.at(offset, message))?;
            self.builder.turing_rule(from, &actions, to);
            self.offsets.push(offset);
            return Ok(());
        }
        let input = if self.outline.is_version_8 { "input" } else { "read" };
        let [read, pop, push] = [input, "pop", "push"].map(|part| self.label(xml::child(node, part), from, to));
        let is_finite = self.outline.kind.is_finite();
        let range = range(read).filter(|_| is_finite && !self.outline.is_version_8);
        self.steps += range.clone().map_or(read.len(), Iterator::count);
        if self.steps > MOST_STEPS {
            return Err(self
                .source
                .at(offset, "the labels come to more than the limit of 4 million symbols"));
        }
        if let Some(range) = range {
            for symbol in range {
                self.builder.rule(from, Some(symbol.encode_utf8(&mut [0; 4])), to);
                self.offsets.push(offset);
            }
        } else {
            let [pop, push] = [pop, push].map(|stack| characters(if is_finite { "" } else { stack }));
            self.builder.sequence_rule(from, &characters(read), &pop, to, &push);
            self.offsets.push(offset);
        }
        Ok(())
    }

    /// A label's text. A trap in it is reported the first time that label is met.
    fn label(&mut self, element: Option<Node<'a, 'i>>, from: &str, to: &str) -> &'a str {
        let Some((element, label)) = element.and_then(|element| Some((element, element.text()?))) else {
            return "";
        };
        let has_ranges = self.outline.kind.is_finite() && !self.outline.is_version_8;
        if self.warnings.len() < MOST_DIAGNOSTICS
            && let Some((trap, hint)) = traps::find(label, has_ranges)
            && self.warned.insert(label)
        {
            let message = format!("the label \"{label}\" from {from} to {to} {trap}");
            let text = element.first_child().unwrap_or(element);
            self.warnings
                .push(self.source.at(xml::offset(self.source, text), message).hint(hint));
        }
        label
    }

    fn action(&mut self, node: Node<'a, 'i>, tape: usize, from: &str, to: &str) -> Result<TapeAction<&'a str>, String> {
        let (blank, is_classic) = (self.outline.blank, !self.outline.is_version_8);
        let element = |part: &str| {
            let is_on_tape =
                |&element: &Node<'_, '_>| xml::attribute(element, "tape").unwrap_or("1").trim().parse() == Ok(tape + 1);
            if is_classic {
                xml::children(node, part).find(is_on_tape)
            } else {
                xml::child(node, &format!("{part}{tape}"))
            }
        };
        let [read, write] = ["read", "write"].map(|part| self.label(element(part), from, to));
        let symbol = |label: &'a str| match label.chars().count() {
            0 => Ok(blank),
            1 => Ok(label),
            _ if label.contains('}') => Err(format!("JFLAP's variables, as in \"{label}\", are not supported")),
            _ => Err(format!(
                "a Turing rule reads and writes one character, but this one has \"{label}\""
            )),
        };
        let read = match read.strip_prefix('!').filter(|rest| is_classic && !rest.is_empty()) {
            Some(rest) => Read::Not(symbol(rest)?),
            None if read == "~" => Read::Any,
            None => Read::Symbol(symbol(read)?),
        };
        let step = match element("move")
            .and_then(|element| element.text())
            .unwrap_or_default()
            .trim()
        {
            "L" | "l" => Move::Left,
            "R" | "r" => Move::Right,
            "S" | "s" => Move::Stay,
            other => return Err(format!("a move is L, R or S, but this rule has \"{other}\"")),
        };
        Ok(TapeAction {
            read,
            write: if write == "~" { None } else { Some(symbol(write)?) },
            step,
        })
    }
}
