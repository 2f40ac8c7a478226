//! A Turing machine's symbols: those of its words must keep their names, and the rest may get others.

use fsm_core::description::{Description, FreshNames, NamedRule, Rename};
use fsm_core::{EMP, Move};
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::spelled::{Action, Allowance, action, read, written};
use crate::write::extras::Extras;
use crate::write::fitting::{Refusal, is_fragile, renaming_note};
use crate::write::racket::names::{BLANK, LEFT_MARKER, is_plain_symbol};

/// The symbols that FSM takes, the least likely in a word first. `L` and `R` cannot be written.
const SPARE: &str = "$&!*ZYXWVUTSQPONMKJIHGFEDCBAzyxwvutsrqponmlkjihgfedcba9876543210";
/// FSM reads these, but as an action the first is refused and the others are moves.
const UNWRITABLE: [&str; 3] = [LEFT_MARKER, "L", "R"];

pub(super) struct Symbols {
    /// What words are known to hold.
    input: IndexSet<String>,
    /// Whether words hold nothing else.
    knows_input: bool,
    /// The symbols of [`SPARE`] that are not in use, the next one last.
    spare: Vec<String>,
    /// Longer names, for when those run out.
    longer: FreshNames,
}

impl Symbols {
    pub fn of(machine: &Description, extras: &Extras) -> Self {
        let mut input: IndexSet<String> = extras.input_alphabet.iter().flatten().cloned().collect();
        input.extend(machine.left_marker.clone());
        for (word, _) in &extras.examples {
            input.extend(word.symbols().map(str::to_owned));
        }

        let taken: FxHashSet<&String> = input.iter().chain(&machine.alphabet).collect();
        let spare = SPARE.chars().rev().map(String::from);
        Symbols {
            spare: spare.filter(|symbol| !taken.contains(symbol)).collect(),
            longer: FreshNames::besides(&taken),
            knows_input: extras.input_alphabet.is_some(),
            input,
        }
    }

    pub fn knows_input(&self) -> bool {
        self.knows_input
    }

    pub fn unused(&mut self) -> String {
        self.spare.pop().unwrap_or_else(|| self.longer.state())
    }

    /// List a new symbol, and return it.
    pub fn add(&mut self, machine: &mut Description) -> String {
        let symbol = self.unused();
        machine.alphabet.push(symbol.clone());
        symbol
    }

    /// List the input symbols that no rule names, so that a wildcard is spelled out for them too.
    pub fn list_input(&self, machine: &mut Description) {
        let listed: FxHashSet<String> = machine.alphabet.iter().cloned().collect();
        let missing = self.input.iter().filter(|&symbol| !listed.contains(symbol));
        machine
            .alphabet
            .extend(missing.filter(|symbol| can_be_listed(symbol)).cloned());
    }

    /// Rename the symbols that FSM refuses and that no word seems to hold. That is a guess, so if the input turns
    /// FSM's checks off anyway, only those are renamed that cannot stay even then.
    pub fn rename_marks(&mut self, machine: &mut Description, notes: &mut Vec<String>) {
        if !self.knows_input {
            return;
        }
        let is_checked = self.input_passes_checks(machine);
        let mut renames = Vec::new();
        for symbol in &mut machine.alphabet {
            let is_mark = !self.input.contains(symbol) && machine.blank.as_ref() != Some(symbol);
            let is_taken = is_plain_symbol(symbol) || (!is_checked && can_be_listed(symbol));
            let fits = is_taken && !UNWRITABLE.contains(&symbol.as_str());
            if is_mark && !fits {
                let new = self.unused();
                let old = std::mem::replace(symbol, new.clone());
                renames.push(Rename { old, new });
            }
        }
        if renames.is_empty() {
            return;
        }

        let new_names: FxHashMap<&str, &str> = renames.iter().map(|Rename { old, new }| (&**old, &**new)).collect();
        for on_tape in machine.rules.iter_mut().flat_map(|rule| &mut rule.tapes) {
            let [found, left] = [read(on_tape), written(on_tape)].map(|old| new_names.get(old).copied().unwrap_or(old));
            *on_tape = action(found, left, on_tape.step);
        }
        let what = "tape symbols that seem to be no input";
        let note = renaming_note(what, "FSM cannot write them", &renames);
        notes.push(format!("{note}; to keep one, use it in a test"));
    }

    fn input_passes_checks(&self, machine: &Description) -> bool {
        let is_fsms_own = |symbol: &String| symbol == LEFT_MARKER || machine.blank.as_ref() == Some(symbol);
        let mut input = machine.alphabet.iter().filter(|&symbol| self.input.contains(symbol));
        input.all(|symbol| is_plain_symbol(symbol) || is_fsms_own(symbol))
    }

    /// Write a new symbol wherever FSM cannot write the old one, and read the two alike. A head that stays writes in
    /// FSM, even if it changes nothing. Rules must not both write and move.
    pub fn write_stand_ins(&mut self, machine: &mut Description, notes: &mut Vec<String>) -> Result<(), Refusal> {
        for symbol in UNWRITABLE {
            let writes_it = |on_tape: &Action| on_tape.step == Move::Stay && written(on_tape) == symbol;
            if !machine.rules.iter().flat_map(|rule| &rule.tapes).any(writes_it) {
                continue;
            }
            let stand_in = self.add(machine);
            let mut allowance = Allowance::new("avoiding the symbols that FSM cannot write", &machine.rules);
            for rule in std::mem::take(&mut machine.rules) {
                let choices: Vec<_> = rule
                    .tapes
                    .iter()
                    .map(|old| with_stand_in(old, symbol, &stand_in))
                    .collect();
                for actions in allowance.combinations(&choices)? {
                    machine.rules.push(NamedRule::turing(&rule.from, actions, &rule.to));
                }
            }
            notes.push(format!(
                "FSM cannot write {symbol} or stay on it, so the machine writes {stand_in} and reads the two alike"
            ));
        }
        Ok(())
    }
}

/// Whether a constructor that checks nothing would take this for an ordinary symbol.
fn can_be_listed(symbol: &str) -> bool {
    symbol != EMP && symbol != BLANK && !is_fragile(symbol)
}

/// The actions that replace one: two if it reads the symbol.
fn with_stand_in(old: &Action, symbol: &str, stand_in: &str) -> Vec<Action> {
    let reading = |found: &str| match old.step {
        Move::Stay if written(old) == symbol => action(found, stand_in, Move::Stay),
        Move::Stay => action(found, written(old), Move::Stay),
        step => action(found, found, step),
    };
    let mut actions = vec![reading(read(old))];
    if read(old) == symbol {
        actions.push(reading(stand_in));
    }
    actions
}
