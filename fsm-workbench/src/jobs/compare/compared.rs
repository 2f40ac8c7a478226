//! What one of two machines does on the word that tells them apart.

use std::sync::Arc;

use fsm_core::language::{Comparison, Limits, tape_for};
use fsm_core::positions::Positions;
use fsm_core::{Machine, Word};
use fsm_render::Scene;

use crate::error::Error;
use crate::operand::Language;
use crate::owned_evidence::OwnedEvidence;

/// The symbols of a word that the text shows.
pub(super) const SHOWN: usize = 200;

/// One side of a comparison.
#[derive(Debug)]
pub(super) struct Compared {
    pub label: String,
    positions: Positions,
    /// What it does on the counterexample, if there is one.
    pub evidence: Option<OwnedEvidence<'static>>,
    /// The tape for the counterexample, if it has more before the word than a marker.
    pub tape_with_a_blank: Option<String>,
}

impl Compared {
    pub fn new(
        language: &Language,
        machine: &Arc<Machine>,
        comparison: &Comparison,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let mut evidence = None;
        let mut tape_with_a_blank = None;
        if let Some(word) = counterexample(comparison) {
            let (tape, run) = tape_for(machine, word, &limits.options);
            tape_with_a_blank = (tape.len() > word.len() + 1).then(|| tape.shortened(SHOWN));
            evidence = Some(OwnedEvidence::compute(machine, tape, &run)?);
        }
        Ok(Compared {
            label: language.label().to_owned(),
            positions: language
                .file()
                .map(|file| file.definition.positions.clone())
                .unwrap_or_default(),
            evidence,
            tape_with_a_blank,
        })
    }

    /// How to type a word that this machine would misread as it prints, such as the one symbol `ab` beside `a` and `b`.
    pub fn spelling(&self, word: &Word<'_>) -> Option<String> {
        let machine = self.evidence.as_ref()?.machine();
        let is_misread = (1..=SHOWN).contains(&word.len()) && machine.word(&word.to_string()) != *word;
        let spelling = is_misread.then(|| machine.spell(word))??;
        Some(Word::visible(&spelling).into_owned())
    }

    pub fn scene(&self) -> Result<Scene, Error> {
        let evidence = self.evidence.as_ref().ok_or(Error::NoPicture)?;
        Ok(Scene::evidence(evidence.get())
            .placed(&self.positions)
            .titled(&self.label))
    }
}

fn counterexample(comparison: &Comparison) -> Option<&Word<'static>> {
    match comparison {
        Comparison::Different { word, .. } => Some(word),
        Comparison::DifferentTapes(tapes) => Some(&tapes.word),
        _ => None,
    }
}
