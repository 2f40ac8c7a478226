//! The sentential forms of a derivation, one after the other.

use fsm_core::Word;
use fsm_core::grammar::{Grammar, Production, SplitForm, Step, Symbol};

use crate::phrases;

/// Goes through a derivation's forms, from the start variable on. Each is lent, since copies would take quadratic time.
#[derive(Debug)]
pub struct Forms<'d> {
    steps: std::slice::Iter<'d, Step>,
    form: Form<'d>,
    has_begun: bool,
}

impl<'d> Forms<'d> {
    pub(crate) fn new(grammar: &'d Grammar, steps: &'d [Step]) -> Self {
        Forms {
            steps: steps.iter(),
            form: Form::start(grammar),
            has_begun: false,
        }
    }

    /// The next form.
    pub fn advance(&mut self) -> Option<&Form<'d>> {
        if self.has_begun {
            self.form.rewrite(*self.steps.next()?);
        }
        self.has_begun = true;
        Some(&self.form)
    }
}

/// What a derivation has made of the start variable so far.
#[derive(Debug)]
pub struct Form<'d> {
    grammar: &'d Grammar,
    split: SplitForm,
    step: usize,
    rule: Option<Production<'d>>,
}

impl<'d> Form<'d> {
    fn start(grammar: &'d Grammar) -> Self {
        Form {
            grammar,
            split: SplitForm::start(grammar),
            step: 0,
            rule: None,
        }
    }

    fn rewrite(&mut self, step: Step) {
        let rule = self.grammar.rule(step.rule);
        self.split.rewrite(step.position, rule);
        self.step += 1;
        self.rule = Some(rule);
    }

    /// How many steps have made it.
    pub fn step(&self) -> usize {
        self.step
    }

    /// The rule of the last of them.
    pub fn rule(&self) -> Option<Production<'d>> {
        self.rule
    }

    /// Where that rule was used, from 0.
    pub fn position(&self) -> usize {
        self.split.position()
    }

    /// The number of its symbols.
    pub fn length(&self) -> usize {
        self.split.length()
    }

    /// Its symbols.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.split.symbols()
    }

    /// How many of the word's symbols it begins with.
    pub fn common_prefix(&self, word: &Word<'_>) -> usize {
        let agree = |(symbol, name): &(Symbol, &str)| symbol.is_terminal() && self.grammar.name(*symbol) == *name;
        self.symbols().zip(word.symbols()).take_while(agree).count()
    }

    /// The form in three pieces that make its text: before what the last rule wrote, that, and after it. One that is
    /// longer than twice `context` is cut, with `…`, to so many symbols on each side of the rule's place.
    pub fn text(&self, context: usize) -> [String; 3] {
        if self.length() == 0 {
            return [String::new(), "ε".to_owned(), String::new()];
        }
        let here = self.position();
        let shown = if self.length() <= 2 * context {
            0..self.length()
        } else {
            here.saturating_sub(context)..self.length().min(here + context)
        };
        let written = here..here + self.rule.map_or(1, |rule| rule.right().len());
        let separator = self.grammar.form_separator();

        let mut pieces = <[String; 3]>::default();
        let [before, middle, after] = &mut pieces;
        if shown.start > 0 {
            before.extend(["…", separator]);
        }
        for position in shown.clone() {
            let piece = match position {
                _ if position < here => &mut *before,
                _ if written.contains(&position) => &mut *middle,
                _ => &mut *after,
            };
            piece.push_str(&phrases::symbol(self.grammar, self.split.get(position)));
            if position + 1 < self.length() {
                piece.push_str(separator);
            }
        }
        if shown.end < self.length() {
            after.push('…');
        }
        pieces
    }
}
