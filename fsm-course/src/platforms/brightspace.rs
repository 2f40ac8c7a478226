//! Brightspace: `user-assignment - Full Name - Sep 4, 2024 926 PM`, as a folder or before ` - original`.

use super::mark::Mark;
use crate::file::Attempt;
use crate::paths::is_number;

const BETWEEN: &str = " - ";
const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];
/// The list of submissions beside the students' folders.
pub const INDEX: &str = "index.html";

pub fn mark(name: &str) -> Option<Mark<'_>> {
    let (numbers, rest) = name.split_once(BETWEEN)?;
    let (id, _) = numbers
        .split_once('-')
        .filter(|(user, assignment)| is_number(user) && is_number(assignment))?;
    rest.match_indices(BETWEEN).find_map(|(at, _)| {
        let after = &rest[at + BETWEEN.len()..];
        let (time, original) = after.split_once(BETWEEN).unwrap_or((after, ""));
        numbers_in(time).any(is_year).then(|| Mark {
            name: &rest[..at],
            id,
            original,
            attempt: attempt(time),
            is_unmistakable: true,
            ..Mark::default()
        })
    })
}

fn numbers_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_ascii_digit())
        .filter(|digits| !digits.is_empty())
}

fn is_year(digits: &str) -> bool {
    digits.len() == 4 && digits.starts_with("20")
}

/// `None` if it is not in English. The attempts are then rivals.
fn attempt(time: &str) -> Option<Attempt> {
    let time = time.to_lowercase();
    let words: Vec<&str> = time.split(|letter: char| !letter.is_alphabetic()).collect();
    let month = MONTHS
        .iter()
        .position(|month| words.iter().any(|word| word.starts_with(month)))? as u64
        + 1;

    let mut numbers = numbers_in(&time);
    let day: u64 = numbers.next().filter(|day| day.len() <= 2)?.parse().ok()?;
    let year: u64 = numbers.next().filter(|year| is_year(year))?.parse().ok()?;
    let clock: u64 = numbers.collect::<String>().parse().ok().filter(|&clock| clock < 2400)?;
    let clock = match (words.contains(&"am"), words.contains(&"pm")) {
        (true, _) => clock % 1200,
        (_, true) => clock % 1200 + 1200,
        _ => clock,
    };
    Some(Attempt((((year * 100 + month) * 100 + day) * 10_000 + clock) * 100))
}
