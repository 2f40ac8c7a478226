//! What a machine takes as input. For a Turing machine that has to be worked out from its rules.

use crate::{Kind, Machine, Move, Options, Read, Rule, StateId, SymbolId, Word};

/// The symbols that a machine's words are made of. For a Turing machine: not the blank, the left-end marker, or a
/// symbol that its own rules bring onto the tape, unless it can also be read before anything is written.
pub fn input_symbols(machine: &Machine) -> Vec<&str> {
    let mut is_input = vec![true; machine.alphabet().len()];
    if machine.kind() == Kind::Turing {
        for symbol in symbols_brought_by_rules(machine) {
            is_input[symbol.index()] = false;
        }
        // A symbol read before anything is written can only have come with the word.
        for symbol in symbols_read_before_writing(machine) {
            is_input[symbol.index()] = true;
        }
        for symbol in [machine.blank(), machine.left_marker()].into_iter().flatten() {
            is_input[symbol.index()] = false;
        }
    }

    machine
        .alphabet()
        .filter(|symbol| is_input[symbol.index()])
        .map(|symbol| machine.symbol_name(symbol))
        .collect()
}

/// The symbols that some rule writes on the first tape without having read them there.
fn symbols_brought_by_rules(machine: &Machine) -> impl Iterator<Item = SymbolId> {
    machine.rules().filter_map(|rule| {
        let action = rule.tapes()[0];
        action.write.filter(|&written| action.read != Read::Symbol(written))
    })
}

/// The symbols that can be read while the first head has only moved right and changed nothing.
fn symbols_read_before_writing(machine: &Machine) -> Vec<SymbolId> {
    let mut symbols = Vec::new();
    let mut is_visited = vec![false; machine.states().len()];
    let mut pending = vec![machine.start()];
    while let Some(state) = pending.pop() {
        if std::mem::replace(&mut is_visited[state.index()], true) {
            continue;
        }
        for rule in rules_from(machine, state) {
            let action = rule.tapes()[0];
            let Read::Symbol(read) = action.read else { continue };
            symbols.push(read);

            let keeps_cell = action.write.is_none_or(|written| written == read);
            if keeps_cell && action.step == Move::Right {
                pending.push(rule.to());
            }
        }
    }
    symbols
}

/// What to run a machine on for an input word: the word itself or, if the machine has a left-end marker, the marker
/// and the word, with the head after the marker unless `options` places it. A machine that can only begin by stepping
/// over a blank, as many in Racket FSM do, gets that blank too.
pub fn tape_for(machine: &Machine, input: &Word<'_>, options: &Options) -> (Word<'static>, Options) {
    let mut prefix = Vec::new();
    let mut options = options.clone();
    if let Some(marker) = machine.left_marker() {
        prefix.push(machine.symbol_name(marker));
        options.head.get_or_insert(prefix.len());

        if let Some(blank) = machine.blank()
            && begins_by_stepping_over(machine, blank, marker)
        {
            prefix.push(machine.symbol_name(blank));
        }
    }
    let word = Word::from_symbols(prefix.into_iter().chain(input.symbols()));
    (word, options)
}

/// Whether the start state has rules besides those for the marker, and all of them step over a blank and go on.
fn begins_by_stepping_over(machine: &Machine, blank: SymbolId, marker: SymbolId) -> bool {
    let mut first_rules = rules_from(machine, machine.start())
        .filter(|rule| rule.tapes()[0].read != Read::Symbol(marker))
        .peekable();
    let has_rules = first_rules.peek().is_some();

    let steps_over_blank = |rule: Rule<'_>| {
        let action = rule.tapes()[0];
        action.read == Read::Symbol(blank) && action.step == Move::Right && !machine.is_final(rule.to())
    };
    has_rules && first_rules.all(steps_over_blank)
}

fn rules_from(machine: &Machine, state: StateId) -> impl Iterator<Item = Rule<'_>> {
    machine.rules_from(state).iter().map(|&rule| machine.rule(rule))
}
