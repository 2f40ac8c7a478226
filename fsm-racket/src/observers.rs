//! FSM's observers, with results shaped as FSM gives them.

use fsm_core::{Configuration, EMP, Kind, Machine, Move, Read, Rule, Runner, StateId, Stepper, SymbolId, Verdict};

use super::builtins::Builtin;
use super::heap::Value;
use super::interpreter::{Eval, Interpreter};
use super::machines::{Made, Maker};
use fsm_core::testing::Case;

/// A longer computation would outgrow the evaluator's memory anyway.
const LONGEST_TRACE: usize = 100_000;

pub(super) static OBSERVERS: &[Builtin] = &[
    ("sm-states sm-getstates", 1, 1, |this, a| {
        states(this, a[0], |_, _| true)
    }),
    ("sm-finals sm-getfinals", 1, 1, |this, a| {
        states(this, a[0], Machine::is_final)
    }),
    ("sm-start sm-getstart", 1, 1, |this, a| {
        state(this, a[0], |machine, state| state == machine.start())
    }),
    ("sm-accept sm-getaccept", 1, 1, |this, a| {
        state(this, a[0], Machine::is_accepting)
    }),
    ("sm-sigma sm-getalphabet", 1, 1, |this, a| {
        let machine = this.made(a[0])?.machine;
        let symbols = machine.alphabet().filter(|&symbol| Some(symbol) != machine.blank());
        this.atoms(symbols.map(|symbol| machine.symbol_name(symbol)))
    }),
    ("sm-gamma sm-getstackalphabet", 1, 1, |this, a| {
        let machine = this.made(a[0])?.machine;
        this.atoms(machine.stack_alphabet().map(|symbol| machine.stack_symbol_name(symbol)))
    }),
    ("sm-numtapes", 1, 1, |this, a| {
        Ok(Value::Int(this.made(a[0])?.machine.tape_count() as i32))
    }),
    ("sm-type", 1, 1, |this, a| {
        let made = this.made(a[0])?;
        let suffix = if made.machine.kind() == Kind::Turing && made.machine.is_recognizer() {
            "-language-recognizer"
        } else {
            ""
        };
        Ok(this
            .heap
            .symbol(&[["dfa", "ndfa", "pda", "tm", "mttm"][made.maker as usize], suffix].concat()))
    }),
    ("sm-rules sm-getrules", 1, 1, |this, a| {
        let made = this.made(a[0])?;
        let rules = made
            .machine
            .rules()
            .map(|rule| rule_value(this, &made, rule))
            .collect::<Eval<Vec<_>>>()?;
        this.list(&rules)
    }),
    ("sm-apply", 2, 3, apply),
    ("sm-showtransitions", 2, 3, transitions),
];

fn states(this: &mut Interpreter, machine: Value, wanted: fn(&Machine, StateId) -> bool) -> Eval {
    let machine = this.made(machine)?.machine;
    this.charge(machine.states().len())?;
    this.atoms(
        machine
            .states()
            .filter(|&state| wanted(&machine, state))
            .map(|state| machine.state_name(state)),
    )
}

fn state(this: &mut Interpreter, machine: Value, wanted: fn(&Machine, StateId) -> bool) -> Eval {
    let all = states(this, machine, wanted)?;
    this.heap
        .cell(all)
        .map(|cell| cell.head)
        .ok_or_else(|| this.fault("the machine has no such state"))
}

fn rule_value(this: &mut Interpreter, made: &Made, rule: Rule<'_>) -> Eval {
    let machine = &made.machine;
    let [from, to] = [rule.from(), rule.to()].map(|state| this.atom(machine.state_name(state)));
    let read = this.atom(rule.read().map_or(EMP, |symbol| machine.symbol_name(symbol)));
    let mut stack = |symbols: &[SymbolId]| match symbols {
        [] => Ok(this.atom(EMP)),
        _ => this.atoms(symbols.iter().map(|&symbol| machine.stack_symbol_name(symbol))),
    };
    let (before, after) = match made.maker {
        Maker::Dfa | Maker::Ndfa => return this.list(&[from, read, to]),
        Maker::Pda => (vec![from, read, stack(rule.pop())?], vec![to, stack(rule.push())?]),
        Maker::Tm | Maker::Mttm => {
            let name = |symbol: Option<SymbolId>| symbol.map_or("_", |symbol| machine.symbol_name(symbol));
            let reads = rule.tapes().iter().map(|action| {
                name(if let Read::Symbol(symbol) = action.read {
                    Some(symbol)
                } else {
                    None
                })
            });
            let effects = rule.tapes().iter().map(|action| {
                if action.step == Move::Stay {
                    name(action.write)
                } else {
                    action.step.letter()
                }
            });
            let lists = [this.atoms(reads)?, this.atoms(effects)?];
            let [reads, effects] = lists.map(|list| {
                this.heap
                    .cell(list)
                    .filter(|_| made.maker == Maker::Tm)
                    .map_or(list, |cell| cell.head)
            });
            (vec![from, reads], vec![to, effects])
        }
    };
    let halves = [this.list(&before)?, this.list(&after)?];
    this.list(&halves)
}

/// The run that the arguments ask for, with its verdict. It is remembered for the test that may be going on.
fn run(this: &mut Interpreter, arguments: &[Value]) -> Eval<(Case, Verdict)> {
    let machine = this.made(arguments[0])?.machine;
    let word = this.word(arguments[1])?;
    let head = arguments.get(2).map(|&head| this.index(head)).transpose()?;
    let case = Case::new(machine, word, head);
    this.charge(200 + case.machine.rules().len())?;
    let verdict = this.budget.apply(&case.machine, &case.word, &this.options, case.head);
    this.checks.last_run = Some(case.clone());
    Ok((case, verdict.map_err(|reason| this.fault(reason))?))
}

fn apply(this: &mut Interpreter, arguments: &[Value]) -> Eval {
    let (case, verdict) = run(this, arguments)?;
    if verdict != Verdict::Halt {
        return Ok(this.heap.symbol(verdict.keyword()));
    }
    let survey = Runner::new(&case.machine, this.budget.limit(&this.options, case.head)).survey(&case.word);
    let ends = survey.map_err(|error| this.fault(error.to_string()))?.ends;
    this.atoms(
        ["Halt:"]
            .into_iter()
            .chain(ends.first().map(|&state| case.machine.state_name(state))),
    )
}

fn transitions(this: &mut Interpreter, arguments: &[Value]) -> Eval {
    let ((case, verdict), maker) = (run(this, arguments)?, this.made(arguments[0])?.maker);
    let mut options = this.budget.limit(&this.options, case.head);
    options.max_trace = LONGEST_TRACE;
    let trace = Runner::new(&case.machine, options)
        .trace(&case.word)
        .map_err(|error| this.fault(error.to_string()))?;
    let verdict = this.heap.symbol(verdict.keyword());
    if trace.rules().is_none() {
        return Ok(verdict);
    }
    // FSM's tapes keep every cell that a head has been on.
    let mut lengths = vec![0; case.machine.tape_count()];
    lengths.iter_mut().take(1).for_each(|first| *first = case.word.len());
    let mut steps = Vec::new();
    trace.visit(|_, at| configuration(this, maker, trace.stepper(), at, &mut lengths).map(|step| steps.push(step)))?;
    steps.extend((case.machine.kind() != Kind::Turing).then_some(verdict));
    this.list(&steps)
}

fn configuration(
    this: &mut Interpreter,
    maker: Maker,
    stepper: &Stepper<'_>,
    at: &Configuration,
    lengths: &mut [usize],
) -> Eval {
    let machine = stepper.machine();
    let mut parts = vec![this.atom(machine.state_name(at.state()))];
    for (tape, length) in at.tapes().iter().zip(lengths) {
        *length = (*length).max(tape.head() as usize + 1);
        let pair = [
            Value::Int(tape.head() as i32),
            this.atoms((0..*length).map(|cell| stepper.name(tape.get(cell as isize))))?,
        ];
        parts.extend(if maker == Maker::Tm {
            pair.to_vec()
        } else {
            vec![this.list(&pair)?]
        });
    }
    if machine.kind() != Kind::Turing {
        let unread = this.atoms(stepper.word().symbols().skip(at.consumed()))?;
        parts.insert(usize::from(maker == Maker::Pda), unread);
    }
    if maker == Maker::Pda {
        parts.push(this.atoms(at.stack().map(|symbol| machine.stack_symbol_name(symbol)))?);
    }
    this.list(&parts)
}
