//! Random machines, written in each accepted notation, are read back as they were.

use fsm_core::description::{Description, NamedRule};
use fsm_core::{Kind, Read, TapeAction};
use fsm_testkit::{dfa, ndfa, pushdown, seeded, turing};
use proptest::prelude::*;
use proptest::sample::select;

/// `P` and `Q` are the states, `R` is what is read, and `→` any arrow.
const FINITE: &[&str] = &[
    "P R → Q",
    "P, R → {Q}",
    "P {R} → [Q]",
    "(P, R) → Q",
    "δ(P, R) = Q",
    "delta(P,R)={Q}",
    "P -R-> Q",
    "P --R--> Q",
    "P → Q: R",
    "P → Q on R",
    "(P, R, Q)",
    "((P, R), Q)",
    "P, R, Q",
];
/// `X` is popped and `Y` pushed.
const PUSHDOWN: &[&str] = &[
    "P R, X → Q, Y",
    "(P, R, X) → (Q, Y)",
    "δ(P, R, X) = {(Q, Y)}",
    "P R, X/Y → Q",
    "P R, X → Y → Q",
    "P -R, X → Y-> Q",
    "P → Q: R, X / Y",
    "P → Q: R, X → Y",
    "((P, R, X), (Q, Y))",
    "(P, R, X, Q, Y)",
];
/// `X` is written and `Y` is the move.
const TURING: &[&str] = &[
    "P R → Q, X, Y",
    "(P, R) → (Q, X, Y)",
    "δ(P, R) = {(Q, X, Y)}",
    "P R/X,Y → Q",
    "P -R → X, Y-> Q",
    "P → Q: R → X, Y",
    "P → Q: R/X, Y",
    "((P, R), (Q, X, Y))",
    "(P, R, Q, X, Y)",
];
const ARROWS: &[&str] = &["->", "-->", "→", "=>", "–>", "⟶", "\\to"];
const ENDINGS: &[&str] = &["", "", ";", ".", "  # a note", " // a note", " % a note", "; // a note"];
const EMPTY_WORDS: &[&str] = &["ε", "ϵ", "λ", "Λ", "eps", "EMP", "\\epsilon", "\"\""];
const BLANKS: &[&str] = &["_", "□", "⊔", "␣", "blank"];
const LISTS: &[(&str, &str, &str)] = &[("", ", ", ""), ("{", ", ", "}"), ("[", ",", "]"), ("{ ", " ", " }")];
const QUOTES: &[(&str, &str)] = &[("", ""), ("", ""), ("'", "'"), ("‘", "’"), ("“", "”")];
const SPACES: &[&str] = &[" ", " ", "  ", "\t", "\u{a0}"];
/// What `a`, `b`, `X` and `Z` become, so that marks are symbols too.
const SYMBOLS: &[[&str; 4]] = &[
    ["a", "b", "X", "Z"],
    ["0", "1", "A", "Z₀"],
    ["(", ")", "(", "$"],
    ["[", "+", "]", "$"],
    ["#", "|", "A", "#"],
];

/// Takes one of several spellings after another, as some random numbers say.
struct Speller {
    choices: std::iter::Cycle<std::vec::IntoIter<usize>>,
    symbols: [&'static str; 4],
}

impl Speller {
    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.choices.next().unwrap() % options.len()]
    }

    fn symbol(&self, name: &str) -> String {
        let renamed = ["a", "b", "X", "Z"].iter().position(|old| *old == name);
        renamed.map_or(name, |at| self.symbols[at]).to_owned()
    }

    fn renamed(&self, mut machine: Description) -> Description {
        let rename = |names: &mut Vec<String>| names.iter_mut().for_each(|name| *name = self.symbol(name));
        rename(&mut machine.alphabet);
        rename(&mut machine.stack_alphabet);
        rename(&mut machine.initial_stack);
        for rule in &mut machine.rules {
            rename(&mut rule.pop);
            rename(&mut rule.push);
            rule.read = rule.read.as_deref().map(|name| self.symbol(name));
            rule.tapes = rule
                .tapes
                .drain(..)
                .map(|action| action.map(|name| self.symbol(&name)))
                .collect();
        }
        machine
    }

    fn state(&mut self, name: &str) -> String {
        let (open, close) = self.pick(QUOTES);
        format!("{open}{name}{close}")
    }

    fn stack(&mut self, symbols: &[String]) -> String {
        match symbols {
            [] => self.pick(EMPTY_WORDS).to_owned(),
            _ => symbols.concat(),
        }
    }

    fn cell(&mut self, name: &str) -> String {
        if name == "_" { self.pick(BLANKS) } else { name }.to_owned()
    }

    fn tapes(&mut self, rule: &NamedRule, part: fn(&mut Self, &TapeAction<String>) -> String) -> String {
        let cells: Vec<String> = rule.tapes.iter().map(|action| part(self, action)).collect();
        cells.join(" ")
    }

    /// What stands for `R`, `X` and `Y`.
    fn parts(&mut self, rule: &NamedRule) -> [String; 3] {
        if rule.tapes.is_empty() {
            let read = rule.read.clone().unwrap_or_else(|| self.pick(EMPTY_WORDS).to_owned());
            return [read, self.stack(&rule.pop), self.stack(&rule.push)];
        }
        let reads = self.tapes(rule, |speller, action| match &action.read {
            Read::Symbol(name) => speller.cell(name),
            Read::Not(name) if name == "_" => format!("!{}", speller.cell(name)),
            Read::Not(name) => format!("!\"{name}\""),
            Read::Any => "~".to_owned(),
        });
        let writes = self.tapes(rule, |speller, action| {
            speller.cell(action.write.as_deref().unwrap_or("~"))
        });
        [
            reads,
            writes,
            self.tapes(rule, |_, action| action.step.letter().to_owned()),
        ]
    }

    fn rule(&mut self, rule: &NamedRule, kind: Kind) -> String {
        let layout = self.pick(match kind {
            Kind::Pushdown => PUSHDOWN,
            Kind::Turing => TURING,
            _ => FINITE,
        });
        let [read, x, y] = self.parts(rule);
        let mut line = String::new();
        for c in layout.chars() {
            match c {
                'P' => line += &self.state(&rule.from),
                'Q' => line += &self.state(&rule.to),
                'R' => line += &read,
                'X' => line += &x,
                'Y' => line += &y,
                '→' => line += self.pick(ARROWS),
                ' ' => line += self.pick(SPACES),
                _ => line.push(c),
            }
        }
        line + self.pick(ENDINGS)
    }

    fn set(&mut self, keys: &[&str], names: &[String]) -> String {
        let (open, between, close) = self.pick(LISTS);
        let (key, sign) = (self.pick(keys), self.pick(&[":", " ="]));
        format!(
            "{key}{sign} {open}{}{close}{}",
            names.join(between),
            self.pick(&["", ";", " // a note"])
        )
    }

    fn file(&mut self, machine: &Description) -> String {
        let heading = format!("{}{}", machine.kind.keyword(), self.pick(&["", ":", " # a note"]));
        let start = std::slice::from_ref(&machine.start);
        let mut lines = vec![heading, self.set(&["start", "q0", "initial state"], start)];
        lines.push(self.set(&["states", "Q", "K"], &machine.states));
        lines.push(self.set(&["final", "F", "accepting"], &machine.finals));
        lines.push(format!("alphabet = {{{}}}", machine.alphabet.join(", ")));
        if let Some(acceptance) = machine.acceptance {
            lines.push(format!("Γ = {{{}}}", machine.stack_alphabet.join(", ")));
            lines.push(format!("stack: {}", self.stack(&machine.initial_stack)));
            lines.push(format!("accept by: {}", acceptance.keyword()));
        }
        lines.extend(machine.tapes.map(|count| format!("tapes = {count}")));
        lines.extend(machine.has_left_end.then(|| "tape: one way".to_owned()));
        lines.extend(machine.accepts_on_halting.then(|| "accept by: halting".to_owned()));
        lines.extend(machine.rules.iter().map(|rule| self.rule(rule, machine.kind)));
        lines.join("\n")
    }
}

fn machine() -> impl Strategy<Value = Description> {
    prop_oneof![ndfa(4), dfa(), pushdown(), turing()].prop_map(|machine| Description::of(&machine))
}

proptest! {
    #![proptest_config(seeded(1_500))]

    #[test]
    fn a_respelled_machine_is_the_same_machine(
        machine in machine(),
        symbols in select(SYMBOLS),
        choices in prop::collection::vec(0..1_000usize, 97),
    ) {
        let mut speller = Speller { choices: choices.into_iter().cycle(), symbols };
        let mut expected = speller.renamed(machine);
        let file = speller.file(&expected);
        let document = fsm_formats::read(file.as_bytes()).map_err(|error| TestCaseError::fail(format!("{error}\n{file}")))?;
        let found = Description::of(&document.machine(None).unwrap().machine);
        // A DFA in a file gets a dead state only if it needs one.
        expected.has_dead_state = found.has_dead_state;
        prop_assert!(found == expected, "{file}\n{found:?}");
    }
}

#[rustfmt::skip]
const SCRAPS: &[&str] = &[
    "p", "q", "a", "Z0", "R", "é", "ε", "Σ", "∅", "δ", " ", " ", " ", ",", ", ", "->", " -> ", "-", "--->", "→", "=", ":", ";",
    ".", "/", "|", "#", "(", ")", "(", ")", "{", "}", "[", "]", "<", "'", "\"", "\\", "!", "/*", "\n", "stack: ", "Σ = ",
    "final: ", "accept: ", "M = (Q, Σ, δ, ", "δ(p, a", "p a", "p -> q: ", "invariant p: ",
];

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn any_jumble_is_a_machine_or_a_fault_with_its_place(
        kind in select(&["nfa", "pda", "tm"][..]),
        scraps in prop::collection::vec(select(SCRAPS), 1..12),
    ) {
        if let Err(error) = fsm_formats::read(format!("{kind}\nstart: p\n{}", scraps.concat()).as_bytes()) {
            prop_assert!(error.diagnostics().iter().all(|fault| fault.location.is_some()), "{error}");
        }
    }
}
