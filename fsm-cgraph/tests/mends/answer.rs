//! Answers as text, and following a mend's description as a student would.

use fsm_cgraph::{SingleMend, single_mend};
use fsm_core::grammar::GrammarBuilder;
use fsm_core::language::{Grade, Rubric};
use fsm_core::{Builder, Kind, Machine, Move, TapeAction};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Automaton(Kind),
    Grammar,
}

/// Each name is one character.
#[derive(Clone, Debug)]
pub struct Answer {
    pub form: Form,
    /// Or a grammar's variables.
    pub states: Vec<String>,
    pub start: String,
    pub finals: Vec<String>,
    /// The fields of each rule, in the order they print.
    pub rules: Vec<Vec<String>>,
}

fn fields(rule: &str) -> Vec<String> {
    let fields = rule.split([' ', ',']).filter(|field| !["", "->"].contains(field));
    fields.map(str::to_owned).collect()
}

/// The symbols in a field.
pub fn symbols(field: &str) -> Vec<&str> {
    field.split("").filter(|name| !["", "ε"].contains(name)).collect()
}

impl Answer {
    /// The first state is the start. Rules are as they print, with `; ` between them.
    pub fn new(form: Form, states: &str, finals: &str, rules: &str) -> Answer {
        let names = |text| Vec::from_iter(symbols(text).into_iter().map(str::to_owned));
        Answer {
            form,
            start: states[..1].to_owned(),
            states: names(states),
            finals: names(finals),
            rules: rules.split("; ").map(fields).collect(),
        }
    }

    /// The field with a rule's target.
    pub fn target_field(&self) -> usize {
        if self.form == Form::Automaton(Kind::Pushdown) {
            3
        } else {
            2
        }
    }

    pub fn toggle(&mut self, state: &str) {
        match self.finals.iter().position(|name| name == state) {
            Some(index) => drop(self.finals.remove(index)),
            None => self.finals.push(state.to_owned()),
        }
    }

    /// `None` for a DFA that is none.
    pub fn machine(&self) -> Option<Machine> {
        match self.form {
            Form::Automaton(kind) => self.automaton(kind),
            Form::Grammar => Some(self.grammar()),
        }
    }

    fn automaton(&self, kind: Kind) -> Option<Machine> {
        let mut builder = Builder::new(kind);
        builder.states(&self.states).start(&self.start).finals(&self.finals);
        if kind == Kind::Turing {
            builder.accepting(&self.finals);
        }
        for rule in &self.rules {
            match &rule[..] {
                [from, read, to, write, step] if kind == Kind::Turing => {
                    let steps = [Move::Left, Move::Stay, Move::Right];
                    let step = steps.into_iter().find(|one| one.letter() == step).unwrap();
                    builder.turing_rule(from, &[TapeAction::new(read.as_str(), write, step)], to)
                }
                [from, read, pop, to, push] => {
                    builder.sequence_rule(from, &symbols(read), &symbols(pop), to, &symbols(push))
                }
                [from, read, to] => builder.sequence_rule(from, &symbols(read), &[], to, &[]),
                _ => panic!("{rule:?} is no rule"),
            };
        }
        builder.build().ok()
    }

    fn grammar(&self) -> Machine {
        let mut builder = GrammarBuilder::new();
        builder.start(&self.start);
        for name in &self.states {
            builder.variable(name);
        }
        for rule in &self.rules {
            builder.named_rule(&[&rule[0]], &symbols(&rule[1..].concat()));
        }
        builder.build().unwrap().machine()
    }

    /// The answer after doing what a description says.
    pub fn following(&self, description: &str) -> Answer {
        let mut answer = self.clone();
        let spelling = |rule: &[String]| {
            rule.concat()
                .replace('ε', if self.form == Form::Grammar { "" } else { "ε" })
        };
        let is_other = |rule: &Vec<String>, text: &str| spelling(rule) != spelling(&fields(text));
        let mut replace = |old: &str, new: Option<Vec<String>>| {
            answer.rules.retain(|rule| is_other(rule, old));
            assert!(answer.rules.len() < self.rules.len(), "{old} is not in {self:?}");
            answer.rules.extend(new);
        };
        let with_field = |rule: &str, field: usize, value: &str| {
            let mut rule = fields(rule);
            value.clone_into(&mut rule[field]);
            Some(rule)
        };

        match Vec::from_iter(description.split(' '))[..] {
            ["make", state, "final"] | ["make", state, "not", "final"] => answer.toggle(state),
            ["make", state, "the", "start", _] => state.clone_into(&mut answer.start),
            ["add", "the", "rule", ref rule @ ..] => answer.rules.push(fields(&rule.join(" "))),
            ["remove", "the", "rule", ref rule @ ..] => replace(&rule.join(" "), None),
            ["change", "the", "rule", ref rules @ ..] => {
                let rules = rules.join(" ");
                let (old, new) = rules.split_once(" to ").unwrap();
                replace(old, Some(fields(new)));
            }
            ["redirect", ref rule @ .., "to", state] => {
                replace(&rule.join(" "), with_field(&rule.join(" "), self.target_field(), state));
            }
            [verb, new, "instead", "of", _, "in", ref rule @ ..] => {
                let field = ["", "read", "pop", "", "push"].iter().position(|&one| one == verb);
                replace(&rule.join(" "), with_field(&rule.join(" "), field.unwrap(), new));
            }
            _ => panic!("{description} is no change"),
        }
        answer
    }
}

/// The mend of a submission that must be wrong.
pub fn mend(submission: &Machine, rubric: &Rubric<'_>) -> Option<SingleMend> {
    let mark = rubric.mark(submission);
    assert_eq!(mark.grade, Grade::Wrong);
    single_mend(submission, &mark, rubric)
}
