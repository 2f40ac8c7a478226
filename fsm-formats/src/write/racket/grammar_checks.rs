//! A grammar's tests, as FSM can run them.
//!
//! One on which FSM never ends, or raises an error, would keep the whole file from opening. So a test is written as a
//! comment wherever that may happen.

use fsm_core::Word;
use fsm_core::grammar::{Grammar, Production, Symbol, VariableId};

use super::print::word_check;

const REASON: &str = "FSM may fail or never end on this word";
/// The symbols that are looked at to tell whether FSM's normal form is sound. Past that it is not relied on.
const MOST_WORK: usize = 20_000_000;

/// How FSM decides whether a grammar derives a word.
#[derive(Clone, Copy)]
pub(super) enum Search {
    AlwaysEnds,
    /// By its own Chomsky normal form, and for the empty word by trying leftmost derivations.
    NormalForm,
    /// By trying all sentential forms.
    AllForms,
}

pub(super) fn tests(
    grammar: &Grammar,
    search: Search,
    name: &str,
    examples: &[(Word<'static>, bool)],
    notes: &mut Vec<String>,
) -> String {
    let is_over_alphabet = |word: &Word<'_>| word.symbols().all(|symbol| grammar.terminal(symbol).is_some());
    let usable: Vec<_> = examples.iter().filter(|(word, _)| is_over_alphabet(word)).collect();
    if usable.len() < examples.len() {
        notes.push("tests with a symbol outside the alphabet are left out, since FSM refuses them".to_owned());
    }
    if usable.is_empty() {
        return String::new();
    }

    let ends = Ends::of(grammar, search);
    let mut text = "\n".to_owned();
    let mut comments = 0;
    for (word, is_derived) in usable {
        let check = word_check(
            if *is_derived {
                "check-derive?"
            } else {
                "check-not-derive?"
            },
            name,
            word,
        );
        let is_safe = match search {
            Search::AllForms => *is_derived,
            _ if word.is_empty() => ends.on_empty_word,
            _ => ends.on_other_words,
        };
        if is_safe {
            text += &format!("{check}\n");
        } else {
            text += &format!(";; {check} ; {REASON}\n");
            comments += 1;
        }
    }
    match comments {
        0 => {}
        1 => notes.push("1 test is written as a comment, since FSM may fail or never end on it".to_owned()),
        _ => notes.push(format!(
            "{comments} tests are written as comments, since FSM may fail or never end on them"
        )),
    }
    text
}

/// On which words FSM is sure to give a verdict for a grammar that is context-free.
struct Ends {
    on_empty_word: bool,
    on_other_words: bool,
}

impl Ends {
    fn of(grammar: &Grammar, search: Search) -> Ends {
        let size: usize = grammar.rules().map(|rule| 1 + rule.right().len()).sum();
        let is_small = size.saturating_mul(grammar.variables().len()) <= MOST_WORK;
        if !matches!(search, Search::NormalForm) || !is_small {
            let always = matches!(search, Search::AlwaysEnds);
            return Ends {
                on_empty_word: always,
                on_other_words: always,
            };
        }

        let mut nullable = vec![false; grammar.variables().len()];
        for variable in grammar.analysis().nullable {
            nullable[variable.index()] = true;
        }
        let lengthens =
            |rule: Production<'_>| rule.right().len() > 1 && !rule.right().iter().any(|one| one.is_terminal());
        Ends {
            on_empty_word: nullable[grammar.start().index()] || !grammar.rules().any(lengthens),
            on_other_words: all_lead_to_terminals(grammar) && !has_unit_cycle(grammar, &nullable),
        }
    }
}

fn is_among(symbol: Symbol, variables: &[bool]) -> bool {
    symbol.variable().is_some_and(|variable| variables[variable.index()])
}

/// The least set of variables such that one is in it if `admits` says so of the set so far.
fn least_set(grammar: &Grammar, admits: impl Fn(VariableId, &[bool]) -> bool) -> Vec<bool> {
    let mut known = vec![false; grammar.variables().len()];
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for variable in grammar.variables() {
            if !known[variable.index()] && admits(variable, &known) {
                known[variable.index()] = true;
                has_grown = true;
            }
        }
    }
    known
}

/// FSM's normal form forgets a variable that has no rule left, and then looks it up.
fn all_lead_to_terminals(grammar: &Grammar) -> bool {
    let has_terminal = |rule: Production<'_>, known: &[bool]| {
        rule.right()
            .iter()
            .any(|&one| one.is_terminal() || is_among(one, known))
    };
    let leading = least_set(grammar, |variable, known| {
        grammar.rules_of(variable).any(|rule| has_terminal(rule, known))
    });
    let used = grammar
        .rules()
        .flat_map(Production::right)
        .filter_map(|one| one.variable());
    used.chain([grammar.start()]).all(|variable| leading[variable.index()])
}

/// Whether a variable derives itself, so that FSM may never be done with removing unit rules.
fn has_unit_cycle(grammar: &Grammar, nullable: &[bool]) -> bool {
    let leads_to_no_cycle = |rule: Production<'_>, acyclic: &[bool]| {
        let mut needed = rule.right().iter().filter(|&&one| !is_among(one, nullable));
        match (needed.next(), needed.next()) {
            (None, _) => rule.right().iter().all(|&one| is_among(one, acyclic)),
            (Some(&only), None) => only.is_terminal() || is_among(only, acyclic),
            _ => true,
        }
    };
    let acyclic = least_set(grammar, |variable, known| {
        grammar.rules_of(variable).all(|rule| leads_to_no_cycle(rule, known))
    });
    acyclic.contains(&false)
}
