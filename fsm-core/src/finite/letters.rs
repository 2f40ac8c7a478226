//! A word as the engines read it: its own compact codes, and a map from those to the machine's symbols.

use std::ops::Range;

use crate::stepper::Stepper;
use crate::word::Codes;

/// How many different codes fit in a byte.
const NARROW_CODES: usize = 256;

/// A word's code for a symbol: a byte, unless the word has too many different symbols for that.
pub(super) trait Code: Copy + 'static {
    /// The symbol of each code.
    type Map: ?Sized;

    fn symbol(self, map: &Self::Map) -> usize;
}

impl Code for u8 {
    /// Of full length, so that a look-up needs no bounds check.
    type Map = [u32; NARROW_CODES];

    #[inline]
    fn symbol(self, map: &Self::Map) -> usize {
        map[usize::from(self)] as usize
    }
}

impl Code for u32 {
    type Map = [u32];

    #[inline]
    fn symbol(self, map: &Self::Map) -> usize {
        map[self as usize] as usize
    }
}

/// A stretch of a word with no foreign symbol in it.
pub(super) struct Letters<'a, C: Code> {
    pub codes: &'a [C],
    pub map: &'a C::Map,
}

// Deriving these would ask the map itself to be `Copy`.
impl<C: Code> Copy for Letters<'_, C> {}

impl<C: Code> Clone for Letters<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Code> Letters<'_, C> {
    #[inline]
    pub fn len(self) -> usize {
        self.codes.len()
    }

    /// The symbol at a position.
    #[inline]
    pub fn at(self, position: usize) -> usize {
        self.codes[position].symbol(self.map)
    }

    #[inline]
    pub fn slice(self, range: Range<usize>) -> Self {
        Letters {
            codes: &self.codes[range],
            map: self.map,
        }
    }

    /// All from `start` on.
    #[inline]
    pub fn skip(self, start: usize) -> Self {
        self.slice(start..self.len())
    }

    /// The `length` symbols from `start` on, or as many as there are.
    #[inline]
    pub fn window(self, start: usize, length: usize) -> Self {
        self.slice(start..self.len().min(start + length))
    }
}

/// A word up to its first foreign symbol, in whichever code it has.
pub(super) enum Readable<'a> {
    Narrow(Letters<'a, u8>),
    Wide(Letters<'a, u32>),
}

impl<'a> Readable<'a> {
    pub fn of(stepper: &'a Stepper<'_>) -> Self {
        if let Codes::Wide(codes) = &stepper.word.codes {
            return Readable::Wide(Letters {
                codes: &codes[..stepper.readable],
                map: &stepper.symbol_of[..],
            });
        }

        let bytes = stepper.word.bytes().expect("a word that is not wide has bytes");
        let map = stepper.symbol_of.first_chunk().expect("a stepper maps every byte");
        Readable::Narrow(Letters {
            codes: &bytes[..stepper.readable],
            map,
        })
    }
}
