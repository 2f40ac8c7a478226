//! The report as one self-contained page.

use fsm_core::Machine;
use fsm_core::language::Rubric;
use fsm_core::positions::Positions;

use crate::markup::{escape, fill};
use crate::report::figure::{Figure, Specimen, run_options};
use crate::report::{Report, Row};
use crate::style::{Format, Style};

const TEMPLATE: &str = include_str!("report.html");
const STYLE_SHEET: &str = concat!(include_str!("../page/theme.css"), include_str!("report.css"));
const HEADING: [&str; 5] = ["Submission", "Grade", "Wrongly accepts", "Wrongly rejects", "Notes"];

impl Row {
    /// Explain and draw what the submission does on its counterexamples, for [`Report::html`].
    pub fn illustrate(&mut self, submission: &Machine, rubric: &Rubric<'_>, style: &Style) {
        self.illustrate_placed(submission, &Positions::default(), rubric, style);
    }

    /// The same, with the submission [as its author drew it](crate::Scene::placed).
    pub fn illustrate_placed(
        &mut self,
        submission: &Machine,
        positions: &Positions,
        rubric: &Rubric<'_>,
        style: &Style,
    ) {
        let Ok(mark) = &self.mark else { return };
        let specimen = Specimen {
            machine: submission,
            positions,
            run: &run_options(rubric),
        };
        let figures = specimen.figures(mark, Format::Svg, style);
        self.evidence = figures.iter().map(Figure::html).collect();
    }
}

impl Report {
    /// A page with the table and, for each [illustrated](Row::illustrate) row, its counterexamples and graphs.
    pub fn html(&self) -> String {
        let mut rows = String::new();
        let mut sections = String::new();
        for (number, row) in self.rows.iter().enumerate() {
            rows += &table_row(number, row);
            if !row.evidence.is_empty() {
                sections += &section(number, row);
            }
        }
        let mut summary = self.summary();
        if let Some(alphabet) = &self.alphabet {
            summary += &format!("<br>Alphabet: <code>{}</code>", escape(&alphabet.to_string()));
        }
        let reference = escape(&self.reference);
        let body = format!(
            "<h1>Grades against <code>{reference}</code></h1>\n<p>{summary}</p>{}\n{}{sections}",
            warnings(&self.warnings),
            sheet(&HEADING, &rows)
        );
        page(&format!("Grades against {}", self.reference), &body)
    }
}

/// A page that needs no other file, and may load none.
pub(super) fn page(title: &str, body: &str) -> String {
    fill(
        TEMPLATE,
        &[("title", &escape(title)), ("style", STYLE_SHEET), ("body", body)],
    )
}

/// A table around rows that are HTML already.
pub(super) fn sheet(heading: &[&str], rows: &str) -> String {
    let heading: String = heading
        .iter()
        .map(|cell| format!("<th>{}</th>", escape(cell)))
        .collect();
    format!(
        "<div class=\"sheet\">\n<table>\n<thead><tr>{heading}</tr></thead>\n<tbody>\n{rows}</tbody>\n</table>\n</div>\n"
    )
}

fn table_row(number: usize, row: &Row) -> String {
    let [mut name, grade, accepted, rejected, note] = row.shown_cells().map(|cell| escape(&cell));
    if !row.evidence.is_empty() {
        name = format!("<a href=\"#s{number}\">{name}</a>");
    }
    let class = if row.is_correct_without_proof() {
        "unproved"
    } else {
        &grade
    };
    let warnings = warnings(&row.warnings);
    format!(
        "<tr><th scope=\"row\">{name}</th><td><span class=\"grade {class}\">{grade}</span></td>\
         <td><code>{accepted}</code></td><td><code>{rejected}</code></td><td>{note}{warnings}</td></tr>\n"
    )
}

fn section(number: usize, row: &Row) -> String {
    let name = escape(&row.name);
    let warnings = warnings(&row.warnings);
    let evidence = &row.evidence;
    format!("<section id=\"s{number}\"><h2>{name}</h2>{warnings}\n{evidence}</section>\n")
}

pub(super) fn warnings(warnings: &[String]) -> String {
    warnings
        .iter()
        .map(|warning| format!("<p class=\"warning\">⚠ {}</p>", escape(warning)))
        .collect()
}
