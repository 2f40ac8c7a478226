//! One student's results: for each exercise an answer, and for every other file a reason.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::contest::{Contest, Submission};
use super::exercises::Exercises;
use super::placements::Placements;
use super::reader::Reader;
use super::requires::MOST_REQUIRED;
use crate::class::{Answer, Platform, Student, Unplaced};
use crate::file::{File, Role};
use crate::paths;

/// Fill in a student's answers, unplaced files and notes. No list gets longer than `most_listed`.
pub fn settle(
    student: &mut Student,
    files: &[File],
    exercises: &Exercises<'_>,
    placements: &Placements<'_>,
    most_listed: usize,
) {
    let submission = Submission {
        files,
        claims: files.iter().map(|file| exercises.claims(file)).collect(),
        reader: Reader::new(files),
        passed_over: HashMap::new(),
        notes: Vec::new(),
    };
    let mut results = Results {
        submission,
        exercises,
        placed: files.iter().map(|file| placements.exercises(file)).collect(),
        taken: BTreeSet::new(),
        is_canvas: student.platform == Some(Platform::Canvas),
        most_listed,
    };
    student.answers = (0..exercises.0.len()).map(|index| results.answer(index)).collect();
    student.racket_files = results.racket_files();
    student.unplaced = results.left_over(&student.answers);
    student.notes.extend(results.submission.notes);
}

struct Results<'r> {
    submission: Submission<'r>,
    exercises: &'r Exercises<'r>,
    /// The exercises that the teacher gave each file.
    placed: Vec<Vec<usize>>,
    /// The answers, and what they require.
    taken: BTreeSet<usize>,
    is_canvas: bool,
    most_listed: usize,
}

impl Results<'_> {
    fn answer(&mut self, exercise: usize) -> Answer {
        let name = &self.exercises.0[exercise].name;
        let rivals = self.claimants(exercise).collect();
        let mut contest = Contest {
            submission: &mut self.submission,
            exercise,
            name,
            rivals,
        };
        let reason = format!("the teacher chose another file for {name}");
        let is_placed = contest.prefer(|index| self.placed[index].contains(&exercise), &reason);
        let outcome = if is_placed {
            Ok(contest.rivals)
        } else {
            contest.settle()
        };

        let files = self.submission.files;
        self.taken.extend(outcome.iter().flatten());
        match outcome.as_deref() {
            Err(reason) => Answer::Refused(reason.clone()),
            Ok([]) => Answer::Missing,
            Ok(&[only]) => {
                let note = self.doubt_about_counter(only).filter(|_| !is_placed);
                self.submission.notes.extend(note.map(|note| format!("{name}: {note}")));
                Answer::One(files[only].clone())
            }
            Ok(rivals) => {
                if rivals.len() > self.most_listed {
                    let note = format!("{name}: {} files claim it, and not all are listed", rivals.len());
                    self.submission.notes.push(note);
                }
                let listed = rivals.iter().take(self.most_listed);
                Answer::Several(listed.map(|&index| files[index].clone()).collect())
            }
        }
    }

    fn claimants(&self, exercise: usize) -> impl Iterator<Item = usize> {
        (0..self.placed.len()).filter(move |&index| {
            let (claims, placed) = (&self.submission.claims[index], &self.placed[index]);
            // A file that the teacher has placed was named wrongly.
            let by_name = claims.by_name == Some(exercise) && placed.is_empty();
            let file = &self.submission.files[index];
            let can_claim = matches!(file.role, Role::Work | Role::Escapes) && !file.is_backup();
            placed.contains(&exercise) || (can_claim && (by_name || claims.by_pattern.contains(&exercise)))
        })
    }

    /// Where a `-1` at the end of a name could have been read the other way.
    fn doubt_about_counter(&self, index: usize) -> Option<String> {
        let claims = &self.submission.claims[index];
        let path = self.submission.files[index].own_path();
        if !self.is_canvas {
            return claims
                .drops_counter
                .then(|| format!("{path} is taken for a numbered copy"));
        }
        let other = claims.if_renamed.filter(|&other| self.claimants(other).count() == 0)?;
        let other = &self.exercises.0[other].name;
        Some(format!("{path} may be a file for {other} that Canvas renamed"))
    }

    /// Those that the answers require come first, and count as taken.
    fn racket_files(&mut self) -> Arc<[File]> {
        let files = self.submission.files;
        let answers: Vec<usize> = self.taken.iter().copied().collect();
        let required = self.submission.reader.required_by(&answers);
        self.taken.extend(&required);

        let others = (0..files.len()).filter(|index| !required.contains(index));
        let all = required.iter().copied().chain(others).map(|index| &files[index]);
        let racket_files = all.filter(|file| paths::is_racket(file.own_path()));
        racket_files
            .take(self.most_listed.max(required.len().min(MOST_REQUIRED)))
            .cloned()
            .collect()
    }

    fn left_over(&mut self, answers: &[Answer]) -> Vec<Unplaced> {
        let files = self.submission.files;
        let has_only_backups = files.iter().all(File::is_backup);
        let lacks_machine = |exercise: usize| match &answers[exercise] {
            Answer::One(file) => paths::is_document(file.own_path()),
            Answer::Several(_) => false,
            Answer::Missing | Answer::Refused(_) => true,
        };
        let may_matter = |&index: &usize| {
            !files[index].is_backup() || has_only_backups || self.submission.claims[index].all().any(lacks_machine)
        };
        let rest = (0..files.len())
            .filter(|index| !self.taken.contains(index))
            .filter(may_matter);
        let mut unplaced: Vec<Unplaced> = rest.map(|index| self.unplaced(index)).collect();
        if unplaced.len() > self.most_listed {
            let more = unplaced.len() - self.most_listed;
            let note = format!("{more} more files are left over, and not listed");
            self.submission.notes.push(note);
            unplaced.sort_by_key(|file| !file.may_be_an_answer);
            unplaced.truncate(self.most_listed);
        }
        unplaced.shrink_to_fit();
        unplaced
    }

    fn unplaced(&self, index: usize) -> Unplaced {
        let file = &self.submission.files[index];
        if let Some(reason) = self.submission.passed_over.get(&index) {
            return Unplaced {
                may_be_an_answer: false,
                ..Unplaced::new(file, reason)
            };
        }
        let in_doubt = self.submission.claims[index].in_doubt.iter();
        let names: Vec<&str> = in_doubt.map(|&other| &*self.exercises.0[other].name).collect();
        let reason = if file.role == Role::Typed {
            "it was typed into the platform's page, and only files are read"
        } else if file.is_backup() {
            "it is a backup"
        } else if !names.is_empty() {
            &format!("its name fits several exercises: {}", names.join(", "))
        } else if paths::is_document(file.own_path()) {
            "it is a document or a picture"
        } else {
            "its name fits no exercise"
        };
        Unplaced::new(file, reason)
    }
}
