//! A program that uses every public item with its exact type. Most of it fails by not compiling.

#![allow(clippy::type_complexity, reason = "signatures are spelled out")]

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::str::FromStr;

use pleach::{
    Conflict, ConflictKind, ConflictStyle, DiffAlgorithm, Favor, GrammarError, Handler, Handlers, Language, Lookahead,
    MergeError, Merged, Mode, Options, Resolution, Sides,
};
use serde::Serialize;
use serde_json::json;

/// Every type may cross threads, besides what is listed for it.
macro_rules! implements {
    ($($type:ty),+ => $($bounds:tt)+) => {{
        fn holds<T: Send + Sync + Unpin + 'static + $($bounds)+>() {}
        $(holds::<$type>();)+
    }};
}

/// Points to each field, so that it must have exactly this type and not one that dereferences to it.
macro_rules! has_fields {
    ($type:ty { $($field:ident: $field_type:ty),+ }) => {
        $(let _: fn(&$type) -> *const $field_type = |value| &raw const value.$field;)+
    };
}

struct TakesLeft;

impl Handler for TakesLeft {
    fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String> {
        Ok(texts.left.to_vec())
    }
}

#[test]
fn snapshots() {
    use pleach::{FileFinding, MergedSnapshot, Snapshot};
    let _: fn(Sides<&Snapshot>, &Options) -> MergedSnapshot = pleach::merge_snapshots;
    let _: fn(Sides<&Snapshot>, &Snapshot, &Options) -> Vec<FileFinding> = pleach::check_snapshots;
    let _: fn(&Path) -> std::io::Result<Snapshot> = Snapshot::read;
    implements!(Snapshot, MergedSnapshot, FileFinding => Clone + Debug);
}

#[test]
fn functions() {
    let _: fn(Sides<&[u8]>, Option<&Language>, &Options) -> Result<Merged, MergeError> = pleach::merge;
    let _: fn(&str) -> Option<Language> = Language::builtin;
    let _: fn(&Path) -> Option<Language> = Language::for_path;
    let _: fn(&str, &str, &Handlers) -> Result<Language, GrammarError> = Language::from_grammar;
    let _: fn(&Language) -> &str = Language::name;
    let _: fn(&mut Handlers, &str, TakesLeft) = Handlers::insert;
    let _: fn(&mut Handlers, &str, &str, &str) -> Result<(), GrammarError> = Handlers::insert_ron;
    let _: fn(&(dyn Handler + 'static), Sides<&[u8]>) -> Result<Vec<u8>, String> = <dyn Handler>::merge;
    let _: fn(&Merged) -> bool = Merged::is_clean;
    let _: fn(&Merged) -> usize = Merged::conflict_lines;
    let _: fn(ConflictKind) -> &'static str = ConflictKind::name;
    let _: fn(ConflictKind) -> &'static str = <&str>::from;

    fn _of_any_sides<T, U>(mut change: impl FnMut(T) -> U, sides: Sides<T>) -> Sides<U> {
        let _: fn(T, T, T) -> Sides<T> = Sides::new;
        let _: fn(&Sides<T>) -> Sides<&T> = Sides::as_ref;
        sides.map(&mut change)
    }
    fn _of_any_handler(handlers: &mut Handlers, handler: impl Handler + 'static) {
        handlers.insert("any", handler);
    }
}

#[test]
fn fields() {
    let Sides { base, left, right } = Sides { base: 0, left: 1, right: 2 };
    assert_eq!(Sides::new(0, 1, 2), Sides { base, left, right });
    has_fields!(Options {
        modes: Vec<Mode>, lookahead: Lookahead, check: bool, style: ConflictStyle, favor: Option<Favor>,
        marker_size: usize, labels: Sides<Vec<u8>>, algorithm: DiffAlgorithm
    });
    has_fields!(Merged {
        text: Vec<u8>, mode: Mode, conflicts: Vec<Conflict>, resolutions: Vec<Resolution>, warnings: Vec<String>
    });
    has_fields!(Conflict {
        line: usize,
        lines: usize,
        tokens: usize,
        declaration: String,
        kind: ConflictKind,
        cause: String
    });
    has_fields!(Resolution { line: usize, declaration: String, rule: &'static str, reason: String });
    has_fields!(GrammarError { file: String, line: usize, rule: Option<String>, message: String });
}

#[test]
fn traits() {
    implements!(Language, Handlers, Box<dyn Handler> => Sized);
    implements!(Handlers, Options => Clone + Default);
    implements!(Options, Merged, Conflict, Resolution, GrammarError, MergeError => Clone + Debug + UnwindSafe + RefUnwindSafe);
    implements!(Merged, Conflict, Resolution, Mode, ConflictKind => Serialize);
    implements!(Conflict, Resolution => Eq);
    implements!(GrammarError, MergeError => Error + Eq);
    implements!(Sides<u8>, Lookahead, ConflictStyle, DiffAlgorithm => Copy + Debug + Default + Eq + UnwindSafe + RefUnwindSafe);
    implements!(Mode, Favor, ConflictKind => Copy + Debug + Eq + UnwindSafe + RefUnwindSafe);
    implements!(Mode, Lookahead => FromStr<Err = String>);
    implements!(Mode => Display + Hash);
    implements!(ConflictKind => Hash + Ord);
}

#[test]
fn variants_and_their_names() {
    let modes = [
        (Mode::Line, "line"),
        (Mode::Semistructured, "semistructured"),
        (Mode::Structured, "structured"),
        (Mode::Auto, "auto"),
    ];
    for (mode, name) in modes {
        assert_eq!((name.parse(), mode.to_string(), json!(mode)), (Ok(mode), name.to_owned(), json!(name)));
    }
    let kinds = [
        (ConflictKind::Lines, "lines"),
        (ConflictKind::EditEdit, "edit-edit"),
        (ConflictKind::DeleteEdit, "delete-edit"),
        (ConflictKind::AddAdd, "add-add"),
        (ConflictKind::Order, "order"),
        (ConflictKind::Handler, "handler"),
        (ConflictKind::Syntax, "syntax"),
        (ConflictKind::Content, "content"),
        (ConflictKind::Duplicate, "duplicate"),
        (ConflictKind::Name, "name"),
    ];
    assert!(kinds.is_sorted());
    for (kind, name) in kinds {
        assert_eq!((kind.name(), json!(kind)), (name, json!(name)));
    }
    assert_eq!(
        ["off", "3", "full"].map(str::parse),
        [Lookahead::Off, Lookahead::Depth(3_u16), Lookahead::Full].map(Ok)
    );
    let _ = (ConflictStyle::Diff3, ConflictStyle::Zdiff3, DiffAlgorithm::Myers, DiffAlgorithm::Minimal);
    let _ = (Favor::Left, Favor::Right, Favor::Union);
    let _: fn(&'static str) -> [MergeError; 2] = |side| [MergeError::Binary { side }, MergeError::TooLarge { side }];
}

#[test]
fn defaults() {
    let options = Options::default();
    assert_eq!((options.modes, options.check, options.favor, options.marker_size), (vec![Mode::Auto], true, None, 7));
    assert_eq!(options.labels, Sides::new("base", "left", "right").map(Vec::from));
    let chosen = (Lookahead::Grammar, ConflictStyle::Merge, DiffAlgorithm::Histogram);
    assert_eq!((options.lookahead, options.style, options.algorithm), chosen);
    assert_eq!(chosen, Default::default());
    for name in ["java", "python", "csharp", "go", "json"] {
        assert!(Language::builtin(name).is_some(), "{name}");
    }
}
