//! What follows a `;` may go on with the rule before it: as another label of its arrow, or as another outcome.

use fsm_core::Kind;

use super::context::Context;
use super::notations;
use super::parts::Rules;
use super::runs::Run;

/// The most pieces that sequels share with their rule. They are read again for each.
const LONGEST_STEM: usize = 32;

/// The opening of a rule, which a sequel leaves out.
#[derive(Clone, Copy)]
pub(super) enum Stem<'p> {
    /// `p -> q:`, which a label follows.
    Arrow(Run<'p>),
    /// `p a, Z ->` or `δ(p, a) =`, which an outcome follows.
    Condition(Run<'p>),
}

impl<'p> Stem<'p> {
    pub fn of(statement: Run<'p>, context: &Context<'_>) -> Option<Self> {
        let near = &statement[..statement.len().min(LONGEST_STEM)];
        if let Some(start) = notations::label_start(near) {
            return Some(Stem::Arrow(&near[..start]));
        }
        let link = near.iter().position(|piece| piece.is_arrow() || piece.is('='))?;
        (!context.kind.is_finite()).then(|| Stem::Condition(&near[..=link]))
    }

    pub fn pieces(self) -> Run<'p> {
        let (Stem::Arrow(pieces) | Stem::Condition(pieces)) = self;
        pieces
    }

    /// Whether a sequel that can be read as these rules is meant so, rather than as a comment.
    pub fn is_continued_by(self, sequel: Run<'_>, rules: &[Rules], context: &Context<'_>) -> bool {
        let has_comma = sequel.iter().any(|piece| piece.is(','));
        match self {
            Stem::Arrow(_) => {
                let is_symbol = |name: &str| name.chars().count() == 1 || context.is_known_symbol(name);
                let mut conditions = rules.iter().flat_map(|rules| &rules.conditions);
                (has_comma || context.kind != Kind::Pushdown)
                    && conditions.all(|condition| condition.symbols().all(is_symbol))
            }
            Stem::Condition(_) => {
                let mut outcomes = rules.iter().flat_map(|rules| &rules.outcomes);
                has_comma
                    && outcomes.all(|outcome| context.is_mentioned_state(&outcome.to))
                    && notations::read(sequel, context).is_err()
            }
        }
    }
}
