//! Telling numbers from symbols. Racket has many more numerals than the evaluator has numbers: `1e3`, `0S1` and `+i`.

use crate::language::dialect::Dialect;
use crate::language::number::Ratio;

const SIGNS: [char; 2] = ['+', '-'];
const EXPONENT_MARKS: [char; 6] = ['e', 's', 'd', 'f', 'l', 't'];
const SPECIAL_NUMBERS: [&str; 6] = ["inf.0", "nan.0", "inf.f", "nan.f", "inf.t", "nan.t"];

/// What a token without bars or a `#` is.
pub(crate) enum Atom {
    Number(Ratio),
    /// An inexact, complex or large one.
    OtherNumber,
    Symbol,
}

impl Atom {
    #[inline]
    pub fn of(token: &str, dialect: Dialect) -> Atom {
        if !token.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first)) {
            return Atom::Symbol;
        }
        let exact_decimal = || Ratio::parse_decimal(token).filter(|_| dialect == Dialect::Teaching);
        match Ratio::parse(token).or_else(exact_decimal) {
            Some(number) => Atom::Number(number),
            None if is_numeral(&token.to_ascii_lowercase()) => Atom::OtherNumber,
            None => Atom::Symbol,
        }
    }
}

/// A real number, or a complex one: `1@2`, `1+2i` or `+i`.
fn is_numeral(text: &str) -> bool {
    let is_real = |text: &str| after_real(text) == Some("");
    let is_imaginary = |text: &str| text.starts_with(SIGNS) && (&text[1..] == "i" || after_real(text) == Some("i"));
    let is_ending = |rest: &str| rest.is_empty() || is_imaginary(rest) || rest.strip_prefix('@').is_some_and(is_real);
    is_imaginary(text) || after_real(text).is_some_and(is_ending)
}

/// What follows the real number that a text starts with.
fn after_real(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix(SIGNS).unwrap_or(text);
    if text.starts_with(SIGNS)
        && let Some(rest) = SPECIAL_NUMBERS
            .iter()
            .find_map(|special| unsigned.strip_prefix(special))
    {
        return Some(rest);
    }

    let rest = after_mantissa(unsigned)?;
    let exponent = rest.strip_prefix(EXPONENT_MARKS);
    let after_exponent = exponent.and_then(|exponent| after_digits(exponent.strip_prefix(SIGNS).unwrap_or(exponent)));
    Some(after_exponent.unwrap_or(rest))
}

/// What follows `1`, `1/2`, `1.5`, `1.` or `.5`.
fn after_mantissa(text: &str) -> Option<&str> {
    let Some(rest) = after_digits(text) else {
        return after_digits(text.strip_prefix('.')?);
    };
    if let Some(denominator) = rest.strip_prefix('/') {
        return after_digits(denominator);
    }
    Some(
        rest.strip_prefix('.')
            .map_or(rest, |decimals| after_digits(decimals).unwrap_or(decimals)),
    )
}

/// What follows at least one digit. A `#` may stand for a last digit that is not known.
fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|character: char| character.is_ascii_digit());
    (rest.len() < text.len()).then(|| rest.trim_start_matches('#'))
}
