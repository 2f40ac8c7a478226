//! Every kind of definition, as names with expressions.

use super::forms;
use super::heap::Value;
use super::interpreter::{Eval, Interpreter};

const DEFINERS: [&str; 5] = ["define", "define-values", "define/contract", "struct", "define-struct"];

impl Interpreter {
    fn definer(&self, form: Value) -> Option<&'static str> {
        let head = self.heap.cell(form)?.head;
        DEFINERS.into_iter().find(|definer| self.heap.is(head, definer))
    }

    pub fn is_definition(&self, form: Value) -> bool {
        self.definer(form).is_some()
    }

    /// The names that a definition binds. Their expressions hold forms and functions as values, not by name, so the
    /// user's own definitions cannot change their meaning.
    pub fn definitions(&mut self, form: Value) -> Eval<Vec<(Value, Value)>> {
        let ([_, mut name], mut body) = self.leading(form)?;
        match self.definer(form) {
            Some("define-values") => {
                let ([expression], names) = (self.parts(body)?, self.items(name)?);
                if let [only] = names[..] {
                    return Ok(vec![(only, expression)]);
                }
                let pick = self.provided("list-ref")?;
                return (names.into_iter().zip(0..))
                    .map(|(name, place)| Ok((name, self.list(&[pick, expression, Value::Int(place)])?)))
                    .collect();
            }
            Some("struct") => return self.structure(name, body, ""),
            Some("define-struct") => return self.structure(name, body, "make-"),
            Some("define/contract") => body = self.heap.cell(body).ok_or_else(|| self.malformed())?.tail,
            _ => {}
        }
        while let Some(heading) = self.heap.cell(name) {
            let function = self.list_onto(&[forms::LAMBDA, heading.tail], body)?;
            (name, body) = (heading.head, self.list(&[function])?);
        }
        let [expression] = self
            .heap
            .exactly(body)
            .ok_or_else(|| self.fault("a definition has one name and one value"))?;
        Ok(vec![(name, expression)])
    }

    fn structure(&mut self, name: Value, rest: Value, prefix: &str) -> Eval<Vec<(Value, Value)>> {
        let ([fields], _options) = self.leading(rest)?;
        let (title, tag, fields) = (
            self.heap.show(name, 200),
            self.list(&[forms::QUOTE, name])?,
            self.items(fields)?,
        );
        let mut functions = vec![
            (format!("{prefix}{title}"), "%constructor", fields.len()),
            (format!("{title}?"), "%predicate", 0),
        ];
        for (place, &field) in fields.iter().enumerate() {
            let field = self.heap.cell(field).map_or(field, |cell| cell.head);
            functions.push((format!("{title}-{}", self.heap.show(field, 200)), "%accessor", place));
        }
        let define = |(name, maker, number): (String, &str, usize)| {
            let maker = self.provided(maker)?;
            Ok((
                self.heap.symbol(&name),
                self.list(&[maker, tag, Value::Int(number as i32)])?,
            ))
        };
        functions.into_iter().map(define).collect()
    }
}
