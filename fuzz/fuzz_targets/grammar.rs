//! Any grammar loads or is refused, and one that loads merges without a panic. The input is
//! `GRAMMAR§BASE§LEFT§RIGHT`.

#![no_main]

mod common;

use pleach::{Handlers, Language, Options, Sides};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [grammar, base, left, right] = common::parts(input);
    match Language::from_grammar(&String::from_utf8_lossy(grammar), "fuzz.pest", &Handlers::default()) {
        Ok(language) => {
            if let Ok(merged) = pleach::merge(Sides::new(base, left, right), Some(&language), &Options::default()) {
                common::assert_no_panic(&merged);
            }
        }
        Err(error) => assert!(!error.message.contains("internal error")),
    }
});
