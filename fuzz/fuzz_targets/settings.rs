//! Any file of settings and any handler file is read or refused, and the project's file still gets a
//! result. The input is `SETTINGS§HANDLER§PATH§BASE§LEFT§RIGHT`. The handler is the one for comments.

#![no_main]

mod common;

use pleach::{Options, Sides, Snapshot, merge_snapshots};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [settings, handler, path, base, left, right] = common::parts(input);
    let path = format!("project/{}", String::from_utf8_lossy(path));
    let versions = Sides::new(base, left, right).map(|text| {
        Snapshot::from_iter([
            (".pleach/config.toml", settings),
            (".pleach/handlers/comment.ron", handler),
            (&path, text),
        ])
    });
    let merged = merge_snapshots(versions.as_ref(), &Options::default());
    merged.reports.values().for_each(common::assert_no_panic);
    assert_eq!(merged.files.get(".pleach/config.toml"), Some(settings));
    assert!(merged.files.get(&path).is_some(), "the file is lost");
});
