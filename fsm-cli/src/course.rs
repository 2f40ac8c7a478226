//! Reading an assignment with its references, and listing a download.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use fsm_workbench::fsm_course::{Source, is_clutter};
use fsm_workbench::fsm_formats::{MAX_BYTES, Resolver};
use fsm_workbench::{Assignment, Options};

use crate::failure::{Failure, Outcome, cause};
use crate::walk::{self, Found, TeachersFiles};
use crate::{input, messages, neighbours};

/// Also where an editor has put `.txt` after the name.
pub fn is_assignment(path: &Path) -> bool {
    let name = path.to_string_lossy().to_lowercase();
    input::expression(path).is_none() && (name.ends_with(".toml") || name.ends_with(".toml.txt"))
}

/// An assignment. It and its references are added to the teacher's files.
pub fn assignment(path: &Path, options: &Options, teachers: &mut TeachersFiles) -> Outcome<Assignment> {
    let folder = neighbours::folder_of(path);
    let read_files = Arc::new(Mutex::new(vec![path.to_owned()]));
    let noted = read_files.clone();
    let references = Resolver::new(move |reference| {
        let file = folder.join(reference);
        // A pipe would never end.
        if !file.metadata().map_err(|error| cause(&error))?.is_file() {
            return Err("it is not a plain file".to_owned());
        }
        let bytes = input::bytes(&file, MAX_BYTES).map_err(|error| error.to_string());
        noted.lock().unwrap_or_else(PoisonError::into_inner).push(file);
        bytes
    });

    let bytes = input::bytes(path, MAX_BYTES)?;
    let assignment = Assignment::read(&input::display(path), &bytes, references, options)?;
    for file in read_files.lock().unwrap_or_else(PoisonError::into_inner).iter() {
        teachers.add(file);
    }
    Ok(assignment)
}

pub fn sources(roots: &[PathBuf], teachers: &TeachersFiles) -> Outcome<Vec<Source>> {
    roots.iter().map(|root| source(root, teachers)).collect()
}

fn source(root: &Path, teachers: &TeachersFiles) -> Outcome<Source> {
    if input::is_no_file(root) {
        return Err(Failure::new(format!(
            "an assignment's answers are found by their files' names, and {} has none",
            input::display(root)
        )));
    }
    let canonical = root.canonicalize().map_err(|error| input::unreadable(root, &error))?;
    let name = with_slashes(root);
    let found = walk::files_under(root, teachers, is_clutter);
    if let ([file], false) = (&found[..], canonical.is_dir()) {
        return Ok(Source::file(&name, file.content()));
    }

    warn_of_withheld(&canonical, root, &found, teachers);
    let files = found.iter().map(|file| {
        let relative = file.path.strip_prefix(root).unwrap_or(&file.path);
        (with_slashes(relative), file.content())
    });
    let own_name = canonical.file_name().unwrap_or_default().to_string_lossy();
    Ok(Source::folder(&name, files.collect()).known_as(&own_name))
}

/// A student whose answer serves as the reference would otherwise just be missing it.
fn warn_of_withheld(canonical_root: &Path, root: &Path, found: &[Found], teachers: &TeachersFiles) {
    for own in teachers
        .files
        .iter()
        .filter_map(|file| file.strip_prefix(canonical_root).ok())
    {
        let own = root.join(own);
        let folder = own.parent().filter(|&folder| folder != root);
        if folder.is_some() && found.iter().any(|file| file.path.parent() == folder) {
            messages::warn(&format!(
                "{} is one of your own files, so it is not graded; if it is a student's too, use a copy of it",
                own.display()
            ));
        }
    }
}

fn with_slashes(path: &Path) -> String {
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
