//! Scenes as TikZ, in the styles of its `automata` library and at the computed positions.

use crate::layout::{Arrow, Layout, Point, RING, radii};
use crate::scene::{Edge, EdgeRole, Node, Role};
use crate::style::{PALE, Palette};
use crate::{Scene, Style, legend};

const LIBRARIES: &str = r"\usetikzlibrary{automata,arrows.meta,shapes.geometric}";
/// Our 14-point names become the document's 10-point text.
const SCALE: f64 = 0.75;
/// TeX has no length above 16,383 points.
const LARGEST: f64 = 8_000.0;
const LEAST_WIDTH: f64 = 420.0;
const PANEL_GAP: f64 = 48.0;

const GREEK: &str = "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu \
                     ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Π Pi \
                     Σ Sigma Φ Phi Ψ Psi Ω Omega → rightarrow ⊢ vdash ⊣ dashv ∅ emptyset · cdot ✓ surd ✗ times ↻ infty □ sqcup";

/// Text that pdfLaTeX prints as it is, with no package. What it has no glyph for becomes its code.
fn escape(text: &str) -> String {
    let character = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' | '~' | '"' | '`' => format!("\\texttt{{\\char{}}}", u32::from(c)),
        '<' | '>' | '|' => format!("${c}$"),
        // Braces keep these from forming a ligature, or an argument of the line break before them.
        '-' | '[' | ']' | '*' | '\'' => format!("{{{c}}}"),
        '–' => "{--}".to_owned(),
        '…' => r"\dots{}".to_owned(),
        '␣' => r"\textvisiblespace{}".to_owned(),
        _ if c.is_ascii() || (('À'..='ÿ').contains(&c) && !"ÐÞðþ".contains(c)) => c.to_string(),
        _ => match GREEK.split_whitespace().skip_while(|name| !name.starts_with(c)).nth(1) {
            Some(command) => format!("$\\{command}$"),
            None => format!("{{\\scriptsize U+{:04X}}}", u32::from(c)),
        },
    };
    text.chars().map(character).collect()
}

fn colour(hex: &str) -> String {
    let [red, green, blue] = [1, 3, 5].map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap_or(0));
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

struct Panel {
    left: f64,
    scale: f64,
    palette: Palette,
}

impl Panel {
    fn at(&self, [x, y]: Point) -> String {
        format!("({:.1},{:.1})", (x + self.left) * self.scale, -y * self.scale)
    }

    fn node(&self, node: &Node, centre: Point) -> String {
        let look = self.palette.node(node);
        let [width, height] =
            radii(node).map(|radius| (2.0 * radius - if node.is_final { RING } else { 0.0 }) * self.scale);
        let marks = [
            (node.is_box, ",rectangle,rounded corners=3pt"),
            (!node.is_box && node.role != Role::CutOff, ",ellipse"),
            (
                !node.is_box && node.role == Role::CutOff,
                ",regular polygon,regular polygon sides=8",
            ),
            (node.is_final, ",accepting,double distance=1.8pt"),
            (node.is_dashed(), ",dashed"),
        ];
        let (marks, lines) = (
            marks.map(|(is, mark)| if is { mark } else { "" }).concat(),
            node.lines.iter().map(|line| escape(line)),
        );
        let [fill, stroke, text] = [look.fill, look.stroke, look.text].map(colour);
        format!(
            r"  \node[state{marks},minimum width={width:.1}pt,minimum height={height:.1}pt,fill={fill},draw={stroke},text={text}] at {} {{{}}};",
            self.at(centre),
            lines.collect::<Vec<_>>().join(r"\\")
        )
    }

    fn arrow(&self, arrow: &Arrow, role: EdgeRole) -> String {
        let curves = arrow.curve[1..].chunks_exact(3).map(|points| {
            format!(
                " .. controls {} and {} .. {}",
                self.at(points[0]),
                self.at(points[1]),
                self.at(points[2])
            )
        });
        let (dashes, (hex, width)) = (
            if role == EdgeRole::Dead { ",dashed" } else { "" },
            self.palette.edge(role),
        );
        let (start, tip) = (self.at(arrow.curve[0]), self.at(arrow.tip));
        format!(
            r"  \draw[->{dashes},color={},line width={:.2}pt] {start}{} -- {tip};",
            colour(hex),
            width / 2.0,
            curves.collect::<String>()
        )
    }

    fn label(&self, edge: &Edge, centre: Point) -> String {
        let part = |part: &crate::scene::Part| {
            if part.is_used {
                escape(&part.text)
            } else {
                format!(r"\textcolor{{fsmpale}}{{{}}}", escape(&part.text))
            }
        };
        let lines: Vec<String> = edge
            .lines
            .iter()
            .map(|line| line.iter().map(part).collect::<Vec<_>>().join(", "))
            .collect();
        format!(r"  \node at {} {{{}}};", self.at(centre), lines.join(r"\\"))
    }

    fn paragraph(&self, corner: Point, anchor: &str, width: f64, sentences: &[String]) -> String {
        let text = sentences
            .iter()
            .map(|sentence| escape(sentence))
            .collect::<Vec<_>>()
            .join(r"\\");
        format!(
            r"  \node[anchor={anchor} west,align=flush left,text width={:.0}pt] at {} {{{text}}};",
            width * self.scale,
            self.at(corner)
        )
    }
}

pub(crate) fn write(scenes: &[Scene], layouts: &[Layout], style: &Style, is_document: bool) -> String {
    let width: f64 = layouts
        .iter()
        .map(|layout| layout.size[0].max(LEAST_WIDTH) + PANEL_GAP)
        .sum();
    let height = layouts.iter().map(|layout| layout.size[1]).fold(0.0, f64::max);
    let mut panel = Panel {
        left: 0.0,
        scale: SCALE.min(LARGEST / width.max(height)),
        palette: style.palette,
    };
    let mut lines = vec![
        format!(r"\definecolor{{fsmpale}}{{HTML}}{{{}}}%", PALE[1..].to_uppercase()),
        r"\begin{tikzpicture}[x=1pt,y=1pt,>=Stealth,every node/.style={align=center,inner sep=0pt},every state/.style={semithick}]".to_owned(),
    ];
    for (number, (scene, layout)) in scenes.iter().zip(layouts).enumerate() {
        lines.extend(layout.entry.iter().map(|entry| panel.arrow(entry, EdgeRole::Entry)));
        for (edge, arrow) in scene.edges.iter().zip(&layout.arrows) {
            lines.extend([panel.arrow(arrow, edge.role), panel.label(edge, arrow.label)]);
        }
        lines.extend(
            scene
                .nodes
                .iter()
                .zip(&layout.centres)
                .map(|(node, &centre)| panel.node(node, centre)),
        );
        let (room, mut sentences) = (layout.size[0].max(LEAST_WIDTH), scene.sentences());
        sentences.extend(legend::in_words(scenes).filter(|_| style.legend && number == 0));
        lines.extend(
            scene
                .title
                .iter()
                .map(|title| panel.paragraph([0.0, -12.0], "south", room, std::slice::from_ref(title))),
        );
        lines.extend((!sentences.is_empty()).then(|| panel.paragraph([0.0, height + 16.0], "north", room, &sentences)));
        panel.left += room + PANEL_GAP;
    }
    let picture = lines.join("\n") + "\n\\end{tikzpicture}";
    if !is_document {
        return format!("% In the preamble: \\usepackage{{tikz}} {LIBRARIES}\n{picture}\n");
    }
    let [width, height] = [width * panel.scale + 40.0, height * panel.scale + 170.0].map(f64::ceil);
    format!(
        "\\documentclass{{article}}\n\\usepackage[paperwidth={width}pt,paperheight={height}pt,margin=18pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n{LIBRARIES}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{picture}\n\\end{{document}}\n"
    )
}
