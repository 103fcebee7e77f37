//! What each key does.

use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::merge::choices::Choice;

const PAGE: isize = 10;

pub const HINTS: &str = "Enter take   e edit   u undo   s skip   ↑↓ scroll   ? help   q quit";

pub const HELP: &str = "\
A key shows the result of its choice, and Enter takes it.

  o   ours            our side; in a rebase, the branch that is built on
  t   theirs          their side; in a rebase, the commit that is replayed
  b   both            ours and then theirs, with the separator they need
  B   reversed        theirs and then ours
  w   words           both sides' changes, where they share no word
  a   base            neither side's change
  n   new name        the added code, with a stale name replaced
  c   as it is        a file without markers, as the work tree has it
  ← → Tab             the other choices in turn

  e   edit the file in $EDITOR       u   undo the last choice or edit
  s   skip to the next conflict      p   go back to the one before
  ↑ ↓ j k PgUp PgDn   scroll         q   quit

Lines with - are the base's, and those with + are a side's.
A choice with ! does not parse, or fails the safety check.
Each choice is saved at once. A finished file without such a fault is staged.

Press any key to go back.";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyAction {
    Show(Choice),
    Cycle(isize),
    Take,
    Edit,
    Undo,
    Skip(isize),
    Scroll(isize),
    Help,
    Quit,
    /// Quits from the help too.
    Abort,
}

/// The key of a choice, and what the screen calls it.
pub fn key_of(choice: Choice) -> (char, &'static str) {
    match choice {
        Choice::Ours => ('o', "ours"),
        Choice::Theirs => ('t', "theirs"),
        Choice::OursTheirs => ('b', "both"),
        Choice::TheirsOurs => ('B', "reversed"),
        Choice::Words => ('w', "words"),
        Choice::Base => ('a', "base"),
        Choice::Rename => ('n', "new name"),
        Choice::Keep => ('c', "as it is"),
    }
}

impl KeyAction {
    pub fn of(key: KeyEvent) -> Option<KeyAction> {
        if key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT) {
            return match key.code {
                KeyCode::Char('c' | 'd') => Some(KeyAction::Abort),
                // A line feed.
                KeyCode::Char('j') => Some(KeyAction::Take),
                _ => None,
            };
        }
        Some(match key.code {
            KeyCode::Enter => KeyAction::Take,
            KeyCode::Right | KeyCode::Tab => KeyAction::Cycle(1),
            KeyCode::Left | KeyCode::BackTab => KeyAction::Cycle(-1),
            KeyCode::Down | KeyCode::Char('j') => KeyAction::Scroll(1),
            KeyCode::Up | KeyCode::Char('k') => KeyAction::Scroll(-1),
            KeyCode::PageDown | KeyCode::Char(' ') => KeyAction::Scroll(PAGE),
            KeyCode::PageUp => KeyAction::Scroll(-PAGE),
            KeyCode::Char('e') => KeyAction::Edit,
            KeyCode::Char('u') => KeyAction::Undo,
            KeyCode::Char('s') => KeyAction::Skip(1),
            KeyCode::Char('p') => KeyAction::Skip(-1),
            KeyCode::Char('?' | 'h') => KeyAction::Help,
            KeyCode::Char('q') | KeyCode::Esc => KeyAction::Quit,
            KeyCode::Char(letter) => KeyAction::Show(Choice::ALL.into_iter().find(|&it| key_of(it).0 == letter)?),
            _ => return None,
        })
    }
}
