//! Replays merges as a whole. That writes objects, so it is done in a stand-in for the repository.

use std::path::Path;

use super::project::PastProject;
use crate::cli::exit::Failure;
use crate::cli::files;
use crate::cli::progress::Progress;
use crate::cli::scratch::ScratchFolder;
use crate::cli::settings::EngineFlags;
use crate::git::commits::MergeFailure;
use crate::git::history::MergeCommit;
use crate::git::merge_attributes::AttributeReader;
use crate::git::revision::Revision;
use crate::git::stand_in::StandIn;
use crate::git::store::Store;
use crate::git::version;
use crate::limits::workers;
use crate::project::catalog::Catalog;
use crate::study::{WholeMerge, WholeSums};

/// How many merges share the trees that were read.
const CHUNK: usize = 50;

pub struct WholeReplay {
    pub sums: WholeSums,
    flags: EngineFlags,
    _scratch: ScratchFolder,
}

impl WholeReplay {
    /// `None`, after a warning, if git is too old.
    pub fn begin(repository: &Path, flags: EngineFlags) -> Result<Option<WholeReplay>, Failure> {
        if let Err(too_old) = version::MERGE_TREE.check() {
            files::warn(format_args!("{too_old}; only files are compared"));
            return Ok(None);
        }
        let scratch = ScratchFolder::temporary()?;
        StandIn::new(scratch.path(), Some(repository))?.enter();
        Ok(Some(WholeReplay { sums: WholeSums::default(), flags, _scratch: scratch }))
    }

    /// Each of `merges` has its merge bases in `bases`.
    pub fn add(&mut self, catalog: &Catalog, merges: &[MergeCommit], bases: &[Vec<String>], progress: &mut Progress) {
        for (merges, bases) in merges.chunks(CHUNK).zip(bases.chunks(CHUNK)) {
            let mut real = Vec::new();
            for (merge, bases) in merges.iter().zip(bases) {
                match (&merge.parents[..], &bases[..]) {
                    ([_, _], [base]) if merge.parents.contains(base) => self.sums.add_trivial(),
                    ([_, _], [_, ..]) => real.push(merge),
                    // The history's own figures count these.
                    _ => {}
                }
            }
            let store = Store::here();
            for replayed in workers::map(&real, |merge| self.replay(&store, catalog, merge)) {
                match replayed {
                    Ok(merge) => self.sums.add(merge),
                    Err(_) => self.sums.failed += 1,
                }
            }
            progress.advance(merges.len());
        }
    }

    fn replay(&self, store: &Store, catalog: &Catalog, merge: &MergeCommit) -> Result<WholeMerge, MergeFailure> {
        let parents = [Revision::commit(store, &merge.parents[0])?, Revision::commit(store, &merge.parents[1])?];
        let attributes = AttributeReader::new(Some(&parents[0].tree));
        WholeMerge::replay(store, &PastProject { catalog, flags: &self.flags, attributes }, &merge.commit, parents)
    }
}
