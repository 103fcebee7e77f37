//! The header's `modules`: how the files of a language find each other, and how it looks up members.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Modules {
    pub unit: ModuleUnit,
    /// The file of a module, or of a name in a namespace, with `*` for the name. An entry without `*` is the stem of a
    /// file that stands for its folder.
    pub files: Vec<String>,
    /// What stands between a module and its submodule. Without it, an import gives the path of a file.
    pub separator: Option<String>,
    /// Where an import that starts with this text is sought. `*` is the name of a project.
    pub search: Vec<(String, Start)>,
    /// The name of the file that makes its folder a project, and the word before the project's name in it.
    pub manifest: Option<(String, String)>,
    /// Languages with the same word see each other's modules.
    pub family: Option<String>,
    /// The extensions of files that share nothing with others.
    pub scripts: Vec<String>,
    /// Words that restrict a file to some builds, where they follow an underscore in its name.
    pub variants: Vec<String>,
    pub typing: Typing,
    pub signatures: Signatures,
    /// A member that overrides another always says so.
    pub marks_overrides: bool,
    /// How far a definition is visible that could be marked as public, and is not.
    pub unmarked: Visibility,
    /// The name of the member that makes an object. It is inherited.
    pub constructor: Option<String>,
    /// The names that mean the enclosing type or its object.
    pub this: Vec<String>,
    /// The members of well-known supertypes. Those under `"*"` belong to every type.
    pub library: BTreeMap<String, Vec<String>>,
    /// The types of a file that imports one of these may have members that it does not show.
    pub generators: Vec<String>,
}

impl Modules {
    pub fn suffixes(&self) -> impl Iterator<Item = &str> {
        self.files.iter().filter_map(|it| it.strip_prefix('*'))
    }

    pub fn index_stems(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(String::as_str).filter(|it| !it.starts_with('*'))
    }

    pub fn start_of(&self, prefix: &str) -> Option<&Start> {
        self.search.iter().find(|(known, _)| known == prefix).map(|(_, start)| start)
    }

    pub fn has_namespaces(&self) -> bool {
        self.unit == ModuleUnit::Namespace
    }

    /// Whether code sees the names of the namespaces around its own.
    pub fn sees_outer_namespaces(&self) -> bool {
        self.start_of("") == Some(&Start::Parent)
    }

    pub fn is_dynamic(&self) -> bool {
        self.typing == Typing::Dynamic
    }

    /// The members that every type has.
    pub fn common_members(&self) -> &[String] {
        self.library.get("*").map_or(&[], Vec::as_slice)
    }
}

/// What a module is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ModuleUnit {
    #[default]
    File,
    Folder,
    /// All code that declares the same dotted name, in folders that tend to follow it.
    Namespace,
}

/// Where the search for a module starts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Start {
    /// The folder of the importing file. Each further separator goes one folder up.
    Beside,
    /// These subfolders of each folder above the importing file.
    Above(Vec<String>),
    /// These subfolders of the project.
    Project(Vec<String>),
    /// The importing module.
    Own,
    Parent,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Typing {
    #[default]
    Static,
    /// A test of a value's type lets code use the members of a subtype.
    Narrowing,
    /// Names come into being as the code runs, so one that is not defined may still be there.
    Dynamic,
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
    /// In its file. For a member, in the outermost type around it.
    File,
}
