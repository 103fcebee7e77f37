//! A grammar file together with those that it extends.

use std::borrow::Cow;

use super::annotation::{FORMAT, Header, PlaceFields, Version, from_ron};
use super::definition::{Definition, Docs, Expression};
use super::error::GrammarError;
use super::mistake::{Mistake, Unknown};
use super::outline::Outline;
use super::program::Atomicity;
use super::reader;
use super::written::{Line, Written, annotation_text, annotation_texts, with_annotation};

/// With no more than this in all its files, a grammar has fewer rules than a `RuleId` can number.
const LARGEST: usize = 256 << 10;
const INHERITED: &str = "INHERITED";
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
    fn source(&self) -> &str {
        self.text.trim_start_matches('\u{FEFF}')
    }

    fn line(&self, number: usize) -> Line<'_> {
        Line { file: &self.name, number }
    }

    fn header_docs(&self) -> Docs<'_> {
        let lines = (1..).zip(self.source().lines());
        lines.filter_map(|(line, text)| Some((line, text.trim_start().strip_prefix("//!")?))).collect()
    }

    /// The `Language` annotation as it is written, and its line.
    pub fn header(&self) -> Result<(Header, usize), GrammarError> {
        let found = annotation_text(&self.header_docs());
        let (text, number) = found.ok_or_else(|| self.line(1).blame(None, Mistake::NoHeader))?;
        let blame = |mistake| Err(self.line(number).blame(None, mistake));
        if let Some(Version { format }) = from_ron(&text).ok().filter(|it: &Version| !(1..=FORMAT).contains(&it.format))
        {
            return blame(Mistake::GrammarFormat { found: format, read: FORMAT });
        }
        let header: Header =
            from_ron(&text).map_err(|error| GrammarError::from_ron(&self.name, number, None, &error))?;
        match header.extends {
            Some(_) if header.format < 2 => blame(Mistake::Fields("`extends` needs `format: 2`")),
            None if header.root.is_empty() => blame(Mistake::Fields("the field `root` is missing")),
            _ => Ok((header, number)),
        }
    }

    fn places(&self) -> Result<Vec<(PlaceFields, Line<'_>)>, GrammarError> {
        // In format 1, all that follows the header is prose.
        let texts = if self.header()?.0.format < 2 { Vec::new() } else { annotation_texts(&self.header_docs()) };
        let read = |(text, number): (String, usize)| match from_ron(&text) {
            Ok(fields) => Ok((fields, self.line(number))),
            Err(error) => Err(GrammarError::from_ron(&self.name, number, None, &error)),
        };
        texts.into_iter().skip(1).map(read).collect()
    }
}

pub struct Lineage<'a> {
    /// The eldest first.
    files: Vec<GrammarFile<'a>>,
    /// The youngest one's, with what it inherits.
    pub header: Header,
    pub header_line: usize,
}

impl<'a> Lineage<'a> {
    pub fn of(file: GrammarFile<'a>, parents: &Parents<'a>) -> Result<Self, GrammarError> {
        let (mut header, header_line) = file.header()?;
        let (mut wanted, mut line, mut files) = (header.extends.clone(), header_line, vec![file]);
        while let Some(name) = wanted {
            // A grammar may extend the one that it replaces.
            let is_new = |parent: &GrammarFile<'_>| files.iter().all(|file| file.text != parent.text);
            let candidates: Vec<_> =
                parents.iter().filter(|(known, _)| *known == name).map(|(_, it)| it.clone()).collect();
            let mistake = match candidates.is_empty() {
                true => Mistake::NoSuchLanguage(Unknown::among(&name, parents.iter().map(|(known, _)| &**known))),
                false => Mistake::EndlessExtension { limit: MOST_ANCESTORS },
            };
            let Some(parent) = candidates.into_iter().find(is_new).filter(|_| files.len() <= MOST_ANCESTORS) else {
                return Err(files[0].line(line).blame(None, mistake));
            };
            let (inherited, number) = parent.header()?;
            header.inherit(&inherited);
            (wanted, line) = (inherited.extends, number);
            files.insert(0, parent);
        }
        if files.iter().map(|file| file.source().len()).sum::<usize>() > LARGEST {
            return Err(files[files.len() - 1].line(1).blame(None, Mistake::TooLarge { bytes: LARGEST }));
        }
        Ok(Lineage { files, header, header_line })
    }

    pub fn outlines(&self) -> Vec<Outline<'_>> {
        self.files.iter().map(|file| Outline::of(file.source())).collect()
    }

    /// The places of all files, the inherited ones first.
    pub fn places(&self) -> Result<Vec<(PlaceFields, Line<'_>)>, GrammarError> {
        let each = self.files.iter().map(GrammarFile::places).collect::<Result<Vec<_>, _>>()?;
        Ok(each.into_iter().flatten().collect())
    }

    /// The rules of all files, where each that is repeated replaces the inherited one.
    pub fn rules<'o>(
        &'o self,
        outlines: &'o [Outline<'o>],
    ) -> Result<(Vec<Definition<'o>>, Vec<Written<'o>>), GrammarError> {
        let (mut definitions, mut written): (Vec<Definition<'o>>, Vec<Written<'o>>) = Default::default();
        for (generation, (file, outline)) in self.files.iter().zip(outlines).enumerate() {
            let (own, last_docs) = reader::read(outline, &file.name)?;
            if let Some((_, number)) = annotation_text(&last_docs) {
                return Err(file.line(number).blame(None, Mistake::StrayAnnotation));
            }
            // A second rule of one name finds nothing to replace, and is refused later.
            let mut inherited: foldhash::HashMap<&str, usize> = written.iter().map(|it| it.name).zip(0..).collect();
            for mut definition in own {
                let mut rule = with_annotation(&definition, &file.name)?;
                let replaced = inherited.remove(rule.name);
                if let Some(at) = replaced {
                    let old = std::mem::replace(&mut definitions[at].expression, Expression::Choice(Vec::new()));
                    definition.expression.substitute(INHERITED, &mut Some(old));
                    if rule.annotation.is_none() && definition.atomicity != Atomicity::Silent {
                        rule.annotation = written[at].annotation.take();
                    }
                }
                // Left in place, the word would be taken for the Unicode script of that name.
                let mut probe = Some(Expression::Choice(Vec::new()));
                if generation > 0 {
                    definition.expression.substitute(INHERITED, &mut probe);
                }
                if probe.is_none() {
                    let mistake = Mistake::Fields("`INHERITED` may stand once, in a rule that replaces another");
                    return Err(rule.at.blame(Some(rule.name), mistake));
                }
                match replaced {
                    Some(at) => (definitions[at], written[at]) = (definition, rule),
                    None => {
                        definitions.push(definition);
                        written.push(rule);
                    }
                }
            }
        }
        Ok((definitions, written))
    }
}
