//! Judges a merge of two commits that pleach did not make: the one that git would make, or a given tree.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::attempt::Attempt;
use super::pairs::{PairedFile, pairs};
use super::{MergeRequest, resolution};
use crate::document::Finding;
use crate::document::outcome::{ConflictKind, Severity};
use crate::git::VcsError;
use crate::limits::workers;
use crate::merge::verify::{self, Maker};
use crate::options::Mode;
use crate::project::whole::{self, Whole};

pub struct Review {
    #[cfg(feature = "cli")]
    pub revisions: crate::text::sides::Sides<crate::git::revision::Revision>,
    /// By path and line.
    pub findings: Vec<Finding>,
    /// The files that could not be checked, and why.
    pub unchecked: Vec<(PathBuf, String)>,
}

/// Without a `result`, git's own is judged, but for the files in which it has a conflict.
pub fn review(request: &MergeRequest<'_>, result: Option<&str>) -> Result<Review, VcsError> {
    let attempt = Attempt::new(request)?;
    let policy = attempt.policy();
    let pairs = pairs(&attempt, &policy)?;
    let tree = result.unwrap_or(&attempt.git.tree);
    let (findings, mut unchecked) = attempt.with_whole(tree, &policy, |whole| {
        let resolved = result.map(|_| resolution::findings(whole, &attempt, &pairs, tree));
        let mut findings = resolved.transpose()?.unwrap_or_default();
        let marked = findings.iter().filter(|it| it.kind == ConflictKind::Markers).map(|it| it.path.clone());
        let (open, reason): (BTreeSet<PathBuf>, _) = match result {
            Some(_) => (marked.collect(), "it has conflict markers"),
            None => (attempt.git.unmerged.keys().cloned().collect(), "it conflicts"),
        };
        let mut unchecked: Vec<_> = open.iter().map(|path| (path.clone(), reason.to_owned())).collect();
        let texts: Vec<&PairedFile> =
            pairs.iter().filter(|it| it.is_text && !open.contains(&it.track.target)).collect();
        for (pair, checked) in texts.iter().zip(workers::map(&texts, |pair| check_file(whole, &attempt, pair))) {
            let path = &pair.track.target;
            match checked? {
                Ok(found) => findings.extend(found.into_iter().map(|it| Finding { path: path.clone(), ..it })),
                Err(reason) => unchecked.push((path.clone(), reason.to_string())),
            }
        }
        let mut across = whole::names_across_files(whole, &Vec::from_iter(open));
        let is_unread = |it: &mut Finding| (it.kind, it.severity) == (ConflictKind::Unchecked, Severity::Warning);
        unchecked.extend(across.extract_if(.., is_unread).map(|it| (it.path, it.cause)));
        Ok::<_, VcsError>((whole::joined(findings, across), unchecked))
    })??;
    // One reason for each file is enough.
    unchecked.sort_by(|a, b| a.0.cmp(&b.0));
    unchecked.dedup_by(|a, b| a.0 == b.0);
    Ok(Review {
        #[cfg(feature = "cli")]
        revisions: attempt.revisions().map(Clone::clone),
        findings,
        unchecked,
    })
}

/// The check of one file that both sides changed.
fn check_file(
    whole: Whole<'_>,
    attempt: &Attempt<'_>,
    pair: &PairedFile,
) -> Result<Result<Vec<Finding>, verify::CheckError>, VcsError> {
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
    Ok(verify::check_made_by(maker, texts.bytes(), &result, &language, &options))
}
