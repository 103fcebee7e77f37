//! What code stands in: the loop of a `break`, the function of a `return`, the object of a `this`.

use crate::language::grammar::Context;
use crate::tree::Node;

/// Whether an annotation's conditions hold for this node.
pub fn holds(context: &Context, node: Node<'_>) -> bool {
    context.when.as_ref().is_none_or(|paths| node.has_any(paths)) && !node.has_any(&context.unless)
}

/// The nearest node around some code that has a say about a context.
#[derive(Clone, Copy)]
pub struct Provider<'t> {
    pub node: Node<'t>,
    pub context: &'t Context,
    /// How many more there are around it.
    pub depth: usize,
}

impl<'t> Provider<'t> {
    /// For the last node of `path`.
    pub fn around(path: &[Node<'t>], name: &str) -> Option<Self> {
        let provided = |node: &Node<'t>| Some((*node, node.rule().provides.iter().find(|it| it.name == name)?));
        let mut providers = path.split_last()?.1.iter().rev().filter_map(provided);
        let (node, context) = providers.next()?;
        Some(Provider { node, context, depth: providers.count() })
    }

    /// Whether it gives the context. If not, it also hides those further out, as a static method does.
    pub fn is_open(self) -> bool {
        holds(self.context, self.node)
    }
}
