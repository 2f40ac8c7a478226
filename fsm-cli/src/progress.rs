//! A progress bar that appears only on a terminal, and only once the work has taken a while.

use std::time::Duration;

use fsm_core::{Options, Progress};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(400);

#[derive(Clone)]
pub struct Bar(ProgressBar);

impl Bar {
    /// Without a total it counts bytes.
    pub fn new(total: Option<u64>) -> Bar {
        let template = if total.is_some() {
            "{bar:40} {percent:>3}%  {elapsed}"
        } else {
            "{spinner} {bytes}  {elapsed}"
        };
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        Bar(ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
            .with_style(style)
            .with_finish(ProgressFinish::AndClear))
    }

    fn appear_if_due(&self) {
        if self.0.is_hidden() && self.0.elapsed() > PATIENCE {
            // This target stays hidden unless standard error is a terminal.
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
    }

    pub fn advance(&self, amount: usize) {
        self.appear_if_due();
        self.0.inc(amount as u64);
    }

    /// Print without the bar in the way.
    pub fn around<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }
}

/// Do a run's work with a bar that follows it.
pub fn following<T>(mut options: Options, work: impl FnOnce(&Options) -> T) -> T {
    let bar = Bar::new(Some(1));
    let shared = bar.clone();
    options.progress = Some(Progress::new(move |done, total| {
        if !shared.0.is_finished() {
            shared.appear_if_due();
            shared.0.set_length(total);
            shared.0.set_position(done);
        }
    }));
    let result = work(&options);
    bar.0.finish_and_clear();
    result
}
