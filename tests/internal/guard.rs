use crate::merge::pipeline::guarded;
use crate::text::line_merge::Alignment;
use crate::{Language, Mode, Options, Sides};

#[test]
fn a_panic_in_the_engine_gives_the_line_merge_and_a_message() {
    let options = Options::default();
    let versions = Sides::new("1\n\n2\n", "3\n\n2\n", "1\n\n4\n").map(str::as_bytes);
    let alignment = Alignment::of_lines(versions, options.algorithm);
    let merged = guarded(&alignment, Language::builtin("json").as_ref(), &options, |_| panic!("on purpose"));
    let merged = merged.into_merged(&options);
    assert_eq!(merged.text, b"3\n\n4\n");
    assert_eq!(merged.mode, Mode::Line);
    assert_eq!(merged.warnings, ["internal error (on purpose); merged by lines"]);
}
