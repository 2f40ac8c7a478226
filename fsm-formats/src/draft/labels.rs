//! Reading a draft's labels with the reader of `.fsm`.

use fsm_core::diagnostic::{Diagnostic, Error, MOST_DIAGNOSTICS};
use fsm_core::{Kind, Machine};
use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::parts::Draft;
use crate::native::{LabelSymbols, MOST_DOUBTFUL_SYMBOLS, Rule, SymbolDoubt, read_label};

/// Stands for both ends of an arrow.
const STATE: &str = "state";
/// Once a machine has one long symbol, its labels may bring in others. This one is in no label.
const LONG_SYMBOL: &str = "\n\n";
/// Each label is read with the known symbols of several characters, so their number is bounded.
const MOST_KNOWN: usize = 200;

impl Draft<'_> {
    /// The rules of each label, whose states mean nothing.
    pub(super) fn read_labels(&mut self) -> Result<Vec<Vec<Rule>>, Error> {
        let declared = self.settings.stack_alphabet.iter().flatten();
        let mut stack = long_names(declared.chain(&self.settings.stack));
        let mut rules = self.read_knowing(&stack)?;
        if self.kind == Kind::Pushdown {
            // `Z0` is one symbol wherever it is pushed, if some label pops just it.
            let popped = rules.iter().flatten().flat_map(|rule| &rule.pop);
            let with_popped = long_names(stack.iter().chain(popped));
            if with_popped != stack {
                stack = with_popped;
                rules = self.read_knowing(&stack)?;
            }
        }
        self.spell_out_sigma(&mut rules, &stack)?;
        self.split_words(&mut rules);
        Ok(rules)
    }

    /// A label with `Σ` has brought in the stand-ins for known symbols. It is read again with the real alphabet: the
    /// declared one or, but for a Turing machine's, that of the other labels.
    fn spell_out_sigma(&mut self, labels: &mut [Vec<Rule>], stack: &[String]) -> Result<(), Diagnostic> {
        let has_sigma = |rules: &[Rule]| rules.iter().flat_map(Rule::symbols).any(|symbol| symbol == LONG_SYMBOL);
        let with_sigma: Vec<usize> = (0..labels.len()).filter(|&index| has_sigma(&labels[index])).collect();
        let Some(&first) = with_sigma.first() else {
            return Ok(());
        };

        let declared = self
            .settings
            .input_alphabet
            .as_ref()
            .or(self.settings.alphabet.as_ref());
        let is_guessed = declared.is_none();
        let in_others = labels
            .iter()
            .filter(|rules| !has_sigma(rules))
            .flatten()
            .flat_map(|rule| &rule.reads);
        let alphabet: IndexSet<String> = declared.map_or_else(
            || in_others.cloned().collect(),
            |symbols| symbols.iter().cloned().collect(),
        );
        let symbols = self.symbols(alphabet.iter().map(String::as_str).collect(), stack);
        for &index in &with_sigma {
            let (label, &offset) = self.labels.get_index(index).expect("each label has been read");
            labels[index] =
                read_label(STATE, STATE, label, &symbols).map_err(|error| self.about_label(label, offset, error))?;
        }
        if is_guessed {
            let message = format!(
                "Σ is read as the symbols of the other labels: {}",
                Vec::from_iter(alphabet).join(", ")
            );
            self.warn(
                self.labels[first],
                message,
                "state them in a line or a comment such as alphabet: a, b",
            );
        }
        Ok(())
    }

    fn symbols<'s>(&'s self, alphabet: Vec<&'s str>, stack: &'s [String]) -> LabelSymbols<'s> {
        LabelSymbols {
            kind: self.kind,
            alphabet,
            stack: stack.iter().map(String::as_str).collect(),
            blank: self.settings.blank.as_deref(),
            has_several_tapes: self.settings.tapes.is_some_and(|tapes| tapes > 1),
        }
    }

    fn read_knowing(&self, stack: &[String]) -> Result<Vec<Vec<Rule>>, Error> {
        let alphabet = long_names(self.settings.alphabet.iter().flatten());
        let known = alphabet.iter().map(String::as_str).chain([LONG_SYMBOL, "_"]);
        let symbols = self.symbols(known.collect(), stack);
        let mut all = Vec::new();
        let mut errors = Vec::new();
        for (label, &offset) in &self.labels {
            match read_label(STATE, STATE, label, &symbols) {
                Ok(rules) => all.push(rules),
                Err(error) => errors.push(self.about_label(label, offset, error)),
            }
            if errors.len() == MOST_DIAGNOSTICS {
                break;
            }
        }
        Error::check(errors)?;
        Ok(all)
    }

    fn about_label(&self, label: &str, offset: usize, error: Diagnostic) -> Diagnostic {
        let located = self
            .source
            .at(offset, format!("in {}: {}", label.replace('\n', " "), error.message));
        match error.hint {
            Some(hint) => located.hint(hint),
            None => located,
        }
    }

    /// Symbols such as `ab*` and `else`, unless they are in quotes or declared.
    pub(super) fn warn_about_symbols(&mut self, machine: &Machine, labels: &[Vec<Rule>]) {
        let declared = self.settings.alphabet.iter().chain(&self.settings.input_alphabet);
        let mut settled: FxHashSet<&String> = declared.flatten().collect();
        let unquoted = self
            .labels
            .iter()
            .zip(labels)
            .filter(|((text, _), _)| !text.contains('"'));
        let read = unquoted.flat_map(|((_, &offset), rules)| {
            let symbols = rules.iter().flat_map(|rule| &rule.reads);
            symbols.map(move |symbol| (symbol, offset))
        });
        let doubts: Vec<(SymbolDoubt, usize)> = read
            .filter(|(symbol, _)| settled.insert(symbol))
            .filter_map(|(symbol, offset)| Some((SymbolDoubt::about(machine, symbol)?, offset)))
            .take(MOST_DOUBTFUL_SYMBOLS)
            .collect();
        for (SymbolDoubt { message, hint }, offset) in doubts {
            self.warn(offset, message, hint);
        }
    }

    /// `coin` is one symbol, but beside labels `a` and `b`, `ab` is two in a row.
    fn split_words(&mut self, labels: &mut [Vec<Rule>]) {
        let read = labels.iter().flatten().flat_map(|rule| &rule.reads);
        let letters: FxHashSet<char> = read.filter_map(|symbol| symbol.parse().ok()).collect();
        let declared: FxHashSet<String> = self.settings.alphabet.iter().flatten().cloned().collect();
        for (index, rules) in labels.iter_mut().enumerate() {
            let Some((_, &offset)) = self.labels.get_index(index).filter(|(text, _)| !text.contains('"')) else {
                continue;
            };
            for rule in rules {
                if let [word] = &rule.reads[..]
                    && is_long(word)
                    && word.chars().all(|letter| letters.contains(&letter))
                    && !declared.contains(word)
                {
                    let message = format!("{word} is read as {} symbols in a row", word.chars().count());
                    let hint = "put commas between them to read any one, or quotes around them for a single symbol";
                    self.warn(offset, message, hint);
                    rule.reads = word.chars().map(String::from).collect();
                }
            }
        }
    }
}

fn is_long(name: &str) -> bool {
    name.chars().nth(1).is_some()
}

fn long_names<'n>(names: impl Iterator<Item = &'n String>) -> Vec<String> {
    let long: IndexSet<&String> = names.filter(|name| is_long(name)).collect();
    long.into_iter().take(MOST_KNOWN).cloned().collect()
}
