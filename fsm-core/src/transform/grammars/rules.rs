//! A context-free grammar that is being worked on.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::buckets::Buckets;
use crate::grammar::{Grammar, GrammarBuilder, Symbol};
use crate::transform::error::Result;
use crate::transform::steps::{Step, joined};
use crate::transform::workshop::{Workshop, add_fresh};
use crate::{Machine, Names};

/// A symbol of a right side, by its number in the workshop's alphabet or among the variables.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    Terminal(u32),
    Variable(u32),
}

impl Part {
    pub fn variable(self) -> Option<u32> {
        match self {
            Part::Variable(variable) => Some(variable),
            Part::Terminal(_) => None,
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Rule {
    pub left: u32,
    pub right: Vec<Part>,
}

impl Rule {
    /// The variables on the right, with repeats.
    pub fn variables(&self) -> impl Iterator<Item = u32> + Clone {
        self.right.iter().filter_map(|part| part.variable())
    }

    pub fn terminals(&self) -> impl Iterator<Item = u32> {
        self.right.iter().filter_map(|part| match *part {
            Part::Terminal(terminal) => Some(terminal),
            Part::Variable(_) => None,
        })
    }
}

/// A variable that is in no rule, and is not the start, is no part of the grammar.
#[derive(Clone, Default)]
pub(crate) struct Rules {
    pub variables: Names,
    pub start: u32,
    pub list: IndexSet<Rule, FxBuildHasher>,
}

impl Rules {
    /// The rules of a context-free grammar.
    pub fn of(grammar: &Grammar, shop: &Workshop) -> Rules {
        let mut rules = Rules {
            start: grammar.start().index() as u32,
            ..Rules::default()
        };
        for variable in grammar.variables() {
            rules.variables.intern(grammar.variable_name(variable));
        }
        let part = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(terminal) => Part::Terminal(shop.symbol(grammar.terminal_name(terminal))),
            Symbol::Variable(variable) => Part::Variable(variable.index() as u32),
        };
        for rule in grammar.rules() {
            let left = rule.variable().expect("the grammar is context-free");
            rules.add(left.index() as u32, rule.right().iter().map(part).collect());
        }
        rules
    }

    /// Each variable's rules stand together, and the start's come first.
    pub fn machine(&self, shop: &Workshop) -> Result<Machine> {
        let mut builder = GrammarBuilder::new();
        let terminals: Vec<Symbol> = shop.alphabet.iter().map(|name| builder.terminal(name)).collect();
        builder.start(self.name(self.start));

        let by_left = self.by_left();
        for variable in self.in_order() {
            for rule in self.rules_of(variable, &by_left) {
                let left = builder.variable(self.name(variable));
                let symbol = |part: &Part| match *part {
                    Part::Terminal(terminal) => terminals[terminal as usize],
                    Part::Variable(variable) => builder.variable(self.name(variable)),
                };
                let right: Vec<Symbol> = rule.right.iter().map(symbol).collect();
                builder.rule(&[left], &right);
            }
        }
        Ok(builder.build()?.machine())
    }

    /// The same variables and start, and no rules.
    pub fn emptied(&self) -> Rules {
        Rules {
            variables: self.variables.clone(),
            start: self.start,
            list: IndexSet::default(),
        }
    }

    pub fn name(&self, variable: u32) -> &str {
        self.variables.name(variable)
    }

    /// Add a variable with this name or one like it.
    pub fn add_variable(&mut self, wanted: &str) -> u32 {
        add_fresh(&mut self.variables, wanted)
    }

    /// Add a variable that is named after the start, and make it the start. Returns the old one.
    pub fn add_start(&mut self) -> u32 {
        let wanted = if self.variables.find("S").is_none() { "S" } else { "S0" };
        let start = self.add_variable(wanted);
        std::mem::replace(&mut self.start, start)
    }

    /// Add a rule unless it is there, or is `A -> A`.
    pub fn add(&mut self, left: u32, right: Vec<Part>) {
        if right != [Part::Variable(left)] {
            self.list.insert(Rule { left, right });
        }
    }

    /// The same for a rule that makes the grammar grow.
    pub fn add_charged(&mut self, left: u32, right: Vec<Part>, shop: &mut Workshop) -> Result<()> {
        const SYMBOL_COST: usize = 20;
        shop.spend_on_rules(1)?;
        shop.spend(SYMBOL_COST * right.len())?;
        self.add(left, right);
        Ok(())
    }

    pub fn is_on_a_right_side(&self, variable: u32) -> bool {
        self.list
            .iter()
            .any(|rule| rule.variables().any(|other| other == variable))
    }

    pub fn is_right_linear(&self) -> bool {
        let is_linear = |rule: &Rule| rule.right.iter().rev().skip(1).all(|part| part.variable().is_none());
        self.list.iter().all(is_linear)
    }

    /// For each variable, the numbers of its rules.
    pub fn by_left(&self) -> Buckets<u32> {
        let entries = self.list.iter().enumerate();
        let entries = entries.map(|(number, rule)| (rule.left as usize, number as u32));
        Buckets::new(self.variables.len(), entries)
    }

    pub fn rules_of(&self, variable: u32, by_left: &Buckets<u32>) -> impl Iterator<Item = &Rule> {
        let numbers = by_left.get(variable as usize).iter();
        numbers.map(|&number| &self.list[number as usize])
    }

    /// The start, then the others.
    fn in_order(&self) -> impl Iterator<Item = u32> {
        let others = (0..self.variables.len() as u32).filter(|&variable| variable != self.start);
        std::iter::once(self.start).chain(others)
    }

    /// The names of the variables that pass a test, with commas between them.
    pub fn names_where(&self, test: &dyn Fn(usize) -> bool) -> String {
        let variables = self.in_order().filter(|&variable| test(variable as usize));
        joined(&mut variables.map(|variable| self.name(variable)), ", ")
    }

    /// Add a step that shows the whole grammar.
    pub fn show(&self, title: &str, shop: &mut Workshop) {
        if !shop.steps.have_room() {
            return;
        }
        let by_left = self.by_left();
        let has_rules = |&variable: &u32| !by_left.get(variable as usize).is_empty();
        let lefts: Vec<u32> = self.in_order().filter(has_rules).collect();
        let step = Step::new(title).lines(lefts.len(), &|index| {
            let rules = self.rules_of(lefts[index], &by_left);
            let sides: Vec<String> = rules.map(|rule| self.right_text(rule, shop)).collect();
            let sides = joined(&mut sides.iter().map(String::as_str), " | ");
            format!("{} -> {sides}", self.shown_name(lefts[index]))
        });
        shop.steps.add(step);
    }

    fn right_text(&self, rule: &Rule, shop: &Workshop) -> String {
        let name = |part: &Part| match *part {
            Part::Terminal(terminal) => shop.alphabet.name(terminal).to_owned(),
            Part::Variable(variable) => self.shown_name(variable),
        };
        match &rule.right[..] {
            [] => "ε".to_owned(),
            parts => Vec::from_iter(parts.iter().map(name)).join(" "),
        }
    }

    /// In angle brackets, unless it looks like a variable without them.
    fn shown_name(&self, variable: u32) -> String {
        let name = self.name(variable);
        if looks_like_a_variable(name) {
            name.to_owned()
        } else {
            format!("<{name}>")
        }
    }
}

/// Such as `A`, `S'` or `T_a`.
pub(super) fn looks_like_a_variable(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.chars().all(|next| next.is_alphanumeric() || "'_".contains(next))
}
