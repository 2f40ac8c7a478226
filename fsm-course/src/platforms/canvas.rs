//! Canvas: `lastfirst[_LATE]_user_file_original`. The name and the original may have digits and `_` too.

use super::mark::Mark;
use crate::paths::is_number;

const ANONYMOUS: &str = "anon";
/// Shorter numbers are more likely a group's or an exercise's than Canvas's.
const LEAST_ID_DIGITS: usize = 3;

pub fn mark(name: &str) -> Option<Mark<'_>> {
    if let Some(mark) = anonymous(name) {
        return Some(mark);
    }
    let readings = || {
        name.match_indices('_')
            .filter_map(|(at, _)| reading(&name[..at], &name[at + 1..]))
    };
    let likely = readings().find(|mark| mark.is_late || has_long_ids(mark));
    likely.or_else(|| readings().next())
}

pub fn has_long_ids(mark: &Mark<'_>) -> bool {
    mark.id.len() >= LEAST_ID_DIGITS && (mark.is_typed || mark.file_id.len() >= LEAST_ID_DIGITS)
}

/// The mark, if the user's id is at the start of `rest`.
fn reading<'n>(name: &'n str, rest: &'n str) -> Option<Mark<'n>> {
    let (id, rest) = rest.split_once('_').filter(|(id, _)| is_number(id))?;
    let on_time = name.strip_suffix("_LATE").or_else(|| name.strip_suffix("_late"));
    let name = on_time.unwrap_or(name);
    if name.contains(char::is_whitespace) {
        return None;
    }
    Some(Mark {
        name,
        id,
        is_late: on_time.is_some(),
        ..after_user(rest)?
    })
}

fn anonymous(name: &str) -> Option<Mark<'_>> {
    let on_time = name.strip_prefix("LATE_");
    let name = on_time.unwrap_or(name);
    let (id, rest) = name.strip_prefix(ANONYMOUS)?.strip_prefix('_')?.split_once('_')?;
    if id.eq_ignore_ascii_case("late") {
        return None;
    }
    let name = &name[..ANONYMOUS.len() + 1 + id.len()];
    Some(Mark {
        name,
        id,
        is_late: on_time.is_some(),
        ..after_user(rest)?
    })
}

fn after_user(rest: &str) -> Option<Mark<'_>> {
    if matches!(rest, "text.html" | "link.html") {
        return Some(Mark {
            original: rest,
            is_typed: true,
            ..Mark::default()
        });
    }
    let (file_id, original) = rest.split_once('_')?;
    (is_number(file_id) && !original.is_empty()).then(|| Mark {
        file_id,
        original,
        ..Mark::default()
    })
}
