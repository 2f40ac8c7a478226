//! What is nobody's work. Some of it is still listed: a backup may be all that is left of an answer, and any file in a
//! platform's folder shows that there is such a student.

use crate::{paths, platforms};

/// These may hold thousands of files.
const TOOLS_FOLDERS: [&str; 8] = ["__MACOSX", ".git", ".hg", ".svn", ".venv", ".cache", ".idea", ".vscode"];
/// What DrRacket and Windows leave in folders.
const LEFT_BEHIND: [&str; 3] = ["compiled", "Thumbs.db", "desktop.ini"];
/// What macOS and editors put before the name of another file.
const COMPANION_MARKS: [&str; 3] = ["._", ".~", ".#"];

/// Whether a file or folder of this name need not be given to [`sort`](crate::sort), which wants to see all others.
///
/// ```
/// assert!(fsm_course::is_clutter("__MACOSX") && fsm_course::is_clutter("._ex1.jff"));
/// assert!(!fsm_course::is_clutter("ex1.jff.bak"));
/// ```
pub fn is_clutter(name: &str) -> bool {
    TOOLS_FOLDERS.contains(&name) || COMPANION_MARKS.iter().any(|mark| name.starts_with(mark))
}

/// Whether a file or folder of this name is not graded: clutter, hidden files, backups, and what programs leave behind.
///
/// ```
/// assert!(fsm_course::is_passed_over("ex1.jff.bak") && fsm_course::is_passed_over(".DS_Store"));
/// assert!(!fsm_course::is_passed_over(".One_501_assignsubmission_file"));
/// ```
pub fn is_passed_over(name: &str) -> bool {
    is_hidden(name) || paths::is_backup(name)
}

fn is_hidden(name: &str) -> bool {
    // A student's name or an assignment's title may start with a full stop.
    let has_dot = name.starts_with('.') && !platforms::downloads::has_sure_mark(name);
    has_dot || is_clutter(name) || LEFT_BEHIND.contains(&name)
}

/// The length of the folders before the first name that hides a file. A backup does not hide itself.
fn hidden_from(path: &str) -> Option<usize> {
    let hides = |ending: &&str| match paths::first_name(ending) {
        (folder, true) => is_passed_over(folder),
        (file, false) => is_hidden(file),
    };
    paths::endings(path).find(hides).map(|ending| path.len() - ending.len())
}

/// Whether the file is hidden, or lies in a folder that is passed over.
pub fn is_out_of_sight(path: &str) -> bool {
    hidden_from(path).is_some()
}

/// Whether the file is in sight, or else may show that a platform has a student.
pub fn is_worth_listing(path: &str) -> bool {
    hidden_from(path).is_none_or(|length| path[..length].split('/').any(platforms::downloads::is_students_folder))
}
