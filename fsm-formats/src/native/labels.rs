//! Reading what is typed on one edge of a drawing. Unlike a file, it may bring in new symbols whatever is declared.

use fsm_core::diagnostic::Diagnostic;
use fsm_core::{EMP, Kind};

use super::keys::Key;
use super::rule_sink::{self, Rule, RuleSink};
use super::rule_syntax::{NO_MOVE, READS_A_CELL};
use super::spellings::{self, is_gap};
use super::symbols::Declarations;
use super::textbook::{self, Fault, Known, Rules};

/// In a label these separate parts, unless the machine has them on its stack already.
const PUNCTUATION: &str = ",;|/:·⋅∘{}[]";
const DIVIDERS: [&str; 4] = ["->", "→", ";", "/"];
/// Of a doubtful word, a hint spells out no more letters.
const MOST_LETTERS_SHOWN: usize = 8;

/// The symbols that a machine has so far.
pub(crate) struct LabelSymbols<'m> {
    pub kind: Kind,
    /// Those of the input or the tapes.
    pub alphabet: Vec<&'m str>,
    pub stack: Vec<&'m str>,
    pub blank: Option<&'m str>,
    pub has_several_tapes: bool,
}

/// The rules of a label, perhaps with repeats.
pub(crate) fn read_label(
    from: &str,
    to: &str,
    label: &str,
    symbols: &LabelSymbols<'_>,
) -> Result<Vec<Rule>, Diagnostic> {
    let kind = symbols.kind;
    let spelled =
        (kind == Kind::Pushdown).then(|| Vec::from_iter(label.lines().map(with_empty_parts_spelled)).join("\n"));
    let label = spelled.as_deref().unwrap_or(label);
    let mut lines: Vec<&str> = label.lines().filter(|line| !line.chars().all(is_gap)).collect();
    if lines.is_empty() {
        lines.push(EMP);
    }
    let declared = declarations(&lines, symbols);
    let known = Known {
        kind,
        declared: &declared,
    };

    let mut rules = Vec::new();
    for line in lines {
        let start = rules.len();
        for read in textbook::read_label(line, &known).map_err(|fault| diagnose(fault, line, kind))? {
            add(from, to, read, kind, &mut rules);
        }
        for rule in &mut rules[start..] {
            check_symbols(rule, line, symbols)?;
            use_own_blank(rule, line, symbols);
        }
    }
    if rules.is_empty() || rules.iter().any(Rule::has_empty_name) {
        return Err(diagnose(Fault::Unrecognized, "", kind));
    }
    Ok(rules)
}

/// A pushdown rule with ε where a part is left empty, as JFLAP's users leave it in `,Z;Z` and `b, A ->`.
fn with_empty_parts_spelled(line: &str) -> String {
    let parts = || {
        let (read, rest) = line.split_once(',')?;
        let (pop, push) = DIVIDERS.iter().find_map(|divider| rest.split_once(divider))?;
        Some([read, pop, push].map(str::trim))
    };
    // With more punctuation, a comma may be a symbol.
    let is_plain = |part: &&str| !part.contains(|c| PUNCTUATION.contains(c) || "\"'>".contains(c));
    match parts().filter(|parts| parts.contains(&"") && parts.iter().all(is_plain)) {
        Some(parts) => {
            let [read, pop, push] = parts.map(|part| if part.is_empty() { EMP } else { part });
            format!("{read}, {pop} -> {push}")
        }
        None => line.to_owned(),
    }
}

fn declarations(lines: &[&str], symbols: &LabelSymbols<'_>) -> Declarations {
    // A bare ε is the empty word even if the machine has a symbol of that name.
    let listed = |names: &[&str]| {
        let kept = names.iter().filter(|name| !spellings::is_empty_word(name));
        Vec::from_iter(kept.map(|&name| name.to_owned()))
    };
    let mut declared = Declarations::default();
    declared.has_several_tapes = symbols.has_several_tapes;
    declared.add(Key::Blank, listed(symbols.blank.as_slice()));
    declared.add(Key::Alphabet, listed(&symbols.alphabet));
    if symbols.kind == Kind::Pushdown {
        let mut stack = listed(&symbols.stack);
        for line in lines {
            let letters = line
                .chars()
                .filter(|&c| !PUNCTUATION.contains(c) && c != '∅')
                .map(String::from);
            let new = letters.chain(textbook::stack_symbols_in(line));
            stack.extend(new.filter(|name| !spellings::is_empty_word(name)));
        }
        declared.add(Key::StackAlphabet, stack);
    }
    declared
}

fn add(from: &str, to: &str, mut read: Rules, kind: Kind, rules: &mut Vec<Rule>) {
    for outcome in &mut read.outcomes {
        to.clone_into(&mut outcome.to);
    }
    for condition in &read.conditions {
        for outcome in &read.outcomes {
            match kind {
                Kind::Turing => rules.add_turing(from, &rule_sink::tape_actions(condition, outcome), to),
                _ => rule_sink::add_typed(rules, from, condition, outcome),
            }
        }
    }
}

/// Refuse a new symbol of several letters in a machine that has none such.
fn check_symbols(rule: &Rule, line: &str, symbols: &LabelSymbols<'_>) -> Result<(), Diagnostic> {
    let is_long = |name: &str| name.chars().nth(1).is_some();
    let is_doubtful = |name: &&String| {
        is_long(name) && !symbols.alphabet.iter().any(|known| is_long(known)) && !textbook::is_quoted_in(line, name)
    };
    match rule.reads.iter().find(is_doubtful) {
        Some(name) => Err(doubt_about(
            name,
            &Vec::from_iter(name.chars().map(String::from)),
            symbols.kind,
        )),
        None => Ok(()),
    }
}

/// The error that says how to type each meaning of some symbols side by side.
fn doubt_about(typed: &str, parts: &[String], kind: Kind) -> Diagnostic {
    let parts = &parts[..parts.len().min(MOST_LETTERS_SHOWN)];
    let either = parts.join(if kind.is_finite() { ", " } else { "|" });
    let in_a_row = parts.join("\" \"");
    Diagnostic::new(format!("{typed} can be read in several ways")).hint(format!(
        "type {either} to read any one of them, \"{in_a_row}\" to read one after another, or \"{typed}\" for a single symbol"
    ))
}

/// `_` is the easiest to type, whatever the machine's blank is.
fn use_own_blank(rule: &mut Rule, line: &str, symbols: &LabelSymbols<'_>) {
    const TYPED: &str = spellings::USUAL_BLANK;
    if let Some(blank) = symbols.blank
        && !symbols.alphabet.contains(&TYPED)
        && !textbook::is_quoted_in(line, TYPED)
    {
        let own = |name: String| if name == TYPED { blank.to_owned() } else { name };
        rule.tapes = rule.tapes.drain(..).map(|action| action.map(own)).collect();
    }
}

fn diagnose(fault: Fault, line: &str, kind: Kind) -> Diagnostic {
    let (shape, example) = match kind {
        Kind::Pushdown => (
            "a label says what is read, what is popped and what is pushed",
            "a, X -> YZ reads a, pops X and pushes YZ; type eps for nothing",
        ),
        Kind::Turing => (
            "a label says what is read, what is written and where the head moves",
            "a -> b, R reads a, writes b and moves right; type _ for the blank",
        ),
        _ => (
            "a label lists symbols, with commas between them",
            "a, b reads a or b; type eps to read nothing",
        ),
    };
    let words: Vec<String> = line.split_whitespace().map(str::to_owned).collect();
    let are_symbols = words.len() > 1 && words.iter().all(|word| word.chars().all(char::is_alphanumeric));
    let error = match fault {
        _ if kind.is_finite() && are_symbols => return doubt_about(&words.join(" "), &words, kind),
        Fault::Part(remark) => remark.without_place(),
        Fault::Shape(message @ (NO_MOVE | READS_A_CELL | textbook::LABEL_TOO_LONG)) => Diagnostic::new(message),
        _ => Diagnostic::new(shape),
    };
    match error.hint {
        Some(_) => error,
        None => error.hint(format!("for example, {example}")),
    }
}
