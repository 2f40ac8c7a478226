//! Saturation (post*), one position of the word at a time.
//!
//! A *fact* says that a control point is reached with every stack of a node. All pushes of one rule at one position
//! share their nodes, so a position has finitely many facts, and adding them until none is new ends. Nodes gain links
//! only at the position that made them; pops that came earlier are then repeated along the new link.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Program;
use super::stacks::{EMPTY, NONE, Stacks};
use super::stuck::StuckLog;
use crate::{Options, RuleId, RunError, StateId, Stepper, SymbolId};

/// What to record besides the facts of the last position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keep {
    Nothing,
    Stuck,
    Origins,
}

/// How a fact or a link came about: the steps taken since its node, or the node below the link, was pushed.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// None.
    Fresh,
    /// Those of a fact, then a rule.
    Rule { after: u32, rule: RuleId },
    /// Those of a link, then those of the fact that pops the link's node.
    Pop { link: u32, by: u32 },
}

#[derive(Clone, Copy)]
pub(super) struct Fact {
    /// A state's index, or the number of states plus a branch's.
    control: u32,
    node: u32,
    /// Its place in `fact_origins`, if those are kept.
    number: u32,
}

/// The facts of one position, in the order they were found.
#[derive(Default)]
struct Level {
    facts: Vec<Fact>,
    /// For each node, which of the first 64 control points have a fact with it. Most machines have no more.
    masks: Vec<u64>,
    /// The other facts.
    known: FxHashSet<(u32, u32)>,
}

pub(super) struct Saturation<'a> {
    program: &'a Program,
    pub stepper: &'a Stepper<'a>,
    keep: Keep,
    states: u32,
    position: usize,
    /// The facts at this position and at the next.
    levels: [Level; 2],
    pub stacks: Stacks,
    /// For each rule: the position at which it last pushed, and the lowest node of that push.
    pushes: Vec<(usize, u32)>,
    /// The first node made at this position.
    first_open: u32,
    /// For a node made at this position: the control points that popping it leads to, and the facts that popped.
    poppers: FxHashMap<u32, SmallVec<[(u32, u32); 2]>>,
    pub fact_origins: Vec<Origin>,
    pub link_origins: Vec<Origin>,
    pub used: Vec<bool>,
    pub stuck: StuckLog,
    /// Whether some fact came about in two ways. If not, each configuration has one computation that leads to it.
    pub is_ambiguous: bool,
    pub work: u64,
}

impl Level {
    /// Whether a fact is new, which it then no longer is.
    #[inline(always)]
    fn admit(&mut self, control: u32, node: u32) -> bool {
        if control >= u64::BITS {
            return self.known.insert((control, node));
        }
        if node as usize >= self.masks.len() {
            self.masks.resize(node as usize + 64, 0);
        }
        let is_new = self.masks[node as usize] >> control & 1 == 0;
        if is_new {
            self.masks[node as usize] |= 1 << control;
        }
        is_new
    }

    /// Takes time in the facts that it had, not in how large it once was.
    fn clear(&mut self) {
        for fact in self.facts.drain(..).filter(|fact| fact.control < u64::BITS) {
            self.masks[fact.node as usize] = 0;
        }
        let length = self.known.len();
        self.known.clear();
        self.known.shrink_to(8 * length + 32);
    }
}

impl<'a> Saturation<'a> {
    pub fn run(
        program: &'a Program,
        stepper: &'a Stepper<'a>,
        options: &Options,
        keep: Keep,
    ) -> Result<Self, RunError> {
        let machine = stepper.machine;
        let mut this = Saturation {
            program,
            stepper,
            keep,
            states: machine.states().len() as u32,
            position: 0,
            levels: Default::default(),
            stacks: Stacks::new(),
            pushes: vec![(usize::MAX, NONE); machine.arrows.len()],
            first_open: 0,
            poppers: FxHashMap::default(),
            fact_origins: Vec::new(),
            link_origins: Vec::new(),
            used: vec![false; machine.arrows.len()],
            stuck: StuckLog::default(),
            is_ambiguous: false,
            work: machine.arrows.len() as u64 / 8,
        };
        let top = machine
            .initial_stack()
            .iter()
            .rev()
            .fold(EMPTY, |below, &symbol| this.push(symbol, below, Origin::Fresh));
        this.add(false, machine.start().0, top, Origin::Fresh);
        loop {
            this.saturate(options)?;
            if this.position == stepper.word.len() || this.levels[0].facts.is_empty() {
                return Ok(this);
            }
            this.position += 1;
            this.levels[0].clear();
            this.levels.swap(0, 1);
            if !this.poppers.is_empty() {
                this.poppers.clear();
            }
            if this.position.is_multiple_of(64) {
                options.report(this.position as u64, stepper.word.len() as u64);
            }
        }
    }

    /// The number, state and node of each fact with the whole word read.
    pub fn last_facts(&self) -> impl Iterator<Item = (u32, StateId, u32)> {
        let in_states = self.levels[0].facts.iter().filter(|fact| fact.control < self.states);
        in_states.map(|fact| (fact.number, StateId(fact.control), fact.node))
    }

    /// Those of them that accept.
    pub fn accepting(&self) -> impl Iterator<Item = (u32, StateId, u32)> {
        let machine = self.stepper.machine;
        let any_stack = !machine.acceptance().needs_empty_stack();
        self.last_facts()
            .filter(move |&(_, state, node)| machine.is_accepting(state) && (any_stack || node == EMPTY))
    }

    fn saturate(&mut self, options: &Options) -> Result<(), RunError> {
        let next = self.stepper.symbol(self.position);
        self.first_open = self.stacks.nodes.len() as u32;
        let mut done = 0;
        while let Some(&fact) = self.levels[0].facts.get(done) {
            done += 1;
            self.check(options)?;
            if let Some(branch) = fact.control.checked_sub(self.states) {
                self.visit(branch, fact, next);
                continue;
            }
            let state = StateId(fact.control);
            if let Some(&root) = self.program.roots.get(&(state, None)) {
                self.visit(root, fact, next);
            }
            let Some(symbol) = next else { continue };
            match self.program.roots.get(&(state, next)) {
                Some(&root) => self.visit(root, fact, next),
                None if self.keep == Keep::Stuck => self.stuck.note(self.position, state, symbol, || None),
                None => {}
            }
        }
        Ok(())
    }

    fn check(&self, options: &Options) -> Result<(), RunError> {
        let facts = self.levels[0].facts.len() + self.levels[1].facts.len();
        let origins = self.fact_origins.len() + self.link_origins.len();
        let bytes = 24 * self.stacks.nodes.len() + 8 * self.stacks.links.len() + 32 * facts + 12 * origins;
        // The second bound keeps every index within 32 bits.
        if bytes > options.memory_bytes.min(u32::MAX as usize) {
            Err(RunError::TooManyStacks {
                what: "memory limit",
                position: self.position,
            })
        } else if self.work > options.max_saturation {
            Err(RunError::TooManyStacks {
                what: "work limit",
                position: self.position,
            })
        } else {
            Ok(())
        }
    }

    /// Apply the rules that are ready at a branch, and pop on for the others.
    fn visit(&mut self, index: u32, fact: Fact, next: Option<SymbolId>) {
        let program = self.program;
        let branch = &program.branches[index as usize];
        branch.rules.iter().for_each(|&rule| self.fire(rule, fact));
        let top = self.stacks.nodes[fact.node as usize];
        let Some(&child) = program.children.get(&(index, top.symbol)) else {
            if let Some(symbol) = next.filter(|_| self.keep == Keep::Stuck && branch.reads && !branch.is_served) {
                let seen = || {
                    program
                        .popped(index)
                        .into_iter()
                        .chain((fact.node != EMPTY).then_some(top.symbol))
                        .collect()
                };
                self.stuck.note(self.position, branch.state, symbol, || Some(seen()));
            }
            return;
        };
        let control = self.states + child;
        if fact.node >= self.first_open {
            self.poppers.entry(fact.node).or_default().push((control, fact.number));
        }
        let mut link = top.link;
        while let Some(&step) = self.stacks.links.get(link as usize) {
            self.add(false, control, step.below, Origin::Pop { link, by: fact.number });
            link = step.previous;
        }
    }

    fn fire(&mut self, id: RuleId, fact: Fact) {
        let rule = self.stepper.machine.rule(id);
        let (reads, origin) = (
            rule.read().is_some(),
            Origin::Rule {
                after: fact.number,
                rule: id,
            },
        );
        self.used[id.index()] = true;
        let Some((&lowest, upper)) = rule.push().split_last() else {
            return self.add(reads, rule.to().0, fact.node, origin);
        };
        self.work += 1;
        let (position, node) = self.pushes[id.index()];
        if position != self.position {
            let node = self.push(lowest, fact.node, origin);
            self.pushes[id.index()] = (self.position, node);
            let top = upper
                .iter()
                .rev()
                .fold(node, |below, &symbol| self.push(symbol, below, Origin::Fresh));
            self.add(reads, rule.to().0, top, Origin::Fresh);
        } else {
            // A rule meets each node once at a position, so this link is new.
            let link = self.stacks.link(node, fact.node);
            if self.keep == Keep::Origins {
                self.link_origins.push(origin);
            }
            for (control, by) in self.poppers.get(&node).cloned().unwrap_or_default() {
                self.add(false, control, fact.node, Origin::Pop { link, by });
            }
        }
    }

    fn push(&mut self, symbol: SymbolId, below: u32, origin: Origin) -> u32 {
        if self.keep == Keep::Origins {
            self.link_origins.push(origin);
        }
        self.stacks.push(symbol, below)
    }

    #[inline(always)]
    fn add(&mut self, at_next: bool, control: u32, node: u32, origin: Origin) {
        self.work += 1;
        let level = &mut self.levels[usize::from(at_next)];
        if !level.admit(control, node) {
            self.is_ambiguous = true;
            return;
        }
        level.facts.push(Fact {
            control,
            node,
            number: self.fact_origins.len() as u32,
        });
        if self.keep == Keep::Origins {
            self.fact_origins.push(origin);
        }
    }
}
