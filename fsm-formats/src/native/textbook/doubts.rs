//! Warnings about what is dropped from the end of a rule, where it may be a part of it.

use fsm_core::Kind;

use super::context::Context;
use super::endings;
use super::fault::Remark;
use super::pieces::Piece;
use super::runs::Run;
use crate::native::spellings;

/// A rule ends in a `;` that was dropped, though the machine has such a stack symbol.
pub(super) fn about_ending(run: Run<'_>, end: usize, context: &Context<'_>) -> Option<Remark> {
    let mark = run
        .get(end)
        .filter(|mark| mark.is(';') && context.kind == Kind::Pushdown)?;
    let follows_push = run[..end].last().is_some_and(|last| !last.is_closer());
    (follows_push && context.is_stacked(&mark.text)).then(|| {
        let message = "this ; is read as the end of the rule, not as a stack symbol";
        Remark::new(
            &run[end..],
            message,
            "write \";\" for the symbol, and end no line with ;",
        )
    })
}

/// A comment has no word of prose, and its mark has another use: `;` separates, and a machine may stack `#` or `%`.
pub(super) fn about_comment(comment: Run<'_>, context: &Context<'_>) -> Option<Remark> {
    let (mark, after) = comment.split_first()?;
    let text = endings::up_to_remark(after);
    if !text.iter().any(Piece::is_name) {
        return None;
    }
    let hint = if mark.is(';') && text.iter().all(|piece| may_be_in_rule(piece, context)) {
        "give each rule a line of its own, or open the comment with //".to_owned()
    } else if mark.is_any("#%") && context.kind == Kind::Pushdown && may_be_pushed(mark, text, context) {
        format!("write \"{}\" for the symbol, or open the comment with //", mark.text)
    } else {
        return None;
    };
    let message = format!(
        "what follows this {} is read as a comment, but looks like part of a rule",
        mark.text
    );
    Some(Remark::new(comment, message, hint))
}

fn may_be_in_rule(piece: &Piece<'_>, context: &Context<'_>) -> bool {
    let text = &*piece.text;
    !piece.is_name()
        || text.chars().count() == 1
        || spellings::is_empty_word(text)
        || spellings::is_blank(text)
        || text.starts_with(char::is_alphabetic) && text.ends_with(|c: char| c.is_ascii_digit())
        || context.is_mentioned_state(text)
        || context.is_known_symbol(text)
        || context.spells_stack(text)
}

fn may_be_pushed(mark: &Piece<'_>, text: Run<'_>, context: &Context<'_>) -> bool {
    let is_symbol =
        |piece: &Piece<'_>| context.spells_stack(&piece.text) || piece.is_name() && piece.text.chars().count() == 1;
    (context.is_known_on_stack(&mark.text) || context.is_known_symbol(&mark.text)) && text.iter().all(is_symbol)
}
