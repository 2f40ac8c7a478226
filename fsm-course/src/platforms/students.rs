//! From the marks in downloads to students. The same student's files join, from whichever download they come.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::blackboard::Receipts;
use super::downloads::{Downloads, Marked};
use super::gradescope::{self, Submitter, Submitters};
use super::moodle::{Numbers, Participants};
use super::vote;
use crate::class::{Owner, Platform, Roster};
use crate::file::{File, Role};
use crate::matching::exercises::Exercises;
use crate::source::Found;
use crate::{clutter, paths};

/// The students of the platforms' downloads, and the files that are in none.
pub fn find<'f, 's>(files: &'f [Found<'s>], exercises: &Exercises<'_>) -> (Roster, Vec<&'f Found<'s>>) {
    let downloads = Downloads::find(files);
    let division = vote::divide(files, &downloads);
    let mut register = Register {
        warnings: division.warnings.into_iter().collect(),
        ..Register::default()
    };

    let mut marked_files = Vec::new();
    let mut strays = Vec::new();
    for (file, marked) in division.in_downloads {
        match marked {
            Some(marked) => marked_files.push((file, marked)),
            None if downloads.is_metadata(file) => register.read_metadata(file),
            None => strays.push(file.to_stray()),
        }
    }
    register.survey(&marked_files);

    let mut exercise_of = HashMap::new();
    for (found, marked) in &marked_files {
        let title = (marked.platform == Platform::Blackboard).then(|| register.receipts.split(&marked.mark).0);
        let download_for = *exercise_of.entry((marked.download, title)).or_insert_with(|| {
            let by_title = title.and_then(|title| exercises.of_download(title, register.has_several_downloads));
            by_title.or_else(|| exercises.of_folders(found, marked.download, register.has_several_downloads))
        });
        let file = register
            .own_file(found, marked)
            .map(|file| File { download_for, ..file });
        register.enter(marked, file);
    }
    register.warn_of_shared_ids();

    let owners = register.owners.into_values().map(without_clutter).collect();
    (
        Roster {
            owners,
            strays,
            warnings: register.warnings.into_iter().collect(),
            ..Roster::default()
        },
        division.others,
    )
}

/// What tells one student from another: the platform, an id, and the name where the id alone is not trusted.
type Key = (Platform, String, String);

#[derive(Default)]
struct Register<'f> {
    owners: BTreeMap<Key, Owner>,
    warnings: BTreeSet<String>,
    has_several_downloads: bool,
    receipts: Receipts<'f>,
    /// The paths of the receipts that hold a typed answer.
    typed_receipts: HashSet<&'f str>,
    renumbered: BTreeMap<&'f str, Numbers<'f>>,
    /// By download; `None` if its metadata is broken.
    submitters: HashMap<&'f str, Option<Submitters>>,
}

impl<'f> Register<'f> {
    fn read_metadata(&mut self, file: &'f Found<'_>) {
        if paths::last_name(&file.path) != gradescope::METADATA {
            return;
        }
        let submitters = gradescope::submitters(&file.content).inspect_err(|reason| {
            let path = &file.path;
            self.warnings.insert(format!(
                "students are named after their folders, since {path} is unreadable: {reason}"
            ));
        });
        self.submitters.insert(paths::folder_of(&file.path), submitters.ok());
    }

    /// Learn what must be known of all files before any is given to a student.
    fn survey(&mut self, files: &[(&'f Found<'_>, Marked<'f>)]) {
        let mut participants = Participants::default();
        for (file, marked) in files {
            self.has_several_downloads |= marked.download != files[0].1.download;
            match marked.platform {
                Platform::Moodle => participants.add(marked.download, &marked.mark),
                Platform::Blackboard => self.receipts.add_mark(&marked.mark),
                _ => {}
            }
            if is_receipt(marked)
                && self
                    .receipts
                    .add_receipt(&marked.mark, paths::last_name(&file.path), &file.content)
            {
                self.typed_receipts.insert(&file.path);
            }
        }
        self.renumbered = participants.renumbered();
    }

    /// `None` for a receipt.
    fn own_file(&self, found: &Found<'_>, marked: &Marked<'_>) -> Option<File> {
        let is_typed = marked.mark.is_typed || self.typed_receipts.contains(&*found.path);
        let own_path = match (self.receipts.original(&found.path), marked.mark.original, marked.rest) {
            _ if is_receipt(marked) => is_typed.then(|| "receipt.txt".to_owned())?,
            (Some(original), _, "") => original.to_owned(),
            (_, "", "") => paths::last_name(&found.path).to_owned(),
            (_, "", rest) => rest[1..].to_owned(),
            (_, original, rest) => format!("{original}{rest}"),
        };
        let file = found.to_file(&own_path);
        Some(File {
            attempt: marked.mark.attempt,
            role: if is_typed { Role::Typed } else { file.role },
            ..file
        })
    }

    fn enter(&mut self, marked: &Marked<'f>, file: Option<File>) {
        for (key, new) in self.students(marked) {
            let owner = self.owners.entry(key).or_insert(new);
            owner.student.is_late |= marked.mark.is_late;
            owner.files.extend(file.clone());
            if let Some((_, name)) = self.receipts.student(&marked.mark) {
                name.clone_into(&mut owner.student.name);
            }
        }
    }

    /// Whose file it is. Only Gradescope names a group's members.
    fn students(&mut self, marked: &Marked<'f>) -> Vec<(Key, Owner)> {
        let mark = &marked.mark;
        match marked.platform {
            Platform::Gradescope => self.gradescope_students(marked),
            Platform::Moodle => vec![self.moodle_student(marked)],
            Platform::Blackboard => {
                let (_, user) = self.receipts.split(mark);
                if user.contains('_') && self.receipts.student(mark).is_none() {
                    self.warnings
                        .insert(format!("{user} is taken for a Blackboard user, but no receipt says so"));
                }
                vec![student(marked.platform, user, user)]
            }
            platform => vec![student(platform, mark.id, mark.name)],
        }
    }

    fn moodle_student(&mut self, marked: &Marked<'f>) -> (Key, Owner) {
        let name = marked.mark.name;
        match self.renumbered.get(name) {
            Some(Numbers {
                all,
                is_one_student: true,
            }) => {
                let warning = "Moodle numbers students anew in each assignment, so the downloads are joined by name";
                self.warnings.insert(warning.to_owned());
                let (key, mut owner) = student(Platform::Moodle, all[0], name);
                owner
                    .student
                    .notes
                    .push(format!("participants {} are joined by their name", all.join(", ")));
                return (key, owner);
            }
            Some(_) => {
                let warning = format!("several students are called {name}, so only their numbers join the downloads");
                self.warnings.insert(warning);
            }
            None => {}
        }
        student(Platform::Moodle, marked.mark.id, name)
    }

    fn gradescope_students(&mut self, marked: &Marked<'f>) -> Vec<(Key, Owner)> {
        let (download, folder) = (marked.download, marked.mark.name);
        let warning = match self.submitters.get(download) {
            Some(Some(submitters)) => match submitters.get(folder) {
                Some(group) => {
                    return group
                        .iter()
                        .map(|member| submitter(member, folder, group.len()))
                        .collect();
                }
                None => Some(format!(
                    "{download}{} does not say whose {folder} is",
                    gradescope::METADATA
                )),
            },
            Some(None) => None,
            None => Some(format!(
                "students are named after their folders, since {download}{} is missing",
                gradescope::METADATA
            )),
        };
        self.warnings.extend(warning);
        vec![submitter(&Submitter::default(), folder, 1)]
    }

    fn warn_of_shared_ids(&mut self) {
        let keys = || {
            self.owners
                .keys()
                .filter(|(platform, ..)| *platform != Platform::Gradescope)
        };
        for ((platform, id, name), (next_platform, next_id, next_name)) in keys().zip(keys().skip(1)) {
            if (platform, id) == (next_platform, next_id) {
                self.warnings.insert(format!(
                    "{name} and {next_name} are kept apart, though both have the id {id}"
                ));
            }
        }
    }
}

fn without_clutter(mut owner: Owner) -> Owner {
    let is_in_sight = |file: &File| file.role == Role::Escapes || !clutter::is_out_of_sight(file.own_path());
    if let Some(first) = owner.files.first().filter(|_| !owner.files.iter().any(is_in_sight)) {
        let note = format!("all the files are passed over, such as {}", first.own_path());
        owner.student.notes.push(note);
    }
    owner.files.retain(is_in_sight);
    owner
}

fn is_receipt(marked: &Marked<'_>) -> bool {
    marked.platform == Platform::Blackboard && marked.mark.original.is_empty() && marked.rest.is_empty()
}

fn student(platform: Platform, id: &str, name: &str) -> (Key, Owner) {
    let mut owner = Owner::named(if name.is_empty() { id } else { name });
    owner.student.platform = Some(platform);
    owner.student.id = Some(id.to_owned());
    ((platform, id.to_owned(), name.to_owned()), owner)
}

fn submitter(submitter: &Submitter, folder: &str, group_size: usize) -> (Key, Owner) {
    let Submitter { name, id, email } = submitter;
    let name = name.as_deref().or(email.as_deref()).unwrap_or(folder);
    let (key, mut owner) = student(
        Platform::Gradescope,
        email.as_deref().or(id.as_deref()).unwrap_or(folder),
        name,
    );
    owner.student.id.clone_from(id);
    owner.student.email.clone_from(email);
    if group_size > 1 {
        owner
            .student
            .notes
            .push(format!("handed in by a group of {group_size}"));
    }
    (key, owner)
}
