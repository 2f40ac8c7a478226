//! The tests that give a word and its verdict: `check-accept?`, `#:accepts` and their opposites.

use fsm_core::testing::{Case, Example, Outcome, TestResult};
use fsm_core::{Kind, Verdict, Word};

use super::host::{CheckResult, FsmInterpreter, skipped, start_check};
use super::names::LEFT_MARKER;
use super::runs::{Answer, run};
use super::stored::{Input, StoredMachine, Wanted, WordTest};
use crate::language::Eval;

/// The symbols of a word that a result's message quotes.
const QUOTED_SYMBOLS: usize = 40;

impl WordTest {
    /// The word and its verdict, unless the word could not be evaluated.
    pub(crate) fn example(&self, interp: &FsmInterpreter) -> Option<Example> {
        let input = self.input.as_ref().ok()?;
        Some(Example {
            word: input.word.clone(),
            head: input.head,
            accept: self.wanted == Wanted::Accept,
            location: Some(interp.source.locate(self.at as usize)),
        })
    }
}

/// Run a machine's `#:accepts` and `#:rejects`, and record their results.
pub(crate) fn run_keyword_tests(interp: &mut FsmInterpreter, stored: &StoredMachine) -> Eval<()> {
    // The machine may be made in the middle of another test.
    let outer_run = interp.host.last_run.take();
    for test in stored.tests.iter() {
        start_check(interp)?;
        let result = run_word_test(interp, stored, test);
        interp.host.results.push(CheckResult {
            result,
            machine: Some(stored.machine.clone()),
            example: None,
        });
    }
    interp.host.last_run = outer_run;
    Ok(())
}

/// `check-accept?` takes a Turing machine's word only as a tape that starts with the marker, and a head on it.
pub(super) fn check_tape(interp: &FsmInterpreter, stored: &StoredMachine, input: &Input) -> Eval<()> {
    let has_marker = input.word.symbols().next() == Some(LEFT_MARKER);
    let has_head = input.head.is_some_and(|head| head < input.symbols.len());
    if stored.machine.kind() != Kind::Turing || (has_marker && has_head) {
        return Ok(());
    }
    let diagnostic = interp.diagnostic("FSM takes only a tape that starts with @, paired with a head that is on it");
    Err(diagnostic.hint("write it like '((@ a b) 1)").into())
}

pub(super) fn run_word_test(interp: &mut FsmInterpreter, stored: &StoredMachine, test: &WordTest) -> TestResult {
    let outer_at = std::mem::replace(&mut interp.at, test.at);
    let result = interp.with_temporary_values(|interp| {
        let input = test.input.as_ref().map_err(Clone::clone)?;
        let (outcome, message) = judge(interp, stored, input, test.wanted)?;
        let location = interp.source.locate(test.at as usize);
        let mut result = TestResult::new(outcome, message, Some(location));
        if outcome == Outcome::Failed {
            result.case = Some(Case::new(stored.machine.clone(), input.word.clone(), input.head));
        }
        Ok(result)
    });
    interp.at = outer_at;
    interp.host.last_run = None;
    result.unwrap_or_else(|fault| skipped(interp, test.at, &fault))
}

fn judge(
    interp: &mut FsmInterpreter,
    stored: &StoredMachine,
    input: &Input,
    wanted: Wanted,
) -> Eval<(Outcome, String)> {
    let word = input.word.shortened(QUOTED_SYMBOLS);
    let expected = participle(wanted);
    if let Some((symbol, _)) = stored.machine.foreign_symbols(&input.word).next() {
        let symbol = Word::visible(symbol);
        let message = format!("{word} has {symbol}, which is not in the machine's alphabet, so FSM refuses this test");
        return Ok((Outcome::Failed, message));
    }
    if stored.machine.kind() == Kind::Turing && stored.parts.accept.is_none() {
        return Ok((
            Outcome::Failed,
            format!("{word} should be {expected}, but the machine has no accept state"),
        ));
    }

    let verdict = run(interp, stored, input, Answer::Result)?;
    let found = if interp.heap.is(verdict, Verdict::Accept.keyword()) {
        Wanted::Accept
    } else {
        Wanted::Reject
    };
    Ok(if found == wanted {
        (Outcome::Passed, format!("{word} is {expected}"))
    } else {
        (
            Outcome::Failed,
            format!("{word} should be {expected}, but is {}", participle(found)),
        )
    })
}

fn participle(verdict: Wanted) -> &'static str {
    match verdict {
        Wanted::Accept => "accepted",
        Wanted::Reject => "rejected",
    }
}
