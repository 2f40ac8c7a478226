//! What FSM's library keeps between calls: the machines that have been made, and the results of tests.

use std::sync::Arc;

use fsm_core::testing::{Budget, Case, Example, Outcome, TestResult};
use fsm_core::{Acceptance, Machine, Options};

use super::stored::StoredMachine;
use crate::language::{Eval, Fault, Host, Interpreter, Offset, Value};

/// The memory that is counted for a machine. Its *parts* are its rules, states and symbols.
const MACHINE_BYTES: usize = 1_000;
const FINITE_PART_BYTES: usize = 32;
const OTHER_PART_BYTES: usize = 128;
const TEST_BYTES: usize = 500;
const TEST_SYMBOL_BYTES: usize = 16;
/// The steps that are charged for making a machine.
const MACHINE_COST: usize = 100;
const PART_COST: usize = 4;
/// What recording a result costs, in steps.
const RESULT_COST: usize = 500;
const MOST_RESULTS: usize = 50_000;

pub(crate) type FsmInterpreter = Interpreter<Fsm>;

struct Entry {
    stored: StoredMachine,
    /// The memory of this machine and all before it.
    bytes_so_far: usize,
}

/// How one of the file's tests came out.
pub(crate) struct CheckResult {
    pub result: TestResult,
    /// The machine that the test ran, if it ran one.
    pub machine: Option<Arc<Machine>>,
    /// The word and verdict, if the test states just that.
    pub example: Option<Example>,
}

impl CheckResult {
    pub fn ran(&self, machine: &Arc<Machine>) -> bool {
        self.machine.as_ref().is_some_and(|ran| Arc::ptr_eq(ran, machine))
    }
}

pub(crate) struct Fsm {
    machines: Vec<Entry>,
    /// How pushdown automata accept, if not as in FSM.
    pub acceptance: Option<Acceptance>,
    /// The limits of each run, and the work that is left for all the runs of the present request.
    pub options: Options,
    pub budget: Budget,
    pub results: Vec<CheckResult>,
    /// The latest run of the test that is going on.
    pub last_run: Option<Case>,
    /// Whether a constructor runs its `#:accepts` and `#:rejects`. It need not, if only its machine is wanted.
    pub runs_keyword_tests: bool,
}

impl Fsm {
    pub fn new(acceptance: Option<Acceptance>) -> Self {
        Fsm {
            machines: Vec::new(),
            acceptance,
            options: Options::default(),
            budget: Budget::new(&Options::default()),
            results: Vec::new(),
            last_run: None,
            runs_keyword_tests: false,
        }
    }

    /// Start on a new request, with a full budget for runs.
    pub fn start_request(&mut self, options: &Options) {
        self.budget = Budget::new(options);
        self.options = options.clone();
    }

    /// The machines that have been made and not dropped.
    pub fn machines(&self) -> impl Iterator<Item = &StoredMachine> {
        self.machines.iter().map(|entry| &entry.stored)
    }

    /// What is known of a machine that was made here.
    pub fn find(&self, machine: &Arc<Machine>) -> Option<StoredMachine> {
        self.machines()
            .find(|stored| Arc::ptr_eq(&stored.machine, machine))
            .cloned()
    }
}

impl Host for Fsm {
    const OBJECT_NAME: &'static str = "machine";

    fn object_count(&self) -> usize {
        self.machines.len()
    }

    fn object_bytes(&self) -> usize {
        self.machines.last().map_or(0, |entry| entry.bytes_so_far)
    }

    fn truncate_objects(&mut self, count: usize) {
        self.machines.truncate(count);
    }
}

/// The machine behind a value that must be one.
pub(crate) fn stored_machine(interp: &FsmInterpreter, value: Value) -> Eval<StoredMachine> {
    match value {
        Value::Object(index) => Ok(interp.host.machines[index as usize].stored.clone()),
        _ => Err(interp.expected("a machine", value)),
    }
}

/// Keep a new machine, charge for it, and return its handle.
pub(super) fn store_machine(interp: &mut FsmInterpreter, stored: StoredMachine) -> Eval {
    let machine = &stored.machine;
    let parts = machine.rules().len() + machine.states().len() + machine.alphabet().len();
    let part_bytes = if machine.kind().is_finite() {
        FINITE_PART_BYTES
    } else {
        OTHER_PART_BYTES
    };
    let inputs = stored.tests.iter().filter_map(|test| test.input.as_ref().ok());
    let test_symbols: usize = inputs.map(|input| input.symbols.len()).sum();
    let test_bytes = stored.tests.len() * TEST_BYTES + test_symbols * TEST_SYMBOL_BYTES;

    let host = &mut interp.host;
    let handle = Value::Object(host.machines.len() as u32);
    let bytes_so_far = host.object_bytes() + MACHINE_BYTES + parts * part_bytes + test_bytes;
    host.machines.push(Entry { stored, bytes_so_far });
    interp.charge(MACHINE_COST + PART_COST * parts)?;
    Ok(handle)
}

/// Get ready for one more test.
pub(super) fn start_check(interp: &mut FsmInterpreter) -> Eval<()> {
    interp.host.last_run = None;
    if interp.host.results.len() >= MOST_RESULTS {
        return Err(interp.fault(format!("the file runs more than the limit of {MOST_RESULTS} tests")));
    }
    interp.charge(RESULT_COST)
}

/// The result of a test at an offset that could not be evaluated.
pub(super) fn skipped(interp: &FsmInterpreter, at: Offset, fault: &Fault) -> TestResult {
    let location = interp.source.locate(at as usize);
    let mut cause = fault.cause().clone();
    // The reason names its line only if that is not the test's own.
    if cause.location.as_ref().is_some_and(|place| place.line == location.line) {
        cause = cause.located(None);
    }
    TestResult::new(Outcome::Skipped, cause.to_string(), Some(location))
}

pub(crate) fn record_skipped(interp: &mut FsmInterpreter, at: Offset, fault: &Fault) {
    let result = skipped(interp, at, fault);
    let machine = interp.host.last_run.take().map(|case| case.machine);
    interp.host.results.push(CheckResult {
        result,
        machine,
        example: None,
    });
}
