//! The graph with a vertex for each configuration, and the computation tree that unfolds from it.

use fsm_core::{Configuration, RuleId, Stepper, Verdict};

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
    pub(super) stepper: Stepper<'a>,
    pub(super) verdict: Verdict,
    pub(super) vertices: Vec<Vertex>,
    pub(super) steps: Vec<Step>,
    pub(super) accepted: Option<usize>,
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
        let mut steps_from = vec![Vec::new(); self.vertices.len()];
        for step in &self.steps {
            steps_from[step.from].push(step);
        }

        // The tree's vertices are also the queue: those before `current` have their children.
        let mut tree = Tree::new(self.vertices[0].clone());
        let mut current = 0;
        while let Some(&original) = tree.originals.get(current) {
            let steps = &steps_from[original];
            if tree.repeats_an_ancestor(current) {
                tree.vertices[current].is_repeat = true;
            } else if tree.vertices.len() + steps.len() > most {
                tree.vertices[current].is_cut |= !steps.is_empty();
            } else {
                for step in steps {
                    tree.add_child(current, step, &self.vertices[step.to]);
                }
            }
            current += 1;
        }

        ConfigurationGraph {
            stepper: self.stepper.clone(),
            verdict: self.verdict,
            vertices: tree.vertices,
            steps: tree.steps,
            accepted: None,
        }
    }
}

/// A computation tree while it grows.
struct Tree {
    vertices: Vec<Vertex>,
    /// For each vertex, the graph's vertex that it copies.
    originals: Vec<usize>,
    steps: Vec<Step>,
}

impl Tree {
    fn new(start: Vertex) -> Self {
        Tree {
            vertices: vec![start],
            originals: vec![0],
            steps: Vec::new(),
        }
    }

    fn repeats_an_ancestor(&self, vertex: usize) -> bool {
        let mut below = vertex;
        while let Some((ancestor, _)) = self.vertices[below].parent {
            if self.originals[ancestor] == self.originals[vertex] {
                return true;
            }
            below = ancestor;
        }
        false
    }

    /// Copy a step of the graph, and the vertex that it leads to.
    fn add_child(&mut self, parent: usize, step: &Step, target: &Vertex) {
        self.steps.push(Step {
            from: parent,
            rule: step.rule,
            to: self.vertices.len(),
        });
        self.vertices.push(Vertex {
            parent: Some((parent, step.rule)),
            ..target.clone()
        });
        self.originals.push(step.to);
    }
}
