//! Running all the tests and invariants of a file.

use fsm_core::Options;
use fsm_core::diagnostic::{Diagnostic, Error};
use fsm_core::language::Limits;
use fsm_core::testing::{Budget, TestResult, check_invariant};

use crate::definition::Definition;
use crate::document::{Content, Document};

/// A test whose run needs more is skipped, and counts all the same.
const WORK_FOR_COUNTING: u64 = 100_000;

/// What to test, and how hard. Start from the default and change fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TestOptions {
    /// Only the tests that run this machine, and its invariants.
    pub machine: Option<String>,
    /// Overrides as for [`Document::invariants`], for each machine that has the state.
    pub invariants: Vec<(String, String)>,
    /// The limits for each test's run.
    pub run: Options,
    /// The limits for each invariant.
    pub limits: Limits,
}

impl Document {
    /// Run the file's tests and check its invariants. The results are in the order of the file.
    ///
    /// ```
    /// use fsm_formats::{Outcome, TestOptions};
    ///
    /// let document = fsm_formats::read(b"dfa\nstart: S\nfinal: S\nS a -> S\naccept: aa, ab")?;
    /// let outcomes: Vec<_> = document.test(&TestOptions::default())?.iter().map(|result| result.outcome).collect();
    /// assert_eq!(outcomes, [Outcome::Passed, Outcome::Failed]);
    /// # Ok::<(), fsm_formats::Error>(())
    /// ```
    pub fn test(&self, options: &TestOptions) -> Result<Vec<TestResult>, Error> {
        let chosen = match &options.machine {
            Some(name) => Some(self.machine(Some(name))?),
            None => None,
        };
        // A program has tests of its own, which belong to no one definition.
        let (mut results, definitions) = match (&self.content, chosen) {
            (Content::Program(program), chosen) => program.test(chosen, &options.run),
            (Content::Definitions(_), Some(only)) => (Vec::new(), vec![only]),
            (Content::Definitions(all), None) => (Vec::new(), all.clone()),
        };
        refuse_unknown_states(options, &definitions)?;

        let mut budget = Budget::new(&options.run);
        for definition in &definitions {
            results.extend(self.test_definition(definition, options, &mut budget)?);
        }
        results.sort_by_key(|result| result.location.as_ref().map_or(usize::MAX, |location| location.line));
        Ok(results)
    }

    /// The number of a program's own tests, which are run just far enough to count them. No other file has such.
    #[doc(hidden)]
    pub fn count_program_tests(&self) -> usize {
        let Content::Program(program) = &self.content else {
            return 0;
        };
        let mut brief = Options::default();
        brief.max_steps = WORK_FOR_COUNTING;
        brief.max_saturation = WORK_FOR_COUNTING;
        program.test(None, &brief).0.len()
    }

    fn test_definition(
        &self,
        definition: &Definition,
        options: &TestOptions,
        budget: &mut Budget,
    ) -> Result<Vec<TestResult>, Error> {
        let Definition { name, machine, .. } = definition;
        let mut results = Vec::new();
        for example in &definition.examples {
            results.push(example.test(machine, &options.run, budget));
        }

        let mut overrides = options.invariants.clone();
        overrides.retain(|(state, _)| definition.has_state(state));
        for claim in self.claims(definition, &overrides)? {
            results.push(check_invariant(machine, name, &claim, &options.limits, budget));
        }
        Ok(results)
    }
}

fn refuse_unknown_states(options: &TestOptions, definitions: &[Definition]) -> Result<(), Diagnostic> {
    for (state, _) in &options.invariants {
        if !definitions.iter().any(|definition| definition.has_state(state)) {
            let message = format!("an invariant is given for {state}, but no machine here has that state");
            return Err(Diagnostic::new(message));
        }
    }
    Ok(())
}
