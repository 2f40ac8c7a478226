//! Changes to the text of an expression, one character at a time. Each result is read as the original was.

use std::ops::ControlFlow::Continue;

use fsm_core::language::{Expression, Mark, Notation, Pattern};
use fsm_core::{Machine, Word};
use indexmap::IndexSet;

use super::edits::{ListEdit, symbol_edits};
use super::judge::{Judge, Search, needed};
use crate::hints::{Edit, describe_edit};

/// One star can square the number of rules, so no text is read that may unfold to more characters than this.
const LONGEST_UNFOLDED: usize = 600;
/// Reading a character.
const CHARACTER_COST: usize = 100;

pub(super) fn search(submission: &Machine, pattern: &Pattern, mark: &Mark, judge: &mut Judge<'_>) -> Search {
    if unfolded_length(pattern.text()) > LONGEST_UNFOLDED {
        return Continue(());
    }
    let own = Vec::from_iter(submission.alphabet().map(|symbol| submission.symbol_name(symbol)));
    // A stray symbol is gone from `Σ` once it is gone from the text.
    let is_input = |name: &&str| match &judge.rubric.limits.alphabet {
        Some(alphabet) => alphabet.contains(name),
        None => judge.rubric.reference.symbol(name).is_some(),
    };
    let alphabet = Vec::from_iter(own.iter().copied().filter(is_input));
    let (dialect, original) = needed(Dialect::of(pattern, &alphabet, &own))?;

    let missing = mark.wrongly_rejected.iter().flat_map(Word::symbols);
    let symbols = (alphabet.iter().copied().chain(missing)).filter_map(|name| name.parse::<char>().ok());
    let characters = IndexSet::<char>::from_iter(symbols.chain(dialect.signs().chars()));
    let characters = Vec::from_iter(characters);

    let written = Vec::from_iter(pattern.text().chars());
    for edit in symbol_edits(&written, &characters) {
        judge.spend((written.len() * CHARACTER_COST) as u64)?;
        let text = String::from_iter(edit.apply(&written));
        let is_plain = |expression: &Expression| expression.doubts().len() <= original.doubts().len();
        if let Some(expression) = dialect.read(&text, &alphabet).filter(is_plain) {
            judge.consider(expression.bare_machine(&alphabet).ok(), || {
                describe(edit, &written, &text)
            })?;
        }
    }
    Continue(())
}

/// How a text is read.
#[derive(Clone, Copy)]
enum Dialect {
    Typed,
    Jflap,
}

impl Dialect {
    /// The first that gives the pattern its meaning, with the pattern as that reads it.
    fn of(pattern: &Pattern, known: &[&str], alphabet: &[&str]) -> Option<(Dialect, Expression)> {
        [Dialect::Typed, Dialect::Jflap].into_iter().find_map(|dialect| {
            let expression = dialect.read(pattern.text(), known)?;
            (expression.standard(alphabet).ok()? == pattern.standard_text()).then_some((dialect, expression))
        })
    }

    fn read(self, text: &str, known: &[&str]) -> Option<Expression> {
        match self {
            _ if unfolded_length(text) > LONGEST_UNFOLDED => None,
            Dialect::Typed => Expression::read(text, known).ok(),
            Dialect::Jflap => Expression::read_exactly(text, Notation::Jflap7).ok(),
        }
    }

    /// The signs that may be put in. A bracket alone never makes sense.
    fn signs(self) -> &'static str {
        match self {
            Dialect::Typed => "*|+?ε",
            Dialect::Jflap => "*+λ",
        }
    }
}

/// A bound: the characters, times each number that may be a count, as in `a{3}`, `a{2,5}` and `a^3`.
fn unfolded_length(text: &str) -> usize {
    let counts = text.split(['{', ',', '^']).skip(1).filter_map(|after_sign| {
        let digits = after_sign.trim_start().chars().map_while(|digit| digit.to_digit(10));
        digits
            .map(|digit| digit as usize)
            .reduce(|number, digit| number.saturating_mul(10).saturating_add(digit))
    });
    counts.fold(text.chars().count(), |length, count| {
        length.saturating_mul(count.max(1))
    })
}

fn describe(edit: ListEdit<char>, written: &[char], result: &str) -> String {
    let edit = match edit {
        ListEdit::Delete(position) => Edit::Delete { position },
        ListEdit::Replace(position, new) => Edit::Replace {
            position,
            symbol: new.into(),
        },
        ListEdit::Insert(position, new) => Edit::Insert {
            position,
            symbol: new.into(),
        },
    };
    let characters = Word::from_symbols(written.iter().map(char::to_string));
    let result = String::from_iter(result.chars().map(|one| if Word::is_hidden(one) { ' ' } else { one }));
    format!("{}, to get {result}", describe_edit(&edit, &characters))
}
