//! An assignment as an upload for Gradescope.

use fsm_course::autograder;

use super::definition::Assignment;
use crate::error::Error;

/// What the assignment's file is called there.
const NAME_IN_AUTOGRADER: &str = "assignment.toml";

impl Assignment {
    /// A zip to upload to Gradescope, with this assignment, its references and `binary`, which is the `fsm` command.
    /// It is an error if that cannot run on Gradescope's image.
    pub fn autograder(&self, binary: &[u8]) -> Result<Vec<u8>, Error> {
        self.refuse_open_alphabets()?;
        autograder::check_binary(binary).map_err(|unfit| Error::UnfitBinary(unfit.to_string()))?;

        // The assignment lies deep enough for its paths to climb no further than the top.
        let references = self.references.fetched();
        let climbs = |path: &str| path.split('/').take_while(|&part| part == "..").count();
        let depth = references.keys().map(|path| climbs(path)).max().unwrap_or(0);
        let placed = |path: &str| "_/".repeat(depth - climbs(path)) + path.trim_start_matches("../");

        let own_path = placed(NAME_IN_AUTOGRADER);
        let mut files = vec![(own_path.clone(), self.source.text.clone().into_bytes())];
        for (path, bytes) in references {
            if path.starts_with('/') || path.contains(":/") {
                let message = format!("an autograder cannot have {path}; give its path from the assignment's folder");
                return Err(Error::Course(message));
            }
            files.push((placed(&path), bytes));
        }
        autograder::zip(binary, &own_path, &files).map_err(|error| Error::Course(error.to_string()))
    }
}
