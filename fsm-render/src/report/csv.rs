//! The report as CSV for a spreadsheet.

use fsm_core::Word;

use crate::report::Report;

/// Without it, some spreadsheets do not read the file as UTF-8.
pub(super) const BYTE_ORDER_MARK: &str = "\u{feff}";
const HEADING: [&str; 6] = [
    "submission",
    "grade",
    "wrongly_accepted",
    "wrongly_rejected",
    "note",
    "warnings",
];
const HEADING_WITH_ALPHABET: [&str; 2] = ["proved", "alphabet"];
pub(super) const FORMULA_OPENERS: [char; 4] = ['=', '+', '-', '@'];
/// What a number, date, time or price may have besides digits.
const NUMBER_PUNCTUATION: &str = " .,:/-eE%$()";

impl Report {
    /// CSV that is safe to open in a spreadsheet: it has a byte-order mark, and a cell that could be taken for a
    /// formula or a number has an apostrophe before it.
    pub fn csv(&self) -> String {
        let mut heading = HEADING.to_vec();
        if self.alphabet.is_some() {
            heading.extend(HEADING_WITH_ALPHABET);
        }
        let mut records = vec![heading.into_iter().map(str::to_owned).collect()];
        for row in &self.rows {
            let mut cells = row.cells(Word::to_string).to_vec();
            cells.push(row.warnings.join(" | "));
            if let Some(alphabet) = &self.alphabet {
                cells.push(yes_or_no(row.is_proved()));
                cells.push(alphabet.to_string());
            }
            records.push(cells.iter().map(|cell| as_text(cell)).collect());
        }
        BYTE_ORDER_MARK.to_owned() + &write(&records)
    }
}

/// Records of one length, with their cells as they are.
pub(super) fn write(records: &[Vec<String>]) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for record in records {
        writer
            .write_record(record)
            .expect("it writes records of one length into memory");
    }
    let bytes = writer.into_inner().expect("it writes into memory");
    String::from_utf8_lossy(&bytes).into_owned()
}

pub(super) fn yes_or_no(is_so: bool) -> String {
    if is_so { "yes" } else { "no" }.to_owned()
}

/// A spreadsheet would run a cell that starts like a formula, and turn the word `0011` into the number 11.
pub(super) fn as_text(cell: &str) -> String {
    let mut text = Word::visible(cell).into_owned();
    // Some locales split cells at semicolons.
    for opener in FORMULA_OPENERS {
        text = text.replace(&format!(";{opener}"), &format!(";'{opener}"));
    }
    if looks_like_a_number(cell) || text.trim_start().starts_with(FORMULA_OPENERS) {
        text.insert(0, '\'');
    }
    text
}

fn looks_like_a_number(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit())
        && cell
            .chars()
            .all(|c| c.is_ascii_digit() || NUMBER_PUNCTUATION.contains(c))
}

#[cfg(test)]
mod tests {
    use super::as_text;

    #[test]
    fn numbers_dates_and_formulas_get_an_apostrophe() {
        for cell in ["0011", "1e5", "1/2", "=A1", " +x", "@x"] {
            assert_eq!(as_text(cell), format!("'{cell}"));
        }
    }

    #[test]
    fn a_formula_after_a_semicolon_gets_one_too() {
        assert_eq!(as_text("a;=1;-2;b"), "a;'=1;'-2;b");
    }

    #[test]
    fn other_cells_stay_as_they_are() {
        for cell in ["", "e", "1.jff", "a=b"] {
            assert_eq!(as_text(cell), cell);
        }
    }
}
