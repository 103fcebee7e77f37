//! Checks annotations against the rules they name, and builds the [`Grammar`].

use std::collections::HashMap;

use super::annotation::{Annotation, Children, ContextFields, DeclaresFields, Header, PlaceFields, UsesFields};
use super::compiled::Grammar;
use super::error::GrammarError;
use super::fields::{check_fields, check_place};
use super::frame::FrameFinder;
use super::lower::RuleIds;
use super::mistake::{Mistake, Unknown};
use super::path::{self, WrittenStep};
use super::program::{Atomicity, Op, OpId, Program, RuleId};
use super::rule::{
    Context, Declares, Embedded, Hiding, Holder, Kind, Origin, Path, Place, Rule, Step, Usage, Uses, Visible,
};
use super::selector::Selector;
use super::written::{Line, Written};

type Checked<T> = Result<T, Mistake>;

pub fn resolve(
    (header, header_line): (Header, Line<'_>),
    written: &[Written<'_>],
    written_places: &[(PlaceFields, Line<'_>)],
    ids: &RuleIds<'_>,
    program: Program,
) -> Result<Grammar, GrammarError> {
    let mut kinds: Vec<&str> = Vec::new();
    for (Annotation::Terminal(fields) | Annotation::NonTerminal(fields), _) in
        written.iter().flat_map(|r| &r.annotation)
    {
        kinds.extend(fields.declares.iter().map(|declares| declares.kind.as_str()));
    }
    kinds.sort_unstable();
    kinds.dedup();
    let mut resolver = Resolver { written, ids, program, kinds, named: Vec::new(), namespaces: HashMap::new() };
    let root = resolver.root(&header.root).map_err(|mistake| header_line.blame(None, mistake))?;
    let mut rules = vec![Rule { name: "token".to_owned(), ..Rule::default() }];
    for (number, source) in (1..).zip(written) {
        let id = RuleId(number);
        let mut rule = match &source.annotation {
            Some((annotation, line)) => {
                resolver.annotated(id, annotation, root).map_err(|mistake| line.blame(Some(source.name), mistake))?
            }
            None => {
                resolver.program.callees[id.index()].transparent = true;
                Rule { namespace: id, ..Rule::default() }
            }
        };
        (rule.name, rule.line) = (source.name.to_owned(), source.at.number as u32);
        rule.optional_parts = resolver.program.optional_parts(id);
        rules.push(rule);
    }
    let (mut places, parsed_rules) = (Vec::new(), rules.len());
    for (fields, line) in written_places {
        let variant = RuleId(rules.len() as u16);
        let (place, rule) = resolver.place(fields, &rules, variant).map_err(|mistake| line.blame(None, mistake))?;
        places.push(place);
        rules.push(Rule { line: line.number as u32, ..rule });
    }
    // A rule that an annotation names must be there to be found.
    for id in resolver.named {
        let callee = &mut resolver.program.callees[id.index()];
        callee.makes = id;
        callee.transparent &= written[id.index() - 1].annotation.is_some();
    }
    let mut finder = FrameFinder::new(&resolver.program);
    for (id, rule) in (0..).zip(&mut rules[..parsed_rules]).filter(|(_, rule)| rule.is_list()) {
        rule.frames = finder.frames(RuleId(id), &[&rule.head[..], &rule.tail].concat(), rule.separator.as_deref());
    }
    for place in &places {
        rules[place.variant.index()].frames = rules[place.rule.index()].frames.clone();
    }
    let holds_members = |rule: &Rule| rule.is_list() && rule.separator.is_none() && rule.handler.is_none();
    for (id, _) in (0..).zip(&rules[..parsed_rules]).filter(|(_, rule)| holds_members(rule)) {
        resolver.program.mark_members(RuleId(id));
    }
    for (id, rule) in (1..).zip(written) {
        if let Some((Annotation::Terminal(fields) | Annotation::NonTerminal(fields), _)) = &rule.annotation
            && fields.memo
        {
            resolver.program.remember(RuleId(id));
        }
    }
    Ok(Grammar::new(header_line.file, header, root, rules, places, resolver.program))
}

struct Resolver<'a> {
    written: &'a [Written<'a>],
    ids: &'a RuleIds<'a>,
    program: Program,
    kinds: Vec<&'a str>,
    /// Every rule that an annotation names.
    named: Vec<RuleId>,
    namespaces: HashMap<&'a str, RuleId>,
}

impl<'a> Resolver<'a> {
    fn annotated(&mut self, id: RuleId, annotation: &'a Annotation, root: RuleId) -> Checked<Rule> {
        let (terminal, fields) = match annotation {
            Annotation::Terminal(fields) => (true, fields),
            Annotation::NonTerminal(fields) => (false, fields),
        };
        let children = fields.children.unwrap_or_default();
        let callee = &mut self.program.callees[id.index()];
        let is_silent_root = id == root && callee.atomicity == Atomicity::Silent;
        check_fields(fields, terminal, if is_silent_root { Atomicity::Inherited } else { callee.atomicity })?;
        callee.makes = id;
        callee.transparent = fields.transparent || children == Children::Whole;
        callee.indented = fields.indented;
        callee.exact = fields.exact;
        if fields.layout {
            callee.atomicity = Atomicity::Trivia;
        }
        Ok(Rule {
            terminal,
            children,
            separator: fields.separator.clone(),
            head: self.node_rules(&fields.head)?,
            keep_order: self.node_rules(&fields.keep_order)?,
            barriers: self.node_rules(&fields.barriers)?,
            tail: self.node_rules(&fields.tail)?,
            elastic: fields.elastic,
            unite: fields.unite && children == Children::Unordered,
            unites_parts: fields.unite && children != Children::Unordered,
            key: fields.key.as_ref().map(|key| self.paths(Some(id), key)).transpose()?,
            key_omits: self.node_rules(&fields.key_omits)?,
            namespace: fields.namespace.as_ref().map_or(id, |name| *self.namespaces.entry(name).or_insert(id)),
            repeats: self.paths(Some(id), &fields.repeats)?,
            sorted: fields.sorted,
            or_sorted_by: fields.or_sorted_by.as_ref().map(|path| self.path(Some(id), path)).transpose()?,
            by_version: fields.by_version,
            downwards: fields.downwards,
            ignore_case: fields.ignore_case,
            dotted: fields.dotted,
            keeps_additions: fields.keeps_additions,
            exact: fields.exact,
            follows_indent: fields.follows_indent,
            embedded: match &fields.language_at {
                Some(path) => Some(Embedded::Tagged(self.path(None, path)?)),
                None => fields.language.clone().map(Embedded::Named),
            },
            stands: fields.stands,
            lookahead: fields.lookahead,
            handler: fields.merge.clone(),
            structure: fields.structure.as_ref().map(|name| self.structure(name)).transpose()?,
            error: fields.error,
            quotes: fields.quotes.clone(),
            escapes: fields.escapes,
            spelled: fields.spelled.clone(),
            aligned: fields.aligned,
            scope: fields.scope,
            deferred: fields.deferred,
            declares: fields.declares.iter().map(|fields| self.declares(id, fields)).collect::<Checked<_>>()?,
            uses: fields.uses.iter().map(|fields| self.uses(id, fields)).collect::<Checked<_>>()?,
            falls_through_unless: fields
                .falls_through_unless
                .as_ref()
                .map(|all| self.paths(Some(id), all))
                .transpose()?,
            supertypes: self.paths(Some(id), &fields.supertypes)?,
            provides: fields.provides.iter().map(|fields| self.context(id, fields)).collect::<Checked<_>>()?,
            needs: fields.needs.iter().map(|fields| self.need(id, fields)).collect::<Checked<_>>()?,
            across: fields
                .across
                .iter()
                .map(|it| it.resolve(&mut |to| self.path(Some(id), to)))
                .collect::<Checked<_>>()?,
            ..Rule::default()
        })
    }

    /// A place, and the rule that nodes follow there, which gets the number `variant`.
    fn place(&mut self, fields: &PlaceFields, rules: &[Rule], variant: RuleId) -> Checked<(Place, Rule)> {
        let id = self.node_rule(&fields.rule)?;
        let original = &rules[id.index()];
        let mut paths = |texts: &Option<Vec<String>>| texts.as_ref().map(|it| self.paths(Some(id), it)).transpose();
        let (when, key, repeats) = (paths(&fields.when)?, paths(&fields.key)?, paths(&fields.repeats)?);
        let keep_order = fields.keep_order.as_ref().map(|names| self.node_rules(names)).transpose()?;
        let children = fields.children.unwrap_or(original.children);
        let unites = fields.unite.unwrap_or(original.unite || original.unites_parts);
        let rule = Rule {
            children,
            keep_order: keep_order.unwrap_or_else(|| original.keep_order.clone()),
            unite: unites && children == Children::Unordered,
            unites_parts: unites && !original.is_list(),
            // Another key is unique unless the place says otherwise.
            repeats: repeats.unwrap_or_else(|| if key.is_some() { Vec::new() } else { original.repeats.clone() }),
            key: key.or_else(|| original.key.clone()),
            sorted: fields.sorted.unwrap_or(original.sorted),
            by_version: fields.by_version.unwrap_or(original.by_version),
            downwards: fields.downwards.unwrap_or(original.downwards),
            ignore_case: fields.ignore_case.unwrap_or(original.ignore_case),
            keeps_additions: fields.keeps_additions.unwrap_or(original.keeps_additions),
            exact: fields.exact.unwrap_or(original.exact),
            stands: fields.stands.or(original.stands),
            lookahead: fields.lookahead.or(original.lookahead),
            handler: fields.merge.clone().or_else(|| original.handler.clone()),
            ..original.clone()
        };
        check_place(fields, original, &rule)?;
        let selector = |text: &String| Selector::read(text).ok_or_else(|| Mistake::BadSelector(text.clone()));
        let selectors = fields.at.iter().map(selector).collect::<Checked<_>>()?;
        Ok((Place { rule: id, selectors, when, variant }, rule))
    }

    fn context(&mut self, id: RuleId, fields: &ContextFields) -> Checked<Context> {
        Ok(Context {
            name: fields.context.clone(),
            when: fields.when.as_ref().map(|paths| self.paths(Some(id), paths)).transpose()?,
            unless: self.paths(Some(id), &fields.unless)?,
            contract: self.paths(Some(id), &fields.contract)?,
            offers: self.paths(Some(id), &fields.offers)?,
            jump: fields.jump,
        })
    }

    fn need(&mut self, id: RuleId, fields: &ContextFields) -> Checked<Context> {
        let annotations = self.written.iter().flat_map(|rule| &rule.annotation);
        let provides = annotations.flat_map(|(Annotation::Terminal(it) | Annotation::NonTerminal(it), _)| &it.provides);
        let mut provided = provides.map(|it| it.context.as_str());
        if !provided.clone().any(|name| name == fields.context) {
            return Err(Mistake::NoSuchContext(Unknown::among(&fields.context, &mut provided)));
        }
        if !(fields.contract.is_empty() && fields.offers.is_empty()) {
            return Err(Mistake::Fields("`contract` and `offers` belong in `provides`"));
        }
        self.context(id, fields)
    }

    fn structure(&mut self, name: &str) -> Checked<RuleId> {
        let id = self.node_rule(name)?;
        match self.program.callees[id.index()].atomicity {
            Atomicity::Atomic => Err(Mistake::AtomicStructure(name.to_owned())),
            _ => Ok(id),
        }
    }

    fn declares(&mut self, id: RuleId, fields: &DeclaresFields) -> Checked<Declares> {
        Ok(Declares {
            name: self.path(Some(id), &fields.name)?,
            kind: self.kind(&fields.kind)?,
            clashes: fields.clashes.iter().map(|kind| self.kind(kind)).collect::<Checked<_>>()?,
            hiding: if fields.nested { Hiding::Forbidden } else { Hiding::Allowed },
            parameters: fields.parameters.as_ref().map(|path| self.path(Some(id), path)).transpose()?,
            optional: self.paths(None, &fields.optional)?,
            variadic: self.paths(None, &fields.variadic)?,
            origin: match fields {
                DeclaresFields { wildcard: true, .. } => Origin::Wildcard,
                DeclaresFields { foreign: true, .. } => Origin::Import,
                _ => Origin::Here,
            },
            visible: match fields {
                DeclaresFields { among_siblings: true, .. } => Visible::Nowhere,
                DeclaresFields { everywhere: true, .. } => Visible::InFile,
                DeclaresFields { hoisted: true, .. } | DeclaresFields { member: true, .. } => Visible::InScope,
                DeclaresFields { textual: true, .. } => Visible::Further,
                _ => Visible::Below,
            },
            holder: if fields.member { Holder::Object } else { Holder::Scope },
            usage: if fields.must_be_used { Usage::Required } else { Usage::Optional },
            contract: self.paths(Some(id), &fields.contract)?,
            traits: self.paths(Some(id), &fields.traits)?,
            read_only: self.paths(Some(id), &fields.read_only)?,
            overrides: self.paths(Some(id), &fields.overrides)?,
            abstract_at: self.paths(Some(id), &fields.abstract_at)?,
            needs: fields.needs.as_ref().map(|fields| self.need(id, fields)).transpose()?,
        })
    }

    fn uses(&mut self, id: RuleId, fields: &UsesFields) -> Checked<Uses> {
        Ok(Uses {
            name: self.path(Some(id), &fields.name)?,
            kinds: fields.kinds.iter().map(|kind| self.kind(kind)).collect::<Checked<_>>()?,
            arguments: fields.arguments.as_ref().map(|path| self.path(Some(id), path)).transpose()?,
            spread: self.node_rules(&fields.spread)?,
            receiver: fields.receiver,
            keywords: fields.keywords.as_ref().map(|path| self.path(Some(id), path)).transpose()?,
            qualified: fields.qualified,
            between: fields.between,
            when: fields.when.as_ref().map(|paths| self.paths(Some(id), paths)).transpose()?,
            unnamed: fields.unnamed,
            on_operand: fields.on_operand,
            member: fields.member,
        })
    }

    fn kind(&self, name: &str) -> Checked<Kind> {
        let unknown = |_| Mistake::NoSuchKind(Unknown::among(name, self.kinds.iter().copied()));
        Kind::try_from(self.kinds.binary_search(&name).map_err(unknown)?).map_err(|_| Mistake::TooManyKinds)
    }

    fn rule(&self, name: &str) -> Checked<RuleId> {
        self.ids.get(name).copied().ok_or_else(|| Mistake::NoSuchRule(Unknown::among(name, self.ids.keys().copied())))
    }

    /// The rule for a whole file, which makes the root of the tree even if it is silent.
    fn root(&mut self, name: &str) -> Checked<RuleId> {
        let id = self.rule(name)?;
        if self.program.callees[id.index()].atomicity == Atomicity::Silent { Ok(id) } else { self.node_rule(name) }
    }

    /// A rule that makes nodes.
    fn node_rule(&mut self, name: &str) -> Checked<RuleId> {
        let id = self.rule(name)?;
        if matches!(self.program.callees[id.index()].atomicity, Atomicity::Silent | Atomicity::Trivia) {
            return Err(Mistake::Silent(name.to_owned()));
        }
        self.named.push(id);
        Ok(id)
    }

    fn node_rules(&mut self, names: &[String]) -> Checked<Vec<RuleId>> {
        names.iter().map(|name| self.node_rule(name)).collect()
    }

    fn paths(&mut self, from: Option<RuleId>, texts: &[String]) -> Checked<Vec<Path>> {
        texts.iter().map(|text| self.path(from, text)).collect()
    }

    /// Reads `a/b`, and checks each step against its parent where that is known.
    fn path(&mut self, mut parent: Option<RuleId>, text: &str) -> Checked<Path> {
        let mut path = Path::new();
        for step in path::read(text)? {
            let (step, next) = match step {
                WrittenStep::Text(text) => (Step::Text(text.to_owned()), None),
                WrittenStep::Named(name) => (Step::Named(name.to_owned()), None),
                WrittenStep::Any => (Step::Any, None),
                WrittenStep::Deep => (Step::Deep, None),
                WrittenStep::Child(name) => {
                    let id = self.node_rule(name)?;
                    if let Some(parent) = parent.filter(|&parent| !self.can_hold(parent, id)) {
                        let parent = self.written[parent.index() - 1].name.to_owned();
                        return Err(Mistake::NeverAChild { child: name.to_owned(), parent });
                    }
                    (Step::Child(id), Some(id))
                }
            };
            path.push(step);
            parent = next;
        }
        Ok(path)
    }

    /// Whether a node of `parent` may have a child of rule `child`, through silent and transparent rules.
    fn can_hold(&self, parent: RuleId, child: RuleId) -> bool {
        let program = &self.program;
        let mut seen = vec![false; program.callees.len()];
        let mut pending: Vec<OpId> = vec![program.callees[parent.index()].body];
        if program.callees[parent.index()].atomicity == Atomicity::Atomic {
            return false;
        }
        while let Some(op) = pending.pop() {
            match program.ops[op as usize].0 {
                Op::Call(rule) if rule == child => return true,
                Op::Call(rule) => {
                    let passes = match &self.written[rule.index() - 1].annotation {
                        Some((Annotation::Terminal(fields) | Annotation::NonTerminal(fields), _)) => {
                            fields.transparent || fields.children == Some(Children::Whole)
                        }
                        None => program.callees[rule.index()].atomicity != Atomicity::Atomic,
                    };
                    if passes && !std::mem::replace(&mut seen[rule.index()], true) {
                        pending.push(program.callees[rule.index()].body);
                    }
                }
                Op::And(_) | Op::Not(_) => {}
                op => pending.extend(program.parts(op)),
            }
        }
        false
    }
}
