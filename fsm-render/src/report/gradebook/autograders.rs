//! One student's results, as Gradescope and PrairieLearn read them.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use fsm_core::Word;
use serde_json::{Value, json};

use super::json::number;
use super::marks::{Answer, Exercise, Gradebook, Student};
use crate::markup::escape;
use crate::report::figure::Figure;
use crate::style::{Format, Style};

/// Gradescope's sanitiser may drop an SVG.
const FOR_GRADESCOPE: Format = if cfg!(feature = "raster") {
    Format::Png
} else {
    Format::Svg
};
/// PrairieLearn fails a job whose results pass 1 MiB. The pictures get this much of that.
const PICTURE_BYTES: usize = 700_000;
/// And the texts this much, which JSON's escapes can double at most, since they have no control characters but line ends.
const TEXT_BYTES: usize = 120_000;

impl Gradebook {
    /// Gradescope's `results.json`, with a test for each exercise.
    pub fn gradescope(&self, student: &Student, style: &Style) -> String {
        let answers = self.exercises.iter().zip(&student.answers);
        let tests: Value = answers
            .map(|(exercise, answer)| gradescope_test(exercise, answer, style))
            .collect();
        let results = json!({
            "score": number(student.score()),
            "output": self.overview(student),
            "output_format": "text",
            "tests": tests,
        });
        format!("{results:#}\n")
    }

    /// PrairieLearn's `results.json`, within its limit of 1 MiB. If no answer can be read, the attempt does not count.
    pub fn prairielearn(&self, student: &Student, style: &Style) -> String {
        // The overview, and for each exercise its name and message twice and its explanation.
        let longest_text = TEXT_BYTES / (1 + 5 * self.exercises.len());
        let mut room_for_pictures = PICTURE_BYTES;
        let mut tests = Vec::new();
        let mut verdicts = Vec::new();
        for (exercise, answer) in self.exercises.iter().zip(&student.answers) {
            let figures = answer.figures(Format::Svg, style);
            let message = cut(message(exercise, answer), longest_text);
            let name = cut(Word::visible(&exercise.name).into_owned(), longest_text);
            verdicts.push(format!("{name}: {message}"));
            tests.push(json!({
                "name": name,
                "points": number(answer.score),
                "max_points": number(exercise.points),
                "message": message,
                "output": cut(explanations(&figures), longest_text),
                "images": images(&figures, &mut room_for_pictures),
            }));
        }

        let is_gradable = student.has_a_grade();
        let mut results = json!({
            "gradable": is_gradable,
            "score": self.share_earned(student),
            "message": cut(self.overview(student), longest_text),
            "tests": tests,
        });
        if !is_gradable {
            results["format_errors"] = json!(verdicts);
        }
        format!("{results:#}\n")
    }

    /// From 0 to 1. An assignment for no points is done when all its answers are right.
    fn share_earned(&self, student: &Student) -> f64 {
        match self.points() {
            0.0 => f64::from(student.answers.iter().all(Answer::is_correct)),
            points => student.score() / points,
        }
    }

    fn overview(&self, student: &Student) -> String {
        lines([self.standing(student)].into_iter().chain(student.files_not_graded()))
    }
}

fn gradescope_test(exercise: &Exercise, answer: &Answer, style: &Style) -> Value {
    let message = message(exercise, answer);
    let mut output: String = message.lines().map(|line| format!("<p>{}</p>", escape(line))).collect();
    for figure in answer.figures(FOR_GRADESCOPE, style) {
        let caption = escape(&caption(&figure));
        output += &format!("<p><b>{caption}</b></p><pre>{}</pre>", escape(&figure.explanation));
        output += &match &figure.picture {
            Ok(bytes) => format!(
                "<img src=\"{}\" alt=\"{caption}\" style=\"max-width: 100%\">",
                data_uri(bytes, FOR_GRADESCOPE)
            ),
            Err(reason) => format!("<p>{}</p>", escape(reason)),
        };
    }
    json!({
        "name": exercise.name,
        "score": number(answer.score),
        "max_score": number(exercise.points),
        "status": if answer.is_correct() { "passed" } else { "failed" },
        "output": output,
        "output_format": "html",
    })
}

fn message(exercise: &Exercise, answer: &Answer) -> String {
    let warnings = answer.warnings().iter().map(|text| format!("Warning: {text}"));
    lines([answer.verdict(exercise)].into_iter().chain(warnings))
}

/// With control characters spelled out, since PrairieLearn obeys a terminal's codes.
fn lines(lines: impl Iterator<Item = String>) -> String {
    let lines: Vec<String> = lines.map(|line| Word::visible(&line).into_owned()).collect();
    lines.join("\n")
}

fn caption(figure: &Figure) -> String {
    format!("{} {}", figure.heading, figure.word)
}

fn explanations(figures: &[Figure]) -> String {
    let texts = figures
        .iter()
        .map(|figure| format!("{}\n{}", caption(figure), figure.explanation));
    texts.collect::<Vec<_>>().join("\n\n")
}

/// The pictures that fit in the room that is left.
fn images(figures: &[Figure], room: &mut usize) -> Vec<Value> {
    let mut images = Vec::new();
    for figure in figures {
        let Ok(bytes) = &figure.picture else { continue };
        let image = json!({"label": caption(figure), "url": data_uri(bytes, Format::Svg)});
        if let Some(left) = room.checked_sub(image.to_string().len()) {
            *room = left;
            images.push(image);
        }
    }
    images
}

fn data_uri(picture: &[u8], format: Format) -> String {
    let subtype = if format == Format::Png { "png" } else { "svg+xml" };
    format!("data:image/{subtype};base64,{}", BASE64_STANDARD.encode(picture))
}

fn cut(mut text: String, longest: usize) -> String {
    if text.len() > longest {
        text.truncate(text.floor_char_boundary(longest));
        text.push('…');
    }
    text
}
