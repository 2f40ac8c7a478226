//! The only call of `graphviz-pure`, a port of Graphviz.
//!
//! It recurses on long paths, so it gets a large stack of its own, whatever the caller has. It is young, so a panic in
//! it becomes an error. Each call starts from the same random seed. On our input it starts no thread and reads no clock
//! or file; it does look up `GVDUMP`, an environment variable that turns on its debugging output.

use std::panic::catch_unwind;

use crate::error::RenderError;

const STACK_BYTES: usize = 64 << 20;

/// Graphviz's `json0` output for a graph in DOT.
pub(super) fn lay_out(dot: &str, algorithm: &str) -> Result<Vec<u8>, RenderError> {
    let outcome = catch_unwind(|| stacker::grow(STACK_BYTES, || graphviz_pure::render_dot(dot, algorithm, "json0")));
    match outcome {
        Ok(Ok(rendered)) => Ok(rendered.into_output().into_bytes()),
        Ok(Err(error)) => Err(RenderError::failed(error)),
        Err(_panic) => Err(RenderError::failed("the layout stopped unexpectedly")),
    }
}

#[cfg(test)]
mod tests {
    use super::lay_out;
    use crate::error::RenderError;

    #[test]
    fn a_graph_that_graphviz_refuses_is_an_error() {
        assert!(matches!(lay_out("digraph {", "dot"), Err(RenderError::Failed(_))));
    }
}
