//! What a job may ask of the program around it.

use std::sync::{Arc, OnceLock};

use crate::error::Error;
use crate::notice::Notice;

/// The program around a job: a terminal, an editor, a notebook. Every method has a default that needs no thread or
/// clock, so implement only what you can offer.
///
/// ```
/// use std::sync::Arc;
/// use fsm_workbench::{FrontEnd, Notice, Options};
///
/// struct Log;
///
/// impl FrontEnd for Log {
///     fn notify(&self, notice: &Notice) {
///         eprintln!("{notice}");
///     }
/// }
///
/// let mut options = Options::default();
/// options.front_end = Arc::new(Log);
/// ```
pub trait FrontEnd: Send + Sync {
    /// Told each notice as it arises, which may be long before the report or the error. The report lists them again.
    fn notify(&self, _notice: &Notice) {}

    /// Told how far long work has got. Without a total, `done` counts bytes; otherwise it has no fixed unit.
    fn progress(&self, _done: u64, _total: Option<u64>) {}

    /// Told that the work whose progress was reported is over.
    fn end_progress(&self) {}

    /// Asked between the words of `run`, between files, and between pieces of a stream. One run, one comparison and one
    /// file's tests are bounded by their budgets instead.
    fn is_cancelled(&self) -> bool {
        false
    }

    /// How many tasks [`for_each`](Self::for_each) works on at once.
    fn threads(&self) -> usize {
        1
    }

    /// Call `task` once with each number below `count`, in any order and on any threads, and wait for all.
    fn for_each(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        (0..count).for_each(task);
    }
}

/// The front end that offers nothing.
pub(crate) struct Absent;

impl FrontEnd for Absent {}

impl dyn FrontEnd {
    pub(crate) fn check_cancelled(&self) -> Result<(), Error> {
        if self.is_cancelled() {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }

    /// The results of `work` on each item, in order, with as much parallelism as the front end gives.
    pub(crate) fn map<T: Sync, R: Send + Sync>(
        &self,
        items: &[T],
        work: impl Fn(&T) -> R + Sync,
    ) -> Result<Vec<R>, Error> {
        let slots: Vec<OnceLock<R>> = items.iter().map(|_| OnceLock::new()).collect();
        self.for_each(items.len(), &|index| {
            if !self.is_cancelled() {
                slots[index].get_or_init(|| work(&items[index]));
            }
        });
        slots
            .into_iter()
            .map(|slot| slot.into_inner().ok_or(Error::Cancelled))
            .collect()
    }
}

/// Passes notices to the front end at once, and keeps them for the report.
pub(crate) struct Notices {
    front_end: Arc<dyn FrontEnd>,
    kept: Vec<Notice>,
}

impl Notices {
    pub fn new(front_end: &Arc<dyn FrontEnd>) -> Self {
        Notices {
            front_end: front_end.clone(),
            kept: Vec::new(),
        }
    }

    /// Notices that are only kept, for what is told at another time.
    pub fn untold() -> Self {
        Notices::new(&(Arc::new(Absent) as Arc<dyn FrontEnd>))
    }

    pub fn add(&mut self, notice: Notice) {
        self.front_end.notify(&notice);
        self.kept.push(notice);
    }

    pub fn warn(&mut self, message: impl Into<String>) {
        self.add(Notice::Warning(message.into()));
    }

    pub fn warn_about(&mut self, file: &str, warnings: &[fsm_formats::Diagnostic]) {
        if let Some(notice) = Notice::in_file(file, warnings) {
            self.add(notice);
        }
    }

    /// The notices since the last call.
    pub fn take(&mut self) -> Vec<Notice> {
        std::mem::take(&mut self.kept)
    }
}
