//! The reader of DrRacket's editor format.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fsm_fuzz::file_after("WXME0111 ## ", bytes));
