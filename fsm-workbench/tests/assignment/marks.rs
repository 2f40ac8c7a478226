//! From a class's files to its marks.

use std::sync::Arc;

use fsm_workbench::fsm_course::{Content, Source};
use fsm_workbench::fsm_render::gradebook::{Account, Answer, Finding};
use fsm_workbench::{Error, Handins, LazyInput, Operand, Options, Report, grade_assignment};
use insta::assert_snapshot;

use crate::{ANBN_PDA, ENDS_IN_AB, SETS_BITS, answers, folder, grade, grades, one_exercise, read};

fn two_exercises() -> String {
    one_exercise("re:(a|b)*ab", "points = 10") + &one_exercise("anbn.fsm", "points = 2.5").replace("ex1", "ex2")
}

#[test]
fn each_answer_has_its_grade_and_nothing_is_guessed() {
    let files = [
        ("one/ex1.fsm", ENDS_IN_AB),
        ("one/EX 2.txt", ANBN_PDA),
        ("one/notes.pdf", "%PDF-1.7"),
        ("three/ex1.fsm", ENDS_IN_AB),
        ("three/ex1.txt", "regex\nab"),
        ("three/ex2.fsm", "pda\nfinal: q"),
        ("two/ex1.fsm", "regex\n(a|b)*b"),
        ("two/stack.fsm", ANBN_PDA),
    ];
    assert_snapshot!(grade(&two_exercises(), &files).text(), @r"
    student  ex1        ex2         score of 12.5
    one      correct    correct     12.5
    three    undecided  unreadable  0?
    two      wrong      missing     0?

    ex1: 10 points; alphabet: a, b; 1 correct, 1 wrong, 1 undecided
      two: wrongly accepts b

    ex2: 2.5 points; alphabet: a, b; 1 correct, 1 unreadable, 1 missing
      three: line 1: the machine has no start state

    passed over:
      class/one/notes.pdf

    for you to decide:
      three: ex1 is undecided: several files claim it: class/three/ex1.fsm, class/three/ex1.txt
      two: class/two/stack.fsm was not graded: its name fits no exercise

    3 students: 2 correct, 1 wrong, 1 undecided, 1 unreadable, 1 missing
    ");
}

#[test]
fn the_teacher_can_place_a_file() {
    let files = [
        ("one/ex1.fsm", "regex\nab"),
        ("one/ex1.txt", ENDS_IN_AB),
        ("two/stack.fsm", ANBN_PDA),
    ];
    let text = two_exercises() + "[place]\n'one/ex1.txt' = 'ex1'\n'stack.fsm' = 'ex2'\n'gone.fsm' = 'ex2'";
    let report = grade(&text, &files);
    let gradebook = report.gradebook();
    assert_eq!(
        Vec::from_iter(gradebook.students.iter().map(|student| student.score())),
        [10.0, 2.5]
    );
    assert!(gradebook.open_points().is_empty());
    assert_snapshot!(gradebook.warnings.join("\n"), @r"
    class/ is taken for a class of 2, though it may be one student's work
    set/homework.toml: line 12: this places nothing, since it is not the end of exactly one file's path; copy it as the table lists it
    ");
}

#[test]
fn a_file_can_be_placed_in_several_exercises() {
    let text = two_exercises() + "[place]\n'all.fsm' = ['ex1', 'ex2']";
    let report = grade(&text, &[("one/all.fsm", ENDS_IN_AB), ("two/ex1.fsm", ENDS_IN_AB)]);
    assert_eq!(grades(&report.gradebook().students[0].answers), ["correct", "wrong"]);
}

#[test]
fn platforms_give_the_accounts() {
    let account = |path: &str| {
        grade(&two_exercises(), &[(path, ENDS_IN_AB)]).gradebook().students[0]
            .account
            .clone()
    };
    assert_eq!(
        account("onestudent_101_9001_ex1.fsm"),
        Some(Account::Canvas("101".into()))
    );
    assert_eq!(
        account("Student One_501_assignsubmission_file/ex1.fsm"),
        Some(Account::Moodle("501".into()))
    );
    assert_eq!(
        account("Work_s001_attempt_2024-09-04-21-26-00_ex1.fsm"),
        Some(Account::Other("s001".into()))
    );
}

#[test]
fn identical_files_share_one_result() {
    let results = answers(&one_exercise("ab.fsm", ""), &[ENDS_IN_AB, "regex\nab", ENDS_IN_AB]);
    let result = |answer: &Answer| match &answer.finding {
        Finding::Marked(marked) => Arc::as_ptr(marked),
        _ => panic!("it has one file"),
    };
    assert_eq!(result(&results[0]), result(&results[2]));
    assert_ne!(result(&results[0]), result(&results[1]));
}

#[test]
fn the_same_program_is_graded_with_each_students_own_helper() {
    let program = "#lang fsm\n(require \"rules.rkt\")\n(define M (make-ndfa '(S) '(a) 'S '(S) RULES))";
    let files = [
        ("a/ex1.rkt", program),
        ("a/rules.rkt", "#lang fsm\n(provide RULES)\n(define RULES '((S a S)))"),
        ("b/ex1.rkt", program),
        ("b/rules.rkt", "#lang fsm\n(provide RULES)\n(define RULES '())"),
        ("c/ex1.rkt", program),
    ];
    let report = grade(&one_exercise("re:a*", ""), &files);
    let students = report.gradebook().students.iter();
    assert_eq!(
        Vec::from_iter(students.map(|student| student.answers[0].grade())),
        ["correct", "wrong", "unreadable"]
    );
    assert!(
        report
            .gradebook()
            .students
            .iter()
            .all(|student| student.unplaced.is_empty())
    );
}

#[test]
fn one_file_can_answer_several_exercises_by_its_machines_names() {
    let exercise =
        |name: &str| one_exercise("keys/two.rkt", &format!("files = '*.rkt'\nmachine = '{name}'")).replace("ex1", name);
    let only_a = "#lang fsm\n(define A (make-ndfa '(S) '(a) 'S '(S) '((S a S))))";
    let both = format!("{only_a}\n(define B (make-ndfa '(S) '(b) 'S '(S) '((S b S))))");
    let report = grade(
        &(exercise("A") + &exercise("B")),
        &[("one/work.rkt", &both), ("two/mine.rkt", only_a)],
    );
    let students = &report.gradebook().students;
    assert_eq!(grades(&students[0].answers), ["correct", "correct"]);
    assert_eq!(grades(&students[1].answers), ["correct", "unreadable"]);
}

#[test]
fn of_several_machines_the_exercises_namesake_is_marked() {
    let text = "#lang fsm\n(define EX0 (make-ndfa '(S) '(a) 'S '() '()))\n(define EX1 (make-ndfa '(S) '(a) 'S '(S) '((S a S))))";
    assert_eq!(
        grades(&answers(&one_exercise("re:a*", ""), &[text, "regex\na*"])),
        ["correct"; 2]
    );
}

#[test]
fn an_open_sigma_is_the_classes_and_says_so() {
    let only_ones = "regex\n1*1";
    let files = [
        ("a/ex1.fsm", "regex\n(0|1)*1"),
        ("b/ex1.fsm", "regex\n(1|0)*1"),
        ("c/ex1.fsm", only_ones),
    ];
    let report = grade(&one_exercise("re:Σ*1", ""), &files);
    assert_eq!(report.gradebook().summary(), "3 students: 2 correct, 1 wrong");
    assert_snapshot!(report.gradebook().warnings.join("\n"), @r"ex1 has no alphabet, so by the answers Σ is taken for 0, 1");

    let given = answers(&one_exercise("re:Σ*1", "alphabet = ['0', '1']"), &[only_ones; 2]);
    assert_eq!(grades(&given), ["wrong"; 2]);
}

#[test]
fn an_answers_sigma_stands_for_the_exercises_symbols() {
    let texts = ["aΣ*", "aΣ∗", "regex\na(ΣΣ)*(Σ|ε)", "regex\nalphabet: a\naΣ*", "Σ*"];
    for keys in ["", "alphabet = 'a,b'"] {
        let results = answers(&one_exercise("re:a(a|b)*", keys), &texts[..3]);
        assert_eq!(grades(&results), ["correct"; 3]);
        assert!(
            results
                .iter()
                .all(|answer| answer.marked().unwrap().row.warnings.is_empty())
        );
    }
    assert_eq!(
        grades(&answers(&one_exercise("re:a(a|b)*", ""), &texts[3..])),
        ["wrong"; 2]
    );

    let class = [LazyInput::from_bytes("1.txt", texts[0].as_bytes())];
    let report = fsm_workbench::grade(Operand::Expression("a(a|b)*"), &class, &Options::default()).unwrap();
    assert!(report.summary().starts_with("1 correct"));
}

#[test]
fn one_students_files_cannot_settle_sigma() {
    let assignment = read(&one_exercise("re:Σ*1", "")).unwrap();
    let files = folder(&[("ex1.fsm", "regex\n1*1")]);
    let refusal = grade_assignment(&assignment, Handins::OneStudent(&files), &Options::default()).unwrap_err();
    assert!(refusal.to_string().contains("give the exercise an alphabet"));
}

#[test]
fn listed_words_are_tried_however_long() {
    let up_to_150: String = (0..150)
        .map(|at| format!("q{at} a -> q{}, a, R\nq{at} _ -> h, _, R\n", at + 1))
        .collect();
    let machine = format!("tm\nstart: q0\nfinal: h\n{up_to_150}");
    let word = "a".repeat(1_200);
    let results = answers(
        &one_exercise("re:a*", &format!("accept = ['{word}']")),
        &[&machine, "regex\na*"],
    );
    assert_eq!(grades(&results), ["wrong", "correct"]);
}

#[test]
fn accept_by_is_for_the_answers() {
    let by_empty_stack = "pda\nstart: p\np a, ε -> p, A\np ε -> q\nq b, A -> q, ε\nfinal:";
    let with = |keys: &str| grades(&answers(&one_exercise("anbn.fsm", keys), &[by_empty_stack, ANBN_PDA]))[0];
    assert_eq!([with(""), with("accept-by = 'empty-stack'")], ["wrong", "correct"]);
}

#[test]
fn tapes_count_where_the_exercise_says_so() {
    let keeps_bits = SETS_BITS.replace("t 0 -> t, 1", "t 0 -> t, 0");
    let with = |keys: &str| grades(&answers(&one_exercise("bits.fsm", keys), &[SETS_BITS, &keeps_bits]));
    assert_eq!(with("alphabet = '01'"), ["correct", "undecided"]);
    assert_eq!(with("alphabet = '01'\ncompare-tapes = false"), ["correct", "correct"]);
    assert_eq!(with("alphabet = '01'\ncompare-tapes = true"), ["correct", "wrong"]);

    let table = grade(
        &one_exercise("bits.fsm", "alphabet = '01'"),
        &[("one/ex1.fsm", &keeps_bits)],
    )
    .text();
    assert!(
        table.contains("it leaves 10 on the tape") && table.contains("compare-tapes = true"),
        "{table}"
    );
}

#[test]
fn a_refused_archive_costs_only_its_student() {
    let files = [
        ("one/ex1.fsm", ENDS_IN_AB),
        ("two/work.zip", "PK\x03\x04 and then nothing"),
    ];
    let report = grade(&two_exercises(), &files);
    let students = &report.gradebook().students;
    assert_eq!(grades(&students[0].answers), ["correct", "missing"]);
    assert_eq!(grades(&students[1].answers), ["unreadable"; 2]);
}

#[test]
fn a_class_needs_a_file_but_one_student_does_not() {
    let assignment = read(&two_exercises()).unwrap();
    let run = |handins| grade_assignment(&assignment, handins, &Options::default());
    let nothing = folder(&[]);
    assert!(matches!(run(Handins::Class(&nothing)), Err(Error::NoSubmissions)));
    assert_eq!(
        run(Handins::OneStudent(&nothing)).unwrap().gradebook().summary(),
        "1 student: 2 missing"
    );

    let broken = [Source::file("class.zip", Content::bytes(b"PK\x03\x04".to_vec()))];
    assert!(
        run(Handins::Class(&broken))
            .unwrap_err()
            .to_string()
            .starts_with("cannot read class.zip")
    );
}

#[test]
fn feedback_has_nothing_of_other_students_or_of_the_solution() {
    let wrong = ENDS_IN_AB.replace("f b -> s", "f b -> f");
    let files = [
        ("first/ex1.fsm", wrong.as_str()),
        ("second/ex1.fsm", &wrong),
        ("second/extra.fsm", "regex\na"),
    ];
    let report = grade(&one_exercise("re:(a|b)*ab", "partial = true"), &files);
    let pages = report
        .feedback(|name, page| (name.to_owned(), page.to_owned()))
        .unwrap();

    assert_eq!(
        [&pages[0].0, &pages[1].0],
        ["first-feedback.html", "second-feedback.html"]
    );
    for ((_, page), other) in pages.iter().zip(["second", "first"]) {
        assert!(page.contains("Wrongly accepts <code>abb</code>") && page.contains("<svg"));
        for secret in [other, "(a|b)*ab", "redirect", "class/"] {
            assert!(!page.contains(secret), "{secret}");
        }
    }
    assert!(report.html().unwrap().contains("redirect f b -&gt; f to s"));
    assert!(report.json().unwrap().contains("\"mend\": \"redirect f b -> f to s\""));
}
