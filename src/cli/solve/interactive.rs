//! `pleach solve -i`: goes through the conflicts that remain, on the terminal.
//!
//! Each choice is written to its file at once, so there is nothing to save and nothing that a kill could lose.

use std::env;
use std::io::{self, Stdout};
use std::path::Path;
use std::process::Command;

use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::crossterm::event::{self, Event, KeyEventKind};
use ratatui::crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use ratatui::crossterm::{cursor, execute};

use super::keys::KeyAction;
use super::screen::Screen;
use super::session::Session;
use crate::cli::exit::Failure;
use crate::cli::explain;
use crate::git::Repository;
use crate::project::solve::{Solver, Target};

/// Gives the number of targets that stay open.
pub fn run(solver: &Solver, targets: Vec<Target>, is_mergetool: bool) -> Result<usize, Failure> {
    let mut session = Session::new(solver, targets);
    let outcome = if session.current().is_some() { converse(solver, &mut session, is_mergetool) } else { Ok(()) };
    session.troubles().for_each(explain::say);
    outcome.map(|()| session.open_files()).map_err(|error| Failure::Other(format!("the terminal: {error}")))
}

fn converse(solver: &Solver, session: &mut Session<'_>, is_mergetool: bool) -> io::Result<()> {
    let (mut terminal, mut screen) = (FullScreen::enter()?, Screen::new());
    // `git mergetool` has more files to go to, and its own last word.
    while session.current().is_some() || !is_mergetool {
        terminal.0.draw(|frame| screen.draw(frame, session))?;
        let Event::Key(key) = event::read()? else { continue };
        let action = KeyAction::of(key);
        if key.kind == KeyEventKind::Release
            || (std::mem::take(&mut screen.shows_help) && action != Some(KeyAction::Abort))
        {
            continue;
        }
        let Some(action) = action else { continue };
        session.notice.clear();
        screen.scroll = match action {
            KeyAction::Scroll(rows) => screen.scroll.saturating_add_signed(rows),
            KeyAction::Show(_) | KeyAction::Cycle(_) | KeyAction::Help => screen.scroll,
            _ => 0,
        };
        match action {
            KeyAction::Quit | KeyAction::Abort => break,
            KeyAction::Take if session.current().is_none() => break,
            KeyAction::Take => session.take(),
            KeyAction::Show(choice) => session.show(choice),
            KeyAction::Cycle(step) => session.cycle(step),
            KeyAction::Skip(step) => session.skip(step),
            KeyAction::Undo => session.undo(),
            KeyAction::Help => screen.shows_help = true,
            KeyAction::Scroll(_) => {}
            KeyAction::Edit => {
                drop(terminal);
                session.edit(|path, line| edit(&solver.repository, path, line));
                terminal = FullScreen::enter()?;
            }
        }
    }
    Ok(())
}

/// The editors that are known to take `+LINE`.
const GO_TO_LINE: [&str; 10] = ["vi", "vim", "nvim", "nano", "emacs", "emacsclient", "micro", "kak", "joe", "mg"];

fn edit(repository: &Repository, path: &Path, line: Option<usize>) -> Result<(), Failure> {
    let named = ["VISUAL", "EDITOR"].into_iter().filter_map(|name| env::var(name).ok()).find(|it| !it.is_empty());
    let editor = named.or_else(|| repository.variable("GIT_EDITOR")).unwrap_or_else(|| "vi".to_owned());
    let program = editor.split(' ').next().and_then(|program| program.rsplit('/').next()).unwrap_or_default();
    let place = line.filter(|_| GO_TO_LINE.contains(&program)).map(|line| format!("+{line}"));
    // As for git, the setting is a shell command. The path is none, and must not pass for a flag.
    // On Windows its shell is seldom on the path. git tells where it is from 2.42 on.
    let shell = repository.variable("GIT_SHELL_PATH").filter(|path| Path::new(path).is_file());
    let mut shell = Command::new(shell.as_deref().unwrap_or("sh"));
    shell.args(["-c", &format!("{editor} \"$@\""), &editor]).args(place).arg(Path::new(".").join(path));
    match shell.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(Failure::Other(format!("the editor `{editor}` failed ({status})"))),
        Err(error) => Err(Failure::Other(format!("cannot run the editor `{editor}`: {error}"))),
    }
}

/// The terminal, which is given back however the work ends.
///
/// ratatui's own set-up would add a panic hook, which also fires for a panic that the engine catches.
struct FullScreen(Terminal<CrosstermBackend<Stdout>>);

impl FullScreen {
    fn enter() -> io::Result<FullScreen> {
        let screen = FullScreen(Terminal::new(CrosstermBackend::new(io::stdout()))?);
        terminal::enable_raw_mode()?;
        // Pasted text then is no run of keys.
        execute!(io::stdout(), EnterAlternateScreen, Clear(ClearType::All), event::EnableBracketedPaste)?;
        Ok(screen)
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        // A terminal that has gone away needs no restoring.
        let _ = execute!(io::stdout(), event::DisableBracketedPaste, LeaveAlternateScreen, cursor::Show);
        let _ = terminal::disable_raw_mode();
    }
}
