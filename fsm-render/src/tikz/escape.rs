//! Users' text, made safe for LaTeX.

/// Lowered and raised characters, each with the plain ones in the same order.
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ₐₑᵢⱼₖₘₙₒᵣₛₜₓ", "0123456789+-aeijkmnorstx");
const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏᵐⁿᴿ", "0123456789+-ijkmnR");

/// Text that pdfLaTeX prints as it is, with no package. What it has no glyph for becomes its code.
pub(super) fn escape(text: &str) -> String {
    text.chars().map(escape_character).collect()
}

fn escape_character(c: char) -> String {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' | '~' | '"' | '`' => format!("\\texttt{{\\char{}}}", u32::from(c)),
        '<' | '>' | '|' => format!("${c}$"),
        // Braces keep these from forming a ligature, or an argument of the line break before them.
        '-' | '[' | ']' | '*' | '\'' => format!("{{{c}}}"),
        '–' => "{--}".to_owned(),
        '—' => "{---}".to_owned(),
        '‘' => "{`}".to_owned(),
        '’' => "{'}".to_owned(),
        '“' => "{``}".to_owned(),
        '”' => "{''}".to_owned(),
        '…' => r"\dots{}".to_owned(),
        '␣' => r"\textvisiblespace{}".to_owned(),
        _ if is_in_default_font(c) => c.to_string(),
        _ => match as_mathematics(c) {
            Some(formula) => format!("${formula}$"),
            None => format!("{{\\scriptsize U+{:04X}}}", u32::from(c)),
        },
    }
}

fn as_mathematics(c: char) -> Option<String> {
    let plain = |(shifted, plain): (&str, &str)| Some(shifted.chars().zip(plain.chars()).find(|pair| pair.0 == c)?.1);
    if let Some(lowered) = plain(SUBSCRIPTS) {
        return Some(format!("_{{{lowered}}}"));
    }
    if let Some(raised) = plain(SUPERSCRIPTS) {
        return Some(format!("^{{{raised}}}"));
    }
    match c {
        '′' => Some("'".to_owned()),
        '″' => Some("''".to_owned()),
        '−' => Some("-".to_owned()),
        _ => math_command(c).map(|command| format!("\\{command}")),
    }
}

/// ASCII, and the letters of Latin-1 but for eth and thorn.
fn is_in_default_font(c: char) -> bool {
    c.is_ascii() || (('À'..='ÿ').contains(&c) && !"ÐÞðþ".contains(c))
}

/// The command for a character in mathematics, or for the nearest that LaTeX has.
fn math_command(c: char) -> Option<&'static str> {
    Some(match c {
        'α' => "alpha",
        'β' => "beta",
        'γ' => "gamma",
        'δ' => "delta",
        'ε' => "varepsilon",
        'ϵ' => "epsilon",
        'ζ' => "zeta",
        'η' => "eta",
        'θ' => "theta",
        'ι' => "iota",
        'κ' => "kappa",
        'λ' => "lambda",
        'μ' | 'µ' => "mu",
        'ν' => "nu",
        'ξ' => "xi",
        'π' => "pi",
        'ρ' => "rho",
        'σ' => "sigma",
        'τ' => "tau",
        'υ' => "upsilon",
        'φ' | 'ϕ' => "phi",
        'χ' => "chi",
        'ψ' => "psi",
        'ω' => "omega",
        'Γ' => "Gamma",
        'Δ' => "Delta",
        'Θ' => "Theta",
        'Λ' => "Lambda",
        'Ξ' => "Xi",
        'Π' => "Pi",
        'Σ' => "Sigma",
        'Φ' => "Phi",
        'Ψ' => "Psi",
        'Ω' => "Omega",
        '→' => "rightarrow",
        '←' => "leftarrow",
        '↔' => "leftrightarrow",
        '⇒' => "Rightarrow",
        '∪' => "cup",
        '∩' => "cap",
        '∈' => "in",
        '∧' => "wedge",
        '∨' => "vee",
        '¬' => "neg",
        '≤' => "leq",
        '≥' => "geq",
        '≠' => "neq",
        '∗' => "ast",
        '∘' => "circ",
        '⟨' => "langle",
        '⟩' => "rangle",
        '⊥' => "bot",
        '▷' | '⊳' => "triangleright",
        '⊢' => "vdash",
        '⊣' => "dashv",
        '∅' => "emptyset",
        '•' => "bullet",
        '·' | '⋅' => "cdot",
        '✓' => "surd",
        '✗' => "times",
        '↻' => "infty",
        '□' | '⊔' => "sqcup",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::escape;

    #[test]
    fn characters_that_mean_something_to_latex_are_disarmed() {
        assert_eq!(escape(r"50%_\x"), r"50\%\_\textbackslash{}x");
        assert_eq!(escape("^<--[1]"), r"\texttt{\char94}$<${-}{-}{[}1{]}");
    }

    #[test]
    fn the_marks_in_our_labels_have_commands() {
        assert_eq!(escape("a–z…␣"), r"a{--}z\dots{}\textvisiblespace{}");
        assert_eq!(escape("ε → Σ"), r"$\varepsilon$ $\rightarrow$ $\Sigma$");
    }

    #[test]
    fn indices_and_the_signs_of_expressions_are_mathematics() {
        assert_eq!(escape("q₁₀ aⁿ rᴿ sₓ"), "q$_{1}$$_{0}$ a$^{n}$ r$^{R}$ s$_{x}$");
        assert_eq!(escape("(a∪b)⁺ ⟨S′⟩"), r"(a$\cup$b)$^{+}$ $\langle$S$'$$\rangle$");
    }

    #[test]
    fn every_small_greek_letter_has_a_command_but_for_omicron_and_final_sigma() {
        let as_codes: String = ('α'..='ω')
            .filter(|c| !escape(&c.to_string()).starts_with('$'))
            .collect();
        assert_eq!(as_codes, "ος");
    }

    #[test]
    fn a_character_without_a_glyph_is_its_code() {
        assert_eq!(escape("éþ状"), r"é{\scriptsize U+00FE}{\scriptsize U+72B6}");
    }
}
