//! DrRacket's editor format.

use fsm_racket::editor_program;
use insta::assert_snapshot;

/// The snip classes: 0 is text, 1 a picture, and 2 an embedded editor.
const CLASSES: &str = r#"3 7 #"wxtext\0" 3 1 8 #"wximage\0" 2 0 8 #"wxmedia\0" 4 1"#;
const DATA_CLASSES: &str = r#"1 6 #"wxloc\0""#;
const HEADERS: &str = "1 0 2 9";
/// Two styles with fonts, and one that joins another.
const STYLES: &str = r#"0 4
    0 6 #"Basic\0" 0 75 1 #"\0" 0 12 -1 1.0
    0 9 #"Standard\0" 0 75 1 #"\0" 0 12 -1 1.0
    1 1 #"\0" 1 0"#;

fn file(snips: &[&str]) -> String {
    let count = snips.len();
    let snips = snips.join("\n");
    format!("WXME0111 ## \n#| notice |#\n{CLASSES} {DATA_CLASSES} {HEADERS} {STYLES} 0 {count}\n{snips} 0")
}

/// A snip of text: its class, style, flags and length, then the bytes, and no extra data.
fn text_snip(bytes: &str) -> String {
    format!("0 1 3 1 {bytes} 0")
}

fn program(file: &str) -> String {
    String::from_utf8(editor_program(file.as_bytes()).unwrap().unwrap()).unwrap()
}

fn error(file: &str) -> String {
    editor_program(file.as_bytes()).unwrap().unwrap_err().to_string()
}

#[test]
fn plain_text_is_not_in_this_format() {
    assert!(editor_program(b"(define WXME 1)").is_none());
}

#[test]
fn a_byte_order_mark_and_the_reader_line_may_come_first() {
    let file = file(&[&text_snip(r#"#"a""#)]);
    assert_eq!(program(&format!("\u{feff}#reader(lib\"read.ss\"\"wxme\"){file}")), "a");
}

#[test]
fn pictures_and_extra_data_are_left_out() {
    let picture = r#"1 3 2 #"pixels" 0"#;
    let with_extra_data = r#"0 1 3 1 #"b" 1 2 7 0"#;
    assert_eq!(program(&file(&[&text_snip(r#"#"a""#), picture, with_extra_data])), "ab");
}

#[test]
fn literals_have_escapes_and_may_come_in_pieces() {
    let snip = text_snip(r#"(#"\316\265\"" #"\a\b\t\n\v\f\r\e")"#);
    assert_eq!(program(&file(&[&snip])), "ε\"\x07\x08\t\n\x0b\x0c\r\x1b");
}

#[test]
fn a_numbered_string_is_repeated_by_its_number() {
    assert_eq!(
        program(&file(&[&text_snip("(0 3\n(a)\n)"), &text_snip("(0)")])),
        "(a)(a)"
    );
}

#[test]
fn line_ends_may_have_been_converted_for_windows() {
    let file = file(&[&text_snip("(0 3\na\nb\n)")]);
    assert_eq!(program(&file.replace('\n', "\r\n")).trim_end(), "a\r\nb");
}

#[test]
fn an_embedded_editor_or_damage_is_an_error_with_a_way_out() {
    let embedded = error(&file(&["2 0 0"]));
    assert_snapshot!(
        embedded,
        @"this file is in DrRacket's editor format, but is damaged or holds an embedded editor; in DrRacket, use File, Save Other, Save Definitions As Text"
    );
    assert_eq!(error(&file(&[&text_snip(r#"#"never closed"#)])), embedded);
}

#[test]
fn a_numbered_string_may_come_in_pieces() {
    assert_eq!(program(&file(&[&text_snip(r#"(0 #"(a" #" b)")"#)])), "(a b)");
}

#[test]
fn a_repeated_string_may_be_its_bare_number() {
    let snips = [r#"(0 #"a")"#, "(1 1\nb\n)", "1", "0"].map(text_snip);
    assert_eq!(program(&file(&snips.each_ref().map(String::as_str))), "abba");
    assert!(error(&file(&[&text_snip("7")])).contains("damaged"));
}
