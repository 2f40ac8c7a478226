//! The graph with a vertex for each configuration, and the computation tree that unfolds from it. Both are bounded.

use fsm_core::{Configuration, Kind, Options, RuleId, Runner, Stepper, Verdict};
use indexmap::IndexMap;

use crate::ComputationGraph;

/// The stack symbols and tape cells that all vertices may hold together.
const MOST_CELLS: usize = 1 << 24;

/// How much of a run to explore. Start from the default and change fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// The last [level](Vertex::level). Default 1,000.
    pub levels: usize,
    /// The vertices on one level. Default 64.
    pub width: usize,
    /// The vertices in all. Default 20,000.
    pub total: usize,
}

impl Default for Bounds {
    fn default() -> Self {
        Bounds {
            levels: 1_000,
            width: 64,
            total: 20_000,
        }
    }
}

/// A configuration and what becomes of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Vertex {
    /// The configuration.
    pub configuration: Configuration,
    /// The symbols read or, for a Turing machine, the fewest steps that lead here.
    pub level: usize,
    /// The vertex and rule that first led here; `None` at the start.
    pub parent: Option<(usize, RuleId)>,
    /// A computation that gets here accepts.
    pub is_accepting: bool,
    /// No rule reads the next symbol here, though ε-rules may apply.
    pub is_stuck: bool,
    /// The word is read, or the Turing machine halts, without accepting.
    pub is_rejecting: bool,
    /// Some of what follows is left out because of the bounds.
    pub is_cut: bool,
    /// In a tree: the same configuration stands above it, so it is not followed again.
    pub is_repeat: bool,
}

/// One rule applied to one configuration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The index of the vertex before.
    pub from: usize,
    /// The rule.
    pub rule: RuleId,
    /// The index of the vertex after.
    pub to: usize,
}

/// The configurations of all computations on a word, and the steps between them. Vertex 0 is the start.
///
/// ```
/// use fsm_cgraph::{Bounds, ComputationGraph};
/// use fsm_core::{Options, language::regex};
///
/// let machine = regex("(a|aa)*", &[])?;
/// let word = machine.word("aaa");
/// let configurations = ComputationGraph::new(&machine, &word, &Options::default())?.configurations(Bounds::default());
/// assert_eq!(configurations.vertices().len(), 9);
/// assert_eq!(configurations.unfold(100).vertices().iter().filter(|vertex| vertex.is_accepting).count(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ConfigurationGraph<'a> {
    stepper: Stepper<'a>,
    verdict: Verdict,
    vertices: Vec<Vertex>,
    steps: Vec<Step>,
    accepted: Option<usize>,
}

struct Explorer {
    bounds: Bounds,
    /// Each configuration with its level and parent.
    known: IndexMap<Configuration, (usize, Option<(usize, RuleId)>)>,
    levels: Vec<Vec<usize>>,
    cells: usize,
}

impl Explorer {
    /// A configuration's vertex, if it has one or there is room for one. `width` overrides the bound of that name.
    fn admit(
        &mut self,
        configuration: &Configuration,
        level: usize,
        parent: Option<(usize, RuleId)>,
        width: usize,
    ) -> Option<usize> {
        if let Some(index) = self.known.get_index_of(configuration) {
            return Some(index);
        }
        let is_full = level > self.bounds.levels
            || self.known.len() >= self.bounds.total
            || self.cells > MOST_CELLS
            || self.levels.get(level).is_some_and(|vertices| vertices.len() >= width);
        if is_full && parent.is_some() {
            return None;
        }
        self.levels.resize_with(self.levels.len().max(level + 1), Vec::new);
        self.levels[level].push(self.known.len());
        self.cells += configuration.size();
        Some(self.known.insert_full(configuration.clone(), (level, parent)).0)
    }
}

impl<'a> ComputationGraph<'a> {
    /// The configurations behind this graph. If the accepting computation fits the bounds, it is among them.
    pub fn configurations(&self, bounds: Bounds) -> ConfigurationGraph<'a> {
        let (stepper, machine) = (self.stepper(), self.machine());
        let is_turing = machine.kind() == Kind::Turing;
        let rise = |rule: RuleId| usize::from(is_turing || machine.rule(rule).read().is_some());
        let mut explorer = Explorer {
            bounds,
            known: IndexMap::new(),
            levels: Vec::new(),
            cells: 0,
        };
        if is_turing {
            explorer.bounds.levels = bounds
                .levels
                .min(self.options.cutoff.map_or(usize::MAX, |steps| steps as usize));
        }
        explorer.admit(&stepper.start(), 0, None, 1);

        // The accepting computation goes in first, so that a wide level cannot crowd it out.
        let accepted = self.accepting_rules(bounds).and_then(|rules| {
            let mut at = stepper.start();
            rules.into_iter().try_fold(0, |vertex, rule| {
                stepper.step(&mut at, rule);
                explorer.admit(
                    &at,
                    explorer.known[vertex].0 + rise(rule),
                    Some((vertex, rule)),
                    usize::MAX,
                )
            })
        });
        if let Some(vertex) = accepted.filter(|_| is_turing) {
            explorer.bounds.levels = explorer.known[vertex].0;
        }

        let (mut steps, mut fates) = (Vec::new(), Vec::new());
        let (mut level, mut place) = (0, 0);
        while let Some(vertices) = explorer.levels.get(level) {
            let Some(&from) = vertices.get(place) else {
                (level, place) = (level + 1, 0);
                continue;
            };
            place += 1;
            let Some(at) = explorer.known.get_index(from).map(|entry| entry.0.clone()) else {
                break;
            };
            let rules = stepper.rules(&at);
            let (mut is_cut, mut halts) = (false, rules.is_empty());
            for &rule in &rules {
                let mut next = at.clone();
                if !stepper.step(&mut next, rule) {
                    halts = true;
                } else if let Some(to) = explorer.admit(&next, level + rise(rule), Some((from, rule)), bounds.width) {
                    steps.push(Step { from, rule, to });
                } else {
                    is_cut = true;
                }
            }
            let is_over = if is_turing {
                halts
            } else {
                at.consumed() == stepper.word().len()
            };
            let is_stuck = !is_turing && !is_over && rules.iter().all(|&rule| rise(rule) == 0);
            fates.resize(fates.len().max(from + 1), [false; 3]);
            fates[from] = [is_cut, is_over, is_stuck];
        }
        let vertex = |((configuration, (level, parent)), [is_cut, is_over, is_stuck]): (_, [bool; 3])| {
            let is_accepting = stepper.accepts(&configuration);
            let is_rejecting = is_over && !is_accepting;
            Vertex {
                configuration,
                level,
                parent,
                is_accepting,
                is_stuck,
                is_rejecting,
                is_cut,
                is_repeat: false,
            }
        };
        let vertices = explorer.known.into_iter().zip(fates).map(vertex).collect();
        ConfigurationGraph {
            stepper: stepper.clone(),
            verdict: self.verdict(),
            vertices,
            steps,
            accepted,
        }
    }

    fn accepting_rules(&self, bounds: Bounds) -> Option<Vec<RuleId>> {
        let steps = self
            .survey
            .as_ref()
            .and_then(|survey| survey.steps)
            .unwrap_or(self.stepper().word().len() as u64);
        if self.verdict() != Verdict::Accept || steps >= bounds.total as u64 {
            return None;
        }
        let mut options: Options = self.options.clone();
        options.max_trace = bounds.total;
        Runner::new(self.machine(), options)
            .trace(self.stepper().word())
            .ok()?
            .rules()
            .map(<[_]>::to_vec)
    }
}

impl<'a> ConfigurationGraph<'a> {
    /// The machine with the word.
    pub fn stepper(&self) -> &Stepper<'a> {
        &self.stepper
    }

    /// The verdict, which the bounds do not affect.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The vertices. Each comes after its parent.
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The steps, those from one vertex together and in the order of their rules.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The last vertex of the accepting computation that the computation graph shows; its parents are the rest.
    pub fn accepted(&self) -> Option<usize> {
        self.accepted
    }

    /// Whether the bounds left anything out.
    pub fn is_cut(&self) -> bool {
        self.vertices.iter().any(|vertex| vertex.is_cut)
    }

    /// The textbook's computation tree, breadth-first up to `most` vertices: a configuration stands once for each
    /// computation that leads to it.
    pub fn unfold(&self, most: usize) -> ConfigurationGraph<'a> {
        let mut leaving = vec![Vec::new(); self.vertices.len()];
        self.steps.iter().for_each(|step| leaving[step.from].push(step));
        let (mut vertices, mut originals, mut steps) = (vec![self.vertices[0].clone()], vec![0], Vec::new());
        let mut from = 0;
        while let Some(&original) = originals.get(from) {
            let mut above = std::iter::successors(vertices[from].parent, |&(parent, _)| vertices[parent].parent);
            if above.any(|(ancestor, _)| originals[ancestor] == original) {
                vertices[from].is_repeat = true;
            } else if vertices.len() + leaving[original].len() > most {
                vertices[from].is_cut |= !leaving[original].is_empty();
            } else {
                for step in &leaving[original] {
                    steps.push(Step {
                        from,
                        rule: step.rule,
                        to: vertices.len(),
                    });
                    vertices.push(Vertex {
                        parent: Some((from, step.rule)),
                        ..self.vertices[step.to].clone()
                    });
                    originals.push(step.to);
                }
            }
            from += 1;
        }
        ConfigurationGraph {
            stepper: self.stepper.clone(),
            verdict: self.verdict,
            vertices,
            steps,
            accepted: None,
        }
    }
}
