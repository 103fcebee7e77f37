//! The grammars and settings.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::diagnosis::Diagnosis;
use crate::cli::exit::Failure;
use crate::cli::vcs::install::claims::Claims;
use crate::git::attributes::{LANGUAGE, UNSPECIFIED};
use crate::git::subprocess;
use crate::project::catalog::{Catalog, Origin};
use crate::project::config_dirs::HOME;
use crate::project::wording::counted;

pub fn examine(catalog: &Catalog, diagnosis: &mut Diagnosis) {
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
pub fn examine_tracked(claims: &Claims, diagnosis: &mut Diagnosis) -> Result<(), Failure> {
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
