//! Reads a node's `uses`: makes its expression, and keeps each name and call in it.

use super::data::Use;
use super::expression::{Arguments, Expression, Form, More, Name, Role};
use super::walk::{Around, NodeSite, Summariser};
use crate::language::grammar::names::{Sort, StepFields, UseStep};
use crate::language::grammar::{RuleId, Step};
use crate::names::syntax::{self, nodes};
use crate::text::words::{is_word_byte, word_spans};
use crate::text::{self, Span};
use crate::tree::Node;

impl Summariser<'_> {
    /// Applies each step to the result of the one before it, and the first to `value`. The node's own names stand in
    /// its scope, as `site` has it, but in the type that is `around` it.
    pub fn evaluate(
        &mut self,
        site: &NodeSite<'_>,
        around: &Around,
        steps: &[&UseStep],
        mut value: Expression,
        last_child: Expression,
    ) -> Expression {
        let (node, of, mut has_value) = (site.node, Expression::of, false);
        let site = &NodeSite { around: if around.owner == site.around.owner { site.around } else { around }, ..*site };
        for (index, step) in steps.iter().enumerate() {
            let is_called = matches!(steps.get(index + 1), Some(UseStep::Call(_) | UseStep::Apply(_)));
            let role = if is_called { Role::Function } else { Role::Value };
            let parts =
                |it: &StepFields| nodes(node, &it.at).into_iter().map(|it| self.expression(it)).collect::<Vec<_>>();
            let places = |it: &StepFields| nodes(node, &it.at);
            value = match step {
                UseStep::Chain(_) => last_child.clone(),
                UseStep::Name(it @ StepFields { between: Some(between), .. }) => {
                    self.interpolated(site, it, between);
                    continue;
                }
                UseStep::Name(it) => self.path(site, &places(it), it, None, role),
                UseStep::Each(it) => {
                    places(it).chunks(1).fold(value, |_, place| self.path(site, place, it, None, role))
                }
                UseStep::Type(it) => Expression::instance(self.path(site, &places(it), it, None, Role::Type)),
                UseStep::Member(it) => self.path(site, &places(it), it, Some(value), role),
                UseStep::This(_) => around.owner.map(|owner| of(Form::This(owner))).unwrap_or_default(),
                UseStep::Super(_) => around.owner.map(|owner| of(Form::Super(owner))).unwrap_or_default(),
                UseStep::Filled(_) => around.literal.clone(),
                UseStep::First(it) => parts(it).into_iter().next().unwrap_or_default(),
                UseStep::Last(it) => parts(it).pop().unwrap_or_default(),
                UseStep::Tuple(it) => match parts(it) {
                    mut only if only.len() == 1 => only.swap_remove(0),
                    parts => of(Form::Tuple(parts)),
                },
                UseStep::Call(it) => self.call(site, Form::Call(value, arguments(node, it, More::Spread))),
                UseStep::Apply(it) => self.call(site, Form::Call(value, arguments(node, it, More::Rest))),
                UseStep::New(it) => self.call(site, Form::New(value, arguments(node, it, More::Spread))),
                UseStep::Literal(_) | UseStep::Instance(_) => Expression::instance(value),
                UseStep::Many(_) => of(Form::Many(value)),
                UseStep::Element(_) => of(Form::Element(value)),
                UseStep::Pairs(_) => of(Form::Tuple(vec![Expression::UNKNOWN, of(Form::Element(value))])),
                UseStep::Conditional(_) => continue,
            };
            has_value = true;
        }
        if has_value { value } else { Expression::UNKNOWN }
    }

    /// Names, each a member of the one before it. `role` and the kinds are those of the last.
    fn path(
        &mut self,
        site: &NodeSite<'_>,
        places: &[Node<'_>],
        step: &StepFields,
        mut operand: Option<Expression>,
        role: Role,
    ) -> Expression {
        for (index, place) in places.iter().enumerate() {
            let is_last = index + 1 == places.len();
            // The kinds of a dotted type are those of its first name, which is the one that a file must define.
            let has_kinds = if role == Role::Type { index == 0 } else { is_last };
            let name = Name {
                text: syntax::name(*place),
                role: if is_last || role == Role::Type { role } else { Role::Value },
                kinds: if has_kinds { step.kinds.clone() } else { Default::default() },
                scope: site.around.scope,
                at: place.span().start,
            };
            let expression = self.name(site, operand, name, place.span());
            self.expressions.insert(place.address(), expression.clone());
            operand = Some(expression);
        }
        operand.filter(|_| !places.is_empty()).unwrap_or_default()
    }

    fn name(&mut self, site: &NodeSite<'_>, operand: Option<Expression>, name: Name, place: Span) -> Expression {
        let is_type = |owner: &usize| self.summary.definitions[*owner].sort != Sort::Module;
        match (operand, site.around.owner.filter(is_type)) {
            (Some(operand), _) => self.add_use(Form::Member(operand, name), place.clone(), place, site),
            (None, Some(owner)) if self.modules.this.contains(&name.text) => {
                // It may be a parameter, which a side may take away.
                self.add_use(Form::Name(name), place.clone(), place, site);
                Expression::of(Form::This(owner))
            }
            (None, _) => self.add_use(Form::Name(name), place.clone(), place, site),
        }
    }

    fn call(&mut self, site: &NodeSite<'_>, form: Form) -> Expression {
        let (extent, callee) = (site.node.span(), form.operand().cloned().unwrap_or_default());
        if !callee.is_known() {
            return Expression::of(form);
        }
        let name = callee.steps().take_while(|it| !matches!(it, Form::Call(..) | Form::New(..))).find_map(Form::name);
        // Without a name, the word that is called is the node's first, or stands just before it.
        let first_word = || {
            let (line, has_callee) = (
                text::line_start(self.text, extent.start),
                site.node.rule().uses.first().is_some_and(|it| !it.is_call()),
            );
            let mut words = word_spans(&self.text[line..extent.end]).map(|it| line + it.start..line + it.end);
            let word = if has_callee {
                words.find(|it| it.start >= extent.start)
            } else {
                words.take_while(|it| it.end <= extent.start).last()
            };
            word.unwrap_or(extent.clone())
        };
        let place = name.map_or_else(first_word, |name| name.at..name.at + name.text.len());
        self.add_use(form, place, extent, site)
    }

    /// Makes an expression, and keeps it as a use at `place` if any of `extent` is wanted.
    pub fn add_use(&mut self, form: Form, span: Span, extent: Span, site: &NodeSite<'_>) -> Expression {
        let (expression, around) = (Expression::of(form), site.around);
        if expression.is_known() && self.is_wanted(&extent) {
            let is_bare = |it: Node<'_>| {
                let (rule, mut parts) = (it.rule(), it.children_backwards().filter(|part| !part.is_token()));
                rule.needs.is_empty() && rule.defines.is_empty() && parts.nth(1).is_none()
            };
            let is_call = matches!(expression.form(), Some(Form::Call(..)));
            self.summary.uses.push(Use {
                is_write: !is_call && site.node.span().end == span.end && is_written(site),
                is_discarded: is_call && site.outwards().find(|it| it.is_statement()).is_some_and(is_bare),
                line: self.line(span.start),
                expression: expression.clone(),
                span,
                extent,
                scope: around.scope,
                owner: around.owner,
                results: None,
                is_conditional: around.is_conditional,
                lacks: around.lacks.clone(),
            });
        }
        expression
    }

    /// The code in a string. Where that has no rule or does not parse, its words and their members are uses.
    fn interpolated(
        &mut self,
        site: &NodeSite<'_>,
        step: &StepFields,
        (open, rules, close): &(char, Vec<RuleId>, char),
    ) {
        let strings = nodes(site.node, &step.at).into_iter().filter(|it| self.is_wanted(&it.span()));
        for code in strings.flat_map(|it| code_spans(it, *open, *close)).collect::<Vec<_>>() {
            if let Some(part) = rules.iter().find_map(|rule| site.node.source.parse_part(*rule, code.clone()).ok()) {
                // The addresses of its nodes will be used again.
                let outer = std::mem::take(&mut self.expressions);
                self.visit(&NodeSite { node: part.root(), parent: Some(site), ..*site }, Expression::UNKNOWN);
                self.expressions = outer;
                continue;
            }
            let mut last = Expression::UNKNOWN;
            for word in word_spans(&self.text[code.clone()]).map(|it| code.start + it.start..code.start + it.end) {
                let operand = (self.text[word.start - 1] == b'.').then_some(last);
                let kinds = if operand.is_none() { step.kinds.clone() } else { Default::default() };
                let text = String::from_utf8_lossy(&self.text[word.clone()]).into_owned();
                let name = Name { text, role: Role::Value, kinds, scope: site.around.scope, at: word.start };
                last = self.name(site, operand, name, word);
            }
        }
    }
}

/// The places between `open` and its `close` in a string, or else its end. A doubled `open` is text.
fn code_spans(string: Node<'_>, open: char, close: char) -> Vec<Span> {
    let (text, start) = (string.text(), string.span().start);
    let (is, mut spans, mut at) = (|byte: &u8, end: char| u32::from(*byte) == u32::from(end), Vec::new(), 0);
    while let Some(offset) = text[at..].iter().position(|it| is(it, open)) {
        let opens = text[at + offset..].iter().take_while(|it| is(it, open)).count();
        at += offset + opens;
        if opens % 2 == 1 {
            let mut depth = 1;
            let ends = |it: &u8| {
                depth += i32::from(is(it, open)) - i32::from(is(it, close));
                // White space closes nothing but one word.
                depth == 0 || (close == ' ' && !is_word_byte(*it))
            };
            let end = text[at..].iter().position(ends).map_or(text.len(), |length| at + length);
            spans.push(start + at..start + end);
            at = end;
        }
    }
    spans
}

fn arguments(node: Node<'_>, call: &StepFields, more: More) -> Arguments {
    let spread = nodes(node, &call.spread);
    let keywords: Vec<_> = nodes(node, &call.keywords).into_iter().map(syntax::name).collect();
    // The list may be a terminal that is parsed on demand, as the elements of a literal are.
    let all = call.at.iter().flat_map(|path| match path.split_last() {
        Some((last, list)) => {
            node.select(list).into_iter().flat_map(|it| inside(it).select(std::slice::from_ref(last))).collect()
        }
        None => vec![node],
    });
    let is_spread = |it: &Node<'_>| {
        let rule = Some(Step::Child(it.rule_id()));
        spread.contains(it) || call.spread.iter().any(|path| path.last() == rule.as_ref())
    };
    let (uncounted, counted): (Vec<_>, Vec<_>) = all.partition(is_spread);
    let more = if spread.is_empty() && uncounted.is_empty() { More::Nothing } else { more };
    Arguments { positional: counted.len().saturating_sub(keywords.len()), keywords, more }
}

fn inside(list: Node<'_>) -> Node<'_> {
    let deep = list.deep();
    let mut children = deep.children_backwards();
    children.next().filter(|only| deep != list && only.rule().is_list() && children.next().is_none()).unwrap_or(deep)
}

/// Whether an operator beside a node changes what it holds.
fn is_written(site: &NodeSite<'_>) -> bool {
    let (source, span) = (site.node.source, site.node.span());
    let (before, after) = (source.text[..span.start].trim_ascii_end(), source.text[span.end..].trim_ascii_start());
    // Only an operator that is a leaf counts: `=` also starts `==`, and `++` may stand in front.
    let is_leaf_at = |at: usize, operator: &[u8]| {
        let around = site.outwards().find(|node| node.span().contains(&at));
        let leaf = around.and_then(|node| node.subtree().find(|it| it.is_leaf() && it.span().contains(&at)));
        leaf.is_some_and(|leaf| leaf.text() == operator)
    };
    source.grammar.header.assigns.iter().map(String::as_bytes).any(|operator| {
        let is_doubled = matches!(operator, [a, b] if a == b);
        (after.starts_with(operator) && is_leaf_at(source.text.len() - after.len(), operator))
            || (is_doubled && before.ends_with(operator) && is_leaf_at(before.len() - 1, operator))
    })
}
