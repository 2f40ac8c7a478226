//! Derivations as lists of steps. Their forms, which together can be of quadratic size, are made one at a time.

use super::definition::Grammar;
use super::split_form::SplitForm;
use super::symbol::{ProductionId, Symbol};

/// The steps from a grammar's start variable to some sentential form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    steps: Vec<Step>,
}

/// One use of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The rule.
    pub rule: ProductionId,
    /// Where its left side begins in the form before the step, from 0.
    pub position: usize,
}

impl Derivation {
    pub(super) fn new(steps: Vec<Step>) -> Self {
        Derivation { steps }
    }

    /// The steps in order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The start variable, then the form after each step. A form that is passed over by `nth` or `skip` is not made.
    ///
    /// ```
    /// use fsm_core::{Options, Word, grammar::Grammar};
    ///
    /// let grammar = Grammar::from_names(&["S"], &[("S", "a S b"), ("S", "")])?;
    /// let parse = grammar.parse(&Word::from_symbols(["a", "b"]), &Options::default())?;
    /// let derivation = parse.derivation.unwrap();
    /// let forms: Vec<_> = derivation.forms(&grammar).map(|form| grammar.form_text(&form)).collect();
    /// assert_eq!(forms, ["S", "aSb", "ab"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn forms<'a>(&'a self, grammar: &'a Grammar) -> impl ExactSizeIterator<Item = Vec<Symbol>> + Clone + 'a {
        Forms {
            grammar,
            steps: &self.steps,
            form: SplitForm::start(grammar),
            steps_taken: 0,
            next_form: 0,
        }
    }
}

#[derive(Clone)]
struct Forms<'a> {
    grammar: &'a Grammar,
    steps: &'a [Step],
    form: SplitForm,
    steps_taken: usize,
    next_form: usize,
}

impl Iterator for Forms<'_> {
    type Item = Vec<Symbol>;

    fn next(&mut self) -> Option<Vec<Symbol>> {
        self.nth(0)
    }

    fn nth(&mut self, skipped: usize) -> Option<Vec<Symbol>> {
        let wanted = self.next_form.saturating_add(skipped);
        self.next_form = wanted.min(self.steps.len()) + 1;
        if wanted > self.steps.len() {
            return None;
        }
        while self.steps_taken < wanted {
            let step = self.steps[self.steps_taken];
            self.form.rewrite(step.position, self.grammar.rule(step.rule));
            self.steps_taken += 1;
        }
        Some(self.form.symbols().collect())
    }

    fn last(mut self) -> Option<Vec<Symbol>> {
        self.nth(self.len().checked_sub(1)?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.steps.len() + 1 - self.next_form;
        (left, Some(left))
    }
}

impl ExactSizeIterator for Forms<'_> {}
