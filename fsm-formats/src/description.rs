//! A machine by names. It is the JSON format's model, and what the writers reshape to fit a format.

use fsm_core::{Acceptance, Builder, Completion, Kind, Machine, Move, Read, SymbolId, TapeAction};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Type {
    #[serde(alias = "DFA")]
    Dfa,
    #[serde(alias = "NDFA", alias = "nfa", alias = "NFA")]
    Ndfa,
    #[serde(alias = "PDA")]
    Pda,
    #[serde(alias = "TM")]
    Tm,
}

impl Type {
    pub fn kind(self) -> Kind {
        [Kind::Dfa, Kind::Ndfa, Kind::Pushdown, Kind::Turing][self as usize]
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum AcceptBy {
    Both,
    FinalState,
    EmptyStack,
    Halting,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Step {
    L,
    S,
    R,
}

impl Step {
    pub fn direction(self) -> Move {
        [Move::Left, Move::Stay, Move::Right][self as usize]
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// What a Turing rule does on one tape.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Action {
    /// `None` is any symbol.
    pub read: Option<String>,
    /// Whether it reads every symbol but `read`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub negated: bool,
    /// `None` keeps the cell.
    pub write: Option<String>,
    #[serde(rename = "move")]
    pub step: Step,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rule {
    pub from: String,
    pub read: Option<String>,
    pub to: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub pop: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub push: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub tapes: Vec<Action>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Test {
    pub word: Vec<String>,
    pub accept: bool,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Regular {
    pub state: String,
    pub regex: String,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Description {
    pub version: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub name: Option<String>,
    pub kind: Type,
    pub states: Vec<String>,
    pub alphabet: Vec<String>,
    pub start: String,
    pub finals: Vec<String>,
    /// Whether a DFA gets a dead state even if no rule is missing. That state and its rules are not listed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub dead_state: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub stack_alphabet: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub initial_stack: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub accept_by: Option<AcceptBy>,
    #[serde(skip_serializing_if = "is_default")]
    pub tapes: Option<usize>,
    #[serde(skip_serializing_if = "is_default")]
    pub blank: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub left_end: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub left_marker: Option<String>,
    /// The final states of a Turing machine that accept; `None` if it only computes a tape.
    #[serde(skip_serializing_if = "is_default")]
    pub accepting: Option<Vec<String>>,
    pub rules: Vec<Rule>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub tests: Vec<Test>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub invariants: Vec<Regular>,
}

impl Description {
    pub fn of(machine: &Machine) -> Self {
        let state = |state| machine.state_name(state).to_owned();
        let symbol = |symbol| machine.symbol_name(symbol).to_owned();
        let stack = |symbols: &[SymbolId]| {
            symbols
                .iter()
                .map(|&symbol| machine.stack_symbol_name(symbol).to_owned())
                .collect()
        };
        let action = |action: &TapeAction| Action {
            read: if let Read::Symbol(read) | Read::Not(read) = action.read {
                Some(symbol(read))
            } else {
                None
            },
            negated: matches!(action.read, Read::Not(_)),
            write: action.write.map(symbol),
            step: [Step::L, Step::S, Step::R][action.step as usize],
        };
        let rule = |rule: fsm_core::Rule<'_>| Rule {
            from: state(rule.from()),
            read: rule.read().map(symbol),
            to: state(rule.to()),
            pop: stack(rule.pop()),
            push: stack(rule.push()),
            tapes: rule.tapes().iter().map(action).collect(),
        };
        let (kind, accept_by) = match (machine.kind(), machine.acceptance()) {
            (Kind::Dfa, _) => (Type::Dfa, None),
            (Kind::Pushdown, Acceptance::FinalState) => (Type::Pda, Some(AcceptBy::FinalState)),
            (Kind::Pushdown, Acceptance::EmptyStack) => (Type::Pda, Some(AcceptBy::EmptyStack)),
            (Kind::Pushdown, _) => (Type::Pda, Some(AcceptBy::Both)),
            (Kind::Turing, _) => (Type::Tm, (!machine.finals_halt()).then_some(AcceptBy::Halting)),
            _ => (Type::Ndfa, None),
        };
        let accepting = || {
            machine
                .finals()
                .filter(|&state| machine.is_accepting(state))
                .map(state)
                .collect()
        };
        Description {
            version: crate::json::VERSION,
            name: None,
            kind,
            states: machine
                .states()
                .filter(|&state| Some(state) != machine.dead_state())
                .map(state)
                .collect(),
            alphabet: machine.alphabet().map(symbol).collect(),
            start: state(machine.start()),
            finals: machine.finals().map(state).collect(),
            dead_state: machine.dead_state().is_some(),
            stack_alphabet: stack(&machine.stack_alphabet().collect::<Vec<_>>()),
            initial_stack: stack(machine.initial_stack()),
            accept_by,
            tapes: (kind == Type::Tm).then(|| machine.tape_count()),
            blank: machine.blank().map(symbol),
            left_end: machine.has_left_end(),
            left_marker: machine.left_marker().map(symbol),
            accepting: (kind == Type::Tm && machine.is_recognizer()).then(accepting),
            rules: machine
                .rules()
                .filter(|rule| Some(rule.to()) != machine.dead_state())
                .map(rule)
                .collect(),
            tests: Vec::new(),
            invariants: Vec::new(),
        }
    }

    pub fn build(&self) -> Result<Machine, fsm_core::Invalid> {
        fn names(names: &[String]) -> Vec<&str> {
            names.iter().map(String::as_str).collect()
        }
        let mut builder = Builder::new(self.kind.kind());
        builder.completion(if self.dead_state {
            Completion::Always
        } else {
            Completion::IfNeeded
        });
        builder
            .states(&self.states)
            .alphabet(&self.alphabet)
            .start(&self.start)
            .finals(&self.finals);
        if self.kind == Type::Pda || !self.stack_alphabet.is_empty() || !self.initial_stack.is_empty() {
            builder
                .stack_alphabet(&self.stack_alphabet)
                .initial_stack(&names(&self.initial_stack));
        }
        match self.accept_by {
            Some(AcceptBy::Halting) => builder.accept_on_halting(),
            Some(AcceptBy::Both) => builder.acceptance(Acceptance::Both),
            Some(AcceptBy::EmptyStack) => builder.acceptance(Acceptance::EmptyStack),
            Some(AcceptBy::FinalState) if self.kind == Type::Pda => builder.acceptance(Acceptance::FinalState),
            _ => &mut builder,
        };
        self.tapes.into_iter().fold(&mut builder, Builder::tapes);
        self.blank.as_deref().into_iter().fold(&mut builder, Builder::blank);
        self.left_marker
            .iter()
            .fold(&mut builder, |builder, marker| builder.left_marker(marker, false));
        self.accepting.iter().fold(&mut builder, Builder::accepting);
        if self.left_end {
            builder.left_end();
        }
        for rule in &self.rules {
            if rule.tapes.is_empty() {
                builder.pushdown_rule(
                    &rule.from,
                    rule.read.as_deref(),
                    &names(&rule.pop),
                    &rule.to,
                    &names(&rule.push),
                );
            } else {
                builder.turing_rule(
                    &rule.from,
                    &rule.tapes.iter().map(Action::tape_action).collect::<Vec<_>>(),
                    &rule.to,
                );
            }
        }
        builder.build()
    }
}

impl Action {
    fn tape_action(&self) -> TapeAction<&str> {
        let read = self
            .read
            .as_deref()
            .map_or(Read::Any, if self.negated { Read::Not } else { Read::Symbol });
        TapeAction {
            read,
            write: self.write.as_deref(),
            step: self.step.direction(),
        }
    }
}
