//! Nothing is lost, exit codes tell the truth, and no user's text commands the terminal.

mod sandbox;

use sandbox::Sandbox;

const MACHINE: &str = "# A comment to keep.\ndfa\nstart: S\nfinal: F\nS a -> F\n";

fn with_machine() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("m.fsm", MACHINE);
    sandbox
}

#[test]
fn no_command_writes_over_its_input() {
    let sandbox = with_machine();
    sandbox.write("word.txt", "a");
    for command in [
        "convert m.fsm -o ./m.fsm",
        "why m.fsm a --format svg -o examples/../m.fsm",
        "why m.fsm --word-file word.txt -o word.txt",
        "draw m.fsm --format dot -o m.fsm",
        "compare re:b m.fsm --format text -o m.fsm",
        "grade m.fsm examples/class --format csv -o m.fsm",
        "grade re:a . --format csv -o m.fsm",
    ] {
        let run = sandbox.run(command);
        assert_eq!((run.code, run.out.as_str()), (2, ""), "{command}");
        assert!(
            run.err.contains("is an input of this command"),
            "{command}: {}",
            run.err
        );
    }
    assert_eq!(
        (sandbox.read("m.fsm"), sandbox.read("word.txt")),
        (MACHINE.to_owned(), "a".to_owned())
    );
}

#[cfg(unix)]
#[test]
fn nor_through_a_link_or_standard_input() {
    let sandbox = with_machine();
    std::os::unix::fs::symlink("m.fsm", sandbox.path("link.fsm")).unwrap();
    assert_eq!(sandbox.run("convert m.fsm -o link.fsm").code, 2);

    let machine = std::fs::File::open(sandbox.path("m.fsm")).unwrap();
    let output = sandbox.command("convert - -o m.fsm").stdin(machine).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(sandbox.read("m.fsm"), MACHINE);
}

#[test]
fn an_earlier_report_among_the_submissions_is_replaced() {
    let sandbox = Sandbox::new();
    let command = "grade examples/ends-in-ab.fsm examples/class -o examples/class/grades.json";
    let first = sandbox.run(command);
    let second = sandbox.run(command);
    assert_eq!((second.code, second.out), (0, first.out));
}

#[cfg(unix)]
#[test]
fn an_interrupted_command_leaves_no_draft() {
    use std::os::unix::process::ExitStatusExt;

    let sandbox = with_machine();
    // Each configuration is written with its whole stack, so the file takes long to write.
    sandbox.write(
        "p.fsm",
        "pda\nstart: S\nfinal: S\naccept by: final-state\nS a, ε -> S, A\n",
    );
    sandbox.write("word.txt", "a".repeat(9_000));
    let drafts = || {
        let names = std::fs::read_dir(sandbox.path("."))
            .unwrap()
            .map(|entry| entry.unwrap().file_name());
        names.filter(|name| name.to_string_lossy().starts_with(".fsm-")).count()
    };

    let mut child = sandbox
        .command("trace p.fsm --word-file word.txt -o trace.json")
        .spawn()
        .unwrap();
    while drafts() == 0 {
        assert_eq!(child.try_wait().unwrap(), None, "it ended before a draft was seen");
        std::thread::yield_now();
    }
    let kill = format!("kill -INT {}", child.id());
    assert!(
        std::process::Command::new("sh")
            .args(["-c", &kill])
            .status()
            .unwrap()
            .success()
    );

    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert_eq!((drafts(), sandbox.path("trace.json").exists()), (0, false));
}

#[test]
fn tests_that_are_all_undecided_exit_with_3() {
    let sandbox = Sandbox::new();
    let endless = "tm\nstart: S\nfinal: Y\nS a -> Y, a, R\nS _ -> S, b, R\naccept: ε";
    assert_eq!(sandbox.feed("test --cutoff 100 -", endless.as_bytes()).code, 3);
    assert_eq!(
        sandbox
            .feed("test --cutoff 100 -", format!("{endless}, a").as_bytes())
            .code,
        0
    );
}

#[test]
fn a_mistyped_file_name_is_no_expression() {
    let sandbox = with_machine();
    sandbox.write("solution.fsm", MACHINE);
    for name in ["solution", "Solution", "solutoin", "solution.txt", "solution.fms"] {
        let run = sandbox.run(&format!("compare {name} m.fsm"));
        assert!(
            run.code == 2 && run.err.contains("did you mean solution.fsm?"),
            "{name}: {}",
            run.err
        );
    }
    let run = sandbox.run("grade answer m.fsm");
    assert!(
        run.code == 2 && run.err.contains("there is no file answer"),
        "{}",
        run.err
    );
    assert_eq!(sandbox.run("compare aa m.fsm").code, 1);
    assert_eq!(sandbox.run("compare re:solution m.fsm").code, 1);
}

#[cfg(unix)]
#[test]
fn hidden_characters_never_reach_the_terminal() {
    let sandbox = Sandbox::new();
    for hidden in ['\u{1b}', '\u{7}', '\u{9b}', '\u{202e}', '\u{200f}', '\u{2028}'] {
        let name = format!("\"x\\u{{{:x}}}\"", u32::from(hidden));
        let file = format!("m{hidden}.fsm");
        let rules = format!("start: {name}\nfinal: F\n{name} {name} -> F\nreject: {name}\n# {hidden}\n");
        sandbox.write(&file, format!("ndfa {name}\n{rules}"));
        sandbox.write("bad.fsm", format!("ndfa\nstart{hidden} S {hidden}\n"));

        for command in [
            format!("why {file} a{hidden}"),
            format!("why {file} a{hidden} --format json"),
            format!("why {file} a{hidden} --format dot"),
            format!("why {file} a --format text -o out{hidden}.txt"),
            format!("run {file} x{hidden}"),
            format!("trace {file} x{hidden}"),
            format!("info {file}"),
            format!("test {file}"),
            format!("test {file} --format json"),
            format!("compare {file} re:{hidden}"),
            format!("grade re:{hidden} {file} bad.fsm"),
            format!("grade {file} {file} --format json"),
            format!("grade {file} {file} --format csv"),
            format!("convert {file}"),
            format!("convert {file} --format json"),
            format!("convert {file} --format mata"),
            format!("info {file} --machine {hidden}"),
            format!("info {file} --{hidden}x"),
            format!("info none{hidden}.fsm"),
            "info bad.fsm".to_owned(),
        ] {
            let output = sandbox.command(&command).env("CLICOLOR_FORCE", "1").output().unwrap();
            let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            // Colours are the only escape sequences of our own.
            assert!(!said.replace("\u{1b}[", "").contains(hidden), "{command:?}: {said:?}");
        }
    }
}
