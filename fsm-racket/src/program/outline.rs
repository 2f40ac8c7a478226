//! A look over a file's top-level forms without evaluating them: which may define machines, and which may run tests.
//!
//! A form may do so if it mentions a constructor or a test form, directly or through the file's own functions.

use rustc_hash::FxHashMap;

use super::flatten::{TopForm, flatten};
use super::mentions::{CallGraph, NameSet, mentions};
use super::mutation::assignments;
use crate::language::{Fault, Global, Heap, NameId, Offset, Value};
use crate::library::{FsmInterpreter, VISUALIZERS, is_check, makes_machines};

/// The most names that one definition binds. Each gets a copy of what the definition mentions.
const MOST_NAMES: usize = 100;
/// These may mention a test form, but run no test.
const DECLARATIONS: [&str; 2] = ["require", "provide"];
/// The keywords with which the constructors of machines, grammars and regular expressions take tests.
const TEST_KEYWORDS: [&str; 4] = ["accepts", "rejects", "in-lang", "not-in-lang"];
const MACRO_DEFINERS: [&str; 3] = ["define-syntax", "define-syntax-rule", "define-syntax-parse-rule"];
/// Besides the checks, the forms in which a call of a visualizer is looked for. None of them binds a name.
const AROUND_VISUALIZERS: [&str; 7] = [
    "test-case",
    "test-begin",
    "test-suite",
    "empty?",
    "null?",
    "length",
    "displayln",
];

/// A definition whose value may be a machine.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub name: NameId,
    pub at: Offset,
}

/// Its lists are in the order of the file.
#[derive(Default)]
pub(super) struct Outline {
    pub candidates: Vec<Candidate>,
    /// The expressions that may run tests.
    pub tests: Vec<TopForm>,
    /// The calls that give a machine its invariants.
    pub visualizations: Vec<TopForm>,
    /// Where each name is defined.
    pub defined_at: FxHashMap<NameId, Offset>,
}

impl Outline {
    /// Also enters the definitions among the interpreter's globals. Of two for one name, the later counts.
    pub fn new(interp: &mut FsmInterpreter, forms: Value) -> Outline {
        let mut contents = Contents::default();
        for form in flatten(&interp.heap, forms) {
            spoil_renamed_imports(interp, form);
            contents.add(interp, form);
        }
        spoil_assigned_names(interp, forms);

        let effects = contents.effects(interp);
        let mut outline = Outline {
            defined_at: contents.defined_at,
            ..Outline::default()
        };
        for variable in &contents.variables {
            outline.add_variable(interp, variable, &effects);
            outline.add_visualizations(&interp.heap, variable.code.form);
        }
        for expression in &contents.expressions {
            outline.add_expression(interp, expression, &effects);
        }
        outline.candidates.sort_by_key(|candidate| candidate.at);
        outline.tests.sort_by_key(|form| form.at);
        outline.visualizations.sort_by_key(|form| form.at);
        outline
    }

    fn add_variable(&mut self, interp: &mut FsmInterpreter, variable: &Variable, effects: &Effects) {
        let name = variable.name;
        let Code { form, ref mentioned } = variable.code;
        let is_in_force = self.defined_at[&name] == form.at;
        let is_candidate = is_in_force && !mentioned.is_disjoint(&effects.making_machines);
        if is_candidate {
            self.candidates.push(Candidate { name, at: form.at });
        }
        // A candidate's keyword tests come with its machines.
        if !mentioned.is_disjoint(&effects.running_tests) || (!is_candidate && has_keyword_tests(interp, form)) {
            self.tests.push(form);
        }
    }

    fn add_expression(&mut self, interp: &mut FsmInterpreter, code: &Code, effects: &Effects) {
        let form = code.form;
        self.add_visualizations(&interp.heap, form);
        let heap = &interp.heap;
        if matches!(heap.head(form.expression), Some(Value::Symbol(head)) if makes_machines(heap.name(head))) {
            self.add_unnamed_machine(interp, form);
        } else if !DECLARATIONS.iter().any(|name| heap.starts_with(form.expression, name))
            && (!code.mentioned.is_disjoint(&effects.running_tests) || has_keyword_tests(interp, form))
        {
            self.tests.push(form);
        }
    }

    /// A call of a visualizer may stand inside a check.
    fn add_visualizations(&mut self, heap: &Heap, form: TopForm) {
        let Some(head @ Value::Symbol(name)) = heap.head(form.expression) else {
            return;
        };
        if VISUALIZERS.iter().any(|name| heap.is(head, name)) {
            self.visualizations.push(form);
        } else if is_check(heap.name(name)) || AROUND_VISUALIZERS.contains(&heap.name(name)) {
            for inner in heap.walk(form.expression) {
                self.add_visualizations(
                    heap,
                    TopForm {
                        expression: inner.head,
                        at: inner.at,
                        ..form
                    },
                );
            }
        }
    }

    /// A machine that no definition names is named after its line.
    fn add_unnamed_machine(&mut self, interp: &mut FsmInterpreter, TopForm { expression, at, .. }: TopForm) {
        let line = interp.source.locate(at as usize).line;
        let name = interp.heap.intern(&format!("line-{line}"));
        interp.globals.insert(name, Global::Waiting { expression, at });
        self.candidates.push(Candidate { name, at });
    }
}

fn has_keyword_tests(interp: &mut FsmInterpreter, form: TopForm) -> bool {
    let keywords = TEST_KEYWORDS.iter().filter_map(|name| interp.heap.find(name));
    let keywords: Vec<Value> = keywords.map(Value::Keyword).collect();
    !keywords.is_empty()
        && interp
            .holds_atom(form.expression, |atom| keywords.contains(&atom))
            .unwrap_or(false)
}

fn spoil_assigned_names(interp: &mut FsmInterpreter, forms: Value) {
    for assignment in assignments(&interp.heap, forms) {
        if interp.globals.contains_key(&assignment.name) {
            spoil(
                interp,
                assignment.name,
                assignment.at,
                "is changed by set!, and fsm evaluates only code without side effects",
            );
        }
    }
}

/// After `(require (only-in racket/list [last first]))`, `first` is not the function that is built in here.
fn spoil_renamed_imports(interp: &mut FsmInterpreter, form: TopForm) {
    let heap = &interp.heap;
    if !heap.starts_with(form.expression, "require") {
        return;
    }
    let is_renaming = |&spec: &Value| heap.starts_with(spec, "only-in") || heap.starts_with(spec, "rename-in");
    let specs = heap.heads(form.expression).filter(is_renaming);
    // The first two items are the keyword and the module.
    let clauses = specs.flat_map(|spec| heap.heads(spec).skip(2));
    let new_names: Vec<NameId> = clauses
        .filter_map(|clause| match heap.exactly(clause)? {
            [old, new @ Value::Symbol(name)] if old != new => Some(name),
            _ => None,
        })
        .collect();
    for name in new_names {
        spoil(
            interp,
            name,
            form.at,
            "is a renamed import, and fsm does not follow those",
        );
    }
}

/// Leave a name without a value, for a reason that follows the name in a sentence.
fn spoil(interp: &mut FsmInterpreter, name: NameId, at: Offset, reason: &str) {
    let fault = interp
        .source
        .at(at as usize, format!("{} {reason}", interp.heap.name(name)));
    interp.globals.insert(name, Global::Done(Err(fault.into())));
}

/// A form with the names that it mentions.
struct Code {
    form: TopForm,
    mentioned: NameSet,
}

/// A definition of anything but a function.
struct Variable {
    name: NameId,
    code: Code,
}

/// The names whose use may make a machine, and those whose use may run a test.
struct Effects {
    making_machines: NameSet,
    running_tests: NameSet,
}

/// A file's forms, sorted into functions, other definitions and expressions.
#[derive(Default)]
struct Contents {
    functions: CallGraph,
    variables: Vec<Variable>,
    expressions: Vec<Code>,
    defined_at: FxHashMap<NameId, Offset>,
    /// The module of each name's first definition.
    modules: FxHashMap<NameId, Option<Value>>,
}

impl Contents {
    fn add(&mut self, interp: &mut FsmInterpreter, form: TopForm) {
        interp.at = form.at;
        let mentioned = mentions(&interp.heap, form.expression);
        if MACRO_DEFINERS
            .iter()
            .any(|name| interp.heap.starts_with(form.expression, name))
        {
            self.add_macro(interp, form, &mentioned);
            return;
        }
        if !interp.is_definition(form.expression) {
            self.expressions.push(Code { form, mentioned });
            return;
        }

        match interp.expand_definition(form.expression) {
            Ok(definitions) => {
                for definition in definitions.into_iter().take(MOST_NAMES) {
                    if let Value::Symbol(name) = definition.name {
                        let expression = definition.expression;
                        self.add_definition(interp, name, TopForm { expression, ..form }, &mentioned);
                    }
                }
            }
            Err(fault) => self.add_malformed_definition(interp, Code { form, mentioned }, fault),
        }
    }

    fn add_definition(&mut self, interp: &mut FsmInterpreter, name: NameId, form: TopForm, mentioned: &NameSet) {
        let TopForm { expression, at, module } = form;
        interp.globals.insert(name, Global::Waiting { expression, at });
        if *self.modules.entry(name).or_insert(module) != module {
            spoil(
                interp,
                name,
                at,
                "is defined in two modules, which fsm does not tell apart",
            );
        }
        self.defined_at.insert(name, at);
        if interp.is_lambda(expression) {
            self.functions.add_function(name, mentioned);
        } else {
            let mentioned = mentioned.clone();
            let code = Code { form, mentioned };
            self.variables.push(Variable { name, code });
        }
    }

    /// It counts as a function without a value, so that the tests and machines that it stands for are reported.
    fn add_macro(&mut self, interp: &mut FsmInterpreter, form: TopForm, mentioned: &NameSet) {
        if let Some(([_define, heading], _)) = interp.heap.at_least(form.expression)
            && let Value::Symbol(name) = interp.heap.head(heading).unwrap_or(heading)
        {
            spoil(interp, name, form.at, "is a macro, and fsm does not evaluate those");
            self.functions.add_function(name, mentioned);
        }
    }

    /// It spoils only its own name.
    fn add_malformed_definition(&mut self, interp: &mut FsmInterpreter, code: Code, fault: Fault) {
        if let Some(([_define, Value::Symbol(name)], _)) = interp.heap.at_least(code.form.expression) {
            interp.globals.insert(name, Global::Done(Err(fault)));
            self.defined_at.insert(name, code.form.at);
            self.variables.push(Variable { name, code });
        }
    }

    fn effects(&self, interp: &FsmInterpreter) -> Effects {
        let mut library_names: NameSet = self.functions.callees().collect();
        let variables = self.variables.iter().map(|variable| &variable.code);
        for code in variables.chain(&self.expressions) {
            library_names.extend(&code.mentioned);
        }
        library_names.retain(|name| !interp.globals.contains_key(name));

        let leading_to = |is_target: fn(&str) -> bool| {
            let targets = library_names
                .iter()
                .copied()
                .filter(|&name| is_target(interp.heap.name(name)));
            self.functions.reaching(targets)
        };
        Effects {
            making_machines: leading_to(makes_machines),
            running_tests: leading_to(is_check),
        }
    }
}
