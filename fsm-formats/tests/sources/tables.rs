//! Transition tables, read and written.

use fsm_formats::{Format, lost_by_rewriting, markdown, read};
use insta::assert_snapshot;

use crate::support::{converted, faults, load, outline, warnings};

const ENDS_IN_A: &str = "ndfa, start p, final q: p a -> p; p a -> q; p b -> p";

#[test]
fn every_layout_gives_the_same_machine() {
    let tables = [
        "| | a | b |\n|---|---|---|\n| →p | {p, q} | {p} |\n| *q | ∅ | ∅ |",
        "δ | `a` | `b`\n:-:|:-:|:-:\n-> p | p,q | p\n\\*q | – | -",
        "# Homework\n\nSee [this](x):\n\n| Name | Age |\n|--|--|\n| Ann | 20 |\n\n|State|a|b|\n|-|-|-|\n|**→ p**|p<br>q|p|\n|(q)|||\n\nDone.",
        "| $\\delta$ | $a$ | $b$ |\n|--|--|--|\n| $\\rightarrow p$ | $\\{p, q\\}$ | $\\{p\\}$ |\n| $*q$ | $\\emptyset$ | {} |",
        "| State | Input | |\n|--|--|--|\n| | a | b |\n| &rarr;p | p q | p |\n| q* | | |",
        "| | State | Input a | Input b | Meaning |\n|--|--|--|--|--|\n| → | p | p, q | p | waiting |\n| * | q | | | done |",
        "| State | a | b | Final? |\n|--|--|--|--|\n| p (start) | p, q | p | no |\n| q | | | yes |",
        "| | a | b |\n|--|--|--|\n| p | p, q | p |\n| q | | |\n\n- **Start state:** p\n- F = {q}",
        "| | →p | *q |\n|--|--|--|\n| a | p, q | |\n| b | p | |",
        "| State | a | b | Type |\n|--|--|--|--|\n| p | p, q | p | Start, non-final |\n| q | | | Accepting state |",
        "| State | a | b | ε-closure |\n|--|--|--|--|\n| →p | p, q | p | {p} |\n| *q | | | {q} |",
        "| Estado | Entrada a | Entrada b |\n|--|--|--|\n| →p | p, q | p |\n| *q | | |",
        "| | a | b |\n|--|--|--|\n| $\\to \\mathbf{p}$ | $p, \\text{q}$ | p |\n| *q | | |",
        "state,a,b\n->p,\"p,q\",p\n*q,,",
        "My machine,,\n,,\n,a,b\n->p,{p,q},p\n*q",
        "a,b,state\n\"p,q\",p,->p\n,,*q",
        "sep=;\n;a;b\n→p;p,q;p\n←q;;",
        "δ\ta\tb\n>p\t{p,q}\t{p}\n*q\tφ\tφ",
        "        a       b\n-> p    {p, q}  p\n * q",
        "NFA M1\n\n     | a    b\n-----+-------\n ->p | p,q  p\n  *q | -    -\n\nIt accepts words that end in a.",
        "┌────┬─────┬───┐\n│    │ a   │ b │\n├────┼─────┼───┤\n│ →p │ p,q │ p │\n│ *q │     │   │\n└────┴─────┴───┘",
        "from,symbol,to\n->p,a,p\np,a,*q\np,b,p",
    ];
    let shown = |table: &str| match read(table.as_bytes()) {
        Ok(document) => format!("{:?} {}{}", document.format(), outline(table), warnings(table)),
        Err(error) => error.to_string(),
    };
    let wrong = tables
        .iter()
        .filter(|table| shown(table) != format!("Table {ENDS_IN_A}"));
    let wrong: Vec<String> = wrong.map(|table| format!("{table}\n gave {}", shown(table))).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn a_set_is_one_state_where_a_row_has_its_name() {
    assert_snapshot!(outline(",a,b\n->{p},\"{q, p}\",{}\n\"*{p,q}\",\"{p,q}\",{p}\n∅,∅,∅"), @"dfa, start {p}, final {p,q}: {p,q} a -> {p,q}; {p,q} b -> {p}; {p} a -> {p,q}; {p} b -> ∅; ∅ a -> ∅; ∅ b -> ∅");
    assert_snapshot!(outline("δ,0,1\n1,1,0\n->*0,0,1"), @"dfa, start 0, final 0: 0 0 -> 0; 0 1 -> 1; 1 0 -> 1; 1 1 -> 0");
}

#[test]
fn a_header_of_numbers_is_no_row() {
    let machine = "dfa, start 0, final 1: 0 0 -> 0; 0 1 -> 1; 1 0 -> 1; 1 1 -> 0";
    assert_eq!(outline("Odd ones\n\n    0  1\n->0  0  1\n*1   1  0"), machine);
    assert_eq!(outline("Odd,,\n,0,1\n*1,1,0\n->0,0,1"), machine);
}

#[test]
fn an_empty_cell_among_spaces_is_told_by_its_place() {
    assert_snapshot!(outline("      a    ε\n->p        q\n*q    q"), @"ndfa, start p, final q: p ε -> q; q a -> q");
    assert_snapshot!(faults("a b\n->first   first\n*last last last"), @"2:11 it is not clear in which column this stands (fill in every cell, with - for no move)");
}

#[test]
fn cells_may_have_a_stack_or_a_tape() {
    let turing = "| | 0 | B |\n|--|--|--|\n| →q0 | (q0, X, R) | B, L, qaccept |";
    assert_snapshot!(outline(turing), @"tm, start q0, final qaccept: q0 0 -> q0, X, R; q0 B -> qaccept, B, L");
    assert_snapshot!(warnings(turing), @r"
    3:22 qaccept has no row, so no rule leaves it (add its row, even if it stays empty)
    3:3 no state is marked as final, so qaccept is taken to accept (give it a row, with * before its name)
    3:22 B is taken for the blank (to say so, add a line blank: B; if it is an ordinary symbol, add blank: _)
    ");
    let pushdown = "| | a, Z0 | b, A |\n|--|--|--|\n| →p | {(p, AZ0), (p, ε)} | (p, ε) |";
    assert_snapshot!(outline(pushdown), @"pda, start p, final : p a, Z0 -> p, A Z0; p a, Z0 -> p, ε; p b, A -> p, ε");
    assert_snapshot!(warnings(pushdown), @r"
    3:8 the stack is taken to start as Z0 (to say so, add a line stack: Z0)
    3:3 no state is final, so the machine is taken to accept by an empty stack (to say so, add a line accept by: empty-stack)
    ");
    assert_snapshot!(outline("State,Read,Write,Move,Next state\n->p,a,#,right,p\n,_,_,L,*q"), @"tm, start p, final q: p _ -> q, _, L; p a -> p, #, R");
}

#[test]
fn what_is_doubtful_is_told_at_its_place() {
    assert_snapshot!(warnings("|  | a | b |\n|--|--|--|\n| q0 | q0q1 | Q1 |\n| *q1 | q1 |\n| q0 | q0 | q0 |\n\nfinal: q7"), @r"
    5:3 q0 has a second row, and the moves of both count (rename one of them, or join them)
    3:8 q0q1 has no row, so it is read as the states q0, q1 (put commas between them, or add its row)
    3:15 Q1 has no row, so no rule leaves it (did you mean q1?)
    4:3 this row has no cell for b, so it has no move there (fill in every cell, with - for no move)
    7:1 q7 is passed over, since the machine has no such state (check its spelling)
    3:3 no start state is marked, so q0 is taken for it (put -> before its name, as * stands before a final state's)
    ");
    assert_snapshot!(warnings(",a\n->p,q\n->*q,q\nstart: r"), @"4:1 r is passed over, since the machine has no such state (check its spelling)");
}

#[test]
fn faulty_tables_are_located() {
    assert_snapshot!(faults(",a,b\n->p,p,q,p\n*q,q,q"), @"2:9 this row has more cells than the table has columns (several states in one cell go in braces, as in {q0,q1})");
    assert_snapshot!(faults(",a,a\n->p,p,p"), @"1:4 two columns are headed a");
    assert_snapshot!(faults(",a,,b\n->p,p,p,p"), @"1:4 this column has no symbol (for moves that read nothing, head it ε)");
    assert_snapshot!(faults(",a,b\n->p,p,p\n,p,p"), @"3:1 this row names no state");
    assert_snapshot!(faults(",a,output\n->p,p,1"), @"1:4 this table has outputs, as a Moore machine's has, which gives no verdict");
    assert_snapshot!(faults(",a,b\n->p,p/0,p/1"), @"2:5 this cell has a state and an output, as in a Mealy machine, which gives no verdict (for several states, put commas between them)");
    assert_snapshot!(faults(",a,final\n->p,p,maybe"), @"2:7 this column takes yes or no");
    assert_snapshot!(faults("state,input,next,colour\n->p,a,p,red"), @"1:18 it is not clear what the column colour is for (after the state, a list of rules has Read and Next, and perhaps Pop and Push, or Write and Move)");
    assert_snapshot!(faults("| | a |\n|-|-|\n| →p | (p, a, up) |"), @"3:8 in a -> a, up: a move is L, R or S (for example, a -> b, R reads a, writes b and moves right; type _ for the blank)");
}

#[test]
fn each_table_of_a_page_is_a_machine_with_the_settings_under_its_heading() {
    let part = |name: &str| format!("## Part\n\n| | a |\n|--|--|\n| →p | q |\n| q | p |\n\nfinal: {name}\n\n");
    let document = read((part("p") + &part("q")).as_bytes()).unwrap();
    let finals = ["M1", "M2"].map(|name| {
        let machine = document.machine(Some(name)).unwrap().machine;
        String::from_iter(machine.finals().map(|state| machine.state_name(state)))
    });
    assert_eq!(finals, ["p", "q"]);
}

#[test]
fn a_table_is_neither_converted_to_nor_replaced() {
    assert_snapshot!(converted(",a\n->*p,p", Format::Table), @"this machine cannot be written as .md: tables and DOT are for showing a machine, not for keeping it (.fsm and .json can hold every machine)");
    assert_snapshot!(lost_by_rewriting(b",a\n->*p,p").unwrap(), @"it is a transition table, whose layout would be lost");
    assert!(lost_by_rewriting(b",a,a\n->*p,p,p").is_some());
}

#[test]
fn every_kind_is_printed_so_that_it_reads_back() {
    let printed = |file: &str| {
        let text = markdown(&load(file).machine);
        assert_eq!(outline(&text), outline(file));
        text
    };
    assert_snapshot!(printed("dfa\nstart: S\nfinal: S\nS a -> \"{S, T}\"\n\"{S, T}\" \"|\" -> S"), @r#"
    | State  | a      | `"\|"` |
    | ------ | ------ | ------ |
    | →\*S   | {S, T} | ds     |
    | {S, T} | ds     | S      |
    | ds     | ds     | ds     |
    "#);
    assert_snapshot!(printed("ndfa\nstart: S\nfinal: \"a b\"\nS if -> S, \"a b\"\nS ε -> S"), @r#"
    | State   | "if"       | ε   |
    | ------- | ---------- | --- |
    | →S      | {S, "a b"} | {S} |
    | \*"a b" | ∅          | ∅   |
    "#);
    assert_snapshot!(printed("pda\nstart: S\nfinal: F\nstack: Z0\nS a, Z0 -> S, A Z0\nS ε -> F"), @r#"
    | State | Read | Pop | Next | Push |
    | ----- | ---- | --- | ---- | ---- |
    | →S    | a    | Z0  | S    | A Z0 |
    | →S    | ε    | ε   | F    | ε    |
    | \*F   |      |     |      |      |

    - `alphabet: a`
    - `stack alphabet: Z0, A`
    - `stack: Z0`
    - `accept by: both`
    "#);
    assert_snapshot!(printed("tm\nstart: S\nfinal: Y\nhalt: N\nS a _ -> S, ~ +, R R\nS !a _ -> Y, _ _, S L"), @r#"
    | State | a _               | `!a _`          |
    | ----- | ----------------- | --------------- |
    | →S    | `(S, ~ "+", R R)` | `(Y, _ _, S L)` |
    | \*Y   | –                 | –               |
    | N     | –                 | –               |

    - `alphabet: a, _, +`
    - `halt: N`
    - `tapes: 2`
    - `blank: _`
    "#);
    assert_snapshot!(printed("ndfa\nstart: S\nfinal: S"), @r"
    ```fsm
    version: 1
    ndfa
    states: S
    alphabet:
    start: S
    final: S
    ```
    ");
}

#[test]
fn prose_about_a_state_is_no_setting() {
    let page = "- q0: q1 comes next.\n- F: the end\n\n| | a |\n|--|--|\n| →q0 | q1 |\n| q1 | F |\n| *F | F |";
    assert_eq!(
        outline(page) + &warnings(page),
        "dfa, start q0, final F: F a -> F; q0 a -> q1; q1 a -> F"
    );
}

#[test]
fn a_column_of_roles_takes_only_known_words() {
    assert_snapshot!(faults(",a,type\n->p,p,not final"), @"2:7 this column takes start, final or nothing (if its heading is a symbol, put that in double quotes)");
}
