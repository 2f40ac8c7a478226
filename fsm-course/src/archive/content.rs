//! A file's bytes, wherever they lie. A member of a zip in a zip is streamed through both, so reading needs no memory
//! but for the file itself, and threads share nothing.

use std::fmt;
use std::io::{self, BufReader, Cursor, ErrorKind, Read, Seek, SeekFrom};
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use flate2::CrcReader;
use flate2::bufread::DeflateDecoder;

use crate::limits;

pub const LOCAL_SIGNATURE: &[u8] = b"PK\x03\x04";
/// The header before a member's data. It ends with the lengths of the name and the extra field, which follow.
pub const LOCAL_HEADER_BYTES: usize = 30;
const DAMAGED: &str = "it is damaged in its zip";

pub trait Seekable: Read + Seek {}
impl<R: Read + Seek> Seekable for R {}

type Opener = dyn Fn() -> Result<Box<dyn Seekable>, String> + Send + Sync + RefUnwindSafe;

/// The bytes of a file, a way to get them, or the reason that there are none.
#[derive(Clone)]
pub struct Content(Arc<Place>);

enum Place {
    Memory(Vec<u8>),
    Refused(String),
    Outside(Box<Opener>),
    Zip(Content, Packed),
}

/// A member, as its zip's directory describes it.
#[derive(Clone, Copy)]
pub struct Packed {
    pub offset: u64,
    pub packed_size: u64,
    pub size: u64,
    pub checksum: u32,
    pub is_deflated: bool,
}

impl Content {
    /// Bytes that are at hand.
    pub fn bytes(bytes: Vec<u8>) -> Self {
        Content(Arc::new(Place::Memory(bytes)))
    }

    /// A file that must not be read, with a reason such as "it is a link".
    pub fn refused(reason: &str) -> Self {
        Content(Arc::new(Place::Refused(reason.to_owned())))
    }

    /// A file that is opened anew for each reading, perhaps by several threads at once, and never kept open.
    pub fn opened_by<R: Read + Seek + Send + 'static>(
        open: impl Fn() -> Result<R, String> + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        let open = move || open().map(|reader| Box::new(reader) as Box<dyn Seekable>);
        Content(Arc::new(Place::Outside(Box::new(open))))
    }

    /// A member of this zip, or its refusal.
    pub(crate) fn member(&self, packed: &Result<Packed, String>) -> Self {
        match packed {
            Ok(packed) => Content(Arc::new(Place::Zip(self.clone(), *packed))),
            Err(reason) => Content::refused(reason),
        }
    }

    pub(crate) fn refusal(&self) -> Option<&str> {
        match &*self.0 {
            Place::Refused(reason) => Some(reason),
            _ => None,
        }
    }

    /// The size that its zip states, if it is in one.
    pub(crate) fn size_in_zip(&self) -> Option<u64> {
        match &*self.0 {
            Place::Zip(_, packed) => Some(packed.size),
            _ => None,
        }
    }

    /// How many times larger it is than in its zip.
    pub(crate) fn ratio(&self) -> u64 {
        match &*self.0 {
            Place::Zip(_, packed) => packed.size / packed.packed_size.max(1),
            _ => 1,
        }
    }

    /// The most bytes that reading it inflates, in it and in the zips around it.
    pub(crate) fn inflated_bytes(&self) -> u64 {
        match &*self.0 {
            Place::Zip(zip, packed) => packed.size.saturating_add(zip.inflated_bytes()),
            _ => 0,
        }
    }

    pub(crate) fn read(&self, limit: u64) -> Result<Vec<u8>, String> {
        if self.size_in_zip().is_some_and(|size| size > limit) {
            return Err(limits::too_large(limit));
        }
        let mut bytes = Vec::with_capacity(self.size_in_zip().unwrap_or(0) as usize);
        self.scan(|reader| reader.take(limit + 1).read_to_end(&mut bytes))?;
        if bytes.len() as u64 > limit {
            return Err(limits::too_large(limit));
        }
        Ok(bytes)
    }

    /// Let `consume` read to the end, and then check what it got against the zip's directory.
    pub(crate) fn scan<T>(&self, consume: impl FnOnce(&mut dyn Read) -> io::Result<T>) -> Result<T, String> {
        let mut stream = self.stream_from(0)?;
        let Place::Zip(_, packed) = &*self.0 else {
            return consume(&mut stream).map_err(|error| error.to_string());
        };
        let mut reader = CrcReader::new(stream.take(packed.size));
        let result = consume(&mut reader).map_err(in_zip)?;

        let checksum = reader.crc().sum();
        let rest = reader.into_inner();
        if rest.limit() > 0 || rest.into_inner().read(&mut [0]).map_err(in_zip)? > 0 {
            return Err("its size is not what its zip says".to_owned());
        }
        if checksum != packed.checksum {
            return Err(format!("{DAMAGED}: the checksum is wrong"));
        }
        Ok(result)
    }

    /// The first bytes, unchecked.
    pub(crate) fn head(&self, length: usize) -> Result<Vec<u8>, String> {
        let mut head = Vec::with_capacity(length);
        let mut stream = self.stream_from(0)?.take(length as u64);
        stream.read_to_end(&mut head).map_err(in_zip)?;
        Ok(head)
    }

    /// A member of a zip must be read into memory first.
    pub(crate) fn seekable(&self) -> Result<Box<dyn Seekable + '_>, String> {
        match &*self.0 {
            Place::Memory(bytes) => Ok(Box::new(Cursor::new(bytes))),
            Place::Refused(reason) => Err(reason.clone()),
            Place::Outside(open) => Ok(open()?),
            Place::Zip(..) => Ok(Box::new(Cursor::new(self.read(limits::STUDENT_ZIP_BYTES)?))),
        }
    }

    fn stream_from(&self, offset: u64) -> Result<Box<dyn Read + '_>, String> {
        let Place::Zip(zip, packed) = &*self.0 else {
            let mut reader = self.seekable()?;
            reader.seek(SeekFrom::Start(offset)).map_err(in_zip)?;
            return Ok(reader);
        };
        let mut stream = zip.stream_from(packed.offset)?;
        skip_local_header(&mut stream).map_err(in_zip)?;

        let data = stream.take(packed.packed_size);
        let mut stream: Box<dyn Read> = match packed.is_deflated {
            true => Box::new(DeflateDecoder::new(BufReader::new(data))),
            false => Box::new(data),
        };
        skip(&mut stream, offset).map_err(in_zip)?;
        Ok(stream)
    }
}

impl fmt::Debug for Content {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Content").finish_non_exhaustive()
    }
}

fn skip_local_header(stream: &mut dyn Read) -> io::Result<()> {
    let mut header = [0; LOCAL_HEADER_BYTES];
    stream.read_exact(&mut header)?;
    if !header.starts_with(LOCAL_SIGNATURE) {
        return Err(ErrorKind::InvalidData.into());
    }
    let [.., name_low, name_high, extra_low, extra_high] = header;
    let length = |bytes| u64::from(u16::from_le_bytes(bytes));
    skip(stream, length([name_low, name_high]) + length([extra_low, extra_high]))
}

fn skip(stream: &mut dyn Read, bytes: u64) -> io::Result<()> {
    io::copy(&mut stream.take(bytes), &mut io::sink()).map(drop)
}

/// Tells bad data from a failing disk.
fn in_zip(error: io::Error) -> String {
    match error.kind() {
        ErrorKind::InvalidData | ErrorKind::InvalidInput | ErrorKind::UnexpectedEof => DAMAGED.to_owned(),
        _ => error.to_string(),
    }
}
