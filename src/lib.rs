//! A three-way merge that understands code.
