//! Calling Graphviz, built in or installed, and reading its answer.

use graphviz_rust::cmd::CommandArg;
use graphviz_rust::dot_structures::Stmt;
use serde::Deserialize;

use super::{Arrow, Point};
use crate::{LayoutEngine, RenderError};

#[derive(Deserialize)]
pub(super) struct Placed {
    #[serde(default)]
    objects: Vec<Item>,
    #[serde(default)]
    edges: Vec<Item>,
}

/// A node or an edge. Ours have their numbers as ids.
#[derive(Deserialize)]
struct Item {
    id: Option<String>,
    pos: Option<String>,
    lp: Option<String>,
}

/// The only call of `graphviz-pure`. It recurses on long paths and is young, so it gets a thread with a large stack,
/// which also keeps a panic from the caller.
#[cfg(feature = "builtin-layout")]
fn builtin(dot: String, algorithm: &'static str) -> Result<Vec<u8>, RenderError> {
    let lay_out = move || {
        graphviz_pure::render_dot(&dot, algorithm, "json0")
            .map(|done| done.into_output())
            .map_err(|error| error.to_string())
    };
    let thread = std::thread::Builder::new()
        .stack_size(64 << 20)
        .spawn(lay_out)
        .map_err(|error| error.to_string());
    let output = thread.and_then(|thread| {
        thread
            .join()
            .map_err(|_| "the layout stopped unexpectedly".to_owned())?
    });
    output.map(String::into_bytes).map_err(RenderError::Failed)
}

pub(super) fn run(statements: Vec<Stmt>, algorithm: &'static str, engine: LayoutEngine) -> Result<Placed, RenderError> {
    let dot = crate::dot::print(statements);
    let output = match engine {
        #[cfg(feature = "builtin-layout")]
        LayoutEngine::Builtin => builtin(dot, algorithm)?,
        _ => {
            let arguments = [format!("-K{algorithm}"), "-Tjson0".to_owned()].map(CommandArg::Custom);
            graphviz_rust::exec_dot(dot, arguments.into()).map_err(|error| match error.kind() {
                std::io::ErrorKind::NotFound => {
                    RenderError::Graphviz("it is not installed, or not on the path".to_owned())
                }
                _ => RenderError::Graphviz(error.to_string()),
            })?
        }
    };
    serde_json::from_slice(&output).map_err(|error| RenderError::Failed(error.to_string()))
}

fn point(text: &str) -> Option<Point> {
    let (x, y) = text.split_once(',')?;
    Some([x.parse().ok()?, -y.parse::<f64>().ok()?]).filter(|point| point.iter().all(|value| value.is_finite()))
}

/// The first `count` items by their ids, each as `read` makes it.
fn numbered<T: Clone>(items: &[Item], count: usize, read: impl Fn(&Item) -> Option<T>) -> Result<Vec<T>, RenderError> {
    let mut found = vec![None; count];
    for item in items {
        if let Some(slot) = item.id.as_ref().and_then(|id| found.get_mut(id.parse::<usize>().ok()?)) {
            *slot = read(item);
        }
    }
    found
        .into_iter()
        .collect::<Option<_>>()
        .ok_or_else(|| RenderError::Failed("the layout is incomplete".to_owned()))
}

impl Placed {
    pub fn centres(&self, count: usize) -> Result<Vec<Point>, RenderError> {
        numbered(&self.objects, count, |item| point(item.pos.as_ref()?))
    }

    pub fn arrows(&self, count: usize) -> Result<Vec<Arrow>, RenderError> {
        numbered(&self.edges, count, |item| {
            let (tip, curve) = item.pos.as_ref()?.strip_prefix("e,")?.split_once(' ')?;
            let curve: Vec<Point> = curve.split_whitespace().map(point).collect::<Option<_>>()?;
            let label = item.lp.as_deref().map_or(curve.first().copied(), point)?;
            (curve.len() % 3 == 1).then_some(Arrow {
                curve,
                tip: point(tip)?,
                label,
            })
        })
    }
}
