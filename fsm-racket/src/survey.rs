//! A look over a file's top-level forms without evaluating them: which define machines, and which are tests.

use rustc_hash::{FxHashMap, FxHashSet};

use super::closures::CLOSURES;
use super::forms;
use super::heap::{Heap, Mark, Value};
use super::interpreter::{Global, Interpreter};
use super::machines::CONSTRUCTORS;

/// A top-level expression, and where it stands.
#[derive(Clone, Copy)]
pub(super) struct Form {
    pub expression: Value,
    pub at: u32,
}

#[derive(Default)]
pub(super) struct Survey {
    /// The definitions whose values may be machines, in order.
    pub candidates: Vec<(u32, Form)>,
    /// The expressions that may run tests.
    pub tests: Vec<Form>,
    /// The calls that give a machine its invariants.
    pub visualizations: Vec<Form>,
    /// Where each name is defined.
    pub places: FxHashMap<u32, u32>,
}

/// The distinct symbols in an expression, without those in quoted data.
pub(super) fn mentions(heap: &Heap, expression: Value) -> FxHashSet<u32> {
    let (mut found, mut pending) = (FxHashSet::default(), vec![(expression, false)]);
    while let Some((value, is_template)) = pending.pop() {
        let Some(cell) = heap.cell(value) else {
            found.extend(if let (Value::Symbol(id), false) = (value, is_template) {
                Some(id)
            } else {
                None
            });
            continue;
        };
        let is = |mark| Heap::is_mark(cell.head, mark);
        if is_template || !is(Mark::Quote) {
            let is_template = if is_template {
                !is(Mark::Unquote) && !is(Mark::Splice)
            } else {
                is(Mark::Quasiquote)
            };
            let heads = heap
                .walk(value)
                .map(|cell| cell.head)
                .filter(|head| !is_template || matches!(head, Value::Pair(_)));
            pending.extend(heads.map(|head| (head, is_template)));
        }
    }
    found
}

fn flatten(heap: &Heap, forms: Value, flat: &mut Vec<Form>) {
    for cell in heap.walk(forms) {
        let head = heap.cell(cell.head).map_or(Value::Nil, |first| first.head);
        let wrappers = [
            ("begin", 1),
            ("module+", 2),
            ("module", 3),
            ("module*", 3),
            ("#%module-begin", 1),
        ];
        match wrappers.iter().find(|wrapper| heap.is(head, wrapper.0)) {
            Some(&(_, heading)) => flatten(
                heap,
                heap.walk(cell.head)
                    .nth(heading - 1)
                    .map_or(Value::Nil, |last| last.tail),
                flat,
            ),
            None if head != Value::Nil => flat.push(Form {
                expression: cell.head,
                at: cell.at,
            }),
            None => {}
        }
    }
}

/// The `seeds`, and the functions that mention one of them, directly or through others.
fn reaching(seeds: Vec<u32>, callers: &FxHashMap<u32, Vec<u32>>) -> FxHashSet<u32> {
    let (mut reached, mut pending) = (FxHashSet::default(), seeds);
    while let Some(name) = pending.pop() {
        if reached.insert(name) {
            pending.extend(callers.get(&name).into_iter().flatten());
        }
    }
    reached
}

fn makes_machines(name: &str) -> bool {
    let name = name.to_ascii_lowercase().replace('→', "->");
    let is_supported = CONSTRUCTORS
        .iter()
        .chain(CLOSURES)
        .any(|builtin| builtin.0.split(' ').any(|known| known == name));
    // The others fail when evaluated, which tells the user more than "no machine" would.
    (is_supported && !name.ends_with('?')) || ["regexp->fsa", "grammar->sm"].contains(&&*name)
}

impl Survey {
    /// Also enters the definitions among the interpreter's globals. Of two for one name, the later counts.
    pub fn new(this: &mut Interpreter, forms: Value) -> Survey {
        let (mut survey, mut flat) = (Survey::default(), Vec::new());
        flatten(&this.heap, forms, &mut flat);
        let (mut values, mut expressions, mut callers) =
            (Vec::new(), Vec::new(), FxHashMap::<u32, Vec<u32>>::default());
        for form in flat {
            this.at = form.at;
            if !this.is_definition(form.expression) {
                expressions.push((form, mentions(&this.heap, form.expression)));
                continue;
            }
            let definitions = this.definitions(form.expression).unwrap_or_else(|fault| {
                // A malformed definition spoils only its own name.
                if let Some(([_, Value::Symbol(name)], _)) = this.heap.at_least(form.expression) {
                    this.globals.insert(name, Global::Done(Err(fault)));
                    survey.places.insert(name, form.at);
                    values.push((name, form, mentions(&this.heap, form.expression)));
                }
                Vec::new()
            });
            let mentioned = mentions(&this.heap, form.expression);
            for (name, expression) in definitions.into_iter().take(MOST_NAMES) {
                let Value::Symbol(name) = name else { continue };
                this.globals.insert(name, Global::Waiting(expression, form.at));
                survey.places.insert(name, form.at);
                let head = this.heap.cell(expression).map_or(Value::Nil, |cell| cell.head);
                if head == forms::LAMBDA || this.heap.is(head, "lambda") || this.heap.is(head, "λ") {
                    mentioned
                        .iter()
                        .for_each(|&callee| callers.entry(callee).or_default().push(name));
                } else {
                    values.push((
                        name,
                        Form {
                            expression,
                            at: form.at,
                        },
                        mentioned.clone(),
                    ));
                }
            }
        }

        let all = values
            .iter()
            .map(|value| &value.2)
            .chain(expressions.iter().map(|expression| &expression.1));
        let used: FxHashSet<u32> = all
            .flatten()
            .chain(callers.keys())
            .copied()
            .filter(|name| !this.globals.contains_key(name))
            .collect();
        let seeds = |wanted: &dyn Fn(&str) -> bool| {
            used.iter()
                .copied()
                .filter(|&name| wanted(this.heap.name(name)))
                .collect()
        };
        let makers = reaching(seeds(&makes_machines), &callers);
        let is_check = |name: &str| name.to_ascii_lowercase().starts_with("check-") || name == "test-equal?";
        let checkers = reaching(seeds(&is_check), &callers);
        for (name, form, mentioned) in values {
            if survey.places[&name] == form.at && !mentioned.is_disjoint(&makers) {
                survey.candidates.push((name, form));
            }
            if !mentioned.is_disjoint(&checkers) {
                survey.tests.push(form);
            }
        }
        for (form, mentioned) in expressions {
            let head = this.heap.cell(form.expression).map_or(Value::Nil, |cell| cell.head);
            let is = |names: &[&str]| names.iter().any(|name| this.heap.is(head, name));
            if is(&["sm-visualize", "sm-viz", "sm-test-invs", "sm-quickcheck"]) {
                survey.visualizations.push(form);
            } else if matches!(head, Value::Symbol(id) if makes_machines(this.heap.name(id))) {
                let name = this
                    .heap
                    .intern(&format!("line-{}", this.source.locate(form.at as usize).line));
                this.globals.insert(name, Global::Waiting(form.expression, form.at));
                survey.candidates.push((name, form));
            } else if !mentioned.is_disjoint(&checkers)
                && !is(&["require", "provide", "define-syntax", "define-syntax-rule"])
            {
                survey.tests.push(form);
            }
        }
        survey.candidates.sort_by_key(|candidate| candidate.1.at);
        survey.tests.sort_by_key(|form| form.at);
        survey
    }
}

/// The most names that one definition binds. Each gets a copy of what the definition mentions.
const MOST_NAMES: usize = 100;
