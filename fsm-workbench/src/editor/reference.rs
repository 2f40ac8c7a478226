//! How the machine differs from the language that it should accept.

use fsm_core::language::{Comparison, Findings, Side, tape_for};
use fsm_core::{Machine, Runner};
use fsm_formats::Definition;
use serde::{Deserialize, Serialize};

use super::effort::{Effort, accepts};
use super::file::File;
use super::refusal::Refusal;
use super::words;
use crate::front_end::Notices;
use crate::input::Input;
use crate::jobs;
use crate::notice::Notice;
use crate::operand::Operand;
use crate::operands::Operands;
use crate::options::Options;
use crate::report::Report;

/// The symbols of a word that a sentence quotes.
const QUOTED: usize = 40;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Reference {
    Expression(String),
    File(File),
}

impl Reference {
    /// Read it, and give it to a job.
    pub fn as_operand<T>(&self, job: impl FnOnce(Operand<'_>) -> Result<T, Refusal>) -> Result<T, Refusal> {
        match self {
            Reference::Expression(text) => job(Operand::Expression(text)),
            Reference::File(file) => job(Operand::File(&file.read()?)),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Relation {
    Equivalent,
    /// On all words tried, which is no proof.
    Agree,
    Different,
    Undecided,
    /// The reference cannot be read.
    Faulty,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Finding {
    pub relation: Relation,
    sentence: String,
    /// What to type to see the difference.
    word: Option<String>,
    should_accept: bool,
    warnings: Vec<String>,
}

impl Finding {
    fn new(relation: Relation, sentence: impl Into<String>) -> Self {
        Finding {
            relation,
            sentence: sentence.into(),
            word: None,
            should_accept: false,
            warnings: Vec::new(),
        }
    }
}

/// `own` holds just this definition.
pub(super) fn compare(own: &Input, definition: &Definition, reference: &Reference, effort: Effort) -> Finding {
    try_to_compare(own, definition, reference, effort)
        .unwrap_or_else(|refusal| Finding::new(Relation::Faulty, refusal.error))
}

/// Whether the reference is known to reject a word that was typed for the machine.
pub(super) fn rejects(
    own: &Input,
    definition: &Definition,
    reference: &Reference,
    typed: &str,
    effort: Effort,
) -> bool {
    let machine = &definition.machine;
    // Such a machine's words are whole tapes, which another cannot be asked about.
    if machine.left_marker().is_some() {
        return false;
    }
    let options = Options {
        machine: Some(definition.name.clone()),
        ..Options::default()
    };
    let both = reference.as_operand(|other| {
        let mut notices = Notices::new(&options.front_end);
        Ok(Operands::read(&[Operand::File(own), other], &options, &mut notices)?.machines)
    });
    let Ok([_, other]) = both.as_deref() else { return false };
    let word = machine.word(words::as_meant(Some(machine), typed));
    let (tape, options) = tape_for(other, &word, &effort.for_running());
    accepts(&mut Runner::new(other, options), &tape) == Some(false)
}

fn try_to_compare(
    own: &Input,
    definition: &Definition,
    reference: &Reference,
    effort: Effort,
) -> Result<Finding, Refusal> {
    // Of several machines in the reference's file, the one of the same name is meant.
    let options = Options {
        machine: Some(definition.name.clone()),
        comparison: effort.for_searching(1),
        ..Options::default()
    };
    let report = reference.as_operand(|other| Ok(jobs::compare::compare(Operand::File(own), other, &options)?))?;

    let mut finding = describe(report.findings(), &definition.machine);
    let is_own = |notice: &&Notice| matches!(notice, Notice::InFile { name, .. } if name == own.name());
    let notices = report.notices().iter().filter(|notice| !is_own(notice));
    finding.warnings = notices.flat_map(Notice::warnings).collect();
    Ok(finding)
}

fn describe(findings: &Findings, machine: &Machine) -> Finding {
    let typed = |word| {
        Some(words::typed(
            machine,
            &tape_for(machine, word, &fsm_core::Options::default()).0,
        ))
    };
    match &findings.comparison {
        Comparison::Equivalent => Finding::new(Relation::Equivalent, "Both accept the same words. This is proved."),
        Comparison::AgreeUpTo(length) => {
            let others = match findings.longer_words.count {
                0 => String::new(),
                count => format!(", and on {count} of up to {}", findings.longer_words.longest),
            };
            let sentence = format!("They agree on all words of up to {length} symbols{others}. This is no proof.");
            Finding::new(Relation::Agree, sentence)
        }
        Comparison::DifferentTapes(tapes) => {
            let [word, expected, found] = [&tapes.word, &tapes.expected, &tapes.found].map(|it| it.shortened(QUOTED));
            let sentence = format!("{word} should leave {expected} on the tape, but leaves {found}");
            Finding {
                word: typed(&tapes.word),
                should_accept: true,
                ..Finding::new(Relation::Different, sentence)
            }
        }
        Comparison::Different { word, accepted_by } => {
            let should_accept = *accepted_by == Side::Second;
            let (should, is) = if should_accept {
                ("accepted", "rejected")
            } else {
                ("rejected", "accepted")
            };
            let sentence = format!("{} should be {should}, but is {is}", word.shortened(QUOTED));
            Finding {
                word: typed(word),
                should_accept,
                ..Finding::new(Relation::Different, sentence)
            }
        }
        Comparison::MayDiffer { word, .. } => {
            let sentence = format!(
                "{} is treated differently, though perhaps only on the tape",
                word.shortened(QUOTED)
            );
            Finding {
                word: typed(word),
                ..Finding::new(Relation::Undecided, sentence)
            }
        }
        Comparison::Undecided { word: Some(word), .. } => {
            let sentence = format!("{} got no verdict within the budget", word.shortened(QUOTED));
            Finding {
                word: typed(word),
                ..Finding::new(Relation::Undecided, sentence)
            }
        }
        _ => Finding::new(
            Relation::Undecided,
            "No difference was found before the budget ran out.",
        ),
    }
}
