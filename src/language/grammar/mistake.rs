//! Each thing that can be wrong in a grammar or handler file, and the words for it.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mistake {
    NoHeader,
    GrammarFormat {
        found: u32,
        read: u32,
    },
    HandlerFormat {
        found: u32,
        read: u32,
    },
    TooLarge {
        bytes: usize,
    },
    /// What pest would have taken here. `found` is `None` at the end of the file.
    Expected {
        any_of: Vec<&'static str>,
        found: Option<char>,
    },
    BadEscape,
    /// pest gave up for a reason of its own, such as its limit on the stack.
    Pest(String),
    TooDeep {
        limit: usize,
    },
    TooManyRepetitionSigns,
    NumberOutOfRange(String),
    StrayAnnotation,
    /// A field, a variant or an annotation.
    NotKnownHere(Unknown, Vec<&'static str>),
    GivenTwice(String),
    /// A value of the wrong type, in serde's words.
    BadValue(String),
    NoSuchPreset(Unknown),
    DefinedTwice,
    NoSuchRule(Unknown),
    NoSuchLanguage(Unknown),
    EndlessExtension {
        limit: usize,
    },
    BadSelector(String),
    EmptyRepetition,
    /// Each of these rules calls the next, and the last calls the first.
    LeftRecursion(Vec<String>),
    Silent(String),
    AtomicStructure(String),
    NoSuchKind(Unknown),
    NoSuchContext(Unknown),
    TooManyKinds,
    /// `column` counts from 1.
    BadPath {
        path: String,
        column: usize,
    },
    NeverAChild {
        child: String,
        parent: String,
    },
    Needs {
        field: String,
        what: &'static str,
    },
    /// Fields that contradict each other or would do nothing, and the rule that they break.
    Fields(&'static str),
}

impl Mistake {
    pub fn not_known(found: &str, known: &[&'static str]) -> Mistake {
        Mistake::NotKnownHere(Unknown::among(found, known.iter().copied()), known.to_vec())
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Mistake::NoHeader => {
                f.write_str("the file must start with `//! Language(format: 3, name: …, files: […], root: …)`")
            }
            Mistake::GrammarFormat { found, read } => {
                write!(f, "the grammar has format {found}, and this version of pleach reads formats 1 to {read}")
            }
            Mistake::HandlerFormat { found, read } => {
                write!(f, "the handler has format {found}, and this version of pleach reads format {read}")
            }
            Mistake::TooLarge { bytes } => write!(f, "the file is larger than {} KiB", bytes >> 10),
            Mistake::Expected { any_of, found } => {
                match any_of.split_last() {
                    Some((last, [])) => write!(f, "expected {last}")?,
                    Some((last, others)) => write!(f, "expected {} or {last}", others.join(", "))?,
                    None => f.write_str("expected pest's syntax")?,
                }
                match found {
                    Some(found) => write!(f, ", found `{}`", found.escape_debug()),
                    None => f.write_str(", found the end of the file"),
                }
            }
            Mistake::BadEscape => f.write_str("expected an escape such as `\\n`, `\\x41` or `\\u{1F600}`"),
            Mistake::Pest(reason) => write!(f, "pest cannot read the rule ({reason}); split it up"),
            Mistake::TooDeep { limit } => write!(f, "parentheses nest deeper than {limit}"),
            Mistake::TooManyRepetitionSigns => f.write_str("there are too many repetition signs in a row"),
            Mistake::NumberOutOfRange(digits) => write!(f, "the number {digits} is out of range"),
            Mistake::StrayAnnotation => f.write_str("no rule follows this annotation"),
            Mistake::NotKnownHere(Unknown { name, meant }, known) => match (meant, known.join("`, `")) {
                (None, all) if !all.is_empty() => write!(f, "`{name}` is not known here; write one of `{all}`"),
                _ => write!(f, "`{name}` is not known here{}", hint(meant.as_deref())),
            },
            Mistake::GivenTwice(name) => write!(f, "`{name}` is given twice"),
            Mistake::BadValue(message) => f.write_str(message),
            Mistake::NoSuchPreset(name) => write!(f, "there is no preset {name}"),
            Mistake::DefinedTwice => f.write_str("the rule is defined twice"),
            Mistake::NoSuchRule(name) => write!(f, "there is no rule {name}"),
            Mistake::NoSuchLanguage(name) => write!(f, "there is no language {name}"),
            Mistake::EndlessExtension { limit } => {
                write!(f, "the grammars extend each other in a circle, or more than {limit} deep")
            }
            Mistake::BadSelector(text) => {
                write!(f, "the selector `{text}` has an empty step; write keys, `*` or `**` with `/` between them")
            }
            Mistake::EmptyRepetition => f.write_str("what is repeated can match nothing, and so for ever"),
            Mistake::LeftRecursion(cycle) => {
                let (first, chain) = (cycle.first().map_or("", String::as_str), cycle.join(" -> "));
                write!(f, "rule {first} is left-recursive ({chain} -> {first}); write it as a repetition")
            }
            Mistake::Silent(name) => write!(f, "`{name}` is silent, so it makes no node"),
            Mistake::AtomicStructure(name) => write!(f, "`{name}` is atomic, so it has no structure to give"),
            Mistake::NoSuchKind(name) => write!(f, "no rule declares a {name}"),
            Mistake::NoSuchContext(name) => write!(f, "no rule provides a {name}"),
            Mistake::TooManyKinds => f.write_str("there are too many kinds of name"),
            Mistake::BadPath { path, column } => write!(
                f,
                "the path `{path}` goes wrong at character {column}; write rules, `*`, `**` or `.` with `/` between them"
            ),
            Mistake::NeverAChild { child, parent } => write!(f, "`{child}` is never a child of `{parent}`"),
            Mistake::Needs { field, what } => write!(f, "`{field}` needs {what}"),
            Mistake::Fields(rule) => f.write_str(rule),
        }
    }
}

impl From<Mistake> for String {
    fn from(mistake: Mistake) -> String {
        mistake.to_string()
    }
}

/// A mistake on a line of some file.
#[derive(Debug)]
pub struct MistakeAt {
    pub line: usize,
    pub mistake: Mistake,
}

impl fmt::Display for MistakeAt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.mistake.fmt(f)
    }
}

impl std::error::Error for MistakeAt {}

/// A name that stands for nothing, and the known one that was probably meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unknown {
    name: String,
    meant: Option<String>,
}

impl Unknown {
    pub fn among<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Unknown {
        Unknown { name: name.to_owned(), meant: nearest(name, known).map(str::to_owned) }
    }
}

impl fmt::Display for Unknown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`{}", self.name, hint(self.meant.as_deref()))
    }
}

/// "; did you mean `x`?" for the known name nearest to `wrong`, or nothing if none is near.
pub fn suggestion<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    hint(nearest(wrong, known))
}

fn hint(meant: Option<&str>) -> String {
    meant.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
}

fn nearest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let distance = |name: &str| strsim::damerau_levenshtein(&wrong.to_lowercase(), &name.to_lowercase());
    let (distance, name) = known.into_iter().map(|name| (distance(name), name)).min()?;
    (distance <= wrong.len().div_ceil(3)).then_some(name)
}
