//! The menu of constructions. One that needs two machines takes the reference as its second.

use fsm_core::construct::{Abbreviation, Construction, Step};
use fsm_formats::sketch::{Notation, Sketch};
use serde::{Deserialize, Serialize};

use super::reference::Reference;
use super::refusal::Refusal;
use super::{document, keepsakes};
use crate::jobs::make::{KEY_TITLE, MakeReport, make};
use crate::operand::Operand;
use crate::options::Options;
use crate::report::Report;

/// A tenth of the command's budget is enough for any result that the editor can draw.
const SHARE_OF_BUDGET: u64 = 10;

#[derive(Deserialize)]
pub(super) struct Request {
    text: String,
    machine: usize,
    reference: Option<Reference>,
    construction: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Choice {
    keyword: &'static str,
    title: &'static str,
    takes_reference: bool,
    /// Whether it is sure to exist for this machine, as far as that alone tells.
    applies: bool,
}

#[derive(Serialize)]
pub(super) struct Made {
    /// The whole text, with the result in the machine's place. It is as it was if the machine is its own result.
    text: String,
    steps: Vec<ShownStep>,
    notices: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ShownStep {
    title: String,
    columns: Vec<String>,
    rows: Vec<Vec<String>>,
    lines: Vec<String>,
    left_out: usize,
}

pub(super) fn choices(sketch: &Sketch) -> Vec<Choice> {
    let machine = sketch.definition.as_ref().ok().map(|definition| &*definition.machine);
    let choice = |&construction: &Construction| {
        let takes_reference = construction.inputs() > 1;
        Choice {
            keyword: construction.keyword(),
            title: construction.title(),
            takes_reference,
            applies: machine.is_some_and(|machine| takes_reference || construction.check(&[machine]).is_ok()),
        }
    };
    Construction::ALL.iter().map(choice).collect()
}

pub(super) fn respond(request: &Request) -> Result<Made, Refusal> {
    let keyword = &request.construction;
    let construction =
        Construction::from_keyword(keyword).ok_or_else(|| Refusal::new(format!("{keyword} is no construction")))?;
    let sketch = document::read(&request.text, request.machine)?;
    let report = construct(construction, &sketch, request.reference.as_ref())?;
    let mut made = Made {
        text: request.text.clone(),
        steps: report
            .steps()
            .iter()
            .map(shown)
            .chain(shown_key(report.key()))
            .collect(),
        notices: report.notices().iter().map(ToString::to_string).collect(),
    };

    let result = document::read(&sketch.replace(report.definition()), sketch.index())?;
    if keepsakes::is_same_automaton(&sketch, &result) {
        return Ok(made);
    }
    let mut parts = result.parts.clone();
    // The tests are the user's, and stay even where the new language fails them.
    parts.tests.clone_from(&sketch.parts.tests);
    // A short name may be that of an old state by chance.
    if result.notation == Notation::Automaton && report.key().is_empty() {
        keepsakes::carry_over(&sketch.parts, &mut parts, construction);
    }
    made.text = result.rewrite(&parts, &[])?;
    made.notices
        .extend(keepsakes::losses((&sketch.parts, &request.text), (&parts, &made.text)));
    Ok(made)
}

fn construct(
    construction: Construction,
    sketch: &Sketch,
    reference: Option<&Reference>,
) -> Result<MakeReport, Refusal> {
    let mut definition = document::finished(sketch)?.clone();
    // The page shows these already.
    definition.warnings.clear();
    let own = document::as_input(&definition);

    let mut options = Options {
        machine: Some(definition.name),
        steps: true,
        ..Options::default()
    };
    options.construction_work /= SHARE_OF_BUDGET;
    let job = |inputs: &[Operand<'_>]| Ok(make(construction, inputs, &options)?);
    match reference {
        _ if construction.inputs() == 1 => job(&[Operand::File(&own)]),
        Some(reference) => reference.as_operand(|other| job(&[Operand::File(&own), other])),
        None => Err(Refusal::new("this takes a second language: give it as the reference")),
    }
}

/// Among the steps, since a comment in the text would outlast the names that it explains.
fn shown_key(key: &[Abbreviation]) -> Option<ShownStep> {
    let row = |entry: &Abbreviation| vec![entry.name.clone(), entry.meaning.clone()];
    (!key.is_empty()).then(|| ShownStep {
        title: KEY_TITLE.to_owned(),
        columns: vec!["name".to_owned(), "meaning".to_owned()],
        rows: key.iter().map(row).collect(),
        lines: Vec::new(),
        left_out: 0,
    })
}

fn shown(step: &Step) -> ShownStep {
    ShownStep {
        title: step.title.clone(),
        columns: step.columns.clone(),
        rows: step.rows.clone(),
        lines: step.lines.clone(),
        left_out: step.left_out,
    }
}
