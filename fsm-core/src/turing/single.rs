//! One computation without choices, in place.
//!
//! A step is one table look-up and one write a tape. Loops are found as Brent finds cycles: the configuration is
//! saved at doubling intervals and compared with the current one, by a hash of the tapes that each write updates and
//! then cell by cell. Memory is twice the tapes.

use super::{Want, applicable, cause_in, note_halt, verdict_without_acceptance};
use crate::survey::flagged;
use crate::{Budget, Configuration, HaltCause, Options, RuleId, StateId, Stepper, Survey, SymbolId, Tape, Verdict};

const UNKNOWN: u32 = u32::MAX;
const HALT: u32 = UNKNOWN - 1;
const CHOICE: u32 = UNKNOWN - 2;
/// The most entries in the table of rules by state and symbols. Beyond it, rules are searched at each step.
const MOST_ENTRIES: usize = 1 << 22;
/// The most steps between two looks at the budget.
const STRETCH: u64 = 1 << 20;
/// Stands for a write that keeps the cell.
const KEEP: u16 = u16::MAX;

#[derive(Clone)]
struct Cells {
    cells: Vec<u16>,
    /// The index of cell 0.
    origin: usize,
    /// The index of the head's cell, always inside `cells`.
    head: usize,
}

impl Cells {
    fn position(&self) -> isize {
        self.head as isize - self.origin as isize
    }

    /// Double the tape on the side where the head has just left it.
    #[cold]
    fn grow(&mut self, blank: u16) {
        let length = self.cells.len();
        self.cells.resize(2 * length, blank);
        if self.head != length {
            self.cells.rotate_right(length);
            (self.origin, self.head) = (self.origin + length, length - 1);
        }
    }

    /// The position of the first cell that is not blank, and the cells from it to the last.
    fn written(&self, blank: u16) -> (isize, &[u16]) {
        let Some(first) = self.cells.iter().position(|&cell| cell != blank) else {
            return (0, &[]);
        };
        let last = self.cells.iter().rposition(|&cell| cell != blank).unwrap_or(first);
        (first as isize - self.origin as isize, &self.cells[first..=last])
    }
}

#[derive(Clone)]
struct Moment {
    state: StateId,
    /// The sum, over all writes, of the change in the cell times a weight for its place.
    hash: u64,
    tapes: Vec<Cells>,
}

impl Moment {
    #[cold]
    fn has_tapes_of(&self, other: &Moment, blank: u16) -> bool {
        let pairs = || self.tapes.iter().zip(&other.tapes);
        pairs().all(|(a, b)| a.position() == b.position()) && pairs().all(|(a, b)| a.written(blank) == b.written(blank))
    }

    fn configuration(&self, blank: SymbolId) -> Configuration {
        let tape = |tape: &Cells| {
            let (first, cells) = tape.written(blank.0 as u16);
            Tape::new(
                cells.iter().map(|&cell| SymbolId(cell.into())),
                first,
                tape.position(),
                blank,
            )
        };
        Configuration {
            state: self.state,
            consumed: 0,
            stack: Vec::new(),
            tapes: self.tapes.iter().map(tape).collect(),
        }
    }
}

#[inline]
fn weight(tape: usize, position: isize) -> u64 {
    let mixed = (position as u64)
        .wrapping_add((tape as u64 + 1) << 40)
        .wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

enum End {
    Halt(HaltCause),
    Loop,
    Choice,
}

/// `TAPES` is the number of tapes, so that short loops unroll, or 0 if it is known only at run time.
struct Run<'a, const TAPES: usize> {
    stepper: &'a Stepper<'a>,
    blank: u16,
    /// The rule for each state and combination of symbols; empty if there are too many.
    table: Vec<u32>,
    /// For each rule and tape, the symbol to write and the move.
    actions: Vec<(u16, i16)>,
    now: Moment,
    saved: Moment,
    steps: u64,
    saved_at: u64,
    /// For each rule, the number of steps taken when it was last used, or 0.
    last_use: Vec<u64>,
    trace: Vec<RuleId>,
    trace_room: usize,
}

/// `None` if the computation comes to a choice.
pub(super) fn run<const TAPES: usize>(
    stepper: &Stepper<'_>,
    options: &Options,
    want: Want,
) -> Option<(Survey, Option<Vec<RuleId>>)> {
    let machine = stepper.machine;
    let mut run = Run::<TAPES>::new(
        stepper,
        if want == Want::Trace {
            options.max_trace.saturating_add(1)
        } else {
            0
        },
    )?;
    let limit = options.cutoff.unwrap_or(u64::MAX).min(options.max_steps);
    let mut survey = Survey::new(Verdict::Reject);
    let end = loop {
        let cells: usize = run.now.tapes.iter().map(|tape| tape.cells.len()).sum();
        // Two bytes a cell, the saved copy, and room to double.
        let is_full = cells * 8 > options.memory_bytes.max(16 * stepper.word.len());
        if run.steps >= limit || is_full {
            let by_steps = if options.cutoff == Some(limit) {
                Budget::Cutoff
            } else {
                Budget::Steps
            };
            break run
                .next_rule()
                .err()
                .ok_or(if is_full { Budget::Memory } else { by_steps });
        }
        if run.steps >= 2 * run.saved_at + 16 {
            run.saved.clone_from(&run.now);
            run.saved_at = run.steps;
        }
        options.report(run.steps, limit);
        if let Err(end) = run.advance(limit.min(run.steps + STRETCH).min(2 * run.saved_at + 16)) {
            break Ok(end);
        }
    };
    let state = run.now.state;
    match end {
        Ok(End::Choice) => return None,
        Ok(End::Halt(cause)) => {
            let blank = machine.blank()?;
            note_halt(
                &mut survey,
                state,
                cause,
                (want == Want::Survey).then_some(|| run.now.configuration(blank)),
            );
        }
        Ok(End::Loop) => {
            let in_loop = machine
                .rules()
                .filter(|rule| run.last_use[rule.id().index()] > run.saved_at);
            survey.looping = in_loop.map(|rule| rule.from()).collect();
            survey.looping.sort_unstable();
            survey.looping.dedup();
        }
        Err(budget) => (survey.cut_off, survey.exhausted) = (vec![state], Some(budget)),
    }
    let accepted = matches!(end, Ok(End::Halt(HaltCause::Final))) && machine.is_accepting(state);
    survey.verdict = if accepted {
        Verdict::Accept
    } else {
        verdict_without_acceptance(machine, &survey)
    };
    survey.rules = flagged(&run.last_use.iter().map(|&step| step > 0).collect::<Vec<_>>(), RuleId);
    (survey.steps, survey.work) = (
        Some(run.steps),
        run.steps + (run.table.len() + run.actions.len()) as u64 / 8,
    );
    Some((survey, (want == Want::Trace).then_some(run.trace)))
}

impl<'a, const TAPES: usize> Run<'a, TAPES> {
    fn new(stepper: &'a Stepper<'a>, trace_room: usize) -> Option<Self> {
        let (machine, blank) = (stepper.machine, stepper.machine.blank()?.0 as u16);
        let mut tapes = vec![
            Cells {
                cells: vec![blank; 16],
                origin: 0,
                head: 0
            };
            machine.tape_count()
        ];
        let word = (0..stepper.word.len().max(stepper.head) + 16)
            .map(|at| stepper.symbol(at).map_or(blank, |found| found.0 as u16));
        tapes[0] = Cells {
            cells: word.collect(),
            origin: 0,
            head: stepper.head,
        };
        let entries = (0..tapes.len()).try_fold(machine.states().len(), |size, _| {
            size.checked_mul(stepper.symbol_count())
        });
        let actions = machine.rules().flat_map(|rule| rule.tapes());
        let now = Moment {
            state: machine.start(),
            hash: 0,
            tapes,
        };
        Some(Run {
            stepper,
            blank,
            table: vec![UNKNOWN; entries.filter(|&size| size <= MOST_ENTRIES).unwrap_or(0)],
            actions: actions
                .map(|action| {
                    (
                        action.write.map_or(KEEP, |symbol| symbol.0 as u16),
                        action.step.offset() as i16,
                    )
                })
                .collect(),
            saved: now.clone(),
            now,
            steps: 0,
            saved_at: 0,
            last_use: vec![0; machine.arrows.len()],
            trace: Vec::new(),
            trace_room,
        })
    }

    #[inline]
    fn count(&self) -> usize {
        if TAPES == 0 { self.now.tapes.len() } else { TAPES }
    }

    #[cold]
    fn find_rule(&self) -> u32 {
        let seen = self.now.tapes.iter().map(|tape| SymbolId(tape.cells[tape.head].into()));
        let mut rules = applicable(self.stepper.machine, self.now.state, seen);
        rules
            .next()
            .map_or(HALT, |rule| if rules.next().is_some() { CHOICE } else { rule.0 })
    }

    #[inline(always)]
    fn next_rule(&mut self) -> Result<RuleId, End> {
        let (machine, symbols, count) = (self.stepper.machine, self.stepper.symbol_count(), self.count());
        let tapes = &self.now.tapes[..count];
        let slot = tapes.iter().fold(self.now.state.index(), |slot, tape| {
            slot.wrapping_mul(symbols).wrapping_add(tape.cells[tape.head].into())
        });
        let mut entry = self.table.get(slot).copied().unwrap_or(UNKNOWN);
        if entry == UNKNOWN {
            entry = self.find_rule();
            self.table.get_mut(slot).into_iter().for_each(|known| *known = entry);
        }
        match entry {
            HALT => Err(End::Halt(cause_in(machine, self.now.state))),
            CHOICE => Err(End::Choice),
            rule => {
                let mut moves = tapes.iter().zip(&self.actions[rule as usize * count..]);
                if machine.has_left_end() && moves.any(|(tape, action)| tape.head == 0 && action.1 < 0) {
                    return Err(End::Halt(HaltCause::LeftEnd(RuleId(rule))));
                }
                Ok(RuleId(rule))
            }
        }
    }

    fn advance(&mut self, until: u64) -> Result<(), End> {
        let count = self.count();
        while self.steps < until {
            let rule = self.next_rule()?;
            let actions = &self.actions[rule.index() * count..][..count];
            for (number, (tape, &(write, step))) in self.now.tapes[..count].iter_mut().zip(actions).enumerate() {
                let (position, cell) = (tape.position(), &mut tape.cells[tape.head]);
                let new = if write == KEEP { *cell } else { write };
                let change = u64::from(new).wrapping_sub(std::mem::replace(cell, new).into());
                self.now.hash = self
                    .now
                    .hash
                    .wrapping_add(change.wrapping_mul(weight(number, position)));
                tape.head = tape.head.wrapping_add_signed(step.into());
                if tape.head >= tape.cells.len() {
                    tape.grow(self.blank);
                }
            }
            self.now.state = self.stepper.machine.arrows[rule.index()].to;
            self.steps += 1;
            self.last_use[rule.index()] = self.steps;
            if self.trace.len() < self.trace_room {
                self.trace.push(rule);
            }
            let (now, saved) = (&self.now, &self.saved);
            if now.hash == saved.hash
                && now.state == saved.state
                && now.tapes[0].position() == saved.tapes[0].position()
                && now.has_tapes_of(saved, self.blank)
            {
                return Err(End::Loop);
            }
        }
        Ok(())
    }
}
