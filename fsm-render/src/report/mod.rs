//! A class's grades. Each form of the report has a module: a table, CSV, JSON and a page.

mod csv;
mod figure;
pub mod gradebook;
mod html;
mod json;
mod table;

use fsm_core::Word;
use fsm_core::language::{Alphabet, Caveat, Grade, Mark};

use crate::markup::WORD_SYMBOLS_SHOWN;

/// One submission.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// What it is called, such as its path.
    pub name: String,
    /// Its mark, or why it could not be read.
    pub mark: Result<Mark, String>,
    /// What looks like a mistake in it.
    pub warnings: Vec<String>,
    /// Explanations and pictures for the page.
    evidence: String,
}

/// The grades of a class.
///
/// ```
/// use fsm_core::language::{Rubric, regex};
/// use fsm_render::{Report, Row};
///
/// let reference = regex("a*b", &[])?;
/// let mark = Rubric::new(&reference).mark(&regex("aa*b", &[])?);
/// let report = Report::new("a*b", vec![Row::new("first.jff", Ok(mark))]);
/// assert_eq!(report.csv().lines().nth(1), Some("first.jff,wrong,,b,,"));
/// # Ok::<(), fsm_core::language::RegexError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report {
    reference: String,
    rows: Vec<Row>,
    alphabet: Option<Alphabet>,
    warnings: Vec<String>,
}

/// A submission's grade, or that it has none.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Correct,
    Wrong,
    Undecided,
    Unreadable,
}

impl Outcome {
    /// In the order of the totals.
    const ALL: [Outcome; 4] = [
        Outcome::Correct,
        Outcome::Wrong,
        Outcome::Undecided,
        Outcome::Unreadable,
    ];

    fn keyword(self) -> &'static str {
        match self {
            Outcome::Correct => "correct",
            Outcome::Wrong => "wrong",
            Outcome::Undecided => "undecided",
            Outcome::Unreadable => "unreadable",
        }
    }
}

/// A row's columns: the name, the grade, the word wrongly accepted, the word wrongly rejected, and the note.
type Cells = [String; COLUMNS];
const COLUMNS: usize = 5;

impl Row {
    /// A row without warnings.
    pub fn new(name: &str, mark: Result<Mark, String>) -> Row {
        Row {
            name: name.to_owned(),
            mark,
            warnings: Vec::new(),
            evidence: String::new(),
        }
    }

    fn outcome(&self) -> Outcome {
        match self.mark.as_ref().map(|mark| mark.grade) {
            Ok(Grade::Correct) => Outcome::Correct,
            Ok(Grade::Wrong) => Outcome::Wrong,
            Ok(_) => Outcome::Undecided,
            Err(_) => Outcome::Unreadable,
        }
    }

    fn is_proved(&self) -> bool {
        self.mark.as_ref().is_ok_and(Mark::is_proved)
    }

    fn is_correct_without_proof(&self) -> bool {
        self.outcome() == Outcome::Correct && !self.is_proved()
    }

    fn wrongly_accepted(&self) -> Option<&Word<'static>> {
        self.mark.as_ref().ok()?.wrongly_accepted.as_ref()
    }

    fn wrongly_rejected(&self) -> Option<&Word<'static>> {
        self.mark.as_ref().ok()?.wrongly_rejected.as_ref()
    }

    /// What the grade and the words do not say.
    fn note(&self) -> String {
        let mark = match &self.mark {
            Ok(mark) => mark,
            Err(reason) => return reason.clone(),
        };
        if let Some(rule) = &mark.nondeterministic_rule {
            format!("not deterministic: {rule}")
        } else if let Some(wrong) = &mark.wrong_tape {
            let [word, found, expected] = [&wrong.word, &wrong.found, &wrong.expected].map(shortened);
            format!("on {word} it leaves {found} on the tape, not {expected}")
        } else if let Some(length) = mark.tried_up_to {
            what_was_tried(length, mark)
        } else if let Some(word) = &mark.undecided_on {
            why_undecided(&shortened(word), mark)
        } else if mark.grade == Grade::Undecided {
            "the comparison ran out of its budget".to_owned()
        } else if let Some(symbol) = self.symbol_like_the_empty_word() {
            format!("{symbol} is a symbol of its own there, not the empty word")
        } else if mark.has_counterexample() && !mark.is_shortest {
            "there may be a shorter counterexample".to_owned()
        } else {
            String::new()
        }
    }

    /// Students type these into JFLAP's labels, where they are symbols like any other.
    fn symbol_like_the_empty_word(&self) -> Option<&str> {
        let mut symbols = self.wrongly_accepted()?.symbols();
        symbols.find(|symbol| ["ε", "ϵ", "λ", "Λ"].contains(symbol))
    }

    fn cells(&self, write_word: fn(&Word<'static>) -> String) -> Cells {
        [
            self.name.clone(),
            self.outcome().keyword().to_owned(),
            self.wrongly_accepted().map(write_word).unwrap_or_default(),
            self.wrongly_rejected().map(write_word).unwrap_or_default(),
            self.note(),
        ]
    }

    /// The cells for people, where a grade without a proof has a question mark.
    fn shown_cells(&self) -> Cells {
        let [name, mut grade, accepted, rejected, note] = self.cells(shortened);
        if self.is_correct_without_proof() {
            grade.push('?');
        }
        [name, grade, accepted, rejected, note]
    }
}

fn what_was_tried(length: usize, mark: &Mark) -> String {
    let longer = mark.longer_words;
    let others = match longer.count {
        0 => String::new(),
        count => format!(", and {count} of up to {}", longer.longest),
    };
    format!("on all words of up to {length} symbols{others}; no proof")
}

fn why_undecided(word: &str, mark: &Mark) -> String {
    const REMEDY: &str = "the teacher can settle it by saying whether tapes count";
    if let Some(tapes) = &mark.doubtful_tape {
        let [found, expected] = [&tapes.found, &tapes.expected].map(shortened);
        return format!("on {word} it leaves {found} on the tape, and the reference {expected}; {REMEDY}");
    }
    match mark.caveat {
        None => format!("no verdict on {word} within the budget"),
        Some(Caveat::CannotReject) => {
            format!("it has no accept state, so it cannot reject {word} as the reference does; {REMEDY}")
        }
        Some(Caveat::NothingCompared) => {
            "no word was compared: give the reference tests with words that it runs to the end".to_owned()
        }
        Some(_) => format!("differs on {word}, which may be no input: the alphabet cannot be told from the reference"),
    }
}

/// A counterexample as a table or a page shows it.
fn shortened(word: &Word<'_>) -> String {
    word.shortened(WORD_SYMBOLS_SHOWN)
}

impl Report {
    /// A report on these rows, in this order.
    pub fn new(reference: &str, rows: Vec<Row>) -> Report {
        Report {
            reference: reference.to_owned(),
            rows,
            alphabet: None,
            warnings: Vec::new(),
        }
    }

    /// The same, stating the alphabet that words were made of. The CSV then has the columns `proved` and `alphabet`.
    pub fn over(self, alphabet: &Alphabet) -> Report {
        Report {
            alphabet: Some(alphabet.clone()),
            ..self
        }
    }

    /// The same with warnings that concern every row, such as doubts about the reference. The page and the JSON have them.
    pub fn with_warnings(self, warnings: Vec<String>) -> Report {
        Report { warnings, ..self }
    }

    /// The alphabet that it states.
    pub fn alphabet(&self) -> Option<&Alphabet> {
        self.alphabet.as_ref()
    }

    /// The rows, in order.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The totals in one line.
    pub fn summary(&self) -> String {
        let unproved = self.rows.iter().filter(|row| row.is_correct_without_proof()).count();
        let totals = Outcome::ALL.map(|outcome| {
            let total = format!("{} {}", self.count(outcome), outcome.keyword());
            if outcome == Outcome::Correct && unproved > 0 {
                format!("{total} ({unproved} without a proof)")
            } else {
                total
            }
        });
        totals.join(", ")
    }

    fn count(&self, outcome: Outcome) -> usize {
        self.rows.iter().filter(|row| row.outcome() == outcome).count()
    }
}
