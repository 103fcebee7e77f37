//! Files of each released format must open in every later version. Add to `tests/formats`, and
//! never edit what is there.

use crate::common::Sandbox;

#[test]
fn a_grammar_and_handlers_of_format_1_still_work() {
    let sandbox = Sandbox::new().at(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/1"));
    sandbox.pleach(&["grammar", "check", "every-field.pest", "cases"]).ok();
    sandbox.pleach(&["grammar", "test", "every-field.pest", "cases"]).ok().says("2 passed");
}

#[test]
fn contracts_contexts_spellings_and_columns_of_format_1_still_work() {
    let sandbox = Sandbox::new().at(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/1"));
    sandbox.pleach(&["grammar", "check", "contracts.pest", "contract-cases/columns"]).ok();
    sandbox.pleach(&["grammar", "test", "contracts.pest", "contract-cases"]).ok().says("2 passed");
}
