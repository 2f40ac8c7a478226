//! The parts of a report's text that differ between front ends: emphasis, and how to name a setting.

use std::borrow::Cow;

use fsm_cgraph::Explanation;
use fsm_core::Verdict;

/// What kind of news a keyword is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// `accept`, `halt`, `equivalent`, `passed`.
    Good,
    /// `reject`, `different`, `failed`.
    Bad,
    /// `undecided`, `agree`, `skipped`, `hint`.
    Open,
}

/// A next step that a report suggests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// Let a Turing machine run longer.
    RaiseCutoff,
    /// Try longer words.
    RaiseMaxLength,
    /// Give a search more budget.
    RaiseEffort,
    /// Say which symbols are input.
    GiveAlphabet,
    /// Say whether Turing machines must leave the same tape.
    SayWhetherTapesCount,
    /// See a list whole, as JSON.
    ListAsJson,
    /// See all computations, where no single one shows the verdict.
    AskWhy,
    /// See a derivation that is too long for an explanation.
    AskTrace,
}

impl Advice {
    /// The advice in this crate's own terms.
    pub fn text(self) -> &'static str {
        match self {
            Advice::RaiseCutoff => "the option cutoff sets how long a computation may get",
            Advice::RaiseMaxLength => "The option max_length tries more.",
            Advice::RaiseEffort => "The option effort raises it.",
            Advice::GiveAlphabet => "The option alphabet says which symbols are input.",
            Advice::SayWhetherTapesCount => "The option compare_tapes says whether tapes count.",
            Advice::ListAsJson => "the JSON form lists them all",
            Advice::AskWhy => "the job why explains them all",
            Advice::AskTrace => "the job trace lists the derivation, and the picture shows it",
        }
    }
}

/// How a front end words a report's text. By default there is no emphasis, and advice names the fields of
/// [`Options`](crate::Options).
pub trait Voice {
    /// A keyword as it should stand in the text, such as in colour.
    fn emphasize(&self, keyword: &'static str, _tone: Tone) -> Cow<'static, str> {
        keyword.into()
    }

    /// How this front end's user takes a next step.
    fn advise(&self, advice: Advice) -> &'static str {
        advice.text()
    }
}

/// The default voice.
pub(crate) struct Plain;

impl Voice for Plain {}

impl dyn Voice + '_ {
    pub(crate) fn verdict(&self, verdict: Verdict) -> Cow<'static, str> {
        let tone = match verdict {
            Verdict::Accept | Verdict::Halt => Tone::Good,
            Verdict::Reject => Tone::Bad,
            _ => Tone::Open,
        };
        self.emphasize(verdict.keyword(), tone)
    }

    /// An explanation as it prints, but with emphasis on the verdict that it opens with.
    pub(crate) fn explanation(&self, explanation: &Explanation) -> String {
        explanation
            .to_string()
            .replacen(explanation.verdict.keyword(), &self.verdict(explanation.verdict), 1)
    }
}
