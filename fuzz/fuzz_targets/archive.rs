//! A course platform's download.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fsm_fuzz::archive(bytes));
