//! What all stages of one construction share: the alphabet, the budget, the steps and the key to short names.

use super::budget::{RULE_COST, WorkBudget};
use super::error::Result;
use super::steps::{MOST_ROWS, Steps, cut};
use crate::{Machine, Names};

/// A longer name would not fit in a state's circle, so all get short ones.
const LONGEST_NAME: usize = 24;
/// The first letters of short names. Each stage that needs some takes the next, so that one key serves all.
const STATE_LETTERS: [char; 4] = ['Q', 'R', 'P', 'M'];
const VARIABLE_LETTERS: [char; 4] = ['V', 'W', 'U', 'N'];

/// A short name, and the long one that it stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Abbreviation {
    /// The name of a state or variable, such as `Q3`.
    pub name: String,
    /// What it stands for, such as a set of states.
    pub meaning: String,
}

/// What is being named.
#[derive(Clone, Copy)]
pub(crate) enum Named {
    States,
    Variables,
}

pub(crate) struct Workshop {
    /// Every symbol of the inputs. A symbol is its number here.
    pub alphabet: Names,
    pub budget: WorkBudget,
    pub steps: Steps,
    pub key: Vec<Abbreviation>,
    pub gave_up_on_expression: bool,
    stages_abbreviated: usize,
}

impl Workshop {
    /// The alphabet has `first_symbols`, and then the inputs' others.
    pub fn new(first_symbols: &[String], inputs: &[&Machine], budget: WorkBudget) -> Workshop {
        let mut alphabet = Names::default();
        let read = inputs.iter().flat_map(|machine| machine.alphabet.iter());
        for symbol in first_symbols.iter().map(String::as_str).chain(read) {
            alphabet.intern(symbol);
        }
        Workshop {
            alphabet,
            budget,
            steps: Steps::default(),
            key: Vec::new(),
            gave_up_on_expression: false,
            stages_abbreviated: 0,
        }
    }

    /// A workshop for an attempt that may be thrown away, with one part in `share` of the budget that is left.
    pub fn draft(&self, share: u64) -> Workshop {
        Workshop {
            alphabet: self.alphabet.clone(),
            budget: self.budget.part(share),
            steps: Steps::default(),
            key: Vec::new(),
            gave_up_on_expression: false,
            stages_abbreviated: 0,
        }
    }

    pub fn spend(&mut self, work: usize) -> Result<()> {
        self.budget.spend(work as u64)
    }

    pub fn spend_on_rules(&mut self, rules: usize) -> Result<()> {
        self.budget.spend(RULE_COST.saturating_mul(rules as u64))
    }

    pub fn symbols(&self) -> std::ops::Range<u32> {
        0..self.alphabet.len() as u32
    }

    /// The number of a symbol of some input.
    pub fn symbol(&self, name: &str) -> u32 {
        self.alphabet.find(name).expect("the alphabet has each input's symbols")
    }

    /// `count` different names: the meanings themselves or, if one is long or two are alike, short ones with a key.
    pub fn names(&mut self, named: Named, count: usize, meaning: &dyn Fn(usize) -> String) -> Names {
        let mut names = Names::default();
        for index in 0..count {
            let name = meaning(index);
            if name.chars().count() > LONGEST_NAME || names.intern(&name) as usize != index {
                return self.abbreviations(named, count, meaning);
            }
        }
        names
    }

    fn abbreviations(&mut self, named: Named, count: usize, meaning: &dyn Fn(usize) -> String) -> Names {
        let letters = match named {
            Named::States => STATE_LETTERS,
            Named::Variables => VARIABLE_LETTERS,
        };
        let letter = letters[self.stages_abbreviated % letters.len()].to_string();
        let prefix = letter.repeat(1 + self.stages_abbreviated / letters.len());
        self.stages_abbreviated += 1;

        let mut names = Names::default();
        for index in 0..count {
            let name = format!("{prefix}{index}");
            names.intern(&name);
            if index < MOST_ROWS {
                let meaning = cut(meaning(index));
                self.key.push(Abbreviation { name, meaning });
            }
        }
        names
    }
}

/// Add a new name, and return its number: `wanted` if that is free, else `wanted'`, else `wanted` with a number.
pub(crate) fn add_fresh(names: &mut Names, wanted: &str) -> u32 {
    let mut name = wanted.to_owned();
    if names.find(&name).is_some() {
        name.push('\'');
    }
    // Counting on from the number of names finds a free one at once, however many were wanted alike.
    let mut number = names.len();
    while names.find(&name).is_some() {
        name = format!("{wanted}_{number}");
        number += 1;
    }
    names.intern(&name)
}

/// Add the names of `others`, and return their numbers. Those that are free are kept, whatever the rest become.
pub(crate) fn add_all_fresh(names: &mut Names, others: &Names) -> Vec<u32> {
    let kept: Vec<Option<u32>> = others
        .iter()
        .map(|name| names.find(name).is_none().then(|| names.intern(name)))
        .collect();
    let pairs = kept.into_iter().zip(others.iter());
    pairs
        .map(|(kept, name)| kept.unwrap_or_else(|| add_fresh(names, name)))
        .collect()
}
