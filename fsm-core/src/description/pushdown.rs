//! Changing how a pushdown automaton starts and accepts. Each change adds at most two states.

use super::error::ReshapeError;
use super::fresh::FreshNames;
use super::parts::Description;
use super::rule::NamedRule;
use crate::machine::{Acceptance, Kind};

impl Description {
    /// Make a pushdown automaton start with an empty stack, and accept by final state and empty stack.
    pub fn accept_by_both(&mut self, fresh: &mut FreshNames) {
        if self.kind != Kind::Pushdown {
            return;
        }
        match self.acceptance.unwrap_or_default() {
            Acceptance::Both => {}
            Acceptance::EmptyStack => self.finals = self.states.clone(),
            Acceptance::FinalState => {
                let last = self.accept_in_new_state(&[], fresh);
                for symbol in &self.stack_alphabet {
                    self.rules.push(NamedRule::new(&last, None, &last).popping(&[symbol]));
                }
            }
        }
        self.acceptance = Some(Acceptance::Both);

        if !self.initial_stack.is_empty() {
            self.start_in_new_state(&[], &[], fresh);
            self.initial_stack.clear();
        }
    }

    /// Make a pushdown automaton start with only `initial` on the stack, and accept by final state.
    ///
    /// The bottom of the stack is marked with `initial` or, if the machine has its own use for that symbol, with
    /// `spare`, which must then be new. No state is added unless one is needed.
    pub fn accept_by_final_state(
        &mut self,
        initial: &str,
        spare: &str,
        fresh: &mut FreshNames,
    ) -> Result<(), ReshapeError> {
        let needs_empty_stack = self.acceptance.unwrap_or_default().needs_empty_stack();
        if self.kind != Kind::Pushdown || (!needs_empty_stack && self.initial_stack == [initial]) {
            return Ok(());
        }
        let uses_initial = self.has_stack_symbol(initial);
        let bottom = if uses_initial { spare } else { initial };
        if self.has_stack_symbol(bottom) {
            return Err(ReshapeError::NameTaken(bottom.to_owned()));
        }

        self.stack_alphabet.push(bottom.to_owned());
        if needs_empty_stack {
            self.accept_in_new_state(&[bottom], fresh);
        }
        if uses_initial || !self.initial_stack.is_empty() {
            self.start_in_new_state(&[initial], &[bottom], fresh);
        }
        self.initial_stack = vec![initial.to_owned()];
        self.acceptance = Some(Acceptance::FinalState);
        Ok(())
    }

    fn has_stack_symbol(&self, name: &str) -> bool {
        self.stack_alphabet.iter().any(|symbol| symbol == name)
    }

    /// Add a start state whose one rule replaces `pop` with the initial stack on top of `bottom`.
    fn start_in_new_state(&mut self, pop: &[&str], bottom: &[&str], fresh: &mut FreshNames) {
        let start = self.add_state(fresh);
        let mut push: Vec<&str> = self.initial_stack.iter().map(String::as_str).collect();
        push.extend_from_slice(bottom);

        let rule = NamedRule::new(&start, None, &self.start).popping(pop).pushing(&push);
        self.rules.insert(0, rule);
        self.start = start;
    }

    /// Make a new state the only final one, and return it. Each state that accepts leads to it, popping `pop`.
    fn accept_in_new_state(&mut self, pop: &[&str], fresh: &mut FreshNames) -> String {
        let accepting = match self.acceptance {
            Some(Acceptance::EmptyStack) => self.states.clone(),
            _ => self.finals.clone(),
        };
        let last = self.add_state(fresh);
        for state in accepting {
            self.rules.push(NamedRule::new(state, None, &last).popping(pop));
        }
        self.finals = vec![last.clone()];
        last
    }
}
