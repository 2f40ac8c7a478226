//! `sm-testequiv?`. FSM tries random words, so it has a value here only where chance does not decide it.

use fsm_core::language::{Comparison, Limits, compare};
use fsm_core::{Kind, Machine, Word};

use super::host::{Fsm, FsmInterpreter, stored_machine};
use super::names::DEAD;
use crate::language::{Eval, Primitive, SHOWN_IN_FAULTS, Value};

/// A file may compare many machines, so each comparison gets this fraction of the usual work.
const COMPARISON_FRACTION: u64 = 50;
/// A comparison is charged in advance: a step for this many units of the work that it may do.
const COMPARISON_WORK_A_STEP: usize = 10;
/// FSM draws this many words from each machine's alphabet, unless it is told otherwise.
const USUAL_DRAWS: usize = 100;
/// It draws a length up to this, and then each symbol.
const LONGEST_DRAWN: usize = 10;
/// The words that are tried to find how likely it is to draw one on which the machines differ.
const MOST_WEIGHED: usize = 2_047;
/// A chance that is taken for none.
const NEGLIGIBLE: f64 = 1e-4;

pub(super) fn primitives() -> Vec<Primitive<Fsm>> {
    vec![Primitive::new("sm-testequiv?", 2..=3, test_equivalence)]
}

/// `#t`, or a list of words on which the machines differ. Which words those are cannot be looked at.
fn test_equivalence(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let first = stored_machine(interp, args[0])?;
    let second = stored_machine(interp, args[1])?;
    let draws = args.get(2).map_or(Ok(USUAL_DRAWS), |&count| interp.natural(count))?;
    for (one, other) in [(&first, &second), (&second, &first)] {
        let mut symbols = interp.heap.heads(other.parts.alphabet).zip(alphabet(&other.machine));
        let is_spelled_otherwise =
            |(value, name)| one.machine.symbol(name).is_some() && !one.spellings.symbols.agrees(name, value);
        if symbols.any(is_spelled_otherwise) || !is_comparable(&one.machine, &other.machine) {
            return Err(interp.fault("sm-testequiv? is not supported for these machines"));
        }
    }

    let mut limits = Limits::default();
    limits.work /= COMPARISON_FRACTION;
    interp.charge(limits.work as usize / COMPARISON_WORK_A_STEP)?;
    let machines = [&*first.machine, &*second.machine];
    let word = match compare(machines[0], machines[1], &limits) {
        Comparison::Different { word, .. } => word,
        Comparison::Undecided { .. } => return Err(interp.fault("comparing the machines ran out of its budget")),
        _ => return Ok(Value::Bool(true)),
    };

    let word = word.shortened(SHOWN_IN_FAULTS);
    let mut chance_to_miss = 1.0;
    for machine in machines {
        chance_to_miss *= (1.0 - chance_to_differ(interp, machines, &alphabet(machine))?).powf(draws as f64);
    }
    if chance_to_miss > NEGLIGIBLE {
        return Err(interp.fault(format!(
            "the machines differ on {word}, which FSM's random words may or may not show"
        )));
    }
    let [shown, others] = [word.to_string(), "…".to_owned()].map(|text| Value::Random(interp.heap.intern(&text)));
    Ok(interp.cons(shown, others))
}

fn alphabet(machine: &Machine) -> Vec<&str> {
    machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect()
}

/// FSM lays out a Turing machine's tape in its own way, and a DFA's `ds` may accept after a symbol that it lacks.
fn is_comparable(machine: &Machine, other: &Machine) -> bool {
    let can_leave_ds =
        |ds| machine.is_final(ds) || machine.rules_from(ds).iter().any(|&rule| machine.rule(rule).to() != ds);
    let lacks_symbols = || alphabet(other).iter().any(|name| machine.symbol(name).is_none());
    match machine.kind() {
        Kind::Turing => false,
        Kind::Dfa => !(machine.state(DEAD).is_some_and(can_leave_ds) && lacks_symbols()),
        _ => true,
    }
}

/// At least how likely it is that the machines differ on one random word over these symbols.
fn chance_to_differ(interp: &mut FsmInterpreter, machines: [&Machine; 2], symbols: &[&str]) -> Eval<f64> {
    let mut chance = 0.0;
    let mut words: Vec<Vec<&str>> = vec![Vec::new()];
    let mut weighed = 0;
    for _length in 0..=LONGEST_DRAWN {
        let chance_a_word = 1.0 / ((LONGEST_DRAWN + 1) * words.len().max(1)) as f64;
        for word in &words {
            if differ_on(interp, machines, &Word::from_symbols(word.iter().copied()))? {
                chance += chance_a_word;
            }
        }

        weighed += words.len();
        if weighed + words.len() * symbols.len() > MOST_WEIGHED {
            break;
        }
        let longer = words
            .iter()
            .flat_map(|word| symbols.iter().map(move |&symbol| [&word[..], &[symbol]].concat()));
        words = longer.collect();
    }
    Ok(f64::min(chance, 1.0))
}

fn differ_on(interp: &mut FsmInterpreter, machines: [&Machine; 2], word: &Word<'_>) -> Eval<bool> {
    interp.charge(machines[0].rules().len() + machines[1].rules().len())?;
    let host = &mut interp.host;
    let [first, second] = machines.map(|machine| host.budget.apply(machine, word, &host.options, None));
    let fault = |reason| interp.fault(reason);
    Ok(first.map_err(fault)? != second.map_err(fault)?)
}
