//! A whole course: from the bytes of the download to the marks, with partial credit, on all cores.
//!
//! A run takes too long to be sampled, so each is timed once. With a folder as the argument, the assignment and the
//! downloads are written there instead, for timing the command itself.

mod class;

use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use fsm_workbench::fsm_course::{Content, Source};
use fsm_workbench::fsm_formats::Resolver;
use fsm_workbench::{Assignment, Error, FrontEnd, Handins, Options, grade_assignment};
use rayon::prelude::*;

const CLASS_SIZES: [usize; 2] = [500, 5_000];

struct AllCores;

impl FrontEnd for AllCores {
    fn for_each(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        (0..count).into_par_iter().with_max_len(1).for_each(task);
    }
}

fn main() -> Result<(), Error> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(Path::new).find(|argument| argument.is_dir()) {
        Some(folder) => write_files(folder),
        // Any other argument is a filter for the other benchmarks.
        None if arguments
            .iter()
            .all(|argument| ["--bench", "course"].contains(&&**argument)) =>
        {
            CLASS_SIZES.into_iter().try_for_each(measure)
        }
        None => Ok(()),
    }
}

fn measure(students: usize) -> Result<(), Error> {
    let download = [Source::file("download.zip", Content::bytes(class::download(students)))];
    let mut options = Options::default();
    options.front_end = Arc::new(AllCores);

    let began = Instant::now();
    let assignment = Assignment::read("assignment.toml", class::ASSIGNMENT.as_bytes(), references(), &options)?;
    let report = grade_assignment(&assignment, Handins::Class(&download), &options)?;
    let csv = report.gradebook().csv();
    let seconds = began.elapsed().as_secs_f64();

    assert_eq!(csv.lines().count(), 1 + students);
    println!("course/{students}: {seconds:.2} s; {}", report.gradebook().summary());
    Ok(())
}

fn references() -> Resolver {
    Resolver::new(|path| {
        let found = class::REFERENCES.iter().find(|(name, _)| *name == path);
        found
            .map(|(_, text)| text.as_bytes().to_vec())
            .ok_or_else(|| "there is no such file".to_owned())
    })
}

fn write_files(folder: &Path) -> Result<(), Error> {
    for (name, text) in class::REFERENCES
        .into_iter()
        .chain([("assignment.toml", class::ASSIGNMENT)])
    {
        std::fs::write(folder.join(name), text)?;
    }
    for students in CLASS_SIZES {
        std::fs::write(folder.join(format!("{students}.zip")), class::download(students))?;
    }
    Ok(())
}
