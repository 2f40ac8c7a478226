//! Which folders are a platform's downloads. One name is weak evidence, since a student may call a file
//! `hw_1_2_ex1.jff`, so each folder is judged by all the names in it.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::mark::Mark;
use super::{blackboard, brightspace, canvas, gradescope, moodle};
use crate::class::Platform;
use crate::paths;
use crate::source::Found;

const PLATFORMS: [Platform; 5] = [
    Platform::Canvas,
    Platform::Moodle,
    Platform::Blackboard,
    Platform::Brightspace,
    Platform::Gradescope,
];

/// The downloads by their paths, which end in `/` unless they are empty.
pub struct Downloads<'f>(HashMap<&'f str, Download>);

#[derive(Clone, Copy)]
struct Download {
    platform: Platform,
    is_sure: bool,
}

/// A file in a download.
pub struct Marked<'f> {
    pub platform: Platform,
    /// False if a single student's folder could look the same.
    pub is_sure: bool,
    pub download: &'f str,
    pub mark: Mark<'f>,
    /// The path after the name that has the mark, from its `/` on.
    pub rest: &'f str,
}

/// A file or folder on the way to a file.
struct Step<'f> {
    folder: &'f str,
    name: &'f str,
    is_file: bool,
}

/// The names in one folder that have one platform's mark.
#[derive(Default)]
struct Evidence<'f> {
    marks: HashMap<&'f str, Mark<'f>>,
    has_folders: bool,
    is_named_as_export: bool,
}

impl<'f> Downloads<'f> {
    pub fn find(files: &'f [Found<'_>]) -> Self {
        let evidence = gather(files);
        let surroundings = Surroundings::new(files, &evidence);
        let mut best: HashMap<&str, (_, Download)> = HashMap::new();
        for (&(folder, platform), evidence) in &evidence {
            let Some(is_sure) = surroundings.judge(folder, platform, evidence) else {
                continue;
            };
            // A student's own name for a file may add a second platform's mark, but not to everybody's files.
            let weight = (evidence.marks.len(), is_sure, evidence.count(|mark| mark.id));
            if best.get(folder).is_none_or(|(other, _)| weight > *other) {
                best.insert(folder, (weight, Download { platform, is_sure }));
            }
        }
        Downloads(
            best.into_iter()
                .map(|(folder, (_, download))| (folder, download))
                .collect(),
        )
    }

    /// The outermost mark counts: whatever is under it, the student named.
    pub fn mark<'p>(&self, file: &'p Found<'_>) -> Option<Marked<'p>> {
        steps(file).find_map(|step| {
            let Download { platform, is_sure } = *self.0.get(step.folder)?;
            let mark = mark(platform, &step)?;
            let rest = &file.path[step.folder.len() + paths::first_name(&file.path[step.folder.len()..]).0.len()..];
            Some(Marked {
                platform,
                is_sure,
                download: step.folder,
                mark,
                rest,
            })
        })
    }

    pub fn is_download(&self, folder: &str) -> bool {
        self.0.contains_key(folder)
    }

    /// Whether the platform wrote this file for the teacher.
    pub fn is_metadata(&self, file: &Found<'_>) -> bool {
        let platform = self
            .0
            .get(paths::folder_of(&file.path))
            .map(|download| download.platform);
        matches!(
            (platform, paths::last_name(&file.path)),
            (Some(Platform::Gradescope), gradescope::METADATA) | (Some(Platform::Brightspace), brightspace::INDEX)
        )
    }
}

/// Whether only a platform would give a file or folder this name.
pub fn has_sure_mark(name: &str) -> bool {
    let marks = [moodle::mark, blackboard::mark, brightspace::mark];
    marks
        .iter()
        .any(|mark| mark(name).is_some_and(|mark| mark.is_unmistakable))
}

/// Whether a platform may have made a folder of this name for a student.
pub fn is_students_folder(name: &str) -> bool {
    has_sure_mark(name) || gradescope::mark(name).is_some()
}

fn steps<'f>(file: &'f Found<'_>) -> impl Iterator<Item = Step<'f>> {
    let path = file.trusted_path();
    paths::endings(path).map(move |ending| {
        let (name, is_folder) = paths::first_name(ending);
        let folder = &path[..path.len() - ending.len()];
        let name = if is_folder {
            file.folder_name(&path[..=folder.len() + name.len()])
        } else {
            name
        };
        Step {
            folder,
            name,
            is_file: !is_folder,
        }
    })
}

fn mark<'f>(platform: Platform, step: &Step<'f>) -> Option<Mark<'f>> {
    match platform {
        Platform::Canvas => canvas::mark(step.name),
        Platform::Moodle => moodle::mark(step.name),
        Platform::Blackboard => blackboard::mark(step.name),
        Platform::Brightspace => brightspace::mark(step.name),
        Platform::Gradescope => gradescope::mark(step.name).filter(|_| !step.is_file),
    }
}

fn gather<'f>(files: &'f [Found<'_>]) -> BTreeMap<(&'f str, Platform), Evidence<'f>> {
    let mut all: BTreeMap<_, Evidence<'f>> = BTreeMap::new();
    let mut previous = "";
    for file in files {
        // Files come folder by folder, and a folder needs only one look.
        let shared = paths::common_folder([previous, file.trusted_path()]).len();
        previous = file.trusted_path();
        for step in steps(file).filter(|step| step.folder.len() >= shared) {
            for platform in PLATFORMS {
                let Some(mark) = mark(platform, &step) else { continue };
                let evidence = all.entry((step.folder, platform)).or_default();
                evidence.marks.insert(step.name, mark);
                evidence.has_folders |= !step.is_file;
                evidence.is_named_as_export |= gradescope::is_export(file.folder_name(step.folder));
            }
        }
    }
    all
}

impl<'f> Evidence<'f> {
    fn count(&self, part: impl Fn(&Mark<'f>) -> &'f str) -> usize {
        self.marks.values().map(part).collect::<HashSet<_>>().len()
    }

    fn has_several_students(&self) -> bool {
        self.count(|mark| mark.name) > 1 && self.count(|mark| mark.id) > 1
    }
}

/// What the other folders say about one.
#[derive(Default)]
struct Surroundings<'f> {
    with_metadata: HashSet<&'f str>,
    gradescope_folders: usize,
    /// In how many folders each of Canvas's file ids occurs. Real ones are never used again.
    file_id_uses: HashMap<&'f str, usize>,
}

impl<'f> Surroundings<'f> {
    fn new(files: &'f [Found<'_>], evidence: &BTreeMap<(&'f str, Platform), Evidence<'f>>) -> Self {
        let metadata = files
            .iter()
            .filter(|file| paths::last_name(&file.path) == gradescope::METADATA);
        let mut surroundings = Surroundings {
            with_metadata: metadata.map(|file| paths::folder_of(&file.path)).collect(),
            ..Surroundings::default()
        };
        for (&(_, platform), evidence) in evidence {
            surroundings.gradescope_folders += usize::from(platform == Platform::Gradescope);
            let file_ids: HashSet<&str> = evidence.marks.values().map(|mark| mark.file_id).collect();
            for file_id in file_ids.into_iter().filter(|id| !id.is_empty()) {
                *surroundings.file_id_uses.entry(file_id).or_default() += 1;
            }
        }
        surroundings
    }

    /// `None` if the folder is not that platform's download, and else whether it surely is.
    fn judge(&self, folder: &str, platform: Platform, evidence: &Evidence<'f>) -> Option<bool> {
        let mut marks = evidence.marks.values();
        match platform {
            Platform::Canvas if evidence.has_several_students() => {
                let has_long_ids = marks.any(canvas::has_long_ids);
                // `one_1_2_ex1` and `two_1_2_ex1` in different folders would be joined wrongly.
                (has_long_ids || evidence.marks.values().all(|mark| self.is_new(mark))).then_some(has_long_ids)
            }
            Platform::Canvas => {
                let is_likely =
                    !evidence.has_folders && marks.all(|mark| canvas::has_long_ids(mark) && self.is_new(mark));
                is_likely.then_some(false)
            }
            Platform::Gradescope if evidence.is_named_as_export || self.with_metadata.contains(folder) => Some(true),
            Platform::Gradescope => (evidence.has_several_students() && self.gradescope_folders == 1).then_some(false),
            _ if marks.any(|mark| mark.is_unmistakable) => Some(true),
            // Blackboard in another language is known by a receipt beside the files.
            _ => {
                let receipts = evidence.marks.values().filter(|mark| mark.original.is_empty()).count();
                (0 < receipts && receipts < evidence.marks.len()).then_some(true)
            }
        }
    }

    fn is_new(&self, mark: &Mark<'f>) -> bool {
        self.file_id_uses.get(mark.file_id).is_none_or(|&uses| uses == 1)
    }
}
