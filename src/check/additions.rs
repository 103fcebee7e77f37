//! The code that one side wrote, and the parts of it that the other side's changes put at risk.

use super::names::AffectedNames;
use super::provenance::Provenance;
use crate::language::grammar::Feature;
use crate::names::syntax::Locator;
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::{self, Span};
use crate::tree::Node;
use crate::tree::inputs::Inputs;

pub struct Additions<'t> {
    pub author: Side,
    /// By the other side.
    pub affected: AffectedNames,
    /// The places whose names may have another meaning now.
    pub at_risk: Vec<Span>,
    /// The functions that both sides touched. The other may have moved a use there, or changed what surrounds it.
    pub shared: Vec<Span>,
    /// The way from the root to each node that needs a context, with its hunk from the other side's version.
    pub dependants: Vec<(&'t Hunk, Vec<Node<'t>>)>,
}

impl<'t> Additions<'t> {
    pub fn by(author: Side, inputs: &Inputs<'_>, result: &'t Provenance<'t>, merged: &Locator<'t>) -> Self {
        let (affected, at_risk, shared, dependants) = Default::default();
        let mut all = Additions { author, affected, at_risk, shared, dependants };
        let hunks = &result.hunks[author.other()];
        if !merged.root.source.grammar.has(Feature::UsesOrNeeds) || hunks.is_empty() {
            return all;
        }
        all.affected = AffectedNames::in_file(author, inputs, result, merged.root);
        let is_all_at_risk = all.affected.offers_less || all.affected.demands_more || all.affected.has_constructor;
        for hunk in hunks {
            // What a changed definition gives may pass through a local to later lines. A removed word counts where it stands.
            if is_all_at_risk || all.affected.has_changed_definition(&result.text[hunk.after.clone()]) {
                all.at_risk.push(hunk.after.clone());
            } else {
                let lines = text::line_spans(result.text, hunk.after.clone());
                let is_at_risk = |line: &Span| {
                    // Most such words are keywords, which the walk does not visit.
                    let mut has_name = false;
                    merged.each_in(line, &mut |path| {
                        let node = path[path.len() - 1];
                        has_name |= node.is_leaf() && node.rule().structure.is_none() && all.affected.has(node.text());
                    });
                    has_name
                };
                let lines: Vec<_> =
                    lines.filter(|line| all.affected.has(&result.text[line.clone()]) && is_at_risk(line)).collect();
                all.at_risk.extend(lines);
            }
            merged.walk(&hunk.after, &mut |path| {
                let node = path[path.len() - 1];
                if !node.rule().needs.is_empty() && hunk.after.contains(&node.span().start) {
                    all.dependants.push((hunk, path.to_vec()));
                }
                let function = path.iter().find(|it| it.rule().deferred || it.rule().structure.is_some());
                let shared = function.filter(|it| result.touched_by(author.other(), &it.span()));
                if shared == Some(&node) {
                    all.shared.push(node.span());
                    all.at_risk.push(node.span().start.max(hunk.after.start)..node.span().end.min(hunk.after.end));
                }
                node.rule().structure.is_none() || shared.is_some() || all.affected.offers_less
            });
        }
        text::join(&mut all.shared);
        all
    }
}
