//! `pleach parse`: shows how a grammar sees a file.

use std::fmt::Write;
use std::path::PathBuf;

use clap::Args;

use super::exit::{Exit, Failure};
use super::files;
use super::settings::LanguageFlags;
use crate::limits::budget::Budget;
use crate::limits::guard::on_large_stack;
use crate::names::summary::summarise;
use crate::project::catalog::Catalog;
use crate::project::{Choices, disk, meanings};
use crate::text::{self, encoding};
use crate::tree::{Node, Source};

#[derive(Args)]
pub struct Arguments {
    /// The file to parse
    file: PathBuf,
    /// Parse terminals by their deeper rules too
    #[arg(long)]
    deep: bool,
    /// Show what the file defines, imports and uses, in place of its tree
    #[arg(long, conflicts_with = "deep")]
    summary: bool,
    /// Show what each use refers to, among the files below the current folder
    #[arg(long, conflicts_with_all = ["deep", "summary"])]
    resolve: bool,
    #[command(flatten)]
    language: LanguageFlags,
}

pub fn run(arguments: Arguments) -> Result<Exit, Failure> {
    let path = arguments.file.as_path();
    let bytes = disk::read(path)?;
    let text = encoding::text_of(&bytes).ok_or_else(|| Failure::at(path, "the file is binary"))?;
    let project = arguments.language.project(Catalog::for_file(path), Choices::default())?;
    let language = project.find_language(&arguments.language.paths(&[path]), &text);
    let language = language.map_err(|reason| Failure::at(path, reason))?;
    let grammar = &language.grammar;
    let parse = || match (Source::parse(&text, grammar), arguments.summary) {
        (Ok(source), _) if arguments.resolve => {
            (meanings::describe(&project, &language, path, &source), source.root().first_error(&|_| true))
        }
        (Ok(source), true) => {
            let summary = summarise(&source, std::slice::from_ref(&(0..text.len())), None);
            (summary.to_string(), source.root().first_error(&|_| true))
        }
        (Ok(source), false) => {
            let mut outline = Outline { text: String::new(), deep: arguments.deep, line: 1, counted: 0 };
            outline.node(source.root(), 0);
            let error = match arguments.deep {
                true => source.root().first_error(&|_| true),
                false => {
                    source.root().subtree().find(|node| node.rule().error).and_then(|node| node.first_error(&|_| true))
                }
            };
            (outline.text, error)
        }
        (Err(error), _) => (String::new(), Some(error)),
    };
    let (outline, error) = on_large_stack(Budget::UNLIMITED, parse).map_err(|message| Failure::at(path, message))?;
    files::print(outline)?;
    if let Some(error) = error {
        let (line, column) = text::line_and_column(&text, error.at);
        files::warn(format_args!("{}:{line}:{column}: {}", path.display(), error.cause(&text, grammar)));
    }
    Ok(Exit::clean_if(error.is_none()))
}

/// A tree as indented lines: the rule, the line, and the key or the text.
struct Outline {
    text: String,
    deep: bool,
    line: usize,
    /// The byte that `line` is the line of.
    counted: usize,
}

impl Outline {
    fn node(&mut self, node: Node<'_>, depth: usize) {
        let node = if self.deep { node.deep() } else { node };
        let closed = node.is_leaf() || (node.rule().terminal && !self.deep);
        let detail = match node.label() {
            Some(label) => format!(" key={label}"),
            None if closed => format!(" `{}`", text::excerpt(node.text())),
            None => String::new(),
        };
        self.row(node.source, node.span().start, depth, &node.rule().name, &detail);
        if closed {
            return;
        }
        let mut done = node.span().start;
        for child in node.children() {
            self.comments(node.source, done..child.span().start, depth + 1);
            self.node(child, depth + 1);
            done = child.span().end;
        }
        self.comments(node.source, done..node.span().end, depth + 1);
    }

    fn comments(&mut self, source: &Source<'_>, gap: text::Span, depth: usize) {
        for comment in source.comments_in(gap) {
            let detail = format!(" `{}`", text::excerpt(&source.text[comment.clone()]));
            self.row(source, comment.start, depth, "comment", &detail);
        }
    }

    fn row(&mut self, source: &Source<'_>, at: usize, depth: usize, name: &str, detail: &str) {
        self.line += text::count_newlines(&source.text[self.counted..at]);
        self.counted = at;
        let _ = writeln!(self.text, "{:indent$}{name} @{}{detail}", "", self.line, indent = 2 * depth);
    }
}
