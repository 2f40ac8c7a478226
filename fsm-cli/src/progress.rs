//! A progress bar that appears only on a terminal, and only once the work has taken a while.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// How long work goes on before it gets a bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// There is one standard error, and so at most one bar.
static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

fn current() -> MutexGuard<'static, Option<ProgressBar>> {
    BAR.lock().unwrap_or_else(PoisonError::into_inner)
}

fn hidden_bar(total: Option<u64>) -> ProgressBar {
    let template = match total {
        Some(_) => "{bar:40} {percent:>3}%  {elapsed}",
        None => "{spinner} {bytes}  {elapsed}",
    };
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden()).with_style(style)
}

/// Show how far the work has got. Without a total, `done` counts bytes.
pub fn show(done: u64, total: Option<u64>) {
    let mut current = current();
    let bar = current.get_or_insert_with(|| hidden_bar(total));
    if bar.is_hidden() && bar.elapsed() > PATIENCE {
        // This target stays hidden unless standard error is a terminal.
        bar.set_draw_target(ProgressDrawTarget::stderr());
    }
    if let Some(total) = total {
        bar.set_length(total);
    }
    bar.set_position(done);
}

pub fn end() {
    if let Some(bar) = current().take() {
        bar.finish_and_clear();
    }
}

/// Print without the bar in the way.
pub fn around<T>(print: impl FnOnce() -> T) -> T {
    let bar = current().clone();
    match bar {
        Some(bar) => bar.suspend(print),
        None => print(),
    }
}
