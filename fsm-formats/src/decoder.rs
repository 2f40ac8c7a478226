//! Decoding a text that arrives in pieces.

use encoding_rs::UTF_8;

use crate::decode::{self, Decoded};
use crate::{Diagnostic, Error};

/// [`decode`](crate::decode()) for a text too long to hold. Its first piece, which should have at least 512 bytes,
/// decides the encoding. A text of several pieces must be in UTF-8, UTF-16 or the encoding that is named.
pub struct Decoder {
    named: Option<String>,
    inner: Option<encoding_rs::Decoder>,
    /// The last character so far, which the next piece may join with an accent or a line feed.
    held: String,
    offset: usize,
}

impl Decoder {
    /// A decoder that has seen nothing.
    pub fn new(encoding: Option<&str>) -> Self {
        Decoder {
            named: encoding.map(str::to_owned),
            inner: None,
            held: String::new(),
            offset: 0,
        }
    }

    /// The text that this piece completes.
    pub fn feed<'b>(&mut self, bytes: &'b [u8], is_last: bool) -> Result<Decoded<'b>, Error> {
        if is_last && self.inner.is_none() {
            return decode::decode(bytes, self.named.as_deref());
        }
        let encoding = decode::named(self.named.as_deref())?
            .or_else(|| decode::unmarked_utf16(bytes))
            .unwrap_or(UTF_8);
        let inner = self.inner.get_or_insert_with(|| encoding.new_decoder());
        let mut text = std::mem::take(&mut self.held);
        text.reserve(
            inner
                .max_utf8_buffer_length_without_replacement(bytes.len())
                .unwrap_or(0),
        );
        let (result, read) = inner.decode_to_string_without_replacement(bytes, &mut text, is_last);
        self.offset += read;
        if result != encoding_rs::DecoderResult::InputEmpty || text.contains('\0') {
            let error = Diagnostic::new(format!(
                "the text is not valid {} before byte {}",
                inner.encoding().name(),
                self.offset
            ));
            return Err(error.hint("save it as UTF-8 or name its encoding").into());
        }
        if !is_last {
            let is_start =
                |&(_, c): &(usize, char)| unicode_normalization::char::canonical_combining_class(c) == 0 && c != '\n';
            self.held = text.split_off(
                text.char_indices()
                    .rev()
                    .take(32)
                    .find(is_start)
                    .map_or(text.len(), |last| last.0),
            );
        }
        Ok(Decoded {
            text: decode::tidy(text.into()),
            warning: None,
        })
    }
}
