//! Translates the fields for names and context.
//!
//! The old formats said many things twice: in `declares` and `uses` for one file, and in `across` for many. Each entry
//! of `declares` becomes a definition of its own, since entries that describe one name add up.

use serde::Deserialize;

use super::{Draft, Read, Translator, Value};

pub fn header(draft: &mut Draft, _: &Translator) -> Read<()> {
    draft.keep(&["assigns", "predeclared"]);
    let Some(old) = draft.old.take("modules") else { return Ok(()) };
    let mut modules = Draft::of(old);
    let layout = modules.old.take("layout").map(|it| it.word).unwrap_or_default();
    let mut files: Vec<String> = modules.strings("suffixes")?.iter().map(|it| format!("*{it}")).collect();
    files.extend(modules.strings("index")?.into_iter().chain(modules.is_set("named_files")?.then(|| "*".to_owned())));
    let (roots, steps) = (modules.strings("roots")?, modules.take::<(String, String, String)>("steps")?);
    let project = format!("Project({roots:?})");
    let steps = steps.map(|(top, parent, own)| format!("({top:?}, {project}), ({parent:?}, Parent), ({own:?}, Own), "));
    let outer = if modules.is_set("sees_outer_modules")? { r#"("", Parent)"# } else { "" };
    let (unit, separator, search) = match layout.as_str() {
        "" | "Declared" => ("Namespace", None, outer.to_owned()),
        "Folders" => ("Folder", None, r#"("*", Project(["."]))"#.to_owned()),
        "Dotted" => (
            "File",
            Some("."),
            format!(r#"(".", Beside), ("", Above({:?}))"#, [&[".".to_owned()], &roots[..]].concat()),
        ),
        "Relative" => ("File", None, r#"(".", Beside)"#.to_owned()),
        "Tree" => ("File", Some("::"), format!(r#"{}("*", {project})"#, steps.unwrap_or_default())),
        other => (other, None, String::new()),
    };
    modules.put(&format!("unit: {unit}"))?;
    modules.list("files", files.iter().map(|it| format!("{it:?}")))?;
    separator.map_or(Ok(()), |it| modules.put(&format!("separator: {it:?}")))?;
    modules.list("search", Some(search).filter(|it| !it.is_empty()))?;
    for (old, typing) in [("narrows", "Narrowing"), ("dynamic", "Dynamic")] {
        if modules.is_set(old)? {
            modules.put(&format!("typing: {typing}"))?;
        }
    }
    // These are now said by the rules, or follow from them.
    let said = [
        "sees_members",
        "calls_apart",
        "fields_apart",
        "takes_any_arguments",
        "parts_anywhere",
        "counts_results",
        "project_spelling",
    ];
    modules.old.items.retain(|it| !said.contains(&it.label.as_str()));
    draft.new.set(modules.finish());
    Ok(())
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Declares {
    name: String,
    kind: String,
    clashes: Vec<String>,
    nested: bool,
    parameters: Option<String>,
    optional: Vec<String>,
    variadic: Vec<String>,
    foreign: bool,
    wildcard: bool,
    everywhere: bool,
    hoisted: bool,
    textual: bool,
    member: bool,
    among_siblings: bool,
    must_be_used: bool,
    contract: Vec<String>,
    traits: Vec<String>,
    read_only: Vec<String>,
    overrides: Vec<String>,
    #[serde(rename = "abstract")]
    abstract_at: Vec<String>,
    needs: Option<Need>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Need {
    context: String,
    when: Option<Vec<String>>,
    unless: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Uses {
    name: String,
    kinds: Vec<String>,
    arguments: Option<String>,
    spread: Vec<String>,
    receiver: bool,
    keywords: Option<String>,
    qualified: bool,
    between: Option<(char, char)>,
    when: Option<Vec<String>>,
    unnamed: bool,
    on_operand: bool,
    member: bool,
}

/// The entries of one field of an annotation. Their mistakes are reported when that is translated.
fn entries<T: serde::de::DeserializeOwned>(rule: &Value, field: &str) -> Vec<T> {
    rule.get(field).and_then(|it| it.typed().ok()).unwrap_or_default()
}

fn sorts(rule: &Value) -> Vec<&str> {
    let facts = rule.get("across").into_iter().flat_map(|it| &it.items).filter(|it| it.word == "Define");
    facts.map(|it| it.get("sort").map_or("Value", |sort| &sort.word)).collect()
}

/// Whether an entry only gave the node's name a further kind, or stood for a constructor. `across` says that better.
fn is_repeat(rule: &Value, all: &[Declares], index: usize) -> bool {
    let mut sorts = sorts(rule);
    let is_constructor =
        all[index].parameters.is_some() && (sorts == ["Constructor"] || (index > 0 && sorts.contains(&"Type")));
    sorts.retain(|sort| *sort != "Constructor");
    is_constructor || (index > 0 && all[index].name == all[0].name && sorts.len() == 1)
}

/// What the translation of one rule must know of all the others in its file.
#[derive(Default)]
pub struct OtherRules {
    uses: Vec<Uses>,
    /// Each such further kind, with the first kind of its rule.
    aliases: Vec<(String, String)>,
}

impl OtherRules {
    pub fn of(rules: impl Iterator<Item = Value>) -> OtherRules {
        let mut others = OtherRules::default();
        for rule in rules {
            let all: Vec<Declares> = entries(&rule, "declares");
            let repeats = (1..all.len()).filter(|index| is_repeat(&rule, &all, *index));
            others.aliases.extend(repeats.map(|index| (all[index].kind.clone(), all[0].kind.clone())));
            others.uses.extend(entries(&rule, "uses"));
        }
        others
    }
}

pub fn rule(draft: &mut Draft, file: &Translator) -> Read<()> {
    let (whole, modules) = (draft.old.clone(), file.header.get("modules"));
    let is_said = |flag: &str| modules.and_then(|it| it.get(flag)).is_some_and(|it| it.word == "true");
    // Where plain names did not reach members, a scope of members did not say so.
    let is_members = draft.old.get("scope").is_some_and(|it| it.word == "Members");
    if is_members && modules.is_some() && !is_said("sees_members") && draft.old.take("scope").is_some() {
        draft.put("scope: Attributes")?;
    }
    draft.keep(&["scope", "deferred"]);
    let (mut defines, mut steps) = (Vec::new(), Vec::new());
    for fact in draft.old.take("across").into_iter().flat_map(|it| it.items) {
        let (is_definition, fact) = translate_fact(fact, is_said("counts_results"))?;
        if is_definition { &mut defines } else { &mut steps }.push(fact);
    }

    let OtherRules { uses: all_uses, aliases } = file.rules();
    let kinds_for = |kind: &String| {
        let firsts: Vec<_> =
            aliases.iter().filter(|(alias, _)| alias == kind).map(|(_, first)| first.clone()).collect();
        if firsts.is_empty() { vec![kind.clone()] } else { firsts }
    };
    let (supertypes, mut own) = (draft.strings("supertypes")?, Vec::new());
    let mut declared: Vec<Declares> = draft.take("declares")?.unwrap_or_default();
    for index in 0..declared.len() {
        let is_repeat = is_repeat(&whole, &declared, index);
        let declares = &mut declared[index];
        let is_idle = declares.clashes.is_empty() && all_uses.iter().all(|it| !it.kinds.contains(&declares.kind));
        let lacks_constructor = sorts(&whole) == ["Type"]
            && modules
                .and_then(|it| it.get("constructor"))
                .is_none_or(|it| !whole.to_string().contains(it.word.trim_matches('"')));
        if is_repeat && declares.parameters.is_some() && lacks_constructor {
            defines.push(definition(declares, &whole, all_uses, &[], true)?);
        } else if !(is_repeat || (is_idle && sorts(&whole) == ["Part"])) {
            declares.kind = kinds_for(&declares.kind).swap_remove(0);
            let supertypes = if own.is_empty() && defines.is_empty() { &supertypes[..] } else { &[] };
            let mut define = definition(declares, &whole, all_uses, supertypes, false)?;
            // Of two lists of parameters, that of `across` counts, with the marks of both.
            if !defines.is_empty() && define.take("parameters").is_some() {
                let marks = define.items.iter_mut().filter(|it| it.label == "marks");
                let moved: Vec<_> = marks.flat_map(|it| [it.take("Default"), it.take("Variadic")]).flatten().collect();
                for function in defines.iter_mut().filter(|it| it.get("parameters").is_some() && !moved.is_empty()) {
                    let marks =
                        Value { label: "marks".to_owned(), brackets: "{}", items: moved.clone(), ..Value::default() };
                    function.combine(Value { items: vec![marks], ..Value::default() });
                }
            }
            own.push(define);
        }
    }
    if own.is_empty() && defines.is_empty() && !supertypes.is_empty() {
        own.push(Value::read(&format!("(sort: Type, supertypes: {supertypes:?})"), whole.line)?.0);
    }
    draft.items("defines", own.into_iter().chain(defines).collect());

    let mut first = Vec::new();
    for mut uses in draft.take::<Vec<Uses>>("uses")?.unwrap_or_default() {
        uses.kinds = uses.kinds.iter().flat_map(kinds_for).collect();
        let has_kinds =
            is_said("calls_apart") || is_said("fields_apart") || !(uses.qualified || uses.on_operand || uses.member);
        let is_at = |step: &&mut Value| entries::<String>(step, "at").contains(&uses.name) && step.word != "Last";
        let creates = steps.iter().any(|it| it.word == "New");
        match steps.iter_mut().find(is_at) {
            Some(_) if !has_kinds => {}
            Some(step) => {
                let mut kinds: Vec<String> = entries(step, "kinds");
                uses.kinds.into_iter().for_each(|kind| kinds.extend((!kinds.contains(&kind)).then_some(kind)));
                step.set(Value::read(&format!("kinds: {kinds:?}"), whole.line)?.0);
            }
            None if uses.unnamed || creates => {}
            None => first.extend(Value::read(&format!("[{}]", spelled_out(&uses)), whole.line)?.0.items),
        }
    }
    draft.items("uses", first.into_iter().chain(steps).collect());
    for field in ["provides", "needs"] {
        let contexts = draft.old.take(field).into_iter().flat_map(|it| it.items);
        draft.items(field, contexts.map(|it| Ok(Draft::of(it).with_condition()?.finish())).collect::<Read<_>>()?);
    }
    Ok(())
}

/// An entry of `across`, and whether it belongs in `defines`.
fn translate_fact(old: Value, counts_results: bool) -> Read<(bool, Value)> {
    let (word, mut fact) = (old.word.clone(), Draft::of(old));
    let (sort, renamed): (_, &[_]) = match word.as_str() {
        "Define" => ("", &[]),
        "Import" | "Imports" => (&*word, &[("alias", "name"), ("names", "path"), ("member", "called")]),
        "Module" => ("Package", &[("at", "name")]),
        "Namespace" => ("Namespace", &[("at", "name")]),
        "Open" => ("Anything", &[]),
        _ => {
            let is_first = fact.is_set("first")?;
            fact.old.take("function");
            if let Some(rest) = fact.old.take("rest") {
                fact.old.set(Value { label: "spread".to_owned(), ..rest });
                fact.new.word = "Apply".to_owned();
            } else if word == "Same" {
                fact.new.word = if is_first { "First" } else { "Last" }.to_owned();
            }
            return Ok((false, fact.with_condition()?.finish()));
        }
    };
    fact.new.word.clear();
    if !sort.is_empty() {
        fact.put(&format!("sort: {sort}"))?;
    }
    for field in &mut fact.old.items {
        field.label = renamed
            .iter()
            .find(|(old, _)| *old == field.label)
            .map_or(field.label.clone(), |(_, new)| (*new).to_owned());
    }
    let mut marks = fact.old.take("marks").map(|it| it.items).unwrap_or_default();
    // `Optional` stood both for a parameter that may be left out, and for a member that need not be implemented.
    let optional =
        marks.iter().find(|it| it.label == "Optional").filter(|_| fact.old.get("parameters").is_none()).cloned();
    marks.extend(optional.map(|it| Value { label: "Default".to_owned(), ..it }));
    for (old, mark) in [("public", "Public"), ("body", "Body"), ("all", "Wildcard")] {
        marks.extend(fact.old.take(old).map(|it| Value { label: mark.to_owned(), ..it }));
    }
    let unpacks = counts_results && word == "Define" && fact.old.get("sort").is_none();
    for (holds, mark) in [(fact.is_set("nested")?, "Grouped"), (unpacks, "Unpacks")] {
        if holds {
            marks.push(Value::read(&format!(r#"{mark}: ["."]"#), fact.old.line)?.0);
        }
    }
    if !marks.is_empty() {
        fact.old.set(Value {
            label: "marks".to_owned(),
            word: String::new(),
            brackets: "{}",
            items: marks,
            line: fact.old.line,
        });
    }
    Ok((true, fact.with_condition()?.finish()))
}

fn definition(it: &Declares, rule: &Value, uses: &[Uses], supertypes: &[String], is_constructor: bool) -> Read<Value> {
    let first = |all: &[(bool, &'static str)]| all.iter().find(|(holds, _)| *holds).map(|(_, word)| *word);
    let is_function = it.parameters.is_some();
    let is_used = |is_so: fn(&Uses) -> bool| uses.iter().any(|uses| is_so(uses) && uses.kinds.contains(&it.kind));
    let is_everywhere = it.everywhere || (sorts(rule).contains(&"Part") && is_used(|it| it.on_operand));
    let sort = first(&[
        (is_constructor, "Constructor"),
        (sorts(rule) == ["Module"], "Module"),
        (it.foreign || it.wildcard, "Import"),
        (it.member, "Attribute"),
        (is_function, "Function"),
    ]);
    let visible = first(&[
        (it.among_siblings, "Nowhere"),
        (is_everywhere, "InFile"),
        (it.hoisted, "InScope"),
        (it.textual, "Further"),
        (!it.member, "Below"),
    ]);
    let (mut define, name) =
        (Draft::of(Value { brackets: "()", line: rule.line, ..Value::default() }), [it.name.clone()]);
    let words = [
        ("sort", sort),
        (
            "visible",
            visible
                .filter(|&it| it != "Below" || is_function || !sorts(rule).is_empty() || rule.get("scope").is_some()),
        ),
    ];
    words
        .into_iter()
        .try_for_each(|(field, word)| word.map_or(Ok(()), |word| define.put(&format!("{field}: {word}"))))?;
    let quoted = |all: &[String]| all.iter().map(|it| format!("{it:?}")).collect::<Vec<_>>();
    define.list(if is_constructor { "when" } else { "name" }, quoted(&name))?;
    if !is_constructor {
        define.put(&format!("kind: {:?}", it.kind))?;
    }
    let parameters = it.parameters.as_slice();
    let lists = [
        ("clashes", &it.clashes[..]),
        ("supertypes", supertypes),
        ("parameters", parameters),
        ("contract", &it.contract),
        ("traits", &it.traits),
    ];
    lists.into_iter().try_for_each(|(field, all)| define.list(field, quoted(all)))?;
    if let Some(need) = &it.needs {
        define.put(&format!("needs: {:?}", need.context))?;
    }
    let always = |holds: bool| Vec::from_iter(holds.then(|| ".".to_owned()));
    // These paths started at each parameter, and were not checked against its rule.
    let list = it
        .parameters
        .as_deref()
        .and_then(|it| it.rsplit_once('/'))
        .map_or(String::new(), |(list, _)| format!("{list}/"));
    let in_parameters = |paths: &[String]| paths.iter().map(|path| format!("{list}*/{path}")).collect();
    let is_static = it
        .needs
        .iter()
        .flat_map(|need| need.unless.iter().cloned().chain(need.when.iter().flatten().map(|it| format!("!{it}"))));
    // What `across` says of these, with more care, is not said again.
    let is_alone = !sorts(rule).contains(&"Function");
    let marks = [
        ("Static", is_static.collect()),
        ("Abstract", if is_alone { it.abstract_at.clone() } else { Vec::new() }),
        ("Overrides", if is_alone { it.overrides.clone() } else { Vec::new() }),
        ("Receiver", always(is_alone && is_function && !is_constructor && is_used(|it| it.receiver))),
        ("Extension", always(!is_everywhere && is_used(|it| it.on_operand))),
        ("ReadOnly", it.read_only.clone()),
        ("MustBeUsed", always(it.must_be_used)),
        ("Nested", always(it.nested)),
        ("Wildcard", if it.wildcard { name.to_vec() } else { Vec::new() }),
        ("Default", in_parameters(&it.optional)),
        ("Variadic", in_parameters(&it.variadic)),
    ];
    let marks: Vec<_> =
        marks.iter().filter(|(_, paths)| !paths.is_empty()).map(|(mark, paths)| format!("{mark}: {paths:?}")).collect();
    if !marks.is_empty() {
        define.put(&format!("marks: {{{}}}", marks.join(", ")))?;
    }
    Ok(define.finish())
}

/// The steps for an entry of `uses` that `across` does not repeat.
fn spelled_out(uses: &Uses) -> String {
    let when = uses.when.as_ref().map(|paths| format!(", when: {paths:?}")).unwrap_or_default();
    let between = uses.between.map(|(open, close)| format!(", between: ({open:?}, [], {close:?})")).unwrap_or_default();
    let step = match uses {
        Uses { member: true, .. } => "This(), Member",
        Uses { qualified: true, .. } | Uses { on_operand: true, .. } => "Member",
        Uses { arguments: None, between: None, .. } => "Each",
        _ => "Name",
    };
    let call = uses.arguments.iter().map(|at| {
        let (keywords, spread) =
            (uses.keywords.as_slice(), uses.spread.iter().map(|rule| format!("**/{rule}")).collect::<Vec<_>>());
        let lists = [("keywords", keywords), ("spread", &spread)].into_iter().filter(|(_, all)| !all.is_empty());
        format!(
            ", Call(at: [{at:?}]{}{when})",
            lists.map(|(field, all)| format!(", {field}: {all:?}")).collect::<String>()
        )
    });
    format!("{step}(at: [{:?}], kinds: {:?}{between}{when}){}", uses.name, uses.kinds, call.collect::<String>())
}

impl Draft {
    fn is_set(&mut self, label: &'static str) -> Read<bool> {
        Ok(self.take(label)? == Some(true))
    }

    /// Adds a list of RON values, unless it is empty.
    fn list(&mut self, label: &str, items: impl IntoIterator<Item = String>) -> Read<()> {
        let items: Vec<_> = items.into_iter().collect();
        if items.is_empty() { Ok(()) } else { self.put(&format!("{label}: [{}]", items.join(", "))) }
    }

    fn items(&mut self, label: &str, items: Vec<Value>) {
        if !items.is_empty() {
            self.new.set(Value {
                line: self.old.line,
                label: label.to_owned(),
                word: String::new(),
                brackets: "[]",
                items,
            });
        }
    }

    /// Moves the paths of `unless` into `when`.
    fn with_condition(mut self) -> Read<Draft> {
        let (when, unless) = (self.take::<Vec<String>>("when")?, self.strings("unless")?);
        self.new.items.append(&mut self.old.items);
        match when {
            Some(paths) if paths.is_empty() => self.put("when: []")?,
            when => self.list(
                "when",
                when.into_iter().flatten().chain(unless.iter().map(|it| format!("!{it}"))).map(|it| format!("{it:?}")),
            )?,
        }
        Ok(self)
    }
}
