//! The command line: exit codes, JSON, files and streams.

mod sandbox;

use std::process::Stdio;

use sandbox::Sandbox;
use serde_json::{Value, json};

fn json_of(sandbox: &Sandbox, command: &str) -> Value {
    serde_json::from_str(&sandbox.run(&format!("{command} --format json")).out).unwrap()
}

#[test]
fn exit_codes() {
    let sandbox = Sandbox::new();
    let cases = [
        ("run examples/aba.fsm aba ''", 0),
        ("run examples/aba.fsm aba b", 1),
        ("run examples/busy-beaver.fsm '' --cutoff 9", 3),
        ("run examples/missing.fsm a", 2),
        ("run examples/aba.fsm", 2),
        ("why examples/aba.fsm b", 0),
        ("trace examples/aba.fsm b", 0),
        ("run re:a*b aab", 0),
        ("run re:Σ*b cb", 1),
        ("run re:Σ*b cb --alphabet b,c", 0),
        ("why re:(a b", 2),
        ("grade examples/ab-star.fsm re:ab*", 0),
        (
            "test examples/aba.fsm examples/anbncn.fsm examples/palindromes.fsm examples/ab-star.fsm",
            0,
        ),
        ("test examples/arithmetic.fsm examples/even-as.fsm", 0),
        ("test examples/homework.rkt", 1),
        ("test examples/aba.fsm examples/class/4.fsm", 2),
        ("compare examples/ab-star.fsm ab*", 0),
        ("compare examples/ab-star.fsm a*", 1),
        ("compare examples/ab-star.fsm typo.fsm", 2),
        ("compare examples/busy-beaver.fsm ∅ --cutoff 9 --max-length 0", 3),
        ("grade examples/ends-in-ab.fsm examples/class", 0),
        ("convert examples/palindromes.fsm -o x.mata", 2),
    ];
    for (command, code) in cases {
        assert_eq!(sandbox.run(command).code, code, "{command}");
    }
}

#[test]
fn the_json_has_its_promised_shape() {
    let sandbox = Sandbox::new();
    let why = json_of(&sandbox, "why examples/aba.fsm abbabb");
    assert_eq!(
        (&why["version"], &why["verdict"], &why["nearest"]["distance"]),
        (&json!(1), &json!("reject"), &json!(1))
    );
    assert_eq!(
        why["states"][0],
        json!({"name": "S", "start": true, "final": true, "end": false, "dead": false, "cutoff": false})
    );
    assert_eq!(
        why["edges"][5],
        json!({"from": "D", "read": null, "to": "S", "dead": false})
    );
    assert_eq!(
        json_of(&sandbox, "why examples/aba.fsm abbabb --no-hints").get("nearest"),
        None
    );
    let edge = json!({"from": "Push", "read": "a", "to": "Push", "dead": false, "pop": [], "push": ["A"]});
    assert_eq!(json_of(&sandbox, "why examples/palindromes.fsm aa")["edges"][0], edge);
    let configurations = json!([{"state": "S", "consumed": 0}, {"state": "ds", "consumed": 1}]);
    assert_eq!(
        json_of(&sandbox, "trace examples/ab-star.fsm b"),
        json!({"version": 1, "verdict": "reject", "configurations": configurations})
    );
    let compare = json!({"version": 1, "verdict": "different", "equivalent": false, "counterexample": ["a"], "accepted_by": "first"});
    assert_eq!(json_of(&sandbox, "compare examples/ab-star.fsm abb*"), compare);
    assert_eq!(
        json_of(
            &sandbox,
            "compare examples/palindromes.fsm examples/palindromes.fsm --max-length 3"
        )["equivalent"],
        Value::Null
    );
    let test = json_of(&sandbox, "test examples/homework.rkt");
    assert_eq!([&test["passed"], &test["failed"], &test["skipped"]], [5, 2, 0]);
    assert_eq!(
        json_of(&sandbox, "grade examples/ends-in-ab.fsm examples/class")["submissions"][2]["wrongly_rejected"],
        json!(["a", "a", "b"])
    );
}

#[test]
fn a_batch_keeps_its_order() {
    let sandbox = Sandbox::new();
    let words: Vec<String> = (0..70_000)
        .map(|number: u32| format!("{number:b}").replace('1', "a").replace('0', "b"))
        .collect();
    sandbox.write("words.txt", words.join("\r\n"));
    let verdict = |word: &str| if word.ends_with("ab") { "accept" } else { "reject" };
    let expected: String = words
        .iter()
        .map(|word| format!("{}\t{word}\n", verdict(word)))
        .collect();
    assert!(sandbox.run("run examples/ends-in-ab.fsm --batch words.txt").out == expected);
}

#[test]
fn a_word_is_the_same_from_a_file_and_from_a_stream_in_any_encoding() {
    let sandbox = Sandbox::new();
    sandbox.write("accent.fsm", "dfa\nstart: S\nfinal: S\nS é -> T\nT b -> S");
    for count in [1, 400_000] {
        let text = format!("\u{feff}{}\r\n", "e\u{301}b".repeat(count));
        for bytes in [
            text.clone().into_bytes(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ] {
            sandbox.write("word.txt", &bytes);
            for run in [
                sandbox.run("run accent.fsm --word-file word.txt"),
                sandbox.feed("run accent.fsm --word-file -", &bytes),
            ] {
                assert_eq!((run.code, run.err.as_str()), (0, ""));
            }
        }
    }
}

#[test]
fn a_foreign_symbol_is_a_warning_on_standard_error() {
    let run = Sandbox::new().feed("run - axb", b"ndfa\nstart: S\nfinal: S\nS a, b -> S");
    assert_eq!(
        (&*run.out, &*run.err),
        (
            "reject\taxb\n",
            "warning: x, at position 2 of axb, is not in the machine's alphabet\n"
        )
    );
}

#[test]
fn errors_show_the_source_line_or_list_the_machines() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "long.txt",
        format!("ndfa\nstates: Start\nstart: Start\nStart a -> {}Strat", " ".repeat(200)),
    );
    let error = sandbox.run("info long.txt").err;
    assert!(
        error.contains("long.txt:4:212") && error.contains("^^^^^") && error.contains("did you mean Start?"),
        "{error}"
    );
    sandbox.write("two.fsm", "dfa A\nstart: S\nfinal: S\ndfa B\nstart: T\nfinal: T");
    assert_eq!(
        sandbox.run("info two.fsm").err,
        "error: two.fsm: the file has 2 machines: A, B\nhelp: pick one with --machine NAME\n"
    );
    assert!(
        sandbox
            .run("info two.fsm --machine B")
            .out
            .contains("start           T")
    );
}

#[test]
fn a_failure_leaves_an_existing_file_alone() {
    let sandbox = Sandbox::new();
    sandbox.write("kept.svg", "before");
    sandbox.write(
        "large.fsm",
        (0..2_000).fold("ndfa\nstart: 0\nfinal: 1\n".to_owned(), |text, state| {
            text + &format!("{state} a -> {}\n", state + 1)
        }),
    );
    let refusal = sandbox.run("draw large.fsm -o kept.svg");
    assert!(
        refusal.code == 2 && refusal.err.contains("--format dot and --format json"),
        "{}",
        refusal.err
    );
    assert!(
        sandbox
            .run("draw examples/aba.fsm -o kept.svg --engine dot")
            .err
            .contains("not installed")
    );
    assert_eq!(sandbox.read("kept.svg"), "before");
    assert!(
        sandbox
            .run("draw examples/aba.fsm -o nowhere/a.svg")
            .err
            .contains("its folder does not exist")
    );
    assert!(
        sandbox
            .run("draw examples/aba.fsm -o a.gif")
            .err
            .contains("svg, png, pdf")
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&format!("trace examples/ab-star.fsm a{}", "b".repeat(20_000)));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn colour_is_off_unless_forced_and_always_under_no_color() {
    let sandbox = Sandbox::new();
    let has_colour = |variables: &[(&str, &str)]| {
        sandbox
            .command("run examples/aba.fsm aba")
            .envs(variables.iter().copied())
            .output()
            .unwrap()
            .stdout
            .contains(&0x1b)
    };
    let forced = ("CLICOLOR_FORCE", "1");
    assert_eq!(
        [
            has_colour(&[]),
            has_colour(&[forced]),
            has_colour(&[forced, ("NO_COLOR", "1")])
        ],
        [false, true, false]
    );
}

#[test]
fn broken_and_endless_submissions_do_not_stop_the_rest() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "examples/class/5.rkt",
        "(define (f) (+ 1 (f))) (define M (make-dfa (f) '() 'S '() '()))",
    );
    sandbox.write("examples/class/6.fsm", "tm\nstart: S\nfinal: Y\nS ~ -> S, a, R");
    sandbox.write("examples/class/7.png", b"\x89PNG");
    sandbox.write("examples/class/.DS_Store", "");
    let report = json_of(
        &sandbox,
        "grade Σ*ab examples/class missing.fsm --cutoff 1000 --deterministic",
    );
    let grades: Vec<_> = report["submissions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["grade"].as_str().unwrap())
        .collect();
    assert_eq!(
        grades,
        [
            "correct",
            "wrong",
            "wrong",
            "unreadable",
            "unreadable",
            "undecided",
            "unreadable",
            "unreadable"
        ]
    );
}

#[test]
fn each_failing_test_gets_a_picture() {
    let sandbox = Sandbox::new();
    sandbox.run("test examples/homework.rkt -o failures");
    assert!(
        sandbox
            .read("failures/1-homework-line-15.svg")
            .contains("reads all of aaab")
    );
}

#[test]
fn the_manual_and_the_completions_cover_the_commands() {
    let sandbox = Sandbox::new();
    assert!(
        sandbox.run("man").out.contains(".SH \"FSM GRADE\"")
            && sandbox.run("completions bash").out.contains("--word-file")
    );
    assert!(sandbox.run("why --help").out.contains("Examples:"));
}

#[test]
fn pictures_have_the_authors_layout_unless_another_is_asked_for() {
    let sandbox = Sandbox::new();
    // Only the author's layout has the caption.
    let drawing = "position S: 0, 0\nposition F: 0, 150\ncaption F: \"the end\"";
    sandbox.write(
        "m.fsm",
        format!("ndfa\nstart: S\nfinal: F\nS a -> F\nreject: a\n{drawing}"),
    );
    let commands = [
        ("draw m.fsm -o draw.svg", "draw.svg"),
        ("draw m.fsm -o draw.tex", "draw.tex"),
        ("why m.fsm a -o why.svg", "why.svg"),
        ("step m.fsm a -o step.html", "step.html"),
        ("compare m.fsm aa -o compare.svg", "compare.svg"),
        ("grade aa m.fsm -o grade.html", "grade.html"),
        ("test m.fsm -o failures", "failures/1-m-line-5.svg"),
    ];
    for (command, file) in commands {
        for (flag, is_authors) in [("", true), (" --layout auto", false), (" --layout author", true)] {
            sandbox.run(&format!("{command}{flag}"));
            assert_eq!(sandbox.read(file).contains("the end"), is_authors, "{command}{flag}");
        }
    }
}
