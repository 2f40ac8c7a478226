//! Notes laid out under the places of the word that they are about.

use fsm_core::Word;
use unicode_width::UnicodeWidthStr;

use super::phrases;

/// A wider word is shown in excerpts.
const WIDEST: usize = 48;
/// The symbols to each side of an excerpt's place.
const CONTEXT: usize = 5;

/// A position and what happened there. The word's length stands for its end, and `None` for no one place.
pub(super) type Note = (Option<usize>, String);

pub(super) fn lay_out(word: &Word<'_>, notes: &[Note]) -> Vec<String> {
    let cells: Vec<String> = word.symbols().take(WIDEST).map(phrases::name).collect();
    let column = |position: usize| cells[..position].iter().map(|cell| cell.width() + 1).sum::<usize>();
    if word.is_empty() {
        return notes.iter().map(|note| note.1.clone()).collect();
    }
    if cells.len() < word.len() || column(cells.len()) > WIDEST {
        return excerpts(word, notes);
    }
    let width = column(cells.len()) + 3;
    let line = |(position, text): &Note| {
        let caret = position
            .map(|position| " ".repeat(column(position)) + "^")
            .unwrap_or_default();
        format!("{caret:width$}{text}")
    };
    [cells.join(" ")].into_iter().chain(notes.iter().map(line)).collect()
}

fn excerpts(word: &Word<'_>, notes: &[Note]) -> Vec<String> {
    let is_compact = word.first_positions().all(|(name, _)| name.chars().nth(1).is_none());
    let (context, separator) = if is_compact { (CONTEXT, "") } else { (1, " ") };
    let describe = |position: usize| {
        let shown = position.saturating_sub(context)..word.len().min(position + context + 1);
        let cell = |at: usize| {
            let name = phrases::name(word.get(at).unwrap_or_default());
            if at == position { format!("[{name}]") } else { name }
        };
        let dots = |is_cut: bool| if is_cut { "…" } else { "" };
        let cells: Vec<String> = shown.clone().map(cell).collect();
        let place = match position {
            _ if position == word.len() => "at the end".to_owned(),
            _ => format!("at symbol {}", phrases::number(position as u64 + 1)),
        };
        [
            place,
            format!(
                "{}{}{}",
                dots(shown.start > 0),
                cells.join(separator),
                dots(shown.end < word.len())
            ),
        ]
    };
    let columns: Vec<[String; 2]> = notes
        .iter()
        .map(|note| note.0.map(describe).unwrap_or_default())
        .collect();
    let widths = [0, 1].map(|index| columns.iter().map(|row| row[index].width()).max().unwrap_or(0) + 2);
    let padded =
        |row: &[String; 2], index: usize| format!("{}{}", row[index], " ".repeat(widths[index] - row[index].width()));
    columns
        .iter()
        .zip(notes)
        .map(|(row, note)| format!("{}{}{}", padded(row, 0), padded(row, 1), note.1))
        .collect()
}
