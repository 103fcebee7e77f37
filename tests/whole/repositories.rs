//! The library in several repositories at once, none of which is the current directory.

use pleach::{FileState, Mode, Project, Repository, Severity};

use crate::common::{Sandbox, class};

fn open(sandbox: &Sandbox) -> Repository {
    Repository::open(sandbox.at("deep/inside").folder).unwrap()
}

fn two_additions() -> Sandbox {
    let [base, left, right] = [&["top"][..], &["top", "push"], &["top", "pop"]].map(|methods| class("Stack", methods));
    Sandbox::with_versions("Stack.java", [&base, &left, &right])
}

#[test]
fn one_process_merges_and_checks_in_two_repositories_at_once() {
    let sandboxes = [two_additions(), Sandbox::stale_call()];
    let repositories = sandboxes.each_ref().map(open);
    let [clean, broken] = std::thread::scope(|scope| {
        let threads = repositories.each_ref().map(|it| scope.spawn(|| it.merge("main", "topic").unwrap()));
        threads.map(|thread| thread.join().unwrap())
    });
    assert!(clean.is_clean && clean.git_stops && !broken.is_clean && !broken.git_stops);
    assert_eq!(broken.unmerged, [std::path::Path::new("orders.py")]);
    assert_eq!(broken.findings[0].new_name(), Some("postage"));
    for (sandbox, merged) in sandboxes.iter().zip([&clean, &broken]) {
        assert!(sandbox.pleach(&["merge-tree", "main", "topic"]).stdout.starts_with(&merged.tree));
    }
    let [first, second] = repositories.each_ref().map(|it| it.check(&["main", "topic"]).unwrap());
    assert_eq!((first.findings.len(), &*first.unchecked[0].1), (0, "it conflicts"));
    assert_eq!(second.findings[0].severity, Severity::Stop);
    assert!(repositories[0].merge("main", "nowhere").unwrap_err().to_string().contains("`nowhere` names no commit"));
}

#[test]
fn one_process_solves_in_two_repositories() {
    let sandboxes = [two_additions(), Sandbox::with_versions("notes.txt", ["0\n", "1\n", "2\n"])];
    sandboxes.iter().for_each(|sandbox| drop(sandbox.git(&["merge", "topic"]).exits(1)));
    let repositories = sandboxes.each_ref().map(open);
    let [first, second] = repositories.each_ref().map(|repository| repository.solve().unwrap());
    assert_eq!(first, [("Stack.java".into(), FileState::Solved("resolved 1 conflict".to_owned()))]);
    assert!(matches!(second[..], [(_, FileState::Untouched(_))]));
    let [solved, open] = repositories.each_ref().map(|repository| repository.conflicts().unwrap());
    assert!(solved.files.is_empty() && sandboxes[0].read("Stack.java").contains("int pop()"));
    assert_eq!(open.continuation.as_deref(), Some("git merge --continue"));
    assert_eq!(repositories.each_ref().map(|repository| repository.records().unwrap().len()), [1, 0]);
    repositories[0].reopen("Stack.java").unwrap();
    assert!(sandboxes[0].read("Stack.java").contains("<<<<<<<"));

    let id = &open.files[0].conflicts[0].id;
    assert!(repositories[0].take(id, "theirs").unwrap_err().to_string().contains("no conflict has the id"));
    assert!(repositories[1].take(id, "theirs").unwrap().is_finished);
    assert_eq!(sandboxes[1].git(&["show", ":notes.txt"]).ok().stdout, "2\n");
}

#[test]
fn a_project_gives_the_language_and_the_options_for_a_path() {
    let sandbox = two_additions();
    sandbox.write(
        ".pleach/config.toml",
        "format = 1\n[[path]]\nmatch = '*.lock'\nlanguage = 'json'\nmode = 'structured'\n",
    );
    sandbox.write(".gitattributes", "*.conf pleach-language=toml conflict-marker-size=9\n");
    let language = |project: &Project, path| project.language(path, b"").unwrap().map(|it| it.name().to_owned());
    let (plain, in_git) = (Project::for_folder(&sandbox.folder), open(&sandbox).project());
    for project in [&plain, &in_git] {
        assert_eq!(language(project, "a.lock").as_deref(), Some("json"));
        assert_eq!(project.options("a.lock").unwrap().modes, [Mode::Structured]);
    }
    assert_eq!((language(&plain, "a.conf"), language(&in_git, "a.conf")), (None, Some("toml".to_owned())));
    assert_eq!(in_git.options("a.conf").unwrap().marker_size, 9);
    assert!(Repository::open(sandbox.path("missing")).is_err());
}
