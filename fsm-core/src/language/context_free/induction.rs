//! Proving that one variable's words are all another's, by induction on their length.
//!
//! A *claim* says that each word of a form is a word of some form in a set. One step reduces it to other claims:
//!
//! | Step | The claim | Follows from |
//! | --- | --- | --- |
//! | Split | `αβ ⊆ Q` | `α ⊆ P`, and for each `γ` of `P`, `β ⊆ R` with all of `γR` in `Q`; or the same from the right |
//! | Fold | `αβγ ⊆ Q` | `β ⊆ {X}` and `αXγ ⊆ Q`, where `β` has two variables and is not the whole form |
//! | Derive | `α ⊆ Q` | The claims about what follows each first symbol |
//!
//! No variable derives ε. So if a claim has a counterexample, one that it follows from has a shorter one or, after a
//! fold, one as long and a shorter form. Once every claim that has come up has had its step, there can be no least
//! counterexample, and all are true. Short words only guide the choice of steps; a bad choice loses a proof, and never
//! makes a false one.
//!
//! This is Korenjak and Hopcroft's method for simple grammars, with sets of forms as in Madhavan, Mayer, Gulwani and
//! Kuncak's for any grammar.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::cover::cover;
use super::forms::{Form, Forms};
use crate::transform::error::Result;

/// At how many of a form's lengths a claim is tested. Each further attempt follows one that short words misled.
const TESTED_LENGTHS: [usize; 3] = [3, 6, 12];
/// An attempt whose forms grow longer than this is taken to go on for ever.
const LONGEST_FORM: usize = 24;

#[derive(Clone)]
struct Claim {
    form: Form,
    within: Vec<Form>,
}

enum Attempt {
    Proved,
    /// A claim has turned out to be false.
    Misled,
    Endless,
}

/// Whether it can be proved that each word of `inner` is one of `outer`.
pub(super) fn proves(forms: &mut Forms, inner: u32, outer: u32) -> Result<bool> {
    let claim = Claim {
        form: forms.form(&[inner])?,
        within: vec![forms.form(&[outer])?],
    };
    for tested_lengths in TESTED_LENGTHS {
        let prover = Prover {
            forms,
            tested_lengths,
            assumed: FxHashMap::default(),
            open: VecDeque::new(),
        };
        match prover.attempt(claim.clone())? {
            Attempt::Proved => return Ok(true),
            Attempt::Misled => {}
            Attempt::Endless => break,
        }
    }
    Ok(false)
}

struct Prover<'f> {
    forms: &'f mut Forms,
    tested_lengths: usize,
    /// The claims that have come up, by their forms.
    assumed: FxHashMap<Form, Vec<Vec<Form>>>,
    /// Those that have yet to have their step.
    open: VecDeque<Claim>,
}

impl Prover<'_> {
    fn attempt(mut self, first: Claim) -> Result<Attempt> {
        self.assumed.insert(first.form, vec![first.within.clone()]);
        self.open.push_back(first);
        while let Some(claim) = self.open.pop_front() {
            if self.forms.row(claim.form).len() > LONGEST_FORM {
                return Ok(Attempt::Endless);
            }
            for premise in self.step(&claim)? {
                if !self.assume(premise)? {
                    return Ok(Attempt::Misled);
                }
            }
        }
        Ok(Attempt::Proved)
    }

    /// Take a claim on, unless it is known. Returns `false` if it is seen to be false.
    fn assume(&mut self, Claim { form, within }: Claim) -> Result<bool> {
        if self.is_known(form, &within)? {
            return Ok(true);
        }
        // The forms that short words do not need are kept, since the best split may be in one of them.
        if self.needed(form, &within)?.is_none() {
            return Ok(false);
        }
        self.assumed.entry(form).or_default().push(within.clone());
        self.open.push_back(Claim { form, within });
        Ok(true)
    }

    fn is_known(&mut self, form: Form, within: &[Form]) -> Result<bool> {
        let assumed = self.assumed.get(&form).map_or(&[][..], Vec::as_slice);
        self.forms.spend(1 + assumed.len() * within.len() / 8)?;
        let is_stronger = |known: &Vec<Form>| known.iter().all(|other| within.contains(other));
        Ok(within.contains(&form) || assumed.iter().any(is_stronger))
    }

    fn needed(&mut self, form: Form, within: &[Form]) -> Result<Option<Vec<Form>>> {
        cover(self.forms, form, within, self.tested_lengths)
    }

    /// The claims that this one follows from.
    fn step(&mut self, claim: &Claim) -> Result<Vec<Claim>> {
        if self.forms.row(claim.form).len() > 1 && !self.forms.begins_with_a_terminal(claim.form) {
            if let Some(premises) = self.split(claim)? {
                return Ok(premises);
            }
            if let Some(premises) = self.fold(claim)? {
                return Ok(premises);
            }
        }
        self.derive(claim)
    }

    fn derive(&mut self, claim: &Claim) -> Result<Vec<Claim>> {
        let mut offered = Vec::new();
        for &other in &claim.within {
            offered.extend(self.forms.derivatives(other)?);
        }
        offered.sort_unstable();
        offered.dedup();

        let derivatives = self.forms.derivatives(claim.form)?;
        self.forms.spend(derivatives.len() * offered.len() / 8)?;
        let premise = |(symbol, form)| {
            let alike = offered.iter().filter(|&&(read, _)| read == symbol);
            let within = alike.map(|&(_, rest)| rest).collect();
            Claim { form, within }
        };
        Ok(derivatives.into_iter().map(premise).collect())
    }

    fn split(&mut self, claim: &Claim) -> Result<Option<Vec<Claim>>> {
        let mut cuts = Vec::new();
        for &other in &claim.within {
            for count in 1..self.forms.row(other).len() {
                cuts.push(self.forms.cut(other, count)?.into());
            }
        }
        let mut mirrored: Vec<(Form, Form)> = cuts.iter().map(|&(front, back)| (back, front)).collect();
        cuts.sort_unstable();
        mirrored.sort_unstable();

        // Of the splits that seem true, take the one that leaves least to prove.
        let mut best: Option<(usize, Vec<Claim>)> = None;
        for count in 1..self.forms.row(claim.form).len() {
            let [front, back] = self.forms.cut(claim.form, count)?;
            for (halves, cuts) in [([front, back], &cuts), ([back, front], &mirrored)] {
                if let Some(premises) = self.match_halves(halves, cuts)? {
                    let burden = self.burden(&premises)?;
                    if burden == 0 {
                        return Ok(Some(premises));
                    }
                    best = best.filter(|(least, _)| *least <= burden).or(Some((burden, premises)));
                }
            }
        }
        Ok(best.map(|(_, premises)| premises))
    }

    /// The size of the claims that are new.
    fn burden(&mut self, claims: &[Claim]) -> Result<usize> {
        let mut size = 0;
        for claim in claims {
            if !self.is_known(claim.form, &claim.within)? {
                size += self.forms.row(claim.form).len().pow(2);
            }
        }
        Ok(size)
    }

    /// Find first halves among the sorted `cuts` that cover `one`, and whose second halves each cover `other`.
    fn match_halves(&mut self, [one, other]: [Form; 2], cuts: &[(Form, Form)]) -> Result<Option<Vec<Claim>>> {
        let mut usable = Vec::new();
        let mut partners = Vec::new();
        for alike in cuts.chunk_by(|left, right| left.0 == right.0) {
            let within: Vec<Form> = alike.iter().map(|&(_, partner)| partner).collect();
            if self.needed(other, &within)?.is_some() {
                usable.push(alike[0].0);
                partners.push(Claim { form: other, within });
            }
        }
        let Some(within) = self.choose_among(one, &usable)? else {
            return Ok(None);
        };
        let used = usable.iter().zip(partners).filter(|(half, _)| within.contains(half));
        let mut premises: Vec<Claim> = used.map(|(_, partner)| partner).collect();
        premises.push(Claim { form: one, within });
        Ok(Some(premises))
    }

    /// Some of `usable` that seem to cover a form: if possible, ones of which that has been claimed already.
    fn choose_among(&mut self, form: Form, usable: &[Form]) -> Result<Option<Vec<Form>>> {
        let claimed = self.assumed.get(&form).into_iter().flatten();
        let claimed = claimed.filter(|within| within.iter().all(|other| usable.contains(other)));
        match claimed.min_by_key(|within| within.len()) {
            Some(within) if !usable.contains(&form) => Ok(Some(within.clone())),
            _ => self.needed(form, usable),
        }
    }

    fn fold(&mut self, claim: &Claim) -> Result<Option<Vec<Claim>>> {
        let row = self.forms.row(claim.form).to_vec();
        if row.len() <= 2 {
            return Ok(None);
        }
        for place in (0..row.len() - 1).rev() {
            let pair = self.forms.form(&row[place..place + 2])?;
            for variable in self.forms.variables() {
                let within = vec![self.forms.form(&[variable])?];
                if self.needed(pair, &within)?.is_none() {
                    continue;
                }
                let form = self
                    .forms
                    .form(&[&row[..place], &[variable], &row[place + 2..]].concat())?;
                if self.needed(form, &claim.within)?.is_some() {
                    let folded = Claim { form, ..claim.clone() };
                    return Ok(Some(vec![Claim { form: pair, within }, folded]));
                }
            }
        }
        Ok(None)
    }
}
