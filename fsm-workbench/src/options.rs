//! The settings of a job.

use std::fmt;
use std::sync::Arc;

use fsm_core::Acceptance;
use fsm_core::construct::WorkBudget;
use fsm_core::language::{Alphabet, Limits};
use fsm_formats::ReadOptions;
use fsm_render::Style;

use crate::front_end::{Absent, FrontEnd};

/// What the picture of [`why`](crate::why) shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The computation graph: a node for each state that was used.
    #[default]
    Graph,
    /// The same, with the unused rest of the machine in pale grey.
    GraphInContext,
    /// The textbook's computation tree.
    Tree,
    /// A node for each configuration.
    Configurations,
}

/// The settings of any job; each job reads those that concern it. Start from the default and change fields.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The encoding of files that do not mark theirs, such as `windows-1253`.
    pub encoding: Option<String>,
    /// How pushdown automata accept, instead of what their format says. A reference that states its own way keeps it.
    pub accept_by: Option<Acceptance>,
    /// Which of a file's machines is meant.
    pub machine: Option<String>,
    /// The cell on which a Turing machine's head starts, from 0.
    pub head: Option<usize>,
    /// Cut a Turing machine's computations off after this many steps.
    pub cutoff: Option<u64>,
    /// For `compare`, `grade` and `test`: where no proof is possible, try all words up to this length.
    pub max_length: Option<usize>,
    /// For `compare` and `grade`: whether Turing machines must leave the same tape. By default, if they seem to compute one.
    pub compare_tapes: Option<bool>,
    /// For `compare`, `grade`, `make` and `words`: how many times the usual budget a search gets. Default 1.
    pub effort: u64,
    /// For `compare` and `grade`: the input symbols, which are also what `Σ` stands for. By default they are worked out.
    /// [`parse_alphabet`](crate::parse_alphabet) reads them from text.
    pub alphabet: Option<Vec<String>>,
    /// For `make`: whether to keep the work.
    pub steps: bool,
    /// For `words`: how many. Default 10.
    pub count: usize,
    /// For `words`: whether to list those that are not in the language.
    pub rejected: bool,
    /// For `run`: whether a Turing machine's tapes are kept, where it halts.
    pub tapes: bool,
    /// For `step` and `test`: states, each with the name of a Racket predicate or else a regular expression.
    pub invariants: Vec<(String, String)>,
    /// For `why`: whether to look for likely slips, for the nearest accepted word and for mends. Default true.
    pub hints: bool,
    /// For `why`: what the picture shows. The JSON form follows it.
    pub view: View,
    /// For `why`: the most nodes in a tree or a graph of configurations. Default 80.
    pub max_nodes: usize,
    /// For `grade`: whether a nondeterministic submission is wrong.
    pub deterministic: bool,
    /// For `grade` and `test`: whether each failure gets a picture. For an assignment: whether mistakes are grouped.
    pub illustrate: bool,
    /// How pictures and pages look.
    pub style: Style,
    /// Who is told of notices and progress, and lends threads. By default nobody.
    pub front_end: Arc<dyn FrontEnd>,
    /// The budgets of one run and of a comparison, which the editor lowers.
    pub(crate) run: fsm_core::Options,
    pub(crate) comparison: Limits,
    /// The limit of a construction's [`WorkBudget`], which the editor lowers too.
    pub(crate) construction_work: u64,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            encoding: None,
            accept_by: None,
            machine: None,
            head: None,
            cutoff: None,
            max_length: None,
            compare_tapes: None,
            effort: 1,
            alphabet: None,
            steps: false,
            count: 10,
            rejected: false,
            tapes: false,
            invariants: Vec::new(),
            hints: true,
            view: View::default(),
            max_nodes: 80,
            deterministic: false,
            illustrate: false,
            style: Style::default(),
            front_end: Arc::new(Absent),
            run: fsm_core::Options::default(),
            comparison: Limits::default(),
            construction_work: WorkBudget::default().limit(),
        }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("machine", &self.machine)
            .finish_non_exhaustive()
    }
}

impl Options {
    pub(crate) fn for_reading(&self) -> ReadOptions {
        let mut reading = ReadOptions::default();
        reading.encoding.clone_from(&self.encoding);
        reading.acceptance = self.accept_by;
        reading
    }

    /// The options for one run that the user asked for.
    pub(crate) fn for_running(&self) -> fsm_core::Options {
        self.applied_to(self.run.clone())
    }

    /// The limits of a search over many words, given what the job allows as a rule.
    pub(crate) fn for_searching(&self, mut usual: Limits) -> Limits {
        usual.max_length = self.max_length;
        usual.compare_tapes = self.compare_tapes;
        usual.work = usual.work.saturating_mul(self.effort);
        usual.options.max_steps = usual.options.max_steps.saturating_mul(self.effort);
        usual.options = self.applied_to(usual.options);
        usual
    }

    pub(crate) fn given_alphabet(&self) -> Option<Alphabet> {
        self.alphabet.is_some().then(|| Alphabet::given(self.given_symbols()))
    }

    /// The symbols of that alphabet in the order they were given.
    pub(crate) fn given_symbols(&self) -> Vec<String> {
        let symbols = self.alphabet.iter().flatten();
        symbols
            .map(|symbol| fsm_formats::normalize(symbol).into_owned())
            .collect()
    }

    /// The invariants, spelled as the names in a file are once it is read.
    pub(crate) fn normalized_invariants(&self) -> Vec<(String, String)> {
        let normalized = |text: &str| fsm_formats::normalize(text).into_owned();
        self.invariants
            .iter()
            .map(|(state, invariant)| (normalized(state), normalized(invariant)))
            .collect()
    }

    fn applied_to(&self, mut run: fsm_core::Options) -> fsm_core::Options {
        run.head = self.head;
        run.cutoff = self.cutoff;
        // A computation must be able to reach the cut-off that was asked for.
        run.max_steps = run.max_steps.max(self.cutoff.unwrap_or(0));
        run
    }
}
