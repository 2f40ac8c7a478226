//! The list of constructions, and the inputs for which each is sure to have a result.

use super::sort::Sort;
use crate::Machine;
use crate::transform::error::ConstructError;

const NOT_REGULAR: &str =
    "a context-free language need not be regular: no finite automaton or expression has the language aⁿbⁿ";
const NOT_CONTEXT_FREE: &str =
    "its language need not be context-free: no pushdown automaton or context-free grammar has the language aⁿbⁿcⁿ";
const BEYOND_CONTEXT_FREE: &str = "this construction is for regular and context-free languages only";
const NO_COMPLEMENT: &str = "the complement of a context-free language need not be context-free";
const NO_INTERSECTION: &str = "the intersection of two context-free languages need not be context-free: \
    aⁿbⁿc* and a*bⁿcⁿ share just aⁿbⁿcⁿ. All inputs but one must be regular";
const NO_DIFFERENCE: &str = "taking a context-free language away need not leave a context-free one, since its \
    complement need not be context-free. Only the first input may be more than regular";

/// Something that [`make`](super::make()) can make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// The subset construction, with states named by their sets.
    Dfa,
    /// The minimal complete DFA.
    Minimal,
    /// An NDFA.
    Ndfa,
    /// An automaton or a grammar without ε-rules. A grammar keeps `S -> ε` if it has the empty word.
    NoEpsilon,
    /// The same without useless states or variables.
    Trim,
    /// A simplified expression.
    Regex,
    /// A pushdown automaton.
    Pda,
    /// A grammar without useless variables. That of a finite automaton has only rules `A -> aB` and `A -> ε`.
    Grammar,
    /// Chomsky normal form. The start variable is on no right side, and may derive ε.
    Chomsky,
    /// Greibach normal form. The start variable is on no right side, and may derive ε.
    Greibach,
    /// The words of any input.
    Union,
    /// A word of each input, one after the other.
    Concat,
    /// Any number of words in a row.
    Star,
    /// Each word backwards.
    Reverse,
    /// The words that all inputs have.
    Intersection,
    /// The words of the first input that no other has.
    Difference,
    /// All other words over the alphabet.
    Complement,
}

impl Construction {
    /// All of them, in the order of a menu.
    pub const ALL: &[Construction] = &[
        Construction::Dfa,
        Construction::Minimal,
        Construction::Ndfa,
        Construction::NoEpsilon,
        Construction::Trim,
        Construction::Regex,
        Construction::Pda,
        Construction::Grammar,
        Construction::Chomsky,
        Construction::Greibach,
        Construction::Union,
        Construction::Concat,
        Construction::Star,
        Construction::Reverse,
        Construction::Intersection,
        Construction::Difference,
        Construction::Complement,
    ];

    /// What follows `fsm make`, such as `no-epsilon`.
    pub fn keyword(self) -> &'static str {
        match self {
            Construction::Dfa => "dfa",
            Construction::Minimal => "minimal",
            Construction::Ndfa => "ndfa",
            Construction::NoEpsilon => "no-epsilon",
            Construction::Trim => "trim",
            Construction::Regex => "regex",
            Construction::Pda => "pda",
            Construction::Grammar => "grammar",
            Construction::Chomsky => "chomsky",
            Construction::Greibach => "greibach",
            Construction::Union => "union",
            Construction::Concat => "concat",
            Construction::Star => "star",
            Construction::Reverse => "reverse",
            Construction::Intersection => "intersection",
            Construction::Difference => "difference",
            Construction::Complement => "complement",
        }
    }

    /// The inverse of [`keyword`](Self::keyword).
    pub fn from_keyword(keyword: &str) -> Option<Construction> {
        Construction::ALL.iter().copied().find(|one| one.keyword() == keyword)
    }

    /// What a menu calls it.
    pub fn title(self) -> &'static str {
        match self {
            Construction::Dfa => "DFA, by the subset construction",
            Construction::Minimal => "Minimal DFA",
            Construction::Ndfa => "NDFA",
            Construction::NoEpsilon => "Without ε-rules",
            Construction::Trim => "Without useless states or variables",
            Construction::Regex => "Regular expression",
            Construction::Pda => "Pushdown automaton",
            Construction::Grammar => "Grammar",
            Construction::Chomsky => "Chomsky normal form",
            Construction::Greibach => "Greibach normal form",
            Construction::Union => "Union",
            Construction::Concat => "Concatenation",
            Construction::Star => "Kleene star",
            Construction::Reverse => "Reversal",
            Construction::Intersection => "Intersection",
            Construction::Difference => "Difference",
            Construction::Complement => "Complement",
        }
    }

    /// The number of inputs that it needs. One that needs two also takes more.
    pub fn inputs(self) -> usize {
        match self {
            Construction::Union | Construction::Concat | Construction::Intersection | Construction::Difference => 2,
            _ => 1,
        }
    }

    /// Whether it applies to these inputs, and if not, why. This does none of the work.
    pub fn check(self, inputs: &[&Machine]) -> Result<(), ConstructError> {
        self.check_count(inputs.len())?;
        let mut follows_context_free = false;
        for (input, machine) in inputs.iter().enumerate() {
            let sort = Sort::of(machine);
            if let Some(reason) = self.obstacle(sort, input, follows_context_free) {
                let sort = sort.in_words();
                return Err(ConstructError::NotSureToExist { input, sort, reason });
            }
            follows_context_free |= !sort.is_regular();
        }
        Ok(())
    }

    /// Whether it takes this many inputs.
    pub fn check_count(self, given: usize) -> Result<(), ConstructError> {
        let wanted = match (self.inputs(), given) {
            (1, 1) | (2, 2..) => return Ok(()),
            (1, _) => "one input",
            _ => "two or more inputs",
        };
        Err(ConstructError::InputCount {
            construction: self.keyword(),
            wanted,
            given,
        })
    }

    fn obstacle(self, sort: Sort, input: usize, follows_context_free: bool) -> Option<&'static str> {
        use Construction::{Chomsky, Complement, Dfa, Difference, Grammar, Greibach, Intersection};
        use Construction::{Minimal, Ndfa, Pda, Regex, Trim};

        match (self, sort) {
            _ if sort.is_regular() => None,
            (Trim, Sort::Turing) | (Grammar, Sort::OtherGrammar) => None,
            (Pda | Grammar | Chomsky | Greibach, _) if !sort.is_context_free() => Some(NOT_CONTEXT_FREE),
            (Dfa | Minimal | Ndfa | Regex, _) if !sort.is_context_free() => Some("its language need not be regular"),
            _ if !sort.is_context_free() => Some(BEYOND_CONTEXT_FREE),
            (Dfa | Minimal | Ndfa | Regex, _) => Some(NOT_REGULAR),
            (Complement, _) => Some(NO_COMPLEMENT),
            (Intersection, _) if follows_context_free => Some(NO_INTERSECTION),
            (Difference, _) if input > 0 => Some(NO_DIFFERENCE),
            _ => None,
        }
    }
}
