//! `fsm info`.

use std::path::PathBuf;

use clap::Args;
use fsm_core::{Kind, StateId, Word};
use fsm_formats::Definition;

use crate::Status;
use crate::arguments::Reading;
use crate::failure::Outcome;
use crate::output::{Destination, Plain};

const NAMES_SHOWN: usize = 40;
const RULES_SHOWN: usize = 200;

#[derive(Args)]
#[command(after_help = "\
Examples:
  fsm info machine.jff
  fsm info homework.rkt --machine M2 --format json")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    /// Write to a file, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format
    #[arg(long)]
    format: Option<Plain>,
    #[command(flatten)]
    reading: Reading,
}

fn listed<'n>(names: impl ExactSizeIterator<Item = &'n str>) -> String {
    let (count, shown) = (
        names.len(),
        names
            .take(NAMES_SHOWN)
            .map(Word::visible)
            .collect::<Vec<_>>()
            .join(", "),
    );
    match count {
        0 => "none".to_owned(),
        1..=NAMES_SHOWN => shown,
        _ => format!("{shown}, … ({count} in all)"),
    }
}

pub(super) fn describe(definition: &Definition) -> String {
    let machine = &definition.machine;
    let states = |states: Vec<StateId>| listed(states.into_iter().map(|state| machine.state_name(state)));
    let mut facts = vec![
        ("name", Word::visible(&definition.name).into_owned()),
        (
            "kind",
            format!("{} ({})", machine.kind().keyword(), machine.kind().description()),
        ),
        ("states", states(machine.states().collect())),
        (
            "alphabet",
            listed(machine.alphabet().map(|symbol| machine.symbol_name(symbol))),
        ),
        ("start", states(vec![machine.start()])),
        ("finals", states(machine.finals().collect())),
    ];
    if machine.kind() == Kind::Pushdown {
        facts.push((
            "stack alphabet",
            listed(machine.stack_alphabet().map(|symbol| machine.stack_symbol_name(symbol))),
        ));
        facts.push(("initial stack", machine.stack_text(machine.initial_stack())));
        facts.push(("accepts by", machine.acceptance().keyword().to_owned()));
    }
    if machine.kind() == Kind::Turing {
        let accepting = states(machine.finals().filter(|&state| machine.is_accepting(state)).collect());
        facts.push((
            "accepting",
            if machine.is_recognizer() {
                accepting
            } else {
                "none: it computes a tape".to_owned()
            },
        ));
        facts.push((
            "tapes",
            format!(
                "{}, {}",
                machine.tape_count(),
                if machine.has_left_end() { "one-way" } else { "two-way" }
            ),
        ));
        facts.push((
            "blank",
            listed(machine.blank().into_iter().map(|blank| machine.symbol_name(blank))),
        ));
    }
    let choice = machine
        .nondeterministic_rule()
        .map(|rule| format!("no, because of {}", Word::visible(&rule.to_string())));
    facts.push(("deterministic", choice.unwrap_or_else(|| "yes".to_owned())));
    facts.push(("unreachable", states(machine.unreachable_states())));
    facts.push(("useless", states(machine.useless_states())));
    facts.push(("rules", machine.rules().len().to_string()));
    let mut text: String = facts
        .iter()
        .map(|(name, value)| format!("{name:16}{value}\n"))
        .collect();
    for rule in machine.rules().take(RULES_SHOWN) {
        text += &format!(
            "  {}{}\n",
            Word::visible(&rule.to_string()),
            if rule.is_implicit() { "  (added)" } else { "" }
        );
    }
    text + if machine.rules().len() > RULES_SHOWN {
        "  … --format json lists them all\n"
    } else {
        ""
    }
}

pub fn run(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Plain::Text)?;
    let definition = arguments.reading.load(&arguments.file)?.definition;
    match destination.format {
        Plain::Text => destination.deliver_report(&describe(&definition))?,
        Plain::Json => destination.deliver("", |out| fsm_render::json::diagram(&definition.machine, out))?,
    }
    Ok(Status::Fine)
}
