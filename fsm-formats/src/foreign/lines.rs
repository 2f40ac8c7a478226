//! The first lines of a text, and the shapes that a line has in formats with one rule a line.

/// The bytes at the start of a text in which signs are looked for.
const REACH: usize = 64 << 10;
/// How a comment opens in one format or another.
const COMMENT_OPENINGS: [&str; 5] = ["#", ";", "//", "%", "/*"];

pub(super) struct Lines<'t> {
    /// The start of the text.
    pub text: &'t str,
    /// Its lines, trimmed, without blank lines and comments.
    pub content: Vec<&'t str>,
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Self {
        let text = &text[..text.floor_char_boundary(REACH)];
        let is_comment = |line: &str| COMMENT_OPENINGS.iter().any(|opening| line.starts_with(opening));
        let lines = text.lines().map(str::trim);
        let content = lines.filter(|line| !line.is_empty() && !is_comment(line)).collect();
        Lines { text, content }
    }

    pub fn first(&self) -> &'t str {
        self.content.first().copied().unwrap_or_default()
    }

    /// Whether a line starts with one of these.
    pub fn has_opening(&self, openings: &[&str]) -> bool {
        self.any(|line| openings.iter().any(|opening| line.starts_with(opening)))
    }

    pub fn any(&self, has_shape: impl Fn(&str) -> bool) -> bool {
        self.content.iter().any(|line| has_shape(line))
    }

    /// Whether at least three lines in four have a shape. That allows for a slip, and for a last line that is cut off.
    pub fn mostly(&self, has_shape: impl Fn(&str) -> bool) -> bool {
        let fitting = self.content.iter().filter(|line| has_shape(line)).count();
        fitting > 0 && 4 * fitting >= 3 * self.content.len()
    }
}

/// `digraph name {`, perhaps with the brace on the next line.
pub(super) fn opens_dot_graph(line: &str) -> bool {
    let heading = line.split('{').next().unwrap_or(line);
    let mut words = heading.split_whitespace().skip_while(|&word| word == "strict");
    let keyword = words.next().unwrap_or_default().to_ascii_lowercase();
    !heading.contains("->") && (keyword == "digraph" || (keyword == "graph" && line.contains('{')))
}

/// `state read write move next`, perhaps with a breakpoint or a comment after it.
pub(super) fn is_morphett_rule(line: &str) -> bool {
    let words: Vec<&str> = line.split(';').next().unwrap_or(line).split_whitespace().collect();
    let ([_, read, write, step, _] | [_, read, write, step, _, "!"]) = words[..] else {
        return false;
    };
    read.chars().count() == 1 && write.chars().count() == 1 && matches!(step, "l" | "r" | "*" | "L" | "R")
}

/// `a,[p]->[q]`, with or without the brackets.
pub(super) fn is_rabit_rule(line: &str) -> bool {
    let Some((before, target)) = line.split_once("->") else {
        return false;
    };
    let Some((symbol, state)) = before.split_once(',') else {
        return false;
    };
    is_word(symbol) && is_rabit_state(state) && is_rabit_state(target)
}

pub(super) fn is_rabit_state(text: &str) -> bool {
    (text.starts_with('[') && text.ends_with(']')) || is_word(text)
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && !text.contains(|c: char| c.is_whitespace() || ",:=".contains(c))
}

/// `from to in [out] [weight]`, where the states are numbers.
pub(super) fn is_openfst_arc(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    let [from, to, labels @ ..] = &words[..] else {
        return false;
    };
    is_number(from) && is_number(to) && matches!(labels.len(), 1..=3) && !line.contains("->")
}

/// `state [weight]`.
pub(super) fn is_openfst_final(line: &str) -> bool {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        [state] => is_number(state),
        [state, weight] => is_number(state) && weight.parse::<f64>().is_ok(),
        _ => false,
    }
}

fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// `S -> aSb | ε`: a capital, perhaps with a number, or a name in angle brackets, is all that is before the arrow.
pub(super) fn is_production(line: &str) -> bool {
    let Some((left, _)) = ["->", "→", "::="].iter().find_map(|arrow| line.split_once(arrow)) else {
        return false;
    };
    let left = left.trim();
    let is_letter = left.strip_prefix(|c: char| c.is_uppercase()).is_some_and(is_number);
    is_letter || (left.starts_with('<') && left.ends_with('>'))
}

/// `|---|:--:|`, the line under the heading of a Markdown table.
pub(super) fn is_table_ruler(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-:+ ".contains(c))
}

/// The cells of a row, where a separator in quotes or braces does not count. 0 for a line with a rule's arrow.
pub(super) fn cell_count(line: &str, separator: char) -> usize {
    // An arrow in front marks the start state's row.
    let row = line.trim_start_matches(['"', '*', '-', '>', '→', ' ']);
    if row.contains("->") || row.contains(['→', '=', ':']) {
        return 0;
    }
    let mut cells = 1;
    let mut is_quoted = false;
    let mut is_in_set = false;
    for c in line.chars() {
        match c {
            '"' => is_quoted = !is_quoted,
            '{' | '(' => is_in_set = true,
            '}' | ')' => is_in_set = false,
            _ if c == separator && !is_quoted && !is_in_set => cells += 1,
            _ => {}
        }
    }
    cells
}
