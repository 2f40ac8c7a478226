//! Writing Racket FSM.

use fsm_core::EMP;
use indexmap::IndexMap;

use super::reshape::{Fresh, Renaming, renamed};
use crate::description::{AcceptBy, Action, Description, Rule, Step, Type};

fn atom(name: &str) -> String {
    // Inside a quasiquote these would be taken for the marks that they name.
    let is_mark = ["unquote", "unquote-splicing"]
        .iter()
        .any(|mark| mark.eq_ignore_ascii_case(name));
    match name {
        _ if is_mark => format!("\"{name}\""),
        _ if crate::racket::may_be_bare(name) => name.to_owned(),
        _ => format!("|{}|", name.replace('|', "|\\||")),
    }
}

fn list(names: &[String]) -> String {
    format!(
        "({})",
        names.iter().map(|name| atom(name)).collect::<Vec<_>>().join(" ")
    )
}

/// FSM takes a capital letter, perhaps with a dash and a number.
fn is_state_name(name: &str) -> bool {
    let (letter, number) = name.split_once('-').unwrap_or((name, "0"));
    let is_number = !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
    name == "ds" || (matches!(letter.as_bytes(), [b'A'..=b'Z']) && is_number)
}

fn rule_text(rule: &Rule, kind: Type, has_one_tape: bool) -> String {
    let (from, to, read) = (
        &rule.from,
        &rule.to,
        rule.read.as_deref().map_or(",EMP".to_owned(), atom),
    );
    let stack = |symbols: &[String]| {
        if symbols.is_empty() {
            ",EMP".to_owned()
        } else {
            list(symbols)
        }
    };
    let cell = |symbol: &Option<String>| match symbol.as_deref() {
        Some("@") => ",LM".to_owned(),
        Some("_") | None => ",BLANK".to_owned(),
        Some(name) => atom(name),
    };
    let each = |text: &dyn Fn(&Action) -> String| {
        let parts = rule.tapes.iter().map(text).collect::<Vec<_>>().join(" ");
        if has_one_tape { parts } else { format!("({parts})") }
    };
    let effect = |action: &Action| match action.step {
        Step::L => ",LEFT".to_owned(),
        Step::R => ",RIGHT".to_owned(),
        Step::S => cell(&action.write),
    };
    match kind {
        Type::Dfa | Type::Ndfa => format!("({from} {read} {to})"),
        Type::Pda => format!("(({from} {read} {}) ({to} {}))", stack(&rule.pop), stack(&rule.push)),
        Type::Tm => format!(
            "(({from} {}) ({to} {}))",
            each(&|action| cell(&action.read)),
            each(&effect)
        ),
    }
}

pub(super) fn write(mut machine: Description, notes: &mut Vec<String>) -> Result<String, String> {
    super::refuse_fragile_names(&machine)?;
    if machine
        .alphabet
        .iter()
        .chain(&machine.stack_alphabet)
        .any(|symbol| symbol == EMP)
    {
        return Err("ε is one of its symbols, but means the empty word there".to_owned());
    }
    let mut fresh = Fresh::besides(&machine.states);
    let renaming: Renaming = machine
        .states
        .iter()
        .filter(|name| !is_state_name(name))
        .map(|name| (name.clone(), fresh.state()))
        .collect();
    notes.extend(renamed(
        "states",
        "FSM takes only names like S and Q-1",
        &machine.states,
        &renaming,
    ));
    machine.rename_states(&renaming);
    if machine.kind == Type::Pda && (machine.accept_by != Some(AcceptBy::Both) || !machine.initial_stack.is_empty()) {
        notes.push(
            "it is changed to start with an empty stack and to accept by final state and empty stack, as in FSM"
                .to_owned(),
        );
        machine.accept_by_both(&mut fresh);
    }
    if machine.kind == Type::Tm {
        fit_turing(&mut machine, &mut fresh, notes)?;
    }
    let is_plain = |symbol: &String| {
        matches!(
            symbol.as_bytes(),
            [b'a'..=b'z' | b'0'..=b'9' | b'$' | b'&' | b'!' | b'*']
        )
    };
    if let Some(symbol) = machine.alphabet.iter().find(|symbol| !is_plain(symbol)) {
        notes.push(format!(
            "newer releases of FSM refuse symbols such as {symbol}: they take lower-case letters and digits"
        ));
    }

    let is_make_tm = machine.kind == Type::Tm && take_marker_skips(&mut machine);
    let rules: Vec<String> = machine
        .rules
        .iter()
        .map(|rule| rule_text(rule, machine.kind, is_make_tm))
        .collect();
    let rules = format!("`({})", rules.join("\n     "));
    let [states, alphabet, stack, finals] = [
        &machine.states,
        &machine.alphabet,
        &machine.stack_alphabet,
        &machine.finals,
    ]
    .map(|names| format!("'{}", list(names)));
    let start = format!("'{}", machine.start);
    let (maker, mut arguments) = match machine.kind {
        Type::Dfa => ("dfa", vec![states, alphabet, start, finals, rules]),
        Type::Ndfa => ("ndfa", vec![states, alphabet, start, finals, rules]),
        Type::Pda => ("ndpda", vec![states, alphabet, stack, start, finals, rules]),
        Type::Tm if is_make_tm => ("tm", vec![states, alphabet, rules, start, finals]),
        Type::Tm => (
            "mttm",
            vec![
                states,
                alphabet,
                start,
                finals,
                rules,
                machine.tapes.unwrap_or(1).to_string(),
            ],
        ),
    };
    arguments.extend((machine.kind == Type::Dfa && !machine.dead_state).then(|| "'no-dead".to_owned()));
    arguments.extend(machine.accepting.iter().flatten().map(|state| format!("'{state}")));
    // Any other name might hide one of FSM's own.
    let is_safe = |name: &&str| {
        name.starts_with(|c: char| c.is_ascii_uppercase())
            && crate::racket::may_be_bare(name)
            && !["EMP", "LM", "BLANK", "LEFT", "RIGHT"].contains(name)
    };
    let name = machine.name.as_deref().filter(is_safe).unwrap_or("M");
    let mut text = format!(
        "#lang fsm\n\n(define {name}\n  (make-{maker}\n   {}))\n",
        arguments.join("\n   ")
    );
    for (number, test) in machine
        .tests
        .iter()
        .filter(|_| machine.kind != Type::Tm || machine.accepting.is_some())
        .enumerate()
    {
        let (gap, verdict) = (
            if number == 0 { "\n" } else { "" },
            if test.accept { "accept" } else { "reject" },
        );
        text += &format!(
            "{gap}(check-equal? (sm-apply {name} '{}) '{verdict})\n",
            list(&test.word)
        );
    }
    Ok(text)
}

/// `make-tm` adds a rule that moves right on the marker to each state that is not final. If they are all there, take
/// them out.
fn take_marker_skips(machine: &mut Description) -> bool {
    let is_skip = |rule: &Rule| {
        rule.from == rule.to
            && matches!(&rule.tapes[..], [action] if action.step == Step::R && action.read.as_deref() == Some("@"))
    };
    let has_all = machine.tapes == Some(1)
        && machine.rules.iter().filter(|rule| is_skip(rule)).count() + machine.finals.len() == machine.states.len();
    machine.rules.retain(|rule| !(has_all && is_skip(rule)));
    has_all
}

fn fit_turing(machine: &mut Description, fresh: &mut Fresh, notes: &mut Vec<String>) -> Result<(), String> {
    machine.halt_in_finals()?;
    machine.rename_blank("_")?;
    let actions = || machine.rules.iter().flat_map(|rule| &rule.tapes);
    if !machine.left_end && actions().any(|action| action.step == Step::L) {
        return Err("its tape is endless on the left, but FSM's ends there".to_owned());
    }
    if machine.alphabet.iter().any(|symbol| symbol == "L" || symbol == "R") {
        return Err("L or R is one of its symbols, but means a move there".to_owned());
    }
    if machine.left_marker.as_deref() != Some("@") {
        notes.push("FSM's tapes start with @ by convention, but this machine still takes its words without".to_owned());
    }
    machine.spell_out_wildcards(notes)?;
    if let Some(accepting) = machine.accepting.take_if(|accepting| accepting.len() != 1) {
        let only = machine.add_state(fresh);
        machine.rename_states(&accepting.into_iter().map(|state| (state, only.clone())).collect());
        machine.states.retain(|state| *state != only);
        machine.finals.retain(|state| *state != only);
        machine.states.push(only.clone());
        machine.finals.push(only.clone());
        machine.accepting = Some(vec![only]);
    }

    // FSM either writes or moves, so a rule that does both goes through a state that only moves.
    let mut movers: IndexMap<_, Rule> = IndexMap::new();
    for rule in machine.rules.iter_mut().filter(|rule| {
        rule.tapes
            .iter()
            .any(|action| action.step != Step::S && action.write != action.read)
    }) {
        let key: Vec<_> = rule
            .tapes
            .iter()
            .map(|action| (action.write.clone(), action.step))
            .collect();
        let mover = movers.entry((rule.to.clone(), key)).or_insert_with(|| {
            let tapes = rule
                .tapes
                .iter()
                .map(|action| Action {
                    read: action.write.clone(),
                    ..action.clone()
                })
                .collect();
            Rule {
                from: fresh.state(),
                to: rule.to.clone(),
                tapes,
                ..Rule::default()
            }
        });
        rule.to.clone_from(&mover.from);
        rule.tapes.iter_mut().for_each(|action| action.step = Step::S);
    }
    if !movers.is_empty() {
        notes.push("rules that write and move are split in two, since FSM does one at a time".to_owned());
    }
    machine.states.extend(movers.values().map(|rule| rule.from.clone()));
    machine.rules.extend(movers.into_values());
    machine.alphabet.retain(|symbol| symbol != "_" && symbol != "@");
    Ok(())
}
