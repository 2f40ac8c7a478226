//! The table that gives names their numbers.

use rustc_hash::FxHashMap;

/// A smaller table stays in the cache anyway.
const WORTH_WARMING: usize = 1 << 14;

/// A name of up to eleven bytes: its first eight, and its last three with its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(Rust, packed(4))]
struct Short(u64, u32);

/// Distinct names, numbered from 0 in the order they first appeared.
///
/// Loading a large machine is mostly looking names up. So a short name is its own key, which makes a look-up one
/// cache miss, and all names share one allocation.
#[derive(Clone, Debug, Default)]
pub struct Names {
    text: String,
    ends: Vec<usize>,
    short: FxHashMap<Short, u32>,
    long: FxHashMap<Box<str>, u32>,
}

/// Made of whole loads, which may overlap. Copying the bytes out first would stop look-ups from running side by side.
#[inline(always)]
fn short(name: &str) -> Option<Short> {
    let (bytes, length) = (name.as_bytes(), name.len());
    let Some((first, last)) = bytes.first_chunk().zip(bytes.last_chunk()) else {
        return Some(Short(
            bytes.iter().fold(0, |key, &byte| key << 8 | u64::from(byte)),
            length as u32,
        ));
    };
    let (first, last) = (u32::from_le_bytes(*first), u32::from_le_bytes(*last));
    let opening = bytes
        .first_chunk()
        .map_or(u64::from(first) | u64::from(last) << 32, |eight| {
            u64::from_le_bytes(*eight)
        });
    (length < 12).then_some(Short(opening, last & !0xff | length as u32))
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
        match short(name) {
            Some(key) => self.short.get(&key).copied(),
            None => self.long.get(name).copied(),
        }
    }

    /// A name's number, which is the next free one if the name is new.
    #[inline]
    pub fn intern(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| {
            let number = self.len() as u32;
            match short(name) {
                Some(key) => self.short.insert(key, number),
                None => self.long.insert(name.into(), number),
            };
            self.text.push_str(name);
            self.ends.push(self.text.len());
            number
        })
    }

    /// Bring the entries of names into the processor's cache. Here the misses overlap; one at a time they do not.
    #[inline]
    pub fn warm<'n>(&self, names: impl Iterator<Item = &'n str>) {
        if self.len() > WORTH_WARMING {
            let keys: smallvec::SmallVec<[Short; 128]> = names.filter_map(short).collect();
            std::hint::black_box(keys.iter().filter(|key| self.short.contains_key(*key)).count());
        }
    }

    /// The name with a number. Panics if there is none.
    #[inline]
    pub fn name(&self, number: u32) -> &str {
        let start = number.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.text[start..self.ends[number as usize]]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|number| self.name(number))
    }

    /// `base`, or `base` with the first number that makes it new.
    pub(crate) fn fresh(&self, base: &str) -> String {
        let (mut name, mut number) = (base.to_owned(), 0);
        while self.find(&name).is_some() {
            number += 1;
            name = format!("{base}{number}");
        }
        name
    }

    /// The name that `typed` most likely stands for, if one is clearly the closest.
    pub(crate) fn suggest(&self, typed: &str) -> Option<String> {
        const SEARCHED: usize = 2_000;
        const LONGEST: usize = 64;
        let folded = |name: &str| name.to_lowercase().replace('o', "0");
        let wanted = folded(typed);
        // Any two names of one letter are one edit apart, which says nothing.
        let tolerance = typed
            .chars()
            .count()
            .div_ceil(3)
            .min(typed.chars().count().saturating_sub(1));
        let comparable = self
            .iter()
            .take(SEARCHED)
            .filter(|name| name.len().max(typed.len()) <= LONGEST);
        let scored = comparable.map(|name| (strsim::osa_distance(&folded(name), &wanted), name));
        scored
            .filter(|&(distance, _)| distance <= tolerance)
            .min_by_key(|score| score.0)
            .map(|score| score.1.to_owned())
    }
}
