//! Code that one side moved to another file, and the other side edited.
//!
//! Left moves `Order.total()` to `Pricing`, and right mends a line in it. `Order` alone shows a deletion
//! against an edit. Here the edit is taken out of right's `Order` and put into left's `Pricing`, and both
//! files are merged again. Where the evidence is too thin for that, the conflict says where the code went.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Dispute;
use super::members::{Address, Member};
use super::move_search::{MoveSearch, Orphan};
use super::overlay::Overlay;
use super::request::{Carried, FileMerge, FileMerges, Revised, Track, Whole};
use super::transplant::Transplant;
use crate::document::outcome::{Conflict, ConflictKind, Merged, Resolution};
use crate::language::Language;
use crate::limits::budget::Budget;
use crate::limits::guard::on_enough_stack;
use crate::limits::workers;
use crate::merge::matching::Matcher;
use crate::names::files::FileStore;
use crate::options::{Mode, Options};
use crate::text::reason::reason;
use crate::text::sides::{Side, Sides};
use crate::tree::Source;

/// No more members than this are followed out of one file, since each is a merge.
const MOST_ORPHANS: usize = 50;

/// A file from which one side took members that the other side changed.
struct Loss {
    track: Track,
    language: Arc<Language>,
    options: Options,
    mover: Side,
    /// Outer ones first.
    orphans: Vec<Orphan>,
}

/// A file whose versions were rewritten.
#[derive(Clone)]
struct Rewritten {
    track: Track,
    texts: Sides<Vec<u8>>,
    resolutions: Vec<Resolution>,
    carried: Carried,
}

/// A member that moved, and that its edit could not follow.
struct Move {
    origin: PathBuf,
    mover: Side,
    declaration: String,
    destination: PathBuf,
}

pub fn follow(whole: Whole<'_>, files: &mut FileMerges) {
    let candidates: Vec<&FileMerge> = files.values().filter(|file| may_have_orphans(file)).collect();
    let losses: Vec<Loss> = workers::map(&candidates, |file| losses(whole, file)).into_iter().flatten().collect();
    let mut searches: BTreeMap<(&str, u8), Vec<&Loss>> = BTreeMap::new();
    losses.iter().for_each(|loss| searches.entry((loss.language.name(), loss.mover as u8)).or_default().push(loss));
    let mut follower = MoveFollower { whole, files, rewritten: BTreeMap::new(), notes: Vec::new() };
    for losses in searches.values() {
        let orphans: Vec<&Orphan> = losses.iter().flat_map(|loss| &loss.orphans).collect();
        let Loss { language, options, mover, .. } = losses[0];
        let search = MoveSearch::run(whole, *mover, language, matcher(options), &orphans);
        let merged = &Overlay::new(whole.merged, files).favouring(whole.versions[*mover]);
        let language_of = &|path: &Path| whole.policy.language(path, b"");
        let store = FileStore::new(Whole { merged, ..whole }.request(&[], language_of));
        losses.iter().for_each(|loss| follower.follow(loss, &search, &store));
    }
    let MoveFollower { rewritten, notes, .. } = follower;
    rewritten.into_values().for_each(|file| merge_again(whole, files, file));
    notes.iter().for_each(|note| note.tell(files));
}

fn matcher(options: &Options) -> Matcher {
    Matcher { lookahead: options.lookahead }
}

/// The line merge does not say what kind a conflict is.
fn may_be_over_deletion(conflict: &Conflict) -> bool {
    matches!(conflict.kind, ConflictKind::DeleteEdit | ConflictKind::Lines)
}

fn may_have_orphans(file: &FileMerge) -> bool {
    match (&file.hold, &file.report) {
        (Some(hold), _) => matches!(hold, Dispute::ChangedAndDeleted { .. }),
        (None, report) => report.iter().flat_map(|report| &report.conflicts).any(may_be_over_deletion),
    }
}

fn losses(whole: Whole<'_>, file: &FileMerge) -> Vec<Loss> {
    let (track, options) = (&file.track, whole.policy.options(&file.track));
    let language = whole.policy.language(&track.target, b"").filter(|_| options.modes != [Mode::Line]);
    let Some((language, origin)) = language.zip(track.sources.base.as_ref()) else { return Vec::new() };
    let texts = whole.texts(track);
    let find = || {
        let parse = |side: Side| track.sources[side].as_ref().map(|_| Source::parse(&texts[side], &language.grammar));
        let sources = Sides::from_fn(|side| parse(side).transpose()).transpose().ok()?;
        let all = |source| Member::all(matcher(&options), Source::root(source));
        let members = sources.as_ref().map(|source| source.as_ref().map(all).unwrap_or_default());
        let by_address: Sides<foldhash::HashMap<&Address, &Member<'_>>> =
            members.as_ref().map(|members| members.iter().map(|it| (&it.address, it)).collect());
        Some(Side::BRANCHES.map(|mover| {
            let is_orphan = |old: &&Member<'_>| {
                let edited = by_address[mover.other()].get(&old.address);
                !by_address[mover].contains_key(&old.address)
                    && track.sources[mover.other()].is_some()
                    && edited.is_none_or(|edited| !edited.entry.same_content(&old.entry))
            };
            let new: Vec<_> = members[mover].iter().filter(|it| !by_address.base.contains_key(&it.address)).collect();
            let orphans = members.base.iter().filter(is_orphan).filter_map(|old| Orphan::of(origin, old, &new));
            (mover, orphans.take(MOST_ORPHANS).collect::<Vec<_>>())
        }))
    };
    let found = on_enough_stack(Budget::for_texts(texts.iter()), find)
        .ok()
        .flatten()
        .into_iter()
        .flatten()
        .filter(|(_, orphans)| !orphans.is_empty());
    let loss = |(mover, orphans)| Loss {
        track: track.clone(),
        language: Arc::clone(&language),
        options: options.clone(),
        mover,
        orphans,
    };
    found.map(loss).collect()
}

struct MoveFollower<'a> {
    whole: Whole<'a>,
    files: &'a FileMerges,
    rewritten: BTreeMap<PathBuf, Rewritten>,
    notes: Vec<Move>,
}

impl MoveFollower<'_> {
    fn follow(&mut self, loss: &Loss, search: &MoveSearch, store: &FileStore<'_>) {
        let (origin, mover) = (&loss.track.target, loss.mover);
        let mut draft = BTreeMap::from([(origin.clone(), self.current(&loss.track))]);
        let (mut followed, mut stuck, mut found): (Vec<Move>, Vec<Move>, Vec<&Address>) = Default::default();
        for orphan in &loss.orphans {
            if found.iter().any(|outer| orphan.sketch.address.starts_with(outer)) {
                continue;
            }
            // Within its own file, the merge of that file has had its say.
            let is_elsewhere = |(path, _): &(&Path, _)| Some(*path) != loss.track.sources[mover].as_deref();
            let Some((path, new)) = search.destination(orphan).filter(is_elsewhere) else { continue };
            found.push(&orphan.sketch.address);
            let declaration = orphan.declaration.clone();
            let note = Move { origin: origin.clone(), mover, declaration, destination: path.to_owned() };
            match self.carry(loss, store, &mut draft, [&orphan.sketch.address, &new.address], &note) {
                Some(()) => followed.push(note),
                None => stuck.push(note),
            }
        }
        // A deleted file stays as long as it holds any edit, and then it holds them all.
        let texts = &draft[origin].texts;
        if loss.track.sources[mover].is_none() && texts[mover.other()] != texts.base {
            stuck.append(&mut followed);
        }
        if !followed.is_empty() {
            self.rewritten.extend(draft);
        }
        self.notes.extend(stuck);
    }

    fn current(&self, track: &Track) -> Rewritten {
        let untouched = || Rewritten {
            track: track.clone(),
            texts: self.whole.texts(track),
            resolutions: Vec::new(),
            carried: Carried::default(),
        };
        self.rewritten.get(&track.target).cloned().unwrap_or_else(untouched)
    }

    /// The mover's file `path`, if it can be merged anew.
    fn destination(&self, mover: Side, path: &Path) -> Option<Rewritten> {
        let is_it = |file: &&FileMerge| file.track.sources[mover].as_deref() == Some(path);
        match self.files.get(path).or_else(|| self.files.values().find(is_it)) {
            Some(file) => {
                (is_it(&file) && file.hold.is_none() && file.report.is_some()).then(|| self.current(&file.track))
            }
            None => {
                let is_taken = self.whole.merged.read(path)? == self.whole.versions[mover].read(path)?;
                let mut file = self.current(&self.whole.track(path));
                // The result has the mover's version, so that of the other side is of no account.
                file.texts[mover.other()] = file.texts.base.clone();
                is_taken.then_some(file)
            }
        }
    }

    fn carry(
        &self,
        loss: &Loss,
        store: &FileStore<'_>,
        draft: &mut BTreeMap<PathBuf, Rewritten>,
        [old, new]: [&Address; 2],
        note: &Move,
    ) -> Option<()> {
        let (mover, editor) = (loss.mover, loss.mover.other());
        let destination = self.destination(mover, &note.destination)?;
        let mut destination = draft.get(&destination.track.target).cloned().unwrap_or(destination);
        let transplant = Transplant {
            language: &loss.language,
            options: &loss.options,
            matcher: matcher(&loss.options),
            mover,
            from: (draft.get(&note.origin)?.texts.bytes(), old),
            to: (&destination.texts[mover], new),
            files: [loss.track.sources[editor].as_deref()?, &note.destination],
        };
        let budget = Budget::for_texts([transplant.from.0.base, transplant.to.0]);
        let done = on_enough_stack(budget, || transplant.run(store)).ok()??;
        let resolution = |line: usize, whence: String| {
            let reason = reason!(mover, " moved it {whence}, and ", editor, "'s edit followed");
            Resolution::new(line, note.declaration.clone(), "move", reason)
        };
        destination.carried.origins.insert(note.origin.clone());
        destination.carried.versions[mover] = Some(done.new_file.clone());
        destination.texts[mover] = done.new_file;
        destination.resolutions.push(resolution(done.line, format!("here from `{}`", note.origin.display())));
        let origin = draft.get_mut(&note.origin)?;
        origin.texts[editor] = done.old_file;
        origin.resolutions.push(resolution(1, format!("to `{}`", destination.track.target.display())));
        draft.insert(destination.track.target.clone(), destination);
        Some(())
    }
}

fn merge_again(whole: Whole<'_>, files: &mut FileMerges, rewritten: Rewritten) {
    let Rewritten { track, texts, resolutions, carried } = rewritten;
    let file = files.entry(track.target.clone()).or_insert_with(|| FileMerge::new(track.clone()));
    if file.hold.take_if(|hold| matches!(hold, Dispute::ChangedAndDeleted { .. })).is_some() {
        file.report = Some(Merged { resolutions, ..Merged::clean(Vec::new(), Mode::Semistructured) });
        file.revised = Revised::Deleted;
        return;
    }
    file.carried = carried;
    match whole.policy.merge(&track, texts.bytes()) {
        Ok(mut merged) => {
            merged.resolutions.extend(resolutions);
            merged.mode = if merged.mode == Mode::Line { Mode::Semistructured } else { merged.mode };
            file.revise(merged);
        }
        Err(error) => file.hold = Some(Dispute::Unmergeable(error)),
    }
}

impl Move {
    fn tell(&self, files: &mut FileMerges) {
        let Move { origin, mover, declaration, destination } = self;
        let Some(file) = files.get_mut(origin) else { return };
        let destination = destination.display();
        let moved = reason!(*mover, " moved `{declaration}` to `{destination}`");
        if let Some(Dispute::ChangedAndDeleted { moves, .. }) = &mut file.hold {
            return moves.push(moved);
        }
        let Some(report) = &mut file.report else { return };
        let cause = reason!(moved.clone(), ", ", mover.other(), " edited it");
        let is_clean = report.is_clean();
        let mut open: Vec<&mut Conflict> = report.conflicts.iter_mut().filter(|it| may_be_over_deletion(it)).collect();
        let (conflict, reason) = match (open.iter().position(|it| it.declaration == *declaration), &mut open[..]) {
            (Some(at), open) => (&mut open[at], cause),
            (None, [only]) => {
                let reason = reason!(only.reason.clone(), "; ", moved);
                (only, reason)
            }
            (None, _) if is_clean => return,
            (None, _) => return report.warn(cause),
        };
        conflict.set_reason(reason);
        conflict.has_moved_away = true;
    }
}
