//! Selectors such as `dependencies/*`, which say where in a file a `Place` applies.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Selector {
    /// From the root down. One that is not anchored there starts with `**`.
    steps: Vec<String>,
}

impl Selector {
    /// `None` if a step is empty.
    pub fn read(text: &str) -> Option<Selector> {
        let (start, rest) = text.strip_prefix('/').map_or((Some("**"), text), |rest| (None, rest));
        let written = (text != "/").then(|| rest.split('/')).into_iter().flatten();
        let steps: Vec<String> = start.into_iter().chain(written).map(str::to_owned).collect();
        steps.iter().all(|step| !step.is_empty()).then_some(Selector { steps })
    }

    /// `names` are those of the steps from the root down to a node.
    pub fn matches(&self, names: &[StepName<'_>]) -> bool {
        // Most selectors end in a name, which settles it at once.
        let last = self.steps.last().filter(|step| *step != "**");
        last.is_none_or(|step| names.last().is_some_and(|name| name.fits(step)))
            && wildcard_match(self.steps.iter(), names.iter(), |step| *step == "**", |step, name| name.fits(step))
    }
}

/// What a node is called in selectors.
#[derive(Clone, Copy)]
pub struct StepName<'a> {
    pub text: &'a [u8],
    pub ignore_case: bool,
}

impl StepName<'_> {
    /// In `pattern`, a `*` is any text.
    pub fn fits(self, pattern: &str) -> bool {
        if !self.ignore_case
            && pattern.as_bytes().first().is_some_and(|first| *first != b'*' && Some(first) != self.text.first())
        {
            return false;
        }
        let is_same = |a: &u8, b: &u8| a == b || (self.ignore_case && a.eq_ignore_ascii_case(b));
        wildcard_match(pattern.as_bytes().iter(), self.text.iter(), |&&byte| byte == b'*', is_same)
    }
}

/// Matches a pattern with stars, for selectors and for the globs of file names.
///
/// Only the latest star is ever tried again, which is enough and keeps the work quadratic.
pub fn wildcard_match<P: Iterator + Clone, I: Iterator + Clone>(
    mut pattern: P,
    mut items: I,
    is_star: impl Fn(&P::Item) -> bool,
    accepts: impl Fn(P::Item, I::Item) -> bool,
) -> bool {
    let mut after_star = None;
    loop {
        let wanted = pattern.next();
        if wanted.as_ref().is_some_and(&is_star) {
            after_star = Some((pattern.clone(), items.clone()));
            continue;
        }
        let fits = match (wanted, items.next()) {
            (None, None) => return true,
            (Some(wanted), Some(found)) => accepts(wanted, found),
            _ => false,
        };
        if !fits {
            let Some((later_pattern, later_items)) = &mut after_star else { return false };
            if later_items.next().is_none() {
                return false;
            }
            (pattern, items) = (later_pattern.clone(), later_items.clone());
        }
    }
}
