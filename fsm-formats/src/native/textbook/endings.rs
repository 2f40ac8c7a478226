//! Where a statement may end: at a comment, a `;` or a full stop. Each of those marks may also be a symbol.

use super::pieces::{Class, Piece};
use super::runs::Run;

/// Whether the run opens with the mark of a comment, or with `;`.
pub(super) fn opens_remark(run: Run<'_>) -> bool {
    match run {
        [first, ..] if first.is_any("#;") => true,
        [first, second, ..] if first.is('/') && !second.is_spaced => {
            second.is('/') || first.is_spaced && second.text.starts_with('*')
        }
        [first, ..] if first.is('%') => first.is_spaced,
        [first, second, ..] if first.class == Class::Dash => {
            first.is_spaced && second.is_spaced && first.text.len() > 1
        }
        _ => false,
    }
}

/// The places where a remark may open, and the end.
pub(super) fn cuts(run: Run<'_>) -> impl Iterator<Item = usize> {
    (0..=run.len()).filter(move |&at| at == run.len() || opens_remark(&run[at..]))
}

/// The pieces without a full stop at their end, if they have one.
pub(super) fn without_full_stop<'s>(run: &[Piece<'s>]) -> Option<Vec<Piece<'s>>> {
    let (last, others) = run.split_last()?;
    let word = last
        .written
        .strip_suffix(['.', '。'])
        .filter(|_| last.class == Class::Word && last.written != "...")?;
    let mut pieces = others.to_vec();
    if !word.is_empty() {
        pieces.push(Piece {
            text: word.into(),
            written: word,
            ..last.clone()
        });
    }
    Some(pieces)
}

/// The pieces before the first place where a remark may open.
pub(super) fn up_to_remark(run: Run<'_>) -> Run<'_> {
    &run[..cuts(run).next().unwrap_or(0)]
}
