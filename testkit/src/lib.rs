//! Sample machines and random ones, for the tests of the fsm crates.

use fsm_core::{Acceptance, Builder, EMP, Kind, Machine, Move, Read, TapeAction, Word};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Settings that make a property test try the same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// The paper's machine for `(aba | a(bba)*b)*`.
pub fn paper() -> Machine {
    let rules = "SaA SaB AbC BbD BbF CaE D-S E-S FbG GaB".split(' ');
    let rules = rules.map(|rule| {
        (
            &rule[..1],
            if &rule[1..2] == "-" { EMP } else { &rule[1..2] },
            &rule[2..],
        )
    });
    Machine::ndfa(["S", "A", "B", "C", "D", "E", "F", "G"], ["a", "b"], "S", ["S"], rules).expect("it is valid")
}

/// A pushdown automaton for `aⁿbⁿ`.
pub fn anbn() -> Machine {
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("S")
        .finals(["M"])
        .pushdown_rule("S", Some("a"), &[], "S", &["X"])
        .rule("S", None, "M");
    builder.pushdown_rule("M", Some("b"), &["X"], "M", &[]);
    builder.build().expect("it is valid")
}

/// A one-tape Turing machine that starts in `S` and accepts in `Y`. A rule is five characters, such as `SaTbR`:
/// the state and symbol, then the new state, the symbol written and the move.
pub fn turing_machine(rules: &str) -> Builder {
    let mut builder = Builder::new(Kind::Turing);
    builder.start("S").accepting(["Y"]);
    for rule in rules.split(' ') {
        let step = [Move::Left, Move::Stay, Move::Right]["LSR".find(&rule[4..]).expect("a move")];
        builder.turing_rule(
            &rule[..1],
            &[TapeAction::new(&rule[1..2], &rule[3..4], step)],
            &rule[2..3],
        );
    }
    builder
}

/// All words over `a` and `b` up to a length, shortest first.
pub fn all_words(longest: u32) -> impl Iterator<Item = Word<'static>> {
    (1..2u32 << longest).map(|code| {
        Word::from_symbols(
            (0..code.ilog2())
                .rev()
                .map(|place| if code >> place & 1 == 0 { "a" } else { "b" }),
        )
    })
}

/// Words over `a` and `b`.
pub fn word(longest: usize) -> impl Strategy<Value = Word<'static>> {
    vec(select(&["a", "b"][..]), 0..=longest).prop_map(Word::from_symbols)
}

fn state(number: usize) -> String {
    format!("q{number}")
}

fn with_states(kind: Kind, count: usize, finals: &[usize]) -> Builder {
    let mut builder = Builder::new(kind);
    builder
        .states((0..count).map(state))
        .alphabet(["a", "b"])
        .start("q0")
        .finals(finals.iter().copied().map(state));
    builder
}

fn input() -> impl Strategy<Value = Option<&'static str>> + Clone {
    select(&[None, Some("a"), Some("b")][..])
}

/// NDFAs over `a` and `b`. A third of the rules are ε-rules, and many lead to a neighbour, which makes chains and loops.
pub fn ndfa(most_states: usize) -> impl Strategy<Value = Machine> {
    (1..=most_states).prop_flat_map(|count| {
        let rule = (0..count, input(), prop_oneof![0..count, 0..3usize, Just(count - 1)]);
        (vec(rule, 0..=5 * count), vec(0..count, 0..=2)).prop_map(move |(rules, finals)| {
            let mut builder = with_states(Kind::Ndfa, count, &finals);
            for (from, read, offset) in rules {
                builder.rule(&state(from), read, &state((from + offset) % count));
            }
            builder.build().expect("it is valid")
        })
    })
}

/// Completed DFAs over `a` and `b`.
pub fn dfa() -> impl Strategy<Value = Machine> {
    (vec(prop::option::weighted(0.8, 0..4usize), 8), vec(0..4usize, 0..=2)).prop_map(|(targets, finals)| {
        let mut builder = with_states(Kind::Dfa, 4, &finals);
        for (slot, to) in targets
            .into_iter()
            .enumerate()
            .filter_map(|(slot, to)| Some((slot, to?)))
        {
            builder.rule(&state(slot / 2), Some(["a", "b"][slot % 2]), &state(to));
        }
        builder.build().expect("it is valid")
    })
}

/// Pushdown automata over `a` and `b`, with every way to accept.
pub fn pushdown() -> impl Strategy<Value = Machine> {
    let stack = || prop_oneof![Just(Vec::new()), vec(select(&["X", "Z"][..]), 0..=2)];
    let rules = vec((0..3usize, input(), stack(), 0..3usize, stack()), 0..10);
    let acceptance = select(&[Acceptance::Both, Acceptance::FinalState, Acceptance::EmptyStack][..]);
    // Unused states push the control points of saturation past those that it keeps in masks.
    let states = select(&[3, 3, 62][..]);
    (rules, vec(0..3usize, 0..=2), acceptance, stack(), states).prop_map(
        |(rules, finals, acceptance, initial, states)| {
            let mut builder = with_states(Kind::Pushdown, states, &finals);
            builder.acceptance(acceptance).initial_stack(&initial);
            for (from, read, pop, to, push) in rules {
                builder.pushdown_rule(&state(from), read, &pop, &state(to), &push);
            }
            builder.build().expect("it is valid")
        },
    )
}

/// Turing machines over `a` and `b` with one or two tapes, under each convention.
pub fn turing() -> impl Strategy<Value = Machine> {
    let symbol = || select(&["a", "b", "_"][..]);
    let read =
        prop_oneof![6 => symbol().prop_map(Read::Symbol), 1 => symbol().prop_map(Read::Not), 1 => Just(Read::Any)];
    let action = (
        read,
        prop::option::weighted(0.8, symbol()),
        select(&[Move::Left, Move::Stay, Move::Right][..]),
    )
        .prop_map(|(read, write, step)| TapeAction { read, write, step });
    let rules = vec((0..3usize, vec(action, 2), 0..4usize), 0..9);
    (rules, 1..=2usize, any::<[bool; 2]>()).prop_map(|(rules, tapes, [left_end, on_halting])| {
        let mut builder = with_states(Kind::Turing, 4, &[]);
        builder.blank("_").tapes(tapes).accepting(["q3"]);
        if left_end {
            builder.left_end();
        }
        if on_halting {
            builder.accept_on_halting().accepting(["q2"]);
        }
        for (from, actions, to) in rules {
            builder.turing_rule(&state(from), &actions[..tapes], &state(to));
        }
        builder.build().expect("it is valid")
    })
}
