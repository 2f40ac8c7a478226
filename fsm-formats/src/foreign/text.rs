//! Plain-text formats of other programs.

use super::found::{Foreign, OTHER_TABLE, RETYPE, RETYPE_TURING, USE_THE_ORIGINAL};
use super::lines::{self, Lines};

const SHAPE_OF_A_TABLE: &str = "a transition table has a column for each symbol and a row for each state, with -> before the start and * before the final ones";
const CUT_OUT_GRAPH: &str = "save the graph by itself, from digraph and its name in front of { to the last }";
const RETYPE_IF_FINITE: &str =
    "fsm runs machines on finite words; for one of those, type its rules into a .fsm file, like q0 a -> q1";

struct Sign {
    fits: fn(&Lines<'_>) -> bool,
    foreign: Foreign,
}

const fn sign(fits: fn(&Lines<'_>) -> bool, what: &'static str, way_forward: &'static str) -> Sign {
    Sign {
        fits,
        foreign: Foreign::new(what, way_forward),
    }
}

/// The narrower signs come first.
const SIGNS: &[Sign] = &[
    sign(is_pdf, "a PDF document", USE_THE_ORIGINAL),
    sign(
        is_shortcut,
        "a link to a web page",
        "download the file that it points to",
    ),
    sign(is_fado, "an automaton in FAdo's format", RETYPE),
    sign(is_grail, "an automaton in Grail's format", RETYPE),
    sign(is_aldebaran, "a transition system in the Aldebaran format", RETYPE),
    sign(is_postscript, "a PostScript document", USE_THE_ORIGINAL),
    sign(
        is_lfs_pointer,
        "a Git LFS pointer",
        "get the file itself with git lfs pull",
    ),
    sign(
        is_hoa,
        "an automaton on infinite words in the HOA format",
        RETYPE_IF_FINITE,
    ),
    sign(is_timbuk, "a tree automaton in the Timbuk format", RETYPE_IF_FINITE),
    sign(
        is_yacc,
        "a parser for Yacc or Bison",
        "save its rules without their actions, under a line that says grammar",
    ),
    sign(is_tikz, "a TikZ picture in LaTeX", RETYPE),
    sign(is_tex, "a LaTeX document", RETYPE),
    sign(is_automata_lib, "Python code for automata-lib", RETYPE),
    sign(is_python, "Python code", RETYPE),
    sign(is_other_code, "a program's source code", RETYPE),
    sign(is_dot, "a text around a Graphviz DOT graph", CUT_OUT_GRAPH),
    sign(is_mermaid, "a Mermaid diagram", RETYPE),
    sign(is_plantuml, "a PlantUML diagram", RETYPE),
    sign(is_turingmachine_io, "YAML for turingmachine.io", RETYPE_TURING),
    sign(
        is_turingmachinesimulator,
        "a program for turingmachinesimulator.com",
        RETYPE_TURING,
    ),
    sign(is_markdown_table, OTHER_TABLE, SHAPE_OF_A_TABLE),
    sign(
        is_morphett,
        "a program for morphett's Turing machine simulator",
        RETYPE_TURING,
    ),
    sign(is_rabit, "a Büchi automaton in RABIT's .ba format", RETYPE_IF_FINITE),
    sign(is_openfst, "an automaton in OpenFst's text format", RETYPE),
    sign(is_separated_table, OTHER_TABLE, SHAPE_OF_A_TABLE),
    sign(is_yaml, "YAML", RETYPE),
];

pub(super) fn recognise(text: &str) -> Option<Foreign> {
    let lines = Lines::new(text);
    let sign = SIGNS.iter().find(|sign| (sign.fits)(&lines))?;
    Some(sign.foreign)
}

/// One with a blank line in front has no signature.
fn is_pdf(lines: &Lines<'_>) -> bool {
    lines.text.starts_with("%PDF-")
}

fn is_shortcut(lines: &Lines<'_>) -> bool {
    lines.first() == "[InternetShortcut]"
}

/// Its heading is Mata's with the final states after it, and it has no keys.
fn is_fado(lines: &Lines<'_>) -> bool {
    let has_heading = ["@DFA ", "@NFA "]
        .iter()
        .any(|heading| lines.first().starts_with(heading));
    has_heading && !lines.text.contains("\n%")
}

fn is_yacc(lines: &Lines<'_>) -> bool {
    let has_line = |has_shape: fn(&str) -> bool| lines.text.lines().any(has_shape);
    has_line(|line| line.trim_end() == "%%") && has_line(|line| line.starts_with("%token") || line.starts_with("%{"))
}

fn is_grail(lines: &Lines<'_>) -> bool {
    lines.has_opening(&["(START) |-"])
}

fn is_aldebaran(lines: &Lines<'_>) -> bool {
    lines.first().starts_with("des (")
}

fn is_postscript(lines: &Lines<'_>) -> bool {
    lines.text.starts_with("%!PS")
}

fn is_lfs_pointer(lines: &Lines<'_>) -> bool {
    lines.first().starts_with("version https://git-lfs")
}

fn is_hoa(lines: &Lines<'_>) -> bool {
    lines.first().starts_with("HOA:") || lines.has_opening(&["--BODY--"])
}

fn is_timbuk(lines: &Lines<'_>) -> bool {
    lines.first().starts_with("Ops") && lines.has_opening(&["Automaton"])
}

fn is_tikz(lines: &Lines<'_>) -> bool {
    lines.has_opening(&["\\begin{tikzpicture}", "\\usetikzlibrary", "\\node", "\\tikz"])
}

fn is_tex(lines: &Lines<'_>) -> bool {
    lines.has_opening(&["\\documentclass", "\\usepackage", "\\begin{", "\\section"])
}

fn is_automata_lib(lines: &Lines<'_>) -> bool {
    let calls_constructor = ["DFA(", "NFA(", "PDA(", "TM("]
        .iter()
        .any(|call| lines.text.contains(call));
    lines.has_opening(&["from automata.", "from automata ", "import automata"])
        || (lines.text.contains("input_symbols") && (calls_constructor || lines.text.contains("transitions")))
}

fn is_python(lines: &Lines<'_>) -> bool {
    lines.any(|line| {
        let is_definition = (line.starts_with("def ") || line.starts_with("class ")) && line.ends_with(':');
        let is_import = line.starts_with("import ") || (line.starts_with("from ") && line.contains(" import "));
        is_definition || (is_import && !line.contains(['>', '→', ';', '=']))
    })
}

fn is_other_code(lines: &Lines<'_>) -> bool {
    let openings = [
        "public class ",
        "import java",
        "int main(",
        "fn main(",
        "module.exports",
        "export default",
    ];
    let is_script = lines.text.starts_with("#!/");
    let opens_function = |line: &str| line.starts_with("function ") && line.contains('{');
    is_script || lines.text.contains("#include <") || lines.has_opening(&openings) || lines.any(opens_function)
}

fn is_dot(lines: &Lines<'_>) -> bool {
    lines.any(lines::opens_dot_graph)
}

fn is_mermaid(lines: &Lines<'_>) -> bool {
    lines.has_opening(&["stateDiagram", "flowchart ", "graph LR", "graph TD", "graph TB"])
}

fn is_plantuml(lines: &Lines<'_>) -> bool {
    lines.has_opening(&["@startuml"])
}

fn is_turingmachine_io(lines: &Lines<'_>) -> bool {
    lines.has_opening(&["table:"]) && lines.has_opening(&["start state:", "blank:"])
}

fn is_turingmachinesimulator(lines: &Lines<'_>) -> bool {
    let is_action = |line: &str| {
        [",>", ",<", ",-"]
            .iter()
            .any(|step| line.replace(' ', "").ends_with(step))
    };
    lines.has_opening(&["init:"]) && lines.any(is_action)
}

/// A ruler under a heading. One by itself may be a decoration.
fn is_markdown_table(lines: &Lines<'_>) -> bool {
    let mut pairs = lines.content.array_windows();
    pairs.any(|&[heading, ruler]| heading.contains('|') && lines::is_table_ruler(ruler))
}

fn is_morphett(lines: &Lines<'_>) -> bool {
    lines.mostly(lines::is_morphett_rule)
}

fn is_rabit(lines: &Lines<'_>) -> bool {
    lines.any(lines::is_rabit_rule)
        && lines
            .content
            .iter()
            .all(|line| lines::is_rabit_rule(line) || lines::is_rabit_state(line))
}

fn is_openfst(lines: &Lines<'_>) -> bool {
    lines::is_openfst_arc(lines.first())
        && lines.mostly(|line| lines::is_openfst_arc(line) || lines::is_openfst_final(line))
}

/// Two or more rows with the same separator. Their lengths may differ, since empty cells at the ends get lost.
fn is_separated_table(lines: &Lines<'_>) -> bool {
    let is_table = |separator| {
        let is_row = |line: &str| !line.ends_with(['.', '!', '?']) && lines::cell_count(line, separator) > 1;
        lines.content.iter().filter(|line| is_row(line)).count() > 1 && lines.mostly(is_row)
    };
    [',', '\t', ';', '|'].into_iter().any(is_table)
}

/// A key with a block of keys or of items indented under it, in a text with no rule of ours.
fn is_yaml(lines: &Lines<'_>) -> bool {
    let has_rules = lines.any(|line| line.contains("->") || line.contains(['→', '=']));
    let following = lines.text.lines().skip(1);
    let has_block = lines.text.lines().zip(following).any(|(line, next)| {
        let is_key = next.starts_with(' ') && next.contains(':');
        line.trim_end().ends_with(':') && (is_key || next.trim_start().starts_with("- "))
    });
    !has_rules && (has_block || lines.first() == "---")
}
