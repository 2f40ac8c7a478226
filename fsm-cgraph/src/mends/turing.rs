//! Changes to a Turing machine. On each counterexample, one must be to a rule that is used, or apply where it halts.

use std::ops::ControlFlow::Continue;

use fsm_core::description::{Description, NamedRule};
use fsm_core::language::Mark;
use fsm_core::{Halt, HaltCause, Machine, StateId, Survey, TapeAction, Word};

use super::edits::ListEdit;
use super::judge::{Judge, Search, needed};
use super::tape_rules::{MOVES, fits, numbered_actions, variants};
use super::wording;
use crate::phrases;

/// Listing a rule, for each tape.
const LISTING_COST: usize = 100;

pub(super) fn search(submission: &Machine, mark: &Mark, judge: &mut Judge<'_>) -> Search {
    let words = [&mark.wrongly_accepted, &mark.wrongly_rejected].into_iter().flatten();
    let words = words.chain(mark.wrong_tape.iter().map(|tape| &tape.word));
    // The rule that is missing may be the only one for its symbol.
    let mut description = Description::of(submission);
    let foreign = words.clone().flat_map(|word| submission.foreign_symbols(word));
    description.alphabet.extend(foreign.map(|(name, _)| name.to_owned()));

    let mut mender = Mender {
        machine: &needed(description.build().ok())?,
        written: submission.rules().filter(|rule| !rule.is_implicit()).count(),
        rules: description.rules.clone(),
        description,
        runs: Vec::new(),
    };
    for word in words {
        mender.runs.push(judge.survey(mender.machine, word)?);
    }

    mender.toggle_finals(judge)?;
    mender.change_rules(judge)?;
    mender.move_start(judge)?;
    mender.add_rules(judge)
}

struct Mender<'m> {
    machine: &'m Machine,
    /// The number of rules that the author wrote. Any after them skip the left-end marker.
    written: usize,
    rules: Vec<NamedRule>,
    description: Description,
    /// One for each counterexample.
    runs: Vec<Survey>,
}

impl Mender<'_> {
    fn toggle_finals(&self, judge: &mut Judge<'_>) -> Search {
        let machine = self.machine;
        for state in machine.states() {
            let name = machine.state_name(state);
            if machine.is_final(state) && machine.is_recognizer() && !machine.is_accepting(state) {
                let mut changed = self.description.clone();
                changed.accepting.get_or_insert_default().push(name.to_owned());
                judge.consider(changed.build().ok(), || format!("make {} accept", phrases::name(name)))?;
            }
            // A state that is no longer final would get a rule for the marker.
            if !(machine.is_final(state) && self.skips_marker()) {
                judge.consider(self.toggled(state), || wording::toggle(machine, state))?;
            }
        }
        Continue(())
    }

    /// A state that becomes final accepts, if any does.
    fn toggled(&self, state: StateId) -> Option<Machine> {
        let name = self.machine.state_name(state);
        let mut changed = self.description.clone();
        toggle(&mut changed.finals, name);
        if let Some(accepting) = &mut changed.accepting
            && self.machine.is_final(state) == self.machine.is_accepting(state)
        {
            toggle(accepting, name);
        }
        changed.build().ok()
    }

    fn move_start(&self, judge: &mut Judge<'_>) -> Search {
        let machine = self.machine;
        let mut changed = self.description.clone();
        for state in machine.states().filter(|&state| state != machine.start()) {
            machine.state_name(state).clone_into(&mut changed.start);
            judge.consider(changed.build().ok(), || wording::start(machine, state))?;
        }
        Continue(())
    }

    fn change_rules(&mut self, judge: &mut Judge<'_>) -> Search {
        let machine = self.machine;
        for (index, rule) in machine.rules().take(self.written).enumerate() {
            let old = self.rules[index].clone();
            let fell_off = |halt: &Halt| halt.cause == HaltCause::LeftEnd(rule.id());
            let is_used = |run: &Survey| run.rules.binary_search(&rule.id()).is_ok() || run.halts.iter().any(fell_off);
            if self.is_for_skipped_marker(&old) {
                continue;
            }

            if self.runs.iter().all(is_used) {
                self.try_edit(ListEdit::Delete(index), judge)?;
            }
            for new in variants(machine, &old) {
                judge.spend((LISTING_COST * old.tapes.len()) as u64)?;
                let can_matter = |run: &Survey| is_used(run) || run.halts.iter().any(|halt| self.applies(&new, halt));
                if new != old && self.runs.iter().all(can_matter) && !self.is_for_skipped_marker(&new) {
                    self.try_edit(ListEdit::Replace(index, new), judge)?;
                }
            }
        }
        Continue(())
    }

    fn add_rules(&mut self, judge: &mut Judge<'_>) -> Search {
        let machine = self.machine;
        let halts = self.runs.first().map(|run| run.halts.clone()).unwrap_or_default();
        for halt in halts.iter().filter(|halt| halt.cause == HaltCause::NoRule) {
            let from = machine.state_name(halt.configuration.state());
            let found = self.under_heads(halt);
            let choices = (machine.alphabet().len() * MOVES.len()).saturating_pow(found.len() as u32);
            for choice in 0..choices {
                for to in machine.states() {
                    let actions = numbered_actions(machine, &found, choice);
                    let new = NamedRule::turing(from, actions, machine.state_name(to));
                    self.try_edit(ListEdit::Insert(self.written, new), judge)?;
                }
            }
        }
        Continue(())
    }

    fn try_edit(&mut self, edit: ListEdit<NamedRule>, judge: &mut Judge<'_>) -> Search {
        // Changing the rules in place saves a copy of every name.
        let rules = &mut self.description.rules;
        match &edit {
            ListEdit::Delete(index) => drop(rules.remove(*index)),
            ListEdit::Replace(index, new) => rules[*index] = new.clone(),
            ListEdit::Insert(index, new) => rules.insert(*index, new.clone()),
        }
        let candidate = self.description.build().ok();

        let rules = &mut self.description.rules;
        match edit {
            ListEdit::Delete(index) => rules.insert(index, self.rules[index].clone()),
            ListEdit::Replace(index, _) => rules[index] = self.rules[index].clone(),
            ListEdit::Insert(index, _) => drop(rules.remove(index)),
        }
        judge.consider(candidate, || self.describe(&edit))
    }

    fn skips_marker(&self) -> bool {
        self.written < self.rules.len()
    }

    /// Changing such a rule would also change those that the author did not write.
    fn is_for_skipped_marker(&self, rule: &NamedRule) -> bool {
        let marker = self.description.left_marker.as_deref();
        self.skips_marker() && marker.is_some_and(|marker| fits(&rule.tapes[0].read, marker))
    }

    fn applies(&self, rule: &NamedRule, halt: &Halt) -> bool {
        let is_read = |(action, found): (&TapeAction<String>, String)| fits(&action.read, &found);
        rule.from == self.machine.state_name(halt.configuration.state())
            && rule.tapes.iter().zip(self.under_heads(halt)).all(is_read)
    }

    fn under_heads(&self, halt: &Halt) -> Vec<String> {
        let tapes = halt.configuration.tapes().iter();
        let names = tapes.map(|tape| self.machine.symbol_name(tape.get(tape.head())));
        names.map(str::to_owned).collect()
    }

    fn describe(&self, edit: &ListEdit<NamedRule>) -> String {
        match edit {
            ListEdit::Replace(index, new) if new.to != self.rules[*index].to => {
                wording::redirect(&self.text(&self.rules[*index]), &new.to)
            }
            _ => wording::rule_edit(edit, &self.rules, |rule| self.text(rule)),
        }
    }

    /// As a machine prints it.
    fn text(&self, rule: &NamedRule) -> String {
        let mut alone = self.description.clone();
        alone.rules = vec![rule.clone()];
        let machine = alone.build().ok();
        let text = machine.and_then(|machine| Some(machine.rules().next()?.to_string()));
        Word::visible(&text.unwrap_or_default()).into_owned()
    }
}

fn toggle(names: &mut Vec<String>, name: &str) {
    match names.iter().position(|listed| listed == name) {
        Some(index) => drop(names.remove(index)),
        None => names.push(name.to_owned()),
    }
}
