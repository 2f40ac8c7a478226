//! Finding the configurations of a run, level by level.
//!
//! Each configuration is explored once, by plain steps. The search ends because the [`Bounds`] admit only so many.

use fsm_core::{Configuration, Kind, RuleId, Runner, Stepper, Verdict};
use indexmap::IndexMap;

use super::configuration_graph::{ConfigurationGraph, Step, Vertex};
use crate::graph::ComputationGraph;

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

impl<'a> ComputationGraph<'a> {
    /// The configurations behind this graph. If the accepting computation fits the bounds, it is among them.
    pub fn configurations(&self, bounds: Bounds) -> ConfigurationGraph<'a> {
        let mut explorer = Explorer::new(self.stepper(), bounds);
        if let Some(cutoff) = self.options.cutoff {
            explorer.stop_turing_machine_after(cutoff as usize);
        }

        // The accepting computation goes in first, so that a wide level cannot crowd it out.
        let computation = self.accepting_computation(bounds);
        let accepted = computation.and_then(|rules| explorer.admit_computation(&rules));
        if let Some(vertex) = accepted {
            explorer.stop_turing_machine_after(explorer.known[vertex].level);
        }

        let steps = explorer.explore();
        ConfigurationGraph {
            stepper: self.stepper().clone(),
            verdict: self.verdict(),
            vertices: explorer.into_vertices(),
            steps,
            accepted,
        }
    }

    /// The computation that this graph shows, if the word is accepted and it is not too long for the bounds.
    fn accepting_computation(&self, bounds: Bounds) -> Option<Vec<RuleId>> {
        let word = self.stepper().word();
        let counted_steps = self.survey.as_ref().and_then(|survey| survey.steps);
        let steps = counted_steps.unwrap_or(word.len() as u64);
        if self.verdict() != Verdict::Accept || steps >= bounds.total as u64 {
            return None;
        }

        let mut options = self.options.clone();
        options.max_trace = bounds.total;
        let trace = Runner::new(self.machine(), options).trace(word).ok()?;
        Some(trace.rules()?.to_vec())
    }
}

/// What is known of a configuration. The fields are those of a [`Vertex`].
#[derive(Default)]
struct Findings {
    level: usize,
    parent: Option<(usize, RuleId)>,
    is_cut: bool,
    is_stuck: bool,
    /// The word is read, or the Turing machine halts, whether or not it accepts.
    is_end: bool,
}

struct Explorer<'s> {
    stepper: &'s Stepper<'s>,
    bounds: Bounds,
    /// A configuration's place here is its vertex.
    known: IndexMap<Configuration, Findings>,
    /// The vertices on each level.
    levels: Vec<Vec<usize>>,
    /// The stack symbols and tape cells in `known`.
    cells: usize,
}

impl<'s> Explorer<'s> {
    /// With the start as vertex 0, whatever the bounds.
    fn new(stepper: &'s Stepper<'s>, bounds: Bounds) -> Self {
        let mut explorer = Explorer {
            stepper,
            bounds,
            known: IndexMap::new(),
            levels: Vec::new(),
            cells: 0,
        };
        explorer.insert(stepper.start(), Findings::default());
        explorer
    }

    fn is_turing(&self) -> bool {
        self.stepper.machine().kind() == Kind::Turing
    }

    /// Other machines are unaffected, since their levels do not count steps.
    fn stop_turing_machine_after(&mut self, steps: usize) {
        if self.is_turing() {
            self.bounds.levels = self.bounds.levels.min(steps);
        }
    }

    fn reads(&self, rule: RuleId) -> bool {
        self.stepper.machine().rule(rule).read().is_some()
    }

    /// Give each configuration of a computation a vertex, however wide its level, and return the last. `None` if one
    /// of the other bounds is in the way.
    fn admit_computation(&mut self, rules: &[RuleId]) -> Option<usize> {
        let mut configuration = self.stepper.start();
        let mut vertex = 0;
        for &rule in rules {
            self.stepper.step(&mut configuration, rule);
            vertex = self.admit(&configuration, vertex, rule, usize::MAX)?;
        }
        Some(vertex)
    }

    /// The vertex of the configuration that `rule` leads to from `parent`, if it has one or there is room for one.
    /// `width` stands in for the bound of that name.
    fn admit(&mut self, configuration: &Configuration, parent: usize, rule: RuleId, width: usize) -> Option<usize> {
        if let Some(vertex) = self.known.get_index_of(configuration) {
            return Some(vertex);
        }
        let level = self.known[parent].level + usize::from(self.is_turing() || self.reads(rule));
        let is_full = level > self.bounds.levels
            || self.known.len() >= self.bounds.total
            || self.cells > MOST_CELLS
            || self.levels.get(level).is_some_and(|vertices| vertices.len() >= width);
        if is_full {
            return None;
        }

        let findings = Findings {
            level,
            parent: Some((parent, rule)),
            ..Findings::default()
        };
        Some(self.insert(configuration.clone(), findings))
    }

    fn insert(&mut self, configuration: Configuration, findings: Findings) -> usize {
        let vertex = self.known.len();
        if self.levels.len() <= findings.level {
            self.levels.resize_with(findings.level + 1, Vec::new);
        }
        self.levels[findings.level].push(vertex);
        self.cells += configuration.size();
        self.known.insert(configuration, findings);
        vertex
    }

    /// Explore every vertex, and return the steps. New vertices join this level or the next, so none is missed.
    fn explore(&mut self) -> Vec<Step> {
        let mut steps = Vec::new();
        let mut level = 0;
        while level < self.levels.len() {
            let mut explored = 0;
            while let Some(&vertex) = self.levels[level].get(explored) {
                self.explore_vertex(vertex, &mut steps);
                explored += 1;
            }
            level += 1;
        }
        steps
    }

    /// Add the steps from a vertex, and note what becomes of it.
    fn explore_vertex(&mut self, from: usize, steps: &mut Vec<Step>) {
        let configuration = self.known.keys()[from].clone();
        let rules = self.stepper.rules(&configuration);
        let mut falls_off_left_end = false;
        for &rule in &rules {
            let mut next = configuration.clone();
            if !self.stepper.step(&mut next, rule) {
                falls_off_left_end = true;
            } else if let Some(to) = self.admit(&next, from, rule, self.bounds.width) {
                steps.push(Step { from, rule, to });
            } else {
                self.known[from].is_cut = true;
            }
        }

        if self.is_turing() {
            self.known[from].is_end = rules.is_empty() || falls_off_left_end;
        } else if configuration.consumed() == self.stepper.word().len() {
            self.known[from].is_end = true;
        } else {
            self.known[from].is_stuck = !rules.iter().any(|&rule| self.reads(rule));
        }
    }

    fn into_vertices(self) -> Vec<Vertex> {
        let mut vertices = Vec::with_capacity(self.known.len());
        for (configuration, findings) in self.known {
            let is_accepting = self.stepper.accepts(&configuration);
            vertices.push(Vertex {
                configuration,
                level: findings.level,
                parent: findings.parent,
                is_accepting,
                is_stuck: findings.is_stuck,
                is_rejecting: findings.is_end && !is_accepting,
                is_cut: findings.is_cut,
                is_repeat: false,
            });
        }
        vertices
    }
}
