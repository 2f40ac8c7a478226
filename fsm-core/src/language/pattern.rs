//! Textbook regular expressions, compiled to position automata (Glushkov), which have no ε-rules.

use indexmap::IndexSet;
use thiserror::Error;

use crate::{Builder, Kind, Machine};

const MOST_NESTING: usize = 100;
const MOST_POSITIONS: usize = 100_000;
const MOST_RULES: usize = 2_000_000;

/// A fault in a regular expression.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct RegexError {
    /// What is wrong.
    pub message: String,
    /// Where, in bytes from the expression's start.
    pub offset: usize,
}

/// The NDFA for a regular expression.
///
/// | Written | Meaning |
/// | --- | --- |
/// | `r\|s`, `r∪s`, `r+s` | either |
/// | `r*`, `r?`, `r{3}`, `r^3`, `r{2,5}` | repetition |
/// | `r⁺`, or `r+` with no operand after it | one or more |
/// | `ε`, `λ`, `()`; `∅` | the empty word; no word |
/// | `Σ`, `.` | any symbol of `alphabet` or of the expression |
/// | `[a-c0]` | one of these characters |
/// | `"if"`, `\*` | a symbol, whatever its characters |
///
/// Spaces mean nothing. An expression may have 100 levels of brackets and come to 100,000 symbols.
pub fn regex(pattern: &str, alphabet: &[&str]) -> Result<Machine, RegexError> {
    let mut parser = Parser {
        pattern,
        at: 0,
        symbols: alphabet.iter().map(|&name| name.to_owned()).collect(),
    };
    let tree = parser.union(0)?;
    if parser.peek().is_some() {
        return Err(parser.error("this ) closes nothing"));
    }
    let too_large = || RegexError {
        message: "this expression is too large".to_owned(),
        offset: 0,
    };
    let mut positions = Positions {
        reads: vec![&[]],
        follows: Vec::new(),
        work: 0,
    };
    let whole = positions.build(&tree).ok_or_else(too_large)?;
    positions.connect(&[0], &whole.first).ok_or_else(too_large)?;
    let any: Vec<usize> = (0..parser.symbols.len()).collect();
    let reads = |position: usize| {
        if positions.reads[position].is_empty() {
            &any[..]
        } else {
            positions.reads[position]
        }
    };
    if positions
        .follows
        .iter()
        .map(|follow| reads(follow.1).len())
        .sum::<usize>()
        > MOST_RULES
    {
        return Err(too_large());
    }
    let names: Vec<String> = (0..positions.reads.len())
        .map(|position| format!("q{position}"))
        .collect();
    let mut builder = Builder::new(Kind::Ndfa);
    builder.states(&names).alphabet(&parser.symbols).start(&names[0]);
    builder.finals(
        whole
            .last
            .iter()
            .chain(whole.may_be_empty.then_some(&0))
            .map(|&position| &names[position]),
    );
    positions.follows.sort_unstable();
    for &(from, to) in &positions.follows {
        for &symbol in if positions.reads[to].is_empty() {
            &any[..]
        } else {
            positions.reads[to]
        } {
            builder.rule(&names[from], Some(&parser.symbols[symbol]), &names[to]);
        }
    }
    builder.build().map_err(|invalid| RegexError {
        message: invalid.to_string(),
        offset: 0,
    })
}

enum Tree {
    /// One of these symbols, or any symbol if there are none.
    OneOf(Vec<usize>),
    Union(Vec<Tree>),
    Sequence(Vec<Tree>),
    Repeat(Box<Tree>, usize, Option<usize>),
}

struct Parser<'p> {
    pattern: &'p str,
    at: usize,
    symbols: IndexSet<String>,
}

impl Parser<'_> {
    fn error(&self, message: &str) -> RegexError {
        RegexError {
            message: message.to_owned(),
            offset: self.at,
        }
    }

    fn peek(&mut self) -> Option<char> {
        self.at = self.pattern.len() - self.pattern[self.at..].trim_start().len();
        self.pattern[self.at..].chars().next()
    }

    fn eat(&mut self, wanted: &[char]) -> bool {
        let found = self.peek().filter(|c| wanted.contains(c));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    fn starts_operand(text: &str) -> bool {
        text.trim_start().starts_with(|c| !"|∪+)*∗?{^⁺".contains(c))
    }

    fn union(&mut self, depth: usize) -> Result<Tree, RegexError> {
        if depth > MOST_NESTING {
            return Err(self.error("the brackets are nested too deeply"));
        }
        let mut choices = Vec::new();
        loop {
            let mut factors = Vec::new();
            while Self::starts_operand(&self.pattern[self.at..]) {
                factors.push(self.factor(depth)?);
                self.eat(&['·', '∘']);
            }
            if factors.is_empty() && !(choices.is_empty() && self.peek() == Some(')')) {
                return Err(self.error("an expression is missing here; the empty word is written ε"));
            }
            choices.push(Tree::Sequence(factors));
            if !self.eat(&['|', '∪', '+']) {
                return Ok(Tree::Union(choices));
            }
        }
    }

    fn factor(&mut self, depth: usize) -> Result<Tree, RegexError> {
        let mut tree = self.atom(depth)?;
        for _ in depth..=MOST_NESTING {
            let is_plus = self.peek() == Some('+') && !Self::starts_operand(&self.pattern[self.at + 1..]);
            let (least, most) = if self.eat(&['*', '∗']) {
                (0, None)
            } else if self.eat(if is_plus { &['+'] } else { &['⁺'] }) {
                (1, None)
            } else if self.eat(&['?']) {
                (0, Some(1))
            } else if self.eat(&['^']) || self.peek() == Some('{') {
                self.count()?
            } else {
                return Ok(tree);
            };
            tree = Tree::Repeat(Box::new(tree), least, most);
        }
        Err(self.error("the repetitions are nested too deeply"))
    }

    /// `3`, `*`, `+`, `{3}`, `{2,5}` or `{2,}`.
    fn count(&mut self) -> Result<(usize, Option<usize>), RegexError> {
        for (mark, least) in [('*', 0), ('+', 1)] {
            if self.eat(&[mark]) {
                return Ok((least, None));
            }
        }
        let is_braced = self.eat(&['{']);
        let least = self.number().ok_or_else(|| self.error("a number is expected here"))?;
        let most = if is_braced && self.eat(&[',']) {
            self.number()
        } else {
            Some(least)
        };
        if (is_braced && !self.eat(&['}'])) || most.is_some_and(|most| most < least) {
            return Err(self.error("a count is written {3} or {2,5}"));
        }
        Ok((least, most))
    }

    fn number(&mut self) -> Option<usize> {
        self.peek();
        let digits = self.pattern[self.at..].split(|c: char| !c.is_ascii_digit()).next()?;
        let number = digits.parse().ok()?;
        self.at += digits.len();
        Some(number)
    }

    fn atom(&mut self, depth: usize) -> Result<Tree, RegexError> {
        let first = self.peek().ok_or_else(|| self.error("an expression is missing here"))?;
        let (pattern, opening) = (self.pattern, self.at);
        let unclosed = |what: &str| RegexError {
            message: format!("this {what} is never closed"),
            offset: opening,
        };
        self.at += first.len_utf8();
        let rest = &pattern[self.at..];
        let name = match first {
            '(' => {
                let inner = self.union(depth + 1)?;
                return if self.eat(&[')']) {
                    Ok(inner)
                } else {
                    Err(unclosed("("))
                };
            }
            '[' => {
                let (members, _) = rest.split_once(']').ok_or_else(|| unclosed("["))?;
                self.at += members.len() + 1;
                return self.class(members);
            }
            'ε' | 'ϵ' | 'λ' => return Ok(Tree::Sequence(Vec::new())),
            '∅' => return Ok(Tree::Union(Vec::new())),
            'Σ' | '.' => return Ok(Tree::OneOf(Vec::new())),
            '"' => {
                let (name, _) = rest.split_once('"').ok_or_else(|| unclosed("quote"))?;
                self.at += name.len() + 1;
                if name.is_empty() {
                    return Ok(Tree::Sequence(Vec::new()));
                }
                name.to_owned()
            }
            '\\' => {
                let escaped = rest
                    .chars()
                    .next()
                    .ok_or_else(|| self.error("a symbol must follow \\"))?;
                self.at += escaped.len_utf8();
                escaped.to_string()
            }
            other => other.to_string(),
        };
        Ok(Tree::OneOf(vec![self.symbols.insert_full(name).0]))
    }

    fn class(&mut self, members: &str) -> Result<Tree, RegexError> {
        let (characters, mut symbols): (Vec<char>, _) = (members.chars().collect(), Vec::new());
        let mut rest = &characters[..];
        while let [low, after @ ..] = rest {
            let (high, after) = if let ['-', high, after @ ..] = after {
                (high, after)
            } else {
                (low, after)
            };
            if low > high || symbols.len() + (*low..=*high).count() > MOST_POSITIONS {
                return Err(self.error("this range is backwards or too large"));
            }
            symbols.extend((*low..=*high).map(|c| self.symbols.insert_full(c.to_string()).0));
            rest = after;
        }
        Ok(if symbols.is_empty() {
            Tree::Union(Vec::new())
        } else {
            Tree::OneOf(symbols)
        })
    }
}

/// The positions that a subexpression's words can start and end with.
#[derive(Default)]
struct Fragment {
    first: Vec<usize>,
    last: Vec<usize>,
    may_be_empty: bool,
}

struct Positions<'t> {
    /// What each position reads. Position 0 is the start.
    reads: Vec<&'t [usize]>,
    follows: Vec<(usize, usize)>,
    work: usize,
}

impl<'t> Positions<'t> {
    fn connect(&mut self, sources: &[usize], targets: &[usize]) -> Option<()> {
        (self.follows.len() + sources.len() * targets.len() <= MOST_RULES).then(|| {
            self.follows.extend(
                sources
                    .iter()
                    .flat_map(|&from| targets.iter().map(move |&to| (from, to))),
            )
        })
    }

    fn append(&mut self, left: &mut Fragment, right: Fragment) -> Option<()> {
        self.connect(&left.last, &right.first)?;
        if left.may_be_empty {
            left.first.extend(right.first);
        }
        if !right.may_be_empty {
            left.last.clear();
        }
        left.last.extend(right.last);
        left.may_be_empty &= right.may_be_empty;
        Some(())
    }

    /// `None` past the limits.
    fn build(&mut self, tree: &'t Tree) -> Option<Fragment> {
        self.work += 1;
        if self.reads.len() > MOST_POSITIONS || self.work > MOST_RULES {
            return None;
        }
        let mut whole = Fragment {
            may_be_empty: !matches!(tree, Tree::Union(_)),
            ..Fragment::default()
        };
        match tree {
            Tree::OneOf(symbols) => {
                whole = Fragment {
                    first: vec![self.reads.len()],
                    last: vec![self.reads.len()],
                    may_be_empty: false,
                };
                self.reads.push(symbols);
            }
            Tree::Union(choices) => {
                for choice in choices {
                    let part = self.build(choice)?;
                    whole.first.extend(part.first);
                    whole.last.extend(part.last);
                    whole.may_be_empty |= part.may_be_empty;
                }
            }
            Tree::Sequence(factors) => {
                for factor in factors {
                    let part = self.build(factor)?;
                    self.append(&mut whole, part)?;
                }
            }
            Tree::Repeat(body, least, most) => {
                let copies = most.unwrap_or((*least).max(1));
                for copy in 0..copies {
                    let mut part = self.build(body)?;
                    part.may_be_empty |= copy >= *least;
                    if most.is_none() && copy + 1 == copies {
                        self.connect(&part.last, &part.first)?;
                    }
                    self.append(&mut whole, part)?;
                }
            }
        }
        Some(whole)
    }
}
