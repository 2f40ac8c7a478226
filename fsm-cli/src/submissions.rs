//! The submissions for one reference: each file that a teacher names, and those in folders and zips.

use std::path::{Path, PathBuf};

use fsm_workbench::LazyInput;
use fsm_workbench::fsm_course::{self, Member};
use fsm_workbench::fsm_formats::Resolver;

use crate::failure::{Failure, Outcome};
use crate::input;
use crate::own_folders::{Class, OwnFolders};
use crate::walk::{self, Found, TeachersFiles};

/// The submissions under each root, by name. The teacher's files are none, unless they are roots themselves.
pub fn find(roots: &[PathBuf], teachers: &TeachersFiles) -> Outcome<Vec<LazyInput<'static>>> {
    let found: Vec<Found> = roots.iter().flat_map(|root| search(root, teachers)).collect();
    let readable = found.iter().filter(|found| found.refusal.is_none());
    let folders = OwnFolders::new(Class {
        roots: roots.to_vec(),
        teachers_files: teachers.files.clone(),
        submissions: readable.map(|found| found.path.clone()).collect(),
    });

    let mut inputs = Vec::new();
    for found in found {
        let name = input::display(&found.path);
        if let Some(reason) = found.refusal {
            inputs.push(unreadable(&name, reason));
        } else if input::is_no_file(&found.path) {
            inputs.push(input::lazy(&found.path));
        } else if fsm_course::is_archive(&found.content(), &name) {
            match fsm_course::members(&name, found.content()) {
                Ok(members) => inputs.extend(members.into_iter().map(in_archive)),
                // A broken download is no student's fault.
                Err(error) if roots == [found.path] => return Err(Failure::new(error)),
                Err(error) => inputs.push(unreadable(&name, error.to_string())),
            }
        } else {
            inputs.push(input::lazy(&found.path).with_resolver(Some(folders.resolver(&found.path))));
        }
    }
    Ok(inputs)
}

fn search(root: &Path, teachers: &TeachersFiles) -> Vec<Found> {
    if input::is_no_file(root) {
        let path = root.to_owned();
        return vec![Found { path, refusal: None }];
    }
    walk::files_under(root, teachers, fsm_course::is_passed_over)
}

fn unreadable(name: &str, reason: String) -> LazyInput<'static> {
    LazyInput::new(name, move || Err(reason.clone()))
}

fn in_archive(Member { file, neighbours, .. }: Member) -> LazyInput<'static> {
    let resolver = neighbours.map(|neighbours| Resolver::new(move |path| neighbours.read(path)));
    let name = file.path().to_owned();
    LazyInput::new(&name, move || file.read()).with_resolver(resolver)
}
