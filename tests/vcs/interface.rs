//! `pleach solve -i` in a real terminal of 80 by 24.

use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use crate::common::{PLEACH, Sandbox, has_tool};
use crate::history::{FILE, both_add, both_change, two_conflicts, united};

/// A tmux server of its own, with one command running.
struct Terminal {
    sandbox: Sandbox,
    socket: PathBuf,
}

impl Terminal {
    /// When `command` ends, the screen shows its exit code.
    fn start(sandbox: &Sandbox, command: &str) -> Terminal {
        let sandbox = sandbox.with("LANG", "C.UTF-8").with("SHELL", "/bin/sh").with("PLEACH_PROGRAM", PLEACH);
        // A server that was told to end may still hold its socket.
        static STARTED: AtomicUsize = AtomicUsize::new(0);
        let socket = sandbox.home().join(format!("tmux{}", STARTED.fetch_add(1, Ordering::Relaxed)));
        let terminal = Terminal { socket, sandbox };
        let script = format!("{command}; echo \"exit $?\"; read line");
        terminal.tmux(&["-f", "/dev/null", "new-session", "-d", "-x", "80", "-y", "24", &script]);
        terminal
    }

    fn solving(sandbox: &Sandbox) -> Terminal {
        Terminal::start(sandbox, "\"$PLEACH_PROGRAM\" solve -i")
    }

    fn tmux(&self, arguments: &[&str]) -> String {
        self.sandbox.run("tmux", &[&["-u", "-S", self.socket.to_str().unwrap()], arguments].concat()).ok().stdout
    }

    /// The screen, once it shows `text` and has come to rest.
    #[track_caller]
    fn shows(&self, text: &str) -> String {
        let mut screen = String::new();
        for _ in 0..1200 {
            let earlier = std::mem::replace(&mut screen, self.tmux(&["capture-pane", "-p"]));
            if screen.contains(text) && screen == earlier {
                return screen;
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        panic!("no `{text}` in\n{screen}");
    }

    #[track_caller]
    fn press(&self, keys: &[&str], then: &str) -> String {
        self.tmux(&[&["send-keys"], keys].concat());
        self.shows(then)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.sandbox.run("tmux", &["-S", self.socket.to_str().unwrap(), "kill-server"]);
    }
}

/// `screen` with the ids of commits as `#######`, and without its empty rows.
fn comparable(screen: &str, repository: &Sandbox) -> String {
    let ids = repository.git(&["log", "--all", "--format=%h"]).stdout;
    let screen = ids.lines().fold(screen.to_owned(), |screen, id| screen.replace(id, "#######"));
    screen.lines().filter(|row| !row.is_empty()).map(|row| format!("{row}\n")).collect()
}

const FIRST_OF_MERGE: &str = " Stack.java:3  in Stack.size()                                           1 of 2
HEAD changed `0` to `1`, topic to `2`
── ours: HEAD, ####### Change (Test) ───────────────────────────────────────────
-         return 0;
+         return 1;
── theirs: topic, ####### Change (Test) ────────────────────────────────────────
-         return 0;
+         return 2;
── result: theirs ──────────────────────────────────────────────────────────────
  class Stack {
      int size() {
>         return 2;
      }
 o ours [t theirs] b both!  B reversed!  a base
Enter take   e edit   u undo   s skip   ↑↓ scroll   ? help   q quit
";

#[test]
fn finishes_a_merge() {
    if !has_tool("tmux") {
        return;
    }
    let repository = Sandbox::repository().diverge(FILE, two_conflicts()).stopped();
    let by_git = repository.read(FILE);
    let terminal = Terminal::solving(&repository);
    terminal.shows("result: ours");
    assert_eq!(comparable(&terminal.press(&["t"], "result: theirs"), &repository), FIRST_OF_MERGE);
    assert_eq!(repository.read(FILE), by_git);

    terminal.press(&["w"], "no choice `words`");
    terminal.press(&["?"], "Press any key");
    terminal.press(&["x", "s"], "2 of 2");
    terminal.press(&["a", "Enter"], "1 of 1");
    terminal.press(&["Enter"], "Go on with `git merge --continue`");
    assert_eq!(repository.unmerged(), "");
    terminal.press(&["u", "u"], "2 of 2");
    assert_eq!((repository.read(FILE), repository.unmerged()), (by_git, "Stack.java\n".to_owned()));

    terminal.press(&["t", "Enter", "t", "Enter", "Enter"], "exit 0");
    terminal.shows("pleach: solved 1 file; go on with `git merge --continue`");
    repository.git(&["merge", "--continue"]).ok();
    assert_eq!(repository.read(FILE), two_conflicts()[2]);
}

const DELETED_IN_REBASE: &str = " Stack.java                                                              1 of 1
ours deleted it, theirs changed it
── ours: ####### Change (Test) ─────────────────────────────────────────────────
  (deleted the file)
── theirs: ####### Change (Test) ───────────────────────────────────────────────
  class Stack {
      int size() {
-         return 0;
+         return 2;
      }
  }
── result: theirs ──────────────────────────────────────────────────────────────
> class Stack {
>     int size() {
>         return 2;
>     }
> }
 o ours [t theirs] a base
Enter take   e edit   u undo   s skip   ↑↓ scroll   ? help   q quit
";

#[test]
fn finishes_a_rebase_in_which_a_file_was_deleted() {
    if !has_tool("tmux") {
        return;
    }
    let repository = Sandbox::repository().diverge(FILE, both_change()).deleted_on_main(FILE);
    repository.git(&["rebase", "main", "topic"]).exits(1);
    let stopped = repository.git(&["ls-files", "--stage"]).stdout;
    let terminal = Terminal::solving(&repository);
    assert_eq!(comparable(&terminal.shows("q quit"), &repository), DELETED_IN_REBASE);
    terminal.press(&["o"], "(the file is deleted)");
    terminal.press(&["Enter"], "git rebase --continue");
    assert!(!repository.path(FILE).exists());
    terminal.press(&["u"], "Undone");
    assert_eq!(repository.git(&["ls-files", "--stage"]).stdout, stopped);
    assert_eq!(repository.read(FILE), both_change()[2]);
    terminal.press(&["t", "Enter", "q"], "exit 0");
    repository.git(&["rebase", "--continue"]).ok();
    assert_eq!(repository.git(&["show", "HEAD:Stack.java"]).stdout, both_change()[2]);
}

#[test]
fn a_broken_result_is_staged_only_by_a_second_key_press() {
    if !has_tool("tmux") {
        return;
    }
    let repository = Sandbox::repository().diverge(FILE, both_change()).stopped();
    let terminal = Terminal::solving(&repository);
    terminal.shows("q quit");
    terminal.press(&["b", "Enter"], "Press Enter again");
    assert!(repository.read(FILE).contains("return 1;\n        return 2;"));
    assert_eq!(repository.unmerged(), "Stack.java\n");
    terminal.press(&["q"], "exit 1");
    drop(terminal);

    let terminal = Terminal::solving(&repository);
    terminal.shows("[c as it is!]");
    terminal.press(&["Enter"], "Press Enter again");
    assert_eq!(repository.unmerged(), "Stack.java\n");
    terminal.press(&["Enter", "q"], "exit 0");
    assert_eq!(repository.unmerged(), "");
}

#[test]
fn neither_quitting_nor_a_kill_loses_a_choice() {
    if !has_tool("tmux") {
        return;
    }
    let repository = Sandbox::repository().diverge_all(&["A.java", "B.java"], two_conflicts()).stopped();
    let terminal = Terminal::solving(&repository);
    terminal.shows("1 of 4");
    terminal.press(&["t", "Enter", "q"], "exit 1");
    drop(terminal);

    let terminal = Terminal::start(&repository, "sh -c 'echo $$ > ../pid; exec \"$PLEACH_PROGRAM\" solve -i'");
    terminal.shows("1 of 3");
    terminal.press(&["t", "Enter"], "1 of 2");
    repository.run("sh", &["-c", "kill -9 $(cat ../pid)"]).ok();
    terminal.shows("exit 137");
    assert_eq!(repository.read("A.java"), two_conflicts()[2]);
    assert_eq!(repository.unmerged(), "B.java\n");
}

#[test]
fn an_edit_is_shown_before_it_is_staged_and_one_from_outside_is_not_overwritten() {
    if !has_tool("tmux") {
        return;
    }
    let repository = Sandbox::repository().diverge(FILE, both_change()).stopped();
    repository.script("../editor", "grep -v -e '^[<=>]' -e 'return 1' \"$1\" > ../edited && cp ../edited \"$1\"");
    let terminal = Terminal::solving(&repository.with("EDITOR", "../editor"));
    terminal.shows("1 of 1");
    repository.write(FILE, repository.read(FILE).replace("return 2", "return 3"));
    terminal.press(&["Enter"], "changed meanwhile");
    terminal.press(&["e"], "[c as it is]");
    assert_eq!(repository.unmerged(), "Stack.java\n");
    terminal.press(&["Enter", "q"], "exit 0");
    assert_eq!(repository.git(&["show", ":Stack.java"]).stdout, both_change()[2].replace("return 2", "return 3"));
}

#[test]
fn wide_characters_fit_and_control_characters_are_shown_as_signs() {
    if !has_tool("tmux") {
        return;
    }
    let versions = ["a", "b", "c"].map(|word| format!("{word} {} \x1b]2;taken\x07\x1b[31m\u{9b}\n", "漢".repeat(45)));
    let repository = Sandbox::repository().diverge("\x1b[31m.unknown", versions).stopped();
    let terminal = Terminal::solving(&repository.with("NO_COLOR", "1"));
    let screen = terminal.shows("q quit");
    assert!(screen.contains(&format!("+ b {}\n  {} ␛]2;taken␇␛[31m�\n", "漢".repeat(38), "漢".repeat(7))), "{screen}");
    assert!(!terminal.tmux(&["display-message", "-p", "#T"]).contains("taken"));
    let styled = terminal.tmux(&["capture-pane", "-p", "-e"]);
    assert!(styled.contains("\x1b[7mb") && !styled.replace("\x1b[39m", "").contains("\x1b[3"), "{styled:?}");
    terminal.tmux(&["resize-window", "-x", "3", "-y", "2"]);
    terminal.tmux(&["send-keys", "j"]);
    terminal.tmux(&["resize-window", "-x", "150", "-y", "30"]);
    terminal.press(&["t"], "result: theirs");
    terminal.press(&["q"], "exit 1");
}

#[test]
fn mergetool_opens_it_only_for_what_needs_a_person() {
    if !has_tool("tmux") {
        return;
    }
    let repository = Sandbox::repository().diverge(FILE, both_change()).stopped();
    repository.pleach(&["install"]).ok();
    let terminal = Terminal::start(&repository, "git mergetool --tool=pleach --no-prompt");
    terminal.shows("1 of 1");
    terminal.press(&["t", "Enter"], "exit 0");
    assert_eq!((repository.read(FILE), repository.unmerged()), (both_change()[2].clone(), String::new()));

    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    repository.pleach(&["install"]).ok();
    Terminal::start(&repository, "git mergetool --tool=pleach --no-prompt").shows("exit 0");
    assert_eq!(repository.read(FILE), united());
}

#[test]
fn without_a_terminal_it_names_the_other_way() {
    let repository = Sandbox::repository().diverge(FILE, both_add()).stopped();
    repository.pleach(&["solve", "-i"]).exits(2).says("--json and --take");
    assert_eq!(repository.unmerged(), "Stack.java\n");
}
