//! Colour on standard output.

use std::io::IsTerminal;

use clap::ColorChoice;

pub const BOLD: &str = "1";
pub const RED: &str = "31";
pub const GREEN: &str = "32";
pub const YELLOW: &str = "33";
pub const MAGENTA: &str = "35";
pub const CYAN: &str = "36";

pub fn is_colored(choice: ColorChoice) -> bool {
    choice == ColorChoice::Always || (choice == ColorChoice::Auto && !is_declined() && shows_color())
}

fn shows_color() -> bool {
    // A console of Windows prints the codes as they are, until it is told otherwise. Asking tells it.
    #[cfg(windows)]
    return std::io::stdout().is_terminal() && ratatui::crossterm::ansi_support::supports_ansi();
    #[cfg(not(windows))]
    return std::io::stdout().is_terminal();
}

pub fn is_declined() -> bool {
    std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
}

/// The colour of a line in the hunks of a unified diff.
pub fn patch_color(line: &str) -> Option<&'static str> {
    match line.as_bytes().first() {
        Some(b'-') => Some(RED),
        Some(b'+') => Some(GREEN),
        Some(b'@') => Some(CYAN),
        _ => None,
    }
}

/// `text` in `color`, if there is one.
pub fn paint(color: Option<&str>, text: &str) -> String {
    color.map_or_else(|| text.to_owned(), |color| format!("\x1b[{color}m{text}\x1b[0m"))
}
