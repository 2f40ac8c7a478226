//! Finding a name in the text, in order to point at it.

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
