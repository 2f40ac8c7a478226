//! Which states are initial and which final.

use std::cell::OnceCell;

use fsm_core::diagnostic::{Diagnostic, Source};
use indexmap::IndexSet;

use super::formula::{self, Formula};
use super::keys::{Key, Keys, is_key_line};
use super::tokens::{self, Token};

/// What people put in a list, but Mata takes for part of a name.
const LIST_PUNCTUATION: [char; 6] = [',', ';', '{', '}', '[', ']'];

pub(super) struct Ends {
    pub initial: Vec<String>,
    pub finals: Vec<String>,
    pub warnings: Vec<Diagnostic>,
}

impl Ends {
    pub fn read<'s>(source: &Source, lines: &[&'s str], keys: &Keys<'s>) -> Result<Self, Diagnostic> {
        let states = States {
            source,
            lines,
            keys,
            in_rules: OnceCell::new(),
        };
        // An initial state called `true` is likelier than a machine that starts everywhere and says so in the old way.
        let only_initial = match &keys.initial.values[..] {
            [only] => Some(only.as_ref()),
            _ => None,
        };
        let is_state = |name: &str| only_initial == Some(name) || states.known().contains(name);
        let initial = formula::read(source, keys.initial.line, &keys.initial.values, &is_state)?;
        let finals = formula::read(source, keys.finals.line, &keys.finals.values, &is_state)?;
        states.refuse_punctuation(&keys.initial)?;
        states.refuse_punctuation(&keys.finals)?;

        // The library looks only at the names in a formula, and at whether the final ones are all negated.
        let mut warnings = Vec::new();
        if initial.value.is_complement || loses_a_name(&initial) {
            warnings.push(read_otherwise_by_mata(source, &keys.initial));
        }
        if loses_a_name(&finals) {
            warnings.push(read_otherwise_by_mata(source, &keys.finals));
        }
        if let Some(word) = initial.bare_constant.or(finals.bare_constant) {
            let warning = source.about(
                word,
                format!("{word} is taken for \\{word}, since no rule has such a state"),
            );
            warnings.push(warning.hint("add the backslash, or put it in quotes if it is a state"));
        }
        Ok(Ends {
            initial: states.members(&initial, &finals),
            finals: states.members(&finals, &initial),
            warnings,
        })
    }
}

fn loses_a_name(formula: &Formula<'_>) -> bool {
    formula.value.named.len() < formula.mentioned.len()
}

fn read_otherwise_by_mata(source: &Source, key: &Key<'_>) -> Diagnostic {
    let message = "this is taken as the states that make the formula true, but the Mata library may take others";
    source.about(key.line, message).hint("list the states")
}

/// A machine's states. Finding them takes another pass over the rules, which most files do not need.
struct States<'k, 's> {
    source: &'k Source,
    lines: &'k [&'s str],
    keys: &'k Keys<'s>,
    in_rules: OnceCell<IndexSet<Token<'s>>>,
}

impl<'s> States<'_, 's> {
    /// Those that are listed or in a rule.
    fn known(&self) -> &IndexSet<Token<'s>> {
        self.in_rules.get_or_init(|| {
            let mut states: IndexSet<Token<'s>> = self.keys.states.iter().cloned().collect();
            let mut tokens = Vec::new();
            for line in self.lines.iter().skip(1).filter(|line| !is_key_line(line)) {
                // A faulty rule is reported when the rules are read.
                if tokens::split(self.source, line, &mut tokens).is_ok()
                    && let [from, .., to] = &tokens[..]
                {
                    states.extend([from.clone(), to.clone()]);
                }
            }
            states
        })
    }

    /// The states of one formula. The other may mention states that are in no rule.
    fn members(&self, formula: &Formula<'_>, other: &Formula<'_>) -> Vec<String> {
        let named = &formula.value.named;
        if !formula.value.is_complement {
            return named.iter().map(|&name| name.to_owned()).collect();
        }
        let mut all: IndexSet<&str> = self.known().iter().map(AsRef::as_ref).collect();
        all.extend(formula.mentioned.iter().chain(&other.mentioned));
        all.difference(named).map(|&name| name.to_owned()).collect()
    }

    fn refuse_punctuation(&self, key: &Key<'s>) -> Result<(), Diagnostic> {
        let mut names = key.values.iter().filter_map(tokens::bare);
        match names.find(|&name| name.contains(LIST_PUNCTUATION) && !self.known().contains(name)) {
            Some(name) => {
                let error = self.source.about(name, format!("no rule has a state named \"{name}\""));
                Err(error.hint("put only spaces between states, or put the name in quotes if it is meant"))
            }
            None => Ok(()),
        }
    }
}
