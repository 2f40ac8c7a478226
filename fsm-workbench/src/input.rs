//! Files, as a job gets them: a name and bytes. An expression may stand for one.

use std::fmt;

use fsm_formats::{Document, Resolver};

use crate::error::Error;
use crate::front_end::Notices;
use crate::notice::Notice;
use crate::options::Options;
use crate::typed_expression::{Doubts, TypedExpression};

/// A file that has been read, with the name that messages call it by.
#[derive(Debug)]
pub struct Input {
    name: String,
    document: Document,
    /// Only an expression that was given by itself has these.
    doubts: Option<Doubts>,
}

impl Input {
    /// Read a file of any [`Format`](fsm_formats::Format). The format is told from the bytes, not from the name.
    pub fn read(name: &str, bytes: &[u8], options: &Options) -> Result<Input, Error> {
        Input::read_with(name, bytes, options, None)
    }

    /// The same, where a resolver gives the files that a Racket file requires.
    pub fn read_with(name: &str, bytes: &[u8], options: &Options, resolver: Option<Resolver>) -> Result<Input, Error> {
        let mut reading = options.for_reading();
        reading.resolver = resolver;
        let document = fsm_formats::read_with(bytes, &reading).map_err(|faults| Error::in_file(name, faults))?;
        Ok(Input::of(name, document))
    }

    /// Read a regular expression in any usual notation, which is also its name. `Σ` stands for its own symbols and
    /// those of [`Options::alphabet`]. What is doubtful about it comes with each job's notices.
    ///
    /// ```
    /// use fsm_workbench::{Input, Options, why};
    ///
    /// let options = Options::default();
    /// let report = why(&Input::expression("(ab|a)*c", &options)?, "abbc", &options)?;
    /// assert_eq!(report.explanation().summary, "the expression (ab|a)*c does not match abbc");
    /// # Ok::<(), fsm_workbench::Error>(())
    /// ```
    pub fn expression(text: &str, options: &Options) -> Result<Input, Error> {
        let expression = TypedExpression::certain(text);
        let (machine, doubts) = expression.read_alone(options.given_alphabet())?;
        Ok(Input {
            doubts: Some(doubts),
            ..Input::of(expression.label(), Document::of_machine(machine))
        })
    }

    pub(crate) fn of(name: &str, document: Document) -> Input {
        Input {
            name: name.to_owned(),
            document,
            doubts: None,
        }
    }

    /// The name that it was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its machines, tests and invariants.
    pub fn document(&self) -> &Document {
        &self.document
    }

    /// Whether it is an expression that was given by itself, and no file.
    pub(crate) fn is_expression(&self) -> bool {
        self.doubts.is_some()
    }

    /// What is doubtful about such an expression.
    pub(crate) fn doubts(&self) -> &[Notice] {
        self.doubts.as_ref().map_or(&[], |doubts| &doubts.always)
    }

    pub(crate) fn warn_of_doubts(&self, notices: &mut Notices) {
        for doubt in self.doubts() {
            notices.add(doubt.clone());
        }
    }

    /// For a result that the user may not have expected: name the readings that are usually right.
    pub(crate) fn note_slight_doubts(&self, notices: &mut Notices) {
        for notice in self.doubts.iter().flat_map(|doubts| &doubts.slight) {
            notices.add(notice.clone());
        }
    }

    pub(crate) fn fault(&self, faults: fsm_formats::Error) -> Error {
        Error::in_file(&self.name, faults)
    }
}

type Fetch<'a> = Box<dyn Fn() -> Result<Vec<u8>, String> + Send + Sync + 'a>;

enum Source<'a> {
    File(Fetch<'a>),
    /// The name is its text.
    Expression,
}

/// One of many files, which is fetched only when its turn comes. If it is unreadable, the job goes on with the others.
pub struct LazyInput<'a> {
    name: String,
    source: Source<'a>,
    resolver: Option<Resolver>,
}

impl<'a> LazyInput<'a> {
    /// A file whose bytes, or the reason that there are none, come from `fetch`.
    pub fn new(name: &str, fetch: impl Fn() -> Result<Vec<u8>, String> + Send + Sync + 'a) -> Self {
        LazyInput {
            name: name.to_owned(),
            source: Source::File(Box::new(fetch)),
            resolver: None,
        }
    }

    /// The same file, where a resolver gives the files that it requires.
    pub fn with_resolver(self, resolver: Option<Resolver>) -> Self {
        LazyInput { resolver, ..self }
    }

    /// A file whose bytes are at hand.
    pub fn from_bytes(name: &str, bytes: &'a [u8]) -> Self {
        LazyInput::new(name, || Ok(bytes.to_vec()))
    }

    /// A regular expression, as for [`Input::expression`].
    pub fn expression(text: &str) -> Self {
        LazyInput {
            name: text.to_owned(),
            source: Source::Expression,
            resolver: None,
        }
    }

    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn resolver(&self) -> Option<&Resolver> {
        self.resolver.as_ref()
    }

    pub(crate) fn read(&self, options: &Options) -> Result<Input, Error> {
        match self.fetch()? {
            Some(bytes) => Input::read_with(&self.name, &bytes, options, self.resolver.clone()),
            None => Input::expression(&self.name, options),
        }
    }

    /// The file's bytes, or `None` for an expression.
    pub(crate) fn fetch(&self) -> Result<Option<Vec<u8>>, Error> {
        match &self.source {
            Source::File(fetch) => fetch().map(Some).map_err(Error::Unreadable),
            Source::Expression => Ok(None),
        }
    }
}

impl fmt::Debug for LazyInput<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LazyInput")
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}
