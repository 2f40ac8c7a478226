//! The report as JSON.

use serde_json::{Value, json};

use crate::json::{longer_words, symbols, wrong_tape};
use crate::report::{Outcome, Report, Row};

pub(super) const VERSION: u32 = 1;

impl Report {
    /// JSON, to which later releases may add fields.
    pub fn json(&self) -> String {
        let mut report = json!({"version": VERSION, "reference": self.reference});
        if let Some(alphabet) = &self.alphabet {
            report["alphabet"] = alphabet.symbols().collect();
            report["doubtful_symbols"] = alphabet.doubtful().collect();
        }
        if !self.warnings.is_empty() {
            report["warnings"] = json!(self.warnings);
        }
        for outcome in Outcome::ALL {
            report[outcome.keyword()] = self.count(outcome).into();
        }
        report["submissions"] = self.rows.iter().map(submission).collect();
        format!("{report:#}\n")
    }
}

pub(super) fn submission(row: &Row) -> Value {
    let mark = row.mark.as_ref().ok();
    json!({
        "name": row.name,
        "grade": row.outcome().keyword(),
        "proved": row.is_proved(),
        "wrongly_accepted": row.wrongly_accepted().map(symbols),
        "wrongly_rejected": row.wrongly_rejected().map(symbols),
        "wrong_tape": mark.and_then(|mark| mark.wrong_tape.as_ref()).map(wrong_tape),
        "may_have_shorter": mark.is_some_and(|mark| mark.has_counterexample() && !mark.is_shortest),
        "nondeterministic_rule": mark.and_then(|mark| mark.nondeterministic_rule.as_ref()),
        "tried_up_to": mark.and_then(|mark| mark.tried_up_to),
        "longer_words": mark.filter(|mark| mark.tried_up_to.is_some()).map(|mark| longer_words(mark.longer_words)),
        "note": row.note(),
        "warnings": row.warnings,
    })
}
