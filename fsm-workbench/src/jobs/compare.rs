//! Whether two machines accept the same words.

use std::io::{self, Write};
use std::sync::Arc;

use fsm_core::language::{self, Comparison, Limits, Side, input_symbols, tape_for};
use fsm_core::{Machine, Word};
use fsm_render::{Format, Scene, Style, render};

use crate::error::Error;
use crate::front_end::Notices;
use crate::notice::Notice;
use crate::operand::{Language, Operand};
use crate::options::Options;
use crate::owned_graph::OwnedGraph;
use crate::report::{Report, Status};
use crate::voice::{Advice, Tone, Voice};

/// The symbols of a word that the text shows.
const SHOWN: usize = 200;

/// How two languages relate. If they differ, the picture has both computation graphs on a word that tells them apart.
#[derive(Debug)]
pub struct CompareReport {
    comparison: Comparison,
    first: Compared,
    second: Compared,
    style: Style,
    notices: Vec<Notice>,
}

/// One side of a comparison.
#[derive(Debug)]
struct Compared {
    label: String,
    /// What it does on the counterexample, if there is one.
    graph: Option<OwnedGraph<'static>>,
}

/// Prove two machines equivalent, or find a shortest word on which they differ. Only finite automata are compared
/// exactly; for others, agreement is no proof.
///
/// ```
/// use fsm_workbench::{Operand, Options, Report, Status, compare};
///
/// let report = compare(Operand::Expression("(ab|a)*"), Operand::Expression("a*"), &Options::default())?;
/// assert_eq!(report.status(), Status::Negative);
/// assert!(report.text().starts_with("different: (ab|a)* accepts ab, but a* rejects it"));
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn compare(first: Operand<'_>, second: Operand<'_>, options: &Options) -> Result<CompareReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let first = Language::of(first, options, &mut notices)?;
    let second = Language::of(second, options, &mut notices)?;

    // An expression's Σ takes in the other side's symbols.
    let first_alone = first.machine(&[])?;
    let second_alone = second.machine(&[])?;
    let first_machine = first.machine(&input_symbols(&second_alone))?;
    let second_machine = second.machine(&input_symbols(&first_alone))?;

    let limits = options.for_searching(Limits::default());
    let comparison = language::compare(&first_machine, &second_machine, &limits);
    Ok(CompareReport {
        first: Compared::new(&first, &first_machine, &comparison, &limits)?,
        second: Compared::new(&second, &second_machine, &comparison, &limits)?,
        comparison,
        style: options.style.clone(),
        notices: notices.take(),
    })
}

impl Compared {
    fn new(
        language: &Language,
        machine: &Arc<Machine>,
        comparison: &Comparison,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut graph = None;
        if let Comparison::Different { word, .. } = comparison {
            let (tape, run) = tape_for(machine, word, &limits.options);
            graph = Some(OwnedGraph::compute(machine, tape, &run)?);
        }
        Ok(Compared {
            label: language.label().to_owned(),
            graph,
        })
    }

    fn scene(&self) -> Result<Scene, Error> {
        let graph = self.graph.as_ref().ok_or(Error::NoPicture)?;
        Ok(Scene::computation_graph(graph.get()).titled(&self.label))
    }
}

impl CompareReport {
    /// The finding.
    pub fn comparison(&self) -> &Comparison {
        &self.comparison
    }

    fn both(&self) -> String {
        format!("{} and {}", self.first.label, self.second.label)
    }

    fn write_agreement(&self, length: usize, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        let keyword = voice.emphasize("agree", Tone::Open);
        writeln!(
            out,
            "{keyword}: {} give the same verdict on all words of up to {length} symbols",
            self.both()
        )?;
        let advice = voice.advise(Advice::RaiseMaxLength);
        writeln!(out, "This is no proof: they may differ on a longer word. {advice}")
    }

    fn write_difference(
        &self,
        word: &Word<'_>,
        accepted_by: Side,
        voice: &dyn Voice,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let (accepting, rejecting) = match accepted_by {
            Side::First => (&self.first, &self.second),
            Side::Second => (&self.second, &self.first),
        };
        let keyword = voice.emphasize("different", Tone::Bad);
        let shown = if word.is_empty() {
            "the empty word".to_owned()
        } else {
            word.shortened(SHOWN)
        };
        writeln!(
            out,
            "{keyword}: {} accepts {shown}, but {} rejects it",
            accepting.label, rejecting.label
        )?;
        if let Some(graph) = &rejecting.graph {
            writeln!(
                out,
                "\n{}\n{}",
                rejecting.label,
                voice.explanation(&graph.get().explain())
            )?;
        }
        Ok(())
    }

    fn write_undecided(
        &self,
        length: usize,
        word: Option<&Word<'_>>,
        voice: &dyn Voice,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        write!(out, "{}: ", voice.emphasize("undecided", Tone::Open))?;
        if length > 0 {
            write!(out, "{} agree on all words shorter than {length}, but ", self.both())?;
        }
        match word {
            Some(word) => write!(out, "the run on {}", word.shortened(SHOWN))?,
            None => write!(out, "the search")?,
        }
        writeln!(out, " ran out of its budget\n{}", voice.advise(Advice::RaiseEffort))
    }
}

impl Report for CompareReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn status(&self) -> Status {
        match self.comparison {
            Comparison::Equivalent | Comparison::AgreeUpTo(_) => Status::Fine,
            Comparison::Different { .. } => Status::Negative,
            _ => Status::Undecided,
        }
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        match &self.comparison {
            Comparison::Equivalent => {
                let keyword = voice.emphasize("equivalent", Tone::Good);
                writeln!(out, "{keyword}: {} accept the same words", self.both())
            }
            Comparison::AgreeUpTo(length) => self.write_agreement(*length, voice, out),
            Comparison::Different { word, accepted_by } => self.write_difference(word, *accepted_by, voice, out),
            Comparison::Undecided { length, word } => self.write_undecided(*length, word.as_ref(), voice, out),
            _ => writeln!(out, "{}", voice.emphasize("undecided", Tone::Open)),
        }
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        Ok(fsm_render::json::comparison(&self.comparison, out)?)
    }

    fn picture(&self, format: Format) -> Result<Vec<u8>, Error> {
        Ok(render(
            &[self.first.scene()?, self.second.scene()?],
            format,
            &self.style,
        )?)
    }
}
