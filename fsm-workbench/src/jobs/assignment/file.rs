//! What an assignment's file says, before any reference is read.

use fsm_core::Acceptance;
use fsm_core::diagnostic::{Diagnostic, Source};
use fsm_course::Wanted;
use toml::de::DeTable;

use super::requirement::{KEYWORDS, Required};
use super::values::{Field, Value, Written};
use crate::typed_alphabet::parse_alphabet;

const TOP_KEYS: [&str; 3] = ["title", "exercise", "place"];
const EXERCISE_KEYS: [&str; 13] = [
    "name",
    "reference",
    "points",
    "require",
    "files",
    "machine",
    "alphabet",
    "accept-by",
    "max-states",
    "accept",
    "reject",
    "partial",
    "compare-tapes",
];
const MOST_POINTS: f64 = 1e6;
const MOST_EXERCISES: usize = 200;

/// The whole file.
#[derive(Default)]
pub(super) struct Contents {
    pub title: Option<String>,
    pub exercises: Vec<Settings>,
    /// The end of a file's path, and the number of the exercise that the teacher says it answers.
    pub placed: Vec<Written<(String, usize)>>,
}

/// One `[[exercise]]`. If the file has no fault, it has a name and a reference.
#[derive(Debug, Default)]
pub(super) struct Settings {
    pub name: String,
    pub reference: Option<Written<String>>,
    pub points: Option<f64>,
    pub require: Option<Written<Required>>,
    pub files: Vec<String>,
    pub machine: Option<String>,
    pub alphabet: Option<Written<Vec<String>>>,
    pub accept_by: Option<Acceptance>,
    pub max_states: Option<Written<usize>>,
    pub accept: Vec<Written<String>>,
    pub reject: Vec<Written<String>>,
    pub is_partial: bool,
    pub compare_tapes: Option<Written<bool>>,
}

impl Settings {
    /// Which files answer it.
    pub fn wanted(&self) -> Result<Wanted, String> {
        match &self.files[..] {
            [] => Ok(Wanted::named(&self.name)),
            patterns => Wanted::matching(&self.name, patterns),
        }
    }

    /// Take in one of [`EXERCISE_KEYS`].
    fn set(&mut self, field: Field<'_>) -> Result<(), Diagnostic> {
        match field.key {
            "name" => self.name = field.name()?,
            "reference" => self.reference = Some(field.written(field.name()?)),
            "points" => self.points = Some(field.number_up_to(MOST_POINTS)?),
            "require" => self.require = Some(field.written(field.one_of(&KEYWORDS)?)),
            "files" => self.files = patterns(field)?,
            "machine" => self.machine = Some(field.name()?),
            "alphabet" => self.alphabet = Some(field.written(alphabet(field)?)),
            "accept-by" => {
                let ways = [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both];
                self.accept_by = Some(field.one_of(&ways.map(|way| (way.keyword(), way)))?);
            }
            "max-states" => self.max_states = Some(field.written(field.count()?)),
            "accept" => self.accept = field.texts()?,
            "reject" => self.reject = field.texts()?,
            "partial" => self.is_partial = field.flag()?,
            "compare-tapes" => self.compare_tapes = Some(field.written(field.flag()?)),
            other => unreachable!("{other} is not a key of an exercise"),
        }
        Ok(())
    }
}

fn patterns(field: Field<'_>) -> Result<Vec<String>, Diagnostic> {
    let patterns: Vec<String> = field.texts()?.into_iter().map(|pattern| pattern.value).collect();
    if patterns.is_empty() {
        return Err(field.fault("files is empty"));
    }
    Wanted::matching("", &patterns).map_err(|reason| field.fault(reason))?;
    Ok(patterns)
}

/// A list of symbols, or one text as for `--alphabet`.
fn alphabet(field: Field<'_>) -> Result<Vec<String>, Diagnostic> {
    let text = match field.text() {
        Ok(text) => text.to_owned(),
        Err(_) => field.texts()?.iter().map(|symbol| listed(&symbol.value)).collect(),
    };
    parse_alphabet(&text).map_err(|error| field.fault(error.to_string()))
}

/// A symbol as an item of a typed alphabet. The empty word stays bare, so that it is refused.
fn listed(symbol: &str) -> String {
    match symbol {
        "ε" | "ϵ" | "λ" => format!("{symbol},"),
        _ => format!("\"{symbol}\","),
    }
}

/// Reads a file, and collects its faults.
pub(super) struct Reader<'s> {
    pub source: &'s Source,
    pub faults: Vec<Diagnostic>,
}

impl Reader<'_> {
    /// Of the exercises, only those without a fault are kept.
    pub fn read(&mut self) -> Contents {
        let mut contents = Contents::default();
        let document = match DeTable::parse(&self.source.text) {
            Ok(document) => document.into_inner(),
            Err(error) => {
                self.faults.push(syntax_fault(self.source, &error));
                return contents;
            }
        };

        let fields = self.fields(&document, &TOP_KEYS, "the assignment");
        let field = |key: &str| fields.iter().copied().find(|field| field.key == key);
        contents.title = field("title").and_then(|title| self.kept(title.name()));
        if field("exercise").is_none() && !self.faults.is_empty() {
            // A mistyped heading is the cause, and has been told.
            return contents;
        }
        let tables = self.kept(exercise_tables(self.source, field("exercise")));
        for table in tables.unwrap_or_default() {
            let settings = self.exercise(table, &contents.exercises);
            contents.exercises.extend(settings);
        }
        // With an exercise left out, a file would seem to be placed in none.
        if let Some(place) = field("place").filter(|_| self.faults.is_empty()) {
            contents.placed = self.kept(placements(place, &contents.exercises)).unwrap_or_default();
        }
        contents
    }

    fn exercise(&mut self, table: &Value<'_>, earlier: &[Settings]) -> Option<Settings> {
        let faults_before = self.faults.len();
        let keys = table.get_ref().as_table()?;
        let mut settings = Settings::default();
        for field in self.fields(keys, &EXERCISE_KEYS, "an exercise") {
            self.kept(settings.set(field));
        }
        if self.faults.len() > faults_before {
            return None;
        }

        let Some(name) = keys.get("name") else {
            return self.kept(Err(self.source.at(table.span().start, "this exercise has no name")));
        };
        if settings.reference.is_none() {
            let fault = self
                .source
                .at(table.span().start, format!("{} has no reference", settings.name));
            return self.kept(Err(fault.hint("give a file's path, or re: and an expression")));
        }
        let own = Wanted::named(&settings.name);
        if let Some(twin) = earlier
            .iter()
            .find(|other| Wanted::named(&other.name).clashes_with(&own))
        {
            let message = format!(
                "{} cannot be told from the earlier exercise {}",
                settings.name, twin.name
            );
            return self.kept(Err(self.source.at(name.span().start, message)));
        }
        Some(settings)
    }

    /// The values of the keys that are known. Each other key is a fault.
    fn fields<'t>(&mut self, table: &'t DeTable<'t>, known: &[&str], owner: &str) -> Vec<Field<'t>>
    where
        Self: 't,
    {
        let mut fields = Vec::new();
        for (key, value) in table {
            let source = self.source;
            let at = key.span().start;
            let key: &str = key.get_ref();
            if known.contains(&key) {
                fields.push(Field { source, key, value });
            } else if EXERCISE_KEYS.contains(&key) {
                let fault = source.at(at, format!("{key} belongs to an exercise"));
                self.faults.push(fault.hint("put it under a line [[exercise]]"));
            } else if TOP_KEYS.contains(&key) {
                let fault = source.at(at, format!("{key} belongs to the whole assignment"));
                self.faults.push(fault.hint("put it above the first [[exercise]]"));
            } else {
                let fault = source.at(at, format!("{owner} has no key {key}"));
                let fault = fault.hint(format!("the keys are {}", known.join(", ")));
                self.faults.push(fault.suggest(key, known.iter().copied()));
            }
        }
        fields
    }

    fn kept<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|fault| self.faults.push(fault)).ok()
    }
}

fn syntax_fault(source: &Source, error: &toml::de::Error) -> Diagnostic {
    let offset = error.span().map_or(0, |span| span.start);
    let line = source.locate(offset).excerpt;
    let fault = source.at(offset, format!("this is not TOML: {}", error.message()));
    if line.contains(['“', '”', '„', '‘', '’']) {
        fault.hint("a word processor has curled the quotes; type them as \"")
    } else if line.contains('\\') {
        fault.hint("a text with a backslash goes in single quotes")
    } else {
        fault
    }
}

fn exercise_tables<'f>(source: &Source, field: Option<Field<'f>>) -> Result<&'f [Value<'f>], Diagnostic> {
    const HINT: &str = "begin each with a line [[exercise]]";
    let none = || source.at(0, "the assignment has no exercises").hint(HINT);
    let field = field.ok_or_else(none)?;
    match field.value.get_ref().as_array().map(|tables| &tables[..]) {
        Some([]) => Err(none()),
        Some(tables) if tables.len() > MOST_EXERCISES => {
            Err(field.fault(format!("there are more than {MOST_EXERCISES} exercises")))
        }
        Some(tables) if tables.iter().all(|table| table.get_ref().is_table()) => Ok(tables),
        _ => Err(field.fault("exercises are a list of tables").hint(HINT)),
    }
}

fn placements(place: Field<'_>, exercises: &[Settings]) -> Result<Vec<Written<(String, usize)>>, Diagnostic> {
    const HINT: &str = "under [place], write lines like \"first try.jff\" = \"ex1\"";
    let table = place.value.get_ref().as_table();
    let table = table.ok_or_else(|| place.fault("place must be a table").hint(HINT))?;
    let names = || exercises.iter().map(|exercise| exercise.name.as_str());

    let mut placements = Vec::new();
    for (path, value) in table {
        let field = Field { value, ..place };
        for name in field
            .texts()
            .map_err(|_| field.fault("this places no file").hint(HINT))?
        {
            let Some(number) = names().position(|known| known == name.value) else {
                let fault = place.source.at(name.at, format!("there is no exercise {}", name.value));
                return Err(fault.suggest(&name.value, names()));
            };
            placements.push(Written {
                value: (path.get_ref().to_string(), number),
                at: path.span().start,
            });
        }
    }
    Ok(placements)
}
