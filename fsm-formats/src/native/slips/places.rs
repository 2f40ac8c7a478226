//! Finding a name in the text, in order to point at it.

use crate::native::values::Reading;

pub(super) fn in_rules<'s>(reading: &Reading<'s>, name: &str) -> Option<&'s str> {
    find(reading.section.rules.iter().copied(), name)
}

/// The first of these lines, from where it has the name by itself or, failing that, anywhere.
pub(super) fn find<'s>(lines: impl Iterator<Item = &'s str> + Clone, name: &str) -> Option<&'s str> {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '\'';
    let by_itself = |line: &'s str| {
        let mut places = line.match_indices(name).map(|(at, _)| at);
        let at = places.find(|&at| !line[..at].ends_with(is_part) && !line[at + name.len()..].starts_with(is_part))?;
        Some(&line[at..])
    };
    let anywhere = || lines.clone().find_map(|line| Some(&line[line.find(name)?..]));
    // The name `{A,B}` may be written with spaces.
    let opening = || {
        lines
            .clone()
            .find_map(|line| Some(&line[line.find(name.split_inclusive(',').next()?)?..]))
    };
    lines.clone().find_map(by_itself).or_else(anywhere).or_else(opening)
}

/// Where a name, or the end of a word, stands after a rule's arrow or equals sign; at best right after it.
pub(super) fn after_arrow<'s>(reading: &Reading<'s>, name: &str) -> Option<&'s str> {
    let results = reading
        .section
        .rules
        .iter()
        .filter_map(|line| Some(line.split_once(['>', '→', '='])?.1));
    let is_whole = |place: &&str| !place[name.len()..].starts_with(|c: char| c.is_alphanumeric() || c == '_');
    let openings = results
        .clone()
        .map(|result| result.trim_start_matches([' ', '\t', '(', '{']));
    let first = openings.filter(|opening| opening.starts_with(name)).find(is_whole);
    let later = || {
        let mut places = results.flat_map(|result| result.match_indices(name).map(move |(at, _)| &result[at..]));
        places.find(is_whole)
    };
    first.or_else(later).or_else(|| in_rules(reading, name))
}
