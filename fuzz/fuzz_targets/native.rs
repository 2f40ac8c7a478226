//! The `.fsm` reader, and with it decoding and the detection of formats.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fsm_fuzz::file(bytes));
