//! Guessing from short words whether all words of a form are among those of others.

use super::forms::{EMPTY_FORM, Form, Forms};
use crate::language::word_sets::Set;
use crate::transform::error::Result;

/// A form that has no word at this many lengths in a row is tested no further.
const LONGEST_GAP: usize = 12;

/// Those of `within` that a form's short words need, or `None` if one of the words is in none of them. The words
/// are those of its first `tested_lengths` lengths, at least.
pub(super) fn cover(
    forms: &mut Forms,
    form: Form,
    within: &[Form],
    tested_lengths: usize,
) -> Result<Option<Vec<Form>>> {
    if within.contains(&form) {
        return Ok(Some(vec![form]));
    }
    if form == EMPTY_FORM {
        return Ok(None);
    }
    // Short forms come first, since they tend to be the general ones.
    let mut others = within.to_vec();
    others.sort_by_key(|&other| (forms.row(other).len(), other));
    let mut needed = Vec::new();

    // Each of the others gets the chance to be needed, however long its words are.
    let mut length = forms.shortest(form);
    let last_to_begin = within.iter().map(|&other| forms.shortest(other)).max().unwrap_or(0);
    let mut latest = length;
    let mut tested = 0;
    while (tested < tested_lengths || length <= last_to_begin) && length <= latest + LONGEST_GAP {
        let words = forms.words(form, length)?;
        if words != Set::NO_WORD {
            if !extend(forms, words, length, &mut needed, &others)? {
                return Ok(None);
            }
            tested += 1;
            latest = length;
        }
        length += 1;
    }
    Ok(Some(needed))
}

/// Add to `needed` from `others` until they have all these words. Returns whether that can be done.
fn extend(forms: &mut Forms, mut words: Set, length: usize, needed: &mut Vec<Form>, others: &[Form]) -> Result<bool> {
    forms.spend(2 + others.len())?;
    for other in [&needed[..], others].concat() {
        let covered = forms.words(other, length)?;
        let left = forms.sets.difference(words, covered)?;
        if left != words && !needed.contains(&other) {
            needed.push(other);
        }
        if left == Set::NO_WORD {
            return Ok(true);
        }
        words = left;
    }
    Ok(false)
}
