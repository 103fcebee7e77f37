//! What the engine knows about each rule: annotations with every name resolved.

use serde::{Deserialize, Serialize};

use super::annotation::Stands;
use super::frame::Frame;
use super::names::{Define, Mark, RuleNames, Sort};
use super::program::RuleId;
use super::selector::Selector;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    Child(RuleId),
    /// Every child with this very text, tokens too.
    Text(String),
    /// The nearest descendants that selectors know by a name that fits this.
    Named(String),
    /// Every child that is not punctuation.
    Any,
    /// The node and all its descendants.
    Deep,
}

/// A way from a node to some of its descendants. The empty path is the node itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Path(pub Vec<Step>);

impl std::ops::Deref for Path {
    type Target = [Step];

    fn deref(&self) -> &[Step] {
        &self.0
    }
}

/// A path that starts at another node than the annotated one, so that its first step cannot be checked.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct LoosePath(pub Path);

/// The share of its words that a node must keep to be followed, unless its rule says otherwise.
pub const USUAL_SIMILARITY: f32 = 0.5;

/// How the children of a node merge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Children {
    /// Each child has a role, such as the condition of a loop.
    #[default]
    Fixed,
    /// A list whose order matters.
    Ordered,
    /// A list whose order does not matter.
    Unordered,
    /// A formula: only one side may change it.
    Whole,
}

/// How far a node is followed when it is renamed, moved or shifted.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Reach {
    pub depth: u16,
    pub similarity: f32,
}

/// How a leaf that holds another language tells which.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Embedded {
    Named(String),
    /// By the text at this path from its parent.
    Tagged(Path),
}

/// The order of `sorted: ByParts`. Entries of all rules that have the same one are sorted together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PartOrder {
    pub omitted: Vec<RuleId>,
    pub first: Vec<String>,
    pub last: Vec<String>,
}

/// How a formatter breaks a list that is too long for its line.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LineBreaking {
    /// The formatter's default.
    pub width: u16,
    /// It puts as many entries on a line as fit, and not one.
    pub fills: bool,
    /// The entries that need brackets even if they are alone.
    pub enclosed: Vec<Path>,
}

/// Where the nodes of one rule follow another annotation.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Place {
    pub rule: RuleId,
    pub selectors: Vec<Selector>,
    pub when: Option<Vec<Path>>,
    /// The entry of [`Grammar::rules`] that holds that annotation. No node has it as its rule.
    pub variant: RuleId,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Rule {
    pub name: String,
    pub line: u32,
    /// Semistructured merge stops here.
    pub terminal: bool,
    pub children: Children,
    /// A list, ordered or not, whose entries each stand by themselves, as statements and members do.
    pub block: bool,
    /// Code that may shift between blocks.
    pub statement: bool,
    pub separator: Option<String>,
    pub head: Vec<RuleId>,
    pub tail: Vec<RuleId>,
    /// The frame follows the entries: one that a side shortened comes back if the result has more of them.
    pub elastic: bool,
    /// No bracket closes it, so it is nothing without an entry.
    pub indented: bool,
    pub keep_order: Vec<RuleId>,
    /// Entries of these rules pass no others at all.
    pub barriers: Vec<RuleId>,
    /// For a list, each way in which tokens may enclose its entries.
    pub frames: Vec<Frame>,
    /// The rules that stand in this one as optional parts of its sequence, in order.
    pub optional_parts: Vec<RuleId>,
    pub unite: bool,
    /// It is no list itself, but two that both sides add are one if the lists in them unite.
    pub unites_parts: bool,
    pub key: Option<Vec<Path>>,
    pub key_omits: Vec<RuleId>,
    /// The first rule of those that share this rule's keys.
    pub namespace: RuleId,
    pub repeats: Vec<Path>,
    pub sorted: bool,
    /// What the siblings may be sorted by instead of their keys.
    pub or_sorted_by: Option<Path>,
    pub by_parts: Option<PartOrder>,
    pub by_version: bool,
    pub downwards: bool,
    pub ignore_case: bool,
    /// The key goes on from those around it, and each of its leaves is one more level.
    pub dotted: bool,
    /// What a side adds below this key stays below it.
    pub keeps_additions: bool,
    /// White space is content here.
    pub exact: bool,
    pub follows_indent: bool,
    pub embedded: Option<Embedded>,
    /// The first that applies to a node counts.
    pub stands: Vec<Stands>,
    pub lookahead: Option<Reach>,
    pub handler: Option<String>,
    pub structure: Option<RuleId>,
    pub error: bool,
    pub quotes: Vec<String>,
    /// In a key, an escape with a backslash stands for its character.
    pub escapes: bool,
    /// In a key, a whole number stands for its value.
    pub is_integer: bool,
    /// What stands for the node in a key.
    pub spelled: Option<String>,
    /// Characters that are not told apart in the node's key, and the text that stands for each of them.
    pub replacing: Option<(String, String)>,
    /// The parts of neighbouring entries may be lined up in columns.
    pub aligned: bool,
    pub line_breaking: Option<LineBreaking>,
    pub falls_through_unless: Option<Vec<Path>>,
    pub names: RuleNames,
}

impl Rule {
    /// Whether a keyed list that one side deleted rightly stays for what the other side added to it. `unite` alone is
    /// too little: the deletion may be a change of the key, and the additions would stay under the old one.
    pub fn stays_for_additions(&self) -> bool {
        self.unite && self.keeps_additions
    }

    /// For a member without a key that stays in its list: how alike two must be to be the same one.
    pub fn never_doubled(&self) -> Option<f32> {
        self.lookahead
            .filter(|reach| self.key.is_none() && reach.depth == 0 && !self.error)
            .map(|reach| reach.similarity)
    }

    /// Whether tools sort such entries, as they do imports, so that the order is only layout.
    pub fn is_sorted_by_tools(&self) -> bool {
        let is_import =
            |it: &Define| matches!(it.sort, Sort::Import | Sort::Imports) && !it.marks.contains_key(&Mark::Grouped);
        self.by_parts.is_some() || (self.sorted && self.defines.iter().any(is_import))
    }

    /// Whether a child of rule `child` is part of a list's frame.
    pub fn is_framed_by(&self, child: RuleId) -> bool {
        child == RuleId::TOKEN || self.head.contains(&child) || self.tail.contains(&child)
    }

    pub fn is_list(&self) -> bool {
        matches!(self.children, Children::Ordered | Children::Unordered)
    }
}
