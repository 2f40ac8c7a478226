//! The constructions that copy their inputs, and add at most one state and some ε-rules. They take linear time.

use indexmap::IndexSet;

use super::error::ConstructError;
use super::inputs::finite_alphabet;
use crate::machine::{Builder, Completion, Kind, Machine};

/// The name of an added start state, unless it is taken.
const NEW_START: &str = "Q-0";

/// An NDFA for the words that either machine accepts.
///
/// It has the states of both, then a new start state. Names that clash are changed as by [`rename_states`].
///
/// ```
/// use fsm_core::{Machine, Verdict, construct};
///
/// let a = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F")])?;
/// let b = Machine::ndfa(["S", "G"], ["b"], "S", ["G"], [("S", "b", "G")])?;
/// let either = construct::union(&a, &b)?;
/// let names: Vec<_> = either.states().map(|state| either.state_name(state)).collect();
/// assert_eq!(names, ["S", "F", "S-2", "G", "Q-0"]);
/// assert_eq!(either.apply(&either.word("b"))?, Verdict::Accept);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn union(first: &Machine, second: &Machine) -> Result<Machine, ConstructError> {
    let mut assembly = Assembly::new(Kind::Ndfa, &[first, second])?;
    let parts = [assembly.copy(first), assembly.copy(second)];
    let start = assembly.add_start();
    for part in &parts {
        assembly.builder.rule(&start, None, &part.start).finals(&part.finals);
    }
    assembly.finish()
}

/// An NDFA for the words that are a word of `first` and then a word of `second`. Its states are named as in a [`union`].
///
/// ```
/// use fsm_core::{Machine, Verdict, construct};
///
/// let a = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F")])?;
/// let b = Machine::ndfa(["S", "F"], ["b"], "S", ["F"], [("S", "b", "F")])?;
/// let ab = construct::concatenation(&a, &b)?;
/// assert_eq!(ab.apply(&ab.word("ab"))?, Verdict::Accept);
/// assert_eq!(ab.apply(&ab.word("ba"))?, Verdict::Reject);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn concatenation(first: &Machine, second: &Machine) -> Result<Machine, ConstructError> {
    let mut assembly = Assembly::new(Kind::Ndfa, &[first, second])?;
    let first = assembly.copy(first);
    let second = assembly.copy(second);
    let start = assembly.add_start();
    assembly.builder.rule(&start, None, &first.start).finals(&second.finals);
    for end in &first.finals {
        assembly.builder.rule(end, None, &second.start);
    }
    assembly.finish()
}

/// An NDFA for the Kleene star: any number of the machine's words in a row. A new start state is its only final state.
///
/// ```
/// use fsm_core::{Machine, Verdict, construct};
///
/// let a = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F")])?;
/// let many = construct::star(&a)?;
/// assert_eq!(many.apply(&many.word("aaa"))?, Verdict::Accept);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn star(machine: &Machine) -> Result<Machine, ConstructError> {
    let mut assembly = Assembly::new(Kind::Ndfa, &[machine])?;
    let part = assembly.copy(machine);
    let start = assembly.add_start();
    assembly.builder.rule(&start, None, &part.start).finals([&start]);
    for end in &part.finals {
        assembly.builder.rule(end, None, &start);
    }
    assembly.finish()
}

/// The same automaton, with no state that has one of the names to `avoid`.
///
/// A state whose name is taken keeps what stands before its first dash, and gets a dash and a number: `S` may become
/// `S-2`. A DFA's dead state becomes a state like any other.
///
/// ```
/// use fsm_core::{Machine, construct};
///
/// let a = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F")])?;
/// let renamed = construct::rename_states(&a, ["S"])?;
/// assert_eq!(renamed.state_name(renamed.start()), "S-1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn rename_states(
    machine: &Machine,
    avoid: impl IntoIterator<Item = impl AsRef<str>>,
) -> Result<Machine, ConstructError> {
    let mut assembly = Assembly::new(machine.kind(), &[machine])?;
    assembly
        .taken
        .extend(avoid.into_iter().map(|name| name.as_ref().to_owned()));
    let part = assembly.copy(machine);
    assembly.builder.start(&part.start).finals(&part.finals);
    assembly.finish()
}

/// The ends of a machine that has been copied into another, by their names there.
struct Part {
    start: String,
    finals: Vec<String>,
}

/// A machine that is being put together from copies of others.
struct Assembly {
    builder: Builder,
    /// The names that a copied state may not keep.
    taken: IndexSet<String>,
}

impl Assembly {
    /// No states so far, and the alphabet of the inputs.
    fn new(kind: Kind, inputs: &[&Machine]) -> Result<Self, ConstructError> {
        let mut builder = Builder::new(kind);
        builder.completion(Completion::Never).alphabet(finite_alphabet(inputs)?);
        Ok(Assembly {
            builder,
            taken: IndexSet::new(),
        })
    }

    /// Add a machine's states and rules. None of them is the start or final yet.
    fn copy(&mut self, machine: &Machine) -> Part {
        let names: Vec<String> = machine
            .states()
            .map(|state| self.take_name(machine.state_name(state)))
            .collect();
        self.builder.states(&names);
        for rule in machine.rules() {
            let read = rule.read().map(|symbol| machine.symbol_name(symbol));
            self.builder
                .rule(&names[rule.from().index()], read, &names[rule.to().index()]);
        }
        Part {
            start: names[machine.start().index()].clone(),
            finals: machine.finals().map(|state| names[state.index()].clone()).collect(),
        }
    }

    /// The wanted name if it is free, or else a numbered one. The search ends because only so many names are taken.
    fn take_name(&mut self, wanted: &str) -> String {
        // Dropping an earlier number keeps names short, however often a machine is copied.
        let stem = wanted.split('-').next().unwrap_or(wanted);
        let mut name = wanted.to_owned();
        let mut number = self.taken.len();
        while !self.taken.insert(name.clone()) {
            name = format!("{stem}-{number}");
            number += 1;
        }
        name
    }

    fn add_start(&mut self) -> String {
        let start = self.builder.fresh_state_name(NEW_START);
        self.builder.states([&start]).start(&start);
        start
    }

    fn finish(self) -> Result<Machine, ConstructError> {
        Ok(self.builder.build()?)
    }
}
