//! Racket's `equal?`, `eqv?` and `eq?`. Where Racket's answer cannot be known, there is a fault.

use super::fault::Eval;
use super::interpreter::{Host, Interpreter};
use super::value::{NameId, Value};

/// How closely two values are compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sameness {
    Equal,
    Eqv,
    Eq,
}

impl<H: Host> Interpreter<H> {
    pub fn are_same(&mut self, sameness: Sameness, left: Value, right: Value) -> Eval<bool> {
        if sameness == Sameness::Equal {
            return self.equal(left, right);
        }
        // Equal strings and large numbers are one value here, while Racket may or may not have made two.
        let may_be_copies = match left {
            Value::Text(_) => true,
            Value::Ratio(_) => sameness == Sameness::Eq,
            _ => false,
        };
        if may_be_copies && left == right {
            let diagnostic =
                self.diagnostic("whether equal strings or large numbers are eq? depends on how they were made");
            return Err(diagnostic.hint("compare them with equal?").into());
        }
        self.are_identical(left, right)
    }

    /// It loops along tails, so that only nesting counts as depth.
    pub fn equal(&mut self, mut left: Value, mut right: Value) -> Eval<bool> {
        loop {
            let ((Value::Pair(left_index), Value::Pair(right_index))
            | (Value::Record(left_index), Value::Record(right_index))) = (left, right)
            else {
                return self.are_identical(left, right);
            };
            if left_index == right_index {
                return Ok(true);
            }

            self.charge(1)?;
            let left_cell = self.heap.cells[left_index as usize];
            let right_cell = self.heap.cells[right_index as usize];
            let heads_are_equal = match left_cell.head {
                Value::Pair(_) | Value::Record(_) => {
                    self.deeper(|interp| interp.equal(left_cell.head, right_cell.head))?
                }
                atom => self.are_identical(atom, right_cell.head)?,
            };
            if !heads_are_equal {
                return Ok(false);
            }
            left = left_cell.tail;
            right = right_cell.tail;
        }
    }

    #[inline]
    fn are_identical(&self, left: Value, right: Value) -> Eval<bool> {
        match (self.usable(left)?, self.usable(right)?) {
            (Value::Generated(generated), Value::Symbol(fixed))
            | (Value::Symbol(fixed), Value::Generated(generated))
                if self.could_be_named(generated, fixed) =>
            {
                let fixed = self.heap.name(fixed);
                Err(self.fault(format!(
                    "this compares {fixed} with a generated name, whose number cannot be foreseen"
                )))
            }
            _ => Ok(left == right),
        }
    }

    /// Whether the two names differ only in the numbers that they end in.
    fn could_be_named(&self, generated: NameId, fixed: NameId) -> bool {
        // Racket's counter is well past the small numbers that people give to states before a program starts.
        const FEWEST_DIGITS: usize = 3;
        let stem = |name| {
            self.heap
                .name(name)
                .trim_end_matches(|character: char| character.is_ascii_digit())
        };
        stem(generated) == stem(fixed) && self.heap.name(fixed).len() >= stem(fixed).len() + FEWEST_DIGITS
    }
}
