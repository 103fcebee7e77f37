//! Translates the annotations of formats 1 and 2 to the current format. Nothing else knows what they were.
//!
//! Each value keeps the line that it was written on, so mistakes are found later, and still point at the user's text.

mod names;
mod rewrite;

use std::cell::OnceCell;

use serde::de::DeserializeOwned;

use super::annotation::FORMAT;
use super::mistake::{Mistake, MistakeAt};
use super::outline::Outline;
use super::value::Value;
use super::written::AnnotationText;
pub use rewrite::upgrade;

type Read<T> = Result<T, MistakeAt>;

/// The fields that are now a value of another. No rule has a use for two values of one, so the last wins.
const FLAGS: [(&str, &str); 9] = [
    ("memo", "parse: Memoized"),
    ("elastic", "delimiters: Optional"),
    ("indented", "delimiters: Indentation"),
    ("aligned", "spacing: Aligned"),
    ("follows_indent", "spacing: FollowsIndent"),
    ("exact", "spacing: Exact"),
    ("escapes", "spelled: Unescaped"),
    ("error", "role: Error"),
    ("layout", "role: Layout"),
];

/// The same for those that hold a string.
const STRINGS: [(&str, &str); 4] = [
    ("spelled", "spelled: As"),
    ("language", "parse: Language"),
    ("language_at", "parse: LanguageAt"),
    ("structure", "parse: Structure"),
];

/// Brings the annotations of one file to the current format.
pub struct Translator {
    /// As it is written.
    header: Value,
    format: u32,
    /// The text of a file in an old format.
    source: String,
    rules: OnceCell<names::OtherRules>,
}

impl Translator {
    pub fn new(header: &Value, source: &str) -> Read<Translator> {
        match header.get("format").map(Value::typed).transpose()? {
            Some(format @ 1..=FORMAT) => {
                let source = if format < FORMAT { source.to_owned() } else { String::new() };
                Ok(Translator { header: header.clone(), format, source, rules: OnceCell::new() })
            }
            Some(found) => Err(header.blame(Mistake::GrammarFormat { found, read: FORMAT })),
            None => Err(header.blame(Mistake::Fields("the field `format` is missing"))),
        }
    }

    /// A grammar in format 1 was written before any built-in dialect could take files from its extension.
    pub fn claims_first(&self) -> bool {
        self.format == 1
    }

    /// In format 1, all `//!` lines after the header are prose.
    pub fn has_only_header(&self) -> bool {
        self.format == 1
    }

    /// The annotations of all rules in the file, as they are written. Their mistakes are reported elsewhere.
    fn rules(&self) -> &names::OtherRules {
        self.rules.get_or_init(|| {
            let docs: Vec<_> = Outline::of(&self.source).docs.iter().map(|doc| doc.text).enumerate().collect();
            names::OtherRules::of(AnnotationText::all(&docs).filter_map(|text| text.value().ok()))
        })
    }

    pub fn translate(&self, annotation: Value) -> Read<Value> {
        if self.format == FORMAT {
            return Ok(annotation);
        }
        let mut draft = Draft::of(annotation);
        draft.old.items.retain(|field| field.word != "None");
        if draft.old.word == "Language" {
            draft.header(self.format)?;
            names::header(&mut draft, self)?;
        } else {
            draft.shape()?;
            draft.identity()?;
            draft.order()?;
            draft.flags_and_strings()?;
            names::rule(&mut draft, self)?;
        }
        draft.old.refuse_others(&draft.known)?;
        Ok(draft.new)
    }
}

/// An annotation half translated. What is left in `old` at the end is a mistake.
struct Draft {
    old: Value,
    new: Value,
    /// The old fields that were asked for.
    known: Vec<&'static str>,
}

impl Draft {
    fn of(old: Value) -> Draft {
        Draft { new: old.without_items(), old, known: Vec::new() }
    }

    /// The new fields, and the old ones that keep their names.
    fn finish(mut self) -> Value {
        self.new.items.append(&mut self.old.items);
        self.new
    }

    fn take<T: DeserializeOwned>(&mut self, label: &'static str) -> Read<Option<T>> {
        self.known.push(label);
        self.old.take(label).map(|field| field.typed()).transpose()
    }

    /// Takes a list of strings, which is empty if it is not given.
    fn strings(&mut self, label: &'static str) -> Read<Vec<String>> {
        Ok(self.take(label)?.unwrap_or_default())
    }

    fn keep(&mut self, labels: &[&'static str]) {
        self.known.extend(labels);
        self.new.items.extend(labels.iter().filter_map(|label| self.old.take(label)));
    }

    /// Adds a field, given as `label: RON`.
    fn put(&mut self, field: &str) -> Read<()> {
        self.new.set(Value::read(field, self.old.line)?.0);
        Ok(())
    }

    fn header(&mut self, format: u32) -> Read<()> {
        if format == 1 && self.old.get("extends").is_some() {
            return Err(self.old.blame(Mistake::Fields("`extends` needs `format: 2` or later")));
        }
        self.old.take("format");
        self.put(&format!("format: {FORMAT}"))?;
        self.keep(&["name", "extends"]);
        let literal = |name: &String| -> String {
            name.chars().flat_map(|c| "*?[\\".contains(c).then_some('\\').into_iter().chain([c])).collect()
        };
        let mut files: Vec<String> =
            self.strings("extensions")?.iter().map(|it| format!("*.{}", literal(it))).collect();
        match (format, self.strings("file_names")?) {
            (1, names) => files.extend(names.iter().filter(|name| !name.contains('/')).map(literal)),
            (_, globs) => files.extend(globs),
        }
        files.extend(self.strings("interpreters")?.iter().map(|it| format!("#!{it}")));
        if !files.is_empty() {
            self.put(&format!("files: {files:?}"))?;
        }
        // An empty field was inherited.
        let is_empty_root = |field: &Value| field.label == "root" && field.word == "\"\"";
        self.old.items.retain(|field| !is_empty_root(field) && (field.brackets != "[]" || !field.items.is_empty()));
        self.keep(&["root", "comments", "optional_tokens", "templates", "derived"]);
        Ok(())
    }

    fn shape(&mut self) -> Read<()> {
        let is_place = self.old.word == "Place";
        self.keep(if is_place { &["at", "rule", "when"] } else { &[] });
        // A list without a separator was taken for a block.
        let is_block = !is_place && self.old.get("separator").is_none();
        match self.old.get("children").map(|it| it.word.as_str()) {
            Some("Ordered") if is_block => self.put("children: Block")?,
            Some("Unordered") if is_block => self.put("children: Members")?,
            _ => self.keep(&["children"]),
        }
        self.old.take("children");
        self.keep(&["separator"]);
        let (mut frame, tail) = (self.strings("head")?, self.strings("tail")?);
        frame.extend((!tail.is_empty()).then(|| "..".to_owned()).into_iter().chain(tail));
        if !frame.is_empty() {
            self.put(&format!("frame: {frame:?}"))?;
        }
        Ok(())
    }

    fn identity(&mut self) -> Read<()> {
        let is_place = self.old.word == "Place";
        let is_unique = self.old.get("key").is_some() && self.old.get("repeats").is_none_or(|it| it.items.is_empty());
        let (omitted, is_dotted) = (self.strings("key_omits")?, self.take("dotted")? == Some(true));
        match self.take::<Vec<String>>("key")? {
            Some(paths) => {
                let parts = is_dotted.then(|| "..".to_owned()).into_iter().chain(paths);
                let key: Vec<String> = parts.chain(omitted.iter().map(|rule| format!("!{rule}"))).collect();
                self.put(&format!("key: {key:?}"))?;
            }
            None if is_dotted || !omitted.is_empty() => {
                return Err(self.old.blame(Mistake::Fields("`key_omits` and `dotted` need a `key`")));
            }
            None => {}
        }
        self.keep(&["namespace", "repeats", "ignore_case", "unite", "keeps_additions"]);
        #[derive(serde::Deserialize)]
        struct Lookahead {
            depth: u16,
            similarity: f32,
        }
        let Some(Lookahead { depth, similarity }) = self.take("lookahead")? else { return Ok(()) };
        // What could shift between lists and had no unique key was taken for a statement.
        if depth > 0 && !is_unique {
            self.put("role: Statement")?;
        } else if is_place && !is_unique {
            self.put("role: None")?;
        }
        self.put(&format!("lookahead: {depth}"))?;
        if is_place || similarity != super::rule::USUAL_SIMILARITY {
            self.put(&format!("similarity: {similarity:?}"))?;
        }
        Ok(())
    }

    fn order(&mut self) -> Read<()> {
        self.keep(&["keep_order", "barriers"]);
        let (sorted, by_version, downwards) = (self.take("sorted")?, self.take("by_version")?, self.take("downwards")?);
        let mut order = if by_version == Some(true) { "ByVersion" } else { "ByKey" }.to_owned();
        if let Some(path) = self.take::<String>("or_sorted_by")? {
            order = format!("OrBy({path:?}, {order})");
        }
        if downwards == Some(true) {
            order = format!("Descending({order})");
        }
        match sorted.or(by_version.or(downwards).map(|_| true)) {
            Some(true) => self.put(&format!("sorted: {order}")),
            Some(false) => self.put("sorted: None"),
            None => Ok(()),
        }
    }

    fn flags_and_strings(&mut self) -> Read<()> {
        for (old, new) in FLAGS {
            match self.take(old)? {
                Some(true) => self.put(new)?,
                Some(false) if self.old.word == "Place" && old == "exact" => self.put("spacing: None")?,
                _ => {}
            }
        }
        for (old, new) in STRINGS {
            if let Some(text) = self.take::<String>(old)? {
                self.put(&format!("{new}({text:?})"))?;
            }
        }
        if let quotes @ [_, ..] = &self.strings("quotes")?[..] {
            self.put(&format!("delimiters: Quotes({quotes:?})"))?;
        }
        self.keep(&["transparent", "stands", "merge", "falls_through_unless"]);
        Ok(())
    }
}
