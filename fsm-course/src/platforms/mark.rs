//! What a platform puts in the name of a student's file or folder.

use crate::file::Attempt;

#[derive(Clone, Copy, Default)]
pub struct Mark<'n> {
    /// For Blackboard, the assignment and the user together.
    pub name: &'n str,
    pub id: &'n str,
    /// Canvas's number for the file.
    pub file_id: &'n str,
    /// The student's own name for the file; empty for a folder that the platform made.
    pub original: &'n str,
    pub attempt: Option<Attempt>,
    pub is_late: bool,
    pub is_typed: bool,
    /// Whether nobody would name a file so by chance.
    pub is_unmistakable: bool,
}
