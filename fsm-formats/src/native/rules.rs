//! The rule lines of a `.fsm` file.

use fsm_core::{Builder, Kind, MAX_RULES, Machine, Move, Read, TapeAction};
use rustc_hash::FxHashSet;

use super::settings::{KEYS, Key, Settings, StackSymbols};
use super::tokens::{self, Class, Token};
use crate::Diagnostic;
use fsm_core::diagnostic::Source;

pub(super) struct Rules<'s> {
    source: &'s Source,
    kind: Kind,
    alphabet: FxHashSet<String>,
    stack_symbols: StackSymbols,
    knows_tapes: bool,
    tokens: Vec<Token<'s>>,
    pub builder: Builder,
    /// Where each rule given to the builder stands.
    pub offsets: Vec<usize>,
}

impl<'s> Rules<'s> {
    pub fn new(source: &'s Source, kind: Kind, settings: &Settings<'s>, builder: Builder) -> Self {
        Rules {
            source,
            kind,
            alphabet: settings.declared(source, Key::Alphabet),
            stack_symbols: settings.stack_symbols(source),
            knows_tapes: settings.of(Key::Tapes).next().is_some(),
            tokens: Vec::new(),
            builder,
            offsets: Vec::new(),
        }
    }

    pub fn add(&mut self, line: &'s str) -> Result<(), Diagnostic> {
        let mut tokens = std::mem::take(&mut self.tokens);
        tokens::split(self.source, line, &mut tokens)?;
        let mut sides = tokens.split(|token| token.class == Class::Arrow);
        let result = match (sides.next(), sides.next(), sides.next()) {
            (Some([from, left @ ..]), Some(right), None) if from.is_name() => {
                let left = if left.first().is_some_and(Token::is_comma) {
                    &left[1..]
                } else {
                    left
                };
                match self.kind {
                    Kind::Pushdown => self.pushdown(from, left, right),
                    Kind::Turing => self.turing(from, left, right),
                    _ => self.finite(from, left, right),
                }
            }
            (_, None, _) if line.contains(':') => {
                let key = line.split(':').next().unwrap_or(line).trim();
                let unknown = self.source.about(line, format!("{key} is not a setting"));
                return Err(unknown.suggest(key, KEYS.iter().map(|known| known.0)));
            }
            (_, None, _) => Err("this line is no rule, since it has no ->"),
            (_, _, None) => Err("a rule starts with a state"),
            _ => Err("a line holds one rule"),
        };
        self.tokens = tokens;
        let example = match self.kind {
            Kind::Pushdown => "S a, X -> T, YZ (state, symbol read, what is popped; new state, what is pushed)",
            Kind::Turing => "S a -> T, b, R (state, symbol read; new state, symbol written, move L, R or S)",
            _ => "S a -> T, or S ε -> T if it reads nothing",
        };
        result.map_err(|message| {
            self.source
                .about(line, message)
                .hint(format!("a rule looks like {example}"))
        })
    }

    fn input<'t>(&self, token: &'t Token<'_>) -> Option<&'t str> {
        (!token.means_empty() || self.alphabet.contains(&*token.text)).then_some(&token.text)
    }

    fn finite(&mut self, from: &Token<'_>, left: &[Token<'_>], right: &[Token<'_>]) -> Result<(), &'static str> {
        if left.split(Token::is_comma).any(|symbols| symbols.len() != 1) {
            return Err("a rule reads one symbol, or one of several with commas between them");
        }
        if !right.iter().any(Token::is_name) {
            return Err("this rule leads to no state");
        }
        if self.offsets.len() + left.len().div_ceil(2) * right.len().div_ceil(2) > MAX_RULES {
            return Err("this line takes the machine past the limit of 20 million rules");
        }
        for read in left.iter().filter(|token| token.is_name()) {
            for to in right.iter().filter(|token| token.is_name()) {
                self.builder.rule(&from.text, self.input(read), &to.text);
                self.offsets.push(from.at);
            }
        }
        Ok(())
    }

    fn pushdown(&mut self, from: &Token<'_>, left: &[Token<'_>], right: &[Token<'_>]) -> Result<(), &'static str> {
        fn parts<'t, 's>(side: &'t [Token<'s>]) -> Option<(&'t Token<'s>, &'t [Token<'s>])> {
            match side {
                [name] if name.is_name() => Some((name, &[])),
                [name, comma, stack @ ..] if name.is_name() && comma.is_comma() && !stack.is_empty() => {
                    stack.iter().all(Token::is_name).then_some((name, stack))
                }
                _ => None,
            }
        }
        let (read, pop) = parts(left).ok_or("before the arrow come a state, a symbol, a comma and what is popped")?;
        let (to, push) = parts(right).ok_or("after the arrow come a state, a comma and what is pushed")?;
        let (pop, push) = (self.stack_symbols.split(pop), self.stack_symbols.split(push));
        self.builder
            .pushdown_rule(&from.text, self.input(read), &pop, &to.text, &push);
        self.offsets.push(from.at);
        Ok(())
    }

    fn turing(&mut self, from: &Token<'_>, left: &[Token<'_>], right: &[Token<'_>]) -> Result<(), &'static str> {
        let is_wild = |token: &Token<'_>| token.class == Class::Bare && token.text == "~";
        let (mut reads, mut names) = (Vec::new(), left.iter().filter(|token| token.is_name()));
        while let Some(token) = names.next() {
            let is_before_name = left
                .iter()
                .any(|next| next.at == token.at + 1 && next.class == Class::Quoted);
            reads.push(
                match token.text.strip_prefix('!').filter(|_| token.class == Class::Bare) {
                    Some("") if is_before_name => Read::Not(names.next().map_or("", |name| &*name.text)),
                    Some(name) if !name.is_empty() => Read::Not(name),
                    _ if is_wild(token) => Read::Any,
                    _ if self.input(token).is_none() => {
                        return Err("a Turing rule always reads a cell: write _ for a blank or ~ for any");
                    }
                    _ => Read::Symbol(&*token.text),
                },
            );
            if reads.len() > fsm_core::MAX_TAPES {
                return Err("this rule reads more tapes than a machine can have");
            }
        }
        let [[to], writes, moves] = right.split(Token::is_comma).collect::<Vec<_>>()[..] else {
            return Err("after the arrow come a state, what is written and the move, with commas between them");
        };
        if reads.is_empty() || reads.len() != writes.len() || reads.len() != moves.len() {
            return Err("a rule reads, writes and moves once for each tape");
        }
        let mut actions = Vec::new();
        for ((read, write), step) in reads.into_iter().zip(writes).zip(moves) {
            let step = match step.text.to_ascii_lowercase().as_str() {
                "l" | "left" => Move::Left,
                "r" | "right" => Move::Right,
                "s" | "n" | "stay" => Move::Stay,
                _ => return Err("a move is L, R or S"),
            };
            actions.push(TapeAction {
                read,
                write: (!is_wild(write)).then_some(&*write.text),
                step,
            });
        }
        if !std::mem::replace(&mut self.knows_tapes, true) {
            self.builder.tapes(actions.len());
        }
        self.builder.turing_rule(&from.text, &actions, &to.text);
        self.offsets.push(from.at);
        Ok(())
    }
}

/// Warnings about symbols that were inferred, and are more likely slips.
pub(super) fn doubtful_symbols(source: &Source, machine: &Machine, lines: &[&str]) -> Vec<Diagnostic> {
    let doubt = |name: &str| {
        let is_joined = name.chars().nth(1).is_some()
            && !name.starts_with(|c: char| c.is_ascii_digit())
            && name
                .chars()
                .all(|c| machine.symbol(c.encode_utf8(&mut [0; 4])).is_some());
        let (message, hint) = match name {
            "?" | "\u{fffd}" => (
                format!("{name} is read as a symbol, but may be an ε that was lost in saving"),
                "write eps for ε",
            ),
            _ if is_joined => (
                format!("{name} is read as one symbol, not as several"),
                "a rule reads one symbol at a time",
            ),
            _ => return None,
        };
        let line = lines.iter().find(|line| line.contains(name))?;
        Some(
            source
                .about(&line[line.find(name)?..], message)
                .hint(format!("{hint}; if the symbol is meant, declare the alphabet")),
        )
    };
    machine
        .alphabet()
        .filter_map(|symbol| doubt(machine.symbol_name(symbol)))
        .take(3)
        .collect()
}
