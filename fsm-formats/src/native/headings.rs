//! The line that opens a machine: its kind, and perhaps a name.

use fsm_core::Kind;
use fsm_core::diagnostic::is_space;

use super::tokens;
use crate::text::is_among;

/// The words that open a machine in version 1, in any case.
const FIRST_KINDS: [(Kind, &[&str]); 4] = [
    (Kind::Dfa, &["dfa"]),
    (Kind::Ndfa, &["ndfa", "nfa"]),
    (Kind::Pushdown, &["pda", "ndpda", "npda", "pushdown"]),
    (Kind::Turing, &["tm", "turing"]),
];
const OTHER_KINDS: [(Kind, &[&str]); 3] = [
    (Kind::Ndfa, &["enfa", "fa", "fsa", "finite"]),
    (Kind::Pushdown, &["dpda", "push-down"]),
    (Kind::Turing, &["dtm", "ntm", "ndtm", "mttm"]),
];
/// What a dash joins to a kind, as in `ε-NFA` and `NFA-λ`.
const AFFIXES: [&str; 8] = ["ε", "ϵ", "λ", "Λ", "e", "eps", "epsilon", "lambda"];
const ADJECTIVES: [&str; 5] = [
    "deterministic",
    "nondeterministic",
    "non-deterministic",
    "multitape",
    "multi-tape",
];
const KINDS_WITH_NOUNS: [&str; 4] = ["finite", "pushdown", "push-down", "turing"];
const NOUNS: [&str; 5] = ["state", "machine", "automaton", "automata", "accepter"];
const COMMENT_MARKS: [&str; 6] = ["#", "//", "/*", "%", ";", " --"];

#[derive(Clone, Copy)]
pub(super) struct Heading<'s> {
    pub kind: Kind,
    /// What follows the kind, perhaps with a comment.
    pub name: &'s str,
}

impl<'s> Heading<'s> {
    /// The heading on a line of version 1.
    pub fn parse_exact(line: &'s str) -> Option<Self> {
        let first_word = line.split(|c| is_space(c) || c == '#').next()?;
        let kind = find(&FIRST_KINDS, first_word)?;

        // A state may be called `tm`, but a comment may hold an arrow.
        let before_comment = if line.contains('"') {
            line
        } else {
            line.split('#').next()?
        };
        let name = &line[first_word.len()..];
        (!tokens::has_arrow(before_comment)).then_some(Heading { kind, name })
    }

    /// The same for `NFA:`, `ε-NFA` and `Deterministic finite automaton M` too.
    pub fn parse_typed(line: &'s str) -> Option<Self> {
        let (first_word, after_first) = take_word(line);
        let has_adjective = is_among(&ADJECTIVES, first_word);
        let (word, mut rest) = take_word(if has_adjective { after_first } else { line });
        let kind = match kind_named(word)? {
            Kind::Ndfa if first_word.eq_ignore_ascii_case("deterministic") => Kind::Dfa,
            kind => kind,
        };
        // In `dfa Machine` that is its name.
        while let (noun, after) = take_word(rest)
            && is_among(&NOUNS, noun)
            && is_among(&KINDS_WITH_NOUNS, word)
        {
            rest = after;
        }

        let name = without_comment(rest).trim_matches(|c| is_space(c) || ":.{".contains(c));
        let reads_mark = name.is_empty() && !rest.contains("# ") && !rest.contains("// ");
        let is_rule = tokens::has_arrow(if reads_mark { rest } else { name }) || name.starts_with(',');
        (!is_rule).then_some(Heading { kind, name })
    }
}

fn kind_named(word: &str) -> Option<Kind> {
    let word = match word.split_once(['-', '_']) {
        Some((affix, kind)) | Some((kind, affix)) if is_among(&AFFIXES, affix) => kind,
        _ => word,
    };
    let word = word.trim_matches(['ε', 'λ']);
    find(&FIRST_KINDS, word).or_else(|| find(&OTHER_KINDS, word))
}

pub(super) fn take_word(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches(is_space);
    let end = text.find(|c| is_space(c) || "#:;./{".contains(c));
    text.split_at(end.unwrap_or(text.len()))
}

pub(super) fn without_comment(text: &str) -> &str {
    let after_quotes = match text.trim_start().strip_prefix(tokens::QUOTES) {
        Some(_) => text.rfind(tokens::QUOTES).unwrap_or(0),
        None => 0,
    };
    let starts = COMMENT_MARKS.iter().filter_map(|mark| text[after_quotes..].find(mark));
    starts.min().map_or(text, |start| &text[..after_quotes + start])
}

fn find(table: &[(Kind, &[&str])], word: &str) -> Option<Kind> {
    let (kind, _) = table.iter().find(|(_, words)| is_among(words, word))?;
    Some(*kind)
}
