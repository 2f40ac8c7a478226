//! A rule whose text has been cut into symbols.

use super::tokens::Gap;
use crate::text::only_character;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Sort {
    Variable,
    /// A terminal without quotes, which may yet be an operator.
    Bare,
    Quoted,
    /// Letters that are one terminal or several.
    Word,
    /// Any one of these characters.
    Range(Vec<char>),
    EmptyWord,
    Bar,
}

#[derive(Clone)]
pub(super) struct Item<'s> {
    pub sort: Sort,
    pub name: String,
    /// A slice of the source that starts with it, or with the unspaced text that it is in.
    pub place: &'s str,
    pub gap: Gap,
}

impl Item<'_> {
    /// The character of a terminal that has only one, and no quotes.
    pub fn mark(&self) -> Option<char> {
        only_character(&self.name).filter(|_| self.sort == Sort::Bare)
    }

    pub fn is_any(&self, marks: &str) -> bool {
        self.mark().is_some_and(|mark| marks.contains(mark))
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.sort, Sort::Bare | Sort::Quoted)
    }

    pub fn is_bar(&self) -> bool {
        self.sort == Sort::Bar
    }
}

pub(super) struct Sides<'s> {
    pub left: Vec<Item<'s>>,
    pub arrow: &'s str,
    /// All the choices, with the bars between them.
    pub right: Vec<Item<'s>>,
}

impl<'s> Sides<'s> {
    pub fn items(&self) -> impl Iterator<Item = &Item<'s>> + Clone {
        self.left.iter().chain(&self.right)
    }

    pub fn choices(&self) -> impl Iterator<Item = &[Item<'s>]> + Clone {
        self.right.split(Item::is_bar)
    }
}
