//! What a wrong submission does on its counterexamples, in words and as pictures.

use fsm_cgraph::Evidence;
use fsm_core::language::{Mark, Rubric, tape_for};
use fsm_core::positions::Positions;
use fsm_core::{Machine, Options, Word};

use crate::markup::escape;
use crate::picture::render;
use crate::report::shortened;
use crate::scene::Scene;
use crate::style::{Format, Style};

/// A larger graph is only explained, so that no submission holds up the report.
const MAX_EDGES_DRAWN: usize = 80;

/// A submission, with what it takes to run it again and to draw it.
#[derive(Clone, Copy)]
pub(super) struct Specimen<'a> {
    pub machine: &'a Machine,
    pub positions: &'a Positions,
    pub run: &'a Options,
}

/// What a machine does on one word.
pub(super) struct Figure {
    /// Such as `Wrongly accepts`.
    pub heading: &'static str,
    pub word: String,
    pub explanation: String,
    /// The picture's bytes, or a sentence that says why there are none.
    pub picture: Result<Vec<u8>, String>,
}

/// The options with which a rubric runs one word.
pub(super) fn run_options(rubric: &Rubric<'_>) -> Options {
    let mut options = rubric.limits.options.clone();
    options.max_saturation = rubric.limits.work;
    options
}

impl Specimen<'_> {
    /// A figure for each counterexample of a mark.
    pub fn figures(self, mark: &Mark, format: Format, style: &Style) -> Vec<Figure> {
        let words = [
            ("Wrongly accepts", mark.wrongly_accepted.as_ref()),
            ("Wrongly rejects", mark.wrongly_rejected.as_ref()),
            (
                "Leaves the wrong tape on",
                mark.wrong_tape.as_ref().map(|wrong| &wrong.word),
            ),
        ];
        let figures = words.map(|(heading, word)| Some(self.figure(heading, word?, format, style)));
        figures.into_iter().flatten().collect()
    }

    fn figure(self, heading: &'static str, input: &Word<'_>, format: Format, style: &Style) -> Figure {
        let (word, options) = tape_for(self.machine, input, self.run);
        let (explanation, picture) = match Evidence::new(self.machine, &word, &options) {
            Ok(evidence) => {
                let scene = Scene::evidence(&evidence).placed(self.positions);
                (evidence.explain().to_string(), picture(scene, format, style))
            }
            Err(error) => (String::new(), Err(error.to_string())),
        };
        Figure {
            heading,
            word: shortened(input),
            explanation,
            picture,
        }
    }
}

fn picture(scene: Scene, format: Format, style: &Style) -> Result<Vec<u8>, String> {
    if scene.edges.len() > MAX_EDGES_DRAWN {
        return Err(format!(
            "The graph is too large for this report: the limit is {MAX_EDGES_DRAWN} edges."
        ));
    }
    render(&[scene], format, style).map_err(|error| error.to_string())
}

impl Figure {
    /// A `<figure>` element, for a figure whose picture is SVG.
    pub fn html(&self) -> String {
        let picture = match &self.picture {
            Ok(svg) => String::from_utf8_lossy(svg).into_owned(),
            Err(reason) => format!("<p>{}</p>", escape(reason)),
        };
        format!(
            "<figure><figcaption>{} <code>{}</code></figcaption>\n<pre>{}</pre>\n{picture}</figure>\n",
            self.heading,
            escape(&self.word),
            escape(&self.explanation)
        )
    }
}
