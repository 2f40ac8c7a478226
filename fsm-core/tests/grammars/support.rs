//! Grammars and words of one-letter symbols, as text.

use fsm_core::grammar::{Derivation, Grammar, Parse, Symbol};
use fsm_core::{Options, Word};
pub use fsm_testkit::grammar;

pub fn word(text: &str) -> Word<'static> {
    Word::from_symbols(text.chars().map(String::from))
}

pub fn parse(grammar: &Grammar, text: &str) -> Parse {
    grammar.parse(&word(text), &Options::default()).unwrap()
}

/// The default options with some changes.
pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

/// All words over `a` and `b`, shortest first.
pub fn texts(longest: u32) -> Vec<String> {
    let text = |length: u32, bits: u32| {
        (0..length)
            .map(|place| ['a', 'b'][(bits >> place & 1) as usize])
            .collect()
    };
    (0..=longest)
        .flat_map(|length| (0..1 << length).map(move |bits| text(length, bits)))
        .collect()
}

pub fn spell(grammar: &Grammar, form: &[Symbol]) -> String {
    form.iter().map(|&symbol| grammar.name(symbol)).collect()
}

/// The last form of a derivation, each of whose steps must fit.
pub fn replay(grammar: &Grammar, derivation: &Derivation) -> String {
    let mut form = vec![Symbol::from(grammar.start())];
    for step in derivation.steps() {
        let rule = grammar.rule(step.rule);
        let place = step.position..step.position + rule.left().len();
        let replaced: Vec<Symbol> = form.splice(place, rule.right().iter().copied()).collect();
        assert_eq!(replaced, rule.left(), "{grammar:?}");
    }
    assert_eq!(derivation.forms(grammar).last().as_ref(), Some(&form));
    spell(grammar, &form)
}
