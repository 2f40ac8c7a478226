//! JSON of other programs, by the keys at its top.

use std::collections::BTreeMap;

use serde::de::IgnoredAny;

use super::found::{Foreign, RETYPE};

const EXPORT_FOR_JFLAP: &str = "in Automatarium, export the machine as a JFLAP file";
const OTHER_JSON: Foreign = Foreign::new(
    "JSON in another program's layout",
    "fsm's own JSON has the fields \"version\" and \"kind\"; fsm convert writes it from a .fsm file, which is easier to type",
);
/// Any two of these make a file one of ours, though perhaps a faulty one.
const OWN_FIELDS: [&str; 5] = ["version", "kind", "start", "finals", "rules"];

/// As much of well-formed JSON as tells whose it is.
pub(super) enum Value {
    Object(BTreeMap<String, IgnoredAny>),
    Array,
}

impl Value {
    pub fn parse(text: &str) -> Option<Value> {
        match text.chars().next()? {
            '{' => serde_json::from_str(text).ok().map(Value::Object),
            '[' => serde_json::from_str::<IgnoredAny>(text).ok().map(|_| Value::Array),
            _ => None,
        }
    }

    /// `None` if it is meant as this project's JSON.
    pub fn recognise(&self, text: &str) -> Option<Foreign> {
        let Value::Object(fields) = self else {
            return Some(OTHER_JSON);
        };
        let has = |keys: &[&str]| keys.iter().all(|&key| fields.contains_key(key));
        if OWN_FIELDS.iter().filter(|&&field| fields.contains_key(field)).count() >= 2 {
            return None;
        }

        let is_automatarium = has(&["projectType"])
            || has(&["initialState", "transitions", "config"])
            || has(&["initialState", "transitions", "meta"])
            || text.contains("\"automatariumVersion\"");
        Some(if has(&["projects", "questions"]) {
            Foreign::new("an Automatarium module", EXPORT_FOR_JFLAP)
        } else if is_automatarium {
            Foreign::new("an Automatarium project", EXPORT_FOR_JFLAP)
        } else if has(&["nodes", "links"]) && text.contains("\"isAcceptState\"") {
            Foreign::new("a drawing from Evan Wallace's FSM designer", RETYPE)
        } else if has(&["type", "bulkTests"]) {
            Foreign::new("a machine from automatonsimulator.com", RETYPE)
        } else if has(&["cells", "nbformat"]) {
            Foreign::new("a Jupyter notebook", RETYPE)
        } else if has(&["input_symbols", "transitions"]) {
            Foreign::new("JSON with the fields of Python's automata-lib", RETYPE)
        } else {
            OTHER_JSON
        })
    }
}
