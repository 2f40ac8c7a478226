//! Bytes as the tokens of a Racket expression.

use crate::files::file;

/// A token that stands several times is picked more often. `_` stands for a space inside a token.
const TOKENS: &str = "( ( ( ( ) ) ) ) ' ` , ,@ . x y f 0 1 -2 1/2 \"s\" #t #f '() '(a_b) 'S EMP M #:when #:key ... else => \
    λ define let let* letrec local cond case if and or match for/list for*/list for/fold struct define-values values \
    cons first rest list append map filter foldl apply take range sort member equal? + - * / expt modulo format \
    string->symbol gensym make-ndfa make-dfa make-tm sm-apply sm-rules sm-states sm-union sm-complement \
    sm-showtransitions check-equal? check-accept? sm-visualize";

/// What the tokens call `M`.
const MACHINE: &str = "(define M (make-ndfa '(S) '(a b) 'S '(S) '((S a S))))";

/// Evaluate an expression whose tokens the bytes pick, so that most inputs get past the reader.
pub fn evaluator(bytes: &[u8]) {
    let expression = balanced_tokens(bytes);
    let program = format!("{MACHINE} (define (f x) (check-equal? ({expression}) 0)) (f '(a))");
    file(program.as_bytes());
}

/// A token for each byte. A `)` that would close nothing is dropped, and those that are missing are added.
fn balanced_tokens(bytes: &[u8]) -> String {
    let tokens: Vec<&str> = TOKENS.split_whitespace().collect();
    let mut text = String::new();
    let mut depth = 0;
    for &byte in bytes {
        let token = tokens[usize::from(byte) % tokens.len()];
        match token {
            "(" => depth += 1,
            ")" if depth == 0 => continue,
            ")" => depth -= 1,
            _ => {}
        }
        text.push_str(&token.replace('_', " "));
        text.push(' ');
    }
    text + &")".repeat(depth)
}
