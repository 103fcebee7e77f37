//! The vocabulary of annotations, one struct for each concept. `docs/grammars.md` describes each field, and
//! [`super::names`] has those for names and context.

use serde::{Deserialize, Serialize};

use super::names::{Condition, LanguageNames, RuleNames};
use super::program::RuleId;
use super::rule::{Children, LoosePath, Path};
use super::typed::field_names;

/// The format of grammar files that this version writes.
pub const FORMAT: u32 = 3;

/// The `//! Language(…)` annotation.
#[derive(Deserialize)]
pub struct LanguageFields {
    /// The translation reads it.
    #[serde(rename = "format")]
    _format: u32,
    pub name: String,
    /// Globs, and interpreters after `#!`.
    #[serde(default)]
    pub files: Vec<String>,
    #[serde(default)]
    pub extends: Vec<String>,
    #[serde(default)]
    pub root: String,
    pub comments: Option<String>,
    #[serde(default)]
    pub optional_tokens: Vec<String>,
    #[serde(default)]
    pub templates: Vec<String>,
    pub derived: Option<String>,
}

/// What a `//! Preset(…)` has beside the fields of a rule.
#[derive(Deserialize)]
pub struct PresetFields {
    pub name: String,
}

/// What a `//! Place(…)` has beside the fields of a rule. A `//! Change(…)` has only `rule`.
#[derive(Deserialize)]
pub struct PlaceFields {
    pub rule: RuleId,
    #[serde(default)]
    pub at: Vec<String>,
    pub when: Option<Vec<Path>>,
}

/// The presets that an annotation starts from.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct PresetNames {
    pub presets: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct ShapeFields {
    pub children: Shape,
    pub role: Option<Role>,
    pub separator: Option<String>,
    /// Rules, with `..` where the entries stand.
    pub frame: Vec<String>,
    pub delimiters: Option<Delimiters>,
    pub transparent: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct IdentityFields {
    /// Paths, `!rule` for what they leave out, and `..` for the keys around.
    pub key: Option<Vec<String>>,
    pub namespace: Option<String>,
    pub repeats: Vec<Path>,
    pub ignore_case: bool,
    pub spelled: Option<Spelled>,
    pub lookahead: Option<u16>,
    pub similarity: Option<f32>,
    pub unite: bool,
    pub keeps_additions: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct OrderFields {
    pub keep_order: Vec<RuleId>,
    pub barriers: Vec<RuleId>,
    pub sorted: Option<Sorted>,
    pub stands: Vec<Stands>,
    pub falls_through_unless: Option<Vec<Path>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct TextFields {
    pub spacing: Option<Spacing>,
    pub parse: Option<Parse>,
    pub merge: Option<String>,
}

/// Every field that the annotation of a rule may have.
pub fn rule_fields() -> Vec<&'static str> {
    let concepts = [
        field_names::<PresetNames>(),
        field_names::<ShapeFields>(),
        field_names::<IdentityFields>(),
        field_names::<OrderFields>(),
        field_names::<TextFields>(),
        field_names::<RuleNames>(),
    ];
    concepts.concat()
}

pub fn header_fields() -> Vec<&'static str> {
    [field_names::<LanguageFields>(), field_names::<LanguageNames>()].concat()
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
pub enum Shape {
    #[default]
    Fixed,
    Whole,
    Ordered,
    Unordered,
    /// An ordered list of statements or other entries that each stand by themselves.
    Block,
    /// An unordered list of such entries.
    Members,
}

impl Shape {
    pub fn children(self) -> Children {
        match self {
            Shape::Fixed => Children::Fixed,
            Shape::Whole => Children::Whole,
            Shape::Ordered | Shape::Block => Children::Ordered,
            Shape::Unordered | Shape::Members => Children::Unordered,
        }
    }
}

/// What a node is to the code around it.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
pub enum Role {
    Statement,
    /// Skips over a broken entry.
    Error,
    /// Only white space and comments. It makes no node.
    Layout,
}

/// What encloses a node, if not always the same tokens.
#[derive(PartialEq, Eq, Deserialize)]
pub enum Delimiters {
    Indentation,
    /// Tokens that a short list may do without.
    Optional,
    /// Any of these, which mean the same.
    Quotes(Vec<String>),
}

/// What stands for a node in a key.
#[derive(PartialEq, Eq, Deserialize)]
pub enum Spelled {
    As(String),
    Unescaped,
    Integer,
    /// In the node's own key, each of these characters stands for that text.
    Replacing(String, String),
}

#[derive(Deserialize)]
pub enum Sorted {
    ByKey,
    ByVersion,
    /// Leaf by leaf, without the children of these rules. The words before `".."` come first, and those after it last.
    ByParts(Vec<RuleId>, Vec<String>),
    Descending(Box<Sorted>),
    /// First by the text at a path, in the lists that follow that order better.
    OrBy(Path, Box<Sorted>),
}

/// Where an entry goes among those that the other side added at the same place.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Stands {
    First,
    Last,
    /// It does not pass other entries that keep their order, even in an unordered list.
    InOrder,
    /// It passes no entry at all.
    Apart,
    /// It may pass others that stand freely, even where the order is kept.
    Freely,
    /// Below each entry whose text at these paths its own matches as a pattern.
    ByPattern(Vec<Path>),
    /// Below each entry that uses one of the names at these paths, whose values it uses up.
    Consuming(Vec<Path>),
    If(Condition, Box<Stands>),
}

/// What white space in a node means, if it is not free.
#[derive(PartialEq, Eq, Deserialize)]
pub enum Spacing {
    Exact,
    FollowsIndent,
    Aligned,
    /// A list that is wider than this has one entry on each line.
    Wrapped(u16),
    /// A list that is wider than this fills its lines. A lone entry needs brackets only if it is at one of the paths.
    Filled(u16, Vec<Path>),
}

/// How the text of a node is parsed, if not simply by its rule.
#[derive(Deserialize)]
pub enum Parse {
    /// By this rule, when the structure is needed.
    Structure(RuleId),
    Language(String),
    LanguageAt(LoosePath),
    /// Once for each place.
    Memoized,
}
