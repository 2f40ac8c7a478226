//! Running a machine: `sm-apply` and `sm-showtransitions`, with results shaped as FSM gives them.

use fsm_core::testing::Case;
use fsm_core::{Configuration, Kind, Runner, Stepper, Verdict};

use super::convert::{name_list, name_value, word_of};
use super::host::{Fsm, FsmInterpreter, MachineType, stored_machine};
use crate::language::{Eval, Primitive, Value};

/// A longer computation would outgrow the evaluator's memory anyway.
const LONGEST_TRACE: usize = 100_000;
/// The steps that are charged for starting a run, besides one for each rule. The run itself has a budget of its own.
const RUN_COST: usize = 200;

/// Both take a machine, a word and perhaps the position of the head.
pub(super) fn primitives() -> Vec<Primitive<Fsm>> {
    vec![
        Primitive::new("sm-apply", 2..=3, apply),
        Primitive::new("sm-showtransitions", 2..=3, show_transitions),
    ]
}

struct Run {
    case: Case,
    machine_type: MachineType,
    verdict: Verdict,
}

/// Do the run that the arguments ask for. It is remembered for the test that may be going on.
fn run(interp: &mut FsmInterpreter, args: &[Value]) -> Eval<Run> {
    let stored = stored_machine(interp, args[0])?;
    let word = word_of(interp, args[1])?;
    let head = args.get(2).map(|&head| interp.natural(head)).transpose()?;
    let case = Case::new(stored.machine, word, head);
    interp.charge(RUN_COST + case.machine.rules().len())?;

    let host = &mut interp.host;
    let verdict = host.budget.apply(&case.machine, &case.word, &host.options, case.head);
    host.last_run = Some(case.clone());
    Ok(Run {
        case,
        machine_type: stored.machine_type,
        verdict: verdict.map_err(|reason| interp.fault(reason))?,
    })
}

/// `accept`, `reject` or, for a Turing machine that only computes a tape, `(Halt: state)`.
fn apply(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let Run { case, verdict, .. } = run(interp, args)?;
    if verdict != Verdict::Halt {
        return Ok(interp.heap.symbol(verdict.keyword()));
    }

    let options = interp.host.budget.limit(&interp.host.options, case.head);
    let survey = Runner::new(&case.machine, options).survey(&case.word);
    let survey = survey.map_err(|error| interp.fault(error.to_string()))?;
    let mut names = vec!["Halt:"];
    if let Some(&state) = survey.ends.first() {
        names.push(case.machine.state_name(state));
    }
    name_list(interp, names)
}

/// The configurations of the computation, or the bare verdict if there is no one computation to show.
fn show_transitions(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let run = run(interp, args)?;
    let case = &run.case;
    let mut options = interp.host.budget.limit(&interp.host.options, case.head);
    options.max_trace = LONGEST_TRACE;
    let trace = Runner::new(&case.machine, options).trace(&case.word);
    let trace = trace.map_err(|error| interp.fault(error.to_string()))?;
    let verdict = interp.heap.symbol(run.verdict.keyword());
    if trace.rules().is_none() {
        return Ok(verdict);
    }

    let mut writer = ConfigurationWriter::new(trace.stepper(), &run);
    let mut items = Vec::new();
    trace.visit(|_, configuration| -> Eval<()> {
        items.push(writer.write(interp, configuration)?);
        Ok(())
    })?;
    if case.machine.kind() != Kind::Turing {
        items.push(verdict);
    }
    interp.list(&items)
}

/// Turns the configurations of one computation into values, in order.
struct ConfigurationWriter<'w, 's> {
    stepper: &'w Stepper<'s>,
    machine_type: MachineType,
    /// FSM's tapes keep every cell that a head has been on.
    tape_lengths: Vec<usize>,
}

impl<'w, 's> ConfigurationWriter<'w, 's> {
    fn new(stepper: &'w Stepper<'s>, run: &Run) -> Self {
        let mut tape_lengths = vec![0; run.case.machine.tape_count()];
        if let Some(first) = tape_lengths.first_mut() {
            *first = run.case.word.len();
        }
        ConfigurationWriter {
            stepper,
            machine_type: run.machine_type,
            tape_lengths,
        }
    }

    fn write(&mut self, interp: &mut FsmInterpreter, configuration: &Configuration) -> Eval {
        let machine = self.stepper.machine();
        let state = name_value(interp, machine.state_name(configuration.state()));
        match self.machine_type {
            MachineType::Dfa | MachineType::Ndfa => {
                let unread = self.unread(interp, configuration)?;
                interp.list(&[unread, state])
            }
            MachineType::Pda => {
                let unread = self.unread(interp, configuration)?;
                let stack = name_list(
                    interp,
                    configuration.stack().map(|symbol| machine.stack_symbol_name(symbol)),
                )?;
                interp.list(&[state, unread, stack])
            }
            MachineType::Tm | MachineType::Mttm => self.with_tapes(interp, state, configuration),
        }
    }

    fn unread(&self, interp: &mut FsmInterpreter, configuration: &Configuration) -> Eval {
        name_list(interp, self.stepper.word().symbols().skip(configuration.consumed()))
    }

    /// `(state head tape)` for a machine of `make-tm`, and else `(state (head tape) …)`.
    fn with_tapes(&mut self, interp: &mut FsmInterpreter, state: Value, configuration: &Configuration) -> Eval {
        let stepper = self.stepper;
        let mut parts = vec![state];
        for (tape, length) in configuration.tapes().iter().zip(&mut self.tape_lengths) {
            *length = (*length).max(tape.head() as usize + 1);
            let head = Value::Int(tape.head() as i32);
            let cells = name_list(interp, (0..*length).map(|cell| stepper.name(tape.get(cell as isize))))?;
            if self.machine_type == MachineType::Tm {
                parts.extend([head, cells]);
            } else {
                parts.push(interp.list(&[head, cells])?);
            }
        }
        interp.list(&parts)
    }
}
