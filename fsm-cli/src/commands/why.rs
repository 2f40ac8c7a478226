//! `fsm why`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use fsm_cgraph::{Bounds, ComputationGraph, Hints, NodeId};
use fsm_core::Verdict;
use fsm_render::{Scene, json};

use crate::arguments::{Looks, OneWord, Reading, Running};
use crate::failure::{Failure, Outcome};
use crate::output::{self, Destination, Drawn};
use crate::{Status, progress, words};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum View {
    /// The computation graph: a node for each state
    Graph,
    /// The textbook's computation tree
    Tree,
    /// A node for each configuration
    Configurations,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  fsm why machine.fsm abbabb
  fsm why machine.jff abbabb -o why.svg --context
  fsm why homework.rkt \"'(a b b)\" --machine M2 --view tree -o tree.png")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    #[command(flatten)]
    word: OneWord,
    /// Also draw, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format; without -o it goes to standard output
    #[arg(long)]
    format: Option<Drawn>,
    /// What to draw
    #[arg(long, default_value = "graph")]
    view: View,
    /// The most nodes in a tree or a graph of configurations
    #[arg(long, value_name = "N", default_value_t = 80, value_parser = clap::value_parser!(u16).range(1..=1000))]
    max_nodes: u16,
    /// Draw the unused rest of the machine in pale grey
    #[arg(long)]
    context: bool,
    /// Leave out the nearest accepted word and the suggested changes
    #[arg(long)]
    no_hints: bool,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

pub fn run(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Drawn::Text)?;
    if arguments.view != View::Graph && destination.format == Drawn::Text {
        return Err(Failure::with_hint(
            "--view chooses a picture, but none is asked for",
            "add -o FILE, such as -o tree.svg",
        ));
    }
    let loaded = arguments.reading.load(&arguments.file)?;
    let (machine, text) = (&*loaded.definition.machine, arguments.word.text(&arguments.reading)?);
    let word = words::parse(machine, &text);
    let graph = progress::following(arguments.running.options(), |options| {
        ComputationGraph::new(machine, &word, options)
    })?;
    let wants_hints = !arguments.no_hints && graph.may_have_hints();
    let hints = if wants_hints {
        graph.hints(&loaded.document.examples(&loaded.definition))
    } else {
        Hints::default()
    };
    let mut report = output::explanation(&graph.explain());
    for (number, hint) in hints.lines.iter().enumerate() {
        report += &format!(
            "{}{}: {hint}\n",
            if number == 0 { "\n" } else { "" },
            output::paint("hint")
        );
    }

    if graph.verdict() == Verdict::Undecided && !arguments.no_hints {
        report += &format!(
            "\n{}: --cutoff STEPS sets how long a computation may get\n",
            output::paint("hint")
        );
    }

    let configurations = (arguments.view != View::Graph).then(|| {
        let (mut bounds, most) = (Bounds::default(), usize::from(arguments.max_nodes));
        (bounds.total, bounds.width) = (most, most.div_ceil(5).max(8));
        let all = graph.configurations(bounds);
        if arguments.view == View::Tree {
            all.unfold(most)
        } else {
            all
        }
    });
    match (destination.format.picture(), &configurations) {
        (None, _) if destination.format == Drawn::Text => destination.deliver_report(&report)?,
        (None, Some(configurations)) => {
            destination.deliver(&report, |out| json::configurations(configurations, out))?
        }
        (None, None) => destination.deliver(&report, |out| json::computation_graph(&graph, &hints, out))?,
        (Some(format), _) => {
            let used = graph.nodes().iter().filter_map(|node| {
                if let NodeId::State(state) = node.id {
                    Some(state)
                } else {
                    None
                }
            });
            let fits = if arguments.context {
                format.check_size(machine, machine.states())
            } else {
                format.check_size(machine, used)
            };
            if let (Err(refusal), None) = (fits, &configurations) {
                return Err(destination.refuse(&report, refusal));
            }
            let scene = match &configurations {
                Some(configurations) => Scene::configurations(configurations),
                None if arguments.context => Scene::in_context(&graph),
                None => Scene::computation_graph(&graph),
            };
            destination.deliver_picture(&report, &[scene], format, &arguments.looks.style())?;
        }
    }
    Ok(Status::Fine)
}
