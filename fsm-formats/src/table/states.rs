//! The states of a table, found by any spelling of their names.

use fsm_core::diagnostic::Diagnostic;
use rustc_hash::FxHashMap;

use super::cells::Cell;
use super::headings::{Column, says_yes};
use super::marks::Marked;
use super::targets::{self, key};
use crate::draft::Draft;

/// The bytes of the longest cell that is tried as several names without commas.
const LONGEST_RUN: usize = 64;

/// Whether a state that has no row is worth a warning.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rows {
    OneForEachState,
    OneForEachRule,
}

pub(super) struct States<'s> {
    pub draft: Draft<'s>,
    rows: Rows,
    by_key: FxHashMap<String, usize>,
    /// The states before this index have rows.
    with_rows: usize,
    /// Whether a row is named by a set, as after the subset construction.
    has_sets: bool,
}

impl<'s> States<'s> {
    pub fn new(draft: Draft<'s>, rows: Rows) -> Self {
        States {
            draft,
            rows,
            by_key: FxHashMap::default(),
            with_rows: 0,
            has_sets: false,
        }
    }

    pub fn offset(&self, cell: &Cell<'_>) -> usize {
        self.draft.source.offset(cell.raw)
    }

    pub fn has_row(&self, text: &str) -> bool {
        self.find(text).is_some_and(|state| state < self.with_rows)
    }

    fn find(&self, text: &str) -> Option<usize> {
        self.by_key.get(key(text).as_ref()).copied()
    }

    /// The state that a row opens with. All rows come before any target.
    pub fn add_row(&mut self, cell: &Cell<'_>) -> Result<usize, Diagnostic> {
        let name = targets::name(&cell.text);
        if name.is_empty() {
            return Err(self.draft.source.about(cell.raw, "this row names no state"));
        }
        if self.rows == Rows::OneForEachState && self.has_row(&cell.text) {
            let message = format!("{name} has a second row, and the moves of both count");
            self.draft
                .warn(self.offset(cell), message, "rename one of them, or join them");
        }
        self.has_sets |= targets::in_set(name).is_some();
        let state = self.add(&cell.text);
        self.with_rows = self.draft.states.len();
        Ok(state)
    }

    fn add(&mut self, text: &str) -> usize {
        let state = self.find(text).unwrap_or_else(|| self.draft.state(targets::name(text)));
        self.by_key.insert(key(text).into_owned(), state);
        self.mark(state, Marked::of(text));
        state
    }

    fn mark(&mut self, state: usize, marked: Marked<'_>) {
        self.draft.starts.extend(marked.is_start.then_some(state));
        self.draft.finals.extend(marked.is_final.then_some(state));
    }

    /// Take in a cell from a column that says whether a state is the start, or is final.
    pub fn flag(&mut self, state: usize, column: Column, cell: &Cell<'_>) -> Result<(), Diagnostic> {
        let flagged = match column {
            Column::IsStart => &mut self.draft.starts,
            Column::IsFinal => &mut self.draft.finals,
            Column::Role => return self.take_role(state, cell),
            _ => return Ok(()),
        };
        let unclear = || self.draft.source.about(cell.raw, "this column takes yes or no");
        flagged.extend(says_yes(&cell.text).ok_or_else(unclear)?.then_some(state));
        Ok(())
    }

    fn take_role(&mut self, state: usize, cell: &Cell<'_>) -> Result<(), Diagnostic> {
        let Some(marked) = Marked::by_words(&cell.text) else {
            let error = self
                .draft
                .source
                .about(cell.raw, "this column takes start, final or nothing");
            return Err(error.hint("if its heading is a symbol, put that in double quotes"));
        };
        self.mark(state, marked);
        Ok(())
    }

    /// The states that a finite automaton's cell leads to.
    pub fn targets(&mut self, cell: &Cell<'_>) -> Vec<usize> {
        let is_named_state = !cell.is_empty() && self.find(&cell.text).is_some();
        if !is_named_state && targets::is_no_move(&cell.text) {
            return Vec::new();
        }
        let items = targets::items(&cell.text);
        let is_set = targets::in_set(&cell.text).is_some();
        if is_named_state || (self.has_sets && is_set && !items.iter().all(|item| self.has_row(item))) {
            return vec![self.target(&cell.text, cell)];
        }
        self.draft.stays_ndfa |= is_set;
        let mut states = Vec::new();
        for item in items.into_iter().filter(|item| !targets::name(item).is_empty()) {
            match self.run_of_names(item, cell) {
                Some(run) => states.extend(run),
                None => states.push(self.target(item, cell)),
            }
        }
        states
    }

    /// One state that a cell names. Marks count only where it has no row to bear them.
    pub fn target(&mut self, text: &str, cell: &Cell<'_>) -> usize {
        if let Some(state) = self.find(text) {
            return state;
        }
        if self.rows == Rows::OneForEachState && self.draft.has_room_for_warning() {
            let name = targets::name(text);
            let warning = self
                .draft
                .source
                .about(cell.raw, format!("{name} has no row, so no rule leaves it"));
            let rows = self.draft.states.iter().take(self.with_rows).map(String::as_str);
            let warning = warning.hint("add its row, even if it stays empty").suggest(name, rows);
            self.draft.warnings.push(warning);
        }
        self.add(text)
    }

    /// `q0q1` as two states, if it is no state itself.
    fn run_of_names(&mut self, text: &str, cell: &Cell<'_>) -> Option<Vec<usize>> {
        if self.rows == Rows::OneForEachRule || text.len() > LONGEST_RUN || self.find(text).is_some() {
            return None;
        }
        let mut names = Vec::new();
        let mut rest = text;
        while !rest.is_empty() {
            let mut prefixes = (1..=rest.len()).rev().filter_map(|end| rest.get(..end));
            let name = prefixes.find(|name| self.has_row(name))?;
            names.push(name);
            rest = &rest[name.len()..];
        }
        let message = format!("{text} has no row, so it is read as the states {}", names.join(", "));
        self.draft
            .warn(self.offset(cell), message, "put commas between them, or add its row");
        names.into_iter().map(|name| self.find(name)).collect()
    }
}
