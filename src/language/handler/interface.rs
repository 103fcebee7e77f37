//! What a handler written in Rust must do.

use crate::text::sides::Sides;

/// Merges the text of a node that both sides changed.
///
/// ```
/// use pleach::{Handler, Handlers, Sides};
///
/// struct Longest;
///
/// impl Handler for Longest {
///     fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String> {
///         match texts.left.len().cmp(&texts.right.len()) {
///             std::cmp::Ordering::Greater => Ok(texts.left.to_vec()),
///             std::cmp::Ordering::Less => Ok(texts.right.to_vec()),
///             std::cmp::Ordering::Equal => Err("both are equally long".to_owned()),
///         }
///     }
/// }
///
/// let mut handlers = Handlers::default();
/// handlers.insert("longest", Longest);
/// ```
pub trait Handler: Send + Sync {
    /// The merged text, or the reason to leave a conflict.
    fn merge(&self, texts: Sides<&[u8]>) -> Result<Vec<u8>, String>;
}
