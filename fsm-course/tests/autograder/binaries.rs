//! Executables that are made here byte by byte, so that the tests are the same on every system.

use fsm_course::autograder::check_binary;

const GLIBC_LOADER: &str = "/lib64/ld-linux-x86-64.so.2";
/// Where the file is loaded.
const BASE: u64 = 0x40_0000;
const HEADER_SIZE: usize = 64;
const SEGMENT_SIZE: usize = 56;
const SEGMENTS: usize = 3;

/// Little-endian numbers, each with its size in bytes.
fn numbers(fields: &[(u64, usize)]) -> Vec<u8> {
    let bytes = |&(value, size): &(u64, usize)| value.to_le_bytes().into_iter().take(size);
    fields.iter().flat_map(bytes).collect()
}

/// An x86-64 program. Its versions are all of its first library, and one that ends in `?` is weak.
fn program(loader: Option<&str>, libraries: &[&str], versions: &[&str]) -> Vec<u8> {
    let mut file = vec![0; HEADER_SIZE + SEGMENTS * SEGMENT_SIZE];
    let mut string = |text: &str| {
        file.extend(text.bytes().chain([0]));
        (file.len() - text.len() - 1) as u64
    };
    let loader_at = string(loader.unwrap_or_default());
    let libraries = Vec::from_iter(libraries.iter().map(|name| string(name)));
    let names = Vec::from_iter(versions.iter().map(|name| string(name.trim_end_matches('?'))));

    // DT_STRTAB, DT_NEEDED, DT_VERNEED and DT_VERNEEDNUM.
    let mut dynamic = vec![(5, BASE)];
    dynamic.extend(libraries.iter().map(|&name| (1, name)));
    if !versions.is_empty() {
        dynamic.extend([(0x6fff_fffe, BASE + file.len() as u64), (0x6fff_ffff, 1)]);
        file.extend(numbers(&[
            (1, 2),
            (names.len() as u64, 2),
            (libraries[0], 4),
            (16, 4),
            (0, 4),
        ]));
        for (version, name) in versions.iter().zip(names) {
            let flags = if version.ends_with('?') { 2 } else { 0 };
            file.extend(numbers(&[(0, 4), (flags, 2), (0, 2), (name, 4), (16, 4)]));
        }
    }
    let dynamic_at = file.len() as u64;
    for (tag, value) in dynamic.into_iter().chain([(0, 0)]) {
        file.extend(numbers(&[(tag, 8), (value, 8)]));
    }

    // PT_LOAD, PT_DYNAMIC, and PT_INTERP or PT_NULL.
    let end = file.len() as u64;
    let loader_type = if loader.is_some() { 3 } else { 0 };
    let headers = headers([(1, 0, end), (2, dynamic_at, end), (loader_type, loader_at, dynamic_at)]);
    file[..headers.len()].copy_from_slice(&headers);
    file
}

/// Each segment is its type, start and end.
fn headers(segments: [(u64, u64, u64); SEGMENTS]) -> Vec<u8> {
    let mut bytes = b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0".to_vec();
    let [header_size, segment_size, count] = [HEADER_SIZE, SEGMENT_SIZE, SEGMENTS].map(|size| size as u64);
    bytes.extend(numbers(&[
        (3, 2),
        (62, 2),
        (1, 4),
        (BASE, 8),
        (header_size, 8),
        (0, 8),
        (0, 4),
    ]));
    bytes.extend(numbers(&[(header_size, 2), (segment_size, 2), (count, 2), (0, 6)]));
    for (kind, start, end) in segments {
        bytes.extend(numbers(&[(kind, 4), (0, 4), (start, 8), (BASE + start, 8), (0, 8)]));
        bytes.extend(numbers(&[(end - start, 8), (end - start, 8), (0, 8)]));
    }
    bytes
}

fn usual() -> Vec<u8> {
    let versions = ["GLIBC_2.2.5", "GLIBC_2.35", "GLIBC_2.4", "GLIBC_2.39?", "GCC_12.0.0"];
    program(Some(GLIBC_LOADER), &["libc.so.6", "libgcc_s.so.1"], &versions)
}

fn reason(bytes: &[u8]) -> String {
    let sentence = check_binary(bytes).unwrap_err().to_string();
    let prefix = "this program cannot run on Gradescope's x86-64 Ubuntu 22.04: ";
    sentence.strip_prefix(prefix).unwrap().to_owned()
}

#[test]
fn static_programs_and_those_for_an_old_enough_glibc_fit() {
    assert_eq!(check_binary(&usual()), Ok(()));
    assert_eq!(check_binary(&program(None, &[], &[])), Ok(()));
    assert_eq!(check_binary(&program(Some(GLIBC_LOADER), &["libm.so.6"], &[])), Ok(()));
}

#[test]
fn other_formats_are_named() {
    assert_eq!(reason(b"\xcf\xfa\xed\xfe\x0c"), "it is built for macOS");
    assert_eq!(reason(b"\xca\xfe\xba\xbe\0"), "it is built for macOS");
    assert_eq!(reason(b"MZ\x90"), "it is built for Windows");
    assert_eq!(reason(b"#!/bin/sh"), "it is a script, not the program itself");
    assert_eq!(reason(b""), "it is not an executable for Linux");
}

#[test]
fn other_systems_are_named() {
    for (offset, byte, expected) in [
        (4, 1, "it is built for a 32-bit system"),
        (5, 2, "it is built for a big-endian processor"),
        (7, 9, "it is built for a Unix other than Linux"),
        (16, 1, "it is a library or an object file, not a program"),
        (18, 183, "it is built for an ARM processor"),
        (18, 243, "it is built for a RISC-V processor"),
        (18, 21, "it is built for another processor"),
    ] {
        let mut bytes = usual();
        bytes[offset] = byte;
        assert_eq!(reason(&bytes), expected);
    }
}

#[test]
fn what_the_image_lacks_is_named() {
    let loading = |loader| reason(&program(loader, &["libc.so.6"], &[]));
    assert!(loading(Some("/lib/ld-musl-x86_64.so.1")).starts_with("it needs musl's loader /lib/ld-musl"));
    assert!(loading(Some("/nix/store/0-glibc/lib/ld-linux-x86-64.so.2")).starts_with("it needs Nix's loader"));
    assert_eq!(loading(Some("/ld\n")), r"it needs the loader /ld\n, which is not there");
    assert!(loading(None).starts_with("it is a library"));

    let needing = |library, versions: &[&str]| reason(&program(Some(GLIBC_LOADER), &[library], versions));
    assert!(needing("libssl.so.3", &[]).starts_with("it needs the library libssl.so.3,"));
    assert_eq!(
        needing("libc.so.6", &["GLIBC_2.36", "GLIBC_2.39", "GLIBC_2.4"]),
        "it needs glibc 2.39, and the image has 2.35"
    );
    assert!(needing("libgcc_s.so.1", &["GCC_13.0.0"]).starts_with("it needs libgcc 13.0,"));
    assert!(needing("libc.so.6", &["GLIBC_ABI_DT_RELR"]).contains("version GLIBC_ABI_DT_RELR"));
}

#[test]
fn a_file_that_is_cut_short_is_damaged() {
    let bytes = usual();
    for length in 4..bytes.len() {
        assert_eq!(reason(&bytes[..length]), "it is damaged or cut short");
    }
}

#[test]
fn any_changed_byte_gives_an_answer_of_one_line() {
    for offset in 0..usual().len() {
        for byte in [0, 1, b'\n', 0x7f, 0x80, 0xff] {
            let mut bytes = usual();
            bytes[offset] = byte;
            assert!(
                check_binary(&bytes)
                    .err()
                    .is_none_or(|unfit| !unfit.to_string().contains('\n'))
            );
        }
    }
}
