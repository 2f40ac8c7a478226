//! A zip's directory: its members, each with its place or the reason that it is refused.

use rawzip::{CompressionMethod, MAX_CENTRAL_DIRECTORY_RECORD_SIZE, ZipArchive, ZipFileHeaderRecord};

use super::content::{Content, LOCAL_HEADER_BYTES, LOCAL_SIGNATURE, Packed};
use super::member_name::MemberName;

pub struct Entry {
    pub path: String,
    /// As in [`MemberName`].
    pub trusted: usize,
    pub packed: Result<Packed, String>,
}

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("{0}")]
    Unreadable(String),
    #[error("the zip is damaged or cut short")]
    Damaged,
    #[error("it has too many entries")]
    TooManyEntries,
}

impl From<rawzip::Error> for Fault {
    fn from(error: rawzip::Error) -> Self {
        match error.into_kind() {
            rawzip::ErrorKind::IO(error) if error.raw_os_error().is_some() => Fault::Unreadable(error.to_string()),
            _ => Fault::Damaged,
        }
    }
}

/// The members by path, without folders and clutter. Every entry that is looked at is taken from `allowance`.
pub fn list(zip: &Content, allowance: &mut usize) -> Result<Vec<Entry>, Fault> {
    let mut buffer = vec![0; MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
    let reader = zip.seekable().map_err(Fault::Unreadable)?;
    let archive = ZipArchive::from_seekable(reader, &mut buffer)?;
    if archive.entries_hint() > *allowance as u64 {
        return Err(Fault::TooManyEntries);
    }

    let mut entries = Vec::new();
    let mut offsets = Vec::new();
    let mut records = archive.entries(&mut buffer);
    while let Some(record) = records.next_entry()? {
        *allowance = allowance.checked_sub(1).ok_or(Fault::TooManyEntries)?;
        offsets.push(record.local_header_offset());
        entries.extend(entry(&record));
    }
    offsets.sort_unstable();

    // A download that is cut short may end in a student's zip, whose directory must not pass for the download's.
    let starts_with_member = zip
        .head(LOCAL_SIGNATURE.len())
        .is_ok_and(|head| head == LOCAL_SIGNATURE);
    if (starts_with_member && offsets.first() != Some(&0)) || (offsets.len() as u64) < archive.entries_hint() {
        return Err(Fault::Damaged);
    }
    refuse_overlaps(&mut entries, &offsets, archive.directory_offset());
    refuse_duplicates(&mut entries);
    Ok(entries)
}

fn entry(record: &ZipFileHeaderRecord<'_>) -> Option<Entry> {
    let MemberName { path, trusted, refusal } = MemberName::new(record.file_path().as_ref())?;
    let packed = refusal.map_or_else(|| packed(record), Err);
    Some(Entry { path, trusted, packed })
}

fn packed(record: &ZipFileHeaderRecord<'_>) -> Result<Packed, String> {
    let method = record.compression_method();
    if record.mode().is_symlink() {
        return Err("it is a link".to_owned());
    }
    if record.flags().is_encrypted() {
        return Err("it is encrypted".to_owned());
    }
    if ![CompressionMethod::STORE, CompressionMethod::DEFLATE].contains(&method) {
        return Err(format!("it is compressed by method {method}, and only deflate is read"));
    }
    Ok(Packed {
        offset: record.local_header_offset(),
        packed_size: record.compressed_size_hint(),
        size: record.uncompressed_size_hint(),
        checksum: record.crc32(),
        is_deflated: method == CompressionMethod::DEFLATE,
    })
}

/// Members that share their data are how a small zip holds terabytes.
fn refuse_overlaps(entries: &mut [Entry], sorted_offsets: &[u64], directory_offset: u64) {
    for entry in entries {
        let Ok(packed) = entry.packed else { continue };
        let place = sorted_offsets.partition_point(|&offset| offset < packed.offset);
        let next = sorted_offsets
            .get(place + 1)
            .map_or(directory_offset, |&next| next.min(directory_offset));
        let room = next
            .saturating_sub(packed.offset)
            .checked_sub(LOCAL_HEADER_BYTES as u64);
        if room.is_none_or(|room| room < packed.packed_size) {
            entry.packed = Err("it overlaps another part of its zip".to_owned());
        }
    }
}

fn refuse_duplicates(entries: &mut Vec<Entry>) {
    entries.sort_by(|one, other| one.path.cmp(&other.path));
    entries.dedup_by(|later, kept| {
        let is_duplicate = later.path == kept.path;
        if is_duplicate {
            kept.packed = Err("its zip has several files of this name".to_owned());
        }
        is_duplicate
    });
}
