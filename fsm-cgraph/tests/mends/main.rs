//! Single mends: their wording, their limits, and that they undo a random change.

mod answer;
mod breakage;
mod properties;
mod wording;
