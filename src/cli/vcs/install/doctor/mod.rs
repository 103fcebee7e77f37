//! `pleach doctor`: whether pleach will really run here, and if not, why and what to type.
//!
//! It asks each system what it would do, and does not go by what `install` wrote. It changes nothing.

mod diagnosis;
mod driver;
mod executable;
mod other_systems;
mod project;
mod routes;

use std::path::Path;

use clap::Args;

use super::claims::Claims;
use super::request::{Goal, InstallRequest};
use crate::cli::exit::{Exit, Failure};
use crate::cli::files;
use crate::cli::settings::is_switched_off;
use crate::git::Repository;
use crate::git::config::Scope;
use crate::project::config_dirs;
use crate::project::wording::counted;
use diagnosis::Diagnosis;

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
    let verdict = match diagnosis.count_problems() {
        0 => "pleach will run here.".to_owned(),
        count => format!("{} found.", counted(count, "problem")),
    };
    files::print(format!("{}{verdict}\n", diagnosis.all()))?;
    Ok(Exit::clean_if(diagnosis.count_problems() == 0))
}

pub fn examine(systems: Systems) -> Result<Diagnosis, Failure> {
    let mut request = InstallRequest::new(Goal::Installed, Scope::Repository, false)?;
    if config_dirs::top(&config_dirs::absolute(Path::new("."))).is_none() && request.repository.directory().is_err() {
        request.scope = Scope::User;
    }
    let mut diagnosis = Diagnosis::default();
    if is_switched_off() {
        diagnosis.problem("PLEACH=0 is set, so every file is merged by lines", "unset PLEACH");
    }
    project::examine(&request.catalog, &mut diagnosis);
    if systems.git {
        let claims = Claims::read(&request.repository)?;
        if claims.own_file.is_none() {
            diagnosis.note("this is no git repository, so only the user's settings are examined");
        }
        if driver::examine(&request, &mut diagnosis) {
            routes::examine(&request, &claims, &mut diagnosis)?;
        }
        project::examine_tracked(&claims, &mut diagnosis)?;
    }
    if systems.jj {
        other_systems::examine_jj(&request, &mut diagnosis)?;
    }
    if systems.hg {
        other_systems::examine_hg(&request, &mut diagnosis)?;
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
            git: !(jj || hg) || (has(".git") && Repository::current().value(None, super::git::DRIVER).is_some()),
            jj,
            hg,
        }
    }
}
