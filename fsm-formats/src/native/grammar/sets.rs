//! The lines of a grammar that declare something: `start: S`, `V = {S, A}`, `G = (V, Σ, R, S)`, `R = {…}`.

use fsm_core::diagnostic::is_space;

use super::equations::Equations;
use super::tokens::{Class, tokens};
use crate::native::spellings::without_dollars;

/// What may join declarations into a sentence.
const FILLERS: [&str; 22] = [
    "where",
    "with",
    "and",
    "let",
    "the",
    "is",
    "are",
    "has",
    "given",
    "by",
    "consists",
    "of",
    "following",
    "set",
    "rules",
    "productions",
    "grammar",
    "as",
    "follows",
    "contains",
    "P",
    "R",
];
/// The bytes in which a label's sign must stand.
const LABEL_REACH: usize = 40;
/// Each has the rest of its line searched.
const MOST_SETS_A_LINE: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    Start,
    Variables,
    Terminals,
    Rules,
}

/// In lowercase, without spaces, dashes, underscores and braces.
#[rustfmt::skip]
const WORDS: [(Label, &[&str]); 4] = [
    (Label::Start, &["start", "startsymbol", "startvariable", "startnonterminal", "initial", "axiom"]),
    (Label::Variables, &["variables", "nonterminals", "nonterminalsymbols"]),
    (Label::Terminals, &["terminals", "terminalsymbols", "alphabet", "sigma", "σ", "∑"]),
    (Label::Rules, &["rules", "productions", "productionrules", "grammar", "cfg"]),
];
/// These are labels only before a set in braces, since they may be variables too.
const LETTERS: [(Label, &[&str]); 3] = [
    (Label::Variables, &["v", "n", "vn", "nt"]),
    (Label::Terminals, &["t", "vt"]),
    (Label::Rules, &["r", "p"]),
];

/// A grammar's lines, sorted. Each text is a slice of the source.
#[derive(Default)]
pub(super) struct Sets<'s> {
    pub starts: Vec<&'s str>,
    /// The last two items of a tuple, of which one is the start and the other names the rules.
    pub tuple_ends: Vec<&'s str>,
    pub variables: Vec<&'s str>,
    pub terminals: Vec<&'s str>,
    /// All other text.
    pub rules: Vec<&'s str>,
    /// Whether the rules stand in a set, and so have commas between them.
    pub are_rules_listed: bool,
    /// What a tuple calls its sets.
    letters: Vec<(Label, String)>,
    is_in_braces: bool,
}

impl<'s> Sets<'s> {
    pub fn of(lines: &[&'s str]) -> Self {
        let mut sets = Sets::default();
        let equations = Equations::of(lines.iter().copied());
        for line in lines {
            if equations.is_rule(line) {
                sets.rules.push(line);
                continue;
            }
            // Without any command of TeX's, `$A -> A$` has a terminal at each end.
            let mut rest = if line.contains('\\') {
                without_dollars(line)
            } else {
                line
            };
            for _ in 0..MOST_SETS_A_LINE {
                let Some(after) = sets.take_declaration(without_fillers(rest)) else {
                    break;
                };
                rest = after.trim_start_matches(|c| is_space(c) || ",;.$".contains(c));
            }
            sets.add_rules(rest);
        }
        sets
    }

    fn add_rules(&mut self, mut text: &'s str) {
        let opens = text.starts_with(['{']) && self.rules.is_empty() && has_arrow(text) && !is_name_in_braces(text);
        if opens {
            text = &text[1..];
            self.is_in_braces = true;
            self.are_rules_listed = true;
        }
        if self.is_in_braces
            && let Some(inside) = text.trim_end_matches(['.', ',', ';', ' ']).strip_suffix('}')
            && inside.matches('{').count() <= inside.matches('}').count()
        {
            text = inside.strip_suffix('\\').unwrap_or(inside);
            self.is_in_braces = false;
        }
        let is_title = text.ends_with(':') && self.rules.is_empty() && !has_arrow(text);
        let is_filler = self.rules.is_empty() && without_fillers(text).is_empty();
        let is_ruler = text.chars().all(|c| is_space(c) || "{}-=_*~—–─".contains(c));
        let is_remark = ["#", "//", "\\begin{", "\\end{", "\\[", "\\]"]
            .iter()
            .any(|mark| text.starts_with(mark));
        if !(is_title || is_filler || is_ruler || is_remark) {
            self.rules.push(text.trim_matches(is_space));
        }
    }

    /// What follows the declaration that opens `text`, if one does.
    fn take_declaration(&mut self, text: &'s str) -> Option<&'s str> {
        let sign = text[..text.floor_char_boundary(LABEL_REACH)].find([':', '='])?;
        let (name, value) = (squeezed(&text[..sign]), &text[sign + 1..]);
        if value.starts_with([':', '=', '>']) || has_arrow(&text[..sign]) {
            return None;
        }
        let value = value.trim_start_matches(is_space);
        if let Some(after) = self.take_tuple(value) {
            return Some(after);
        }
        let in_braces = value.strip_prefix('{').or_else(|| value.strip_prefix("\\{"));
        let own = self
            .letters
            .iter()
            .find(|(_, letter)| *letter == name)
            .map(|(label, _)| *label);
        let is_rule_set = value.is_empty() || has_arrow(value);
        let by_letter = own.or_else(|| find(&LETTERS, &name)).filter(|&label| match label {
            Label::Rules => is_rule_set || in_braces.is_some_and(|inside| inside.trim().is_empty()),
            _ => in_braces.is_some(),
        });
        let is_start = name == "s" && !self.tuple_ends.is_empty() && !value.trim_end().contains([' ', '|']);
        let label = find(&WORDS, &name).or(by_letter).or(is_start.then_some(Label::Start))?;

        let (list, after) = value.split_at(in_braces.and_then(|_| set_length(value)).unwrap_or(value.len()));
        match label {
            Label::Start => self.starts.push(list),
            Label::Variables => self.variables.push(list),
            Label::Terminals => self.terminals.push(list),
            Label::Rules => {
                self.is_in_braces = in_braces.is_some();
                self.are_rules_listed |= self.is_in_braces;
                return Some(in_braces.unwrap_or(value));
            }
        }
        Some(after)
    }

    /// `(V, Σ, R, S)` or `({S}, {a, b}, S, P)`.
    fn take_tuple(&mut self, value: &'s str) -> Option<&'s str> {
        let mut rest = value.strip_prefix(['(', '⟨', '<'])?;
        let mut items = [""; 4];
        for (index, item) in items.iter_mut().enumerate() {
            rest = rest.trim_start_matches(is_space);
            let is_set = rest.starts_with('{') || rest.starts_with("\\{");
            let length = if is_set {
                set_length(rest)?
            } else {
                rest.find([',', ')', '⟩', '>', '"', '\'', '|'])?
            };
            *item = rest[..length].trim_end_matches(is_space);
            let closers: &[char] = if index < 3 { &[','] } else { &[')', '⟩', '>'] };
            rest = rest[length..].trim_start_matches(is_space).strip_prefix(closers)?;
        }

        let [mut variables, mut terminals, third, fourth] = items;
        let is_alphabet = |item: &str| find(&WORDS, &squeezed(item)).or_else(|| find(&LETTERS, &squeezed(item)));
        let has_capital = |item: &str| item.contains(|c: char| c.is_uppercase() || c == '<');
        if is_alphabet(variables) == Some(Label::Terminals) || !has_capital(variables) && has_capital(terminals) {
            std::mem::swap(&mut variables, &mut terminals);
        }
        for (label, item) in [(Label::Variables, variables), (Label::Terminals, terminals)] {
            match label {
                _ if !item.ends_with('}') || item.contains("_{") && !item.contains(',') => {
                    self.letters.push((label, squeezed(item)));
                }
                Label::Variables => self.variables.push(item),
                _ => self.terminals.push(item),
            }
        }
        for item in [third, fourth] {
            if has_arrow(item) {
                self.are_rules_listed = true;
                self.rules.push(inside_braces(item));
            } else {
                self.tuple_ends.push(item);
            }
        }
        Some(rest)
    }
}

/// A set without its braces; any other text as it is.
pub(super) fn inside_braces(text: &str) -> &str {
    let between = |opener, closer| text.strip_prefix(opener)?.strip_suffix(closer);
    between("\\{", "\\}").or_else(|| between("{", "}")).unwrap_or(text)
}

/// The bytes of the set that opens `text`: up to the first closing brace that is no member.
fn set_length(text: &str) -> Option<usize> {
    let mut closers = text.match_indices('}').map(|(at, _)| at);
    let end = closers.find(|&at| {
        let before = text[..at].trim_end_matches([' ', '\\']);
        let near = &before[before.floor_char_boundary(before.len().saturating_sub(LABEL_REACH))..];
        let is_subscript = near.rsplit_once("_{").is_some_and(|(_, inside)| !inside.contains('}'));
        let is_quoted = before.ends_with(['"', '\'']) && text[at + 1..].starts_with(['"', '\'']);
        !before.ends_with(',') && !is_subscript && !is_quoted
    })?;
    Some(end + 1)
}

/// `{S,A} -> a`
fn is_name_in_braces(text: &str) -> bool {
    text.find('}').is_some_and(|end| !has_arrow(&text[..end]))
}

pub(super) fn has_arrow(text: &str) -> bool {
    tokens(text).any(|token| token.class == Class::Arrow)
}

/// A text without the words of a sentence that open it. One that a sign follows is a label.
fn without_fillers(mut text: &str) -> &str {
    loop {
        let (word, after) = text.split_once(is_space).unwrap_or((text, ""));
        let after = after.trim_start_matches(is_space);
        let word = if after.is_empty() {
            word.trim_end_matches([':', ',', '.'])
        } else {
            word
        };
        if word.is_empty()
            || !FILLERS.iter().any(|filler| filler.eq_ignore_ascii_case(word))
            || after.starts_with([':', '='])
        {
            return text;
        }
        text = after;
    }
}

fn squeezed(label: &str) -> String {
    let kept = label.chars().filter(|&c| !is_space(c) && !"-_{}\\$".contains(c));
    kept.flat_map(char::to_lowercase).collect()
}

fn find(table: &[(Label, &[&str])], name: &str) -> Option<Label> {
    let (label, _) = table.iter().find(|(_, spellings)| spellings.contains(&name))?;
    Some(*label)
}
