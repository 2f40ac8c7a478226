//! The verdict on a word, explained and drawn.

use std::cell::LazyCell;
use std::io::{self, Write};

use fsm_cgraph::{Bounds, ComputationGraph, ConfigurationGraph, Evidence, Explanation, Hints, NodeId};
use fsm_core::Verdict;
use fsm_core::positions::Positions;
use fsm_render::{Format, Scene, Style, json, render};

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::Input;
use crate::meter::metered;
use crate::notice::Notice;
use crate::options::{Options, View};
use crate::owned_evidence::OwnedEvidence;
use crate::report::Report;
use crate::subject::Subject;
use crate::voice::{Advice, Tone, Voice};
use crate::{remedy, words};

/// No level of a tree takes more than this share of its nodes, so that a bushy one still shows some depth.
const FEWEST_LEVELS: usize = 5;
/// However few the nodes, a level may have this many.
const NARROWEST_LEVEL: usize = 8;

/// Why a machine gives its verdict on a word. The picture is the computation graph, or another [`View`].
/// For a grammar it is the derivation's tree.
#[derive(Debug)]
pub struct WhyReport<'t> {
    evidence: OwnedEvidence<'t>,
    explanation: Explanation,
    /// `None` if none were wanted.
    hints: Option<Hints>,
    /// Each of the hints' slips, with how to mend it.
    slips: Vec<String>,
    view: View,
    max_nodes: usize,
    positions: Positions,
    style: Style,
    notices: Vec<Notice>,
}

/// Explain the verdict on a word, which is written as `abba`, `a b b a`, `a,b,b,a` or `'(a b b a)`.
///
/// ```
/// use fsm_workbench::fsm_core::Verdict;
/// use fsm_workbench::{Input, Options, why};
///
/// let options = Options::default();
/// let input = Input::read("ab.fsm", b"ndfa\nstart: S\nfinal: S\nS a -> A\nA b -> S", &options)?;
/// let report = why(&input, "aba", &options)?;
/// assert_eq!(report.verdict(), Verdict::Reject);
/// assert_eq!(report.explanation().summary, "no computation reads all of aba and ends in a final state (S)");
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn why<'t>(input: &Input, word: &'t str, options: &Options) -> Result<WhyReport<'t>, Error> {
    let mut notices = Notices::new(&options.front_end);
    let subject = Subject::of(input, options, &mut notices)?;
    let mut report = WhyReport::without_hints(&subject, word, options, notices)?;
    if options.hints {
        let hints = match report.evidence() {
            Evidence::Graph(graph) => find_hints(&subject, graph),
            Evidence::Derivations(derivations) => derivations.hints(),
        };
        report.slips = remedy::sentences(&hints.slips, input.document().format());
        report.hints = Some(hints);
    }
    Ok(report)
}

fn find_hints(subject: &Subject<'_>, graph: &ComputationGraph<'_>) -> Hints {
    // Getting a Racket file's examples runs its tests, so it waits until they are needed.
    let examples = LazyCell::new(|| subject.input.document().examples(&subject.definition));
    let mut hints = if graph.may_have_hints() {
        graph.hints(&examples)
    } else {
        Hints::default()
    };
    hints.slips = graph.slips(|| examples.clone());
    hints
}

impl<'t> WhyReport<'t> {
    pub(crate) fn without_hints(
        subject: &Subject<'_>,
        word: &'t str,
        options: &Options,
        mut notices: Notices,
    ) -> Result<Self, Error> {
        let machine = subject.machine();
        let word = words::parse_and_check(machine, word, &mut notices);
        let evidence = metered(&options.front_end, options.for_running(), |run| {
            OwnedEvidence::compute(machine, word, run)
        })?;
        if evidence.get().verdict() == Verdict::Reject {
            subject.input.note_slight_doubts(&mut notices);
        }
        Ok(WhyReport {
            explanation: evidence.get().explain(),
            evidence,
            hints: None,
            slips: Vec::new(),
            view: options.view,
            max_nodes: options.max_nodes,
            positions: subject.definition.positions.clone(),
            style: options.style.clone(),
            notices: notices.take(),
        })
    }

    /// The verdict.
    pub fn verdict(&self) -> Verdict {
        self.evidence().verdict()
    }

    /// What shows the verdict.
    pub fn evidence(&self) -> &Evidence<'_> {
        self.evidence.get()
    }

    /// The states and rules that computations used, and where they ended. A grammar has none.
    pub fn graph(&self) -> Option<&ComputationGraph<'_>> {
        self.evidence().graph()
    }

    /// The evidence in words.
    pub fn explanation(&self) -> &Explanation {
        &self.explanation
    }

    /// The likely slips, the nearest accepted word and the suggested mends, unless [`Options::hints`] is off.
    pub fn hints(&self) -> Option<&Hints> {
        self.hints.as_ref()
    }

    fn write_slips(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        for slip in &self.slips {
            writeln!(out, "{}: {slip}", voice.emphasize("likely slip", Tone::Open))?;
        }
        match self.slips.len() {
            0 => Ok(()),
            1 => writeln!(out, "  with that mended, the word is accepted\n"),
            _ => writeln!(out, "  with those mended, the word is accepted\n"),
        }
    }

    /// The configurations, if the view shows those.
    fn configurations(&self) -> Option<ConfigurationGraph<'_>> {
        let mut bounds = Bounds::default();
        bounds.total = self.max_nodes;
        bounds.width = self.max_nodes.div_ceil(FEWEST_LEVELS).max(NARROWEST_LEVEL);
        match self.view {
            View::Graph | View::GraphInContext => None,
            View::Configurations => Some(self.graph()?.configurations(bounds)),
            View::Tree => Some(self.graph()?.configurations(bounds).unfold(self.max_nodes)),
        }
    }

    fn scene(&self, format: Format) -> Result<Scene, Error> {
        if let Some(configurations) = self.configurations() {
            return Ok(Scene::configurations(&configurations));
        }
        let Some(graph) = self.graph() else {
            return Ok(Scene::evidence(self.evidence()));
        };
        let machine = graph.machine();
        if self.view == View::GraphInContext {
            format.check_size(machine, machine.states())?;
            return Ok(Scene::in_context(graph));
        }
        let used_states = graph.nodes().iter().filter_map(|node| match node.id {
            NodeId::State(state) => Some(state),
            NodeId::Dead => None,
        });
        format.check_size(machine, used_states)?;
        Ok(Scene::evidence(self.evidence()))
    }
}

impl Report for WhyReport<'_> {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        self.write_slips(voice, out)?;
        writeln!(out, "{}", voice.explanation(&self.explanation))?;
        let Some(hints) = &self.hints else { return Ok(()) };

        let mut lines: Vec<&str> = hints.lines.iter().map(String::as_str).collect();
        if self.verdict() == Verdict::Undecided && self.graph().is_some() {
            lines.push(voice.advise(Advice::RaiseCutoff));
        }
        if self
            .evidence()
            .derivations()
            .is_some_and(|derivations| derivations.is_only_counted())
        {
            lines.push(voice.advise(Advice::AskTrace));
        }
        if !lines.is_empty() {
            writeln!(out)?;
        }
        for line in lines {
            writeln!(out, "{}: {line}", voice.emphasize("hint", Tone::Open))?;
        }
        Ok(())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        if let Some(configurations) = self.configurations() {
            return Ok(json::configurations(&configurations, out)?);
        }
        let no_hints = Hints::default();
        let hints = self.hints().unwrap_or(&no_hints);
        match self.evidence() {
            Evidence::Graph(graph) => json::computation_graph(graph, hints, out)?,
            Evidence::Derivations(derivations) => json::derivations(derivations, hints, out)?,
        }
        Ok(())
    }

    fn picture(&self, format: Format) -> Result<Vec<u8>, Error> {
        Ok(render(
            &[self.scene(format)?.placed(&self.positions)],
            format,
            &self.style,
        )?)
    }
}
