//! Rules of all three kinds of machine, behind one view.

use std::fmt;

use smallvec::SmallVec;

use super::{Kind, Machine, RuleId, StateId, SymbolId};

/// The part that every kind of rule has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Arrow {
    pub from: StateId,
    pub read: Option<SymbolId>,
    pub to: StateId,
}

/// What a rule does to the stack or the tapes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Effect {
    pub pop: SmallVec<[SymbolId; 4]>,
    pub push: SmallVec<[SymbolId; 4]>,
    pub tapes: SmallVec<[TapeAction; 1]>,
}

/// Where a Turing machine's head goes after writing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    /// One cell to the left.
    Left,
    /// Nowhere.
    Stay,
    /// One cell to the right.
    Right,
}

impl Move {
    pub(crate) fn offset(self) -> isize {
        self as isize - 1
    }

    /// `L`, `S` or `R`.
    pub fn letter(self) -> &'static str {
        ["L", "S", "R"][self as usize]
    }
}

/// What a Turing rule must find under a head. `S` is a name while building, an id afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Read<S = SymbolId> {
    /// This symbol.
    Symbol(S),
    /// Any symbol but this one.
    Not(S),
    /// Any symbol.
    Any,
}

impl Read {
    pub(crate) fn matches(self, found: SymbolId) -> bool {
        match self {
            Read::Symbol(wanted) => found == wanted,
            Read::Not(unwanted) => found != unwanted,
            Read::Any => true,
        }
    }
}

/// What a Turing rule does on one tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TapeAction<S = SymbolId> {
    /// What must be under the head.
    pub read: Read<S>,
    /// What replaces it; `None` keeps the cell.
    pub write: Option<S>,
    /// Where the head goes then.
    pub step: Move,
}

impl<S> TapeAction<S> {
    /// The textbook's action: read one symbol, write one, move.
    pub fn new(read: S, write: S, step: Move) -> Self {
        TapeAction {
            read: Read::Symbol(read),
            write: Some(write),
            step,
        }
    }

    /// The same action with its symbols converted.
    pub fn map<T>(self, mut convert: impl FnMut(S) -> T) -> TapeAction<T> {
        let read = match self.read {
            Read::Symbol(symbol) => Read::Symbol(convert(symbol)),
            Read::Not(symbol) => Read::Not(convert(symbol)),
            Read::Any => Read::Any,
        };
        TapeAction {
            read,
            write: self.write.map(convert),
            step: self.step,
        }
    }
}

/// One rule of a machine. It prints as it is written in a `.fsm` file, without quotes.
#[derive(Clone, Copy)]
pub struct Rule<'m> {
    pub(super) machine: &'m Machine,
    pub(super) id: RuleId,
}

impl<'m> Rule<'m> {
    /// The rule's id.
    pub fn id(self) -> RuleId {
        self.id
    }

    /// The state it leaves.
    #[inline]
    pub fn from(self) -> StateId {
        self.machine.arrows[self.id.index()].from
    }

    /// The state it enters.
    #[inline]
    pub fn to(self) -> StateId {
        self.machine.arrows[self.id.index()].to
    }

    /// The input symbol it reads; `None` for an ε-rule and for a Turing rule.
    #[inline]
    pub fn read(self) -> Option<SymbolId> {
        self.machine.arrows[self.id.index()].read
    }

    /// The stack symbols it pops, top first.
    pub fn pop(self) -> &'m [SymbolId] {
        self.machine
            .effects
            .get(self.id.index())
            .map_or(&[], |effect| &effect.pop)
    }

    /// The stack symbols it pushes, top first.
    pub fn push(self) -> &'m [SymbolId] {
        self.machine
            .effects
            .get(self.id.index())
            .map_or(&[], |effect| &effect.push)
    }

    /// What it does on each tape.
    pub fn tapes(self) -> &'m [TapeAction] {
        self.machine
            .effects
            .get(self.id.index())
            .map_or(&[], |effect| &effect.tapes)
    }

    /// Whether the constructor added it: a DFA's way to its dead state, or a move off the left-end marker.
    pub fn is_implicit(self) -> bool {
        self.id.index() >= self.machine.written_rules
    }

    /// The text on its arrow: `a`, `a, pop → push`, or `read → write, move` for each tape.
    pub fn label(self) -> String {
        let [read, pop, push, moves] = self.columns();
        match self.machine.kind {
            Kind::Dfa | Kind::Ndfa => read,
            Kind::Pushdown => format!("{read}, {pop} → {push}"),
            Kind::Turing => format!("{read} → {push}, {moves}"),
        }
    }

    /// What is read, popped, pushed or written, and the moves.
    fn columns(self) -> [String; 4] {
        let machine = self.machine;
        let name = |symbol: SymbolId| crate::word::visible(machine.symbol_name(symbol)).into_owned();
        if machine.kind != Kind::Turing {
            let read = self.read().map_or("ε".to_owned(), name);
            return [
                read,
                machine.stack_text(self.pop()),
                machine.stack_text(self.push()),
                String::new(),
            ];
        }
        let each = |text: &dyn Fn(&TapeAction) -> String| self.tapes().iter().map(text).collect::<Vec<_>>().join(" ");
        let read = each(&|action| match action.read {
            Read::Symbol(symbol) => name(symbol),
            Read::Not(symbol) => format!("!{}", name(symbol)),
            Read::Any => "~".to_owned(),
        });
        let write = each(&|action| action.write.map_or("~".to_owned(), name));
        [
            read,
            String::new(),
            write,
            each(&|action| action.step.letter().to_owned()),
        ]
    }
}

impl fmt::Display for Rule<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (from, to) = (self.machine.state_name(self.from()), self.machine.state_name(self.to()));
        let [read, pop, push, moves] = self.columns();
        match self.machine.kind {
            Kind::Dfa | Kind::Ndfa => write!(f, "{from} {read} -> {to}"),
            Kind::Pushdown => write!(f, "{from} {read}, {pop} -> {to}, {push}"),
            Kind::Turing => write!(f, "{from} {read} -> {to}, {push}, {moves}"),
        }
    }
}

impl fmt::Debug for Rule<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
