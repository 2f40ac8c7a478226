//! Running one word, and keeping what a Turing machine leaves on its tapes.

use fsm_core::{Machine, RunError, Runner, Stepper, Verdict, Word};

use super::report::WordResult;
use crate::options::Options;

/// The symbols of a word that a warning quotes.
const QUOTED: usize = 40;

/// A machine's runner, which gives tapes too if the options ask for them.
pub(super) struct WordRunner<'m> {
    machine: &'m Machine,
    runner: Runner<'m>,
    run: fsm_core::Options,
    keeps_tapes: bool,
    /// For the first word on which the tape shown is only one of several.
    pub warning: Option<String>,
}

impl<'m> WordRunner<'m> {
    pub fn new(machine: &'m Machine, run: &fsm_core::Options, options: &Options) -> Self {
        WordRunner {
            machine,
            runner: Runner::new(machine, run.clone()),
            run: run.clone(),
            keeps_tapes: options.tapes && machine.runs_on_tapes(),
            warning: None,
        }
    }

    pub fn result(&mut self, word: &Word<'_>) -> Result<WordResult, RunError> {
        if !self.keeps_tapes {
            return Ok(WordResult::new(self.runner.apply(word)?, word));
        }
        let survey = self.runner.survey(word)?;
        let mut result = WordResult::new(survey.verdict, word);
        result.tapes = vec![None; self.machine.tape_count()];

        let Some(halt) = survey.halts.first().filter(|_| survey.verdict != Verdict::Undecided) else {
            return Ok(result);
        };
        let stepper = Stepper::new(self.machine, word, &self.run)?;
        for (slot, tape) in result.tapes.iter_mut().zip(halt.configuration.tapes()) {
            *slot = Some(Word::from_symbols(tape.content().map(|symbol| stepper.name(symbol))));
        }
        if self.warning.is_none() && self.had_a_choice(&survey) {
            self.warning = Some(format!(
                "the machine is nondeterministic, so the tape for {} is only that of the first computation to halt",
                word.shortened(QUOTED)
            ));
        }
        Ok(result)
    }

    /// An accepted word's tape is that of its accepting computation, which needs no word of warning.
    fn had_a_choice(&self, survey: &fsm_core::Survey) -> bool {
        survey.verdict != Verdict::Accept && self.machine.nondeterministic_rule().is_some()
    }
}
