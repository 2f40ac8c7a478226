//! Settings of `.fsm`, such as `start: q0` or `F = {q2}`, among the prose or the comments around a machine.

use super::parts::Draft;
use crate::native::Key;
use crate::sketch::{Parts, Settings, Sketch};

/// The lines that are tried as settings, and the bytes of one.
const MOST_LINES: usize = 200;
const LONGEST_LINE: usize = 4_000;

impl Draft<'_> {
    /// Take in those of some lines that are settings, once the states are known. Each line comes with its place.
    pub fn take_stated(&mut self, lines: impl Iterator<Item = (String, usize)>) {
        let may_be_setting = |(line, _): &(String, usize)| line.len() <= LONGEST_LINE && line.contains([':', '=']);
        let mut settings = String::new();
        for (line, offset) in lines.filter(may_be_setting).take(MOST_LINES) {
            let Some(parts) = self.parts_of(&line).filter(|_| !self.describes_a_state(&line)) else {
                continue;
            };
            self.take_states(&parts, offset);
            self.starts_with_empty_stack |=
                line.to_lowercase().starts_with("stack:") && parts.settings.stack.is_empty();
            let stated = Settings {
                only_computes: false,
                ..parts.settings
            };
            if stated != Settings::default() {
                settings += &format!("{line}\n");
            }
        }
        // One setting can bear on another, as the stack's alphabet does on the stack.
        if !settings.is_empty()
            && let Some(parts) = self.parts_of(&settings)
        {
            self.settings = parts.settings;
        }
    }

    /// `q0: nothing read yet`, where a state has the name that a formal definition gives the start.
    fn describes_a_state(&self, line: &str) -> bool {
        line.split_once(':').is_some_and(|(label, words)| {
            let is_letter = Key::from_words(label).is_none();
            let mut words = words.split([',', ' ', '{', '}']).filter(|word| !word.is_empty());
            is_letter && self.states.contains(label.trim()) && !words.all(|word| self.states.contains(word))
        })
    }

    fn parts_of(&self, lines: &str) -> Option<Parts> {
        let sketch = Sketch::read(&format!("{}\n{lines}", self.kind.keyword()), 0).ok()?;
        Some(sketch.parts).filter(|parts| parts.rules.is_empty())
    }

    fn take_states(&mut self, parts: &Parts, offset: usize) {
        if let Some(&start) = self.known(parts.start.as_slice(), offset).first() {
            match self.starts.first() {
                None => self.starts.push(start),
                Some(_) if self.starts.contains(&start) => {}
                Some(&marked) => {
                    let message = format!("this line is passed over, since {} is the start", self.states[marked]);
                    self.warn(offset, message, "make the two agree");
                }
            }
        }
        let finals = self.known(&parts.finals, offset);
        self.finals.extend(finals);
        let halts = self.known(&parts.halts, offset);
        self.halts.extend(halts);
    }

    /// The indices of those names that are states. The others get a warning.
    fn known(&mut self, names: &[String], offset: usize) -> Vec<usize> {
        if let Some(unknown) = names.iter().find(|&name| !self.states.contains(name)) {
            let message = format!("{unknown} is passed over, since the machine has no such state");
            self.warn(offset, message, "check its spelling");
        }
        names.iter().filter_map(|name| self.states.get_index_of(name)).collect()
    }
}
