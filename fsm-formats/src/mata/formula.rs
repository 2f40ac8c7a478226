//! The value of `%Initial` or `%Final`: a list of states, or a formula over them with `|`, `&`, `!` and parentheses.
//!
//! A formula stands for the states that make it true each by itself, so `!q0 & !q1` is all the others.

use fsm_core::diagnostic::{Diagnostic, Source};
use indexmap::IndexSet;

use super::tokens::{self, Token};

/// The parser recurses on parentheses and on `!`.
const MOST_DEPTH: usize = 100;
const SHAPES: &str = "list the states, as in q0 q1, or those that are left out, as in !q0 & !q1";

/// Some states, or all but some.
#[derive(Default)]
pub(super) struct StateSet<'t> {
    pub named: IndexSet<&'t str>,
    /// Whether it is every state but the named ones.
    pub is_complement: bool,
}

impl<'t> StateSet<'t> {
    fn complement(mut self) -> Self {
        self.is_complement = !self.is_complement;
        self
    }

    /// The time is that of `other`, and of what is thrown away, so a long chain takes linear time.
    fn intersection(mut self, mut other: Self) -> Self {
        match (self.is_complement, other.is_complement) {
            (true, true) => self.named.extend(other.named),
            (false, true) => {
                for name in other.named {
                    self.named.swap_remove(name);
                }
            }
            (_, false) => {
                other
                    .named
                    .retain(|name| self.named.contains(name) != self.is_complement);
                return other;
            }
        }
        self
    }

    fn union(self, other: Self) -> Self {
        self.complement().intersection(other.complement()).complement()
    }
}

/// A formula that has been read.
#[derive(Default)]
pub(super) struct Formula<'t> {
    pub value: StateSet<'t>,
    /// Every state in it.
    pub mentioned: IndexSet<&'t str>,
    /// The first `true` or `false` that lacks its backslash, and is taken for the constant all the same.
    pub bare_constant: Option<&'t str>,
}

/// Read the values of a key. `is_state` says whether a name is a state's, which `true` and `false` may be.
pub(super) fn read<'t>(
    source: &Source,
    line: &str,
    values: &'t [Token<'_>],
    is_state: &dyn Fn(&str) -> bool,
) -> Result<Formula<'t>, Diagnostic> {
    if values.is_empty() {
        return Ok(Formula::default());
    }
    let mut parser = Parser {
        rest: values,
        is_list: !values
            .iter()
            .any(|value| matches!(tokens::bare(value), Some("!" | "&"))),
        is_state,
        mentioned: IndexSet::new(),
        bare_constant: None,
    };
    match parser.whole() {
        Ok(value) => Ok(Formula {
            value,
            mentioned: parser.mentioned,
            bare_constant: parser.bare_constant,
        }),
        Err(message) => {
            let place = parser.rest.first().and_then(tokens::bare).unwrap_or(line);
            Err(source.about(place, message).hint(SHAPES))
        }
    }
}

struct Parser<'t, 'p> {
    rest: &'t [Token<'t>],
    /// Whether states may stand side by side, with no `|` between them.
    is_list: bool,
    is_state: &'p dyn Fn(&str) -> bool,
    mentioned: IndexSet<&'t str>,
    bare_constant: Option<&'t str>,
}

impl<'t> Parser<'t, '_> {
    fn whole(&mut self) -> Result<StateSet<'t>, String> {
        let set = self.disjunction(0)?;
        match self.rest.first() {
            None => Ok(set),
            Some(_) if self.next_is(")") => Err("this parenthesis closes nothing".to_owned()),
            Some(next) => Err(format!("& or | is missing before {next}")),
        }
    }

    fn disjunction(&mut self, depth: usize) -> Result<StateSet<'t>, String> {
        let mut set = self.conjunction(depth)?;
        while self.take("|") || (self.is_list && !self.rest.is_empty() && !self.next_is(")")) {
            set = set.union(self.conjunction(depth)?);
        }
        Ok(set)
    }

    fn conjunction(&mut self, depth: usize) -> Result<StateSet<'t>, String> {
        let names_some = |set: &StateSet<'_>| !set.is_complement && !set.named.is_empty();
        let mut set = self.operand(depth)?;
        while self.take("&") {
            let other = self.operand(depth)?;
            let both_name_some = names_some(&set) && names_some(&other);
            set = set.intersection(other);
            if both_name_some && set.named.is_empty() {
                return Err("& asks for two states at once, as only an alternating automaton can".to_owned());
            }
        }
        Ok(set)
    }

    fn operand(&mut self, depth: usize) -> Result<StateSet<'t>, String> {
        if depth > MOST_DEPTH {
            return Err(format!("the formula is past the limit of {MOST_DEPTH} levels"));
        }
        if self.take("!") {
            return Ok(self.operand(depth + 1)?.complement());
        }
        if self.take("(") {
            let set = self.disjunction(depth + 1)?;
            return match self.take(")") {
                true => Ok(set),
                false => Err("a closing parenthesis is missing".to_owned()),
            };
        }
        match self.rest {
            [next, rest @ ..] if !tokens::is_operator(next) => {
                self.rest = rest;
                Ok(self.state_or_constant(next))
            }
            _ => Err("a state is missing in this formula".to_owned()),
        }
    }

    fn state_or_constant(&mut self, token: &'t Token<'t>) -> StateSet<'t> {
        let mut set = StateSet::default();
        match tokens::bare(token) {
            Some("\\true") => set.is_complement = true,
            Some("\\false") => {}
            // Older files have no backslash.
            Some(word @ ("true" | "false")) if !(self.is_state)(word) => {
                set.is_complement = word == "true";
                self.bare_constant.get_or_insert(word);
            }
            _ => {
                set.named.insert(token);
                self.mentioned.insert(token);
            }
        }
        set
    }

    fn next_is(&self, operator: &str) -> bool {
        self.rest.first().and_then(tokens::bare) == Some(operator)
    }

    fn take(&mut self, operator: &str) -> bool {
        let is_next = self.next_is(operator);
        if is_next {
            self.rest = &self.rest[1..];
        }
        is_next
    }
}
