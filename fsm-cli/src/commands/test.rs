//! `fsm test`.

use std::path::{Path, PathBuf};

use clap::Args;
use fsm_cgraph::ComputationGraph;
use fsm_core::{Options, Word};
use fsm_formats::{Case, Outcome as Kind, TestOptions, TestResult};
use fsm_render::{Scene, Style};
use serde_json::json;

use crate::arguments::{Invariants, Looks, Reading, Running};
use crate::failure::{Failure, Outcome, warn, warn_about};
use crate::output::{self, Drawn, paint};
use crate::{Status, input};

/// Explaining a failure runs its machine again, and a picture takes a layout.
const MOST_EXPLAINED: usize = 100;

#[derive(Args)]
#[command(after_help = "\
Runs check-equal?, check-expect, check-accept?, check-reject?, #:accepts and
#:rejects in Racket files, and accept: and reject: lines in .fsm files. Exits
with 1 if one fails. A test that cannot be evaluated is counted as skipped.

Examples:
  fsm test homework.rkt
  fsm test *.fsm -o failures/
  fsm test homework.rkt --machine EVEN --invariant S=MY-INV")]
pub struct Arguments {
    /// The files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Draw the computation graph of each failure into this folder
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// text or json for the report, or the format of the pictures [default: text, svg]
    #[arg(long)]
    format: Option<Drawn>,
    /// Try predicates on all words up to this length [default: about 2,000 words]
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    #[command(flatten)]
    invariants: Invariants,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

fn keyword(result: &TestResult) -> &'static str {
    match result.outcome {
        Kind::Passed => "passed",
        Kind::Failed => "failed",
        _ => "skipped",
    }
}

struct Explainer {
    options: Options,
    /// The folder, the extension, the format and the style.
    pictures: Option<(PathBuf, String, fsm_render::Format, Style)>,
    count: usize,
}

impl Explainer {
    /// The explanation of a failure's run, and the picture if one was asked for.
    fn explain(&mut self, file: &Path, result: &TestResult, case: &Case) -> Outcome<(Option<String>, Option<PathBuf>)> {
        self.count += 1;
        let mut options = self.options.clone();
        options.head = case.head.or(options.head);
        let graph =
            (self.count <= MOST_EXPLAINED).then(|| ComputationGraph::new(&case.machine, &case.word, &options).ok());
        let Some(graph) = graph.flatten() else {
            return Ok((None, None));
        };
        // An invariant fails on the way, so the verdict on its word is beside the point.
        let text = (!result.is_invariant).then(|| graph.explain().to_string());
        let Some((folder, extension, format, style)) = &self.pictures else {
            return Ok((text, None));
        };
        let picture = match fsm_render::render(&[Scene::computation_graph(&graph)], *format, style) {
            Ok(picture) => picture,
            Err(error) => {
                warn(&error.to_string());
                return Ok((text, None));
            }
        };
        let (stem, line) = (
            file.file_stem().unwrap_or_default().to_string_lossy(),
            result.location.as_ref().map_or(0, |at| at.line),
        );
        let path = folder.join(format!("{}-{stem}-line-{line}.{extension}", self.count));
        std::fs::create_dir_all(folder)
            .map_err(|error| Failure::new(format!("cannot make {}: {}", folder.display(), input::cause(&error))))?;
        output::save(&path, |out| out.write_all(&picture)).map(|()| (text, Some(path)))
    }
}

fn results(arguments: &Arguments, file: &Path, options: &TestOptions) -> Outcome<Vec<TestResult>> {
    let (document, name) = (arguments.reading.document(file)?, input::display(file));
    warn_about(&name, document.warnings());
    for machine in document
        .names()
        .iter()
        .filter(|&name| options.machine.as_ref().is_none_or(|only| only == name))
    {
        warn_about(
            &name,
            &document
                .machine(Some(machine))
                .map(|definition| definition.warnings)
                .unwrap_or_default(),
        );
    }
    let results = document.test(options).map_err(|error| Failure::in_file(&name, error))?;
    if results.is_empty() {
        warn(&format!("{name} has no tests"));
    }
    Ok(results)
}

pub fn run(arguments: Arguments) -> Outcome {
    let mut options = TestOptions::default();
    (options.machine, options.invariants) = (arguments.reading.machine.clone(), arguments.invariants.pairs.clone());
    (options.run, options.limits.max_length) = (arguments.running.options(), arguments.max_length);
    options.limits.options = arguments.running.apply(options.limits.options);
    let drawn = arguments.format.filter(|format| format.picture().is_some());
    if drawn.is_some() && arguments.output.is_none() {
        return Err(Failure::with_hint("pictures of failures need a folder", "add -o DIR"));
    }
    let extension = drawn
        .and_then(|format| clap::ValueEnum::to_possible_value(&format))
        .map_or("svg".into(), |value| value.get_name().to_owned());
    let format = drawn.and_then(Drawn::picture).unwrap_or(fsm_render::Format::Svg);
    let pictures = arguments
        .output
        .clone()
        .map(|folder| (folder, extension, format, arguments.looks.style()));
    let mut explainer = Explainer {
        options: options.run.clone(),
        pictures,
        count: 0,
    };

    let (mut text, mut entries, mut unreadable) = (String::new(), Vec::new(), Vec::new());
    for file in &arguments.files {
        let name = input::display(file);
        for result in results(&arguments, file, &options)
            .map_err(|failure| unreadable.push(failure))
            .unwrap_or_default()
        {
            let (explanation, picture) = result
                .case
                .as_ref()
                .map(|case| explainer.explain(file, &result, case))
                .transpose()?
                .unwrap_or_default();
            if result.outcome != Kind::Passed || result.is_invariant {
                text += &describe(&name, &result, explanation.as_deref(), picture.as_deref());
            }
            entries.push(json!({
                "file": name,
                "line": result.location.as_ref().map(|location| location.line),
                "outcome": keyword(&result),
                "message": result.message,
                "invariant": result.is_invariant,
                "word": result.case.as_ref().map(|case| case.word.symbols().collect::<Vec<_>>()),
                "explanation": explanation,
                "picture": picture.map(|path| path.display().to_string()),
            }));
        }
    }
    let [passed, failed, skipped] = ["passed", "failed", "skipped"]
        .map(|outcome| entries.iter().filter(|entry| entry["outcome"] == outcome).count());
    if explainer.count > MOST_EXPLAINED {
        warn(&format!("only the first {MOST_EXPLAINED} failures are explained"));
    }
    if unreadable.len() < arguments.files.len() {
        output::print(&match arguments.format {
            Some(Drawn::Json) => format!(
                "{:#}\n",
                json!({"version": 1, "passed": passed, "failed": failed, "skipped": skipped, "tests": entries})
            ),
            _ => format!("{text}{passed} passed, {failed} failed, {skipped} skipped\n"),
        })?;
    }
    let last = unreadable.pop();
    unreadable.iter().for_each(Failure::print);
    last.map_or(Ok(if failed > 0 { Status::Negative } else { Status::Fine }), Err)
}

fn describe(file: &str, result: &TestResult, explanation: Option<&str>, picture: Option<&Path>) -> String {
    let line = result
        .location
        .as_ref()
        .map(|location| format!(":{}", location.line))
        .unwrap_or_default();
    let mut text = format!(
        "{} {}{line}: {}\n",
        paint(keyword(result)),
        Word::visible(file),
        Word::visible(&result.message)
    );
    if let Some(location) = result.location.as_ref().filter(|_| result.outcome == Kind::Failed) {
        text += &format!("  {} | {}\n\n", location.line, location.excerpt.trim());
    }
    if let Some(explanation) = explanation {
        text.extend(
            explanation
                .lines()
                .chain([""])
                .map(|line| format!("  {line}").trim_end().to_owned() + "\n"),
        );
    }
    text + &picture
        .map(|path| format!("  wrote {}\n\n", path.display()))
        .unwrap_or_default()
}
