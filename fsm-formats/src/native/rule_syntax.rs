//! The exact shapes of a rule: from the tokens of a line to its parts, for each kind of machine. Nothing is built here.

use std::iter::Peekable;

use fsm_core::{Kind, MAX_TAPES, Move, Read, TapeAction};

use super::symbols::Declarations;
use super::tokens::{Class, Token};

/// Why a line is no rule. It is shown with the [`example`] for the kind of machine.
pub(super) type Fault = &'static str;

pub(super) const NO_ARROW: Fault = "this line is no rule, since it has no ->";
pub(super) const TOO_MANY_RULES: Fault = "this line takes the machine past the limit of 20 million rules";
pub(super) const ONE_RULE: Fault = "a line holds one rule";
pub(super) const BEFORE_PUSHDOWN_ARROW: Fault = "before the arrow come a state, a symbol, a comma and what is popped";
pub(super) const AFTER_PUSHDOWN_ARROW: Fault = "after the arrow come a state, a comma and what is pushed";
pub(super) const AFTER_TURING_ARROW: Fault =
    "after the arrow come a state, what is written and the move, with commas between them";
pub(super) const EACH_TAPE: Fault = "a rule reads, writes and moves once for each tape";
pub(super) const READS_A_CELL: Fault = "a Turing rule always reads a cell: write _ for a blank or ~ for any";
pub(super) const TOO_MANY_TAPES: Fault = "this rule reads more tapes than the limit of 32";
pub(super) const NO_MOVE: Fault = "a move is L, R or S";

type Tokens<'t> = &'t [Token<'t>];

/// In a Turing rule: read any symbol, or keep the cell.
pub(super) const WILDCARD: &str = "~";

pub(super) fn example(kind: Kind) -> &'static str {
    match kind {
        Kind::Pushdown => "S a, X -> T, YZ (state, symbol read, what is popped; new state, what is pushed)",
        Kind::Turing => "S a -> T, b, R (state, symbol read; new state, symbol written, move L, R or S)",
        _ => "S a -> T, or S ε -> T if it reads nothing",
    }
}

/// What every rule has: `from left -> right`.
pub(super) struct Sides<'t> {
    pub from: &'t Token<'t>,
    left: Tokens<'t>,
    right: Tokens<'t>,
}

impl<'t> Sides<'t> {
    pub fn parse(tokens: Tokens<'t>) -> Result<Self, Fault> {
        let mut sides = tokens.split(Token::is_arrow);
        let (Some(before), Some(right)) = (sides.next(), sides.next()) else {
            return Err(NO_ARROW);
        };
        if sides.next().is_some() {
            return Err(ONE_RULE);
        }
        match before {
            [from, comma, left @ ..] if from.is_name() && comma.is_comma() => Ok(Sides { from, left, right }),
            [from, left @ ..] if from.is_name() => Ok(Sides { from, left, right }),
            _ => Err("a rule starts with a state"),
        }
    }
}

/// `S a, b -> T, U`, which stands for a rule for each symbol and each target.
pub(super) struct FiniteRules<'t> {
    reads: Tokens<'t>,
    targets: Tokens<'t>,
}

impl<'t> FiniteRules<'t> {
    pub fn parse(sides: &Sides<'t>) -> Result<Self, Fault> {
        if sides.left.split(Token::is_comma).any(|symbols| symbols.len() != 1) {
            return Err("a rule reads one symbol, or one of several with commas between them");
        }
        if !sides.right.iter().any(Token::is_name) {
            return Err("this rule leads to no state");
        }
        Ok(FiniteRules {
            reads: sides.left,
            targets: sides.right,
        })
    }

    pub fn reads(&self) -> impl Iterator<Item = &'t Token<'t>> {
        names(self.reads)
    }

    pub fn targets(&self) -> impl Iterator<Item = &'t Token<'t>> {
        names(self.targets)
    }

    /// How many rules these are, if every other token is a comma.
    pub fn estimated_count(&self) -> usize {
        self.reads.len().div_ceil(2) * self.targets.len().div_ceil(2)
    }
}

/// `S a, X -> T, YZ`, where either stack may be left out with its comma.
pub(super) struct PushdownRule<'t> {
    pub read: &'t Token<'t>,
    pub pop: Tokens<'t>,
    pub to: &'t Token<'t>,
    pub push: Tokens<'t>,
}

impl<'t> PushdownRule<'t> {
    pub fn parse(sides: &Sides<'t>) -> Result<Self, Fault> {
        let left = PushdownSide::parse(sides.left).ok_or(BEFORE_PUSHDOWN_ARROW)?;
        let right = PushdownSide::parse(sides.right).ok_or(AFTER_PUSHDOWN_ARROW)?;
        Ok(PushdownRule {
            read: left.name,
            pop: left.stack,
            to: right.name,
            push: right.stack,
        })
    }
}

/// `name` or `name, stack`: the shape of both sides of a pushdown rule.
struct PushdownSide<'t> {
    name: &'t Token<'t>,
    stack: Tokens<'t>,
}

impl<'t> PushdownSide<'t> {
    fn parse(side: Tokens<'t>) -> Option<Self> {
        let (name, rest) = side.split_first()?;
        let stack = match rest {
            [] => rest,
            [comma, stack @ ..] if comma.is_comma() && !stack.is_empty() => stack,
            _ => return None,
        };
        (name.is_name() && stack.iter().all(Token::is_name)).then_some(PushdownSide { name, stack })
    }
}

/// `S a -> T, b, R`, with a symbol read, a symbol written and a move for each tape.
pub(super) struct TuringRule<'t> {
    pub actions: Vec<TapeAction<&'t str>>,
    pub to: &'t Token<'t>,
}

impl<'t> TuringRule<'t> {
    pub fn parse(sides: &Sides<'t>, symbols: &Declarations) -> Result<Self, Fault> {
        let reads = cells_read(sides.left, symbols)?;
        let parts: Vec<Tokens<'t>> = sides.right.split(Token::is_comma).collect();
        let [[to], writes, moves] = parts[..] else {
            return Err(AFTER_TURING_ARROW);
        };
        if reads.is_empty() || reads.len() != writes.len() || reads.len() != moves.len() {
            return Err(EACH_TAPE);
        }

        let mut actions = Vec::new();
        for (tape, read) in reads.into_iter().enumerate() {
            actions.push(TapeAction {
                read,
                write: cell_written(&writes[tape]),
                step: head_move(&moves[tape])?,
            });
        }
        Ok(TuringRule { actions, to })
    }
}

fn cells_read<'t>(side: Tokens<'t>, symbols: &Declarations) -> Result<Vec<Read<&'t str>>, Fault> {
    let mut reads = Vec::new();
    let mut names = names(side).peekable();
    while let Some(token) = names.next() {
        let read = if let Some(symbol) = negated_symbol(token, &mut names) {
            Read::Not(symbol)
        } else if token.bare() == Some(WILDCARD) {
            Read::Any
        } else {
            let symbol = symbols.symbol(token);
            Read::Symbol(symbol.ok_or(READS_A_CELL)?)
        };
        reads.push(read);
        if reads.len() > MAX_TAPES {
            return Err(TOO_MANY_TAPES);
        }
    }
    Ok(reads)
}

/// The `a` of `!a`, or of `!"a"`, whose second token is taken from `later`. A `!` by itself is a symbol.
fn negated_symbol<'t>(
    token: &'t Token<'t>,
    later: &mut Peekable<impl Iterator<Item = &'t Token<'t>>>,
) -> Option<&'t str> {
    let symbol = token.bare()?.strip_prefix('!')?;
    if !symbol.is_empty() {
        return Some(symbol);
    }
    let quoted = later.next_if(|next| next.class == Class::Quoted && next.offset == token.offset + 1)?;
    Some(&quoted.text)
}

fn cell_written<'t>(token: &'t Token<'t>) -> Option<&'t str> {
    if token.bare() == Some(WILDCARD) {
        None
    } else {
        Some(&token.text)
    }
}

fn head_move(token: &Token<'_>) -> Result<Move, Fault> {
    match token.text.to_ascii_lowercase().as_str() {
        "l" | "left" => Ok(Move::Left),
        "r" | "right" => Ok(Move::Right),
        "s" | "n" | "stay" => Ok(Move::Stay),
        _ => Err(NO_MOVE),
    }
}

fn names<'t>(tokens: Tokens<'t>) -> impl Iterator<Item = &'t Token<'t>> {
    tokens.iter().filter(|token| token.is_name())
}
