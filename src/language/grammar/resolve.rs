//! Checks annotations against the rules they name, and builds the [`Grammar`].

use std::cell::{OnceCell, RefCell};

use foldhash::HashMap;

use super::annotation::{Delimiters, Parse, PlaceFields, Role, Shape, ShapeFields, Sorted, Spacing, Spelled};
use super::code::Code;
use super::compiled::Grammar;
use super::contents::Contents;
use super::error::GrammarError;
use super::feature::Feature;
use super::fields::Fields;
use super::frame::FrameFinder;
use super::header::Header;
use super::lower::RuleIds;
use super::mistake::{Mistake, MistakeAt, Unknown};
use super::names::{OwnWords, RuleNames};
use super::packed::Packed;
use super::path;
use super::presets::move_to;
use super::program::{Atomicity, Program, RuleId};
use super::rule::{Children, Embedded, LineBreaking, PartOrder, Path, Place, Reach, Rule, Step, USUAL_SIMILARITY};
use super::selector::Selector;
use super::value::Value;
use super::written::{Annotation, Line, Written};

type Checked<T> = Result<T, Mistake>;

pub fn resolve(
    (header, header_line): (Header, Line<'_>),
    written: &[Written<'_>],
    written_places: &[Annotation<'_>],
    ids: &RuleIds<'_>,
    program: Program,
) -> Result<Grammar, GrammarError> {
    let mut resolver = Resolver::new(written, ids, program);
    let root = resolver.root(&header.root).map_err(|mistake| header_line.blame(None, mistake))?;
    let mut rules = vec![Rule { name: "token".to_owned(), ..Rule::default() }];
    // The fields for names are compiled last, when all the grammar's own words are known.
    let mut names: Vec<(usize, RuleNames, Line<'_>)> = Vec::new();
    for (id, source) in (1..).map(RuleId).zip(written) {
        let mut rule = Rule { namespace: id, ..Rule::default() };
        if let Some(Annotation { value, file }) = &source.annotation {
            let own;
            (rule, own) = resolver.annotated(id, value, root).map_err(|it| it.in_file(file, Some(source.name)))?;
            names.push((id.index(), own, Line { file, number: value.line }));
        }
        let optional_parts = resolver.program.optional_parts(id);
        rules.push(Rule { name: source.name.to_owned(), line: source.at.number as u32, optional_parts, ..rule });
    }
    let paths = resolver.paths.take();
    let (mut places, parsed_rules) = (Vec::new(), rules.len());
    for Annotation { value, file } in written_places {
        let (place, rule, own) = resolver.place(value, &rules).map_err(|error| error.in_file(file, None))?;
        names.push((rules.len(), own, Line { file, number: value.line }));
        places.push(place);
        rules.push(rule);
    }
    let words = OwnWords::of(names.iter().map(|(_, own, _)| own));
    for (index, own, line) in names {
        rules[index].names = words.compile(own).map_err(|mistake| line.blame(Some(&rules[index].name), mistake))?;
    }
    let Resolver { mut program, named, memoized, .. } = resolver;
    // A rule that an annotation names must be there to be found.
    for id in named.take() {
        let callee = &mut program.callees[id.index()];
        callee.makes = id;
        callee.transparent &= written[id.index() - 1].annotation.is_some();
    }
    let mut finder = FrameFinder::new(&program);
    for (id, rule) in (0..).zip(&mut rules[..parsed_rules]).filter(|(_, rule)| rule.is_list()) {
        rule.frames = finder.frames(RuleId(id), &[&rule.head[..], &rule.tail].concat(), rule.separator.as_deref());
    }
    for place in &places {
        rules[place.variant.index()].frames = rules[place.rule.index()].frames.clone();
    }
    for (id, _) in (0..).zip(&rules[..parsed_rules]).filter(|(_, rule)| rule.block && rule.handler.is_none()) {
        program.mark_members(RuleId(id));
    }
    memoized.into_iter().for_each(|id| program.remember(id));
    Ok(Grammar {
        file: header_line.file.to_owned(),
        header,
        root,
        features: rules.iter().map(Feature::bits_of).collect(),
        rules: rules.into_iter().map(Packed::from).collect(),
        places,
        code: Code::of(&program),
        program: program.into(),
        paths: paths.into(),
    })
}

struct Resolver<'a> {
    written: &'a [Written<'a>],
    ids: &'a RuleIds<'a>,
    program: Program,
    /// For each rule.
    contents: Vec<OnceCell<Contents>>,
    paths: RefCell<Vec<(RuleId, String, Path)>>,
    /// Every rule that an annotation names.
    named: RefCell<Vec<RuleId>>,
    memoized: Vec<RuleId>,
    namespaces: HashMap<String, RuleId>,
}

impl<'a> Resolver<'a> {
    fn new(written: &'a [Written<'a>], ids: &'a RuleIds<'a>, mut program: Program) -> Self {
        // Paths are checked through transparent rules. A mistake is reported when the whole annotation is read.
        let is_transparent = |shape: ShapeFields| shape.transparent || shape.children == Shape::Whole;
        for (rule, callee) in written.iter().zip(&mut program.callees[1..]) {
            callee.transparent =
                rule.annotation.as_ref().is_none_or(|it| it.value.part(None).map_or(true, is_transparent));
        }
        let contents = program.callees.iter().map(|_| OnceCell::new()).collect();
        let (paths, named, memoized, namespaces) = Default::default();
        Resolver { written, ids, program, contents, paths, named, memoized, namespaces }
    }

    fn annotated(&mut self, id: RuleId, value: &Value, root: RuleId) -> Result<(Rule, RuleNames), MistakeAt> {
        let fields = Fields::of(value, &|kind, text| self.look_up(id, kind, text))?;
        let callee = &mut self.program.callees[id.index()];
        let (terminal, atomic) = (value.word == "Terminal", callee.atomicity == Atomicity::Atomic);
        if callee.atomicity == Atomicity::Trivia || (callee.atomicity == Atomicity::Silent && id != root) {
            return Err(value.blame(Mistake::Fields("a silent rule makes no node to annotate")));
        } else if atomic && !terminal {
            return Err(value.blame(Mistake::Fields("an atomic rule has no children: make it a `Terminal`")));
        }
        fields.check(value, atomic)?;
        callee.makes = id;
        callee.indented = fields.shape.delimiters == Some(Delimiters::Indentation);
        callee.exact = fields.text.spacing == Some(Spacing::Exact);
        if fields.shape.role == Some(Role::Layout) {
            callee.atomicity = Atomicity::Trivia;
        }
        self.memoized.extend(matches!(fields.text.parse, Some(Parse::Memoized)).then_some(id));
        let (rule, names) = self.rule_of(id, fields).map_err(|mistake| value.blame(mistake))?;
        Ok((Rule { terminal, ..rule }, names))
    }

    /// A place, and the rule that nodes follow there, which comes after `rules`.
    fn place(&mut self, own: &Value, rules: &[Rule]) -> Result<(Place, Rule, RuleNames), MistakeAt> {
        let name: String = own.get("rule").unwrap_or(own).typed()?;
        let id = self.node_rule(&name).map_err(|mistake| own.blame(mistake))?;
        let lookup = |kind: &str, text: &str| self.look_up(id, kind, text);
        let PlaceFields { rule: id, at, when } = own.part(Some(&lookup))?;
        let (original, annotation) = (&rules[id.index()], &self.written[id.index() - 1].annotation);
        let mut value = annotation.as_ref().map(|it| it.value.clone()).unwrap_or_default();
        move_to(&mut value, own.line);
        // Another key is unique unless the place says otherwise.
        value.items.retain(|field| field.label != "repeats" || own.get("key").is_none());
        value.change(own.clone());
        let fields = Fields::of(&value, &lookup)?;
        fields.check_place(own, original)?;
        fields.check(own, self.program.callees[id.index()].atomicity == Atomicity::Atomic)?;
        let selector =
            |text: &String| Selector::read(text).ok_or_else(|| own.blame(Mistake::BadSelector(text.clone())));
        let selectors = at.iter().map(selector).collect::<Result<_, _>>()?;
        let (mut rule, names) = self.rule_of(id, fields).map_err(|mistake| own.blame(mistake))?;
        if rule.key_omits.is_empty() {
            rule.key_omits.clone_from(&original.key_omits);
        }
        let rule = Rule {
            name,
            line: own.line as u32,
            terminal: original.terminal,
            block: original.block,
            error: original.error,
            dotted: rule.dotted || original.dotted,
            optional_parts: original.optional_parts.clone(),
            ..rule
        };
        Ok((Place { rule: id, selectors, when, variant: RuleId(rules.len() as u16) }, rule, names))
    }

    fn rule_of(&mut self, id: RuleId, fields: Fields) -> Checked<(Rule, RuleNames)> {
        let Fields { shape, identity, order, text, names } = fields;
        let mut ends = shape.frame.splitn(2, |part| part == "..");
        let mut end =
            || ends.next().unwrap_or_default().iter().map(|name| self.node_rule(name)).collect::<Checked<_>>();
        let similarity = identity.similarity.unwrap_or(USUAL_SIMILARITY);
        let mut rule = Rule {
            children: shape.children.children(),
            block: matches!(shape.children, Shape::Block | Shape::Members),
            statement: shape.role == Some(Role::Statement),
            error: shape.role == Some(Role::Error),
            separator: shape.separator,
            head: end()?,
            tail: end()?,
            elastic: shape.delimiters == Some(Delimiters::Optional),
            indented: shape.delimiters == Some(Delimiters::Indentation),
            namespace: identity.namespace.map_or(id, |name| *self.namespaces.entry(name).or_insert(id)),
            repeats: identity.repeats,
            ignore_case: identity.ignore_case,
            lookahead: identity.lookahead.map(|depth| Reach { depth, similarity }),
            keeps_additions: identity.keeps_additions,
            keep_order: order.keep_order,
            barriers: order.barriers,
            sorted: order.sorted.is_some(),
            stands: order.stands,
            falls_through_unless: order.falls_through_unless,
            exact: text.spacing == Some(Spacing::Exact),
            follows_indent: text.spacing == Some(Spacing::FollowsIndent),
            aligned: text.spacing == Some(Spacing::Aligned),
            handler: text.merge,
            ..Rule::default()
        };
        rule.unite = identity.unite && rule.children == Children::Unordered;
        rule.unites_parts = identity.unite && !rule.is_list();
        rule.key = identity.key.map(|parts| self.key(id, &parts, &mut rule)).transpose()?;
        if let Some(Delimiters::Quotes(quotes)) = shape.delimiters {
            rule.quotes = quotes;
        }
        match identity.spelled {
            Some(Spelled::As(text)) => rule.spelled = Some(text),
            Some(Spelled::Replacing(signs, text)) => rule.replacing = Some((signs, text)),
            Some(Spelled::Integer) => rule.is_integer = true,
            spelled => rule.escapes = spelled.is_some(),
        }
        rule.line_breaking = match text.spacing {
            Some(Spacing::Wrapped(width)) => Some(LineBreaking { width, fills: false, enclosed: Vec::new() }),
            Some(Spacing::Filled(width, enclosed)) => Some(LineBreaking { width, fills: true, enclosed }),
            _ => None,
        };
        let mut sorted = order.sorted;
        while let Some(order) = sorted.take() {
            match order {
                Sorted::ByKey => {}
                Sorted::ByVersion => rule.by_version = true,
                Sorted::ByParts(omitted, words) => {
                    let mut ends = words.splitn(2, |word| word == "..").map(<[String]>::to_vec);
                    let mut end = || ends.next().unwrap_or_default();
                    rule.by_parts = Some(PartOrder { omitted, first: end(), last: end() });
                }
                Sorted::Descending(inner) => (rule.downwards, sorted) = (!rule.downwards, Some(*inner)),
                Sorted::OrBy(path, inner) => (rule.or_sorted_by, sorted) = (Some(path), Some(*inner)),
            }
        }
        match text.parse {
            Some(Parse::Structure(inner)) if self.program.callees[inner.index()].atomicity == Atomicity::Atomic => {
                return Err(Mistake::AtomicStructure(self.written[inner.index() - 1].name.to_owned()));
            }
            Some(Parse::Structure(inner)) => rule.structure = Some(inner),
            Some(Parse::Language(name)) => rule.embedded = Some(Embedded::Named(name)),
            Some(Parse::LanguageAt(path)) => rule.embedded = Some(Embedded::Tagged(path.0)),
            Some(Parse::Memoized) | None => {}
        }
        Ok((rule, names))
    }

    /// The paths among the `parts` of a key. The others go into `rule`.
    fn key(&self, id: RuleId, parts: &[String], rule: &mut Rule) -> Checked<Vec<Path>> {
        let mut paths = Vec::new();
        for part in parts {
            match part.strip_prefix('!') {
                Some(omitted) => rule.key_omits.push(self.node_rule(omitted)?),
                None if part == ".." => rule.dotted = true,
                None => paths.push(self.path(Some(id), part)?),
            }
        }
        Ok(paths)
    }

    /// What a string in the annotation of `id` stands for, where the type `kind` is wanted.
    fn look_up(&self, id: RuleId, kind: &str, text: &str) -> Checked<Value> {
        let word = |word: &str| Value::new(word, "", Vec::new());
        let step = |step: &Step| match step {
            Step::Child(rule) => Value::new("Child", "()", vec![word(&rule.0.to_string())]),
            Step::Text(text) => Value::new("Text", "()", vec![word(&format!("{text:?}"))]),
            Step::Named(name) => Value::new("Named", "()", vec![word(&format!("{name:?}"))]),
            Step::Any => word("Any"),
            Step::Deep => word("Deep"),
        };
        Ok(match kind {
            "Clause" => {
                let (path, is_negated) = text.strip_prefix('!').map_or((text, "false"), |path| (path, "true"));
                Value::new("", "()", vec![self.look_up(id, "Path", path)?, word(is_negated)])
            }
            "RuleId" => word(&self.node_rule(text)?.0.to_string()),
            _ => Value::new("", "[]", self.path((kind == "Path").then_some(id), text)?.iter().map(step).collect()),
        })
    }

    fn rule(&self, name: &str) -> Checked<RuleId> {
        self.ids.get(name).copied().ok_or_else(|| Mistake::NoSuchRule(Unknown::among(name, self.ids.keys().copied())))
    }

    /// The rule for a whole file, which makes the root of the tree even if it is silent.
    fn root(&self, name: &str) -> Checked<RuleId> {
        let id = self.rule(name)?;
        if self.program.callees[id.index()].atomicity == Atomicity::Silent { Ok(id) } else { self.node_rule(name) }
    }

    /// A rule that makes nodes.
    fn node_rule(&self, name: &str) -> Checked<RuleId> {
        let id = self.rule(name)?;
        if matches!(self.program.callees[id.index()].atomicity, Atomicity::Silent | Atomicity::Trivia) {
            return Err(Mistake::Silent(name.to_owned()));
        }
        self.named.borrow_mut().push(id);
        Ok(id)
    }

    /// Reads `a/b`, and checks each step against its parent where that is known.
    fn path(&self, from: Option<RuleId>, text: &str) -> Checked<Path> {
        let (path, mut parent) = (path::read(text, |name| self.node_rule(name))?, from);
        for step in path.iter() {
            let child = if let Step::Child(rule) = step { Some(*rule) } else { None };
            let contents = |rule: RuleId| self.contents[rule.index()].get_or_init(|| Contents::of(&self.program, rule));
            if let Some(pair) = parent.zip(child).filter(|(parent, child)| !contents(*parent).rules.contains(child)) {
                let [parent, child] = [pair.0, pair.1].map(|rule| self.written[rule.index() - 1].name.to_owned());
                return Err(Mistake::NeverAChild { child, parent });
            }
            parent = child;
        }
        self.paths.borrow_mut().extend(from.map(|from| (from, text.to_owned(), path.clone())));
        Ok(path)
    }
}
