//! From the lines of a grammar to its rules, each with two sides of tokens.

use fsm_core::grammar::MAX_GRAMMAR_SIZE;

use super::findings::Findings;
use super::tokens::{Class, Gap, Token, tokens};

/// The arrows and bars count too.
const MOST_TOKENS: usize = 2 * MAX_GRAMMAR_SIZE;
const BULLETS: [char; 6] = ['-', '*', '•', '·', '◦', '\u{f0b7}'];
const EXAMPLE: &str = "a rule is written like S -> a S b | ε, and may go on in a line that opens with |";

pub(super) struct Rule<'s> {
    pub left: Vec<Token<'s>>,
    pub arrow: &'s str,
    /// All the choices, with the bars between them.
    pub right: Vec<Token<'s>>,
}

/// The tokens of each line, without its number. `None` past the limit.
pub(super) fn token_lines<'s>(lines: &[&'s str]) -> Option<Vec<Vec<Token<'s>>>> {
    let mut tokens_left = MOST_TOKENS;
    let line_tokens = |line: &&'s str| {
        let tokens: Vec<Token<'s>> = tokens(without_number(line)).take(tokens_left + 1).collect();
        tokens_left = tokens_left.checked_sub(tokens.len())?;
        Some(tokens)
    };
    lines.iter().map(line_tokens).collect()
}

/// A line without `1. `, `(1) `, `1: `, `R1: ` or a bullet.
pub(super) fn without_number(line: &str) -> &str {
    let label = line.strip_prefix(['(', '[', 'R', 'P', 'r', 'p']).unwrap_or(line);
    let after_digits = label.trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = match after_digits.strip_prefix(['.', ')', ']', ':']) {
        _ if after_digits.len() == label.len() => line.strip_prefix(BULLETS).filter(|rest| rest.starts_with(' ')),
        Some(rest) => Some(rest),
        // In `0 A -> A 0` the digit is a terminal.
        None => Some(after_digits).filter(|rest| label == line && (rest.starts_with('\t') || rest.starts_with("  "))),
    };
    let has_left_side = |rest: &&str| {
        let mut tokens = tokens(rest);
        match tokens.next().map(|token| token.class) {
            _ if rest.starts_with([':', '=']) => false,
            Some(Class::Arrow) => false,
            Some(Class::Bar) => true,
            _ => tokens.any(|token| is_arrow(&token) || token.is_any("=")),
        }
    };
    rest.filter(has_left_side).map_or(line, str::trim_start)
}

pub(super) fn of<'s>(lines: Vec<Vec<Token<'s>>>, findings: &mut Findings<'_>) -> Vec<Rule<'s>> {
    let has_arrows = lines
        .iter()
        .any(|line| line.get(1).is_some_and(is_arrow) && line[1].written != ":=");
    let mut rules: Vec<Rule<'s>> = Vec::new();
    for mut line in lines {
        drop_number_at_end(&mut line);
        if !has_arrows {
            promote_sign(&mut line);
        }
        let Some(first) = line.first() else { continue };
        if let Some(Token {
            class: Class::Broken(message),
            written,
            ..
        }) = line.iter().find(|token| is_broken(token))
        {
            findings.error(
                written,
                message,
                "a terminal may be written in double quotes, with \\\" and \\\\ inside",
            );
            continue;
        }
        let arrow = line.iter().position(is_arrow).filter(|_| first.class != Class::Bar);
        match (arrow, rules.last_mut()) {
            (Some(1..), _) => add_rules(line, &mut rules, findings),
            (Some(0), Some(rule)) => {
                line[0].class = Class::Bar;
                rule.right.extend(line);
            }
            (Some(0), None) => findings.error(first.written, "this rule has no left side", EXAMPLE),
            (None, Some(rule)) if goes_on(rule, &line, findings) => {
                line[0].gap = Gap::Single;
                // A bar may both close a line and open the next.
                rule.right
                    .pop_if(|last| last.class == Class::Bar && line[0].class == Class::Bar);
                rule.right.extend(line);
            }
            (None, _) => refuse(&line, findings),
        }
    }
    rules
}

fn is_arrow(token: &Token<'_>) -> bool {
    token.class == Class::Arrow
}

fn is_broken(token: &Token<'_>) -> bool {
    matches!(token.class, Class::Broken(_))
}

/// The `(1)` of `S -> aSb   (1)`.
fn drop_number_at_end(line: &mut Vec<Token<'_>>) {
    let [.., before, last] = &line[..] else { return };
    let number = last.bare().and_then(|text| text.strip_prefix('(')?.strip_suffix(')'));
    let opens_choice = matches!(before.class, Class::Bar | Class::Arrow);
    if last.gap == Gap::Wide && !opens_choice && number.is_some_and(|number| number.parse::<u16>().is_ok()) {
        line.pop();
    }
}

/// In a grammar without arrows, take the sign of `S = aSb` or `S: aSb` for one.
pub(super) fn promote_sign(line: &mut Vec<Token<'_>>) {
    let is_sign = |c: char| c == '=' || c == ':';
    let mut opening = line.iter().take(2).enumerate();
    let Some((index, at)) = opening.find_map(|(index, token)| Some((index, token.bare()?.find(is_sign)?))) else {
        return;
    };
    if (index == 0) == (at == 0) {
        return;
    }
    let Token { written, gap, .. } = line[index];
    let parts = [
        (Class::Bare, &written[..at]),
        (Class::Arrow, &written[at..=at]),
        (Class::Bare, &written[at + 1..]),
    ];
    let parts = parts.into_iter().filter(|(_, written)| !written.is_empty());
    line.splice(
        index..=index,
        parts.map(|(class, written)| Token { class, written, gap }),
    );
}

/// Whether a line without an arrow belongs to the rule before it. In BNF, any line that is indented further does.
fn goes_on(rule: &Rule<'_>, line: &[Token<'_>], findings: &Findings<'_>) -> bool {
    let source = findings.source;
    let indent = |token: &Token<'_>| {
        let before = &source.text[..source.offset(token.written)];
        before.len() - before.trim_end_matches([' ', '\t']).len()
    };
    let is_open = rule.right.last().is_none_or(|last| last.class == Class::Bar);
    let is_setting = line[0].bare().is_some_and(|word| word.len() > 1 && word.ends_with(':'));
    let is_indented = rule.arrow.ends_with(['=', ':']) && indent(&line[0]) > indent(&rule.left[0]);
    line[0].class == Class::Bar
        || matches!(line, [only] if only.is_any(";."))
        || !is_setting && (is_open || is_indented)
}

fn refuse(line: &[Token<'_>], findings: &mut Findings<'_>) {
    let is_setting = line
        .iter()
        .take(3)
        .any(|token| token.bare().is_some_and(|word| word.ends_with(':')));
    let is_word = |text: &str| text.starts_with(char::is_alphabetic);
    if is_setting {
        let hint = "a grammar has the settings start, alphabet, variables, accept and reject";
        findings.error(line[0].written, "this line has no meaning for a grammar", hint);
    } else if line.iter().skip(2).any(|token| token.is_any("=")) && line[1].bare().is_some_and(is_word) {
        let hint = "write a name of several words like <noun phrase> or noun_phrase";
        findings.error(line[0].written, "this = has several words on its left", hint);
    } else {
        findings.error(line[0].written, "this line has no arrow", EXAMPLE);
    }
}

/// Add the rules of a line such as `S -> aA, A -> b`. An arrow of another spelling than the first is a terminal.
fn add_rules<'s>(line: Vec<Token<'s>>, rules: &mut Vec<Rule<'s>>, findings: &mut Findings<'_>) {
    let mut tokens = line.into_iter();
    let mut left = Vec::new();
    let arrow = tokens.by_ref().find_map(|token| {
        if is_arrow(&token) {
            return Some(token.written);
        }
        left.push(token);
        None
    });
    let Some(arrow) = arrow else { return };
    if let Some(bar) = left.iter().find(|token| token.class == Class::Bar) {
        return findings.error(bar.written, "a left side has no choices", "give each a rule of its own");
    }

    let mut right: Vec<Token<'s>> = Vec::new();
    for mut token in tokens {
        if is_arrow(&token) && token.written == arrow {
            let Some(next_left) = take_next_left(&mut right) else {
                let hint = format!("give each rule a line of its own, or write \"{arrow}\" for a terminal");
                return findings.error(token.written, "this rule has a second arrow", hint);
            };
            let left = std::mem::replace(&mut left, next_left);
            rules.push(Rule {
                left,
                arrow,
                right: std::mem::take(&mut right),
            });
            continue;
        }
        if is_arrow(&token) {
            token.class = Class::Terminal(token.written.to_owned());
        }
        right.push(token);
    }
    rules.push(Rule { left, arrow, right });
}

/// Take the names after the last `,`, `;` or wide gap off a right side, and drop that mark.
fn take_next_left<'s>(right: &mut Vec<Token<'s>>) -> Option<Vec<Token<'s>>> {
    let is_name = |token: &&Token<'_>| match token.bare() {
        Some(text) => text.starts_with(|c: char| c.is_alphanumeric() || c == '['),
        None => matches!(token.class, Class::Variable(_)),
    };
    let start = right.len() - right.iter().rev().take_while(is_name).count();
    if start < right.len() && start > 0 && right[start - 1].is_any(",;") {
        let left = right.split_off(start);
        right.pop();
        return Some(left);
    }
    let is_set_apart = start < right.len() && right.len() > 1 && right.last()?.gap == Gap::Wide;
    is_set_apart.then(|| right.split_off(right.len() - 1))
}
