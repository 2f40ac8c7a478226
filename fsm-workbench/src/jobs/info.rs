//! A machine by itself: facts about it, and its diagram.

use std::io::{self, Write};

use fsm_core::language::Pattern;
use fsm_core::positions::Positions;
use fsm_core::{Kind, Machine, StateId, Word};
use fsm_formats::Definition;
use fsm_render::{Format, Scene, Style, json, render};

use crate::error::Error;
use crate::facts::{RULES_SHOWN, list, write_fact};
use crate::front_end::Notices;
use crate::grammar;
use crate::input::Input;
use crate::notice::Notice;
use crate::options::Options;
use crate::report::Report;
use crate::subject::Subject;
use crate::typed_expression::on_one_line;
use crate::voice::{Advice, Voice};

/// A machine or grammar. The text has facts about it and its rules. The picture is its transition diagram, or shows
/// which variables lead to which.
#[derive(Debug)]
pub struct MachineReport {
    definition: Definition,
    /// They bound the search for an ambiguous word.
    run: fsm_core::Options,
    style: Style,
    notices: Vec<Notice>,
}

/// Describe a machine: its parts, whether it is deterministic, and which states are of no use.
pub fn info(input: &Input, options: &Options) -> Result<MachineReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let subject = Subject::of(input, options, &mut notices)?;
    Ok(MachineReport {
        definition: subject.definition,
        run: options.for_running(),
        style: options.style.clone(),
        notices: notices.take(),
    })
}

/// Draw a machine's transition diagram, which is the picture form of [`info`].
pub fn draw(input: &Input, options: &Options) -> Result<MachineReport, Error> {
    info(input, options)
}

impl MachineReport {
    /// The machine's name in its file.
    pub fn name(&self) -> &str {
        &self.definition.name
    }

    /// The machine.
    pub fn machine(&self) -> &Machine {
        &self.definition.machine
    }

    /// Its transition table in Markdown, which reads back as the same machine. A grammar is a block of its rules.
    pub fn markdown(&self) -> String {
        fsm_formats::markdown(self.machine())
    }
}

impl Report for MachineReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        let machine = self.machine();
        write_fact(out, "name", &Word::visible(self.name()))?;
        if let Some(grammar) = machine.grammar() {
            return grammar::facts::write(grammar, &self.run, voice, out);
        }
        write_parts(machine, out)?;
        match machine.kind() {
            Kind::Pushdown => write_stack_facts(machine, out)?,
            Kind::Turing => write_tape_facts(machine, out)?,
            _ => {}
        }
        write_findings(machine, out)?;
        write_rules(machine, voice, out)
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        match self.machine().grammar() {
            Some(grammar) => json::grammar(grammar, grammar.ambiguous_word(&self.run).as_ref(), out)?,
            None => json::diagram(self.machine(), out)?,
        }
        Ok(())
    }

    fn picture(&self, format: Format) -> Result<Vec<u8>, Error> {
        diagram(self.machine(), &self.definition.positions, format, &self.style)
    }
}

/// The picture of a whole machine, which as DOT reads back as that machine.
pub(crate) fn diagram(
    machine: &Machine,
    positions: &Positions,
    format: Format,
    style: &Style,
) -> Result<Vec<u8>, Error> {
    if machine.grammar().is_none() {
        format.check_size(machine, machine.states())?;
    }
    let picture = render(&[Scene::overview(machine).placed(positions)], format, style)?;
    Ok(match format {
        Format::Dot => fsm_formats::readable_dot(String::from_utf8_lossy(&picture).into_owned(), machine).into(),
        _ => picture,
    })
}

fn write_parts(machine: &Machine, out: &mut dyn Write) -> io::Result<()> {
    let kind = machine.kind();
    match machine.pattern() {
        Some(pattern) => write_expression(pattern, out)?,
        None => write_fact(out, "kind", &format!("{} ({})", kind.keyword(), kind.description()))?,
    }
    write_fact(out, "states", &list_states(machine, machine.states()))?;
    write_fact(
        out,
        "alphabet",
        &list(machine.alphabet().map(|symbol| machine.symbol_name(symbol))),
    )?;
    write_fact(out, "start", &list_states(machine, [machine.start()]))?;
    write_fact(out, "finals", &list_states(machine, machine.finals()))
}

fn write_expression(pattern: &Pattern, out: &mut dyn Write) -> io::Result<()> {
    write_fact(out, "kind", "regex (a regular expression, with its position automaton)")?;
    write_fact(out, "expression", &on_one_line(pattern.text()))?;
    if pattern.standard_text() != pattern.text() {
        write_fact(out, "read as", &on_one_line(pattern.standard_text()))?;
    }
    write_fact(out, "numbered", &on_one_line(&pattern.numbered_text()))
}

fn write_stack_facts(machine: &Machine, out: &mut dyn Write) -> io::Result<()> {
    let symbols = machine.stack_alphabet().map(|symbol| machine.stack_symbol_name(symbol));
    write_fact(out, "stack alphabet", &list(symbols))?;
    write_fact(out, "initial stack", &machine.stack_text(machine.initial_stack()))?;
    write_fact(out, "accepts by", machine.acceptance().keyword())
}

fn write_tape_facts(machine: &Machine, out: &mut dyn Write) -> io::Result<()> {
    let accepting = if machine.is_recognizer() {
        list_states(machine, machine.finals().filter(|&state| machine.is_accepting(state)))
    } else {
        "none: it computes a tape".to_owned()
    };
    let extent = if machine.has_left_end() { "one-way" } else { "two-way" };
    write_fact(out, "accepting", &accepting)?;
    write_fact(out, "tapes", &format!("{}, {extent}", machine.tape_count()))?;
    write_fact(
        out,
        "blank",
        &list(machine.blank().map(|blank| machine.symbol_name(blank))),
    )
}

fn write_findings(machine: &Machine, out: &mut dyn Write) -> io::Result<()> {
    let deterministic = match machine.nondeterministic_rule() {
        Some(rule) => format!("no, because of {}", Word::visible(&rule.to_string())),
        None => "yes".to_owned(),
    };
    write_fact(out, "deterministic", &deterministic)?;
    write_fact(out, "unreachable", &list_states(machine, machine.unreachable_states()))?;
    write_fact(out, "useless", &list_states(machine, machine.useless_states()))
}

fn write_rules(machine: &Machine, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
    let count = machine.rules().len();
    write_fact(out, "rules", &count.to_string())?;
    for rule in machine.rules().take(RULES_SHOWN) {
        let origin = if rule.is_implicit() { "  (added)" } else { "" };
        writeln!(out, "  {}{origin}", Word::visible(&rule.to_string()))?;
    }
    if count > RULES_SHOWN {
        writeln!(out, "  … {}", voice.advise(Advice::ListAsJson))?;
    }
    Ok(())
}

fn list_states(machine: &Machine, states: impl IntoIterator<Item = StateId>) -> String {
    list(states.into_iter().map(|state| machine.state_name(state)))
}
