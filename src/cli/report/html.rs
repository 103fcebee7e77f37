//! The report as one web page that needs no network.
//!
//! Whatever comes from a repository enters the page as JSON without a `<`, and the page's script
//! shows it through text nodes only. So nothing in a path, a subject or a source file can be markup.

use std::io::Read;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::columns::SideBySide;
use super::spool::Spool;
use super::summary::FileSummary;
use crate::cli::exit::Failure;
use crate::cli::files;
use crate::study::FileFigures;

const SKELETON: &str = include_str!("page.html");
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");
const MERGES_SCRIPT: &str = include_str!("merges.js");

/// Once the page has this many bytes of source text, further files are listed without theirs.
const SOURCE_BYTES: usize = 32 << 20;

pub struct WebPage {
    path: PathBuf,
    files: Spool,
    source_bytes: usize,
}

impl WebPage {
    /// Fails now for a path that is plainly wrong, and not after a long replay.
    pub fn new(path: &Path) -> Result<WebPage, Failure> {
        if path.is_dir() {
            return Err(Failure::cannot_write(path, "this is a folder"));
        }
        if path.parent().is_some_and(|folder| !folder.as_os_str().is_empty() && !folder.is_dir()) {
            return Err(Failure::cannot_write(path, "its folder does not exist"));
        }
        Ok(WebPage { path: path.to_owned(), files: Spool::default(), source_bytes: 0 })
    }

    pub fn add(&mut self, figures: &FileFigures, comparison: &SideBySide) -> Result<(), Failure> {
        self.files.push(data("file", figures)?.as_bytes())?;
        if self.source_bytes < SOURCE_BYTES {
            let source = data("source", comparison)?;
            self.source_bytes += source.len();
            self.files.push(source.as_bytes())?;
        }
        Ok(())
    }

    pub fn finish(self, summary: &FileSummary) -> Result<(), Failure> {
        let answer = |tag: &str, headline: &str, remarks: Vec<String>| {
            format!("<{tag}>{headline}</{tag}>\n<p>{}</p>", remarks.join("\n"))
        };
        let of_files = |tag| answer(tag, &summary.headline, summary.remarks());
        let (first, second) = match &summary.whole_merges {
            Some(whole) => (answer("h1", &whole.headline, whole.remarks()), of_files("h2")),
            None => (of_files("h1"), String::new()),
        };
        let top = SKELETON.replace("/* style */", STYLE).replace("<!-- answer -->", &first);
        let top = top.replace("<!-- answer for files -->", &second) + &data("summary", summary)?;
        let bottom = format!("<script>\n{SCRIPT}{MERGES_SCRIPT}</script>\n");
        files::write_from(&self.path, top.as_bytes().chain(self.files.into_reader()?).chain(bottom.as_bytes()))
    }
}

fn data(class: &str, value: &impl Serialize) -> Result<String, Failure> {
    let json = files::json(value)?.replace('<', "\\u003c");
    Ok(format!("<script type=\"application/json\" class=\"{class}\">{json}</script>\n"))
}
