//! Exact numbers of 64 bits over 64 bits. Decimals are read as the fractions they spell.

use std::cmp::Ordering;
use std::fmt;

/// In lowest terms, with a positive denominator.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Ratio(i64, i64);

impl Ratio {
    pub fn whole(integer: i64) -> Ratio {
        Ratio(integer, 1)
    }

    /// `None` if it divides by zero or does not fit.
    fn new(numerator: i128, denominator: i128) -> Option<Ratio> {
        let (mut divisor, mut rest) = (denominator.abs(), numerator.abs());
        while rest != 0 && divisor != 1 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let divisor = Some(divisor * denominator.signum()).filter(|&divisor| divisor != 0)?;
        Some(Ratio(
            (numerator / divisor).try_into().ok()?,
            (denominator / divisor).try_into().ok()?,
        ))
    }

    pub fn parse(text: &str) -> Option<Ratio> {
        let integer = |text: &str| text.parse::<i64>().ok().map(i128::from);
        text.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c))
            .then_some(())?;
        match (text.split_once('/'), text.split_once('.')) {
            (Some((above, below)), _) => Ratio::new(integer(above)?, integer(below)?),
            (_, Some((whole, decimals))) if decimals.bytes().all(|byte| byte.is_ascii_digit()) => Ratio::new(
                integer(&[whole, decimals].concat())?,
                10i128.checked_pow(decimals.len().try_into().ok()?)?,
            ),
            _ => text.parse().ok().map(Ratio::whole),
        }
    }

    fn wide(self) -> (i128, i128) {
        (self.0.into(), self.1.into())
    }

    pub fn integer(self) -> Option<i64> {
        (self.1 == 1).then_some(self.0)
    }

    pub fn floor(self) -> Ratio {
        Ratio::whole(self.0.div_euclid(self.1))
    }

    pub fn plus(self, other: Ratio) -> Option<Ratio> {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        Ratio::new(a * d + c * b, b * d)
    }

    pub fn minus(self, other: Ratio) -> Option<Ratio> {
        self.plus(Ratio(other.0.checked_neg()?, other.1))
    }

    pub fn times(self, other: Ratio) -> Option<Ratio> {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        Ratio::new(a * c, b * d)
    }

    pub fn over(self, other: Ratio) -> Option<Ratio> {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        Ratio::new(a * d, b * c)
    }

    pub fn compare(self, other: Ratio) -> Ordering {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        (a * d).cmp(&(c * b))
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.1 == 1 {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{}/{}", self.0, self.1)
        }
    }
}
