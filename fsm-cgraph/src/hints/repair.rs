//! A single change to a finite or pushdown automaton: what it is, and how it reads.

use fsm_core::{Acceptance, Kind, Machine, RuleId, StateId, SymbolId, Word};

use super::stack_word::StackWord;
use super::whole_rule::WholeRule;

/// One change to a finite or pushdown automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repair {
    /// Make a state final.
    MakeFinal(StateId),
    /// Add a rule. In a completed DFA it replaces the way to the dead state.
    AddRule {
        /// The state it leaves.
        from: StateId,
        /// What it reads, if anything.
        read: Option<SymbolId>,
        /// The state it enters.
        to: StateId,
    },
    /// Send a rule elsewhere.
    Redirect {
        /// The rule.
        rule: RuleId,
        /// Its new target.
        to: StateId,
    },
    /// Add a rule to a pushdown automaton.
    AddStackRule {
        /// The state it leaves.
        from: StateId,
        /// What it reads, if anything.
        read: Option<SymbolId>,
        /// What it pops.
        pop: StackWord,
        /// The state it enters.
        to: StateId,
        /// What it pushes.
        push: StackWord,
    },
    /// Let a rule pop something else.
    ChangePop {
        /// The rule.
        rule: RuleId,
        /// What it is to pop.
        pop: StackWord,
    },
    /// Let a rule push something else.
    ChangePush {
        /// The rule.
        rule: RuleId,
        /// What it is to push.
        push: StackWord,
    },
    /// Let a pushdown automaton accept in another way.
    AcceptBy(Acceptance),
}

/// What a repair does to the rules that the machine's author wrote.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleChange {
    /// The rule that is replaced, unless one is only added.
    pub old: Option<WholeRule>,
    /// The rule that the machine gets.
    pub new: WholeRule,
}

impl Repair {
    /// The change in words, such as `make G final`.
    pub fn describe(self, machine: &Machine) -> String {
        let name = |state| Word::visible(machine.state_name(state));
        let stack = |word: StackWord| machine.stack_text(&Vec::from_iter(word.symbols()));
        match self {
            Repair::MakeFinal(state) => format!("make {} final", name(state)),
            Repair::AddRule { from, read, to } if machine.kind().is_finite() => {
                let read = Word::visible(read.map_or("ε", |symbol| machine.symbol_name(symbol)));
                format!("add the rule {} {read} -> {}", name(from), name(to))
            }
            Repair::AddRule { .. } | Repair::AddStackRule { .. } => {
                let added = self.rule_change(machine).map(|change| change.new.text(machine));
                format!("add the rule {}", added.unwrap_or_default())
            }
            Repair::Redirect { rule, to } => format!("redirect {} to {}", rule_text(machine, rule), name(to)),
            Repair::ChangePop { rule, pop } => {
                let old = machine.stack_text(&WholeRule::containing(machine, rule).pop);
                format!("pop {} instead of {old} in {}", stack(pop), rule_text(machine, rule))
            }
            Repair::ChangePush { rule, push } => {
                let old = machine.stack_text(&WholeRule::containing(machine, rule).push);
                format!("push {} instead of {old} in {}", stack(push), rule_text(machine, rule))
            }
            Repair::AcceptBy(way) => way_to_accept(way).to_owned(),
        }
    }

    /// The rule that it adds or replaces, if any.
    #[doc(hidden)]
    pub fn rule_change(self, machine: &Machine) -> Option<RuleChange> {
        let added = |from, read: Option<SymbolId>, pop: StackWord, to, push: StackWord| {
            let new = WholeRule {
                from,
                reads: Vec::from_iter(read),
                pop: pop.symbols().collect(),
                to,
                push: push.symbols().collect(),
            };
            RuleChange { old: None, new }
        };
        let changed = |rule, change: &dyn Fn(&mut WholeRule)| {
            let mut new = WholeRule::containing(machine, rule);
            let old = Some(new.clone());
            change(&mut new);
            RuleChange { old, new }
        };
        Some(match self {
            Repair::MakeFinal(_) | Repair::AcceptBy(_) => return None,
            Repair::AddRule { from, read, to } => added(from, read, StackWord::default(), to, StackWord::default()),
            Repair::AddStackRule {
                from,
                read,
                pop,
                to,
                push,
            } => added(from, read, pop, to, push),
            Repair::Redirect { rule, to } => changed(rule, &|whole| whole.to = to),
            Repair::ChangePop { rule, pop } => changed(rule, &|whole| whole.pop = pop.symbols().collect()),
            Repair::ChangePush { rule, push } => changed(rule, &|whole| whole.push = push.symbols().collect()),
        })
    }

    /// Whether a state is final after the change.
    pub(super) fn is_final(self, machine: &Machine, state: StateId) -> bool {
        machine.is_final(state) || self == Repair::MakeFinal(state)
    }

    /// Where one of the machine's rules leads after the change.
    pub(super) fn target(self, machine: &Machine, id: RuleId) -> StateId {
        match self {
            Repair::Redirect { rule, to } if rule == id => to,
            _ => machine.rule(id).to(),
        }
    }
}

fn rule_text(machine: &Machine, rule: RuleId) -> String {
    match machine.kind() {
        Kind::Pushdown => WholeRule::containing(machine, rule).text(machine),
        _ => Word::visible(&machine.rule(rule).to_string()).into_owned(),
    }
}

fn way_to_accept(way: Acceptance) -> &'static str {
    match way {
        Acceptance::FinalState => "accept in a final state, whatever is on the stack",
        Acceptance::EmptyStack => "accept with an empty stack, in whatever state",
        _ => "accept only in a final state with an empty stack",
    }
}
