//! Calling Graphviz, built in or installed, and reading its answer.

use serde::Deserialize;

use super::{Arrow, Point, dot_command};
use crate::dot_syntax::Digraph;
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

pub(super) fn run(graph: Digraph, algorithm: &str, engine: LayoutEngine) -> Result<Placed, RenderError> {
    let dot = graph.finish();
    let output = match engine {
        #[cfg(feature = "builtin-layout")]
        LayoutEngine::Builtin => super::builtin::lay_out(&dot, algorithm)?,
        _ => dot_command::lay_out(&dot, algorithm)?,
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
