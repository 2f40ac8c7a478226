//! Reading, storing and printing words.

use fsm_core::{Machine, Word};

fn over(alphabet: &[&str]) -> Machine {
    Machine::ndfa(["S"], alphabet.iter().copied(), "S", [], []).unwrap()
}

/// The symbols that a text is read as, with `|` between them.
fn read(alphabet: &[&str], text: &str) -> String {
    let word = over(alphabet).word(text);
    word.symbols().collect::<Vec<_>>().join("|")
}

fn spell(alphabet: &[&str], symbols: &[&str]) -> Option<String> {
    over(alphabet).spell(&Word::from_symbols(symbols))
}

#[test]
fn the_longest_symbol_that_fits_is_taken() {
    assert_eq!(read(&["a", "ab", "abc"], "abcaba"), "abc|ab|a");
}

#[test]
fn a_text_that_is_one_symbol_is_not_a_constant() {
    assert_eq!(read(&["EMP", "a"], " EMP "), "EMP");
    assert_eq!(read(&["λ"], "λ"), "λ");
}

#[test]
fn a_short_unknown_token_is_one_symbol() {
    assert_eq!(read(&["10", "20"], "47"), "47");
    assert_eq!(read(&["10", "20"], "102047"), "10|20|4|7");
}

#[test]
fn signs_need_no_spaces_around_them() {
    let sums = ["id", "+", "*", "(", ")", "++"];
    assert_eq!(read(&sums, "(id + id)*id"), "(|id|+|id|)|*|id");
    assert_eq!(read(&sums, "id++ + ids"), "id|++|+|ids");
    assert_eq!(read(&sums, "(a+"), "(|a|+");
    assert_eq!(read(&sums, "id-1 id"), "id-1|id");
}

#[test]
fn a_token_of_letters_is_split_only_if_no_symbol_is_long() {
    assert_eq!(read(&["a", "b"], "(ab a)"), "a|b|a");
    assert_eq!(read(&["a", "bb"], "(ab a)"), "ab|a");
}

#[test]
fn racket_constants_have_their_meaning_in_a_list() {
    assert_eq!(read(&["a"], "`(LM a EMP BLANK)"), "@|a|_");
    assert_eq!(read(&["a", "LM"], "‘(LM a)"), "LM|a");
    assert_eq!(read(&["aa"], "LM aa"), "LM|aa");
}

#[test]
fn a_bracket_that_is_a_symbol_opens_a_list_only_after_a_quote() {
    assert_eq!(read(&["(", ")", "a"], "( a )"), "(|a|)");
    assert_eq!(read(&["(", ")", "a"], "'( a )"), "a");
}

#[test]
fn a_space_or_tab_that_is_a_symbol_separates_nothing() {
    assert_eq!(read(&["a", " "], "a a,a\ta"), "a| |a|a|a");
    assert_eq!(read(&["a", "\t"], "a a\na\ta"), "a|a|a|\t|a");
}

#[test]
fn foreign_symbols_come_with_their_first_position() {
    let machine = over(&["a"]);
    let word = machine.word("ayaxy");
    assert_eq!(machine.foreign_symbols(&word).collect::<Vec<_>>(), [("y", 1), ("x", 3)]);
}

#[test]
fn a_late_symbol_is_found_however_scattered_the_earlier_ones_are() {
    // One, three and six runs of consecutive bytes. The late symbol lies next to one of them.
    for common in ["abc", "ace", "acegik"] {
        for late in ["`", "d"] {
            let opening = common.repeat(5_000);
            let text = format!("{opening}{late}{opening}");
            let word = over(&["a"]).word(&text);
            assert_eq!(word.first_positions().count(), common.len() + 1);
            assert_eq!(word.first_positions().last(), Some((late, opening.len())));
        }
    }
}

#[test]
fn a_word_is_spelt_in_the_first_way_that_reads_back() {
    assert_eq!(spell(&["a", "b"], &["a", "b"]).unwrap(), "ab");
    assert_eq!(spell(&["a", " "], &["a", " "]).unwrap(), "a ");
    assert_eq!(spell(&["ε"], &[]).unwrap(), "");
    assert_eq!(spell(&["1", "0", "10"], &["10"]).unwrap(), "'(10)");
}

#[test]
fn a_word_may_have_no_spelling() {
    assert_eq!(spell(&["a"], &["ab"]), None);
}

#[test]
fn a_word_prints_with_spaces_only_if_a_symbol_is_long() {
    assert_eq!(Word::from_symbols(["a", "é"]).to_string(), "aé");
    assert_eq!(Word::from_symbols(["if", "x"]).to_string(), "if x");
    assert_eq!(Word::from_symbols([""; 0]).to_string(), "ε");
}

#[test]
fn hidden_characters_are_made_visible() {
    assert_eq!(Word::visible(" "), "␣");
    assert_eq!(Word::visible("a b"), "a b");
    assert_eq!(Word::visible("é\n"), r"é\n");
    assert_eq!(Word::visible("\u{200b}\u{202e}\u{ffff}"), r"\u{200b}\u{202e}\u{ffff}");
}

#[test]
fn a_long_word_is_shortened_in_the_middle() {
    let word = over(&["a"]).word("abcdefghijklmnopqrstuvwxyz");
    assert_eq!(word.shortened(12), "abcdefgh…xyz (26 symbols)");
    assert_eq!(word.shortened(26), "abcdefghijklmnopqrstuvwxyz");
}

#[test]
fn words_are_equal_however_they_are_stored() {
    let borrowed = over(&["a", "b"]).word("ba");
    assert_eq!(borrowed, Word::from_symbols(["b", "a"]));
    assert_ne!(borrowed, Word::from_symbols(["ba"]));
}

#[test]
fn an_owned_word_outlives_its_text() {
    for text in ["ab", "a b"] {
        let word = over(&["a", "b"]).word(&String::from(text)).into_owned();
        assert_eq!(word.to_string(), "ab");
    }
}

#[test]
fn a_word_keeps_its_symbols_when_their_codes_outgrow_a_byte() {
    let word = Word::from_symbols((0..300).map(|number| number.to_string())).into_owned();
    assert_eq!(
        [0, 255, 256, 299].map(|position| word.get(position).unwrap()),
        ["0", "255", "256", "299"]
    );
    assert_eq!(word.get(300), None);
}
