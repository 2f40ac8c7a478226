//! FSM's constructors.

use std::borrow::Cow;
use std::sync::Arc;

use fsm_core::{Builder, Completion, EMP, Kind, MAX_TAPES, Machine, Move, Place, TapeAction, Word};

use super::builtins::{ANY, Builtin};
use super::eval::split_keywords;
use super::heap::{Heap, Value};
use super::interpreter::{Eval, Fault, Interpreter};
use super::number::Ratio;
use fsm_core::diagnostic::Diagnostic;
use fsm_core::diagnostic::MOST_DIAGNOSTICS;
use fsm_core::testing::Example;

/// A step may look at a name, so this keeps steps short.
const LONGEST_NAME: usize = 1_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Maker {
    Dfa,
    Ndfa,
    Pda,
    Tm,
    Mttm,
}

#[derive(Clone)]
pub(super) struct Made {
    pub machine: Arc<Machine>,
    pub maker: Maker,
    /// From `#:accepts` and `#:rejects`.
    pub examples: Arc<[Example]>,
    /// The memory of this machine and all before it.
    pub bytes_so_far: usize,
}

pub(super) static CONSTRUCTORS: &[Builtin] = &[
    ("make-dfa make-unchecked-dfa", 0, ANY, |this, a| {
        construct(this, a, Maker::Dfa)
    }),
    ("make-ndfa make-unchecked-ndfa", 0, ANY, |this, a| {
        construct(this, a, Maker::Ndfa)
    }),
    ("make-ndpda make-unchecked-ndpda", 0, ANY, |this, a| {
        construct(this, a, Maker::Pda)
    }),
    ("make-tm make-unchecked-tm", 0, ANY, |this, a| {
        construct(this, a, Maker::Tm)
    }),
    ("make-mttm make-unchecked-mttm", 0, ANY, |this, a| {
        construct(this, a, Maker::Mttm)
    }),
];

impl Maker {
    /// The kind of machine, the required arguments, and what a rule looks like.
    fn signature(self) -> (Kind, &'static [&'static str], &'static str) {
        match self {
            Maker::Dfa => (
                Kind::Dfa,
                &["states", "alphabet", "start", "finals", "rules"],
                "(S a T)",
            ),
            Maker::Ndfa => (
                Kind::Ndfa,
                &["states", "alphabet", "start", "finals", "rules"],
                "(S a T)",
            ),
            Maker::Pda => (
                Kind::Pushdown,
                &["states", "alphabet", "stack-alphabet", "start", "finals", "rules"],
                "((S a (X)) (T (Y Z)))",
            ),
            Maker::Tm => (
                Kind::Turing,
                &["states", "alphabet", "rules", "start", "finals"],
                "((S a) (T b))",
            ),
            Maker::Mttm => (
                Kind::Turing,
                &["states", "alphabet", "start", "finals", "rules", "tapes"],
                "((S (a b)) (T (b a)))",
            ),
        }
    }
}

/// The name of a state or symbol.
#[inline]
fn name(heap: &Heap, value: Value) -> Option<Cow<'_, str>> {
    match value {
        Value::Symbol(id) | Value::Text(id) => Some(heap.name(id))
            .filter(|name| name.len() <= LONGEST_NAME)
            .map(Cow::from),
        Value::Char(c) => Some(c.to_string().into()),
        _ => heap.ratio(value).map(|number| number.to_string().into()),
    }
}

/// The names in a list; `EMP` is the empty one.
fn names(heap: &Heap, list: Value) -> Option<Vec<Cow<'_, str>>> {
    match list {
        Value::Nil | Value::Pair(_) => heap.walk(list).map(|cell| name(heap, cell.head)).collect(),
        _ => heap.is(list, EMP).then(Vec::new),
    }
}

impl Interpreter {
    pub fn made(&self, value: Value) -> Eval<Made> {
        if let Value::Machine(index) = value {
            Ok(self.machines[index as usize].clone())
        } else {
            Err(self.expected("a machine", value))
        }
    }

    /// The value for a name of a machine: a number if it spells one.
    pub fn atom(&mut self, name: &str) -> Value {
        match Ratio::parse(name).filter(|number| number.to_string() == name) {
            Some(number) => self.heap.number(number),
            None => self.heap.symbol(name),
        }
    }

    pub fn atoms<'n>(&mut self, names: impl IntoIterator<Item = &'n str>) -> Eval {
        let atoms: Vec<Value> = names.into_iter().map(|name| self.atom(name)).collect();
        self.list(&atoms)
    }

    pub fn word(&mut self, list: Value) -> Eval<Word<'static>> {
        let word = Word::from_symbols(names(&self.heap, list).ok_or_else(|| self.expected("a list of symbols", list))?);
        self.charge(2 * word.len() + 10).map(|()| word)
    }

    /// A test's word, which for a Turing machine may be paired with the head's position.
    pub fn example(&mut self, value: Value, accept: bool, at: u32) -> Eval<Example> {
        let (word, head) = match self.heap.exactly(value) {
            Some([tape @ (Value::Pair(_) | Value::Nil), head]) => (tape, Some(self.index(head)?)),
            _ => (value, None),
        };
        self.charge(100)?;
        Ok(Example {
            word: self.word(word)?,
            head,
            accept,
            location: Some(self.source.locate(at as usize)),
        })
    }

    pub fn keep_machine(&mut self, machine: Machine, maker: Maker, examples: Vec<Example>) -> Eval {
        let size = machine.rules().len() + machine.states().len() + machine.alphabet().len();
        let own = 1_000 + size * if machine.kind().is_finite() { 32 } else { 128 } + examples.len() * 500;
        let bytes_so_far = self.machines.last().map_or(0, |made| made.bytes_so_far) + own;
        let machine = Arc::new(self.acceptance.into_iter().fold(machine, Machine::accepting_by));
        self.machines.push(Made {
            machine,
            maker,
            examples: examples.into(),
            bytes_so_far,
        });
        self.charge(100 + 4 * size)
            .map(|()| Value::Machine(self.machines.len() as u32 - 1))
    }
}

/// The rules whose states are announced together, so that their cache misses overlap.
const LOOK_AHEAD: usize = 48;

fn invalid(diagnostics: Vec<Diagnostic>) -> Eval<()> {
    fsm_core::diagnostic::Error::check(diagnostics).map_err(|error| Fault {
        error: Arc::new(error),
        is_invalid_machine: true,
    })
}

fn construct(this: &mut Interpreter, arguments: &[Value], maker: Maker) -> Eval {
    let ((kind, roles, shape), (positional, named)) = (maker.signature(), split_keywords(arguments));
    if !(roles.len()..=roles.len() + 1).contains(&positional.len()) {
        invalid(vec![this.diagnostic(format!(
            "this constructor takes {}, but is given {} argument(s)",
            roles.join(", "),
            positional.len()
        ))])?;
    }
    let argument = |role: &str| {
        roles
            .iter()
            .position(|known| *known == role)
            .map(|place| positional[place])
    };
    let (rules, optional) = (
        argument("rules").unwrap_or(Value::Nil),
        positional.get(roles.len()).copied(),
    );
    let mut builder = Builder::new(kind);
    let mut errors: Vec<Diagnostic> = declare(this, &mut builder, maker, &argument, optional)
        .err()
        .into_iter()
        .collect();
    if !matches!(rules, Value::Nil | Value::Pair(_)) {
        errors.push(this.diagnostic("the rules must be a list"));
    }
    invalid(errors.clone())?;

    let (mut offsets, mut rest) = (Vec::new(), rules);
    while let Some(cell) = this.heap.cell(rest).filter(|_| errors.len() < MOST_DIAGNOSTICS) {
        if offsets.len().is_multiple_of(LOOK_AHEAD) {
            let parts = this
                .heap
                .walk(rest)
                .take(LOOK_AHEAD)
                .filter_map(|rule| this.heap.exactly(rule.head));
            let ids: Vec<u32> = parts
                .flat_map(|[from, _, to]| [from, to])
                .filter_map(|end| if let Value::Symbol(id) = end { Some(id) } else { None })
                .collect();
            builder.expect_states(ids.iter().map(|&id| this.heap.name(id)).collect::<Vec<_>>().into_iter());
        }
        let at = this.heap.cell(cell.head).map_or(cell.at, |first| first.at) as usize;
        match add_rule(&this.heap, &mut builder, maker, cell.head) {
            Some(size) => this.charge(size).map(|()| offsets.push(at))?,
            None => {
                let shown = this.heap.show(cell.head, 80);
                let error = this
                    .source
                    .at(at, format!("{shown} is not a rule of this kind of machine"));
                let by_comma = "a comma works only in a list that opens with a backquote (`), not a quote (')";
                errors.push(error.hint(if shown.contains("(unquote ") {
                    by_comma.to_owned()
                } else {
                    format!("a rule looks like {shape}")
                }));
            }
        }
        rest = cell.tail;
    }
    let offset_of = |place| match place {
        Place::Rule(number) => offsets[number],
        Place::Finals => argument("finals")
            .and_then(|list| this.heap.cell(list))
            .map_or(this.at, |cell| cell.at) as usize,
        _ => this.at as usize,
    };
    let built = builder.build();
    if let Err(problems) = &built {
        let located = this.source.problems(problems, offset_of);
        errors.extend(located.diagnostics().iter().zip(problems.problems()).map(
            |(error, problem)| match problem.name() {
                Some(name @ ("EMP" | "BLANK" | "LM" | "DEAD" | "RIGHT" | "LEFT")) => error.clone().hint(format!(
                    "for FSM's constant, write ,{name} in a list that opens with a backquote (`)"
                )),
                _ => error.clone(),
            },
        ));
    }
    invalid(errors)?;

    let mut examples = Vec::new();
    for (keyword, words) in named {
        let accept = match this.heap.show(keyword, 20).as_str() {
            "#:accepts" => true,
            "#:rejects" => false,
            other => return Err(this.fault(format!("the keyword {other} is not supported"))),
        };
        for cell in this.heap.walk(words).collect::<Vec<_>>() {
            examples.push(this.example(cell.head, accept, cell.at)?);
        }
    }
    this.keep_machine(built.map_err(|_| this.malformed())?, maker, examples)
}

/// Tell the builder everything but the rules.
fn declare(
    this: &mut Interpreter,
    builder: &mut Builder,
    maker: Maker,
    argument: &dyn Fn(&str) -> Option<Value>,
    optional: Option<Value>,
) -> Result<(), Diagnostic> {
    let heap = &this.heap;
    let wrong = |role: &str, what: &str, value| {
        this.diagnostic(format!("the {role} must be {what}, not {}", heap.show(value, 60)))
    };
    let one = |role: &str, value| name(heap, value).ok_or_else(|| wrong(role, "a name", value));
    let given = |role: &str| argument(role).unwrap_or(Value::Nil);
    let many = |role: &str| names(heap, given(role)).ok_or_else(|| wrong(role, "a list of names", given(role)));
    let without_empty = |role: &str| many(role).map(|names| names.into_iter().filter(|name| name != EMP));
    builder.states(many("states")?).alphabet(without_empty("alphabet")?);
    builder
        .start(&one("start state", given("start"))?)
        .finals(many("finals")?);
    match (maker, optional) {
        (Maker::Dfa, Some(flag)) if heap.is(flag, "no-dead") || heap.is(flag, "nodead") || !flag.is_true() => {
            builder.completion(Completion::Never);
        }
        (Maker::Pda, _) => _ = builder.stack_alphabet(without_empty("stack-alphabet")?),
        (Maker::Tm | Maker::Mttm, accept) => {
            builder.left_end().blank("_").left_marker("@", maker == Maker::Tm);
            match argument("tapes") {
                Some(Value::Int(count @ 1..)) => _ = builder.tapes(count as usize),
                Some(other) => return Err(wrong("number of tapes", "a positive number", other)),
                None => {}
            }
            if let Some(accept) = accept {
                builder.accepting([one("accept state", accept)?]);
            }
        }
        _ => {}
    }
    Ok(())
}

/// Add a rule and return its size, or `None` if it has the wrong shape.
fn add_rule(heap: &Heap, builder: &mut Builder, maker: Maker, rule: Value) -> Option<usize> {
    fn borrowed<'n>(names: &'n [Cow<'_, str>]) -> Vec<&'n str> {
        names.iter().map(|name| &**name).collect()
    }
    let name = |value| name(heap, value);
    if let Maker::Dfa | Maker::Ndfa = maker {
        let [from, read, to] = heap.exactly(rule)?.map(name);
        builder.rule(&from?, Some(&*read?).filter(|&read| read != EMP), &to?);
        return Some(1);
    }
    let [before, after] = heap.exactly(rule)?;
    let [to, effect] = heap.exactly(after)?;
    if maker == Maker::Pda {
        let [from, read, pop] = heap.exactly(before)?;
        let [pop, push] = [pop, effect].map(|list| {
            names(heap, list).map(|names| names.into_iter().filter(|name| name != EMP).collect::<Vec<_>>())
        });
        let (pop, push) = (pop?, push?);
        builder.pushdown_rule(
            &name(from)?,
            Some(&*name(read)?).filter(|&read| read != EMP),
            &borrowed(&pop),
            &name(to)?,
            &borrowed(&push),
        );
        return Some(1 + pop.len() + push.len());
    }
    let [from, read] = heap.exactly(before)?;
    let each = |value| {
        if maker == Maker::Tm {
            name(value).map(|only| vec![only])
        } else {
            names(heap, value)
        }
    };
    let (reads, effects) = (each(read)?, each(effect)?);
    let actions = borrowed(&reads)
        .into_iter()
        .zip(borrowed(&effects))
        .map(|(read, effect)| match effect {
            "R" => TapeAction::new(read, read, Move::Right),
            "L" => TapeAction::new(read, read, Move::Left),
            written => TapeAction::new(read, written, Move::Stay),
        });
    (reads.len() == effects.len() && reads.len() <= MAX_TAPES).then_some(())?;
    builder.turing_rule(&name(from)?, &actions.collect::<Vec<_>>(), &name(to)?);
    Some(reads.len())
}
