//! Writing `.fsm`.

use std::borrow::Cow;

use fsm_core::{Machine, Word};

use crate::description::{AcceptBy, Action, Description, Rule, Type};
use crate::native::{VERSION, tokens};

fn quoted(name: &str) -> Cow<'_, str> {
    let is_fragile = super::is_fragile(name);
    if tokens::may_be_bare(name) && !is_fragile && !name.starts_with(['{', '-']) {
        return name.into();
    }
    let escape = |c: char| match c {
        '"' | '“' | '”' | '„' | '\\' => format!("\\{c}"),
        _ if is_fragile && !c.is_ascii_graphic() => c.escape_unicode().to_string(),
        _ => c.to_string(),
    };
    format!("\"{}\"", name.chars().map(escape).collect::<String>()).into()
}

fn joined<'n>(names: impl IntoIterator<Item = &'n String>, separator: &str) -> String {
    names
        .into_iter()
        .map(|name| quoted(name))
        .collect::<Vec<_>>()
        .join(separator)
}

fn rule_line(rule: &Rule, kind: Type, empty: &str) -> String {
    let (from, read, to) = (
        quoted(&rule.from),
        rule.read.as_deref().map_or(empty.into(), quoted),
        quoted(&rule.to),
    );
    let stack = |symbols: &[String]| {
        if symbols.is_empty() {
            empty.to_owned()
        } else {
            joined(symbols, " ")
        }
    };
    let each = |text: &dyn Fn(&Action) -> String| rule.tapes.iter().map(text).collect::<Vec<_>>().join(" ");
    let cell = |symbol: &Option<String>| symbol.as_deref().map_or("~".into(), quoted).into_owned();
    match kind {
        Type::Dfa | Type::Ndfa => format!("{from} {read} -> {to}"),
        Type::Pda => format!("{from} {read}, {} -> {to}, {}", stack(&rule.pop), stack(&rule.push)),
        Type::Tm => {
            let reads = each(&|action| format!("{}{}", if action.negated { "!" } else { "" }, cell(&action.read)));
            let moves = each(&|action| action.step.direction().letter().to_owned());
            format!(
                "{from} {reads} -> {to}, {}, {moves}",
                each(&|action| cell(&action.write))
            )
        }
    }
}

pub(super) fn write(description: &Description, machine: &Machine, notes: &mut Vec<String>) -> String {
    let name = description
        .name
        .as_deref()
        .filter(|name| !tokens::has_arrow(name))
        .map(quoted)
        .unwrap_or_default();
    let mut lines = vec![
        format!("version: {VERSION}"),
        format!("{} {name}", machine.kind().keyword()),
    ];
    let mut set = |key: &str, value: Option<String>| lines.extend(value.map(|value| format!("{key}: {value}")));
    let list = |names: &[String]| Some(joined(names, ", "));
    let is_pushdown = description.kind == Type::Pda;
    set("states", list(&description.states));
    set("alphabet", list(&description.alphabet));
    set(
        "stack alphabet",
        list(&description.stack_alphabet).filter(|_| is_pushdown),
    );
    set("start", Some(quoted(&description.start).into()));
    if description.kind == Type::Tm {
        let halting: Vec<String> = machine
            .finals()
            .filter(|&state| !machine.is_accepting(state))
            .map(|state| machine.state_name(state).into())
            .collect();
        set("final", description.accepting.as_deref().and_then(list));
        set("halt", list(&halting).filter(|_| !halting.is_empty()));
    } else {
        set("final", list(&description.finals));
    }
    set(
        "stack",
        Some(joined(&description.initial_stack, " ")).filter(|stack| !stack.is_empty()),
    );
    let way = |way| {
        if way == AcceptBy::Halting {
            "halting"
        } else {
            machine.acceptance().keyword()
        }
    };
    set("accept by", description.accept_by.map(way).map(str::to_owned));
    set("tape", description.left_end.then(|| "one-way".to_owned()));
    set(
        "tapes",
        description
            .tapes
            .filter(|&count| count > 1)
            .map(|count| count.to_string()),
    );
    set("blank", description.blank.as_deref().map(|blank| quoted(blank).into()));
    set(
        "marker",
        description.left_marker.as_deref().map(|marker| quoted(marker).into()),
    );
    lines.push(String::new());
    // A symbol that is named like the empty word is declared, so the empty word needs its other spelling.
    let has_epsilon = description
        .alphabet
        .iter()
        .chain(&description.stack_alphabet)
        .any(|symbol| symbol == "ε");
    lines.extend(
        description
            .rules
            .iter()
            .map(|rule| rule_line(rule, description.kind, if has_epsilon { "\"\"" } else { "ε" })),
    );
    lines.push(String::new());

    for test in &description.tests {
        let word = Word::from_symbols(&test.word);
        match machine.spell(&word) {
            Some(text) => {
                let text = if word.is_empty() && text == "ε" {
                    text
                } else {
                    quoted(&text).into()
                };
                lines.push(format!("{}: {text}", if test.accept { "accept" } else { "reject" }));
            }
            None => notes.push(format!(
                "the test of {} is left out: it has no spelling over this alphabet",
                word.shortened(40)
            )),
        }
    }
    lines.extend(
        description
            .invariants
            .iter()
            .map(|invariant| format!("invariant {}: {}", quoted(&invariant.state), invariant.regex)),
    );
    lines
        .iter()
        .map(|line| line.trim_end())
        .collect::<Vec<_>>()
        .join("\n")
        .trim_end()
        .to_owned()
        + "\n"
}
