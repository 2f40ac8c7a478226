//! The only call of `graphviz-pure`, a port of Graphviz.
//!
//! It recurses on long paths, so it gets a large stack of its own, whatever the caller has. It is young, so a panic in
//! it becomes an error. On our input it starts no thread and reads no clock or file; it does look up environment
//! variables that turn on its debugging output, such as `GVDUMP`.
//!
//! Where Graphviz has global variables, such as its random numbers, the port has thread-local ones, and it resets them
//! for each call. The tests here check that, since the same scene must always give the same picture.

use std::panic::{UnwindSafe, catch_unwind};

use crate::error::RenderError;

/// Ample for a path through the most nodes that a picture may have. Only the pages that are touched take memory.
const STACK_BYTES: usize = 64 << 20;

/// Graphviz's `json0` output for a graph in DOT.
pub(super) fn lay_out(dot: &str, algorithm: &str) -> Result<Vec<u8>, RenderError> {
    let rendered = guarded(|| graphviz_pure::render_dot(dot, algorithm, "json0"))?.map_err(RenderError::failed)?;
    Ok(rendered.into_output().into_bytes())
}

/// Do some work on a large stack, with a panic as an error.
fn guarded<T>(work: impl FnOnce() -> T + UnwindSafe) -> Result<T, RenderError> {
    catch_unwind(|| stacker::grow(STACK_BYTES, work))
        .map_err(|_| RenderError::failed("the layout stopped unexpectedly"))
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::{guarded, lay_out};
    use crate::error::RenderError;

    const ALGORITHMS: [&str; 2] = ["dot", "sfdp"];

    /// A graph with cycles and crossings, so that its layout depends on every tie and random number.
    fn tangle(nodes: usize) -> String {
        let edges: String = (0..nodes)
            .map(|node| {
                format!(
                    "{node} -> {}; {node} -> {}; ",
                    (node + 1) % nodes,
                    (3 * node + 2) % nodes
                )
            })
            .collect();
        format!("digraph {{ overlap=true; {edges} }}")
    }

    fn layouts() -> [Vec<u8>; 2] {
        ALGORITHMS.map(|algorithm| lay_out(&tangle(9), algorithm).unwrap())
    }

    fn layouts_on_a_new_thread() -> [Vec<u8>; 2] {
        thread::spawn(layouts).join().unwrap()
    }

    #[test]
    fn a_layout_does_not_depend_on_earlier_ones() {
        let expected = layouts_on_a_new_thread();
        let with_other_settings = "digraph { rankdir=LR; start=7; inputscale=2; charset=latin1; a -> b -> c -> a; d }";
        let with_a_warning = "digraph { a -> b [label=<<TABLE><TD></TABLE>>] }";
        for earlier in [&tangle(9), &tangle(14), with_other_settings, with_a_warning] {
            for algorithm in ALGORITHMS {
                lay_out(earlier, algorithm).unwrap();
                assert!(layouts() == expected, "after {algorithm} on {earlier}");
            }
        }
    }

    #[test]
    fn a_layout_does_not_depend_on_an_earlier_error() {
        let expected = layouts_on_a_new_thread();
        let unfinished = "digraph { a -> ";
        for (earlier, algorithm) in [(unfinished, "dot"), ("digraph { a }", "unknown")] {
            let outcome = lay_out(earlier, algorithm);
            assert!(matches!(outcome, Err(RenderError::Failed(_))), "{earlier}");
            assert!(layouts() == expected, "after {algorithm} on {earlier}");
        }
    }

    #[test]
    fn a_panic_is_an_error_and_the_next_layout_is_unharmed() {
        let outcome: Result<(), _> = guarded(|| panic!("a fault in the layout"));
        assert_eq!(outcome, Err(RenderError::failed("the layout stopped unexpectedly")));
        assert!(layouts() == layouts_on_a_new_thread());
    }
}
