//! Annotations as a grammar's author writes them. `docs/grammars.md` describes each field.

use ron::extensions::Extensions;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::across::{Fact, Modules};

/// The newest format of grammar files that this version reads.
pub const FORMAT: u32 = 2;

/// The `//! Language(…)` annotation.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename = "Language", deny_unknown_fields)]
pub struct Header {
    pub format: u32,
    pub name: String,
    #[serde(default)]
    pub extensions: Vec<String>,
    #[serde(default)]
    pub file_names: Vec<String>,
    #[serde(default)]
    pub interpreters: Vec<String>,
    /// The language whose rules, places and further fields this one starts from.
    #[serde(default)]
    pub extends: Option<String>,
    #[serde(default)]
    pub root: String,
    /// The handler that merges the text of comments.
    #[serde(default)]
    pub comments: Option<String>,
    /// The operators that change the variable before them.
    #[serde(default)]
    pub assigns: Vec<String>,
    /// The names that need no declaration or import.
    #[serde(default)]
    pub predeclared: Vec<String>,
    /// Tokens that are layout at the end of a node.
    #[serde(default)]
    pub optional_tokens: Vec<String>,
    /// Marks of a template language. A file that has one is not expected to parse.
    #[serde(default)]
    pub templates: Vec<String>,
    /// The command that makes such a file. It is then never merged by trees.
    #[serde(default)]
    pub derived: Option<String>,
    #[serde(default)]
    pub modules: Option<Modules>,
}

impl Header {
    /// Takes from `parent` what this header leaves out, apart from the files that it claims.
    pub fn inherit(&mut self, parent: &Header) {
        if self.root.is_empty() {
            self.root.clone_from(&parent.root);
        }
        self.modules = self.modules.take().or_else(|| parent.modules.clone());
        for (own, inherited) in [(&mut self.comments, &parent.comments), (&mut self.derived, &parent.derived)] {
            *own = own.take().or_else(|| inherited.clone());
        }
        for (own, inherited) in [
            (&mut self.assigns, &parent.assigns),
            (&mut self.predeclared, &parent.predeclared),
            (&mut self.optional_tokens, &parent.optional_tokens),
            (&mut self.templates, &parent.templates),
        ] {
            if own.is_empty() {
                own.clone_from(inherited);
            }
        }
    }
}

/// Just the version, read first so that a newer file is not blamed for its new fields.
#[derive(Deserialize)]
#[serde(rename = "Language")]
pub struct Version {
    pub format: u32,
}

#[derive(Deserialize)]
pub enum Annotation {
    Terminal(Fields),
    NonTerminal(Fields),
}

/// How the children of a node merge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Children {
    /// Each child has a role, such as the condition of a loop.
    #[default]
    Fixed,
    /// A list whose order is meaning.
    Ordered,
    /// A list whose order is taste.
    Unordered,
    /// A formula: only one side may change it.
    Whole,
}

/// Which names a node keeps to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scope {
    Block,
    /// Members that code inside reaches by plain name and through a receiver.
    Members,
    /// Members that deferred code inside reaches through a receiver only.
    Attributes,
    /// Code that may be compiled out. Its names are no duplicates of other code's, and only code
    /// under a condition may count on them.
    Conditional,
}

/// Where an entry goes among those that the other side added at the same place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stands {
    First,
    Last,
}

/// How far a node is followed when it is renamed, moved or shifted.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reach {
    pub depth: u16,
    pub similarity: f32,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Fields {
    pub children: Option<Children>,
    pub separator: Option<String>,
    pub head: Vec<String>,
    pub tail: Vec<String>,
    pub elastic: bool,
    pub keep_order: Vec<String>,
    pub barriers: Vec<String>,
    pub unite: bool,
    pub key: Option<Vec<String>>,
    pub key_omits: Vec<String>,
    pub namespace: Option<String>,
    pub repeats: Vec<String>,
    pub sorted: bool,
    pub or_sorted_by: Option<String>,
    pub by_version: bool,
    pub downwards: bool,
    pub ignore_case: bool,
    pub dotted: bool,
    pub keeps_additions: bool,
    pub exact: bool,
    pub follows_indent: bool,
    pub language: Option<String>,
    pub language_at: Option<String>,
    pub memo: bool,
    pub stands: Option<Stands>,
    pub lookahead: Option<Reach>,
    pub merge: Option<String>,
    pub structure: Option<String>,
    pub transparent: bool,
    pub error: bool,
    pub layout: bool,
    pub indented: bool,
    pub quotes: Vec<String>,
    pub escapes: bool,
    pub spelled: Option<String>,
    pub aligned: bool,
    pub scope: Option<Scope>,
    pub deferred: bool,
    pub declares: Vec<DeclaresFields>,
    pub uses: Vec<UsesFields>,
    pub falls_through_unless: Option<Vec<String>>,
    pub supertypes: Vec<String>,
    pub provides: Vec<ContextFields>,
    pub needs: Vec<ContextFields>,
    pub across: Vec<Fact<String>>,
}

/// A `//! Place(…)` annotation: other fields for the nodes of one rule below certain keys.
#[derive(Default, Deserialize)]
#[serde(rename = "Place", default, deny_unknown_fields)]
pub struct PlaceFields {
    pub at: Vec<String>,
    pub rule: String,
    pub when: Option<Vec<String>>,
    pub children: Option<Children>,
    pub keep_order: Option<Vec<String>>,
    pub unite: Option<bool>,
    pub key: Option<Vec<String>>,
    pub repeats: Option<Vec<String>>,
    pub sorted: Option<bool>,
    pub by_version: Option<bool>,
    pub downwards: Option<bool>,
    pub ignore_case: Option<bool>,
    pub keeps_additions: Option<bool>,
    pub exact: Option<bool>,
    pub stands: Option<Stands>,
    pub lookahead: Option<Reach>,
    pub merge: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ContextFields {
    pub context: String,
    #[serde(default)]
    pub when: Option<Vec<String>>,
    #[serde(default)]
    pub unless: Vec<String>,
    #[serde(default)]
    pub contract: Vec<String>,
    #[serde(default)]
    pub offers: Vec<String>,
    #[serde(default)]
    pub jump: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DeclaresFields {
    pub name: String,
    pub kind: String,
    #[serde(default)]
    pub clashes: Vec<String>,
    #[serde(default)]
    pub nested: bool,
    #[serde(default)]
    pub parameters: Option<String>,
    #[serde(default)]
    pub optional: Vec<String>,
    #[serde(default)]
    pub variadic: Vec<String>,
    #[serde(default)]
    pub foreign: bool,
    #[serde(default)]
    pub wildcard: bool,
    #[serde(default)]
    pub everywhere: bool,
    #[serde(default)]
    pub hoisted: bool,
    #[serde(default)]
    pub textual: bool,
    #[serde(default)]
    pub member: bool,
    #[serde(default)]
    pub among_siblings: bool,
    #[serde(default)]
    pub must_be_used: bool,
    #[serde(default)]
    pub contract: Vec<String>,
    #[serde(default)]
    pub traits: Vec<String>,
    #[serde(default)]
    pub read_only: Vec<String>,
    #[serde(default)]
    pub overrides: Vec<String>,
    #[serde(default, rename = "abstract")]
    pub abstract_at: Vec<String>,
    #[serde(default)]
    pub needs: Option<ContextFields>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UsesFields {
    pub name: String,
    pub kinds: Vec<String>,
    #[serde(default)]
    pub arguments: Option<String>,
    #[serde(default)]
    pub spread: Vec<String>,
    #[serde(default)]
    pub receiver: bool,
    #[serde(default)]
    pub keywords: Option<String>,
    #[serde(default)]
    pub qualified: bool,
    #[serde(default)]
    pub between: Option<(char, char)>,
    #[serde(default)]
    pub when: Option<Vec<String>>,
    #[serde(default)]
    pub unnamed: bool,
    #[serde(default)]
    pub on_operand: bool,
    #[serde(default)]
    pub member: bool,
}

/// Reads RON without the `Some(…)` and doubled parentheses that plain RON asks for.
pub fn from_ron<T: DeserializeOwned>(text: &str) -> Result<T, ron::error::SpannedError> {
    let extensions = Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES;
    ron::Options::default().with_default_extension(extensions).from_str(text)
}
