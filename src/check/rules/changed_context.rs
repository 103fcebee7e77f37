//! New code that no longer stands in what it was written for.
//!
//! Right adds a `break`, and left puts a new loop around it. Or right adds an `await`, and left drops
//! the `async`. Or right adds a `return`, and left gives the function a second result.

use foldhash::HashSet;
use memchr::memmem;

use crate::check::additions::Additions;
use crate::check::context::CheckContext;
use crate::document::fault::ContextChange;
use crate::document::{Evidence, Fault, Finding};
use crate::language::grammar::names::Context;
use crate::limits;
use crate::names::syntax::{Locator, Provider, header, holds, spellings};
use crate::text::diff::Hunk;
use crate::text::sides::Side;
use crate::text::words::words;
use crate::text::{Span, line_start, lines};
use crate::tree::Node;

pub fn find(context: &CheckContext<'_, '_>) -> Vec<Finding> {
    let (mut findings, mut suspected) = (Vec::new(), HashSet::default());
    let mut comparisons = 0..limits::NAME_FINDINGS;
    for &Additions { author, ref dependants, .. } in &context.additions {
        for (hunk, path) in dependants {
            let node = path[path.len() - 1];
            for need in node.rule().needs.iter().filter(|need| holds(&need.when, node)) {
                let now = Provider::around(path, &need.name);
                let touched = |span: Span| context.result.touched_by(author.other(), &span);
                let member = || path.iter().find(|it| it.rule().deferred).unwrap_or(&path[0]).span();
                let is_suspect = now.is_none_or(|now| !now.is_open() || touched(header(now.node)))
                    || (need.jump && touched(member()));
                if is_suspect
                    && is_new(context, author, hunk, node) && comparisons.next().is_some()
                    && let Some((change, evidence)) = compare(context, author, node, need, now)
                    // One suspicion about a provider makes a person look at all that it holds.
                    && (evidence == Evidence::Proof || suspected.insert(now.map(|it| it.node.address())))
                {
                    let code = context.result.text[header(node)].to_vec();
                    let fault = Fault::ChangedContext { author, code, context: need.name.clone(), change };
                    findings.push(Finding::at(fault, node.span()).on(evidence));
                }
            }
        }
    }
    findings
}

fn is_new(context: &CheckContext<'_, '_>, author: Side, hunk: &Hunk, node: Node<'_>) -> bool {
    let code = &context.result.text[header(node)];
    let count = |text: &[u8]| memmem::find_iter(text, code).count();
    let (before, after) = (hunk.before.clone(), hunk.after.clone());
    count(&context.result.text[after]).max(1) > count(&context.inputs.texts[author.other()][before])
}

fn compare<'t>(
    context: &CheckContext<'t, '_>,
    author: Side,
    node: Node<'t>,
    need: &Context,
    now: Option<Provider<'t>>,
) -> Option<(ContextChange, Evidence)> {
    // The same code may stand twice in a line.
    let rest = |it: Node<'t>| lines(&it.source.text[it.span().start..]).next();
    let original = context
        .original_path(author, node, |it| rest(it) == rest(node))
        .or_else(|| context.original_path(author, node, |it| it.same_code(node)))?;
    let was = Provider::around(&original, &need.name).filter(|was| was.is_open())?;
    let Some(now) = now.filter(|now| now.is_open()) else { return Some((ContextChange::Gone, Evidence::Proof)) };
    let heading = |it: Provider<'t>| {
        let (text, span) = (it.node.source.text, header(it.node));
        // A lambda may be only a bracket, which the code before it tells from others.
        let is_bare = words(&text[span.clone()]).next().is_none();
        text[if is_bare { line_start(text, span.start) } else { span.start }..span.end].trim_ascii()
    };
    let is_same_sort = was.node.rule_id() == now.node.rule_id();
    let is_still_there = || !context.was_changed(author, header(was.node));
    let is_others_work = || memmem::find(context.inputs.texts[author], heading(now)).is_none();
    if need.jump && heading(was) != heading(now) {
        if was.depth != now.depth && (was.depth > now.depth || !is_same_sort || is_still_there()) {
            return Some((ContextChange::Other, Evidence::Proof));
        }
        // Code that was extracted may be right to return, if its caller returns what it gives.
        let is_extracted = was.node.key().is_some() && is_still_there() && is_others_work();
        if is_extracted || was.depth != now.depth {
            let contract = |it: Provider<'t>| spellings(it.node, &it.context.contract);
            return Some((ContextChange::Other, Evidence::proof_if(is_extracted && contract(was) != contract(now))));
        }
    }
    is_same_sort.then_some(())?;
    // Where no type says how many results there are, the other returns do.
    let own = context.version(author)?;
    let (before, after) = (peers(own, node, need, was), peers(&context.merged, node, need, now));
    let mut others = after.iter().filter(|peer| **peer != node).peekable();
    if before.iter().all(|peer| width(*peer) == width(node))
        && others.peek().is_some()
        && others.all(|peer| width(*peer) != width(node) && width(*peer).max(width(node)) > 1)
    {
        let may_mean_nothing = operand(node)
            .is_none_or(|it| it.is_leaf() && it.rule().uses.is_empty() && it.text()[0].is_ascii_alphabetic());
        return Some((ContextChange::Contract, Evidence::proof_if(!may_mean_nothing)));
    }
    let terms = |it: Provider<'t>| (spellings(it.node, &it.context.contract), spellings(it.node, &it.context.offers));
    let ((old_contract, old_offers), (new_contract, new_offers)) = (terms(was), terms(now));
    let (is_other, is_narrowed) = (old_contract != new_contract, old_offers.iter().any(|it| !new_offers.contains(it)));
    ((is_other || is_narrowed) && !is_still_there()).then_some(())?;
    Some((ContextChange::Contract, Evidence::proof_if(is_other && is_left_behind(context, author, node, &after))))
}

/// Whether the other side rewrote all like nodes under the same provider, and this one is not like
/// what it made of them.
fn is_left_behind<'t>(context: &CheckContext<'t, '_>, author: Side, node: Node<'t>, peers: &[Node<'t>]) -> bool {
    let others: Vec<_> =
        peers.iter().copied().filter(|peer| !context.result.touched_by(author, &peer.span())).collect();
    // A lone word such as a null fits many types, so there only the number of values tells.
    let is_plain = operand(node).is_none_or(|it| it.is_leaf() && !it.rule().escapes);
    let is_unlike = |peer: &Node<'t>| {
        context.result.touched_by(author.other(), &peer.span()) && (!is_plain || width(*peer) != width(node))
    };
    !others.is_empty() && others.iter().all(is_unlike)
}

/// The nodes of the same rule that rely on `provider`.
fn peers<'t>(names: &Locator<'t>, node: Node<'t>, need: &Context, provider: Provider<'t>) -> Vec<Node<'t>> {
    let mut found = Vec::new();
    if need.jump {
        names.each_in(&provider.node.span(), &mut |path| {
            let peer = path[path.len() - 1];
            let relies_on_it = || Provider::around(path, &need.name).is_some_and(|it| it.node == provider.node);
            found.extend((peer.rule_id() == node.rule_id() && relies_on_it()).then_some(peer));
        });
    }
    found
}

fn operand(jump: Node<'_>) -> Option<Node<'_>> {
    jump.children_backwards().find(|child| !child.is_token())
}

/// How many values a jump carries.
fn width(jump: Node<'_>) -> usize {
    operand(jump).map_or(0, Node::width)
}
