//! Settling one student's claims: for each exercise an answer, and for every other file a reason.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::exercises::{Claims, Exercises};
use super::placements::Placements;
use super::reader::Reader;
use crate::class::{Answer, Platform, Student, Unplaced};
use crate::file::{File, Role};
use crate::paths;

/// Fill in a student's answers, unplaced files and notes. No list gets longer than `most_remembered`.
pub fn settle(
    student: &mut Student,
    files: &[File],
    exercises: &Exercises<'_>,
    placements: &Placements<'_>,
    most_remembered: usize,
) {
    let mut desk = Desk {
        files,
        exercises,
        claims: files.iter().map(|file| exercises.claims(file)).collect(),
        placed: files.iter().map(|file| placements.exercises(file)).collect(),
        reader: Reader::new(files),
        taken: BTreeSet::new(),
        passed_over: HashMap::new(),
        student,
    };
    for exercise in 0..exercises.0.len() {
        let answer = desk.answer(exercise, most_remembered);
        desk.student.answers.push(answer);
    }

    let taken = Vec::from_iter(desk.taken.iter().copied());
    let required = desk.reader.required_by(&taken);
    desk.remember_racket_files(&required, most_remembered);
    desk.taken.extend(required);
    desk.list_the_rest(most_remembered);
}

/// Files are given by their indexes.
struct Desk<'d> {
    student: &'d mut Student,
    files: &'d [File],
    exercises: &'d Exercises<'d>,
    claims: Vec<Claims>,
    /// The exercises that the teacher gave each file.
    placed: Vec<Vec<usize>>,
    reader: Reader<'d>,
    taken: BTreeSet<usize>,
    /// Why a file lost a claim.
    passed_over: HashMap<usize, String>,
}

impl Desk<'_> {
    fn answer(&mut self, exercise: usize, most_remembered: usize) -> Answer {
        let name = &self.exercises.0[exercise].name;
        let mut rivals: Vec<usize> = (0..self.files.len())
            .filter(|&index| self.lays_claim(index, exercise))
            .collect();

        let placed: Vec<bool> = self.placed.iter().map(|placed| placed.contains(&exercise)).collect();
        let is_placed = self.prefer(
            &mut rivals,
            |index| placed[index],
            || format!("the teacher chose another file for {name}"),
        );
        if !is_placed {
            let files = self.files;
            let is_readable = self.prefer(
                &mut rivals,
                |index| may_be_machine(&files[index]),
                || format!("another file answers {name}"),
            );
            self.keep_latest(&mut rivals, name);
            let best = rivals.first().filter(|_| is_readable).map(|&index| &files[index]);
            if let Some(reason) = self.hidden_by_archive(exercise, best) {
                self.pass_over(&rivals, &format!("{name} may be in an archive that was refused"));
                return Answer::Refused(reason);
            }
            self.drop_copies(&mut rivals);
            self.drop_required(&mut rivals, name);
        }

        self.taken.extend(&rivals);
        match rivals[..] {
            [] => Answer::Missing,
            [only] => {
                let file = &self.files[only];
                if !is_placed && self.claims[only].drops_counter && self.student.platform != Some(Platform::Canvas) {
                    self.student
                        .notes
                        .push(format!("{name}: {} is taken for a numbered copy", file.own_path()));
                }
                Answer::One(file.clone())
            }
            _ => {
                if rivals.len() > most_remembered {
                    self.student.notes.push(format!(
                        "{name}: {} files claim it, and not all are listed",
                        rivals.len()
                    ));
                }
                Answer::Several(
                    rivals
                        .iter()
                        .take(most_remembered)
                        .map(|&index| self.files[index].clone())
                        .collect(),
                )
            }
        }
    }

    fn lays_claim(&self, index: usize, exercise: usize) -> bool {
        let (claims, placed) = (&self.claims[index], &self.placed[index]);
        // A file that the teacher has placed was named wrongly.
        let by_name = claims.by_name == Some(exercise) && placed.is_empty();
        let can_claim = matches!(self.files[index].role, Role::Work | Role::Escapes);
        placed.contains(&exercise) || (can_claim && (by_name || claims.by_pattern.contains(&exercise)))
    }

    /// Keep the rivals that are better, if there are any, and return whether there are.
    fn prefer(
        &mut self,
        rivals: &mut Vec<usize>,
        is_better: impl Fn(usize) -> bool,
        reason: impl Fn() -> String,
    ) -> bool {
        let (better, worse): (Vec<usize>, Vec<usize>) = rivals.iter().partition(|&&index| is_better(index));
        if better.is_empty() {
            return false;
        }
        self.pass_over(&worse, &reason());
        *rivals = better;
        true
    }

    fn pass_over(&mut self, losers: &[usize], reason: &str) {
        self.passed_over
            .extend(losers.iter().map(|&index| (index, reason.to_owned())));
    }

    fn keep_latest(&mut self, rivals: &mut Vec<usize>, name: &str) {
        let files = self.files;
        // If one has no time, nobody knows which is the latest.
        let attempts: Option<Vec<_>> = rivals.iter().map(|&index| files[index].attempt).collect();
        let Some(latest) = attempts.and_then(|attempts| attempts.into_iter().max()) else {
            return;
        };
        self.prefer(
            rivals,
            |index| files[index].attempt == Some(latest),
            || format!("a later attempt has {name}"),
        );
        if files
            .iter()
            .any(|file| file.attempt.is_some_and(|attempt| attempt != latest))
        {
            self.student
                .notes
                .push(format!("{name} is from the latest attempt that has it, of {latest}"));
        }
    }

    /// Why an archive was refused that may hold the answer, or a later one than the best that was found.
    fn hidden_by_archive(&self, exercise: usize, best: Option<&File>) -> Option<String> {
        let mut archives = self.files.iter().zip(&self.claims).filter(|(file, claims)| {
            file.role == Role::ClosedArchive
                && claims.by_name.is_none_or(|named| named == exercise)
                && best.is_none_or(|best| best.attempt.is_some() && best.attempt < file.attempt)
        });
        let (archive, _) = archives.next()?;
        Some(format!(
            "{} was not opened: {}",
            archive.own_path(),
            archive.content.refusal()?
        ))
    }

    fn drop_copies(&mut self, rivals: &mut Vec<usize>) {
        if rivals.len() < 2 {
            return;
        }
        // Of equal files, keep the one with the plainest name.
        let mut by_plainness = rivals.clone();
        by_plainness.sort_by_key(|&index| self.files[index].own_path.len());
        let mut originals = HashMap::new();
        let mut copies = HashSet::new();
        for index in by_plainness {
            let is_worth_reading = !paths::is_document(self.files[index].own_path());
            let Some(fingerprint) = is_worth_reading.then(|| self.reader.fingerprint(index)).flatten() else {
                continue;
            };
            let original = *originals.entry(fingerprint).or_insert(index);
            if original != index {
                self.pass_over(
                    &[index],
                    &format!("it is the same as {}", self.files[original].own_path()),
                );
                copies.insert(index);
            }
        }
        rivals.retain(|index| !copies.contains(index));
    }

    fn drop_required(&mut self, rivals: &mut Vec<usize>, name: &str) {
        if rivals.len() < 2 {
            return;
        }
        let required = self.reader.required_by(rivals);
        self.prefer(
            rivals,
            |index| !required.contains(&index),
            || format!("another file for {name} requires it"),
        );
    }

    /// Those that are known to be required come first.
    fn remember_racket_files(&mut self, required: &BTreeSet<usize>, most: usize) {
        let others = (0..self.files.len()).filter(|index| !required.contains(index));
        let all = required.iter().copied().chain(others).map(|index| &self.files[index]);
        self.student.racket_files = all
            .filter(|file| paths::is_racket(file.own_path()))
            .take(most)
            .cloned()
            .collect();
    }

    fn list_the_rest(&mut self, most: usize) {
        let rest = (0..self.files.len()).filter(|index| !self.taken.contains(index));
        let mut unplaced: Vec<Unplaced> = rest.map(|index| self.unplaced(index)).collect();
        if unplaced.len() > most {
            self.student.notes.push(format!(
                "{} more files are left over, and not listed",
                unplaced.len() - most
            ));
            unplaced.sort_by_key(|file| !file.may_be_an_answer);
            unplaced.truncate(most);
        }
        unplaced.shrink_to_fit();
        self.student.unplaced = unplaced;
    }

    fn unplaced(&self, index: usize) -> Unplaced {
        let file = &self.files[index];
        if let Some(reason) = self.passed_over.get(&index) {
            return Unplaced {
                may_be_an_answer: false,
                ..Unplaced::new(file, reason)
            };
        }
        let in_doubt: Vec<&str> = self.claims[index]
            .in_doubt
            .iter()
            .map(|&other| &*self.exercises.0[other].name)
            .collect();
        let reason = if file.role == Role::Typed {
            "it was typed into the platform's page, and only files are read"
        } else if !in_doubt.is_empty() {
            &format!("its name fits several exercises: {}", in_doubt.join(", "))
        } else if paths::is_document(file.own_path()) {
            "it is a document or a picture"
        } else {
            "its name fits no exercise"
        };
        Unplaced::new(file, reason)
    }
}

fn may_be_machine(file: &File) -> bool {
    file.role == Role::Work && !paths::is_document(file.own_path())
}
