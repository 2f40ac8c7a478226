//! What a path says by itself. Paths have `/` between their parts, also where they go through a zip.

/// Documents, pictures and recordings. Some are zips inside, and none is opened.
const DOCUMENTS: &[&str] = &[
    "pdf", "doc", "docx", "docm", "dotx", "odt", "ott", "rtf", "pages", "tex", "xls", "xlsx", "xlsm", "ods", "numbers",
    "ppt", "pptx", "odp", "odg", "key", "epub", "xps", "vsdx", "drawio", "png", "jpg", "jpeg", "jfif", "gif", "bmp",
    "tif", "tiff", "webp", "heic", "heif", "avif", "svg", "eps", "ps", "psd", "mp3", "mp4", "m4a", "mov", "avi", "mkv",
    "webm", "wav", "jar", "war", "apk", "class", "exe", "dll",
];
/// The extensions that answers have, and so may be hidden under another: `ex1.jff.txt`.
const ANSWERS: &[&str] = &[
    "fsm", "jff", "jflap", "rkt", "txt", "xml", "json", "dot", "gv", "mata", "md", "csv", "tsv", "zip", "tar",
];
const LONGEST_EXTENSION: usize = 8;
/// The most digits in the number of a copy.
pub const COPY_DIGITS: usize = 2;

pub fn last_name(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, name)| name)
}

/// All but the last name, with the `/` at its end.
pub fn folder_of(path: &str) -> &str {
    &path[..path.len() - last_name(path).len()]
}

/// The path, and what is left of it after each `/`.
pub fn endings(path: &str) -> impl Iterator<Item = &str> {
    std::iter::once(path).chain(path.match_indices('/').map(|(at, _)| &path[at + 1..]))
}

/// The longest folder that all the paths are in, with the `/` at its end.
pub fn common_folder<'p>(paths: impl IntoIterator<Item = &'p str>) -> &'p str {
    let common = paths.into_iter().map(folder_of).reduce(|mut common, folder| {
        while !folder.starts_with(common) {
            common = folder_of(&common[..common.len() - 1]);
        }
        common
    });
    common.unwrap_or_default()
}

/// The first name of a path, and whether more follows.
pub fn first_name(path: &str) -> (&str, bool) {
    path.split_once('/').map_or((path, false), |(name, _)| (name, true))
}

fn is_among(extension: &str, list: &[&str]) -> bool {
    list.iter().any(|known| known.eq_ignore_ascii_case(extension))
}

pub fn has_extension(path: &str, extensions: &[&str]) -> bool {
    path.rsplit_once('.')
        .is_some_and(|(_, last)| is_among(last, extensions))
}

pub fn is_racket(path: &str) -> bool {
    has_extension(path, &["rkt"])
}

pub fn is_zip(path: &str) -> bool {
    has_extension(path, &["zip"])
}

/// Whether it is for people to look at, and so no machine.
pub fn is_document(path: &str) -> bool {
    has_extension(path, DOCUMENTS) || first_stem(last_name(path)).eq_ignore_ascii_case("readme")
}

pub fn is_backup(path: &str) -> bool {
    without_backup_mark(path).len() < path.len()
}

/// The path of the file that a backup was made of.
pub fn without_backup_mark(path: &str) -> &str {
    let path = path.trim_end_matches('~');
    path.strip_suffix(".bak").unwrap_or(path)
}

/// Whether it says nothing about the layout of its folder.
pub fn is_aside(path: &str) -> bool {
    is_document(path) || is_backup(path)
}

fn first_stem(name: &str) -> &str {
    name.split_once('.').map_or(name, |(stem, _)| stem)
}

/// A name's stem and its last extension, with the dot. The ends of `ex1.2` and `ex1.a` are no extensions.
pub fn split_extension(name: &str) -> (&str, &str) {
    let is_extension = |text: &str| {
        let is_word = text.bytes().all(|byte| byte.is_ascii_alphabetic());
        (is_word && (2..=LONGEST_EXTENSION).contains(&text.len()))
            || is_among(text, &["7z", "bz2", "mp3", "mp4", "m4a"])
    };
    match name.rsplit_once('.') {
        Some((stem, extension)) if !stem.is_empty() && is_extension(extension) => name.split_at(stem.len()),
        _ => (name, ""),
    }
}

pub fn without_known_extensions(mut name: &str) -> &str {
    while has_extension(name, ANSWERS) || has_extension(name, DOCUMENTS) {
        name = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    }
    name
}

/// A file's name without its extensions.
pub fn stem(name: &str) -> &str {
    without_known_extensions(split_extension(without_backup_mark(name)).0)
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A stem without the ` (1)` of a browser, or Canvas's UUID.
pub fn without_copy_mark(stem: &str) -> Option<&str> {
    const UUID_GROUPS: [usize; 5] = [12, 4, 4, 4, 8];

    if let Some((before, number)) = stem.strip_suffix(')').and_then(|open| open.rsplit_once('(')) {
        return (is_number(number) && number.len() <= COPY_DIGITS).then(|| before.trim_end());
    }
    UUID_GROUPS.iter().try_fold(stem, |rest, &length| {
        let (before, group) = rest.rsplit_once('-')?;
        (group.len() == length && group.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(before)
    })
}

/// A stem without the `-1` that Canvas adds to a name that was used before.
pub fn without_counter(stem: &str) -> Option<&str> {
    let (before, number) = stem.rsplit_once('-')?;
    (is_number(number) && number.len() <= COPY_DIGITS && !number.starts_with('0')).then_some(before)
}

/// The paths that a file may have had before it was handed in again, the nearest first.
pub fn earlier_paths(path: &str) -> Vec<String> {
    let (stem, extension) = split_extension(last_name(path));
    let shorter = |stem: &&'_ str| without_copy_mark(stem).or_else(|| without_counter(stem)).map(str::len);
    let stems = std::iter::successors(Some(stem), |stem| Some(&stem[..shorter(stem)?]));
    let folder = folder_of(path);
    stems
        .skip(1)
        .take(2)
        .map(|stem| format!("{folder}{stem}{extension}"))
        .collect()
}
