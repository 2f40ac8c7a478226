//! Short ways to write machines, and variants of a grammar.

use fastrand::Rng;
use fsm_core::grammar::GrammarBuilder;
use fsm_core::language::{Grade, Limits, Mark, Rubric, regex};
use fsm_core::{Acceptance, Builder, Kind, Machine, Word};

pub const ANBN: &str = "S>aSb S>";
pub const DYCK: &str = "S>aSbS S>";
pub const PALINDROMES: &str = "S>aSa S>bSb S>a S>b S>";
pub const AS_MANY: &str = "S>aSbS S>bSaS S>";
pub const SUMS: &str = "S>SpT S>T T>TtF T>F F>lSr F>x";

/// See [`fsm_testkit::grammar`].
pub fn grammar(rules: &str) -> Machine {
    fsm_testkit::grammar(rules).machine()
}

pub fn expression(pattern: &str) -> Machine {
    regex(pattern, &[]).unwrap()
}

fn letters(text: &str) -> Vec<&str> {
    text.split_inclusive(|_| true).collect()
}

/// It starts in `p`. A rule such as `p,a,X,q,YZ` has the state, what is read and popped, the new state and what is pushed.
pub fn pushdown(acceptance: Acceptance, stack: &str, finals: &str, rules: &str) -> Machine {
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("p").finals(letters(finals));
    builder.acceptance(acceptance).initial_stack(&letters(stack));
    for rule in rules.split(' ') {
        let [from, read, pop, to, push] = Vec::from_iter(rule.split(','))[..] else {
            panic!("{rule} has not five parts");
        };
        builder.pushdown_rule(from, letters(read).pop(), &letters(pop), to, &letters(push));
    }
    builder.build().unwrap()
}

/// A grammar's pushdown automaton, which does not remember the grammar.
pub fn as_pushdown(rules: &str) -> Machine {
    let expansions = rules.split(' ').map(|rule| format!("q,,{}", rule.replace('>', ",q,")));
    let matches = rules
        .matches(char::is_lowercase)
        .map(|name| format!("q,{name},{name},q,"));
    let all: Vec<String> = expansions.chain(matches).collect();
    pushdown(Acceptance::Both, "", "q", &format!("p,,,q,S {}", all.join(" ")))
}

/// The words of a grammar that have a tree of at most this many levels of variables.
pub fn to_depth(rules: &str, depth: usize) -> Machine {
    let mut builder = GrammarBuilder::new();
    for level in 0..depth {
        for rule in rules.split(' ') {
            let (left, right) = rule.split_once('>').unwrap();
            let left = builder.variable(&format!("{left}{level}"));
            let symbol = |name: &str| match name.starts_with(char::is_uppercase) {
                true => builder.variable(&format!("{name}{}", level + 1)),
                false => builder.terminal(name),
            };
            let right = Vec::from_iter(letters(right).into_iter().map(symbol));
            if level + 1 < depth || right.iter().all(|symbol| symbol.is_terminal()) {
                builder.rule(&[left], &right);
            }
        }
    }
    builder.build().unwrap().machine()
}

/// Rules over `a` and `b` for `S`, `A` and `B`.
pub fn random_rules(random: &mut Rng) -> Vec<String> {
    let lefts = ["S", "S", "A", "B", "S", "A", "B"];
    let rule = |left: &&str| {
        let right: String = (0..random.usize(0..4))
            .filter_map(|_| random.choice(*b"aabbSAB").map(char::from))
            .collect();
        format!("{left}>{right}")
    };
    lefts.iter().map(rule).collect()
}

/// The same language, with a variable in one rule replaced by each of its right sides.
pub fn unfolded(rules: &[String], random: &mut Rng) -> Vec<String> {
    let mut rules = rules.to_vec();
    let chosen = random.usize(..rules.len());
    let rule = rules[chosen].clone();
    if let Some((place, variable)) = random.choice(Vec::from_iter(rule.match_indices(char::is_uppercase).skip(1))) {
        let sides = rules.iter().filter(|other| other.starts_with(variable));
        let new = Vec::from_iter(sides.map(|other| [&rule[..place], &other[2..], &rule[place + 1..]].concat()));
        rules.splice(chosen..=chosen, new);
    }
    rules
}

/// Nearly the same language: one of the longest rules is dropped, or has a symbol changed.
pub fn mutated(rules: &[String], random: &mut Rng) -> Vec<String> {
    let mut rules = rules.to_vec();
    let chosen = (0..3)
        .map(|_| random.usize(..rules.len()))
        .max_by_key(|&rule| rules[rule].len())
        .unwrap();
    let rule = &mut rules[chosen];
    if rule.len() == 2 || random.bool() {
        *rule = format!("{0}>{0}", &rule[..1]);
    } else {
        let place = random.usize(2..rule.len());
        rule.replace_range(place..=place, random.choice(["a", "b", "", "S", "ab"]).unwrap());
    }
    rules
}

pub fn up_to(length: usize) -> Limits {
    let mut limits = Limits::default();
    limits.max_length = Some(length);
    limits
}

pub fn mark(reference: &Machine, submission: &Machine) -> Mark {
    Rubric::new(reference).mark(submission)
}

/// Whether a grade proves the two equal. Unlike `compare`, it says so whatever length the limits set.
pub fn is_proved_equal(first: &Machine, second: &Machine, limits: &Limits) -> bool {
    let mut rubric = Rubric::new(second);
    rubric.limits = limits.clone();
    let mark = rubric.mark(first);
    mark.grade == Grade::Correct && mark.is_proved()
}

pub fn text(word: &Option<Word<'_>>) -> String {
    word.as_ref().map_or("none".to_owned(), Word::to_string)
}

pub fn anbn(count: usize) -> String {
    "a".repeat(count) + &"b".repeat(count)
}
