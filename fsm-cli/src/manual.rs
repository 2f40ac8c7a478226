//! `fsm completions` and `fsm man`.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use fsm_workbench::Status;

use crate::failure::Outcome;
use crate::output;

/// Help must fit an 80-column terminal once `man` has indented it.
const HELP_WIDTH: usize = 72;

pub fn completions(shell: clap_complete::Shell, mut command: Command) -> Outcome {
    // The generator panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "fsm", &mut script);
    output::print_by(|out| Ok(out.write_all(&script)?))?;
    Ok(Status::Fine)
}

/// One page, with a section for each command.
pub fn man(command: Command) -> Outcome {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    output::print_by(|out| Ok(write_page(&command, out)?))?;
    Ok(Status::Fine)
}

fn write_page(command: &Command, out: &mut dyn Write) -> io::Result<()> {
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;

    let overview = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    writeln!(out, ".SH DESCRIPTION\n{}", verbatim(&overview))?;
    for subcommand in command.get_subcommands() {
        let name = subcommand.get_name().to_uppercase();
        let help = subcommand.clone().term_width(HELP_WIDTH).render_long_help();
        writeln!(out, ".SH \"FSM {name}\"\n{}", verbatim(&help.to_string()))?;
    }
    Ok(())
}

/// Text that roff prints as it is.
fn verbatim(text: &str) -> String {
    let escaped = text
        .replace('\\', "\\e")
        .replace('-', "\\-")
        .replace('ε', "\\(*e")
        .replace('Σ', "\\(*S")
        .replace('\n', "\n\\&");
    format!(".nf\n\\&{escaped}\n.fi")
}
