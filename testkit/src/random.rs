//! Random machines and words, as proptest strategies.
//!
//! The order in which a strategy draws its parts decides which cases a seeded test tries, so keep it.

use fsm_core::{Acceptance, Builder, Kind, Machine, Move, Read, TapeAction, Word};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const SEED: u64 = 2024;
const ALPHABET: &[&str] = &["a", "b"];
const MOST_FINALS: usize = 2;

/// Settings that make a property test try the same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(SEED),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Words over `a` and `b`.
pub fn word(longest: usize) -> impl Strategy<Value = Word<'static>> {
    vec(select(ALPHABET), 0..=longest).prop_map(Word::from_symbols)
}

/// NDFAs over `a` and `b`. A third of the rules are ε-rules, and many lead to a neighbour, which makes chains and loops.
pub fn ndfa(most_states: usize) -> impl Strategy<Value = Machine> {
    (1..=most_states).prop_flat_map(ndfa_with_states)
}

fn ndfa_with_states(count: usize) -> impl Strategy<Value = Machine> {
    const MOST_RULES_PER_STATE: usize = 5;

    // How far ahead a rule's target is, round the circle of states: anywhere, close by, or one back.
    let offset = prop_oneof![0..count, 0..3usize, Just(count - 1)];
    let rules = vec((0..count, input(), offset), 0..=MOST_RULES_PER_STATE * count);
    (rules, finals(count)).prop_map(move |(rules, finals)| {
        let mut builder = with_states(Kind::Ndfa, count, &finals);
        for (from, read, offset) in rules {
            builder.rule(&state(from), read, &state((from + offset) % count));
        }
        builder.build().expect("it is valid")
    })
}

/// Completed DFAs over `a` and `b`.
pub fn dfa() -> impl Strategy<Value = Machine> {
    const STATES: usize = 4;
    const CHANCE_OF_A_RULE: f64 = 0.8;

    let target = prop::option::weighted(CHANCE_OF_A_RULE, 0..STATES);
    (vec(target, STATES * ALPHABET.len()), finals(STATES)).prop_map(|(targets, finals)| {
        let mut builder = with_states(Kind::Dfa, STATES, &finals);
        for (from, row) in targets.chunks(ALPHABET.len()).enumerate() {
            for (&symbol, &target) in ALPHABET.iter().zip(row) {
                if let Some(to) = target {
                    builder.rule(&state(from), Some(symbol), &state(to));
                }
            }
        }
        builder.build().expect("it is valid")
    })
}

/// Pushdown automata over `a` and `b`, with every way to accept.
pub fn pushdown() -> impl Strategy<Value = Machine> {
    const USED_STATES: usize = 3;
    /// Unused states push the control points of saturation past the 64 that it keeps in masks.
    const MANY_STATES: usize = 62;

    let rule = (0..USED_STATES, input(), stack(), 0..USED_STATES, stack());
    let acceptance = select(&[Acceptance::Both, Acceptance::FinalState, Acceptance::EmptyStack][..]);
    let states = select(&[USED_STATES, USED_STATES, MANY_STATES][..]);
    let parts = (vec(rule, 0..10), finals(USED_STATES), acceptance, stack(), states);
    parts.prop_map(|(rules, finals, acceptance, initial_stack, states)| {
        let mut builder = with_states(Kind::Pushdown, states, &finals);
        builder.acceptance(acceptance).initial_stack(&initial_stack);
        for (from, read, pop, to, push) in rules {
            builder.pushdown_rule(&state(from), read, &pop, &state(to), &push);
        }
        builder.build().expect("it is valid")
    })
}

/// Up to two stack symbols, and more often than not none.
fn stack() -> impl Strategy<Value = Vec<&'static str>> {
    prop_oneof![Just(Vec::new()), vec(select(&["X", "Z"][..]), 0..=2)]
}

/// Turing machines over `a` and `b` with one or two tapes, under each convention.
pub fn turing() -> impl Strategy<Value = Machine> {
    const STATES: usize = 4;
    const MOST_TAPES: usize = 2;

    // No rule leaves the last state, which accepts.
    let rule = (0..STATES - 1, vec(tape_action(), MOST_TAPES), 0..STATES);
    let parts = (vec(rule, 0..9), 1..=MOST_TAPES, any::<[bool; 2]>());
    parts.prop_map(|(rules, tapes, [has_left_end, accepts_on_halting])| {
        let mut builder = with_states(Kind::Turing, STATES, &[]);
        builder.blank("_").tapes(tapes).accepting(["q3"]);
        if has_left_end {
            builder.left_end();
        }
        if accepts_on_halting {
            builder.accept_on_halting().accepting(["q2"]);
        }
        for (from, actions, to) in rules {
            builder.turing_rule(&state(from), &actions[..tapes], &state(to));
        }
        builder.build().expect("it is valid")
    })
}

fn tape_action() -> impl Strategy<Value = TapeAction<&'static str>> {
    const CHANCE_OF_A_WRITE: f64 = 0.8;

    let symbol = || select(&["a", "b", "_"][..]);
    let read = prop_oneof![
        6 => symbol().prop_map(Read::Symbol),
        1 => symbol().prop_map(Read::Not),
        1 => Just(Read::Any),
    ];
    let write = prop::option::weighted(CHANCE_OF_A_WRITE, symbol());
    let step = select(&[Move::Left, Move::Stay, Move::Right][..]);
    (read, write, step).prop_map(|(read, write, step)| TapeAction { read, write, step })
}

/// What a rule reads: ε, `a` or `b`.
fn input() -> impl Strategy<Value = Option<&'static str>> {
    select(&[None, Some("a"), Some("b")][..])
}

/// The numbers of the final states, among `count` states.
fn finals(count: usize) -> impl Strategy<Value = Vec<usize>> {
    vec(0..count, 0..=MOST_FINALS)
}

fn state(number: usize) -> String {
    format!("q{number}")
}

/// A machine without rules that starts in `q0`.
fn with_states(kind: Kind, count: usize, finals: &[usize]) -> Builder {
    let mut builder = Builder::new(kind);
    builder
        .states((0..count).map(state))
        .alphabet(ALPHABET)
        .start("q0")
        .finals(finals.iter().copied().map(state));
    builder
}
