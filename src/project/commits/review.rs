//! Judges a merge of two commits that pleach did not make: the one that git would make, or a given tree.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::Request;
use super::attempt::Attempt;
use super::pairs::{PairedFile, pairs};
use super::resolution::{self, MARKERS};
use crate::git::VcsError;
use crate::git::revision::Revision;
use crate::limits::workers;
use crate::merge::verify::{self, Maker};
use crate::options::Mode;
use crate::project::whole::{self, Problem, Whole};
use crate::text::sides::Sides;

pub struct Review {
    pub revisions: Sides<Revision>,
    /// By path and line.
    pub problems: Vec<Problem>,
    /// The files that could not be checked, and why.
    pub unchecked: Vec<(PathBuf, String)>,
}

/// Without a `result`, git's own is judged, but for the files in which it has a conflict.
pub fn review(request: &Request<'_>, result: Option<&str>) -> Result<Review, VcsError> {
    let attempt = Attempt::new(request)?;
    let policy = attempt.policy();
    let pairs = pairs(&attempt, &policy)?;
    let tree = result.unwrap_or(&attempt.git.tree);
    let (mut problems, mut unchecked) = (Vec::new(), Vec::new());
    attempt.with_whole(tree, &policy, |whole| {
        let open: BTreeSet<PathBuf> = match result {
            Some(_) => {
                problems = resolution::problems(whole, &attempt, &pairs, tree)?;
                problems.iter().filter(|it| it.kind == MARKERS).map(|it| it.path.clone()).collect()
            }
            None => attempt.git.unmerged.keys().cloned().collect(),
        };
        let reason = if result.is_some() { "it has conflict markers" } else { "it conflicts" };
        unchecked.extend(open.iter().map(|path| (path.clone(), reason.to_owned())));
        let texts: Vec<&PairedFile> =
            pairs.iter().filter(|pair| pair.is_text && !open.contains(&pair.track.target)).collect();
        for (pair, checked) in texts.iter().zip(workers::map(&texts, |pair| check_file(whole, &attempt, pair))) {
            match checked? {
                Ok(found) => problems.extend(found),
                Err(reason) => unchecked.push((pair.track.target.clone(), reason.to_string())),
            }
        }
        let across = whole::names_across_files(whole, &open.into_iter().collect::<Vec<_>>());
        problems = Problem::with_across(std::mem::take(&mut problems), across);
        Ok::<(), VcsError>(())
    })??;
    unchecked.sort();
    Ok(Review { revisions: attempt.revisions().map(Revision::clone), problems, unchecked })
}

/// The check of one file that both sides changed.
fn check_file(
    whole: Whole<'_>,
    attempt: &Attempt<'_>,
    pair: &PairedFile,
) -> Result<Result<Vec<Problem>, verify::CheckError>, VcsError> {
    let (path, options) = (&pair.track.target, whole.policy.options(&pair.track));
    if !options.check || options.modes == [Mode::Line] {
        return Ok(Ok(Vec::new()));
    }
    let may_have_language = path.extension().is_none() || whole.policy.language(path, b"").is_some();
    let result = may_have_language.then(|| whole.merged.read(path)).flatten();
    let Some((language, result)) = result.and_then(|text| Some((whole.policy.language(path, &text)?, text))) else {
        return Ok(Ok(Vec::new()));
    };
    let texts = attempt.texts(pair)?;
    let maker = if pair.conflicts { Maker::Resolver } else { Maker::Unknown };
    let found = verify::check_made_by(maker, texts.bytes(), &result, &language, &options);
    Ok(found.map(|findings| findings.into_iter().map(|it| Problem::in_file(path, it)).collect()))
}
