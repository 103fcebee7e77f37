//! Which driver git chooses for the files of pleach's languages.
//!
//! git is asked about each tracked file, and about a made-up name for each pattern. Another driver for some files
//! is an exception that somebody meant. One for every file of an extension leaves pleach installed in vain.

use std::collections::BTreeMap;

use super::claims::{DriverLine, DriverLines, PLEACH, is_foreign, with_others};
use super::diagnosis::{Diagnosis, some_of};
use super::{InstallRequest, block, git};
use crate::cli::exit::Failure;
use crate::git::attributes::UNSPECIFIED;
use crate::git::subprocess;
use crate::project::catalog::Catalog;
use crate::project::config_dirs;
use crate::project::wording::counted;

const STEM: &str = "pleach-probe";
const BUILT_IN: [&str; 5] = ["set", "unset", "text", "binary", "union"];

struct Route<'a> {
    /// A tracked file's path, or a pattern without the classes that only ignore case.
    name: String,
    kind: RouteKind,
    language: &'a str,
    /// As things are.
    state: String,
    /// After `pleach install`.
    wanted: String,
}

/// The most telling first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum RouteKind {
    Tracked,
    Extension,
    OtherPattern,
}

pub fn examine(request: &InstallRequest, claims: &DriverLines, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    let (routes, known) = (routes(request, claims)?, diagnosis.problems().count());
    let (current, stale): (Vec<&Route>, Vec<&Route>) = routes.iter().partition(|it| it.state == it.wanted);
    let (missing, stale): (Vec<&Route>, Vec<&Route>) = stale.into_iter().partition(|it| it.state == UNSPECIFIED);
    examine_missing(claims, &missing, diagnosis)?;
    if !stale.is_empty() && claims.has_local_block() {
        let names = some_of(stale.iter().map(|it| &it.name));
        let what = format_args!("the attributes have changed since the install, which overrides them for {names}");
        diagnosis.problem(what, "`pleach install`");
    }
    let mut by_driver: BTreeMap<&str, Vec<&Route>> = BTreeMap::new();
    current
        .into_iter()
        .filter(|it| is_foreign(&it.state))
        .for_each(|it| by_driver.entry(&it.state).or_default().push(it));
    let served: Vec<&Route> = routes.iter().filter(|it| it.state == PLEACH).collect();
    for (state, routes) in by_driver {
        examine_foreign(claims, state, &routes, served.is_empty(), diagnosis);
    }
    if served.is_empty() && diagnosis.problems().count() == known {
        diagnosis.problem("git sends no file to pleach", "give some files the attribute merge=pleach");
    }
    if !served.is_empty() {
        let files = served.iter().filter(|it| it.kind == RouteKind::Tracked).count();
        let patterns = counted(served.len() - files, "pattern");
        diagnosis.fine(format_args!("git sends it the files of {patterns}, {files} of them tracked here"));
    }
    Ok(())
}

fn routes<'a>(request: &'a InstallRequest, claims: &DriverLines) -> Result<Vec<Route<'a>>, Failure> {
    let catalog: &Catalog = &request.catalog;
    let top = claims.top.clone().unwrap_or_else(|| config_dirs::absolute(".".as_ref()));
    let tracked = claims
        .tracked
        .iter()
        .map(|path| (String::from_utf8_lossy(path).into_owned(), RouteKind::Tracked, path.clone()));
    let made_up = request.patterns().into_iter().map(|pattern| {
        let is_extension = pattern.strip_prefix("*.").is_some_and(|rest| rest.chars().all(char::is_alphanumeric));
        let pattern = in_lower_case(&pattern);
        let path = example(&pattern).into_bytes();
        (pattern, if is_extension { RouteKind::Extension } else { RouteKind::OtherPattern }, path)
    });
    let with_language = |(name, kind, path): (String, RouteKind, Vec<u8>)| {
        Some(((name, kind, &*catalog.listing_for(&top.join(subprocess::path(&path)))?.name), path))
    };
    let (subjects, paths): (Vec<_>, Vec<Vec<u8>>) = tracked.chain(made_up).filter_map(with_language).unzip();
    let lines = with_others(git::own_lines(request), claims, catalog)?;
    let states = claims.states(&paths)?.into_iter().zip(claims.states_with(Some(&lines), &paths)?);
    let is_default = request.repository.value(None, "merge.default").as_deref() == Some(PLEACH);
    let or_default = |state: String| if is_default && state == UNSPECIFIED { PLEACH.to_owned() } else { state };
    let route = |((name, kind, language), (state, wanted))| Route {
        name,
        kind,
        language,
        state: or_default(state),
        wanted: or_default(wanted),
    };
    let mut routes: Vec<Route> = subjects.into_iter().zip(states).map(route).collect();
    routes.sort_by_key(|route| route.kind);
    Ok(routes)
}

/// `*.[Mm][Dd]` as `*.md`. pleach's patterns have no other classes.
fn in_lower_case(pattern: &str) -> String {
    let (mut plain, mut characters) = (String::new(), pattern.chars());
    while let Some(c) = characters.next() {
        plain.extend(if c == '[' { characters.by_ref().take_while(|&c| c != ']').last() } else { Some(c) });
    }
    plain
}

/// A path that a pattern without classes matches.
fn example(pattern: &str) -> String {
    pattern.trim_start_matches("**/").replace('*', STEM).replace('?', "x")
}

/// Files that no attribute speaks of.
fn examine_missing(claims: &DriverLines, missing: &[&Route], diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    if missing.is_empty() {
        return Ok(());
    }
    let (languages, names) =
        (some_of(missing.iter().map(|it| it.language)), some_of(missing.iter().map(|it| &it.name)));
    let what = format!("git does not send pleach the files of {languages} ({names})");
    let global =
        claims.repository.user_attributes_file().map(|file| block::read(&file)).transpose()?.unwrap_or_default();
    let has_global_block = block::find(&global) != Ok(None);
    let is_by_hand = claims.outranked.iter().chain(&claims.own).any(|claim| claim.state == PLEACH);
    if !has_global_block && !claims.has_local_block() && is_by_hand {
        diagnosis.note(format_args!("{what}; `pleach install` adds them"));
        return Ok(());
    }
    // A project's own languages belong in the project's install.
    let built_in = Catalog::of_tree(Default::default(), "".as_ref());
    let is_global = |route: &&Route| {
        let global = String::from_utf8_lossy(&global);
        let is_listed = global.lines().any(|line| in_lower_case(line).split(' ').next() == Some(&route.name));
        route.kind != RouteKind::Tracked && !is_listed && built_in.listing_for(example(&route.name).as_ref()).is_some()
    };
    let is_for_all = claims.own_file.is_none() || (has_global_block && missing.iter().any(is_global));
    let fix = if is_for_all && !claims.has_local_block() { "`pleach install --global`" } else { "`pleach install`" };
    diagnosis.problem(format_args!("{what}: its patterns are missing or out of date"), fix);
    Ok(())
}

fn examine_foreign(claims: &DriverLines, state: &str, routes: &[&Route], takes_all: bool, diagnosis: &mut Diagnosis) {
    let lines: Vec<&DriverLine> = claims.outranked.iter().chain(&claims.own).filter(|it| it.state == state).collect();
    let place = |it: &&DriverLine| format!("`{} {}` at {}:{}", it.pattern, it.attributes, it.file.display(), it.line);
    let because = if lines.is_empty() { String::new() } else { format!(", by {}", some_of(lines.iter().map(place))) };
    let of_kind = |kind: RouteKind| routes.iter().filter(move |it| it.kind == kind);
    let driver = if BUILT_IN.contains(&state) { "git's own merge".to_owned() } else { format!("the driver `{state}`") };
    let has_extensions = of_kind(RouteKind::Extension).next().is_some();
    if has_extensions && (takes_all || !BUILT_IN.contains(&state)) {
        let what = some_of(of_kind(RouteKind::Extension).map(|it| &it.name));
        let fix = if claims.has_local_block() { "; then run `pleach install`" } else { "" };
        let fix = format!("take that line out, or write merge=pleach in it{fix}");
        diagnosis.problem(format_args!("{driver} wins for {what}{because}"), fix);
    } else if has_extensions || of_kind(RouteKind::Tracked).next().is_some() {
        let what = some_of(of_kind(RouteKind::Extension).chain(of_kind(RouteKind::Tracked)).map(|it| &it.name));
        diagnosis.note(format_args!("{driver} keeps {what}{because}"));
    }
}
