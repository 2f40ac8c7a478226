//! The spellings that textbooks, TeX and other tools have for the parts of an expression.

use super::item::Role;

/// The characters that mean something in the standard notation.
pub(super) const STANDARD_SIGNS: &str = "|∪+*∗?{^⁺()[\"\\·∘.εϵλ∅Σ";

/// A character with one meaning, besides that of a symbol.
pub(super) fn sign(character: char) -> Option<Role> {
    Some(match character {
        'ε' | 'ϵ' | 'λ' | 'Λ' | 'ɛ' | 'Ɛ' | 'ℇ' | 'є' | 'Є' | '𝜀' | '𝜖' | '𝛆' | '𝜺' | '𝜆' | '𝛌' => {
            Role::operand("ε")
        }
        '∅' | 'Ø' | 'ø' | '⌀' => Role::operand("∅"),
        'Σ' | '∑' | 'Ʃ' | '𝚺' | '𝛴' => Role::operand("Σ"),
        '|' | '∪' | '⋃' | '∨' | '∣' | '｜' | '¦' | '＋' => Role::Union,
        '·' | '∘' | '⋅' | '•' | '∙' | '◦' | '○' => Role::Concatenation,
        '*' | '∗' | '⋆' | '★' | '＊' | '﹡' => Role::postfix("*"),
        '⁺' => Role::postfix("⁺"),
        '?' => Role::postfix("?"),
        '(' | '（' => Role::Open,
        ')' | '）' => Role::Close,
        _ => return None,
    })
}

/// A character that some write for a constant, and others mean as a letter.
pub(super) fn look_alike(character: char) -> Option<Constant> {
    match character {
        // TeX's ε is pasted as `ǫ`, and the signs of Word's Symbol font as private characters.
        '∈' | '∊' | '€' | 'ǫ' | '\u{f065}' | '\u{f06c}' => Some(Constant::EmptyWord),
        'φ' | 'ϕ' | 'Φ' | 'ɸ' | '\u{f0c6}' => Some(Constant::NoWord),
        _ => None,
    }
}

/// A run of letters that names a constant.
pub(super) fn constant_named(letters: &str) -> Option<Constant> {
    match letters.to_lowercase().as_str() {
        "eps" | "epsilon" | "lambda" | "emp" => Some(Constant::EmptyWord),
        "emptyset" | "phi" => Some(Constant::NoWord),
        "sigma" => Some(Constant::AnySymbol),
        _ => None,
    }
}

#[derive(Clone, Copy)]
pub(super) enum Constant {
    EmptyWord,
    NoWord,
    AnySymbol,
}

impl Constant {
    pub fn role(self) -> Role {
        Role::operand(match self {
            Constant::EmptyWord => "ε",
            Constant::NoWord => "∅",
            Constant::AnySymbol => "Σ",
        })
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Constant::EmptyWord => "the empty word, ε",
            Constant::NoWord => "the empty language, ∅",
            Constant::AnySymbol => "any symbol, Σ",
        }
    }
}

/// TeX's commands, each with the character that it prints. A name comes before those that it begins with.
pub(super) const TEX_COMMANDS: [(&str, char); 19] = [
    ("\\epsilon", 'ε'),
    ("\\varepsilon", 'ε'),
    ("\\eps", 'ε'),
    ("\\lambda", 'ε'),
    ("\\Lambda", 'ε'),
    ("\\emptyset", '∅'),
    ("\\empty", '∅'),
    ("\\varnothing", '∅'),
    ("\\phi", '∅'),
    ("\\Sigma", 'Σ'),
    ("\\cup", '|'),
    ("\\mid", '|'),
    ("\\vee", '|'),
    ("\\cdot", '·'),
    ("\\circ", '·'),
    ("\\ast", '*'),
    ("\\star", '*'),
    ("\\left(", '('),
    ("\\right)", ')'),
];

/// The members of a programmer's class such as `\d`, by its small letter.
pub(super) fn class_members(letter: char) -> Option<&'static str> {
    match letter {
        'd' => Some("0-9"),
        'w' => Some("A-Za-z0-9_"),
        's' => Some(" \t"),
        _ => None,
    }
}

/// The digit that a raised one stands for.
pub(super) fn raised_digit(character: char) -> Option<char> {
    let value = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == character)?;
    char::from_digit(value as u32, 10)
}

/// What a character is taken for elsewhere, where here it can only be a symbol.
pub(super) fn missing_operator(character: char) -> Option<&'static str> {
    match character {
        '&' | '∩' | '∧' => Some("intersection"),
        '~' | '¬' | '!' | '\'' => Some("complement"),
        '-' | '−' | '∖' => Some("difference"),
        _ => None,
    }
}
