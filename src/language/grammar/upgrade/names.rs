//! Translates the fields for names and context. They are what is left in `draft.old`.

use super::{Draft, Read, Translator};

pub fn header(draft: &mut Draft, _file: &Translator) -> Read<()> {
    draft.keep(&["assigns", "predeclared", "modules"]);
    Ok(())
}

pub fn rule(draft: &mut Draft, _file: &Translator) -> Read<()> {
    draft.keep(&["scope", "deferred", "declares", "uses", "supertypes", "provides", "needs", "across"]);
    Ok(())
}
