//! `pleach doctor`: whether pleach will really run here, and if not, why and what to type.
//!
//! It asks each system what it would do, and does not go by what `install` wrote. It changes nothing.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::Args;

use super::claims::DriverLines;
use super::diagnosis::Diagnosis;
use super::{Goal, InstallRequest, git, hg, jj, routes};
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::cli::settings::is_switched_off;
use crate::git::attributes::{LANGUAGE, UNSPECIFIED};
use crate::git::config::ConfigScope;
use crate::git::{Repository, subprocess};
use crate::project::catalog::{Catalog, Origin};
use crate::project::config_dirs::{self, HOME};
use crate::project::wording::counted;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    systems: Systems,
}

#[derive(Args, Clone, Copy)]
pub struct Systems {
    /// Examine git [default: the system of this repository]
    #[arg(long)]
    pub git: bool,
    /// Examine jj
    #[arg(long)]
    pub jj: bool,
    /// Examine Mercurial
    #[arg(long)]
    pub hg: bool,
}

pub fn run(Arguments { systems }: Arguments) -> Result<Exit, Failure> {
    let diagnosis = examine(if systems.git || systems.jj || systems.hg { systems } else { Systems::here() })?;
    let verdict = match diagnosis.problems().count() {
        0 => "pleach will run here.".to_owned(),
        count => format!("{} found.", counted(count, "problem")),
    };
    files::print(format!("{}{verdict}\n", diagnosis.all().collect::<String>()))?;
    Ok(Exit::clean_if(diagnosis.problems().count() == 0))
}

pub fn examine(systems: Systems) -> Result<Diagnosis, Failure> {
    let mut request = InstallRequest::new(Goal::Installed, ConfigScope::Repository, false)?;
    if config_dirs::top(&config_dirs::absolute(Path::new("."))).is_none() && request.repository.directory().is_err() {
        request.scope = ConfigScope::User;
    }
    let mut diagnosis = Diagnosis::default();
    if is_switched_off() {
        diagnosis.problem("PLEACH=0 is set, so every file is merged by lines", "unset PLEACH");
    }
    examine_catalog(&request.catalog, &mut diagnosis);
    if systems.git {
        let claims = DriverLines::read(&request.repository)?;
        if claims.own_file.is_none() {
            diagnosis.note("this is no git repository, so only the user's settings are examined");
        }
        if git::examine(&request, &mut diagnosis) {
            routes::examine(&request, &claims, &mut diagnosis)?;
        }
        examine_tracked(&claims, &mut diagnosis)?;
    }
    if systems.jj {
        jj::examine(&request, &mut diagnosis)?;
    }
    if systems.hg {
        hg::examine(&request, &mut diagnosis)?;
    }
    Ok(diagnosis)
}

impl Systems {
    /// Where jj and git share a folder, git counts only for those who have set it up.
    fn here() -> Systems {
        let here = config_dirs::absolute(Path::new("."));
        let has = |marker: &str| config_dirs::top(&here).is_some_and(|top| top.join(marker).exists());
        let (jj, hg) = (has(".jj"), has(".hg"));
        Systems {
            git: !(jj || hg) || (has(".git") && Repository::current().value(None, git::DRIVER).is_some()),
            jj,
            hg,
        }
    }
}

fn examine_catalog(catalog: &Catalog, diagnosis: &mut Diagnosis) {
    if is_sound(catalog, diagnosis) {
        diagnosis.fine(format_args!("the settings and {} load", counted(catalog.listings.len(), "grammar")));
    }
}

fn is_sound(catalog: &Catalog, diagnosis: &mut Diagnosis) -> bool {
    let mut is_sound = true;
    if let Err(mistake) = catalog.settings() {
        diagnosis.problem(mistake, "correct that file; until then, the files below it are merged by lines");
        is_sound = false;
    }
    for listing in &catalog.listings {
        let Err(mistake) = catalog.load(listing) else { continue };
        let fix = match &listing.origin {
            Origin::File(file) => format!("correct it, and try it with `pleach grammar check {}`", file.display()),
            Origin::Builtin(_) => "correct or remove that file".to_owned(),
        };
        diagnosis.problem(format_args!("{} files are merged by lines: {mistake}", listing.name), fix);
        is_sound = false;
    }
    is_sound
}

/// Each `.pleach` that git tracks, and each language that an attribute names.
fn examine_tracked(claims: &DriverLines, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
    let Some(top) = &claims.top else { return Ok(()) };
    let paths: Vec<PathBuf> = claims.tracked.iter().map(|path| subprocess::path(path)).collect();
    let mut homes: Vec<&Path> =
        paths.iter().filter_map(|path| path.ancestors().find(|it| it.ends_with(HOME))).collect();
    homes.dedup();
    for home in homes {
        is_sound(&Catalog::for_file(&top.join(home)), diagnosis);
    }
    let named = claims.repository.attribute_states(top, LANGUAGE, &claims.tracked)?;
    let examples: BTreeMap<&str, &PathBuf> = named.iter().map(String::as_str).zip(&paths).collect();
    for (name, path) in examples.into_iter().filter(|(name, _)| ![UNSPECIFIED, "set", "unset"].contains(name)) {
        if let Err(mistake) = Catalog::for_file(&top.join(path)).by_name(name) {
            let what = format_args!("{} has the attribute {LANGUAGE}={name}, but {mistake}", path.display());
            diagnosis.problem(what, "use a name from `pleach languages`");
        }
    }
    Ok(())
}
