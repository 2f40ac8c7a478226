//! Blackboard: `Assignment_user_attempt_2024-09-04-21-26-00_original`, and a receipt for each attempt.

use std::collections::HashMap;

use super::mark::Mark;
use crate::archive::content::Content;
use crate::file::Attempt;
use crate::paths;

const TIME_SHAPE: &[u8] = b"0000-00-00-00-00-00";
const RECEIPT_BYTES: u64 = 1 << 20;
const NOTHING_TYPED: &str = "There is no student submission text data";

/// A receipt's mark has no original.
pub fn mark(name: &str) -> Option<Mark<'_>> {
    let (at, _) = name
        .match_indices('_')
        .find(|&(at, _)| starts_with_time(&name[at + 1..]))?;
    let (time, rest) = name[at + 1..].split_at(TIME_SHAPE.len());
    let original = if rest == ".txt" {
        ""
    } else {
        rest.strip_prefix('_').filter(|own| !own.is_empty())?
    };
    // Some sites translate "attempt".
    let (name, word) = name[..at].rsplit_once('_').filter(|(name, _)| name.contains('_'))?;
    Some(Mark {
        name,
        id: name,
        original,
        attempt: time.replace('-', "").parse().ok().map(Attempt),
        is_unmistakable: word == "attempt",
        ..Mark::default()
    })
}

fn starts_with_time(text: &str) -> bool {
    let fits = |(shape, byte): (&u8, u8)| {
        if *shape == b'0' {
            byte.is_ascii_digit()
        } else {
            byte == *shape
        }
    };
    text.len() >= TIME_SHAPE.len() && TIME_SHAPE.iter().zip(text.bytes()).all(fits)
}

/// What the receipts say, and what the names say where there is none.
#[derive(Default)]
pub struct Receipts<'n> {
    /// The user and the full name, by a mark's name.
    students: HashMap<&'n str, (String, String)>,
    /// The student's name for a file, by Blackboard's.
    originals: HashMap<String, String>,
    /// The start that marks' names share, which is the assignment's title, by its first word.
    titles: HashMap<&'n str, &'n str>,
}

impl<'n> Receipts<'n> {
    pub fn add_mark(&mut self, mark: &Mark<'n>) {
        let without_last_word = |text: &'n str| text.rsplit_once('_').map_or(text, |(before, _)| before);
        let title = self
            .titles
            .entry(first_word(mark.name))
            .or_insert(without_last_word(mark.name));
        while !mark.name.strip_prefix(*title).is_some_and(|user| user.starts_with('_')) {
            *title = without_last_word(title);
        }
    }

    /// Returns whether the student typed an answer into it.
    pub fn add_receipt(&mut self, mark: &Mark<'n>, file_name: &str, content: &Content) -> bool {
        let bytes = content.read(RECEIPT_BYTES).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
        if let Some((user, name)) = lines().next().and_then(user_and_name)
            && mark.name.strip_suffix(user).is_some_and(|title| title.ends_with('_'))
        {
            self.students.insert(mark.name, (user.to_owned(), name.to_owned()));
        }

        // The student's comments are in it too, so it may rename only the files of its own attempt.
        let attempt = file_name.trim_end_matches(".txt");
        let renamed = lines().zip(lines().skip(1)).filter_map(|(first, second)| {
            let original = first
                .strip_prefix("Original filename:")?
                .trim()
                .rsplit(['/', '\\'])
                .next()?;
            let stored = second.strip_prefix("Filename:")?.trim();
            (stored.starts_with(attempt) && !original.is_empty()).then(|| (stored.to_owned(), original.to_owned()))
        });
        self.originals.extend(renamed.take(crate::limits::STUDENT_FILES));

        let typed = lines().skip_while(|line| *line != "Submission Field:").nth(1);
        typed.is_some_and(|line| !line.starts_with(NOTHING_TYPED) && line != "Comments:")
    }

    /// The user and the full name, if a receipt gives them.
    pub fn student(&self, mark: &Mark<'n>) -> Option<(&str, &str)> {
        self.students.get(mark.name).map(|(user, name)| (&**user, &**name))
    }

    /// The title and the user. Both may have a `_`, so without a receipt this is a guess.
    pub fn split(&self, mark: &Mark<'n>) -> (&'n str, &'n str) {
        let title_length = match self.student(mark) {
            Some((user, _)) => mark.name.len() - user.len() - 1,
            None => self.titles.get(first_word(mark.name)).map_or(0, |title| title.len()),
        };
        (&mark.name[..title_length], &mark.name[title_length + 1..])
    }

    pub fn original(&self, path: &str) -> Option<&str> {
        self.originals.get(paths::last_name(path)).map(String::as_str)
    }
}

fn first_word(name: &str) -> &str {
    name.split_once('_').map_or(name, |(word, _)| word)
}

/// From `Name: Full Name (user)`, whatever the first word's language.
fn user_and_name(line: &str) -> Option<(&str, &str)> {
    let (name, user) = line.split_once(':')?.1.strip_suffix(')')?.rsplit_once('(')?;
    Some((user, name.trim()))
}
