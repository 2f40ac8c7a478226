//! Changes to a finite or pushdown automaton.
//!
//! A change must break the computation on a wrongly accepted word, so then nothing is only added. And it must let some
//! computation on a wrongly rejected word go on or end well, so then nothing is only taken away.

use std::ops::ControlFlow::Continue;

use fsm_core::language::Mark;
use fsm_core::{Acceptance, Machine, Survey, Word};

use super::drawing::Drawing;
use super::edits::{ListEdit, neighbours};
use super::judge::{Judge, Search, needed};
use super::situations::{Situations, Trigger};
use super::wording;
use crate::hints::{WholeRule, first_links};

/// Listing a rule, besides one unit for each of its symbols.
const LISTING_COST: usize = 40;

pub(super) fn search(submission: &Machine, mark: &Mark, judge: &mut Judge<'_>) -> Search {
    // The rule that is missing may be the only one for its symbol.
    let mut widened = Drawing::of(submission);
    (widened.names).alphabet(mark.wrongly_rejected.iter().flat_map(Word::symbols));
    let machine = &needed(widened.build(submission.start(), None, widened.rules.iter()))?;

    let mut mender = Mender {
        drawing: Drawing::of(machine),
        accepted: None,
        rejected: None,
    };
    if let Some(word) = &mark.wrongly_accepted {
        mender.accepted = Some(judge.survey(machine, word)?);
    }
    if let Some(word) = &mark.wrongly_rejected {
        mender.rejected = Some(Situations::new(machine, word, judge)?);
    }

    mender.toggle_finals(judge)?;
    mender.change_rules(judge)?;
    mender.move_start(judge)?;
    mender.add_rules(judge)
}

struct Mender<'m> {
    drawing: Drawing<'m>,
    /// The computation on the wrongly accepted word.
    accepted: Option<Survey>,
    /// Those on the wrongly rejected word.
    rejected: Option<Situations>,
}

impl Mender<'_> {
    fn toggle_finals(&self, judge: &mut Judge<'_>) -> Search {
        let Drawing { machine, rules, .. } = &self.drawing;
        for &state in &self.drawing.states {
            let can_matter = match (&self.accepted, &self.rejected) {
                (Some(computation), None) => computation.ends.contains(&state),
                (None, Some(situations)) => {
                    judge.spend(situations.count() as u64)?;
                    !machine.is_final(state) && situations.ends_in(state)
                }
                _ => false,
            };
            if can_matter && machine.acceptance() != Acceptance::EmptyStack {
                let candidate = self.drawing.build(machine.start(), Some(state), rules.iter());
                judge.consider(candidate, || wording::toggle(machine, state))?;
            }
        }
        Continue(())
    }

    fn move_start(&self, judge: &mut Judge<'_>) -> Search {
        let Drawing { machine, rules, .. } = &self.drawing;
        for &state in self.drawing.states.iter().filter(|&&state| state != machine.start()) {
            let candidate = self.drawing.build(state, None, rules.iter());
            judge.consider(candidate, || wording::start(machine, state))?;
        }
        Continue(())
    }

    fn change_rules(&self, judge: &mut Judge<'_>) -> Search {
        for (index, first) in first_links(self.drawing.machine).enumerate() {
            let is_spared = |computation: &Survey| computation.rules.binary_search(&first.id()).is_err();
            if !self.accepted.as_ref().is_some_and(is_spared) {
                self.change_rule(index, judge)?;
            }
        }
        Continue(())
    }

    fn change_rule(&self, index: usize, judge: &mut Judge<'_>) -> Search {
        let machine = self.drawing.machine;
        let old = &self.drawing.rules[index];
        let alphabet = Vec::from_iter(machine.alphabet());
        let stack_alphabet = Vec::from_iter(machine.stack_alphabet());
        judge.spend((alphabet.len() * (old.reads.len() + 1) * LISTING_COST) as u64)?;

        let targets = self.drawing.states.iter().copied().filter(|&to| to != old.to);
        let labels = neighbours(&old.reads, &alphabet)
            .filter(|reads| reads.len() <= old.reads.len().max(1) && self.drawing.may_read(old.from, reads));
        let replacements = (targets.map(|to| WholeRule { to, ..old.clone() }))
            .chain(labels.map(|reads| WholeRule { reads, ..old.clone() }))
            .chain(neighbours(&old.pop, &stack_alphabet).map(|pop| WholeRule { pop, ..old.clone() }))
            .chain(neighbours(&old.push, &stack_alphabet).map(|push| WholeRule { push, ..old.clone() }));

        self.try_edit(&ListEdit::Delete(index), judge)?;
        for new in replacements {
            self.try_edit(&ListEdit::Replace(index, new), judge)?;
        }
        Continue(())
    }

    fn add_rules(&self, judge: &mut Judge<'_>) -> Search {
        let (None, Some(situations)) = (&self.accepted, &self.rejected) else {
            return Continue(());
        };
        let Drawing { states, rules, .. } = &self.drawing;
        for Trigger { state, read, pop } in situations.triggers() {
            if states.binary_search(&state).is_err() || !self.drawing.may_read(state, read.as_slice()) {
                continue;
            }
            let pushes = self.drawing.pushes(pop);
            for &to in states {
                for push in &pushes {
                    let new = WholeRule {
                        from: state,
                        reads: Vec::from_iter(read),
                        pop: Vec::from_iter(pop),
                        to,
                        push: push.clone(),
                    };
                    self.try_edit(&ListEdit::Insert(rules.len(), new), judge)?;
                }
            }
        }
        Continue(())
    }

    fn try_edit(&self, edit: &ListEdit<WholeRule>, judge: &mut Judge<'_>) -> Search {
        if let Some(situations) = &self.rejected {
            let Some(new) = edit.new_item() else {
                return Continue(());
            };
            let size = new.reads.len() + new.pop.len() + new.push.len();
            judge.spend((LISTING_COST + size + situations.count()) as u64)?;
            if !situations.admit(new) {
                return Continue(());
            }
        }
        let drawing = &self.drawing;
        let candidate = drawing.build(drawing.machine.start(), None, edit.apply(&drawing.rules));
        judge.consider(candidate, || drawing.describe(edit))
    }
}
