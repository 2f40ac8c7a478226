//! The report as one self-contained page.

use fsm_cgraph::ComputationGraph;
use fsm_core::language::{Rubric, tape_for};
use fsm_core::{Machine, Word};

use super::{Report, Row, SHOWN};
use crate::markup::{escape, fill};
use crate::{Format, Scene, Style, render};

/// A larger graph is only explained, so that no submission holds up the report.
const MOST_EDGES: usize = 80;

fn figure(machine: &Machine, input: &Word<'_>, heading: &str, rubric: &Rubric<'_>, style: &Style) -> String {
    let (word, mut options) = tape_for(machine, input, &rubric.limits.options);
    options.max_saturation = rubric.limits.work;
    let body = ComputationGraph::new(machine, &word, &options).map(|graph| {
        let scene = Some(Scene::computation_graph(&graph)).filter(|scene| scene.edges.len() <= MOST_EDGES);
        let picture = match scene.map(|scene| render(&[scene], Format::Svg, style)) {
            Some(Ok(svg)) => String::from_utf8_lossy(&svg).into_owned(),
            Some(Err(error)) => format!("<p>{}</p>", escape(&error.to_string())),
            None => "<p>The graph is too large for this report.</p>".to_owned(),
        };
        format!("<pre>{}</pre>\n{picture}", escape(&graph.explain().to_string()))
    });
    let (word, body) = (
        escape(&input.shortened(SHOWN)),
        body.unwrap_or_else(|error| escape(&error.to_string())),
    );
    format!("<figure><figcaption>{heading} <code>{word}</code></figcaption>\n{body}</figure>\n")
}

impl Row {
    /// Explain and draw what the submission does on its counterexamples, for [`Report::html`].
    pub fn illustrate(&mut self, submission: &Machine, rubric: &Rubric<'_>, style: &Style) {
        let words = self.words().into_iter().zip(["Wrongly accepts", "Wrongly rejects"]);
        self.evidence = words
            .filter_map(|(word, heading)| Some(figure(submission, word?, heading, rubric, style)))
            .collect();
    }
}

impl Report {
    /// A page with the table and, for each [illustrated](Row::illustrate) row, its counterexamples and graphs.
    pub fn html(&self) -> String {
        let (mut rows, mut sections) = (String::new(), String::new());
        for (number, row) in self.rows.iter().enumerate() {
            let [mut name, grade, accepted, rejected, mut note] =
                row.cells(|word| word.shortened(SHOWN)).map(|cell| escape(&cell));
            let warnings: String = row
                .warnings
                .iter()
                .map(|warning| format!("<p class=\"warning\">⚠ {}</p>", escape(warning)))
                .collect();
            note += &warnings;
            if !row.evidence.is_empty() {
                sections += &format!(
                    "<section id=\"s{number}\"><h2>{name}</h2>{warnings}\n{}</section>\n",
                    row.evidence
                );
                name = format!("<a href=\"#s{number}\">{name}</a>");
            }
            rows += &format!(
                "<tr><th scope=\"row\">{name}</th><td><span class=\"grade {grade}\">{grade}</span></td>\
                 <td><code>{accepted}</code></td><td><code>{rejected}</code></td><td>{note}</td></tr>\n"
            );
        }
        let (reference, summary, style) = (
            escape(&self.reference),
            self.summary(),
            [include_str!("../page/theme.css"), include_str!("report.css")].concat(),
        );
        fill(
            include_str!("report.html"),
            &[
                ("reference", &reference),
                ("summary", &summary),
                ("style", &style),
                ("rows", &rows),
                ("sections", &sections),
            ],
        )
    }
}
