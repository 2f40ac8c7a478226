//! The accepted word at the least edit distance: a shortest path over states and positions, where an edit costs one
//! and a step of the machine nothing. Time grows with the rules, and memory with the states, times the word's length.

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

/// `None` if the machine accepts nothing.
pub(super) fn search(stepper: &Stepper<'_>) -> Option<Nearest> {
    let mut search = Search::new(stepper);
    let goal = search.run()?;
    Some(search.walk_back(goal))
}

/// A state, and how much of the given word is used up.
#[derive(Clone, Copy)]
struct Point {
    state: StateId,
    position: usize,
}

/// A way from one point to another.
#[derive(Clone, Copy)]
enum Step {
    /// An ε-rule.
    Silent(RuleId),
    /// A rule reads the word's next symbol.
    Match(RuleId),
    /// A rule reads another symbol in place of the next.
    Replace(RuleId),
    /// A rule reads a symbol that the word does not have.
    Insert(RuleId),
    /// The next symbol is skipped.
    Delete,
}

impl Step {
    fn is_edit(self) -> bool {
        matches!(self, Step::Replace(_) | Step::Insert(_) | Step::Delete)
    }

    /// How many symbols of the given word it uses up.
    fn advance(self) -> usize {
        match self {
            Step::Match(_) | Step::Replace(_) | Step::Delete => 1,
            Step::Silent(_) | Step::Insert(_) => 0,
        }
    }

    fn rule(self) -> Option<RuleId> {
        match self {
            Step::Silent(rule) | Step::Match(rule) | Step::Replace(rule) | Step::Insert(rule) => Some(rule),
            Step::Delete => None,
        }
    }
}

/// The best way to a point so far.
#[derive(Clone, Copy)]
struct Best {
    distance: u32,
    /// `None` at the start, and where there is no way yet.
    last_step: Option<Step>,
}

#[derive(Clone, Copy)]
struct Queued {
    point: Point,
    distance: u32,
}

struct Search<'a> {
    stepper: &'a Stepper<'a>,
    /// By position, then by state.
    best: Vec<Best>,
    /// Its distances never fall, and differ by at most one.
    queue: VecDeque<Queued>,
}

impl<'a> Search<'a> {
    fn new(stepper: &'a Stepper<'a>) -> Self {
        let machine = stepper.machine();
        let unreached = Best {
            distance: u32::MAX,
            last_step: None,
        };
        let start = Point {
            state: machine.start(),
            position: 0,
        };
        let mut search = Search {
            stepper,
            best: vec![unreached; (stepper.word().len() + 1) * machine.states().len()],
            queue: VecDeque::from([Queued {
                point: start,
                distance: 0,
            }]),
        };
        let index = search.index(start);
        search.best[index].distance = 0;
        search
    }

    fn index(&self, point: Point) -> usize {
        point.position * self.stepper.machine().states().len() + point.state.index()
    }

    /// The nearest point that accepts. This ends because a point is queued again only with a smaller distance.
    fn run(&mut self) -> Option<Point> {
        while let Some(queued) = self.queue.pop_front() {
            let point = queued.point;
            let is_outdated = queued.distance > self.best[self.index(point)].distance;
            if is_outdated {
                continue;
            }
            if point.position == self.stepper.word().len() && self.stepper.machine().is_final(point.state) {
                return Some(point);
            }
            self.try_every_step(queued);
        }
        None
    }

    /// The order of the steps decides between words that are equally near.
    fn try_every_step(&mut self, from: Queued) {
        let machine = self.stepper.machine();
        let next_symbol = self.stepper.symbol(from.point.position);
        self.try_step(from, Step::Delete, from.point.state);
        for &id in machine.rules_from(from.point.state) {
            let rule = machine.rule(id);
            if rule.read().is_none() {
                self.try_step(from, Step::Silent(id), rule.to());
                continue;
            }
            let reading = if rule.read() == next_symbol {
                Step::Match(id)
            } else {
                Step::Replace(id)
            };
            self.try_step(from, reading, rule.to());
            self.try_step(from, Step::Insert(id), rule.to());
        }
    }

    /// Take a step into a state, if it stays within the word and is better than any way known.
    fn try_step(&mut self, from: Queued, step: Step, state: StateId) {
        let position = from.point.position + step.advance();
        if position > self.stepper.word().len() {
            return;
        }
        let point = Point { state, position };
        let distance = from.distance + u32::from(step.is_edit());
        let index = self.index(point);
        if distance >= self.best[index].distance {
            return;
        }

        self.best[index] = Best {
            distance,
            last_step: Some(step),
        };
        if step.is_edit() {
            self.queue.push_back(Queued { point, distance });
        } else {
            self.queue.push_front(Queued { point, distance });
        }
    }

    /// The word that the best way to a point spells, and its edits.
    fn walk_back(&self, mut point: Point) -> Nearest {
        let machine = self.stepper.machine();
        let mut symbols = Vec::new();
        let mut edits = Vec::new();
        while let Some(step) = self.best[self.index(point)].last_step {
            let rule = step.rule().map(|rule| machine.rule(rule));
            let position = point.position - step.advance();
            let state = rule.map_or(point.state, |rule| rule.from());
            point = Point { state, position };

            if let Step::Delete = step {
                edits.push(Edit::Delete { position });
            }
            let Some(read) = rule.and_then(|rule| rule.read()) else {
                continue;
            };
            let name = machine.symbol_name(read);
            symbols.push(name);
            match step {
                Step::Insert(_) => edits.push(Edit::Insert {
                    position,
                    symbol: name.to_owned(),
                }),
                Step::Replace(_) => edits.push(Edit::Replace {
                    position,
                    symbol: name.to_owned(),
                }),
                Step::Silent(_) | Step::Match(_) | Step::Delete => {}
            }
        }
        edits.reverse();
        Nearest {
            word: Word::from_symbols(symbols.iter().rev()),
            edits,
        }
    }
}
