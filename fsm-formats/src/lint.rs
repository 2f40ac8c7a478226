//! Warnings about machines that are legal but can hardly be what was meant.

use fsm_core::{Acceptance, Kind, Machine};

use crate::Diagnostic;

const MOST_OF_A_KIND: usize = 5;

pub(crate) fn warnings(machine: &Machine) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    if machine.is_recognizer() && !machine.states().any(|state| machine.is_accepting(state)) {
        let warning = Diagnostic::new("the machine has no final state, so it accepts nothing");
        warnings.push(match (machine.kind(), machine.acceptance()) {
            (Kind::Pushdown, Acceptance::FinalState | Acceptance::Both) => {
                warning.hint("mark a state as final, or have it accept by empty-stack")
            }
            _ => warning.hint("mark a state as final"),
        });
    }
    let mut is_explained = vec![false; machine.stack_alphabet().len()];
    // A rule that puts back what it popped cannot be where that symbol first came from.
    let news = machine.rules().flat_map(|rule| {
        rule.push()
            .iter()
            .filter(move |symbol| !rule.pop().iter().take(64).any(|popped| popped == *symbol))
    });
    let pushed: Vec<_> = machine.initial_stack().iter().chain(news).copied().collect();
    pushed.iter().for_each(|symbol| is_explained[symbol.index()] = true);
    let popped = machine
        .rules()
        .flat_map(|rule| rule.pop().iter().map(move |&symbol| (rule, symbol)));
    let never_pushed = popped.filter(|(_, symbol)| !std::mem::replace(&mut is_explained[symbol.index()], true));
    for (rule, symbol) in never_pushed.take(MOST_OF_A_KIND) {
        let name = machine.stack_symbol_name(symbol);
        let warning = Diagnostic::new(format!(
            "nothing pushes {} in the first place, so the rule {rule} never applies",
            machine.stack_text(&[symbol])
        ));
        let mut names = pushed.iter().map(|&symbol| machine.stack_symbol_name(symbol));
        warnings.push(
            match (
                names.find(|other| other.eq_ignore_ascii_case(name)),
                machine.initial_stack(),
            ) {
                (Some(meant), _) => warning.hint(format!("did you mean {meant}? Upper and lower case differ")),
                (None, []) => warning.hint("the stack starts empty"),
                (None, initial) => warning.hint(format!("the stack starts as {}", machine.stack_text(initial))),
            },
        );
    }
    warnings
}
