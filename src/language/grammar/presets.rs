//! Named sets of fields, which annotations start from.

use foldhash::HashMap;

use super::annotation::PresetNames;
use super::mistake::{Mistake, MistakeAt, Unknown};
use super::value::Value;

/// Each use copies a preset, so this bounds the work that a small grammar can cause.
const MOST_VALUES: usize = 2048;

#[derive(Default)]
pub struct Presets(pub HashMap<String, Value>);

impl Presets {
    /// The fields of the presets that `own` names, in turn, and then its own. A preset that is reached twice counts once.
    pub fn expand(&self, own: Value) -> Result<Value, MistakeAt> {
        if own.get("presets").is_none() {
            return Ok(own);
        }
        let mut all = own.without_items();
        self.add(own, &mut all, &mut Vec::new(), &mut MOST_VALUES.clone())?;
        Ok(all)
    }

    fn add(&self, mut own: Value, all: &mut Value, used: &mut Vec<String>, room: &mut usize) -> Result<(), MistakeAt> {
        for name in own.part::<PresetNames>(None)?.presets {
            let unknown = || all.blame(Mistake::NoSuchPreset(Unknown::among(&name, self.0.keys().map(|it| &**it))));
            let preset = self.0.get(&name).ok_or_else(unknown)?;
            if !used.contains(&name) {
                used.push(name);
                let mut copy = preset.clone();
                let too_large = || all.blame(Mistake::Fields("the presets of this annotation are too large"));
                *room = room.checked_sub(move_to(&mut copy, all.line)).ok_or_else(too_large)?;
                self.add(copy, all, used, room)?;
            }
        }
        own.take("presets");
        all.combine(own);
        Ok(())
    }
}

/// Has mistakes in `value` reported at `line`, since it may come from another file. Gives the number of values in it.
pub fn move_to(value: &mut Value, line: usize) -> usize {
    value.line = line;
    1 + value.items.iter_mut().map(|item| move_to(item, line)).sum::<usize>()
}
