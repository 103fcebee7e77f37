//! Text from a repository stays text in every format.

use crate::fixtures::*;

#[test]
fn csv_has_a_row_for_each_file_and_mode_and_no_formula() {
    let history = History::new();
    let id = history.merge("=SUM(1,2) \"now\"", "@A.java", BOTH_ADD);
    let csv = printed(&history.sandbox, &["replay", "repo", "--csv"]);
    let rows: Vec<&str> = csv.split_terminator("\r\n").collect();
    assert_eq!(rows[0], "scenario,date,subject,path,language,mode,verdict,conflicts,lines,tokens,seconds");
    assert_eq!(rows.len(), 5);
    assert!(rows[1].starts_with(&id));
    assert!(rows[1].contains(r#","'=SUM(1,2) ""now""",'@A.java,java,line,conflict,1,2,12,"#), "{csv}");
    assert!(rows[4].contains(",auto,exact,0,0,0,"), "{csv}");
}

#[test]
#[cfg(unix)]
fn odd_paths_and_subjects_arrive_whole_and_do_not_steer_the_terminal() {
    let history = History::new();
    let path = "end\n:größe \"1\"\x1b[31m.java";
    history.merge("Merge \x1b[2J", path, BOTH_ADD);
    assert_eq!(verdicts(&json(&history.sandbox, &["replay", "repo"])), [[path, "conflict", "exact"]]);
    let table = printed(&history.sandbox, &["replay", "repo", "--only", "all", "--export", "out"]);
    assert!(table.contains("größe") && !table.contains('\x1b'), "{table}");
}
