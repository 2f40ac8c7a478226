//! Rows of variables of a grammar in Greibach normal form: what follows a symbol in them, and their short words.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::language::word_sets::{Set, WordSets};
use crate::transform::budget::WorkBudget;
use crate::transform::error::{ConstructError, Result};
use crate::transform::grammars::{Part, Rules};

/// The work that is charged for looking a form up.
const LOOKUP_COST: u64 = 2;
/// The words of a form are worked out by recursion, two calls for each symbol.
const LONGEST_WORD: usize = 250;

/// The number of a row of variables.
pub(super) type Form = u32;
pub(super) const EMPTY_FORM: Form = 0;

/// No variable derives ε: a rule for it is left out.
pub(super) struct Forms {
    pub sets: WordSets,
    rows: IndexSet<Vec<u32>, FxBuildHasher>,
    /// For each variable, the terminal and the rest of each rule.
    rules: Vec<Vec<(u32, Form)>>,
    /// For each variable, the length of its shortest word, or any past [`LONGEST_WORD`].
    shortest: Vec<usize>,
    /// For each form, its words of each length, where they have been asked for.
    words: Vec<Vec<Option<Set>>>,
}

impl Forms {
    pub fn new(greibach: &Rules, budget: WorkBudget) -> Result<Forms> {
        let mut forms = Forms {
            sets: WordSets::new(budget),
            rows: IndexSet::from_iter([Vec::new()]),
            rules: vec![Vec::new(); greibach.variables.len()],
            shortest: vec![LONGEST_WORD + 1; greibach.variables.len()],
            words: vec![Vec::new()],
        };
        for rule in &greibach.list {
            if let Some(&Part::Terminal(symbol)) = rule.right.first() {
                let rest = forms.form(&Vec::from_iter(rule.variables()))?;
                forms.rules[rule.left as usize].push((symbol, rest));
            }
        }
        // Ends because each round but the last makes a length smaller.
        while forms.lower_shortest() {
            forms.spend(greibach.list.len())?;
        }
        Ok(forms)
    }

    /// Returns whether any variable's shortest word got shorter.
    fn lower_shortest(&mut self) -> bool {
        let mut is_lowered = false;
        for variable in (0..self.rules.len()).rev() {
            let lengths = self.rules[variable].iter().map(|&(_, rest)| 1 + self.shortest(rest));
            if let Some(length) = lengths.min().filter(|&length| length < self.shortest[variable]) {
                self.shortest[variable] = length;
                is_lowered = true;
            }
        }
        is_lowered
    }

    pub fn spend(&mut self, work: usize) -> Result<()> {
        self.sets.budget.spend(work as u64)
    }

    /// The variables that have rules.
    pub fn variables(&self) -> Vec<u32> {
        let all = 0..self.rules.len() as u32;
        all.filter(|&variable| !self.rules[variable as usize].is_empty())
            .collect()
    }

    pub fn form(&mut self, row: &[u32]) -> Result<Form> {
        self.sets.budget.spend(LOOKUP_COST + row.len() as u64 / 4)?;
        if let Some(known) = self.rows.get_index_of(row) {
            return Ok(known as Form);
        }
        self.sets.budget.spend(4 * LOOKUP_COST + row.len() as u64)?;
        self.words.push(Vec::new());
        Ok(self.rows.insert_full(row.to_vec()).0 as Form)
    }

    pub fn row(&self, form: Form) -> &[u32] {
        &self.rows[form as usize]
    }

    /// The first `count` variables of a form, and the others.
    pub fn cut(&mut self, form: Form, count: usize) -> Result<[Form; 2]> {
        let row = self.row(form).to_vec();
        Ok([self.form(&row[..count])?, self.form(&row[count..])?])
    }

    pub fn shortest(&self, form: Form) -> usize {
        let variables = self.row(form).iter();
        variables.map(|&variable| self.shortest[variable as usize]).sum()
    }

    /// Whether a form's first variable stands for just one terminal.
    pub fn begins_with_a_terminal(&self, form: Form) -> bool {
        let first = self.row(form).first();
        first.is_some_and(|&variable| matches!(self.rules[variable as usize][..], [(_, EMPTY_FORM)]))
    }

    /// Each symbol that a form's words can begin with, and a form for what follows it. A symbol may have several.
    pub fn derivatives(&mut self, form: Form) -> Result<Vec<(u32, Form)>> {
        let row = self.row(form).to_vec();
        let Some((&first, others)) = row.split_first() else {
            return Ok(Vec::new());
        };
        let mut derivatives = self.rules[first as usize].clone();
        for (_, rest) in &mut derivatives {
            *rest = self.form(&[self.row(*rest), others].concat())?;
        }
        Ok(derivatives)
    }

    pub fn words(&mut self, form: Form, length: usize) -> Result<Set> {
        if let Some(&Some(known)) = self.words[form as usize].get(length) {
            return Ok(known);
        }
        if length > LONGEST_WORD {
            return Err(ConstructError::OutOfBudget);
        }
        let words = match *self.row(form) {
            [] if length == 0 => Set::EMPTY_WORD,
            [] => Set::NO_WORD,
            _ if length < self.shortest(form) => Set::NO_WORD,
            [variable] => self.words_of_a_variable(variable, length)?,
            _ => self.words_of_a_row(form, length)?,
        };
        let known = &mut self.words[form as usize];
        known.resize(known.len().max(length + 1), None);
        known[length] = Some(words);
        self.spend(1 + length / 8)?;
        Ok(words)
    }

    fn words_of_a_variable(&mut self, variable: u32, length: usize) -> Result<Set> {
        let mut pieces = Vec::new();
        for (symbol, rest) in self.rules[variable as usize].clone() {
            let rest = self.words(rest, length - 1)?;
            pieces.push(self.sets.prefixed(symbol, rest)?);
        }
        self.sets.union(pieces)
    }

    fn words_of_a_row(&mut self, form: Form, length: usize) -> Result<Set> {
        let [first, others] = self.cut(form, 1)?;
        let mut pieces = Vec::new();
        for split in self.shortest(first)..=length - self.shortest(others) {
            let beginnings = self.words(first, split)?;
            if beginnings != Set::NO_WORD {
                let ends = self.words(others, length - split)?;
                pieces.push(self.sets.concatenation(beginnings, ends)?);
            }
        }
        self.spend(pieces.len())?;
        self.sets.union(pieces)
    }
}
