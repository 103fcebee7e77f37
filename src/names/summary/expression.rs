//! As much of an expression or a type as says what its names refer to.
//!
//! `session.close()` is `Call(Member(Name session, close))`, and the type of `Session session` is `Instance(Name Session)`.

use std::fmt;
use std::sync::Arc;

use super::data::{DefinitionId, ScopeId};
use crate::language::grammar::names::Kind;

/// Cheap to clone, and never deeper than [`Expression::DEEPEST`].
#[derive(Clone, Debug, Default)]
pub struct Expression(Option<Arc<(Form, u8)>>);

/// What a name must mean where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Value,
    Type,
    Function,
    /// Anything at all.
    Import,
}

#[derive(Debug)]
pub struct Name {
    pub text: String,
    pub role: Role,
    /// What it may refer to. Without any, it may be anything.
    pub kinds: Arc<[Kind]>,
    /// Where it stands.
    pub scope: ScopeId,
    pub at: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Arguments {
    pub positional: usize,
    pub keywords: Vec<String>,
    pub more: More,
}

/// What a call gives beside the arguments that are counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum More {
    #[default]
    Nothing,
    /// Any number of further ones.
    Spread,
    /// The whole of a variadic parameter.
    Rest,
}

#[derive(Debug)]
pub enum Form {
    /// A module as an import spells it. The empty text is the root of all declared modules.
    Module(String),
    Name(Name),
    This(DefinitionId),
    Super(DefinitionId),
    Member(Expression, Name),
    Call(Expression, Arguments),
    New(Expression, Arguments),
    /// A value of a type.
    Instance(Expression),
    Many(Expression),
    Element(Expression),
    Tuple(Vec<Expression>),
    Nth(Expression, usize),
}

impl Form {
    pub fn name(&self) -> Option<&Name> {
        if let Form::Name(name) | Form::Member(_, name) = self { Some(name) } else { None }
    }

    pub fn operand(&self) -> Option<&Expression> {
        match self {
            Form::Member(operand, ..)
            | Form::Call(operand, _)
            | Form::New(operand, _)
            | Form::Instance(operand)
            | Form::Many(operand)
            | Form::Element(operand)
            | Form::Nth(operand, _) => Some(operand),
            Form::Module(_) | Form::Name(..) | Form::This(_) | Form::Super(_) | Form::Tuple(_) => None,
        }
    }
}

impl Expression {
    pub const UNKNOWN: Expression = Expression(None);
    const DEEPEST: u8 = 60;

    pub fn of(form: Form) -> Expression {
        let depth = match &form {
            Form::Nth(tuple, index) => match tuple.form() {
                Some(Form::Tuple(parts)) => return parts.get(*index).cloned().unwrap_or_default(),
                Some(_) => tuple.depth(),
                None => return Expression::UNKNOWN,
            },
            Form::Tuple(parts) => parts.iter().map(Expression::depth).max().unwrap_or(0),
            _ => form.operand().map_or(0, Expression::depth),
        };
        Expression((depth < Self::DEEPEST).then(|| Arc::new((form, depth + 1))))
    }

    /// A value of the type `of`.
    pub fn instance(of: Expression) -> Expression {
        if of.is_type() || !of.is_known() { of } else { Expression::of(Form::Instance(of)) }
    }

    /// Whether both are clones of one expression, and not only alike.
    pub fn is_clone_of(&self, other: &Expression) -> bool {
        self.0.as_ref().zip(other.0.as_ref()).is_some_and(|(a, b)| Arc::ptr_eq(a, b))
    }

    pub fn form(&self) -> Option<&Form> {
        self.0.as_ref().map(|inner| &inner.0)
    }

    pub fn is_known(&self) -> bool {
        self.0.is_some()
    }

    fn depth(&self) -> u8 {
        self.0.as_ref().map_or(0, |inner| inner.1)
    }

    /// This step and those before it, from last to first.
    pub fn steps(&self) -> impl Iterator<Item = &Form> {
        std::iter::successors(self.form(), |form| form.operand()?.form())
    }

    /// The names in [`Self::steps`].
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.steps().filter_map(|form| match form {
            Form::Module(name) => Some(name.as_str()),
            form => Some(form.name()?.text.as_str()),
        })
    }

    pub fn last_name(&self) -> Option<&str> {
        self.names().next()
    }

    /// Whether this is a type, or a value of which only the type is known.
    pub fn is_type(&self) -> bool {
        matches!(self.form(), Some(Form::Instance(_) | Form::Many(_)))
    }
}

impl fmt::Display for Arguments {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut all = vec!["_".to_owned(); self.positional];
        all.extend(self.keywords.iter().map(|keyword| format!("{keyword}: _")));
        all.extend((self.more != More::Nothing).then(|| "…".to_owned()));
        write!(f, "({})", all.join(", "))
    }
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.form() {
            None => f.write_str("?"),
            Some(Form::Module(text)) => write!(f, "\"{text}\""),
            Some(Form::Name(name)) => f.write_str(&name.text),
            Some(Form::This(_)) => f.write_str("this"),
            Some(Form::Super(_)) => f.write_str("super"),
            Some(Form::Member(operand, Name { text: name, .. })) => match operand.form() {
                Some(Form::Module(root)) if root.is_empty() => f.write_str(name),
                _ => write!(f, "{operand}.{name}"),
            },
            Some(Form::Call(operand, arguments)) => write!(f, "{operand}{arguments}"),
            Some(Form::New(operand, arguments)) => write!(f, "new {operand}{arguments}"),
            Some(Form::Instance(operand)) => write!(f, "<{operand}>"),
            Some(Form::Many(operand)) => write!(f, "[{operand}]"),
            Some(Form::Element(operand)) => write!(f, "{operand}[_]"),
            Some(Form::Nth(operand, index)) => write!(f, "{operand}.{index}"),
            // Tuples may share their parts, so spelling out all levels could take exponential room.
            Some(Form::Tuple(parts)) => {
                let parts: Vec<_> = parts.iter().map(|part| part.last_name().unwrap_or("?")).collect();
                write!(f, "({})", parts.join(", "))
            }
        }
    }
}
