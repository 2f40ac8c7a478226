//! Hand-typed lines that could be taken for something else: each is read as meant, or its doubt is named.

use insta::assert_snapshot;

use crate::support::{assert_rules, faults, load, warnings};

#[test]
fn bare_words_are_a_rule_only_among_their_like() {
    assert_snapshot!(faults("dfa\nstart: s\ns a -> s\nProblem 2 done"), @"4:1 this line is no rule, since it has no -> (a rule looks like S a -> T, or S ε -> T if it reads nothing)");
    assert_snapshot!(faults("dfa\nstart: s\nProblem 2 done\nδ(s, a) = s"), @"3:1 this line is no rule, since it has no -> (a rule looks like S a -> T, or S ε -> T if it reads nothing)");
    assert_rules("pda\nstart: p", "p a -> p⏎p b A p ε ≡ p a, ε -> p, ε & p b, A -> p, ε");
    assert_rules("nfa\nstart: s", "s a t # s -> t⏎t b s ≡ s a -> t & t b -> s");
}
