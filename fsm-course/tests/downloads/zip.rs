//! A zip writer that writes whatever it is told, lies too.

use std::io::Write;

use flate2::write::DeflateEncoder;
use flate2::{Compression, Crc};

#[derive(Clone)]
pub struct Entry {
    pub name: Vec<u8>,
    pub data: Vec<u8>,
    pub size: u32,
    pub checksum: u32,
    pub method: u16,
    pub flags: u16,
    pub mode: u32,
    /// Where the directory says that it is, in place of the truth.
    pub offset: Option<u32>,
}

impl Entry {
    pub fn stored(name: impl AsRef<[u8]>, bytes: impl AsRef<[u8]>) -> Self {
        let mut checksum = Crc::new();
        checksum.update(bytes.as_ref());
        Entry {
            name: name.as_ref().to_vec(),
            data: bytes.as_ref().to_vec(),
            size: checksum.amount(),
            checksum: checksum.sum(),
            method: 0,
            flags: 0,
            mode: 0o100_644,
            offset: None,
        }
    }

    pub fn deflated(name: impl AsRef<[u8]>, bytes: impl AsRef<[u8]>) -> Self {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(bytes.as_ref()).unwrap();
        Entry {
            data: encoder.finish().unwrap(),
            method: 8,
            ..Entry::stored(name, bytes)
        }
    }

    /// What both of its headers have, from the version needed to the extra field's length.
    fn fields(&self) -> Vec<u8> {
        let before = [20, self.flags, self.method, 0, 0].map(u16::to_le_bytes).concat();
        let sizes = [self.checksum, self.data.len() as u32, self.size]
            .map(u32::to_le_bytes)
            .concat();
        [
            before,
            sizes,
            [self.name.len() as u16, 0].map(u16::to_le_bytes).concat(),
        ]
        .concat()
    }
}

pub fn zip(entries: &[Entry]) -> Vec<u8> {
    const MADE_ON_UNIX: &[u8] = &[20, 3];
    let mut bytes = Vec::new();
    let mut directory = Vec::new();
    for entry in entries {
        let place = [entry.mode << 16, entry.offset.unwrap_or(bytes.len() as u32)]
            .map(u32::to_le_bytes)
            .concat();
        directory.extend(
            [
                b"PK\x01\x02",
                MADE_ON_UNIX,
                &entry.fields(),
                &[0; 6],
                &place,
                &entry.name,
            ]
            .concat(),
        );
        bytes.extend([&b"PK\x03\x04"[..], &entry.fields(), &entry.name, &entry.data].concat());
    }
    let counts = [entries.len() as u16; 2].map(u16::to_le_bytes).concat();
    let place = [directory.len() as u32, bytes.len() as u32]
        .map(u32::to_le_bytes)
        .concat();
    [&bytes[..], &directory, b"PK\x05\x06\0\0\0\0", &counts, &place, &[0, 0]].concat()
}

/// Each file holds its own name.
pub fn zip_of(names: &[&str]) -> Vec<u8> {
    zip(&names.iter().map(|name| Entry::deflated(name, name)).collect::<Vec<_>>())
}

/// Bytes that do not shrink.
pub fn noise(length: usize) -> Vec<u8> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(Some(1), next)
        .map(|state| (state >> 56) as u8)
        .take(length)
        .collect()
}
