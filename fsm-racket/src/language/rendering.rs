//! Text that a program makes of values, as by `format`. Unlike the text of a message, it is Racket's or a fault.

use super::fault::{Eval, Fault};
use super::heap::Mark;
use super::interpreter::{Host, Interpreter};
use super::print::{SHOWN_IN_FAULTS, SHOWN_OF_NAMES};
use super::reader::reads_as_symbol;
use super::value::Value;

/// Racket's three printers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Display,
    Write,
    Print,
}

impl<H: Host> Interpreter<H> {
    pub(super) fn render(&mut self, value: Value, style: Style, text: &mut String) -> Eval<()> {
        if style == Style::Print && (value.is_symbol() || value.is_pair_or_nil()) {
            // `print` abbreviates these inside a list.
            let marks = [Mark::Quote, Mark::Quasiquote, Mark::Unquote, Mark::Splice].map(Mark::symbol);
            if self.holds_atom(value, |atom| marks.contains(&atom))? {
                return Err(self.unknown_text(value));
            }
            text.push('\'');
        }
        self.render_datum(value, style, text)
    }

    fn render_datum(&mut self, value: Value, style: Style, text: &mut String) -> Eval<()> {
        if !value.is_pair() {
            let atom = self.atom_text(value, style).ok_or_else(|| self.unknown_text(value))?;
            text.push_str(&atom);
            return self.charge(1 + atom.len());
        }

        let mut rest = value;
        let mut separator = '(';
        while let Some(cell) = self.heap.cell(rest) {
            text.push(separator);
            self.deeper(|interp| interp.render_datum(cell.head, style, text))?;
            separator = ' ';
            rest = cell.tail;
        }
        if rest != Value::Nil {
            text.push_str(" . ");
            self.render_datum(rest, style, text)?;
        }
        text.push(')');
        Ok(())
    }

    /// `None` for what needs escapes, and for values whose text only Racket knows.
    fn atom_text(&self, atom: Value, style: Style) -> Option<String> {
        let is_plain = |character: char| character.is_alphanumeric() || matches!(character, ' '..='~');
        match (atom, style) {
            (Value::Nil | Value::Void | Value::Bool(_) | Value::Int(_) | Value::Ratio(_), _) => {
                Some(self.heap.show(atom, SHOWN_OF_NAMES))
            }
            (Value::Text(id) | Value::Symbol(id), Style::Display) => Some(self.heap.name(id).to_owned()),
            (Value::Char(character), Style::Display) => Some(character.to_string()),
            (Value::Char(character), _) => (is_plain(character) && character != ' ').then(|| format!("#\\{character}")),
            (Value::Symbol(id), _) => Some(self.heap.name(id))
                .filter(|name| reads_as_symbol(name))
                .map(str::to_owned),
            (Value::Text(id), _) => {
                let content = self.heap.name(id);
                let escaped = content.replace('\\', "\\\\").replace('"', "\\\"");
                content.chars().all(is_plain).then(|| format!("\"{escaped}\""))
            }
            _ => None,
        }
    }

    fn unknown_text(&self, value: Value) -> Fault {
        if let Value::Generated(_) = value {
            return self.fault("this spells out a generated name, whose number cannot be foreseen");
        }
        let shown = self.heap.show(value, SHOWN_IN_FAULTS);
        self.fault(format!("fsm does not know how Racket prints {shown}"))
    }
}
