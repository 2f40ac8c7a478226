//! Calling Graphviz, built in or installed, and reading its answer.

use serde::Deserialize;

use crate::dot_syntax::Digraph;
use crate::error::RenderError;
use crate::geometry::Point;
#[cfg(feature = "builtin-layout")]
use crate::layout::builtin;
use crate::layout::dot_command;
use crate::layout::placement::Arrow;
use crate::style::LayoutEngine;

/// What we need of Graphviz's `json0` output.
#[derive(Deserialize)]
pub(super) struct Answer {
    #[serde(default, rename = "objects")]
    nodes: Vec<Item>,
    #[serde(default)]
    edges: Vec<Item>,
}

/// A node or an edge. Ours have their numbers as ids.
#[derive(Deserialize)]
struct Item {
    id: Option<String>,
    /// A node's `x,y`. An edge's is `e,x,y` for its tip, and then the points of its curve.
    #[serde(rename = "pos")]
    position: Option<String>,
    #[serde(rename = "lp")]
    label_position: Option<String>,
}

/// Lay a graph out with one of Graphviz's algorithms, such as `dot`.
pub(super) fn run(graph: Digraph, algorithm: &str, engine: LayoutEngine) -> Result<Answer, RenderError> {
    let dot = graph.finish();
    let output = match engine {
        #[cfg(feature = "builtin-layout")]
        LayoutEngine::Builtin => builtin::lay_out(&dot, algorithm)?,
        _ => dot_command::lay_out(&dot, algorithm)?,
    };
    serde_json::from_slice(&output).map_err(RenderError::failed)
}

impl Answer {
    pub fn centres(&self, count: usize) -> Result<Vec<Point>, RenderError> {
        read_in_order(&self.nodes, count, Item::centre)
    }

    pub fn arrows(&self, count: usize) -> Result<Vec<Arrow>, RenderError> {
        read_in_order(&self.edges, count, Item::arrow)
    }
}

/// The items with the ids below `count`, in that order. Each must be there and readable.
fn read_in_order<T: Clone>(items: &[Item], count: usize, read: fn(&Item) -> Option<T>) -> Result<Vec<T>, RenderError> {
    let mut found = vec![None; count];
    for item in items {
        if let Some(slot) = item.number().and_then(|number| found.get_mut(number)) {
            *slot = read(item);
        }
    }
    let all: Option<Vec<T>> = found.into_iter().collect();
    all.ok_or_else(|| RenderError::failed("the layout is incomplete"))
}

impl Item {
    fn number(&self) -> Option<usize> {
        self.id.as_ref()?.parse().ok()
    }

    fn centre(&self) -> Option<Point> {
        parse_point(self.position.as_ref()?)
    }

    fn arrow(&self) -> Option<Arrow> {
        let (tip, curve) = self.position.as_ref()?.strip_prefix("e,")?.split_once(' ')?;
        let tip = parse_point(tip)?;
        let curve: Vec<Point> = curve.split_whitespace().map(parse_point).collect::<Option<_>>()?;
        let is_whole_cubics = curve.len() % 3 == 1;
        if !is_whole_cubics {
            return None;
        }

        let label = match &self.label_position {
            Some(position) => parse_point(position)?,
            None => curve[0],
        };
        Some(Arrow { curve, tip, label })
    }
}

/// Graphviz's y grows upwards, so it is negated.
fn parse_point(text: &str) -> Option<Point> {
    let (x, y) = text.split_once(',')?;
    let x: f64 = x.parse().ok()?;
    let y: f64 = y.parse().ok()?;
    (x.is_finite() && y.is_finite()).then_some(Point::new(x, -y))
}

#[cfg(test)]
mod tests {
    use super::Answer;
    use crate::geometry::Point;

    fn answer(json: &str) -> Answer {
        serde_json::from_str(json).unwrap()
    }

    #[test]
    fn nodes_are_found_by_their_ids() {
        let answer = answer(r#"{"objects": [{"id": "1", "pos": "3,4"}, {"pos": "9,9"}, {"id": "0", "pos": "1,2"}]}"#);
        assert_eq!(
            answer.centres(2),
            Ok(vec![Point::new(1.0, -2.0), Point::new(3.0, -4.0)])
        );
    }

    #[test]
    fn a_missing_or_infinite_place_is_an_error() {
        for json in ["{}", r#"{"objects": [{"id": "0", "pos": "inf,0"}]}"#] {
            let error = answer(json).centres(1).unwrap_err();
            assert_eq!(
                error.to_string(),
                "the picture could not be made: the layout is incomplete"
            );
        }
    }

    #[test]
    fn a_curve_must_be_whole_cubics() {
        let arrows =
            |position: &str| answer(&format!(r#"{{"edges": [{{"id": "0", "pos": "{position}"}}]}}"#)).arrows(1);
        assert_eq!(arrows("e,4,0 0,0 1,0 2,0 3,0").unwrap()[0].tip, Point::new(4.0, 0.0));
        assert!(arrows("e,4,0 0,0 1,0 2,0").is_err());
    }
}
