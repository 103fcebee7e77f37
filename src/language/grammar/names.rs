//! The annotations for names and context. `docs/name-annotations.md` describes each field.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};

use super::header::Header;
use super::mistake::{Mistake, Unknown};
use super::modules::Modules;
use super::program::RuleId;
use super::rule::{Path, Rule};

/// The header's fields.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct LanguageNames {
    /// The operators that change the variable before them.
    pub assigns: Vec<String>,
    /// The names that need no definition or import.
    pub predeclared: Vec<String>,
    pub modules: Option<Modules>,
}

impl LanguageNames {
    /// Those of a language that has none say that each file stands alone.
    pub fn modules(&self) -> &Modules {
        static NONE: LazyLock<Modules> = LazyLock::new(Modules::default);
        self.modules.as_ref().unwrap_or(&NONE)
    }
}

/// A rule's fields.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct RuleNames {
    pub scope: Option<ScopeKind>,
    /// The code inside runs later, so it may use what is defined below it.
    pub deferred: bool,
    pub defines: Vec<Define>,
    pub uses: Vec<UseStep>,
    pub provides: Vec<Context>,
    pub needs: Vec<Context>,
}

impl RuleNames {
    /// The entry by which its nodes are functions, if they are.
    pub fn function(&self) -> Option<&Define> {
        self.defines.iter().find(|it| it.parameters.is_some())
    }

    pub fn defines_names(&self) -> bool {
        self.defines.iter().any(Define::is_named)
    }
}

impl std::ops::Deref for Rule {
    type Target = RuleNames;

    fn deref(&self) -> &RuleNames {
        &self.names
    }
}

impl std::ops::Deref for Header {
    type Target = LanguageNames;

    fn deref(&self) -> &LanguageNames {
        &self.names
    }
}

/// Which names a node keeps to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ScopeKind {
    Block,
    /// Members that the code inside reaches by their plain names too.
    Members,
    /// Members that deferred code inside reaches only through an object or the type.
    Attributes,
    /// Code that may be compiled out. Its names are no duplicates of other code's, and only code under a condition may
    /// count on them.
    Conditional,
}

impl ScopeKind {
    pub fn holds_members(self) -> bool {
        matches!(self, ScopeKind::Members | ScopeKind::Attributes)
    }
}

/// A path, and whether it is written with `!`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Clause(pub (Path, bool));

/// It holds for a node with something at one of its plain paths, if it has any, and nothing at those with `!`. The
/// empty condition never holds.
pub type Condition = Vec<Clause>;

/// The grammar's own word for a sort of name, such as `field`.
pub type Kind = Arc<str>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Sort {
    #[default]
    Value,
    /// A value of the enclosing type, wherever in its functions the node stands.
    Attribute,
    Function,
    Constructor,
    Type,
    /// More members for the type at `type`, or else for the enclosing one.
    Part,
    /// A module inside a file.
    Module,
    /// The namespace of the file.
    Package,
    /// The namespace of the code inside.
    Namespace,
    Import,
    /// What the imports below the node start with.
    Imports,
    /// Any name at all, in the enclosing type or module.
    Anything,
}

impl Sort {
    pub fn has_members(self) -> bool {
        matches!(self, Sort::Type | Sort::Part | Sort::Module)
    }
}

/// Which code may use a name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Visible {
    /// None. The name only has to differ from those that the node's siblings define.
    Nowhere,
    /// What stands after the definition, whenever it runs.
    Further,
    /// What runs after the definition, in its scope.
    #[default]
    Below,
    InScope,
    InFile,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Mark {
    /// If it is listed and does not hold, the name has the language's `unmarked` visibility.
    Public,
    Private,
    Static,
    Abstract,
    /// If it is listed and does not hold, a member of an interface is abstract.
    Body,
    Interface,
    /// It cannot be overridden.
    Final,
    Overrides,
    /// A member that need not be implemented.
    Optional,
    /// A type that may have members that it does not show, or a function that may take other arguments.
    Open,
    /// Other definitions of the name add to this one.
    Partial,
    /// It may be used as a member of other types.
    Extension,
    /// The first parameter is the object, or with `Static` the type.
    Receiver,
    ReadOnly,
    MustBeUsed,
    /// It clashes with the names of the blocks around it too, and above it the name still means an outer one.
    Nested,
    /// A clash is no error in the language, only a sign that both sides added one thing.
    Tolerated,
    /// Its value must be a call with one result for each name.
    Unpacks,
    /// An import of all members.
    Wildcard,
    /// An import only below a node that defines `Imports`.
    Grouped,
    /// A parameter that may be left out.
    Default,
    Variadic,
    /// A parameter that takes any named arguments.
    Keywords,
}

/// One entry of `defines`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Define {
    pub when: Option<Condition>,
    pub sort: Sort,
    pub name: Vec<Path>,
    /// A name that is not spelled out. For an import, it is the last of `path`.
    pub called: Option<String>,
    pub kind: Option<Kind>,
    pub clashes: Vec<Kind>,
    pub visible: Option<Visible>,
    /// Its type, its result or its value: the first of these that is an expression.
    #[serde(rename = "type")]
    pub typed: Vec<Path>,
    pub supertypes: Vec<Path>,
    /// Supertypes that implement nothing for it.
    pub interfaces: Vec<Path>,
    /// Without this field, calls are not checked.
    pub parameters: Option<Vec<Path>>,
    /// What uses may rely on, such as a type.
    pub contract: Vec<Path>,
    /// What every use must allow for, such as that a call has to be awaited.
    pub traits: Vec<Path>,
    pub marks: BTreeMap<Mark, Condition>,
    /// The context that its uses must stand in and that its own code has, unless it is static.
    pub needs: Option<String>,
    /// The text that names the module of an import.
    pub from: Vec<Path>,
    /// The names that lead on from there.
    pub path: Vec<Path>,
}

impl Define {
    pub fn visible(&self) -> Visible {
        let is_ordered = matches!(self.sort, Sort::Value | Sort::Import);
        self.visible.unwrap_or(if is_ordered { Visible::Below } else { Visible::InScope })
    }

    /// Whether it gives a name of its own to the node.
    pub fn is_named(&self) -> bool {
        self.kind.is_some() && !self.name.is_empty()
    }

    /// Whether it only adds marks to the rule's other entries, as that of a preset does.
    fn is_addition(&self) -> bool {
        self.sort == Sort::Value && self.name.is_empty() && self.called.is_none() && !self.marks.is_empty()
    }

    pub fn all_supertypes(&self) -> impl Iterator<Item = &Path> {
        self.supertypes.iter().chain(&self.interfaces)
    }
}

/// One entry of `uses`. Each applies to the result of the one before it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum UseStep {
    /// Each child goes on from the one before it, and the node is the last.
    Chain(StepFields),
    /// What these names lead to, each a member of the one before it.
    Name(StepFields),
    /// Each of these names by itself. The node is the last.
    Each(StepFields),
    /// A value of the type with this name.
    Type(StepFields),
    This(StepFields),
    Super(StepFields),
    First(StepFields),
    Last(StepFields),
    Tuple(StepFields),
    Member(StepFields),
    Call(StepFields),
    /// A call whose `spread` is the whole of a variadic parameter.
    Apply(StepFields),
    New(StepFields),
    /// A value of the type before the node, or else an element of the enclosing literal.
    Literal(StepFields),
    /// The value that the enclosing `Literal` makes.
    Filled(StepFields),
    /// A value of the type that the operand is.
    Instance(StepFields),
    /// A collection of the operand.
    Many(StepFields),
    Element(StepFields),
    /// The pairs of a key and an element.
    Pairs(StepFields),
    /// The code inside, or the file if there is none, is left out of some builds or may fail on purpose.
    Conditional(StepFields),
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct StepFields {
    pub when: Option<Condition>,
    /// The names, the arguments or the parts.
    pub at: Vec<Path>,
    /// What a name may refer to. Without any, it may be anything.
    pub kinds: Arc<[Kind]>,
    /// The names of named arguments.
    pub keywords: Vec<Path>,
    /// What stands for any number of arguments.
    pub spread: Vec<Path>,
    /// For a string: the character before the code in it, the rules to try on that code, and the character after it.
    pub between: Option<(char, Vec<RuleId>, char)>,
}

impl UseStep {
    pub fn operands(&self) -> &StepFields {
        use UseStep::*;
        let (Chain(it) | Name(it) | Each(it) | Type(it) | This(it) | Super(it) | First(it) | Last(it) | Tuple(it)
        | Member(it) | Call(it) | Apply(it) | New(it) | Literal(it) | Filled(it) | Instance(it) | Many(it)
        | Element(it) | Pairs(it) | Conditional(it)) = self;
        it
    }

    pub fn is_call(&self) -> bool {
        matches!(self, UseStep::Call(_) | UseStep::Apply(_) | UseStep::New(_))
    }
}

/// Something that code must stand in, such as a loop, or that it gives to the code inside.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Context {
    /// The grammar's own word for it.
    #[serde(rename = "context")]
    pub name: String,
    pub when: Option<Condition>,
    /// What the code inside relies on, such as the type of a result.
    #[serde(default)]
    pub contract: Vec<Path>,
    /// The same, where more of it does no harm, such as supertypes.
    #[serde(default)]
    pub offers: Vec<Path>,
    /// The code leaves the context, so it matters which one it stands in.
    #[serde(default)]
    pub jump: bool,
}

/// The words that a grammar makes up for itself, which some rule must introduce.
pub struct OwnWords {
    kinds: Vec<String>,
    contexts: Vec<String>,
}

impl OwnWords {
    pub fn of<'a>(all: impl Iterator<Item = &'a RuleNames> + Clone) -> OwnWords {
        let defines = all.clone().flat_map(|it| &it.defines);
        let kinds = defines.clone().filter_map(|it| Some(it.kind.as_deref()?.to_owned())).collect();
        let provided = all.flat_map(|it| &it.provides).map(|it| it.name.clone());
        OwnWords { kinds, contexts: provided.chain(defines.filter_map(|it| it.needs.clone())).collect() }
    }

    /// Checks the words of a rule, and spells out what its entries imply.
    pub fn compile(&self, mut names: RuleNames) -> Result<RuleNames, Mistake> {
        let unknown = |word: &str, known: &[String]| {
            known.iter().all(|it| it != word).then(|| Unknown::among(word, known.iter().map(String::as_str)))
        };
        let clashes = names.defines.iter().flat_map(|it| &it.clashes);
        let mut kinds = clashes.chain(names.uses.iter().flat_map(|it| it.operands().kinds.iter()));
        if let Some(kind) = kinds.find_map(|kind| unknown(kind, &self.kinds)) {
            return Err(Mistake::NoSuchKind(kind));
        } else if let Some(context) = names.needs.iter().find_map(|it| unknown(&it.name, &self.contexts)) {
            return Err(Mistake::NoSuchContext(context));
        } else if names.needs.iter().any(|it| !(it.contract.is_empty() && it.offers.is_empty())) {
            return Err(Mistake::Fields("`contract` and `offers` belong in `provides`"));
        }
        let has_others = !names.defines.iter().all(Define::is_addition);
        for addition in names.defines.extract_if(.., |it| has_others && it.is_addition()).collect::<Vec<_>>() {
            for define in names.defines.iter_mut().filter(|it| !it.name.is_empty() || it.parameters.is_some()) {
                define.marks = addition.marks.clone().into_iter().chain(std::mem::take(&mut define.marks)).collect();
                define.needs = define.needs.take().or(addition.needs.clone());
            }
        }
        for define in &names.defines {
            let Some(name) = define.needs.clone().filter(|name| names.provides.iter().all(|it| it.name != *name))
            else {
                continue;
            };
            let negated =
                |all: &Condition| all.iter().map(|Clause((path, not))| Clause((path.clone(), !not))).collect();
            let when = define.marks.get(&Mark::Static).map(negated);
            names.provides.push(Context { name, when, contract: Vec::new(), offers: Vec::new(), jump: false });
        }
        Ok(names)
    }
}
