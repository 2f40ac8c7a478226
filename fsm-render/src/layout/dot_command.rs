//! Running the installed Graphviz: the only process that the crate starts.

use std::io::{self, Write};
use std::process::{Command, Stdio};

use crate::error::RenderError;

/// Graphviz's `json0` output for a graph in DOT.
pub(super) fn lay_out(dot: &str, algorithm: &str) -> Result<Vec<u8>, RenderError> {
    if cfg!(target_arch = "wasm32") {
        return Err(RenderError::Graphviz("WebAssembly cannot start a program".to_owned()));
    }
    let mut command = Command::new("dot");
    command.arg(format!("-K{algorithm}")).arg("-Tjson0");
    pipe_through(command, dot).map_err(explain)
}

/// What a command prints for an input. If it fails, the error is its complaint.
fn pipe_through(mut command: Command, input: &str) -> io::Result<Vec<u8>> {
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn()?;

    // Graphviz reads a whole graph before it answers, so writing first and reading afterwards cannot deadlock.
    let mut stdin = child.stdin.take().expect("it is piped");
    let written = stdin.write_all(input.as_bytes());
    drop(stdin);

    let output = child.wait_with_output()?;
    // The complaint says more than the broken pipe that comes with it.
    if !output.status.success() {
        return Err(io::Error::other(String::from_utf8_lossy(&output.stderr)));
    }
    written?;
    Ok(output.stdout)
}

fn explain(error: io::Error) -> RenderError {
    RenderError::Graphviz(match error.kind() {
        io::ErrorKind::NotFound => "it is not installed, or not on the path".to_owned(),
        _ => error.to_string(),
    })
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::{explain, pipe_through};

    fn answer(command: Command, input: &str) -> String {
        match pipe_through(command, input) {
            Ok(output) => String::from_utf8(output).unwrap(),
            Err(error) => explain(error).to_string(),
        }
    }

    #[cfg(unix)]
    fn shell(script: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", script]);
        command
    }

    #[test]
    fn a_missing_program_is_said_to_be_missing() {
        assert_eq!(
            answer(Command::new("fsm-no-such-program"), ""),
            "Graphviz's dot could not be run: it is not installed, or not on the path"
        );
    }

    #[test]
    #[cfg(unix)]
    fn an_input_larger_than_a_pipe_arrives_whole() {
        assert_eq!(answer(shell("wc -c"), &"x".repeat(1_000_000)).trim(), "1000000");
    }

    #[test]
    #[cfg(unix)]
    fn a_program_that_fails_before_reading_is_quoted() {
        assert_eq!(
            answer(shell("printf 'no such layout' >&2; exit 1"), &"x".repeat(1_000_000)),
            "Graphviz's dot could not be run: no such layout"
        );
    }
}
