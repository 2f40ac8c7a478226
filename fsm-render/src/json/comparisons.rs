//! How two languages relate.

use std::io::{self, Write};

use fsm_core::Word;
use fsm_core::language::{Alphabet, Comparison, Findings, LongerWords, Side, WrongTape};
use serde_json::{Value, json};

use crate::json::object::Object;

/// A comparison. `equivalent` is `null` where there is neither a proof nor a counterexample.
pub fn comparison(comparison: &Comparison, out: impl Write) -> io::Result<()> {
    open("equivalent", comparison, out)?.close()
}

/// A [`comparison`] with what it rests on, and perhaps the alphabet that its words were made of.
pub fn equivalence(findings: &Findings, alphabet: Option<&Alphabet>, out: impl Write) -> io::Result<()> {
    write_findings("equivalent", findings, alphabet, out)
}

/// The findings on an [inclusion](fsm_core::construct::inclusion): as [`equivalence`], with `included` for `equivalent`.
pub fn inclusion(findings: &Findings, alphabet: Option<&Alphabet>, out: impl Write) -> io::Result<()> {
    write_findings("included", findings, alphabet, out)
}

fn write_findings(
    claim: &'static str,
    findings: &Findings,
    alphabet: Option<&Alphabet>,
    out: impl Write,
) -> io::Result<()> {
    let comparison = &findings.comparison;
    let mut object = open(claim, comparison, out)?;
    if holds(comparison) == Some(false) && !findings.is_shortest {
        object.field("may_have_shorter", true)?;
    } else if let Comparison::AgreeUpTo(_) = comparison {
        object.field("longer_words", longer_words(findings.longer_words))?;
    }
    if let Some(alphabet) = alphabet {
        object.field("alphabet", alphabet.symbols().collect::<Vec<_>>())?;
        object.field("doubtful_symbols", alphabet.doubtful().collect::<Vec<_>>())?;
    }
    object.close()
}

/// `claim` is the verdict of a proof, and the field that says whether there is one.
fn open<W: Write>(claim: &'static str, comparison: &Comparison, out: W) -> io::Result<Object<W>> {
    let verdict = match (holds(comparison), comparison) {
        (Some(true), _) => claim,
        (Some(false), _) => "different",
        (None, Comparison::AgreeUpTo(_)) => "agree",
        (None, _) => "undecided",
    };

    let mut object = Object::open(out)?;
    object.field("verdict", verdict)?;
    object.field(claim, holds(comparison))?;
    match comparison {
        Comparison::Different { word, accepted_by } => {
            let side = if *accepted_by == Side::First { "first" } else { "second" };
            object.field("counterexample", symbols(word))?;
            object.field("accepted_by", side)?;
        }
        Comparison::DifferentTapes(tapes) => {
            let both = json!({"first": symbols(&tapes.found), "second": symbols(&tapes.expected)});
            object.field("counterexample", symbols(&tapes.word))?;
            object.field("tapes", both)?;
        }
        Comparison::AgreeUpTo(length) => object.field("tried_up_to", length)?,
        Comparison::Undecided { length, .. } => object.field("tried_up_to", length.checked_sub(1))?,
        Comparison::MayDiffer { word, .. } => object.field("may_differ_on", symbols(word))?,
        _ => {}
    }
    Ok(object)
}

fn holds(comparison: &Comparison) -> Option<bool> {
    match comparison {
        Comparison::Equivalent => Some(true),
        Comparison::Different { .. } | Comparison::DifferentTapes(_) => Some(false),
        _ => None,
    }
}

pub(crate) fn longer_words(words: LongerWords) -> Value {
    json!({"count": words.count, "longest": words.longest})
}

pub(crate) fn wrong_tape(wrong: &WrongTape) -> Value {
    json!({"word": symbols(&wrong.word), "expected": symbols(&wrong.expected), "found": symbols(&wrong.found)})
}

pub(crate) fn symbols(word: &Word<'_>) -> Value {
    word.symbols().collect()
}
