//! How the rules and splits of one word are chosen.

use crate::language::random::Random;

/// A rule `A -> B C`, and the length that B gets.
#[derive(Clone, Copy)]
pub(super) struct Choice {
    pub rule: usize,
    pub split: usize,
    pub derivations: f64,
}

#[derive(Clone, Copy)]
enum Style {
    /// Each derivation is as likely as any other.
    Even,
    /// By preference among the rules, and at any split.
    Lopsided,
    /// Always the rule that is liked best, with one part as long as it can be. That nests deeply, or makes long rows.
    Extreme,
}

const STYLES: [Style; 4] = [Style::Even, Style::Lopsided, Style::Extreme, Style::Extreme];

pub(super) struct Taste {
    style: Style,
    /// One for each rule.
    weights: Vec<f64>,
    /// Decides the order in which rules are liked, and which of their parts is long.
    seed: u64,
}

impl Taste {
    pub fn new(rules: usize, random: &mut Random) -> Taste {
        Taste {
            style: STYLES[random.below(STYLES.len())],
            weights: random.lopsided_weights(rules),
            seed: random.bits(),
        }
    }

    /// The choices are sorted by rule and then by split.
    pub fn choose(&self, choices: &[Choice], random: &mut Random) -> Option<Choice> {
        let by_rule = choices.chunk_by(|one, other| one.rule == other.rule);
        match self.style {
            Style::Even => {
                let weights: Vec<f64> = choices.iter().map(|choice| choice.derivations).collect();
                Some(choices[random.weighted(&weights)?])
            }
            Style::Lopsided => {
                let weights: Vec<f64> = by_rule.clone().map(|splits| self.weights[splits[0].rule]).collect();
                let chosen = random.weighted(&weights)?;
                random.pick(by_rule.into_iter().nth(chosen)?).copied()
            }
            Style::Extreme => {
                let liking = |splits: &[Choice]| Random::seeded(self.seed ^ splits[0].rule as u64).bits();
                let splits = by_rule.max_by_key(|splits| liking(splits))?;
                let is_left_long = liking(splits) % 2 == 0;
                Some(splits[if is_left_long { splits.len() - 1 } else { 0 }])
            }
        }
    }
}
