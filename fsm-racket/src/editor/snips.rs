//! The upper layer of the editor format: the snip classes, the data classes, the styles, then the snips.
//!
//! A snip of a class that is not required starts with its length in tokens, so pictures and comment boxes can be passed
//! over unread. A function here gives `None` where the file is damaged, or cannot be passed over.

use fsm_core::diagnostic::MAX_BYTES;

use super::tokens::{Stream, Token};

/// The tokens of a style before the bytes of its name: its parent, and the name's length.
const BEFORE_STYLE_NAME: usize = 2;

/// The text of the top-level snips.
pub(super) fn top_level_text(stream: &Stream<'_>) -> Option<Vec<u8>> {
    let mut parser = Parser {
        stream,
        rest: &stream.tokens,
    };
    let classes = parser.snip_classes()?;
    parser.skip_data_classes()?;
    parser.skip_headers()?;
    parser.skip_styles()?;
    parser.skip_headers()?;
    parser.snips(&classes)
}

/// What is done with the snips of a class.
#[derive(Clone, Copy)]
enum SnipClass {
    Text,
    Skippable,
    /// A required class other than text, such as an embedded editor. Its snips do not say how long they are.
    Unreadable,
}

struct Parser<'t, 'b> {
    stream: &'t Stream<'b>,
    rest: &'t [Token<'b>],
}

impl<'t> Parser<'t, '_> {
    fn skip(&mut self, count: usize) -> Option<()> {
        self.rest.split_off(..count)?;
        Some(())
    }

    fn count(&mut self) -> Option<usize> {
        self.rest.split_off_first()?.count()
    }

    fn flag(&mut self) -> Option<bool> {
        Some(self.count()? != 0)
    }

    /// A length, then the bytes.
    fn bytes(&mut self) -> Option<&'t [u8]> {
        self.count()?;
        self.stream.string(self.rest.split_off_first()?)
    }

    /// A part that starts with its length, which counts itself.
    fn skip_measured(&mut self) -> Option<()> {
        let length = self.count()?;
        self.skip(length.checked_sub(1)?)
    }

    fn snip_classes(&mut self) -> Option<Vec<SnipClass>> {
        let mut classes = Vec::new();
        for _ in 0..self.count()? {
            let name = self.bytes()?;
            let _version = self.count()?;
            let is_required = self.flag()?;
            classes.push(match name {
                b"wxtext\0" | b"wxtab\0" => SnipClass::Text,
                _ if is_required => SnipClass::Unreadable,
                _ => SnipClass::Skippable,
            });
        }
        Some(classes)
    }

    fn skip_data_classes(&mut self) -> Option<()> {
        for _ in 0..self.count()? {
            self.bytes()?;
        }
        Some(())
    }

    fn skip_headers(&mut self) -> Option<()> {
        for _ in 0..self.count()? {
            self.skip(1)?;
            self.skip_measured()?;
        }
        Some(())
    }

    /// A style is its parent, its name, and either another style or a font with numbers. How many numbers depends on
    /// the version, and shows in the distance to the second style's name.
    fn skip_styles(&mut self) -> Option<()> {
        let _list_number = self.count()?;
        let mut font_numbers = None;
        // The count includes the basic style, which is not written.
        for _ in 1..self.count()? {
            self.skip(BEFORE_STYLE_NAME + 1)?;
            let joins_another_style = self.flag()?;
            // The other style, or the font's family.
            self.skip(1)?;
            if !joins_another_style {
                let _face = self.bytes()?;
                font_numbers = font_numbers.or_else(|| self.distance_to_next_style());
                self.skip(font_numbers?)?;
            }
        }
        Some(())
    }

    fn distance_to_next_style(&self) -> Option<usize> {
        let name = self.rest.iter().position(|token| matches!(token, Token::Bytes(_)))?;
        name.checked_sub(BEFORE_STYLE_NAME)
    }

    fn snips(&mut self, classes: &[SnipClass]) -> Option<Vec<u8>> {
        let mut text = Vec::new();
        for _ in 0..self.count()? {
            match classes.get(self.count()?)? {
                SnipClass::Text => {
                    // The style and the flags.
                    self.skip(2)?;
                    text.extend(self.bytes()?);
                }
                SnipClass::Skippable => self.skip_measured()?,
                SnipClass::Unreadable => return None,
            }
            // The snip's extra data, up to a zero.
            while self.flag()? {
                self.skip_measured()?;
            }
            // A string can be named many times over.
            if text.len() > MAX_BYTES {
                return None;
            }
        }
        Some(text)
    }
}
