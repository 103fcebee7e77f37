//! A grammar file together with those that it extends.

use std::borrow::Cow;

use super::annotation::{PlaceFields, PresetFields, header_fields, rule_fields};
use super::definition::{Definition, Docs, Expression};
use super::error::GrammarError;
use super::header::Header;
use super::mistake::{Mistake, MistakeAt, Unknown};
use super::outline::Outline;
use super::presets::{Presets, move_to};
use super::program::Atomicity;
use super::reader;
use super::typed::field_names;
use super::upgrade::Translator;
use super::value::{INHERITED, Value};
use super::written::{Annotation, AnnotationText, Line, Written};

/// With no more than this in all its files, a grammar has fewer rules than a `RuleId` can number.
const LARGEST: usize = 256 << 10;
const MOST_ANCESTORS: usize = 8;

/// The text of a grammar file, and the name that errors give.
#[derive(Clone)]
pub struct GrammarFile<'a> {
    pub name: Cow<'a, str>,
    pub text: Cow<'a, str>,
}

/// The grammars that can be extended, each with the name of its language, nearest first.
pub type Parents<'a> = [(Cow<'a, str>, GrammarFile<'a>)];

impl GrammarFile<'_> {
    pub(super) fn source(&self) -> &str {
        self.text.trim_start_matches('\u{FEFF}')
    }

    fn line(&self, number: usize) -> Line<'_> {
        Line { file: &self.name, number }
    }

    pub(super) fn header_docs(&self) -> Docs<'_> {
        let lines = (1..).zip(self.source().lines());
        lines.filter_map(|(line, text)| Some((line, text.trim_start().strip_prefix("//!")?))).collect()
    }

    /// The `Language` annotation, without what it inherits.
    pub(super) fn header(&self) -> Result<OwnHeader, GrammarError> {
        let read = || {
            let docs = self.header_docs();
            let text = AnnotationText::first(&docs).ok_or(MistakeAt { line: 1, mistake: Mistake::NoHeader })?;
            if text.ron.len() > LARGEST {
                return Err(MistakeAt { line: 1, mistake: Mistake::TooLarge { bytes: LARGEST } });
            }
            let written = text.value()?;
            if written.word != "Language" {
                return Err(written.blame(Mistake::NoHeader));
            }
            let translator = Translator::new(&written, self.source())?;
            let mut value = translator.translate(written)?;
            // A single parent needs no brackets.
            if let Some(parent) = value.get("extends").filter(|it| it.word.starts_with('"')) {
                value.set(Value::read(&format!("extends: [{}]", parent.word), parent.line)?.0);
            }
            value.refuse_others(&header_fields())?;
            let mut alone = Value::default();
            alone.change(value.clone());
            let header = Header::of(&Value { line: value.line, ..alone }, translator.claims_first())?;
            Ok(OwnHeader { header, value, translator })
        };
        read().map_err(|error| error.in_file(&self.name, None))
    }
}

pub(super) struct OwnHeader {
    pub header: Header,
    value: Value,
    pub translator: Translator,
}

/// All that the files of a lineage say together. Presets are expanded, and changes are made.
#[derive(Default)]
pub struct WrittenGrammar<'a> {
    pub definitions: Vec<Definition<'a>>,
    pub rules: Vec<Written<'a>>,
    /// The inherited ones first.
    pub places: Vec<Annotation<'a>>,
}

pub struct Lineage<'a> {
    /// The eldest first.
    files: Vec<(GrammarFile<'a>, Translator)>,
    /// The youngest one's, with what it inherits.
    pub header: Header,
    pub header_line: usize,
}

impl<'a> Lineage<'a> {
    pub fn of(file: GrammarFile<'a>, parents: &Parents<'a>) -> Result<Self, GrammarError> {
        let mut files = Vec::new();
        add_with_ancestors(&file, parents, &mut Vec::new(), &mut files)?;
        if files.iter().map(|(_, file)| file.source().len()).sum::<usize>() > LARGEST {
            return Err(file.line(1).blame(None, Mistake::TooLarge { bytes: LARGEST }));
        }
        let (mut all, mut claims_first) = (Value::default(), false);
        for (own, _) in &files {
            all.take("files");
            all.change(own.value.clone());
            (all.line, claims_first) = (own.value.line, own.header.claims_first);
        }
        let header = Header::of(&all, claims_first).map_err(|error| error.in_file(&file.name, None))?;
        if header.root.is_empty() {
            return Err(file.line(all.line).blame(None, Mistake::Fields("the field `root` is missing")));
        }
        let files = files.into_iter().map(|(own, file)| (file, own.translator)).collect();
        Ok(Lineage { files, header, header_line: all.line })
    }

    pub fn outlines(&self) -> Vec<Outline<'_>> {
        self.files.iter().map(|(file, _)| Outline::of(file.source())).collect()
    }

    pub fn contents<'o>(&'o self, outlines: &'o [Outline<'o>]) -> Result<WrittenGrammar<'o>, GrammarError> {
        let (mut contents, mut presets, mut amendments) = (WrittenGrammar::default(), Presets::default(), Vec::new());
        let known = rule_fields();
        for (file, translator) in &self.files {
            let docs = file.header_docs();
            let texts = AnnotationText::all(&docs).skip(1).filter(|_| !translator.has_only_header());
            let mut read = |text: AnnotationText<'_>| {
                let mut value = translator.translate(text.value()?)?;
                let own = match kind(&value, &["Place", "Change", "Preset"])? {
                    "Place" => field_names::<PlaceFields>(),
                    "Change" => &["rule"],
                    _ => field_names::<PresetFields>(),
                };
                value.refuse_others(&[&known, own].concat())?;
                if value.word != "Preset" {
                    return Ok(Some(value));
                }
                let PresetFields { name } = value.part(None)?;
                value.take("name");
                presets.0.insert(name, value);
                Ok(None)
            };
            let own: Result<Vec<Value>, MistakeAt> = texts.filter_map(|text| read(text).transpose()).collect();
            amendments.push(own.map_err(|error| error.in_file(&file.name, None))?);
        }
        for (((file, translator), outline), amendments) in self.files.iter().zip(outlines).zip(amendments) {
            let read = |text: AnnotationText<'_>| {
                let value = translator.translate(text.value()?)?;
                kind(&value, &["Terminal", "NonTerminal"])?;
                value.refuse_others(&known)?;
                presets.expand(value)
            };
            contents.add_rules(file, outline, read)?;
            for value in amendments {
                let amended = presets.expand(value).and_then(|value| contents.amend(value, &file.name));
                amended.map_err(|error| error.in_file(&file.name, None))?;
            }
        }
        Ok(contents)
    }
}

/// Adds `file` after its ancestors, each once. `descendants` are the files that led here.
fn add_with_ancestors<'a, 'p>(
    file: &'p GrammarFile<'a>,
    parents: &'p Parents<'a>,
    descendants: &mut Vec<&'p str>,
    files: &mut Vec<(OwnHeader, GrammarFile<'a>)>,
) -> Result<(), GrammarError> {
    let own = file.header()?;
    descendants.push(&file.text);
    for name in &own.header.extends {
        let mut candidates = parents.iter().filter(|(known, _)| known == name).map(|(_, it)| it).peekable();
        let mistake = match candidates.peek() {
            None => Mistake::NoSuchLanguage(Unknown::among(name, parents.iter().map(|(known, _)| &**known))),
            Some(_) => Mistake::EndlessExtension { limit: MOST_ANCESTORS },
        };
        // A grammar may extend the one that it replaces.
        let parent = candidates.find(|it| !descendants.contains(&&*it.text));
        let parent = parent.filter(|_| descendants.len() + files.len() <= MOST_ANCESTORS);
        let parent = parent.ok_or_else(|| file.line(own.value.line).blame(None, mistake))?;
        if files.iter().all(|(_, known)| known.text != parent.text) {
            add_with_ancestors(parent, parents, descendants, files)?;
        }
    }
    descendants.pop();
    files.push((own, file.clone()));
    Ok(())
}

/// Which of the `known` annotations it is.
fn kind(value: &Value, known: &[&'static str]) -> Result<&'static str, MistakeAt> {
    let unknown = || value.blame(Mistake::not_known(&value.word, known));
    known.iter().copied().find(|it| *it == value.word).ok_or_else(unknown)
}

impl<'a> WrittenGrammar<'a> {
    /// Adds the rules of a file. Each that is repeated replaces the inherited one.
    fn add_rules(
        &mut self,
        file: &'a GrammarFile<'_>,
        outline: &'a Outline<'_>,
        read: impl Fn(AnnotationText<'_>) -> Result<Value, MistakeAt>,
    ) -> Result<(), GrammarError> {
        let (own, last_docs) = reader::read(outline, &file.name)?;
        if let Some(stray) = AnnotationText::first(&last_docs) {
            return Err(file.line(stray.line()).blame(None, Mistake::StrayAnnotation));
        }
        let is_extension = !self.rules.is_empty();
        // A second rule of one name finds nothing to replace, and is refused later.
        let mut inherited: foldhash::HashMap<&str, usize> = self.rules.iter().map(|it| it.name).zip(0..).collect();
        for mut definition in own {
            let (name, at) = (definition.name, file.line(definition.line));
            let value = AnnotationText::first(&definition.docs).map(&read).transpose();
            let value = value.map_err(|error| error.in_file(at.file, Some(name)))?;
            let mut rule = Written { name, at, annotation: value.map(|value| Annotation { value, file: at.file }) };
            let replaced = inherited.remove(name);
            if let Some(index) = replaced {
                let old = std::mem::replace(&mut self.definitions[index].expression, Expression::Choice(Vec::new()));
                definition.expression.substitute(INHERITED, &mut Some(old));
                if rule.annotation.is_none() && definition.atomicity != Atomicity::Silent {
                    rule.annotation = self.rules[index].annotation.take();
                }
            }
            // Left in place, the word would be taken for the Unicode script of that name.
            let mut probe = Some(Expression::Choice(Vec::new()));
            if is_extension {
                definition.expression.substitute(INHERITED, &mut probe);
            }
            if probe.is_none() {
                let mistake = Mistake::Fields("`INHERITED` may stand once, in a rule that replaces another");
                return Err(at.blame(Some(name), mistake));
            }
            match replaced {
                Some(index) => (self.definitions[index], self.rules[index]) = (definition, rule),
                None => {
                    self.definitions.push(definition);
                    self.rules.push(rule);
                }
            }
        }
        Ok(())
    }

    /// Adds a `Place`, or makes a `Change`.
    fn amend(&mut self, mut value: Value, file: &'a str) -> Result<(), MistakeAt> {
        let rule = value.get("rule").ok_or_else(|| value.blame(Mistake::Fields("the field `rule` is missing")))?;
        let name: String = rule.typed()?;
        let unknown = || rule.blame(Mistake::NoSuchRule(Unknown::among(&name, self.rules.iter().map(|it| it.name))));
        if value.word == "Place" {
            self.places.push(Annotation { value, file });
            return Ok(());
        }
        let index = self.rules.iter().position(|rule| rule.name == name).ok_or_else(unknown)?;
        let word = if self.definitions[index].atomicity == Atomicity::Atomic { "Terminal" } else { "NonTerminal" };
        let annotation = &mut self.rules[index].annotation;
        let mut changed = annotation.take().map_or(Value::new(word, "()", Vec::new()), |it| it.value);
        move_to(&mut changed, value.line);
        value.take("rule");
        changed.change(value);
        *annotation = Some(Annotation { value: changed, file });
        Ok(())
    }
}
