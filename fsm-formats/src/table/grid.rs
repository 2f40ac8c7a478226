//! A table with a row for each state and a column for each symbol.

use fsm_core::Kind;
use fsm_core::diagnostic::Diagnostic;
use rustc_hash::FxHashSet;

use super::cells::{Cell, inside};
use super::headings::{self, Column};
use super::layouts::Layout;
use super::states::States;
use super::targets::{self, is_no_move, tuples};
use super::tidying::Table;
use crate::draft::{is_move, quoted};
use crate::native::is_empty_word;

/// The cells by which the kind of machine is told.
const CELLS_SAMPLED: usize = 1_000;

pub(super) fn read(table: &Table<'_>, states: &mut States<'_>) -> Result<(), Diagnostic> {
    let from: Vec<usize> = table
        .rows
        .iter()
        .map(|row| states.add_row(&row[0]))
        .collect::<Result<_, _>>()?;
    let columns: Vec<Column> = table
        .header
        .iter()
        .map(|cell| Column::of(&cell.text).in_grid())
        .collect();
    states.draft.kind = kind(table, &columns, states);
    let reads = read_header(table, &columns, states)?;

    for (row, &from) in table.rows.iter().zip(&from) {
        for ((cell, &column), read) in row.iter().zip(&columns).zip(&reads).skip(1) {
            match column {
                Column::Symbol if states.draft.kind.is_finite() => add_targets(from, read, cell, states)?,
                Column::Symbol => add_outcomes(from, read, cell, states)?,
                _ => states.flag(from, column, cell)?,
            }
        }
        warn_if_short(table, row, states);
    }
    Ok(())
}

/// Tuples that are no lists of states have a stack's or a tape's parts.
fn kind(table: &Table<'_>, columns: &[Column], states: &States<'_>) -> Kind {
    let cells = table.rows.iter().flat_map(|row| row.iter().zip(columns).skip(1));
    let cells = cells.filter(|&(cell, &column)| column == Column::Symbol && !is_no_move(&cell.text));
    let (mut turing, mut pushdown, mut all) = (0, 0, 0);
    for (cell, _) in cells.take(CELLS_SAMPLED) {
        let fields = tuples(&cell.text).swap_remove(0);
        let is_tuple =
            fields.len() > 1 && !states.has_row(&cell.text) && !fields.iter().all(|field| states.has_row(field));
        let has_move = fields
            .iter()
            .skip(1)
            .any(|field| field.split(' ').all(is_move) && !states.has_row(field));
        turing += usize::from(is_tuple && (has_move || (fields.len() > 2 && cell.text.ends_with(')'))));
        pushdown += usize::from(fields.len() == 2 && cell.text.contains('(') && !states.has_row(&cell.text));
        all += 1;
    }
    let has_pairs = table.header[1..]
        .iter()
        .any(|cell| cell.text.contains([',', '/']) && cell.text.len() > 1);
    if has_pairs && 2 * pushdown > all {
        Kind::Pushdown
    } else if 2 * turing >= all.max(1) {
        Kind::Turing
    } else {
        Kind::Ndfa
    }
}

/// What each column reads, as a label has it.
fn read_header(table: &Table<'_>, columns: &[Column], states: &mut States<'_>) -> Result<Vec<String>, Diagnostic> {
    let source = states.draft.source;
    let mut seen = FxHashSet::default();
    let mut reads = vec![String::new()];
    let headed = || table.header.iter().zip(columns).skip(1);
    let of_symbols = headed().filter(|&(_, &column)| column == Column::Symbol);
    let opening = headings::shared_opening(&Vec::from_iter(
        of_symbols.map(|(cell, _)| headings::symbol(&cell.text)),
    ));
    for (cell, &column) in headed() {
        let heading = headings::symbol(&cell.text);
        let symbol = opening
            .and_then(|word| heading.strip_prefix(word))
            .map_or(heading, str::trim_start);
        if column == Column::Output {
            return Err(source.about(
                cell.raw,
                "this table has outputs, as a Moore machine's has, which gives no verdict",
            ));
        } else if symbol.is_empty() {
            return Err(source
                .about(cell.raw, "this column has no symbol")
                .hint("for moves that read nothing, head it ε"));
        } else if !seen.insert(symbol) {
            return Err(source.about(cell.raw, format!("two columns are headed {symbol}")));
        }
        let read = match states.draft.kind {
            Kind::Pushdown => pair(symbol),
            _ => literal(symbol),
        };
        if column == Column::Symbol && states.draft.kind.is_finite() {
            states.draft.label(&read, states.offset(cell))?;
        }
        if states.draft.kind == Kind::Turing && symbol.parse().is_ok_and(|only: char| only.is_ascii_alphanumeric()) {
            states.draft.tape_symbols.push(symbol.to_owned());
        }
        reads.push(read);
    }
    Ok(reads)
}

/// `a, Z`, from that or from `(a, Z)` or `a/Z`.
fn pair(heading: &str) -> String {
    let heading = inside(heading, '(', ')').unwrap_or(heading);
    if heading.contains(',') {
        heading.to_owned()
    } else {
        heading.replacen('/', ", ", 1)
    }
}

/// A mark that fills a cell by itself is a symbol, whatever it would be in a label.
pub(super) fn literal(text: &str) -> String {
    match text.parse::<char>() {
        Ok(mark) if mark.is_ascii_punctuation() && !"_~".contains(mark) && !is_empty_word(text) => quoted(text),
        _ => text.to_owned(),
    }
}

fn add_targets(from: usize, read: &str, cell: &Cell<'_>, states: &mut States<'_>) -> Result<(), Diagnostic> {
    if cell
        .text
        .split_once('/')
        .is_some_and(|(state, _)| states.has_row(state))
        && !states.has_row(&cell.text)
    {
        let message = "this cell has a state and an output, as in a Mealy machine, which gives no verdict";
        return Err(states
            .draft
            .source
            .about(cell.raw, message)
            .hint("for several states, put commas between them"));
    }
    for to in states.targets(cell) {
        states.draft.arrow(from, read, to, states.offset(cell))?;
    }
    Ok(())
}

fn add_outcomes(from: usize, read: &str, cell: &Cell<'_>, states: &mut States<'_>) -> Result<(), Diagnostic> {
    if is_no_move(&cell.text) {
        return Ok(());
    }
    for fields in tuples(&cell.text) {
        let (state, effect) = match &fields[..] {
            // Some books put the state last, as in `b, R, q`.
            [effect @ .., last] if effect.len() > 1 && is_move(effect[effect.len() - 1]) && !is_move(last) => {
                (*last, effect)
            }
            [first, effect @ ..] => (*first, effect),
            [] => continue,
        };
        if targets::name(state).is_empty() {
            return Err(states.draft.source.about(cell.raw, "this cell names no state"));
        }
        let effect = match effect {
            // Just `accept`.
            [] if states.draft.kind == Kind::Turing => "~, S".to_owned(),
            [write, step] => format!("{}, {step}", literal(write)),
            _ => effect.join(", "),
        };
        let to = states.target(state, cell);
        states
            .draft
            .arrow(from, &format!("{read} -> {effect}"), to, states.offset(cell))?;
    }
    Ok(())
}

fn warn_if_short(table: &Table<'_>, row: &[Cell<'_>], states: &mut States<'_>) {
    // A state by itself has no moves, and spaces show no empty cell at the end of a line.
    if table.layout != Layout::Aligned && 1 < row.len() && row.len() < table.header.len() {
        let message = format!(
            "this row has no cell for {}, so it has no move there",
            table.header[row.len()].text
        );
        states.draft.warn(
            states.offset(&row[0]),
            message,
            "fill in every cell, with - for no move",
        );
    }
}
