//! JSON may hold some control and direction characters raw. Written as escapes they mean the same, and leave a terminal
//! alone.

use std::io::{self, Write};

use fsm_workbench::fsm_core::Word;

/// A writer for JSON text that arrives in whole characters.
pub struct Escaping<'w>(pub &'w mut dyn Write);

const DELETE: u8 = 0x7f;

impl Write for Escaping<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.iter().all(|&byte| byte < DELETE) {
            return self.0.write(bytes);
        }
        for chunk in bytes.utf8_chunks() {
            for character in chunk.valid().chars() {
                // Below DELETE, JSON has escaped all but its own line ends. The others can only be inside a string.
                if character >= char::from(DELETE) && Word::is_hidden(character) {
                    write!(self.0, "\\u{:04x}", u32::from(character))?;
                } else {
                    write!(self.0, "{character}")?;
                }
            }
            self.0.write_all(chunk.invalid())?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
