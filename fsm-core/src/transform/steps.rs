//! The work behind a result, as a textbook shows it.

/// The steps that are kept.
const MOST_STEPS: usize = 60;
/// The rows, or the lines, of one step.
pub(crate) const MOST_ROWS: usize = 200;
/// The cells of a row.
pub(crate) const MOST_COLUMNS: usize = 40;
/// The characters of a cell or a line.
pub(crate) const MOST_CHARACTERS: usize = 400;

/// One step of a construction: what is done, and a table or some lines that show it. What is cut short ends in `…`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What is done, in a sentence.
    pub title: String,
    /// The table's headings; none if there is no table.
    pub columns: Vec<String>,
    /// The table's rows, each with a cell for each column.
    pub rows: Vec<Vec<String>>,
    /// Lines in place of a table, such as a grammar's rules.
    pub lines: Vec<String>,
    /// How many more rows or lines there would be.
    pub left_out: usize,
}

impl Step {
    pub(crate) fn new(title: impl Into<String>) -> Step {
        Step {
            title: cut(title.into()),
            ..Step::default()
        }
    }

    /// Add a table. `row` is asked only for the rows that are kept.
    pub(crate) fn table(mut self, columns: &[&str], count: usize, row: &dyn Fn(usize) -> Vec<String>) -> Step {
        self.columns = cut_row(columns.iter().map(|&column| column.to_owned()).collect());
        self.rows = (0..count.min(MOST_ROWS)).map(|index| cut_row(row(index))).collect();
        self.left_out = count - self.rows.len();
        self
    }

    /// Add lines. `line` is asked only for those that are kept.
    pub(crate) fn lines(mut self, count: usize, line: &dyn Fn(usize) -> String) -> Step {
        self.lines = (0..count.min(MOST_ROWS)).map(|index| cut(line(index))).collect();
        self.left_out = count - self.lines.len();
        self
    }
}

/// The steps so far, if anybody wants them.
#[derive(Default)]
pub(crate) struct Steps {
    pub are_wanted: bool,
    pub kept: Vec<Step>,
}

impl Steps {
    /// Whether another step would be kept. Making one costs time, so ask first.
    pub fn have_room(&self) -> bool {
        self.are_wanted && self.kept.len() <= MOST_STEPS
    }

    pub fn add(&mut self, step: Step) {
        if self.have_room() {
            let is_last = self.kept.len() == MOST_STEPS;
            self.kept.push(if is_last {
                Step::new("… and more steps, which are left out")
            } else {
                step
            });
        }
    }

    /// Add a step that is only a sentence.
    pub fn say(&mut self, title: impl Into<String>) {
        self.add(Step::new(title));
    }
}

pub(crate) fn cut(mut text: String) -> String {
    if let Some((end, _)) = text.char_indices().nth(MOST_CHARACTERS) {
        text.truncate(end);
        text.push('…');
    }
    text
}

fn cut_row(mut cells: Vec<String>) -> Vec<String> {
    if cells.len() > MOST_COLUMNS {
        cells.truncate(MOST_COLUMNS - 1);
        cells.push("…".to_owned());
    }
    cells.into_iter().map(cut).collect()
}

/// Names with a separator between them. It stops once the text is too long to be shown whole.
pub(crate) fn joined(names: &mut dyn Iterator<Item = &str>, separator: &str) -> String {
    const LONGEST_CHARACTER: usize = 4;
    let mut text = String::new();
    for (index, name) in names.enumerate() {
        if text.len() > LONGEST_CHARACTER * MOST_CHARACTERS {
            break;
        }
        text += if index == 0 { "" } else { separator };
        text += name;
    }
    text
}

/// `{S,A}`
pub(crate) fn set_text(names: &mut dyn Iterator<Item = &str>) -> String {
    format!("{{{}}}", joined(names, ","))
}
