//! From the sources to a class.

use crate::archive::nested;
use crate::class::{Answer, Class, Owner, Roster, Student, Unplaced};
use crate::file::File;
use crate::limits::{self, Share};
use crate::listing::Lister;
use crate::matching::answers;
use crate::matching::exercises::Exercises;
use crate::matching::placements::Placements;
use crate::matching::wanted::Wanted;
use crate::matching::words::folded;
use crate::plain::{copies, layout, single};
use crate::source::{Error, Found, Source};
use crate::{doubts, platforms};

/// What to look for.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Plan {
    /// The exercises, in the order of each student's answers.
    pub exercises: Vec<Wanted>,
    /// The teacher's decisions: the one file whose path ends with this text, at a `/`, answers the exercise of this index.
    pub placed: Vec<(String, usize)>,
    /// Whether all the files are one student's, as in an autograder. The class then has exactly one student.
    pub is_one_student: bool,
}

/// Find the students, and each one's answers. It fails only if an archive among the sources is itself unreadable.
pub fn sort(sources: &[Source], plan: &Plan) -> Result<Class, Error> {
    let exercises = Exercises(&plan.exercises);
    let mut roster = roster(&Lister::new().list(sources)?, &exercises, plan.is_one_student);
    let empty = sources.iter().filter(|source| source.is_empty_folder());
    roster
        .warnings
        .extend(empty.map(|source| format!("{} has no files in it", source.name)));

    let mut sorter = Sorter {
        placements: Placements::new(&plan.placed, plan.exercises.len()),
        exercises,
        share: Share::among(roster.owners.len()),
    };
    let mut students = sorter.students(&roster.owners);
    students.sort_by_cached_key(|student| (folded(&student.name), student.name.clone(), student.id.clone()));
    if !plan.is_one_student {
        let doubts = doubts::warnings(&students, &roster.doubted, &sorter.exercises);
        roster.warnings.extend(doubts);
    }

    let mut platforms = students.iter().filter_map(|student| student.platform);
    let platform = platforms.next().filter(|&first| platforms.all(|other| other == first));
    Ok(Class {
        platform,
        students,
        strays: roster
            .strays
            .iter()
            .map(|file| Unplaced::new(file, "nothing says whose it is"))
            .collect(),
        warnings: roster.warnings,
        unused_placements: sorter.placements.unused(),
    })
}

fn roster(files: &[Found<'_>], exercises: &Exercises<'_>, is_one_student: bool) -> Roster {
    if is_one_student {
        let in_sight = Vec::from_iter(files.iter().filter(|file| !file.is_out_of_sight()));
        let owners = vec![single::owner(&in_sight, exercises)];
        return Roster {
            owners,
            ..Roster::default()
        };
    }
    let (mut roster, others) = platforms::students::find(files, exercises);
    let from_platforms = roster.owners.len();
    layout::find(&others, exercises, &mut roster);
    let plain = roster.owners.split_off(from_platforms);
    roster.owners.extend(copies::join(plain, exercises));

    let may_matter = |file: &File| !file.is_backup() || exercises.claims(file).all().next().is_some();
    roster.strays.retain(may_matter);
    roster
}

struct Sorter<'p> {
    exercises: Exercises<'p>,
    placements: Placements<'p>,
    share: Share,
}

impl Sorter<'_> {
    /// One at a time, so that only one student's zips are listed at once.
    fn students(&mut self, owners: &[Owner]) -> Vec<Student> {
        let (mut students, have_placed): (Vec<Student>, Vec<bool>) =
            owners.iter().map(|owner| self.student(owner)).unzip();
        // Only now is it known which placements fit several files.
        if self.placements.has_doubts() {
            for index in (0..owners.len()).filter(|&index| have_placed[index]) {
                students[index] = self.student(&owners[index]).0;
            }
        }
        students
    }

    /// The student, and whether a placement fits any of their files.
    fn student(&mut self, owner: &Owner) -> (Student, bool) {
        let mut student = owner.student.clone();
        if owner.files.len() > limits::STUDENT_FILES {
            let reason = format!(
                "there are {} files; {}",
                owner.files.len(),
                nested::too_many_files(limits::STUDENT_FILES)
            );
            student.answers = vec![Answer::Refused(reason); self.exercises.0.len()];
            return (student, false);
        }
        let files = nested::open_all(&owner.files, limits::STUDENT_FILES, self.share.bytes);
        let placed = files.iter().filter(|file| self.placements.count(file)).count();
        answers::settle(
            &mut student,
            &files,
            &self.exercises,
            &self.placements,
            self.share.files,
        );
        (student, placed > 0)
    }
}
