//! TOML's values as the types that an assignment needs, with a fault at its place for each that is not.

use fsm_core::diagnostic::{Diagnostic, Source};
use toml::Spanned;
use toml::de::DeValue;

pub(super) type Value<'t> = Spanned<DeValue<'t>>;

/// A value, and the offset at which the file has it.
#[derive(Clone, Debug)]
pub(super) struct Written<T> {
    pub value: T,
    pub at: usize,
}

/// The value of one key.
#[derive(Clone, Copy)]
pub(super) struct Field<'f> {
    pub source: &'f Source,
    pub key: &'f str,
    pub value: &'f Value<'f>,
}

impl<'f> Field<'f> {
    pub fn fault(self, message: impl AsRef<str>) -> Diagnostic {
        self.source.at(self.value.span().start, message)
    }

    pub fn written<T>(self, value: T) -> Written<T> {
        let at = self.value.span().start;
        Written { value, at }
    }

    fn not(self, wanted: &str) -> Diagnostic {
        self.fault(format!("{} must be {wanted}", self.key))
    }

    pub fn text(self) -> Result<&'f str, Diagnostic> {
        self.value
            .get_ref()
            .as_str()
            .ok_or_else(|| self.not("a text in quotes"))
    }

    /// A text that is more than spaces, without those around it.
    pub fn name(self) -> Result<String, Diagnostic> {
        match self.text()?.trim() {
            "" => Err(self.fault(format!("{} is empty", self.key))),
            name => Ok(name.to_owned()),
        }
    }

    /// A list of texts, or a single one.
    pub fn texts(self) -> Result<Vec<Written<String>>, Diagnostic> {
        let items = self.value.get_ref().as_array();
        let items = items.map_or(std::slice::from_ref(self.value), |items| &items[..]);
        let texts = items.iter().map(|value| {
            let item = Field { value, ..self };
            let text = item.text().map_err(|_| item.not("a list of texts in quotes"))?;
            Ok(item.written(text.to_owned()))
        });
        texts.collect()
    }

    pub fn flag(self) -> Result<bool, Diagnostic> {
        let flag = self.value.get_ref().as_bool();
        flag.ok_or_else(|| self.not("true or false, without quotes"))
    }

    pub fn count(self) -> Result<usize, Diagnostic> {
        let integer = self.value.get_ref().as_integer();
        let count = integer.and_then(|integer| usize::from_str_radix(integer.as_str(), integer.radix()).ok());
        count
            .filter(|&count| count > 0)
            .ok_or_else(|| self.not("a whole number above 0"))
    }

    pub fn number_up_to(self, most: f64) -> Result<f64, Diagnostic> {
        let number: Option<f64> = match self.value.get_ref() {
            DeValue::Integer(integer) if integer.radix() == 10 => integer.as_str().parse().ok(),
            DeValue::Float(float) => float.as_str().parse().ok(),
            _ => None,
        };
        let fitting = number.filter(|number| (0.0..=most).contains(number)).map(f64::abs);
        fitting.ok_or_else(|| self.not(&format!("a number from 0 to {most}, without quotes")))
    }

    /// The meaning of one of these words, in any case.
    pub fn one_of<T: Copy>(self, choices: &[(&str, T)]) -> Result<T, Diagnostic> {
        let text = self.text()?;
        let choice = choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(text.trim()));
        choice.map(|&(_, meaning)| meaning).ok_or_else(|| {
            let words: Vec<&str> = choices.iter().map(|&(word, _)| word).collect();
            self.fault(format!("{} cannot be {text}", self.key))
                .hint(format!("it is one of {}", words.join(", ")))
        })
    }
}
