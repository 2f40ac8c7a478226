//! Ids, and the table that gives names their ids.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The place in the machine's list, from 0.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// A state of one machine. Methods panic on an id from another machine that is out of range.
    StateId
}
id! {
    /// A symbol of one machine's alphabet or, where the context says so, of its stack alphabet.
    SymbolId
}
id! {
    /// A rule of one machine. Ids rise in the order the rules were written.
    RuleId
}

/// Names in the order they first appeared.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names(IndexSet<Box<str>, FxBuildHasher>);

impl Names {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.0.get_index_of(name).map(|index| index as u32)
    }

    pub fn intern(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| self.0.insert_full(name.into()).0 as u32)
    }

    pub fn name(&self, id: u32) -> &str {
        &self.0[id as usize]
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|name| &**name)
    }

    /// `base`, or `base` with the first number that makes it new.
    pub fn fresh(&self, base: &str) -> String {
        let (mut name, mut number) = (base.to_owned(), 0);
        while self.find(&name).is_some() {
            number += 1;
            name = format!("{base}{number}");
        }
        name
    }

    /// The name that `typed` most likely stands for, if one is clearly the closest.
    pub fn suggest(&self, typed: &str) -> Option<String> {
        const SEARCHED: usize = 2_000;
        const LONGEST: usize = 64;
        let folded = |name: &str| name.to_lowercase().replace('o', "0");
        let wanted = folded(typed);
        // Any two names of one letter are one edit apart, which says nothing.
        let tolerance = typed.chars().count().div_ceil(3).min(typed.chars().count().saturating_sub(1));
        let comparable = self.iter().take(SEARCHED).filter(|name| name.len().max(typed.len()) <= LONGEST);
        let scored = comparable.map(|name| (strsim::osa_distance(&folded(name), &wanted), name));
        scored
            .filter(|&(distance, _)| distance <= tolerance)
            .min_by_key(|score| score.0)
            .map(|score| score.1.to_owned())
    }
}
