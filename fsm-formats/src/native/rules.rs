//! Giving the rule lines of a `.fsm` file to a builder.

use fsm_core::diagnostic::{Diagnostic, MOST_DIAGNOSTICS, Source};
use fsm_core::{Builder, Kind, MAX_RULES};

use super::rule_syntax::{self, Fault, FiniteRules, PushdownRule, Sides, TuringRule};
use super::sections::Section;
use super::settings::Key;
use super::symbols::{InputSymbols, StackSymbols};
use super::tokens::{self, Token};
use crate::prefetch;

/// Give the builder a machine's rules, and return where each stands. What is wrong is added to `errors`.
pub(super) fn add_all(
    source: &Source,
    section: &Section<'_>,
    builder: &mut Builder,
    errors: &mut Vec<Diagnostic>,
) -> Vec<usize> {
    let mut reader = RuleReader {
        source,
        kind: section.kind,
        input_symbols: InputSymbols::new(source, &section.settings),
        stack_symbols: StackSymbols::new(source, &section.settings),
        knows_tapes: section.settings.has(Key::Tapes),
        builder,
        offsets: Vec::new(),
    };
    let mut tokens = Vec::new();
    for (number, line) in section.rules.iter().enumerate() {
        prefetch::states(reader.builder, &section.rules, number);
        if let Err(error) = reader.add_line(line, &mut tokens) {
            errors.push(error);
        }
        if errors.len() >= MOST_DIAGNOSTICS {
            break;
        }
    }
    reader.offsets
}

struct RuleReader<'r> {
    source: &'r Source,
    kind: Kind,
    input_symbols: InputSymbols,
    stack_symbols: StackSymbols,
    /// Whether a setting or an earlier rule has given the number of tapes.
    knows_tapes: bool,
    builder: &'r mut Builder,
    /// Where each rule given to the builder stands.
    offsets: Vec<usize>,
}

impl RuleReader<'_> {
    /// `tokens` is a buffer that all lines share.
    fn add_line<'s>(&mut self, line: &'s str, tokens: &mut Vec<Token<'s>>) -> Result<(), Diagnostic> {
        tokens::split_into(self.source, line, tokens)?;
        self.add_rule(tokens)
            .map_err(|fault| self.diagnose(line, tokens, fault))
    }

    fn add_rule(&mut self, tokens: &[Token<'_>]) -> Result<(), Fault> {
        let sides = Sides::parse(tokens)?;
        match self.kind {
            Kind::Pushdown => self.add_pushdown(&sides),
            Kind::Turing => self.add_turing(&sides),
            _ => self.add_finite(&sides),
        }
    }

    fn add_finite(&mut self, sides: &Sides<'_>) -> Result<(), Fault> {
        let rules = FiniteRules::parse(sides)?;
        if self.offsets.len() + rules.estimated_count() > MAX_RULES {
            return Err("this line takes the machine past the limit of 20 million rules");
        }
        for read in rules.reads() {
            let read = self.input_symbols.symbol(read);
            for to in rules.targets() {
                self.builder.rule(&sides.from.text, read, &to.text);
                self.offsets.push(sides.from.offset);
            }
        }
        Ok(())
    }

    fn add_pushdown(&mut self, sides: &Sides<'_>) -> Result<(), Fault> {
        let rule = PushdownRule::parse(sides)?;
        let read = self.input_symbols.symbol(rule.read);
        let pop = self.stack_symbols.split(rule.pop);
        let push = self.stack_symbols.split(rule.push);
        self.builder
            .pushdown_rule(&sides.from.text, read, &pop, &rule.to.text, &push);
        self.offsets.push(sides.from.offset);
        Ok(())
    }

    fn add_turing(&mut self, sides: &Sides<'_>) -> Result<(), Fault> {
        let rule = TuringRule::parse(sides, &self.input_symbols)?;
        if !self.knows_tapes {
            self.builder.tapes(rule.actions.len());
            self.knows_tapes = true;
        }
        self.builder.turing_rule(&sides.from.text, &rule.actions, &rule.to.text);
        self.offsets.push(sides.from.offset);
        Ok(())
    }

    /// The error for a line that is no rule. With a colon and no arrow, it was meant as a setting.
    #[cold]
    fn diagnose(&self, line: &str, tokens: &[Token<'_>], fault: Fault) -> Diagnostic {
        if let Some((label, _)) = line.split_once(':')
            && !tokens.iter().any(Token::is_arrow)
        {
            let label = label.trim();
            let unknown = self.source.about(line, format!("{label} is not a setting"));
            return unknown.suggest(label, Key::spellings());
        }
        let hint = format!("a rule looks like {}", rule_syntax::example(self.kind));
        self.source.about(line, fault).hint(hint)
    }
}
