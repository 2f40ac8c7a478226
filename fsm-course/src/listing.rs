//! Every file of the sources. Downloads are opened here; students' zips wait until it is known whose they are.

use std::collections::BTreeMap;

use crate::archive::content::Content;
use crate::archive::directory::{self, Fault};
use crate::archive::kind::{Kind, is_archive, kind};
use crate::archive::nested;
use crate::platforms::downloads::{self, Downloads};
use crate::source::{Error, Found, Holds, Source};
use crate::{clutter, limits, paths};

/// A folder with more zips than these holds students' zips, not downloads.
const MOST_DOWNLOADS: usize = 64;

pub struct Lister {
    entries_left: usize,
    bytes_left: u64,
}

impl Lister {
    pub fn new() -> Self {
        Lister {
            entries_left: limits::CLASS_ENTRIES,
            bytes_left: limits::STUDENT_ZIP_BYTES,
        }
    }

    /// The files by path, each once.
    pub fn list<'s>(&mut self, sources: &'s [Source]) -> Result<Vec<Found<'s>>, Error> {
        let mut files = Vec::new();
        let mut named = Vec::new();
        for source in sources {
            match &source.holds {
                Holds::File(content) => named.push(Found::new(source, source.name.clone(), content)),
                Holds::Folder(inside) => files.extend(self.with_downloads_opened(folder_files(source, inside))),
            }
        }

        // After `download/*`, a zip is a student's, and its faults are that student's alone.
        let downloads = Downloads::find(&named);
        for file in &named {
            if downloads.mark(file).is_some_and(|marked| marked.is_sure) {
                files.push(file.clone());
            } else {
                files.extend(self.named_file(file, sources.len() > 1)?);
            }
        }
        files.sort_by(|one, other| one.path.cmp(&other.path));
        files.dedup_by(|one, other| one.path == other.path);
        Ok(files)
    }

    fn named_file<'s>(&mut self, file: &Found<'s>, has_company: bool) -> Result<Vec<Found<'s>>, Error> {
        let reason = match kind(&file.content, &file.path) {
            Kind::Plain => return Ok(vec![file.clone()]),
            Kind::Closed(reason) => reason,
            Kind::Zip => match self.members(file, &file.content) {
                Ok(members) if members.is_empty() && has_company => return Ok(vec![file.clone()]),
                Ok(members) => return Ok(self.with_downloads_opened(members)),
                // It may be one student's, who must not stop the others.
                Err(Fault::TooManyEntries) if has_company => return Ok(vec![file.clone()]),
                Err(Fault::TooManyEntries) => format!("the limit is {} entries", limits::CLASS_ENTRIES),
                Err(fault) => fault.to_string(),
            },
        };
        Err(Error {
            name: file.path.clone(),
            reason,
        })
    }

    fn members<'s>(&mut self, zip: &Found<'s>, content: &Content) -> Result<Vec<Found<'s>>, Fault> {
        let entries = directory::list(content, &mut self.entries_left)?;
        let members = entries.into_iter().map(|entry| Found {
            source: zip.source,
            path: format!("{}/{}", zip.path, entry.path),
            trusted: zip.path.len() + 1 + entry.trusted,
            content: content.member(&entry.packed),
        });
        Ok(members.collect())
    }

    /// One source's files. A zip that is all it holds is opened, and so are downloads that are half of its zips or more.
    fn with_downloads_opened<'s>(&mut self, mut files: Vec<Found<'s>>) -> Vec<Found<'s>> {
        let downloads = Downloads::find(&files);
        let work = || {
            files
                .iter()
                .filter(|file| !paths::is_aside(&file.path) && !file.is_out_of_sight())
        };
        let is_wrapper = work().count() == 1;
        let zips = work().filter(|file| paths::is_zip(&file.path) && downloads.mark(file).is_none());
        let zips: Vec<&Found<'s>> = zips.take(MOST_DOWNLOADS + 1).collect();
        if zips.len() > MOST_DOWNLOADS {
            return files;
        }

        let entries_left = self.entries_left;
        let mut opened = BTreeMap::new();
        for (seen, zip) in zips.iter().enumerate() {
            let members = self.inner_zip(zip).filter(|members| is_wrapper || is_download(members));
            opened.extend(members.map(|members| (zip.path.clone(), members)));
            // Only what is kept counts against the class.
            self.entries_left = entries_left - opened.values().map(Vec::len).sum::<usize>();
            if 2 * (seen + 1 - opened.len()) > zips.len() {
                self.entries_left = entries_left;
                return files;
            }
        }
        files.retain(|file| !opened.contains_key(&file.path));
        files.extend(opened.into_values().flatten());
        files
    }

    fn inner_zip<'s>(&mut self, zip: &Found<'s>) -> Option<Vec<Found<'s>>> {
        if !is_archive(&zip.content, &zip.path) {
            return None;
        }
        let content = nested::load(&zip.content, &mut self.bytes_left).ok()?;
        self.members(zip, &content).ok().filter(|members| !members.is_empty())
    }
}

fn folder_files<'s>(source: &'s Source, inside: &[(String, Content)]) -> Vec<Found<'s>> {
    let is_a_students = downloads::is_students_folder(&source.own_name);
    let work = inside
        .iter()
        .filter(|(path, _)| is_a_students || clutter::is_worth_listing(path));
    work.map(|(path, content)| Found::new(source, format!("{}/{path}", source.name), content))
        .collect()
}

fn is_download(members: &[Found<'_>]) -> bool {
    let downloads = Downloads::find(members);
    let is_marked = |file: &&Found<'_>| downloads.mark(file).is_some();
    let (marked, others): (Vec<_>, Vec<_>) = members.iter().partition(is_marked);
    !marked.is_empty() && marked.len() >= others.iter().filter(|file| !paths::is_backup(&file.path)).count()
}
