//! Finding a machine's invariants among a file's predicates, and calling them.

use std::sync::Arc;

use fsm_core::StateId;
use fsm_core::language::{Invariant, Snapshot};

use super::heap::Value;
use super::interpreter::{Eval, Fault, Interpreter, TOP};
use super::machines::Maker;
use super::survey::Form;
use super::{Program, lock};
use crate::Definition;
use fsm_core::diagnostic::Error;
use fsm_core::testing::Claim;

/// What one call of `sm-visualize` or its kin says.
#[derive(Default)]
pub(super) struct Attachment {
    pub at: u32,
    machine: Option<Arc<fsm_core::Machine>>,
    /// Each state's name with its predicate.
    pairs: Vec<(String, Value)>,
    /// Why an argument, which may have been a pair, could not be evaluated.
    pub faults: Vec<Fault>,
}

impl Attachment {
    pub fn of(this: &mut Interpreter, form: Form) -> Self {
        let mut attachment = Attachment {
            at: form.at,
            ..Attachment::default()
        };
        for cell in this.heap.walk(form.expression).skip(1).collect::<Vec<_>>() {
            match this.lasting(cell.head, cell.at) {
                Ok(value @ Value::Machine(_)) => attachment.machine = this.made(value).ok().map(|made| made.machine),
                Ok(value) => {
                    let items = [value].into_iter().chain(this.heap.walk(value).map(|cell| cell.head));
                    let pairs = items
                        .filter_map(|item| this.heap.exactly(item))
                        .filter(|[_, predicate]| predicate.is_procedure());
                    attachment
                        .pairs
                        .extend(pairs.map(|[state, predicate]| (this.heap.show(state, 200), predicate)));
                }
                Err(fault) => attachment.faults.extend(attachment.machine.is_some().then_some(fault)),
            }
        }
        attachment
    }

    pub fn is_for(&self, definition: &Definition) -> bool {
        self.machine
            .as_ref()
            .is_some_and(|machine| Arc::ptr_eq(machine, &definition.machine))
    }
}

fn arguments(this: &mut Interpreter, maker: Maker, at: &Snapshot<'_>) -> Eval<Vec<Value>> {
    let mut tapes = Vec::new();
    for (cells, head) in &at.tapes {
        tapes.push([Value::Int(*head as i32), this.atoms(cells.iter().copied())?]);
    }
    let consumed = this.atoms(at.consumed.iter().copied())?;
    Ok(match (maker, &tapes[..]) {
        (Maker::Pda, _) => vec![consumed, this.atoms(at.stack.iter().copied())?],
        (Maker::Tm, &[[head, tape]]) => vec![tape, head],
        (Maker::Mttm, _) => {
            let pairs = tapes.iter().map(|pair| this.list(pair)).collect::<Eval<Vec<_>>>()?;
            vec![this.list(&pairs)?]
        }
        _ => vec![consumed],
    })
}

impl Program {
    fn wrap(&self, this: &mut Interpreter, definition: &Definition, state: StateId, predicate: Value) -> Claim {
        let made = this
            .machines
            .iter()
            .find(|made| Arc::ptr_eq(&made.machine, &definition.machine));
        let (maker, shared) = (made.map_or(Maker::Ndfa, |made| made.maker), self.interpreter.clone());
        let closure = if let Value::Closure(index) = predicate {
            Some(this.closures[index as usize])
        } else {
            None
        };
        let at = closure.map_or(0, |closure| closure.at);
        let holds = move |snapshot: &Snapshot<'_>| {
            let result = lock(&shared).briefly(|this| {
                this.at = at;
                arguments(this, maker, snapshot).and_then(|arguments| this.call(predicate, &arguments))
            });
            result
                .map(Value::is_true)
                .map_err(|fault| fault.error.diagnostics()[0].to_string())
        };
        let name = closure
            .and_then(|closure| closure.name)
            .map_or("λ", |name| this.heap.name(name));
        Claim {
            invariant: Invariant::predicate(state, name, holds),
            location: Some(this.source.locate(at as usize)),
        }
    }

    /// The predicate with this name, as a state's invariant.
    pub fn claim(&self, definition: &Definition, state: StateId, name: &str) -> Result<Claim, Error> {
        let this = &mut *lock(&self.interpreter);
        let Some(id) = this.heap.find(name).filter(|id| this.globals.contains_key(id)) else {
            let defined = self.survey.places.keys().map(|&id| this.heap.name(id));
            return Err(
                fsm_core::diagnostic::Diagnostic::new(format!("the file does not define {name}"))
                    .suggest(name, defined)
                    .into(),
            );
        };
        match this.lookup(id, TOP).map_err(|fault| Error::clone(&fault.error))? {
            predicate if predicate.is_procedure() => Ok(self.wrap(this, definition, state, predicate)),
            _ => Err(this
                .source
                .at(
                    self.survey.places.get(&id).map_or(0, |&at| at as usize),
                    format!("{name} is not a function"),
                )
                .into()),
        }
    }

    /// The pairs given with the machine to `sm-visualize`, or else the predicates named `STATE-INV`.
    pub fn claims(&self, definition: &Definition) -> Vec<Claim> {
        let (this, machine) = (&mut *lock(&self.interpreter), &definition.machine);
        let attachments = self.attachments(this);
        let given = attachments
            .iter()
            .filter(|attachment| attachment.is_for(definition))
            .flat_map(|attachment| &attachment.pairs);
        let mut pairs: Vec<(StateId, Value)> = given
            .filter_map(|(state, predicate)| Some((machine.state(state)?, *predicate)))
            .collect();
        if pairs.is_empty() {
            pairs = machine
                .states()
                .filter_map(|state| Some((state, self.by_name(this, definition, state)?)))
                .collect();
            pairs.retain(|pair| {
                !attachments
                    .iter()
                    .flat_map(|attachment| &attachment.pairs)
                    .any(|taken| taken.1 == pair.1)
            });
        }
        // Where a state is given twice, the later call counts.
        pairs.reverse();
        pairs.sort_by_key(|pair| pair.0);
        pairs.dedup_by_key(|pair| pair.0);
        pairs
            .into_iter()
            .map(|(state, predicate)| self.wrap(this, definition, state, predicate))
            .collect()
    }

    pub(super) fn attachments(&self, this: &mut Interpreter) -> &[Attachment] {
        self.attachments.get_or_init(|| {
            self.survey
                .visualizations
                .iter()
                .map(|&form| Attachment::of(this, form))
                .collect()
        })
    }

    /// `S-INV` belongs to the last machine before it that has a state `S`, or else to the first after it.
    fn by_name(&self, this: &mut Interpreter, definition: &Definition, state: StateId) -> Option<Value> {
        let state = definition.machine.state_name(state);
        let names = [
            format!("{state}-INV"),
            format!("{}-INV", state.to_uppercase()),
            format!("{state}-inv"),
        ];
        let (id, place) = names
            .iter()
            .find_map(|name| self.survey.places.get_key_value(&this.heap.find(name)?))?;
        let predicate @ Value::Closure(index) = this.lookup(*id, TOP).ok()? else {
            return None;
        };
        let parameters = this.heap.walk(this.closures[index as usize].parameters).count();
        let candidates = &self.survey.candidates;
        let (before, after) = candidates.split_at(candidates.partition_point(|candidate| candidate.1.at < *place));
        let owner = before.iter().rev().chain(after).find_map(|candidate| {
            let made = this.lookup(candidate.0, TOP).and_then(|value| this.made(value)).ok()?;
            let fits = parameters
                == if matches!(made.maker, Maker::Pda | Maker::Tm) {
                    2
                } else {
                    1
                };
            (fits && made.machine.state(state).is_some()).then_some(made.machine)
        })?;
        Arc::ptr_eq(&owner, &definition.machine).then_some(predicate)
    }
}
