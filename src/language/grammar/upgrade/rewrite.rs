//! Rewrites a grammar file in the current format. Only the annotations that change are touched.

use super::super::error::GrammarError;
use super::super::lineage::GrammarFile;
use super::super::outline::Outline;
use super::super::reader;
use super::super::value::Value;
use super::super::written::AnnotationText;
use super::Read;

const WIDTH: usize = 120;

/// The text of a grammar file in the current format. `file` is the name that errors give.
pub fn upgrade(source: &str, file: &str) -> Result<String, GrammarError> {
    let grammar = GrammarFile { name: file.into(), text: source.into() };
    let (translator, outline) = (grammar.header()?.translator, Outline::of(grammar.source()));
    let (rules, _) = reader::read(&outline, file)?;
    let mut lines: Vec<String> = source.split_inclusive('\n').map(str::to_owned).collect();
    let newline = if source.contains("\r\n") { "\r\n" } else { "\n" };
    let mut replace = |text: AnnotationText<'_>, sign: &str| -> Read<()> {
        let (old, comments) = Value::read(&text.ron, text.line())?;
        let new = translator.translate(old.clone())?;
        if new.to_string() == old.to_string() {
            return Ok(());
        }
        let mut printed: Vec<String> = comments.into_iter().map(str::to_owned).collect();
        print(&new, 0, "", &mut printed);
        for (number, doc) in text.docs {
            let line = &mut lines[number - 1];
            let before = line.trim_end().strip_suffix(&[sign, doc.trim_end()].concat()).unwrap_or_default();
            let own: String = printed.drain(..).map(|it| format!("{sign} {it}{newline}")).collect();
            *line = if own.is_empty() && before.trim().is_empty() { own } else { [before, &own].concat() };
        }
        Ok(())
    };
    let header_docs = grammar.header_docs();
    let mut in_header: Vec<_> = AnnotationText::all(&header_docs).collect();
    let prose = in_header.split_off(if translator.has_only_header() { 1 } else { in_header.len() });
    let in_rules = rules.iter().filter_map(|rule| AnnotationText::first(&rule.docs));
    for (text, sign) in in_header.into_iter().map(|it| (it, "//!")).chain(in_rules.map(|it| (it, "///"))) {
        replace(text, sign).map_err(|error| error.in_file(file, None))?;
    }
    // What only looks like an annotation would now be read as one.
    for (number, _) in prose.iter().flat_map(|text| text.docs) {
        lines[number - 1] = lines[number - 1].replacen("//!", "//", 1);
    }
    Ok(lines.concat())
}

/// Adds `value` on one line if it fits. Otherwise its items fill the lines between its brackets.
fn print(value: &Value, indent: usize, comma: &str, lines: &mut Vec<String>) {
    let fits = |line: &str| line.chars().count() + "/// ".len() <= WIDTH;
    let whole = format!("{:indent$}{value}{comma}", "");
    if fits(&whole) || value.items.is_empty() {
        return lines.push(whole);
    }
    lines.push(format!("{:indent$}{}", "", value.opening()));
    let mut has_room = false;
    for item in &value.items {
        let (before, addition) = (lines.len(), format!(" {item},"));
        match lines.last_mut().filter(|last| has_room && fits(&format!("{last}{addition}"))) {
            Some(last) => last.push_str(&addition),
            None => print(item, indent + 4, ",", lines),
        }
        has_room = lines.len() <= before + 1;
    }
    lines.push(format!("{:indent$}{}{comma}", "", value.closing()));
}
