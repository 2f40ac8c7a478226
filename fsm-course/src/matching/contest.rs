//! The rules that settle which of a student's files answers one exercise. None of them is a guess between two machines.

use std::collections::{HashMap, HashSet};

use super::exercises::Claims;
use super::reader::Reader;
use crate::file::{Attempt, File, Role};
use crate::paths;

/// One student's files, with what is known of them. Files are given by their indexes.
pub struct Submission<'f> {
    pub files: &'f [File],
    pub claims: Vec<Claims>,
    pub reader: Reader<'f>,
    /// Why a file lost a claim.
    pub passed_over: HashMap<usize, String>,
    pub notes: Vec<String>,
}

/// The files that claim one exercise, as the rules thin them out.
pub struct Contest<'c, 'f> {
    pub submission: &'c mut Submission<'f>,
    pub exercise: usize,
    pub name: &'c str,
    pub rivals: Vec<usize>,
}

impl Contest<'_, '_> {
    /// The files that are left, or why an archive that may hold the answer was refused.
    pub fn settle(mut self) -> Result<Vec<usize>, String> {
        let (files, name) = (self.submission.files, self.name);
        let may_be_machine =
            |index: usize| files[index].role == Role::Work && !paths::is_document(files[index].own_path());
        let another_answers = format!("another file answers {name}");
        let claimants = self.rivals.clone();
        let has_machines = self.prefer(may_be_machine, &another_answers);
        let latest = self.keep_latest();

        if let Some(reason) = self.hidden_by_archive(has_machines, latest) {
            self.pass_over(
                self.rivals.clone(),
                &format!("{name} may be in an archive that was refused"),
            );
            return Err(reason);
        }
        if let Some(latest) = latest {
            self.explain_attempt(latest, &claimants);
        }

        if has_machines {
            self.keep_named();
            self.drop_copies();
            self.drop_required();
        } else if let Some(&first) = self.rivals.first() {
            // None can be read, so any will do to tell the student so.
            self.prefer(|index| index == first, &another_answers);
        }
        Ok(self.rivals)
    }

    /// Keep the rivals that are better, if there are any, and return whether there are.
    pub fn prefer(&mut self, is_better: impl Fn(usize) -> bool, reason: &str) -> bool {
        let (better, worse): (Vec<usize>, Vec<usize>) = self.rivals.iter().partition(|&&index| is_better(index));
        if better.is_empty() {
            return false;
        }
        self.pass_over(worse, reason);
        self.rivals = better;
        true
    }

    fn pass_over(&mut self, losers: impl IntoIterator<Item = usize>, reason: &str) {
        let reasons = losers.into_iter().map(|index| (index, reason.to_owned()));
        self.submission.passed_over.extend(reasons);
    }

    /// Returns the attempt that is kept, if the files have times.
    fn keep_latest(&mut self) -> Option<Attempt> {
        let (files, name) = (self.submission.files, self.name);
        // If one has no time, nobody knows which is the latest.
        let attempts: Option<Vec<_>> = self.rivals.iter().map(|&index| files[index].attempt).collect();
        let latest = attempts?.into_iter().max()?;
        let is_latest = |index: usize| files[index].attempt == Some(latest);
        self.prefer(is_latest, &format!("a later attempt has {name}"));
        Some(latest)
    }

    /// Say which attempt is graded, if there are others, and why no later one is.
    fn explain_attempt(&mut self, kept: Attempt, claimants: &[usize]) {
        let (files, name) = (self.submission.files, self.name);
        let is_later = |index: &usize| files[*index].attempt > Some(kept);
        let archives: Vec<usize> = self.closed_archives().filter(is_later).collect();
        for archive in &archives {
            // It may still be the answer.
            self.submission.passed_over.remove(archive);
        }

        let note = if let Some(&archive) = archives.first() {
            let path = files[archive].own_path();
            format!("{name} is from the attempt of {kept}; the later {path} was not opened, and may hold a newer one")
        } else if let Some(later) = claimants.iter().copied().find(is_later) {
            let path = files[later].own_path();
            format!("{name} is from the attempt of {kept}, since the later {path} cannot be graded")
        } else if files.iter().filter_map(|file| file.attempt).any(|other| other != kept) {
            format!("{name} is from the latest attempt that has it, of {kept}")
        } else {
            return;
        };
        self.submission.notes.push(note);
    }

    /// The refused archives that are not named after another exercise.
    fn closed_archives(&self) -> impl Iterator<Item = usize> {
        let Submission { files, claims, .. } = &*self.submission;
        (0..files.len()).filter(|&index| {
            files[index].role == Role::ClosedArchive && claims[index].by_name.is_none_or(|named| named == self.exercise)
        })
    }

    /// Why an archive was refused that may hold the only answer, or whose name says that it holds a later one.
    fn hidden_by_archive(&self, has_machines: bool, latest: Option<Attempt>) -> Option<String> {
        let Submission { files, claims, .. } = &*self.submission;
        let replaces_answer = |index: usize| {
            let is_named = claims[index].by_name.is_some() && claims[index].is_named_for(self.exercise);
            is_named && latest.is_some() && latest < files[index].attempt
        };
        let archive = &files[self
            .closed_archives()
            .find(|&index| !has_machines || replaces_answer(index))?];
        let reason = archive.content.refusal()?;
        Some(format!("{} was not opened: {reason}", archive.own_path()))
    }

    /// A name that the student chose beats the download's.
    fn keep_named(&mut self) {
        let is_named = |index: &usize| self.submission.claims[*index].is_named_for(self.exercise);
        if self.rivals.iter().any(is_named) {
            self.rivals.retain(is_named);
        }
    }

    /// Of equal files, keep the one with the shortest name.
    fn drop_copies(&mut self) {
        if self.rivals.len() < 2 {
            return;
        }
        let files = self.submission.files;
        let mut by_length = self.rivals.clone();
        by_length.sort_by_key(|&index| files[index].own_path.len());

        let mut originals = HashMap::new();
        let mut copies = HashSet::new();
        for index in by_length {
            let fingerprint = self.submission.reader.fingerprint(index);
            let original = fingerprint.map_or(index, |fingerprint| *originals.entry(fingerprint).or_insert(index));
            if original != index {
                self.pass_over([index], &format!("it is the same as {}", files[original].own_path()));
                copies.insert(index);
            }
        }
        self.rivals.retain(|index| !copies.contains(index));
    }

    fn drop_required(&mut self) {
        if self.rivals.len() < 2 {
            return;
        }
        let (files, name) = (self.submission.files, self.name);
        let required = self.submission.reader.required_by(&self.rivals);
        let is_named_helper =
            |index: &usize| required.contains(index) && self.submission.claims[*index].by_name.is_some();
        let named_helper = self.rivals.iter().copied().find(is_named_helper);

        let reason = format!("another file for {name} requires it");
        if self.prefer(|index| !required.contains(&index), &reason)
            && let Some(helper) = named_helper
        {
            let note = format!(
                "{name}: {} is taken for a helper of the answer",
                files[helper].own_path()
            );
            self.submission.notes.push(note);
        }
    }
}
