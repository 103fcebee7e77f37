//! The annotations for names across files. `docs/names-across-files.md` describes each field.
//!
//! `P` is a path.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

fn hyphen_as_underscore() -> Vec<(String, String)> {
    vec![("-".to_owned(), "_".to_owned())]
}

/// The header's `modules`: how the files of a language find each other, and how its names are looked up.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Modules {
    pub layout: Layout,
    /// Languages with the same word see each other's modules.
    pub family: Option<String>,
    /// What may follow a module's name in the name of its file.
    pub suffixes: Vec<String>,
    /// The extensions of files that share nothing with others.
    pub scripts: Vec<String>,
    /// The stems of the files that stand for their folder.
    pub index: Vec<String>,
    /// The folders in a project from which its modules are counted.
    pub roots: Vec<String>,
    /// The name of the file that makes its folder a project, and the word before the project's name in it.
    pub manifest: Option<(String, String)>,
    /// What code writes in place of what, in a project's name.
    #[serde(default = "hyphen_as_underscore")]
    pub project_spelling: Vec<(String, String)>,
    /// The words for the top module, the parent module and this one.
    pub steps: Option<(String, String, String)>,
    /// A file is named after the type in it.
    pub named_files: bool,
    /// Code sees the names of the modules around its own.
    pub sees_outer_modules: bool,
    /// Code reaches the members of its type by their plain names.
    pub sees_members: bool,
    /// A call never means a variable, and a plain name never means a function.
    pub calls_apart: bool,
    /// Names come into being as the code runs, so one that is not defined may still be there.
    pub dynamic: bool,
    /// A field and a method of one object may have the same name.
    pub fields_apart: bool,
    /// A test of a value's type lets code use the members of a subtype.
    pub narrows: bool,
    /// A call with too few or too many arguments is no error.
    pub takes_any_arguments: bool,
    /// Any file may give a type members, by a `Part`.
    pub parts_anywhere: bool,
    /// A call must be assigned to as many names as it has results.
    pub counts_results: bool,
    pub signatures: Signatures,
    /// A member that overrides another always says so.
    pub marks_overrides: bool,
    /// How far a definition is visible if it has a `public`, and nothing stands there.
    pub unmarked: Visibility,
    /// The name of the member that makes an object. It is inherited.
    pub constructor: Option<String>,
    /// The names that mean the enclosing type or its object.
    pub this: Vec<String>,
    /// The members of well-known supertypes. Those under `"*"` belong to every type.
    pub library: BTreeMap<String, Vec<String>>,
    /// The types of a file that imports one of these may have members that it does not show.
    pub generators: Vec<String>,
    /// Words that restrict a file to some builds, where they follow an underscore in its name.
    pub variants: Vec<String>,
}

/// What a module is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Layout {
    /// All code that declares the same dotted name, in folders that tend to follow it.
    #[default]
    Declared,
    /// A folder, imported by its project's name and its path.
    Folders,
    /// A file, imported by its dotted path. Leading dots go upwards.
    Dotted,
    /// A file, imported by its path from the importing one.
    Relative,
    /// A file in a tree of modules, named by a path of names like any other thing.
    Tree,
}

/// What, beside its name, makes a member the same as an inherited one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Signatures {
    /// Nothing.
    #[default]
    Names,
    /// The number of its parameters.
    Counts,
    /// Their types, so that one name may have many overloads.
    Types,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Visibility {
    #[default]
    Everywhere,
    Module,
    File,
}

/// One entry of a rule's `across`. Those that make an expression apply in turn, each to the result of the last.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "P: Deserialize<'de> + Default"))]
pub enum Fact<P> {
    Import(Import<P>),
    /// What the imports below the node have in common.
    Imports(Import<P>),
    Define(Box<Define<P>>),
    /// The module of the file.
    Module(Link<P>),
    /// The module of the code inside.
    Namespace(Link<P>),
    /// The code inside, or the file if there is none, is left out of some builds or may fail on purpose.
    Conditional(Link<P>),
    /// The enclosing type or module may have members that it does not show.
    Open(Link<P>),
    /// Each child goes on from the one before it.
    Chain(Link<P>),
    Name(Link<P>),
    Type(Link<P>),
    This(Link<P>),
    Super(Link<P>),
    /// The value that the enclosing `Literal` makes.
    Filled(Link<P>),
    /// The last node `at` these paths.
    Same(Link<P>),
    Tuple(Link<P>),
    Member(Link<P>),
    Call(Link<P>),
    New(Link<P>),
    Literal(Link<P>),
    /// A value of the type that the operand is.
    Instance(Link<P>),
    /// A collection of the operand.
    Many(Link<P>),
    Element(Link<P>),
    /// The pairs of a key and an element.
    Pairs(Link<P>),
}

/// The fields of the simple facts.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "P: Deserialize<'de> + Default"))]
pub struct Link<P> {
    pub when: Option<Vec<P>>,
    pub unless: Vec<P>,
    /// The names, the arguments or the parts.
    pub at: Vec<P>,
    /// The names of named arguments.
    pub keywords: Vec<P>,
    /// What stands for any number of arguments.
    pub spread: Vec<P>,
    /// The argument that is the whole of a variadic parameter.
    pub rest: Vec<P>,
    /// For `Same`: the first node in place of the last.
    pub first: bool,
    /// The member is a function, though no call follows.
    pub function: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "P: Deserialize<'de> + Default"))]
pub struct Import<P> {
    pub when: Option<Vec<P>>,
    pub unless: Vec<P>,
    /// The text that names a module, as the layout reads it.
    pub from: Vec<P>,
    /// The names that lead on from there.
    pub names: Vec<P>,
    /// A last name that is not spelled out.
    pub member: Option<String>,
    /// The name that it gets here, if not the last one.
    pub alias: Vec<P>,
    /// With something here, it brings all members in place of one name.
    pub all: Vec<P>,
    /// With something here, other files can import it from this one.
    pub public: Option<Vec<P>>,
    /// It is an import only below a node with `Imports`.
    pub nested: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Sort {
    Module,
    Type,
    /// More members for the type at `type`, or else for the enclosing one.
    Part,
    Function,
    Constructor,
    #[default]
    Value,
    /// A value of the enclosing type, wherever in its functions the node stands.
    Attribute,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "P: Deserialize<'de> + Default"))]
pub struct Define<P> {
    pub when: Option<Vec<P>>,
    pub unless: Vec<P>,
    pub sort: Sort,
    pub name: Vec<P>,
    /// A name that is not spelled out.
    pub called: Option<String>,
    /// Its type, its result or its value: the first of these that is an expression.
    #[serde(rename = "type")]
    pub typed: Vec<P>,
    pub supertypes: Vec<P>,
    /// Supertypes that implement nothing for it.
    pub interfaces: Vec<P>,
    /// Nodes with a `Define`. Without this field, calls are not checked.
    pub parameters: Option<Vec<P>>,
    pub public: Option<Vec<P>>,
    /// A member of an interface is abstract if it has this field, and nothing stands there.
    pub body: Option<Vec<P>>,
    /// Each holds if something stands at one of its paths.
    pub marks: BTreeMap<Mark, Vec<P>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Mark {
    Private,
    Static,
    Abstract,
    Interface,
    /// It cannot be overridden.
    Final,
    Overrides,
    /// A type that may have members that it does not show, or a function that may take other arguments.
    Open,
    /// Other definitions of the name add to this one.
    Partial,
    /// A function that may be called as a member of other types.
    Extension,
    /// The first parameter is the object, or with `Static` the type.
    Receiver,
    /// A parameter that may be left out, or a member that need not be implemented.
    Optional,
    Variadic,
    /// A parameter that takes any named arguments.
    Keywords,
}

impl<P> Fact<P> {
    /// Its `when` and its `unless`.
    pub fn conditions(&self) -> (Option<&[P]>, &[P]) {
        match self {
            Fact::Import(it) | Fact::Imports(it) => (it.when.as_deref(), &it.unless),
            Fact::Define(it) => (it.when.as_deref(), &it.unless),
            Fact::Module(it)
            | Fact::Namespace(it)
            | Fact::Conditional(it)
            | Fact::Open(it)
            | Fact::Chain(it)
            | Fact::Name(it)
            | Fact::Type(it)
            | Fact::This(it)
            | Fact::Super(it)
            | Fact::Filled(it)
            | Fact::Same(it)
            | Fact::Tuple(it)
            | Fact::Member(it)
            | Fact::Call(it)
            | Fact::New(it)
            | Fact::Literal(it)
            | Fact::Instance(it)
            | Fact::Many(it)
            | Fact::Element(it)
            | Fact::Pairs(it) => (it.when.as_deref(), &it.unless),
        }
    }
}
