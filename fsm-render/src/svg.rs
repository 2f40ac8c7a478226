//! Scenes as SVG. The classes and numbers on the elements are what the interactive page works with.

use fsm_cgraph::NodeId;

use crate::font::{self, LABEL_SIZE, LINE_HEIGHT, NAME_SIZE};
use crate::layout::{ARROWHEAD, Arrow, Layout, Point, RING, heading, moved, radii};
use crate::legend::{self, Sample};
use crate::markup::escape;
use crate::scene::{Edge, EdgeRole, Node, Role};
use crate::style::{INK, MUTED, PALE, PAPER, Palette};
use crate::{Scene, Style};

const MARGIN: f64 = 18.0;
const PANEL_GAP: f64 = 48.0;
/// A narrower scene still gets this much room for its caption.
const LEAST_WIDTH: f64 = 570.0;
const LEGEND_SIZE: f64 = 12.0;
const LEGEND_ROW: f64 = 24.0;
const DASHES: &str = r#" stroke-dasharray="5 4""#;

fn pair([x, y]: Point) -> String {
    format!("{x:.1},{y:.1}")
}

/// The baseline of one of several lines that are centred on a height.
fn baseline(centre: f64, line: usize, lines: usize) -> f64 {
    centre + (line as f64 - (lines as f64 - 1.0) / 2.0) * LINE_HEIGHT + 4.8
}

fn outline(node: &Node, [x, y]: Point, [rx, ry]: Point, attributes: &str) -> String {
    if node.is_box {
        format!(
            r#"<rect x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}" rx="6" {attributes}/>"#,
            x - rx,
            y - ry,
            2.0 * rx,
            2.0 * ry
        )
    } else if node.role == Role::CutOff {
        let corners = [
            [-0.4, -0.95],
            [0.4, -0.95],
            [0.95, -0.4],
            [0.95, 0.4],
            [0.4, 0.95],
            [-0.4, 0.95],
            [-0.95, 0.4],
            [-0.95, -0.4],
        ];
        let points = corners.map(|[across, down]| pair([x + across * rx, y + down * ry]));
        format!(r#"<polygon points="{}" {attributes}/>"#, points.join(" "))
    } else {
        format!(r#"<ellipse cx="{x:.1}" cy="{y:.1}" rx="{rx:.1}" ry="{ry:.1}" {attributes}/>"#)
    }
}

fn node(node: &Node, centre: Point, mut size: Point, palette: Palette) -> String {
    let (look, mut text) = (palette.node(node), String::new());
    let dashes = if node.is_dashed() { DASHES } else { "" };
    let stroke = format!(r#"stroke="{}" stroke-width="{}"{dashes}"#, look.stroke, look.width);
    if node.is_final {
        text += &outline(node, centre, size, &format!(r#"class="ring" fill="{PAPER}" {stroke}"#));
        size = size.map(|radius| radius - RING.min(radius / 3.0));
    }
    text += &outline(
        node,
        centre,
        size,
        &format!(r#"class="body" fill="{}" {stroke}"#, look.fill),
    );
    for (number, line) in node.lines.iter().enumerate() {
        let (x, y) = (centre[0], baseline(centre[1], number, node.lines.len()));
        text += &format!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{NAME_SIZE}" fill="{}">{}</text>"#,
            look.text,
            escape(line)
        );
    }
    text
}

fn arrow(arrow: &Arrow, role: EdgeRole, palette: Palette) -> String {
    let ((colour, width), dashes) = (palette.edge(role), if role == EdgeRole::Dead { DASHES } else { "" });
    let points: Vec<String> = arrow.curve.iter().copied().map(pair).collect();
    let ([x, y], distance) = heading(arrow.tip, arrow.curve.last().copied().unwrap_or(arrow.tip));
    let base = moved(arrow.tip, [x, y], distance.max(ARROWHEAD) + 0.5);
    let head = [
        arrow.tip,
        moved(base, [y, -x], 2.6 + width),
        moved(base, [-y, x], 2.6 + width),
    ]
    .map(pair)
    .join(" ");
    let path = format!("M{}C{}", points[0], points[1..].join(" "));
    format!(
        r#"<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/><polygon points="{head}" fill="{colour}"/>"#
    )
}

fn label(edge: &Edge, [x, y]: Point, palette: Palette) -> String {
    let line = |(number, parts): (usize, &Vec<crate::scene::Part>)| {
        let spans = parts.iter().enumerate().map(|(place, part)| {
            let (colour, comma) = (
                if part.is_used { palette.edge(edge.role).0 } else { PALE },
                if place > 0 { ", " } else { "" },
            );
            format!(r#"<tspan fill="{colour}">{comma}{}</tspan>"#, escape(&part.text))
        });
        // A little high, so that an underscore stays clear of the edge.
        let y = baseline(y - 1.5, number, edge.lines.len());
        format!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{LABEL_SIZE}">{}</text>"#,
            spans.collect::<String>()
        )
    };
    edge.lines.iter().enumerate().map(line).collect()
}

/// A scene's edges and nodes, without its caption.
pub(crate) fn graph(scene: &Scene, layout: &Layout, palette: Palette) -> String {
    let mut lines = Vec::from_iter(
        layout
            .entry
            .iter()
            .map(|entry| format!(r#"<g class="entry">{}</g>"#, arrow(entry, EdgeRole::Entry, palette))),
    );
    for (edge, place) in scene.edges.iter().zip(&layout.arrows) {
        let class = if edge.role == EdgeRole::Dead {
            "edge dead"
        } else {
            "edge"
        };
        lines.push(format!(
            r#"<g class="{class}">{}{}</g>"#,
            arrow(place, edge.role, palette),
            label(edge, place.label, palette)
        ));
    }
    for (own, &centre) in scene.nodes.iter().zip(&layout.centres) {
        let marks = [
            (own.is_start, " start"),
            (own.id == Some(NodeId::Dead), " dead"),
            (own.role == Role::End, " end"),
        ];
        let marks = marks.map(|(is, class)| if is { class } else { "" }).concat();
        lines.push(format!(
            r#"<g class="node{marks}">{}</g>"#,
            node(own, centre, radii(own), palette)
        ));
    }
    format!("<g text-anchor=\"middle\">\n{}\n</g>", lines.join("\n"))
}

fn text([x, y]: Point, size: f64, colour: &str, content: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" fill="{colour}">{content}</text>"#)
}

/// Add a scene's caption from a corner down, and return the height at which it ends.
fn caption(scene: &Scene, [x, mut y]: Point, width: f64, parts: &mut Vec<String>) -> f64 {
    for (number, sentence) in scene.sentences().iter().enumerate() {
        for (row, line) in font::wrap(sentence, LABEL_SIZE, width - 16.0).iter().enumerate() {
            let is_verdict = number == 0 && scene.verdict.is_some();
            let content = match line.split_once(':').filter(|_| is_verdict && row == 0) {
                Some((verdict, rest)) => format!(r#"<tspan font-weight="bold">{verdict}:</tspan>{}"#, escape(rest)),
                None => escape(line),
            };
            y += LINE_HEIGHT + 1.0;
            parts.push(text([x, y], LABEL_SIZE, if is_verdict { INK } else { MUTED }, &content));
        }
    }
    y
}

/// Add the legend from a height down, and return the height at which it ends.
fn legend(scenes: &[Scene], mut y: f64, right: f64, palette: Palette, parts: &mut Vec<String>) -> f64 {
    let mut x = f64::MAX;
    for entry in legend::entries(scenes) {
        let lead = if matches!(&entry.sample, Sample::Node(node) if !node.is_start) {
            18.0
        } else {
            34.0
        };
        let width = lead + 6.0 + font::width(entry.meaning, LEGEND_SIZE);
        if x + width > right {
            (x, y) = (MARGIN, y + LEGEND_ROW);
        }
        let sample = match &entry.sample {
            Sample::Edge(role) => arrow(&Arrow::straight([x, y], [x + lead, y]), *role, palette),
            Sample::Node(own) => {
                let entry = own
                    .is_start
                    .then(|| arrow(&Arrow::straight([x, y], [x + 16.0, y]), EdgeRole::Entry, palette));
                entry.unwrap_or_default() + &node(own, [x + lead - 9.0, y], [8.5; 2], palette)
            }
        };
        parts.push(format!(
            r#"<g text-anchor="middle">{sample}</g>{}"#,
            text([x + lead + 6.0, y + 4.2], LEGEND_SIZE, MUTED, entry.meaning)
        ));
        x += width + 20.0;
    }
    y + 4.0
}

pub(crate) fn picture(scenes: &[Scene], layouts: &[Layout], style: &Style) -> String {
    let top = MARGIN
        + if scenes.iter().any(|scene| scene.title.is_some()) {
            30.0
        } else {
            0.0
        };
    let tallest = layouts.iter().map(|layout| layout.size[1]).fold(0.0, f64::max);
    let (mut parts, mut left, mut bottom) = (Vec::new(), MARGIN, top + tallest);
    for (scene, layout) in scenes.iter().zip(layouts) {
        let sentences = scene.sentences();
        let unbreakable = sentences
            .iter()
            .flat_map(|sentence| sentence.split(' '))
            .chain(scene.title.as_deref());
        let width = unbreakable
            .map(|word| 1.15 * font::width(word, NAME_SIZE))
            .fold(layout.size[0].max(LEAST_WIDTH), f64::max);
        if left > MARGIN {
            parts.push(format!(
                r#"<path d="M{:.1},{MARGIN}V{:.1}" stroke="{PALE}"/>"#,
                left - PANEL_GAP / 2.0,
                top + tallest
            ));
        }
        let heading = |title| {
            text(
                [left, MARGIN + 12.0],
                NAME_SIZE,
                INK,
                &format!(r#"<tspan font-weight="bold">{}</tspan>"#, escape(title)),
            )
        };
        parts.extend(scene.title.as_deref().map(heading));
        let corner = pair([
            left + (width - layout.size[0]) / 2.0,
            top + (tallest - layout.size[1]) / 2.0,
        ]);
        parts.push(format!(
            r#"<g transform="translate({corner})">{}</g>"#,
            graph(scene, layout, style.palette)
        ));
        bottom = bottom.max(caption(scene, [left, top + tallest + 10.0], width, &mut parts));
        left += width + PANEL_GAP;
    }
    let right = (left - PANEL_GAP).max(MARGIN);
    if style.legend {
        bottom = legend(scenes, bottom, right, style.palette, &mut parts);
    }
    let [width, height] = [right, bottom].map(|edge| (edge + MARGIN).ceil());
    let title = scenes
        .iter()
        .flat_map(|scene| scene.verdict.and(scene.sentences().into_iter().next()))
        .collect::<Vec<_>>()
        .join("; ");
    let (title, family) = (
        escape(if title.is_empty() { "transition diagram" } else { &title }),
        font::FAMILY,
    );
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="'{family}', Verdana, sans-serif">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="{PAPER}"/>
{}
</svg>
"#,
        parts.join("\n")
    )
}
