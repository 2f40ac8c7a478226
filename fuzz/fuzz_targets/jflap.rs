//! The JFLAP reader.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fsm_fuzz::file_after("<", bytes));
