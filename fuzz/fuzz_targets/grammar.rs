//! Any grammar loads or is refused, and one that loads merges without a panic. The input is
//! `GRAMMAR§BASE§LEFT§RIGHT`.

#![no_main]

use pleach::{Handlers, Language, Options, Sides};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut parts = input.split('§');
    let mut next = || parts.next().unwrap_or_default();
    match Language::from_grammar(next(), "fuzz.pest", &Handlers::default()) {
        Ok(language) => {
            let versions = Sides::new(next(), next(), next()).map(str::as_bytes);
            if let Ok(merged) = pleach::merge(versions, Some(&language), &Options::default()) {
                assert!(merged.warnings.iter().all(|warning| !warning.contains("internal error")));
            }
        }
        Err(error) => assert!(!error.message.contains("internal error")),
    }
});
