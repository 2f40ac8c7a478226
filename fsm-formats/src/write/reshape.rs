//! Changes to a machine that keep its language, for formats with other conventions.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::description::{AcceptBy, Action, Description, Rule};

/// The most rules that spelling out wildcards may make.
const MOST_SPELLED: usize = 1_000_000;

pub(super) type Renaming = FxHashMap<String, String>;

/// Gives out names that are not yet taken.
pub(super) struct Fresh {
    taken: FxHashSet<String>,
    next: u32,
}

impl Fresh {
    pub fn besides(taken: &[String]) -> Self {
        Fresh {
            taken: taken.iter().cloned().collect(),
            next: 0,
        }
    }

    fn take(&mut self, spell: impl Fn(u32) -> Option<String>) -> String {
        loop {
            self.next += 1;
            if let Some(name) = spell(self.next - 1).filter(|name| self.taken.insert(name.clone())) {
                return name;
            }
        }
    }

    /// A state's name in the form that Racket FSM asks for.
    pub fn state(&mut self) -> String {
        self.take(|number| Some(format!("Q-{number}")))
    }

    /// A letter: a capital while there are any.
    pub fn letter(&mut self) -> String {
        let is_plain = |c: &char| c.is_alphabetic() && !super::is_fragile(&c.to_string());
        self.take(|number| {
            char::from_u32(u32::from('A') + number)
                .filter(is_plain)
                .map(String::from)
        })
    }
}

pub(super) fn rename<'n>(names: impl IntoIterator<Item = &'n mut String>, renaming: &Renaming) {
    for name in names {
        if let Some(new) = renaming.get(name) {
            name.clone_from(new);
        }
    }
}

/// The note that tells the user about a renaming.
pub(super) fn renamed(what: &str, why: &str, order: &[String], renaming: &Renaming) -> Option<String> {
    let shown = order
        .iter()
        .filter_map(|old| Some(format!("{old} to {}", renaming.get(old)?)))
        .take(8)
        .collect::<Vec<_>>();
    let more = if renaming.len() > shown.len() { ", …" } else { "" };
    (!shown.is_empty()).then(|| format!("{what} are renamed, since {why}: {}{more}", shown.join(", ")))
}

fn silent(from: &str, pop: &[String], to: &str, push: &[String]) -> Rule {
    Rule {
        from: from.to_owned(),
        to: to.to_owned(),
        pop: pop.to_vec(),
        push: push.to_vec(),
        ..Rule::default()
    }
}

impl Description {
    pub(super) fn add_state(&mut self, fresh: &mut Fresh) -> String {
        self.states.push(fresh.state());
        self.states[self.states.len() - 1].clone()
    }

    pub(super) fn rename_states(&mut self, renaming: &Renaming) {
        let ends = self.rules.iter_mut().flat_map(|rule| [&mut rule.from, &mut rule.to]);
        let marked = self
            .finals
            .iter_mut()
            .chain(self.accepting.iter_mut().flatten())
            .chain([&mut self.start]);
        rename(self.states.iter_mut().chain(marked).chain(ends), renaming);
    }

    pub(super) fn rename_stack_symbols(&mut self, renaming: &Renaming) {
        let used = self
            .rules
            .iter_mut()
            .flat_map(|rule| rule.pop.iter_mut().chain(&mut rule.push));
        rename(
            self.stack_alphabet
                .iter_mut()
                .chain(&mut self.initial_stack)
                .chain(used),
            renaming,
        );
    }

    /// Give the blank another name, which must be no other symbol's.
    pub(super) fn rename_blank(&mut self, blank: &str) -> Result<(), String> {
        let Some(old) = self.blank.replace(blank.to_owned()).filter(|old| old != blank) else {
            return Ok(());
        };
        if self.alphabet.iter().any(|symbol| symbol == blank) {
            return Err(format!("{blank} is the blank there, but an ordinary symbol here"));
        }
        let actions = self.rules.iter_mut().flat_map(|rule| &mut rule.tapes);
        let used = actions.flat_map(|action| action.read.iter_mut().chain(&mut action.write));
        let tested = self.tests.iter_mut().flat_map(|test| &mut test.word);
        rename(
            self.alphabet.iter_mut().chain(used).chain(tested),
            &Renaming::from_iter([(old, blank.to_owned())]),
        );
        Ok(())
    }

    /// Start with `stack` on the stack, by a new start state that replaces it with what was there and `bottom`.
    pub(super) fn start_with_stack(&mut self, stack: &[String], bottom: &[String], fresh: &mut Fresh) {
        let (start, push) = (self.add_state(fresh), [&self.initial_stack[..], bottom].concat());
        self.rules.insert(0, silent(&start, stack, &self.start, &push));
        (self.start, self.initial_stack) = (start, stack.to_vec());
    }

    /// Make a new state the only final one. Each state that accepts leads to it, popping `pop`.
    pub(super) fn accept_in_new_state(&mut self, pop: &[String], fresh: &mut Fresh) -> String {
        let accepting = if self.accept_by == Some(AcceptBy::EmptyStack) {
            self.states.clone()
        } else {
            self.finals.clone()
        };
        let last = self.add_state(fresh);
        self.rules
            .extend(accepting.iter().map(|state| silent(state, pop, &last, &[])));
        self.finals = vec![last.clone()];
        last
    }

    /// Make a pushdown automaton start with an empty stack, and accept by final state and empty stack.
    pub(super) fn accept_by_both(&mut self, fresh: &mut Fresh) {
        match self.accept_by {
            Some(AcceptBy::EmptyStack) => self.finals = self.states.clone(),
            Some(AcceptBy::FinalState) => {
                let last = self.accept_in_new_state(&[], fresh);
                self.rules.extend(
                    self.stack_alphabet
                        .chunks(1)
                        .map(|symbol| silent(&last, symbol, &last, &[])),
                );
            }
            _ => {}
        }
        if !self.initial_stack.is_empty() {
            self.start_with_stack(&[], &[], fresh);
        }
    }

    /// Make a Turing machine's final states halt it, dropping the rules that could then never apply.
    pub(super) fn halt_in_finals(&mut self) -> Result<(), String> {
        let finals: FxHashSet<&String> = self.finals.iter().collect();
        if self.accept_by.take() == Some(AcceptBy::Halting) && self.rules.iter().any(|rule| finals.contains(&rule.from))
        {
            return Err(
                "it goes on from a final state and accepts only by halting, but there a final state halts".to_owned(),
            );
        }
        self.rules.retain(|rule| !finals.contains(&rule.from));
        Ok(())
    }

    /// Replace each Turing rule that reads a wildcard by one for each symbol of the alphabet.
    pub(super) fn spell_out_wildcards(&mut self, notes: &mut Vec<String>) -> Result<(), String> {
        let is_wild = |action: &Action| action.read.is_none() || action.negated;
        let had_any = self.rules.iter().flat_map(|rule| &rule.tapes).any(is_wild);
        for tape in 0..self.tapes.unwrap_or(0) {
            for rule in std::mem::take(&mut self.rules) {
                let action = &rule.tapes[tape];
                let choices = if is_wild(action) {
                    &self.alphabet[..]
                } else {
                    action.read.as_slice()
                };
                for symbol in choices
                    .iter()
                    .filter(|&symbol| !(action.negated && action.read.as_ref() == Some(symbol)))
                {
                    let (read, write) = (
                        Some(symbol.clone()),
                        action.write.clone().or_else(|| Some(symbol.clone())),
                    );
                    let mut spelled = rule.clone();
                    spelled.tapes[tape] = Action {
                        read,
                        negated: false,
                        write,
                        step: action.step,
                    };
                    self.rules.push(spelled);
                }
                if self.rules.len() > MOST_SPELLED && had_any {
                    return Err("spelling out its wildcards would take more than a million rules".to_owned());
                }
            }
        }
        if had_any {
            notes.push("wildcards are spelled out, so they no longer match symbols outside the alphabet".to_owned());
        }
        Ok(())
    }
}
