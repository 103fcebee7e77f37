//! Colour on standard output, and the unified diffs that are shown in it.

use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use clap::ColorChoice;

pub const BOLD: Style = Style::new().bold();

/// Whether output is in colour. Where it is not, text stays as it is, even with escape codes of its own.
#[derive(Clone, Copy)]
pub struct Painter(pub bool);

impl Painter {
    pub fn new(choice: ColorChoice) -> Painter {
        // Making the stream also tells a console of Windows to obey the codes.
        let is_supported = || AutoStream::auto(std::io::stdout()).current_choice() == anstream::ColorChoice::AlwaysAnsi;
        Painter(choice == ColorChoice::Always || (choice == ColorChoice::Auto && is_supported()))
    }

    pub fn paint(self, style: Style, text: &str) -> String {
        if self.0 { format!("{style}{text}{style:#}") } else { text.to_owned() }
    }

    pub fn line(self, style: Style, text: &str) -> String {
        self.paint(style, text) + "\n"
    }

    /// The hunks of a unified diff, without its header.
    pub fn hunks(self, old: &[u8], new: &[u8]) -> String {
        let style = |line: &str| match line.as_bytes().first() {
            Some(b'-') => AnsiColor::Red.on_default(),
            Some(b'+') => AnsiColor::Green.on_default(),
            Some(b'@') => AnsiColor::Cyan.on_default(),
            _ => Style::new(),
        };
        let patch = diffy::create_patch_bytes(old, new).to_bytes();
        let patch = String::from_utf8_lossy(&patch);
        let lines = patch.split_terminator('\n').skip_while(|line| !line.starts_with("@@"));
        lines.map(|line| self.line(style(line), line)).collect()
    }
}
