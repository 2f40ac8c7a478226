//! A right answer that is broken by one change gets a mend, and doing what the mend says makes it right again.

use fsm_cgraph::single_mend;
use fsm_core::language::{Expression, Grade, Random, Rubric};
use fsm_core::{Machine, Verdict};
use fsm_testkit::all_words;

use crate::answer::Answer;
use crate::breakage::{self, BREAKAGES, edited};

/// Mended machines are run beside the reference on all words up to this length.
const LONGEST_WORD: u32 = 5;

/// Counts the wrong answers and their mends.
#[derive(Debug, Default)]
struct Tally {
    wrong: usize,
    mended: usize,
}

impl Tally {
    /// `follow` gives the machine that a description asks for.
    fn check(&mut self, submission: &Machine, rubric: &Rubric<'_>, follow: impl Fn(&str) -> Machine) {
        let mark = rubric.mark(submission);
        let mend = single_mend(submission, &mark, rubric);
        if mark.grade != Grade::Wrong {
            return assert_eq!(mend, None);
        }
        self.wrong += 1;
        let Some(mend) = mend else { return };
        self.mended += 1;

        let mended = follow(&mend.description);
        for word in all_words(LONGEST_WORD) {
            let accepts = |machine: &Machine| machine.apply(&word).unwrap() == Verdict::Accept;
            assert_eq!(accepts(&mended), accepts(rubric.reference), "{mend:?} on {word}");
        }
        if mend.is_proved {
            assert_eq!(rubric.mark(&mended).grade, Grade::Correct, "{mend:?}");
        }
    }

    fn assert_rate(&self, percent: usize) {
        assert!(self.wrong >= 5, "too few answers were wrong: {self:?}");
        assert!(self.mended * 100 >= self.wrong * percent, "{self:?}");
    }
}

/// Break each answer in each way, `rounds` times.
fn tally(answers: Vec<Answer>, rounds: usize) -> Tally {
    let mut random = Random::seeded(1);
    let mut tally = Tally::default();
    for right in answers {
        let reference = right.machine().unwrap();
        let mut rubric = Rubric::new(&reference);
        // Enough for the search, and quicker to mark in a debug build.
        rubric.limits.work /= 10;
        rubric.limits.max_length = Some(LONGEST_WORD as usize + 1);
        rubric.limits.options.max_steps = 2_000;

        for breakage in BREAKAGES.repeat(rounds) {
            let broken = right.broken(breakage, &mut random);
            if let Some(submission) = broken.machine() {
                tally.check(&submission, &rubric, |text| broken.following(text).machine().unwrap());
            }
        }
    }
    tally
}

#[test]
fn finite_automata_are_all_mended() {
    tally(breakage::finite_automata(), 20).assert_rate(100);
}

#[test]
fn pushdown_automata_are_mended() {
    tally(breakage::pushdown_automata(), 2).assert_rate(90);
}

#[test]
fn turing_machines_are_mended() {
    tally(breakage::turing_machines(), 1).assert_rate(85);
}

#[test]
fn grammars_are_all_mended() {
    tally(breakage::grammars(), 2).assert_rate(100);
}

#[test]
fn expressions_are_mended() {
    let read = |text: &str| Expression::read(text, &["a", "b"]).ok()?.machine(&["a", "b"]).ok();
    let mut random = Random::seeded(1);
    let mut tally = Tally::default();
    for right in ["(a|b)*abb", "b*(ab*ab*)*", "(ab|ba)*a?"] {
        let reference = read(right).unwrap();
        for _ in 0..20 {
            if let Some(submission) = read(&edited(right, "ab*|", &mut random)) {
                let follow = |text: &str| read(text.split_once(", to get ").unwrap().1).unwrap();
                tally.check(&submission, &Rubric::new(&reference), follow);
            }
        }
    }
    tally.assert_rate(100);
}
