//! A comparison as text, JSON and a picture.

use std::io::{self, Write};

use fsm_core::Word;
use fsm_core::language::{Alphabet, Comparison, Findings, Side, WrongTape};
use fsm_render::{Format, Style, json, render};

use super::compared::{Compared, SHOWN};
use crate::error::Error;
use crate::notice::Notice;
use crate::report::{Report, Status};
use crate::voice::{Advice, Tone, Voice};

/// What is asked of two languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Question {
    Equivalence,
    /// Whether the second has all words of the first.
    Inclusion,
}

/// How two languages relate. If they differ, the picture has both computation graphs on a word that tells them apart.
#[derive(Debug)]
pub struct CompareReport {
    pub(super) question: Question,
    pub(super) findings: Findings,
    pub(super) first: Compared,
    pub(super) second: Compared,
    pub(super) alphabet: Option<Alphabet>,
    pub(super) has_cutoff: bool,
    pub(super) style: Style,
    pub(super) notices: Vec<Notice>,
}

impl CompareReport {
    /// The finding.
    pub fn comparison(&self) -> &Comparison {
        &self.findings.comparison
    }

    /// The finding with what it rests on.
    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    /// The symbols that words were made of. `None` if the finding holds over any alphabet: none was given, and there is
    /// neither a `Σ` nor a Turing machine.
    pub fn alphabet(&self) -> Option<&Alphabet> {
        self.alphabet.as_ref()
    }

    fn both(&self) -> String {
        format!("{} and {}", self.first.label, self.second.label)
    }

    fn write_proof(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        if self.question == Question::Inclusion {
            let keyword = voice.emphasize("included", Tone::Good);
            return writeln!(out, "{keyword}: {}", self.inclusion());
        }
        let keyword = voice.emphasize("equivalent", Tone::Good);
        writeln!(out, "{keyword}: {} accept the same words", self.both())
    }

    fn inclusion(&self) -> String {
        format!(
            "{} accepts every word that {} does",
            self.second.label, self.first.label
        )
    }

    fn write_agreement(&self, length: usize, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        let keyword = voice.emphasize("agree", Tone::Open);
        let (finding, doubt) = match self.question {
            Question::Equivalence => (format!("{} give the same verdict", self.both()), "they may differ on"),
            Question::Inclusion => (format!("{}, going by the verdicts", self.inclusion()), "it may reject"),
        };
        write!(out, "{keyword}: {finding} on all words of up to {length} symbols")?;
        let longer = self.findings.longer_words;
        if longer.count > 0 {
            write!(out, ", and on {} of up to {}", longer.count, longer.longest)?;
        }
        writeln!(out)?;
        let advice = voice.advise(Advice::RaiseMaxLength);
        writeln!(out, "This is no proof: {doubt} a longer word. {advice}")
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
        let keyword = match self.question {
            Question::Equivalence => voice.emphasize("different", Tone::Bad),
            Question::Inclusion => voice.emphasize("not included", Tone::Bad),
        };
        let shown = accepting.spelling(word).unwrap_or_else(|| in_prose(word));
        writeln!(
            out,
            "{keyword}: {} accepts {shown}, but {} rejects it",
            accepting.label, rejecting.label
        )?;
        self.write_whether_shortest(out)?;
        if let Some(tape) = &accepting.tape_with_a_blank {
            let label = &accepting.label;
            writeln!(out, "{label} begins by stepping over a blank, so its tape was {tape}")?;
        }
        if let Some(evidence) = &rejecting.evidence {
            let explanation = voice.explanation(&evidence.get().explain());
            writeln!(out, "\n{}\n{explanation}", rejecting.label)?;
        }
        Ok(())
    }

    fn write_tapes(&self, tapes: &WrongTape, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        let keyword = voice.emphasize("different", Tone::Bad);
        writeln!(out, "{keyword}: {}", self.tapes_in_prose(tapes))?;
        self.write_whether_shortest(out)
    }

    fn tapes_in_prose(&self, tapes: &WrongTape) -> String {
        let word = in_prose(&tapes.word);
        let [first, second] = [&tapes.found, &tapes.expected].map(|tape| match tape.is_empty() {
            true => "nothing".to_owned(),
            false => tape.shortened(SHOWN),
        });
        format!(
            "on {word}, {} leaves {first} on its tape, but {} leaves {second}",
            self.first.label, self.second.label
        )
    }

    fn write_whether_shortest(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.findings.is_shortest {
            return Ok(());
        }
        writeln!(out, "There may be a shorter counterexample.")
    }

    fn write_caveat(&self, word: &Word<'_>, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        let keyword = voice.emphasize("undecided", Tone::Open);
        let both = self.both();
        let word = in_prose(word);
        if let Some(tapes) = &self.findings.doubtful_tape {
            writeln!(out, "{keyword}: {}", self.tapes_in_prose(tapes))?;
            let advice = voice.advise(Advice::SayWhetherTapesCount);
            writeln!(out, "Those may not be their results. {advice}")
        } else {
            writeln!(
                out,
                "{keyword}: {both} differ on {word}, but it has a symbol that may be only a tape mark"
            )?;
            writeln!(out, "{}", voice.advise(Advice::GiveAlphabet))
        }
    }

    fn write_undecided(
        &self,
        length: usize,
        word: Option<&Word<'_>>,
        voice: &dyn Voice,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        write!(out, "{}: ", voice.emphasize("undecided", Tone::Open))?;
        match self.question {
            _ if length == 0 => {}
            Question::Equivalence => write!(out, "{} agree on all words shorter than {length}, but ", self.both())?,
            Question::Inclusion => write!(out, "no counterexample is shorter than {length}, but ")?,
        }
        match word {
            Some(word) => write!(out, "the run on {}", word.shortened(SHOWN))?,
            None => write!(out, "the search")?,
        }
        let advice = if self.has_cutoff && word.is_some() {
            Advice::RaiseCutoff
        } else {
            Advice::RaiseEffort
        };
        writeln!(out, " ran out of its budget\n{}", voice.advise(advice))
    }
}

fn in_prose(word: &Word<'_>) -> String {
    if word.is_empty() {
        "the empty word".to_owned()
    } else {
        word.shortened(SHOWN)
    }
}

impl Report for CompareReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn status(&self) -> Status {
        match self.findings.comparison {
            Comparison::Equivalent | Comparison::AgreeUpTo(_) => Status::Fine,
            Comparison::Different { .. } | Comparison::DifferentTapes(_) => Status::Negative,
            _ => Status::Undecided,
        }
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        match &self.findings.comparison {
            Comparison::Equivalent => self.write_proof(voice, out),
            Comparison::AgreeUpTo(length) => self.write_agreement(*length, voice, out),
            Comparison::Different { word, accepted_by } => self.write_difference(word, *accepted_by, voice, out),
            Comparison::DifferentTapes(tapes) => self.write_tapes(tapes, voice, out),
            Comparison::Undecided { length, word } => self.write_undecided(*length, word.as_ref(), voice, out),
            Comparison::MayDiffer { word, .. } => self.write_caveat(word, voice, out),
            _ => writeln!(out, "{}", voice.emphasize("undecided", Tone::Open)),
        }?;

        let Some(alphabet) = &self.alphabet else { return Ok(()) };
        if matches!(self.findings.comparison, Comparison::Different { .. }) {
            writeln!(out)?;
        }
        writeln!(out, "alphabet: {alphabet}")
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        match self.question {
            Question::Equivalence => json::equivalence(&self.findings, self.alphabet(), out)?,
            Question::Inclusion => json::inclusion(&self.findings, self.alphabet(), out)?,
        }
        Ok(())
    }

    fn picture(&self, format: Format) -> Result<Vec<u8>, Error> {
        Ok(render(
            &[self.first.scene()?, self.second.scene()?],
            format,
            &self.style,
        )?)
    }
}
