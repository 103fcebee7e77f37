//! Any three texts merge without a panic. The input is `EXTENSION~BASE~LEFT~RIGHT`.

#![no_main]

use std::sync::LazyLock;

use pleach::{Language, Mode, Options, Sides};

static LANGUAGES: LazyLock<Vec<(&str, Option<Language>)>> = LazyLock::new(|| {
    let load = |extension| (extension, Language::for_path(format!("file.{extension}").as_ref()));
    ["java", "py", "cs", "go", "json"].map(load).into()
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let parts: Vec<&[u8]> = input.splitn(4, |&byte| byte == b'~').collect();
    let [extension, base, left, right] = parts[..] else { return };
    let Some((_, language)) = LANGUAGES.iter().find(|(known, _)| known.as_bytes() == extension) else { return };
    let mut options = Options::default();
    options.modes = vec![[Mode::Auto, Mode::Structured, Mode::Semistructured][input.len() % 3]];
    if let Ok(merged) = pleach::merge(Sides::new(base, left, right), language.as_ref(), &options) {
        assert!(merged.warnings.iter().all(|warning| !warning.contains("internal error")));
    }
});
