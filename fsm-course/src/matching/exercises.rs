//! Which exercises a name or a path fits.

use std::ops::Range;

use super::wanted::Wanted;
use super::words::{Words, folded};
use crate::file::File;
use crate::paths;
use crate::source::Found;

pub struct Exercises<'p>(pub &'p [Wanted]);

/// How a name fits the exercises' names.
pub enum Fit {
    Nothing,
    One(Fitted),
    Several(Vec<usize>),
}

pub struct Fitted {
    pub exercise: usize,
    /// The rest of the name, which may be a student's; empty if the name is exact.
    pub rest: String,
    /// Whether it fits only if a `-1` at its end is no part of the exercise's name.
    pub drops_counter: bool,
}

/// The exercises that a file may answer.
#[derive(Default)]
pub struct Claims {
    pub by_name: Option<usize>,
    /// Whether that name is only the download's, which the student did not choose.
    pub is_by_download: bool,
    pub by_pattern: Vec<usize>,
    /// Those that its name fits, if it fits too many to count.
    pub in_doubt: Vec<usize>,
    /// As in [`Fitted`].
    pub drops_counter: bool,
    /// The exercise that it would answer if the `-1` in its exact name were Canvas's.
    pub if_renamed: Option<usize>,
}

impl Claims {
    /// For one that it claims: whether the student's own names say so.
    pub fn is_named_for(&self, exercise: usize) -> bool {
        !self.is_by_download || self.by_pattern.contains(&exercise)
    }

    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.by_name.into_iter().chain(self.by_pattern.iter().copied())
    }
}

impl Exercises<'_> {
    pub fn claims(&self, file: &File) -> Claims {
        let mut claims = Claims::default();
        let fit = self.fit_file(paths::last_name(file.own_path()));
        let is_exact = matches!(&fit, Fit::One(fitted) if fitted.rest.is_empty() && !fitted.drops_counter);
        let exercise = match fit {
            Fit::One(fitted) => {
                claims.drops_counter = fitted.drops_counter;
                Some(fitted.exercise)
            }
            Fit::Several(exercises) => {
                claims.in_doubt = exercises;
                None
            }
            Fit::Nothing => {
                let of_folders = self.of_own_folders(file.own_path());
                claims.is_by_download = of_folders.is_none();
                of_folders.or(file.download_for)
            }
        };
        claims.by_name = exercise.filter(|&exercise| self.0[exercise].goes_by_name());

        claims.by_pattern = self.by_pattern(file.own_path());
        // `ex1-1.jff` is no second try at `ex1.jff` where an exercise is called `ex1-1`.
        let is_taken = is_exact && claims.by_name.is_some() && has_counter(file.own_path());
        if is_taken {
            let earlier = paths::without_counter(paths::stem(paths::last_name(file.own_path())));
            claims.if_renamed = earlier
                .and_then(|stem| self.fit(stem).one())
                .map(|fitted| fitted.exercise);
        } else if claims.by_pattern.is_empty() {
            let mut earlier = paths::earlier_paths(paths::without_backup_mark(file.own_path()))
                .into_iter()
                .map(|path| self.by_pattern(&path));
            claims.by_pattern = earlier.find(|found| !found.is_empty()).unwrap_or_default();
            claims.drops_counter |= !claims.by_pattern.is_empty() && has_counter(file.own_path());
        }
        claims
    }

    pub fn by_pattern(&self, path: &str) -> Vec<usize> {
        let path = folded(paths::without_backup_mark(path));
        (0..self.0.len())
            .filter(|&index| self.0[index].has_pattern_for(&path))
            .collect()
    }

    fn of_own_folders(&self, own_path: &str) -> Option<usize> {
        own_path
            .rsplit('/')
            .skip(1)
            .find_map(|folder| self.fit_folder(folder).one())
            .map(|fitted| fitted.exercise)
    }

    /// The exercise that `folder`, or one around it within the file's source, is named after.
    pub fn of_folders(&self, file: &Found<'_>, mut folder: &str, is_one_of_several: bool) -> Option<usize> {
        loop {
            let exercise = self.of_download(file.folder_name(folder), is_one_of_several);
            if exercise.is_some() || folder.len() <= file.source.name.len() + 1 {
                return exercise;
            }
            folder = paths::folder_of(&folder[..folder.len() - 1]);
        }
    }

    /// The only download of several exercises is not for `1` because it is called `Homework 1`.
    pub fn of_download(&self, name: &str, is_one_of_several: bool) -> Option<usize> {
        // Moodle calls it `course-assignment-id.zip`.
        let without_id = paths::stem(name)
            .rsplit_once('-')
            .filter(|(title, id)| title.contains('-') && paths::is_number(id));
        let fitted = self
            .fit_folder(name)
            .one()
            .or_else(|| self.fit_folder(without_id?.0).one())?;
        (fitted.rest.is_empty() || is_one_of_several || self.0.len() == 1).then_some(fitted.exercise)
    }

    pub fn fit_file(&self, name: &str) -> Fit {
        self.fit(paths::stem(name))
    }

    /// For a folder or a zip.
    pub fn fit_folder(&self, name: &str) -> Fit {
        self.fit(paths::without_known_extensions(name))
    }

    fn fit(&self, stem: &str) -> Fit {
        // `ex1 (1)` is a copy of `ex1`, not `ex1.1`, unless an exercise's name has such brackets itself.
        let has_own_brackets =
            |wanted: &Wanted| wanted.name.ends_with(')') && Words::new(stem).key.ends_with(&wanted.key);
        let unmarked = paths::without_copy_mark(stem).filter(|_| !self.0.iter().any(has_own_brackets));
        let stem = unmarked.map_or(stem, paths::without_known_extensions);

        let fit = self.fit_words(&Words::new(stem));
        let shorter = match (&fit, paths::without_counter(stem)) {
            (Fit::Nothing, Some(shorter)) => paths::without_copy_mark(shorter).unwrap_or(shorter),
            _ => return fit,
        };
        match self.fit_words(&Words::new(paths::without_known_extensions(shorter))) {
            Fit::One(fitted) if !self.has_numbered_parts(fitted.exercise) => Fit::One(Fitted {
                drops_counter: true,
                ..fitted
            }),
            _ => Fit::Nothing,
        }
    }

    /// Whether there is an `ex1.1` or the like beside `ex1`, so that `ex1-2` may be another such.
    fn has_numbered_parts(&self, exercise: usize) -> bool {
        let key = &self.0[exercise].key;
        self.0
            .iter()
            .any(|other| other.key.strip_prefix(key).is_some_and(|part| part.starts_with('.')))
    }

    fn fit_words(&self, words: &Words) -> Fit {
        let spans: Vec<(usize, Range<usize>)> = self
            .0
            .iter()
            .enumerate()
            .filter_map(|(index, wanted)| Some((index, words.find(&wanted.key)?)))
            .collect();
        // In `one_dfa_small`, the exercise `dfa small` leaves nothing for `dfa`.
        let is_inside_another = |span: &Range<usize>| {
            spans
                .iter()
                .any(|(_, other)| other != span && other.start <= span.start && span.end <= other.end)
        };
        let mut widest: Vec<_> = spans.iter().filter(|(_, span)| !is_inside_another(span)).collect();
        // An exercise that goes by patterns may have another's name.
        widest.sort_by_key(|(index, span)| (span.start, !self.0[*index].goes_by_name()));
        widest.dedup_by(|(later, span), (_, kept)| span == kept && !self.0[*later].goes_by_name());
        match widest[..] {
            [] => Fit::Nothing,
            [(exercise, span)] => Fit::One(Fitted {
                exercise: *exercise,
                rest: words.without(&self.0[*exercise].key, span.clone()),
                drops_counter: false,
            }),
            _ => Fit::Several(widest.iter().map(|(exercise, _)| *exercise).collect()),
        }
    }
}

impl Fit {
    pub fn one(self) -> Option<Fitted> {
        match self {
            Fit::One(fitted) => Some(fitted),
            _ => None,
        }
    }
}

fn has_counter(path: &str) -> bool {
    paths::without_counter(paths::stem(paths::last_name(path))).is_some()
}
