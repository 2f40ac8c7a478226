//! Changes to a context-free grammar.
//!
//! A wrongly accepted word must need the rule that is changed. A wrongly rejected word must use the new rule, and where
//! it is used lowest in the tree, its right side derives a part of the word by the old rules alone.

use std::ops::ControlFlow::Continue;

use fsm_core::Word;
use fsm_core::grammar::{Grammar, GrammarBuilder, Symbol, VariableId};
use fsm_core::language::Mark;

use super::edits::{ListEdit, neighbours};
use super::judge::{Judge, Search, needed};
use super::spans::{Rule, Spans};
use super::wording;
use crate::phrases;

/// The most symbols on the right of a rule that is added.
const LONGEST_NEW_RULE: usize = 3;
/// Listing a rule, besides one unit for each of its symbols.
const LISTING_COST: usize = 20;

pub(super) fn search(submission: &Grammar, mark: &Mark, judge: &mut Judge<'_>) -> Search {
    let rules = submission.rules().map(|rule| {
        let right = rule.right().to_vec();
        rule.variable().map(|left| Rule { left, right })
    });
    let rules: Vec<Rule> = needed(rules.collect())?;

    // The rule that is missing may be the only one with its terminal.
    let mut names = builder_with_names(submission);
    for name in mark.wrongly_rejected.iter().flat_map(Word::symbols) {
        names.terminal(name);
    }
    let grammar = &needed(build(
        &names,
        submission.variable_name(submission.start()),
        rules.iter(),
    ))?;
    let spans = |word: &Option<Word<'_>>| Spans::new(grammar, word.as_ref()?);

    let terminals = grammar.terminals().map(Symbol::from);
    let mut mender = Mender {
        grammar,
        names,
        rules: &rules,
        symbols: &Vec::from_iter(terminals.chain(grammar.variables().map(Symbol::from))),
        accepted: spans(&mark.wrongly_accepted),
        rejected: spans(&mark.wrongly_rejected),
        rejected_as_is: spans(&mark.wrongly_rejected),
    };
    if let Some(spans) = &mut mender.rejected_as_is {
        fill(spans, rules.iter(), judge)?;
    }

    mender.change_rules(judge)?;
    mender.move_start(judge)?;
    if mark.wrongly_accepted.is_none() {
        mender.add_rules(judge)?;
    }
    Continue(())
}

/// A builder in which the grammar's symbols have the same ids.
fn builder_with_names(grammar: &Grammar) -> GrammarBuilder {
    let mut builder = GrammarBuilder::new();
    for variable in grammar.variables() {
        builder.variable(grammar.variable_name(variable));
    }
    for terminal in grammar.terminals() {
        builder.terminal(grammar.terminal_name(terminal));
    }
    builder
}

fn build<'r>(names: &GrammarBuilder, start: &str, rules: impl Iterator<Item = &'r Rule>) -> Option<Grammar> {
    let mut builder = names.clone();
    builder.start(start);
    for rule in rules {
        builder.rule(&[rule.left.into()], &rule.right);
    }
    builder.build().ok()
}

/// The search ends if the table is left unfinished.
fn fill<'r>(spans: &mut Spans, rules: impl Iterator<Item = &'r Rule> + Clone, judge: &mut Judge<'_>) -> Search {
    spans.fill(rules, judge.work_left());
    judge.spend(spans.take_work())
}

/// A table is `None` if there is no such word, or it is too long for one.
struct Mender<'g> {
    grammar: &'g Grammar,
    names: GrammarBuilder,
    rules: &'g [Rule],
    symbols: &'g [Symbol],
    /// For the wrongly accepted word, under the last change.
    accepted: Option<Spans>,
    /// The same for the wrongly rejected word.
    rejected: Option<Spans>,
    /// For that word, without a change.
    rejected_as_is: Option<Spans>,
}

impl Mender<'_> {
    fn change_rules(&mut self, judge: &mut Judge<'_>) -> Search {
        for (index, old) in self.rules.iter().enumerate() {
            let removal = ListEdit::Delete(index);
            if self.still_accepts(&removal, judge)? {
                continue;
            }
            self.try_edit(&removal, judge)?;
            for right in neighbours(&old.right, self.symbols) {
                if self.can_matter(&right, judge)? {
                    self.try_edit(&ListEdit::Replace(index, Rule { left: old.left, right }), judge)?;
                }
            }
        }
        Continue(())
    }

    fn move_start(&self, judge: &mut Judge<'_>) -> Search {
        let grammar = self.grammar;
        let can_matter = |&start: &VariableId| {
            start != grammar.start() && (self.rejected_as_is.as_ref()).is_none_or(|spans| spans.derives_word(start))
        };
        for start in grammar.variables().filter(can_matter) {
            let candidate = build(&self.names, grammar.variable_name(start), self.rules.iter());
            judge.consider(candidate.as_ref().map(Grammar::machine), || {
                format!("make {} the start variable", phrases::symbol(grammar, start.into()))
            })?;
        }
        Continue(())
    }

    /// Shorter rules first.
    fn add_rules(&mut self, judge: &mut Judge<'_>) -> Search {
        let mut sides = vec![Vec::new()];
        for length in 0..=LONGEST_NEW_RULE {
            if length > 0 {
                sides = self.lengthened(&sides, judge)?;
            }
            for right in &sides {
                for left in self.grammar.variables() {
                    let right = right.clone();
                    self.try_edit(&ListEdit::Insert(self.rules.len(), Rule { left, right }), judge)?;
                }
            }
        }
        Continue(())
    }

    /// The right sides that can matter and are one symbol longer than these.
    fn lengthened(&mut self, sides: &[Vec<Symbol>], judge: &mut Judge<'_>) -> Search<Vec<Vec<Symbol>>> {
        let mut longer = Vec::new();
        for side in sides {
            for &symbol in self.symbols {
                let right = [side, &[symbol][..]].concat();
                if self.can_matter(&right, judge)? {
                    longer.push(right);
                }
            }
        }
        Continue(longer)
    }

    fn can_matter(&mut self, right: &[Symbol], judge: &mut Judge<'_>) -> Search<bool> {
        judge.spend((LISTING_COST + right.len()) as u64)?;
        let Some(spans) = &mut self.rejected_as_is else {
            return Continue(true);
        };
        let can_matter = spans.derives_a_part(right);
        judge.spend(spans.take_work())?;
        Continue(can_matter)
    }

    fn still_accepts(&mut self, edit: &ListEdit<Rule>, judge: &mut Judge<'_>) -> Search<bool> {
        let Some(spans) = &mut self.accepted else {
            return Continue(false);
        };
        fill(spans, edit.apply(self.rules), judge)?;
        Continue(spans.derives_word(self.grammar.start()))
    }

    fn still_rejects(&mut self, edit: &ListEdit<Rule>, judge: &mut Judge<'_>) -> Search<bool> {
        let Some(spans) = &mut self.rejected else {
            return Continue(false);
        };
        fill(spans, edit.apply(self.rules), judge)?;
        Continue(!spans.derives_word(self.grammar.start()))
    }

    fn try_edit(&mut self, edit: &ListEdit<Rule>, judge: &mut Judge<'_>) -> Search {
        judge.spend(LISTING_COST as u64)?;
        if self.still_rejects(edit, judge)? || self.still_accepts(edit, judge)? {
            return Continue(());
        }
        let grammar = self.grammar;
        let candidate = build(
            &self.names,
            grammar.variable_name(grammar.start()),
            edit.apply(self.rules),
        );
        judge.consider(candidate.as_ref().map(Grammar::machine), || {
            wording::rule_edit(edit, self.rules, |rule| self.text(rule))
        })
    }

    /// `S -> a S b`.
    fn text(&self, rule: &Rule) -> String {
        let name = |&symbol: &Symbol| phrases::symbol_in_rule(self.grammar, symbol);
        let right = match &rule.right[..] {
            [] => "ε".to_owned(),
            symbols => Vec::from_iter(symbols.iter().map(name)).join(" "),
        };
        format!("{} -> {right}", name(&rule.left.into()))
    }
}
