use super::session::{self, State, Store};
use crate::{Options, Session};

fn run(options: Options) -> Result<(), String> {
    // more
    Ok(())
}
