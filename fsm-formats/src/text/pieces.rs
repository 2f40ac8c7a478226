//! Decoding a text that arrives in pieces.

use encoding_rs::{DecoderResult, UTF_8};
use fsm_core::diagnostic::{Diagnostic, Error};
use unicode_normalization::char::canonical_combining_class;

use super::encoding;
use super::whole::{self, Decoded};

/// The most characters that wait for the next piece, so that an endless run of accents is not held whole.
const MOST_HELD: usize = 32;

/// [`decode`](crate::decode()) for a text too long to hold. Its first piece, which should have at least 512 bytes,
/// decides the encoding. A text of several pieces must be in UTF-8, UTF-16 or the encoding that is named.
pub struct Decoder {
    label: Option<String>,
    /// `None` until the first piece has decided the encoding.
    inner: Option<encoding_rs::Decoder>,
    /// The last character so far, which the next piece may join with an accent or a line feed.
    held: String,
    bytes_read: usize,
}

impl Decoder {
    /// A decoder that has seen nothing.
    pub fn new(encoding: Option<&str>) -> Self {
        Decoder {
            label: encoding.map(str::to_owned),
            inner: None,
            held: String::new(),
            bytes_read: 0,
        }
    }

    /// The text that this piece completes.
    pub fn feed<'b>(&mut self, bytes: &'b [u8], is_last: bool) -> Result<Decoded<'b>, Error> {
        let inner = match &mut self.inner {
            Some(inner) => inner,
            None if is_last => return whole::decode(bytes, self.label.as_deref()),
            None => self.inner.insert(decoder_for(bytes, self.label.as_deref())?),
        };

        let mut text = std::mem::take(&mut self.held);
        let most_added = inner.max_utf8_buffer_length_without_replacement(bytes.len());
        text.reserve(most_added.unwrap_or(0));
        let (result, read) = inner.decode_to_string_without_replacement(bytes, &mut text, is_last);
        self.bytes_read += read;
        if result != DecoderResult::InputEmpty || text.contains('\0') {
            let encoding = inner.encoding().name();
            let message = format!("the text is not valid {encoding} before byte {}", self.bytes_read);
            return Err(Diagnostic::new(message)
                .hint("save it as UTF-8 or name its encoding")
                .into());
        }

        if !is_last {
            self.held = text.split_off(settled_length(&text));
        }
        Ok(whole::certain(text.into()))
    }
}

fn decoder_for(first_piece: &[u8], label: Option<&str>) -> Result<encoding_rs::Decoder, Diagnostic> {
    let encoding = encoding::named(label)?.or_else(|| encoding::unmarked_utf16(first_piece));
    Ok(encoding.unwrap_or(UTF_8).new_decoder())
}

/// The bytes before the last character that does not join the one in front of it.
fn settled_length(text: &str) -> usize {
    let mut from_the_end = text.char_indices().rev().take(MOST_HELD);
    let last_start = from_the_end.find(|&(_, c)| canonical_combining_class(c) == 0 && c != '\n');
    last_start.map_or(text.len(), |(at, _)| at)
}
