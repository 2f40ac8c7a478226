//! The sheet around the graphs: their titles and captions, and the legend.

use crate::font::{self, LABEL_SIZE, LINE_HEIGHT, NAME_SIZE};
use crate::geometry::{Point, Radii};
use crate::layout::placement::Arrow;
use crate::legend::{self, Sample};
use crate::markup::escape;
use crate::scene::{EdgeRole, Scene};
use crate::style::{INK, MUTED, Palette};
use crate::svg::elements;

/// The empty border of the whole picture.
pub(super) const MARGIN: f64 = 18.0;

const TITLE_BASELINE: f64 = MARGIN + 12.0;

const CAPTION_LINE_HEIGHT: f64 = LINE_HEIGHT + 1.0;
/// A caption is wrapped this much short of its panel's width, since the verdict is bold and so wider than measured.
const CAPTION_SLACK: f64 = 16.0;

const LEGEND_FONT_SIZE: f64 = 12.0;
const LEGEND_ROW_HEIGHT: f64 = 24.0;
/// How far the baseline of a row is below its middle, and how far the legend ends below the middle of its last row.
const LEGEND_BASELINE_DROP: f64 = 4.2;
const LEGEND_BOTTOM_DROP: f64 = 4.0;
const GAP_AFTER_SAMPLE: f64 = 6.0;
const GAP_AFTER_ENTRY: f64 = 20.0;
const SAMPLE_RADIUS: f64 = 8.5;
/// The room for a sample node, with its stroke.
const NODE_SAMPLE_WIDTH: f64 = 18.0;
const ENTRY_SAMPLE_WIDTH: f64 = 16.0;
const EDGE_SAMPLE_WIDTH: f64 = 34.0;

/// The elements of a picture so far.
pub(super) struct Sheet {
    pub elements: Vec<String>,
    /// The height at which the lowest of them ends.
    pub bottom: f64,
}

impl Sheet {
    pub fn add_title(&mut self, title: &str, left: f64) {
        let markup = elements::bold(&escape(title));
        let start = Point::new(left, TITLE_BASELINE);
        self.elements.push(elements::text(start, NAME_SIZE, INK, &markup));
    }

    /// Add a scene's caption, from its top left corner down.
    pub fn add_caption(&mut self, scene: &Scene, corner: Point, width: f64) {
        let mut start = corner;
        for (number, sentence) in scene.sentences().iter().enumerate() {
            let has_verdict = number == 0 && scene.verdict.is_some();
            let colour = if has_verdict { INK } else { MUTED };
            let lines = font::wrap(sentence, LABEL_SIZE, width - CAPTION_SLACK);
            for (row, line) in lines.iter().enumerate() {
                let markup = if has_verdict && row == 0 {
                    with_bold_verdict(line)
                } else {
                    escape(line)
                };
                start.y += CAPTION_LINE_HEIGHT;
                self.elements.push(elements::text(start, LABEL_SIZE, colour, &markup));
            }
        }
        self.bottom = self.bottom.max(start.y);
    }

    /// Add the legend under everything else, in rows that end before `right`.
    pub fn add_legend(&mut self, scenes: &[Scene], right: f64, palette: Palette) {
        // `at` is where the next entry would go. It starts past the end of a row, so that the first entry opens one.
        let mut at = Point::new(f64::MAX, self.bottom);
        for entry in legend::entries(scenes) {
            let sample = entry.sample();
            let width = sample_width(&sample) + GAP_AFTER_SAMPLE + font::width(entry.meaning(), LEGEND_FONT_SIZE);
            if at.x + width > right {
                at = Point::new(MARGIN, at.y + LEGEND_ROW_HEIGHT);
            }

            let drawing = draw_sample(&sample, at, palette);
            let text_start = Point::new(
                at.x + sample_width(&sample) + GAP_AFTER_SAMPLE,
                at.y + LEGEND_BASELINE_DROP,
            );
            let meaning = elements::text(text_start, LEGEND_FONT_SIZE, MUTED, entry.meaning());
            self.elements
                .push(format!(r#"<g text-anchor="middle">{drawing}</g>{meaning}"#));
            at.x += width + GAP_AFTER_ENTRY;
        }
        self.bottom = at.y + LEGEND_BOTTOM_DROP;
    }
}

fn with_bold_verdict(line: &str) -> String {
    match line.split_once(':') {
        Some((verdict, rest)) => elements::bold(&format!("{verdict}:")) + &escape(rest),
        None => escape(line),
    }
}

fn sample_width(sample: &Sample) -> f64 {
    match sample {
        Sample::Node(node) if node.is_start => ENTRY_SAMPLE_WIDTH + NODE_SAMPLE_WIDTH,
        Sample::Node(_) => NODE_SAMPLE_WIDTH,
        Sample::Edge(_) => EDGE_SAMPLE_WIDTH,
    }
}

/// A sample, from the middle of its left side.
fn draw_sample(sample: &Sample, left: Point, palette: Palette) -> String {
    let arrow = |length: f64, role| {
        let tip = Point::new(left.x + length, left.y);
        elements::arrow(&Arrow::straight(left, tip), role, palette)
    };
    match sample {
        Sample::Edge(role) => arrow(EDGE_SAMPLE_WIDTH, *role),
        Sample::Node(node) => {
            let centre = Point::new(left.x + sample_width(sample) - NODE_SAMPLE_WIDTH / 2.0, left.y);
            let body = elements::node(node, centre, Radii::circle(SAMPLE_RADIUS), palette);
            if node.is_start {
                arrow(ENTRY_SAMPLE_WIDTH, EdgeRole::Entry) + &body
            } else {
                body
            }
        }
    }
}
