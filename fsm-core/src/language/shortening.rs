//! Making a counterexample shorter, where no search of all shorter words is possible.

use rustc_hash::FxHashSet;

/// The most words that are tried.
const MOST_TRIES: usize = 2_000;
/// A longer word is left as it is.
const LONGEST_SHORTENED: usize = 1_000;

/// Take pieces out of a word for as long as it `still_differs`, which gives `None` once its budget is spent.
pub(super) fn shorten(mut word: Vec<u32>, still_differs: &mut dyn FnMut(&[u32]) -> Option<bool>) -> Vec<u32> {
    let mut seen = FxHashSet::default();
    // Ends because the word gets shorter each round.
    'rounds: while word.len() <= LONGEST_SHORTENED {
        for shorter in with_less(word.clone()) {
            if !seen.insert(shorter.clone()) {
                continue;
            }
            match still_differs(&shorter).filter(|_| seen.len() <= MOST_TRIES) {
                Some(false) => continue,
                Some(true) => word = shorter,
                None => break,
            }
            continue 'rounds;
        }
        break;
    }
    word
}

/// The word without one piece, long pieces first, and then without two symbols, as `aⁿbⁿ` needs.
fn with_less(word: Vec<u32>) -> impl Iterator<Item = Vec<u32>> {
    let length = word.len();
    let sizes = std::iter::successors(Some(length / 2), |size| Some(size / 2)).take_while(|&size| size > 0);
    let pieces =
        sizes.flat_map(move |size| (0..=length - size).map(move |start| [start..start + size, length..length]));

    // Within a run of one symbol, it does not matter which is taken out.
    let run_starts: Vec<usize> = (0..length).filter(|&at| at == 0 || word[at - 1] != word[at]).collect();
    let pairs = (0..run_starts.len()).flat_map(move |index| {
        let left = run_starts[index];
        let later = run_starts[index + 1..].to_vec();
        later.into_iter().map(move |right| [left..left + 1, right..right + 1])
    });

    pieces
        .chain(pairs)
        .map(move |[left, right]| [&word[..left.start], &word[left.end..right.start], &word[right.end..]].concat())
}
