//! The ways to settle whether one side accepts a word on its own, however long that word would be.

use super::conversion::{Converted, allowance, workshop};
use super::forms::Forms;
use super::regular::{self, Outside};
use super::{induction, unary, unfolding};
use crate::language::differences::Differences;
use crate::language::outcome::Side;
use crate::language::question::{Question, Reach, Wanted};
use crate::transform::automata::Automaton;
use crate::transform::error::Result;
use crate::transform::grammars::{self, Rules};

// The part of the budget that each gets: one in so many.
const NORMAL_FORM_SHARE: u64 = 32;
const UNFOLDING_SHARE: u64 = 64;
const INDUCTION_SHARE: u64 = 40;
const EVIDENTLY_REGULAR_SHARE: u64 = 16;
const FINITE_AUTOMATON_SHARE: u64 = 1;

/// Whether the grammars are the same but for names, order and repeated variables.
pub(super) fn are_alike(question: &Question<'_>, sides: [&Converted; 2]) -> bool {
    let shop = &mut workshop(question, NORMAL_FORM_SHARE);
    let both = grammars::side_by_side(sides.map(|side| &side.rules), shop);
    both.is_ok_and(|(_, [first, second])| first == second)
}

/// Prove what can be proved of the sides that are open.
pub(super) fn settle(question: &Question<'_>, sides: [&Converted; 2], found: &mut Differences) {
    for side in Side::BOTH {
        let budget = &mut allowance(question, UNFOLDING_SHARE);
        let [inner, outer] = [side, side.other()].map(|side| sides[side.index()]);
        if needs_a_proof(side, found) && unfolding::proves(&inner.rules, &outer.binary, budget) == Ok(true) {
            found.rule_out(side);
        }
    }
    if !found.has_open_side() {
        return;
    }

    let greibach = sides.map(|side| in_greibach_form(question, &side.rules));
    for side in Side::BOTH {
        let other = side.other().index();
        if found.is_open(side) && question.machines[other].kind().is_finite() {
            within_a_finite_automaton(question, side, &sides[side.index()].rules, found);
        } else if found.is_open(side) {
            let _ = within_a_regular_grammar(question, side, sides, greibach[other].as_ref(), found);
        }
    }
    let _ = by_induction(question, &greibach, found);

    // A language may be deterministic only from the right.
    if found.has_open_side() {
        let shop = &mut workshop(question, NORMAL_FORM_SHARE);
        let reversed = sides.map(|side| in_greibach_form(question, &grammars::reverse(&side.rules, shop)));
        let _ = by_induction(question, &reversed, found);
    }
}

/// The proofs by induction leave ε out, so it must be known to be no counterexample.
fn needs_a_proof(side: Side, found: &Differences) -> bool {
    found.is_open(side) && found.none_below[side.index()] > 0
}

fn in_greibach_form(question: &Question<'_>, rules: &Rules) -> Option<Rules> {
    grammars::greibach(rules, &mut workshop(question, NORMAL_FORM_SHARE)).ok()
}

/// Decide a side, where the other is a finite automaton. It stays open if the budget ends.
pub(super) fn within_a_finite_automaton(question: &Question<'_>, side: Side, rules: &Rules, found: &mut Differences) {
    let shop = &mut workshop(question, FINITE_AUTOMATON_SHARE);
    let finite = Automaton::of(question.machines[side.other().index()], shop);
    if let Ok(outside) = regular::outside(rules, finite, shop) {
        // An inclusion in a finite automaton is decided whatever length is set.
        let is_wanted_at_any_length = matches!(question.wanted, Wanted::AcceptedOnlyBy(_));
        note_decision(question, side, outside, is_wanted_at_any_length, found);
    }
}

fn within_a_regular_grammar(
    question: &Question<'_>,
    side: Side,
    sides: [&Converted; 2],
    outer_greibach: Option<&Rules>,
    found: &mut Differences,
) -> Result<()> {
    let shop = &mut workshop(question, EVIDENTLY_REGULAR_SHARE);
    let mut finite = unary::automaton_of(&sides[side.other().index()].binary, &mut shop.draft(2)).unwrap_or(None);
    if let (None, Some(greibach)) = (&finite, outer_greibach) {
        finite = regular::automaton_of(greibach, shop)?;
    }
    if let Some(finite) = finite {
        let outside = regular::outside(&sides[side.index()].rules, finite, shop)?;
        note_decision(question, side, outside, false, found);
    }
    Ok(())
}

fn note_decision(
    question: &Question<'_>,
    side: Side,
    outside: Outside,
    is_wanted_at_any_length: bool,
    found: &mut Differences,
) {
    let is_limited = question.reach == Reach::ShortWordsOnly && !is_wanted_at_any_length;
    match outside {
        Outside::NoWord => found.rule_out(side),
        Outside::First(word) if is_limited && Some(word.len()) > question.limits.max_length => {
            found.rule_out_below(side, word.len());
        }
        Outside::First(word) => found.note_shortest(side, word),
        Outside::TooLong => found.has_unwritten_word |= !is_limited,
    }
}

fn by_induction(question: &Question<'_>, greibach: &[Option<Rules>; 2], found: &mut Differences) -> Result<()> {
    let (true, [Some(first), Some(second)]) = (found.has_open_side(), greibach) else {
        return Ok(());
    };
    let (both, starts) = grammars::side_by_side([first, second], &mut workshop(question, NORMAL_FORM_SHARE))?;
    for side in Side::BOTH {
        if needs_a_proof(side, found) {
            let forms = &mut Forms::new(&both, allowance(question, INDUCTION_SHARE))?;
            if induction::proves(forms, starts[side.index()], starts[side.other().index()]) == Ok(true) {
                found.rule_out(side);
            }
        }
    }
    Ok(())
}
