//! Between the arena and the expressions that people read and write.

use super::arena::{Arena, Id, Node};
use crate::Machine;
use crate::language::{Expression, Notation, Term};
use crate::transform::error::{ConstructError, Result};
use crate::transform::steps::MOST_CHARACTERS;
use crate::transform::workshop::Workshop;

impl Arena {
    /// The expression of a machine that was made from one, simplified.
    pub fn read(&mut self, machine: &Machine, shop: &mut Workshop) -> Result<Id> {
        let pattern = machine.pattern().expect("the input is an expression");
        let term = pattern.term().map_err(|_| ConstructError::ExpressionTooLarge)?;
        self.add_term(&term, shop)
    }

    fn add_term(&mut self, term: &Term, shop: &mut Workshop) -> Result<Id> {
        let id = match term {
            Term::NoWord => self.union(&[]),
            Term::EmptyWord => self.sequence(&[]),
            Term::Symbol(name) => self.store(Node::Symbol(shop.symbol(name))),
            Term::Union(choices) => {
                let choices = self.add_terms(choices, shop)?;
                self.union(&choices)
            }
            Term::Sequence(factors) => {
                let factors = self.add_terms(factors, shop)?;
                self.sequence(&factors)
            }
            Term::Star(body) => {
                let body = self.add_term(body, shop)?;
                self.star(body)
            }
        };
        self.checked(id, shop)
    }

    fn add_terms(&mut self, terms: &[Term], shop: &mut Workshop) -> Result<Vec<Id>> {
        terms.iter().map(|term| self.add_term(term, shop)).collect()
    }

    /// The expression of each word backwards.
    pub fn reversed(&mut self, id: Id) -> Id {
        match self.node(id).clone() {
            Node::Symbol(_) => id,
            Node::Union(choices) => {
                let choices: Vec<Id> = choices.iter().map(|&choice| self.reversed(choice)).collect();
                self.union(&choices)
            }
            Node::Sequence(factors) => {
                let factors: Vec<Id> = factors.iter().rev().map(|&factor| self.reversed(factor)).collect();
                self.sequence(&factors)
            }
            Node::Star(body) => {
                let body = self.reversed(body);
                self.star(body)
            }
        }
    }

    fn term(&self, id: Id, shop: &Workshop) -> Term {
        match self.node(id) {
            Node::Symbol(symbol) => Term::Symbol(shop.alphabet.name(*symbol).to_owned()),
            Node::Union(choices) => Term::union(choices.iter().map(|&choice| self.term(choice, shop))),
            Node::Sequence(factors) => Term::sequence(factors.iter().map(|&factor| self.term(factor, shop))),
            Node::Star(body) => Term::star(self.term(*body, shop)),
        }
    }

    /// The text for a step, which has no room for a long one.
    pub fn shown(&self, id: Id, shop: &Workshop) -> String {
        match self.size(id) {
            size if size > MOST_CHARACTERS => format!("… ({size} symbols)"),
            _ => self.term(id, shop).to_string(),
        }
    }

    /// The text in the standard notation.
    pub fn text(&self, id: Id, shop: &Workshop) -> Result<String> {
        // Quotes are the only way to write a long symbol, and they have no escapes.
        let is_unwritable = |name: &&str| name.len() > 1 && name.contains('"');
        match shop.alphabet.iter().find(is_unwritable) {
            Some(name) => Err(ConstructError::UnwritableSymbol(name.to_owned())),
            None => Ok(self.term(id, shop).to_string()),
        }
    }
}

/// The machine of a text in the standard notation, over the workshop's whole alphabet.
pub(super) fn machine_of(text: &str, shop: &Workshop) -> Result<Machine> {
    let alphabet: Vec<&str> = shop.alphabet.iter().collect();
    Expression::read_exactly(text, Notation::Standard)
        .and_then(|expression| expression.machine(&alphabet))
        .map_err(|_| ConstructError::ExpressionTooLarge)
}
