//! What the author of a JFLAP file put into it, found without the reader's help, so that what it passes over shows.
//!
//! States, transitions and notes are told in a way that depends on no id and no order. Whatever else stands in the
//! file is a fact just as it stands, but for JFLAP's own boilerplate.

use fsm_core::diagnostic::Source;
use fsm_core::positions::Point;
use roxmltree::{Node, NodeId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::labels::{self, BLANK, Brackets, NEGATION};
use super::{drawing, xml};
use crate::fact::{Fact, quoted};

const LABEL_PARTS: [&str; 5] = ["read", "pop", "push", "write", "move"];
/// The comments that JFLAP and this crate write.
const BOILERPLATE: [&str; 6] = [
    "The list of productions.",
    "The regular expression.",
    "The list of states.",
    "The list of transitions.",
    "The list of automata",
    "Created with fsm, for JFLAP 7.1.",
];
/// It is followed by a version.
const SIGNATURE: &str = "Created with JFLAP ";

/// The facts of a file that can be read.
pub(crate) fn facts(source: &Source) -> Vec<Fact> {
    let Ok(document) = xml::parse(source) else {
        return vec![Fact::new(&source.text, "its XML is broken")];
    };
    let root = document.root_element();
    if xml::attribute(root, "type").is_some() {
        return vec![Fact::new(
            "JFLAP 8",
            "it is in JFLAP 8's format, and only JFLAP 7's is written",
        )];
    }

    let body = xml::child(root, "automaton").unwrap_or(root);
    let mut finder = Finder::default();
    finder.told.extend([root.id(), body.id()]);
    finder.settings(root, body);
    finder.states(body);
    for transition in xml::children(body, "transition") {
        finder.transition(transition);
    }
    for note in xml::children(body, "note") {
        finder.note(note);
    }
    finder.productions(root);
    finder.expression(root);
    for node in document.descendants() {
        finder.anything_else(node);
    }
    finder.facts
}

#[derive(Default)]
struct Finder<'a> {
    facts: Vec<Fact>,
    /// The elements and texts that those facts cover.
    told: FxHashSet<NodeId>,
    kind: String,
    /// Each state's name by its id.
    names: FxHashMap<&'a str, String>,
    /// The initial state's place. Others are measured from it, since moving the whole drawing loses nothing.
    origin: Point,
}

impl<'a> Finder<'a> {
    fn settings(&mut self, root: Node<'a, 'a>, body: Node<'a, 'a>) {
        self.kind = self.take(root, "type").trim().to_ascii_lowercase();
        let loss = match self.kind.as_str() {
            "turingbb" => "its building blocks would become plain states".to_owned(),
            kind => format!("its type, {}, would change", quoted(kind)),
        };
        self.add(format!("type {}", self.kind), loss);
        for parent in [root, body] {
            let tapes = self.take(parent, "tapes").trim();
            if !matches!(tapes, "" | "1") {
                self.add(format!("tapes {tapes}"), "its number of tapes would change".to_owned());
            }
        }
    }

    fn states(&mut self, body: Node<'a, 'a>) {
        let is_state = |&node: &Node<'a, 'a>| xml::is(node, "state") || xml::is(node, "block");
        let states: Vec<Node<'a, 'a>> = body.children().filter(is_state).collect();
        let initial = states.iter().rfind(|&&state| xml::child(state, "initial").is_some());
        let origin = initial.and_then(|&state| drawing::point(state, "x", "y"));
        self.origin = origin.unwrap_or_default();

        let mut namesakes: FxHashMap<String, usize> = FxHashMap::default();
        let mut tags = FxHashSet::default();
        for state in states {
            let id = xml::attribute(state, "id").unwrap_or_default().trim();
            let given = xml::attribute(state, "name").filter(|name| !name.is_empty());
            let name = given.map_or_else(|| format!("q{id}"), str::to_owned);
            let count = namesakes.entry(name.clone()).or_default();
            *count += 1;
            let loss = match count {
                1 => format!("its state {} would be renamed or lost", quoted(&name)),
                _ => format!("one of its states named {} would be renamed", quoted(&name)),
            };
            self.add(format!("state {name:?} {count}"), loss);
            self.state(state, &name);
            tags.insert(self.take(state, "tag"));
            self.names.entry(id).or_insert(name);
        }

        // JFLAP 6 saves a Turing machine's plain state as a block, whose tag names an empty element.
        let is_tagged = |node: &Node<'a, 'a>| node.is_element() && tags.contains(node.tag_name().name());
        self.told
            .extend(body.children().filter(is_tagged).map(|node| node.id()));
    }

    fn state(&mut self, state: Node<'a, 'a>, name: &str) {
        self.told.insert(state.id());
        let shown = quoted(name);
        for mark in ["initial", "final"] {
            if let Some(element) = xml::child(state, mark) {
                self.told.insert(element.id());
                self.add(format!("{mark} {name}"), format!("{shown} would no longer be {mark}"));
            }
        }
        if let Some(label) = self.take_prose(state, "label") {
            let loss = format!("the label of {shown} would change");
            self.add(format!("label {name:?} {label}"), loss);
        }
        if let Some(centre) = self.take_point(state, "x", "y") {
            let fact = Fact::new(format!("place {name}"), format!("its state {shown} would move"));
            self.facts.push(fact.at(centre));
        }
    }

    fn transition(&mut self, transition: Node<'a, 'a>) {
        self.told.insert(transition.id());
        let [from, to] = ["from", "to"].map(|end| {
            let id = self.take(transition, end).trim();
            self.names.get(id).cloned().unwrap_or_default()
        });
        let edge = format!("from {} to {}", quoted(&from), quoted(&to));

        let read = xml::text(transition, "read");
        let loss = if self.kind == "fa" && labels::range(read, Brackets::Range).is_some() {
            format!("its range {} would be spelled out", quoted(read))
        } else {
            format!("its rule {edge} would be changed or lost")
        };
        let label = self.take_label(transition);
        self.add(format!("rule {from:?} {to:?} {label:?}"), loss);

        if let Some(control) = self.take_point(transition, "controlx", "controly") {
            let loss = format!("the shape of its arrow {edge} would change");
            let fact = Fact::new(format!("control {from:?} {to:?}"), loss);
            self.facts.push(fact.at(control));
        }
    }

    /// The name, the tape and the text of each part of a label, without those that say what an absent one does.
    fn take_label(&mut self, transition: Node<'a, 'a>) -> Vec<(&'static str, &'a str, String)> {
        let mut label = Vec::new();
        for part in LABEL_PARTS {
            for element in xml::children(transition, part) {
                let tape = xml::attribute(element, "tape").unwrap_or("1").trim();
                let text = self.take_text(element);
                let text = match (self.kind.as_str(), part, text) {
                    ("turing", "move", "R") | ("turing", _, BLANK) | (_, _, "") => continue,
                    // JFLAP itself completes it so.
                    ("turing", "read", NEGATION) => format!("{NEGATION}{BLANK}"),
                    _ => text.to_owned(),
                };
                label.push((part, tape, text));
            }
        }
        label.sort();
        label
    }

    fn productions(&mut self, root: Node<'a, 'a>) {
        for (number, production) in xml::children(root, "production").enumerate() {
            self.told.insert(production.id());
            let [left, right] = ["left", "right"].map(|side| self.take(production, side));
            let loss = format!(
                "its production {} → {} would be changed or lost",
                quoted(left),
                quoted(right)
            );
            self.add(format!("production {left:?} {right:?}"), loss);
            if number == 0 {
                self.add(format!("start {left}"), "its start would change".to_owned());
            }
        }
    }

    fn expression(&mut self, root: Node<'a, 'a>) {
        // JFLAP has two signs for the empty word, and shows them alike.
        let text = self.take(root, "expression").replace('λ', "!");
        self.add(
            format!("expression {text}"),
            "its expression would be respelled".to_owned(),
        );
    }

    fn note(&mut self, note: Node<'a, 'a>) {
        self.told.insert(note.id());
        let corner = self.take_point(note, "x", "y");
        if let Some(text) = self.take_prose(note, "text") {
            let loss = format!("its note \"{}\" would change", quoted(&text));
            self.add(format!("note {text}"), loss.clone());
            let placed = corner.map(|corner| Fact::new(format!("corner {text}"), loss).at(corner));
            self.facts.extend(placed);
        }
    }

    fn anything_else(&mut self, node: Node<'a, 'a>) {
        for attribute in node.attributes().filter(|found| !is_told(node, found.name())) {
            let loss = format!("its attribute {} would be lost", quoted(attribute.name()));
            self.add(format!("attribute {} {}", attribute.name(), attribute.value()), loss);
        }
        if node.is_root() || self.told.contains(&node.id()) {
            return;
        }

        let text = node.text().unwrap_or_default().trim();
        let what = if node.is_element() {
            format!("<{}> element", quoted(node.tag_name().name()))
        } else if node.is_pi() {
            "processing instruction".to_owned()
        } else if text.is_empty() || (node.is_comment() && is_boilerplate(text)) {
            return;
        } else {
            let sort = if node.is_comment() { "comment" } else { "text" };
            format!("{sort} \"{}\"", quoted(text))
        };
        self.add(format!("other {what} {text}"), format!("its {what} would be lost"));
    }

    fn add(&mut self, key: String, loss: String) {
        self.facts.push(Fact::new(key, loss));
    }

    /// The text of a child, which from now on counts as told. Empty if there is none.
    fn take(&mut self, parent: Node<'a, 'a>, name: &str) -> &'a str {
        xml::child(parent, name).map_or("", |child| self.take_text(child))
    }

    fn take_text(&mut self, element: Node<'a, 'a>) -> &'a str {
        let text = element.first_child().filter(Node::is_text);
        self.told.insert(element.id());
        self.told.extend(text.map(|text| text.id()));
        element.text().unwrap_or_default()
    }

    fn take_prose(&mut self, parent: Node<'a, 'a>, name: &str) -> Option<String> {
        self.take(parent, name);
        drawing::prose(parent, name)
    }

    fn take_point(&mut self, parent: Node<'a, 'a>, x: &str, y: &str) -> Option<Point> {
        let point = drawing::point(parent, x, y)?;
        self.take(parent, x);
        self.take(parent, y);
        Some(Point {
            x: point.x - self.origin.x,
            y: point.y - self.origin.y,
        })
    }
}

/// Whether an attribute is part of the fact about its element.
fn is_told(element: Node<'_, '_>, attribute: &str) -> bool {
    let owners: &[&str] = match attribute.to_ascii_lowercase().as_str() {
        "id" | "name" => &["state", "block"],
        "tape" => &LABEL_PARTS,
        _ => &[],
    };
    owners.iter().any(|owner| xml::is(element, owner))
}

fn is_boilerplate(comment: &str) -> bool {
    // A formatter may have wrapped it.
    let comment = Vec::from_iter(comment.split_whitespace()).join(" ");
    let is_version = |text: &str| text.chars().all(|c| c.is_ascii_digit() || c == '.');
    BOILERPLATE.contains(&comment.as_str()) || comment.strip_prefix(SIGNATURE).is_some_and(is_version)
}
