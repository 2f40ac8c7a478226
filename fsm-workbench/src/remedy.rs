//! How to mend a slip, in the terms of the file that has it.

use fsm_cgraph::Slip;
use fsm_core::Word;
use fsm_formats::Format;

/// A sentence for each slip, which says what is wrong and what to do.
pub(crate) fn sentences(slips: &[Slip], format: Format) -> Vec<String> {
    let sentence = |slip: &Slip| format!("{slip}; {}", Word::visible(&remedy(slip, format)));
    slips.iter().map(sentence).collect()
}

fn remedy(slip: &Slip, format: Format) -> String {
    match (slip, format) {
        (Slip::EmptyWord(_) | Slip::Blank(_), Format::Jflap) => "if that is meant, leave its field empty".to_owned(),
        (Slip::EmptyWord(_), Format::Json) => "if that is meant, write null for it, or [] for a stack".to_owned(),
        (Slip::EmptyWord(_), Format::Racket) => "if that is meant, write EMP".to_owned(),
        (Slip::EmptyWord(_), _) => "if that is meant, write ε or eps".to_owned(),
        (Slip::Blank(symbol), Format::Fsm) => format!("if that is meant, write the line blank: {}", typed(symbol)),
        (Slip::Blank(symbol), Format::Json) => format!("if that is meant, write \"blank\": \"{symbol}\""),
        (Slip::Blank(_), _) => "if that is meant, write BLANK".to_owned(),
        (Slip::Wildcard(_) | Slip::Choice(_), _) => "if that is meant, give each symbol a rule".to_owned(),
        (Slip::Lookalike { .. }, _) => "write the same symbol in both".to_owned(),
        (Slip::MarkerNeverPushed(marker), Format::Fsm) => format!("add the line stack: {}", typed(marker)),
        (Slip::MarkerNeverPushed(marker), _) => format!("let a first rule push {marker}"),
        (Slip::OtherMarker { written, meant }, _) => format!("write {meant} in place of {written}"),
        (Slip::MarkerLeft(_), Format::Fsm) => "write the line accept by: final-state".to_owned(),
        (Slip::MarkerLeft(marker), Format::Racket) => format!("pop {marker} in the last rule"),
        (Slip::MarkerLeft(_), _) => "have it accept by final-state".to_owned(),
        (Slip::NoFinalState, Format::Fsm) => "write the line accept by: empty-stack".to_owned(),
        (Slip::NoFinalState, _) => "have it accept by empty-stack".to_owned(),
        (Slip::WordPrefix(symbol), _) => format!("begin the word with {symbol}"),
        (Slip::TopLast, _) => "turn each push round".to_owned(),
        _ => "mend that".to_owned(),
    }
}

/// A symbol as a `.fsm` file has it. A space needs quotes.
fn typed(symbol: &str) -> String {
    if symbol.contains(char::is_whitespace) {
        format!("\"{symbol}\"")
    } else {
        symbol.to_owned()
    }
}
