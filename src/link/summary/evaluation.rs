//! Makes the expression of a node from its facts, and keeps the uses in it.

use super::around::Around;
use super::expression::{Expression, Form, Role};
use super::notes::Notes;
use super::select::{self, nodes};
use crate::language::grammar::Path;
use crate::language::grammar::across::{Fact, Link, Sort};
use crate::tree::Node;

pub struct Evaluation<'n, 'a, 't> {
    pub notes: &'n mut Notes<'a>,
    pub node: Node<'t>,
    pub around: &'n Around,
}

impl Evaluation<'_, '_, '_> {
    /// Applies each fact to the result of the one before it, and the first to `value`.
    pub fn run(&mut self, facts: &[&Fact<Path>], mut value: Expression, last_child: Expression) -> Expression {
        let (node, around, mut has_value) = (self.node, self.around, false);
        for (index, fact) in facts.iter().enumerate() {
            let is_called = matches!(facts.get(index + 1), Some(Fact::Call(_)));
            let role = |link: &Link<Path>| if is_called || link.function { Role::Function } else { Role::Value };
            let of = Expression::of;
            value = match fact {
                Fact::Chain(_) => last_child.clone(),
                Fact::Name(link) => self.path(link, None, role(link)),
                Fact::Type(link) => Expression::instance(self.path(link, None, Role::Type)),
                Fact::Member(link) => self.path(link, Some(value), role(link)),
                Fact::This(_) => around.owner.map(|owner| of(Form::This(owner))).unwrap_or_default(),
                Fact::Super(_) => around.owner.map(|owner| of(Form::Super(owner))).unwrap_or_default(),
                Fact::Filled(_) => around.literal.clone(),
                Fact::Same(link) => {
                    let all = nodes(node, &link.at);
                    let chosen = if link.first { all.first() } else { all.last() };
                    chosen.map(|it| self.notes.expression(*it)).unwrap_or_default()
                }
                Fact::Tuple(link) => match &nodes(node, &link.at)[..] {
                    [only] => self.notes.expression(*only),
                    parts => of(Form::Tuple(parts.iter().map(|part| self.notes.expression(*part)).collect())),
                },
                Fact::Call(link) => {
                    self.notes.add_use(Form::Call(value, select::arguments(node, link)), node, node, around)
                }
                Fact::New(link) => {
                    self.notes.add_use(Form::New(value, select::arguments(node, link)), node, node, around)
                }
                Fact::Literal(_) | Fact::Instance(_) => Expression::instance(value),
                Fact::Many(_) => of(Form::Many(value)),
                Fact::Element(_) => of(Form::Element(value)),
                Fact::Pairs(_) => of(Form::Tuple(vec![Expression::UNKNOWN, of(Form::Element(value))])),
                _ => continue,
            };
            has_value = true;
        }
        if has_value { value } else { Expression::UNKNOWN }
    }

    /// The names of a link, each a member of the one before it. `role` is that of the last.
    fn path(&mut self, link: &Link<Path>, mut operand: Option<Expression>, role: Role) -> Expression {
        let (around, names) = (self.around, nodes(self.node, &link.at));
        for (index, &place) in names.iter().enumerate() {
            let role = if index + 1 == names.len() || role == Role::Type { role } else { Role::Value };
            let name = select::name(place);
            let local = self
                .notes
                .locals
                .find(&name, role)
                .filter(|_| role != Role::Function || !self.notes.modules.calls_apart);
            let owner = around.owner.filter(|_| self.notes.modules.this.contains(&name));
            operand = Some(match (operand, local, owner) {
                (Some(operand), ..) => self.notes.add_use(Form::Member(operand, name, role), place, place, around),
                (None, _, Some(owner)) if self.notes.summary.definitions[owner].sort != Sort::Module => {
                    Expression::of(Form::This(owner))
                }
                (None, Some(local), _) => local.clone(),
                (None, None, _) => self.notes.add_use(Form::Name(name, role, around.owner), place, place, around),
            });
        }
        operand.filter(|_| !names.is_empty()).unwrap_or_default()
    }
}
