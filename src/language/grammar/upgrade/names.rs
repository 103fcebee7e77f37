//! Translates the fields for names and context. They are what is left in `draft.old`.

use super::{Draft, Read, Value};

pub fn header(draft: &mut Draft) -> Read<()> {
    draft.keep(&["assigns", "predeclared", "modules"]);
    Ok(())
}

pub fn rule(draft: &mut Draft, _old_header: &Value) -> Read<()> {
    draft.keep(&["scope", "deferred", "declares", "uses", "supertypes", "provides", "needs", "across"]);
    Ok(())
}
