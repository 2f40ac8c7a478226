//! The errors and warnings about a grammar.

use insta::assert_snapshot;

use crate::support::said;

#[test]
fn errors_have_their_place_and_come_together() {
    assert_snapshot!(said("grammar\nalphabet: a\nS -> a b\nS a\nfinal: S\nS -> \"a\nS -> a -> a\nS -> a | ... | S"), @r#"
    3:8 b is not in the alphabet (correct it, or add it to those that are declared)
    4:1 this line has no arrow (a rule is written like S -> a S b | ε, and may go on in a line that opens with |)
    5:1 this line has no meaning for a grammar (a grammar has the settings start, alphabet, variables, accept and reject)
    6:6 this quote is never closed (a terminal may be written in double quotes, with \" and \\ inside)
    7:8 this rule has a second arrow (give each rule a line of its own, or write "->" for a terminal)
    8:10 it is not clear which choices are left out here (write them out, or "..." for a terminal)
    8:10 ... is not in the alphabet (correct it, or add it to those that are declared)
    "#);
    assert_snapshot!(said("grammar"), @"1:1 the grammar has no rules (a rule is written like S -> a S b | ε)");
    assert_snapshot!(said("grammar\nS a -> T"), @"2:1 the first rule has several symbols on its left, so it does not tell the start (add a line like start: S)");
    assert_snapshot!(said("variables: S\nstart: S, T\nS -> aT\na b -> S"), @r"
    2:8 this line takes exactly one variable (write it like start: S)
    3:7 T is not one of the variables (correct it, or add it to those that are declared)
    4:1 this left side has no variable (write a name of several words like <noun phrase>, and terminals that are meant in quotes)
    ");
}

#[test]
fn useless_variables_are_named() {
    assert_snapshot!(said("S -> aSb | aT\nU -> a"), @r#"
    warning 1:13 the variable T has no rule, so it derives nothing (give it a rule, or write "T" if it is a terminal)
    warning 2:1 the variable U cannot be reached from the start, S (use it in a rule, or say start: U)
    "#);
    assert_snapshot!(said("Expr -> Expr + Trem | Term\nTerm -> x"), @"warning 1:16 the variable Trem has no rule, so it derives nothing (did you mean Term?)");
}

#[test]
fn a_doubtful_reading_says_how_to_settle_it() {
    assert_snapshot!(said("S -> aSb | e"), @r#"warning 1:12 e is read as a terminal (write ε for the empty word, or "e" to say that it is a terminal)"#);
    assert_snapshot!(said("S -> a ε S | λ x S | b;"), @r#"
    warning 1:8 beside other symbols, ε adds nothing (put | between choices, or write "ε" for a terminal)
    warning 1:14 beside other symbols, λ is read as a terminal (write "λ" to say so, or leave it out)
    warning 1:23 this ; is read as the end of the rule (leave it out, or write ";" for a terminal)
    "#);
    assert_snapshot!(said("expr -> exrp + x | x"), @r#"warning 1:9 exrp is read as a terminal (did you mean expr? If not, write "exrp")"#);
    assert_snapshot!(said("S -> <S>S | # nothing"), @r##"
    warning 1:6 <S> is read as the variable S (leave the brackets out, or write "<" and ">" for terminals)
    warning 1:13 this # is read as the start of a comment, so the choice is the empty word (write ε before it, or "#" for the terminal)
    "##);
    assert_snapshot!(said("<letter> ::= A | B"), @r#"warning 1:14 A has no rule, and is read as a terminal like any other such capital (write "A" to say so, or give it a rule)"#);
}

#[test]
fn faulty_json_has_its_place() {
    let grammar = r#"{"version": 2, "kind": "grammar", "variables": ["S"], "alphabet": [], "start": "T",
"rules": [{"left": ["S"], "right": ["a"]}]}"#;
    assert_snapshot!(said(grammar), @r"
    1:80 T is not one of the variables
    2:11 a is neither a variable nor in the alphabet
    ");
    assert_snapshot!(said(r#"{"version": 2, "kind": "regex", "regex": "(a"}"#), @"1:42 in this expression: this ( is never closed");
    assert_snapshot!(said(r#"{"version": 1, "kind": "regex", "regex": "a"}"#), @r#"1:24 version 1 has no grammars or expressions (write "version": 2)"#);
}

#[test]
fn deep_brackets_need_no_stack() {
    let depth = 5_000;
    assert_eq!(
        said(&format!("s ::= {}\"a\"{}", "[".repeat(depth), "]".repeat(depth))),
        ""
    );
}

#[test]
fn a_terminal_that_looks_like_a_slip_is_named() {
    let slips = [
        "aSb | $",
        "0S1 | 1s0 | ε",
        "aSb l ab",
        "a^2Sb | ε",
        "a S b (recursive case) | ε",
        "aSb | lamda",
    ];
    let warnings = slips.map(|choices| said(&format!("grammar\nS -> {choices}")));
    assert_snapshot!(warnings.join("\n"), @r#"
    warning 2:12 $ is read as a terminal (write ε for the empty word, or "$" to say that it is a terminal)
    warning 2:13 s is read as a terminal (did you mean S? If not, write "s")
    warning 2:10 l is read as a terminal (did you mean |? If not, write "l")
    warning 2:7 ^ is read as a terminal (a grammar has no powers: write the symbols out, or "^" for a terminal)
    warning 2:12 the words in brackets are read as terminals (put // before a remark, or write "(" to say so)
    warning 2:12 lamda is read as one terminal (write "lamda" to say so, or put ε for the empty word)
    "#);
}

#[test]
fn ordinary_terminals_are_no_slips() {
    for rules in [
        "S -> aA | b\nA -> bS | a",
        "E -> E^2 | E+E | x",
        "S -> xY\nY -> Yy | X\nX -> x",
        "S -> print (id) | ( S )",
    ] {
        assert_eq!(said(&format!("grammar\n{rules}")), "", "{rules}");
    }
}

#[test]
fn the_mark_that_is_no_ebnf_is_the_one_named() {
    let grammars = [
        "c = letter - 'a' ;\nletter = 'a' | 'b' ;",
        "pin = 3 * digit ;\ndigit = '0' | '1' ;",
        "S -> 'a' S [0.4] | 'b' [0.6]",
        "n ::= d+ | d+ , '.' , d+\nd ::= '0' | '1'",
        "list ::= item*\nitem ::= 'a' | 'b' ~ 'c'",
        "s ::= { 'a' | 'b'",
        "s ::= 'a' ! 'b'",
    ];
    assert_snapshot!(grammars.map(said).join("\n"), @r#"
    warning 1:12 - is no operator of EBNF here, so it and all other marks are read as terminals (exceptions are not read: list what is left, or write "-" for a terminal)
    warning 1:7 3 is no operator of EBNF here, so it and all other marks are read as terminals (counts and weights are not read: write the rule without, or write "3" for a terminal)
    warning 1:13 0 is no operator of EBNF here, so it and all other marks are read as terminals (counts and weights are not read: write the rule without, or write "0" for a terminal)
    warning 1:15 , is no operator of EBNF here, so it and all other marks are read as terminals (commas join symbols only in a rule with =: leave it out, or write "," for a terminal)
    warning 2:20 ~ is no operator of EBNF here, so it and all other marks are read as terminals (the operators are ( ), [ ], { }, *, + and ?: write the rule with those, or write "~" for a terminal)
    warning 1:7 { is no operator of EBNF here, so it and all other marks are read as terminals (check that the brackets pair up, or write "{" for a terminal)
    warning 1:11 ! is read as a terminal, though it has no quotes as the others do (the operators are ( ), [ ], { }, *, + and ?: write the rule with those, or write "!" for a terminal)
    "#);
}

#[test]
fn lines_in_front_of_a_grammar_are_named() {
    let texts = [
        "Name: Ann\nS -> aSb | ε",
        "S, A\na, b\n\nS -> aA\nA -> b",
        "# Part 1\n\n```\nS -> aS | b\n```",
    ];
    assert_snapshot!(texts.map(said).join("\n"), @r"
    1:1 this line is no part of the grammar that starts in line 2 (put # before each line that is no rule or setting, or remove it)
    1:1 this line is no part of the grammar that starts in line 4 (put # before each line that is no rule or setting, or remove it)
    3:1 this line is no part of the grammar that starts in line 4 (put # before each line that is no rule or setting, or remove it)
    ");
}

#[test]
fn a_rule_that_a_colon_makes_a_setting_is_not_lost_in_silence() {
    assert_snapshot!(said("grammar\nstart: sum\nsum: 'x' | '(' start ')'"), @r#"warning 3:16 start is read as a terminal (a line that opens with start: is a setting; rename the variable, or write "start")"#);
}

#[test]
fn what_pasting_does_to_a_text_is_named() {
    let texts = [
        "E → E ∗ E | E − E | x",
        "S → a²Sb | ε",
        "E → a E ′\nE ′ → + a",
        "D → 0-9",
        "grammar\nwhole number = '0' | '1' ;",
        "ndfa\nstart: S\nfinal: T\nS ǫ -> T",
        "\tǫ\ta\n→p\t{q}\t{p}\n*q\t∅\t∅",
    ];
    assert_snapshot!(texts.map(said).join("\n"), @r#"
    warning 1:7 ∗ is read as a terminal other than the * of a keyboard (write * for that, or "∗" to say so)
    warning 1:15 − is read as a terminal other than the - of a keyboard (write - for that, or "−" to say so)
    warning 1:6 ² is read as a terminal (a grammar has no powers: write the symbols out, or "²" for a terminal)
    warning 2:1 E ' is read as several symbols (leave out the space for one variable, or write "'" to say so)
    warning 1:5 0-9 is read as symbols in a row (write [0-9] for any one of those, or "-" to say so)
    2:1 this = has several words on its left (write a name of several words like <noun phrase> or noun_phrase)
    warning 4:3 ǫ is read as a symbol, not as the empty word (write ε or eps for that; if the symbol is meant, declare the alphabet)
    warning 1:2 ǫ is read as a symbol, not as the empty word (write ε or eps for that; if the symbol is meant, declare the alphabet)
    "#);
    assert!(said("S → aSb | \u{f065}").contains("write ε for the empty word"));
}
