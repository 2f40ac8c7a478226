//! From text to cells. Syntax that the evaluator does not know is still read, so that it spoils only its own form.

use super::heap::{Heap, Mark, NOWHERE, Value};
use super::number::Ratio;
use fsm_core::diagnostic::is_space;

const LOOKAHEAD: usize = 1_000;
const MOST_NESTING: usize = 500;
const MOST_CELLS: usize = 40_000_000;

/// An offset, and what is wrong there.
pub(super) type Misread = (usize, String);

struct Reader<'r> {
    heap: &'r mut Heap,
    text: &'r str,
    at: usize,
    is_users: bool,
    /// How far the heap has been told what names are coming.
    announced: usize,
}

/// The list of the top-level forms. Cells keep their offsets if the text `is_users`.
pub(super) fn read(heap: &mut Heap, text: &str, is_users: bool) -> Result<Value, Misread> {
    Reader {
        heap,
        text,
        at: 0,
        is_users,
        announced: 0,
    }
    .items(None, 0)
}

#[inline]
fn is_delimiter(c: char) -> bool {
    matches!(
        c,
        '(' | ')' | '[' | ']' | '{' | '}' | '"' | ',' | '\'' | '`' | ';' | '‘' | '’' | '“' | '”'
    ) || is_space(c)
}

/// Whether a name is read back as the same symbol or whole number without bars around it.
pub fn may_be_bare(name: &str) -> bool {
    let is_special = |c: char| is_delimiter(c) || c.is_control() || "|\\#".contains(c);
    let is_other_number = Ratio::parse(name).is_some_and(|number| number.to_string() != name);
    !(name.contains(is_special) || name == "." || is_other_number)
}

impl<'r> Reader<'r> {
    fn rest(&self) -> &'r str {
        &self.text[self.at..]
    }

    fn eat(&mut self, mark: &str) -> bool {
        let found = self
            .rest()
            .get(..mark.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(mark));
        self.at += if found { mark.len() } else { 0 };
        found
    }

    fn line(&mut self) -> &'r str {
        let line = self.rest().split('\n').next().unwrap_or_default();
        self.at += line.len();
        line
    }

    /// Pass over spaces and comments, and return the character after them.
    #[inline(always)]
    fn peek(&mut self, depth: usize) -> Result<Option<char>, Misread> {
        if depth > MOST_NESTING {
            return Err((
                self.at,
                format!("the program is nested more deeply than the limit of {MOST_NESTING} levels"),
            ));
        }
        // Nearly always there are only blanks, and then a character that opens no comment.
        let bytes = self.text.as_bytes();
        while matches!(bytes.get(self.at), Some(b' ' | b'\n')) {
            self.at += 1;
        }
        match bytes.get(self.at) {
            Some(&byte @ (b'$'..=b':' | b'<'..=b'~')) => Ok(Some(byte.into())),
            _ => self.skip_comments(depth),
        }
    }

    fn skip_comments(&mut self, depth: usize) -> Result<Option<char>, Misread> {
        loop {
            let opening = self.at;
            match self.rest().chars().next() {
                Some(c) if is_space(c) => self.at += c.len_utf8(),
                Some(';') => _ = self.line(),
                Some('#') if self.eat("#lang") || self.eat("#!") || self.eat("# ") => _ = self.line(),
                Some('#') if self.eat("#;") || self.eat("#reader") => _ = self.datum(depth + 1)?,
                Some('#') if self.eat("#|") => {
                    let mut open = 1;
                    while open > 0 {
                        self.at += self
                            .rest()
                            .find(['#', '|'])
                            .ok_or((opening, "this #| comment is never closed".to_owned()))?;
                        match (self.eat("#|"), self.rest().starts_with("|#")) {
                            (true, _) => open += 1,
                            (_, true) => (open, self.at) = (open - 1, self.at + 2),
                            _ => self.at += 1,
                        }
                    }
                }
                next => return Ok(next),
            }
        }
    }

    fn cons(&mut self, head: Value, tail: Value, at: usize) -> Value {
        self.heap
            .cons(head, tail, if self.is_users { at as u32 } else { NOWHERE })
    }

    /// The items up to the bracket that closes the one at `opening`, or up to the end of the text.
    fn items(&mut self, opening: Option<usize>, depth: usize) -> Result<Value, Misread> {
        let (mut list, mut last) = (Value::Nil, Value::Nil);
        let bracket = |at: usize| &self.text[at..=at];
        loop {
            let (next, at) = (self.peek(depth)?, self.at);
            let mut link = match (next, opening) {
                (None, None) => return Ok(list),
                (None, Some(opening)) => return Err((opening, format!("this {} is never closed", bracket(opening)))),
                (Some(')' | ']' | '}'), None) => return Err((at, format!("this {} closes nothing", bracket(at)))),
                (Some(closing @ (')' | ']' | '}')), Some(opening)) => {
                    if !matches!((bracket(opening), closing), ("(", ')') | ("[", ']') | ("{", '}')) {
                        return Err((at, format!("this {closing} closes a {}", bracket(opening))));
                    }
                    self.at += 1;
                    return Ok(list);
                }
                _ => self.datum(depth + 1)?,
            };
            if next == Some('.') && self.at == at + 1 && list != Value::Nil && opening.is_some() {
                link = self.datum(depth + 1)?;
                // Anything more after the tail is infix notation, which is kept as a plain list.
                if !matches!(self.peek(depth)?, Some(')' | ']' | '}')) {
                    link = self.cons(link, Value::Nil, at);
                }
            } else {
                link = self.cons(link, Value::Nil, at);
            }
            match last {
                Value::Pair(index) => self.heap.cells[index as usize].tail = link,
                _ => list = link,
            }
            last = link;
            if self.heap.cells.len() > MOST_CELLS {
                return Err((at, "the program has more than the limit of 40 million items".to_owned()));
            }
        }
    }

    fn marked(&mut self, mark: u32, at: usize, depth: usize) -> Result<Value, Misread> {
        let (mark, inner) = (Value::Symbol(mark), self.datum(depth + 1)?);
        let tail = self.cons(inner, Value::Nil, at);
        Ok(self.cons(mark, tail, at))
    }

    fn datum(&mut self, depth: usize) -> Result<Value, Misread> {
        let (next, at) = (self.peek(depth)?, self.at);
        let Some(first) = next.filter(|c| !matches!(c, ')' | ']' | '}')) else {
            return Err((at, "something is missing after the mark before this".to_owned()));
        };
        if !is_delimiter(first) && first != '#' {
            return self.atom();
        }
        self.at += first.len_utf8();
        match first {
            '(' | '[' | '{' => self.items(Some(at), depth),
            '\'' | '‘' | '’' => self.marked(Mark::Quote as u32, at, depth),
            '`' => self.marked(Mark::Quasiquote as u32, at, depth),
            ',' if self.eat("@") => self.marked(Mark::Splice as u32, at, depth),
            ',' => self.marked(Mark::Unquote as u32, at, depth),
            '#' => self.after_hash(at, depth),
            _ => self.string(at, first),
        }
    }

    /// The text up to a delimiter, and whether any of it was quoted by bars or a backslash.
    fn token(&mut self) -> Result<(std::borrow::Cow<'r, str>, bool), Misread> {
        let (rest, opening) = (self.rest(), self.at);
        let ends = |c: char| c == '|' || c == '\\' || is_delimiter(c);
        let simple = rest
            .bytes()
            .take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'-')
            .count();
        let plain = rest[simple..].find(ends).map_or(rest.len(), |more| simple + more);
        if !rest[plain..].starts_with(['|', '\\']) {
            self.at += plain;
            return Ok((rest[..plain].into(), false));
        }
        let (mut name, mut barred) = (String::new(), false);
        let mut characters = rest.chars();
        while let Some(c) = characters.clone().next().filter(|&c| barred || !is_delimiter(c)) {
            characters.next();
            match c {
                '|' => barred = !barred,
                '\\' if !barred => name.extend(characters.next()),
                _ => name.push(c),
            }
        }
        self.at = self.text.len() - characters.as_str().len();
        if barred {
            Err((opening, "this | is never closed".to_owned()))
        } else {
            Ok((name.into(), true))
        }
    }

    fn atom(&mut self) -> Result<Value, Misread> {
        if self.at >= self.announced {
            self.announced = self.text.floor_char_boundary(self.at + LOOKAHEAD);
            self.heap.expect(&self.text[self.at..self.announced]);
        }
        let (token, is_quoted) = self.token()?;
        Ok(match Ratio::parse(&token).filter(|_| !is_quoted) {
            Some(number) => self.heap.number(number),
            None => self.heap.symbol(&token),
        })
    }

    fn string(&mut self, opening: usize, quote: char) -> Result<Value, Misread> {
        let (mut text, mut characters) = (String::new(), self.rest().chars());
        let mut next = || {
            characters
                .next()
                .ok_or_else(|| (opening, "this string is never closed".to_owned()))
        };
        loop {
            text.push(match next()? {
                '"' => break,
                '”' | '“' if quote != '"' => break,
                '\\' => match next()? {
                    'n' => '\n',
                    't' => '\t',
                    other => other,
                },
                other => other,
            });
        }
        self.at = self.text.len() - characters.as_str().len();
        Ok(self.heap.text(&text))
    }

    fn after_hash(&mut self, at: usize, depth: usize) -> Result<Value, Misread> {
        if self.eat("\\") {
            let first = self
                .rest()
                .chars()
                .next()
                .ok_or((at, "a character is missing after #\\".to_owned()))?;
            let name = self
                .rest()
                .split(|c: char| !c.is_ascii_alphanumeric())
                .next()
                .unwrap_or_default();
            self.at += name.len().max(first.len_utf8());
            let named = [("space", ' '), ("newline", '\n'), ("tab", '\t')]
                .into_iter()
                .find(|known| known.0 == name);
            return Ok(Value::Char(named.map_or(first, |known| known.1)));
        }
        if self.eat("<<") {
            let terminator = format!("\n{}", self.line());
            let (text, _) = self
                .rest()
                .split_once(&terminator)
                .ok_or((at, "this string is never closed".to_owned()))?;
            self.at += text.len() + terminator.len();
            return Ok(self.heap.text(text.get(1..).unwrap_or_default()));
        }
        if ["'", "`", ",@", ","].into_iter().any(|mark| self.eat(mark)) {
            let mark = self.heap.intern("syntax");
            return self.marked(mark, at, depth);
        }
        let (token, _) = self.token()?;
        Ok(match token.to_ascii_lowercase().as_str() {
            "t" | "true" => Value::Bool(true),
            "f" | "false" => Value::Bool(false),
            keyword if keyword.starts_with(':') => Value::Keyword(self.heap.intern(&keyword[1..])),
            // Vectors, hash tables, regular expressions and bytes become calls to names that are not defined.
            _ if self.rest().starts_with(['(', '[', '{', '"']) => {
                let mark = self.heap.intern(&format!("#{token}"));
                return self.marked(mark, at, depth);
            }
            _ => self.heap.symbol(&format!("#{token}")),
        })
    }
}
