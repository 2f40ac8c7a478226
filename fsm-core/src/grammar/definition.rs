//! What a grammar is made of, its observers, and how it prints.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::class::Class;
use super::symbol::{ProductionId, Sides, Symbol, TerminalId, VariableId};
use crate::buckets::Buckets;
use crate::machine::DerivedData;
use crate::word::visible;
use crate::{Names, Word};

/// A validated grammar of any [`Class`]. It never changes, is cheap to clone, and can be shared between threads.
///
/// Two grammars are equal if they have the same names, start and rules, in the same order. One prints as its rules,
/// one a line.
#[derive(Clone)]
pub struct Grammar(Arc<Parts>);

struct Parts {
    variables: Names,
    terminals: Names,
    start: VariableId,
    rules: Vec<Sides>,
    /// For each variable, the rules that have it alone on the left.
    by_variable: Buckets<ProductionId>,
    class: Class,
    /// Whether each symbol prints as one character.
    has_short_names: bool,
    /// What this class's engine works out from the grammar before its first word.
    derived: DerivedData,
}

impl Grammar {
    pub(super) fn new(variables: Names, terminals: Names, start: VariableId, rules: Vec<Sides>) -> Self {
        let entries = (0..).zip(&rules);
        let entries = entries.filter_map(|(id, rule)| Some((rule.variable()?.index(), ProductionId(id))));
        let has_short_names = (variables.iter().chain(terminals.iter())).all(|name| visible(name).chars().count() == 1);
        Grammar(Arc::new(Parts {
            by_variable: Buckets::new(variables.len(), entries),
            class: Class::of(&rules, start),
            has_short_names,
            derived: DerivedData::default(),
            variables,
            terminals,
            start,
            rules,
        }))
    }

    /// The narrowest class that the rules fit.
    pub fn class(&self) -> Class {
        self.0.class
    }

    /// The start variable.
    pub fn start(&self) -> VariableId {
        self.0.start
    }

    /// The variables, in the order they were first named.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = VariableId> + Clone + use<> {
        (0..self.0.variables.len() as u32).map(VariableId)
    }

    /// The terminals, in the order they were first named, also those that no rule uses.
    pub fn terminals(&self) -> impl ExactSizeIterator<Item = TerminalId> + Clone + use<> {
        (0..self.0.terminals.len() as u32).map(TerminalId)
    }

    /// The variable with this name.
    pub fn variable(&self, name: &str) -> Option<VariableId> {
        self.0.variables.find(name).map(VariableId)
    }

    /// The terminal with this name.
    pub fn terminal(&self, name: &str) -> Option<TerminalId> {
        self.0.terminals.find(name).map(TerminalId)
    }

    /// A variable's name.
    pub fn variable_name(&self, variable: VariableId) -> &str {
        self.0.variables.name(variable.0)
    }

    /// A terminal's name.
    pub fn terminal_name(&self, terminal: TerminalId) -> &str {
        self.0.terminals.name(terminal.0)
    }

    /// A symbol's name. A variable and a terminal may have the same one.
    pub fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Variable(variable) => self.variable_name(variable),
            Symbol::Terminal(terminal) => self.terminal_name(terminal),
        }
    }

    /// A symbol as text for people: as a word prints it, `<a>` for a variable that has the name of a terminal, and
    /// `"ε"` for one that has the empty word's.
    pub fn symbol_text(&self, symbol: Symbol) -> Cow<'_, str> {
        let name = self.name(symbol);
        if !symbol.is_terminal() && self.terminal(name).is_some() {
            return format!("<{}>", visible(name)).into();
        }
        if name == "ε" { "\"ε\"".into() } else { visible(name) }
    }

    /// [`symbol_text`](Self::symbol_text) inside a rule, where a terminal `|` needs quotes.
    #[doc(hidden)]
    pub fn symbol_text_in_rule(&self, symbol: Symbol) -> Cow<'_, str> {
        match self.symbol_text(symbol) {
            bar if bar == "|" => "\"|\"".into(),
            text => text,
        }
    }

    /// A sentential form as text for people: `aSb`, `ε`, or `if Test then` in a grammar with any longer name.
    pub fn form_text(&self, form: &[Symbol]) -> String {
        join(
            form.iter().map(|&symbol| self.symbol_text(symbol)),
            self.form_separator(),
        )
    }

    /// What [`form_text`](Self::form_text) puts between symbols.
    pub fn form_separator(&self) -> &'static str {
        if self.0.has_short_names { "" } else { " " }
    }

    /// The rules in the order they were written, each once.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = Production<'_>> + DoubleEndedIterator + Clone {
        (0..self.0.rules.len() as u32).map(|id| self.rule(ProductionId(id)))
    }

    /// The rule with this id.
    #[inline]
    pub fn rule(&self, id: ProductionId) -> Production<'_> {
        Production { grammar: self, id }
    }

    /// The rules that have this variable alone on the left, in the order they were written.
    pub fn rules_of(&self, variable: VariableId) -> impl ExactSizeIterator<Item = Production<'_>> + Clone {
        let ids = self.0.by_variable.get(variable.index());
        ids.iter().map(|&id| self.rule(id))
    }

    /// One number for a symbol of either sort: the terminals come first, then the variables.
    pub(super) fn code(&self, symbol: Symbol) -> u32 {
        match symbol {
            Symbol::Terminal(terminal) => terminal.0,
            Symbol::Variable(variable) => self.0.terminals.len() as u32 + variable.0,
        }
    }

    /// The number of codes.
    pub(super) fn symbol_count(&self) -> usize {
        self.0.terminals.len() + self.0.variables.len()
    }

    /// A word's symbols as terminals; `None` for one that is foreign.
    pub(super) fn terminals_of<'a>(
        &'a self,
        word: &'a Word<'_>,
    ) -> impl ExactSizeIterator<Item = Option<TerminalId>> + 'a {
        word.symbols().map(|name| self.terminal(name))
    }

    pub(super) fn word_of(&self, terminals: &[TerminalId]) -> Word<'static> {
        Word::from_symbols(terminals.iter().map(|&terminal| self.terminal_name(terminal)))
    }

    pub(super) fn derived(&self) -> &DerivedData {
        &self.0.derived
    }

    pub(super) fn terminal_names(&self) -> &Names {
        &self.0.terminals
    }
}

impl PartialEq for Grammar {
    fn eq(&self, other: &Self) -> bool {
        self.0.start == other.0.start
            && self.0.rules == other.0.rules
            && self.0.variables.iter().eq(other.0.variables.iter())
            && self.0.terminals.iter().eq(other.0.terminals.iter())
    }
}

impl Eq for Grammar {}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rules().try_for_each(|rule| writeln!(f, "{rule}"))
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Grammar from {} ", self.variable_name(self.start()))?;
        f.debug_list().entries(self.rules()).finish()
    }
}

/// One rule of a grammar. It prints as `S -> a S b`, without quotes.
#[derive(Clone, Copy)]
pub struct Production<'g> {
    grammar: &'g Grammar,
    id: ProductionId,
}

impl<'g> Production<'g> {
    /// The rule's id.
    pub fn id(self) -> ProductionId {
        self.id
    }

    /// What it replaces. This is never empty.
    #[inline]
    pub fn left(self) -> &'g [Symbol] {
        self.sides().left()
    }

    /// What it puts in that place.
    #[inline]
    pub fn right(self) -> &'g [Symbol] {
        self.sides().right()
    }

    /// The left side if it is one variable, as it always is in a context-free grammar.
    #[inline]
    pub fn variable(self) -> Option<VariableId> {
        self.sides().variable()
    }

    #[inline]
    fn sides(self) -> &'g Sides {
        &self.grammar.0.rules[self.id.index()]
    }
}

impl fmt::Display for Production<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = |symbols: &[Symbol]| join(symbols.iter().map(|&one| self.grammar.symbol_text_in_rule(one)), " ");
        write!(f, "{} -> {}", side(self.left()), side(self.right()))
    }
}

impl fmt::Debug for Production<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn join<'t>(texts: impl Iterator<Item = Cow<'t, str>>, separator: &str) -> String {
    let texts: Vec<_> = texts.collect();
    if texts.is_empty() {
        "ε".to_owned()
    } else {
        texts.join(separator)
    }
}
