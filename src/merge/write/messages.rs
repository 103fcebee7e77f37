//! The words for what a merge decided, and for what it could not.

use crate::document::outcome::ConflictKind;
use crate::language::grammar::{Children, Rule};
use crate::merge::matching::Entry;
use crate::merge::trees::{ConflictCause, Decision, TextKind};
use crate::text::reason::{Reason, reason};
use crate::text::sides::{Side, Sides};
use crate::text::{self, excerpt};
use crate::tree::Node;

/// The name of the rule, and what it did.
pub fn decision(decision: Decision<'_>) -> (&'static str, Reason) {
    match decision {
        Decision::SeparateEdits => ("separate-edits", "the sides edited different parts of neighbouring lines".into()),
        Decision::Union => ("union", "both sides' additions and deletions are kept".into()),
        Decision::SameAddition => ("same-addition", "what both sides added is there once".into()),
        Decision::Rename { side, renamed } => {
            let name = renamed.label().unwrap_or_default();
            ("rename", reason!(side, " made it `{name}`, ", side.other(), " edited it"))
        }
        Decision::Layout { side } => ("layout", reason!(side, "'s version differs only in layout")),
        Decision::Wrapping { side } => {
            ("shift", reason!(side, " changed what is around the code that ", side.other(), " edited"))
        }
        Decision::Relocation { side, rule } => relocation(side, rule),
        Decision::Words(what) => ("words", reason!("the sides edited different words of ", subject(what))),
        Decision::Version { side } => {
            ("version", reason!("the setting `versions` took ", side, "'s version number over ", side.other(), "'s"))
        }
        Decision::Handler(what) => ("handler", reason!("a handler merged ", subject(what))),
    }
}

/// For a union in which only `adder`, if any side, added something.
pub fn deletion(adder: Option<Side>) -> (&'static str, Reason) {
    let reason = match adder {
        Some(side) => reason!(side.other(), " deleted code, and what ", side, " added beside it is kept"),
        None => "what either side deleted is gone".into(),
    };
    ("deletion", reason)
}

pub fn kept_import(side: Side, import: &[u8]) -> (&'static str, Reason) {
    let import = excerpt(import);
    ("import-stays", reason!(side.other(), " dropped `{import}`, but ", side, " began to use it"))
}

pub fn dropped_import(side: Side, import: &[u8]) -> (&'static str, Reason) {
    let import = excerpt(import);
    ("import-goes", reason!(side.other(), " deleted the import that ", side, " made `{import}`, and nothing uses it"))
}

fn relocation(side: Side, list: &Rule) -> (&'static str, Reason) {
    let (rule, verb) = if list.children == Children::Unordered { ("move", "moved") } else { ("shift", "shifted") };
    (rule, reason!(side, " {verb} code that ", side.other(), " edited"))
}

fn subject(subject: TextKind<'_>) -> String {
    match subject {
        TextKind::Node(rule) => format!("the {}", rule.name.replace('_', " ")),
        TextKind::Comment => "a comment".to_owned(),
    }
}

/// Each text from a little before the place where left's and right's part, so that they read differently.
fn values(texts: Sides<&[u8]>) -> Sides<String> {
    const LONGEST_LEAD: usize = 30;
    let texts = texts.map(<[u8]>::trim_ascii);
    let parting = text::common_prefix(texts.left, texts.right);
    let line = text::line_start(texts.left, parting);
    let lead = texts.left[line..parting].trim_ascii_start();
    let start = match lead.len().checked_sub(LONGEST_LEAD) {
        Some(excess) => {
            let is_cut = |byte: &u8| byte.is_ascii() && !byte.is_ascii_alphanumeric();
            parting - LONGEST_LEAD + lead[excess..].iter().position(is_cut).map_or(0, |cut| cut + 1)
        }
        None => line,
    };
    texts.map(|text| match start {
        1.. if text::common_prefix(text, texts.left) >= start => format!("…{}", excerpt(&text[start..])),
        _ => excerpt(text),
    })
}

fn changed_twice(texts: Sides<&[u8]>) -> Reason {
    let Sides { base, left, right } = values(texts);
    reason!(Side::Left, " changed `{base}` to `{left}`, ", Side::Right, " to `{right}`")
}

/// Nothing if the texts read the same, as when they differ in white space.
fn both_values(texts: Sides<&[u8]>) -> Reason {
    let Sides { left, right, .. } = values(texts);
    if left == right {
        Reason::default()
    } else {
        reason!(": ", Side::Left, " has `{left}`, ", Side::Right, " `{right}`")
    }
}

/// `name` says what to call a node.
pub fn cause<'t>(cause: &ConflictCause<'t>, texts: Sides<&[u8]>, name: impl Fn(Node<'t>) -> String) -> Reason {
    match cause {
        ConflictCause::ChangedTwice(nodes) => changed_twice(nodes.map(Node::text)),
        ConflictCause::AddedTwice(node) => {
            reason!("both sides added `", name(*node), "`, differently", both_values(texts))
        }
        ConflictCause::EditedText(what) => reason!("both sides edited ", subject(*what), both_values(texts)),
        ConflictCause::DeletedComment(side) => reason!(*side, " deleted a comment, ", side.other(), " edited it"),
        ConflictCause::Refused(reason) => reason.clone(),
        ConflictCause::Relocated { side, rule } => relocation(*side, rule).1,
    }
}

/// For a conflict between runs of a list's entries.
pub fn conflict<'t>(runs: Sides<&[Entry<'t>]>, kind: ConflictKind, name: impl Fn(Node<'t>) -> String) -> Reason {
    let name = |side: Side| {
        let entry = runs[side].iter().find(|entry| entry.node.is_some()).or(runs[side].first())?;
        Some(entry.node.map_or_else(|| excerpt(entry.text()), &name))
    };
    let short = if runs.left.len() <= runs.right.len() { Side::Left } else { Side::Right };
    let long = short.other();
    match (kind, name(Side::Base), name(short), name(long)) {
        (ConflictKind::DeleteEdit, Some(old), ..) if runs[long].len() > runs.base.len() => {
            reason!(short, " deleted `{old}`, ", long, " added code beside it")
        }
        (ConflictKind::DeleteEdit, Some(old), ..) => reason!(short, " deleted `{old}`, ", long, " edited it"),
        (ConflictKind::Order, Some(old), Some(_), Some(_)) if runs.base.len() > 1 => {
            reason!("both sides changed the order around `{old}`, differently")
        }
        (_, None, Some(a), Some(b)) => {
            reason!(short, " inserted `{a}` and ", long, " `{b}` at one place, where order matters")
        }
        (_, None, None, Some(new)) => {
            reason!(long, " put `{new}` here, and ", short, " moved, removed or added it elsewhere")
        }
        (_, old, ..) => {
            let texts = runs.map(|run| match (run.first(), run.last()) {
                (Some(first), Some(last)) => first.slice(&(first.body.start..last.body.end)),
                _ => b"",
            });
            reason!("both sides changed `", old.unwrap_or_default(), "`", both_values(texts))
        }
    }
}
