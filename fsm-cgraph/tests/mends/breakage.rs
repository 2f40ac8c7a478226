//! Right answers, and one random change to them.

use fsm_core::Kind;
use fsm_core::language::Random;

use crate::answer::{Answer, Form, symbols};

#[derive(Clone, Copy, Debug)]
pub enum Breakage {
    Final,
    Start,
    Removal,
    Addition,
    /// One field of a rule, or one symbol in it.
    Field,
}

pub const BREAKAGES: [Breakage; 5] = [
    Breakage::Final,
    Breakage::Start,
    Breakage::Removal,
    Breakage::Addition,
    Breakage::Field,
];

pub fn finite_automata() -> Vec<Answer> {
    let dfa = |states, finals, rules| Answer::new(Form::Automaton(Kind::Dfa), states, finals, rules);
    let ndfa = |states, finals, rules| Answer::new(Form::Automaton(Kind::Ndfa), states, finals, rules);
    vec![
        dfa("SAB", "B", "S a A; S b S; A a A; A b B; B a A; B b S"),
        dfa("SABC", "A", "S a A; S b B; A a S; A b C; B a C; B b S; C a B; C b A"),
        dfa("SABCD", "SD", "S a A; A b B; B a C; B b S; C a D; D b D"),
        ndfa("SABC", "C", "S a S; S b S; S a A; A a B; A b B; B a C; B b C"),
        ndfa(
            "SABCDEFG",
            "S",
            "S a A; S a B; A b C; B b D; B b F; C a E; D ε S; E ε S; F b G; G a B",
        ),
    ]
}

pub fn pushdown_automata() -> Vec<Answer> {
    let pda = |states, finals, rules| Answer::new(Form::Automaton(Kind::Pushdown), states, finals, rules);
    vec![
        pda("SM", "M", "S a ε S XX; S ε ε M ε; M b X M ε"),
        pda("SM", "M", "S a ε S X; S b ε S Z; S ε ε M ε; M a X M ε; M b Z M ε"),
        pda(
            "SABF",
            "F",
            "S ε ε A Z; A a Z A XZ; A a X A XX; A b X B ε; B b X B ε; B ε Z F ε",
        ),
    ]
}

pub fn turing_machines() -> Vec<Answer> {
    let tm = |states, finals, rules| Answer::new(Form::Automaton(Kind::Turing), states, finals, rules);
    vec![
        tm("SAY", "Y", "S a A a R; S b S b R; A a S a R; A b A b R; S _ Y _ S"),
        tm(
            "SABCY",
            "Y",
            "S a A _ R; A a A a R; A b A b R; A _ B _ L; B b C _ L; C a C a L; C b C b L; C _ S _ R; S _ Y _ S",
        ),
    ]
}

pub fn grammars() -> Vec<Answer> {
    let grammar = |variables, rules| Answer::new(Form::Grammar, variables, "", rules);
    vec![
        grammar("S", "S aSa; S bSb; S a; S b; S ε"),
        grammar("SA", "S aS; S bA; A bA; A ε"),
        grammar("SAB", "S AB; A aAb; A ε; B bBa; B ba"),
        grammar("SAB", "S aB; S bA; S ε; A aS; A bAA; B bS; B aBB"),
    ]
}

fn pick<T: Clone>(items: &[T], random: &mut Random) -> T {
    items[random.below(items.len())].clone()
}

/// A text with one of `alphabet` inserted or put in place of a symbol, or a symbol deleted.
pub fn edited(text: &str, alphabet: &str, random: &mut Random) -> String {
    let mut text = symbols(text);
    let start = random.below(text.len() + 1);
    let end = (start + random.below(2)).min(text.len());
    let new = pick(&symbols(alphabet), random);
    text.splice(start..end, (start == end || random.below(2) == 0).then_some(new));
    if text.is_empty() {
        "ε".to_owned()
    } else {
        text.concat()
    }
}

impl Answer {
    pub fn broken(&self, breakage: Breakage, random: &mut Random) -> Answer {
        let mut answer = self.clone();
        let index = random.below(self.rules.len());
        let state = pick(&self.states, random);
        match breakage {
            Breakage::Final => answer.toggle(&state),
            Breakage::Start => answer.start = state,
            Breakage::Removal => drop(answer.rules.remove(index)),
            Breakage::Addition => {
                let mut rule = self.with_another_field(index, random);
                rule[0] = state;
                answer.rules.push(rule);
            }
            Breakage::Field => answer.rules[index] = self.with_another_field(index, random),
        }
        answer
    }

    fn with_another_field(&self, index: usize, random: &mut Random) -> Vec<String> {
        let mut rule = self.rules[index].clone();
        let field = 1 + random.below(rule.len() - 1);
        rule[field] = match (self.form, field) {
            (Form::Grammar, _) => edited(&rule[field], &format!("ab{}", self.states.concat()), random),
            _ if field == self.target_field() => pick(&self.states, random),
            (Form::Automaton(Kind::Turing), 4) => pick(&["L", "S", "R"], random).to_owned(),
            (Form::Automaton(Kind::Turing), _) => pick(&["a", "b", "_"], random).to_owned(),
            (_, 1) => pick(&["a", "b", "ε"], random).to_owned(),
            _ => edited(&rule[field], "XZ", random),
        };
        rule
    }
}
