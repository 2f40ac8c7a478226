//! The forms of an assignment's marks.

use std::sync::Arc;

use fsm_core::language::{Alphabet, Rubric, regex};
use fsm_core::positions::Positions;
use fsm_render::gradebook::{
    Account, Answer, Credit, Exercise, Exhibit, Finding, Gradebook, Marked, Mistake, Student, Unplaced, Worksheet,
};
use fsm_render::{Row, Style};
use insta::assert_snapshot;
use serde_json::{Value, json};

const HOSTILE: &str = "=<b>\"x\"</b>,\u{1b}[31m/../";

/// An expression that has been marked against `a*b`.
fn marked(expression: &str, score: f64) -> Answer {
    let reference = regex("a*b", &[]).unwrap();
    let machine = Arc::new(regex(expression, &[]).unwrap());
    let rubric = Rubric::new(&reference);
    let mut marked = Marked::new(Row::new("", Ok(rubric.mark(&machine))));
    marked.exhibit = Some(Exhibit::new(machine, Positions::default(), &rubric));
    if score == 1.5 {
        let mut credit = Credit::default();
        (credit.share, credit.closeness, credit.counted_up_to) = (0.75, 0.5, 20);
        credit.mend = Some("delete the a".into());
        marked.credit = Some(credit);
    }
    answer(Finding::Marked(Arc::new(marked)), score, &["ex.fsm"])
}

fn answer(finding: Finding, score: f64, files: &[&str]) -> Answer {
    let mut answer = Answer::default();
    (answer.finding, answer.score) = (finding, score);
    answer.own_paths = files.iter().map(|&file| file.to_owned()).collect();
    answer.paths = files.iter().map(|file| format!("class/{file}")).collect();
    answer
}

fn unreadable(reason: &str) -> Answer {
    let marked = Marked::new(Row::new("", Err(reason.to_owned())));
    answer(Finding::Marked(Arc::new(marked)), 0.0, &["ex.fsm"])
}

fn student(name: &str, account: Option<Account>, answers: Vec<Answer>) -> Student {
    let mut student = Student::default();
    (student.name, student.account, student.answers) = (name.to_owned(), account, answers);
    student
}

fn unplaced(name: &str, may_be_an_answer: bool) -> Unplaced {
    let mut file = Unplaced::default();
    (file.path, file.own_path) = (format!("class/{name}"), name.to_owned());
    (file.reason, file.may_be_an_answer) = ("it fits no exercise".to_owned(), may_be_an_answer);
    file
}

fn gradebook(exercises: usize, students: Vec<Student>) -> Gradebook {
    let mut gradebook = Gradebook::default();
    (gradebook.title, gradebook.students) = ("Homework".to_owned(), students);
    for number in 1..=exercises {
        let mut exercise = Exercise::default();
        (exercise.name, exercise.points) = (format!("ex{number}"), 2.0);
        exercise.alphabet = Alphabet::given(["a", "b"]);
        gradebook.exercises.push(exercise);
    }
    gradebook
}

fn class(account: fn(String) -> Account) -> Gradebook {
    let id = |id: &str| Some(account(id.to_owned()));
    let mut second = student("Student Two", id("102"), vec![marked("aa*b", 1.5), Answer::default()]);
    second.is_late = true;
    second.unplaced = vec![unplaced("notes.pdf", false)];
    second.notes = vec!["the last attempt was taken".to_owned()];
    let mut first = student(
        "Student One",
        id("101"),
        vec![marked("a*b", 2.0), marked("b|aa*b", 2.0)],
    );
    first.unplaced = vec![unplaced("try.jff", true)];
    let contested = answer(Finding::Contested, 0.0, &["a.jff", "b.jff"]);
    let students = vec![
        first,
        second,
        student(
            "Student Three",
            id("103"),
            vec![contested, unreadable("line 1: no start")],
        ),
    ];
    gradebook(2, students)
}

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn the_table() {
    assert_snapshot!(class(Account::Canvas).table(), @r"
    student              ex1        ex2         score of 4
    Student One (101)    correct    correct     4
    Student Two (102)    wrong 1.5  missing     1.5         late
    Student Three (103)  undecided  unreadable  0?

    ex1: 2 points; alphabet: a, b; 1 correct, 1 wrong, 1 undecided
      Student Two (102): wrongly rejects b; 75% credit, since one change makes it right: delete the a

    ex2: 2 points; alphabet: a, b; 1 correct, 1 unreadable, 1 missing
      Student Three (103): line 1: no start

    notes:
      Student Two (102): the last attempt was taken

    passed over:
      class/notes.pdf

    for you to decide:
      Student One (101): class/try.jff was not graded: it fits no exercise
      Student Three (103): ex1 is undecided: several files claim it: class/a.jff, class/b.jff

    3 students: 2 correct, 1 wrong, 1 undecided, 1 unreadable, 1 missing
    ");
}

#[test]
fn the_spreadsheet() {
    assert_snapshot!(class(Account::Canvas).csv().strip_prefix('\u{feff}').unwrap(), @r#"
    student,id,email,late,ex1,ex2,score,out_of,to_decide,ex1 grade,ex1 note,ex2 grade,ex2 note
    Student One,101,,no,2,2,4,4,class/try.jff was not graded: it fits no exercise,correct,,correct,
    Student Two,102,,yes,1.5,0,1.5,4,,wrong,"wrongly rejects b; 75% credit, since one change makes it right: delete the a",missing,
    Student Three,103,,no,0,0,0,4,"ex1 is undecided: several files claim it: class/a.jff, class/b.jff",undecided,"several files claim it: class/a.jff, class/b.jff",unreadable,line 1: no start
    "#);
}

#[test]
fn every_answer_has_the_same_fields_in_json() {
    let report = parsed(&class(Account::Canvas).json());
    let [wrong, missing] = [0, 1].map(|exercise| &report["students"][1]["exercises"][exercise]);
    assert!(
        wrong
            .as_object()
            .unwrap()
            .keys()
            .eq(missing.as_object().unwrap().keys())
    );
    assert_eq!(
        (&wrong["wrongly_rejected"], &wrong["file"]),
        (&json!(["b"]), &json!("class/ex.fsm"))
    );
    assert_eq!((&missing["grade"], &missing["score"]), (&json!("missing"), &json!(0)));

    let third = &report["students"][2];
    assert_eq!(
        (&third["settled"], &third["exercises"][0]["file"]),
        (&json!(false), &Value::Null)
    );
    assert_eq!(third["exercises"][0]["files"], json!(["class/a.jff", "class/b.jff"]));
}

#[test]
fn canvas_gets_no_grade_for_an_undecided_student() {
    let import = class(Account::Canvas).canvas();
    assert_snapshot!(import.csv + &import.warnings.join("\n"), @r"
    Student,ID,Section,Homework
    Points Possible,,,4
    Student One,101,,4
    Student Two,102,,1.5
    Student Three,103,,
    the grade is left blank where you have yet to decide: Student Three (103)
    ");
}

#[test]
fn one_platforms_ids_never_go_to_another() {
    let import = class(Account::Moodle).canvas();
    assert!(import.csv.contains("Student One,,,4") && import.warnings[0].contains("only by name"));
    assert!(
        class(Account::Canvas)
            .moodle(None)
            .unwrap_err()
            .contains("participant numbers")
    );
}

#[test]
fn a_new_worksheet_for_moodle() {
    assert_snapshot!(class(Account::Moodle).moodle(None).unwrap().csv, @r#"
    Identifier,Full name,Grade,Last modified (grade),Feedback comments
    Participant 101,Student One,4,-,"<p>Graded by fsm.<br>ex1, 2 of 2. Correct, and proved for all words.<br>ex2, 2 of 2. Correct, and proved for all words.</p>"
    Participant 102,Student Two,1.5,-,"<p>Graded by fsm.<br>ex1, 1.5 of 2. It wrongly rejects b; 75% credit, since one change makes it right.<br>ex2, 0 of 2. No file was found for ex2.</p>"
    Participant 103,Student Three,,-,"<p>Graded by fsm.<br>ex1, 0 of 2. Not decided, so a teacher has to look at it: several files could be the answer: a.jff, b.jff.<br>ex2, 0 of 2. It could not be read: line 1: no start.</p>"
    "#);
}

fn filled(worksheet: &str) -> Result<String, String> {
    let import = class(Account::Moodle).moodle(Some(Worksheet::read(worksheet)?))?;
    Ok(import.csv.trim_start_matches('\u{feff}').to_owned() + &import.warnings.join("\n"))
}

#[test]
fn a_worksheet_in_another_language_is_filled_in_and_scaled() {
    let worksheet = "ID;Name;Matrikel;Bewertung;Bestwertung;Änderbar;Zuletzt geändert;Feedback als Kommentar\n\
        Teilnehmer/in102;=Two, Student;7;12,00;100,00;Ja;-;Gut so\n\
        Teilnehmer/in103;Student Three;8;50,00;100,00;Ja;-;<p>Graded by fsm. Before</p>\n\
        Teilnehmer/in1101;Student Four;9;33,00;100,00;Ja;-;\n";
    assert_snapshot!(filled(worksheet).unwrap(), @r#"
    ID,Name,Matrikel,Bewertung,Bestwertung,Änderbar,Zuletzt geändert,Feedback als Kommentar
    Teilnehmer/in102,"'=Two, Student",7,37.5,"100,00",Ja,-,Gut so
    Teilnehmer/in103,Student Three,8,,"100,00",Ja,-,"<p>Graded by fsm.<br>ex1, 0 of 2. Not decided, so a teacher has to look at it: several files could be the answer: a.jff, b.jff.<br>ex2, 0 of 2. It could not be read: line 1: no start.</p>"
    Teilnehmer/in1101,Student Four,9,"33,00","100,00",Ja,-,
    the worksheet's column Bewertung was taken for the grade
    the worksheet's maximum is 100, so the assignment's 4 points are scaled to that
    no row of the worksheet is surely theirs: Student One (101)
    the grade is left blank where you have yet to decide: Student Three (103)
    "#);
}

#[test]
fn a_worksheets_columns_may_have_been_moved() {
    let sheet = filled("Grade,Identifier\n,Participant 102").unwrap();
    assert!(sheet.starts_with("Grade,Identifier\n1.5,Participant 102\n"), "{sheet}");
}

#[test]
fn another_assignments_numbers_give_nobody_a_classmates_mark() {
    let worksheet = "Identifier,Full name,Grade,Maximum grade\n\
        Participant 101,Student Two,,\"4,000.00\"\n\
        Participant 102,Student One,,\"4,000.00\"\n\
        Participant 103,Student Four,,\"4,000.00\"";
    assert_snapshot!(filled(worksheet).unwrap(), @r#"
    Identifier,Full name,Grade,Maximum grade
    Participant 101,Student Two,1500,"4,000.00"
    Participant 102,Student One,4000,"4,000.00"
    Participant 103,Student Four,,"4,000.00"
    the worksheet's maximum is 4000, so the assignment's 4 points are scaled to that
    the worksheet may be another assignment's, since these were found by name and not by number: Student One (101), Student Two (102)
    no row of the worksheet is surely theirs: Student Three (103)
    the grade is left blank where you have yet to decide: Student Three (103)
    "#);
}

#[test]
fn namesakes_and_blind_marking_go_by_number() {
    let mut gradebook = class(Account::Moodle);
    for student in &mut gradebook.students {
        student.name = "Participant".to_owned();
    }
    let grades = |text: &str| gradebook.moodle(Some(Worksheet::read(text).unwrap())).unwrap().csv;
    assert!(grades("Identifier,Grade\nParticipant 102,\nParticipant 101,").ends_with("102,1.5\nParticipant 101,4\n"));
    let namesakes = "Identifier,Full name,Grade\nNo 102,Participant,\nNo 7,Participant,";
    assert!(grades(namesakes).ends_with("102,Participant,1.5\nNo 7,Participant,\n"));
}

#[test]
fn one_number_never_gets_two_rows() {
    let mut gradebook = class(Account::Moodle);
    gradebook.students[1].account = gradebook.students[0].account.clone();
    assert!(
        gradebook
            .moodle(None)
            .unwrap_err()
            .contains("Student One (101), Student Two (101)")
    );
}

#[test]
fn a_zero_that_may_not_be_deserved_is_pointed_out() {
    let with_file = |name: &str, may_be_an_answer| {
        let mut student = student(name, Some(Account::Canvas("1".into())), vec![Answer::default()]);
        student.unplaced = vec![unplaced(name, may_be_an_answer)];
        student
    };
    let gradebook = gradebook(1, vec![with_file("a.jff", true), with_file("b.pdf", false)]);
    assert!(gradebook.canvas().csv.ends_with("a.jff,1,,\nb.pdf,1,,0\n"));
    assert!(gradebook.open_points()[1].contains("nothing that they handed in could be graded"));
}

#[test]
fn a_worksheet_that_is_in_doubt_is_refused() {
    let worksheets = [
        "",
        "Identifier,Grade\nParticipant 101",
        "Identifier,Grade,Scale\nParticipant 101,,Poor",
        "Identifier,Full name,Grade\nParticipant 101,Student Four,",
        "ID,Gruppe,Kurs,Bewertung,Bestwertung\nTeilnehmer/in101,,5,,100",
    ];
    assert_snapshot!(worksheets.map(|text| filled(text).unwrap_err()).join("\n"), @r"
    the worksheet is empty
    line 2 of the worksheet has not as many cells as its heading
    the worksheet's assignment is graded on a scale, and not in points
    the worksheet has none of these students; is it another course's?
    the worksheet has no column Grade, and none that can be told to be it; is it Moodle's grading worksheet?
    ");
}

#[test]
fn names_stay_text_in_every_form() {
    let mut hostile = student(HOSTILE, Some(Account::Moodle("1".into())), vec![unreadable(HOSTILE)]);
    hostile.unplaced = vec![unplaced(HOSTILE, true)];
    let mut gradebook = gradebook(1, vec![hostile]);
    gradebook.title = HOSTILE.to_owned();
    gradebook.exercises[0].name = HOSTILE.to_owned();
    let (student, style) = (&gradebook.students[0], Style::default());

    let gradescope = parsed(&gradebook.gradescope(student, &style));
    let for_gradescope = gradescope["tests"][0]["output"].as_str().unwrap().to_owned();
    for page in [
        gradebook.html(&[], &[]),
        gradebook.feedback(student, &style),
        for_gradescope,
    ] {
        assert!(page.contains("&lt;b&gt;") && !page.contains("<b>") && !page.contains('\u{1b}'));
    }
    for sheet in [
        gradebook.csv(),
        gradebook.canvas().csv,
        gradebook.moodle(None).unwrap().csv,
    ] {
        assert!(sheet.contains("\"'=<b>") && !sheet.contains("\"=") && !sheet.contains('\u{1b}'));
    }
    assert!(!gradebook.table().contains('\u{1b}'));
    assert!(!gradebook.prairielearn(student, &style).contains("\\u001b"));
}

#[test]
fn feedback_pages_have_plain_names_that_differ() {
    let long = "é".repeat(200);
    let names = ["../One", "one", "ONE", "", "..", "CON", "-rf Zoë", &long];
    let students = names.map(|name| student(name, None, Vec::new()));
    assert_snapshot!(gradebook(0, students.into()).feedback_names().join("\n"), @r"
    One-feedback.html
    one-feedback-2.html
    ONE-feedback-3.html
    student-feedback.html
    student-feedback-2.html
    CON-feedback.html
    rf-Zoë-feedback.html
    éééééééééééééééééééééééééééééééééééééééééééééééééé-feedback.html
    ");
}

#[test]
fn prairielearn_does_not_count_an_attempt_without_a_readable_answer() {
    let gradebook = class(Account::Other);
    let results = |number: usize| parsed(&gradebook.prairielearn(&gradebook.students[number], &Style::default()));
    assert_eq!(
        (&results(1)["gradable"], &results(1)["score"]),
        (&json!(true), &json!(0.375))
    );
    assert_eq!(results(2)["gradable"], false);
    assert_eq!(
        results(2)["format_errors"][1],
        "ex2: It could not be read: line 1: no start."
    );
}

#[test]
#[cfg(all(feature = "builtin-layout", feature = "raster"))]
fn gradescope_gets_the_explanation_and_its_picture() {
    let gradebook = class(Account::Other);
    let results = parsed(&gradebook.gradescope(&gradebook.students[1], &Style::default()));
    assert_eq!(results["score"], 1.5);
    assert_eq!(
        results["output"].as_str().unwrap().lines().next(),
        Some("Score: 1.5 of 4.")
    );

    let test = &results["tests"][0];
    assert_eq!((&test["max_score"], &test["status"]), (&json!(2), &json!("failed")));
    let output = test["output"].as_str().unwrap();
    assert!(output.contains("<pre>reject: ") && output.contains("<img src=\"data:image/png;base64,iVBOR"));
    assert!(output.contains("one change makes it right") && !output.contains("delete the a"));
}

#[test]
#[cfg(feature = "builtin-layout")]
fn prairielearns_results_stay_under_its_limit() {
    let mut answers = vec![marked("aa*b|c", 0.0); 120];
    answers.extend(vec![unreadable(&"\"".repeat(100_000)); 80]);
    let gradebook = gradebook(200, vec![student("one", None, answers)]);
    let results = gradebook.prairielearn(&gradebook.students[0], &Style::default());
    assert!(results.len() < 1 << 20);

    let tests = &parsed(&results)["tests"];
    let pictures = |test: usize| tests[test]["images"].as_array().unwrap().len();
    assert_eq!((pictures(0), pictures(119)), (2, 0));
}

#[test]
#[cfg(feature = "builtin-layout")]
fn the_teachers_page_links_each_wrong_answer_to_its_mistake() {
    let mut gradebook = class(Account::Canvas);
    gradebook.students[0].answers[0] = marked("a*ab", 0.0);
    let mistake = Mistake {
        exercise: 0,
        students: vec![0, 1],
    };
    let drawing = gradebook.draw_mistake(&mistake, &Style::default());
    let page = gradebook.html(&[mistake], &[drawing]);
    assert_eq!(
        (page.matches("href=\"#m0\"").count(), page.matches("<svg").count()),
        (2, 1)
    );
    for part in [
        "2 students: wrongly rejects b",
        "delete the a",
        "try.jff was not graded",
        "line 1: no start",
    ] {
        assert!(page.contains(part), "{part}");
    }
}
