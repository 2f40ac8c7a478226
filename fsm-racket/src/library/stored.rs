//! A machine together with the values that it was made of, and the tests that came with it.

use std::sync::Arc;

use fsm_core::{Kind, Machine, Word};

use super::names::Spelling;
use crate::language::{Eval, Offset, Value};

/// FSM's types of machine. Unlike [`Kind`], it tells `make-tm` from `make-mttm`, whose rules have different shapes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MachineType {
    Dfa,
    Ndfa,
    Pda,
    Tm,
    Mttm,
}

impl MachineType {
    pub fn kind(self) -> Kind {
        match self {
            MachineType::Dfa => Kind::Dfa,
            MachineType::Ndfa => Kind::Ndfa,
            MachineType::Pda => Kind::Pushdown,
            MachineType::Tm | MachineType::Mttm => Kind::Turing,
        }
    }
}

/// A constructor's arguments. FSM's observers give them back in their own order.
#[derive(Clone, Copy)]
pub(crate) struct Parts {
    pub machine_type: MachineType,
    pub states: Value,
    pub alphabet: Value,
    pub stack_alphabet: Value,
    pub start: Value,
    pub finals: Value,
    pub rules: Value,
    pub tapes: Value,
    /// The accept state of a Turing machine that has one.
    pub accept: Option<Value>,
    /// The dead state that is added to a DFA.
    pub dead: Option<Value>,
}

pub(crate) struct Spellings {
    pub states: Spelling,
    pub symbols: Spelling,
    pub stack_symbols: Spelling,
}

/// What a machine's handle stands for. Its values are older than the handle, so they are not dropped before it.
#[derive(Clone)]
pub(crate) struct StoredMachine {
    pub machine: Arc<Machine>,
    pub parts: Parts,
    pub spellings: Arc<Spellings>,
    /// From `#:accepts` and `#:rejects`.
    pub tests: Arc<[WordTest]>,
}

/// What a machine is run on.
#[derive(Clone)]
pub(crate) struct Input {
    /// None of them is a pair, so they outlive the list that they came in.
    pub symbols: Vec<Value>,
    pub word: Word<'static>,
    pub head: Option<usize>,
}

/// The verdict that a test wants.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Accept,
    Reject,
}

/// One word of `check-accept?`, `#:accepts` or their opposites.
pub(crate) struct WordTest {
    pub input: Eval<Input>,
    pub wanted: Wanted,
    pub at: Offset,
}
