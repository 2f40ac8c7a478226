//! The names that unspaced text is searched for: what is declared, and the left sides that are one variable.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::findings::Findings;
use super::rules::Rule;
use super::tokens::{Class, Gap, Token};
use crate::text::only_character;

/// The bytes of the longest name that is found without spaces around it. Each length up to this is tried.
const LONGEST_JOINED: usize = 32;
/// A left side with this many different lowercase letters is a word.
const LETTERS_OF_A_WORD: usize = 3;
/// The characters of the longest left side whose capitals need not occur by themselves, as in `CZ -> WZ`.
const LONGEST_CONTEXT: usize = 3;

#[derive(Default)]
pub(super) struct Names {
    /// The variables that are known without angle brackets.
    pub variables: FxHashSet<String>,
    /// The declared terminals.
    pub terminals: FxHashSet<String>,
    /// Whether some choice has spaces between its symbols.
    pub is_spaced: bool,
    /// Whether a capital without a rule is a variable. It is not if all the others are `<names>` or in lowercase.
    pub are_capitals_variables: bool,
    longest: usize,
}

impl Names {
    /// `declared` has the start too.
    pub fn of(rules: &[Rule<'_>], declared: &[String], terminals: &[String], findings: &mut Findings<'_>) -> Names {
        let mut names = Names {
            terminals: terminals.iter().cloned().collect(),
            is_spaced: rules.iter().flat_map(choices).any(is_spaced),
            longest: terminals.iter().map(String::len).max().unwrap_or(0),
            ..Names::default()
        };
        let angled: FxHashSet<&str> = rules.iter().filter_map(angled_left).collect();
        // In `<if> ::= if …` the word is a terminal.
        let is_known_bare = |name: &&str| !angled.contains(name) || name.starts_with(char::is_uppercase);
        for name in declared
            .iter()
            .map(String::as_str)
            .chain(angled.iter().copied())
            .filter(is_known_bare)
        {
            if !names.terminals.contains(name) {
                names.add(name);
            }
        }

        let mut doubtful = Vec::new();
        for (index, left) in rules
            .iter()
            .enumerate()
            .filter_map(|(index, rule)| Some((index, bare_left(rule)?)))
        {
            let name = normal(left);
            names.are_capitals_variables |= name.starts_with(char::is_uppercase);
            if index == 0 && declared.is_empty() || is_one_name(&name) {
                names.add(&name);
            } else if !names.variables.contains(&*name) {
                doubtful.push(left);
            }
        }
        names.are_capitals_variables |= rules.iter().any(|rule| rule.left.len() > 1);
        // Beside the start, any that are declared are all there are.
        if declared.len() <= 1 && stand_for_their_letters(&doubtful, rules) {
            names.take_as_indexed(&doubtful, rules, findings);
        } else {
            names.settle(&doubtful, rules, findings);
        }
        names
    }

    fn add(&mut self, variable: &str) {
        self.longest = self.longest.max(variable.len());
        self.variables.insert(variable.to_owned());
    }

    pub fn contains(&self, name: &str) -> bool {
        self.variables.contains(name) || self.terminals.contains(name)
    }

    /// The longest known name that opens `text`.
    pub fn opening<'t>(&self, text: &'t str) -> Option<&'t str> {
        let lengths = (1..=self.longest.min(LONGEST_JOINED)).rev();
        lengths
            .filter_map(|length| text.get(..length))
            .find(|name| self.contains(name))
    }

    /// Make a variable of each left side such as `Ba`. That is doubtful only if the grammar has a `B` too.
    fn take_as_indexed(&mut self, lefts: &[&str], rules: &[Rule<'_>], findings: &mut Findings<'_>) {
        lefts.iter().for_each(|left| self.add(left));
        let indexed = lefts.iter().map(|&left| Cow::from(left)).collect();
        let loose = self.loose_characters(rules, &indexed);
        if let Some(left) = lefts
            .iter()
            .find(|left| left.starts_with(|capital| loose.contains(&capital)))
        {
            let hint = format!("write <{left}> to say so, or put a space between two symbols");
            findings.warn(
                left,
                format!("{left} is read as one variable, like any other such left side"),
                hint,
            );
        }
    }

    /// Of left sides such as `CB` and `NP`, keep as variables those that are not made of the grammar's other symbols.
    fn settle(&mut self, doubtful: &[&str], rules: &[Rule<'_>], findings: &mut Findings<'_>) {
        if doubtful.is_empty() {
            return;
        }
        let names: FxHashSet<Cow<'_, str>> = doubtful.iter().map(|left| normal(left)).collect();
        names.iter().for_each(|name| self.add(name));
        let loose = self.loose_characters(rules, &names);
        let mut sharers: FxHashMap<char, usize> = FxHashMap::default();
        for name in names.iter().filter(|name| name.chars().count() <= LONGEST_CONTEXT) {
            let capitals: FxHashSet<char> = name.chars().filter(|c| c.is_uppercase()).collect();
            capitals
                .into_iter()
                .for_each(|capital| *sharers.entry(capital).or_default() += 1);
        }

        let is_sure = |rule: &&Rule<'_>| bare_left(rule).is_none_or(|left| !names.contains(&normal(left)));
        let in_spaced_choices = rules
            .iter()
            .flat_map(choices)
            .filter(|choice| is_spaced(choice))
            .flatten();
        let whole_choices = rules
            .iter()
            .filter(is_sure)
            .flat_map(choices)
            .filter(|choice| choice.len() == 1);
        let words = in_spaced_choices.chain(whole_choices.flatten()).filter_map(Token::bare);
        let words: FxHashSet<&str> = words.collect();
        for &left in doubtful {
            let name = normal(left);
            let is_shared = |c: char| name.chars().count() <= LONGEST_CONTEXT && sharers.get(&c) > Some(&1);
            let falls_apart = name.chars().all(|c| loose.contains(&c) || is_shared(c));
            if !falls_apart || self.is_spaced && words.contains(left) {
                continue;
            }
            self.variables.remove(&*name);
            if words.contains(left) {
                warn_of_cut_name(left, left, findings);
            }
        }
    }

    /// The characters that the rules have outside the doubtful names and other long ones.
    fn loose_characters(&self, rules: &[Rule<'_>], doubtful: &FxHashSet<Cow<'_, str>>) -> FxHashSet<char> {
        let mut loose = FxHashSet::default();
        let tokens = rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right));
        for text in tokens.filter_map(Token::bare).map(normal) {
            let mut rest = &*text;
            while !rest.is_empty() {
                let name = self.opening(rest).unwrap_or(&rest[..rest.ceil_char_boundary(1)]);
                if !doubtful.contains(name) && is_letter_with_index(name) || name.chars().nth(1).is_none() {
                    loose.extend(name.chars());
                }
                rest = &rest[name.len()..];
            }
        }
        loose.extend(self.terminals.iter().flat_map(|name| name.chars()));
        loose
    }
}

/// Say that a left side without spaces, such as `CB`, is not read as one variable.
pub(super) fn warn_of_cut_name(place: &str, name: &str, findings: &mut Findings<'_>) {
    let hint = format!("put spaces between them, or write <{name}> for one variable");
    findings.warn(place, format!("{name} is read as several symbols"), hint);
}

/// Whether the doubtful left sides only have rules like `Ba -> a`, as Chomsky normal form has them in books.
fn stand_for_their_letters(doubtful: &[&str], rules: &[Rule<'_>]) -> bool {
    let doubtful: FxHashSet<&str> = doubtful.iter().copied().collect();
    let fits = |rule: &Rule<'_>| match (bare_left(rule).filter(|left| doubtful.contains(left)), &rule.right[..]) {
        (None, _) => rule.left.len() == 1,
        (Some(left), [only]) => {
            let index = left.strip_prefix(char::is_uppercase);
            index == only.bare() && index.and_then(only_character).is_some_and(char::is_lowercase)
        }
        (Some(_), _) => false,
    };
    !doubtful.is_empty() && rules.iter().all(fits)
}

fn choices<'r, 's>(rule: &'r Rule<'s>) -> impl Iterator<Item = &'r [Token<'s>]> {
    rule.right.split(|token| token.class == Class::Bar)
}

fn is_spaced(choice: &[Token<'_>]) -> bool {
    choice.iter().skip(1).any(|token| token.gap > Gap::None)
}

fn bare_left<'s>(rule: &Rule<'s>) -> Option<&'s str> {
    match &rule.left[..] {
        [only] => only.bare(),
        _ => None,
    }
}

fn angled_left<'r>(rule: &'r Rule<'_>) -> Option<&'r str> {
    match &rule.left[..] {
        [
            Token {
                class: Class::Variable(name),
                ..
            },
        ] => Some(name),
        _ => None,
    }
}

/// Whether a left side is one variable whatever else the grammar has: `S'`, `A_1`, `expr`, `Term` or `[p,X,q]`.
fn is_one_name(name: &str) -> bool {
    let lowercase: FxHashSet<char> = name.chars().filter(|c| c.is_lowercase()).collect();
    let is_bracketed = name.starts_with(['[', '{']) && name.ends_with([']', '}']);
    let has_subscript = name.chars().nth(1) == Some('_');
    let is_word = !name.contains(char::is_uppercase) || lowercase.len() >= LETTERS_OF_A_WORD;
    is_word || is_bracketed || has_subscript || is_letter_with_index(name)
}

fn is_letter_with_index(name: &str) -> bool {
    let index = name.strip_prefix(char::is_alphabetic);
    index.is_some_and(|index| index.chars().all(|c| c.is_numeric() || "'_".contains(c)))
}

/// One spelling for primes, and `A_1` for `A_{1}`.
pub(super) fn normal(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && !text.contains("_{") {
        return text.into();
    }
    let primed = text.replace(['′', '’'], "'").replace('″', "''");
    let mut parts = primed.split("_{");
    let mut name = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.split_once('}') {
            Some((index, after)) => name.extend(["_", index, after]),
            None => name.extend(["_{", part]),
        }
    }
    if name == text { text.into() } else { name.into() }
}
