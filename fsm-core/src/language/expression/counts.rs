//! The ways to say how often something is repeated.

use super::spellings::raised_digit;

pub(super) struct WrittenCount {
    /// In bytes.
    pub size: usize,
    pub standard: String,
    pub rival: Option<Rival>,
}

/// Another reading, which is plausible if these digits are symbols.
pub(super) struct Rival {
    pub digits: String,
    pub message: &'static str,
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
    for (written, standard) in [("*", "*"), ("{*}", "*"), ("{\\ast}", "*"), ("+", "⁺"), ("{+}", "⁺")] {
        if exponent.starts_with(written) {
            return certain(written.len(), standard);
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
            message: "is read as one number; put braces around a shorter one, as in 0^{2}1",
        }),
    })
}

/// `{0,1}*` is a set of symbols: nobody repeats a count.
fn range(text: &str) -> Option<WrittenCount> {
    let (bounds, size) = bounds(text)?;
    let digits = bounds.replace(',', "");
    let may_be_a_set = bounds.len() == "0,1".len() && digits.len() == 2;
    if bounds == "0,1" && text[size..].starts_with(['*', '∗', '^', '⁺']) {
        return None;
    }
    Some(WrittenCount {
        size,
        standard: format!("{{{bounds}}}"),
        rival: may_be_a_set.then_some(Rival {
            digits,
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
