//! Fixed machines and words.

use fsm_core::grammar::{Grammar, GrammarBuilder};
use fsm_core::{Builder, EMP, Kind, Machine, Move, TapeAction, Word};

/// The paper's machine for `(aba | a(bba)*b)*`.
pub fn paper() -> Machine {
    let states = ["S", "A", "B", "C", "D", "E", "F", "G"];
    let rules = [
        ("S", "a", "A"),
        ("S", "a", "B"),
        ("A", "b", "C"),
        ("B", "b", "D"),
        ("B", "b", "F"),
        ("C", "a", "E"),
        ("D", EMP, "S"),
        ("E", EMP, "S"),
        ("F", "b", "G"),
        ("G", "a", "B"),
    ];
    Machine::ndfa(states, ["a", "b"], "S", ["S"], rules).expect("it is valid")
}

/// A pushdown automaton for `aⁿbⁿ`.
pub fn anbn() -> Machine {
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("S")
        .finals(["M"])
        .pushdown_rule("S", Some("a"), &[], "S", &["X"])
        .rule("S", None, "M")
        .pushdown_rule("M", Some("b"), &["X"], "M", &[]);
    builder.build().expect("it is valid")
}

/// A one-tape Turing machine that starts in `S` and accepts in `Y`. A rule is five characters, such as `SaTbR`:
/// the state and symbol, then the new state, the symbol written and the move.
pub fn turing_machine(rules: &str) -> Builder {
    let mut builder = Builder::new(Kind::Turing);
    builder.start("S").accepting(["Y"]);
    for rule in rules.split(' ') {
        let [from, read, to, write, step] = std::array::from_fn(|index| &rule[index..=index]);
        let step = match step {
            "L" => Move::Left,
            "S" => Move::Stay,
            "R" => Move::Right,
            _ => panic!("the move in {rule} is not L, S or R"),
        };
        builder.turing_rule(from, &[TapeAction::new(read, write, step)], to);
    }
    builder
}

/// Rules such as `S>aSb`, with spaces between them. Capitals are variables, and the first is the start.
pub fn grammar(rules: &str) -> Grammar {
    let mut builder = GrammarBuilder::new();
    for rule in rules.split(' ') {
        let (left, right) = rule.split_once('>').expect("an arrow");
        let [left, right] = [left, right].map(|side| {
            let symbol = |name: char| match name {
                'A'..='Z' => builder.variable(&name.to_string()),
                _ => builder.terminal(&name.to_string()),
            };
            Vec::from_iter(side.chars().map(symbol))
        });
        builder.rule(&left, &right);
    }
    builder.build().expect("it is valid")
}

/// All words over `a` and `b` up to a length, shortest first.
pub fn all_words(longest: u32) -> impl Iterator<Item = Word<'static>> {
    (0..=longest).flat_map(|length| (0..1 << length).map(move |bits| word_of_bits(bits, length)))
}

/// The lowest `length` bits, highest first, with `a` for 0 and `b` for 1.
fn word_of_bits(bits: u32, length: u32) -> Word<'static> {
    let symbol_at = |place: u32| if (bits >> place) & 1 == 0 { "a" } else { "b" };
    Word::from_symbols((0..length).rev().map(symbol_at))
}
