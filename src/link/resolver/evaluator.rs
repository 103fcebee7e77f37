//! The questions that any step of a lookup may have to ask in its turn, as of an import's target or a supertype.

use crate::link::meaning::{Answer, Value};
use crate::link::query::Query;
use crate::link::summary::Expression;
use crate::link::unit::Unit;

pub trait Evaluator {
    /// What the last step of an expression names.
    fn answer(&self, unit: &Unit, expression: &Expression) -> Answer;

    fn value(&self, unit: &Unit, expression: &Expression) -> Value;

    /// What a name means after a value, be that a module, a type or an object.
    fn member(&self, of: &Value, query: Query<'_>) -> Answer;
}
