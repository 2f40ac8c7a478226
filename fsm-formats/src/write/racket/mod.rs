//! Writing Racket FSM: the machine is fitted to FSM's conventions, and then printed.

mod fit;
mod print;

use fsm_core::description::Description;
use fsm_core::{Kind, Word};

use super::extras::Extras;
use super::fitting::Refusal;

pub(super) fn write(mut machine: Description, extras: &Extras, notes: &mut Vec<String>) -> Result<String, Refusal> {
    let old_blank = machine.blank.clone();
    let constructor = fit::fit(&mut machine, notes)?;
    let name = print::definition_name(extras.name.as_deref());
    let mut text = print::definition(name, constructor, &machine);

    let has_verdicts = machine.kind != Kind::Turing || machine.accepting.is_some();
    if has_verdicts && !extras.examples.is_empty() {
        text.push('\n');
        for (word, accept) in &extras.examples {
            let verdict = if *accept { "accept" } else { "reject" };
            text += &print::test(name, &with_new_blank(word, old_blank.as_deref()), verdict);
        }
    }
    Ok(text)
}

/// A word's symbols, with FSM's name for the blank.
fn with_new_blank(word: &Word<'_>, old_blank: Option<&str>) -> Vec<String> {
    let renamed = word
        .symbols()
        .map(|symbol| if Some(symbol) == old_blank { fit::BLANK } else { symbol });
    renamed.map(str::to_owned).collect()
}
