//! A line on standard error that says how far a long command is. Only a terminal gets it.

use std::io::{self, IsTerminal, Write};

pub struct Progress {
    noun: &'static str,
    done: usize,
    /// `None` if nothing is to be shown.
    total: Option<usize>,
    /// The length of the line now on the screen.
    shown: usize,
}

impl Progress {
    /// Calls `count` only if there is someone to tell.
    pub fn new(noun: &'static str, count: impl FnOnce() -> Option<usize>) -> Progress {
        let total = io::stderr().is_terminal().then(count).flatten();
        let mut progress = Progress { noun, done: 0, total, shown: 0 };
        progress.advance(0);
        progress
    }

    pub fn advance(&mut self, steps: usize) {
        self.done += steps;
        if let Some(total) = self.total {
            let line = format!("{} of {total} {}", self.done, self.noun);
            self.shown = line.len();
            let _ = write!(io::stderr(), "\r{line}");
        }
    }

    /// Makes room for other output, until the next step.
    pub fn hide(&mut self) {
        if self.shown > 0 {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(std::mem::take(&mut self.shown)));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.hide();
    }
}
