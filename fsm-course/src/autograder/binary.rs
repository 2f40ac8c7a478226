//! Whether an executable can run on Gradescope's default image: Ubuntu 22.04 for x86-64.

use elf::endian::LittleEndian;
use elf::{ElfBytes, abi};
use thiserror::Error;

use super::linking::Needs;

const LOADER: &str = "/lib64/ld-linux-x86-64.so.2";
/// Those of glibc and libgcc, which every Ubuntu image has.
const LIBRARIES: [&str; 8] = [
    "ld-linux-x86-64.so.2",
    "libc.so.6",
    "libdl.so.2",
    "libgcc_s.so.1",
    "libm.so.6",
    "libpthread.so.0",
    "librt.so.1",
    "libutil.so.1",
];

/// A library with symbol versions.
struct Versioned {
    name: &'static str,
    prefix: &'static str,
    /// The image's, as major and minor.
    newest: [u32; 2],
}

const VERSIONED: [Versioned; 2] = [
    Versioned {
        name: "glibc",
        prefix: "GLIBC_",
        newest: [2, 35],
    },
    Versioned {
        name: "libgcc",
        prefix: "GCC_",
        newest: [12, 0],
    },
];

const DAMAGED: &str = "it is damaged or cut short";
/// The most characters that are quoted from the file.
const LONGEST_QUOTE: usize = 120;

/// Why an executable cannot run on Gradescope. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("this program cannot run on Gradescope's x86-64 Ubuntu 22.04: {reason}")]
pub struct Unfit {
    reason: String,
}

/// Check that these bytes are a program for x86-64 Linux that is static, or needs nothing but the glibc and libgcc of
/// Ubuntu 22.04.
///
/// ```
/// let unfit = fsm_course::autograder::check_binary(b"MZ\x90\0").unwrap_err();
/// assert!(unfit.to_string().ends_with("it is built for Windows"));
/// ```
pub fn check_binary(bytes: &[u8]) -> Result<(), Unfit> {
    let checked = check_format(bytes)
        .map_err(str::to_owned)
        .and_then(|()| check_elf(bytes));
    checked.map_err(|reason| Unfit { reason })
}

fn check_format(bytes: &[u8]) -> Result<(), &'static str> {
    match bytes {
        [0x7f, b'E', b'L', b'F', abi::ELFCLASS32, ..] => Err("it is built for a 32-bit system"),
        [0x7f, b'E', b'L', b'F', _, abi::ELFDATA2MSB, ..] => Err("it is built for a big-endian processor"),
        [0x7f, b'E', b'L', b'F', ..] => Ok(()),
        // Mach-O for one processor, and for several.
        [0xce | 0xcf, 0xfa, 0xed, 0xfe, ..] | [0xca, 0xfe, 0xba, 0xbe | 0xbf, ..] => Err("it is built for macOS"),
        [b'M', b'Z', ..] => Err("it is built for Windows"),
        [b'#', b'!', ..] => Err("it is a script, not the program itself"),
        _ => Err("it is not an executable for Linux"),
    }
}

fn check_elf(bytes: &[u8]) -> Result<(), String> {
    let file = ElfBytes::<LittleEndian>::minimal_parse(bytes).map_err(|_| DAMAGED)?;
    let header = file.ehdr;
    match header.e_machine {
        abi::EM_X86_64 => {}
        abi::EM_AARCH64 => return Err("it is built for an ARM processor".into()),
        abi::EM_RISCV => return Err("it is built for a RISC-V processor".into()),
        _ => return Err("it is built for another processor".into()),
    }
    if !matches!(header.osabi, abi::ELFOSABI_SYSV | abi::ELFOSABI_LINUX) {
        return Err("it is built for a Unix other than Linux".into());
    }

    let not_a_program = || Err("it is a library or an object file, not a program".into());
    if !matches!(header.e_type, abi::ET_EXEC | abi::ET_DYN) || header.e_entry == 0 {
        return not_a_program();
    }
    let needs = Needs::of(&file).ok_or(DAMAGED)?;
    match needs.loader {
        Some(loader) => check_loader(loader)?,
        None if needs.libraries.is_empty() => return Ok(()),
        None => return not_a_program(),
    }

    if let Some(library) = needs.libraries.iter().find(|library| !LIBRARIES.contains(library)) {
        return Err(format!(
            "it needs the library {}, which is not part of glibc or libgcc",
            quote(library)
        ));
    }
    check_versions(&needs.versions)
}

fn check_loader(loader: &str) -> Result<(), String> {
    let whose = match loader {
        LOADER => return Ok(()),
        _ if loader.starts_with("/nix/") => "Nix's",
        _ if loader.contains("ld-musl") => "musl's",
        _ => "the",
    };
    Err(format!("it needs {whose} loader {}, which is not there", quote(loader)))
}

fn check_versions(versions: &[&str]) -> Result<(), String> {
    for library in &VERSIONED {
        let needed = versions.iter().filter_map(|version| library.number(version)).max();
        if let Some([major, minor]) = needed.filter(|&needed| needed > library.newest) {
            let [newest_major, newest_minor] = library.newest;
            let name = library.name;
            return Err(format!(
                "it needs {name} {major}.{minor}, and the image has {newest_major}.{newest_minor}"
            ));
        }
    }

    // Such as GLIBC_ABI_DT_RELR, which came with 2.36.
    let is_unknown = |version: &&&str| VERSIONED.iter().all(|library| library.number(version).is_none());
    match versions.iter().find(is_unknown) {
        Some(version) => Err(format!(
            "it needs the symbol version {}, which the image may lack",
            quote(version)
        )),
        None => Ok(()),
    }
}

impl Versioned {
    /// The major and minor number of one of this library's versions.
    fn number(&self, version: &str) -> Option<[u32; 2]> {
        let mut numbers = version
            .strip_prefix(self.prefix)?
            .split('.')
            .map(|number| number.parse().ok());
        Some([numbers.next()??, numbers.next()??])
    }
}

/// Text from the file, made safe to print.
fn quote(text: &str) -> String {
    text.escape_debug().take(LONGEST_QUOTE).collect()
}
