//! Alphabets in messages.

use fsm_core::Word;
use fsm_core::language::Alphabet;

use crate::error::Error;
use crate::front_end::Notices;

/// The symbols that a message lists.
const LISTED: usize = 8;

/// Some symbols with commas between them.
pub(crate) fn listed<'s>(symbols: impl IntoIterator<Item = &'s str>) -> String {
    Word::list(symbols, LISTED)
}

/// The symbols that a machine reads and that words were not made of, as a message.
pub(crate) fn untried(read: &Alphabet, tried: &Alphabet) -> Option<String> {
    let outside: Vec<&str> = read.symbols().filter(|symbol| !tried.contains(symbol)).collect();
    (!outside.is_empty()).then(|| format!("also reads {}, outside the alphabet", listed(outside)))
}

/// Over an alphabet that has nothing to do with them, any two machines that reject the empty word agree.
pub(crate) fn refuse_if_unrelated(given: &Alphabet, read: &Alphabet) -> Result<(), Error> {
    let mut symbols = read.symbols().chain(read.doubtful());
    if read.symbols().len() == 0 || symbols.any(|symbol| given.contains(symbol)) {
        return Ok(());
    }
    Err(Error::Alphabet(format!(
        "the alphabet given is {}, but the symbols that are read are {}",
        listed(given.symbols()),
        listed(read.symbols())
    )))
}

/// A given symbol that nothing reads is likely a slip.
pub(crate) fn warn_of_unread(given: &Alphabet, read: &Alphabet, notices: &mut Notices) {
    let is_read = |symbol: &&str| read.contains(symbol) || read.doubtful().any(|doubtful| doubtful == *symbol);
    let unread: Vec<&str> = given.symbols().filter(|symbol| !is_read(symbol)).collect();
    if !unread.is_empty() {
        notices.warn(format!(
            "the alphabet given has {}, which no machine takes as input",
            listed(unread)
        ));
    }
}
