//! The live editor's engine: one stateless function from a request to its answer.
//!
//! The editor's document is `.fsm` text, positions included, and the page sends it with every request. So undoing is
//! going back to an earlier text, and an answer can only be about the text that it was asked for. The JSON is private
//! to the page of the same release; `fsm-web/src/page/protocol.d.ts` describes it.
//!
//! ```
//! let request = r#"{"job": "look", "text": "ndfa\nstart: S\nfinal: S\nS a -> S", "word": "ab"}"#;
//! let answer = fsm_workbench::editor::respond(request.as_bytes());
//! assert!(String::from_utf8(answer)?.contains("stuck: S has no rule for b"));
//! # Ok::<(), std::string::FromUtf8Error>(())
//! ```

mod carry;
mod change;
mod checks;
mod clipboard;
mod constructions;
mod document;
mod drawing;
mod edit;
mod effort;
mod explanation;
mod file;
mod keepsakes;
mod look;
mod mends;
mod naming;
mod notations;
mod open;
mod outline;
mod overlay;
mod picture;
mod places;
mod reference;
mod refusal;
mod remark;
mod rewiring;
mod shapes;
mod words;
mod write;

use refusal::Refusal;
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[serde(tag = "job", rename_all = "camelCase")]
enum Request {
    Look(Box<look::Request>),
    Open(open::Request),
    Write(write::Request),
    Make(constructions::Request),
    Copy(clipboard::Request),
}

/// Answer one of the editor's requests. Both are JSON; what cannot be done is answered by `{"error": "…"}`.
pub fn respond(request: &[u8]) -> Vec<u8> {
    match serde_json::from_slice(request) {
        Ok(Request::Look(request)) => to_json(look::respond(*request)),
        Ok(Request::Open(request)) => to_json(open::respond(&request)),
        Ok(Request::Write(request)) => to_json(write::respond(&request)),
        Ok(Request::Make(request)) => to_json(constructions::respond(&request)),
        Ok(Request::Copy(request)) => to_json(clipboard::copy(&request)),
        Err(error) => to_json::<()>(Err(Refusal::new(format!("the request cannot be read: {error}")))),
    }
}

/// Why the editor must not replace a file that holds `bytes`, if it must not: a clause such as `it is a Racket program`.
pub fn refusal_to_overwrite(bytes: &[u8]) -> Option<String> {
    fsm_formats::lost_by_rewriting(bytes)
}

fn to_json<T: Serialize>(answer: Result<T, Refusal>) -> Vec<u8> {
    let json = match answer {
        Ok(answer) => serde_json::to_vec(&answer),
        Err(refusal) => serde_json::to_vec(&refusal),
    };
    json.expect("answers are plain data, whose keys are text")
}
