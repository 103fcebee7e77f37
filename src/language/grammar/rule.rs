//! What the engine knows about each rule: annotations with every name resolved.

use serde::{Deserialize, Serialize};

use super::across::Fact;
use super::annotation::{Children, Reach, Scope, Stands};
use super::frame::Frame;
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
pub type Path = Vec<Step>;

/// A sort of name, such as a field or a type, numbered by its grammar.
pub type Kind = u8;

/// Where what a name stands for is defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Origin {
    Here,
    /// In another file.
    Import,
    /// In another file, and the declaration may bring any name.
    Wildcard,
}

/// Which code may use a declared name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Visible {
    /// None. The name only has to differ from those that the node's siblings declare.
    Nowhere,
    /// What stands after the declaration, whenever it runs.
    Further,
    /// What runs after the declaration, in its scope.
    Below,
    InScope,
    InFile,
}

/// What holds a declared name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Holder {
    /// The scope around the declaration.
    Scope,
    /// The object itself, whichever of its methods declares the name.
    Object,
}

/// Whether a declaration may hide one in the blocks around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Hiding {
    Allowed,
    Forbidden,
}

/// Whether a declaration may stand without a use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Usage {
    Optional,
    Required,
}

/// Something that code must stand in, such as a loop, or that it gives to the code inside.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Context {
    /// The grammar's own word for it.
    pub name: String,
    /// It holds only for a node with something at one of these paths.
    pub when: Option<Vec<Path>>,
    pub unless: Vec<Path>,
    /// What the code inside relies on, such as the type of a result.
    pub contract: Vec<Path>,
    /// The same, where more of it does no harm, such as supertypes.
    pub offers: Vec<Path>,
    /// The code leaves the context, so it matters which one it stands in.
    pub jump: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Declares {
    pub name: Path,
    pub kind: Kind,
    pub clashes: Vec<Kind>,
    pub hiding: Hiding,
    pub parameters: Option<Path>,
    pub optional: Vec<Path>,
    pub variadic: Vec<Path>,
    pub origin: Origin,
    pub visible: Visible,
    pub holder: Holder,
    pub usage: Usage,
    /// What uses may rely on, such as a type.
    pub contract: Vec<Path>,
    /// What every use must allow for, such as that a call has to be awaited.
    pub traits: Vec<Path>,
    pub read_only: Vec<Path>,
    pub overrides: Vec<Path>,
    pub abstract_at: Vec<Path>,
    /// What its uses must stand in.
    pub needs: Option<Context>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Uses {
    pub name: Path,
    pub kinds: Vec<Kind>,
    pub arguments: Option<Path>,
    pub spread: Vec<RuleId>,
    pub receiver: bool,
    pub keywords: Option<Path>,
    pub qualified: bool,
    pub between: Option<(char, char)>,
    pub when: Option<Vec<Path>>,
    pub unnamed: bool,
    pub on_operand: bool,
    pub member: bool,
}

/// How a leaf that holds another language tells which.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Embedded {
    Named(String),
    /// By the text at this path from its parent.
    Tagged(Path),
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
    pub separator: Option<String>,
    pub head: Vec<RuleId>,
    pub tail: Vec<RuleId>,
    /// The frame follows the entries: one that a side shortened comes back if the result has more of them.
    pub elastic: bool,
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
    pub stands: Option<Stands>,
    pub lookahead: Option<Reach>,
    pub handler: Option<String>,
    pub structure: Option<RuleId>,
    pub error: bool,
    pub quotes: Vec<String>,
    /// In a key, an escape with a backslash stands for its character.
    pub escapes: bool,
    /// What stands for the node in a key.
    pub spelled: Option<String>,
    /// The parts of neighbouring entries may be lined up in columns.
    pub aligned: bool,
    pub scope: Option<Scope>,
    pub deferred: bool,
    pub declares: Vec<Declares>,
    pub uses: Vec<Uses>,
    pub falls_through_unless: Option<Vec<Path>>,
    pub supertypes: Vec<Path>,
    pub provides: Vec<Context>,
    pub needs: Vec<Context>,
    pub across: Vec<Fact<Path>>,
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

    /// Whether the place of a child of rule `child` among its siblings is meaning.
    pub fn keeps_order(&self, child: RuleId) -> bool {
        self.children != Children::Unordered || self.keep_order.contains(&child) || self.barriers.contains(&child)
    }

    /// Whether a child of rule `child` is part of a list's frame.
    pub fn is_framed_by(&self, child: RuleId) -> bool {
        child == RuleId::TOKEN || self.head.contains(&child) || self.tail.contains(&child)
    }

    /// Whether it is deferred code that the whole file may call.
    pub fn is_constructor(&self) -> bool {
        self.deferred && self.declares.iter().any(|it| it.visible == Visible::InFile)
    }

    pub fn is_list(&self) -> bool {
        matches!(self.children, Children::Ordered | Children::Unordered)
    }
}
