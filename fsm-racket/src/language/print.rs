//! Values as Racket writes them.

use super::heap::Heap;
use super::value::Value;

/// The bytes of a value that an error message quotes.
pub(crate) const SHOWN_IN_FAULTS: usize = 60;
/// The bytes that are kept of a value that stands for a name.
pub(crate) const SHOWN_OF_NAMES: usize = 200;

impl Heap {
    /// A value as Racket writes it, cut short after about `most` bytes.
    pub fn show(&self, value: Value, most: usize) -> String {
        let mut text = String::new();
        self.print(value, &mut text, most);
        if text.len() > most {
            text.truncate(text.floor_char_boundary(most));
            text.push('…');
        }
        text
    }

    fn print(&self, value: Value, text: &mut String, most: usize) {
        match value {
            Value::Pair(_) => self.print_list(value, text, most),
            Value::Record(index) => self.print_record(Value::Pair(index), text, most),
            Value::Several(_) => text.push_str("#<values>"),
            Value::Nil => text.push_str("()"),
            Value::Bool(true) => text.push_str("#t"),
            Value::Bool(false) => text.push_str("#f"),
            Value::Int(_) | Value::Ratio(_) => {
                if let Some(ratio) = self.ratio(value) {
                    text.push_str(&ratio.to_string());
                }
            }
            Value::Char(character) => text.extend(['#', '\\', character]),
            Value::Symbol(id) | Value::Generated(id) | Value::Unsupported(id) | Value::Random(id) => {
                text.push_str(self.name(id));
            }
            Value::Keyword(id) => text.extend(["#:", self.name(id)]),
            Value::Text(id) => text.extend(["\"", self.name(id), "\""]),
            Value::Closure(_) | Value::Primitive(_) | Value::Form(_) => text.push_str("#<procedure>"),
            Value::Object(_) => text.extend(["#<", self.object_name, ">"]),
            Value::Void | Value::Unset => text.push_str("#<void>"),
        }
    }

    /// `#<name (field …)>`
    fn print_record(&self, parts: Value, text: &mut String, most: usize) {
        if let Some(([tag, _seal], fields)) = self.at_least(parts) {
            text.push_str("#<");
            self.print(self.head(tag).unwrap_or(tag), text, most);
            text.push(' ');
            self.print_list(fields, text, most);
            text.push('>');
        }
    }

    /// Each level writes a bracket first, so `most` bounds the depth too.
    fn print_list(&self, mut rest: Value, text: &mut String, most: usize) {
        text.push('(');
        while let Some(cell) = self.cell(rest)
            && text.len() <= most
        {
            self.print(cell.head, text, most);
            rest = cell.tail;
            if rest != Value::Nil {
                text.push(' ');
            }
        }
        if rest != Value::Nil && text.len() <= most {
            text.push_str(". ");
            self.print(rest, text, most);
        }
        text.push(')');
    }
}
