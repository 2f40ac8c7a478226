//! Which row of Moodle's worksheet is which student's.
//!
//! Moodle numbers its participants anew in each assignment. So a number alone could give a student another's mark, if
//! the worksheet or one of the downloads is another assignment's, and the name must agree too.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::marks::{Account, Student};
use super::worksheet::Worksheet;

/// The words of a name, since a download drops punctuation and may put the family name first.
type Name = BTreeSet<String>;

/// The row of each student who has one.
pub(super) struct Rows {
    /// For each student.
    pub of_students: Vec<Option<Row>>,
    /// Whether there were no names to hold the numbers to.
    pub are_unchecked: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub index: usize,
    /// Whether it has the student's name, but another number.
    pub is_by_name: bool,
}

pub(super) fn number_of(student: &Student) -> Option<&str> {
    match &student.account {
        Some(Account::Moodle(number)) => Some(number),
        _ => None,
    }
}

/// The students whose number another has too, as happens in several assignments' downloads.
pub(super) fn with_shared_numbers(students: &[Student]) -> impl Iterator<Item = &Student> {
    let mut holders: HashMap<&str, usize> = HashMap::new();
    for number in students.iter().filter_map(number_of) {
        *holders.entry(number).or_default() += 1;
    }
    let is_shared = move |student: &&Student| number_of(student).is_some_and(|number| holders[number] > 1);
    students.iter().filter(is_shared)
}

pub(super) fn rows(students: &[Student], worksheet: &Worksheet) -> Rows {
    let names: Vec<Name> = students.iter().map(|student| name(&student.name)).collect();
    let mut rows_named: HashMap<Name, Vec<usize>> = HashMap::new();
    let mut row_numbered = HashMap::new();
    for (index, (number, cells)) in worksheet.participants().enumerate() {
        row_numbered.insert(number, index);
        for name in cells.iter().map(|cell| name(cell)).collect::<HashSet<Name>>() {
            rows_named.entry(name).or_default().push(index);
        }
    }
    let mut bearers: HashMap<&Name, usize> = HashMap::new();
    for name in &names {
        *bearers.entry(name).or_default() += 1;
    }

    // Under blind marking, all have the same word for a name.
    let is_blind = bearers.len() == 1 && students.len() > 1;
    let has_known_names = names.iter().any(|name| rows_named.contains_key(name));
    let are_unchecked = !has_known_names && (is_blind || !worksheet.has_names());
    let row = |(student, name): (&Student, &Name)| {
        let numbered = number_of(student).and_then(|number| row_numbered.get(number).copied());
        let named = rows_named.get(name).map_or(&[][..], Vec::as_slice);
        let (index, is_by_name) = match (numbered, named) {
            (Some(index), _) if are_unchecked || named.contains(&index) => (index, false),
            (_, &[index]) if bearers[name] == 1 => (index, true),
            _ => return None,
        };
        Some(Row { index, is_by_name })
    };
    Rows {
        of_students: without_shared(students.iter().zip(&names).map(row).collect()),
        are_unchecked,
    }
}

/// A row that two students would have is neither's.
fn without_shared(rows: Vec<Option<Row>>) -> Vec<Option<Row>> {
    let mut claims: HashMap<usize, usize> = HashMap::new();
    for row in rows.iter().flatten() {
        *claims.entry(row.index).or_default() += 1;
    }
    rows.into_iter()
        .map(|row| row.filter(|row| claims[&row.index] == 1))
        .collect()
}

fn name(text: &str) -> Name {
    let words = text.split([' ', '_', ',']).map(|word| {
        let letters = word.chars().filter(|character| character.is_alphanumeric());
        letters.flat_map(char::to_lowercase).collect::<String>()
    });
    words.filter(|word| !word.is_empty()).collect()
}
