//! Exact numbers of 64 bits over 64 bits.

use std::cmp::Ordering;
use std::fmt;

/// A fraction in lowest terms, with a positive denominator.
///
/// An operation gives `None` if it divides by zero or its result does not fit.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Ratio {
    numerator: i64,
    denominator: i64,
}

impl Ratio {
    pub fn whole(integer: i64) -> Ratio {
        Ratio {
            numerator: integer,
            denominator: 1,
        }
    }

    fn reduced(numerator: i128, denominator: i128) -> Option<Ratio> {
        if denominator == 0 {
            return None;
        }
        let divisor = greatest_common_divisor(denominator.abs(), numerator.abs()) * denominator.signum();
        Some(Ratio {
            numerator: (numerator / divisor).try_into().ok()?,
            denominator: (denominator / divisor).try_into().ok()?,
        })
    }

    /// The number that a text such as `-3` or `1/2` spells.
    pub fn parse(text: &str) -> Option<Ratio> {
        match text.split_once('/') {
            Some((_, denominator)) if denominator.starts_with(['+', '-']) => None,
            Some((numerator, denominator)) => Ratio::reduced(parse_integer(numerator)?, parse_integer(denominator)?),
            None => text.parse().ok().map(Ratio::whole),
        }
    }

    /// The fraction that a text such as `0.25` spells.
    pub fn parse_decimal(text: &str) -> Option<Ratio> {
        let (whole, decimals) = text.split_once('.')?;
        if !decimals.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let digits = parse_integer(&[whole, decimals].concat())?;
        let scale = 10i128.checked_pow(decimals.len().try_into().ok()?)?;
        Ratio::reduced(digits, scale)
    }

    pub fn integer(self) -> Option<i64> {
        (self.denominator == 1).then_some(self.numerator)
    }

    pub fn floor(self) -> Ratio {
        Ratio::whole(self.numerator.div_euclid(self.denominator))
    }

    pub fn plus(self, other: Ratio) -> Option<Ratio> {
        let numerator = product(self.numerator, other.denominator) + product(other.numerator, self.denominator);
        Ratio::reduced(numerator, product(self.denominator, other.denominator))
    }

    pub fn minus(self, other: Ratio) -> Option<Ratio> {
        let numerator = other.numerator.checked_neg()?;
        self.plus(Ratio { numerator, ..other })
    }

    pub fn times(self, other: Ratio) -> Option<Ratio> {
        let numerator = product(self.numerator, other.numerator);
        Ratio::reduced(numerator, product(self.denominator, other.denominator))
    }

    pub fn over(self, other: Ratio) -> Option<Ratio> {
        let numerator = product(self.numerator, other.denominator);
        Ratio::reduced(numerator, product(self.denominator, other.numerator))
    }

    pub fn compare(self, other: Ratio) -> Ordering {
        product(self.numerator, other.denominator).cmp(&product(other.numerator, self.denominator))
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.integer() {
            Some(integer) => write!(f, "{integer}"),
            None => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}

/// A product that cannot overflow.
fn product(left: i64, right: i64) -> i128 {
    i128::from(left) * i128::from(right)
}

fn parse_integer(text: &str) -> Option<i128> {
    text.parse::<i64>().ok().map(i128::from)
}

/// Euclid's algorithm. It stops at a divisor of 1, so whole numbers need no division here.
fn greatest_common_divisor(mut divisor: i128, mut rest: i128) -> i128 {
    while rest != 0 && divisor != 1 {
        let remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
    }
    divisor
}
