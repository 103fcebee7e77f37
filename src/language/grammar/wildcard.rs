//! Matches a pattern with stars, for selectors and for the globs of file names.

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
