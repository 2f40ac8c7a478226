//! The ways to say how often something is repeated.

use super::spellings::raised_digit;

/// What may follow `^` besides a number, perhaps in braces, each with its standard spelling.
const RAISED_SIGNS: [(&str, &str); 6] = [
    ("*", "*"),
    ("∗", "*"),
    ("⋆", "*"),
    ("\\ast", "*"),
    ("\\star", "*"),
    ("+", "⁺"),
];

pub(super) struct WrittenCount {
    /// In bytes.
    pub size: usize,
    pub standard: String,
    pub rival: Option<Rival>,
}

/// Another reading, which is plausible if these digits are symbols.
pub(super) struct Rival {
    pub digits: String,
    pub likelihood: Likelihood,
    pub message: &'static str,
}

/// How a rival reading stands against the count, judging by the count alone.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likelihood {
    /// As for `{10}`.
    Slight,
    /// As for `{0,1}`, or the idle count `{1}`.
    Plausible,
    /// As for `{01}` or `{1}*`.
    Likelier,
}

/// The count that `text` starts with: `{2,5}`, `^3`, `^{3}`, `^*`, `^{+}` or `³`.
pub(super) fn read(text: &str) -> Option<WrittenCount> {
    if let Some(exponent) = text.strip_prefix('^') {
        let exponent = exponent.trim_start();
        let mut count = power(exponent)?;
        count.size += text.len() - exponent.len();
        Some(count)
    } else if text.starts_with('{') {
        range(text)
    } else {
        raised(text)
    }
}

fn certain(size: usize, standard: &str) -> Option<WrittenCount> {
    Some(WrittenCount {
        size,
        standard: standard.to_owned(),
        rival: None,
    })
}

fn power(exponent: &str) -> Option<WrittenCount> {
    for (written, standard) in RAISED_SIGNS {
        if exponent.starts_with(written) {
            return certain(written.len(), standard);
        }
        let after_sign = exponent
            .strip_prefix('{')
            .and_then(|inside| inside.strip_prefix(written));
        if after_sign.is_some_and(|after| after.starts_with('}')) {
            return certain(written.len() + "{}".len(), standard);
        }
    }
    if exponent.starts_with('{') {
        let (bounds, size) = bounds(exponent)?;
        return certain(size, &format!("{{{bounds}}}"));
    }

    let digits = exponent.split(|next: char| !next.is_ascii_digit()).next()?;
    let after_first = digits.get(1..)?;
    Some(WrittenCount {
        size: digits.len(),
        standard: format!("{{{digits}}}"),
        rival: (!after_first.is_empty()).then(|| Rival {
            digits: after_first.to_owned(),
            likelihood: Likelihood::Plausible,
            message: "is read as one number; put braces around a shorter one, as in 0^{2}1",
        }),
    })
}

fn range(text: &str) -> Option<WrittenCount> {
    let (bounds, size) = bounds(text)?;
    let is_repeated = text[size..].starts_with(['*', '∗', '^', '⁺']);
    if bounds == "0,1" && is_repeated {
        // Nobody repeats this count, whatever the alphabet.
        return None;
    }

    let has_leading_zero = bounds
        .split(',')
        .any(|number| number.len() > 1 && number.starts_with('0'));
    let is_pair_of_digits = bounds.len() == "0,1".len() && bounds.contains(',') && !bounds.ends_with(',');
    let likelihood = if is_repeated || has_leading_zero {
        Likelihood::Likelier
    } else if is_pair_of_digits || bounds == "0" || bounds == "1" {
        Likelihood::Plausible
    } else {
        Likelihood::Slight
    };
    let is_open_ended = text[1..].trim_start().starts_with(',') || bounds.ends_with(',');
    Some(WrittenCount {
        size,
        standard: format!("{{{bounds}}}"),
        rival: (!is_open_ended).then(|| Rival {
            digits: bounds.replace(',', ""),
            likelihood,
            message: "is read as a count of repetitions; a choice of symbols is written like (0|1)",
        }),
    })
}

/// What the braces at the start of `text` hold, if that is one or two numbers, and their size in bytes.
fn bounds(text: &str) -> Option<(String, usize)> {
    let inside = text[1..]
        .split(|next: char| !next.is_ascii_digit() && next != ',' && next != ' ')
        .next()?;
    let is_closed = text[1 + inside.len()..].starts_with('}');
    let bounds = inside.replace(' ', "");
    if !is_closed || bounds.matches(',').count() > 1 || bounds.trim_matches(',').is_empty() {
        return None;
    }
    let least = if bounds.starts_with(',') { "0" } else { "" };
    Some((format!("{least}{bounds}"), inside.len() + "{}".len()))
}

fn raised(text: &str) -> Option<WrittenCount> {
    let written = text.split(|next| raised_digit(next).is_none()).next()?;
    let digits: String = written.chars().filter_map(raised_digit).collect();
    if digits.is_empty() {
        return None;
    }
    certain(written.len(), &format!("{{{digits}}}"))
}
