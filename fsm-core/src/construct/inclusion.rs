//! Whether one machine accepts all the words that another does.

use crate::Machine;
use crate::language::{Comparison, Findings, Limits, compare_one_way};

/// Whether `second` accepts each word that `first` does. It is as [`compare`](crate::language::compare), but only a word
/// that `first` alone accepts is a difference, so [`Comparison::Equivalent`] means that the inclusion is proved.
///
/// It is exact where `first` is regular or context-free and `second` is regular, or undecided if the budget ends.
/// Otherwise a proof is looked for, and words are tried.
///
/// ```
/// use fsm_core::construct::inclusion;
/// use fsm_core::language::{Comparison, Limits, regex};
///
/// let (few, all) = (regex("(ab)*", &[])?, regex("(a|b)*", &[])?);
/// assert_eq!(inclusion(&few, &all, &Limits::default()), Comparison::Equivalent);
/// assert!(matches!(inclusion(&all, &few, &Limits::default()), Comparison::Different { .. }));
/// # Ok::<(), fsm_core::language::RegexError>(())
/// ```
pub fn inclusion(first: &Machine, second: &Machine, limits: &Limits) -> Comparison {
    inclusion_in_detail(first, second, limits).comparison
}

/// The same as [`inclusion`], with what was tried.
pub fn inclusion_in_detail(first: &Machine, second: &Machine, limits: &Limits) -> Findings {
    compare_one_way(first, second, limits)
}
