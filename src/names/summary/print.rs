//! A summary as `pleach parse --summary` shows it.

use std::fmt;

use super::data::{DefinitionId, Summary};
use super::signature;
use crate::language::grammar::modules::{Signatures, Visibility};
use crate::language::grammar::names::Mark;

impl Summary {
    fn write_definition(&self, f: &mut fmt::Formatter<'_>, id: DefinitionId) -> fmt::Result {
        use Mark::*;
        let it = &self.definitions[id];
        if it.is_import() {
            let public = if it.has(Public) { " [Public]" } else { "" };
            let name = if it.name.is_empty() { "*" } else { &it.name };
            return writeln!(f, "import {name} = {}{public} @{}", it.typed, it.line);
        }
        let indent = 2 * (self.outwards(Some(id)).count() - 1 + usize::from(it.is_local));
        let mut words = vec![if it.is_item() { format!("{:?}", it.sort).to_lowercase() } else { "local".to_owned() }];
        let in_module = it.owner.is_none() && it.module != self.module;
        let module = if in_module { it.module.join(".") + "." } else { String::new() };
        let parameters = it.parameters.as_ref().map(|all| signature::describe(all, Signatures::Names));
        words.push(format!("{module}{}{}", it.name, parameters.unwrap_or_default()));
        words.extend(it.typed.is_known().then(|| format!("-> {}", it.typed)));
        words.extend(it.supertypes.iter().map(|supertype| format!("extends {supertype}")));
        words.extend(it.interfaces.iter().map(|interface| format!("implements {interface}")));
        let marks =
            [Static, Abstract, Interface, Final, Overrides, Open, Partial, Extension, Receiver, Optional, ReadOnly];
        words.extend(marks.iter().filter(|mark| it.has(**mark)).map(|mark| format!("[{mark:?}]")));
        words.extend((it.visibility != Visibility::Everywhere).then(|| format!("[{:?}]", it.visibility)));
        words.retain(|word| !word.is_empty());
        writeln!(f, "{:indent$}{} @{}", "", words.join(" "), it.line)
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.module.is_empty() {
            writeln!(f, "module {}", self.module.join("."))?;
        }
        for (holds, word) in [(self.is_open, "open"), (self.is_conditional, "conditional")] {
            if holds {
                writeln!(f, "{word}")?;
            }
        }
        (0..self.definitions.len()).try_for_each(|id| self.write_definition(f, id))?;
        self.uses.iter().try_for_each(|used| writeln!(f, "use {} @{}", used.expression, used.line))
    }
}
