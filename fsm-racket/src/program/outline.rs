//! A look over a file's top-level forms without evaluating them: which may define machines, and which may run tests.
//!
//! A form may do so if it mentions a constructor or a test form, directly or through the file's own functions.

use rustc_hash::FxHashMap;

use super::mentions::{CallGraph, NameSet, mentions};
use crate::language::{Fault, Global, Heap, NameId, Offset, Value};
use crate::library::{FsmInterpreter, VISUALIZERS, is_check, makes_machines};

/// The most names that one definition binds. Each gets a copy of what the definition mentions.
const MOST_NAMES: usize = 100;
/// The forms that only wrap top-level forms, each with the number of items that stand before those.
const WRAPPERS: [(&str, usize); 5] = [
    ("begin", 1),
    ("module+", 2),
    ("module", 3),
    ("module*", 3),
    ("#%module-begin", 1),
];
/// These may mention a test form, but run no test.
const DECLARATIONS: [&str; 4] = ["require", "provide", "define-syntax", "define-syntax-rule"];

/// A top-level expression, and where it stands.
#[derive(Clone, Copy)]
pub(super) struct TopForm {
    pub expression: Value,
    pub at: Offset,
}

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
        let mut flat = Vec::new();
        flatten(&interp.heap, forms, &mut flat);
        let mut contents = Contents::default();
        for form in flat {
            contents.add(interp, form);
        }

        let effects = contents.effects(interp);
        let mut outline = Outline {
            defined_at: contents.defined_at,
            ..Outline::default()
        };
        for variable in &contents.variables {
            outline.add_variable(variable, &effects);
        }
        for expression in &contents.expressions {
            outline.add_expression(interp, expression, &effects);
        }
        outline.candidates.sort_by_key(|candidate| candidate.at);
        outline.tests.sort_by_key(|form| form.at);
        outline
    }

    fn add_variable(&mut self, variable: &Variable, effects: &Effects) {
        let name = variable.name;
        let Code { form, ref mentioned } = variable.code;
        let is_in_force = self.defined_at[&name] == form.at;
        if is_in_force && !mentioned.is_disjoint(&effects.making_machines) {
            self.candidates.push(Candidate { name, at: form.at });
        }
        if !mentioned.is_disjoint(&effects.running_tests) {
            self.tests.push(form);
        }
    }

    fn add_expression(&mut self, interp: &mut FsmInterpreter, code: &Code, effects: &Effects) {
        let heap = &interp.heap;
        let form = code.form;
        let starts_with_any = |names: &[&str]| names.iter().any(|name| heap.starts_with(form.expression, name));
        if starts_with_any(&VISUALIZERS) {
            self.visualizations.push(form);
        } else if matches!(heap.head(form.expression), Some(Value::Symbol(head)) if makes_machines(heap.name(head))) {
            self.add_unnamed_machine(interp, form);
        } else if !code.mentioned.is_disjoint(&effects.running_tests) && !starts_with_any(&DECLARATIONS) {
            self.tests.push(form);
        }
    }

    /// A machine that no definition names is named after its line.
    fn add_unnamed_machine(&mut self, interp: &mut FsmInterpreter, TopForm { expression, at }: TopForm) {
        let line = interp.source.locate(at as usize).line;
        let name = interp.heap.intern(&format!("line-{line}"));
        interp.globals.insert(name, Global::Waiting { expression, at });
        self.candidates.push(Candidate { name, at });
    }
}

/// Collect the forms that are lists, taking them out of their [`WRAPPERS`].
fn flatten(heap: &Heap, forms: Value, flat: &mut Vec<TopForm>) {
    for cell in heap.walk(forms) {
        let expression = cell.head;
        if let Some((_, heading)) = WRAPPERS.iter().find(|(name, _)| heap.starts_with(expression, name)) {
            if let Some(end_of_heading) = heap.walk(expression).nth(heading - 1) {
                flatten(heap, end_of_heading.tail, flat);
            }
        } else if heap.head(expression).is_some_and(|head| head != Value::Nil) {
            flat.push(TopForm {
                expression,
                at: cell.at,
            });
        }
    }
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
}

impl Contents {
    fn add(&mut self, interp: &mut FsmInterpreter, form: TopForm) {
        interp.at = form.at;
        let mentioned = mentions(&interp.heap, form.expression);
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
        let TopForm { expression, at } = form;
        interp.globals.insert(name, Global::Waiting { expression, at });
        self.defined_at.insert(name, at);
        if interp.is_lambda(expression) {
            self.functions.add_function(name, mentioned);
        } else {
            let mentioned = mentioned.clone();
            let code = Code { form, mentioned };
            self.variables.push(Variable { name, code });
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
