//! Whether a source is a platform's as a whole. One student's folder among many may look like a download.

use std::collections::{BTreeMap, HashMap};

use super::downloads::{Downloads, Marked};
use crate::paths;
use crate::source::Found;

/// The files of the sources that are downloads, each with its mark if it has one, and the files of the others.
#[derive(Default)]
pub struct Division<'f, 's> {
    pub in_downloads: Vec<(&'f Found<'s>, Option<Marked<'f>>)>,
    pub others: Vec<&'f Found<'s>>,
    pub warnings: Vec<String>,
}

pub fn divide<'f, 's>(files: &'f [Found<'s>], downloads: &Downloads<'_>) -> Division<'f, 's> {
    // Files that were named one by one count as one source.
    let mut sources: BTreeMap<Option<&str>, Vec<_>> = BTreeMap::new();
    for file in files {
        let source = (!file.is_named()).then_some(&*file.source.name);
        let marked = downloads.mark(file);
        if marked.is_some() || !file.is_out_of_sight() {
            sources.entry(source).or_default().push((file, marked));
        }
    }

    let mut division = Division::default();
    for files in sources.into_values() {
        if is_download(&files) || files.iter().all(|(file, _)| is_in_download(file, downloads)) {
            division.in_downloads.extend(files);
            continue;
        }
        if let Some(marked) = files
            .iter()
            .filter_map(|(_, marked)| marked.as_ref())
            .find(|marked| marked.is_sure)
        {
            division.warnings.push(format!(
                "{} looks like a download from {}, but lies among students' folders; if it is one, name it by itself",
                marked.download, marked.platform
            ));
        }
        division.others.extend(files.into_iter().map(|(file, _)| file));
    }
    division.others.retain(|file| !file.is_out_of_sight());
    division.others.sort_by(|one, other| one.path.cmp(&other.path));
    division
}

/// For a file that was named beside the students' folders, as by `download/*`.
fn is_in_download(file: &Found<'_>, downloads: &Downloads<'_>) -> bool {
    file.is_named() && downloads.is_download(paths::folder_of(&file.path))
}

/// Each thing at the top has one vote, however many files are in it.
fn is_download(files: &[(&Found<'_>, Option<Marked<'_>>)]) -> bool {
    let top = paths::common_folder(files.iter().map(|(file, _)| file.trusted_path()));
    let marks = || files.iter().filter_map(|(_, marked)| marked.as_ref());
    let is_sure = marks().any(|marked| marked.is_sure);
    if marks().any(|marked| marked.is_sure && marked.download.len() <= top.len()) {
        return true;
    }

    let mut is_marked: HashMap<&str, bool> = HashMap::new();
    for (file, marked) in files.iter().filter(|(file, _)| !file.escapes()) {
        let (name, is_folder) = paths::first_name(&file.path[top.len()..]);
        let is_teachers = paths::is_aside(&file.path) || (is_sure && !is_folder && !paths::is_zip(name));
        match marked {
            Some(marked) => *is_marked.entry(name).or_insert(true) |= marked.is_sure,
            None if is_teachers => {}
            None => *is_marked.entry(name).or_insert(false) &= is_sure,
        }
    }
    let in_favour = is_marked.values().filter(|&&is_marked| is_marked).count();
    let against = is_marked.len() - in_favour;
    let has_several_students = marks()
        .zip(marks().skip(1))
        .any(|(one, next)| one.mark.id != next.mark.id);
    in_favour > 0 && (against == 0 || (has_several_students && in_favour + usize::from(is_sure) > against))
}
