//! A class's grades in each form.

use fsm_core::Machine;
use fsm_core::language::{Rubric, regex};
use fsm_render::{Report, Row, Style};
use insta::assert_snapshot;

use crate::samples::{chain, just_a, machine, turing};

fn graded(name: &str, submission: &Machine, rubric: &Rubric<'_>) -> Row {
    Row::new(name, Ok(rubric.mark(submission)))
}

/// One correct, one wrong and one unreadable submission.
fn class() -> Report {
    let reference = just_a();
    let rubric = Rubric::new(&reference);
    let mut wrong = graded("状態.jff", &regex("b", &[]).unwrap(), &rubric);
    wrong.warnings = vec!["q1 is <unreachable>".to_owned(), "a bell \u{7}".to_owned()];
    let unreadable = Row::new("notes.txt", Err("it is no machine".to_owned()));
    Report::new(
        "just a",
        vec![graded("ada.fsm", &reference, &rubric), wrong, unreadable],
    )
}

/// The grade and the note that a submission gets.
fn grade_and_note(submission: &Machine, rubric: &Rubric<'_>) -> String {
    let report = Report::new("", vec![graded("", submission, rubric)]);
    let report: serde_json::Value = serde_json::from_str(&report.json()).unwrap();
    let row = &report["submissions"][0];
    format!("{}: {}", row["grade"].as_str().unwrap(), row["note"].as_str().unwrap())
}

fn illustrated_page(submission: &Machine, reference: &Machine) -> String {
    let rubric = Rubric::new(reference);
    let mut row = graded("<name>", submission, &rubric);
    row.illustrate(submission, &rubric, &Style::default());
    Report::new("", vec![row]).html()
}

#[test]
fn the_table_lines_up_wide_characters_and_puts_warnings_under_their_row() {
    assert_snapshot!(class().table(), @r"
    submission  grade       wrongly accepts  wrongly rejects  note
    ada.fsm     correct
    状態.jff    wrong       b                a
      warning: q1 is <unreachable>
      warning: a bell \u{7}
    notes.txt   unreadable                                    it is no machine

    1 correct, 1 wrong, 0 undecided, 1 unreadable
    ");
}

#[test]
fn the_csv_has_a_byte_order_mark_and_a_column_of_warnings() {
    assert_snapshot!(class().csv().strip_prefix('\u{feff}').unwrap(), @r"
    submission,grade,wrongly_accepted,wrongly_rejected,note,warnings
    ada.fsm,correct,,,,
    状態.jff,wrong,b,a,,q1 is <unreachable> | a bell \u{7}
    notes.txt,unreadable,,,it is no machine,
    ");
}

#[test]
fn the_json_has_totals_and_words_as_lists() {
    let wrong = class().rows()[1].clone();
    assert_snapshot!(Report::new("just a", vec![wrong]).json(), @r#"
    {
      "version": 1,
      "reference": "just a",
      "correct": 0,
      "wrong": 1,
      "undecided": 0,
      "unreadable": 0,
      "submissions": [
        {
          "name": "状態.jff",
          "grade": "wrong",
          "proved": true,
          "wrongly_accepted": [
            "b"
          ],
          "wrongly_rejected": [
            "a"
          ],
          "wrong_tape": null,
          "may_have_shorter": false,
          "nondeterministic_rule": null,
          "tried_up_to": null,
          "longer_words": null,
          "note": "",
          "warnings": [
            "q1 is <unreachable>",
            "a bell \u0007"
          ]
        }
      ]
    }
    "#);
}

#[test]
fn the_page_has_a_row_for_each_submission() {
    let page = class().html();
    let rows: Vec<&str> = page.lines().filter(|line| line.starts_with("<tr>")).collect();
    assert_snapshot!(rows.join("\n"), @r#"
    <tr><th scope="row">ada.fsm</th><td><span class="grade correct">correct</span></td><td><code></code></td><td><code></code></td><td></td></tr>
    <tr><th scope="row">状態.jff</th><td><span class="grade wrong">wrong</span></td><td><code>b</code></td><td><code>a</code></td><td><p class="warning">⚠ q1 is &lt;unreachable&gt;</p><p class="warning">⚠ a bell \u{7}</p></td></tr>
    <tr><th scope="row">notes.txt</th><td><span class="grade unreadable">unreadable</span></td><td><code></code></td><td><code></code></td><td>it is no machine</td></tr>
    "#);
    assert!(!page.contains("<section"));
}

#[test]
fn a_note_names_the_nondeterministic_rule() {
    let reference = just_a();
    let mut rubric = Rubric::new(&reference);
    rubric.deterministic = true;
    let submission = machine("ndfa\nstart: S\nfinal: F\nS a -> F\nS a -> S2");
    assert_snapshot!(grade_and_note(&submission, &rubric), @"wrong: not deterministic: S a -> S2");
}

#[test]
fn a_note_says_when_there_is_no_proof() {
    let reference = turing("SaSaR S_Y_S");
    let mut rubric = Rubric::new(&reference);
    rubric.limits.max_length = Some(3);
    assert_snapshot!(grade_and_note(&reference, &rubric), @"correct: on all words of up to 3 symbols, and 127 of up to 130; no proof");
}

#[test]
fn a_note_has_both_tapes() {
    let reference = turing("S0S1R S1S0R S_Y_S");
    let mut rubric = Rubric::new(&reference);
    rubric.limits.compare_tapes = Some(true);
    let submission = turing("S0S1R S1S1R S_Y_S");
    assert_snapshot!(grade_and_note(&submission, &rubric), @"wrong: on 1 it leaves 1 on the tape, not 0");

    let json = Report::new("flip", vec![Row::new("a", Ok(rubric.mark(&submission)))]).json();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let tapes = serde_json::json!({"word": ["1"], "expected": ["0"], "found": ["1"]});
    assert_eq!(json["submissions"][0]["wrong_tape"], tapes);
}

#[test]
fn a_note_has_both_tapes_where_they_may_not_count() {
    let reference = turing("S0T1R T0T1R T_Y_S");
    let submission = turing("S0T0R T0T0R T_Y_S");
    let mut rubric = Rubric::new(&reference);
    rubric.limits.alphabet = Some(fsm_core::language::Alphabet::given(["0", "1"]));
    rubric.limits.work = 1_000_000;
    assert_snapshot!(grade_and_note(&submission, &rubric), @"undecided: on 0 it leaves 0 on the tape, and the reference 1; the teacher can settle it by saying whether tapes count");
}

#[test]
fn a_note_says_which_budget_ran_out() {
    let reference = just_a();
    let mut rubric = Rubric::new(&reference);
    rubric.limits.options.max_steps = 100;
    rubric.limits.max_length = Some(1);
    assert_snapshot!(grade_and_note(&turing("S_SaR SaTaR T_Y_S"), &rubric), @"undecided: no verdict on ε within the budget");

    rubric.limits.work = 0;
    assert_snapshot!(grade_and_note(&reference, &rubric), @"undecided: the comparison ran out of its budget");
}

#[test]
#[cfg(feature = "builtin-layout")]
fn an_illustrated_row_links_to_a_figure_for_each_counterexample() {
    let page = illustrated_page(&regex("b", &[]).unwrap(), &just_a());
    assert!(page.contains(r##"<a href="#s0">&lt;name&gt;</a>"##));
    assert!(page.contains(r#"<section id="s0"><h2>&lt;name&gt;</h2>"#));
    assert!(page.contains("Wrongly accepts <code>b</code>"));
    assert!(page.contains("Wrongly rejects <code>a</code>"));
    assert_eq!(page.matches("<svg").count(), 2);
}

#[test]
fn a_large_graph_is_explained_but_not_drawn() {
    let reference = regex(&"a".repeat(99), &[]).unwrap();
    let page = illustrated_page(&chain(100), &reference);
    assert!(page.contains("</pre>\n<p>The graph is too large for this report: the limit is 80 edges.</p>"));
}
