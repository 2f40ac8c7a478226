//! `fsm completions` and `fsm man`.

use clap::CommandFactory;
use clap_mangen::Man;

use crate::arguments::Arguments;
use crate::failure::Outcome;
use crate::{Status, output};

pub fn completions(shell: clap_complete::Shell) -> Outcome {
    // The generator panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "fsm", &mut script);
    output::print_by(|out| out.write_all(&script)).map(|()| Status::Fine)
}

/// One page, with a section for each command.
pub fn man() -> Outcome {
    let mut command = Arguments::command().disable_help_subcommand(true);
    command.build();
    output::print_by(|out| {
        let page = Man::new(command.clone());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        let verbatim = |text: String| {
            format!(
                ".nf\n\\&{}\n.fi",
                text.replace('\\', "\\e")
                    .replace('-', "\\-")
                    .replace('ε', "\\(*e")
                    .replace('Σ', "\\(*S")
                    .replace('\n', "\n\\&")
            )
        };
        writeln!(
            out,
            ".SH DESCRIPTION\n{}",
            verbatim(command.get_after_help().map(ToString::to_string).unwrap_or_default())
        )?;
        command.get_subcommands().try_for_each(|subcommand| {
            let help = subcommand.clone().term_width(72).render_long_help();
            writeln!(
                out,
                ".SH \"FSM {}\"\n{}",
                subcommand.get_name().to_uppercase(),
                verbatim(help.to_string())
            )
        })
    })?;
    Ok(Status::Fine)
}
