//! One edit to a list: of a machine's rules, or of the symbols in a rule or an expression.

/// One item deleted, replaced or inserted, at an index.
#[derive(Clone, Copy)]
pub(super) enum ListEdit<T> {
    Delete(usize),
    Replace(usize, T),
    Insert(usize, T),
}

impl<T> ListEdit<T> {
    /// The list after the edit.
    pub fn apply<'a>(&'a self, list: &'a [T]) -> impl Iterator<Item = &'a T> + Clone {
        let (start, end) = match *self {
            ListEdit::Delete(index) | ListEdit::Replace(index, _) => (index, index + 1),
            ListEdit::Insert(index, _) => (index, index),
        };
        list[..start].iter().chain(self.new_item()).chain(&list[end..])
    }

    pub fn new_item(&self) -> Option<&T> {
        match self {
            ListEdit::Delete(_) => None,
            ListEdit::Replace(_, item) | ListEdit::Insert(_, item) => Some(item),
        }
    }
}

/// Each edit of `list` that uses only `symbols`, but none with the result of an earlier one.
pub(super) fn symbol_edits<'a, T: Copy + PartialEq>(
    list: &'a [T],
    symbols: &'a [T],
) -> impl Iterator<Item = ListEdit<T>> {
    let follows = move |index: usize, symbol: T| index > 0 && list[index - 1] == symbol;
    let at_each = move |count: usize| (0..count).flat_map(move |index| symbols.iter().map(move |&new| (index, new)));

    let deletions = (0..list.len()).filter(move |&index| !follows(index, list[index]));
    let replacements = at_each(list.len()).filter(move |&(index, new)| list[index] != new);
    let insertions = at_each(list.len() + 1).filter(move |&(index, new)| !follows(index, new));
    (deletions.map(ListEdit::Delete))
        .chain(replacements.map(|(index, new)| ListEdit::Replace(index, new)))
        .chain(insertions.map(|(index, new)| ListEdit::Insert(index, new)))
}

/// The results of [`symbol_edits`].
pub(super) fn neighbours<'a, T: Copy + PartialEq>(list: &'a [T], symbols: &'a [T]) -> impl Iterator<Item = Vec<T>> {
    symbol_edits(list, symbols).map(|edit| edit.apply(list).copied().collect())
}
