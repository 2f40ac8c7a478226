//! Reporting the progress of one piece of long work.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use fsm_core::Progress;

use crate::error::Error;
use crate::front_end::FrontEnd;

/// Counts work for the front end, and ends its display when dropped.
pub(crate) struct Meter {
    front_end: Arc<dyn FrontEnd>,
    done: AtomicU64,
    total: Option<u64>,
}

impl Meter {
    pub fn start(front_end: &Arc<dyn FrontEnd>, total: Option<u64>) -> Meter {
        front_end.progress(0, total);
        Meter {
            front_end: front_end.clone(),
            done: AtomicU64::new(0),
            total,
        }
    }

    pub fn advance(&self, amount: usize) {
        let before = self.done.fetch_add(amount as u64, Ordering::Relaxed);
        self.front_end.progress(before + amount as u64, self.total);
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.front_end.end_progress();
    }
}

/// The results of `work` on each item, in parallel if the front end can, counted as they come.
pub(crate) fn with_progress<T: Sync, R: Send + Sync>(
    front_end: &Arc<dyn FrontEnd>,
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
) -> Result<Vec<R>, Error> {
    let meter = Meter::start(front_end, Some(items.len() as u64));
    front_end.map(items, |item| {
        let result = work(item);
        meter.advance(1);
        result
    })
}

/// Do a run's work with options that report its progress.
pub(crate) fn metered<T>(
    front_end: &Arc<dyn FrontEnd>,
    mut options: fsm_core::Options,
    work: impl FnOnce(&fsm_core::Options) -> T,
) -> T {
    let meter = Arc::new(Meter::start(front_end, Some(1)));
    // A graph keeps its options and may run again later, when the display is gone.
    let while_working = Arc::downgrade(&meter);
    options.progress = Some(Progress::new(move |done, total| {
        if let Some(meter) = while_working.upgrade() {
            meter.front_end.progress(done, Some(total));
        }
    }));
    work(&options)
}
