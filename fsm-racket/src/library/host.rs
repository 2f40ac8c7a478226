//! What FSM's library keeps between calls: the machines that have been made, and the results of tests.

use std::sync::Arc;

use fsm_core::testing::{Budget, Case, Example, TestResult};
use fsm_core::{Acceptance, Kind, Machine, Options};

use crate::language::{Eval, Host, Interpreter, Value};

/// The memory that is counted for a machine. Its *parts* are its rules, states and symbols.
const MACHINE_BYTES: usize = 1_000;
const FINITE_PART_BYTES: usize = 32;
const OTHER_PART_BYTES: usize = 128;
const EXAMPLE_BYTES: usize = 500;
/// The steps that are charged for making a machine.
const MACHINE_COST: usize = 100;
const PART_COST: usize = 4;

pub(crate) type FsmInterpreter = Interpreter<Fsm>;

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

/// What a machine's handle stands for.
#[derive(Clone)]
pub(crate) struct StoredMachine {
    pub machine: Arc<Machine>,
    pub machine_type: MachineType,
    /// From `#:accepts` and `#:rejects`.
    pub examples: Arc<[Example]>,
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
    machines: Vec<StoredMachine>,
    /// How pushdown automata accept, if not as in FSM.
    acceptance: Option<Acceptance>,
    /// The limits of each run, and the work that is left for all the runs of the present request.
    pub options: Options,
    pub budget: Budget,
    pub results: Vec<CheckResult>,
    /// The latest run of the test that is going on.
    pub last_run: Option<Case>,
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
        }
    }

    /// Start on a new request, with a full budget for runs.
    pub fn start_request(&mut self, options: &Options) {
        self.budget = Budget::new(options);
        self.options = options.clone();
    }

    /// The type of a machine that was made here.
    pub fn type_of(&self, machine: &Arc<Machine>) -> Option<MachineType> {
        let stored = self
            .machines
            .iter()
            .find(|stored| Arc::ptr_eq(&stored.machine, machine))?;
        Some(stored.machine_type)
    }
}

impl Host for Fsm {
    const OBJECT_NAME: &'static str = "machine";

    fn object_count(&self) -> usize {
        self.machines.len()
    }

    fn object_bytes(&self) -> usize {
        self.machines.last().map_or(0, |stored| stored.bytes_so_far)
    }

    fn truncate_objects(&mut self, count: usize) {
        self.machines.truncate(count);
    }
}

/// The machine behind a value that must be one.
pub(crate) fn stored_machine(interp: &FsmInterpreter, value: Value) -> Eval<StoredMachine> {
    match value {
        Value::Object(index) => Ok(interp.host.machines[index as usize].clone()),
        _ => Err(interp.expected("a machine", value)),
    }
}

/// Keep a new machine, charge for it, and return its handle.
pub(super) fn store_machine(
    interp: &mut FsmInterpreter,
    mut machine: Machine,
    machine_type: MachineType,
    examples: Vec<Example>,
) -> Eval {
    let host = &mut interp.host;
    if let Some(acceptance) = host.acceptance {
        machine = machine.accepting_by(acceptance);
    }

    let parts = machine.rules().len() + machine.states().len() + machine.alphabet().len();
    let part_bytes = if machine.kind().is_finite() {
        FINITE_PART_BYTES
    } else {
        OTHER_PART_BYTES
    };
    let bytes = MACHINE_BYTES + parts * part_bytes + examples.len() * EXAMPLE_BYTES;

    let handle = Value::Object(host.machines.len() as u32);
    host.machines.push(StoredMachine {
        machine: Arc::new(machine),
        machine_type,
        examples: examples.into(),
        bytes_so_far: host.object_bytes() + bytes,
    });
    interp.charge(MACHINE_COST + PART_COST * parts)?;
    Ok(handle)
}
