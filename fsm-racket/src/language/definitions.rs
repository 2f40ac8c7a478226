//! Expanding every kind of definition into names with expressions.
//!
//! The expressions hold forms and functions as values, not by name, so the user's own definitions cannot change their
//! meaning.

use super::fault::Eval;
use super::interpreter::{Host, Interpreter};
use super::print::SHOWN_OF_NAMES;
use super::value::Value;

/// A name, and the expression that gives its value.
pub(crate) struct Definition {
    pub name: Value,
    pub expression: Value,
}

#[derive(Clone, Copy)]
enum Definer {
    Define,
    DefineValues,
    DefineContract,
    Struct,
    DefineStruct,
}

const DEFINERS: [(&str, Definer); 5] = [
    ("define", Definer::Define),
    ("define-values", Definer::DefineValues),
    ("define/contract", Definer::DefineContract),
    ("struct", Definer::Struct),
    ("define-struct", Definer::DefineStruct),
];

impl<H: Host> Interpreter<H> {
    fn definer(&self, form: Value) -> Option<Definer> {
        let head = self.heap.head(form)?;
        let (_, definer) = DEFINERS.into_iter().find(|(name, _)| self.heap.is(head, name))?;
        Some(definer)
    }

    pub fn is_definition(&self, form: Value) -> bool {
        self.definer(form).is_some()
    }

    /// Whether a definition's expression is a `lambda`, as written or as expanded.
    pub fn is_lambda(&self, expression: Value) -> bool {
        self.heap.head(expression).is_some_and(|head| match head {
            Value::Form(_) => head == self.core_forms.lambda,
            _ => self.heap.is(head, "lambda") || self.heap.is(head, "λ"),
        })
    }

    /// The names that a definition binds.
    pub fn expand_definition(&mut self, form: Value) -> Eval<Vec<Definition>> {
        let ([_definer, heading], body) = self.leading(form)?;
        match self.definer(form) {
            Some(Definer::DefineValues) => self.expand_values(heading, body),
            Some(Definer::Struct) => self.expand_structure(heading, body, ""),
            Some(Definer::DefineStruct) => self.expand_structure(heading, body, "make-"),
            Some(Definer::DefineContract) => {
                let ([_contract], body) = self.leading(body)?;
                self.expand_plain(heading, body)
            }
            Some(Definer::Define) | None => self.expand_plain(heading, body),
        }
    }

    /// Each pair of brackets around the name, as in `(define ((adder a) b) …)`, is one `lambda`.
    fn expand_plain(&mut self, mut name: Value, mut body: Value) -> Eval<Vec<Definition>> {
        while let Some(heading) = self.heap.cell(name) {
            let function = self.list_onto(&[self.core_forms.lambda, heading.tail], body)?;
            name = heading.head;
            body = self.list(&[function])?;
        }
        match self.heap.exactly(body) {
            Some([expression]) => Ok(vec![Definition { name, expression }]),
            None => Err(self.fault("a definition has one name and one value")),
        }
    }

    /// Several values are represented as their list, from which each name picks its own.
    fn expand_values(&mut self, names: Value, body: Value) -> Eval<Vec<Definition>> {
        let [expression] = self.parts(body)?;
        let names = self.items(names)?;
        if let [name] = names[..] {
            return Ok(vec![Definition { name, expression }]);
        }

        let list_ref = self.provided("list-ref")?;
        let mut definitions = Vec::new();
        for (place, name) in names.into_iter().enumerate() {
            let expression = self.list(&[list_ref, expression, Value::Int(place as i32)])?;
            definitions.push(Definition { name, expression });
        }
        Ok(definitions)
    }

    /// A constructor, a predicate, and an accessor for each field.
    fn expand_structure(&mut self, name: Value, body: Value, constructor_prefix: &str) -> Eval<Vec<Definition>> {
        let ([fields], _options) = self.leading(body)?;
        let title = self.heap.show(name, SHOWN_OF_NAMES);
        let tag = self.list(&[self.core_forms.quote, name])?;
        let fields = self.items(fields)?;

        let constructor = format!("{constructor_prefix}{title}");
        let mut definitions = vec![
            self.structure_function(&constructor, "%constructor", tag, fields.len())?,
            self.structure_function(&format!("{title}?"), "%predicate", tag, 0)?,
        ];
        for (place, field) in fields.into_iter().enumerate() {
            // A field with options is a list that starts with its name.
            let field = self.heap.head(field).unwrap_or(field);
            let accessor = format!("{title}-{}", self.heap.show(field, SHOWN_OF_NAMES));
            definitions.push(self.structure_function(&accessor, "%accessor", tag, place)?);
        }
        Ok(definitions)
    }

    /// `(define name (maker tag number))`, where `maker` is in the prelude.
    fn structure_function(&mut self, name: &str, maker: &str, tag: Value, number: usize) -> Eval<Definition> {
        let maker = self.provided(maker)?;
        Ok(Definition {
            name: self.heap.symbol(name),
            expression: self.list(&[maker, tag, Value::Int(number as i32)])?,
        })
    }
}
