//! Where the parts of a machine are, in the layout of JFLAP 6 and 7 and in that of JFLAP 8.

use fsm_core::Kind;
use roxmltree::Node;

use super::{BLANK, xml};
use crate::Diagnostic;
use fsm_core::diagnostic::Source;

/// A state's id, and the element that mentions it.
type Mention<'a, 'i> = (&'a str, Node<'a, 'i>);

pub(super) struct Outline<'a, 'i> {
    pub kind: Kind,
    pub is_version_8: bool,
    /// Each state's id, name and element.
    pub states: Vec<(&'a str, &'a str, Node<'a, 'i>)>,
    pub initial: Vec<Mention<'a, 'i>>,
    pub finals: Vec<Mention<'a, 'i>>,
    pub transitions: Vec<Node<'a, 'i>>,
    pub tapes: usize,
    pub bottom: &'a str,
    pub blank: &'a str,
}

fn kind_of(name: &str) -> Result<Kind, Diagnostic> {
    let what = match name.trim().to_ascii_lowercase().as_str() {
        "fa" | "fsa" => return Ok(Kind::Ndfa),
        "pda" => return Ok(Kind::Pushdown),
        "turing" => return Ok(Kind::Turing),
        "turingbb" | "block_tm" => return Err(Diagnostic::new("JFLAP's building blocks are not supported")),
        "grammar" => "a grammar".to_owned(),
        "re" | "regex" => "a regular expression".to_owned(),
        "mealy" | "mealy_machine" => "a Mealy machine".to_owned(),
        "moore" | "moore_machine" => "a Moore machine".to_owned(),
        other if other.replace(['-', '_'], "") == "lsystem" => "an L-system".to_owned(),
        other if other.contains("pumping") => "a pumping lemma game".to_owned(),
        "" => "no machine".to_owned(),
        _ => format!("a structure of the type \"{name}\""),
    };
    Err(Diagnostic::new(format!("this JFLAP file holds {what}"))
        .hint("finite automata, pushdown automata and Turing machines are read"))
}

impl<'a, 'i> Outline<'a, 'i> {
    pub fn find(source: &Source, root: Node<'a, 'i>) -> Result<Self, Diagnostic> {
        if !xml::is(root, "structure") {
            let message = format!(
                "this is XML, but no JFLAP file: it opens with <{}>, not <structure>",
                root.tag_name().name()
            );
            return Err(source.at(xml::offset(source, root), message));
        }
        if xml::attribute(root, "type").is_some() {
            Self::version_8(root)
        } else {
            Self::classic(source, root)
        }
    }

    fn classic(source: &Source, root: Node<'a, 'i>) -> Result<Self, Diagnostic> {
        let kind = kind_of(xml::text(root, "type"))?;
        let body = xml::child(root, "automaton").unwrap_or(root);
        let is_state = |node: &Node<'_, '_>| xml::is(*node, "state") || xml::is(*node, "block");
        // A plain state may be saved as a block too, but then there is no machine inside it.
        let is_inner_state = |node: &Node<'_, '_>| is_state(node) && node.parent() != Some(body);
        let is_block_rule = |node: &Node<'_, '_>| xml::attribute(*node, "block").is_some_and(|value| value == "true");
        if let Some(node) = root
            .descendants()
            .find(|node| is_inner_state(node) || is_block_rule(node))
        {
            return Err(source.at(xml::offset(source, node), "JFLAP's building blocks are not supported"));
        }
        let attribute = |node, name| xml::attribute(node, name).unwrap_or_default();
        let states: Vec<_> = body
            .children()
            .filter(is_state)
            .map(|node| (attribute(node, "id").trim(), attribute(node, "name"), node))
            .collect();
        let marked = |mark| {
            states
                .iter()
                .filter(|state| xml::child(state.2, mark).is_some())
                .map(|state| (state.0, state.2))
                .collect()
        };
        let tapes = match xml::child(root, "tapes").or_else(|| xml::child(body, "tapes")) {
            None => 1,
            Some(node) => (node.text().unwrap_or_default().trim().parse())
                .map_err(|_| source.at(xml::offset(source, node), "the number of tapes is no number"))?,
        };
        let (initial, finals, transitions) = (
            marked("initial"),
            marked("final"),
            xml::children(body, "transition").collect(),
        );
        Ok(Outline {
            kind,
            is_version_8: false,
            states,
            initial,
            finals,
            transitions,
            tapes,
            bottom: "Z",
            blank: BLANK,
        })
    }

    fn version_8(root: Node<'a, 'i>) -> Result<Self, Diagnostic> {
        let type_of = |node: Node<'a, 'i>| xml::attribute(node, "type").unwrap_or_default();
        // The machine is whatever holds the states; anything else is named by what the editor's wrappers hold.
        let is_content = |node: &Node<'a, 'i>| {
            xml::is(*node, "structure")
                && !["editor_panel", "transition_graph", "block_editor_panel"].contains(&type_of(*node))
        };
        let holder = xml::structure(root, "block_tm").or_else(|| xml::structure(root, "state_set")?.parent());
        let body = holder.or_else(|| root.descendants().find(is_content)).unwrap_or(root);
        let kind = kind_of(type_of(body))?;
        let members = |part| {
            xml::structure(body, part)
                .into_iter()
                .flat_map(|set| set.children())
                .filter(Node::is_element)
        };
        let mentions = |part| {
            members(part)
                .map(|node| (xml::text(node, "id").trim(), node))
                .filter(|state| !state.0.is_empty())
                .collect()
        };
        let symbol = |part| {
            members(part)
                .find_map(|node| node.text())
                .filter(|text| !text.trim().is_empty())
        };
        let transitions: Vec<_> = members("transition_set").collect();
        let has_tape = |rule: &Node<'_, '_>, tape: usize| xml::child(*rule, &format!("move{tape}")).is_some();
        Ok(Outline {
            kind,
            is_version_8: true,
            states: members("state_set")
                .map(|node| (xml::text(node, "id").trim(), xml::text(node, "name"), node))
                .collect(),
            initial: mentions("start_state"),
            finals: mentions("final_states"),
            tapes: transitions.first().map_or(1, |rule| {
                (1..=fsm_core::MAX_TAPES)
                    .take_while(|&tape| has_tape(rule, tape))
                    .count()
                    + 1
            }),
            transitions,
            bottom: symbol("BOS_symbol").unwrap_or("Z"),
            blank: symbol("blank_symbol").unwrap_or(BLANK),
        })
    }

    /// The id of the state at the `from` or `to` end of a transition.
    pub fn end_of(&self, transition: Node<'a, 'i>, end: &str) -> &'a str {
        match xml::child(transition, end) {
            Some(state) if self.is_version_8 => xml::text(state, "id").trim(),
            _ => xml::text(transition, end).trim(),
        }
    }
}
