//! `pleach solve -i`: goes through the conflicts that remain, on the terminal.
//!
//! Each choice is written to its file at once, so there is nothing to save and nothing that a kill could lose.

mod editor;
mod keys;
mod panes;
mod rows;
mod screen;
mod session;
mod terminal;

use ratatui::crossterm::event::{self, Event, KeyEventKind};

use super::remerge::Solver;
use super::target::Target;
use crate::cli::exit::Failure;
use crate::cli::explain;
use keys::KeyAction;
use screen::Screen;
use session::Session;
use terminal::FullScreen;

/// Gives the number of targets that stay open.
pub fn run(solver: &Solver<'_>, targets: Vec<Target>) -> Result<usize, Failure> {
    let mut session = Session::new(solver, targets);
    let outcome = if session.current().is_some() { converse(solver, &mut session) } else { Ok(()) };
    session.troubles().for_each(explain::say);
    outcome.map(|()| session.open_files()).map_err(|error| Failure::Other(format!("the terminal: {error}")))
}

fn converse(solver: &Solver<'_>, session: &mut Session<'_>) -> std::io::Result<()> {
    let (mut terminal, mut screen) = (FullScreen::enter()?, Screen::new());
    // `git mergetool` has more files to go to, and its own last word.
    while session.current().is_some() || solver.arguments.run.is_none() {
        terminal.draw(|frame| screen.draw(frame, session))?;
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
                session.edit(editor::edit);
                terminal = FullScreen::enter()?;
            }
        }
    }
    Ok(())
}
