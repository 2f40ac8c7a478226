//! Scenes as TikZ, in the styles of its `automata` library and at the computed positions.

mod escape;
mod panel;

use std::slice;

use crate::geometry::Size;
use crate::layout::placement::{Layout, tallest};
use crate::legend;
use crate::scene::Scene;
use crate::style::{PALE, Style};
use crate::tikz::panel::Panel;

const LIBRARIES: &str = r"\usetikzlibrary{automata,arrows.meta,shapes.geometric}";
const OPTIONS: &str =
    "x=1pt,y=1pt,>=Stealth,every node/.style={align=center,inner sep=0pt},every state/.style={semithick}";

/// Our 14-point names become the document's 10-point text.
const USUAL_SCALE: f64 = 0.75;
/// A larger picture is scaled down further, since TeX has no length above 16,383 points.
const MAX_SIDE: f64 = 8_000.0;

/// A narrower scene still gets this much room for its caption.
const MIN_PANEL_WIDTH: f64 = 420.0;
const PANEL_GAP: f64 = 48.0;
const GAP_BELOW_TITLE: f64 = 12.0;
const GAP_ABOVE_CAPTION: f64 = 16.0;
/// What a document's page has beyond the graphs: its margins, and room for titles and captions.
const PAGE_ALLOWANCE: Size = Size {
    width: 40.0,
    height: 170.0,
};

/// A `tikzpicture`, with a comment that says what it needs.
pub(crate) fn fragment(scenes: &[Scene], layouts: &[Layout], style: &Style) -> String {
    let picture = picture(scenes, layouts, style);
    format!("% In the preamble: \\usepackage{{tikz}} {LIBRARIES}\n{picture}\n")
}

/// A LaTeX document with one page, of the picture's size.
pub(crate) fn document(scenes: &[Scene], layouts: &[Layout], style: &Style) -> String {
    let size = unscaled_size(layouts);
    let width = (size.width * scale_for(size) + PAGE_ALLOWANCE.width).ceil();
    let height = (size.height * scale_for(size) + PAGE_ALLOWANCE.height).ceil();
    let picture = picture(scenes, layouts, style);
    format!(
        r"\documentclass{{article}}
\usepackage[paperwidth={width}pt,paperheight={height}pt,margin=18pt]{{geometry}}
\usepackage{{tikz}}
{LIBRARIES}
\pagestyle{{empty}}
\begin{{document}}
\noindent
{picture}
\end{{document}}
"
    )
}

fn picture(scenes: &[Scene], layouts: &[Layout], style: &Style) -> String {
    let size = unscaled_size(layouts);
    let mut panel = Panel {
        left: 0.0,
        scale: scale_for(size),
        palette: style.palette,
    };
    // The legend is taken by the first scene's caption.
    let mut legend = legend::in_words(scenes).filter(|_| style.legend);

    let mut lines = vec![
        format!(r"\definecolor{{fsmpale}}{{HTML}}{{{}}}%", PALE[1..].to_uppercase()),
        format!(r"\begin{{tikzpicture}}[{OPTIONS}]"),
    ];
    for (scene, layout) in scenes.iter().zip(layouts) {
        let width = panel_width(layout);
        lines.extend(panel.graph(scene, layout));
        if let Some(title) = &scene.title {
            lines.push(panel.paragraph(-GAP_BELOW_TITLE, "south west", width, slice::from_ref(title)));
        }

        let mut sentences = scene.sentences();
        sentences.extend(legend.take());
        if !sentences.is_empty() {
            lines.push(panel.paragraph(size.height + GAP_ABOVE_CAPTION, "north west", width, &sentences));
        }
        panel.left += width + PANEL_GAP;
    }
    lines.push(r"\end{tikzpicture}".to_owned());
    lines.join("\n")
}

fn panel_width(layout: &Layout) -> f64 {
    layout.size.width.max(MIN_PANEL_WIDTH)
}

/// The size of all the graphs side by side.
fn unscaled_size(layouts: &[Layout]) -> Size {
    Size {
        width: layouts.iter().map(|layout| panel_width(layout) + PANEL_GAP).sum(),
        height: tallest(layouts),
    }
}

fn scale_for(size: Size) -> f64 {
    USUAL_SCALE.min(MAX_SIDE / size.width.max(size.height))
}
