//! Exercises that are called `1`, `2.1` or `a`. Such a name is in too many others by chance, as in `machine-1` and
//! `hw 3`, so it counts only alone or after a word such as `problem`.

const LABELS: [&str; 16] = [
    "aufgabe",
    "ejercicio",
    "ex",
    "exercice",
    "exercise",
    "no",
    "nr",
    "p",
    "part",
    "prob",
    "problem",
    "q",
    "question",
    "task",
    "teil",
    "übung",
];

/// Whether this key of an exercise is only numbers, or one letter.
pub fn is_numbering(key: &str) -> bool {
    key.chars().count() == 1 || (!key.is_empty() && key.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.'))
}

/// Whether this word, in lower case, says that an exercise's number follows.
pub fn is_label(word: &str) -> bool {
    LABELS.contains(&word)
}
