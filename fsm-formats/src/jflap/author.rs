//! Which program saved a file, where that bears on its meaning or on what its user should be told.

use roxmltree::Node;

/// How the comment at the top of a file opens in JFLAP 6 and in 7.0, which signs as 6.4.
const OLDER_SIGNATURES: [&str; 2] = ["Created with JFLAP 6", "Created with JFLAP 7.0"];
const SIGNATURE_7_1: &str = "Created with JFLAP 7.1";
/// How the first release of this crate opened a Turing machine. JFLAP and later releases put a comment in it.
const FIRST_RELEASE_OPENING: &str =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>turing</type>\n";
/// How it opened each transition, all on one line.
const FIRST_RELEASE_TRANSITION: &str = "\t\t<transition><from>";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Author {
    JflapBefore7_1,
    Jflap7_1,
    /// The first release of this crate, to which `~` and `!a` were wildcards in every Turing machine.
    FirstRelease,
    Other,
}

impl Author {
    pub fn of(root: Node<'_, '_>) -> Self {
        let is_signed = |signature: &str| {
            let comments = root.prev_siblings().filter(Node::is_comment);
            let mut texts = comments.filter_map(|comment| comment.text());
            texts.any(|text| text.contains(signature))
        };
        if OLDER_SIGNATURES.into_iter().any(is_signed) {
            Author::JflapBefore7_1
        } else if is_signed(SIGNATURE_7_1) {
            Author::Jflap7_1
        } else if has_first_releases_layout(root.document().input_text()) {
            Author::FirstRelease
        } else {
            Author::Other
        }
    }
}

fn has_first_releases_layout(text: &str) -> bool {
    let mut transitions = text.lines().filter(|line| line.contains("<transition"));
    text.starts_with(FIRST_RELEASE_OPENING) && transitions.all(|line| line.starts_with(FIRST_RELEASE_TRANSITION))
}
