//! A file of a format that is not read is named, and a faulty file of ours is not taken for one.

use fsm_formats::{decode, read};
use insta::assert_snapshot;

use crate::support::{faults, shown_error};

#[track_caller]
fn assert_named(file: impl AsRef<[u8]>, name: &str) {
    let error = read(file.as_ref()).unwrap_err();
    let [refusal] = error.diagnostics() else {
        panic!("{error}");
    };
    assert!(refusal.message.ends_with("which fsm does not read"), "{error}");
    assert!(refusal.message.contains(name), "{error} should name {name}");
    assert!(refusal.hint.is_some());
}

#[test]
fn a_refusal_has_a_way_forward() {
    assert_snapshot!(faults("My machine:\ndigraph { a -> b }"), @"this is a text around a Graphviz DOT graph, which fsm does not read (save the graph by itself, from digraph and its name in front of { to the last })");
    assert_snapshot!(faults(b"\x1f\x8b"), @"this is a gzip archive, which fsm does not read (unpack it, and use the machine's file from inside)");
    assert_snapshot!(faults(r#"{"projectType": "FSA"}"#), @"this is an Automatarium project, which fsm does not read (in Automatarium, export the machine as a JFLAP file)");
}

#[test]
fn pictures_are_named() {
    assert_named(b"\x89PNG\r\n", "PNG");
    assert_named(b"\xff\xd8\xff\xe0", "JPEG");
    assert_named(b"GIF89a\x01\0", "GIF");
    assert_named(b"BM\x46\0\0\0\0\0\0\0", "BMP");
    assert_named(b"II*\0", "TIFF");
    assert_named(b"RIFF\x10\0\0\0WEBP", "WebP");
    assert_named(b"\0\0\0\x18ftypheic", "HEIC");
    assert_named("<?xml version=\"1.0\"?>\n<!-- <a> -->\n<!DOCTYPE svg>\n<svg/>", "SVG");
}

#[test]
fn a_parser_generators_file_is_named() {
    assert_named(
        "%token NUM\n%%\nsum : sum '+' NUM { $$ = $1 + $3; } | NUM ;\n%%\n",
        "Yacc",
    );
}

#[test]
fn documents_are_named() {
    assert_named("%PDF-1.7", "PDF");
    assert_named("\n%PDF-1.7", "PDF");
    assert_named("%!PS-Adobe-3.0", "PostScript");
    assert_named("{\\rtf1", "Rich Text");
    assert_named(b"PK\x03\x04 word/document.xml", "Word");
    assert_named(b"PK\x03\x04 xl/workbook.xml", "Excel");
    assert_named(b"\xd0\xcf\x11\xe0", "Office");
    assert_named("<!DOCTYPE html><html/>", "web page");
    assert_named("\\documentclass{article}", "LaTeX");
    assert_named(r#"{"cells": [], "nbformat": 4}"#, "Jupyter");
}

#[test]
fn archives_and_what_stands_in_for_a_file_are_named() {
    assert_named(b"PK\x03\x04 machine.jff", "ZIP");
    assert_named(b"7z\xbc\xaf", "7-Zip");
    assert_named(b"Rar!\x1a\x07", "RAR");
    assert_named("BZh91AY&SY", "bzip2");
    assert_named(format!("{:\0<257}ustar", "machine.jff"), "tar");
    assert_named(b"\0\x05\x16\x07", "resource fork");
    assert_named("version https://git-lfs.github.com/spec/v1\nsize 12", "Git LFS");
    assert_named("[InternetShortcut]\nURL=x", "link");
}

#[test]
fn programs_are_named() {
    assert_named("from automata.fa.dfa import DFA", "automata-lib");
    assert_named("dfa = DFA(\n  input_symbols={'a'},\n)", "automata-lib");
    assert_named("{'input_symbols': {'a'}, 'transitions': {}}", "automata-lib");
    assert_named(r#"{"input_symbols": [], "transitions": {}}"#, "automata-lib");
    assert_named("def accepts(word):\n    return True", "Python");
    assert_named("public class Dfa {}", "source code");
    assert_named(b"\x7fELF", "compiled");
    assert_named(b"\x80\x04\x95", "pickle");
}

#[test]
fn drawings_are_named() {
    assert_named("% a DFA\n\\begin{tikzpicture}", "TikZ");
    assert_named("stateDiagram-v2\n[*] --> A", "Mermaid");
    assert_named("@startuml\n[*] --> A", "PlantUML");
    assert_named("<mxfile/>", "draw.io");
}

#[test]
fn files_of_other_simulators_are_named() {
    assert_named(b"\xac\xed\0\x05", "JFLAP 3");
    assert_named(
        r#"{"initialState": 0, "transitions": [], "config": {}}"#,
        "Automatarium project",
    );
    assert_named(r#"{"projects": [], "questions": {}}"#, "Automatarium module");
    assert_named(r#"{"nodes": [{"isAcceptState": true}], "links": []}"#, "Evan Wallace");
    assert_named(r#"{"type": "DFA", "bulkTests": {}}"#, "automatonsimulator.com");
    assert_named("blank: '0'\nstart state: A\ntable:\n  A:", "turingmachine.io");
    assert_named("; adds one\n0 1 1 r 0\n0 _ 1 * halt", "morphett");
    assert_named("init: q0\naccept: q1\n\nq0,0\nq1,0,>", "turingmachinesimulator.com");
    assert_named("machine:\n  start: q0", "YAML");
    assert_named("[1, 2]", "JSON");
}

#[test]
fn formats_of_other_libraries_are_named() {
    assert_named("HOA: v1\n--BODY--\n--END--", "HOA");
    assert_named("Ops a:1\nAutomaton A\nStates q", "Timbuk");
    assert_named("[0]\na,[0]->[1]\n[1]", "RABIT");
    assert_named("0 1 a a 0.5\n1 2.5", "OpenFst");
    assert_named("@DFA 1\n0 a 1", "FAdo");
    assert_named("(START) |- 0\n0 a 1\n1 -| (FINAL)", "Grail");
    assert_named("des (0, 1, 2)\n(0, \"a\", 1)", "Aldebaran");
}

#[test]
fn tables_of_other_things_are_named() {
    assert_named("| Name | Age |\n|---|---|\n| Ann | 20 |", "other than transitions");
    assert_named("name,mark\nAnn,7\nBob,8", "other than transitions");
}

#[test]
fn a_faulty_file_of_ours_keeps_its_own_errors() {
    let files = [
        "dfa\nS,a,T\nT,b,S\nT,a,T\nS,b,S",
        "version: 1\ntm Adder # to do\n0 a b R 1\n0 b b R 1\n0 c b R 1\n1 a b R 1\n1 b b R 1\n1 c b R 1",
        "@NFA-bits\nq0 a1|a2 q1\nq1 a1|a2 q1\nq1 a2|a3 q0",
        r#"{"version": 1, "start": "S"}"#,
        "<structure><type>fa</type>",
    ];
    for file in files {
        assert!(!faults(file).contains("which fsm does not read"), "{file}");
    }
}

#[test]
fn words_may_open_with_the_letters_of_a_signature() {
    assert_eq!(decode(b"GIF8\nBM", None).unwrap().text, "GIF8\nBM");
    assert_snapshot!(shown_error(&decode(b"\x89PNG", None).unwrap_err()), @"this is a PNG picture, not plain text");
}
