//! Every command, argument and flag, with its short form, value name, default and possible values.

use crate::common::Sandbox;
use crate::fixtures::{CLEAN, folders, words};
use crate::frozen::{Facts, assert_kept};

/// Adds what the help of `command` shows, and that of each command under it.
fn read_help(sandbox: &Sandbox, command: &str, facts: &mut Facts) {
    let help = sandbox.pleach(&[&words(command)[1..], &["-h"]].concat()).ok().stdout;
    let (mut section, mut position) = ("", 0);
    for line in help.lines() {
        if !line.starts_with(' ') {
            section = line;
            continue;
        }
        let (item, description) = line.trim().split_once("  ").unwrap_or((line.trim(), ""));
        let subject = match section {
            "Commands:" if item != "help" => {
                read_help(sandbox, &format!("{command} {item}"), facts);
                format!("{command} {item}")
            }
            "Arguments:" => {
                position += 1;
                format!("{command} #{position} {item}")
            }
            // A flag may gain a second spelling, so each stands alone too.
            "Options:" => match item.split_once(", ") {
                Some((short, long)) => {
                    let value = long.find(' ').map_or("", |at| &long[at..]);
                    facts.extend([format!("{command} {short}{value}"), format!("{command} {short} is {long}")]);
                    format!("{command} {long}")
                }
                None => format!("{command} {item}"),
            },
            _ => continue,
        };
        let note = |label: &str| Some(description.split_once(label)?.1.split_once(']')?.0);
        facts.extend(note("[default: ").map(|value| format!("{subject} defaults to {value}")));
        let values = note("[possible values: ").into_iter().flat_map(|values| values.split(", "));
        facts.extend(values.map(|value| format!("{subject} takes {value}")));
        facts.insert(subject);
    }
}

#[test]
fn the_help_still_shows_every_command_and_flag() {
    let mut facts = Facts::new();
    read_help(&Sandbox::new(), "pleach", &mut facts);
    assert_kept(include_str!("commands.txt"), &facts);
}

#[test]
fn what_the_help_does_not_list_is_still_accepted() {
    let sandbox = folders();
    let unlisted = [
        ("merge --mode=", "structured semistructured auto line,structured"),
        ("merge --lookahead=", "off 3 full"),
        ("merge-file -p --diff-algorithm=", "default patience HISTOGRAM"),
        ("compare --show=", "line,auto structured,expected"),
    ];
    for (start, values) in unlisted {
        for value in words(values) {
            let same = if start.starts_with("merge-file") { &"left/Clean.java ".repeat(3) } else { CLEAN };
            sandbox.pleach(&words(&format!("{start}{value} {same}"))).ok();
        }
    }
    for line in ["solve --run=7 left/Clean.java", "merge left/Clean.java right/Clean.java", "help merge"] {
        sandbox.pleach(&words(line)).ok();
    }
}
