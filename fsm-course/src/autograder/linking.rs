//! What an ELF file asks of the system that runs it. As in a loader, only its segments count, and not its sections.

use elf::endian::LittleEndian;
use elf::file::Class;
use elf::gnu_symver::VerNeedIterator;
use elf::parse::ParsingTable;
use elf::segment::ProgramHeader;
use elf::string_table::StringTable;
use elf::{ElfBytes, abi};

/// No real program needs more libraries, or more versions of one, and a made-up list could take long to read.
const MOST_NEEDS: usize = 128;

type File<'a> = ElfBytes<'a, LittleEndian>;

#[derive(Default)]
pub(super) struct Needs<'a> {
    /// The path of the dynamic loader.
    pub loader: Option<&'a str>,
    pub libraries: Vec<&'a str>,
    /// Such as `GLIBC_2.34`. Weak ones are left out, since a program starts without them.
    pub versions: Vec<&'a str>,
}

impl<'a> Needs<'a> {
    /// `None` if the file is damaged.
    pub fn of(file: &File<'a>) -> Option<Self> {
        let segments = Vec::from_iter(file.segments()?);
        let of_type = |wanted| segments.iter().filter(move |segment| segment.p_type == wanted);
        let loaded = Vec::from_iter(of_type(abi::PT_LOAD));
        if loaded.is_empty() || loaded.iter().any(|segment| file.segment_data(segment).is_err()) {
            return None;
        }

        let mut needs = Needs::default();
        if let Some(segment) = of_type(abi::PT_INTERP).next() {
            needs.loader = Some(StringTable::new(file.segment_data(segment).ok()?).get(0).ok()?);
        }
        if let Some(segment) = of_type(abi::PT_DYNAMIC).next() {
            needs.read_dynamic(file.segment_data(segment).ok()?, |address| {
                from_address(file, &loaded, address)
            })?;
        }
        Some(needs)
    }

    fn read_dynamic(&mut self, table: &[u8], from_address: impl Fn(u64) -> Option<&'a [u8]>) -> Option<()> {
        let table = ParsingTable::<_, elf::dynamic::Dyn>::new(LittleEndian, Class::ELF64, table);
        let entries = Vec::from_iter(table.iter().take_while(|entry| entry.d_tag != abi::DT_NULL));
        let values = |tag| (entries.iter().filter(move |entry| entry.d_tag == tag)).map(|entry| entry.d_val());
        let strings = values(abi::DT_STRTAB).next().and_then(&from_address);
        let strings = StringTable::new(strings.unwrap_or_default());

        for offset in at_most(values(abi::DT_NEEDED))? {
            self.libraries.push(name(&strings, offset)?);
        }
        let Some(address) = values(abi::DT_VERNEED).next() else {
            return Some(());
        };

        let count = values(abi::DT_VERNEEDNUM).next()?;
        let libraries = at_most(VerNeedIterator::new(
            LittleEndian,
            Class::ELF64,
            count,
            0,
            from_address(address)?,
        ))?;
        // The lists end without a word where they are damaged.
        if libraries.len() as u64 != count {
            return None;
        }
        for (library, versions) in libraries {
            let versions = at_most(versions).filter(|versions| versions.len() == usize::from(library.vn_cnt))?;
            for version in versions.iter().filter(|need| need.vna_flags & abi::VER_FLG_WEAK == 0) {
                self.versions.push(name(&strings, version.vna_name.into())?);
            }
        }
        Some(())
    }
}

/// `None` if there are too many.
fn at_most<T>(items: impl Iterator<Item = T>) -> Option<Vec<T>> {
    Some(Vec::from_iter(items.take(MOST_NEEDS + 1))).filter(|items| items.len() <= MOST_NEEDS)
}

fn name<'a>(strings: &StringTable<'a>, offset: u64) -> Option<&'a str> {
    const LONGEST_NAME: usize = 4_096;
    let name = strings.get(offset.try_into().ok()?).ok()?;
    (name.len() <= LONGEST_NAME).then_some(name)
}

/// The bytes that are loaded from this address to the end of its segment.
fn from_address<'a>(file: &File<'a>, loaded: &[&ProgramHeader], address: u64) -> Option<&'a [u8]> {
    loaded.iter().find_map(|segment| {
        let offset = usize::try_from(address.checked_sub(segment.p_vaddr)?).ok()?;
        let rest = file.segment_data(segment).ok()?.get(offset..)?;
        (!rest.is_empty()).then_some(rest)
    })
}
