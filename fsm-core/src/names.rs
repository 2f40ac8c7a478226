//! The table that gives names their numbers.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// A smaller table stays in the processor's cache anyway.
const WORTH_WARMING: usize = 1 << 14;
/// The keys that [`Names::warm`] can hold without allocating.
const WARMING_BATCH: usize = 128;
/// The longest name, in bytes, that fits in a [`ShortKey`].
const LONGEST_SHORT_NAME: usize = 11;
/// Measuring an edit distance is slow, so suggestions come from this many names only.
const SUGGESTION_CANDIDATES: usize = 2_000;
/// An edit distance takes quadratic time, so names of more bytes than this get no suggestion and give none.
const LONGEST_SUGGESTION: usize = 64;
/// A mistyped name may have one edit for each this many characters.
const CHARACTERS_AN_EDIT: usize = 3;

/// A name of up to [`LONGEST_SHORT_NAME`] bytes, as a key that needs no pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(Rust, packed(4))]
struct ShortKey {
    /// The first eight bytes, or all of them.
    opening: u64,
    /// The last three bytes, and the length in the lowest byte.
    ending: u32,
}

impl ShortKey {
    /// `None` if the name is too long.
    ///
    /// The key is made of whole loads, which may overlap. Copying the bytes out first would stop look-ups from
    /// running side by side.
    #[inline(always)]
    fn new(name: &str) -> Option<ShortKey> {
        let bytes = name.as_bytes();
        let length = bytes.len() as u32;
        let Some((first_four, last_four)) = bytes.first_chunk().zip(bytes.last_chunk()) else {
            let opening = bytes.iter().fold(0, |key, &byte| key << 8 | u64::from(byte));
            return Some(ShortKey {
                opening,
                ending: length,
            });
        };
        let first_four = u32::from_le_bytes(*first_four);
        let last_four = u32::from_le_bytes(*last_four);

        let opening = match bytes.first_chunk() {
            Some(first_eight) => u64::from_le_bytes(*first_eight),
            None => u64::from(first_four) | u64::from(last_four) << 32,
        };
        let ending = last_four & !0xff | length;
        (bytes.len() <= LONGEST_SHORT_NAME).then_some(ShortKey { opening, ending })
    }
}

/// Distinct names, numbered from 0 in the order they first appeared.
///
/// Loading a large machine is mostly looking names up. So a short name is its own key, which makes a look-up one
/// cache miss, and all names share one allocation.
#[derive(Clone, Debug, Default)]
pub struct Names {
    /// All names, end to end.
    text: String,
    /// Where each name ends in `text`.
    ends: Vec<usize>,
    short: FxHashMap<ShortKey, u32>,
    long: FxHashMap<Box<str>, u32>,
}

impl Names {
    /// The number of names.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// A name's number, if it has one.
    #[inline]
    pub fn find(&self, name: &str) -> Option<u32> {
        match ShortKey::new(name) {
            Some(key) => self.short.get(&key).copied(),
            None => self.long.get(name).copied(),
        }
    }

    /// A name's number, which is the next free one if the name is new.
    #[inline]
    pub fn intern(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| self.append(name))
    }

    #[inline]
    fn append(&mut self, name: &str) -> u32 {
        let number = self.len() as u32;
        match ShortKey::new(name) {
            Some(key) => self.short.insert(key, number),
            None => self.long.insert(name.into(), number),
        };
        self.text.push_str(name);
        self.ends.push(self.text.len());
        number
    }

    /// Bring the entries of names into the processor's cache. Here the misses overlap; one at a time they do not.
    #[inline]
    pub fn warm<'n>(&self, names: impl Iterator<Item = &'n str>) {
        if self.len() > WORTH_WARMING {
            let keys: SmallVec<[ShortKey; WARMING_BATCH]> = names.filter_map(ShortKey::new).collect();
            std::hint::black_box(keys.iter().filter(|key| self.short.contains_key(*key)).count());
        }
    }

    /// The name with a number. Panics if there is none.
    #[inline]
    pub fn name(&self, number: u32) -> &str {
        let index = number as usize;
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.text[start..self.ends[index]]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|number| self.name(number))
    }

    /// `base`, or `base` with the first number that makes it new.
    pub(crate) fn fresh(&self, base: &str) -> String {
        let mut name = base.to_owned();
        let mut number = 0;
        while self.find(&name).is_some() {
            number += 1;
            name = format!("{base}{number}");
        }
        name
    }

    /// The name that `typed` most likely stands for: the first of the closest, if any is close enough.
    pub(crate) fn suggest(&self, typed: &str) -> Option<String> {
        let length = typed.chars().count();
        // Any two names of one letter are one edit apart, which says nothing.
        let most_edits = length.div_ceil(CHARACTERS_AN_EDIT).min(length.saturating_sub(1));
        let wanted = merge_lookalikes(typed);

        let (_, closest) = self
            .iter()
            .take(SUGGESTION_CANDIDATES)
            .filter(|name| name.len().max(typed.len()) <= LONGEST_SUGGESTION)
            .map(|name| (strsim::osa_distance(&merge_lookalikes(name), &wanted), name))
            .filter(|&(edits, _)| edits <= most_edits)
            .min_by_key(|&(edits, _)| edits)?;
        Some(closest.to_owned())
    }
}

/// A spelling in which `Q0`, `q0` and `qO` are the same.
fn merge_lookalikes(name: &str) -> String {
    name.to_lowercase().replace('o', "0")
}
