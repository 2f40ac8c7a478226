//! From right sides to plain rules. EBNF's groups, options and repetitions each get a variable of their own.

use fsm_core::grammar::{GrammarBuilder, Symbol};

use super::item::{Item, Sides, Sort};
use super::tokens::Gap;
use super::variables::Names;

const OPENERS: &str = "([{";
const CLOSERS: &str = ")]}";
const REPEATERS: &str = "*+?";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marks {
    Terminals,
    Operators,
}

/// The marks without quotes are operators if the grammar quotes its terminals, has no other marks, and each of them
/// makes sense as one.
pub(super) fn marks(rules: &[Sides<'_>], names: &Names) -> Marks {
    let mut items = rules.iter().flat_map(|rule| &rule.right);
    let has_quotes = items.any(|item| matches!(item.sort, Sort::Quoted | Sort::Range(_)));
    let is_ebnf = has_quotes && has_operator(rules) && first_non_operator(rules, names).is_none();
    if is_ebnf { Marks::Operators } else { Marks::Terminals }
}

/// Whether some mark would be an operator in EBNF. Round brackets and commas alone are more likely terminals.
pub(super) fn has_operator(rules: &[Sides<'_>]) -> bool {
    let has_sign = |rule: &Sides<'_>| rule.right.iter().any(|item| item.is_any("[{*+?"));
    rules
        .iter()
        .any(|rule| has_sign(rule) || is_iso(rule) || groups_choices(rule))
}

/// A character without quotes that is none of EBNF's operators, or else one that makes no sense where it stands.
pub(super) fn first_non_operator<'r, 's>(rules: &'r [Sides<'s>], names: &Names) -> Option<&'r Item<'s>> {
    let is_plain_terminal = |item: &&Item<'_>| {
        item.mark().is_some() && (!item.is_any("()[]{}*+?,") || names.terminals.contains(&item.name))
    };
    let mut items = rules.iter().flat_map(|rule| &rule.right);
    items
        .find(is_plain_terminal)
        .or_else(|| rules.iter().find_map(misplaced_operator))
}

/// Whether it is written with `=`, where commas join symbols.
fn is_iso(rule: &Sides<'_>) -> bool {
    rule.arrow == "="
}

/// Whether a bar stands between brackets that match.
pub(super) fn groups_choices(rule: &Sides<'_>) -> bool {
    let depth = |items: &[Item<'_>]| {
        let step = |item: &Item<'_>| i64::from(item.is_any(OPENERS)) - i64::from(item.is_any(CLOSERS));
        items.iter().map(step).sum::<i64>()
    };
    depth(&rule.right) == 0 && rule.choices().any(|choice| choice.len() > 1 && depth(choice) > 0)
}

fn misplaced_operator<'r, 's>(rule: &'r Sides<'s>) -> Option<&'r Item<'s>> {
    let mut open = Vec::new();
    let mut has_operand = false;
    for (at, item) in rule.right.iter().enumerate() {
        let next = rule.right.get(at + 1);
        let has_operand_next = next.is_some_and(|next| !next.is_bar() && !next.is_any(")]}*+?,"));
        // In `E + E` and `E+E` the sign is between two operands.
        let is_between = has_operand_next && (item.gap > Gap::None || next.is_some_and(|next| next.gap == Gap::None));
        let fits = match item.mark() {
            Some(mark) if let Some(kind) = OPENERS.find(mark) => {
                open.push((kind, item));
                true
            }
            Some(mark) if let Some(kind) = CLOSERS.find(mark) => open.pop().is_some_and(|(opened, _)| opened == kind),
            Some(',') => is_iso(rule),
            Some(_) => has_operand && !is_between,
            None => true,
        };
        if !fits {
            return Some(item);
        }
        has_operand = !item.is_bar() && !item.is_any(OPENERS) && !item.is_any(",");
    }
    open.pop().map(|(_, unclosed)| unclosed)
}

type Choices = Vec<Vec<Symbol>>;

/// Adds rules to a grammar. Those of new variables come last, and their names are given once all others are known.
pub(super) struct Expander<'b> {
    builder: &'b mut GrammarBuilder,
    marks: Marks,
    later: Vec<(Symbol, Choices)>,
}

impl<'b> Expander<'b> {
    /// The builder must have all the grammar's own variables.
    pub fn new(builder: &'b mut GrammarBuilder, marks: Marks) -> Self {
        Expander {
            builder,
            marks,
            later: Vec::new(),
        }
    }

    pub fn add(&mut self, rule: &Sides<'_>) {
        let left: Vec<Symbol> = rule.left.iter().filter_map(|item| self.symbol(item)).collect();
        let stem = rule.left.first().map_or("", |first| &first.name);
        // The choices of the groups that are open, with the whole right side first.
        let mut groups: Vec<Choices> = vec![vec![Vec::new()]];
        let is_void = |choice: &[Item<'_>]| choice.iter().any(|item| item.sort == Sort::Range(Vec::new()));
        for item in &rule.right {
            let operator = item.mark().filter(|_| self.marks == Marks::Operators);
            let symbol = match operator {
                _ if item.is_bar() => {
                    groups
                        .last_mut()
                        .into_iter()
                        .for_each(|choices| choices.push(Vec::new()));
                    None
                }
                Some(mark) if OPENERS.contains(mark) => {
                    groups.push(vec![Vec::new()]);
                    None
                }
                Some(mark) if CLOSERS.contains(mark) => groups.pop().map(|choices| self.helper(stem, choices, mark)),
                Some(mark) if REPEATERS.contains(mark) => {
                    let operand = current(&mut groups).and_then(Vec::pop);
                    operand.map(|operand| self.helper(stem, vec![vec![operand]], mark))
                }
                Some(_) => None,
                None => self.symbol(item),
            };
            current(&mut groups)
                .into_iter()
                .for_each(|choice| choice.extend(symbol));
        }
        let mut written = rule.choices();
        for right in groups.into_iter().flatten() {
            if self.marks == Marks::Operators || !written.next().is_some_and(is_void) {
                self.builder.rule(&left, &right);
            }
        }
    }

    pub fn finish(self) {
        for (variable, choices) in self.later {
            choices
                .iter()
                .for_each(|right| _ = self.builder.rule(&[variable], right));
        }
    }

    fn symbol(&mut self, item: &Item<'_>) -> Option<Symbol> {
        match &item.sort {
            Sort::Variable => Some(self.builder.variable(&item.name)),
            Sort::EmptyWord | Sort::Bar => None,
            Sort::Range(members) if members.is_empty() && self.marks == Marks::Terminals => None,
            Sort::Range(members) => {
                let variable = self.builder.variable(&item.name);
                let choices = members
                    .iter()
                    .map(|member| vec![self.builder.terminal(&member.to_string())]);
                self.later.push((variable, choices.collect()));
                Some(variable)
            }
            _ => Some(self.builder.terminal(&item.name)),
        }
    }

    /// A new variable for choices that a bracket closes or a sign follows.
    fn helper(&mut self, stem: &str, mut choices: Choices, mark: char) -> Symbol {
        let name = self
            .builder
            .fresh_variable_name(&format!("{stem}_{}", self.later.len() + 1));
        let variable = self.builder.variable(&name);
        if "}*+".contains(mark) {
            let once = if mark == '+' { choices.clone() } else { Vec::new() };
            choices.iter_mut().for_each(|choice| choice.push(variable));
            choices.extend(once);
        }
        if "}*]?".contains(mark) {
            choices.push(Vec::new());
        }
        self.later.push((variable, choices));
        variable
    }
}

fn current(groups: &mut [Choices]) -> Option<&mut Vec<Symbol>> {
    groups.last_mut()?.last_mut()
}
