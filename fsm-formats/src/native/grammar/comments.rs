//! Telling a comment at the end of a line from a `#`, `%` or `//` that is a terminal, by what follows the mark.

use rustc_hash::FxHashSet;

use super::findings::Findings;
use super::tokens::{Class, Gap, Token, tokens};

/// A grammar with more lowercase letters than these has words, and could spell any comment.
const MOST_LETTERS: usize = 6;
/// The tokens after a mark that are looked at.
const LOOK_AHEAD: usize = 12;

/// What the lines have in front of any mark.
#[derive(Default)]
struct Sure<'s> {
    words: FxHashSet<&'s str>,
    letters: FxHashSet<char>,
}

impl<'s> Sure<'s> {
    fn add(&mut self, line: &[Token<'s>]) {
        for word in line.iter().take_while(|token| !is_mark(token)).filter_map(Token::bare) {
            if self.words.insert(word) {
                self.letters.extend(word.chars().filter(|&c| is_small_letter(c)));
            }
        }
    }

    /// Whether it is a word of several letters that is no part of the grammar.
    fn is_prose(&self, word: &str) -> bool {
        let has_syllable = word
            .split(|c| !is_small_letter(c))
            .any(|run| run.chars().nth(1).is_some());
        let is_new = |c: char| is_small_letter(c) && !self.letters.contains(&c);
        let is_foreign = self.letters.len() > MOST_LETTERS || word.contains(is_new);
        !self.words.contains(word) && (has_syllable && is_foreign || word.contains("^n") || word == "TODO")
    }

    /// Where a line's comment starts. `alphabet` is the declared one.
    fn comment_start(&self, line: &[Token<'_>], alphabet: Option<&[String]>) -> Option<usize> {
        (0..line.len()).filter(|&at| is_mark(&line[at])).find(|&at| {
            let mark = &line[at];
            let after = &line[at + 1..line.len().min(at + 1 + LOOK_AHEAD)];
            let is_declared = alphabet.map(|names| names.iter().any(|name| mark.written.starts_with(name.as_str())));
            let words = after.iter().filter_map(Token::bare);
            let prose = words.filter(|word| self.is_prose(word)).count();
            let is_set_apart = mark.gap == Gap::Wide && !opens_choice(line, at) && is_declared != Some(true);
            match (mark.written, after.first()) {
                (_, _) if is_declared == Some(false) && mark.gap > Gap::None => true,
                (_, None) => false,
                ("#", Some(next)) => is_set_apart || prose > 0 && (mark.gap > Gap::None || next.gap > Gap::None),
                _ => is_set_apart || prose > 1,
            }
        })
    }
}

/// Cut the comments off the lines of a grammar's rules.
pub(super) fn remove(lines: &mut [Vec<Token<'_>>], alphabet: Option<&[String]>, findings: &mut Findings<'_>) {
    if !lines.iter().flatten().any(is_mark) {
        return;
    }
    let mut sure = Sure::default();
    lines.iter().for_each(|line| sure.add(line));
    for line in lines.iter_mut() {
        let Some(start) = sure.comment_start(line, alphabet) else {
            continue;
        };
        if alphabet.is_none() && opens_choice(line, start) && line[start].gap != Gap::Wide {
            let mark = line[start].written;
            let message = format!("this {mark} is read as the start of a comment, so the choice is the empty word");
            findings.warn(
                mark,
                message,
                format!("write ε before it, or \"{mark}\" for the terminal"),
            );
        }
        line.truncate(start);
    }

    let places = lines.iter().flat_map(|line| (0..line.len()).map(move |at| (line, at)));
    let mut hashes = places.filter(|(line, at)| line[*at].is_any("#"));
    if alphabet.is_none()
        && hashes.clone().all(|(line, at)| could_open_comment(line, at))
        && let Some((line, at)) = hashes.next()
    {
        let hint = "write \"#\" to say so, or open a comment with //";
        findings.warn(line[at].written, "this # is read as a terminal", hint);
    }
}

/// `T -> T // F | F`: a comment that holds nothing but what the rules have may be meant as part of its rule.
pub(super) fn about_double_slashes(texts: &[&str], lines: &[Vec<Token<'_>>], findings: &mut Findings<'_>) {
    if !texts.iter().any(|text| text.contains("//")) {
        return;
    }
    let words: FxHashSet<&str> = lines.iter().flatten().map(|token| token.written).collect();
    let is_known = |token: &Token<'_>| words.contains(token.written);
    let is_sign = |token: &Token<'_>| !token.written.contains(char::is_alphanumeric);
    for (text, line) in texts.iter().zip(lines) {
        let Some(last) = line.last() else { continue };
        let after_rule = &text[last.span_in(text).end..];
        let Some(comment) = after_rule.strip_prefix(" //") else {
            continue;
        };
        let comment: Vec<Token<'_>> = tokens(comment).take(LOOK_AHEAD).collect();
        let is_like_rule = comment.iter().all(|token| is_known(token) || is_sign(token));
        if is_like_rule && (last.class == Class::Bar || comment.iter().any(is_known)) {
            let hint = "write \"//\" for a terminal, or put two spaces before a comment";
            findings.warn(
                after_rule.trim_start(),
                "this // is read as the start of a comment",
                hint,
            );
        }
    }
}

/// A line that stands by itself, such as an expression, up to its comment.
pub(in crate::native) fn without_comment<'s>(text: &'s str, alphabet: Option<&[String]>) -> &'s str {
    let line: Vec<Token<'s>> = tokens(text).collect();
    let mut sure = Sure::default();
    sure.add(&line);
    let after_tokens = line.last().map_or(0, |last| last.span_in(text).end);
    let end = match sure.comment_start(&line, alphabet) {
        Some(start) => line[start].span_in(text).start,
        None => text[after_tokens..]
            .find(['/', '('])
            .map_or(text.len(), |at| after_tokens + at),
    };
    text[..end].trim_end()
}

fn is_mark(token: &Token<'_>) -> bool {
    token.is_any("#") || token.gap > Gap::None && matches!(token.bare(), Some("%" | "--"))
}

/// In a script without capitals, every letter counts.
fn is_small_letter(c: char) -> bool {
    c.is_alphabetic() && !c.is_uppercase() && !"ελ".contains(c)
}

fn opens_choice(line: &[Token<'_>], at: usize) -> bool {
    at > 0 && matches!(line[at - 1].class, Class::Bar | Class::Arrow)
}

fn could_open_comment(line: &[Token<'_>], at: usize) -> bool {
    let has_more = line.get(at + 1).is_some_and(|next| next.class != Class::Bar);
    line[at].gap > Gap::None && has_more && !opens_choice(line, at)
}
