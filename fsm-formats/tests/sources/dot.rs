//! Graphviz's DOT, as people and tools write it. That our own reads back is tested where it is drawn.

use fsm_formats::{lost_by_rewriting, readable_dot};
use insta::assert_snapshot;

use crate::support::{faults, load, outline, warnings};

/// A graph that starts in `p` and has `q` as final. Its edges stand on line 2.
fn graph(edges: &str) -> String {
    format!("digraph {{ s [shape=point]; s -> p; q [shape=doublecircle]\n{edges} }}")
}

#[test]
fn every_way_to_mark_and_label_gives_the_same_machine() {
    let graphs = [
        "digraph { node [shape=doublecircle]; q; node [shape=circle]; \"\" [shape=none]; \"\" -> p; p -> q [label=\"a,ε\"] }",
        "/* M */ strict DiGraph \"M 1\"\n{ I [style=invis] I -> p [label=start] q [peripheries=2] p:e -> q:w [label=\"a, \" + \"&epsilon;\"] }",
        "# 1\ndigraph { {node [shape=doublecircle] 1 [label=q]} 0 [label=<<B>p</B>>] __start0 [label=\"\"] __start0 -> \"0\"\n\
         0 -> 1 [label=<<I>a</I>>]; 0 -> 1 [label=<&#955;>] }",
        "digraph { in, out [shape=plaintext] title [shape=note] in -> p; q -> out; edge [label=\"a\\neps\"] p -> {q}; q -> p [style=invis] }",
        "digraph G { p [color=\"forestgreen\"]; q [shape=\"doublecircle\"]; q -> p [label=\"a,\\nε\", dir=back]; }",
        "digraph { \"1f-2\" [label=\"\", shape=point] \"1f-2\" -> p; q [peripheries=2] p -> q [label=<a <b>[<i>#1</i>]</b>>] p -> q [xlabel=\"\\lambda\"] }",
        "digraph { s [shape=point] s -> p; q [peripheries=2] p -> q [label=\" [1]\na \"] p -> q [label=\" [12]\nε \"] }",
        "// start: p\n// final: q\ndigraph { p -> q [label=a] p -> q [label=ε] }",
    ];
    for graph in graphs {
        assert_eq!(
            outline(graph) + &warnings(graph),
            "ndfa, start p, final q: p a -> q; p ε -> q",
            "{graph}"
        );
    }
}

#[test]
fn labels_tell_the_kind() {
    for (label, kind) in [
        ("+,*,-", "ndfa"),
        ("0,1,01", "ndfa"),
        ("a,b,R", "tm"),
        ("ε, ε → S", "pda"),
    ] {
        let machine = load(graph(&format!("p -> q [label=\"{label}\"]"))).machine;
        assert_eq!(machine.kind().keyword(), kind, "{label}");
    }
    assert_snapshot!(outline(&graph("p -> q [label=\"+, /, coin\"]")), @"ndfa, start p, final q: p + -> q; p / -> q; p coin -> q");
    assert_snapshot!(outline(&graph("p -> p [label=\"a, Z0 | AZ0\\nb, A | ε\"] p -> q [label=\"ε,Z0/Z0\"]")), @"pda, start p, final q: p a, Z0 -> p, A Z0; p b, A -> p, ε; p ε, Z0 -> q, Z0");
    assert_snapshot!(outline(&graph("p -> p [label=\"a,Z,AZ\"] p -> q [label=\"b,A,ε\"]")), @"pda, start p, final q: p a, Z -> p, AZ; p b, A -> q, ε");
    assert_snapshot!(outline(&graph("p -> p [label=\"0,1 → R\"] p -> q [label=\"□/x,L\"]")), @"tm, start p, final q: p 0 -> p, ~, R; p 1 -> p, ~, R; p □ -> q, x, L");
}

#[test]
fn racket_fsms_pictures_have_its_stack_and_tape() {
    let picture = |rest: &str| format!("digraph G {{ S [color=\"forestgreen\"]; {rest} }}");
    let pushdown = picture("F [shape=doublecircle] S -> F [label=\"[a ε (X Y)],\\n[ε (X) ε]\"]");
    assert_snapshot!(outline(&pushdown), @"pda, start S, final F: S a, ε -> F, XY; S ε, X -> F, ε");
    assert_eq!(load(&pushdown).machine.acceptance().keyword(), "both");

    let turing = picture(
        "Y [shape=doubleoctagon] N [shape=doublecircle] S -> Y [label=\"[_ a]\"] S -> N [label=\"[a R], [b L]\"]",
    );
    assert_snapshot!(outline(&turing), @"tm, start S, final Y N: S @ -> S, @, R; S _ -> Y, a, S; S a -> N, a, R; S b -> N, b, L");
    let machine = load(&turing).machine;
    assert!(machine.has_left_end() && !machine.is_accepting(machine.state("N").unwrap()));
    assert_snapshot!(faults(picture("ds [color=crimson] S -> ds [label=a, style=dashed]")), @"1:1 this is the picture of a computation graph, not of a machine (it shows only what one word does; use the machine's own file, or the DOT that fsm draw writes)");
}

#[test]
fn what_is_doubtful_is_told_at_its_place() {
    assert_snapshot!(warnings("strict digraph {\nb [label=a peripheries=2]\na -> b\na -> b [label=\"0,1,01\"] }"), @r"
    3:1 two nodes have the label a; this one is shown as a#a (give each its own label)
    4:15 Graphviz draws only one edge between two nodes of a strict graph, but each is a rule here (remove the word strict)
    3:3 an edge without a label is taken to read nothing (label it ε if that is meant)
    1:8 no start state is marked, so a#a is taken for it (add an edge into it from a point, as in: entry [shape=point]; entry -> q0)
    4:15 01 is read as 2 symbols in a row (put commas between them to read any one, or quotes around them for a single symbol)
    ");
    assert_snapshot!(warnings(graph("x [shape=none] x -> q [label=a]")), @"2:30 this edge only marks a start or a final state, so its label is passed over (if both its ends are states, give each a frame and a name)");
    assert_snapshot!(outline(&graph("s -> q")), @"ndfa, start start, final q: start ε -> p; start ε -> q");
}

#[test]
fn faulty_graphs_are_located() {
    let files = [
        "graph { a -- b }".to_owned(),
        "digraph { }".to_owned(),
        "digraph { a -> b [label=\"x] }".to_owned(),
        "digraph { a -> b".to_owned(),
        format!("digraph {}", "{".repeat(100)),
        graph("p -- q"),
        graph("p -> q [label=a,b]"),
        graph("p -> q [label=“a”]"),
        graph("p -> q [label=\"a b\"]"),
        graph("p -> q [label=\"0/1\"]"),
        graph("} digraph {"),
    ];
    assert_snapshot!(files.map(faults).join("\n"), @r#"
    1:1 the edges of this graph have no direction (a machine is a digraph, with -> for its edges)
    1:1 the machine has no states
    1:25 this is never closed
    1:16 the graph stops short (check that its braces and brackets are closed)
    1:42 subgraphs are nested deeper than the limit of 32
    2:3 this edge has no direction (write -> for it)
    2:18 DOT needs = here, not ] (a name or a label with marks or spaces goes in double quotes)
    2:15 DOT needs straight double quotes
    2:15 in a b: a b can be read in several ways (type a, b to read any one of them, "a" "b" to read one after another, or "a b" for a single symbol)
    2:15 this label has an input and an output, as in a Mealy machine, which gives no verdict (for a choice of symbols, put commas between them)
    2:3 this stands after the end of the graph (a file holds one graph; check that its braces pair up)
    "#);
    assert_snapshot!(lost_by_rewriting(graph("").as_bytes()).unwrap(), @"it is a Graphviz graph, whose styles would be lost");
}

#[test]
fn an_appendix_counts_until_the_graph_is_changed() {
    let picture = graph("p -> q [label=a]") + "\n";
    let machine = |alphabet: &str| load(format!("ndfa\nalphabet: {alphabet}\nstart: p\nfinal: q\np a -> q")).machine;
    assert_eq!(readable_dot(picture.clone(), &machine("a")), picture);

    let completed = readable_dot(picture, &machine("a, b"));
    assert_eq!(
        load(completed.replace("label=a", "color=red, label=\"a\""))
            .machine
            .alphabet()
            .len(),
        2
    );
    let changed = completed.replace("label=a", "label=c");
    assert_eq!(outline(&changed), "ndfa, start p, final q: p c -> q");
    assert_snapshot!(warnings(changed), @"3:4 the graph has changed since this copy of the machine was written, so only the graph is read (check what the copy says that the graph does not, and delete it)");
}

#[test]
fn sigma_is_the_declared_alphabet_or_that_of_the_other_labels() {
    let guessed = graph("p -> q [label=\"0,1\"] q -> q [label=\"Σ\"]");
    assert_eq!(
        outline(&guessed),
        "dfa, start p, final q: p 0 -> q; p 1 -> q; q 0 -> q; q 1 -> q"
    );
    assert!(warnings(&guessed).contains("Σ is read as the symbols of the other labels: 0, 1"));

    let declared = format!("// alphabet: a, b\n{}", graph("p -> q [label=\"Σ\"]"));
    assert!((outline(&declared) + &warnings(&declared)).ends_with("p a -> q; p b -> q"));
    assert!(faults(graph("p -> q [label=\"Σ\"]")).contains("none are declared"));
}

#[test]
fn the_stacks_beside_a_traced_machine_are_no_states() {
    let traced = graph(
        r#"p -> q [label=<a, Z | AZ <b>[<i>#1</i>]</b>>] node [shape=record, label=" | Z"]
        "PDAConfiguration('p', 'a')" -> "PDAConfiguration('q', '')" [label=<<b>[<i>#1</i>]</b>>]"#,
    );
    assert_eq!(outline(&traced), "pda, start p, final q: p a, Z -> q, AZ");
}

#[test]
fn a_label_that_is_more_than_a_symbol_gets_a_warning() {
    assert_snapshot!(warnings(graph("p -> q [label=\"a*|b\"] q -> q [label=\"b?\"]")), @r"
    2:15 a* is read as one symbol, not as an expression (a rule reads one symbol at a time; if the symbol is meant, declare the alphabet)
    2:37 b? is read as one symbol, not as an expression (a rule reads one symbol at a time; if the symbol is meant, declare the alphabet)
    ");
    assert_snapshot!(warnings(graph("p -> q [label=a] p -> p [label=else]")), @"2:32 else is read as one symbol, not as all others (list the symbols that the rule reads; if the symbol is meant, declare the alphabet)");
    assert_eq!(warnings(graph(r#"p -> q [label="\"a*\""]"#)), "");
    assert_eq!(
        warnings(format!("// alphabet: a*\n{}", graph("p -> q [label=\"a*\"]"))),
        ""
    );
}
