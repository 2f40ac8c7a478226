//! Grouping students whose answers have the same wrong language.

use std::collections::BTreeMap;
use std::sync::Arc;

use fsm_core::language::{Comparison, Limits, compare};
use fsm_render::gradebook::{Marked, Mistake};

use super::marking::Graded;
use crate::error::Error;
use crate::options::Options;

/// An answer is compared with at most this many groups that have its fingerprint, so that the time stays linear.
const MOST_COMPARED: usize = 16;

/// One student's result for the exercise, by the student's number.
type Entry<'g> = (usize, &'g Graded);

/// The groups of one exercise, largest first. A fingerprint covers only short words, so the answers that share one are
/// still compared, as they were with the reference.
pub(super) fn group<'g>(
    exercise: usize,
    entries: impl Iterator<Item = Entry<'g>>,
    limits: &Limits,
    options: &Options,
) -> Result<Vec<Mistake>, Error> {
    let mut by_fingerprint: BTreeMap<u64, Vec<Entry<'_>>> = BTreeMap::new();
    for (student, graded) in entries {
        if let Some(fingerprint) = graded.fingerprint {
            by_fingerprint.entry(fingerprint).or_default().push((student, graded));
        }
    }
    let alike: Vec<_> = by_fingerprint.into_values().collect();
    let groups = options.front_end.map(&alike, |entries| split(entries, limits))?;

    let mut groups = groups.concat();
    groups.sort_by_key(|students| (std::cmp::Reverse(students.len()), students[0]));
    Ok(groups
        .into_iter()
        .map(|students| Mistake { exercise, students })
        .collect())
}

fn split(entries: &[Entry<'_>], limits: &Limits) -> Vec<Vec<usize>> {
    let mut leaders: Vec<&Marked> = Vec::new();
    let mut groups: Vec<Vec<usize>> = Vec::new();
    // Copies of a file share their result, and so its address.
    let mut group_of: BTreeMap<*const Marked, usize> = BTreeMap::new();
    for &(student, graded) in entries {
        let marked = &graded.marked;
        let group = *group_of.entry(Arc::as_ptr(marked)).or_insert_with(|| {
            let mut candidates = leaders.iter().take(MOST_COMPARED);
            candidates
                .position(|leader| agree(leader, marked, limits))
                .unwrap_or_else(|| {
                    leaders.push(marked);
                    groups.push(Vec::new());
                    groups.len() - 1
                })
        });
        groups[group].push(student);
    }
    groups
}

fn agree(first: &Marked, second: &Marked, limits: &Limits) -> bool {
    let (Some(first), Some(second)) = (&first.exhibit, &second.exhibit) else {
        return false;
    };
    let comparison = compare(&first.machine, &second.machine, limits);
    matches!(comparison, Comparison::Equivalent | Comparison::AgreeUpTo(_))
}
