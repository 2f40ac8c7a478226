//! The terminal as a job's front end, and as the voice of its report.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock};

use anstyle::AnsiColor;
use fsm_workbench::{Advice, FrontEnd, Notice, Tone, Voice};
use rayon::prelude::*;

use crate::{messages, progress};

struct Terminal;

pub fn front_end() -> Arc<dyn FrontEnd> {
    Arc::new(Terminal)
}

impl FrontEnd for Terminal {
    fn notify(&self, notice: &Notice) {
        progress::around(|| messages::notify(notice));
    }

    fn progress(&self, done: u64, total: Option<u64>) {
        progress::show(done, total);
    }

    fn end_progress(&self) {
        progress::end();
    }

    fn threads(&self) -> usize {
        rayon::current_num_threads()
    }

    fn for_each(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        // One task may take far longer than its neighbours, so none waits behind another.
        (0..count).into_par_iter().with_max_len(1).for_each(task);
    }
}

/// Where a report's text goes. Either way its advice names flags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// In colour, if standard output takes colour.
    StandardOutput,
    File,
}

/// Asking for a stream also switches escape codes on in a Windows console.
static TAKES_COLOUR: LazyLock<bool> =
    LazyLock::new(|| anstream::stdout().current_choice() != anstream::ColorChoice::Never);

impl Voice for Medium {
    fn emphasize(&self, keyword: &'static str, tone: Tone) -> Cow<'static, str> {
        if *self == Medium::File || !*TAKES_COLOUR {
            return keyword.into();
        }
        let colour = match tone {
            Tone::Good => AnsiColor::Green,
            Tone::Bad => AnsiColor::Red,
            Tone::Open => AnsiColor::Yellow,
        };
        let style = colour.on_default().bold();
        format!("{style}{keyword}{style:#}").into()
    }

    fn advise(&self, advice: Advice) -> &'static str {
        match advice {
            Advice::RaiseCutoff => "--cutoff STEPS sets how long a computation may get",
            Advice::RaiseMaxLength => "--max-length tries more.",
            Advice::RaiseEffort => "--effort raises it.",
            Advice::GiveAlphabet => "--alphabet says which symbols are input.",
            Advice::SayWhetherTapesCount => "--tapes compare or --tapes ignore says whether tapes count.",
            Advice::ListAsJson => "--format json lists them all",
            Advice::AskWhy => "fsm why explains them all",
            Advice::AskTrace => "fsm trace lists the derivation, and -o why.svg draws it",
            other => other.text(),
        }
    }
}
