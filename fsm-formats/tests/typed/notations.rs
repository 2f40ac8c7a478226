//! The ways in which books and people write a grammar.

use fsm_formats::read;

use crate::support::{assert_grammars, load};

#[test]
fn arrows_bars_and_empty_words_have_many_spellings() {
    assert_grammars(
        r"
        S → aSb | λ ≡ S → a S b ∙ S →
        S->aSb|eps ≡ S → a S b ∙ S →
        S -> a S b | ≡ S → a S b ∙ S →
        S ::= aSb⏎  | Epsilon ≡ S → a S b ∙ S →
        S => aSb |⏎  EMP ≡ S → a S b ∙ S →
        S --> aSb⏎  --> <empty> ≡ S → a S b ∙ S →
        S = aSb | ε ≡ S → a S b ∙ S →
        $S \to aSb \mid \varepsilon$ ≡ S → a S b ∙ S →
        S &\rightarrow a\,S\,\texttt{b} \\⏎  &\mid \lambda ≡ S → a S b ∙ S →
        1. S -> aSb⏎(2) S -> ε ≡ S → a S b ∙ S →
        S -> aSb   (1)⏎S ->⏎ ≡ S → a S b ∙ S →
        S → aSb,⏎S → λ. ≡ S → a S b ∙ S →
        S -> aSb; S -> ε ≡ S → a S b ∙ S →
        S -> aSb | ∅ | ε ≡ S → a S b ∙ S →
        S -> 0 | 1 | ... | 3 ≡ S → 0 ∙ S → 1 ∙ S → 2 ∙ S → 3
        ",
    );
}

#[test]
fn a_formal_definition_gives_the_start_and_the_sets() {
    assert_grammars(
        r"
        G = (V, Σ, R, S), where⏎V = {S, A}⏎Σ = {a, b}⏎R = {A → b,⏎S → aA} ≡ S → a A ∙ A → b
        G = ({S, A}, {a, b}, S, P) with P given by⏎A → b⏎S → aA ≡ S → a A ∙ A → b
        G = ({S, A}, {a, b}, {A → b, S → aA}, S) ≡ S → a A ∙ A → b
        V = {S, a, b}, Σ = {a, b}⏎S → aSb | e ≡ S → a S b ∙ S →
        start: S⏎terminals: ab, c⏎variables: S, A⏎Rules:⏎A -> c⏎S -> abA ≡ S → ab A ∙ A → c
        ",
    );
}

#[test]
fn the_longest_variable_wins() {
    assert_grammars(
        r"
        E -> TE'⏎E′ -> +TE' | ε⏎T -> a ≡ E → T <E'> ∙ <E'> → + T <E'> ∙ <E'> → ∙ T → a
        S -> 0S0 | 1 ≡ S → 0 S 0 ∙ S → 1
        S0 -> S₁A_1⏎S₁ -> a⏎A_{1} -> b ≡ <S0> → <S₁> <A_1> ∙ <S₁> → a ∙ <A_1> → b
        S -> 0S1 | 1⏎S1 -> 0 ≡ S → 0 <S1> ∙ S → 1 ∙ <S1> → 0 ⚠
        Expr -> Expr+Term | Term⏎Term -> x ≡ <Expr> → <Expr> + <Term> ∙ <Expr> → <Term> ∙ <Term> → x
        S -> NP VP⏎NP -> N⏎VP -> V P⏎N -> cats⏎V -> sit⏎P -> up ≡ S → <NP> <VP> ∙ <NP> → N ∙ <VP> → V P ∙ N → cats ∙ V → sit ∙ P → up
        <a list> ::= <if> <a list> | x⏎<if> ::= if ≡ <a list> → <if> <a list> ∙ <a list> → x ∙ <if> → if
        S -> [p,X,q]⏎[p,X,q] -> a[p,X,q] | b ≡ S → <[p,X,q]> ∙ <[p,X,q]> → a <[p,X,q]> ∙ <[p,X,q]> → b
        ",
    );
}

#[test]
fn a_left_side_may_have_several_symbols() {
    assert_grammars(
        r"
        S -> aSBC | aBC⏎CB -> BC⏎aB -> ab ≡ S → a S B C ∙ S → a B C ∙ C B → B C ∙ a B → a b
        S -> $Aa⏎$A -> A$ ≡ S → $ A a ∙ $ A → A $
        S -> a#A⏎aA -> a⏎#A -> A# ≡ S → a # A ∙ a A → a ⚠
        S -> a B c⏎B c -> c ≡ S → a B c ∙ B c → c
        S -> AB⏎AB -> BA⏎A -> a⏎B -> b ≡ S → A B ∙ A B → B A ∙ A → a ∙ B → b ⚠
        ",
    );
}

#[test]
fn letters_are_one_terminal_if_they_are_a_word() {
    assert_grammars(
        r#"
        S -> a S b | ab ≡ S → a S b ∙ S → a b
        S -> aa | bb | 10 ≡ S → a a ∙ S → b b ∙ S → 1 0
        E -> E+E | (E) | id ≡ E → E + E ∙ E → ( E ) ∙ E → id
        S -> if e then S | add ≡ S → if e then S ∙ S → add
        S -> iEtS | a⏎E -> b ≡ S → i E t S ∙ S → a ∙ E → b
        S -> aS | mp ≡ S → a S ∙ S → mp ⚠
        expr -> expr '+' NUM | NUM ;⏎ ≡ <expr> → <expr> + NUM ∙ <expr> → NUM
        S -> "a" S 'b' | "ab" | "X" ≡ S → a S b ∙ S → a b ∙ S → 'X'
        "#,
    );
}

#[test]
fn a_capital_with_a_letter_as_its_index_is_one_variable_or_is_doubted() {
    assert_grammars(
        r"
        S -> TaX | TaTb⏎X -> STb⏎Ta -> a⏎Tb -> b ≡ S → <Ta> X ∙ S → <Ta> <Tb> ∙ X → S <Tb> ∙ <Ta> → a ∙ <Tb> → b
        S -> BBa⏎B -> BaBb⏎Ba -> a⏎Bb -> b ≡ S → B <Ba> ∙ B → <Ba> <Bb> ∙ <Ba> → a ∙ <Bb> → b ⚠
        S -> aXa | Xb⏎Xa -> aXa | a⏎Xb -> b ≡ S → a X a ∙ S → X b ∙ X a → a X a ∙ X a → a ∙ X b → b ⚠ ⚠
        S -> aCb⏎Cb -> bC⏎Ca -> a ≡ S → a C b ∙ C b → b C ∙ C a → a
        E -> a E ′⏎E ′ -> + a ≡ E → a E ' ∙ E ' → + a ⚠
        S -> S 1 b⏎S 1 -> a ≡ S → S 1 b ∙ S 1 → a ⚠
        S -> A 1⏎A 1 -> 1 A ≡ S → A 1 ∙ A 1 → 1 A
        ",
    );
}

#[test]
fn ebnf_without_quotes_is_doubted_where_it_can_hardly_be_terminals() {
    assert_grammars(
        r"
        E -> T { + T }⏎T -> id ≡ E → T { + T } ∙ T → id ⚠
        N -> D{D}⏎D -> 0 ≡ N → D { D } ∙ D → 0 ⚠
        S -> if S [ else S ] | a ≡ S → if S [ else S ] ∙ S → a ⚠
        S -> A*⏎A -> a ≡ S → A * ∙ A → a ⚠
        S -> A+⏎A -> a ≡ S → A + ∙ A → a ⚠
        F -> P* | P⏎P -> (F) | a ≡ F → P * ∙ F → P ∙ P → ( F ) ∙ P → a
        S -> if c { S } | S [ S ] | a ≡ S → if c { S } ∙ S → S [ S ] ∙ S → a
        S -> {{}} | S{} ≡ S → { { } } ∙ S → S { }
        ",
    );
}

#[test]
fn a_comment_that_looks_like_the_rest_of_its_rule_is_doubted() {
    assert_grammars(
        r"
        T -> T // F | F⏎F -> a | T*F | ( F ) ≡ T → T ∙ F → a ∙ F → T * F ∙ F → ( F ) ⚠ ⚠
        O -> / | // | + ≡ O → / ∙ O → ⚠
        S -> a S | // nothing ≡ S → a S ∙ S →
        S -> a S | a  // a S ≡ S → a S ∙ S → a
        S -> a // ---- ≡ S → a
        ",
    );
}

#[test]
fn a_mark_is_a_terminal_unless_a_comment_follows() {
    assert_grammars(
        r#"
        A → 0A1 | B⏎B → # ≡ A → 0 A 1 ∙ A → B ∙ B → #
        S -> a#S | b  # the first rule ≡ S → a # S ∙ S → b
        S -> a S b | ε # as many of each ≡ S → a S b ∙ S →
        S -> S # S | a ≡ S → S # S ∙ S → a ⚠
        S -> S % S | a // remainders ≡ S → S % S ∙ S → a
        S -> S "|" S | S \| | a ≡ S → S | S ∙ S → S | ∙ S → a
        S -> S || S | a ≡ S → S | | S ∙ S → a ⚠
        S -> aS / b ≡ S → a S / b ⚠
        S -> L;⏎L -> a ≡ S → L ; ∙ L → a
        F ::= F -> F | p ≡ F → F -> F ∙ F → p
        E -> E<E | E>E | a ≡ E → E < E ∙ E → E > E ∙ E → a
        "#,
    );
}

#[test]
fn marks_are_operators_where_the_terminals_are_quoted() {
    assert_grammars(
        r#"
        s ::= "a" { "b" } ≡ <s> → a <s_1> ∙ <s_1> → b <s_1> ∙ <s_1> →
        s = "a", [ "b" | "c" ] ; ≡ <s> → a <s_1> ∙ <s_1> → b ∙ <s_1> → c ∙ <s_1> →
        <s> ::= ("a" | "b")+ ≡ <s> → <s_2> ∙ <s_1> → a ∙ <s_1> → b ∙ <s_2> → <s_1> <s_2> ∙ <s_2> → <s_1>
        <s> ::= [0-2]? ≡ <s> → <s_2> ∙ <[0-2]> → 0 ∙ <[0-2]> → 1 ∙ <[0-2]> → 2 ∙ <s_2> → <[0-2]> ∙ <s_2> →
        E -> E + E | ( E ) | "id" ≡ E → E + E ∙ E → ( E ) ∙ E → id
        <s> ::= <d>+⏎<d> ::= 0 ≡ <s> → <d> + ∙ <d> → 0 ⚠
        S -> (a|b)S ≡ S → ( a ∙ S → b ) S ⚠
        "#,
    );
}

#[test]
fn a_rule_may_have_the_name_of_a_setting() {
    assert_grammars(
        r#"
        start = e ;⏎e = "a" | "(" start ")" ; ≡ <start> → <e> ∙ <e> → a ∙ <e> → ( <start> )
        start = "a" rest⏎rest = "b" | "c" ≡ <start> → a <rest> ∙ <rest> → b ∙ <rest> → c
        (* itself *)⏎grammar = { rule } ;⏎rule = "a" ; ≡ <grammar> → <grammar_1> ∙ <rule> → a ∙ <grammar_1> → <rule> <grammar_1> ∙ <grammar_1> →
        s = accept "x" ;⏎accept = "a" ;⏎accept: ax ≡ <s> → <accept> x ∙ <accept> → a
        s = alphabet version ;⏎alphabet = "a" ;⏎version = "1" | "2" ; ≡ <s> → <alphabet> <version> ∙ <alphabet> → a ∙ <version> → 1 ∙ <version> → 2
        S = T "b" ;⏎T = {"a"} ; ≡ S → T b ∙ T → <T_1> ∙ <T_1> → a <T_1> ∙ <T_1> →
        A = a | b⏎S = AA⏎start = S⏎alphabet = {a, b}; ≡ S → A A ∙ A → a ∙ A → b
        A -> start⏎S -> A stop⏎start = S ≡ S → A stop ∙ A → start
        "#,
    );
}

#[test]
fn a_dash_between_quoted_characters_is_a_range() {
    assert_grammars(
        r#"
        d ::= '0'-'2' ≡ <d> → <[0-2]> ∙ <[0-2]> → 0 ∙ <[0-2]> → 1 ∙ <[0-2]> → 2
        d ::= '0' - '2' ≡ <d> → 0 - 2 ⚠
        D -> 0-2 ≡ D → 0 - 2 ⚠
        L -> a..z ≡ L → a . . z ⚠
        L -> a-z0-9 ≡ L → a - z 0 - 9 ⚠
        E -> a-b | 1-0 | 0"-"9 ≡ E → a - b ∙ E → 1 - 0 ∙ E → 0 - 9
        "#,
    );
}

#[test]
fn other_signs_for_the_empty_word_are_doubted_unless_they_have_kin() {
    assert_grammars(
        r#"
        S -> aS | @ ≡ S → a S ∙ S → @ ⚠
        S -> aS | & ≡ S → a S ∙ S → & ⚠
        S -> aS | ? ≡ S → a S ∙ S → ? ⚠
        S -> a S | null ≡ S → a S ∙ S → null ⚠
        S -> dSf | ǫ ≡ S → d S f ∙ S → ǫ ⚠
        S -> "a" S | "ε" ≡ S → a S ∙ S → ε ⚠
        value -> true | null ≡ <value> → true ∙ <value> → null
        O -> + | & ≡ O → + ∙ O → &
        "#,
    );
}

#[test]
fn a_machine_is_never_taken_for_a_grammar() {
    let machines = [
        "start: S\nS a -> T",
        "start: S\nS -> T: a",
        "S -a-> T\nstart: S",
        "dfa\nstart: re\nre a grammar\ngrammar b re",
        "dfa\nstates: S,\nregex\nstart: S",
    ];
    for text in machines {
        let machine = load(text).machine;
        assert!(machine.grammar().is_none() && machine.pattern().is_none(), "{text}");
    }
}

#[test]
fn sections_of_every_notation_share_a_file() {
    let text =
        "CFG Pairs\nS -> aSb |\naccept: ab, ε\n\ndfa\nstart: S\nS a -> S\n\nRegular expression R\nfa\nreject: a\n";
    let document = read(text.as_bytes()).unwrap();
    assert_eq!(document.names(), ["Pairs", "M2", "R"]);
    let results = document.test(&Default::default()).unwrap();
    assert_eq!(
        Vec::from_iter(results.iter().map(|result| result.outcome)),
        [fsm_formats::Outcome::Passed; 3]
    );
}
