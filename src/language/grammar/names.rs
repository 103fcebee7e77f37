//! The annotations for names and context: as they are written, and as the engine reads them.

use serde::{Deserialize, Serialize};

use super::across::{Fact, Modules};
use super::header::Header;
use super::mistake::{Mistake, Unknown};
use super::program::RuleId;
use super::rule::{LoosePath, Path, Rule};

/// The header's fields.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct LanguageNames {
    /// The operators that change the variable before them.
    pub assigns: Vec<String>,
    /// The names that need no declaration or import.
    pub predeclared: Vec<String>,
    pub modules: Option<Modules>,
}

/// A rule's fields, as they are written.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct NameFields {
    pub scope: Option<Scope>,
    pub deferred: bool,
    pub declares: Vec<DeclaresFields>,
    pub uses: Vec<UsesFields>,
    pub supertypes: Vec<Path>,
    pub provides: Vec<Context>,
    pub needs: Vec<Context>,
    pub across: Vec<Fact<Path>>,
}

#[derive(Deserialize)]
pub struct DeclaresFields {
    pub name: Path,
    pub kind: String,
    #[serde(default)]
    pub clashes: Vec<String>,
    #[serde(default)]
    pub nested: bool,
    #[serde(default)]
    pub parameters: Option<Path>,
    #[serde(default)]
    pub optional: Vec<LoosePath>,
    #[serde(default)]
    pub variadic: Vec<LoosePath>,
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
    pub contract: Vec<Path>,
    #[serde(default)]
    pub traits: Vec<Path>,
    #[serde(default)]
    pub read_only: Vec<Path>,
    #[serde(default)]
    pub overrides: Vec<Path>,
    #[serde(default, rename = "abstract")]
    pub abstract_at: Vec<Path>,
    #[serde(default)]
    pub needs: Option<Context>,
}

#[derive(Deserialize)]
pub struct UsesFields {
    pub name: Path,
    pub kinds: Vec<String>,
    #[serde(default)]
    pub arguments: Option<Path>,
    #[serde(default)]
    pub spread: Vec<RuleId>,
    #[serde(default)]
    pub receiver: bool,
    #[serde(default)]
    pub keywords: Option<Path>,
    #[serde(default)]
    pub qualified: bool,
    #[serde(default)]
    pub between: Option<(char, char)>,
    #[serde(default)]
    pub when: Option<Vec<Path>>,
    #[serde(default)]
    pub unnamed: bool,
    #[serde(default)]
    pub on_operand: bool,
    #[serde(default)]
    pub member: bool,
}

/// A rule's fields, as the engine reads them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct RuleNames {
    pub scope: Option<Scope>,
    pub deferred: bool,
    pub declares: Vec<Declares>,
    pub uses: Vec<Uses>,
    pub supertypes: Vec<Path>,
    pub provides: Vec<Context>,
    pub needs: Vec<Context>,
    pub across: Vec<Fact<Path>>,
}

impl RuleNames {
    /// Whether it is deferred code that the whole file may call.
    pub fn is_constructor(&self) -> bool {
        self.deferred && self.declares.iter().any(|it| it.visible == Visible::InFile)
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
    #[serde(rename = "context")]
    pub name: String,
    /// It holds only for a node with something at one of these paths.
    pub when: Option<Vec<Path>>,
    #[serde(default)]
    pub unless: Vec<Path>,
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

/// The words that a grammar makes up for itself, which some rule must introduce.
pub struct OwnWords {
    kinds: Vec<String>,
    contexts: Vec<String>,
}

impl OwnWords {
    pub fn of<'a>(all: impl Iterator<Item = &'a NameFields> + Clone) -> OwnWords {
        let mut kinds: Vec<String> = all.clone().flat_map(|it| &it.declares).map(|it| it.kind.clone()).collect();
        kinds.sort_unstable();
        kinds.dedup();
        OwnWords { kinds, contexts: all.flat_map(|it| &it.provides).map(|it| it.name.clone()).collect() }
    }

    pub fn compile(&self, fields: NameFields) -> Result<RuleNames, Mistake> {
        Ok(RuleNames {
            scope: fields.scope,
            deferred: fields.deferred,
            declares: fields.declares.into_iter().map(|it| self.declares(it)).collect::<Result<_, _>>()?,
            uses: fields.uses.into_iter().map(|it| self.uses(it)).collect::<Result<_, _>>()?,
            supertypes: fields.supertypes,
            provides: fields.provides,
            needs: fields.needs.into_iter().map(|it| self.need(it)).collect::<Result<_, _>>()?,
            across: fields.across,
        })
    }

    fn need(&self, context: Context) -> Result<Context, Mistake> {
        if !self.contexts.contains(&context.name) {
            return Err(Mistake::NoSuchContext(Unknown::among(&context.name, self.contexts.iter().map(|it| &**it))));
        }
        if !(context.contract.is_empty() && context.offers.is_empty()) {
            return Err(Mistake::Fields("`contract` and `offers` belong in `provides`"));
        }
        Ok(context)
    }

    fn declares(&self, fields: DeclaresFields) -> Result<Declares, Mistake> {
        Ok(Declares {
            origin: match fields {
                DeclaresFields { wildcard: true, .. } => Origin::Wildcard,
                DeclaresFields { foreign: true, .. } => Origin::Import,
                _ => Origin::Here,
            },
            visible: match fields {
                DeclaresFields { among_siblings: true, .. } => Visible::Nowhere,
                DeclaresFields { everywhere: true, .. } => Visible::InFile,
                DeclaresFields { hoisted: true, .. } | DeclaresFields { member: true, .. } => Visible::InScope,
                DeclaresFields { textual: true, .. } => Visible::Further,
                _ => Visible::Below,
            },
            holder: if fields.member { Holder::Object } else { Holder::Scope },
            usage: if fields.must_be_used { Usage::Required } else { Usage::Optional },
            name: fields.name,
            kind: self.kind(&fields.kind)?,
            clashes: fields.clashes.iter().map(|kind| self.kind(kind)).collect::<Result<_, _>>()?,
            hiding: if fields.nested { Hiding::Forbidden } else { Hiding::Allowed },
            parameters: fields.parameters,
            optional: fields.optional.into_iter().map(|it| it.0).collect(),
            variadic: fields.variadic.into_iter().map(|it| it.0).collect(),
            contract: fields.contract,
            traits: fields.traits,
            read_only: fields.read_only,
            overrides: fields.overrides,
            abstract_at: fields.abstract_at,
            needs: fields.needs.map(|it| self.need(it)).transpose()?,
        })
    }

    fn uses(&self, fields: UsesFields) -> Result<Uses, Mistake> {
        Ok(Uses {
            kinds: fields.kinds.iter().map(|kind| self.kind(kind)).collect::<Result<_, _>>()?,
            name: fields.name,
            arguments: fields.arguments,
            spread: fields.spread,
            receiver: fields.receiver,
            keywords: fields.keywords,
            qualified: fields.qualified,
            between: fields.between,
            when: fields.when,
            unnamed: fields.unnamed,
            on_operand: fields.on_operand,
            member: fields.member,
        })
    }

    fn kind(&self, name: &String) -> Result<Kind, Mistake> {
        let unknown = |_| Mistake::NoSuchKind(Unknown::among(name, self.kinds.iter().map(|it| &**it)));
        Kind::try_from(self.kinds.binary_search(name).map_err(unknown)?).map_err(|_| Mistake::TooManyKinds)
    }
}
