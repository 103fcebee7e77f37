//! What the doctor found, and how it is put.

use std::collections::BTreeSet;
use std::fmt::Display;

#[derive(Default)]
pub struct Diagnosis(Vec<Remark>);

#[derive(PartialEq)]
enum Remark {
    Fine(String),
    /// What may surprise, but may well be meant.
    Note(String),
    Problem {
        what: String,
        fix: String,
    },
}

impl Diagnosis {
    pub fn fine(&mut self, what: impl Display) {
        self.add(Remark::Fine(what.to_string()));
    }

    pub fn note(&mut self, what: impl Display) {
        self.add(Remark::Note(what.to_string()));
    }

    pub fn problem(&mut self, what: impl Display, fix: impl Display) {
        self.add(Remark::Problem { what: what.to_string(), fix: fix.to_string() });
    }

    fn add(&mut self, remark: Remark) {
        if !self.0.contains(&remark) {
            self.0.push(remark);
        }
    }

    pub fn count_problems(&self) -> usize {
        self.0.iter().filter(|remark| remark.is_problem()).count()
    }

    pub fn problems(&self) -> String {
        self.0.iter().filter(|remark| remark.is_problem()).map(Remark::text).collect()
    }

    pub fn all(&self) -> String {
        self.0.iter().map(Remark::text).collect()
    }
}

impl Remark {
    fn is_problem(&self) -> bool {
        matches!(self, Remark::Problem { .. })
    }

    fn text(&self) -> String {
        let line = |label: &str, text: &str| {
            let text = text.trim_end().replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}");
            format!("{label:<9}{}\n", text.replace('\n', "\n         "))
        };
        match self {
            Remark::Fine(what) => line("ok", what),
            Remark::Note(what) => line("note", what),
            Remark::Problem { what, fix } => line("problem", what) + &line("  fix", fix),
        }
    }
}

/// Such as "a, b, c and 4 more".
pub fn some_of(names: impl IntoIterator<Item = impl Display>) -> String {
    const SHOWN: usize = 3;
    let mut seen = BTreeSet::new();
    let names: Vec<String> =
        names.into_iter().map(|name| name.to_string()).filter(|it| seen.insert(it.clone())).collect();
    match names.split_at_checked(SHOWN) {
        Some((shown, rest)) if rest.len() > 1 => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
