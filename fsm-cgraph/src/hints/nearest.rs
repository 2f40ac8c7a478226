//! The accepted word at the least edit distance: a shortest path over states and positions, where an edit costs one
//! and a step of the machine nothing.

use std::collections::VecDeque;

use fsm_core::{RuleId, StateId, Stepper, Word};

/// One change to a word. Positions are in the original word, from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edit {
    /// Put a symbol before this position.
    Insert {
        /// Where.
        position: usize,
        /// What.
        symbol: String,
    },
    /// Take a symbol out.
    Delete {
        /// Where.
        position: usize,
    },
    /// Put another symbol in its place.
    Replace {
        /// Where.
        position: usize,
        /// What.
        symbol: String,
    },
}

/// An accepted word near a rejected one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nearest {
    /// The accepted word.
    pub word: Word<'static>,
    /// The fewest edits that make it, left to right. Their number is the distance.
    pub edits: Vec<Edit>,
}

/// How a state and position were best reached.
#[derive(Clone, Copy)]
struct Way {
    distance: u32,
    rule: Option<RuleId>,
    /// Whether a symbol of the given word was used up.
    advanced: bool,
}

/// `None` if the machine accepts nothing.
pub(super) fn search(stepper: &Stepper<'_>) -> Option<Nearest> {
    let (machine, length) = (stepper.machine(), stepper.word().len());
    let index = |state: StateId, position: usize| position * machine.states().len() + state.index();
    let mut ways = vec![
        Way {
            distance: u32::MAX,
            rule: None,
            advanced: false
        };
        (length + 1) * machine.states().len()
    ];
    ways[index(machine.start(), 0)].distance = 0;
    // Distances in the queue never fall, and differ by at most one.
    let mut queue = VecDeque::from([(machine.start(), 0, 0)]);
    let (mut state, mut position) = loop {
        let (state, position, distance) = queue.pop_front()?;
        if distance > ways[index(state, position)].distance {
            continue;
        }
        if position == length && machine.is_final(state) {
            break (state, position);
        }
        let mut offer = |to: StateId, rule: Option<RuleId>, advanced: bool, is_edit: bool| {
            let (position, distance) = (position + usize::from(advanced), distance + u32::from(is_edit));
            if position <= length && distance < ways[index(to, position)].distance {
                ways[index(to, position)] = Way {
                    distance,
                    rule,
                    advanced,
                };
                if is_edit {
                    queue.push_back((to, position, distance))
                } else {
                    queue.push_front((to, position, distance))
                }
            }
        };
        offer(state, None, true, true);
        for rule in machine.rules_from(state).iter().map(|&rule| machine.rule(rule)) {
            if rule.read().is_some() {
                offer(
                    rule.to(),
                    Some(rule.id()),
                    true,
                    rule.read() != stepper.symbol(position),
                );
            }
            offer(rule.to(), Some(rule.id()), false, rule.read().is_some());
        }
    };
    let (mut symbols, mut edits) = (Vec::new(), Vec::new());
    while (state, position) != (machine.start(), 0) {
        let way = ways[index(state, position)];
        let rule = way.rule.map(|rule| machine.rule(rule));
        let read = rule
            .and_then(|rule| rule.read())
            .map(|symbol| machine.symbol_name(symbol));
        position -= usize::from(way.advanced);
        state = rule.map_or(state, |rule| rule.from());
        symbols.extend(read);
        edits.extend(match (read, way.advanced) {
            (None, false) => None,
            (None, true) => Some(Edit::Delete { position }),
            (Some(symbol), false) => Some(Edit::Insert {
                position,
                symbol: symbol.to_owned(),
            }),
            (Some(symbol), true) => (read != stepper.word().get(position)).then(|| Edit::Replace {
                position,
                symbol: symbol.to_owned(),
            }),
        });
    }
    edits.reverse();
    Some(Nearest {
        word: Word::from_symbols(symbols.iter().rev()),
        edits,
    })
}
