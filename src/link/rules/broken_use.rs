//! A use that held on the side that wrote it, and does not hold in the merge.
//!
//! ```text
//! base    class Session { void shutdown() {} }
//! left    class Session { void close() {} }
//! right   class Cluster { void stop(Session session) { session.shutdown(); } }
//! ```

use std::mem::discriminant;
use std::path::Path;

use foldhash::HashMap;

use crate::document::outcome::Severity;
use crate::language::grammar::across::{Layout, Sort};
use crate::link::edit::{Edit, heir};
use crate::link::evidence::{self, both, stop_if};
use crate::link::finding::{Finding, Kind, Place};
use crate::link::meaning::{Answer, Gap};
use crate::link::modules::Module;
use crate::link::resolver::Evaluator;
use crate::link::scene::{Cause, Scene};
use crate::link::status::{Fault, Status};
use crate::link::store::Version;
use crate::link::summary::{Expression, Form, Role, Use, signature};
use crate::link::unit::{Item, Unit};
use crate::text;
use crate::text::sides::Side;

/// One finding tells of all uses of a name in a file.
pub fn find(scene: &Scene<'_>, edit: &Edit) -> Vec<Finding> {
    let (unit, mut findings) = (&edit.merged, Vec::<(Finding, &Use)>::new());
    let (mut by_use, mut by_name) = (HashMap::default(), HashMap::default());
    for used in unit.summary.uses.iter().filter(|used| scene.stakes.bear_on(unit, used)) {
        let key = (used.expression.to_string(), used.owner, used.results, used.is_conditional);
        let known = *by_use.entry(key).or_insert_with(|| {
            let finding = judge(scene, edit, used)?;
            let key = (finding.name.clone(), finding.severity == Severity::Stop);
            Some(*by_name.entry(key).or_insert_with(|| {
                findings.push((finding, used));
                findings.len() - 1
            }))
        });
        let Some((finding, first)) = known.map(|index: usize| &mut findings[index]) else { continue };
        if !std::ptr::eq(*first, used) && first.expression.last_name() == used.expression.last_name() {
            finding.more_lines.push(used.line);
        }
    }
    findings.into_iter().map(|(finding, _)| finding).collect()
}

fn judge(scene: &Scene<'_>, edit: &Edit, used: &Use) -> Option<Finding> {
    let Status::Broken(fault) = Status::of(scene.merged, &edit.merged, used) else { return None };
    let own = edit.own()?;
    BrokenUse { scene, edit, used, own, original: original(own, &edit.merged, used)? }.judge(&fault)
}

/// The writer's own version of a use: the same expression, or else the same last step on a line of the same text.
fn original<'u>(own: &'u Unit, merged: &Unit, used: &'u Use) -> Option<&'u Use> {
    if std::sync::Arc::ptr_eq(&own.summary, &merged.summary) {
        return Some(used);
    }
    let line = |unit: &Unit, used: &Use| text::lines(&unit.file.text).nth(used.line - 1).map(<[u8]>::to_vec);
    let form = |used: &Use| used.expression.form().map(discriminant);
    let is_alike = |it: &&Use| form(it) == form(used) && it.expression.last_name() == used.expression.last_name();
    let likeness = |it: &Use| {
        let same_owner = own.summary.full_name(it.owner) == merged.summary.full_name(used.owner);
        (it.expression.to_string() == used.expression.to_string(), line(own, it) == line(merged, used), same_owner)
    };
    let best = own.summary.uses.iter().rev().filter(is_alike).map(|it| (likeness(it), it)).max_by_key(|(key, _)| *key);
    best.filter(|((same_expression, same_line, _), _)| *same_expression || *same_line).map(|(_, it)| it)
}

/// A use that is broken in the merge.
struct BrokenUse<'a, 's> {
    scene: &'a Scene<'s>,
    edit: &'a Edit,
    used: &'a Use,
    own: &'a Unit,
    original: &'a Use,
}

impl BrokenUse<'_, '_> {
    fn judge(&self, fault: &Fault) -> Option<Finding> {
        let (severity, cause, deed) = match (Status::of(self.scene.own, self.own, self.original), fault) {
            (Status::Means(item), Fault::Missing(gap)) => self.missing(&item, gap)?,
            (Status::Means(item), Fault::Hidden(other)) if other.name == item.name && other.path() != item.path() => {
                self.missing(&item, &self.scene.merged.gap(&self.edit.merged, &self.used.expression))?
            }
            (Status::Means(item), fault) => self.reshaped(&item, fault)?,
            (Status::MeansModule(module), Fault::Missing(_)) => self.missing_module(&module)?,
            (Status::Broken(Fault::Missing(before)), Fault::Missing(after)) => self.disinherited(&before, after)?,
            _ => return None,
        };
        let severity = both(Some(severity), self.against_the_changers_uses(fault))?;
        let severity = if self.used.is_conditional { Severity::Warning } else { severity };
        Some(self.scene.finding(severity, cause, (&self.edit.merged, self.used.line), &deed))
    }

    fn missing(&self, meant: &Item, gap: &Gap) -> Option<(Severity, Cause, String)> {
        let scene = self.scene;
        let before = scene.own.gap(self.own, &self.original.expression);
        let mut severity = both(
            evidence::against_libraries(meant, &before, gap),
            evidence::against_assignments(&self.edit.merged, &meant.name, gap),
        );
        if !scene.is_lost(meant) || scene.counterpart(scene.changer(), meant).is_some() {
            let cause = self.detour(meant, &before);
            // Where imports may hold for a whole project, one may have gone there.
            let is_proved = cause.kind != Kind::Hidden || !self.own.modules().sees_outer_modules;
            let deed = format!("added a use of `{}`", meant.full_name());
            return Some((both(severity, Some(stop_if(is_proved)))?, cause, deed));
        }
        let cause = scene.removal(meant);
        let is_traced = cause.new_name.is_some();
        // A module that is gone altogether may be a library now.
        let is_home_left =
            meant.unit.modules().layout != Layout::Declared || scene.merged.namespaces.has_folder(&meant.module);
        severity = both(
            severity,
            Some(stop_if(is_traced || is_home_left || meant.owner.is_some() || meant.module.is_empty())),
        );
        // What only some builds define tends to stand in for what the others get from a library.
        severity = both(severity, Some(stop_if(!meant.is_conditional || meant.unit.modules().dynamic)));
        severity = both(severity, evidence::against_new_homes(scene, meant));
        severity = both(severity, evidence::against_other_sources(scene, meant.path(), is_traced));
        Some((severity?, cause, "added a use of it".to_owned()))
    }

    /// What changed on the way to a definition that is still there.
    fn detour(&self, meant: &Item, before: &Gap) -> Cause {
        let scene = self.scene;
        let operands = self.original.expression.steps().filter_map(Form::operand);
        let mut passed = operands.filter_map(|operand| match scene.own.answer(self.own, operand) {
            Answer::Items(items, _) => items.into_iter().find(|it| it.sort != Sort::Type && scene.is_lost(it)),
            _ => None,
        });
        if let Some(item) = passed.next() {
            return scene.alteration(Kind::Signature, &item, |name| format!("changed the type of `{name}`"));
        }
        if let Some(item) = before.types.iter().find(|it| scene.is_lost(it)) {
            return scene.alteration(Kind::Removed, item, |name| format!("changed what `{name}` inherits"));
        }
        if scene
            .store
            .outline(Version::Merged, meant.path())
            .is_none_or(|unit| unit.summary.named(&meant.name).is_empty())
        {
            return scene.alteration(Kind::Removed, meant, |name| format!("has no `{name}`, nor has the merge"));
        }
        let module = self.original.expression.form().and_then(Form::operand).map(|it| scene.own.answer(self.own, it));
        let path = match module {
            Some(Answer::Module(Module::File(Some(file), _))) => file,
            _ => self.edit.merged.file.path.clone(),
        };
        let (name, place) = (meant.full_name(), Place { side: scene.changer(), path, line: 1 });
        Cause { kind: Kind::Hidden, deed: format!("no longer has `{name}` in this file"), name, new_name: None, place }
    }

    fn missing_module(&self, module: &Module) -> Option<(Severity, Cause, String)> {
        let (scene, store) = (self.scene, self.scene.store);
        let mut changed = store.changed_by(scene.changer(), scene.family);
        let (name, path): (&Path, &Path) = match module {
            Module::File(Some(file), _) => (file, changed.find(|path| path == file)?),
            Module::Folder(folder) | Module::File(None, folder) => (folder, changed.find(|it| it.starts_with(folder))?),
            Module::Declared(_) => return None,
        };
        let heir = heir(store, scene.changer(), &*store.file(Version::Of(Side::Base), path)?);
        let new_path = heir.as_ref().and_then(|heir| if name == path { Some(&*heir.path) } else { heir.path.parent() });
        let (name, new_name) = (name.display().to_string(), new_path.map(|path| path.display().to_string()));
        // A module at the top may be installed from elsewhere.
        let is_inside =
            self.own.modules().layout != Layout::Dotted || self.original.expression.to_string().contains('.');
        let severity = evidence::against_other_sources(scene, path, new_name.is_some());
        let severity = both(severity, Some(stop_if(is_inside || new_name.is_some())))?;
        let (kind, deed) = match &new_name {
            Some(new_name) => (Kind::Moved, format!("moved `{name}` to `{new_name}`")),
            None => (Kind::Removed, format!("removed `{name}`")),
        };
        let place = Place { side: scene.changer(), path: heir.map_or(path.to_owned(), |it| it.path.clone()), line: 1 };
        Some((severity, Cause { kind, name, new_name, place, deed }, "added a use of it".to_owned()))
    }

    /// A plain call that only a library's supertype could have answered, and that supertype is gone.
    fn disinherited(&self, before: &Gap, after: &Gap) -> Option<(Severity, Cause, String)> {
        let Some(Form::Name(name, Role::Function, _)) = self.used.expression.form() else { return None };
        let is_closed = |gap: &Gap| gap.foreign_types.is_empty() && gap.foreign_modules.is_empty();
        let parent = &before.foreign_types.first().filter(|_| self.own.modules().calls_apart && is_closed(after))?.name;
        let item = before.types.iter().find(|it| self.scene.is_lost(it))?;
        let cause = self.scene.alteration(Kind::Removed, item, |name| format!("made `{name}` no longer a `{parent}`"));
        Some((Severity::Stop, Cause { name: name.clone(), ..cause }, format!("added a call of the inherited `{name}`")))
    }

    fn reshaped(&self, meant: &Item, fault: &Fault) -> Option<(Severity, Cause, String)> {
        let scene = self.scene;
        let old_way = "added a call in the old way".to_owned();
        let changed = |kind, item, deed: &str| scene.alteration(kind, item, |name| deed.replace("{}", name));
        Some(match fault {
            Fault::Missing(_) => return None,
            Fault::Hidden(item) => {
                let cause = changed(Kind::Hidden, item, "made `{}` less visible");
                (evidence::against_new_homes(scene, meant)?, cause, "added a use of it from outside".to_owned())
            }
            Fault::NeedsObject(item) => {
                let cause = changed(Kind::Signature, item, "made `{}` need an object");
                (Severity::Stop, cause, "added a use of it without one".to_owned())
            }
            Fault::Results(item) => {
                (Severity::Stop, changed(Kind::Signature, item, "changed the results of `{}`"), old_way)
            }
            Fault::Arguments(items) => {
                let callee = self.used.expression.form()?.operand()?;
                let before = scene.own.gap(self.own, self.original.expression.form()?.operand()?);
                let mut severity = Some(Severity::Stop);
                // Without overloads, the nearest function of the name is the one that is called.
                if meant.sort == Sort::Function && meant.unit.modules().layout == Layout::Declared {
                    severity =
                        evidence::against_libraries(meant, &before, &scene.merged.gap(&self.edit.merged, callee));
                    severity = both(severity, evidence::against_new_homes(scene, meant));
                }
                (severity?, self.new_parameters(meant, items)?, old_way)
            }
        })
    }

    fn new_parameters(&self, meant: &Item, now: &[Item]) -> Option<Cause> {
        let is_new =
            |it: &&Item| self.scene.counterpart(Side::Base, it).is_none_or(|old| old.parameters != it.parameters);
        let by = meant.unit.modules().signatures;
        let describe = |item: &Item| signature::describe(item.parameters.as_deref().unwrap_or_default(), by);
        let old = describe(meant);
        Some(match now.iter().find(is_new).or(now.first().filter(|_| now.len() == 1)) {
            Some(item) => self.scene.alteration(Kind::Signature, item, |name| {
                format!("changed the parameters of `{name}` from `{old}` to `{}`", describe(item))
            }),
            None => self.scene.alteration(Kind::Signature, meant, |name| format!("removed `{name}{old}`")),
        })
    }

    /// If the changer's own code has the same fault, the merge did not cause it, or the fault is none.
    fn against_the_changers_uses(&self, fault: &Fault) -> Option<Severity> {
        const MOST_FILES: usize = 8;
        let (scene, expression) = (self.scene, &self.used.expression);
        let Some(word) = expression.last_name().and_then(|name| text::words::words(name.as_bytes()).last()) else {
            return Some(Severity::Stop);
        };
        let (word, spelling) = (String::from_utf8_lossy(word), expression.to_string());
        let has_fault = |unit: Option<Unit>| {
            let Some(unit) = unit else { return false };
            let mut same = unit.summary.uses.iter().filter(|it| it.expression.to_string() == spelling);
            same.any(|it| match Status::of(scene.other, &unit, it) {
                Status::Broken(theirs) => discriminant(&theirs) == discriminant(fault),
                _ => false,
            })
        };
        if has_fault(self.edit.other.as_ref().filter(|it| it.has_word(&word)).and_then(|it| it.with_uses_of(&word))) {
            return None;
        }
        // A plain name means something else in each folder.
        let files = scene.store.changed_with(scene.changer(), scene.family, &word).into_iter();
        let folder = self.edit.merged.file.path.parent();
        let mut files = files.filter(|file| !is_plain(expression) || file.path.parent() == folder).take(MOST_FILES);
        Some(stop_if(!files.any(|file| has_fault(file.with_uses_of(&word)))))
    }
}

fn is_plain(expression: &Expression) -> bool {
    expression.names().count() == 1 && !matches!(expression.form(), Some(Form::Name(_, Role::Type, _)))
}
