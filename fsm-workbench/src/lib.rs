//! Why does this machine reject this word? From a file's bytes to an explanation and a picture:
//!
//! ```
//! # let bytes = b"ndfa\nstart: S\nfinal: S\nS a -> A\nA b -> S";
//! use fsm_workbench::{Input, Options, Report, why};
//!
//! let input = Input::read("homework.fsm", bytes, &Options::default())?;
//! let report = why(&input, "abb", &Options::default())?;
//! println!("{}", report.text());
//! let svg = report.svg()?;
//! # assert!(report.text().contains("stuck: S has no rule for b") && svg.starts_with("<svg"));
//! # Ok::<(), fsm_workbench::Error>(())
//! ```
//!
//! This is the one crate that you need. It reads every [`Format`](fsm_formats::Format), and has each job of
//! the `fsm` command as one function, from [`Input`]s and [`Options`] to a [`Report`] with text, JSON and picture forms.
//!
//! | Job | Gives |
//! | --- | --- |
//! | [`why`] | The verdict on a word, its explanation, hints and the computation graph |
//! | [`run`] | Verdicts alone; [`Runs`] also takes a batch, or one word of any length |
//! | [`trace`] | One computation, configuration by configuration |
//! | [`draw`], [`info`] | A machine's diagram, and facts about it |
//! | [`step`] | A page that steps through every computation |
//! | [`test()`] | The results of files' own tests and invariants |
//! | [`compare`] | A proof that two machines are equivalent, or a word on which they differ |
//! | [`subset`] | The same for whether one accepts all that another does |
//! | [`make()`] | The result of a [`Construction`], and its steps |
//! | [`words()`] | A language's shortest words |
//! | [`grade`] | Marks for a class |
//! | [`grade_assignment`] | Marks for several exercises, from a course platform's download |
//! | [`convert`] | The machine in another file format |
//!
//! A job reads no file, prints nothing, and needs no thread, clock or process. Progress, cancelling and parallelism
//! come in through a [`FrontEnd`]. What is doubtful about an input is in the report's [`notices`](Report::notices).
//!
//! The crates underneath are re-exported, for building machines in code and for the parts of a report: [`fsm_core`],
//! [`fsm_formats`], [`fsm_cgraph`], [`fsm_render`] and [`fsm_course`].
//!
//! | Default feature | Without it |
//! | --- | --- |
//! | `builtin-layout` | No code under the Eclipse Public License 2.0, and pictures need Graphviz's `dot` |
//! | `raster` | A much smaller build, with no PNG or PDF |

mod columns;
#[doc(hidden)]
pub mod editor;
mod error;
mod facts;
mod front_end;
mod grammar;
mod input;
mod jobs;
mod meter;
mod notice;
mod operand;
mod operands;
mod options;
mod owned_evidence;
mod remedy;
mod report;
mod subject;
mod symbols;
mod typed_alphabet;
mod typed_expression;
mod voice;
mod words;

pub use error::Error;
pub use front_end::FrontEnd;
pub use fsm_core::construct::Construction;
pub use input::{Input, LazyInput};
pub use jobs::assignment::{Assignment, AssignmentReport, Handins, grade_assignment};
pub use jobs::compare::{CompareReport, compare, subset};
pub use jobs::convert::{ConvertReport, convert};
pub use jobs::grade::{GradeReport, grade};
pub use jobs::info::{MachineReport, draw, info};
pub use jobs::make::{MakeReport, make};
pub use jobs::run::{RunReport, Runs, WordResult, run};
pub use jobs::step::{StepReport, step};
pub use jobs::test::{TestEntry, TestReport, UnreadableFile, test};
pub use jobs::trace::{TraceReport, trace};
pub use jobs::why::{WhyReport, why};
pub use jobs::words::{WordsReport, words};
pub use notice::Notice;
pub use operand::Operand;
pub use options::{Options, View};
pub use report::{Report, Status};
pub use typed_alphabet::parse_alphabet;
pub use voice::{Advice, Tone, Voice};
pub use words::decode_words;
pub use {fsm_cgraph, fsm_core, fsm_course, fsm_formats, fsm_render};

/// Runs the code in the programmer's walk-through.
#[cfg(doctest)]
#[doc = include_str!("../../docs/programmer.md")]
struct Walkthrough;
