//! The limits past which pleach merges by lines. `docs/guarantees.md` states them for users.

pub mod budget;
pub mod guard;
pub mod workers;

/// The largest version of a file that is merged at all.
pub const TEXT_BYTES: usize = 1 << 30;

/// The largest version of a file that is parsed.
pub const PARSED_BYTES: usize = 64 << 20;

/// The most lines in a version that is parsed. A merge by trees aligns the lines several times.
pub const PARSED_LINES: usize = 8_000_000;

/// The most nodes in one version's trees, those of its bodies included. A merge holds four
/// versions, and a node takes 24 bytes with its hash.
pub const NODES: usize = 12_000_000;

/// How many members of one version are remembered for another to take over. The rest are parsed again.
pub const REUSED_MEMBERS: usize = 1 << 21;

/// How many differences between two sequences are told apart. The last one takes in all that follow.
pub const HUNKS: usize = 1_000_000;

/// How many items Myers' algorithm is given, from both sequences together. A longer stretch is one difference.
pub const MYERS_ITEMS: usize = 64 << 20;

/// How many grammar rules may be open at once. Every recursion over a tree is bounded by it.
pub const RULE_DEPTH: u16 = 4000;

/// The depth that fits in half a MiB of stack, and that nearly all real code stays within.
pub const SHALLOW_RULE_DEPTH: u16 = if cfg!(debug_assertions) { 100 } else { 200 };

/// The stack that a merge needs at [`RULE_DEPTH`].
pub const STACK_BYTES: usize = if cfg!(debug_assertions) { 128 << 20 } else { 48 << 20 };

/// How many steps the parser may take in a text of `bytes` bytes.
pub fn parser_steps(bytes: usize) -> u64 {
    200_000 + 300 * bytes as u64
}

/// How much work one stage may do on a text of `bytes` bytes, in the units of [`crate::limits::budget`]. None of some 6,000
/// real merges takes a third of it.
pub fn stage_work(bytes: usize) -> i64 {
    50_000_000 + 1000 * bytes as i64
}

/// A text whose lines are longer than this on average was written by a program. Merging it may take no more work than
/// merging a small file, since trees seldom succeed there, and any conflict takes in a whole line.
pub const USUAL_LINE_BYTES: usize = 300;

/// How many words may be compared in search of similar nodes, in a list of `bytes` bytes.
pub fn comparison_steps(bytes: usize) -> usize {
    2_000_000 + 20 * bytes
}

/// How many entries one list may have in a file of `bytes` bytes, to be merged as a tree. Each
/// takes some hundred bytes of memory.
pub fn list_entries(bytes: usize) -> usize {
    (20_000 + bytes / 16).min(1_000_000)
}

/// How many entries one merge by trees may hold, in all lists that both sides changed. Each takes
/// about 500 bytes with its three versions.
pub const MERGED_ENTRIES: usize = 2_000_000;

/// How many findings about names are collected in one side's code. One is enough to stop a merge.
pub const NAME_FINDINGS: usize = 500;

/// How many findings are marked in one file. The others show once these are mended.
pub const MARKED_FINDINGS: usize = 30;

/// How many pairs of lines the check may compare to find what a line of the result was in one version.
pub const LINE_COMPARISONS: usize = 500_000;

/// How often the additions of one file are put in a new order, each time with a check of the result.
pub const REORDERINGS: usize = 4;
