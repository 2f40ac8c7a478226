//! Scenes in Graphviz's language.

use graphviz_rust::dot_structures::{self as dot, Attribute, EdgeTy, Graph, GraphAttributes, Id, Stmt, Vertex};
use graphviz_rust::printer::{DotPrinter, PrinterContext};
use indexmap::IndexSet;

use crate::scene::{EdgeRole, Node, Role};
use crate::style::{PAPER, Palette};
use crate::{Scene, Style, font, legend};

/// Graphviz refuses very long strings.
const LONGEST_ID: usize = 200;

/// Lines as one DOT string. `graphviz-rust` only adds the quotes, and Graphviz reads entities in any label.
fn quoted(lines: impl IntoIterator<Item = impl AsRef<str>>) -> Id {
    let mut text = "\"".to_owned();
    for (number, line) in lines.into_iter().enumerate() {
        text += if number > 0 { "\\n" } else { "" };
        line.as_ref().chars().for_each(|c| match c {
            '\\' | '"' => text.extend(['\\', c]),
            '&' => text += "&amp;",
            _ => text.push(c),
        });
    }
    Id::Escaped(text + "\"")
}

pub(crate) fn attribute(name: &str, value: impl ToString) -> Attribute {
    Attribute(Id::Plain(name.to_owned()), quoted([value.to_string()]))
}

fn label(lines: impl IntoIterator<Item = impl AsRef<str>>) -> Attribute {
    Attribute(Id::Plain("label".to_owned()), quoted(lines))
}

pub(crate) fn node(name: &str, attributes: Vec<Attribute>) -> Stmt {
    Stmt::Node(dot::Node::new(dot::NodeId(quoted([name]), None), attributes))
}

pub(crate) fn edge(from: &str, to: &str, attributes: Vec<Attribute>) -> Stmt {
    let [from, to] = [from, to].map(|name| Vertex::N(dot::NodeId(quoted([name]), None)));
    Stmt::Edge(dot::Edge {
        ty: EdgeTy::Pair(from, to),
        attributes,
    })
}

/// Statements are printed as they come: a million of them as a tree would take gigabytes.
fn push(text: &mut String, statements: impl IntoIterator<Item = Stmt>) {
    // A context learns that edges are directed only by printing a directed graph.
    let mut context = PrinterContext::default();
    Graph::DiGraph {
        id: Id::Plain(String::new()),
        strict: false,
        stmts: Vec::new(),
    }
    .print(context.always_inline());
    statements
        .into_iter()
        .for_each(|statement| text.extend(["  ", &statement.print(&mut context), "\n"]));
}

pub(crate) fn print(statements: Vec<Stmt>) -> String {
    let mut text = "digraph {\n".to_owned();
    push(&mut text, statements);
    text + "}\n"
}

fn node_attributes(node: &Node, palette: Palette) -> Vec<Attribute> {
    let (look, mut attributes) = (palette.node(node), Vec::new());
    let shape = match (node.is_box, node.role == Role::CutOff, node.is_final) {
        (true, ..) => "box",
        (_, true, true) => "doubleoctagon",
        (_, true, false) => "octagon",
        (_, _, true) => "doublecircle",
        _ => "circle",
    };
    attributes.extend([label(&node.lines), attribute("shape", shape)]);
    if node.role != Role::Plain || node.is_start {
        attributes.push(attribute(
            "style",
            if node.is_dashed() { "filled,dashed" } else { "filled" },
        ));
        attributes.extend(
            [
                ("fillcolor", look.fill),
                ("color", look.stroke),
                ("fontcolor", look.text),
            ]
            .map(|(name, value)| attribute(name, value)),
        );
        attributes.push(attribute("penwidth", look.width));
    }
    attributes
}

/// `taken` holds the ids so far, since scenes side by side may have states of the same name.
fn push_scene(text: &mut String, scene: &Scene, palette: Palette, taken: &mut IndexSet<String>) {
    let mut claim = |name: &str| {
        let mut id = crate::markup::clip(name, LONGEST_ID);
        while !taken.insert(id.clone()) {
            id = format!("{id} {}", taken.len());
        }
        id
    };
    let ids: Vec<String> = scene.nodes.iter().map(|node| claim(&node.name)).collect();
    push(
        text,
        scene
            .nodes
            .iter()
            .zip(&ids)
            .map(|(own, id)| node(id, node_attributes(own, palette))),
    );
    if let Some(start) = scene.entered() {
        let entry = claim("entry");
        push(
            text,
            [node(
                &entry,
                vec![attribute("shape", "point"), attribute("style", "invis")],
            )],
        );
        push(
            text,
            [edge(
                &entry,
                &ids[start],
                vec![attribute("color", palette.start()), attribute("penwidth", 2)],
            )],
        );
    }
    // A label has one colour here, so rules that were not used get an arrow of their own.
    let arrows = scene
        .edges
        .iter()
        .flat_map(|edge| [(edge, true), (edge, false)])
        .filter_map(|(own, is_used)| {
            let line = |parts: &Vec<crate::scene::Part>| {
                parts
                    .iter()
                    .filter(|part| part.is_used == is_used)
                    .map(|part| &*part.text)
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            let lines: Vec<String> = own.lines.iter().map(line).filter(|line| !line.is_empty()).collect();
            if lines.is_empty() {
                return None;
            }
            let (role, mut attributes) = (if is_used { own.role } else { EdgeRole::Unused }, vec![label(lines)]);
            if role != EdgeRole::Rule {
                attributes.extend(["color", "fontcolor"].map(|name| attribute(name, palette.edge(role).0)));
            }
            attributes.extend((role == EdgeRole::Dead).then(|| attribute("style", "dashed")));
            Some(edge(&ids[own.from], &ids[own.to], attributes))
        });
    push(text, arrows);
}

pub(crate) fn write(scenes: &[Scene], style: &Style) -> String {
    let font = || attribute("fontname", font::FAMILY);
    let direction = attribute(
        "rankdir",
        if scenes.iter().any(|scene| scene.is_upright) {
            "TB"
        } else {
            "LR"
        },
    );
    let caption = |scene: &Scene| scene.title.iter().cloned().chain(scene.sentences()).collect::<Vec<_>>();
    let mut below = if let [only] = scenes { caption(only) } else { Vec::new() };
    below.extend(legend::in_words(scenes).filter(|_| style.legend));
    let below = below
        .iter()
        .flat_map(|sentence| font::wrap(sentence, font::NAME_SIZE, 640.0));
    let settings = [
        Stmt::GAttribute(GraphAttributes::Graph(vec![
            direction,
            font(),
            attribute("bgcolor", PAPER),
            label(below),
        ])),
        Stmt::GAttribute(GraphAttributes::Node(vec![font()])),
        Stmt::GAttribute(GraphAttributes::Edge(vec![font()])),
    ];
    let (mut text, mut taken) = ("digraph fsm {\n".to_owned(), IndexSet::new());
    push(&mut text, settings);
    if let [only] = scenes {
        push_scene(&mut text, only, style.palette, &mut taken);
        return text + "}\n";
    }
    for (number, scene) in scenes.iter().enumerate() {
        text += &format!("subgraph cluster_{number} {{\n");
        push(&mut text, [Stmt::Attribute(label(caption(scene)))]);
        push_scene(&mut text, scene, style.palette, &mut taken);
        text += "}\n";
    }
    text + "}\n"
}
