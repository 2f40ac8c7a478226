//! A student's file.

use std::sync::Arc;

use crate::archive::content::Content;
use crate::{limits, paths};

/// A file that a student handed in. It is cheap to clone, and nothing is read until it is asked for.
#[derive(Clone, Debug)]
pub struct File {
    pub(crate) path: Arc<str>,
    pub(crate) own_path: Arc<str>,
    pub(crate) content: Content,
    pub(crate) role: Role,
    pub(crate) attempt: Option<Attempt>,
    /// The exercise that the download is named after.
    pub(crate) download_for: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Work,
    /// Text or a link that was typed into the platform's page.
    Typed,
    /// Its path leads out of its zip.
    Escapes,
    ClosedArchive,
}

/// When it was handed in, as the digits of year, month, day, hour, minute and second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Attempt(pub u64);

impl std::fmt::Display for Attempt {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let digits = format!("{:014}", self.0);
        let (date, time) = digits.split_at(8);
        write!(
            formatter,
            "{}-{}-{} {}:{}",
            &date[..4],
            &date[4..6],
            &date[6..],
            &time[..2],
            &time[2..4]
        )
    }
}

impl File {
    /// Where it was found, through archives: `class.zip/onestudent_101_9001_hw.zip/ex1.jff`.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// As the student named it, without the platform's prefix or anything of other students: `hw.zip/ex1.jff`.
    pub fn own_path(&self) -> &str {
        &self.own_path
    }

    pub(crate) fn is_backup(&self) -> bool {
        self.role == Role::Work && paths::is_backup(&self.own_path)
    }

    /// Its bytes, or a reason such as "it is a link".
    pub fn read(&self) -> Result<Vec<u8>, String> {
        self.content.read(limits::FILE_BYTES)
    }
}
