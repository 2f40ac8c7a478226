//! What a column is for, by its heading.

/// Words that may stand before the symbol in a heading, as in `Next state on input 0`.
const FILLERS: [&str; 13] = [
    "input", "symbol", "on", "for", "of", "next", "state", "read", "reads", "reading", "with", "when", "δ",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    /// A symbol, in a grid.
    Symbol,
    State,
    Read,
    Pop,
    Next,
    Push,
    Write,
    Move,
    IsStart,
    IsFinal,
    /// Words such as `start` and `final`.
    Role,
    Output,
    Remark,
}

impl Column {
    pub fn of(heading: &str) -> Column {
        let heading = heading
            .trim_end_matches(['?', ':'])
            .to_lowercase()
            .replace(['_', '-'], " ");
        let core = heading.trim_start_matches("is ").trim_start_matches("current ");
        let core = core
            .trim_end_matches(['s'])
            .trim_end_matches(" symbol")
            .trim_end_matches(" state");
        match core {
            _ if heading == "new symbol" => Column::Write,
            "state" | "present" | "current" | "from" | "source" | "δ" | "delta" => Column::State,
            "input" | "symbol" | "read" | "character" | "char" | "letter" | "label" => Column::Read,
            "pop" | "top" | "stack top" | "top of stack" | "stack" | "stack pop" => Column::Pop,
            "next" | "to" | "new" | "target" | "destination" | "nextstate" | "go to" | "goto" => Column::Next,
            "push" | "stack push" => Column::Push,
            "write" => Column::Write,
            "move" | "direction" | "head" => Column::Move,
            "start" | "initial" => Column::IsStart,
            "final" | "accept" | "accepting" | "accepted" => Column::IsFinal,
            "type" | "state type" | "role" => Column::Role,
            _ if core.contains("closure") || core.starts_with("eclose") => Column::Remark,
            "output" => Column::Output,
            "meaning" | "description" | "comment" | "note" | "remark" | "invariant" | "purpose" => Column::Remark,
            _ => Column::Symbol,
        }
    }

    /// In a grid, `push` and `to` are symbols like any other.
    pub fn in_grid(self) -> Column {
        match self {
            Column::IsStart | Column::IsFinal | Column::Role | Column::Output | Column::Remark => self,
            _ => Column::Symbol,
        }
    }
}

/// Whether these head a list with a rule a row.
pub(super) fn head_a_list<'h>(headings: impl Iterator<Item = &'h str> + Clone) -> bool {
    let has = |wanted| headings.clone().any(|heading| Column::of(heading) == wanted);
    has(Column::Next) && has(Column::Read)
}

/// `a`, from `Input = a` or `δ(q, a)`.
pub(super) fn symbol(heading: &str) -> &str {
    if let Some((_, symbol)) = heading
        .strip_prefix("δ(")
        .and_then(|rest| rest.strip_suffix(')')?.split_once(','))
    {
        return symbol.trim();
    }
    if let Some((_, symbol)) = heading
        .split_once('=')
        .filter(|(name, symbol)| name.starts_with(char::is_alphabetic) && !symbol.is_empty())
    {
        return symbol.trim();
    }
    let is_filler = |word: &str| FILLERS.contains(&word.trim_end_matches(':').to_lowercase().as_str());
    match heading.rsplit_once(' ') {
        Some((before, symbol)) if before.split_whitespace().all(is_filler) => symbol,
        _ => heading,
    }
}

/// The word that opens every one of several headings, in whatever language, as in `Entrada a` and `Entrada b`.
pub(super) fn shared_opening<'h>(headings: &[&'h str]) -> Option<&'h str> {
    let opening = |heading: &&'h str| Some(heading.split_once(' ')?.0);
    let [first, others @ ..] = headings else { return None };
    let word = opening(first).filter(|word| word.chars().count() > 2 && word.chars().all(char::is_alphabetic))?;
    (!others.is_empty() && others.iter().all(|other| opening(other) == Some(word))).then_some(word)
}

/// What a cell says in a column of yes and no.
pub(super) fn says_yes(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "x" | "*" | "✓" | "✔" | "✅" | "→" | "->" => Some(true),
        "no" | "n" | "false" | "0" | "" | "-" | "–" | "—" | "✗" | "✘" | "❌" => Some(false),
        _ => None,
    }
}
